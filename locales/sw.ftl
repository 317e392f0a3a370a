### Swahili (sw). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Verbs agree with the carrier noun “sehemu” (class 9), never with the label. “Herufi” and
### “tarakimu” do not change after a numeral, but “kipengee”, “neno” and “chaguo” do.

## Shared words

builtin-this-field = Sehemu hii
builtin-subject =
    { $has_label ->
        [true] Sehemu ya “{ $field }”
       *[false] Sehemu hii
    }
builtin-object =
    { $has_label ->
        [true] sehemu ya “{ $field }”
       *[false] sehemu hii
    }
builtin-in-field =
    { $has_label ->
        [true] {" "}katika “{ $field }”
       *[false] {""}
    }
builtin-file = Faili{ builtin-in-field }
builtin-other =
    { $has_other ->
        [true] sehemu ya “{ $other }”
       *[false] sehemu ile nyingine
    }
builtin-other-value =
    { $has_other ->
        [true] ile ya “{ $other }”
       *[false] ile ya sehemu nyingine
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = ndiyo
builtin-false = hapana
builtin-item = Kipengee cha { $position } cha { $list }
builtin-position = Kipengee cha { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] baiti { $size }
        [kilobyte] KB { $size }
       *[megabyte] MB { $size }
        [gigabyte] GB { $size }
        [terabyte] TB { $size }
    }

## Around the messages

builtin-problem-title = Baadhi ya taarifa si sahihi
builtin-status-title =
    { $status ->
        [400] Ombi halikuweza kusomwa
        [401] Unahitaji kuingia katika akaunti
        [403] Huna ruhusa ya kufikia
        [404] Haikupatikana
        [409] Kuna mgongano na taarifa zilizopo
        [410] Haipatikani tena
        [413] Ombi ni kubwa mno
        [415] Muundo huu haukubaliwi
        [429] Maombi ni mengi mno
        [500] Hitilafu imetokea upande wetu
       *[other] Ombi halikuweza kukamilishwa
    }
builtin-summary-heading =
    { $count ->
        [one] Kuna tatizo { $count } la kurekebisha
       *[other] Kuna matatizo { $count } ya kurekebisha
    }
builtin-submit = Wasilisha

## Presence

error-required =
    { $is_question ->
        [true] Jibu swali “{ $field }”
       *[false] Jaza { builtin-object }.
    }
error-required-true =
    Weka tiki kwenye { $has_label ->
        [true] “{ $field }”
       *[false] kisanduku hiki
    } ili uendelee.
error-required-choice = Chagua mojawapo{ builtin-in-field }.
error-required-with = Pamoja na { builtin-other }, jaza pia { builtin-object }.
error-required-any = Jaza sehemu ya { LIST($fields, type: "or") }.
error-only-one = Jaza sehemu moja tu kati ya { LIST($fields) }.
error-empty = Acha { builtin-object } wazi.
error-read-only = { builtin-subject } haiwezi kubadilishwa.
error-unknown-field = Ondoa { builtin-object } kwa sababu haitarajiwi hapa.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } lazima iwe na maandishi.
        [number] { builtin-subject } lazima iwe na nambari.
        [integer] { builtin-subject } lazima iwe na nambari kamili.
        [boolean] { builtin-subject } lazima iwe na thamani ya “kweli” au “si kweli”.
        [array] { builtin-subject } lazima iwe orodha.
        [object] { builtin-subject } lazima iwe kikundi cha sehemu.
        [null] { builtin-subject } haipaswi kuwa na thamani yoyote.
       *[other] { builtin-subject } lazima iwe na thamani ya aina nyingine.
    }
error-integer = Weka nambari kamili{ builtin-in-field }.
error-number = Weka nambari{ builtin-in-field }.
error-date = Weka tarehe sahihi{ builtin-in-field }.
error-datetime = Weka tarehe na saa sahihi{ builtin-in-field }.
error-time = Weka wakati sahihi{ builtin-in-field }, kwa saa na dakika.

## Format

error-email =
    Weka { $has_label ->
        [true] anwani
       *[false] anwani ya barua pepe
    } kama jina@example.com{ builtin-in-field }.
error-url = Weka anwani ya tovuti kama https://example.com{ builtin-in-field }.
error-phone = Weka nambari sahihi ya simu{ builtin-in-field }.
error-ip = Weka anwani sahihi ya IP{ builtin-in-field }.
error-uuid = Weka UUID sahihi{ builtin-in-field }.
error-credit-card = Weka nambari sahihi ya kadi{ builtin-in-field }.
error-country-code = Weka msimbo sahihi wa nchi{ builtin-in-field }.
error-hex = { builtin-subject } lazima iwe na tarakimu 0 hadi 9 na herufi A hadi F pekee.
error-base64 = { builtin-subject } lazima iwe na maandishi sahihi ya Base64.
error-iban = Weka IBAN sahihi{ builtin-in-field }.
error-postal-code = Weka msimbo sahihi wa posta{ builtin-in-field }.
error-hostname = Weka jina la kikoa kama example.com{ builtin-in-field }.
error-slug = { builtin-subject } lazima iwe na herufi ndogo a hadi z, tarakimu na vistari pekee.

## Files

error-required-file = Chagua faili{ builtin-in-field }.
error-upload-failed = { builtin-file } haikuweza kupakiwa. Jaribu tena.
error-empty-file = { builtin-file } ni tupu. Chagua nyingine.
error-file-type = { builtin-file } lazima iwe ya muundo wa { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } lazima iwe na ukubwa wa angalau { builtin-file-size }.
error-max-file-size = { builtin-file } haipaswi kuzidi { builtin-file-size }.
error-max-files = Usichague zaidi ya faili { $max }{ builtin-in-field }.
error-min-image-size = Picha uliyochagua{ builtin-in-field } lazima iwe na angalau pikseli { $width } × { $height }.
error-max-image-size = Picha uliyochagua{ builtin-in-field } haipaswi kuzidi pikseli { $width } × { $height }.

## Length

error-minlength = { builtin-subject } lazima iwe na angalau herufi { $required_length }.
error-maxlength = { builtin-subject } haipaswi kuzidi herufi { $required_length }.
error-length = { builtin-subject } lazima iwe na herufi { $required_length } kamili.
error-length-range = { builtin-subject } lazima iwe na herufi { $min } hadi { $max }.
error-min-words =
    { builtin-subject } lazima iwe na angalau { $min ->
        [one] neno
       *[other] maneno
    } { $min }.
error-max-words =
    { builtin-subject } haipaswi kuzidi { $max ->
        [one] neno
       *[other] maneno
    } { $max }.
error-min-items =
    { builtin-subject } lazima iwe na angalau { $min ->
        [one] kipengee
       *[other] vipengee
    } { $min }.
error-max-items =
    { builtin-subject } haipaswi kuwa na zaidi ya { $max ->
        [one] kipengee
       *[other] vipengee
    } { $max }.
error-unique-items = { builtin-subject } haipaswi kuwa na kipengee kilekile zaidi ya mara moja.
error-min-choices =
    Teua angalau { $min ->
        [one] chaguo
       *[other] machaguo
    } { $min }{ builtin-in-field }.
error-max-choices =
    Usiteue zaidi ya { $max ->
        [one] chaguo
       *[other] machaguo
    } { $max }{ builtin-in-field }.

## Number

error-min = Weka nambari isiyopungua { $min }{ builtin-in-field }.
error-max = Weka nambari isiyozidi { $max }{ builtin-in-field }.
error-greater-than = Weka nambari kubwa kuliko { $min }{ builtin-in-field }.
error-less-than = Weka nambari ndogo kuliko { $max }{ builtin-in-field }.
error-range = Weka nambari kuanzia { $min } hadi { $max }{ builtin-in-field }.
error-multiple-of = Weka nambari inayogawanyika kwa { $step } bila baki{ builtin-in-field }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } lazima iwe na nambari kamili isiyozidi tarakimu { $integer }.
       *[other] { builtin-subject } haipaswi kuzidi tarakimu { $integer } kabla ya nukta ya desimali na tarakimu { $fraction } baada yake.
    }
error-greater-than-field = Nambari{ builtin-in-field } lazima iwe kubwa kuliko { builtin-other-value }.
error-less-than-field = Nambari{ builtin-in-field } lazima iwe ndogo kuliko { builtin-other-value }.

## Date and time

error-min-date = Weka tarehe { DATETIME($min, timeStyle: "auto") } au ya baadaye{ builtin-in-field }.
error-max-date = Weka tarehe { DATETIME($max, timeStyle: "auto") } au ya mapema zaidi{ builtin-in-field }.
error-after = Weka tarehe ya baada ya { DATETIME($min, timeStyle: "auto") }{ builtin-in-field }.
error-before = Weka tarehe ya kabla ya { DATETIME($max, timeStyle: "auto") }{ builtin-in-field }.
error-date-range = Weka tarehe kuanzia { DATETIME($min, timeStyle: "auto") } hadi { DATETIME($max, timeStyle: "auto") }{ builtin-in-field }.
error-min-time = Wakati{ builtin-in-field } lazima uwe { DATETIME($min, timeStyle: "auto") } au baada ya hapo.
error-max-time = Wakati{ builtin-in-field } lazima uwe { DATETIME($max, timeStyle: "auto") } au kabla ya hapo.
error-past = Weka tarehe iliyopita{ builtin-in-field }.
error-future = Weka tarehe ya wakati ujao{ builtin-in-field }.
error-min-age =
    Lazima uwe na umri wa angalau { $min ->
        [one] mwaka
       *[other] miaka
    } { $min }.
error-leap-year = Mwaka katika { builtin-object } lazima uwe mwaka mrefu (wenye siku 366).
error-after-field = Tarehe{ builtin-in-field } lazima iwe baada ya { builtin-other-value }.
error-before-field = Tarehe{ builtin-in-field } lazima iwe kabla ya { builtin-other-value }.

## Text

error-alpha = { builtin-subject } lazima iwe na herufi pekee.
error-alphanumeric = { builtin-subject } lazima iwe na herufi na tarakimu pekee.
error-numeric = { builtin-subject } lazima iwe na tarakimu pekee.
error-ascii = { builtin-subject } lazima iwe na herufi A hadi Z (zisizo na alama za matamshi), tarakimu na alama za kawaida pekee.
error-lowercase = { builtin-subject } lazima iandikwe kwa herufi ndogo.
error-uppercase = { builtin-subject } lazima iandikwe kwa herufi kubwa.
error-mixed-case = { builtin-subject } lazima iwe na herufi kubwa pamoja na ndogo.
error-no-spaces = { builtin-subject } haipaswi kuwa na nafasi tupu.
error-control-characters = { builtin-subject } haipaswi kuwa na herufi zisizoonekana.
error-contains = { builtin-subject } lazima ijumuishe “{ $text }”.
error-not-contains = { builtin-subject } haipaswi kujumuisha “{ $text }”.
error-starts-with = { builtin-subject } lazima ianze na “{ $text }”.
error-ends-with = { builtin-subject } lazima iishie na “{ $text }”.
error-pattern = Tumia muundo sahihi{ builtin-in-field }.

## Passwords

error-needs-lowercase = { builtin-subject } lazima iwe na angalau herufi moja ndogo.
error-needs-uppercase = { builtin-subject } lazima iwe na angalau herufi moja kubwa.
error-needs-digit = { builtin-subject } lazima iwe na angalau tarakimu moja.
error-needs-symbol = { builtin-subject } lazima iwe na angalau alama moja, kama ! au #.
error-weak-password = Nenosiri hili ni rahisi mno kukisia. Chagua nenosiri refu zaidi au lisilo la kawaida.
error-breached-password = Nenosiri hili limeonekana katika data iliyovuja. Chagua lingine.

## Value

error-equal = { builtin-subject } lazima iwe “{ $expected }”.
error-not-equal = { builtin-subject } haipaswi kuwa “{ $forbidden }”.
error-one-of = { builtin-subject } lazima iwe { LIST($options, type: "or") }.
error-not-one-of = { builtin-subject } haipaswi kuwa { LIST($options, type: "or") }.
error-choice = Chagua mojawapo ya machaguo yaliyopo{ builtin-in-field }.
error-same-as = { builtin-subject } lazima ilingane na { builtin-other }.
error-different-from = { builtin-subject } lazima iwe tofauti na { builtin-other }.
error-taken = Ulichoweka{ builtin-in-field } tayari kinatumika. Weka kingine.
error-invalid = Kagua ulichoweka{ builtin-in-field } kisha ujaribu tena.

## The request

error-bad-request = Ombi halikuweza kusomwa. Likague kisha ujaribu tena.
error-unsupported-media-type = Data ilitumwa katika muundo usiokubaliwa.
error-too-large = Ulichotuma ni kikubwa mno. Kipunguze kisha ujaribu tena.
error-unauthorized = Ingia katika akaunti ili uendelee.
error-wrong-credentials = Taarifa za kuingia si sahihi. Zikague kisha ujaribu tena.
error-forbidden = Huna ruhusa ya kufanya hivi.
error-not-found = Hatukuweza kupata unachotafuta.
error-conflict = Taarifa hizi zinagongana na zilizohifadhiwa tayari. Zikague kisha ujaribu tena.
error-expired = Muda wake umeisha na haiwezi kutumika tena.
error-rate-limited =
    Umejaribu mara nyingi mno. Jaribu tena { $wait_unit ->
        [second] baada ya sekunde { $wait }
        [minute] baada ya dakika { $wait }
        [hour] baada ya saa { $wait }
       *[other] baadaye
    }.
error-server-error = Hitilafu imetokea upande wetu. Jaribu tena baadaye.

## Labels

field-name = Jina
field-first-name = Jina la kwanza
field-middle-name = Jina la kati
field-last-name = Jina la mwisho
field-full-name = Jina kamili
field-display-name = Jina la kuonyeshwa
field-nickname = Jina la utani
field-username = Jina la mtumiaji
field-email = Barua pepe
field-confirm-email = Thibitisha barua pepe
field-password = Nenosiri
field-current-password = Nenosiri la sasa
field-new-password = Nenosiri jipya
field-confirm-password = Thibitisha nenosiri
field-phone = Simu
field-mobile-phone = Simu ya mkononi
field-address = Anwani
field-address-line1 = Mstari wa 1 wa anwani
field-address-line2 = Mstari wa 2 wa anwani
field-billing-address = Anwani ya bili
field-shipping-address = Anwani ya kupokelea bidhaa
field-street = Mtaa
field-house-number = Nambari ya nyumba
field-apartment = Fleti
field-city = Mji
field-region = Mkoa
field-postal-code = Msimbo wa posta
field-country = Nchi
field-company = Kampuni
field-job-title = Cheo
field-website = Tovuti
field-url = URL
field-language = Lugha
field-date-of-birth = Tarehe ya kuzaliwa
field-age = Umri
field-start-date = Tarehe ya kuanza
field-end-date = Tarehe ya kumaliza
field-date = Tarehe
field-time = Saa
field-message = Ujumbe
field-comment = Maoni
field-notes = Madokezo
field-description = Maelezo
field-category = Aina
field-tags = Lebo
field-quantity = Idadi
field-amount = Kiasi
field-price = Bei
field-currency = Sarafu
field-card-number = Nambari ya kadi
field-cardholder-name = Jina la mwenye kadi
field-expiry-date = Tarehe ya mwisho wa matumizi
field-security-code = Msimbo wa usalama
field-iban = IBAN
field-vat-number = Nambari ya VAT
field-coupon-code = Msimbo wa kuponi
field-verification-code = Msimbo wa uthibitishaji
field-api-key = Ufunguo wa API
field-file = Faili
field-photo = Picha
