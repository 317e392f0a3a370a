### Marathi (mr). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Case endings go on a carrier noun (फील्ड, संख्या, तारीख), never on a label, number or date.
### वर्ण, घटक and अंक do not change after a numeral; a select is needed only where another word agrees.

## Shared words

builtin-this-field = हे फील्ड
builtin-subject =
    { $has_label ->
        [true] “{ $field }” हे फील्ड
       *[false] हे फील्ड
    }
builtin-in-field =
    { $has_label ->
        [true] “{ $field }” या फील्डमध्ये
       *[false] या फील्डमध्ये
    }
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

## Around the messages

builtin-problem-title = काही माहिती वैध नाही
builtin-summary-heading =
    { $count ->
        [one] { $count } चूक दुरुस्त करायची आहे
       *[other] { $count } चुका दुरुस्त करायच्या आहेत
    }
builtin-submit = सादर करा

## Presence

error-required = { builtin-subject } भरणे आवश्यक आहे.
error-required-true = { builtin-in-field } बरोबरची खूण करणे आवश्यक आहे.
error-empty = { builtin-subject } रिकामे ठेवणे आवश्यक आहे.
error-read-only = { builtin-subject } बदलता येत नाही.
error-unknown-field = { builtin-subject } काढून टाका, कारण ते येथे अपेक्षित नाही.

## Type

error-type =
    { $expected ->
        [string] { builtin-in-field } मजकूर असणे आवश्यक आहे.
        [number] { builtin-in-field } संख्या असणे आवश्यक आहे.
        [integer] { builtin-in-field } पूर्णांक असणे आवश्यक आहे.
        [boolean] { builtin-value } “सत्य” किंवा “असत्य” असणे आवश्यक आहे.
        [array] { builtin-in-field } यादी असणे आवश्यक आहे.
        [object] { builtin-in-field } फील्डचा गट असणे आवश्यक आहे.
        [null] { builtin-in-field } कोणतेही मूल्य असू नये.
       *[other] { builtin-value } वेगळ्या प्रकारचे असणे आवश्यक आहे.
    }
error-integer = { builtin-in-field } पूर्णांक असणे आवश्यक आहे.
error-number = { builtin-in-field } संख्या असणे आवश्यक आहे.
error-date = { builtin-in-field } वैध तारीख असणे आवश्यक आहे.
error-datetime = { builtin-in-field } वैध तारीख आणि वेळ असणे आवश्यक आहे.

## Format

error-email = { builtin-in-field } वैध ईमेल पत्ता असणे आवश्यक आहे.
error-url = { builtin-in-field } वैध वेब पत्ता असणे आवश्यक आहे.
error-phone = { builtin-in-field } वैध फोन नंबर असणे आवश्यक आहे.
error-ip = { builtin-in-field } वैध IP पत्ता असणे आवश्यक आहे.
error-uuid = { builtin-in-field } वैध UUID असणे आवश्यक आहे.
error-credit-card = { builtin-in-field } वैध कार्ड क्रमांक असणे आवश्यक आहे.
error-country-code = { builtin-in-field } देशाचा वैध कोड असणे आवश्यक आहे.
error-hex = { builtin-in-field } फक्त 0 ते 9 हे अंक आणि A ते F ही अक्षरे असावीत.
error-base64 = { builtin-in-field } वैध Base64 मजकूर असणे आवश्यक आहे.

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
error-min-items = { builtin-in-field } किमान { $min } घटक असणे आवश्यक आहे.
error-max-items =
    { builtin-in-field } जास्तीत जास्त { $max } घटक { $max ->
        [one] असावा
       *[other] असावेत
    }.
error-unique-items = { builtin-in-field } तोच घटक एकापेक्षा जास्त वेळा असू नये.

## Number

error-min = { builtin-value } किमान { $min } असणे आवश्यक आहे.
error-max = { builtin-value } जास्तीत जास्त { $max } असावे.
error-greater-than = { builtin-value } { $min } या संख्येपेक्षा जास्त असणे आवश्यक आहे.
error-less-than = { builtin-value } { $max } या संख्येपेक्षा कमी असणे आवश्यक आहे.
error-range = { builtin-value } { $min } ते { $max } या मर्यादेत असणे आवश्यक आहे.
error-multiple-of = { builtin-value } { $step } या संख्येच्या पटीत असणे आवश्यक आहे.
error-digits =
    { $fraction ->
        [0] { builtin-in-field } जास्तीत जास्त { $integer } अंकी पूर्णांक असणे आवश्यक आहे.
       *[other] { builtin-in-field } दशांश चिन्हाच्या आधी जास्तीत जास्त { $integer } अंक आणि नंतर जास्तीत जास्त { $fraction } अंक { $fraction ->
            [one] असावा
           *[other] असावेत
        }.
    }

## Date

error-min-date = { builtin-date } { DATETIME($min) } किंवा त्यानंतरची असणे आवश्यक आहे.
error-max-date = { builtin-date } { DATETIME($max) } किंवा त्यापूर्वीची असणे आवश्यक आहे.
error-after = { builtin-date } { DATETIME($min) } या दिवसानंतरची असणे आवश्यक आहे.
error-before = { builtin-date } { DATETIME($max) } या दिवसापूर्वीची असणे आवश्यक आहे.
error-date-range = { builtin-date } { DATETIME($min) } ते { DATETIME($max) } या कालावधीतील असणे आवश्यक आहे.
error-past = { builtin-date } भूतकाळातील असणे आवश्यक आहे.
error-future = { builtin-date } भविष्यातील असणे आवश्यक आहे.
error-leap-year = { builtin-in-field } दिलेले वर्ष लीप वर्ष असणे आवश्यक आहे.
error-after-field = { builtin-date } “{ $other }” या फील्डमधील तारखेनंतरची असणे आवश्यक आहे.
error-before-field = { builtin-date } “{ $other }” या फील्डमधील तारखेपूर्वीची असणे आवश्यक आहे.

## Text

error-alpha = { builtin-in-field } फक्त अक्षरे असावीत.
error-alphanumeric = { builtin-in-field } फक्त अक्षरे आणि अंक असावेत.
error-numeric = { builtin-in-field } फक्त अंक असावेत.
error-ascii = { builtin-in-field } फक्त उच्चारचिन्हे नसलेली A ते Z ही अक्षरे, 0 ते 9 हे अंक आणि सामान्य चिन्हे असावीत.
error-lowercase = { builtin-in-field } सर्व अक्षरे लहान लिपीत असणे आवश्यक आहे.
error-uppercase = { builtin-in-field } सर्व अक्षरे मोठ्या लिपीत असणे आवश्यक आहे.
error-mixed-case = { builtin-in-field } मोठ्या आणि लहान अशा दोन्ही लिपींतील अक्षरे असणे आवश्यक आहे.
error-control-characters = { builtin-in-field } अदृश्य वर्ण असू नयेत.
error-contains = { builtin-in-field } “{ $text }” हा मजकूर असणे आवश्यक आहे.
error-not-contains = { builtin-in-field } “{ $text }” हा मजकूर असू नये.
error-starts-with = { builtin-value } “{ $text }” या मजकुराने सुरू होणे आवश्यक आहे.
error-ends-with = { builtin-value } “{ $text }” या मजकुराने संपणे आवश्यक आहे.
error-pattern = { builtin-value } अपेक्षित स्वरूपात असणे आवश्यक आहे.

## Value

error-equal = { builtin-value } “{ $expected }” असणे आवश्यक आहे.
error-not-equal = { builtin-value } “{ $forbidden }” असू नये.
error-one-of = { builtin-value } { LIST($options, type: "or") } असणे आवश्यक आहे.
error-same-as =
    { $has_other ->
        [true] { builtin-value } “{ $other }” या फील्डशी जुळणे आवश्यक आहे.
       *[false] { builtin-value } संबंधित फील्डशी जुळणे आवश्यक आहे.
    }
error-taken = { builtin-in-field } दुसरे मूल्य लिहा, कारण हे मूल्य आधीच वापरात आहे.
error-invalid = { builtin-in-field } वैध मूल्य असणे आवश्यक आहे.
