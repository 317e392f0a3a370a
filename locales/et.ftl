### Estonian (et). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label hangs on the carrier noun "väli", which takes the case. Quoted text hangs on "tekst", a number on "arv".
### A date prints in the nominative, so it follows "olema", "kui" or "vahemikus" and never "enne" or "pärast".

## Shared words

builtin-this-field = See väli
builtin-subject =
    { $has_label ->
        [true] Väli „{ $field }“
       *[false] See väli
    }
builtin-subject-genitive =
    { $has_label ->
        [true] Välja „{ $field }“
       *[false] Selle välja
    }
builtin-in-field =
    { $has_label ->
        [true] Väljal „{ $field }“
       *[false] Sellel väljal
    }
builtin-object =
    { $has_label ->
        [true] väli „{ $field }“
       *[false] see väli
    }

## Around the messages

builtin-problem-title = Mõned andmed ei ole korrektsed
builtin-summary-heading = Parandamist vajab { $count } viga
builtin-submit = Saada

## Presence

error-required = { builtin-subject } peab olema täidetud.
error-required-true = { builtin-subject } peab olema märgitud.
error-empty = { builtin-subject } peab jääma tühjaks.
error-read-only = { builtin-subject-genitive } väärtust ei saa muuta.
error-unknown-field = Eemaldage { builtin-object }, sest see ei ole siin ette nähtud.

## Type

error-type =
    { $expected ->
        [string] { builtin-in-field } peab olema tekst.
        [number] { builtin-in-field } peab olema arv.
        [integer] { builtin-in-field } peab olema täisarv.
        [boolean] { builtin-subject-genitive } väärtus peab olema „tõene“ või „väär“.
        [array] { builtin-in-field } peab olema loend.
        [object] { builtin-in-field } peab olema väljade rühm.
        [null] { builtin-in-field } ei tohi olla väärtust.
       *[other] { builtin-in-field } peab olema teist tüüpi väärtus.
    }
error-integer = { builtin-in-field } peab olema täisarv.
error-number = { builtin-in-field } peab olema arv.
error-date = { builtin-in-field } peab olema korrektne kuupäev.
error-datetime = { builtin-in-field } peab olema korrektne kuupäev ja kellaaeg.

## Format

error-email = { builtin-in-field } peab olema korrektne e-posti aadress.
error-url = { builtin-in-field } peab olema korrektne veebiaadress.
error-phone = { builtin-in-field } peab olema korrektne telefoninumber.
error-ip = { builtin-in-field } peab olema korrektne IP-aadress.
error-uuid = { builtin-in-field } peab olema korrektne UUID.
error-credit-card = { builtin-in-field } peab olema korrektne kaardinumber.
error-country-code = { builtin-in-field } peab olema korrektne riigikood.
error-hex = { builtin-subject } tohib sisaldada ainult numbreid 0–9 ja tähti A–F.
error-base64 = { builtin-in-field } peab olema korrektne Base64-tekst.

## Length

error-minlength =
    { builtin-in-field } peab olema vähemalt { $required_length } { $required_length ->
        [one] märk
       *[other] märki
    }.
error-maxlength =
    { builtin-in-field } tohib olla kõige rohkem { $required_length } { $required_length ->
        [one] märk
       *[other] märki
    }.
error-length =
    { builtin-in-field } peab olema täpselt { $required_length } { $required_length ->
        [one] märk
       *[other] märki
    }.
error-length-range =
    { builtin-in-field } peab olema { $min } kuni { $max } { $max ->
        [one] märk
       *[other] märki
    }.
error-min-items =
    { builtin-in-field } peab olema vähemalt { $min } { $min ->
        [one] element
       *[other] elementi
    }.
error-max-items =
    { builtin-in-field } tohib olla kõige rohkem { $max } { $max ->
        [one] element
       *[other] elementi
    }.
error-unique-items = { builtin-subject } ei tohi sisaldada korduvaid elemente.

## Number

error-min = { builtin-subject-genitive } väärtus peab olema vähemalt { $min }.
error-max = { builtin-subject-genitive } väärtus ei tohi olla suurem kui { $max }.
error-greater-than = { builtin-subject-genitive } väärtus peab olema suurem kui { $min }.
error-less-than = { builtin-subject-genitive } väärtus peab olema väiksem kui { $max }.
error-range = { builtin-subject-genitive } väärtus peab olema vahemikus { $min } kuni { $max }.
error-multiple-of = { builtin-subject-genitive } väärtus peab olema arvu { $step } kordne.
error-digits =
    { $fraction ->
        [0] { builtin-in-field } peab olema täisarv, milles on kõige rohkem { $integer } { $integer ->
            [one] number
           *[other] numbrit
        }.
       *[other] { builtin-in-field } tohib olla kõige rohkem { $integer } { $integer ->
            [one] number
           *[other] numbrit
        } enne koma ja { $fraction } pärast koma.
    }

## Date

error-min-date = { builtin-in-field } peab olema { DATETIME($min) } või hilisem kuupäev.
error-max-date = { builtin-in-field } peab olema { DATETIME($max) } või varasem kuupäev.
error-after = { builtin-in-field } peab olema hilisem kuupäev kui { DATETIME($min) }.
error-before = { builtin-in-field } peab olema varasem kuupäev kui { DATETIME($max) }.
error-date-range = { builtin-in-field } peab olema kuupäev vahemikus { DATETIME($min) } kuni { DATETIME($max) }.
error-past = { builtin-subject-genitive } kuupäev peab olema minevikus.
error-future = { builtin-subject-genitive } kuupäev peab olema tulevikus.
error-leap-year = { builtin-in-field } peab olema liigaasta või liigaasta kuupäev.
error-after-field = { builtin-in-field } peab olema hilisem kuupäev kui väljal „{ $other }“.
error-before-field = { builtin-in-field } peab olema varasem kuupäev kui väljal „{ $other }“.

## Text

error-alpha = { builtin-subject } tohib sisaldada ainult tähti.
error-alphanumeric = { builtin-subject } tohib sisaldada ainult tähti ja numbreid.
error-numeric = { builtin-subject } tohib sisaldada ainult numbreid.
error-ascii = { builtin-subject } tohib sisaldada ainult inglise tähestiku tähti A–Z, numbreid ja tavalisi sümboleid.
error-lowercase = { builtin-subject } ei tohi sisaldada suurtähti.
error-uppercase = { builtin-subject } ei tohi sisaldada väiketähti.
error-mixed-case = { builtin-subject } peab sisaldama nii suur- kui ka väiketähti.
error-control-characters = { builtin-subject } ei tohi sisaldada nähtamatuid märke.
error-contains = { builtin-subject } peab sisaldama teksti „{ $text }“.
error-not-contains = { builtin-subject } ei tohi sisaldada teksti „{ $text }“.
error-starts-with = { builtin-subject-genitive } väärtus peab algama tekstiga „{ $text }“.
error-ends-with = { builtin-subject-genitive } väärtus peab lõppema tekstiga „{ $text }“.
error-pattern = { builtin-subject-genitive } väärtus peab olema nõutud vormingus.

## Value

error-equal = { builtin-subject-genitive } väärtus peab olema „{ $expected }“.
error-not-equal = { builtin-subject-genitive } väärtus ei tohi olla „{ $forbidden }“.
error-one-of = { builtin-subject-genitive } väärtus peab olema { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject-genitive } väärtus peab ühtima välja „{ $other }“ väärtusega.
       *[false] { builtin-subject-genitive } väärtus peab ühtima seotud välja väärtusega.
    }
error-taken = { builtin-subject-genitive } väärtus on juba kasutusel, seega sisestage midagi muud.
error-invalid = { builtin-in-field } peab olema sobiv väärtus.
