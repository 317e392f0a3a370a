### Romanian (ro). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow "câmpul", which takes the case ending, so nothing agrees with them.
### A field "conține" a value; comparisons use builtin-value. Counts in [other] take "de".

## Shared words

builtin-this-field = Acest câmp
builtin-subject =
    { $has_label ->
        [true] Câmpul „{ $field }”
       *[false] Acest câmp
    }
builtin-object =
    { $has_label ->
        [true] câmpul „{ $field }”
       *[false] acest câmp
    }
builtin-value =
    { $has_label ->
        [true] Valoarea câmpului „{ $field }”
       *[false] Valoarea acestui câmp
    }

## Around the messages

builtin-problem-title = Unele informații nu sunt valide
builtin-summary-heading =
    { $count ->
        [one] Există { $count } problemă de corectat
        [few] Există { $count } probleme de corectat
       *[other] Există { $count } de probleme de corectat
    }
builtin-submit = Trimiteți

## Presence

error-required = { builtin-subject } trebuie completat.
error-required-true = { builtin-subject } trebuie bifat.
error-empty = { builtin-subject } trebuie lăsat necompletat.
error-read-only = { builtin-subject } nu poate fi modificat.
error-unknown-field = Eliminați { builtin-object }, deoarece nu este prevăzut aici.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } trebuie să conțină text.
        [number] { builtin-subject } trebuie să conțină un număr.
        [integer] { builtin-subject } trebuie să conțină un număr întreg.
        [boolean] { builtin-value } trebuie să fie „adevărat” sau „fals”.
        [array] { builtin-subject } trebuie să conțină o listă.
        [object] { builtin-subject } trebuie să conțină un grup de câmpuri.
        [null] { builtin-subject } nu poate conține nicio valoare.
       *[other] { builtin-subject } trebuie să conțină un alt tip de valoare.
    }
error-integer = { builtin-subject } trebuie să conțină un număr întreg.
error-number = { builtin-subject } trebuie să conțină un număr.
error-date = { builtin-subject } trebuie să conțină o dată validă.
error-datetime = { builtin-subject } trebuie să conțină o dată și o oră valide.

## Format

error-email = { builtin-subject } trebuie să conțină o adresă de e-mail validă.
error-url = { builtin-subject } trebuie să conțină o adresă web validă.
error-phone = { builtin-subject } trebuie să conțină un număr de telefon valid.
error-ip = { builtin-subject } trebuie să conțină o adresă IP validă.
error-uuid = { builtin-subject } trebuie să conțină un UUID valid.
error-credit-card = { builtin-subject } trebuie să conțină un număr de card valid.
error-country-code = { builtin-subject } trebuie să conțină un cod de țară valid.
error-hex = { builtin-subject } trebuie să conțină numai cifre de la 0 la 9 și litere de la A la F.
error-base64 = { builtin-subject } trebuie să conțină un text Base64 valid.

## Length

error-minlength =
    { builtin-subject } trebuie să conțină cel puțin { $required_length } { $required_length ->
        [one] caracter
        [few] caractere
       *[other] de caractere
    }.
error-maxlength =
    { builtin-subject } trebuie să conțină cel mult { $required_length } { $required_length ->
        [one] caracter
        [few] caractere
       *[other] de caractere
    }.
error-length =
    { builtin-subject } trebuie să conțină exact { $required_length } { $required_length ->
        [one] caracter
        [few] caractere
       *[other] de caractere
    }.
error-length-range =
    { builtin-subject } trebuie să conțină între { $min } și { $max } { $max ->
        [one] caracter
        [few] caractere
       *[other] de caractere
    }.
error-min-items =
    { builtin-subject } trebuie să conțină cel puțin { $min } { $min ->
        [one] element
        [few] elemente
       *[other] de elemente
    }.
error-max-items =
    { builtin-subject } trebuie să conțină cel mult { $max } { $max ->
        [one] element
        [few] elemente
       *[other] de elemente
    }.
error-unique-items = { builtin-subject } nu poate conține același element de mai multe ori.

## Number

error-min = { builtin-value } trebuie să fie cel puțin { $min }.
error-max = { builtin-value } trebuie să fie cel mult { $max }.
error-greater-than = { builtin-value } trebuie să fie mai mare decât { $min }.
error-less-than = { builtin-value } trebuie să fie mai mică decât { $max }.
error-range = { builtin-value } trebuie să fie cuprinsă între { $min } și { $max }.
error-multiple-of = { builtin-value } trebuie să fie un multiplu de { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } trebuie să conțină un număr întreg de cel mult { $integer } { $integer ->
            [one] cifră
            [few] cifre
           *[other] de cifre
        }.
       *[other] { builtin-subject } trebuie să conțină cel mult { $integer } { $integer ->
            [one] cifră
            [few] cifre
           *[other] de cifre
        } înainte de virgulă și { $fraction } după aceasta.
    }

## Date

error-min-date = { builtin-subject } trebuie să conțină data de { DATETIME($min) } sau o dată ulterioară.
error-max-date = { builtin-subject } trebuie să conțină data de { DATETIME($max) } sau o dată anterioară.
error-after = { builtin-subject } trebuie să conțină o dată de după { DATETIME($min) }.
error-before = { builtin-subject } trebuie să conțină o dată dinainte de { DATETIME($max) }.
error-date-range = { builtin-subject } trebuie să conțină o dată cuprinsă între { DATETIME($min) } și { DATETIME($max) }.
error-past = { builtin-subject } trebuie să conțină o dată din trecut.
error-future = { builtin-subject } trebuie să conțină o dată din viitor.
error-leap-year = { builtin-value } trebuie să corespundă unui an bisect.
error-after-field = { builtin-subject } trebuie să conțină o dată ulterioară celei din câmpul „{ $other }”.
error-before-field = { builtin-subject } trebuie să conțină o dată anterioară celei din câmpul „{ $other }”.

## Text

error-alpha = { builtin-subject } trebuie să conțină numai litere.
error-alphanumeric = { builtin-subject } trebuie să conțină numai litere și cifre.
error-numeric = { builtin-subject } trebuie să conțină numai cifre.
error-ascii = { builtin-subject } trebuie să conțină numai litere de la A la Z fără diacritice, cifre și simboluri uzuale.
error-lowercase = { builtin-subject } trebuie completat cu litere mici.
error-uppercase = { builtin-subject } trebuie completat cu litere mari.
error-mixed-case = { builtin-subject } trebuie să conțină atât litere mari, cât și litere mici.
error-control-characters = { builtin-subject } nu poate conține caractere invizibile.
error-contains = { builtin-subject } trebuie să conțină „{ $text }”.
error-not-contains = { builtin-subject } nu poate conține „{ $text }”.
error-starts-with = { builtin-value } trebuie să înceapă cu „{ $text }”.
error-ends-with = { builtin-value } trebuie să se termine cu „{ $text }”.
error-pattern = { builtin-subject } trebuie să respecte formatul cerut.

## Value

error-equal = { builtin-value } trebuie să fie „{ $expected }”.
error-not-equal = { builtin-value } nu poate fi „{ $forbidden }”.
error-one-of = { builtin-value } trebuie să fie { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-value } trebuie să coincidă cu cea a câmpului „{ $other }”.
       *[false] { builtin-value } trebuie să coincidă cu cea a câmpului asociat.
    }
error-taken = Introduceți altă valoare în { builtin-object }, deoarece aceasta este deja folosită.
error-invalid = { builtin-subject } trebuie să conțină o valoare validă.
