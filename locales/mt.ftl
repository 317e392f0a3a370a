### Maltese (mt). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow the masculine noun "qasam" and dates take no article, which would depend on their sound.
### CLDR has no Maltese "or" list, so choices follow a colon as a narrow unit list, which has only commas.

## Shared words

builtin-this-field = Dan il-qasam
builtin-subject =
    { $has_label ->
        [true] Il-qasam “{ $field }”
       *[false] Dan il-qasam
    }
builtin-value =
    { $has_label ->
        [true] Il-valur fil-qasam “{ $field }”
       *[false] Il-valur
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}fil-qasam “{ $field }”
       *[false] {""}
    }
builtin-object =
    { $has_label ->
        [true] l-qasam “{ $field }”
       *[false] dan il-qasam
    }
builtin-file = Il-fajl{ builtin-for-field }
builtin-other =
    { $has_other ->
        [true] fil-qasam “{ $other }”
       *[false] fil-qasam l-ieħor
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = iva
builtin-false = le
builtin-item = { $list } (element { $position })
builtin-position = Element { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size ->
            [one] { $size } byte
            [two] { $size } bytes
            [few] { $size } bytes
            [many] { $size }-il byte
           *[other] { $size } byte
        }
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Parti mill-informazzjoni mhijiex valida
builtin-status-title =
    { $status ->
        [400] It-talba ma setgħetx tinqara
        [401] Trid tidħol fil-kont
        [403] M’għandekx aċċess
        [404] Ma nstabx
        [409] Hemm kunflitt ma’ informazzjoni eżistenti
        [410] M’għadux disponibbli
        [413] It-talba kbira wisq
        [415] Il-format mhuwiex aċċettat
        [429] Wisq talbiet
        [500] Inqalgħet problema min-naħa tagħna
       *[other] It-talba ma setgħetx titlesta
    }
builtin-summary-heading =
    Hemm { $count ->
        [one] { $count } problema
        [two] { $count } problemi
        [few] { $count } problemi
        [many] { $count }-il problema
       *[other] { $count } problema
    } x’tirranġa
builtin-submit = Ibgħat

## Presence

error-required =
    { $is_question ->
        [true] Wieġeb il-mistoqsija “{ $field }”
       *[false] Imla { builtin-object }.
    }
error-required-true =
    Immarka { $has_label ->
        [true] “{ $field }”
       *[false] din il-kaxxa
    } biex tkompli.
error-required-choice = Agħmel għażla{ builtin-for-field }.
error-required-with =
    Minbarra { $has_other ->
        [true] l-qasam “{ $other }”
       *[false] l-qasam l-ieħor
    }, imla wkoll { $has_label ->
        [true] il-qasam “{ $field }”
       *[false] dan il-qasam
    }.
error-required-any = Imla mill-inqas wieħed minn dawn l-oqsma: { LIST($fields, type: "unit", style: "narrow") }.
error-only-one = Imla wieħed biss minn dawn l-oqsma: { LIST($fields) }.
error-empty = { builtin-subject } irid jitħalla vojt.
error-read-only = { builtin-subject } ma jistax jinbidel.
error-unknown-field = Neħħi { builtin-object }, għax mhuwiex mistenni hawn.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } irid ikun fih test.
        [number] { builtin-subject } irid ikun fih numru.
        [integer] { builtin-subject } irid ikun fih numru sħiħ.
        [boolean] { builtin-subject } irid ikun veru jew falz.
        [array] { builtin-subject } irid ikun fih lista.
        [object] { builtin-subject } irid ikun fih grupp ta’ oqsma.
        [null] { builtin-subject } ma jista’ jkun fih ebda valur.
       *[other] { builtin-subject } irid ikun fih valur ta’ tip ieħor.
    }
error-integer = Daħħal numru sħiħ{ builtin-for-field }.
error-number = Daħħal numru{ builtin-for-field }.
error-date = Daħħal data valida{ builtin-for-field }.
error-datetime = Daħħal data u ħin validi{ builtin-for-field }.
error-time = Daħħal ħin validu{ builtin-for-field }, bis-sigħat u l-minuti.

## Format

error-email =
    Daħħal { $has_label ->
        [true] indirizz
       *[false] indirizz elettroniku
    } bħal isem@example.com{ builtin-for-field }.
error-url = Daħħal indirizz tal-web bħal https://example.com{ builtin-for-field }.
error-phone = Daħħal numru tat-telefown validu{ builtin-for-field }.
error-ip = Daħħal indirizz IP validu{ builtin-for-field }.
error-uuid = Daħħal UUID validu{ builtin-for-field }.
error-credit-card = Daħħal numru tal-kard validu{ builtin-for-field }.
error-country-code = Daħħal kodiċi tal-pajjiż validu{ builtin-for-field }.
error-hex = { builtin-subject } irid ikun fih biss ċifri minn 0 sa 9 u ittri minn A sa F.
error-base64 = { builtin-subject } irid ikun fih test Base64 validu.
error-iban = Daħħal IBAN validu{ builtin-for-field }.
error-postal-code = Daħħal kodiċi postali validu{ builtin-for-field }.
error-hostname = Daħħal isem ta’ dominju bħal example.com{ builtin-for-field }.
error-slug = { builtin-subject } irid ikun fih biss ittri żgħar minn a sa z (mingħajr ċ, ġ, ħ, ż), ċifri u s-sing (-).

## Files

error-required-file = Agħżel fajl{ builtin-for-field }.
error-upload-failed = { builtin-file } ma setax jittella’. Erġa’ pprova.
error-empty-file = { builtin-file } huwa vojt. Agħżel ieħor.
error-file-type = { builtin-file } irid ikun f’wieħed minn dawn il-formati: { LIST($types, type: "unit", style: "narrow") }.
error-min-file-size = { builtin-file } irid ikun mill-inqas { builtin-file-size }.
error-max-file-size = { builtin-file } ma jistax ikun akbar minn { builtin-file-size }.
error-max-files =
    Agħżel mhux aktar minn { $max ->
        [one] { $max } fajl
        [two] { $max } fajls
        [few] { $max } fajls
        [many] { $max }-il fajl
       *[other] { $max } fajl
    }{ builtin-for-field }.
error-min-image-size = L-istampa{ builtin-for-field } trid tkun mill-inqas { $width } × { $height } pixel.
error-max-image-size = L-istampa{ builtin-for-field } ma tistax tkun akbar minn { $width } × { $height } pixel.

## Length

error-minlength =
    { builtin-subject } irid ikun fih mill-inqas { $required_length ->
        [one] { $required_length } karattru
        [two] { $required_length } karattri
        [few] { $required_length } karattri
        [many] { $required_length }-il karattru
       *[other] { $required_length } karattru
    }.
error-maxlength =
    { builtin-subject } ma jistax ikun fih aktar minn { $required_length ->
        [one] { $required_length } karattru
        [two] { $required_length } karattri
        [few] { $required_length } karattri
        [many] { $required_length }-il karattru
       *[other] { $required_length } karattru
    }.
error-length =
    { builtin-subject } irid ikun fih eżattament { $required_length ->
        [one] { $required_length } karattru
        [two] { $required_length } karattri
        [few] { $required_length } karattri
        [many] { $required_length }-il karattru
       *[other] { $required_length } karattru
    }.
error-length-range =
    { builtin-subject } irid ikun fih minn { $min } sa { $max ->
        [one] { $max } karattru
        [two] { $max } karattri
        [few] { $max } karattri
        [many] { $max }-il karattru
       *[other] { $max } karattru
    }.
error-min-words =
    { builtin-subject } irid ikun fih mill-inqas { $min ->
        [one] { $min } kelma
        [two] { $min } kelmiet
        [few] { $min } kelmiet
        [many] { $min }-il kelma
       *[other] { $min } kelma
    }.
error-max-words =
    { builtin-subject } ma jistax ikun fih aktar minn { $max ->
        [one] { $max } kelma
        [two] { $max } kelmiet
        [few] { $max } kelmiet
        [many] { $max }-il kelma
       *[other] { $max } kelma
    }.
error-min-items =
    { builtin-subject } irid ikun fih mill-inqas { $min ->
        [one] { $min } element
        [two] { $min } elementi
        [few] { $min } elementi
        [many] { $min }-il element
       *[other] { $min } element
    }.
error-max-items =
    { builtin-subject } ma jistax ikun fih aktar minn { $max ->
        [one] { $max } element
        [two] { $max } elementi
        [few] { $max } elementi
        [many] { $max }-il element
       *[other] { $max } element
    }.
error-unique-items = { builtin-subject } ma jistax ikun fih l-istess element aktar minn darba.
error-min-choices =
    Immarka mill-inqas { $min ->
        [one] { $min } għażla
        [two] { $min } għażliet
        [few] { $min } għażliet
        [many] { $min }-il għażla
       *[other] { $min } għażla
    }{ builtin-for-field }.
error-max-choices =
    Immarka mhux aktar minn { $max ->
        [one] { $max } għażla
        [two] { $max } għażliet
        [few] { $max } għażliet
        [many] { $max }-il għażla
       *[other] { $max } għażla
    }{ builtin-for-field }.

## Number

error-min = { builtin-value } irid ikun mill-inqas { $min }.
error-max = { builtin-value } ma jistax ikun aktar minn { $max }.
error-greater-than = { builtin-value } irid ikun aktar minn { $min }.
error-less-than = { builtin-value } irid ikun inqas minn { $max }.
error-range = { builtin-value } irid ikun bejn { $min } u { $max }.
error-multiple-of = { builtin-value } irid ikun multiplu ta’ { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } irid ikun fih numru sħiħ b’mhux aktar minn { $integer ->
            [one] { $integer } ċifra
            [two] { $integer } ċifri
            [few] { $integer } ċifri
            [many] { $integer }-il ċifra
           *[other] { $integer } ċifra
        }.
       *[other] { builtin-subject } ma jistax ikun fih aktar minn { $integer ->
            [one] { $integer } ċifra
            [two] { $integer } ċifri
            [few] { $integer } ċifri
            [many] { $integer }-il ċifra
           *[other] { $integer } ċifra
        } qabel il-punt deċimali u { $fraction ->
            [one] { $fraction } ċifra
            [two] { $fraction } ċifri
            [few] { $fraction } ċifri
            [many] { $fraction }-il ċifra
           *[other] { $fraction } ċifra
        } warajh.
    }
error-greater-than-field = { builtin-value } irid ikun akbar minn dak { builtin-other }.
error-less-than-field = { builtin-value } irid ikun inqas minn dak { builtin-other }.

## Date and time

error-min-date = Id-data{ builtin-for-field } trid tkun { DATETIME($min, timeStyle: "auto") } jew aktar tard.
error-max-date = Id-data{ builtin-for-field } trid tkun { DATETIME($max, timeStyle: "auto") } jew aktar kmieni.
error-after = Id-data{ builtin-for-field } trid tkun aktar tard minn { DATETIME($min, timeStyle: "auto") }.
error-before = Id-data{ builtin-for-field } trid tkun aktar kmieni minn { DATETIME($max, timeStyle: "auto") }.
error-date-range = Id-data{ builtin-for-field } trid tkun bejn { DATETIME($min, timeStyle: "auto") } u { DATETIME($max, timeStyle: "auto") }.
error-min-time = Il-ħin{ builtin-for-field } irid ikun { DATETIME($min, timeStyle: "auto") } jew aktar tard.
error-max-time = Il-ħin{ builtin-for-field } irid ikun { DATETIME($max, timeStyle: "auto") } jew aktar kmieni.
error-past = Daħħal data fil-passat{ builtin-for-field }.
error-future = Daħħal data fil-futur{ builtin-for-field }.
error-min-age =
    Irid ikollok mill-inqas { $min ->
        [one] { $min } sena
        [two] { $min } snin
        [few] { $min } snin
        [many] { $min }-il sena
       *[other] { $min } sena
    }.
error-leap-year = Is-sena{ builtin-for-field } trid tkun biżestili.
error-after-field = Id-data{ builtin-for-field } trid tiġi wara dik { builtin-other }.
error-before-field = Id-data{ builtin-for-field } trid tiġi qabel dik { builtin-other }.

## Text

error-alpha = { builtin-subject } irid ikun fih ittri biss.
error-alphanumeric = { builtin-subject } irid ikun fih ittri u ċifri biss.
error-numeric = { builtin-subject } irid ikun fih ċifri biss.
error-ascii = { builtin-subject } irid ikun fih biss ittri minn A sa Z (mingħajr aċċenti jew ċ, ġ, ħ, ż), ċifri u simboli komuni.
error-lowercase = Imla { builtin-object } b’ittri żgħar.
error-uppercase = Imla { builtin-object } b’ittri kbar.
error-mixed-case = { builtin-subject } irid ikun fih kemm ittri kbar kif ukoll ittri żgħar.
error-no-spaces = { builtin-subject } ma jistax ikun fih spazji.
error-control-characters = { builtin-subject } ma jistax ikun fih karattri inviżibbli.
error-contains = { builtin-subject } irid ikun fih “{ $text }”.
error-not-contains = { builtin-subject } ma jistax ikun fih “{ $text }”.
error-starts-with = { builtin-subject } irid jibda bit-test “{ $text }”.
error-ends-with = { builtin-subject } irid jispiċċa bit-test “{ $text }”.
error-pattern = Uża l-format it-tajjeb{ builtin-for-field }.

## Passwords

error-needs-lowercase = { builtin-subject } irid ikun fih mill-inqas ittra żgħira waħda.
error-needs-uppercase = { builtin-subject } irid ikun fih mill-inqas ittra kbira waħda.
error-needs-digit = { builtin-subject } irid ikun fih mill-inqas ċifra waħda.
error-needs-symbol = { builtin-subject } irid ikun fih mill-inqas simbolu wieħed, bħal ! jew #.
error-weak-password = Din il-password faċli wisq biex tinqata’. Agħżel waħda itwal jew inqas komuni.
error-breached-password = Din il-password inkixfet f’każ ta’ ksur tad-data. Agħżel oħra.

## Value

error-equal = { builtin-value } irid ikun “{ $expected }”.
error-not-equal = { builtin-value } ma jistax ikun “{ $forbidden }”.
error-one-of = { builtin-value } irid ikun wieħed minn dawn: { LIST($options, type: "unit", style: "narrow") }.
error-not-one-of = { builtin-value } ma jista’ jkun ebda wieħed minn dawn: { LIST($options, type: "unit", style: "narrow") }.
error-choice = Agħżel waħda mill-għażliet disponibbli{ builtin-for-field }.
error-same-as =
    { builtin-subject } irid jaqbel { $has_other ->
        [true] mal-qasam “{ $other }”
       *[false] mal-qasam l-ieħor
    }.
error-different-from =
    { builtin-subject } irid ikun differenti { $has_other ->
        [true] mill-qasam “{ $other }”
       *[false] mill-qasam l-ieħor
    }.
error-taken = Dak li daħħalt{ builtin-for-field } diġà qed jintuża. Daħħal xi ħaġa oħra.
error-invalid =
    Iċċekkja { $has_label ->
        [true] { builtin-object }
       *[false] dak li daħħalt
    } u erġa’ pprova.

## The request

error-bad-request = It-talba ma setgħetx tinqara. Iċċekkjaha u erġa’ pprova.
error-unsupported-media-type = L-informazzjoni ntbagħtet f’format li mhuwiex aċċettat.
error-too-large = Dak li bgħatt huwa kbir wisq. Ċekknu u erġa’ pprova.
error-unauthorized = Idħol fil-kont biex tkompli.
error-wrong-credentials = Id-dettalji tad-dħul mhumiex korretti. Iċċekkjahom u erġa’ pprova.
error-forbidden = M’għandekx permess tagħmel dan.
error-not-found = Ma stajniex insibu dak li qed tfittex.
error-conflict = Dan ma jaqbilx ma’ informazzjoni li diġà hija ssejvjata. Iċċekkjah u erġa’ pprova.
error-expired = Dan skada u ma jistax jintuża aktar.
error-rate-limited =
    Saru wisq tentattivi. Erġa’ pprova { $wait_unit ->
        [second] wara { $wait ->
            [one] { $wait } sekonda
            [two] { $wait } sekondi
            [few] { $wait } sekondi
            [many] { $wait }-il sekonda
           *[other] { $wait } sekonda
        }
        [minute] wara { $wait ->
            [one] { $wait } minuta
            [two] { $wait } minuti
            [few] { $wait } minuti
            [many] { $wait }-il minuta
           *[other] { $wait } minuta
        }
        [hour] wara { $wait ->
            [one] { $wait } siegħa
            [two] { $wait } sigħat
            [few] { $wait } sigħat
            [many] { $wait }-il siegħa
           *[other] { $wait } siegħa
        }
       *[other] aktar tard
    }.
error-server-error = Inqalgħet problema min-naħa tagħna. Erġa’ pprova aktar tard.

## Labels

field-name = Isem
field-first-name = Isem
field-middle-name = It-tieni isem
field-last-name = Kunjom
field-full-name = Isem u kunjom
field-display-name = Isem li jintwera
field-nickname = Laqam
field-username = Isem tal-utent
field-email = Indirizz elettroniku
field-confirm-email = Konferma tal-indirizz elettroniku
field-password = Password
field-current-password = Password attwali
field-new-password = Password ġdida
field-confirm-password = Konferma tal-password
field-phone = Telefown
field-mobile-phone = Mowbajl
field-address = Indirizz
field-address-line1 = Linja 1 tal-indirizz
field-address-line2 = Linja 2 tal-indirizz
field-billing-address = Indirizz tal-fatturazzjoni
field-shipping-address = Indirizz tal-kunsinna
field-street = Triq
field-house-number = Numru tad-dar
field-apartment = Appartament
field-city = Belt
field-region = Reġjun
field-postal-code = Kodiċi postali
field-country = Pajjiż
field-company = Kumpanija
field-job-title = Kariga
field-website = Sit web
field-url = URL
field-language = Lingwa
field-date-of-birth = Data tat-twelid
field-age = Età
field-start-date = Data tal-bidu
field-end-date = Data tat-tmiem
field-date = Data
field-time = Ħin
field-message = Messaġġ
field-comment = Kumment
field-notes = Noti
field-description = Deskrizzjoni
field-category = Kategorija
field-tags = Tikketti
field-quantity = Kwantità
field-amount = Ammont
field-price = Prezz
field-currency = Munita
field-card-number = Numru tal-kard
field-cardholder-name = Isem fuq il-kard
field-expiry-date = Data tal-iskadenza
field-security-code = Kodiċi tas-sigurtà
field-iban = IBAN
field-vat-number = Numru tal-VAT
field-coupon-code = Kodiċi tal-kupun
field-verification-code = Kodiċi ta’ verifika
field-api-key = Ċavetta tal-API
field-file = Fajl
field-photo = Ritratt

## Shared words that only apps’ messages refer to

builtin-in-field =
    { $has_label ->
        [true] fil-qasam “{ $field }”
       *[false] f’dan il-qasam
    }
