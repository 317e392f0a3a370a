### Tamil (ta). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Case endings go on a carrier word (புலம், என்பது), never on a label. A number or date takes only the
### endings that are written alike after any digit (-ஐ, -இன், -க்கு).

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
builtin-file =
    { $has_label ->
        [true] “{ $field }” புலத்தில் உள்ள கோப்பு
       *[false] கோப்பு
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }” புலத்தில்
       *[false] மற்ற புலத்தில்
    }
builtin-in-field =
    { $has_label ->
        [true] “{ $field }” புலத்தில்
       *[false] இந்தப் புலத்தில்
    }
builtin-plain =
    { $is_question ->
        [true] “{ $field }” என்பதற்கான பதில்
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] இது
        }
    }
builtin-in =
    { $has_label ->
        [true] “{ $field }” புலத்தில்{" "}
       *[false] {""}
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = ஆம்
builtin-false = இல்லை
builtin-item = { $list } பட்டியலின் உருப்படி { $position }
builtin-position = உருப்படி { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size ->
            [one] { $size } பைட்
           *[other] { $size } பைட்டுகள்
        }
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = சில தகவல்கள் சரியாக இல்லை
builtin-status-title =
    { $status ->
        [400] கோரிக்கையைப் படிக்க முடியவில்லை
        [401] உள்நுழைய வேண்டும்
        [403] உங்களுக்கு அணுக அனுமதி இல்லை
        [404] கிடைக்கவில்லை
        [409] ஏற்கெனவே உள்ள தரவுடன் முரண்படுகிறது
        [410] இனி கிடைக்காது
        [413] கோரிக்கை மிகப் பெரியது
        [415] இந்த வடிவம் ஏற்கப்படாது
        [429] அளவுக்கு அதிகமான கோரிக்கைகள்
        [500] எங்கள் தரப்பில் ஏதோ தவறு நேர்ந்தது
       *[other] கோரிக்கையை நிறைவேற்ற முடியவில்லை
    }
builtin-summary-heading =
    சரிசெய்ய வேண்டிய { $count ->
        [one] { $count } பிழை உள்ளது
       *[other] { $count } பிழைகள் உள்ளன
    }
builtin-submit = சமர்ப்பிக்கவும்

## Presence

error-required =
    { $is_question ->
        [true] “{ $field }” என்ற கேள்விக்குப் பதிலளிக்கவும்.
       *[false] { $has_label ->
            [true] “{ $field }” புலத்தை நிரப்பவும்.
           *[false] இந்தப் புலத்தை நிரப்பவும்.
        }
    }
error-required-true =
    { $has_label ->
        [true] தொடர, “{ $field }” என்பதைத் தேர்ந்தெடுக்கவும்.
       *[false] தொடர, இந்தப் பெட்டியைத் தேர்ந்தெடுக்கவும்.
    }
error-required-choice = { builtin-in }ஏதேனும் ஒன்றைத் தேர்ந்தெடுக்கவும்.
error-required-with = { builtin-other } தகவல் அளித்தால், { builtin-object }யும் நிரப்பவும்.
error-required-any = { LIST($fields, type: "or") } புலத்தை நிரப்பவும்.
error-only-one = { LIST($fields) } ஆகியவற்றில் ஒன்றை மட்டும் நிரப்பவும்.
error-empty = { builtin-subject } காலியாக இருக்க வேண்டும்.
error-read-only = { builtin-object } மாற்ற முடியாது.
error-unknown-field = { builtin-object } நீக்கவும்; அது இங்கு தேவையில்லை.

## Type

error-type =
    { $expected ->
        [string] { builtin-plain } உரையாக இருக்க வேண்டும்.
        [number] { builtin-in }ஓர் எண்ணை உள்ளிடவும்.
        [integer] { builtin-in }முழு எண்ணை உள்ளிடவும்.
        [boolean] { builtin-plain } “சரி” அல்லது “தவறு” என இருக்க வேண்டும்.
        [array] { builtin-plain } ஒரு பட்டியலாக இருக்க வேண்டும்.
        [object] { builtin-plain } புலங்களின் தொகுப்பாக இருக்க வேண்டும்.
        [null] { builtin-in-field } எந்த மதிப்பும் இருக்கக் கூடாது.
       *[other] { builtin-plain } வேறு வகையைச் சேர்ந்ததாக இருக்க வேண்டும்.
    }
error-integer = { builtin-in }முழு எண்ணை உள்ளிடவும்.
error-number = { builtin-in }ஓர் எண்ணை உள்ளிடவும்.
error-date = { builtin-in }சரியான தேதியை உள்ளிடவும்.
error-datetime = { builtin-in }சரியான தேதியையும் நேரத்தையும் உள்ளிடவும்.
error-time = { builtin-in }மணி, நிமிடத்துடன் சரியான நேரத்தை உள்ளிடவும்.

## Format

error-email = { builtin-in }name@example.com போன்ற மின்னஞ்சல் முகவரியை உள்ளிடவும்.
error-url = { builtin-in }https://example.com போன்ற இணைய முகவரியை உள்ளிடவும்.
error-phone = { builtin-in }சரியான தொலைபேசி எண்ணை உள்ளிடவும்.
error-ip = { builtin-in-field } சரியான IP முகவரி இருக்க வேண்டும்.
error-uuid = { builtin-in-field } சரியான UUID இருக்க வேண்டும்.
error-credit-card = { builtin-in }சரியான அட்டை எண்ணை உள்ளிடவும்.
error-country-code = { builtin-in-field } சரியான நாட்டுக் குறியீடு இருக்க வேண்டும்.
error-hex = { builtin-in-field } 0 முதல் 9 வரையிலான இலக்கங்களும் A முதல் F வரையிலான எழுத்துகளும் மட்டுமே இருக்க வேண்டும்.
error-base64 = { builtin-in-field } சரியான Base64 உரை இருக்க வேண்டும்.
error-iban = { builtin-in }சரியான IBAN எண்ணை உள்ளிடவும்.
error-postal-code = { builtin-in }சரியான அஞ்சல் குறியீட்டை உள்ளிடவும்.
error-hostname = { builtin-in }example.com போன்ற டொமைன் பெயரை உள்ளிடவும்.
error-slug = { builtin-in }a முதல் z வரையிலான சிறிய எழுத்துகள், இலக்கங்கள், இணைப்புக்கோடுகள் மட்டுமே இருக்க வேண்டும்.

## Files

error-required-file = { builtin-in }ஒரு கோப்பைத் தேர்ந்தெடுக்கவும்.
error-upload-failed = { builtin-in }கோப்பைப் பதிவேற்ற முடியவில்லை. மீண்டும் முயலவும்.
error-empty-file = { builtin-file } காலியாக உள்ளது. வேறொன்றைத் தேர்ந்தெடுக்கவும்.
error-file-type = { builtin-file } { LIST($types, type: "or") } வடிவத்தில் இருக்க வேண்டும்.
error-min-file-size = { builtin-file } குறைந்தது { builtin-file-size } இருக்க வேண்டும்.
error-max-file-size = { builtin-file } அதிகபட்சம் { builtin-file-size } மட்டுமே இருக்கலாம்.
error-max-files =
    { builtin-in }அதிகபட்சம் { $max ->
        [one] { $max } கோப்பை
       *[other] { $max } கோப்புகளை
    } மட்டுமே தேர்ந்தெடுக்கலாம்.
error-min-image-size = { builtin-in }குறைந்தது { $width } × { $height } பிக்சல் அளவுள்ள படத்தைத் தேர்ந்தெடுக்கவும்.
error-max-image-size = { builtin-in }அதிகபட்சம் { $width } × { $height } பிக்சல் அளவுள்ள படத்தைத் தேர்ந்தெடுக்கவும்.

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
error-min-words =
    { builtin-in }குறைந்தது { $min ->
        [one] { $min } சொல்
       *[other] { $min } சொற்கள்
    } இருக்க வேண்டும்.
error-max-words =
    { builtin-in }அதிகபட்சம் { $max ->
        [one] { $max } சொல்
       *[other] { $max } சொற்கள்
    } மட்டுமே இருக்கலாம்.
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
error-min-choices =
    { builtin-in }குறைந்தது { $min ->
        [one] { $min } விருப்பத்தைத்
       *[other] { $min } விருப்பங்களைத்
    } தேர்ந்தெடுக்கவும்.
error-max-choices =
    { builtin-in }அதிகபட்சம் { $max ->
        [one] { $max } விருப்பத்தை
       *[other] { $max } விருப்பங்களை
    } மட்டுமே தேர்ந்தெடுக்கலாம்.

## Number

error-min = { builtin-plain } குறைந்தது { $min } ஆக இருக்க வேண்டும்.
error-max = { builtin-plain } { $max } அல்லது அதைவிடக் குறைவாக இருக்க வேண்டும்.
error-greater-than = { builtin-plain } { $min }-ஐ விட அதிகமாக இருக்க வேண்டும்.
error-less-than = { builtin-plain } { $max }-ஐ விடக் குறைவாக இருக்க வேண்டும்.
error-range = { builtin-plain } { $min } முதல் { $max } வரை இருக்க வேண்டும்.
error-multiple-of = { builtin-plain } { $step }-இன் மடங்காக இருக்க வேண்டும்.
error-digits =
    { $fraction ->
        [0] { builtin-plain } அதிகபட்சம் { $integer ->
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
error-greater-than-field = { builtin-plain } { builtin-other } உள்ளதைவிட அதிகமாக இருக்க வேண்டும்.
error-less-than-field = { builtin-plain } { builtin-other } உள்ளதைவிடக் குறைவாக இருக்க வேண்டும்.

## Date and time

error-min-date = { builtin-plain } { DATETIME($min, timeStyle: "auto") } அல்லது அதற்குப் பிறகு இருக்க வேண்டும்.
error-max-date = { builtin-plain } { DATETIME($max, timeStyle: "auto") } அல்லது அதற்கு முன்பு இருக்க வேண்டும்.
error-after = { builtin-plain } { DATETIME($min, timeStyle: "auto") }-க்குப் பிறகு இருக்க வேண்டும்.
error-before = { builtin-plain } { DATETIME($max, timeStyle: "auto") }-க்கு முன்பு இருக்க வேண்டும்.
error-date-range = { builtin-plain } { DATETIME($min, timeStyle: "auto") } முதல் { DATETIME($max, timeStyle: "auto") } வரை இருக்க வேண்டும்.
error-min-time = { builtin-in }{ DATETIME($min, timeStyle: "auto") } அல்லது அதற்குப் பிந்தைய நேரத்தை உள்ளிடவும்.
error-max-time = { builtin-in }{ DATETIME($max, timeStyle: "auto") } அல்லது அதற்கு முந்தைய நேரத்தை உள்ளிடவும்.
error-past = { builtin-in }கடந்தகாலத் தேதியை உள்ளிடவும்.
error-future = { builtin-in }எதிர்காலத் தேதியை உள்ளிடவும்.
error-min-age = உங்களுக்குக் குறைந்தது { $min } வயது ஆகியிருக்க வேண்டும்.
error-leap-year = { builtin-in-field } உள்ள ஆண்டு லீப் ஆண்டாக இருக்க வேண்டும்.
error-after-field = { builtin-plain } { builtin-other } உள்ள தேதிக்குப் பிறகு இருக்க வேண்டும்.
error-before-field = { builtin-plain } { builtin-other } உள்ள தேதிக்கு முன்பு இருக்க வேண்டும்.

## Text

error-alpha = { builtin-in-field } எழுத்துகள் மட்டுமே இருக்க வேண்டும்.
error-alphanumeric = { builtin-in-field } எழுத்துகளும் எண்களும் மட்டுமே இருக்க வேண்டும்.
error-numeric = { builtin-in-field } எண்கள் மட்டுமே இருக்க வேண்டும்.
error-ascii = { builtin-in-field } ஆங்கில எழுத்துகள் (A முதல் Z வரை), எண்கள், பொதுவான குறியீடுகள் மட்டுமே இருக்க வேண்டும்.
error-lowercase = { builtin-in }சிறிய எழுத்துகளில் எழுதவும்.
error-uppercase = { builtin-in }பெரிய எழுத்துகளில் எழுதவும்.
error-mixed-case = { builtin-in-field } பெரிய எழுத்துகள், சிறிய எழுத்துகள் இரண்டும் இருக்க வேண்டும்.
error-no-spaces = { builtin-in }இடைவெளிகள் இருக்கக் கூடாது.
error-control-characters = { builtin-in-field } கண்ணுக்குத் தெரியாத எழுத்துகள் இருக்கக் கூடாது.
error-contains = { builtin-in-field } “{ $text }” இடம்பெற வேண்டும்.
error-not-contains = { builtin-in-field } “{ $text }” இடம்பெறக் கூடாது.
error-starts-with = { builtin-plain } “{ $text }” என்று தொடங்க வேண்டும்.
error-ends-with = { builtin-plain } “{ $text }” என்று முடிய வேண்டும்.
error-pattern = { builtin-in }சரியான வடிவத்தைப் பயன்படுத்தவும்.

## Passwords

error-needs-lowercase = { builtin-in }ஒரு சிறிய எழுத்தாவது இருக்க வேண்டும்.
error-needs-uppercase = { builtin-in }ஒரு பெரிய எழுத்தாவது இருக்க வேண்டும்.
error-needs-digit = { builtin-in }ஓர் எண்ணாவது இருக்க வேண்டும்.
error-needs-symbol = { builtin-in }! அல்லது # போன்ற ஒரு குறியீடாவது இருக்க வேண்டும்.
error-weak-password = இந்தக் கடவுச்சொல்லை எளிதில் ஊகிக்க முடியும். இன்னும் நீளமான அல்லது அதிகம் பயன்படுத்தப்படாத ஒன்றைத் தேர்ந்தெடுக்கவும்.
error-breached-password = இந்தக் கடவுச்சொல் ஏற்கெனவே கசிந்துள்ளது. வேறொன்றைத் தேர்ந்தெடுக்கவும்.

## Value

error-equal = { builtin-plain } “{ $expected }” என இருக்க வேண்டும்.
error-not-equal = { builtin-plain } “{ $forbidden }” என இருக்கக் கூடாது.
error-one-of = { builtin-plain } { LIST($options, type: "or") } என இருக்க வேண்டும்.
error-not-one-of = { builtin-plain } { LIST($options, type: "or") } என இருக்கக் கூடாது.
error-choice = { builtin-in }கொடுக்கப்பட்டுள்ள விருப்பங்களில் ஒன்றைத் தேர்ந்தெடுக்கவும்.
error-same-as = { builtin-other } உள்ளதையே { builtin-in-field } உள்ளிடவும்.
error-different-from = { builtin-plain } { builtin-other } உள்ளதிலிருந்து வேறுபட்டிருக்க வேண்டும்.
error-taken = நீங்கள் { builtin-in }உள்ளிட்டது ஏற்கெனவே பயன்பாட்டில் உள்ளது. வேறொன்றை உள்ளிடவும்.
error-invalid = { builtin-in }உள்ளிட்டதைச் சரிபார்த்து மீண்டும் முயலவும்.

## The request

error-bad-request = கோரிக்கையைப் படிக்க முடியவில்லை. சரிபார்த்து மீண்டும் முயலவும்.
error-unsupported-media-type = ஏற்கப்படாத வடிவத்தில் தரவு அனுப்பப்பட்டுள்ளது.
error-too-large = நீங்கள் அனுப்பியது மிகப் பெரியதாக உள்ளது. அளவைக் குறைத்து மீண்டும் முயலவும்.
error-unauthorized = தொடர, உள்நுழையவும்.
error-wrong-credentials = உள்நுழைவு விவரங்கள் தவறாக உள்ளன. சரிபார்த்து மீண்டும் முயலவும்.
error-forbidden = இதைச் செய்ய உங்களுக்கு அனுமதி இல்லை.
error-not-found = நீங்கள் தேடுவது கிடைக்கவில்லை.
error-conflict = இது ஏற்கெனவே சேமிக்கப்பட்ட தகவலுடன் முரண்படுகிறது. சரிபார்த்து மீண்டும் முயலவும்.
error-expired = இது காலாவதியாகிவிட்டதால் இனி பயன்படுத்த முடியாது.
error-rate-limited =
    அதிக முறை முயன்றுவிட்டீர்கள். { $wait_unit ->
        [second] { $wait ->
            [one] { $wait } வினாடி
           *[other] { $wait } வினாடிகள்
        } கழித்து
        [minute] { $wait ->
            [one] { $wait } நிமிடம்
           *[other] { $wait } நிமிடங்கள்
        } கழித்து
        [hour] { $wait } மணிநேரம் கழித்து
       *[other] பின்னர்
    } மீண்டும் முயலவும்.
error-server-error = எங்கள் தரப்பில் ஏதோ தவறு நேர்ந்தது. பின்னர் மீண்டும் முயலவும்.

## Labels

field-name = பெயர்
field-first-name = முதல் பெயர்
field-middle-name = நடுப் பெயர்
field-last-name = குடும்பப் பெயர்
field-full-name = முழுப் பெயர்
field-display-name = காட்சிப் பெயர்
field-nickname = செல்லப்பெயர்
field-username = பயனர்பெயர்
field-email = மின்னஞ்சல்
field-confirm-email = மின்னஞ்சல் உறுதிப்படுத்தல்
field-password = கடவுச்சொல்
field-current-password = தற்போதைய கடவுச்சொல்
field-new-password = புதிய கடவுச்சொல்
field-confirm-password = கடவுச்சொல் உறுதிப்படுத்தல்
field-phone = தொலைபேசி எண்
field-mobile-phone = கைப்பேசி எண்
field-address = முகவரி
field-address-line1 = முகவரி வரி 1
field-address-line2 = முகவரி வரி 2
field-billing-address = பில்லிங் முகவரி
field-shipping-address = டெலிவரி முகவரி
field-street = தெரு
field-house-number = வீட்டு எண்
field-apartment = குடியிருப்பு எண்
field-city = நகரம்
field-region = பகுதி
field-postal-code = அஞ்சல் குறியீடு
field-country = நாடு
field-company = நிறுவனம்
field-job-title = பதவி
field-website = இணையதளம்
field-url = URL
field-language = மொழி
field-date-of-birth = பிறந்த தேதி
field-age = வயது
field-start-date = தொடக்கத் தேதி
field-end-date = முடிவுத் தேதி
field-date = தேதி
field-time = நேரம்
field-message = செய்தி
field-comment = கருத்து
field-notes = குறிப்புகள்
field-description = விளக்கம்
field-category = வகை
field-tags = குறிச்சொற்கள்
field-quantity = எண்ணிக்கை
field-amount = தொகை
field-price = விலை
field-currency = நாணயம்
field-card-number = அட்டை எண்
field-cardholder-name = அட்டைதாரர் பெயர்
field-expiry-date = காலாவதித் தேதி
field-security-code = பாதுகாப்புக் குறியீடு
field-iban = IBAN
field-vat-number = VAT எண்
field-coupon-code = கூப்பன் குறியீடு
field-verification-code = சரிபார்ப்புக் குறியீடு
field-api-key = API விசை
field-file = கோப்பு
field-photo = புகைப்படம்

## Shared words that only apps’ messages refer to

builtin-value =
    { $has_label ->
        [true] “{ $field }” புலத்தின் மதிப்பு
       *[false] இந்தப் புலத்தின் மதிப்பு
    }
