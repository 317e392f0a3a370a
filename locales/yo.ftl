### Yoruba (yo). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The reader is addressed with the polite “ẹ”. Nouns do not change after a numeral. Every list is
### joined with “or”, because the locale data leaves no space after “àti” in a list of two.

## Shared words

builtin-this-field = Àyè yìí
builtin-subject =
    { $is_question ->
        [true] Ìdáhùn sí “{ $field }”
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] Àyè yìí
        }
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Ohun tí ẹ kọ
    }
builtin-date =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Déètì náà
    }
builtin-time =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Àkókò náà
    }
builtin-object =
    { $has_label ->
        [true] àyè “{ $field }”
       *[false] àyè yìí
    }
builtin-in-field =
    { $has_label ->
        [true] {" "}sí àyè “{ $field }”
       *[false] {" "}síbí
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}fún “{ $field }”
       *[false] {""}
    }
# Follows “fáìlì” or “àwòrán”.
builtin-that-in-field =
    { $has_label ->
        [true] tó wà ní àyè “{ $field }”
       *[false] náà
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”
       *[false] àyè kejì
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = bẹ́ẹ̀ ni
builtin-false = bẹ́ẹ̀ kọ́
builtin-item = Nọ́ńbà { $position } nínú { $list }
builtin-position = Nọ́ńbà { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] báìtì { $size }
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Díẹ̀ lára àlàyé náà kò tọ̀nà
builtin-status-title =
    { $status ->
        [400] A kò lè ka ìbéèrè náà
        [401] Ẹ ní láti wọlé
        [403] Ẹ kò ní àṣẹ láti wọ ibí
        [404] A kò rí i
        [409] Ó ta ko àlàyé tó ti wà tẹ́lẹ̀
        [410] Kò sí mọ́
        [413] Ìbéèrè náà ti tóbi jù
        [415] A kò gba irú èyí
        [429] Ìbéèrè ti pọ̀ jù
        [500] Ìṣòro kan ṣẹlẹ̀ lọ́dọ̀ wa
       *[other] A kò lè parí ìbéèrè náà
    }
builtin-summary-heading = Ìṣòro { $count } wà láti yanjú
builtin-submit = Fi ránṣẹ́

## Presence

error-required =
    { $is_question ->
        [true] Ẹ dáhùn ìbéèrè yìí: “{ $field }”
       *[false] Ẹ dí { builtin-object }.
    }
error-required-true =
    Ẹ fi àmì sí àpótí { $has_label ->
        [true] “{ $field }”
       *[false] yìí
    } láti tẹ̀síwájú.
error-required-choice = Ẹ yan ọ̀kan{ builtin-for-field }.
error-required-with = Yàtọ̀ sí { builtin-other }, ẹ tún dí { builtin-object }.
error-required-any = Ẹ dí àyè { LIST($fields, type: "or") }.
error-only-one = Ẹ dí ọ̀kan ṣoṣo nínú ìwọ̀nyí: { LIST($fields, type: "or") }.
error-empty = Ẹ fi { builtin-object } sílẹ̀ ní òfìfo.
error-read-only = Ẹ kò lè yí ohun tó wà ní { builtin-object } padà.
error-unknown-field = Ẹ yọ { builtin-object } kúrò, nítorí a kò retí rẹ̀ níbí.

## Type

error-type =
    { $expected ->
        [string] { builtin-value } gbọ́dọ̀ jẹ́ ọ̀rọ̀.
        [number] { builtin-value } gbọ́dọ̀ jẹ́ nọ́ńbà.
        [integer] { builtin-value } gbọ́dọ̀ jẹ́ odidi nọ́ńbà.
        [boolean] { builtin-value } gbọ́dọ̀ jẹ́ “bẹ́ẹ̀ ni” tàbí “bẹ́ẹ̀ kọ́”.
        [array] { builtin-value } gbọ́dọ̀ jẹ́ àtòjọ.
        [object] { builtin-value } gbọ́dọ̀ jẹ́ àkójọpọ̀ àwọn àyè.
        [null] { builtin-subject } kò gbọ́dọ̀ ní ohunkóhun nínú.
       *[other] { builtin-value } gbọ́dọ̀ jẹ́ irú nǹkan mìíràn.
    }
error-integer = { builtin-value } gbọ́dọ̀ jẹ́ odidi nọ́ńbà.
error-number = { builtin-value } gbọ́dọ̀ jẹ́ nọ́ńbà.
error-date = Ẹ kọ déètì tó tọ̀nà{ builtin-in-field }.
error-datetime = Ẹ kọ déètì àti àkókò tó tọ̀nà{ builtin-in-field }.
error-time = Ẹ kọ àkókò tó tọ̀nà (wákàtí àti ìṣẹ́jú){ builtin-in-field }.

## Format

error-email = Ẹ kọ àdírẹ́sì ímeèlì bíi oruko@example.com{ builtin-in-field }.
error-url = Ẹ kọ àdírẹ́sì ìkànnì bíi https://example.com{ builtin-in-field }.
error-phone = Ẹ kọ nọ́ńbà fóònù tó tọ̀nà{ builtin-in-field }.
error-ip = Ẹ kọ àdírẹ́sì IP tó tọ̀nà{ builtin-in-field }.
error-uuid = Ẹ kọ UUID tó tọ̀nà{ builtin-in-field }.
error-credit-card = Ẹ kọ nọ́ńbà káàdì tó tọ̀nà{ builtin-in-field }.
error-country-code = Ẹ kọ kóòdù orílẹ̀-èdè tó tọ̀nà (bíi NG){ builtin-in-field }.
error-hex = Nọ́ńbà 0 sí 9 àti lẹ́tà A sí F nìkan ni ẹ lè kọ{ builtin-in-field }.
error-base64 = Ẹ kọ ọ̀rọ̀ Base64 tó tọ̀nà{ builtin-in-field }.
error-iban = Ẹ kọ IBAN tó tọ̀nà{ builtin-in-field }.
error-postal-code = Ẹ kọ kóòdù ìfìwéránṣẹ́ tó tọ̀nà{ builtin-in-field }.
error-hostname = Ẹ kọ orúkọ ìkànnì bíi example.com{ builtin-in-field }.
error-slug = Lẹ́tà kékeré láti “a” sí “z”, nọ́ńbà àti àmì ìsopọ̀ (-) nìkan ni ẹ lè kọ{ builtin-in-field }.

## Files

error-required-file = Ẹ yan fáìlì kan{ builtin-for-field }.
error-upload-failed = A kò lè gbé fáìlì { builtin-that-in-field } wọlé. Ẹ tún gbìyànjú.
error-empty-file = Fáìlì { builtin-that-in-field } ṣófo. Ẹ yan òmíràn.
error-file-type = Fáìlì { builtin-that-in-field } gbọ́dọ̀ jẹ́ irú { LIST($types, type: "or") }.
error-min-file-size = Fáìlì { builtin-that-in-field } gbọ́dọ̀ tó { builtin-file-size } ó kéré tán.
error-max-file-size = Fáìlì { builtin-that-in-field } kò gbọ́dọ̀ ju { builtin-file-size } lọ.
error-max-files = Ẹ má ṣe yàn ju fáìlì { $max } lọ{ builtin-for-field }.
error-min-image-size = Àwòrán { builtin-that-in-field } gbọ́dọ̀ tó píkísẹ́lì { $width } × { $height } ó kéré tán.
error-max-image-size = Àwòrán { builtin-that-in-field } kò gbọ́dọ̀ ju píkísẹ́lì { $width } × { $height } lọ.

## Length

error-minlength = { builtin-subject } gbọ́dọ̀ ní àmì ìkọ̀wé { $required_length } ó kéré tán.
error-maxlength = { builtin-subject } kò gbọ́dọ̀ ju àmì ìkọ̀wé { $required_length } lọ.
error-length = { builtin-subject } gbọ́dọ̀ ní àmì ìkọ̀wé { $required_length } gẹ́lẹ́.
error-length-range = { builtin-subject } gbọ́dọ̀ ní àmì ìkọ̀wé { $min } sí { $max }.
error-min-words = { builtin-subject } gbọ́dọ̀ ní ọ̀rọ̀ { $min } ó kéré tán.
error-max-words = { builtin-subject } kò gbọ́dọ̀ ju ọ̀rọ̀ { $max } lọ.
error-min-items = { builtin-subject } gbọ́dọ̀ ní nǹkan { $min } ó kéré tán.
error-max-items = { builtin-subject } kò gbọ́dọ̀ ní ju nǹkan { $max } lọ.
error-unique-items = { builtin-subject } kò gbọ́dọ̀ ní ohun kan náà ju ẹ̀ẹ̀kan lọ.
error-min-choices = Ẹ yan nǹkan { $min } ó kéré tán{ builtin-for-field }.
error-max-choices = Ẹ má ṣe yàn ju nǹkan { $max } lọ{ builtin-for-field }.

## Number

error-min = { builtin-value } gbọ́dọ̀ tó { $min } ó kéré tán.
error-max = { builtin-value } kò gbọ́dọ̀ ju { $max } lọ.
error-greater-than = { builtin-value } gbọ́dọ̀ ju { $min } lọ.
error-less-than = { builtin-value } gbọ́dọ̀ kéré sí { $max }.
error-range = { builtin-value } gbọ́dọ̀ jẹ́ láti { $min } sí { $max }.
error-multiple-of = { builtin-value } gbọ́dọ̀ ṣeé fi { $step } pín láìṣẹ́kù.
error-digits =
    { $fraction ->
        [0] { builtin-value } gbọ́dọ̀ jẹ́ odidi nọ́ńbà tí kò ju ẹyọ nọ́ńbà { $integer } lọ.
       *[other] { builtin-value } kò gbọ́dọ̀ ní ju ẹyọ nọ́ńbà { $integer } lọ ṣáájú àmì ìdámẹ́wàá, tàbí ju { $fraction } lọ lẹ́yìn rẹ̀.
    }
error-greater-than-field = { builtin-value } gbọ́dọ̀ ju { builtin-other } lọ.
error-less-than-field = { builtin-value } gbọ́dọ̀ kéré sí { builtin-other }.

## Date and time

error-min-date = { builtin-date } gbọ́dọ̀ jẹ́ { DATETIME($min, timeStyle: "auto") } tàbí lẹ́yìn ìgbà náà.
error-max-date = { builtin-date } gbọ́dọ̀ jẹ́ { DATETIME($max, timeStyle: "auto") } tàbí ṣáájú ìgbà náà.
error-after = { builtin-date } gbọ́dọ̀ jẹ́ lẹ́yìn { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-date } gbọ́dọ̀ ṣáájú { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-date } gbọ́dọ̀ jẹ́ láti { DATETIME($min, timeStyle: "auto") } sí { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-time } gbọ́dọ̀ jẹ́ aago { DATETIME($min, timeStyle: "auto") } tàbí lẹ́yìn ìgbà náà.
error-max-time = { builtin-time } gbọ́dọ̀ jẹ́ aago { DATETIME($max, timeStyle: "auto") } tàbí ṣáájú ìgbà náà.
error-past = { builtin-date } gbọ́dọ̀ jẹ́ ìgbà tó ti kọjá.
error-future = { builtin-date } gbọ́dọ̀ jẹ́ ìgbà tó ń bọ̀.
error-min-age = Ẹ gbọ́dọ̀ ti pé ọmọ ọdún { $min } ó kéré tán.
error-leap-year = { builtin-value } gbọ́dọ̀ bọ́ sí ọdún tó ní ọjọ́ 366.
error-after-field = { builtin-date } gbọ́dọ̀ jẹ́ lẹ́yìn { builtin-other }.
error-before-field = { builtin-date } gbọ́dọ̀ ṣáájú { builtin-other }.

## Text

error-alpha = Lẹ́tà nìkan ni ẹ lè kọ{ builtin-in-field }.
error-alphanumeric = Lẹ́tà àti nọ́ńbà nìkan ni ẹ lè kọ{ builtin-in-field }.
error-numeric = Nọ́ńbà nìkan ni ẹ lè kọ{ builtin-in-field }.
error-ascii = Lẹ́tà A sí Z tí kò ní àmì lókè tàbí nísàlẹ̀, nọ́ńbà àti àwọn àmì tó wọ́pọ̀ nìkan ni ẹ lè kọ{ builtin-in-field }.
error-lowercase = Ẹ fi lẹ́tà kékeré kọ ohun tó wà ní { builtin-object }.
error-uppercase = Ẹ fi lẹ́tà ńlá kọ ohun tó wà ní { builtin-object }.
error-mixed-case = { builtin-subject } gbọ́dọ̀ ní lẹ́tà ńlá àti lẹ́tà kékeré.
error-no-spaces = { builtin-subject } kò gbọ́dọ̀ ní àlàfo.
error-control-characters = { builtin-subject } kò gbọ́dọ̀ ní àmì ìkọ̀wé tí a kò lè fojú rí.
error-contains = { builtin-subject } gbọ́dọ̀ ní “{ $text }” nínú.
error-not-contains = { builtin-subject } kò gbọ́dọ̀ ní “{ $text }” nínú.
error-starts-with = { builtin-value } gbọ́dọ̀ bẹ̀rẹ̀ pẹ̀lú “{ $text }”.
error-ends-with = { builtin-value } gbọ́dọ̀ parí pẹ̀lú “{ $text }”.
error-pattern = Ẹ dí { builtin-object } ní ìlànà tó tọ̀nà.

## Passwords

error-needs-lowercase = { builtin-subject } gbọ́dọ̀ ní lẹ́tà kékeré kan ó kéré tán.
error-needs-uppercase = { builtin-subject } gbọ́dọ̀ ní lẹ́tà ńlá kan ó kéré tán.
error-needs-digit = { builtin-subject } gbọ́dọ̀ ní nọ́ńbà kan ó kéré tán.
error-needs-symbol = { builtin-subject } gbọ́dọ̀ ní àmì kan ó kéré tán, bíi ! tàbí #.
error-weak-password = Ọ̀rọ̀ aṣínà yìí rọrùn jù láti méfò. Ẹ yan èyí tó gùn jù ú lọ tàbí tí kò wọ́pọ̀.
error-breached-password = Ọ̀rọ̀ aṣínà yìí ti fara hàn nínú àlàyé àṣírí tó tú síta. Ẹ yan òmíràn.

## Value

error-equal = { builtin-value } gbọ́dọ̀ jẹ́ “{ $expected }”.
error-not-equal = { builtin-value } kò gbọ́dọ̀ jẹ́ “{ $forbidden }”.
error-one-of = { builtin-value } gbọ́dọ̀ jẹ́ { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } kò gbọ́dọ̀ jẹ́ { LIST($options, type: "or") }.
error-choice = Ẹ yan ọ̀kan lára àwọn àṣàyàn tó wà{ builtin-for-field }.
error-same-as = { builtin-subject } gbọ́dọ̀ bá { builtin-other } mu.
error-different-from = { builtin-subject } gbọ́dọ̀ yàtọ̀ sí { builtin-other }.
error-taken = Ẹnìkan ti ń lo ohun tí ẹ kọ{ builtin-in-field }. Ẹ kọ òmíràn.
error-invalid = Ẹ ṣàyẹ̀wò ohun tí ẹ kọ{ builtin-in-field }, kí ẹ sì tún gbìyànjú.

## The request

error-bad-request = A kò lè ka ìbéèrè náà. Ẹ yẹ̀ ẹ́ wò, kí ẹ sì tún gbìyànjú.
error-unsupported-media-type = A kò gba irú ìlànà tí ẹ lò láti fi àlàyé náà ránṣẹ́.
error-too-large = Ohun tí ẹ fi ránṣẹ́ ti tóbi jù. Ẹ dín in kù, kí ẹ sì tún gbìyànjú.
error-unauthorized = Ẹ wọlé láti tẹ̀síwájú.
error-wrong-credentials = Àlàyé ìwọlé náà kò tọ̀nà. Ẹ yẹ̀ ẹ́ wò, kí ẹ sì tún gbìyànjú.
error-forbidden = Ẹ kò ní àṣẹ láti ṣe èyí.
error-not-found = A kò rí ohun tí ẹ ń wá.
error-conflict = Èyí ta ko àlàyé tí a ti fi pamọ́ tẹ́lẹ̀. Ẹ yẹ̀ ẹ́ wò, kí ẹ sì tún gbìyànjú.
error-expired = Àkókò èyí ti kọjá, kò sì ṣeé lò mọ́.
error-rate-limited =
    Ìgbìyànjú ti pọ̀ jù. Ẹ tún gbìyànjú { $wait_unit ->
        [second] lẹ́yìn ìṣẹ́jú àáyá { $wait }
        [minute] lẹ́yìn ìṣẹ́jú { $wait }
        [hour] lẹ́yìn wákàtí { $wait }
       *[other] tó bá yá
    }.
error-server-error = Ìṣòro kan ṣẹlẹ̀ lọ́dọ̀ wa. Ẹ tún gbìyànjú tó bá yá.

## Labels

field-name = Orúkọ
field-first-name = Orúkọ àkọ́kọ́
field-middle-name = Orúkọ àárín
field-last-name = Orúkọ ìdílé
field-full-name = Orúkọ ní kíkún
field-display-name = Orúkọ àfihàn
field-nickname = Orúkọ ìnagijẹ
field-username = Orúkọ aṣàmúlò
field-email = Ímeèlì
field-confirm-email = Ìmúdájú ímeèlì
field-password = Ọ̀rọ̀ aṣínà
field-current-password = Ọ̀rọ̀ aṣínà lọ́wọ́lọ́wọ́
field-new-password = Ọ̀rọ̀ aṣínà tuntun
field-confirm-password = Ìmúdájú ọ̀rọ̀ aṣínà
field-phone = Fóònù
field-mobile-phone = Fóònù alágbèéká
field-address = Àdírẹ́sì
field-address-line1 = Ìlà àdírẹ́sì 1
field-address-line2 = Ìlà àdírẹ́sì 2
field-billing-address = Àdírẹ́sì ìsanwó
field-shipping-address = Àdírẹ́sì ìfẹrùránṣẹ́
field-street = Òpópónà
field-house-number = Nọ́ńbà ilé
field-apartment = Fúláàtì
field-city = Ìlú
field-region = Ẹkùn
field-postal-code = Kóòdù ìfìwéránṣẹ́
field-country = Orílẹ̀-èdè
field-company = Ilé-iṣẹ́
field-job-title = Ipò lẹ́nu iṣẹ́
field-website = Ìkànnì
field-url = URL
field-language = Èdè
field-date-of-birth = Ọjọ́ ìbí
field-age = Ọjọ́ orí
field-start-date = Ọjọ́ ìbẹ̀rẹ̀
field-end-date = Ọjọ́ ìparí
field-date = Déètì
field-time = Àkókò
field-message = Ìfiránṣẹ́
field-comment = Èrò
field-notes = Àkọsílẹ̀
field-description = Àpèjúwe
field-category = Ẹ̀ka
field-tags = Àwọn àmì ìdánimọ̀
field-quantity = Iye
field-amount = Iye owó
field-price = Owó ọjà
field-currency = Irú owó
field-card-number = Nọ́ńbà káàdì
field-cardholder-name = Orúkọ ẹni tó ni káàdì
field-expiry-date = Ọjọ́ ìparí lílò
field-security-code = Kóòdù ààbò
field-iban = IBAN
field-vat-number = Nọ́ńbà VAT
field-coupon-code = Kóòdù ẹ̀dínwó
field-verification-code = Kóòdù ìmúdájú
field-api-key = Kọ́kọ́rọ́ API
field-file = Fáìlì
field-photo = Fọ́tò
