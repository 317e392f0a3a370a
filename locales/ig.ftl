### Igbo (ig). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Ọnwụ spelling, with dots and no tone marks. Nouns do not change after a numeral. “Na” shortens before
### a vowel, so the carrier noun “oghere” stands between it and a label.

## Shared words

builtin-this-field = Oghere a
builtin-subject =
    { $is_question ->
        [true] Azịza nke “{ $field }”
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] Oghere a
        }
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Ihe i tinyere
    }
builtin-date =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Ụbọchị ahụ
    }
builtin-time =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Oge ahụ
    }
builtin-object =
    { $has_label ->
        [true] “{ $field }”
       *[false] oghere a
    }
builtin-in-field =
    { $has_label ->
        [true] {" "}n’oghere “{ $field }”
       *[false] {""}
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}maka “{ $field }”
       *[false] {""}
    }
# Follows “faịlụ” or “foto”.
builtin-that-in-field =
    { $has_label ->
        [true] dị n’oghere “{ $field }”
       *[false] ahụ
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”
       *[false] oghere nke ọzọ
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = ee
builtin-false = mba
builtin-item = Ihe nke { $position } n’ime { $list }
builtin-position = Ihe nke { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] baịtị { $size }
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Ụfọdụ ozi ezighi ezi
builtin-status-title =
    { $status ->
        [400] Enweghị ike ịgụ arịrịọ ahụ
        [401] Ị ga-ebu ụzọ banye n’akaụntụ gị
        [403] I nweghị ikike ịbanye
        [404] Ahụghị ya
        [409] O megidere ozi ndị dịbu
        [410] Ọ dịkwaghị
        [413] Arịrịọ ahụ buru oke ibu
        [415] Anaghị anabata ụdị a
        [429] Arịrịọ ehiela nne
        [500] Nsogbu mere n’akụkụ anyị
       *[other] Enweghị ike imezu arịrịọ ahụ
    }
builtin-summary-heading = E nwere nsogbu { $count } a ga-edozi
builtin-submit = Zipu

## Presence

error-required =
    { $is_question ->
        [true] Zaa ajụjụ a: “{ $field }”
       *[false] Dejupụta { builtin-object }.
    }
error-required-true =
    Tinye akara n’igbe { $has_label ->
        [true] “{ $field }”
       *[false] a
    } iji gaa n’ihu.
error-required-choice = Họrọ otu nhọrọ{ builtin-for-field }.
error-required-with = Dejupụta ma { builtin-object } ma { builtin-other }.
error-required-any = Dejupụta { LIST($fields, type: "or") }.
error-only-one = Dejupụta naanị otu n’ime { LIST($fields) }.
error-empty = Etinyela ihe ọ bụla n’ime { builtin-object }.
error-read-only = Enweghị ike ịgbanwe { builtin-object }.
error-unknown-field = Wepụ { builtin-object }, n’ihi na a tụghị anya ya ebe a.

## Type

error-type =
    { $expected ->
        [string] { builtin-value } ga-abụrịrị ederede.
        [number] { builtin-value } ga-abụrịrị nọmba.
        [integer] { builtin-value } ga-abụrịrị nọmba zuru ezu.
        [boolean] { builtin-value } ga-abụrịrị “ee” ma ọ bụ “mba”.
        [array] { builtin-value } ga-abụrịrị ndepụta.
        [object] { builtin-value } ga-abụrịrị nchịkọta oghere.
        [null] { builtin-subject } ekwesịghị inwe ihe ọ bụla.
       *[other] { builtin-value } ga-abụrịrị ụdị ihe ọzọ.
    }
error-integer = { builtin-value } ga-abụrịrị nọmba zuru ezu.
error-number = { builtin-value } ga-abụrịrị nọmba.
error-date = Tinye ụbọchị ziri ezi{ builtin-in-field }.
error-datetime = Tinye ụbọchị na oge ziri ezi{ builtin-in-field }.
error-time = Tinye oge ziri ezi (elekere na nkeji){ builtin-in-field }.

## Format

error-email = Tinye adreesị imel dị ka aha@example.com{ builtin-in-field }.
error-url = Tinye adreesị weebụ dị ka https://example.com{ builtin-in-field }.
error-phone = Tinye nọmba ekwentị ziri ezi{ builtin-in-field }.
error-ip = Tinye adreesị IP ziri ezi{ builtin-in-field }.
error-uuid = Tinye UUID ziri ezi{ builtin-in-field }.
error-credit-card = Tinye nọmba kaadị ziri ezi{ builtin-in-field }.
error-country-code = Tinye koodu obodo ziri ezi (dị ka NG){ builtin-in-field }.
error-hex = { builtin-subject } ga-enwerịrị naanị ọnụọgụ 0 ruo 9 na leta A ruo F.
error-base64 = Tinye ederede Base64 ziri ezi{ builtin-in-field }.
error-iban = Tinye IBAN ziri ezi{ builtin-in-field }.
error-postal-code = Tinye koodu nzipu ozi ziri ezi{ builtin-in-field }.
error-hostname = Tinye aha ngalaba weebụ dị ka example.com{ builtin-in-field }.
error-slug = { builtin-subject } ga-enwerịrị naanị obere leta site na “a” ruo “z”, ọnụọgụ na akara uhie (-).

## Files

error-required-file = Họrọ faịlụ{ builtin-for-field }.
error-upload-failed = Enweghị ike ibugo faịlụ { builtin-that-in-field }. Nwaa ọzọ.
error-empty-file = Faịlụ { builtin-that-in-field } tọgbọ chakoo. Họrọ nke ọzọ.
error-file-type = Faịlụ { builtin-that-in-field } ga-abụrịrị ụdị { LIST($types, type: "or") }.
error-min-file-size = Faịlụ { builtin-that-in-field } ga-erurịrị opekata mpe { builtin-file-size }.
error-max-file-size = Faịlụ { builtin-that-in-field } ekwesịghị ịkarị { builtin-file-size }.
error-max-files = Ahọrọla ihe karịrị faịlụ { $max }{ builtin-for-field }.
error-min-image-size = Foto { builtin-that-in-field } ga-erurịrị opekata mpe pikselụ { $width } × { $height }.
error-max-image-size = Foto { builtin-that-in-field } ekwesịghị ịkarị pikselụ { $width } × { $height }.

## Length

error-minlength = { builtin-subject } ga-enwerịrị opekata mpe mkpụrụedemede { $required_length }.
error-maxlength = { builtin-subject } ekwesịghị ịkarị mkpụrụedemede { $required_length }.
error-length = { builtin-subject } ga-enwerịrị mkpụrụedemede { $required_length } kpọmkwem.
error-length-range = { builtin-subject } ga-enwerịrị mkpụrụedemede { $min } ruo { $max }.
error-min-words = { builtin-subject } ga-enwerịrị opekata mpe mkpụrụokwu { $min }.
error-max-words = { builtin-subject } ekwesịghị ịkarị mkpụrụokwu { $max }.
error-min-items = { builtin-subject } ga-enwerịrị opekata mpe ihe { $min }.
error-max-items = { builtin-subject } ekwesịghị inwe ihe karịrị { $max }.
error-unique-items = { builtin-subject } ekwesịghị inwe otu ihe ahụ karịa otu ugboro.
error-min-choices = Họrọ opekata mpe nhọrọ { $min }{ builtin-for-field }.
error-max-choices = Ahọrọla ihe karịrị nhọrọ { $max }{ builtin-for-field }.

## Number

error-min = { builtin-value } ga-erurịrị opekata mpe { $min }.
error-max = { builtin-value } ekwesịghị ịkarị { $max }.
error-greater-than = { builtin-value } ga-abụrịrị ihe karịrị { $min }.
error-less-than = { builtin-value } ga-abụrịrị ihe na-erughị { $max }.
error-range = { builtin-value } ga-abụrịrị site na { $min } ruo { $max }.
error-multiple-of = { builtin-value } ga-abụrịrị nọmba e nwere ike iji { $step } kee ma ihe ghara ịfọdụ.
error-digits =
    { $fraction ->
        [0] { builtin-value } ga-abụrịrị nọmba zuru ezu nke mkpụrụ ọnụọgụ ya na-akarịghị { $integer }.
       *[other] { builtin-value } ekwesịghị inwe mkpụrụ ọnụọgụ karịrị { $integer } tupu ntụpọ, ma ọ bụ karịa { $fraction } mgbe ntụpọ gasịrị.
    }
error-greater-than-field = { builtin-value } ga-abụrịrị ihe karịrị { builtin-other }.
error-less-than-field = { builtin-value } ga-abụrịrị ihe na-erughị { builtin-other }.

## Date and time

error-min-date = { builtin-date } ga-abụrịrị { DATETIME($min, timeStyle: "auto") } ma ọ bụ mgbe ọ gasịrị.
error-max-date = { builtin-date } ga-abụrịrị { DATETIME($max, timeStyle: "auto") } ma ọ bụ tupu mgbe ahụ.
error-after = { builtin-date } ga-abụrịrị mgbe { DATETIME($min, timeStyle: "auto") } gasịrị.
error-before = { builtin-date } ga-abụrịrị tupu { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-date } ga-abụrịrị site na { DATETIME($min, timeStyle: "auto") } ruo { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-time } ga-abụrịrị elekere { DATETIME($min, timeStyle: "auto") } ma ọ bụ mgbe ọ gasịrị.
error-max-time = { builtin-time } ga-abụrịrị elekere { DATETIME($max, timeStyle: "auto") } ma ọ bụ tupu mgbe ahụ.
error-past = { builtin-date } ga-abụrịrị oge gara aga.
error-future = { builtin-date } ga-abụrịrị oge dị n’ihu.
error-min-age = Ị ga-erurịrị afọ { $min }.
error-leap-year = { builtin-value } ga-adịrịrị n’afọ nwere ụbọchị 366.
error-after-field = { builtin-date } ga-abịarịrị mgbe { builtin-other } gasịrị.
error-before-field = { builtin-date } ga-abịarịrị tupu { builtin-other }.

## Text

error-alpha = { builtin-subject } ga-enwerịrị naanị leta.
error-alphanumeric = { builtin-subject } ga-enwerịrị naanị leta na ọnụọgụ.
error-numeric = { builtin-subject } ga-enwerịrị naanị ọnụọgụ.
error-ascii = { builtin-subject } ga-enwerịrị naanị leta A ruo Z (na-enweghị ntụpọ ma ọ bụ akara ụdaolu), ọnụọgụ na akara nkịtị.
error-lowercase = Jiri obere leta dee ihe{ builtin-in-field }.
error-uppercase = Jiri nnukwu leta dee ihe{ builtin-in-field }.
error-mixed-case = { builtin-subject } ga-enwerịrị ma nnukwu leta ma obere leta.
error-no-spaces = { builtin-subject } ekwesịghị inwe ohere efu.
error-control-characters = { builtin-subject } ekwesịghị inwe mkpụrụedemede a na-adịghị ahụ anya.
error-contains = { builtin-subject } ga-enwerịrị “{ $text }”.
error-not-contains = { builtin-subject } ekwesịghị inwe “{ $text }”.
error-starts-with = { builtin-value } ga-ejirịrị “{ $text }” malite.
error-ends-with = { builtin-value } ga-ejirịrị “{ $text }” kwụsị.
error-pattern = Jiri usoro ziri ezi dejupụta { builtin-object }.

## Passwords

error-needs-lowercase = { builtin-subject } ga-enwerịrị opekata mpe otu obere leta.
error-needs-uppercase = { builtin-subject } ga-enwerịrị opekata mpe otu nnukwu leta.
error-needs-digit = { builtin-subject } ga-enwerịrị opekata mpe otu ọnụọgụ.
error-needs-symbol = { builtin-subject } ga-enwerịrị opekata mpe otu akara, dị ka ! ma ọ bụ #.
error-weak-password = Okwuntughe a dị oke mfe ịkọta. Họrọ nke ka ogologo ma ọ bụ nke a na-ejikarịghị.
error-breached-password = A hụla okwuntughe a n’ime ozi nzuzo gbapụrụ agbapụ. Họrọ nke ọzọ.

## Value

error-equal = { builtin-value } ga-abụrịrị “{ $expected }”.
error-not-equal = { builtin-value } ekwesịghị ịbụ “{ $forbidden }”.
error-one-of = { builtin-value } ga-abụrịrị { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } ekwesịghị ịbụ { LIST($options, type: "or") }.
error-choice = Họrọ otu n’ime nhọrọ ndị e nyere{ builtin-for-field }.
error-same-as = { builtin-subject } na { builtin-other } ga-abụrịrị otu ihe.
error-different-from = { builtin-subject } na { builtin-other } ga-adịrịrị iche.
error-taken = Onye ọzọ ejirila ihe i tinyere{ builtin-in-field }. Tinye nke ọzọ.
error-invalid = Lelee ihe i tinyere{ builtin-in-field } ma nwaa ọzọ.

## The request

error-bad-request = Enweghị ike ịgụ arịrịọ ahụ. Lelee ya ma nwaa ọzọ.
error-unsupported-media-type = E zitere ozi ahụ n’ụdị a na-anaghị anabata.
error-too-large = Ihe i zitere buru oke ibu. Belata ya ma nwaa ọzọ.
error-unauthorized = Banye n’akaụntụ gị iji gaa n’ihu.
error-wrong-credentials = Ozi mbanye ahụ ezighi ezi. Lelee ya ma nwaa ọzọ.
error-forbidden = I nweghị ikike ime nke a.
error-not-found = Anyị achọtaghị ihe ị na-achọ.
error-conflict = Nke a megidere ozi e chekwaburu. Lelee ya ma nwaa ọzọ.
error-expired = Oge nke a agwụla, enweghịzi ike iji ya.
error-rate-limited =
    Ị nwaala ọtụtụ ugboro gabiga oke. Nwaa ọzọ { $wait_unit ->
        [second] ma sekọnd { $wait } gachaa
        [minute] ma nkeji { $wait } gachaa
        [hour] ma awa { $wait } gachaa
       *[other] ma e mechaa
    }.
error-server-error = Nsogbu mere n’akụkụ anyị. Nwaa ọzọ ma e mechaa.

## Labels

field-name = Aha
field-first-name = Aha mbụ
field-middle-name = Aha etiti
field-last-name = Aha ezinụlọ
field-full-name = Aha zuru ezu
field-display-name = Aha a ga-egosi
field-nickname = Aha otutu
field-username = Aha njirimara
field-email = Imel
field-confirm-email = Nkwenye imel
field-password = Okwuntughe
field-current-password = Okwuntughe ugbu a
field-new-password = Okwuntughe ọhụrụ
field-confirm-password = Nkwenye okwuntughe
field-phone = Ekwentị
field-mobile-phone = Ekwentị mkpanaaka
field-address = Adreesị
field-address-line1 = Ahịrị adreesị nke 1
field-address-line2 = Ahịrị adreesị nke 2
field-billing-address = Adreesị ịkwụ ụgwọ
field-shipping-address = Adreesị nnata ngwongwo
field-street = Okporo ama
field-house-number = Nọmba ụlọ
field-apartment = Ụlọ obibi
field-city = Obodo ukwu
field-region = Mpaghara
field-postal-code = Koodu nzipu ozi
field-country = Obodo
field-company = Ụlọ ọrụ
field-job-title = Ọkwa ọrụ
field-website = Weebụsaịtị
field-url = URL
field-language = Asụsụ
field-date-of-birth = Ụbọchị ọmụmụ
field-age = Afọ ndụ
field-start-date = Ụbọchị mmalite
field-end-date = Ụbọchị njedebe
field-date = Ụbọchị
field-time = Oge
field-message = Ozi
field-comment = Nkwupụta
field-notes = Ndetu
field-description = Nkọwa
field-category = Ụdị
field-tags = Mkpado
field-quantity = Ọnụ ọgụgụ
field-amount = Ego ole
field-price = Ọnụ ahịa
field-currency = Ụdị ego
field-card-number = Nọmba kaadị
field-cardholder-name = Aha onye nwe kaadị
field-expiry-date = Ụbọchị ngwụcha
field-security-code = Koodu nchekwa
field-iban = IBAN
field-vat-number = Nọmba VAT
field-coupon-code = Koodu mbelata ego
field-verification-code = Koodu nkwenye
field-api-key = Igodo API
field-file = Faịlụ
field-photo = Foto
