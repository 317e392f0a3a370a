### Filipino (fil). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A quoted label follows “ang” or “sa”, so no linker depends on its sound. The plural categories choose the
### linker after a numeral: [other] (ending in 4, 6 or 9) takes “na”, and [one] takes nothing.

## Shared words

builtin-this-field = Ang field na ito
builtin-subject =
    { $has_label ->
        [true] Ang { builtin-object }
       *[false] Ang field na ito
    }
builtin-object =
    { $has_label ->
        [true] { $is_question ->
            [true] sagot sa “{ $field }”
           *[false] “{ $field }”
        }
       *[false] field na ito
    }
builtin-value =
    { $has_label ->
        [true] { builtin-object }
       *[false] numero
    }
builtin-date =
    { $has_label ->
        [true] { builtin-object }
       *[false] petsa
    }
builtin-time =
    { $has_label ->
        [true] { builtin-object }
       *[false] oras
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}sa “{ $field }”
       *[false] {""}
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”
       *[false] isa pang field
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = oo
builtin-false = hindi
builtin-item = Item { $position } sa { $list }
builtin-position = Item bilang { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] byte
           *[other] na byte
        }
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Hindi wasto ang ilan sa impormasyon
builtin-status-title =
    { $status ->
        [400] Hindi mabasa ang kahilingan
        [401] Kailangan mong mag-sign in
        [403] Wala kang access
        [404] Hindi nahanap
        [409] May salungatan sa kasalukuyang datos
        [410] Hindi na magagamit
        [413] Masyadong malaki ang kahilingan
        [415] Hindi sinusuportahan ang format
        [429] Masyadong maraming kahilingan
        [500] Nagkaproblema sa panig namin
       *[other] Hindi makumpleto ang kahilingan
    }
builtin-summary-heading =
    May { $count } { $count ->
        [one] problemang
       *[other] na problemang
    } kailangang ayusin
builtin-submit = Isumite

## Presence

error-required =
    { $is_question ->
        [true] Sagutin ang tanong na “{ $field }”
       *[false] Punan ang { builtin-object }.
    }
error-required-true =
    Lagyan ng tsek ang { $has_label ->
        [true] “{ $field }”
       *[false] kahong ito
    } para magpatuloy.
error-required-choice = Pumili ng opsyon{ builtin-for-field }.
error-required-with =
    Bukod sa { builtin-other }, punan din ang { $has_label ->
        [true] “{ $field }”
       *[false] field na ito
    }.
error-required-any = Punan ang { LIST($fields, type: "or") }.
error-only-one = Punan ang isa lang sa { LIST($fields) }.
error-empty = Dapat iwanang blangko ang { builtin-object }.
error-read-only = Hindi maaaring baguhin ang { builtin-object }.
error-unknown-field = Alisin ang { builtin-object } dahil hindi ito inaasahan dito.

## Type

error-type =
    { $expected ->
        [string] Dapat ay teksto ang { builtin-object }.
        [number] Dapat ay numero ang { builtin-object }.
        [integer] Dapat ay buong numero ang { builtin-object }.
        [boolean] Dapat ay “tama” o “mali” ang { builtin-object }.
        [array] Dapat ay listahan ang { builtin-object }.
        [object] Dapat ay pangkat ng mga field ang { builtin-object }.
        [null] Dapat ay walang laman ang { builtin-object }.
       *[other] Dapat ay ibang uri ng datos ang { builtin-object }.
    }
error-integer = Maglagay ng buong numero{ builtin-for-field }.
error-number = Maglagay ng numero{ builtin-for-field }.
error-date = Maglagay ng wastong petsa{ builtin-for-field }.
error-datetime = Maglagay ng wastong petsa at oras{ builtin-for-field }.
error-time = Maglagay ng wastong oras at minuto{ builtin-for-field }.

## Format

error-email =
    { $has_label ->
        [true] Dapat ay katulad ng pangalan@example.com ang { builtin-object }.
       *[false] Maglagay ng email address na tulad ng pangalan@example.com.
    }
error-url = Maglagay{ builtin-for-field } ng web address na tulad ng https://example.com.
error-phone = Maglagay ng wastong numero ng telepono{ builtin-for-field }.
error-ip = Maglagay ng wastong IP address{ builtin-for-field }.
error-uuid = Maglagay ng wastong UUID{ builtin-for-field }.
error-credit-card = Maglagay ng wastong numero ng card{ builtin-for-field }.
error-country-code = Maglagay ng wastong code ng bansa{ builtin-for-field }.
error-hex = Mga numerong 0 hanggang 9 at mga titik na A hanggang F lang ang maaaring ilagay sa { builtin-object }.
error-base64 = Maglagay ng wastong tekstong Base64{ builtin-for-field }.
error-iban = Maglagay ng wastong IBAN{ builtin-for-field }.
error-postal-code = Maglagay ng wastong postal code{ builtin-for-field }.
error-hostname = Maglagay{ builtin-for-field } ng domain name na tulad ng example.com.
error-slug = Maliliit na titik na a hanggang z, mga numero, at gitling lang ang maaaring ilagay sa { builtin-object }.

## Files

error-required-file = Pumili ng file{ builtin-for-field }.
error-upload-failed = Hindi na-upload ang file{ builtin-for-field }. Subukan ulit.
error-empty-file = Walang laman ang file{ builtin-for-field }. Pumili ng iba.
error-file-type = Dapat ay { LIST($types, type: "or") } ang format ng file{ builtin-for-field }.
error-min-file-size = Dapat ay hindi bababa sa { builtin-file-size } ang file{ builtin-for-field }.
error-max-file-size = Dapat ay hindi lalampas sa { builtin-file-size } ang file{ builtin-for-field }.
error-max-files =
    Pumili ng hanggang { $max } { $max ->
        [one] file
       *[other] na file
    } lang{ builtin-for-field }.
error-min-image-size = Dapat ay hindi bababa sa { $width } × { $height } pixel ang larawan{ builtin-for-field }.
error-max-image-size = Dapat ay hindi lalampas sa { $width } × { $height } pixel ang larawan{ builtin-for-field }.

## Length

error-minlength =
    Dapat ay hindi bababa sa { $required_length } { $required_length ->
        [one] character
       *[other] na character
    } ang { builtin-object }.
error-maxlength =
    Dapat ay hindi lalampas sa { $required_length } { $required_length ->
        [one] character
       *[other] na character
    } ang { builtin-object }.
error-length =
    Dapat ay eksaktong { $required_length } { $required_length ->
        [one] character
       *[other] na character
    } ang { builtin-object }.
error-length-range =
    Dapat ay { $min } hanggang { $max } { $max ->
        [one] character
       *[other] na character
    } ang { builtin-object }.
error-min-words =
    Dapat ay hindi bababa sa { $min } { $min ->
        [one] salita
       *[other] na salita
    } ang { builtin-object }.
error-max-words =
    Dapat ay hindi lalampas sa { $max } { $max ->
        [one] salita
       *[other] na salita
    } ang { builtin-object }.
error-min-items =
    Dapat ay may hindi bababa sa { $min } { $min ->
        [one] item
       *[other] na item
    } ang { builtin-object }.
error-max-items =
    Hanggang { $max } { $max ->
        [one] item
       *[other] na item
    } lang ang maaaring ilagay sa { builtin-object }.
error-unique-items = Hindi dapat maulit ang anumang item sa { builtin-object }.
error-min-choices =
    Pumili ng hindi bababa sa { $min } { $min ->
        [one] opsyon
       *[other] na opsyon
    }{ builtin-for-field }.
error-max-choices =
    Pumili ng hanggang { $max } { $max ->
        [one] opsyon
       *[other] na opsyon
    } lang{ builtin-for-field }.

## Number

error-min = Dapat ay hindi bababa sa { $min } ang { builtin-value }.
error-max = Dapat ay hindi lalampas sa { $max } ang { builtin-value }.
error-greater-than = Dapat ay mas mataas sa { $min } ang { builtin-value }.
error-less-than = Dapat ay mas mababa sa { $max } ang { builtin-value }.
error-range = Dapat ay mula { $min } hanggang { $max } ang { builtin-value }.
error-multiple-of = Dapat ay multiple ng { $step } ang { builtin-value }.
error-digits =
    { $fraction ->
        [0] Maglagay{ builtin-for-field } ng buong numero na hindi lalampas sa { $integer } { $integer ->
            [one] digit
           *[other] na digit
        }.
       *[other] { builtin-subject } ay hindi dapat lumampas sa { $integer } { $integer ->
            [one] digit
           *[other] na digit
        } bago ang decimal point at { $fraction } pagkatapos nito.
    }
error-greater-than-field = Dapat ay mas mataas ang { builtin-value } kaysa sa { builtin-other }.
error-less-than-field = Dapat ay mas mababa ang { builtin-value } kaysa sa { builtin-other }.

## Date and time

error-min-date = Dapat ay { DATETIME($min, timeStyle: "auto") } o pagkatapos nito ang { builtin-date }.
error-max-date = Dapat ay { DATETIME($max, timeStyle: "auto") } o mas maaga ang { builtin-date }.
error-after = Dapat ay pagkatapos ng { DATETIME($min, timeStyle: "auto") } ang { builtin-date }.
error-before = Dapat ay mas maaga sa { DATETIME($max, timeStyle: "auto") } ang { builtin-date }.
error-date-range = Dapat ay mula { DATETIME($min, timeStyle: "auto") } hanggang { DATETIME($max, timeStyle: "auto") } ang { builtin-date }.
error-min-time = Dapat ay { DATETIME($min, timeStyle: "auto") } o pagkatapos nito ang { builtin-time }.
error-max-time = Dapat ay { DATETIME($max, timeStyle: "auto") } o mas maaga ang { builtin-time }.
error-past = Dapat ay nakalipas na ang { builtin-date }.
error-future = Dapat ay nasa hinaharap ang { builtin-date }.
error-min-age =
    Dapat ay { $min } { $min ->
        [one] taong
       *[other] na taong
    } gulang ka na o mas matanda.
error-leap-year = Dapat ay nasa leap year ang { builtin-date }.
error-after-field = Dapat ay mas huli ang { builtin-date } kaysa sa { builtin-other }.
error-before-field = Dapat ay mas maaga ang { builtin-date } kaysa sa { builtin-other }.

## Text

error-alpha = Mga titik lang ang maaaring ilagay sa { builtin-object }.
error-alphanumeric = Mga titik at numero lang ang maaaring ilagay sa { builtin-object }.
error-numeric = Mga numero lang ang maaaring ilagay sa { builtin-object }.
error-ascii = Mga titik na A hanggang Z (walang tuldik), mga numero, at mga karaniwang simbolo lang ang maaaring ilagay sa { builtin-object }.
error-lowercase = Dapat ay maliliit ang lahat ng titik sa { builtin-object }.
error-uppercase = Dapat ay malalaki ang lahat ng titik sa { builtin-object }.
error-mixed-case = Dapat ay may malalaki at maliliit na titik ang { builtin-object }.
error-no-spaces = Dapat ay walang space ang { builtin-object }.
error-control-characters = Alisin ang mga hindi nakikitang character sa { builtin-object }.
error-contains = Dapat maglaman ng “{ $text }” ang { builtin-object }.
error-not-contains = Hindi dapat maglaman ng “{ $text }” ang { builtin-object }.
error-starts-with = Dapat magsimula sa “{ $text }” ang { builtin-object }.
error-ends-with = Dapat magtapos sa “{ $text }” ang { builtin-object }.
error-pattern = Gamitin ang tamang format{ builtin-for-field }.

## Passwords

error-needs-lowercase = Dapat ay may kahit isang maliit na titik ang { builtin-object }.
error-needs-uppercase = Dapat ay may kahit isang malaking titik ang { builtin-object }.
error-needs-digit = Dapat ay may kahit isang numero ang { builtin-object }.
error-needs-symbol = Dapat ay may kahit isang simbolo ang { builtin-object }, tulad ng ! o #.
error-weak-password = Napakadaling hulaan ng password na ito. Pumili ng mas mahaba o hindi gaanong karaniwan.
error-breached-password = Kasama ang password na ito sa mga datos na na-leak. Pumili ng iba.

## Value

error-equal = Dapat ay “{ $expected }” ang { builtin-object }.
error-not-equal = Hindi maaaring “{ $forbidden }” ang { builtin-object }.
error-one-of = Dapat ay { LIST($options, type: "or") } ang { builtin-object }.
error-not-one-of = Hindi maaaring { LIST($options, type: "or") } ang { builtin-object }.
error-choice = Pumili ng isa sa mga nakalistang opsyon{ builtin-for-field }.
error-same-as = Dapat ay magkapareho ang { builtin-object } at ang { builtin-other }.
error-different-from = Dapat ay magkaiba ang { builtin-object } at ang { builtin-other }.
error-taken = May gumagamit na ng inilagay mo{ builtin-for-field }. Maglagay ng iba.
error-invalid = Suriin ang inilagay mo{ builtin-for-field } at subukan ulit.

## The request

error-bad-request = Hindi mabasa ang kahilingan. Suriin ito at subukan ulit.
error-unsupported-media-type = Hindi sinusuportahan ang format ng ipinadalang datos.
error-too-large = Masyadong malaki ang ipinadala mo. Paliitin ito at subukan ulit.
error-unauthorized = Mag-sign in para magpatuloy.
error-wrong-credentials = Mali ang mga detalye sa pag-sign in. Suriin ang mga ito at subukan ulit.
error-forbidden = Wala kang pahintulot na gawin ito.
error-not-found = Hindi namin makita ang hinahanap mo.
error-conflict = Salungat ito sa impormasyong naka-save na. Suriin ito at subukan ulit.
error-expired = Nag-expire na ito at hindi na magagamit.
error-rate-limited =
    Masyado nang maraming pagsubok. Subukan ulit { $wait_unit ->
        [second] pagkalipas ng { $wait } { $wait ->
            [one] segundo
           *[other] na segundo
        }
        [minute] pagkalipas ng { $wait } { $wait ->
            [one] minuto
           *[other] na minuto
        }
        [hour] pagkalipas ng { $wait } { $wait ->
            [one] oras
           *[other] na oras
        }
       *[other] mamaya
    }.
error-server-error = Nagkaproblema sa panig namin. Subukan ulit mamaya.

## Labels

field-name = Pangalan
field-first-name = Pangalan
field-middle-name = Gitnang pangalan
field-last-name = Apelyido
field-full-name = Buong pangalan
field-display-name = Ipapakitang pangalan
field-nickname = Palayaw
field-username = Username
field-email = Email
field-confirm-email = Kumpirmasyon ng email
field-password = Password
field-current-password = Kasalukuyang password
field-new-password = Bagong password
field-confirm-password = Kumpirmasyon ng password
field-phone = Telepono
field-mobile-phone = Numero ng cellphone
field-address = Address
field-address-line1 = Linya 1 ng address
field-address-line2 = Linya 2 ng address
field-billing-address = Address sa pagsingil
field-shipping-address = Address na padadalhan
field-street = Kalye
field-house-number = Numero ng bahay
field-apartment = Apartment
field-city = Lungsod
field-region = Rehiyon
field-postal-code = Postal code
field-country = Bansa
field-company = Kompanya
field-job-title = Posisyon sa trabaho
field-website = Website
field-url = URL
field-language = Wika
field-date-of-birth = Petsa ng kapanganakan
field-age = Edad
field-start-date = Petsa ng pagsisimula
field-end-date = Petsa ng pagtatapos
field-date = Petsa
field-time = Oras
field-message = Mensahe
field-comment = Komento
field-notes = Mga tala
field-description = Paglalarawan
field-category = Kategorya
field-tags = Mga tag
field-quantity = Dami
field-amount = Halaga
field-price = Presyo
field-currency = Uri ng pera
field-card-number = Numero ng card
field-cardholder-name = Pangalan sa card
field-expiry-date = Petsa ng pag-expire
field-security-code = Code ng seguridad
field-iban = IBAN
field-vat-number = Numero ng VAT
field-coupon-code = Code ng kupon
field-verification-code = Code sa pag-verify
field-api-key = API key
field-file = File
field-photo = Litrato
