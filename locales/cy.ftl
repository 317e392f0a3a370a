### Welsh (cy). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A quoted label does not mutate, and a carrier noun (maes, testun) keeps a/ac, na/nag and â/ag away from labels
### and quoted text. builtin-subject never starts a sentence. A noun stays singular after a numeral.

## Shared words

builtin-this-field = Y maes hwn
builtin-subject =
    { $has_label ->
        [true] y maes “{ $field }”
       *[false] y maes hwn
    }
builtin-to-field =
    { $has_label ->
        [true] { $is_question ->
            [true] i’r ateb i “{ $field }”
           *[false] i “{ $field }”
        }
       *[false] i’r maes hwn
    }
builtin-to-value =
    { $has_label ->
        [true] { builtin-to-field }
       *[false] i’r gwerth
    }
builtin-to-date =
    { $has_label ->
        [true] { builtin-to-field }
       *[false] i’r dyddiad
    }
builtin-to-time =
    { $has_label ->
        [true] { builtin-to-field }
       *[false] i’r amser
    }
builtin-field =
    { $has_label ->
        [true] maes “{ $field }”
       *[false] maes hwn
    }
builtin-in-field =
    { $has_label ->
        [true] {" "}yn y maes “{ $field }”
       *[false] {""}
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}ar gyfer “{ $field }”
       *[false] {""}
    }
builtin-other =
    { $has_other ->
        [true] maes “{ $other }”
       *[false] maes arall
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = ie
builtin-false = na
builtin-item = { $list } (eitem { $position })
builtin-position = Eitem { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [zero] beit
            [one] beit
            [two] feit
            [few] beit
            [many] beit
           *[other] beit
        }
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Nid yw rhywfaint o’r wybodaeth yn ddilys
builtin-status-title =
    { $status ->
        [400] Nid oedd modd darllen y cais
        [401] Mae angen i chi fewngofnodi
        [403] Nid oes gennych fynediad
        [404] Heb ei ganfod
        [409] Mae gwrthdaro â data sy’n bodoli eisoes
        [410] Ddim ar gael mwyach
        [413] Mae’r cais yn rhy fawr
        [415] Nid yw’r fformat yn cael ei gefnogi
        [429] Gormod o geisiadau
        [500] Aeth rhywbeth o’i le ar ein hochr ni
       *[other] Nid oedd modd cwblhau’r cais
    }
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

error-required =
    { $is_question ->
        [true] Atebwch y cwestiwn “{ $field }”
       *[false] Llenwch { builtin-subject }.
    }
error-required-true =
    Ticiwch { $has_label ->
        [true] “{ $field }”
       *[false] y blwch hwn
    } i barhau.
error-required-choice = Dewiswch opsiwn{ builtin-for-field }.
error-required-with = Llenwch { builtin-subject } yn ogystal â’r { builtin-other }.
error-required-any = Llenwch y maes { LIST($fields, type: "or") }.
error-only-one = Llenwch un yn unig o’r meysydd hyn: { LIST($fields, type: "or") }.
error-empty = Gadewch { builtin-subject } yn wag.
error-read-only = Nid oes modd newid { builtin-subject }.
error-unknown-field = Tynnwch { builtin-subject }, gan nad oes ei angen yma.

## Type

error-type =
    { $expected ->
        [string] Rhaid { builtin-to-field } fod yn destun.
        [number] Rhaid { builtin-to-field } fod yn rhif.
        [integer] Rhaid { builtin-to-field } fod yn rhif cyfan.
        [boolean] Rhaid { builtin-to-field } fod yn wir neu’n anwir.
        [array] Rhaid { builtin-to-field } fod yn rhestr.
        [object] Rhaid { builtin-to-field } fod yn grŵp o feysydd.
        [null] Rhaid { builtin-to-field } beidio â chynnwys unrhyw werth.
       *[other] Rhaid { builtin-to-field } gynnwys math gwahanol o werth.
    }
error-integer = Rhaid { builtin-to-value } fod yn rhif cyfan.
error-number = Rhaid { builtin-to-value } fod yn rhif.
error-date = Rhowch ddyddiad dilys{ builtin-in-field }.
error-datetime = Rhowch ddyddiad ac amser dilys{ builtin-in-field }.
error-time = Rhowch amser dilys{ builtin-in-field }, mewn oriau a munudau.

## Format

error-email =
    Rhowch gyfeiriad { $has_label ->
        [true] fel
       *[false] e-bost fel
    } enw@example.com{ builtin-in-field }.
error-url = Rhowch gyfeiriad gwe fel https://example.com{ builtin-in-field }.
error-phone = Rhowch rif ffôn dilys{ builtin-in-field }.
error-ip = Rhaid { builtin-to-field } gynnwys cyfeiriad IP dilys.
error-uuid = Rhaid { builtin-to-field } gynnwys UUID dilys.
error-credit-card = Rhowch rif cerdyn dilys{ builtin-in-field }.
error-country-code = Rhaid { builtin-to-field } gynnwys cod gwlad dilys.
error-hex = Rhaid { builtin-to-field } gynnwys y digidau 0 i 9 a’r llythrennau A i F yn unig.
error-base64 = Rhaid { builtin-to-field } gynnwys testun Base64 dilys.
error-iban = Rhowch IBAN dilys{ builtin-in-field }.
error-postal-code = Rhowch god post dilys{ builtin-in-field }.
error-hostname = Rhowch enw parth fel example.com{ builtin-in-field }.
error-slug = Rhaid { builtin-to-field } gynnwys llythrennau bach o a i z heb acenion, digidau a chysylltnodau yn unig.

## Files

error-required-file = Dewiswch ffeil{ builtin-for-field }.
error-upload-failed = Nid oedd modd uwchlwytho’r ffeil{ builtin-for-field }. Rhowch gynnig arall arni.
error-empty-file = Mae’r ffeil{ builtin-for-field } yn wag. Dewiswch un arall.
error-file-type = Rhaid i’r ffeil{ builtin-for-field } fod ar fformat { LIST($types, type: "or") }.
error-min-file-size = Rhaid i’r ffeil{ builtin-for-field } fod o leiaf { builtin-file-size }.
error-max-file-size = Rhaid i’r ffeil{ builtin-for-field } fod yn { builtin-file-size } neu lai.
error-max-files = Dewiswch hyd at { $max } ffeil{ builtin-for-field }.
error-min-image-size = Rhaid i’r ddelwedd{ builtin-for-field } fod o leiaf { $width } × { $height } picsel.
error-max-image-size = Rhaid i’r ddelwedd{ builtin-for-field } fod yn { $width } × { $height } picsel neu lai.

## Length

error-minlength = Rhaid { builtin-to-field } gynnwys o leiaf { $required_length } nod.
error-maxlength = Rhaid { builtin-to-field } fod yn { $required_length } nod neu lai.
error-length = Rhaid { builtin-to-field } gynnwys { $required_length } nod yn union.
error-length-range = Rhaid { builtin-to-field } fod o { $min } i { $max } nod o hyd.
error-min-words =
    Rhaid { builtin-to-field } gynnwys o leiaf { $min } { $min ->
        [zero] gair
        [one] gair
        [two] air
        [few] gair
        [many] gair
       *[other] gair
    }.
error-max-words =
    Rhaid { builtin-to-field } fod yn { $max } { $max ->
        [zero] gair
        [one] gair
        [two] air
        [few] gair
        [many] gair
       *[other] gair
    } neu lai.
error-min-items = Rhaid { builtin-to-field } gynnwys o leiaf { $min } eitem.
error-max-items = Caiff { builtin-subject } gynnwys hyd at { $max } eitem.
error-unique-items = Rhaid { builtin-to-field } beidio â chynnwys yr un eitem fwy nag unwaith.
error-min-choices = Dewiswch o leiaf { $min } opsiwn{ builtin-for-field }.
error-max-choices = Dewiswch hyd at { $max } opsiwn{ builtin-for-field }.

## Number

error-min = Rhaid { builtin-to-value } fod yn { $min } neu fwy.
error-max = Rhaid { builtin-to-value } fod yn { $max } neu lai.
error-greater-than = Rhaid { builtin-to-value } fod dros { $min }.
error-less-than = Rhaid { builtin-to-value } fod o dan { $max }.
error-range = Rhaid { builtin-to-value } fod o { $min } i { $max }.
error-multiple-of = Rhaid { builtin-to-value } fod yn lluosrif o { $step }.
error-digits =
    { $fraction ->
        [0] Rhaid { builtin-to-field } fod yn rhif cyfan sy’n cynnwys { $integer } { $integer ->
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
error-greater-than-field = Rhaid { builtin-to-value } fod yn fwy na’r rhif yn y { builtin-other }.
error-less-than-field = Rhaid { builtin-to-value } fod yn llai na’r rhif yn y { builtin-other }.

## Date and time

error-min-date = Rhaid { builtin-to-date } fod yn { DATETIME($min, timeStyle: "auto") } neu’n hwyrach.
error-max-date = Rhaid { builtin-to-date } fod yn { DATETIME($max, timeStyle: "auto") } neu’n gynharach.
error-after = Rhaid { builtin-to-date } fod ar ôl { DATETIME($min, timeStyle: "auto") }.
error-before = Rhaid { builtin-to-date } fod cyn { DATETIME($max, timeStyle: "auto") }.
error-date-range = Rhaid { builtin-to-date } fod yn y cyfnod o { DATETIME($min, timeStyle: "auto") } i { DATETIME($max, timeStyle: "auto") }.
error-min-time = Rhaid { builtin-to-time } fod yn { DATETIME($min, timeStyle: "auto") } neu’n hwyrach.
error-max-time = Rhaid { builtin-to-time } fod yn { DATETIME($max, timeStyle: "auto") } neu’n gynharach.
error-past = Rhaid { builtin-to-date } fod yn y gorffennol.
error-future = Rhaid { builtin-to-date } fod yn y dyfodol.
error-min-age = Rhaid i chi fod yn { $min } oed neu’n hŷn.
error-leap-year = Rhaid { builtin-to-date } fod mewn blwyddyn naid.
error-after-field = Rhaid { builtin-to-date } fod ar ôl y dyddiad yn y { builtin-other }.
error-before-field = Rhaid { builtin-to-date } fod cyn y dyddiad yn y { builtin-other }.

## Text

error-alpha = Rhaid { builtin-to-field } gynnwys llythrennau yn unig.
error-alphanumeric = Rhaid { builtin-to-field } gynnwys llythrennau a digidau yn unig.
error-numeric = Rhaid { builtin-to-field } gynnwys digidau yn unig.
error-ascii = Rhaid { builtin-to-field } gynnwys y llythrennau A i Z heb acenion, digidau a symbolau cyffredin yn unig.
error-lowercase = Defnyddiwch lythrennau bach{ builtin-in-field }, nid priflythrennau.
error-uppercase = Defnyddiwch briflythrennau{ builtin-in-field }, nid llythrennau bach.
error-mixed-case = Rhaid { builtin-to-field } gynnwys priflythrennau a llythrennau bach.
error-no-spaces = Peidiwch â rhoi bylchau yn { builtin-subject }.
error-control-characters = Rhaid { builtin-to-field } beidio â chynnwys nodau anweledig.
error-contains = Rhaid { builtin-to-field } gynnwys y testun “{ $text }”.
error-not-contains = Rhaid { builtin-to-field } beidio â chynnwys y testun “{ $text }”.
error-starts-with = Rhaid { builtin-to-field } ddechrau gyda’r testun “{ $text }”.
error-ends-with = Rhaid { builtin-to-field } orffen gyda’r testun “{ $text }”.
error-pattern = Defnyddiwch y fformat cywir{ builtin-in-field }.

## Passwords

error-needs-lowercase = Rhaid { builtin-to-field } gynnwys llythyren fach.
error-needs-uppercase = Rhaid { builtin-to-field } gynnwys priflythyren.
error-needs-digit = Rhaid { builtin-to-field } gynnwys digid.
error-needs-symbol = Rhaid { builtin-to-field } gynnwys symbol, fel ! neu #.
error-weak-password = Mae’r cyfrinair hwn yn rhy hawdd ei ddyfalu. Dewiswch un hirach neu lai cyffredin.
error-breached-password = Mae’r cyfrinair hwn wedi’i ddatgelu mewn achos o ollwng data. Dewiswch un arall.

## Value

error-equal = Rhaid { builtin-to-value } fod yn “{ $expected }”.
error-not-equal = Ni chaiff { builtin-subject } fod yn “{ $forbidden }”.
error-one-of = Rhaid { builtin-to-value } fod yn un o’r canlynol: { LIST($options, type: "or") }.
error-not-one-of = Ni chaiff { builtin-subject } fod yn unrhyw un o’r canlynol: { LIST($options, type: "or") }.
error-choice = Dewiswch un o’r opsiynau sydd ar gael{ builtin-in-field }.
error-same-as = Rhaid { builtin-to-field } fod yr un fath â’r { builtin-other }.
error-different-from = Rhaid { builtin-to-field } fod yn wahanol i’r { builtin-other }.
error-taken = Mae’r hyn a roesoch{ builtin-in-field } eisoes yn cael ei ddefnyddio. Rhowch rywbeth arall.
error-invalid =
    { $has_label ->
        [true] Gwiriwch y { builtin-field }
       *[false] Gwiriwch yr hyn a roesoch
    } a rhowch gynnig arall arni.

## The request

error-bad-request = Nid oedd modd darllen y cais. Gwiriwch ef a rhowch gynnig arall arni.
error-unsupported-media-type = Anfonwyd y data mewn fformat nad yw’n cael ei gefnogi.
error-too-large = Mae’r hyn a anfonoch yn rhy fawr. Gwnewch ef yn llai a rhowch gynnig arall arni.
error-unauthorized = Mewngofnodwch i barhau.
error-wrong-credentials = Nid yw’r manylion mewngofnodi’n gywir. Gwiriwch nhw a rhowch gynnig arall arni.
error-forbidden = Nid oes gennych ganiatâd i wneud hyn.
error-not-found = Nid oedd modd dod o hyd i’r hyn rydych yn chwilio amdano.
error-conflict = Mae hyn yn gwrthdaro â gwybodaeth sydd eisoes wedi’i chadw. Gwiriwch y manylion a rhowch gynnig arall arni.
error-expired = Mae hwn wedi dod i ben ac nid oes modd ei ddefnyddio mwyach.
error-rate-limited =
    Gormod o ymgeisiau. Rhowch gynnig arall arni { $wait_unit ->
        [second] ymhen { $wait } eiliad
        [minute] ymhen { $wait } { $wait ->
            [zero] munud
            [one] munud
            [two] funud
            [few] munud
            [many] munud
           *[other] munud
        }
        [hour] ymhen { $wait } awr
       *[other] yn nes ymlaen
    }.
error-server-error = Aeth rhywbeth o’i le ar ein hochr ni. Rhowch gynnig arall arni yn nes ymlaen.

## Labels

field-name = Enw
field-first-name = Enw cyntaf
field-middle-name = Enw canol
field-last-name = Cyfenw
field-full-name = Enw llawn
field-display-name = Enw arddangos
field-nickname = Llysenw
field-username = Enw defnyddiwr
field-email = E-bost
field-confirm-email = Cadarnhau’r e-bost
field-password = Cyfrinair
field-current-password = Cyfrinair presennol
field-new-password = Cyfrinair newydd
field-confirm-password = Cadarnhau’r cyfrinair
field-phone = Ffôn
field-mobile-phone = Ffôn symudol
field-address = Cyfeiriad
field-address-line1 = Llinell cyfeiriad 1
field-address-line2 = Llinell cyfeiriad 2
field-billing-address = Cyfeiriad bilio
field-shipping-address = Cyfeiriad danfon
field-street = Stryd
field-house-number = Rhif y tŷ
field-apartment = Fflat
field-city = Tref neu ddinas
field-region = Rhanbarth
field-postal-code = Cod post
field-country = Gwlad
field-company = Cwmni
field-job-title = Teitl swydd
field-website = Gwefan
field-url = URL
field-language = Iaith
field-date-of-birth = Dyddiad geni
field-age = Oedran
field-start-date = Dyddiad dechrau
field-end-date = Dyddiad gorffen
field-date = Dyddiad
field-time = Amser
field-message = Neges
field-comment = Sylw
field-notes = Nodiadau
field-description = Disgrifiad
field-category = Categori
field-tags = Tagiau
field-quantity = Nifer
field-amount = Swm
field-price = Pris
field-currency = Arian cyfred
field-card-number = Rhif y cerdyn
field-cardholder-name = Enw deiliad y cerdyn
field-expiry-date = Dyddiad dod i ben
field-security-code = Cod diogelwch
field-iban = IBAN
field-vat-number = Rhif TAW
field-coupon-code = Cod cwpon
field-verification-code = Cod dilysu
field-api-key = Allwedd API
field-file = Ffeil
field-photo = Llun
