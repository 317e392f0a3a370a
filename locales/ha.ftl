### Hausa (ha), in Boko script. Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Verbs agree with the carrier noun “fili” (masculine), never with the label. The bare imperative and
### the impersonal “a” leave the reader's gender open. Dates use the medium style, which puts the day first.

## Shared words

builtin-this-field = Wannan filin
builtin-subject =
    { $has_label ->
        [true] Filin “{ $field }”
       *[false] Wannan filin
    }
builtin-object =
    { $has_label ->
        [true] filin “{ $field }”
       *[false] wannan filin
    }
builtin-in-field =
    { $has_label ->
        [true] {" "}a filin “{ $field }”
       *[false] {""}
    }
# Follows a noun such as “lambar”: the one that is in the field.
builtin-that-in-field =
    { $has_label ->
        [true] {" "}da ke filin “{ $field }”
       *[false] {""}
    }
builtin-other =
    { $has_other ->
        [true] filin “{ $other }”
       *[false] ɗayan filin
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = eh
builtin-false = aʼa
builtin-item = Abu na { $position } a cikin { $list }
builtin-position = Abu na { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] bayit { $size }
        [kilobyte] KB { $size }
       *[megabyte] MB { $size }
        [gigabyte] GB { $size }
        [terabyte] TB { $size }
    }

## Around the messages

builtin-problem-title = Wasu bayanan ba daidai ba ne
builtin-status-title =
    { $status ->
        [400] An kasa karanta buƙatar
        [401] Ana buƙatar shiga asusu
        [403] Babu izinin shiga
        [404] Ba a samu ba
        [409] Akwai saɓani da bayanan da aka adana
        [410] Yanzu babu shi
        [413] Buƙatar ta yi girma da yawa
        [415] Ba a karɓar wannan tsarin
        [429] Buƙatu sun yi yawa
        [500] An samu matsala daga ɓangarenmu
       *[other] An kasa kammala buƙatar
    }
builtin-summary-heading =
    Akwai { $count ->
        [one] matsala
       *[other] matsaloli
    } { $count } da za a gyara
builtin-submit = Aika

## Presence

error-required =
    { $is_question ->
        [true] Amsa tambayar “{ $field }”
       *[false] Cike { builtin-object }.
    }
error-required-true =
    Saka alama a { $has_label ->
        [true] akwatin “{ $field }”
       *[false] wannan akwatin
    } don ci gaba.
error-required-choice = Yi zaɓi{ builtin-in-field }.
error-required-with = Cike { builtin-object } tare da { builtin-other }.
error-required-any = Cike filin { LIST($fields, type: "or") }.
error-only-one = Cike ɗaya kawai daga cikin { LIST($fields) }.
error-empty = Kada a saka komai a { builtin-object }.
error-read-only = Ba za a iya canza { builtin-object } ba.
error-unknown-field = Cire { builtin-object }, domin ba a buƙatarsa a nan.

## Type

error-type =
    { $expected ->
        [string] Dole ne { builtin-object } ya ƙunshi rubutu.
        [number] Dole ne { builtin-object } ya ƙunshi lamba.
        [integer] Dole ne { builtin-object } ya ƙunshi cikakkiyar lamba.
        [boolean] Dole ne { builtin-object } ya kasance “eh” ko “aʼa”.
        [array] Dole ne { builtin-object } ya kasance jerin abubuwa.
        [object] Dole ne { builtin-object } ya kasance rukunin filaye.
        [null] Kada { builtin-object } ya ƙunshi komai.
       *[other] Dole ne { builtin-object } ya ƙunshi wani nauʼin bayani na daban.
    }
error-integer = Shigar da cikakkiyar lamba{ builtin-in-field }.
error-number = Shigar da lamba{ builtin-in-field }.
error-date = Shigar da ingantaccen kwanan wata{ builtin-in-field }.
error-datetime = Shigar da ingantaccen kwanan wata da lokaci{ builtin-in-field }.
error-time = Shigar da ingantaccen lokaci (awa da minti){ builtin-in-field }.

## Format

error-email = Shigar da adireshin imel kamar suna@example.com{ builtin-in-field }.
error-url = Shigar da adireshin yanar gizo kamar https://example.com{ builtin-in-field }.
error-phone = Shigar da ingantacciyar lambar waya{ builtin-in-field }.
error-ip = Shigar da ingantaccen adireshin IP{ builtin-in-field }.
error-uuid = Shigar da ingantaccen UUID{ builtin-in-field }.
error-credit-card = Shigar da ingantacciyar lambar kati{ builtin-in-field }.
error-country-code = Shigar da ingantaccen gajeren sunan ƙasa (kamar NG){ builtin-in-field }.
error-hex = Dole ne { builtin-object } ya ƙunshi lambobi daga 0 zuwa 9 da haruffa daga A zuwa F kawai.
error-base64 = Shigar da ingantaccen rubutun Base64{ builtin-in-field }.
error-iban = Shigar da ingantacciyar lambar IBAN{ builtin-in-field }.
error-postal-code = Shigar da ingantacciyar lambar gidan waya{ builtin-in-field }.
error-hostname = Shigar da sunan shafin yanar gizo kamar example.com{ builtin-in-field }.
error-slug = Dole ne { builtin-object } ya ƙunshi ƙananan haruffa daga a zuwa z, lambobi da karan ɗori (-) kawai.

## Files

error-required-file = Zaɓi fayil{ builtin-in-field }.
error-upload-failed = An kasa ɗora fayil ɗin{ builtin-that-in-field }. Sake gwadawa.
error-empty-file = Babu komai a cikin fayil ɗin{ builtin-that-in-field }. Zaɓi wani.
error-file-type = Dole ne fayil ɗin{ builtin-that-in-field } ya kasance a tsarin { LIST($types, type: "or") }.
error-min-file-size = Dole ne girman fayil ɗin{ builtin-that-in-field } ya kai aƙalla { builtin-file-size }.
error-max-file-size = Kada girman fayil ɗin{ builtin-that-in-field } ya wuce { builtin-file-size }.
error-max-files = Kada a zaɓi fiye da fayil { $max }{ builtin-in-field }.
error-min-image-size = Dole ne hoton{ builtin-that-in-field } ya kai aƙalla fiksel { $width } × { $height }.
error-max-image-size = Kada hoton{ builtin-that-in-field } ya wuce fiksel { $width } × { $height }.

## Length

error-minlength =
    Dole ne { builtin-object } ya ƙunshi aƙalla { $required_length ->
        [one] harafi
       *[other] haruffa
    } { $required_length }.
error-maxlength =
    Kada { builtin-object } ya wuce { $required_length ->
        [one] harafi
       *[other] haruffa
    } { $required_length }.
error-length =
    Dole ne { builtin-object } ya ƙunshi { $required_length ->
        [one] harafi
       *[other] haruffa
    } { $required_length } daidai.
error-length-range = Dole ne { builtin-object } ya ƙunshi haruffa daga { $min } zuwa { $max }.
error-min-words =
    Dole ne { builtin-object } ya ƙunshi aƙalla { $min ->
        [one] kalma
       *[other] kalmomi
    } { $min }.
error-max-words =
    Kada { builtin-object } ya wuce { $max ->
        [one] kalma
       *[other] kalmomi
    } { $max }.
error-min-items =
    Dole ne { builtin-object } ya ƙunshi aƙalla { $min ->
        [one] abu
       *[other] abubuwa
    } { $min }.
error-max-items =
    Kada { builtin-object } ya ƙunshi fiye da { $max ->
        [one] abu
       *[other] abubuwa
    } { $max }.
error-unique-items = Kada a maimaita abu ɗaya{ builtin-in-field }.
error-min-choices = Zaɓi aƙalla guda { $min }{ builtin-in-field }.
error-max-choices = Kada a zaɓi fiye da guda { $max }{ builtin-in-field }.

## Number

error-min = Shigar da lambar da ba ta gaza { $min } ba{ builtin-in-field }.
error-max = Shigar da lambar da ba ta wuce { $max } ba{ builtin-in-field }.
error-greater-than = Shigar da lambar da ta fi { $min }{ builtin-in-field }.
error-less-than = Shigar da lambar da ba ta kai { $max } ba{ builtin-in-field }.
error-range = Shigar da lamba daga { $min } zuwa { $max }{ builtin-in-field }.
error-multiple-of = Shigar da lambar da za a iya rabawa da { $step } ba tare da saura ba{ builtin-in-field }.
error-digits =
    { $fraction ->
        [0] Shigar da cikakkiyar lambar da yawan lambobinta bai wuce { $integer } ba{ builtin-in-field }.
       *[other] Kada yawan lambobi{ builtin-in-field } ya wuce { $integer } kafin ɗigo, ko { $fraction } bayan ɗigo.
    }
error-greater-than-field = Dole ne lambar{ builtin-that-in-field } ta fi wadda ke { builtin-other }.
error-less-than-field = Dole ne lambar{ builtin-that-in-field } ta kasance ƙasa da wadda ke { builtin-other }.

## Date and time

error-min-date = Shigar da { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } ko bayan haka{ builtin-in-field }.
error-max-date = Shigar da { DATETIME($max, dateStyle: "medium", timeStyle: "auto") } ko kafin haka{ builtin-in-field }.
error-after = Shigar da kwanan wata na bayan { DATETIME($min, dateStyle: "medium", timeStyle: "auto") }{ builtin-in-field }.
error-before = Shigar da kwanan wata na kafin { DATETIME($max, dateStyle: "medium", timeStyle: "auto") }{ builtin-in-field }.
error-date-range = Shigar da kwanan wata daga { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } zuwa { DATETIME($max, dateStyle: "medium", timeStyle: "auto") }{ builtin-in-field }.
error-min-time = Shigar da ƙarfe { DATETIME($min, timeStyle: "auto") } ko bayan haka{ builtin-in-field }.
error-max-time = Shigar da ƙarfe { DATETIME($max, timeStyle: "auto") } ko kafin haka{ builtin-in-field }.
error-past = Shigar da kwanan watan da ya wuce{ builtin-in-field }.
error-future = Shigar da kwanan wata mai zuwa{ builtin-in-field }.
error-min-age = Dole ne a kai aƙalla shekara { $min } da haihuwa.
error-leap-year = Dole ne shekarar{ builtin-that-in-field } ta kasance mai kwana 366.
error-after-field = Dole ne kwanan watan{ builtin-that-in-field } ya kasance bayan wanda ke { builtin-other }.
error-before-field = Dole ne kwanan watan{ builtin-that-in-field } ya kasance kafin wanda ke { builtin-other }.

## Text

error-alpha = Dole ne { builtin-object } ya ƙunshi haruffa kawai.
error-alphanumeric = Dole ne { builtin-object } ya ƙunshi haruffa da lambobi kawai.
error-numeric = Dole ne { builtin-object } ya ƙunshi lambobi kawai.
error-ascii = Dole ne { builtin-object } ya ƙunshi haruffa daga A zuwa Z (marasa ƙugiya ko alama), lambobi da alamomin da aka saba da su kawai.
error-lowercase = Rubuta da ƙananan haruffa{ builtin-in-field }.
error-uppercase = Rubuta da manyan haruffa{ builtin-in-field }.
error-mixed-case = Dole ne { builtin-object } ya ƙunshi manya da ƙananan haruffa.
error-no-spaces = Kada { builtin-object } ya ƙunshi tazara.
error-control-characters = Kada { builtin-object } ya ƙunshi haruffan da ba a iya gani.
error-contains = Dole ne { builtin-object } ya ƙunshi “{ $text }”.
error-not-contains = Kada { builtin-object } ya ƙunshi “{ $text }”.
error-starts-with = Dole ne { builtin-object } ya fara da “{ $text }”.
error-ends-with = Dole ne { builtin-object } ya ƙare da “{ $text }”.
error-pattern = Yi amfani da tsarin da ya dace{ builtin-in-field }.

## Passwords

error-needs-lowercase = Dole ne { builtin-object } ya ƙunshi aƙalla ƙaramin harafi ɗaya.
error-needs-uppercase = Dole ne { builtin-object } ya ƙunshi aƙalla babban harafi ɗaya.
error-needs-digit = Dole ne { builtin-object } ya ƙunshi aƙalla lamba ɗaya.
error-needs-symbol = Dole ne { builtin-object } ya ƙunshi aƙalla alama ɗaya, kamar ! ko #.
error-weak-password = Za a iya gano wannan kalmar sirrin cikin sauƙi. Zaɓi wadda ta fi tsayi ko wadda ba a saba da ita ba.
error-breached-password = An ga wannan kalmar sirrin a cikin bayanan da aka fallasa. Zaɓi wata daban.

## Value

error-equal = Dole ne { builtin-object } ya kasance “{ $expected }”.
error-not-equal = Kada { builtin-object } ya kasance “{ $forbidden }”.
error-one-of = Dole ne { builtin-object } ya kasance { LIST($options, type: "or") }.
error-not-one-of = Kada { builtin-object } ya kasance { LIST($options, type: "or") }.
error-choice = Zaɓi ɗaya daga cikin zaɓuɓɓukan da aka bayar{ builtin-in-field }.
error-same-as = Dole ne { builtin-object } ya yi daidai da { builtin-other }.
error-different-from = Dole ne { builtin-object } ya bambanta da { builtin-other }.
error-taken = An riga an yi amfani da abin da aka shigar{ builtin-in-field }. Shigar da wani daban.
error-invalid = Duba abin da aka shigar{ builtin-in-field }, sannan a sake gwadawa.

## The request

error-bad-request = An kasa karanta buƙatar. Duba ta, sannan a sake gwadawa.
error-unsupported-media-type = An aika bayanan a tsarin da ba a karɓa.
error-too-large = Abin da aka aika ya yi girma da yawa. Rage girmansa, sannan a sake gwadawa.
error-unauthorized = Shiga asusu don ci gaba.
error-wrong-credentials = Bayanan shiga ba daidai ba ne. Duba su, sannan a sake gwadawa.
error-forbidden = Babu izinin yin wannan.
error-not-found = Ba mu sami abin da ake nema ba.
error-conflict = Wannan ya saɓa da bayanan da aka riga aka adana. Duba shi, sannan a sake gwadawa.
error-expired = Waʼadin wannan ya ƙare, ba za a iya ƙara amfani da shi ba.
error-rate-limited =
    An gwada fiye da kima. Sake gwadawa { $wait_unit ->
        [second] bayan daƙiƙa { $wait }
        [minute] bayan minti { $wait }
        [hour] bayan awa { $wait }
       *[other] an jima
    }.
error-server-error = An samu matsala daga ɓangarenmu. Sake gwadawa an jima.

## Labels

field-name = Suna
field-first-name = Sunan farko
field-middle-name = Sunan tsakiya
field-last-name = Sunan mahaifi
field-full-name = Cikakken suna
field-display-name = Sunan da za a nuna
field-nickname = Laƙabi
field-username = Sunan mai amfani
field-email = Imel
field-confirm-email = Tabbatar da imel
field-password = Kalmar sirri
field-current-password = Kalmar sirri ta yanzu
field-new-password = Sabuwar kalmar sirri
field-confirm-password = Tabbatar da kalmar sirri
field-phone = Waya
field-mobile-phone = Wayar hannu
field-address = Adireshi
field-address-line1 = Layin adireshi na 1
field-address-line2 = Layin adireshi na 2
field-billing-address = Adireshin biyan kuɗi
field-shipping-address = Adireshin kai kaya
field-street = Titi
field-house-number = Lambar gida
field-apartment = Sashen gida
field-city = Birni
field-region = Yanki
field-postal-code = Lambar gidan waya
field-country = Ƙasa
field-company = Kamfani
field-job-title = Muƙami
field-website = Shafin yanar gizo
field-url = URL
field-language = Harshe
field-date-of-birth = Ranar haihuwa
field-age = Shekaru
field-start-date = Ranar farawa
field-end-date = Ranar gamawa
field-date = Kwanan wata
field-time = Lokaci
field-message = Saƙo
field-comment = Sharhi
field-notes = Ƙarin bayani
field-description = Bayani
field-category = Rukuni
field-tags = Alamomi
field-quantity = Adadi
field-amount = Adadin kuɗi
field-price = Farashi
field-currency = Nauʼin kuɗi
field-card-number = Lambar kati
field-cardholder-name = Sunan mai kati
field-expiry-date = Ranar ƙarewar waʼadi
field-security-code = Lambar tsaro
field-iban = IBAN
field-vat-number = Lambar VAT
field-coupon-code = Lambar rangwame
field-verification-code = Lambar tabbatarwa
field-api-key = Mabuɗin API
field-file = Fayil
field-photo = Hoto
