### Bosnian (bs). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow a carrier noun: polje, vrijednost polja or datum u polju.
### Counts are accusative, but genitive after “od … do”.
### Dates print in the nominative and end in a full stop: they never follow a preposition or end a sentence.

## Shared words

builtin-this-field = Ovo polje
builtin-subject =
    { $has_label ->
        [true] Polje „{ $field }“
       *[false] Ovo polje
    }
builtin-object =
    { $has_label ->
        [true] polje „{ $field }“
       *[false] ovo polje
    }
builtin-in-field =
    { $has_label ->
        [true] u polju „{ $field }“
       *[false] u ovom polju
    }
builtin-value =
    { $has_label ->
        [true] Vrijednost polja „{ $field }“
       *[false] Vrijednost ovog polja
    }

## Around the messages

builtin-problem-title = Neki podaci nisu ispravni
builtin-summary-heading =
    Potrebno je ispraviti { $count } { $count ->
        [one] grešku
        [few] greške
       *[other] grešaka
    }
builtin-submit = Pošalji

## Presence

error-required = { builtin-subject } mora biti popunjeno.
error-required-true = { builtin-subject } mora biti označeno.
error-empty = { builtin-subject } mora ostati prazno.
error-read-only = { builtin-subject } nije moguće mijenjati.
error-unknown-field = Uklonite { builtin-object } jer ovdje nije predviđeno.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } mora sadržavati tekst.
        [number] { builtin-subject } mora sadržavati broj.
        [integer] { builtin-subject } mora sadržavati cijeli broj.
        [boolean] { builtin-subject } mora imati vrijednost „tačno“ ili „netačno“.
        [array] { builtin-subject } mora sadržavati listu.
        [object] { builtin-subject } mora sadržavati grupu polja.
        [null] { builtin-subject } ne smije imati vrijednost.
       *[other] { builtin-subject } mora sadržavati vrijednost druge vrste.
    }
error-integer = { builtin-subject } mora sadržavati cijeli broj.
error-number = { builtin-subject } mora sadržavati broj.
error-date = { builtin-subject } mora sadržavati ispravan datum.
error-datetime = { builtin-subject } mora sadržavati ispravan datum i vrijeme.

## Format

error-email = { builtin-subject } mora sadržavati ispravnu adresu e-pošte.
error-url = { builtin-subject } mora sadržavati ispravnu internetsku adresu.
error-phone = { builtin-subject } mora sadržavati ispravan broj telefona.
error-ip = { builtin-subject } mora sadržavati ispravnu IP adresu.
error-uuid = { builtin-subject } mora sadržavati ispravan identifikator UUID.
error-credit-card = { builtin-subject } mora sadržavati ispravan broj kartice.
error-country-code = { builtin-subject } mora sadržavati ispravnu oznaku države.
error-hex = { builtin-subject } smije sadržavati samo cifre od 0 do 9 i slova A, B, C, D, E i F.
error-base64 = { builtin-subject } mora sadržavati ispravan tekst u formatu Base64.

## Length

error-minlength =
    { builtin-subject } mora sadržavati najmanje { $required_length } { $required_length ->
        [one] znak
        [few] znaka
       *[other] znakova
    }.
error-maxlength =
    { builtin-subject } smije sadržavati najviše { $required_length } { $required_length ->
        [one] znak
        [few] znaka
       *[other] znakova
    }.
error-length =
    { builtin-subject } mora sadržavati tačno { $required_length } { $required_length ->
        [one] znak
        [few] znaka
       *[other] znakova
    }.
error-length-range =
    { builtin-subject } mora sadržavati od { $min } do { $max } { $max ->
        [one] znaka
        [few] znaka
       *[other] znakova
    }.
error-min-items =
    { builtin-subject } mora sadržavati najmanje { $min } { $min ->
        [one] stavku
        [few] stavke
       *[other] stavki
    }.
error-max-items =
    { builtin-subject } smije sadržavati najviše { $max } { $max ->
        [one] stavku
        [few] stavke
       *[other] stavki
    }.
error-unique-items = { builtin-subject } ne smije sadržavati istu stavku više puta.

## Number

error-min = { builtin-value } mora biti najmanje { $min }.
error-max = { builtin-value } smije biti najviše { $max }.
error-greater-than = { builtin-value } mora biti veća od { $min }.
error-less-than = { builtin-value } mora biti manja od { $max }.
error-range = { builtin-value } mora biti u rasponu od { $min } do { $max }.
error-multiple-of = { builtin-value } mora biti djeljiva brojem { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } mora sadržavati cijeli broj koji ima najviše { $integer } { $integer ->
            [one] cifru
            [few] cifre
           *[other] cifara
        }.
       *[other] { builtin-subject } smije sadržavati najviše { $integer } { $integer ->
            [one] cifru
            [few] cifre
           *[other] cifara
        } ispred decimalnog zareza i { $fraction } iza njega.
    }

## Date

error-min-date = Datum { builtin-in-field } mora biti { DATETIME($min) } ili kasniji.
error-max-date = Datum { builtin-in-field } mora biti { DATETIME($max) } ili raniji.
error-after = Datum { builtin-in-field } mora biti kasniji nego { DATETIME($min) } godine.
error-before = Datum { builtin-in-field } mora biti raniji nego { DATETIME($max) } godine.
error-date-range = Datum { builtin-in-field } smije biti najranije { DATETIME($min) } godine, a najkasnije { DATETIME($max) } godine.
error-past = Datum { builtin-in-field } mora biti u prošlosti.
error-future = Datum { builtin-in-field } mora biti u budućnosti.
error-leap-year = Godina { builtin-in-field } mora biti prijestupna.
error-after-field = Datum { builtin-in-field } mora biti nakon datuma u polju „{ $other }“.
error-before-field = Datum { builtin-in-field } mora biti prije datuma u polju „{ $other }“.

## Text

error-alpha = { builtin-subject } smije sadržavati samo slova.
error-alphanumeric = { builtin-subject } smije sadržavati samo slova i cifre.
error-numeric = { builtin-subject } smije sadržavati samo cifre.
error-ascii = { builtin-subject } smije sadržavati samo slova od A do Z bez dijakritičkih znakova, cifre i uobičajene simbole.
error-lowercase = { builtin-subject } ne smije sadržavati velika slova.
error-uppercase = { builtin-subject } ne smije sadržavati mala slova.
error-mixed-case = { builtin-subject } mora sadržavati i velika i mala slova.
error-control-characters = { builtin-subject } ne smije sadržavati nevidljive znakove.
error-contains = { builtin-subject } mora sadržavati tekst „{ $text }“.
error-not-contains = { builtin-subject } ne smije sadržavati tekst „{ $text }“.
error-starts-with = { builtin-value } mora počinjati tekstom „{ $text }“.
error-ends-with = { builtin-value } mora završavati tekstom „{ $text }“.
error-pattern = { builtin-value } mora biti u traženom formatu.

## Value

error-equal = { builtin-subject } mora imati vrijednost „{ $expected }“.
error-not-equal = { builtin-subject } ne smije imati vrijednost „{ $forbidden }“.
error-one-of = { builtin-subject } mora imati vrijednost { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } mora se podudarati s poljem „{ $other }“.
       *[false] { builtin-subject } mora se podudarati s povezanim poljem.
    }
error-taken = Unesite drugu vrijednost u { builtin-object } jer je ova već zauzeta.
error-invalid = { builtin-subject } mora sadržavati ispravnu vrijednost.
