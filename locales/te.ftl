### Telugu (te). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Case endings go on a carrier noun (ఫీల్డ్, సంఖ్య, తేదీ), never on a label, number or date.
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
builtin-in-field =
    { $has_label ->
        [true] “{ $field }” ఫీల్డ్‌లో
       *[false] ఈ ఫీల్డ్‌లో
    }

## Around the messages

builtin-problem-title = కొంత సమాచారం సరిగ్గా లేదు
builtin-summary-heading =
    సరిచేయాల్సిన { $count ->
        [one] { $count } సమస్య ఉంది
       *[other] { $count } సమస్యలు ఉన్నాయి
    }
builtin-submit = సమర్పించండి

## Presence

error-required = { builtin-object } తప్పనిసరిగా పూరించాలి.
error-required-true = { builtin-object } తప్పనిసరిగా ఎంచుకోవాలి.
error-empty = { builtin-object } ఖాళీగా ఉంచాలి.
error-read-only = { builtin-object } మార్చడం సాధ్యం కాదు.
error-unknown-field = { builtin-object } తీసివేయండి, ఎందుకంటే అది ఇక్కడ ఉండాల్సినది కాదు.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } విలువ వచనం అయి ఉండాలి.
        [number] { builtin-subject } విలువ సంఖ్య అయి ఉండాలి.
        [integer] { builtin-subject } విలువ పూర్ణ సంఖ్య అయి ఉండాలి.
        [boolean] { builtin-subject } విలువ “ఒప్పు” లేదా “తప్పు” అయి ఉండాలి.
        [array] { builtin-subject } విలువ జాబితా అయి ఉండాలి.
        [object] { builtin-subject } విలువ ఫీల్డ్‌ల సమూహం అయి ఉండాలి.
        [null] { builtin-in-field } ఎలాంటి విలువా ఉండకూడదు.
       *[other] { builtin-in-field } వేరే రకమైన విలువ ఉండాలి.
    }
error-integer = { builtin-subject } విలువ పూర్ణ సంఖ్య అయి ఉండాలి.
error-number = { builtin-subject } విలువ సంఖ్య అయి ఉండాలి.
error-date = { builtin-in-field } సరైన తేదీ ఉండాలి.
error-datetime = { builtin-in-field } సరైన తేదీ, సమయం ఉండాలి.

## Format

error-email = { builtin-in-field } సరైన ఈమెయిల్ చిరునామా ఉండాలి.
error-url = { builtin-in-field } సరైన వెబ్ చిరునామా ఉండాలి.
error-phone = { builtin-in-field } సరైన ఫోన్ నంబర్ ఉండాలి.
error-ip = { builtin-in-field } సరైన IP చిరునామా ఉండాలి.
error-uuid = { builtin-in-field } సరైన UUID ఉండాలి.
error-credit-card = { builtin-in-field } సరైన కార్డ్ నంబర్ ఉండాలి.
error-country-code = { builtin-in-field } సరైన దేశం కోడ్ ఉండాలి.
error-hex = { builtin-in-field } 0 నుండి 9 వరకు అంకెలు, A నుండి F వరకు అక్షరాలు మాత్రమే ఉండాలి.
error-base64 = { builtin-in-field } సరైన Base64 వచనం ఉండాలి.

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

## Number

error-min = { builtin-subject } విలువ కనీసం { $min } ఉండాలి.
error-max = { builtin-subject } విలువ { $max } లేదా అంతకంటే తక్కువ ఉండాలి.
error-greater-than = { builtin-subject } విలువ { $min } కంటే ఎక్కువ ఉండాలి.
error-less-than = { builtin-subject } విలువ { $max } కంటే తక్కువ ఉండాలి.
error-range = { builtin-subject } విలువ { $min } నుండి { $max } వరకు ఉండాలి.
error-multiple-of = { builtin-subject } విలువ { $step } అనే సంఖ్యకు గుణిజం అయి ఉండాలి.
error-digits =
    { $fraction ->
        [0] { builtin-subject } విలువ గరిష్ఠంగా { $integer ->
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

## Date

error-min-date = { builtin-in-field } { DATETIME($min) } లేదా ఆ తర్వాతి తేదీ ఉండాలి.
error-max-date = { builtin-in-field } { DATETIME($max) } లేదా అంతకు ముందు తేదీ ఉండాలి.
error-after = { builtin-in-field } { DATETIME($min) } తర్వాతి తేదీ ఉండాలి.
error-before = { builtin-in-field } { DATETIME($max) } కంటే ముందు తేదీ ఉండాలి.
error-date-range = { builtin-in-field } { DATETIME($min) } నుండి { DATETIME($max) } వరకు గల ఏదైనా తేదీ ఉండాలి.
error-past = { builtin-in-field } గడిచిన తేదీ ఉండాలి.
error-future = { builtin-in-field } భవిష్యత్తు తేదీ ఉండాలి.
error-leap-year = { builtin-in-field } ఇచ్చిన సంవత్సరం లీపు సంవత్సరం అయి ఉండాలి.
error-after-field = { builtin-in-field } ఇచ్చిన తేదీ, “{ $other }” ఫీల్డ్‌లోని తేదీ తర్వాత ఉండాలి.
error-before-field = { builtin-in-field } ఇచ్చిన తేదీ, “{ $other }” ఫీల్డ్‌లోని తేదీ కంటే ముందు ఉండాలి.

## Text

error-alpha = { builtin-in-field } అక్షరాలు మాత్రమే ఉండాలి.
error-alphanumeric = { builtin-in-field } అక్షరాలు, అంకెలు మాత్రమే ఉండాలి.
error-numeric = { builtin-in-field } అంకెలు మాత్రమే ఉండాలి.
error-ascii = { builtin-in-field } ఉచ్చారణ గుర్తులు లేని A నుండి Z వరకు అక్షరాలు, అంకెలు, సాధారణ చిహ్నాలు మాత్రమే ఉండాలి.
error-lowercase = { builtin-in-field } అక్షరాలన్నీ చిన్న అక్షరాలై ఉండాలి.
error-uppercase = { builtin-in-field } అక్షరాలన్నీ పెద్ద అక్షరాలై ఉండాలి.
error-mixed-case = { builtin-in-field } పెద్ద అక్షరాలు, చిన్న అక్షరాలు రెండూ ఉండాలి.
error-control-characters = { builtin-in-field } కనిపించని అక్షరాలు ఉండకూడదు.
error-contains = { builtin-in-field } “{ $text }” ఉండాలి.
error-not-contains = { builtin-in-field } “{ $text }” ఉండకూడదు.
error-starts-with = { builtin-subject } విలువ “{ $text }” అనే వచనంతో ప్రారంభం కావాలి.
error-ends-with = { builtin-subject } విలువ “{ $text }” అనే వచనంతో ముగియాలి.
error-pattern = { builtin-subject } విలువ నిర్దేశించిన ఆకృతిలో ఉండాలి.

## Value

error-equal = { builtin-subject } విలువ “{ $expected }” అయి ఉండాలి.
error-not-equal = { builtin-subject } విలువ “{ $forbidden }” అయి ఉండకూడదు.
error-one-of = { builtin-subject } విలువ { LIST($options, type: "or") } అయి ఉండాలి.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } విలువ “{ $other }” ఫీల్డ్ విలువతో సరిపోలాలి.
       *[false] { builtin-subject } విలువ సంబంధిత ఫీల్డ్ విలువతో సరిపోలాలి.
    }
error-taken = { builtin-in-field } వేరే విలువను నమోదు చేయండి, ఎందుకంటే ఇది ఇప్పటికే వాడుకలో ఉంది.
error-invalid = { builtin-in-field } సరైన విలువ ఉండాలి.
