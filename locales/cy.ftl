### Welsh (cy). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A carrier noun (maes, rhif, dyddiad, testun) keeps mutations and a/ac, na/nag, â/ag away from
### labels, numbers, dates and quoted text. builtin-subject never starts a sentence. A noun stays
### singular after a numeral; “nod” and “eitem” do not mutate, so they need no select.

## Shared words

builtin-this-field = Y maes hwn
builtin-subject =
    { $has_label ->
        [true] y maes “{ $field }”
       *[false] y maes hwn
    }
builtin-to-field =
    { $has_label ->
        [true] i’r maes “{ $field }”
       *[false] i’r maes hwn
    }
builtin-field =
    { $has_label ->
        [true] maes “{ $field }”
       *[false] maes hwn
    }

## Around the messages

builtin-problem-title = Nid yw rhywfaint o’r wybodaeth yn ddilys
builtin-summary-heading =
    Mae angen datrys { $count } { $count ->
        [zero] problem
        [one] broblem
        [two] broblem
        [few] problem
        [many] phroblem
       *[other] problem
    }
builtin-submit = Cyflwyno

## Presence

error-required = Rhaid llenwi’r { builtin-field }.
error-required-true = Rhaid rhoi tic yn { builtin-subject }.
error-empty = Rhaid gadael { builtin-subject } yn wag.
error-read-only = Nid oes modd newid { builtin-subject }.
error-unknown-field = Tynnwch { builtin-subject }, oherwydd nid oes disgwyl iddo fod yma.

## Type

error-type =
    { $expected ->
        [string] Rhaid i werth { builtin-subject } fod yn destun.
        [number] Rhaid i werth { builtin-subject } fod yn rhif.
        [integer] Rhaid i werth { builtin-subject } fod yn rhif cyfan.
        [boolean] Rhaid i werth { builtin-subject } fod yn wir neu’n anwir.
        [array] Rhaid i werth { builtin-subject } fod yn rhestr.
        [object] Rhaid i werth { builtin-subject } fod yn grŵp o feysydd.
        [null] Rhaid { builtin-to-field } beidio â chynnwys unrhyw werth.
       *[other] Rhaid { builtin-to-field } gynnwys math gwahanol o werth.
    }
error-integer = Rhaid i werth { builtin-subject } fod yn rhif cyfan.
error-number = Rhaid i werth { builtin-subject } fod yn rhif.
error-date = Rhaid { builtin-to-field } gynnwys dyddiad dilys.
error-datetime = Rhaid { builtin-to-field } gynnwys dyddiad ac amser dilys.

## Format

error-email = Rhaid { builtin-to-field } gynnwys cyfeiriad e-bost dilys.
error-url = Rhaid { builtin-to-field } gynnwys cyfeiriad gwe dilys.
error-phone = Rhaid { builtin-to-field } gynnwys rhif ffôn dilys.
error-ip = Rhaid { builtin-to-field } gynnwys cyfeiriad IP dilys.
error-uuid = Rhaid { builtin-to-field } gynnwys UUID dilys.
error-credit-card = Rhaid { builtin-to-field } gynnwys rhif cerdyn dilys.
error-country-code = Rhaid { builtin-to-field } gynnwys cod gwlad dilys.
error-hex = Rhaid { builtin-to-field } gynnwys y digidau 0 i 9 a’r llythrennau A i F yn unig.
error-base64 = Rhaid { builtin-to-field } gynnwys testun Base64 dilys.

## Length

error-minlength = Rhaid { builtin-to-field } gynnwys o leiaf { $required_length } nod.
error-maxlength = Rhaid { builtin-to-field } gynnwys { $required_length } nod ar y mwyaf.
error-length = Rhaid { builtin-to-field } gynnwys { $required_length } nod yn union.
error-length-range = Rhaid { builtin-to-field } gynnwys o { $min } i { $max } nod.
error-min-items = Rhaid { builtin-to-field } gynnwys o leiaf { $min } eitem.
error-max-items = Rhaid { builtin-to-field } gynnwys { $max } eitem ar y mwyaf.
error-unique-items = Rhaid { builtin-to-field } beidio â chynnwys yr un eitem fwy nag unwaith.

## Number

error-min = Rhaid i werth { builtin-subject } fod yn { $min } neu fwy.
error-max = Rhaid i werth { builtin-subject } fod yn { $max } neu lai.
error-greater-than = Rhaid i werth { builtin-subject } fod yn fwy na’r rhif { $min }.
error-less-than = Rhaid i werth { builtin-subject } fod yn llai na’r rhif { $max }.
error-range = Rhaid i werth { builtin-subject } fod yn yr ystod o { $min } i { $max }.
error-multiple-of = Rhaid i werth { builtin-subject } fod yn lluosrif o { $step }.
error-digits =
    { $fraction ->
        [0] Rhaid i werth { builtin-subject } fod yn rhif cyfan sy’n cynnwys { $integer } { $integer ->
            [zero] digid
            [one] digid
            [two] ddigid
            [few] digid
            [many] digid
           *[other] digid
        } ar y mwyaf.
       *[other] Caiff { builtin-subject } gynnwys hyd at { $integer } { $integer ->
            [zero] digid
            [one] digid
            [two] ddigid
            [few] digid
            [many] digid
           *[other] digid
        } cyn y pwynt degol a hyd at { $fraction } ar ei ôl.
    }

## Date

error-min-date = Rhaid i’r dyddiad yn { builtin-subject } fod ar neu ar ôl { DATETIME($min) }.
error-max-date = Rhaid i’r dyddiad yn { builtin-subject } fod ar neu cyn { DATETIME($max) }.
error-after = Rhaid i’r dyddiad yn { builtin-subject } fod ar ôl { DATETIME($min) }.
error-before = Rhaid i’r dyddiad yn { builtin-subject } fod cyn { DATETIME($max) }.
error-date-range = Rhaid i’r dyddiad yn { builtin-subject } fod yn y cyfnod o { DATETIME($min) } i { DATETIME($max) }.
error-past = Rhaid i’r dyddiad yn { builtin-subject } fod yn y gorffennol.
error-future = Rhaid i’r dyddiad yn { builtin-subject } fod yn y dyfodol.
error-leap-year = Rhaid i werth { builtin-subject } fod mewn blwyddyn naid.
error-after-field = Rhaid i’r dyddiad yn { builtin-subject } fod ar ôl y dyddiad yn y maes “{ $other }”.
error-before-field = Rhaid i’r dyddiad yn { builtin-subject } fod cyn y dyddiad yn y maes “{ $other }”.

## Text

error-alpha = Rhaid { builtin-to-field } gynnwys llythrennau yn unig.
error-alphanumeric = Rhaid { builtin-to-field } gynnwys llythrennau a digidau yn unig.
error-numeric = Rhaid { builtin-to-field } gynnwys digidau yn unig.
error-ascii = Rhaid { builtin-to-field } gynnwys y llythrennau A i Z heb acenion, digidau a symbolau cyffredin yn unig.
error-lowercase = Rhaid i’r testun yn { builtin-subject } fod mewn llythrennau bach.
error-uppercase = Rhaid i’r testun yn { builtin-subject } fod mewn priflythrennau.
error-mixed-case = Rhaid { builtin-to-field } gynnwys priflythrennau a llythrennau bach.
error-control-characters = Rhaid { builtin-to-field } beidio â chynnwys nodau anweledig.
error-contains = Rhaid { builtin-to-field } gynnwys y testun “{ $text }”.
error-not-contains = Rhaid { builtin-to-field } beidio â chynnwys y testun “{ $text }”.
error-starts-with = Rhaid { builtin-to-field } ddechrau gyda’r testun “{ $text }”.
error-ends-with = Rhaid { builtin-to-field } orffen gyda’r testun “{ $text }”.
error-pattern = Rhaid i werth { builtin-subject } fod yn y fformat disgwyliedig.

## Value

error-equal = Rhaid { builtin-to-field } fod â’r gwerth “{ $expected }”.
error-not-equal = Rhaid { builtin-to-field } beidio â bod â’r gwerth “{ $forbidden }”.
error-one-of = Rhaid i werth { builtin-subject } fod yn un o’r canlynol: { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] Rhaid { builtin-to-field } gyfateb i’r maes “{ $other }”.
       *[false] Rhaid { builtin-to-field } gyfateb i’r maes cysylltiedig.
    }
error-taken = Rhowch rywbeth arall yn { builtin-subject }, oherwydd mae’r gwerth hwn eisoes yn cael ei ddefnyddio.
error-invalid = Rhaid { builtin-to-field } gynnwys gwerth dilys.
