### Somali (so). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Verbs agree with a carrier noun such as “goob” (feminine), and the label takes no article. Masculine
### nouns do not change after a numeral; “daqiiqad” and “saacad” take “-ood”.

## Shared words

builtin-this-field = Goobtan
builtin-subject =
    { $has_label ->
        [true] Goobta “{ $field }”
       *[false] Goobtani
    }
builtin-object =
    { $has_label ->
        [true] goobta “{ $field }”
       *[false] goobtan
    }
# The object, where it opens the sentence.
builtin-topic =
    { $has_label ->
        [true] Goobta “{ $field }”
       *[false] Goobtan
    }
# Starts an instruction.
builtin-enter =
    { $has_label ->
        [true] Goobta “{ $field }” geli
       *[false] Geli
    }
builtin-choose =
    { $has_label ->
        [true] Goobta “{ $field }” ka dooro
       *[false] Dooro
    }
# Follows a noun such as “faylka”.
builtin-of-field =
    { $has_label ->
        [true] {" "}goobta “{ $field }”
       *[false] {""}
    }
builtin-other =
    { $has_other ->
        [true] goobta “{ $other }”
       *[false] goobta kale
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = haa
builtin-false = maya
builtin-item = Shayga { $position } ee { $list }
builtin-position = Shayga { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } bayt
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Macluumaadka qaarkood sax ma aha
builtin-status-title =
    { $status ->
        [400] Codsiga waa la akhrin waayay
        [401] Waa inaad akoonkaaga gashaa
        [403] Ma haysatid oggolaansho
        [404] Lama helin
        [409] Waxay ka hor imanaysaa xog horay u jirtay
        [410] Hadda lama heli karo
        [413] Codsigu aad buu u weyn yahay
        [415] Qaabkan lama aqbalo
        [429] Codsiyo aad u badan
        [500] Cilad ayaa dhankayaga ka dhacday
       *[other] Codsiga waa la dhammaystiri waayay
    }
builtin-summary-heading = Waxaa jira { $count } khalad oo u baahan in la saxo
builtin-submit = Gudbi

## Presence

error-required =
    { $is_question ->
        [true] Ka jawaab su’aasha “{ $field }”
       *[false] Buuxi { builtin-object }.
    }
error-required-true =
    Calaamadee { $has_label ->
        [true] “{ $field }”
       *[false] sanduuqan
    } si aad u sii wadato.
error-required-choice = { builtin-choose } hal ikhtiyaar.
error-required-with = Haddii aad buuxiso { builtin-other }, sidoo kale buuxi { builtin-object }.
error-required-any = Buuxi { LIST($fields, type: "or") }.
error-only-one = Buuxi mid keliya oo ka mid ah { LIST($fields) }.
error-empty = { builtin-topic } waxba ha ku qorin.
error-read-only = { builtin-topic } lama beddeli karo.
error-unknown-field = Ka saar { builtin-object }, waayo halkan lagama filayo.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } waa inay noqotaa qoraal.
        [number] { builtin-subject } waa inay noqotaa tiro.
        [integer] { builtin-subject } waa inay noqotaa tiro aan jajab lahayn.
        [boolean] { builtin-subject } waa inay noqotaa “haa” ama “maya”.
        [array] { builtin-subject } waa inay noqotaa liis.
        [object] { builtin-subject } waa inay noqotaa koox goobo ah.
        [null] { builtin-subject } waa inay bannaanaataa.
       *[other] { builtin-subject } waa inay noqotaa nooc kale oo xog ah.
    }
error-integer = { builtin-enter } tiro aan jajab lahayn.
error-number = { builtin-enter } tiro.
error-date = { builtin-enter } taariikh sax ah.
error-datetime = { builtin-enter } taariikh iyo waqti sax ah.
error-time = { builtin-enter } waqti sax ah (saacad iyo daqiiqad).

## Format

error-email = { builtin-enter } cinwaan iimayl sida magac@example.com.
error-url = { builtin-enter } cinwaan mareeg sida https://example.com.
error-phone = { builtin-enter } lambar telefoon oo sax ah.
error-ip = { builtin-enter } cinwaan IP oo sax ah.
error-uuid = { builtin-enter } UUID sax ah.
error-credit-card = { builtin-enter } lambar kaar oo sax ah.
error-country-code = { builtin-enter } koodh dal oo sax ah, sida SO.
error-hex = { builtin-subject } waa inay ka koobnaataa lambarrada 0 ilaa 9 iyo xarfaha A ilaa F oo keliya.
error-base64 = { builtin-enter } qoraal Base64 oo sax ah.
error-iban = { builtin-enter } IBAN sax ah.
error-postal-code = { builtin-enter } koodh boosto oo sax ah.
error-hostname = { builtin-enter } magac domayn sida example.com.
error-slug = { builtin-subject } waa inay ka koobnaataa xarfaha yaryar ee a ilaa z, lambarro iyo jiitimo (-) oo keliya.

## Files

error-required-file =
    { $has_label ->
        [true] Goobta “{ $field }” u dooro fayl.
       *[false] Dooro fayl.
    }
error-upload-failed = Faylka{ builtin-of-field } waa la soo gelin waayay. Mar kale isku day.
error-empty-file = Faylka{ builtin-of-field } waxba kuma jiraan. Dooro mid kale.
error-file-type = Nooca faylka{ builtin-of-field } waa inuu noqdaa { LIST($types, type: "or") }.
error-min-file-size = Cabbirka faylka{ builtin-of-field } waa inuu noqdaa ugu yaraan { builtin-file-size }.
error-max-file-size = Cabbirka faylka{ builtin-of-field } waa inuusan ka badnaan { builtin-file-size }.
error-max-files =
    { $has_label ->
        [true] Goobta “{ $field }” u dooro
       *[false] Dooro
    } ugu badnaan { $max } fayl.
error-min-image-size = Cabbirka sawirka{ builtin-of-field } waa inuu noqdaa ugu yaraan { $width } × { $height } biksel.
error-max-image-size = Cabbirka sawirka{ builtin-of-field } waa inuusan ka badnaan { $width } × { $height } biksel.

## Length

error-minlength = { builtin-subject } waa inay ka koobnaataa ugu yaraan { $required_length } xaraf.
error-maxlength = { builtin-subject } waa inaysan ka badnaan { $required_length } xaraf.
error-length = { builtin-subject } waa inay ka koobnaataa { $required_length } xaraf oo aan ka yarayn kana badnayn.
error-length-range = { builtin-subject } waa inay ka koobnaataa { $min } ilaa { $max } xaraf.
error-min-words = { builtin-subject } waa inay ka koobnaataa ugu yaraan { $min } eray.
error-max-words = { builtin-subject } waa inaysan ka badnaan { $max } eray.
error-min-items = { builtin-subject } waa inay ka koobnaataa ugu yaraan { $min } shay.
error-max-items = { builtin-subject } waa inaysan ka badnaan { $max } shay.
error-unique-items = { builtin-topic } isla shayga laba jeer ha gelin.
error-min-choices = { builtin-choose } ugu yaraan { $min } ikhtiyaar.
error-max-choices = { builtin-choose } ugu badnaan { $max } ikhtiyaar.

## Number

error-min = { builtin-enter } tiro aan ka yarayn { $min }.
error-max = { builtin-enter } tiro aan ka badnayn { $max }.
error-greater-than = { builtin-enter } tiro ka badan { $min }.
error-less-than = { builtin-enter } tiro ka yar { $max }.
error-range = { builtin-enter } tiro u dhexaysa { $min } ilaa { $max }.
error-multiple-of = { builtin-enter } tiro u qaybsanta { $step } haraa la’aan.
error-digits =
    { $fraction ->
        [0] { builtin-enter } tiro aan jajab lahayn oo aan ka badnayn { $integer } god.
       *[other] { builtin-enter } ugu badnaan { $integer } god barta jajabka ka hor iyo { $fraction } god ka dib.
    }
error-greater-than-field = { builtin-enter } tiro ka badan tan { builtin-other }.
error-less-than-field = { builtin-enter } tiro ka yar tan { builtin-other }.

## Date and time

error-min-date = { builtin-enter } { DATETIME($min, timeStyle: "auto") } ama taariikh ka dambaysa.
error-max-date = { builtin-enter } { DATETIME($max, timeStyle: "auto") } ama taariikh ka horraysa.
error-after = { builtin-enter } taariikh ka dambaysa { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } taariikh ka horraysa { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } taariikh u dhexaysa { DATETIME($min, timeStyle: "auto") } ilaa { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } { DATETIME($min, timeStyle: "auto") } ama waqti ka dambeeya.
error-max-time = { builtin-enter } { DATETIME($max, timeStyle: "auto") } ama waqti ka horreeya.
error-past = { builtin-enter } taariikh la soo dhaafay.
error-future = { builtin-enter } taariikh mustaqbalka ah.
error-min-age = Waa inaad ahaataa ugu yaraan { $min } jir.
error-leap-year = Sannadka { builtin-object } waa inuu noqdaa mid leh 366 maalmood.
error-after-field = { builtin-enter } taariikh ka dambaysa tan { builtin-other }.
error-before-field = { builtin-enter } taariikh ka horraysa tan { builtin-other }.

## Text

error-alpha = { builtin-subject } waa inay ka koobnaataa xarfo keliya.
error-alphanumeric = { builtin-subject } waa inay ka koobnaataa xarfo iyo lambarro keliya.
error-numeric = { builtin-subject } waa inay ka koobnaataa lambarro keliya.
error-ascii = { builtin-subject } waa inay ka koobnaataa xarfaha A ilaa Z ee aan calaamad lahayn, lambarro iyo astaamaha caadiga ah oo keliya.
error-lowercase = { builtin-topic } ku qor xarfo yaryar.
error-uppercase = { builtin-topic } ku qor xarfo waaweyn.
error-mixed-case = { builtin-subject } waa inay lahaataa xarfo waaweyn iyo kuwo yaryar labadaba.
error-no-spaces = { builtin-subject } waa inaysan lahaan meelo bannaan.
error-control-characters = { builtin-subject } waa inaysan lahaan xarfo aan muuqan.
error-contains = Waa in “{ $text }” lagu daraa { builtin-object }.
error-not-contains = Waa in aan “{ $text }” lagu darin { builtin-object }.
error-starts-with = { builtin-subject } waa inay ku bilaabataa “{ $text }”.
error-ends-with = { builtin-subject } waa inay ku dhammaataa “{ $text }”.
error-pattern = { builtin-topic } u buuxi qaabka saxda ah.

## Passwords

error-needs-lowercase = { builtin-subject } waa inay lahaataa ugu yaraan hal xaraf oo yar.
error-needs-uppercase = { builtin-subject } waa inay lahaataa ugu yaraan hal xaraf oo weyn.
error-needs-digit = { builtin-subject } waa inay lahaataa ugu yaraan hal lambar.
error-needs-symbol = { builtin-subject } waa inay lahaataa ugu yaraan hal astaan, sida ! ama #.
error-weak-password = Furahan sirta ah si fudud ayaa loo qiyaasi karaa. Dooro mid ka dheer ama aan caan ahayn.
error-breached-password = Furahan sirta ah waxaa lagu arkay xog bannaanka u baxday. Dooro mid kale.

## Value

error-equal = { builtin-subject } waa inay noqotaa “{ $expected }”.
error-not-equal = { builtin-subject } waa inaysan noqon “{ $forbidden }”.
error-one-of = { builtin-subject } waa inay noqotaa { LIST($options, type: "or") }.
error-not-one-of = { builtin-subject } waa inaysan noqon { LIST($options, type: "or") }.
error-choice = { builtin-choose } mid ka mid ah ikhtiyaarrada la heli karo.
error-same-as = { builtin-subject } waa inay la mid noqotaa { builtin-other }.
error-different-from = { builtin-subject } waa inay ka duwanaataa { builtin-other }.
error-taken = Waxa aad gelisay{ builtin-of-field } horay ayaa loo isticmaalay. Geli mid kale.
error-invalid = Hubi waxa aad gelisay{ builtin-of-field } oo mar kale isku day.

## The request

error-bad-request = Codsiga waa la akhrin waayay. Hubi oo mar kale isku day.
error-unsupported-media-type = Xogta waxaa lagu soo diray qaab aan la aqbalin.
error-too-large = Waxa aad dirtay aad buu u weyn yahay. Yaree oo mar kale isku day.
error-unauthorized = Gal akoonkaaga si aad u sii wadato.
error-wrong-credentials = Macluumaadka gelitaanku sax ma aha. Hubi oo mar kale isku day.
error-forbidden = Ma haysatid oggolaansho aad tan ku samayso.
error-not-found = Waan weynay waxa aad raadinayso.
error-conflict = Tani waxay ka hor imanaysaa xog horay loo kaydiyay. Hubi oo mar kale isku day.
error-expired = Waqtigiisii wuu dhammaaday, mar dambena lama isticmaali karo.
error-rate-limited =
    Marar aad u badan ayaad isku dayday. Mar kale isku day { $wait_unit ->
        [second] { $wait } ilbiriqsi ka dib
        [minute] { $wait } { $wait ->
            [one] daqiiqad
           *[other] daqiiqadood
        } ka dib
        [hour] { $wait } { $wait ->
            [one] saacad
           *[other] saacadood
        } ka dib
       *[other] hadhow
    }.
error-server-error = Cilad ayaa dhankayaga ka dhacday. Mar kale isku day hadhow.

## Labels

field-name = Magaca
field-first-name = Magaca koowaad
field-middle-name = Magaca dhexe
field-last-name = Magaca dambe
field-full-name = Magaca oo buuxa
field-display-name = Magaca muuqanaya
field-nickname = Naanays
field-username = Magaca isticmaalaha
field-email = Iimayl
field-confirm-email = Xaqiiji iimaylka
field-password = Furaha sirta ah
field-current-password = Furaha sirta ah ee hadda
field-new-password = Furaha sirta ah ee cusub
field-confirm-password = Xaqiiji furaha sirta ah
field-phone = Telefoon
field-mobile-phone = Telefoonka gacanta
field-address = Cinwaanka
field-address-line1 = Sadarka 1aad ee cinwaanka
field-address-line2 = Sadarka 2aad ee cinwaanka
field-billing-address = Cinwaanka biilka
field-shipping-address = Cinwaanka alaabta loo dirayo
field-street = Waddada
field-house-number = Lambarka guriga
field-apartment = Abaartmanka
field-city = Magaalada
field-region = Gobolka
field-postal-code = Koodhka boostada
field-country = Dalka
field-company = Shirkadda
field-job-title = Jagada
field-website = Mareegta
field-url = URL
field-language = Luqadda
field-date-of-birth = Taariikhda dhalashada
field-age = Da’da
field-start-date = Taariikhda bilowga
field-end-date = Taariikhda dhammaadka
field-date = Taariikhda
field-time = Waqtiga
field-message = Farriinta
field-comment = Faallo
field-notes = Xusuus-qor
field-description = Sharaxaad
field-category = Qaybta
field-tags = Summado
field-quantity = Tirada
field-amount = Qaddarka lacagta
field-price = Qiimaha
field-currency = Nooca lacagta
field-card-number = Lambarka kaarka
field-cardholder-name = Magaca qofka kaarka leh
field-expiry-date = Taariikhda uu dhacayo
field-security-code = Koodhka amniga
field-iban = IBAN
field-vat-number = Lambarka VAT
field-coupon-code = Koodhka qiimo-dhimista
field-verification-code = Koodhka xaqiijinta
field-api-key = Furaha API
field-file = Fayl
field-photo = Sawir
