### Slovak (sk). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow a carrier noun: pole, hodnota poľa or dátum v poli.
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
        [true] Hodnota poľa „{ $field }“
       *[false] Hodnota tohto poľa
    }

## Around the messages

builtin-problem-title = Niektoré údaje nie sú platné
builtin-summary-heading =
    Treba opraviť { $count } { $count ->
        [one] chybu
        [few] chyby
       *[other] chýb
    }
builtin-submit = Odoslať

## Presence

error-required = { builtin-subject } musí byť vyplnené.
error-required-true = { builtin-subject } musí byť začiarknuté.
error-empty = { builtin-subject } musí zostať prázdne.
error-read-only = { builtin-subject } nie je možné zmeniť.
error-unknown-field = Odstráňte { builtin-object }, pretože sem nepatrí.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } musí obsahovať text.
        [number] { builtin-subject } musí obsahovať číslo.
        [integer] { builtin-subject } musí obsahovať celé číslo.
        [boolean] { builtin-subject } musí mať hodnotu „pravda“ alebo „nepravda“.
        [array] { builtin-subject } musí obsahovať zoznam.
        [object] { builtin-subject } musí obsahovať skupinu polí.
        [null] { builtin-subject } nesmie mať žiadnu hodnotu.
       *[other] { builtin-subject } musí obsahovať hodnotu iného typu.
    }
error-integer = { builtin-subject } musí obsahovať celé číslo.
error-number = { builtin-subject } musí obsahovať číslo.
error-date = { builtin-subject } musí obsahovať platný dátum.
error-datetime = { builtin-subject } musí obsahovať platný dátum a čas.

## Format

error-email = { builtin-subject } musí obsahovať platnú e-mailovú adresu.
error-url = { builtin-subject } musí obsahovať platnú webovú adresu.
error-phone = { builtin-subject } musí obsahovať platné telefónne číslo.
error-ip = { builtin-subject } musí obsahovať platnú IP adresu.
error-uuid = { builtin-subject } musí obsahovať platný identifikátor UUID.
error-credit-card = { builtin-subject } musí obsahovať platné číslo karty.
error-country-code = { builtin-subject } musí obsahovať platný kód krajiny.
error-hex = { builtin-subject } môže obsahovať iba číslice 0 až 9 a písmená A až F.
error-base64 = { builtin-subject } musí obsahovať platný text vo formáte Base64.

## Length

error-minlength =
    { builtin-subject } musí obsahovať aspoň { $required_length } { $required_length ->
        [one] znak
        [few] znaky
       *[other] znakov
    }.
error-maxlength =
    { builtin-subject } môže obsahovať najviac { $required_length } { $required_length ->
        [one] znak
        [few] znaky
       *[other] znakov
    }.
error-length =
    { builtin-subject } musí obsahovať presne { $required_length } { $required_length ->
        [one] znak
        [few] znaky
       *[other] znakov
    }.
error-length-range =
    { builtin-subject } musí obsahovať { $min } až { $max } { $max ->
        [one] znak
        [few] znaky
       *[other] znakov
    }.
error-min-items =
    { builtin-subject } musí obsahovať aspoň { $min } { $min ->
        [one] položku
        [few] položky
       *[other] položiek
    }.
error-max-items =
    { builtin-subject } môže obsahovať najviac { $max } { $max ->
        [one] položku
        [few] položky
       *[other] položiek
    }.
error-unique-items = { builtin-subject } nesmie obsahovať rovnakú položku viackrát.

## Number

error-min = { builtin-value } musí byť aspoň { $min }.
error-max = { builtin-value } môže byť najviac { $max }.
error-greater-than = { builtin-value } musí byť väčšia ako { $min }.
error-less-than = { builtin-value } musí byť menšia ako { $max }.
error-range = { builtin-value } musí byť v rozsahu od { $min } do { $max }.
error-multiple-of = { builtin-value } musí byť násobkom čísla { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } musí obsahovať celé číslo, ktoré má najviac { $integer } { $integer ->
            [one] číslicu
            [few] číslice
           *[other] číslic
        }.
       *[other] { builtin-subject } môže obsahovať najviac { $integer } { $integer ->
            [one] číslicu
            [few] číslice
           *[other] číslic
        } pred desatinnou čiarkou a { $fraction } za ňou.
    }

## Date

error-min-date = Dátum { builtin-in-field } musí byť { DATETIME($min) } alebo neskorší.
error-max-date = Dátum { builtin-in-field } musí byť { DATETIME($max) } alebo skorší.
error-after = Dátum { builtin-in-field } musí byť neskorší ako { DATETIME($min) }.
error-before = Dátum { builtin-in-field } musí byť skorší ako { DATETIME($max) }.
error-date-range = Dátum { builtin-in-field } musí byť v rozsahu od { DATETIME($min) } do { DATETIME($max) }.
error-past = Dátum { builtin-in-field } musí byť v minulosti.
error-future = Dátum { builtin-in-field } musí byť v budúcnosti.
error-leap-year = Rok { builtin-in-field } musí byť priestupný.
error-after-field = Dátum { builtin-in-field } musí byť neskorší ako dátum v poli „{ $other }“.
error-before-field = Dátum { builtin-in-field } musí byť skorší ako dátum v poli „{ $other }“.

## Text

error-alpha = { builtin-subject } môže obsahovať iba písmená.
error-alphanumeric = { builtin-subject } môže obsahovať iba písmená a číslice.
error-numeric = { builtin-subject } môže obsahovať iba číslice.
error-ascii = { builtin-subject } môže obsahovať iba písmená A až Z bez diakritiky, číslice a bežné symboly.
error-lowercase = { builtin-subject } nesmie obsahovať veľké písmená.
error-uppercase = { builtin-subject } nesmie obsahovať malé písmená.
error-mixed-case = { builtin-subject } musí obsahovať veľké aj malé písmená.
error-control-characters = { builtin-subject } nesmie obsahovať neviditeľné znaky.
error-contains = { builtin-subject } musí obsahovať text „{ $text }“.
error-not-contains = { builtin-subject } nesmie obsahovať text „{ $text }“.
error-starts-with = { builtin-value } sa musí začínať textom „{ $text }“.
error-ends-with = { builtin-value } sa musí končiť textom „{ $text }“.
error-pattern = { builtin-value } musí byť v požadovanom formáte.

## Value

error-equal = { builtin-subject } musí mať hodnotu „{ $expected }“.
error-not-equal = { builtin-subject } nesmie mať hodnotu „{ $forbidden }“.
error-one-of = { builtin-subject } musí mať hodnotu { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } sa musí zhodovať s poľom „{ $other }“.
       *[false] { builtin-subject } sa musí zhodovať so súvisiacim poľom.
    }
error-taken = Zadajte { builtin-in-field } inú hodnotu, pretože táto sa už používa.
error-invalid = { builtin-subject } musí obsahovať platnú hodnotu.
