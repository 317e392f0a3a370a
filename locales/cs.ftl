### Czech (cs). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow a carrier noun: pole, hodnota pole or datum v poli.
### Counts are accusative. They are whole numbers, so “many” (fractions) is not listed.

## Shared words

builtin-this-field = Toto pole
builtin-subject =
    { $has_label ->
        [true] Pole „{ $field }“
       *[false] Toto pole
    }
builtin-object =
    { $has_label ->
        [true] pole „{ $field }“
       *[false] toto pole
    }
builtin-in-field =
    { $has_label ->
        [true] v poli „{ $field }“
       *[false] v tomto poli
    }
builtin-value =
    { $has_label ->
        [true] Hodnota pole „{ $field }“
       *[false] Hodnota tohoto pole
    }

## Around the messages

builtin-problem-title = Některé údaje nejsou platné
builtin-summary-heading =
    Je třeba opravit { $count } { $count ->
        [one] chybu
        [few] chyby
       *[other] chyb
    }
builtin-submit = Odeslat

## Presence

error-required = { builtin-subject } musí být vyplněno.
error-required-true = { builtin-subject } musí být zaškrtnuto.
error-empty = { builtin-subject } musí zůstat prázdné.
error-read-only = { builtin-subject } nelze změnit.
error-unknown-field = Odeberte { builtin-object }, protože sem nepatří.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } musí obsahovat text.
        [number] { builtin-subject } musí obsahovat číslo.
        [integer] { builtin-subject } musí obsahovat celé číslo.
        [boolean] { builtin-subject } musí mít hodnotu „pravda“ nebo „nepravda“.
        [array] { builtin-subject } musí obsahovat seznam.
        [object] { builtin-subject } musí obsahovat skupinu polí.
        [null] { builtin-subject } nesmí mít žádnou hodnotu.
       *[other] { builtin-subject } musí obsahovat hodnotu jiného typu.
    }
error-integer = { builtin-subject } musí obsahovat celé číslo.
error-number = { builtin-subject } musí obsahovat číslo.
error-date = { builtin-subject } musí obsahovat platné datum.
error-datetime = { builtin-subject } musí obsahovat platné datum a čas.

## Format

error-email = { builtin-subject } musí obsahovat platnou e-mailovou adresu.
error-url = { builtin-subject } musí obsahovat platnou webovou adresu.
error-phone = { builtin-subject } musí obsahovat platné telefonní číslo.
error-ip = { builtin-subject } musí obsahovat platnou IP adresu.
error-uuid = { builtin-subject } musí obsahovat platný identifikátor UUID.
error-credit-card = { builtin-subject } musí obsahovat platné číslo karty.
error-country-code = { builtin-subject } musí obsahovat platný kód země.
error-hex = { builtin-subject } smí obsahovat pouze číslice 0 až 9 a písmena A až F.
error-base64 = { builtin-subject } musí obsahovat platný text ve formátu Base64.

## Length

error-minlength =
    { builtin-subject } musí obsahovat alespoň { $required_length } { $required_length ->
        [one] znak
        [few] znaky
       *[other] znaků
    }.
error-maxlength =
    { builtin-subject } smí obsahovat nejvýše { $required_length } { $required_length ->
        [one] znak
        [few] znaky
       *[other] znaků
    }.
error-length =
    { builtin-subject } musí obsahovat přesně { $required_length } { $required_length ->
        [one] znak
        [few] znaky
       *[other] znaků
    }.
error-length-range =
    { builtin-subject } musí obsahovat { $min } až { $max } { $max ->
        [one] znak
        [few] znaky
       *[other] znaků
    }.
error-min-items =
    { builtin-subject } musí obsahovat alespoň { $min } { $min ->
        [one] položku
        [few] položky
       *[other] položek
    }.
error-max-items =
    { builtin-subject } smí obsahovat nejvýše { $max } { $max ->
        [one] položku
        [few] položky
       *[other] položek
    }.
error-unique-items = { builtin-subject } nesmí obsahovat stejnou položku vícekrát.

## Number

error-min = { builtin-value } musí být alespoň { $min }.
error-max = { builtin-value } smí být nejvýše { $max }.
error-greater-than = { builtin-value } musí být větší než { $min }.
error-less-than = { builtin-value } musí být menší než { $max }.
error-range = { builtin-value } musí být v rozmezí od { $min } do { $max }.
error-multiple-of = { builtin-value } musí být násobkem čísla { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } musí obsahovat celé číslo, které má nejvýše { $integer } { $integer ->
            [one] číslici
            [few] číslice
           *[other] číslic
        }.
       *[other] { builtin-subject } smí obsahovat nejvýše { $integer } { $integer ->
            [one] číslici
            [few] číslice
           *[other] číslic
        } před desetinnou čárkou a { $fraction } za ní.
    }

## Date

error-min-date = Datum { builtin-in-field } musí být { DATETIME($min) } nebo pozdější.
error-max-date = Datum { builtin-in-field } musí být { DATETIME($max) } nebo dřívější.
error-after = Datum { builtin-in-field } musí být pozdější než { DATETIME($min) }.
error-before = Datum { builtin-in-field } musí být dřívější než { DATETIME($max) }.
error-date-range = Datum { builtin-in-field } musí být v rozmezí od { DATETIME($min) } do { DATETIME($max) }.
error-past = Datum { builtin-in-field } musí být v minulosti.
error-future = Datum { builtin-in-field } musí být v budoucnosti.
error-leap-year = Rok { builtin-in-field } musí být přestupný.
error-after-field = Datum { builtin-in-field } musí být pozdější než datum v poli „{ $other }“.
error-before-field = Datum { builtin-in-field } musí být dřívější než datum v poli „{ $other }“.

## Text

error-alpha = { builtin-subject } smí obsahovat pouze písmena.
error-alphanumeric = { builtin-subject } smí obsahovat pouze písmena a číslice.
error-numeric = { builtin-subject } smí obsahovat pouze číslice.
error-ascii = { builtin-subject } smí obsahovat pouze písmena A až Z bez diakritiky, číslice a běžné symboly.
error-lowercase = { builtin-subject } nesmí obsahovat velká písmena.
error-uppercase = { builtin-subject } nesmí obsahovat malá písmena.
error-mixed-case = { builtin-subject } musí obsahovat velká i malá písmena.
error-control-characters = { builtin-subject } nesmí obsahovat neviditelné znaky.
error-contains = { builtin-subject } musí obsahovat text „{ $text }“.
error-not-contains = { builtin-subject } nesmí obsahovat text „{ $text }“.
error-starts-with = { builtin-value } musí začínat textem „{ $text }“.
error-ends-with = { builtin-value } musí končit textem „{ $text }“.
error-pattern = { builtin-value } musí být v požadovaném formátu.

## Value

error-equal = { builtin-subject } musí mít hodnotu „{ $expected }“.
error-not-equal = { builtin-subject } nesmí mít hodnotu „{ $forbidden }“.
error-one-of = { builtin-subject } musí mít hodnotu { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } se musí shodovat s polem „{ $other }“.
       *[false] { builtin-subject } se musí shodovat se souvisejícím polem.
    }
error-taken = Zadejte { builtin-in-field } jinou hodnotu, protože tato se již používá.
error-invalid = { builtin-subject } musí obsahovat platnou hodnotu.
