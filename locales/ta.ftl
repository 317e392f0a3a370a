### Tamil (ta). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Case endings go on a carrier noun (புலம், எண், தேதி), never on a label, number or date.

## Shared words

builtin-this-field = இந்தப் புலம்
builtin-subject =
    { $has_label ->
        [true] “{ $field }” புலம்
       *[false] இந்தப் புலம்
    }
builtin-object =
    { $has_label ->
        [true] “{ $field }” புலத்தை
       *[false] இந்தப் புலத்தை
    }
builtin-in-field =
    { $has_label ->
        [true] “{ $field }” புலத்தில்
       *[false] இந்தப் புலத்தில்
    }
builtin-value =
    { $has_label ->
        [true] “{ $field }” புலத்தின் மதிப்பு
       *[false] இந்தப் புலத்தின் மதிப்பு
    }

## Around the messages

builtin-problem-title = சில தகவல்கள் சரியாக இல்லை
builtin-summary-heading =
    சரிசெய்ய வேண்டிய { $count ->
        [one] { $count } பிழை உள்ளது
       *[other] { $count } பிழைகள் உள்ளன
    }
builtin-submit = சமர்ப்பி

## Presence

error-required = { builtin-object } நிரப்ப வேண்டும்.
error-required-true = { builtin-subject } தேர்வுசெய்யப்பட வேண்டும்.
error-empty = { builtin-subject } காலியாக இருக்க வேண்டும்.
error-read-only = { builtin-object } மாற்ற முடியாது.
error-unknown-field = { builtin-object } நீக்கவும், ஏனெனில் அது இங்கு எதிர்பார்க்கப்படவில்லை.

## Type

error-type =
    { $expected ->
        [string] { builtin-value } உரையாக இருக்க வேண்டும்.
        [number] { builtin-value } ஓர் எண்ணாக இருக்க வேண்டும்.
        [integer] { builtin-value } முழு எண்ணாக இருக்க வேண்டும்.
        [boolean] { builtin-value } “சரி” அல்லது “தவறு” என இருக்க வேண்டும்.
        [array] { builtin-value } ஒரு பட்டியலாக இருக்க வேண்டும்.
        [object] { builtin-value } புலங்களின் தொகுப்பாக இருக்க வேண்டும்.
        [null] { builtin-in-field } எந்த மதிப்பும் இருக்கக் கூடாது.
       *[other] { builtin-value } வேறு வகையைச் சேர்ந்ததாக இருக்க வேண்டும்.
    }
error-integer = { builtin-value } முழு எண்ணாக இருக்க வேண்டும்.
error-number = { builtin-value } ஓர் எண்ணாக இருக்க வேண்டும்.
error-date = { builtin-in-field } சரியான தேதி இருக்க வேண்டும்.
error-datetime = { builtin-in-field } சரியான தேதியும் நேரமும் இருக்க வேண்டும்.

## Format

error-email = { builtin-in-field } சரியான மின்னஞ்சல் முகவரி இருக்க வேண்டும்.
error-url = { builtin-in-field } சரியான இணைய முகவரி இருக்க வேண்டும்.
error-phone = { builtin-in-field } சரியான தொலைபேசி எண் இருக்க வேண்டும்.
error-ip = { builtin-in-field } சரியான IP முகவரி இருக்க வேண்டும்.
error-uuid = { builtin-in-field } சரியான UUID இருக்க வேண்டும்.
error-credit-card = { builtin-in-field } சரியான அட்டை எண் இருக்க வேண்டும்.
error-country-code = { builtin-in-field } சரியான நாட்டுக் குறியீடு இருக்க வேண்டும்.
error-hex = { builtin-in-field } 0 முதல் 9 வரையிலான இலக்கங்களும் A முதல் F வரையிலான எழுத்துகளும் மட்டுமே இருக்க வேண்டும்.
error-base64 = { builtin-in-field } சரியான Base64 உரை இருக்க வேண்டும்.

## Length

error-minlength =
    { builtin-in-field } குறைந்தது { $required_length ->
        [one] { $required_length } எழுத்து
       *[other] { $required_length } எழுத்துகள்
    } இருக்க வேண்டும்.
error-maxlength =
    { builtin-in-field } அதிகபட்சம் { $required_length ->
        [one] { $required_length } எழுத்து
       *[other] { $required_length } எழுத்துகள்
    } மட்டுமே இருக்கலாம்.
error-length =
    { builtin-in-field } சரியாக { $required_length ->
        [one] { $required_length } எழுத்து
       *[other] { $required_length } எழுத்துகள்
    } இருக்க வேண்டும்.
error-length-range =
    { builtin-in-field } { $min } முதல் { $max ->
        [one] { $max } எழுத்து
       *[other] { $max } எழுத்துகள்
    } வரை இருக்க வேண்டும்.
error-min-items =
    { builtin-in-field } குறைந்தது { $min ->
        [one] { $min } உருப்படி
       *[other] { $min } உருப்படிகள்
    } இருக்க வேண்டும்.
error-max-items =
    { builtin-in-field } அதிகபட்சம் { $max ->
        [one] { $max } உருப்படி
       *[other] { $max } உருப்படிகள்
    } மட்டுமே இருக்கலாம்.
error-unique-items = { builtin-in-field } ஒரே உருப்படி ஒரு முறைக்கு மேல் இருக்கக் கூடாது.

## Number

error-min = { builtin-value } { $min } அல்லது அதைவிட அதிகமாக இருக்க வேண்டும்.
error-max = { builtin-value } { $max } அல்லது அதைவிடக் குறைவாக இருக்க வேண்டும்.
error-greater-than = { builtin-value } { $min } என்ற எண்ணைவிட அதிகமாக இருக்க வேண்டும்.
error-less-than = { builtin-value } { $max } என்ற எண்ணைவிடக் குறைவாக இருக்க வேண்டும்.
error-range = { builtin-value } { $min } முதல் { $max } வரை இருக்க வேண்டும்.
error-multiple-of = { builtin-value } { $step } என்ற எண்ணின் மடங்காக இருக்க வேண்டும்.
error-digits =
    { $fraction ->
        [0] { builtin-value } அதிகபட்சம் { $integer ->
            [one] { $integer } இலக்கம்
           *[other] { $integer } இலக்கங்கள்
        } கொண்ட முழு எண்ணாக இருக்க வேண்டும்.
       *[other] { builtin-in-field } தசமப் புள்ளிக்கு முன் அதிகபட்சம் { $integer ->
            [one] { $integer } இலக்கமும்
           *[other] { $integer } இலக்கங்களும்
        } அதற்குப் பின் அதிகபட்சம் { $fraction ->
            [one] { $fraction } இலக்கமும்
           *[other] { $fraction } இலக்கங்களும்
        } மட்டுமே இருக்கலாம்.
    }

## Date

error-min-date = { builtin-in-field } { DATETIME($min) } அல்லது அதற்குப் பிந்தைய தேதி இருக்க வேண்டும்.
error-max-date = { builtin-in-field } { DATETIME($max) } அல்லது அதற்கு முந்தைய தேதி இருக்க வேண்டும்.
error-after = { builtin-in-field } { DATETIME($min) } என்ற தேதிக்குப் பிந்தைய தேதி இருக்க வேண்டும்.
error-before = { builtin-in-field } { DATETIME($max) } என்ற தேதிக்கு முந்தைய தேதி இருக்க வேண்டும்.
error-date-range = { builtin-in-field } { DATETIME($min) } முதல் { DATETIME($max) } வரையிலான ஒரு தேதி இருக்க வேண்டும்.
error-past = { builtin-in-field } கடந்தகாலத் தேதி இருக்க வேண்டும்.
error-future = { builtin-in-field } எதிர்காலத் தேதி இருக்க வேண்டும்.
error-leap-year = { builtin-in-field } உள்ள ஆண்டு நெட்டாண்டாக இருக்க வேண்டும்.
error-after-field = { builtin-in-field } உள்ள தேதி, “{ $other }” புலத்தில் உள்ள தேதிக்குப் பிந்தையதாக இருக்க வேண்டும்.
error-before-field = { builtin-in-field } உள்ள தேதி, “{ $other }” புலத்தில் உள்ள தேதிக்கு முந்தையதாக இருக்க வேண்டும்.

## Text

error-alpha = { builtin-in-field } எழுத்துகள் மட்டுமே இருக்க வேண்டும்.
error-alphanumeric = { builtin-in-field } எழுத்துகளும் இலக்கங்களும் மட்டுமே இருக்க வேண்டும்.
error-numeric = { builtin-in-field } இலக்கங்கள் மட்டுமே இருக்க வேண்டும்.
error-ascii = { builtin-in-field } உச்சரிப்புக் குறிகள் இல்லாத A முதல் Z வரையிலான எழுத்துகள், இலக்கங்கள், பொதுவான குறியீடுகள் மட்டுமே இருக்க வேண்டும்.
error-lowercase = { builtin-in-field } உள்ள எழுத்துகள் சிறிய எழுத்துகளாக இருக்க வேண்டும்.
error-uppercase = { builtin-in-field } உள்ள எழுத்துகள் பெரிய எழுத்துகளாக இருக்க வேண்டும்.
error-mixed-case = { builtin-in-field } பெரிய எழுத்துகள், சிறிய எழுத்துகள் இரண்டும் இருக்க வேண்டும்.
error-control-characters = { builtin-in-field } கண்ணுக்குத் தெரியாத எழுத்துகள் இருக்கக் கூடாது.
error-contains = { builtin-in-field } “{ $text }” இடம்பெற வேண்டும்.
error-not-contains = { builtin-in-field } “{ $text }” இடம்பெறக் கூடாது.
error-starts-with = { builtin-value } “{ $text }” என்று தொடங்க வேண்டும்.
error-ends-with = { builtin-value } “{ $text }” என்று முடிய வேண்டும்.
error-pattern = { builtin-value } எதிர்பார்க்கப்படும் வடிவத்தில் இருக்க வேண்டும்.

## Value

error-equal = { builtin-value } “{ $expected }” என இருக்க வேண்டும்.
error-not-equal = { builtin-value } “{ $forbidden }” என இருக்கக் கூடாது.
error-one-of = { builtin-value } { LIST($options, type: "or") } என இருக்க வேண்டும்.
error-same-as =
    { $has_other ->
        [true] { builtin-value } “{ $other }” புலத்தின் மதிப்புடன் பொருந்த வேண்டும்.
       *[false] { builtin-value } தொடர்புடைய புலத்தின் மதிப்புடன் பொருந்த வேண்டும்.
    }
error-taken = { builtin-in-field } வேறொரு மதிப்பை உள்ளிடவும், ஏனெனில் இது ஏற்கெனவே பயன்பாட்டில் உள்ளது.
error-invalid = { builtin-in-field } சரியான மதிப்பு இருக்க வேண்டும்.
