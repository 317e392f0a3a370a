### Kazakh (kk). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Suffixes depend on the sound before them, so they go on a carrier noun (өріс, сан, күн, мәтін),
### never on a label, number, date or quoted text. A noun stays singular after a numeral.

## Shared words

builtin-this-field = Бұл өріс
builtin-subject =
    { $has_label ->
        [true] «{ $field }» өрісі
       *[false] Бұл өріс
    }
builtin-object =
    { $has_label ->
        [true] «{ $field }» өрісін
       *[false] Бұл өрісті
    }
builtin-value =
    { $has_label ->
        [true] «{ $field }» өрісінің мәні
       *[false] Бұл өрістің мәні
    }
builtin-date =
    { $has_label ->
        [true] «{ $field }» өрісіндегі күн
       *[false] Бұл өрістегі күн
    }
builtin-in-field =
    { $has_label ->
        [true] «{ $field }» өрісінде
       *[false] Бұл өрісте
    }
builtin-to-field =
    { $has_label ->
        [true] «{ $field }» өрісіне
       *[false] Бұл өріске
    }

## Around the messages

builtin-problem-title = Кейбір деректер жарамсыз
builtin-summary-heading = Түзетуді қажет ететін { $count } қате бар
builtin-submit = Жіберу

## Presence

error-required = { builtin-object } толтыру қажет.
error-required-true = { builtin-to-field } құсбелгі қою қажет.
error-empty = { builtin-subject } бос қалуы керек.
error-read-only = { builtin-object } өзгертуге болмайды.
error-unknown-field = { builtin-object } алып тастаңыз, себебі ол мұнда қарастырылмаған.

## Type

error-type =
    { $expected ->
        [string] { builtin-value } мәтін болуы керек.
        [number] { builtin-value } сан болуы керек.
        [integer] { builtin-value } бүтін сан болуы керек.
        [boolean] { builtin-value } ақиқат немесе жалған болуы керек.
        [array] { builtin-value } тізім болуы керек.
        [object] { builtin-value } өрістер тобы болуы керек.
        [null] { builtin-in-field } ешқандай мән болмауы керек.
       *[other] { builtin-in-field } басқа түрдегі мән болуы керек.
    }
error-integer = { builtin-value } бүтін сан болуы керек.
error-number = { builtin-value } сан болуы керек.
error-date = { builtin-to-field } жарамды күнді енгізіңіз.
error-datetime = { builtin-to-field } жарамды күн мен уақытты енгізіңіз.

## Format

error-email = { builtin-to-field } жарамды электрондық пошта мекенжайын енгізіңіз.
error-url = { builtin-to-field } жарамды веб-мекенжайды енгізіңіз.
error-phone = { builtin-to-field } жарамды телефон нөмірін енгізіңіз.
error-ip = { builtin-to-field } жарамды IP мекенжайын енгізіңіз.
error-uuid = { builtin-to-field } жарамды UUID идентификаторын енгізіңіз.
error-credit-card = { builtin-to-field } жарамды карта нөмірін енгізіңіз.
error-country-code = { builtin-to-field } жарамды ел кодын енгізіңіз.
error-hex = { builtin-in-field } тек 0–9 цифрлары мен A–F латын әріптері болуы керек.
error-base64 = { builtin-to-field } жарамды Base64 мәтінін енгізіңіз.

## Length

error-minlength = { builtin-in-field } кемінде { $required_length } таңба болуы керек.
error-maxlength = { builtin-in-field } ең көбі { $required_length } таңба болуы керек.
error-length = { builtin-in-field } дәл { $required_length } таңба болуы керек.
error-length-range = { builtin-in-field } кемінде { $min }, ең көбі { $max } таңба болуы керек.
error-min-items = { builtin-in-field } кемінде { $min } элемент болуы керек.
error-max-items = { builtin-in-field } ең көбі { $max } элемент болуы керек.
error-unique-items = { builtin-in-field } элементтер қайталанбауы керек.

## Number

error-min = { builtin-value } кемінде { $min } болуы керек.
error-max = { builtin-value } { $max } санынан аспауы керек.
error-greater-than = { builtin-value } { $min } санынан үлкен болуы керек.
error-less-than = { builtin-value } { $max } санынан кіші болуы керек.
error-range = { builtin-value } { $min } және { $max } аралығында болуы керек.
error-multiple-of = { builtin-value } { $step } санына еселік болуы керек.
error-digits =
    { $fraction ->
        [0] { builtin-value } ең көбі { $integer } цифрдан тұратын бүтін сан болуы керек.
       *[other] { builtin-in-field } үтірге дейін ең көбі { $integer } цифр, үтірден кейін ең көбі { $fraction } цифр болуы керек.
    }

## Date

error-min-date = { builtin-date } { DATETIME($min) } немесе одан кейін болуы керек.
error-max-date = { builtin-date } { DATETIME($max) } немесе одан бұрын болуы керек.
error-after = { builtin-date } { DATETIME($min) } күнінен кейін болуы керек.
error-before = { builtin-date } { DATETIME($max) } күнінен бұрын болуы керек.
error-date-range = { builtin-date } { DATETIME($min) } және { DATETIME($max) } аралығында болуы керек.
error-past = { builtin-date } өткен уақытта болуы керек.
error-future = { builtin-date } болашақта болуы керек.
error-leap-year = { builtin-value } кібісе жылға сәйкес келуі керек.
error-after-field = { builtin-date } «{ $other }» өрісіндегі күннен кейін болуы керек.
error-before-field = { builtin-date } «{ $other }» өрісіндегі күннен бұрын болуы керек.

## Text

error-alpha = { builtin-in-field } тек әріптер болуы керек.
error-alphanumeric = { builtin-in-field } тек әріптер мен цифрлар болуы керек.
error-numeric = { builtin-in-field } тек цифрлар болуы керек.
error-ascii = { builtin-in-field } тек ағылшын әліпбиінің A–Z әріптері, цифрлар және жиі қолданылатын таңбалар болуы керек.
error-lowercase = { builtin-value } кіші әріптермен жазылуы керек.
error-uppercase = { builtin-value } бас әріптермен жазылуы керек.
error-mixed-case = { builtin-in-field } бас әріптер де, кіші әріптер де болуы керек.
error-control-characters = { builtin-in-field } көрінбейтін таңбалар болмауы керек.
error-contains = { builtin-value } «{ $text }» мәтінін қамтуы керек.
error-not-contains = { builtin-value } «{ $text }» мәтінін қамтымауы керек.
error-starts-with = { builtin-value } «{ $text }» мәтінінен басталуы керек.
error-ends-with = { builtin-value } «{ $text }» мәтінімен аяқталуы керек.
error-pattern = { builtin-value } талап етілген пішімде болуы керек.

## Value

error-equal = { builtin-value } «{ $expected }» болуы керек.
error-not-equal = { builtin-value } «{ $forbidden }» болмауы керек.
error-one-of = { builtin-value } { LIST($options, type: "or") } болуы керек.
error-same-as =
    { $has_other ->
        [true] { builtin-value } «{ $other }» өрісінің мәнімен бірдей болуы керек.
       *[false] { builtin-value } байланысты өрістің мәнімен бірдей болуы керек.
    }
error-taken = { builtin-to-field } басқа мән енгізіңіз, себебі бұл мән бұрыннан қолданыста.
error-invalid = { builtin-to-field } жарамды мән енгізіңіз.
