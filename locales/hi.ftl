### Hindi (hi). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label comes before फ़ील्ड; use builtin-subject-oblique before a postposition.
### The verb agrees with a counted noun, so it sits inside the select.

## Shared words

builtin-this-field = यह फ़ील्ड
builtin-subject =
    { $has_label ->
        [true] “{ $field }” फ़ील्ड
       *[false] यह फ़ील्ड
    }
builtin-subject-oblique =
    { $has_label ->
        [true] “{ $field }” फ़ील्ड
       *[false] इस फ़ील्ड
    }

## Around the messages

builtin-problem-title = कुछ जानकारी मान्य नहीं है
builtin-summary-heading =
    { $count ->
        [one] { $count } समस्या ठीक करनी है
       *[other] { $count } समस्याएँ ठीक करनी हैं
    }
builtin-submit = जमा करें

## Presence

error-required = { builtin-subject } भरना ज़रूरी है।
error-required-true = { builtin-subject-oblique } में सही का निशान लगाना ज़रूरी है।
error-empty = { builtin-subject } खाली छोड़ना ज़रूरी है।
error-read-only = { builtin-subject-oblique } को बदला नहीं जा सकता।
error-unknown-field = { builtin-subject-oblique } को हटाएँ, क्योंकि यह यहाँ अपेक्षित नहीं है।

## Type

error-type =
    { $expected ->
        [string] { builtin-subject-oblique } में टेक्स्ट होना चाहिए।
        [number] { builtin-subject-oblique } में संख्या होनी चाहिए।
        [integer] { builtin-subject-oblique } में पूर्णांक होना चाहिए।
        [boolean] { builtin-subject-oblique } का मान “सही” या “गलत” होना चाहिए।
        [array] { builtin-subject-oblique } में सूची होनी चाहिए।
        [object] { builtin-subject-oblique } में फ़ील्ड का समूह होना चाहिए।
        [null] { builtin-subject-oblique } में कोई मान नहीं होना चाहिए।
       *[other] { builtin-subject-oblique } में किसी दूसरे प्रकार का मान होना चाहिए।
    }
error-integer = { builtin-subject-oblique } में पूर्णांक होना चाहिए।
error-number = { builtin-subject-oblique } में संख्या होनी चाहिए।
error-date = { builtin-subject-oblique } में मान्य तारीख होनी चाहिए।
error-datetime = { builtin-subject-oblique } में मान्य तारीख और समय होना चाहिए।

## Format

error-email = { builtin-subject-oblique } में मान्य ईमेल पता होना चाहिए।
error-url = { builtin-subject-oblique } में मान्य वेब पता होना चाहिए।
error-phone = { builtin-subject-oblique } में मान्य फ़ोन नंबर होना चाहिए।
error-ip = { builtin-subject-oblique } में मान्य IP पता होना चाहिए।
error-uuid = { builtin-subject-oblique } में मान्य UUID होना चाहिए।
error-credit-card = { builtin-subject-oblique } में मान्य कार्ड नंबर होना चाहिए।
error-country-code = { builtin-subject-oblique } में देश का मान्य कोड होना चाहिए।
error-hex = { builtin-subject-oblique } में केवल 0 से 9 तक के अंक और A से F तक के अक्षर होने चाहिए।
error-base64 = { builtin-subject-oblique } में मान्य Base64 टेक्स्ट होना चाहिए।

## Length

error-minlength =
    { builtin-subject-oblique } में कम से कम { $required_length ->
        [one] { $required_length } वर्ण होना
       *[other] { $required_length } वर्ण होने
    } चाहिए।
error-maxlength =
    { builtin-subject-oblique } में अधिकतम { $required_length ->
        [one] { $required_length } वर्ण होना
       *[other] { $required_length } वर्ण होने
    } चाहिए।
error-length =
    { builtin-subject-oblique } में ठीक { $required_length ->
        [one] { $required_length } वर्ण होना
       *[other] { $required_length } वर्ण होने
    } चाहिए।
error-length-range =
    { builtin-subject-oblique } में { $min } से { $max ->
        [one] { $max } वर्ण होना
       *[other] { $max } वर्ण होने
    } चाहिए।
error-min-items =
    { builtin-subject-oblique } में कम से कम { $min ->
        [one] { $min } आइटम होना
       *[other] { $min } आइटम होने
    } चाहिए।
error-max-items =
    { builtin-subject-oblique } में अधिकतम { $max ->
        [one] { $max } आइटम होना
       *[other] { $max } आइटम होने
    } चाहिए।
error-unique-items = { builtin-subject-oblique } में कोई भी आइटम एक से अधिक बार नहीं होना चाहिए।

## Number

error-min = { builtin-subject-oblique } का मान कम से कम { $min } होना चाहिए।
error-max = { builtin-subject-oblique } का मान अधिकतम { $max } होना चाहिए।
error-greater-than = { builtin-subject-oblique } का मान { $min } से अधिक होना चाहिए।
error-less-than = { builtin-subject-oblique } का मान { $max } से कम होना चाहिए।
error-range = { builtin-subject-oblique } का मान { $min } से { $max } तक होना चाहिए।
error-multiple-of = { builtin-subject-oblique } का मान { $step } का गुणज होना चाहिए।
error-digits =
    { $fraction ->
        [0] { builtin-subject-oblique } में अधिकतम { $integer ->
            [one] { $integer } अंक
           *[other] { $integer } अंकों
        } का पूर्णांक होना चाहिए।
       *[other] { builtin-subject-oblique } में दशमलव से पहले अधिकतम { $integer } अंक और उसके बाद अधिकतम { $fraction ->
            [one] { $fraction } अंक होना
           *[other] { $fraction } अंक होने
        } चाहिए।
    }

## Date

error-min-date = { builtin-subject-oblique } में { DATETIME($min) } या उसके बाद की तारीख होनी चाहिए।
error-max-date = { builtin-subject-oblique } में { DATETIME($max) } या उससे पहले की तारीख होनी चाहिए।
error-after = { builtin-subject-oblique } में { DATETIME($min) } के बाद की तारीख होनी चाहिए।
error-before = { builtin-subject-oblique } में { DATETIME($max) } से पहले की तारीख होनी चाहिए।
error-date-range = { builtin-subject-oblique } में { DATETIME($min) } से { DATETIME($max) } तक की कोई तारीख होनी चाहिए।
error-past = { builtin-subject-oblique } में बीते समय की तारीख होनी चाहिए।
error-future = { builtin-subject-oblique } में भविष्य की तारीख होनी चाहिए।
error-leap-year = { builtin-subject-oblique } में दिया गया वर्ष लीप वर्ष होना चाहिए।
error-after-field = { builtin-subject-oblique } की तारीख “{ $other }” फ़ील्ड की तारीख के बाद की होनी चाहिए।
error-before-field = { builtin-subject-oblique } की तारीख “{ $other }” फ़ील्ड की तारीख से पहले की होनी चाहिए।

## Text

error-alpha = { builtin-subject-oblique } में केवल अक्षर होने चाहिए।
error-alphanumeric = { builtin-subject-oblique } में केवल अक्षर और अंक होने चाहिए।
error-numeric = { builtin-subject-oblique } में केवल अंक होने चाहिए।
error-ascii = { builtin-subject-oblique } में केवल A से Z तक के बिना उच्चारण चिह्न वाले अक्षर, अंक और सामान्य चिह्न होने चाहिए।
error-lowercase = { builtin-subject-oblique } का मान छोटे अक्षरों में होना चाहिए।
error-uppercase = { builtin-subject-oblique } का मान बड़े अक्षरों में होना चाहिए।
error-mixed-case = { builtin-subject-oblique } में बड़े और छोटे दोनों तरह के अक्षर होने चाहिए।
error-control-characters = { builtin-subject-oblique } में अदृश्य वर्ण नहीं होने चाहिए।
error-contains = { builtin-subject-oblique } में “{ $text }” शामिल होना चाहिए।
error-not-contains = { builtin-subject-oblique } में “{ $text }” शामिल नहीं होना चाहिए।
error-starts-with = { builtin-subject-oblique } का मान “{ $text }” से शुरू होना चाहिए।
error-ends-with = { builtin-subject-oblique } का मान “{ $text }” पर खत्म होना चाहिए।
error-pattern = { builtin-subject-oblique } का मान अपेक्षित प्रारूप में होना चाहिए।

## Value

error-equal = { builtin-subject-oblique } का मान “{ $expected }” होना चाहिए।
error-not-equal = { builtin-subject-oblique } का मान “{ $forbidden }” नहीं होना चाहिए।
error-one-of = { builtin-subject-oblique } का मान { LIST($options, type: "or") } होना चाहिए।
error-same-as =
    { $has_other ->
        [true] { builtin-subject-oblique } का मान “{ $other }” फ़ील्ड से मेल खाना चाहिए।
       *[false] { builtin-subject-oblique } का मान संबंधित फ़ील्ड से मेल खाना चाहिए।
    }
error-taken = { builtin-subject-oblique } में कुछ और दर्ज करें, क्योंकि यह मान पहले से इस्तेमाल में है।
error-invalid = { builtin-subject-oblique } में मान्य मान होना चाहिए।
