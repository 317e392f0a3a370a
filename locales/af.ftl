### Afrikaans (af). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label hangs on the carrier noun "veld". A field contains things; its "waarde" or "datum" is compared.
### A negative sentence ends with the second "nie", after any placeable.

## Shared words

builtin-this-field = Hierdie veld
builtin-subject =
    { $has_label ->
        [true] Die veld “{ $field }”
       *[false] Hierdie veld
    }
builtin-object =
    { $has_label ->
        [true] die veld “{ $field }”
       *[false] hierdie veld
    }

## Around the messages

builtin-problem-title = Sommige van die inligting is ongeldig
builtin-summary-heading =
    Daar is { $count } { $count ->
        [one] probleem
       *[other] probleme
    } om reg te stel
builtin-submit = Dien in

## Presence

error-required = { builtin-subject } moet ingevul word.
error-required-true = { builtin-subject } moet gemerk word.
error-empty = { builtin-subject } moet leeg gelaat word.
error-read-only = { builtin-subject } kan nie verander word nie.
error-unknown-field = Verwyder { builtin-object }, want dit word nie hier verwag nie.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } moet teks bevat.
        [number] { builtin-subject } moet ’n getal bevat.
        [integer] { builtin-subject } moet ’n heelgetal bevat.
        [boolean] Die waarde in { builtin-object } moet “waar” of “onwaar” wees.
        [array] { builtin-subject } moet ’n lys bevat.
        [object] { builtin-subject } moet ’n groep velde bevat.
        [null] { builtin-subject } mag nie ’n waarde hê nie.
       *[other] { builtin-subject } moet ’n ander soort waarde bevat.
    }
error-integer = { builtin-subject } moet ’n heelgetal bevat.
error-number = { builtin-subject } moet ’n getal bevat.
error-date = { builtin-subject } moet ’n geldige datum bevat.
error-datetime = { builtin-subject } moet ’n geldige datum en tyd bevat.

## Format

error-email = { builtin-subject } moet ’n geldige e-posadres bevat.
error-url = { builtin-subject } moet ’n geldige webadres bevat.
error-phone = { builtin-subject } moet ’n geldige telefoonnommer bevat.
error-ip = { builtin-subject } moet ’n geldige IP-adres bevat.
error-uuid = { builtin-subject } moet ’n geldige UUID bevat.
error-credit-card = { builtin-subject } moet ’n geldige kaartnommer bevat.
error-country-code = { builtin-subject } moet ’n geldige landkode bevat.
error-hex = { builtin-subject } mag slegs die syfers 0 tot 9 en die letters A tot F bevat.
error-base64 = { builtin-subject } moet geldige Base64-teks bevat.

## Length

error-minlength =
    { builtin-subject } moet minstens { $required_length } { $required_length ->
        [one] karakter
       *[other] karakters
    } bevat.
error-maxlength =
    { builtin-subject } mag hoogstens { $required_length } { $required_length ->
        [one] karakter
       *[other] karakters
    } bevat.
error-length =
    { builtin-subject } moet presies { $required_length } { $required_length ->
        [one] karakter
       *[other] karakters
    } bevat.
error-length-range =
    { builtin-subject } moet { $min } tot { $max } { $max ->
        [one] karakter
       *[other] karakters
    } bevat.
error-min-items =
    { builtin-subject } moet minstens { $min } { $min ->
        [one] item
       *[other] items
    } bevat.
error-max-items =
    { builtin-subject } mag hoogstens { $max } { $max ->
        [one] item
       *[other] items
    } bevat.
error-unique-items = { builtin-subject } mag nie dieselfde item meer as een keer bevat nie.

## Number

error-min = Die waarde in { builtin-object } moet minstens { $min } wees.
error-max = Die waarde in { builtin-object } mag hoogstens { $max } wees.
error-greater-than = Die waarde in { builtin-object } moet groter as { $min } wees.
error-less-than = Die waarde in { builtin-object } moet kleiner as { $max } wees.
error-range = Die waarde in { builtin-object } moet tussen { $min } en { $max } wees.
error-multiple-of = Die waarde in { builtin-object } moet ’n veelvoud van { $step } wees.
error-digits =
    { $fraction ->
        [0] { builtin-subject } moet ’n heelgetal met hoogstens { $integer } { $integer ->
            [one] syfer
           *[other] syfers
        } bevat.
       *[other] { builtin-subject } mag hoogstens { $integer } { $integer ->
            [one] syfer
           *[other] syfers
        } voor die desimale teken en { $fraction } daarna bevat.
    }

## Date

error-min-date = Die datum in { builtin-object } moet op of ná { DATETIME($min) } wees.
error-max-date = Die datum in { builtin-object } moet op of voor { DATETIME($max) } wees.
error-after = Die datum in { builtin-object } moet ná { DATETIME($min) } wees.
error-before = Die datum in { builtin-object } moet voor { DATETIME($max) } wees.
error-date-range = Die datum in { builtin-object } moet tussen { DATETIME($min) } en { DATETIME($max) } wees.
error-past = Die datum in { builtin-object } moet in die verlede wees.
error-future = Die datum in { builtin-object } moet in die toekoms wees.
error-leap-year = { builtin-subject } moet ’n skrikkeljaar of ’n datum in ’n skrikkeljaar bevat.
error-after-field = Die datum in { builtin-object } moet ná die datum in die veld “{ $other }” wees.
error-before-field = Die datum in { builtin-object } moet voor die datum in die veld “{ $other }” wees.

## Text

error-alpha = { builtin-subject } mag slegs letters bevat.
error-alphanumeric = { builtin-subject } mag slegs letters en syfers bevat.
error-numeric = { builtin-subject } mag slegs syfers bevat.
error-ascii = { builtin-subject } mag slegs syfers, algemene simbole en die letters A tot Z sonder aksenttekens bevat.
error-lowercase = { builtin-subject } mag nie hoofletters bevat nie.
error-uppercase = { builtin-subject } mag nie kleinletters bevat nie.
error-mixed-case = { builtin-subject } moet hoofletters sowel as kleinletters bevat.
error-control-characters = { builtin-subject } mag nie onsigbare karakters bevat nie.
error-contains = { builtin-subject } moet “{ $text }” bevat.
error-not-contains = { builtin-subject } mag nie “{ $text }” bevat nie.
error-starts-with = Die teks in { builtin-object } moet met “{ $text }” begin.
error-ends-with = Die teks in { builtin-object } moet met “{ $text }” eindig.
error-pattern = Die teks in { builtin-object } moet in die verwagte formaat wees.

## Value

error-equal = Die waarde in { builtin-object } moet “{ $expected }” wees.
error-not-equal = Die waarde in { builtin-object } mag nie “{ $forbidden }” wees nie.
error-one-of = Die waarde in { builtin-object } moet { LIST($options, type: "or") } wees.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } moet met die veld “{ $other }” ooreenstem.
       *[false] { builtin-subject } moet met die verwante veld ooreenstem.
    }
error-taken = Vul iets anders in { builtin-object } in, want hierdie waarde word reeds gebruik.
error-invalid = { builtin-subject } moet ’n geldige waarde bevat.
