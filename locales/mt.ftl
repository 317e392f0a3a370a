### Maltese (mt). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow the masculine noun "qasam" and dates follow "data", so no article depends on their sound.
### Counted nouns are plural in [two] and [few], singular after "-il" in [many], and singular in [other].
### In [one], "wieħed" or "waħda" follows the noun in place of the numeral, except in a range.

## Shared words

builtin-this-field = Dan il-qasam
builtin-subject =
    { $has_label ->
        [true] Il-qasam “{ $field }”
       *[false] Dan il-qasam
    }
builtin-value =
    { $has_label ->
        [true] Il-valur tal-qasam “{ $field }”
       *[false] Il-valur ta’ dan il-qasam
    }
builtin-in-field =
    { $has_label ->
        [true] fil-qasam “{ $field }”
       *[false] f’dan il-qasam
    }

## Around the messages

builtin-problem-title = Parti mill-informazzjoni mhijiex valida
builtin-summary-heading =
    { $count ->
        [one] Hemm problema waħda xi ssolvi
        [two] Hemm { $count } problemi xi ssolvi
        [few] Hemm { $count } problemi xi ssolvi
        [many] Hemm { $count }-il problema xi ssolvi
       *[other] Hemm { $count } problema xi ssolvi
    }
builtin-submit = Ibgħat

## Presence

error-required = { builtin-subject } irid jimtela.
error-required-true = { builtin-subject } irid ikun immarkat.
error-empty = { builtin-subject } irid jitħalla vojt.
error-read-only = { builtin-subject } ma jistax jinbidel.
error-unknown-field = { builtin-subject } mhuwiex mistenni hawn, għalhekk neħħih.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } irid ikun fih test.
        [number] { builtin-subject } irid ikun fih numru.
        [integer] { builtin-subject } irid ikun fih numru sħiħ.
        [boolean] { builtin-value } irid ikun veru jew falz.
        [array] { builtin-subject } irid ikun fih lista.
        [object] { builtin-subject } irid ikun fih grupp ta’ oqsma.
        [null] { builtin-subject } ma jista’ jkun fih ebda valur.
       *[other] { builtin-subject } irid ikun fih valur ta’ tip ieħor.
    }
error-integer = { builtin-subject } irid ikun fih numru sħiħ.
error-number = { builtin-subject } irid ikun fih numru.
error-date = { builtin-subject } irid ikun fih data valida.
error-datetime = { builtin-subject } irid ikun fih data u ħin validi.

## Format

error-email = { builtin-subject } irid ikun fih indirizz elettroniku validu.
error-url = { builtin-subject } irid ikun fih indirizz tal-web validu.
error-phone = { builtin-subject } irid ikun fih numru tat-telefown validu.
error-ip = { builtin-subject } irid ikun fih indirizz IP validu.
error-uuid = { builtin-subject } irid ikun fih UUID validu.
error-credit-card = { builtin-subject } irid ikun fih numru tal-kard validu.
error-country-code = { builtin-subject } irid ikun fih kodiċi tal-pajjiż validu.
error-hex = { builtin-subject } irid ikun fih biss ċifri minn 0 sa 9 u ittri minn A sa F.
error-base64 = { builtin-subject } irid ikun fih test Base64 validu.

## Length

error-minlength =
    { builtin-subject } irid ikun fih mill-inqas { $required_length ->
        [one] karattru wieħed
        [two] { $required_length } karattri
        [few] { $required_length } karattri
        [many] { $required_length }-il karattru
       *[other] { $required_length } karattru
    }.
error-maxlength =
    { builtin-subject } ma jistax ikun fih aktar minn { $required_length ->
        [one] karattru wieħed
        [two] { $required_length } karattri
        [few] { $required_length } karattri
        [many] { $required_length }-il karattru
       *[other] { $required_length } karattru
    }.
error-length =
    { builtin-subject } irid ikun fih eżattament { $required_length ->
        [one] karattru wieħed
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
error-min-items =
    { builtin-subject } irid ikun fih mill-inqas { $min ->
        [one] element wieħed
        [two] { $min } elementi
        [few] { $min } elementi
        [many] { $min }-il element
       *[other] { $min } element
    }.
error-max-items =
    { builtin-subject } ma jistax ikun fih aktar minn { $max ->
        [one] element wieħed
        [two] { $max } elementi
        [few] { $max } elementi
        [many] { $max }-il element
       *[other] { $max } element
    }.
error-unique-items = { builtin-subject } ma jistax ikun fih l-istess element aktar minn darba.

## Number

error-min = { builtin-value } irid ikun mill-inqas { $min }.
error-max = { builtin-value } ma jistax ikun akbar minn { $max }.
error-greater-than = { builtin-value } irid ikun akbar minn { $min }.
error-less-than = { builtin-value } irid ikun inqas minn { $max }.
error-range = { builtin-value } irid ikun bejn { $min } u { $max }.
error-multiple-of = { builtin-value } irid ikun multiplu tan-numru { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } irid ikun fih numru sħiħ b’mhux aktar minn { $integer ->
            [one] ċifra waħda
            [two] { $integer } ċifri
            [few] { $integer } ċifri
            [many] { $integer }-il ċifra
           *[other] { $integer } ċifra
        }.
       *[other] { builtin-subject } ma jistax ikun fih aktar minn { $integer ->
            [one] ċifra waħda
            [two] { $integer } ċifri
            [few] { $integer } ċifri
            [many] { $integer }-il ċifra
           *[other] { $integer } ċifra
        } qabel il-punt deċimali u { $fraction ->
            [one] ċifra waħda
            [two] { $fraction } ċifri
            [few] { $fraction } ċifri
            [many] { $fraction }-il ċifra
           *[other] { $fraction } ċifra
        } warajh.
    }

## Date

error-min-date = { builtin-subject } irid ikun fih id-data { DATETIME($min) } jew waħda warajha.
error-max-date = { builtin-subject } irid ikun fih id-data { DATETIME($max) } jew waħda qabilha.
error-after = { builtin-subject } irid ikun fih data li tiġi wara d-data { DATETIME($min) }.
error-before = { builtin-subject } irid ikun fih data li tiġi qabel id-data { DATETIME($max) }.
error-date-range = { builtin-subject } irid ikun fih data bejn id-dati { DATETIME($min) } u { DATETIME($max) }.
error-past = { builtin-subject } irid ikun fih data fil-passat.
error-future = { builtin-subject } irid ikun fih data fil-futur.
error-leap-year = { builtin-value } irid jaqa’ f’sena biżestili.
error-after-field = { builtin-subject } irid ikun fih data li tiġi wara dik tal-qasam “{ $other }”.
error-before-field = { builtin-subject } irid ikun fih data li tiġi qabel dik tal-qasam “{ $other }”.

## Text

error-alpha = { builtin-subject } irid ikun fih ittri biss.
error-alphanumeric = { builtin-subject } irid ikun fih ittri u ċifri biss.
error-numeric = { builtin-subject } irid ikun fih ċifri biss.
error-ascii = { builtin-subject } irid ikun fih biss ittri minn A sa Z (mingħajr aċċenti jew ċ, ġ, ħ, ż), ċifri u simboli komuni.
error-lowercase = { builtin-subject } irid jimtela b’ittri żgħar.
error-uppercase = { builtin-subject } irid jimtela b’ittri kbar.
error-mixed-case = { builtin-subject } irid ikun fih kemm ittri kbar kif ukoll ittri żgħar.
error-control-characters = { builtin-subject } ma jistax ikun fih karattri inviżibbli.
error-contains = { builtin-subject } irid ikun fih “{ $text }”.
error-not-contains = { builtin-subject } ma jistax ikun fih “{ $text }”.
error-starts-with = { builtin-value } irid jibda bit-test “{ $text }”.
error-ends-with = { builtin-value } irid jispiċċa bit-test “{ $text }”.
error-pattern = { builtin-value } irid ikun fil-format mistenni.

## Value

error-equal = { builtin-value } irid ikun “{ $expected }”.
error-not-equal = { builtin-value } ma jistax ikun “{ $forbidden }”.
# CLDR has no Maltese "or" list, so type "or" prints the English word. Only the narrow unit list
# joins with commas alone: the other styles add "u" (and).
error-one-of = { builtin-value } irid ikun wieħed minn dawn: { LIST($options, type: "unit", style: "narrow") }.
error-same-as =
    { $has_other ->
        [true] { builtin-value } irid jaqbel ma’ dak tal-qasam “{ $other }”.
       *[false] { builtin-value } irid jaqbel ma’ dak tal-qasam relatat.
    }
error-taken = Daħħal valur ieħor { builtin-in-field }, għax dan diġà qed jintuża.
error-invalid = { builtin-subject } irid ikun fih valur validu.
