### Catalan (ca). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow the masculine noun "camp", so nothing agrees with them. Commands use "vós".
### A field "conté" a value; comparisons use builtin-value. Exact millions take "de".
### "El" and "de" elide before 1 and 11, so dates follow "dia" and no number directly follows "de".

## Shared words

builtin-this-field = Aquest camp
builtin-subject =
    { $has_label ->
        [true] El camp «{ $field }»
       *[false] Aquest camp
    }
builtin-object =
    { $has_label ->
        [true] el camp «{ $field }»
       *[false] aquest camp
    }
builtin-value =
    { $has_label ->
        [true] El valor del camp «{ $field }»
       *[false] El valor d’aquest camp
    }

## Around the messages

builtin-problem-title = Algunes dades no són vàlides
builtin-summary-heading =
    { $count ->
        [one] Cal corregir { $count } problema
        [many] Cal corregir { $count } de problemes
       *[other] Cal corregir { $count } problemes
    }
builtin-submit = Envia

## Presence

error-required = { builtin-subject } és obligatori.
error-required-true = { builtin-subject } ha d’estar marcat.
error-empty = { builtin-subject } ha de quedar buit.
error-read-only = { builtin-subject } no es pot modificar.
error-unknown-field = Elimineu { builtin-object }, perquè aquí no està previst.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } ha de contenir text.
        [number] { builtin-subject } ha de contenir un nombre.
        [integer] { builtin-subject } ha de contenir un nombre enter.
        [boolean] { builtin-value } ha de ser cert o fals.
        [array] { builtin-subject } ha de contenir una llista.
        [object] { builtin-subject } ha de contenir un grup de camps.
        [null] { builtin-subject } no pot contenir cap valor.
       *[other] { builtin-subject } ha de contenir un altre tipus de valor.
    }
error-integer = { builtin-subject } ha de contenir un nombre enter.
error-number = { builtin-subject } ha de contenir un nombre.
error-date = { builtin-subject } ha de contenir una data vàlida.
error-datetime = { builtin-subject } ha de contenir una data i una hora vàlides.

## Format

error-email = { builtin-subject } ha de contenir una adreça electrònica vàlida.
error-url = { builtin-subject } ha de contenir una adreça web vàlida.
error-phone = { builtin-subject } ha de contenir un número de telèfon vàlid.
error-ip = { builtin-subject } ha de contenir una adreça IP vàlida.
error-uuid = { builtin-subject } ha de contenir un UUID vàlid.
error-credit-card = { builtin-subject } ha de contenir un número de targeta vàlid.
error-country-code = { builtin-subject } ha de contenir un codi de país vàlid.
error-hex = { builtin-subject } només pot contenir xifres del 0 al 9 i lletres de la A a la F.
error-base64 = { builtin-subject } ha de contenir text vàlid en Base64.

## Length

error-minlength =
    { builtin-subject } ha de tenir com a mínim { $required_length } { $required_length ->
        [one] caràcter
        [many] de caràcters
       *[other] caràcters
    }.
error-maxlength =
    { builtin-subject } pot tenir com a màxim { $required_length } { $required_length ->
        [one] caràcter
        [many] de caràcters
       *[other] caràcters
    }.
error-length =
    { builtin-subject } ha de tenir exactament { $required_length } { $required_length ->
        [one] caràcter
        [many] de caràcters
       *[other] caràcters
    }.
error-length-range =
    { builtin-subject } ha de tenir entre { $min } i { $max } { $max ->
        [one] caràcter
        [many] de caràcters
       *[other] caràcters
    }.
error-min-items =
    { builtin-subject } ha de tenir com a mínim { $min } { $min ->
        [one] element
        [many] d’elements
       *[other] elements
    }.
error-max-items =
    { builtin-subject } pot tenir com a màxim { $max } { $max ->
        [one] element
        [many] d’elements
       *[other] elements
    }.
error-unique-items = { builtin-subject } no pot contenir elements repetits.

## Number

error-min = { builtin-value } ha de ser igual o superior a { $min }.
error-max = { builtin-value } ha de ser igual o inferior a { $max }.
error-greater-than = { builtin-value } ha de ser superior a { $min }.
error-less-than = { builtin-value } ha de ser inferior a { $max }.
error-range = { builtin-value } ha d’estar entre { $min } i { $max }.
error-multiple-of = { builtin-value } ha de ser múltiple del nombre { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } ha de contenir un nombre enter amb { $integer } { $integer ->
            [one] xifra
            [many] de xifres
           *[other] xifres
        } com a màxim.
       *[other] { builtin-subject } pot tenir com a màxim { $integer } { $integer ->
            [one] xifra
            [many] de xifres
           *[other] xifres
        } abans de la coma decimal i { $fraction } després.
    }

## Date

error-min-date = { builtin-subject } ha de contenir una data igual o posterior al dia { DATETIME($min) }.
error-max-date = { builtin-subject } ha de contenir una data igual o anterior al dia { DATETIME($max) }.
error-after = { builtin-subject } ha de contenir una data posterior al dia { DATETIME($min) }.
error-before = { builtin-subject } ha de contenir una data anterior al dia { DATETIME($max) }.
error-date-range = { builtin-subject } ha de contenir una data entre el dia { DATETIME($min) } i el dia { DATETIME($max) }.
error-past = { builtin-subject } ha de contenir una data passada.
error-future = { builtin-subject } ha de contenir una data futura.
error-leap-year = { builtin-value } ha de correspondre a un any de traspàs.
error-after-field = { builtin-subject } ha de contenir una data posterior a la del camp «{ $other }».
error-before-field = { builtin-subject } ha de contenir una data anterior a la del camp «{ $other }».

## Text

error-alpha = { builtin-subject } només pot contenir lletres.
error-alphanumeric = { builtin-subject } només pot contenir lletres i xifres.
error-numeric = { builtin-subject } només pot contenir xifres.
error-ascii = { builtin-subject } només pot contenir lletres de la A a la Z (sense accents ni ce trencada), xifres i símbols habituals.
error-lowercase = { builtin-subject } s’ha d’escriure en minúscules.
error-uppercase = { builtin-subject } s’ha d’escriure en majúscules.
error-mixed-case = { builtin-subject } ha de contenir tant majúscules com minúscules.
error-control-characters = { builtin-subject } no pot contenir caràcters invisibles.
error-contains = { builtin-subject } ha de contenir «{ $text }».
error-not-contains = { builtin-subject } no pot contenir «{ $text }».
error-starts-with = { builtin-value } ha de començar per «{ $text }».
error-ends-with = { builtin-value } ha d’acabar en «{ $text }».
error-pattern = { builtin-subject } ha de tenir el format esperat.

## Value

error-equal = { builtin-value } ha de ser «{ $expected }».
error-not-equal = { builtin-value } no pot ser «{ $forbidden }».
error-one-of = { builtin-value } ha de ser { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-value } ha de coincidir amb el del camp «{ $other }».
       *[false] { builtin-value } ha de coincidir amb el del camp relacionat.
    }
error-taken = Introduïu un altre valor en { builtin-object }, perquè l’actual ja està en ús.
error-invalid = { builtin-subject } ha de contenir un valor vàlid.
