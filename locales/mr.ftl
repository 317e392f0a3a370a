### Marathi (mr). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A postposition (मध्ये, साठी, पेक्षा) stands apart after a label, number or date, so none of them is inflected.
### वर्ण, घटक and अंक do not change after a numeral; a select is needed only where another word agrees.

## Shared words

builtin-this-field = हे फील्ड
builtin-subject =
    { $has_label ->
        [true] “{ $field }” हे फील्ड
       *[false] हे फील्ड
    }
builtin-for-field =
    { $has_label ->
        [true] “{ $field }” साठी{" "}
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }” मधील फाइल
       *[false] फाइल
    }
builtin-in-field =
    { $has_label ->
        [true] “{ $field }” मध्ये
       *[false] या फील्डमध्ये
    }
builtin-in =
    { $has_label ->
        [true] “{ $field }” मध्ये{" "}
       *[false] {""}
    }
builtin-other-than =
    { $has_other ->
        [true] “{ $other }” पेक्षा
       *[false] दुसऱ्या फील्डपेक्षा
    }
builtin-other-in =
    { $has_other ->
        [true] “{ $other }” मध्ये
       *[false] दुसऱ्या फील्डमध्ये
    }
builtin-other-with =
    { $has_other ->
        [true] “{ $other }” सोबत
       *[false] दुसऱ्या फील्डसोबत
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = होय
builtin-false = नाही
builtin-item = { $list } मधील घटक { $position }
builtin-position = घटक { $position }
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

builtin-problem-title = काही माहिती बरोबर नाही
builtin-status-title =
    { $status ->
        [400] विनंती वाचता आली नाही
        [401] साइन इन करणे आवश्यक आहे
        [403] तुम्हाला प्रवेशाची परवानगी नाही
        [404] सापडले नाही
        [409] आधीच्या माहितीशी विसंगती आहे
        [410] आता उपलब्ध नाही
        [413] विनंती खूप मोठी आहे
        [415] हा फॉरमॅट चालत नाही
        [429] खूप जास्त विनंत्या
        [500] आमच्याकडे तांत्रिक अडचण आली आहे
       *[other] विनंती पूर्ण करता आली नाही
    }
builtin-summary-heading =
    { $count ->
        [one] { $count } चूक दुरुस्त करायची आहे
       *[other] { $count } चुका दुरुस्त करायच्या आहेत
    }
builtin-submit = सबमिट करा

## Presence

error-required =
    { $is_question ->
        [true] “{ $field }” या प्रश्नाचे उत्तर द्या.
       *[false] { $has_label ->
            [true] “{ $field }” भरा.
           *[false] हे फील्ड भरा.
        }
    }
error-required-true =
    { $has_label ->
        [true] पुढे जाण्यासाठी “{ $field }” वर खूण करा.
       *[false] पुढे जाण्यासाठी या चौकटीत खूण करा.
    }
error-required-choice = { builtin-for-field }एक पर्याय निवडा.
error-required-with = { builtin-other-with } { builtin-subject }देखील भरा.
error-required-any = { LIST($fields, type: "or") } भरा.
error-only-one = { LIST($fields) } यांपैकी फक्त एकच भरा.
error-empty = { builtin-subject } रिकामे ठेवा.
error-read-only = { builtin-subject } बदलता येत नाही.
error-unknown-field = { builtin-subject } काढून टाका, त्याची येथे गरज नाही.

## Type

error-type =
    { $expected ->
        [string] { builtin-in }मजकूर लिहा.
        [number] { builtin-in }संख्या लिहा.
        [integer] { builtin-in }पूर्णांक संख्या लिहा.
        [boolean] { builtin-in-field } “सत्य” किंवा “असत्य” असणे आवश्यक आहे.
        [array] { builtin-in-field } यादी असणे आवश्यक आहे.
        [object] { builtin-in-field } फील्डचा गट असणे आवश्यक आहे.
        [null] { builtin-in-field } कोणतेही मूल्य असू नये.
       *[other] { builtin-in }वेगळ्या प्रकारची माहिती भरा.
    }
error-integer = { builtin-in }पूर्णांक संख्या लिहा.
error-number = { builtin-in }संख्या लिहा.
error-date = { builtin-in }योग्य तारीख लिहा.
error-datetime = { builtin-in }योग्य तारीख आणि वेळ लिहा.
error-time = { builtin-in }तास आणि मिनिटांसह योग्य वेळ लिहा.

## Format

error-email = { builtin-in }name@example.com सारखा ईमेल पत्ता लिहा.
error-url = { builtin-in }https://example.com सारखा वेब पत्ता लिहा.
error-phone = { builtin-in }योग्य फोन नंबर लिहा.
error-ip = { builtin-in }योग्य IP पत्ता लिहा.
error-uuid = { builtin-in }योग्य UUID लिहा.
error-credit-card = { builtin-in }योग्य कार्ड क्रमांक लिहा.
error-country-code = { builtin-in }देशाचा योग्य कोड लिहा.
error-hex = { builtin-in-field } फक्त 0 ते 9 हे अंक आणि A ते F ही अक्षरे असावीत.
error-base64 = { builtin-in-field } वैध Base64 मजकूर असणे आवश्यक आहे.
error-iban = { builtin-in }योग्य IBAN लिहा.
error-postal-code = { builtin-in }योग्य पिन कोड लिहा.
error-hostname = { builtin-in }example.com सारखे डोमेन नाव लिहा.
error-slug = { builtin-in }फक्त a ते z ही लहान अक्षरे, 0 ते 9 हे अंक आणि हायफन वापरा.

## Files

error-required-file = { builtin-for-field }फाइल निवडा.
error-upload-failed = { builtin-file } अपलोड करता आली नाही. पुन्हा प्रयत्न करा.
error-empty-file = { builtin-file } रिकामी आहे. दुसरी फाइल निवडा.
error-file-type = { builtin-file } { LIST($types, type: "or") } फॉरमॅटमध्ये असावी.
error-min-file-size = { builtin-file } किमान { builtin-file-size } आकाराची असावी.
error-max-file-size = { builtin-file } { builtin-file-size } पेक्षा मोठी नसावी.
error-max-files =
    { builtin-for-field }जास्तीत जास्त { $max ->
        [one] { $max } फाइल
       *[other] { $max } फाइल्स
    } निवडा.
error-min-image-size = { builtin-for-field }किमान { $width } × { $height } पिक्सेलचे चित्र निवडा.
error-max-image-size = { builtin-for-field }जास्तीत जास्त { $width } × { $height } पिक्सेलचे चित्र निवडा.

## Length

error-minlength = { builtin-in-field } किमान { $required_length } वर्ण असणे आवश्यक आहे.
error-maxlength =
    { builtin-in-field } जास्तीत जास्त { $required_length } वर्ण { $required_length ->
        [one] असावा
       *[other] असावेत
    }.
error-length =
    { builtin-in-field } { $required_length ->
        [one] नेमका { $required_length }
       *[other] नेमके { $required_length }
    } वर्ण असणे आवश्यक आहे.
error-length-range = { builtin-in-field } { $min } ते { $max } वर्ण असणे आवश्यक आहे.
error-min-words = { builtin-in }किमान { $min } शब्द लिहा.
error-max-words = { builtin-in }जास्तीत जास्त { $max } शब्द लिहा.
error-min-items = { builtin-in-field } किमान { $min } घटक असणे आवश्यक आहे.
error-max-items =
    { builtin-in-field } जास्तीत जास्त { $max } घटक { $max ->
        [one] असावा
       *[other] असावेत
    }.
error-unique-items = { builtin-in-field } तोच घटक एकापेक्षा जास्त वेळा असू नये.
error-min-choices = { builtin-for-field }किमान { $min } पर्याय निवडा.
error-max-choices = { builtin-for-field }जास्तीत जास्त { $max } पर्याय निवडा.

## Number

error-min = { builtin-in }{ $min } किंवा त्याहून मोठी संख्या लिहा.
error-max = { builtin-in }{ $max } किंवा त्याहून लहान संख्या लिहा.
error-greater-than = { builtin-in }{ $min } पेक्षा मोठी संख्या लिहा.
error-less-than = { builtin-in }{ $max } पेक्षा लहान संख्या लिहा.
error-range = { builtin-in }{ $min } ते { $max } पर्यंतची संख्या लिहा.
error-multiple-of = { builtin-in }{ $step } च्या पटीतील संख्या लिहा.
error-digits =
    { $fraction ->
        [0] { builtin-in-field } जास्तीत जास्त { $integer } अंकी पूर्णांक असणे आवश्यक आहे.
       *[other] { builtin-in-field } दशांश चिन्हाच्या आधी जास्तीत जास्त { $integer } अंक आणि नंतर जास्तीत जास्त { $fraction } अंक { $fraction ->
            [one] असावा
           *[other] असावेत
        }.
    }
error-greater-than-field = { builtin-in }{ builtin-other-than } मोठी संख्या लिहा.
error-less-than-field = { builtin-in }{ builtin-other-than } लहान संख्या लिहा.

## Date and time

error-min-date = { builtin-in }{ DATETIME($min, timeStyle: "auto") } किंवा त्यानंतरची तारीख लिहा.
error-max-date = { builtin-in }{ DATETIME($max, timeStyle: "auto") } किंवा त्यापूर्वीची तारीख लिहा.
error-after = { builtin-in }{ DATETIME($min, timeStyle: "auto") } यानंतरची तारीख लिहा.
error-before = { builtin-in }{ DATETIME($max, timeStyle: "auto") } यापूर्वीची तारीख लिहा.
error-date-range = { builtin-in }{ DATETIME($min, timeStyle: "auto") } ते { DATETIME($max, timeStyle: "auto") } या कालावधीतील तारीख लिहा.
error-min-time = { builtin-in }{ DATETIME($min, timeStyle: "auto") } किंवा त्यानंतरची वेळ लिहा.
error-max-time = { builtin-in }{ DATETIME($max, timeStyle: "auto") } किंवा त्यापूर्वीची वेळ लिहा.
error-past = { builtin-in }होऊन गेलेली तारीख लिहा.
error-future = { builtin-in }भविष्यातील तारीख लिहा.
error-min-age =
    तुमचे वय किमान { $min ->
        [one] { $min } वर्ष
       *[other] { $min } वर्षे
    } असणे आवश्यक आहे.
error-leap-year = { builtin-in }लीप वर्ष लिहा.
error-after-field = { builtin-in }{ builtin-other-than } नंतरची तारीख लिहा.
error-before-field = { builtin-in }{ builtin-other-than } आधीची तारीख लिहा.

## Text

error-alpha = { builtin-in-field } फक्त अक्षरे असावीत.
error-alphanumeric = { builtin-in-field } फक्त अक्षरे आणि अंक असावेत.
error-numeric = { builtin-in-field } फक्त अंक असावेत.
error-ascii = { builtin-in }फक्त इंग्रजी अक्षरे (A ते Z), 0 ते 9 हे अंक आणि सामान्य चिन्हे वापरा.
error-lowercase = { builtin-in }लहान (स्मॉल) अक्षरेच वापरा.
error-uppercase = { builtin-in }मोठी (कॅपिटल) अक्षरेच वापरा.
error-mixed-case = { builtin-in }मोठी (कॅपिटल) आणि लहान (स्मॉल) अशी दोन्ही अक्षरे वापरा.
error-no-spaces = { builtin-in }स्पेस वापरू नका.
error-control-characters = { builtin-in-field } अदृश्य वर्ण असू नयेत.
error-contains = { builtin-in-field } “{ $text }” हा मजकूर असणे आवश्यक आहे.
error-not-contains = { builtin-in-field } “{ $text }” हा मजकूर असू नये.
error-starts-with = { builtin-in }सुरुवातीला “{ $text }” असणे आवश्यक आहे.
error-ends-with = { builtin-in }शेवटी “{ $text }” असणे आवश्यक आहे.
error-pattern = { builtin-in }योग्य फॉरमॅट वापरा.

## Passwords

error-needs-lowercase = { builtin-in }किमान एक लहान (स्मॉल) अक्षर वापरा.
error-needs-uppercase = { builtin-in }किमान एक मोठे (कॅपिटल) अक्षर वापरा.
error-needs-digit = { builtin-in }किमान एक अंक वापरा.
error-needs-symbol = { builtin-in }! किंवा # सारखे एखादे चिन्ह वापरा.
error-weak-password = हा पासवर्ड ओळखणे खूप सोपे आहे. अधिक लांब किंवा कमी प्रचलित पासवर्ड निवडा.
error-breached-password = हा पासवर्ड डेटा लीकमध्ये उघड झाला आहे. दुसरा पासवर्ड निवडा.

## Value

error-equal = { builtin-in }“{ $expected }” लिहा.
error-not-equal = { builtin-in }“{ $forbidden }” ऐवजी दुसरे काही लिहा.
error-one-of = { builtin-for-field }{ LIST($options, type: "or") } निवडा.
error-not-one-of = { builtin-in }{ LIST($options, type: "or") } ऐवजी दुसरे काही लिहा.
error-choice = { builtin-for-field }उपलब्ध पर्यायांपैकी एक निवडा.
error-same-as = { builtin-other-in } जे लिहिले आहे, तेच { builtin-in-field } लिहा.
error-different-from = { builtin-in }{ builtin-other-than } वेगळे काहीतरी लिहा.
error-taken = तुम्ही { builtin-in }जे लिहिले आहे ते आधीच वापरात आहे. दुसरे काही लिहा.
error-invalid = { builtin-in }भरलेली माहिती तपासा आणि पुन्हा प्रयत्न करा.

## The request

error-bad-request = विनंती वाचता आली नाही. ती तपासा आणि पुन्हा प्रयत्न करा.
error-unsupported-media-type = माहिती ज्या फॉरमॅटमध्ये पाठवली आहे तो येथे चालत नाही.
error-too-large = पाठवलेल्या माहितीचा आकार खूप मोठा आहे. तो कमी करून पुन्हा प्रयत्न करा.
error-unauthorized = पुढे जाण्यासाठी साइन इन करा.
error-wrong-credentials = साइन इनची माहिती बरोबर नाही. ती तपासा आणि पुन्हा प्रयत्न करा.
error-forbidden = तुम्हाला हे करण्याची परवानगी नाही.
error-not-found = तुम्ही जे शोधत आहात ते सापडले नाही.
error-conflict = हे आधीच जतन केलेल्या माहितीशी विसंगत आहे. तपासून पुन्हा प्रयत्न करा.
error-expired = याची मुदत संपली आहे, त्यामुळे हे आता वापरता येणार नाही.
error-rate-limited =
    खूप जास्त प्रयत्न झाले आहेत. { $wait_unit ->
        [second] { $wait ->
            [one] { $wait } सेकंदाने
           *[other] { $wait } सेकंदांनी
        }
        [minute] { $wait ->
            [one] { $wait } मिनिटाने
           *[other] { $wait } मिनिटांनी
        }
        [hour] { $wait ->
            [one] { $wait } तासाने
           *[other] { $wait } तासांनी
        }
       *[other] नंतर
    } पुन्हा प्रयत्न करा.
error-server-error = आमच्याकडे तांत्रिक अडचण आली आहे. नंतर पुन्हा प्रयत्न करा.

## Labels

field-name = नाव
field-first-name = पहिले नाव
field-middle-name = मधले नाव
field-last-name = आडनाव
field-full-name = पूर्ण नाव
field-display-name = दर्शनी नाव
field-nickname = टोपणनाव
field-username = वापरकर्ता नाव
field-email = ईमेल
field-confirm-email = ईमेलची पुष्टी
field-password = पासवर्ड
field-current-password = सध्याचा पासवर्ड
field-new-password = नवीन पासवर्ड
field-confirm-password = पासवर्डची पुष्टी
field-phone = फोन नंबर
field-mobile-phone = मोबाइल नंबर
field-address = पत्ता
field-address-line1 = पत्त्याची पहिली ओळ
field-address-line2 = पत्त्याची दुसरी ओळ
field-billing-address = बिलिंगचा पत्ता
field-shipping-address = डिलिव्हरीचा पत्ता
field-street = रस्ता
field-house-number = घर क्रमांक
field-apartment = फ्लॅट
field-city = शहर
field-region = प्रदेश
field-postal-code = पिन कोड
field-country = देश
field-company = कंपनी
field-job-title = पद
field-website = वेबसाइट
field-url = URL
field-language = भाषा
field-date-of-birth = जन्मतारीख
field-age = वय
field-start-date = सुरुवातीची तारीख
field-end-date = शेवटची तारीख
field-date = तारीख
field-time = वेळ
field-message = संदेश
field-comment = टिप्पणी
field-notes = टिपा
field-description = वर्णन
field-category = श्रेणी
field-tags = टॅग
field-quantity = संख्या
field-amount = रक्कम
field-price = किंमत
field-currency = चलन
field-card-number = कार्ड क्रमांक
field-cardholder-name = कार्डधारकाचे नाव
field-expiry-date = मुदत संपण्याची तारीख
field-security-code = सुरक्षा कोड
field-iban = IBAN
field-vat-number = व्हॅट क्रमांक
field-coupon-code = कूपन कोड
field-verification-code = पडताळणी कोड
field-api-key = API की
field-file = फाइल
field-photo = फोटो

## Shared words that only apps’ messages refer to

builtin-value =
    { $has_label ->
        [true] “{ $field }” या फील्डचे मूल्य
       *[false] या फील्डचे मूल्य
    }
builtin-date =
    { $has_label ->
        [true] “{ $field }” या फील्डमधील तारीख
       *[false] या फील्डमधील तारीख
    }
