### Hindi (hi). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label stands before a postposition (builtin-subject-oblique, builtin-in) or before फ़ील्ड, so nothing agrees
### with it. The verb agrees with a counted noun, so it sits inside the select.

## Shared words

builtin-this-field = यह फ़ील्ड
builtin-subject =
    { $has_label ->
        [true] “{ $field }” फ़ील्ड
       *[false] यह फ़ील्ड
    }
builtin-for-field =
    { $has_label ->
        [true] “{ $field }” के लिए{" "}
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }” की फ़ाइल
       *[false] फ़ाइल
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”
       *[false] दूसरे फ़ील्ड
    }
builtin-subject-oblique =
    { $is_question ->
        [true] “{ $field }” के जवाब
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] इस फ़ील्ड
        }
    }
builtin-in =
    { $has_label ->
        [true] “{ $field }” में{" "}
       *[false] {""}
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = हाँ
builtin-false = नहीं
builtin-item = { $list } का आइटम { $position }
builtin-position = आइटम { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } बाइट
        [kilobyte] { $size } केबी
       *[megabyte] { $size } एमबी
        [gigabyte] { $size } जीबी
        [terabyte] { $size } टीबी
    }

## Around the messages

builtin-problem-title = कुछ जानकारी सही नहीं है
builtin-status-title =
    { $status ->
        [400] अनुरोध पढ़ा नहीं जा सका
        [401] साइन इन करना ज़रूरी है
        [403] आपके पास इसकी अनुमति नहीं है
        [404] नहीं मिला
        [409] मौजूदा डेटा से टकराव है
        [410] अब उपलब्ध नहीं है
        [413] अनुरोध बहुत बड़ा है
        [415] यह फ़ॉर्मैट स्वीकार नहीं किया जाता
        [429] बहुत ज़्यादा अनुरोध
        [500] हमारी ओर से कुछ गड़बड़ी हुई
       *[other] अनुरोध पूरा नहीं हो सका
    }
builtin-summary-heading =
    { $count ->
        [one] { $count } समस्या ठीक करनी है
       *[other] { $count } समस्याएँ ठीक करनी हैं
    }
builtin-submit = जमा करें

## Presence

error-required =
    { $is_question ->
        [true] “{ $field }” का जवाब दें।
       *[false] { $has_label ->
            [true] “{ $field }” भरें।
           *[false] यह फ़ील्ड भरें।
        }
    }
error-required-true =
    { $has_label ->
        [true] आगे बढ़ने के लिए “{ $field }” पर सही का निशान लगाएँ।
       *[false] आगे बढ़ने के लिए इस बॉक्स में सही का निशान लगाएँ।
    }
error-required-choice = { builtin-for-field }कोई विकल्प चुनें।
error-required-with = { builtin-other } के साथ { builtin-subject } भी भरें।
error-required-any = { LIST($fields, type: "or") } भरें।
error-only-one = { LIST($fields) } में से केवल एक भरें।
error-empty = { builtin-subject } खाली छोड़ें।
error-read-only = { builtin-subject-oblique } को बदला नहीं जा सकता।
error-unknown-field = { builtin-subject } हटाएँ, क्योंकि यहाँ इसकी ज़रूरत नहीं है।

## Type

error-type =
    { $expected ->
        [string] { builtin-subject-oblique } में टेक्स्ट होना चाहिए।
        [number] { builtin-in }कोई संख्या डालें।
        [integer] { builtin-in }बिना दशमलव वाली संख्या डालें।
        [boolean] { builtin-subject-oblique } में “सही” या “गलत” होना चाहिए।
        [array] { builtin-subject-oblique } में सूची होनी चाहिए।
        [object] { builtin-subject-oblique } में फ़ील्ड का समूह होना चाहिए।
        [null] { builtin-subject-oblique } में कोई मान नहीं होना चाहिए।
       *[other] { builtin-subject-oblique } में किसी दूसरे प्रकार का मान होना चाहिए।
    }
error-integer = { builtin-in }बिना दशमलव वाली संख्या डालें।
error-number = { builtin-in }कोई संख्या डालें।
error-date = { builtin-in }सही तारीख डालें।
error-datetime = { builtin-in }सही तारीख और समय डालें।
error-time = { builtin-in }घंटे और मिनट के साथ सही समय डालें।

## Format

error-email = { builtin-in }name@example.com जैसा ईमेल पता डालें।
error-url = { builtin-in }https://example.com जैसा वेब पता डालें।
error-phone = { builtin-in }सही फ़ोन नंबर डालें।
error-ip = { builtin-in }सही IP पता डालें।
error-uuid = { builtin-in }सही UUID डालें।
error-credit-card = { builtin-in }सही कार्ड नंबर डालें।
error-country-code = { builtin-in }देश का सही कोड डालें।
error-hex = { builtin-subject-oblique } में केवल 0 से 9 तक के अंक और A से F तक के अक्षर होने चाहिए।
error-base64 = { builtin-subject-oblique } में मान्य Base64 टेक्स्ट होना चाहिए।
error-iban = { builtin-in }सही IBAN डालें।
error-postal-code = { builtin-in }सही पिन कोड डालें।
error-hostname = { builtin-in }example.com जैसा डोमेन नाम डालें।
error-slug = { builtin-subject-oblique } में केवल a से z तक के छोटे अक्षर, अंक और हाइफ़न होने चाहिए।

## Files

error-required-file = { builtin-for-field }फ़ाइल चुनें।
error-upload-failed = { builtin-file } अपलोड नहीं हो सकी। फिर से कोशिश करें।
error-empty-file = { builtin-file } खाली है। कोई दूसरी फ़ाइल चुनें।
error-file-type = { builtin-file } { LIST($types, type: "or") } फ़ॉर्मैट में होनी चाहिए।
error-min-file-size = { builtin-file } कम से कम { builtin-file-size } की होनी चाहिए।
error-max-file-size = { builtin-file } { builtin-file-size } से बड़ी नहीं होनी चाहिए।
error-max-files =
    { builtin-for-field }अधिकतम { $max ->
        [one] { $max } फ़ाइल
       *[other] { $max } फ़ाइलें
    } चुनें।
error-min-image-size = { builtin-for-field }कम से कम { $width } × { $height } पिक्सेल की तस्वीर चुनें।
error-max-image-size = { builtin-for-field }अधिकतम { $width } × { $height } पिक्सेल की तस्वीर चुनें।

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
error-min-words = { builtin-in }कम से कम { $min } शब्द लिखें।
error-max-words = { builtin-in }अधिकतम { $max } शब्द लिखें।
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
error-min-choices = { builtin-for-field }कम से कम { $min } विकल्प चुनें।
error-max-choices = { builtin-for-field }अधिकतम { $max } विकल्प चुनें।

## Number

error-min = { builtin-in }{ $min } या उससे अधिक डालें।
error-max = { builtin-in }{ $max } या उससे कम डालें।
error-greater-than = { builtin-in }{ $min } से बड़ी संख्या डालें।
error-less-than = { builtin-in }{ $max } से छोटी संख्या डालें।
error-range = { builtin-in }{ $min } से { $max } तक की कोई संख्या डालें।
error-multiple-of = { builtin-in }ऐसी संख्या डालें जो { $step } से पूरी तरह विभाजित हो।
error-digits =
    { $fraction ->
        [0] { builtin-subject-oblique } में अधिकतम { $integer ->
            [one] { $integer } अंक
           *[other] { $integer } अंकों
        } की संख्या होनी चाहिए, बिना दशमलव के।
       *[other] { builtin-subject-oblique } में दशमलव से पहले अधिकतम { $integer } अंक और उसके बाद अधिकतम { $fraction ->
            [one] { $fraction } अंक होना
           *[other] { $fraction } अंक होने
        } चाहिए।
    }
error-greater-than-field = { builtin-in }{ builtin-other } से बड़ी संख्या डालें।
error-less-than-field = { builtin-in }{ builtin-other } से छोटी संख्या डालें।

## Date and time

error-min-date = { builtin-in }{ DATETIME($min, timeStyle: "auto") } या उसके बाद की तारीख डालें।
error-max-date = { builtin-in }{ DATETIME($max, timeStyle: "auto") } या उससे पहले की तारीख डालें।
error-after = { builtin-in }{ DATETIME($min, timeStyle: "auto") } के बाद की तारीख डालें।
error-before = { builtin-in }{ DATETIME($max, timeStyle: "auto") } से पहले की तारीख डालें।
error-date-range = { builtin-in }{ DATETIME($min, timeStyle: "auto") } से { DATETIME($max, timeStyle: "auto") } तक की कोई तारीख डालें।
error-min-time = { builtin-in }{ DATETIME($min, timeStyle: "auto") } या उसके बाद का समय डालें।
error-max-time = { builtin-in }{ DATETIME($max, timeStyle: "auto") } या उससे पहले का समय डालें।
error-past = { builtin-in }बीती हुई तारीख डालें।
error-future = { builtin-in }आने वाली तारीख डालें।
error-min-age = आपकी उम्र कम से कम { $min } साल होनी चाहिए।
error-leap-year = { builtin-in }लीप वर्ष डालें।
error-after-field = { builtin-in }{ builtin-other } के बाद की तारीख डालें।
error-before-field = { builtin-in }{ builtin-other } से पहले की तारीख डालें।

## Text

error-alpha = { builtin-subject-oblique } में केवल अक्षर होने चाहिए।
error-alphanumeric = { builtin-subject-oblique } में केवल अक्षर और अंक होने चाहिए।
error-numeric = { builtin-subject-oblique } में केवल अंक होने चाहिए।
error-ascii = { builtin-subject-oblique } में केवल अंग्रेज़ी के अक्षर (A से Z), अंक और सामान्य चिह्न होने चाहिए।
error-lowercase = { builtin-in }छोटे (लोअरकेस) अक्षर ही इस्तेमाल करें।
error-uppercase = { builtin-in }बड़े (कैपिटल) अक्षर ही इस्तेमाल करें।
error-mixed-case = { builtin-subject-oblique } में बड़े और छोटे दोनों तरह के अक्षर होने चाहिए।
error-no-spaces = { builtin-subject-oblique } में स्पेस नहीं होना चाहिए।
error-control-characters = { builtin-subject-oblique } में अदृश्य वर्ण नहीं होने चाहिए।
error-contains = { builtin-subject-oblique } में “{ $text }” शामिल होना चाहिए।
error-not-contains = { builtin-subject-oblique } में “{ $text }” शामिल नहीं होना चाहिए।
error-starts-with = { builtin-subject-oblique } की शुरुआत में “{ $text }” होना चाहिए।
error-ends-with = { builtin-subject-oblique } के अंत में “{ $text }” होना चाहिए।
error-pattern = { builtin-in }सही फ़ॉर्मैट का इस्तेमाल करें।

## Passwords

error-needs-lowercase = { builtin-in }कम से कम एक छोटा (लोअरकेस) अक्षर शामिल करें।
error-needs-uppercase = { builtin-in }कम से कम एक बड़ा (कैपिटल) अक्षर शामिल करें।
error-needs-digit = { builtin-in }कम से कम एक अंक शामिल करें।
error-needs-symbol = { builtin-in }! या # जैसा कोई चिह्न शामिल करें।
error-weak-password = इस पासवर्ड का अंदाज़ा लगाना बहुत आसान है। इससे लंबा या कुछ अलग-सा पासवर्ड चुनें।
error-breached-password = यह पासवर्ड पहले लीक हो चुका है। कोई दूसरा पासवर्ड चुनें।

## Value

error-equal = { builtin-in }“{ $expected }” डालें।
error-not-equal = { builtin-in }“{ $forbidden }” के बजाय कुछ और डालें।
error-one-of = { builtin-for-field }{ LIST($options, type: "or") } चुनें।
error-not-one-of = { builtin-in }{ LIST($options, type: "or") } के बजाय कुछ और डालें।
error-choice = { builtin-for-field }उपलब्ध विकल्पों में से कोई एक चुनें।
error-same-as = { builtin-in }वही डालें जो { builtin-other } में है।
error-different-from = { builtin-in }वह न डालें जो { builtin-other } में है।
error-taken = { builtin-in }आपने जो डाला है, वह पहले से इस्तेमाल में है। कुछ और डालें।
error-invalid = { builtin-in }भरी गई जानकारी जाँचें और फिर से कोशिश करें।

## The request

error-bad-request = अनुरोध पढ़ा नहीं जा सका। इसे जाँचें और फिर से कोशिश करें।
error-unsupported-media-type = भेजे गए डेटा का फ़ॉर्मैट यहाँ स्वीकार नहीं किया जाता।
error-too-large = भेजी गई सामग्री बहुत बड़ी है। इसका आकार घटाकर फिर से कोशिश करें।
error-unauthorized = आगे बढ़ने के लिए साइन इन करें।
error-wrong-credentials = साइन इन की जानकारी सही नहीं है। इसे जाँचें और फिर से कोशिश करें।
error-forbidden = आपको यह काम करने की अनुमति नहीं है।
error-not-found = आप जो खोज रहे हैं, वह नहीं मिला।
error-conflict = यह जानकारी पहले से मौजूद है या बदल चुकी है। इसे जाँचें और फिर से कोशिश करें।
error-expired = इसकी समय-सीमा खत्म हो चुकी है और अब इसका इस्तेमाल नहीं किया जा सकता।
error-rate-limited =
    बहुत ज़्यादा बार कोशिश की गई है। { $wait_unit ->
        [second] { $wait } सेकंड बाद
        [minute] { $wait } मिनट बाद
        [hour] { $wait } घंटे बाद
       *[other] बाद में
    } फिर से कोशिश करें।
error-server-error = हमारी ओर से कुछ गड़बड़ी हुई। बाद में फिर से कोशिश करें।

## Labels

field-name = नाम
field-first-name = पहला नाम
field-middle-name = मध्य नाम
field-last-name = उपनाम
field-full-name = पूरा नाम
field-display-name = डिस्प्ले नाम
field-nickname = निकनेम
field-username = उपयोगकर्ता नाम
field-email = ईमेल
field-confirm-email = ईमेल की पुष्टि
field-password = पासवर्ड
field-current-password = मौजूदा पासवर्ड
field-new-password = नया पासवर्ड
field-confirm-password = पासवर्ड की पुष्टि
field-phone = फ़ोन नंबर
field-mobile-phone = मोबाइल नंबर
field-address = पता
field-address-line1 = पते की पहली पंक्ति
field-address-line2 = पते की दूसरी पंक्ति
field-billing-address = बिलिंग का पता
field-shipping-address = डिलीवरी का पता
field-street = सड़क
field-house-number = मकान नंबर
field-apartment = फ़्लैट
field-city = शहर
field-region = राज्य/क्षेत्र
field-postal-code = पिन कोड
field-country = देश
field-company = कंपनी
field-job-title = पद
field-website = वेबसाइट
field-url = URL
field-language = भाषा
field-date-of-birth = जन्म तिथि
field-age = उम्र
field-start-date = आरंभ तिथि
field-end-date = अंतिम तिथि
field-date = तारीख
field-time = समय
field-message = संदेश
field-comment = टिप्पणी
field-notes = नोट
field-description = विवरण
field-category = श्रेणी
field-tags = टैग
field-quantity = मात्रा
field-amount = राशि
field-price = कीमत
field-currency = मुद्रा
field-card-number = कार्ड नंबर
field-cardholder-name = कार्डधारक का नाम
field-expiry-date = समाप्ति तिथि
field-security-code = सुरक्षा कोड
field-iban = IBAN
field-vat-number = वैट नंबर
field-coupon-code = कूपन कोड
field-verification-code = सत्यापन कोड
field-api-key = API कुंजी
field-file = फ़ाइल
field-photo = फ़ोटो
