### Italian (it). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow the masculine noun "campo", so nothing agrees with them.
### A field "contiene" a value; comparisons use builtin-value. Exact millions take "di".
### Dates follow "giorno", because an article would elide before some days (l’8, l’11).

## Shared words

builtin-this-field = Questo campo
builtin-subject =
    { $has_label ->
        [true] Il campo “{ $field }”
       *[false] Questo campo
    }
builtin-object =
    { $has_label ->
        [true] il campo “{ $field }”
       *[false] questo campo
    }
builtin-value =
    { $has_label ->
        [true] Il valore del campo “{ $field }”
       *[false] Il valore di questo campo
    }

## Around the messages

builtin-problem-title = Alcuni dati non sono validi
builtin-summary-heading =
    { $count ->
        [one] C’è { $count } problema da risolvere
        [many] Ci sono { $count } di problemi da risolvere
       *[other] Ci sono { $count } problemi da risolvere
    }
builtin-submit = Invia

## Presence

error-required = { builtin-subject } è obbligatorio.
error-required-true = { builtin-subject } deve essere selezionato.
error-empty = { builtin-subject } deve restare vuoto.
error-read-only = { builtin-subject } non può essere modificato.
error-unknown-field = Rimuovi { builtin-object }, perché qui non è previsto.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } deve contenere un testo.
        [number] { builtin-subject } deve contenere un numero.
        [integer] { builtin-subject } deve contenere un numero intero.
        [boolean] { builtin-value } deve essere vero o falso.
        [array] { builtin-subject } deve contenere un elenco.
        [object] { builtin-subject } deve contenere un gruppo di campi.
        [null] { builtin-subject } non deve contenere alcun valore.
       *[other] { builtin-subject } deve contenere un altro tipo di valore.
    }
error-integer = { builtin-subject } deve contenere un numero intero.
error-number = { builtin-subject } deve contenere un numero.
error-date = { builtin-subject } deve contenere una data valida.
error-datetime = { builtin-subject } deve contenere una data e un’ora valide.

## Format

error-email = { builtin-subject } deve contenere un indirizzo email valido.
error-url = { builtin-subject } deve contenere un indirizzo web valido.
error-phone = { builtin-subject } deve contenere un numero di telefono valido.
error-ip = { builtin-subject } deve contenere un indirizzo IP valido.
error-uuid = { builtin-subject } deve contenere un UUID valido.
error-credit-card = { builtin-subject } deve contenere un numero di carta valido.
error-country-code = { builtin-subject } deve contenere un codice paese valido.
error-hex = { builtin-subject } può contenere solo le cifre da 0 a 9 e le lettere dalla A alla F.
error-base64 = { builtin-subject } deve contenere un testo Base64 valido.

## Length

error-minlength =
    { builtin-subject } deve contenere almeno { $required_length } { $required_length ->
        [one] carattere
        [many] di caratteri
       *[other] caratteri
    }.
error-maxlength =
    { builtin-subject } può contenere al massimo { $required_length } { $required_length ->
        [one] carattere
        [many] di caratteri
       *[other] caratteri
    }.
error-length =
    { builtin-subject } deve contenere esattamente { $required_length } { $required_length ->
        [one] carattere
        [many] di caratteri
       *[other] caratteri
    }.
error-length-range =
    { builtin-subject } deve contenere da { $min } a { $max } { $max ->
        [one] carattere
        [many] di caratteri
       *[other] caratteri
    }.
error-min-items =
    { builtin-subject } deve contenere almeno { $min } { $min ->
        [one] elemento
        [many] di elementi
       *[other] elementi
    }.
error-max-items =
    { builtin-subject } può contenere al massimo { $max } { $max ->
        [one] elemento
        [many] di elementi
       *[other] elementi
    }.
error-unique-items = { builtin-subject } non deve contenere elementi ripetuti.

## Number

error-min = { builtin-value } deve essere maggiore o uguale a { $min }.
error-max = { builtin-value } deve essere minore o uguale a { $max }.
error-greater-than = { builtin-value } deve essere maggiore di { $min }.
error-less-than = { builtin-value } deve essere minore di { $max }.
error-range = { builtin-value } deve essere compreso tra { $min } e { $max }.
error-multiple-of = { builtin-value } deve essere un multiplo di { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } deve contenere un numero intero di { $integer } { $integer ->
            [one] cifra
            [many] di cifre
           *[other] cifre
        } al massimo.
       *[other] { builtin-subject } può contenere al massimo { $integer } { $integer ->
            [one] cifra
            [many] di cifre
           *[other] cifre
        } prima della virgola e { $fraction } dopo.
    }

## Date

error-min-date = { builtin-subject } deve contenere una data uguale o successiva al giorno { DATETIME($min) }.
error-max-date = { builtin-subject } deve contenere una data uguale o precedente al giorno { DATETIME($max) }.
error-after = { builtin-subject } deve contenere una data successiva al giorno { DATETIME($min) }.
error-before = { builtin-subject } deve contenere una data precedente al giorno { DATETIME($max) }.
error-date-range = { builtin-subject } deve contenere una data compresa tra il giorno { DATETIME($min) } e il giorno { DATETIME($max) }.
error-past = { builtin-subject } deve contenere una data passata.
error-future = { builtin-subject } deve contenere una data futura.
error-leap-year = { builtin-value } deve riferirsi a un anno bisestile.
error-after-field = { builtin-subject } deve contenere una data successiva a quella del campo “{ $other }”.
error-before-field = { builtin-subject } deve contenere una data precedente a quella del campo “{ $other }”.

## Text

error-alpha = { builtin-subject } può contenere solo lettere.
error-alphanumeric = { builtin-subject } può contenere solo lettere e cifre.
error-numeric = { builtin-subject } può contenere solo cifre.
error-ascii = { builtin-subject } può contenere solo lettere dalla A alla Z senza accenti, cifre e simboli comuni.
error-lowercase = { builtin-subject } deve essere compilato in minuscolo.
error-uppercase = { builtin-subject } deve essere compilato in maiuscolo.
error-mixed-case = { builtin-subject } deve contenere sia lettere maiuscole sia lettere minuscole.
error-control-characters = { builtin-subject } non deve contenere caratteri invisibili.
error-contains = { builtin-subject } deve contenere “{ $text }”.
error-not-contains = { builtin-subject } non deve contenere “{ $text }”.
error-starts-with = { builtin-value } deve iniziare con “{ $text }”.
error-ends-with = { builtin-value } deve terminare con “{ $text }”.
error-pattern = { builtin-subject } deve rispettare il formato previsto.

## Value

error-equal = { builtin-value } deve essere “{ $expected }”.
error-not-equal = { builtin-value } non deve essere “{ $forbidden }”.
error-one-of = { builtin-value } deve essere { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-value } deve coincidere con quello del campo “{ $other }”.
       *[false] { builtin-value } deve coincidere con quello del campo associato.
    }
error-taken = Inserisci un altro valore per { builtin-object }, perché quello attuale è già in uso.
error-invalid = { builtin-subject } deve contenere un valore valido.
