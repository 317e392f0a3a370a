### Telugu (te). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A label takes only the unchanging లో, outside its quotation marks; other endings go on a carrier noun (ఫీల్డ్).
### A zero-width non-joiner separates ఫీల్డ్ from its ending.

## Shared words

builtin-this-field = ఈ ఫీల్డ్
builtin-subject =
    { $has_label ->
        [true] “{ $field }” ఫీల్డ్
       *[false] ఈ ఫీల్డ్
    }
builtin-object =
    { $has_label ->
        [true] “{ $field }” ఫీల్డ్‌ను
       *[false] ఈ ఫీల్డ్‌ను
    }
builtin-for-field =
    { $has_label ->
        [true] “{ $field }” కోసం{" "}
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }” కోసం ఎంచుకున్న ఫైల్
       *[false] ఫైల్
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”
       *[false] మరో ఫీల్డ్
    }
builtin-in-field =
    { $has_label ->
        [true] “{ $field }”లో
       *[false] ఈ ఫీల్డ్‌లో
    }
builtin-plain =
    { $is_question ->
        [true] “{ $field }” ప్రశ్నకు సమాధానం
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] ఇది
        }
    }
builtin-in =
    { $has_label ->
        [true] “{ $field }”లో{" "}
       *[false] {""}
    }
builtin-other-in =
    { $has_other ->
        [true] “{ $other }”లో
       *[false] మరో ఫీల్డ్‌లో
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = అవును
builtin-false = కాదు
builtin-item = { $list } జాబితాలోని అంశం { $position }
builtin-position = అంశం { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size ->
            [one] { $size } బైట్
           *[other] { $size } బైట్‌లు
        }
        [kilobyte] { $size } కేబీ
       *[megabyte] { $size } ఎంబీ
        [gigabyte] { $size } జీబీ
        [terabyte] { $size } టీబీ
    }

## Around the messages

builtin-problem-title = కొంత సమాచారం సరిగ్గా లేదు
builtin-status-title =
    { $status ->
        [400] అభ్యర్థనను చదవలేకపోయాము
        [401] మీరు సైన్ ఇన్ చేయాలి
        [403] మీకు అనుమతి లేదు
        [404] కనబడలేదు
        [409] ఇప్పటికే ఉన్న డేటాతో వైరుధ్యం ఉంది
        [410] ఇకపై అందుబాటులో లేదు
        [413] అభ్యర్థన చాలా పెద్దదిగా ఉంది
        [415] ఈ ఫార్మాట్ ఇక్కడ పనిచేయదు
        [429] చాలా ఎక్కువ అభ్యర్థనలు
        [500] మా వైపు ఏదో పొరపాటు జరిగింది
       *[other] అభ్యర్థనను పూర్తి చేయలేకపోయాము
    }
builtin-summary-heading =
    సరిచేయాల్సిన { $count ->
        [one] { $count } సమస్య ఉంది
       *[other] { $count } సమస్యలు ఉన్నాయి
    }
builtin-submit = సమర్పించండి

## Presence

error-required =
    { $is_question ->
        [true] “{ $field }” అనే ప్రశ్నకు సమాధానం ఇవ్వండి.
       *[false] { $has_label ->
            [true] “{ $field }” నమోదు చేయండి.
           *[false] ఈ ఫీల్డ్‌ను పూరించండి.
        }
    }
error-required-true =
    { $has_label ->
        [true] కొనసాగడానికి “{ $field }” ఎంచుకోండి.
       *[false] కొనసాగడానికి ఈ పెట్టెలో టిక్ పెట్టండి.
    }
error-required-choice = { builtin-for-field }ఏదైనా ఒకటి ఎంచుకోండి.
error-required-with = { builtin-other } నమోదు చేస్తే, { builtin-object } కూడా పూరించండి.
error-required-any = { LIST($fields, type: "or") } నమోదు చేయండి.
error-only-one = { LIST($fields) } ఫీల్డ్‌లలో ఒకదాన్ని మాత్రమే పూరించండి.
error-empty = { builtin-object } ఖాళీగా ఉంచాలి.
error-read-only = { builtin-object } మార్చడం సాధ్యం కాదు.
error-unknown-field = { builtin-object } తీసివేయండి, అది ఇక్కడ అవసరం లేదు.

## Type

error-type =
    { $expected ->
        [string] { builtin-plain } టెక్స్ట్ అయి ఉండాలి.
        [number] { builtin-in }సంఖ్యను నమోదు చేయండి.
        [integer] { builtin-in }పూర్ణ సంఖ్యను నమోదు చేయండి.
        [boolean] { builtin-plain } “ఒప్పు” లేదా “తప్పు” అయి ఉండాలి.
        [array] { builtin-plain } జాబితా అయి ఉండాలి.
        [object] { builtin-plain } ఫీల్డ్‌ల సమూహం అయి ఉండాలి.
        [null] { builtin-in-field } ఎలాంటి విలువా ఉండకూడదు.
       *[other] { builtin-in-field } వేరే రకమైన విలువ ఉండాలి.
    }
error-integer = { builtin-in }పూర్ణ సంఖ్యను నమోదు చేయండి.
error-number = { builtin-in }సంఖ్యను నమోదు చేయండి.
error-date = { builtin-in }సరైన తేదీని నమోదు చేయండి.
error-datetime = { builtin-in }సరైన తేదీ, సమయం నమోదు చేయండి.
error-time = { builtin-in }గంటలు, నిమిషాలతో సరైన సమయాన్ని నమోదు చేయండి.

## Format

error-email = { builtin-in }name@example.com వంటి ఈమెయిల్ చిరునామాను నమోదు చేయండి.
error-url = { builtin-in }https://example.com వంటి వెబ్ చిరునామాను నమోదు చేయండి.
error-phone = { builtin-in }సరైన ఫోన్ నంబర్‌ను నమోదు చేయండి.
error-ip = { builtin-in-field } సరైన IP చిరునామా ఉండాలి.
error-uuid = { builtin-in-field } సరైన UUID ఉండాలి.
error-credit-card = { builtin-in }సరైన కార్డ్ నంబర్‌ను నమోదు చేయండి.
error-country-code = { builtin-in-field } సరైన దేశం కోడ్ ఉండాలి.
error-hex = { builtin-in-field } 0 నుండి 9 వరకు అంకెలు, A నుండి F వరకు అక్షరాలు మాత్రమే ఉండాలి.
error-base64 = { builtin-in-field } సరైన Base64 టెక్స్ట్ ఉండాలి.
error-iban = { builtin-in }సరైన IBAN నమోదు చేయండి.
error-postal-code = { builtin-in }సరైన పిన్ కోడ్‌ను నమోదు చేయండి.
error-hostname = { builtin-in }example.com వంటి డొమైన్ పేరును నమోదు చేయండి.
error-slug = { builtin-in }a నుండి z వరకు చిన్న అక్షరాలు, అంకెలు, హైఫన్‌లు మాత్రమే ఉండాలి.

## Files

error-required-file = { builtin-for-field }ఒక ఫైల్‌ను ఎంచుకోండి.
error-upload-failed = { builtin-file } అప్‌లోడ్ కాలేదు. మళ్లీ ప్రయత్నించండి.
error-empty-file = { builtin-file } ఖాళీగా ఉంది. వేరొకటి ఎంచుకోండి.
error-file-type = { builtin-file } { LIST($types, type: "or") } ఫార్మాట్‌లో ఉండాలి.
error-min-file-size = { builtin-file } కనీసం { builtin-file-size } ఉండాలి.
error-max-file-size = { builtin-file } { builtin-file-size } కంటే పెద్దదిగా ఉండకూడదు.
error-max-files =
    { builtin-for-field }గరిష్ఠంగా { $max ->
        [one] { $max } ఫైల్‌ను
       *[other] { $max } ఫైళ్లను
    } మాత్రమే ఎంచుకోండి.
error-min-image-size = { builtin-for-field }కనీసం { $width } × { $height } పిక్సెల్‌ల చిత్రాన్ని ఎంచుకోండి.
error-max-image-size = { builtin-for-field }{ $width } × { $height } పిక్సెల్‌లకు మించని చిత్రాన్ని ఎంచుకోండి.

## Length

error-minlength =
    { builtin-in-field } కనీసం { $required_length ->
        [one] { $required_length } అక్షరం
       *[other] { $required_length } అక్షరాలు
    } ఉండాలి.
error-maxlength =
    { builtin-in-field } గరిష్ఠంగా { $required_length ->
        [one] { $required_length } అక్షరం
       *[other] { $required_length } అక్షరాలు
    } మాత్రమే ఉండవచ్చు.
error-length =
    { builtin-in-field } సరిగ్గా { $required_length ->
        [one] { $required_length } అక్షరం
       *[other] { $required_length } అక్షరాలు
    } ఉండాలి.
error-length-range =
    { builtin-in-field } { $min } నుండి { $max ->
        [one] { $max } అక్షరం
       *[other] { $max } అక్షరాలు
    } ఉండాలి.
error-min-words =
    { builtin-in }కనీసం { $min ->
        [one] { $min } పదం
       *[other] { $min } పదాలు
    } ఉండాలి.
error-max-words =
    { builtin-in }గరిష్ఠంగా { $max ->
        [one] { $max } పదం
       *[other] { $max } పదాలు
    } మాత్రమే ఉండవచ్చు.
error-min-items =
    { builtin-in-field } కనీసం { $min ->
        [one] { $min } అంశం
       *[other] { $min } అంశాలు
    } ఉండాలి.
error-max-items =
    { builtin-in-field } గరిష్ఠంగా { $max ->
        [one] { $max } అంశం
       *[other] { $max } అంశాలు
    } మాత్రమే ఉండవచ్చు.
error-unique-items = { builtin-in-field } ఒకే అంశం ఒకటి కంటే ఎక్కువసార్లు ఉండకూడదు.
error-min-choices =
    { builtin-for-field }కనీసం { $min ->
        [one] { $min } ఎంపికను
       *[other] { $min } ఎంపికలను
    } ఎంచుకోండి.
error-max-choices =
    { builtin-for-field }గరిష్ఠంగా { $max ->
        [one] { $max } ఎంపికను
       *[other] { $max } ఎంపికలను
    } మాత్రమే ఎంచుకోండి.

## Number

error-min = { builtin-plain } కనీసం { $min } ఉండాలి.
error-max = { builtin-plain } { $max } లేదా అంతకంటే తక్కువ ఉండాలి.
error-greater-than = { builtin-plain } { $min } కంటే ఎక్కువ ఉండాలి.
error-less-than = { builtin-plain } { $max } కంటే తక్కువ ఉండాలి.
error-range = { builtin-plain } { $min } నుండి { $max } వరకు ఉండాలి.
error-multiple-of = { builtin-in }{ $step }తో నిశ్శేషంగా భాగించగల సంఖ్యను నమోదు చేయండి.
error-digits =
    { $fraction ->
        [0] { builtin-plain } గరిష్ఠంగా { $integer ->
            [one] { $integer } అంకె
           *[other] { $integer } అంకెలు
        } గల పూర్ణ సంఖ్య అయి ఉండాలి.
       *[other] { builtin-in-field } దశాంశ బిందువుకు ముందు గరిష్ఠంగా { $integer ->
            [one] { $integer } అంకె
           *[other] { $integer } అంకెలు
        }, దాని తర్వాత గరిష్ఠంగా { $fraction ->
            [one] { $fraction } అంకె
           *[other] { $fraction } అంకెలు
        } మాత్రమే ఉండవచ్చు.
    }
error-greater-than-field = { builtin-plain } { builtin-other } కంటే ఎక్కువ ఉండాలి.
error-less-than-field = { builtin-plain } { builtin-other } కంటే తక్కువ ఉండాలి.

## Date and time

error-min-date = { builtin-plain } { DATETIME($min, timeStyle: "auto") } లేదా ఆ తర్వాత ఉండాలి.
error-max-date = { builtin-plain } { DATETIME($max, timeStyle: "auto") } లేదా అంతకు ముందు ఉండాలి.
error-after = { builtin-plain } { DATETIME($min, timeStyle: "auto") } తర్వాత ఉండాలి.
error-before = { builtin-plain } { DATETIME($max, timeStyle: "auto") } కంటే ముందు ఉండాలి.
error-date-range = { builtin-plain } { DATETIME($min, timeStyle: "auto") } నుండి { DATETIME($max, timeStyle: "auto") } వరకు ఉండాలి.
error-min-time = { builtin-in }{ DATETIME($min, timeStyle: "auto") } లేదా ఆ తర్వాతి సమయాన్ని నమోదు చేయండి.
error-max-time = { builtin-in }{ DATETIME($max, timeStyle: "auto") } లేదా అంతకు ముందు సమయాన్ని నమోదు చేయండి.
error-past = { builtin-in }గడిచిన తేదీని నమోదు చేయండి.
error-future = { builtin-in }రాబోయే తేదీని నమోదు చేయండి.
error-min-age =
    మీ వయస్సు కనీసం { $min ->
        [one] { $min } సంవత్సరం
       *[other] { $min } సంవత్సరాలు
    } ఉండాలి.
error-leap-year = { builtin-in-field } ఇచ్చిన సంవత్సరం లీపు సంవత్సరం అయి ఉండాలి.
error-after-field = { builtin-in }{ builtin-other } తర్వాతి తేదీని నమోదు చేయండి.
error-before-field = { builtin-in }{ builtin-other } కంటే ముందు తేదీని నమోదు చేయండి.

## Text

error-alpha = { builtin-in-field } అక్షరాలు మాత్రమే ఉండాలి.
error-alphanumeric = { builtin-in-field } అక్షరాలు, అంకెలు మాత్రమే ఉండాలి.
error-numeric = { builtin-in-field } అంకెలు మాత్రమే ఉండాలి.
error-ascii = { builtin-in-field } ఇంగ్లీష్ అక్షరాలు (A నుండి Z), అంకెలు, సాధారణ చిహ్నాలు మాత్రమే ఉండాలి.
error-lowercase = { builtin-in }చిన్న అక్షరాలనే వాడండి.
error-uppercase = { builtin-in }పెద్ద (క్యాపిటల్) అక్షరాలనే వాడండి.
error-mixed-case = { builtin-in-field } పెద్ద అక్షరాలు, చిన్న అక్షరాలు రెండూ ఉండాలి.
error-no-spaces = { builtin-in }ఖాళీలు ఉండకూడదు.
error-control-characters = { builtin-in-field } కనిపించని అక్షరాలు ఉండకూడదు.
error-contains = { builtin-in-field } “{ $text }” ఉండాలి.
error-not-contains = { builtin-in-field } “{ $text }” ఉండకూడదు.
error-starts-with = { builtin-plain } “{ $text }”తో ప్రారంభం కావాలి.
error-ends-with = { builtin-plain } “{ $text }”తో ముగియాలి.
error-pattern = { builtin-in }సరైన ఫార్మాట్‌ను ఉపయోగించండి.

## Passwords

error-needs-lowercase = { builtin-in }కనీసం ఒక చిన్న అక్షరం ఉండాలి.
error-needs-uppercase = { builtin-in }కనీసం ఒక పెద్ద అక్షరం ఉండాలి.
error-needs-digit = { builtin-in }కనీసం ఒక అంకె ఉండాలి.
error-needs-symbol = { builtin-in }! లేదా # వంటి ఒక చిహ్నం ఉండాలి.
error-weak-password = ఈ పాస్‌వర్డ్‌ను ఊహించడం చాలా సులభం. మరింత పొడవైనది లేదా అరుదైనది ఎంచుకోండి.
error-breached-password = ఈ పాస్‌వర్డ్ డేటా లీక్‌లో బయటపడింది. వేరొకటి ఎంచుకోండి.

## Value

error-equal = { builtin-plain } “{ $expected }” అయి ఉండాలి.
error-not-equal = { builtin-plain } “{ $forbidden }” అయి ఉండకూడదు.
error-one-of = { builtin-plain } { LIST($options, type: "or") } అయి ఉండాలి.
error-not-one-of = { builtin-plain } { LIST($options, type: "or") } అయి ఉండకూడదు.
error-choice = { builtin-for-field }అందుబాటులో ఉన్న ఎంపికల్లో ఒకటి ఎంచుకోండి.
error-same-as = { builtin-other-in } ఉన్నదాన్నే { builtin-in-field } నమోదు చేయండి.
error-different-from = { builtin-plain } { builtin-other-in } ఉన్నదానికి భిన్నంగా ఉండాలి.
error-taken = మీరు { builtin-in }నమోదు చేసినది ఇప్పటికే వాడుకలో ఉంది. వేరొకటి నమోదు చేయండి.
error-invalid = { builtin-in }నమోదు చేసినదాన్ని సరిచూసుకుని మళ్లీ ప్రయత్నించండి.

## The request

error-bad-request = అభ్యర్థనను చదవలేకపోయాము. సరిచూసుకుని మళ్లీ ప్రయత్నించండి.
error-unsupported-media-type = పంపిన డేటా ఫార్మాట్ ఇక్కడ పనిచేయదు.
error-too-large = మీరు పంపినది చాలా పెద్దదిగా ఉంది. పరిమాణం తగ్గించి మళ్లీ ప్రయత్నించండి.
error-unauthorized = కొనసాగడానికి సైన్ ఇన్ చేయండి.
error-wrong-credentials = సైన్ ఇన్ వివరాలు సరిగ్గా లేవు. సరిచూసుకుని మళ్లీ ప్రయత్నించండి.
error-forbidden = ఇది చేయడానికి మీకు అనుమతి లేదు.
error-not-found = మీరు వెతుకుతున్నది కనబడలేదు.
error-conflict = ఇది ఇప్పటికే సేవ్ చేసిన సమాచారానికి విరుద్ధంగా ఉంది. సరిచూసుకుని మళ్లీ ప్రయత్నించండి.
error-expired = దీని గడువు ముగిసింది, ఇకపై దీన్ని ఉపయోగించలేరు.
error-rate-limited =
    చాలా ఎక్కువసార్లు ప్రయత్నించారు. { $wait_unit ->
        [second] { $wait ->
            [one] { $wait } సెకను
           *[other] { $wait } సెకన్ల
        } తర్వాత
        [minute] { $wait ->
            [one] { $wait } నిమిషం
           *[other] { $wait } నిమిషాల
        } తర్వాత
        [hour] { $wait ->
            [one] { $wait } గంట
           *[other] { $wait } గంటల
        } తర్వాత
       *[other] కాసేపటి తర్వాత
    } మళ్లీ ప్రయత్నించండి.
error-server-error = మా వైపు ఏదో పొరపాటు జరిగింది. కాసేపటి తర్వాత మళ్లీ ప్రయత్నించండి.

## Labels

field-name = పేరు
field-first-name = మొదటి పేరు
field-middle-name = మధ్య పేరు
field-last-name = ఇంటి పేరు
field-full-name = పూర్తి పేరు
field-display-name = ప్రదర్శన పేరు
field-nickname = ముద్దుపేరు
field-username = వినియోగదారు పేరు
field-email = ఈమెయిల్
field-confirm-email = ఈమెయిల్ నిర్ధారణ
field-password = పాస్‌వర్డ్
field-current-password = ప్రస్తుత పాస్‌వర్డ్
field-new-password = కొత్త పాస్‌వర్డ్
field-confirm-password = పాస్‌వర్డ్ నిర్ధారణ
field-phone = ఫోన్ నంబర్
field-mobile-phone = మొబైల్ నంబర్
field-address = చిరునామా
field-address-line1 = చిరునామా లైన్ 1
field-address-line2 = చిరునామా లైన్ 2
field-billing-address = బిల్లింగ్ చిరునామా
field-shipping-address = డెలివరీ చిరునామా
field-street = వీధి
field-house-number = ఇంటి నంబర్
field-apartment = ఫ్లాట్
field-city = నగరం
field-region = ప్రాంతం
field-postal-code = పిన్ కోడ్
field-country = దేశం
field-company = కంపెనీ
field-job-title = హోదా
field-website = వెబ్‌సైట్
field-url = URL
field-language = భాష
field-date-of-birth = పుట్టిన తేదీ
field-age = వయస్సు
field-start-date = ప్రారంభ తేదీ
field-end-date = ముగింపు తేదీ
field-date = తేదీ
field-time = సమయం
field-message = సందేశం
field-comment = వ్యాఖ్య
field-notes = గమనికలు
field-description = వివరణ
field-category = వర్గం
field-tags = ట్యాగ్‌లు
field-quantity = పరిమాణం
field-amount = మొత్తం
field-price = ధర
field-currency = కరెన్సీ
field-card-number = కార్డ్ నంబర్
field-cardholder-name = కార్డుదారు పేరు
field-expiry-date = గడువు తేదీ
field-security-code = భద్రతా కోడ్
field-iban = IBAN
field-vat-number = వ్యాట్ నంబర్
field-coupon-code = కూపన్ కోడ్
field-verification-code = ధృవీకరణ కోడ్
field-api-key = API కీ
field-file = ఫైల్
field-photo = ఫోటో
