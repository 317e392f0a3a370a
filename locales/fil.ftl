### Filipino (fil). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label follows “patlang na”, so no linker depends on its sound. The plural categories choose the
### linker after a numeral: [other] (ending in 4, 6 or 9) takes “na”, and [one] takes nothing.
### “Address” and “digit” stay as the usual loanwords. Avoid “halaga”, which reads as price or worth.

## Shared words

builtin-this-field = Ang patlang na ito
builtin-subject =
    { $has_label ->
        [true] Ang patlang na “{ $field }”
       *[false] Ang patlang na ito
    }
builtin-object =
    { $has_label ->
        [true] patlang na “{ $field }”
       *[false] patlang na ito
    }

## Around the messages

builtin-problem-title = Hindi wasto ang ilan sa impormasyon
builtin-summary-heading =
    May { $count } { $count ->
        [one] problemang
       *[other] na problemang
    } kailangang ayusin
builtin-submit = Isumite

## Presence

error-required = Kailangang punan ang { builtin-object }.
error-required-true = Kailangang lagyan ng tsek ang { builtin-object }.
error-empty = Dapat iwanang blangko ang { builtin-object }.
error-read-only = Hindi maaaring baguhin ang { builtin-object }.
error-unknown-field = Alisin ang { builtin-object } dahil hindi ito inaasahan dito.

## Type

error-type =
    { $expected ->
        [string] Dapat ay teksto ang nasa { builtin-object }.
        [number] Dapat ay numero ang nasa { builtin-object }.
        [integer] Dapat ay buong numero ang nasa { builtin-object }.
        [boolean] Dapat ay “tama” o “mali” ang nasa { builtin-object }.
        [array] Dapat ay listahan ang nasa { builtin-object }.
        [object] Dapat ay pangkat ng mga patlang ang nasa { builtin-object }.
        [null] Dapat ay walang laman ang { builtin-object }.
       *[other] Dapat ay ibang uri ng datos ang nasa { builtin-object }.
    }
error-integer = Dapat ay buong numero ang nasa { builtin-object }.
error-number = Dapat ay numero ang nasa { builtin-object }.
error-date = Maglagay ng wastong petsa sa { builtin-object }.
error-datetime = Maglagay ng wastong petsa at oras sa { builtin-object }.

## Format

error-email = Maglagay ng wastong email address sa { builtin-object }.
error-url = Maglagay ng wastong web address sa { builtin-object }.
error-phone = Maglagay ng wastong numero ng telepono sa { builtin-object }.
error-ip = Maglagay ng wastong IP address sa { builtin-object }.
error-uuid = Maglagay ng wastong UUID sa { builtin-object }.
error-credit-card = Maglagay ng wastong numero ng kard sa { builtin-object }.
error-country-code = Maglagay ng wastong kodigo ng bansa sa { builtin-object }.
error-hex = Mga numerong 0 hanggang 9 at mga titik na A hanggang F lang ang maaaring ilagay sa { builtin-object }.
error-base64 = Maglagay ng wastong tekstong Base64 sa { builtin-object }.

## Length

error-minlength =
    Dapat ay hindi bababa sa { $required_length } { $required_length ->
        [one] karakter
       *[other] na karakter
    } ang nasa { builtin-object }.
error-maxlength =
    Dapat ay hindi lalampas sa { $required_length } { $required_length ->
        [one] karakter
       *[other] na karakter
    } ang nasa { builtin-object }.
error-length =
    Dapat ay eksaktong { $required_length } { $required_length ->
        [one] karakter
       *[other] na karakter
    } ang nasa { builtin-object }.
error-length-range =
    Dapat ay { $min } hanggang { $max } { $max ->
        [one] karakter
       *[other] na karakter
    } ang nasa { builtin-object }.
error-min-items =
    Dapat ay hindi bababa sa { $min } { $min ->
        [one] aytem
       *[other] na aytem
    } ang nasa { builtin-object }.
error-max-items =
    Dapat ay hindi lalampas sa { $max } { $max ->
        [one] aytem
       *[other] na aytem
    } ang nasa { builtin-object }.
error-unique-items = Hindi dapat maulit ang anumang aytem sa { builtin-object }.

## Number

error-min = Dapat ay hindi bababa sa { $min } ang nasa { builtin-object }.
error-max = Dapat ay hindi lalampas sa { $max } ang nasa { builtin-object }.
error-greater-than = Dapat ay mas mataas sa { $min } ang nasa { builtin-object }.
error-less-than = Dapat ay mas mababa sa { $max } ang nasa { builtin-object }.
error-range = Dapat ay mula { $min } hanggang { $max } ang nasa { builtin-object }.
error-multiple-of = Dapat ay eksaktong nahahati sa { $step } ang numero sa { builtin-object }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } ay dapat maglaman ng buong numero na hindi lalampas sa { $integer } { $integer ->
            [one] digit
           *[other] na digit
        }.
       *[other] { builtin-subject } ay hindi dapat lumampas sa { $integer } { $integer ->
            [one] digit
           *[other] na digit
        } bago ang tuldok-desimal at { $fraction } pagkatapos nito.
    }

## Date

error-min-date = Dapat ay { DATETIME($min) } o pagkatapos nito ang petsa sa { builtin-object }.
error-max-date = Dapat ay { DATETIME($max) } o mas maaga ang petsa sa { builtin-object }.
error-after = Dapat ay pagkatapos ng { DATETIME($min) } ang petsa sa { builtin-object }.
error-before = Dapat ay mas maaga sa { DATETIME($max) } ang petsa sa { builtin-object }.
error-date-range = Dapat ay mula { DATETIME($min) } hanggang { DATETIME($max) } ang petsa sa { builtin-object }.
error-past = Dapat ay nakalipas na ang petsa sa { builtin-object }.
error-future = Dapat ay nasa hinaharap ang petsa sa { builtin-object }.
error-leap-year = Dapat ay taong bisyesto ang taon sa { builtin-object }.
error-after-field = Dapat ay mas huli ang petsa sa { builtin-object } kaysa sa petsa sa patlang na “{ $other }”.
error-before-field = Dapat ay mas maaga ang petsa sa { builtin-object } kaysa sa petsa sa patlang na “{ $other }”.

## Text

error-alpha = Mga titik lang ang maaaring ilagay sa { builtin-object }.
error-alphanumeric = Mga titik at numero lang ang maaaring ilagay sa { builtin-object }.
error-numeric = Mga numero lang ang maaaring ilagay sa { builtin-object }.
error-ascii = Mga titik na A hanggang Z (walang tuldik), mga numero, at mga karaniwang simbolo lang ang maaaring ilagay sa { builtin-object }.
error-lowercase = Dapat ay maliliit ang lahat ng titik sa { builtin-object }.
error-uppercase = Dapat ay malalaki ang lahat ng titik sa { builtin-object }.
error-mixed-case = Dapat ay parehong may malaki at maliit na titik ang { builtin-object }.
error-control-characters = { builtin-subject } ay hindi dapat maglaman ng mga karakter na hindi nakikita.
error-contains = Dapat maglaman ng “{ $text }” ang { builtin-object }.
error-not-contains = Hindi dapat maglaman ng “{ $text }” ang { builtin-object }.
error-starts-with = Dapat magsimula sa “{ $text }” ang nasa { builtin-object }.
error-ends-with = Dapat magtapos sa “{ $text }” ang nasa { builtin-object }.
error-pattern = Dapat sumunod sa itinakdang pormat ang { builtin-object }.

## Value

error-equal = Dapat ay “{ $expected }” ang nasa { builtin-object }.
error-not-equal = Hindi maaaring “{ $forbidden }” ang nasa { builtin-object }.
error-one-of = Dapat ay { LIST($options, type: "or") } ang nasa { builtin-object }.
error-same-as =
    { $has_other ->
        [true] Dapat tumugma ang { builtin-object } sa patlang na “{ $other }”.
       *[false] Dapat tumugma ang { builtin-object } sa kaugnay na patlang.
    }
error-taken = Maglagay ng iba sa { builtin-object } dahil may gumagamit na ng inilagay mo.
error-invalid = Dapat ay wasto ang nasa { builtin-object }.
