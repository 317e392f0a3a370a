### Serbian in Latin script (sr-Latn). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow a carrier noun: polje, vrednost polja or datum u polju.
### Counts are accusative, but genitive after “od … do”. Keep sr.ftl and sr-Latn.ftl the same apart from the script.
### Dates end in a full stop, so “godine” follows one that would end the sentence.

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
        [true] Vrednost polja „{ $field }“
       *[false] Vrednost ovog polja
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

error-required = { builtin-subject } mora da bude popunjeno.
error-required-true = { builtin-subject } mora da bude označeno.
error-empty = { builtin-subject } mora da ostane prazno.
error-read-only = { builtin-subject } nije moguće menjati.
error-unknown-field = Uklonite { builtin-object } jer ovde nije predviđeno.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } mora da sadrži tekst.
        [number] { builtin-subject } mora da sadrži broj.
        [integer] { builtin-subject } mora da sadrži ceo broj.
        [boolean] { builtin-subject } mora da ima vrednost „tačno“ ili „netačno“.
        [array] { builtin-subject } mora da sadrži listu.
        [object] { builtin-subject } mora da sadrži grupu polja.
        [null] { builtin-subject } ne sme da ima vrednost.
       *[other] { builtin-subject } mora da sadrži vrednost druge vrste.
    }
error-integer = { builtin-subject } mora da sadrži ceo broj.
error-number = { builtin-subject } mora da sadrži broj.
error-date = { builtin-subject } mora da sadrži ispravan datum.
error-datetime = { builtin-subject } mora da sadrži ispravan datum i vreme.

## Format

error-email = { builtin-subject } mora da sadrži ispravnu adresu e-pošte.
error-url = { builtin-subject } mora da sadrži ispravnu veb-adresu.
error-phone = { builtin-subject } mora da sadrži ispravan broj telefona.
error-ip = { builtin-subject } mora da sadrži ispravnu IP adresu.
error-uuid = { builtin-subject } mora da sadrži ispravan identifikator UUID.
error-credit-card = { builtin-subject } mora da sadrži ispravan broj kartice.
error-country-code = { builtin-subject } mora da sadrži ispravnu oznaku države.
error-hex = { builtin-subject } sme da sadrži samo cifre od 0 do 9 i latinična slova A, B, C, D, E i F.
error-base64 = { builtin-subject } mora da sadrži ispravan tekst u formatu Base64.

## Length

error-minlength =
    { builtin-subject } mora da sadrži najmanje { $required_length } { $required_length ->
        [one] znak
        [few] znaka
       *[other] znakova
    }.
error-maxlength =
    { builtin-subject } sme da sadrži najviše { $required_length } { $required_length ->
        [one] znak
        [few] znaka
       *[other] znakova
    }.
error-length =
    { builtin-subject } mora da sadrži tačno { $required_length } { $required_length ->
        [one] znak
        [few] znaka
       *[other] znakova
    }.
error-length-range =
    { builtin-subject } mora da sadrži od { $min } do { $max } { $max ->
        [one] znaka
        [few] znaka
       *[other] znakova
    }.
error-min-items =
    { builtin-subject } mora da sadrži najmanje { $min } { $min ->
        [one] stavku
        [few] stavke
       *[other] stavki
    }.
error-max-items =
    { builtin-subject } sme da sadrži najviše { $max } { $max ->
        [one] stavku
        [few] stavke
       *[other] stavki
    }.
error-unique-items = { builtin-subject } ne sme da sadrži istu stavku više puta.

## Number

error-min = { builtin-value } mora da bude najmanje { $min }.
error-max = { builtin-value } sme da bude najviše { $max }.
error-greater-than = { builtin-value } mora da bude veća od { $min }.
error-less-than = { builtin-value } mora da bude manja od { $max }.
error-range = { builtin-value } mora da bude u opsegu od { $min } do { $max }.
error-multiple-of = { builtin-value } mora da bude deljiva brojem { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } mora da sadrži ceo broj koji ima najviše { $integer } { $integer ->
            [one] cifru
            [few] cifre
           *[other] cifara
        }.
       *[other] { builtin-subject } sme da sadrži najviše { $integer } { $integer ->
            [one] cifru
            [few] cifre
           *[other] cifara
        } ispred decimalnog zareza i { $fraction } iza njega.
    }

## Date

# Dates use the numeric medium style, because the long style’s nominative month cannot follow a preposition.
error-min-date = Datum { builtin-in-field } ne sme da bude pre { DATETIME($min, dateStyle: "medium") } godine.
error-max-date = Datum { builtin-in-field } ne sme da bude posle { DATETIME($max, dateStyle: "medium") } godine.
error-after = Datum { builtin-in-field } mora da bude posle { DATETIME($min, dateStyle: "medium") } godine.
error-before = Datum { builtin-in-field } mora da bude pre { DATETIME($max, dateStyle: "medium") } godine.
error-date-range = Datum { builtin-in-field } mora da bude u periodu od { DATETIME($min, dateStyle: "medium") } do { DATETIME($max, dateStyle: "medium") } godine.
error-past = Datum { builtin-in-field } mora da bude u prošlosti.
error-future = Datum { builtin-in-field } mora da bude u budućnosti.
error-leap-year = Godina { builtin-in-field } mora da bude prestupna.
error-after-field = Datum { builtin-in-field } mora da bude posle datuma u polju „{ $other }“.
error-before-field = Datum { builtin-in-field } mora da bude pre datuma u polju „{ $other }“.

## Text

error-alpha = { builtin-subject } sme da sadrži samo slova.
error-alphanumeric = { builtin-subject } sme da sadrži samo slova i cifre.
error-numeric = { builtin-subject } sme da sadrži samo cifre.
error-ascii = { builtin-subject } sme da sadrži samo latinična slova od A do Z bez dijakritičkih znakova, cifre i uobičajene simbole.
error-lowercase = { builtin-subject } ne sme da sadrži velika slova.
error-uppercase = { builtin-subject } ne sme da sadrži mala slova.
error-mixed-case = { builtin-subject } mora da sadrži i velika i mala slova.
error-control-characters = { builtin-subject } ne sme da sadrži nevidljive znakove.
error-contains = { builtin-subject } mora da sadrži tekst „{ $text }“.
error-not-contains = { builtin-subject } ne sme da sadrži tekst „{ $text }“.
error-starts-with = { builtin-value } mora da počinje tekstom „{ $text }“.
error-ends-with = { builtin-value } mora da se završava tekstom „{ $text }“.
error-pattern = { builtin-value } mora da bude u traženom formatu.

## Value

error-equal = { builtin-subject } mora da ima vrednost „{ $expected }“.
error-not-equal = { builtin-subject } ne sme da ima vrednost „{ $forbidden }“.
error-one-of = { builtin-subject } mora da ima vrednost { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } mora da se podudara sa poljem „{ $other }“.
       *[false] { builtin-subject } mora da se podudara sa povezanim poljem.
    }
error-taken = Unesite drugu vrednost u { builtin-object } jer je ova već zauzeta.
error-invalid = { builtin-subject } mora da sadrži ispravnu vrednost.
