### Nepali (ne). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label stands in quotation marks before a postposition or as the subject of हुनुपर्छ, so nothing agrees with it.
### Instructions end in -नुहोस्. A noun keeps its form after a number, so no message selects on a count.
### Dates use the medium style, because the long one puts a colon between the day and the time.

## Shared words

builtin-this-field = यो फिल्ड
builtin-subject =
    { $has_label ->
        [true] “{ $field }”
       *[false] यो फिल्ड
    }
builtin-inside =
    { $is_question ->
        [true] “{ $field }” को जवाफमा
       *[false] { $has_label ->
            [true] “{ $field }” मा
           *[false] यस फिल्डमा
        }
    }
builtin-in =
    { $has_label ->
        [true] { builtin-inside }{" "}
       *[false] {""}
    }
builtin-for-field =
    { $has_label ->
        [true] “{ $field }” का लागि{" "}
       *[false] {""}
    }
builtin-plain =
    { $is_question ->
        [true] “{ $field }” को जवाफ
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] यो फिल्ड
        }
    }
builtin-value =
    { $has_label ->
        [true] { builtin-plain }
       *[false] सङ्ख्या
    }
builtin-date =
    { $has_label ->
        [true] { builtin-plain }
       *[false] मिति
    }
builtin-time =
    { $has_label ->
        [true] { builtin-plain }
       *[false] समय
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }” को फाइल
       *[false] फाइल
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”{" "}
       *[false] अर्को फिल्ड
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = हो
builtin-false = होइन
builtin-item = { $list }को वस्तु { $position }
builtin-position = वस्तु { $position }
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

builtin-problem-title = केही विवरण मिलेन
builtin-status-title =
    { $status ->
        [400] अनुरोध पढ्न सकिएन
        [401] साइन इन गर्नुपर्छ
        [403] तपाईंलाई यसको अनुमति छैन
        [404] भेटिएन
        [409] पहिलेको विवरणसँग बाझियो
        [410] अब उपलब्ध छैन
        [413] अनुरोध धेरै ठूलो छ
        [415] यो ढाँचा स्वीकार गरिँदैन
        [429] अत्यधिक अनुरोधहरू
        [500] हाम्रो तर्फबाट केही गडबड भयो
       *[other] अनुरोध पूरा गर्न सकिएन
    }
builtin-summary-heading = { $count } वटा त्रुटि सच्याउनुहोस्
builtin-submit = पेस गर्नुहोस्

## Presence

error-required =
    { $is_question ->
        [true] “{ $field }” को जवाफ दिनुहोस्।
       *[false] { $has_label ->
            [true] “{ $field }” भर्नुहोस्।
           *[false] यो फिल्ड भर्नुहोस्।
        }
    }
error-required-true =
    { $has_label ->
        [true] अगाडि बढ्न “{ $field }” मा ठीक चिन्ह लगाउनुहोस्।
       *[false] अगाडि बढ्न यो बाकसमा ठीक चिन्ह लगाउनुहोस्।
    }
error-required-choice = { builtin-for-field }एउटा विकल्प छान्नुहोस्।
error-required-with = { builtin-other }सँगै { builtin-subject } पनि भर्नुहोस्।
error-required-any = { LIST($fields, type: "or") } भर्नुहोस्।
error-only-one = { LIST($fields) } मध्ये एउटा मात्र भर्नुहोस्।
error-empty = { builtin-subject } खाली छोड्नुहोस्।
error-read-only = { builtin-subject } परिवर्तन गर्न मिल्दैन।
error-unknown-field = { builtin-subject } यहाँ नचाहिने भएकाले हटाउनुहोस्।

## Type

error-type =
    { $expected ->
        [string] { builtin-inside } पाठ हुनुपर्छ।
        [number] { builtin-inside } सङ्ख्या हुनुपर्छ।
        [integer] { builtin-inside } पूर्णाङ्क हुनुपर्छ।
        [boolean] { builtin-inside } “हो” वा “होइन” हुनुपर्छ।
        [array] { builtin-inside } सूची हुनुपर्छ।
        [object] { builtin-inside } फिल्डहरूको समूह हुनुपर्छ।
        [null] { builtin-inside } कुनै मान हुनु हुँदैन।
       *[other] { builtin-inside } अर्कै प्रकारको मान हुनुपर्छ।
    }
error-integer = { builtin-in }दशमलव नभएको सङ्ख्या लेख्नुहोस्।
error-number = { builtin-in }सङ्ख्या लेख्नुहोस्।
error-date = { builtin-in }सही मिति लेख्नुहोस्।
error-datetime = { builtin-in }सही मिति र समय लेख्नुहोस्।
error-time = { builtin-in }घण्टा र मिनेटसहित सही समय लेख्नुहोस्।

## Format

error-email =
    { $has_label ->
        [true] { builtin-plain } name@example.com जस्तो हुनुपर्छ।
       *[false] name@example.com जस्तो इमेल ठेगाना लेख्नुहोस्।
    }
error-url = { builtin-in }https://example.com जस्तो वेब ठेगाना लेख्नुहोस्।
error-phone = { builtin-in }सही फोन नम्बर लेख्नुहोस्।
error-ip = { builtin-in }मान्य IP ठेगाना लेख्नुहोस्।
error-uuid = { builtin-in }मान्य UUID लेख्नुहोस्।
error-credit-card = { builtin-in }सही कार्ड नम्बर लेख्नुहोस्।
error-country-code = { builtin-in }देशको मान्य कोड लेख्नुहोस्।
error-hex = { builtin-inside } 0 देखि 9 सम्मका अङ्क र A देखि F सम्मका अक्षर मात्र हुनुपर्छ।
error-base64 = { builtin-in }मान्य Base64 पाठ लेख्नुहोस्।
error-iban = { builtin-in }सही IBAN लेख्नुहोस्।
error-postal-code = { builtin-in }सही हुलाक कोड लेख्नुहोस्।
error-hostname = { builtin-in }example.com जस्तो डोमेन नाम लेख्नुहोस्।
error-slug = { builtin-inside } a देखि z सम्मका साना अक्षर, अङ्ग्रेजी अङ्क र हाइफन मात्र हुनुपर्छ।

## Files

error-required-file = { builtin-for-field }फाइल छान्नुहोस्।
error-upload-failed = { builtin-file } अपलोड हुन सकेन। फेरि प्रयास गर्नुहोस्।
error-empty-file = { builtin-file } खाली छ। अर्को फाइल छान्नुहोस्।
error-file-type = { builtin-file } { LIST($types, type: "or") } ढाँचामा हुनुपर्छ।
error-min-file-size = { builtin-file } कम्तीमा { builtin-file-size }को हुनुपर्छ।
error-max-file-size = { builtin-file } { builtin-file-size }भन्दा ठूलो हुनु हुँदैन।
error-max-files = { builtin-for-field }बढीमा { $max } वटा फाइल छान्नुहोस्।
error-min-image-size = { builtin-for-field }कम्तीमा { $width } × { $height } पिक्सेलको तस्बिर छान्नुहोस्।
error-max-image-size = { builtin-for-field }बढीमा { $width } × { $height } पिक्सेलको तस्बिर छान्नुहोस्।

## Length

error-minlength = { builtin-inside } कम्तीमा { $required_length } अक्षर हुनुपर्छ।
error-maxlength = { builtin-inside } { $required_length } भन्दा बढी अक्षर हुनु हुँदैन।
error-length = { builtin-inside } ठ्याक्कै { $required_length } अक्षर हुनुपर्छ।
error-length-range = { builtin-inside } { $min } देखि { $max } वटासम्म अक्षर हुनुपर्छ।
error-min-words = { builtin-in }कम्तीमा { $min } शब्द लेख्नुहोस्।
error-max-words = { builtin-in }बढीमा { $max } शब्द लेख्नुहोस्।
error-min-items = { builtin-inside } कम्तीमा { $min } वटा वस्तु हुनुपर्छ।
error-max-items = { builtin-inside } { $max } भन्दा बढी वस्तु हुनु हुँदैन।
error-unique-items = { builtin-inside } एउटै वस्तु दोहोरिनु हुँदैन।
error-min-choices = { builtin-for-field }कम्तीमा { $min } वटा विकल्प छान्नुहोस्।
error-max-choices = { builtin-for-field }बढीमा { $max } वटा विकल्प छान्नुहोस्।

## Number

error-min = { builtin-value } कम्तीमा { $min } हुनुपर्छ।
error-max = { builtin-value } { $max } भन्दा बढी हुनु हुँदैन।
error-greater-than = { builtin-value } { $min } भन्दा बढी हुनुपर्छ।
error-less-than = { builtin-value } { $max } भन्दा कम हुनुपर्छ।
error-range = { builtin-value } { $min } देखि { $max } सम्म हुनुपर्छ।
error-multiple-of = { builtin-in }{ $step } ले भाग गर्दा शेष नरहने सङ्ख्या लेख्नुहोस्।
error-digits =
    { $fraction ->
        [0] { builtin-in }दशमलव नभएको, बढीमा { $integer } अङ्कको सङ्ख्या लेख्नुहोस्।
       *[other] { builtin-in }दशमलवअघि बढीमा { $integer } अङ्क र दशमलवपछि बढीमा { $fraction } अङ्क लेख्नुहोस्।
    }
error-greater-than-field = { builtin-value } { builtin-other }भन्दा बढी हुनुपर्छ।
error-less-than-field = { builtin-value } { builtin-other }भन्दा कम हुनुपर्छ।

## Date and time

error-min-date = { builtin-date } { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } वा त्यसपछि हुनुपर्छ।
error-max-date = { builtin-date } { DATETIME($max, dateStyle: "medium", timeStyle: "auto") } वा त्यसअघि हुनुपर्छ।
error-after = { builtin-date } { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } भन्दा पछि हुनुपर्छ।
error-before = { builtin-date } { DATETIME($max, dateStyle: "medium", timeStyle: "auto") } भन्दा अघि हुनुपर्छ।
error-date-range = { builtin-date } { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } देखि { DATETIME($max, dateStyle: "medium", timeStyle: "auto") } भित्र हुनुपर्छ।
error-min-time = { builtin-time } { DATETIME($min, timeStyle: "auto") } वा त्यसपछि हुनुपर्छ।
error-max-time = { builtin-time } { DATETIME($max, timeStyle: "auto") } वा त्यसअघि हुनुपर्छ।
error-past = { builtin-in }बितिसकेको मिति लेख्नुहोस्।
error-future = { builtin-in }भविष्यको मिति लेख्नुहोस्।
error-min-age = तपाईंको उमेर कम्तीमा { $min } वर्ष हुनुपर्छ।
error-leap-year = { builtin-inside } दिइएको वर्ष अधिवर्ष (लिप वर्ष) हुनुपर्छ।
error-after-field = { builtin-date } { builtin-other }भन्दा पछि हुनुपर्छ।
error-before-field = { builtin-date } { builtin-other }भन्दा अघि हुनुपर्छ।

## Text

error-alpha = { builtin-inside } अक्षर मात्र हुनुपर्छ।
error-alphanumeric = { builtin-inside } अक्षर र अङ्क मात्र हुनुपर्छ।
error-numeric = { builtin-inside } अङ्क मात्र हुनुपर्छ।
error-ascii = { builtin-in }A देखि Z सम्मका सादा अङ्ग्रेजी अक्षर, अङ्ग्रेजी अङ्क र सामान्य चिन्ह मात्र प्रयोग गर्नुहोस्।
error-lowercase = { builtin-in }ठूला (क्यापिटल) अक्षरको सट्टा साना अक्षर प्रयोग गर्नुहोस्।
error-uppercase = { builtin-in }साना अक्षरको सट्टा ठूला (क्यापिटल) अक्षर प्रयोग गर्नुहोस्।
error-mixed-case = { builtin-inside } ठूला र साना दुवै खालका अक्षर हुनुपर्छ।
error-no-spaces = { builtin-inside } स्पेस हुनु हुँदैन।
error-control-characters = { builtin-inside } नदेखिने अक्षर हुनु हुँदैन।
error-contains = { builtin-inside } “{ $text }” समावेश हुनुपर्छ।
error-not-contains = { builtin-inside } “{ $text }” समावेश हुनु हुँदैन।
error-starts-with = { builtin-plain } “{ $text }” बाट सुरु हुनुपर्छ।
error-ends-with = { builtin-plain } “{ $text }” मा टुङ्गिनुपर्छ।
error-pattern =
    { $has_label ->
        [true] { builtin-plain } सही ढाँचामा लेख्नुहोस्।
       *[false] सही ढाँचामा लेख्नुहोस्।
    }

## Passwords

error-needs-lowercase = { builtin-inside } कम्तीमा एउटा सानो (स्मल) अक्षर हुनुपर्छ।
error-needs-uppercase = { builtin-inside } कम्तीमा एउटा ठूलो (क्यापिटल) अक्षर हुनुपर्छ।
error-needs-digit = { builtin-inside } कम्तीमा एउटा अङ्क हुनुपर्छ।
error-needs-symbol = { builtin-inside } ! वा # जस्तो कुनै चिन्ह हुनुपर्छ।
error-weak-password = यो पासवर्ड सजिलै अनुमान गर्न सकिन्छ। अझ लामो वा कम प्रचलित पासवर्ड छान्नुहोस्।
error-breached-password = यो पासवर्ड चुहिएको डेटामा भेटिएको छ। अर्कै पासवर्ड छान्नुहोस्।

## Value

error-equal = { builtin-in }“{ $expected }” लेख्नुहोस्।
error-not-equal = { builtin-in }“{ $forbidden }” बाहेक अरू केही लेख्नुहोस्।
error-one-of = { builtin-for-field }{ LIST($options, type: "or") } छान्नुहोस्।
error-not-one-of = { builtin-in }{ LIST($options, type: "or") } बाहेक अरू केही लेख्नुहोस्।
error-choice = { builtin-for-field }उपलब्ध विकल्पमध्ये एउटा छान्नुहोस्।
error-same-as = { builtin-plain } { builtin-other }सँग मिल्नुपर्छ।
error-different-from = { builtin-plain } { builtin-other }भन्दा फरक हुनुपर्छ।
error-taken =
    { $has_label ->
        [true] { builtin-plain } पहिले नै प्रयोगमा छ। अर्कै लेख्नुहोस्।
       *[false] यो पहिले नै प्रयोगमा छ। अर्कै लेख्नुहोस्।
    }
error-invalid =
    { $has_label ->
        [true] { builtin-plain } जाँचेर फेरि प्रयास गर्नुहोस्।
       *[false] भरिएको विवरण जाँचेर फेरि प्रयास गर्नुहोस्।
    }

## The request

error-bad-request = अनुरोध पढ्न सकिएन। जाँचेर फेरि प्रयास गर्नुहोस्।
error-unsupported-media-type = पठाइएको डेटाको ढाँचा स्वीकार गरिँदैन।
error-too-large = पठाइएको सामग्री धेरै ठूलो छ। आकार घटाएर फेरि प्रयास गर्नुहोस्।
error-unauthorized = अगाडि बढ्न साइन इन गर्नुहोस्।
error-wrong-credentials = साइन इनको विवरण मिलेन। जाँचेर फेरि प्रयास गर्नुहोस्।
error-forbidden = तपाईंलाई यो काम गर्ने अनुमति छैन।
error-not-found = तपाईंले खोज्नुभएको कुरा भेटिएन।
error-conflict = यो पहिले नै सेभ गरिएको विवरणसँग बाझिन्छ। जाँचेर फेरि प्रयास गर्नुहोस्।
error-expired = यसको म्याद सकिएकाले अब प्रयोग गर्न मिल्दैन।
error-rate-limited =
    धेरै पटक प्रयास गरिसकियो। { $wait_unit ->
        [second] { $wait } सेकेन्डपछि
        [minute] { $wait } मिनेटपछि
        [hour] { $wait } घण्टापछि
       *[other] केही समयपछि
    } फेरि प्रयास गर्नुहोस्।
error-server-error = हाम्रो तर्फबाट केही गडबड भयो। केही समयपछि फेरि प्रयास गर्नुहोस्।

## Labels

field-name = नाम
field-first-name = पहिलो नाम
field-middle-name = बीचको नाम
field-last-name = थर
field-full-name = पूरा नाम
field-display-name = देखिने नाम
field-nickname = उपनाम
field-username = प्रयोगकर्ता नाम
field-email = इमेल
field-confirm-email = इमेलको पुष्टि
field-password = पासवर्ड
field-current-password = हालको पासवर्ड
field-new-password = नयाँ पासवर्ड
field-confirm-password = पासवर्डको पुष्टि
field-phone = फोन नम्बर
field-mobile-phone = मोबाइल नम्बर
field-address = ठेगाना
field-address-line1 = ठेगानाको पहिलो हरफ
field-address-line2 = ठेगानाको दोस्रो हरफ
field-billing-address = बिल पठाउने ठेगाना
field-shipping-address = सामान पठाउने ठेगाना
field-street = सडक
field-house-number = घर नम्बर
field-apartment = अपार्टमेन्ट
field-city = सहर
field-region = क्षेत्र
field-postal-code = हुलाक कोड
field-country = देश
field-company = कम्पनी
field-job-title = पद
field-website = वेबसाइट
field-url = URL
field-language = भाषा
field-date-of-birth = जन्म मिति
field-age = उमेर
field-start-date = सुरु मिति
field-end-date = अन्तिम मिति
field-date = मिति
field-time = समय
field-message = सन्देश
field-comment = टिप्पणी
field-notes = टिपोट
field-description = विवरण
field-category = वर्ग
field-tags = ट्याग
field-quantity = परिमाण
field-amount = रकम
field-price = मूल्य
field-currency = मुद्रा
field-card-number = कार्ड नम्बर
field-cardholder-name = कार्डवाहकको नाम
field-expiry-date = म्याद सकिने मिति
field-security-code = सुरक्षा कोड
field-iban = IBAN
field-vat-number = भ्याट नम्बर
field-coupon-code = कुपन कोड
field-verification-code = प्रमाणीकरण कोड
field-api-key = API कुञ्जी
field-file = फाइल
field-photo = फोटो
