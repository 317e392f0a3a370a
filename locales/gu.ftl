### Gujarati (gu). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label stands in quotation marks before a postposition or an imperative, so nothing agrees with it. Instructions use the
### polite imperative. A select on a count is only for a word that changes.

## Shared words

builtin-this-field = આ ફીલ્ડ
builtin-subject =
    { $has_label ->
        [true] “{ $field }”
       *[false] આ ફીલ્ડ
    }
builtin-inside =
    { $is_question ->
        [true] “{ $field }”ના જવાબમાં
       *[false] { $has_label ->
            [true] “{ $field }”માં
           *[false] આ ફીલ્ડમાં
        }
    }
builtin-in =
    { $has_label ->
        [true] { builtin-inside }{" "}
       *[false] {""}
    }
builtin-for-field =
    { $has_label ->
        [true] “{ $field }” માટે{" "}
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }” માટેની ફાઇલ
       *[false] ફાઇલ
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”
       *[false] બીજા ફીલ્ડ
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = હા
builtin-false = ના
builtin-item = { $list }ની આઇટમ { $position }
builtin-position = આઇટમ { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } બાઇટ
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = કેટલીક માહિતી માન્ય નથી
builtin-status-title =
    { $status ->
        [400] વિનંતી વાંચી શકાઈ નથી
        [401] સાઇન ઇન કરવું જરૂરી છે
        [403] તમને આની પરવાનગી નથી
        [404] મળ્યું નથી
        [409] હાલની માહિતી સાથે મેળ બેસતો નથી
        [410] હવે ઉપલબ્ધ નથી
        [413] વિનંતી બહુ મોટી છે
        [415] આ ફૉર્મેટ સ્વીકાર્ય નથી
        [429] વધુ પડતી વિનંતીઓ
        [500] અમારા તરફથી કંઈક ભૂલ થઈ
       *[other] વિનંતી પૂરી કરી શકાઈ નથી
    }
builtin-summary-heading =
    { $count ->
        [one] { $count } ભૂલ
       *[other] { $count } ભૂલો
    } સુધારવાની છે
builtin-submit = સબમિટ કરો

## Presence

error-required =
    { $is_question ->
        [true] “{ $field }”નો જવાબ આપો.
       *[false] { $has_label ->
            [true] “{ $field }” ભરો.
           *[false] આ ફીલ્ડ ભરો.
        }
    }
error-required-true =
    { $has_label ->
        [true] આગળ વધવા માટે “{ $field }” પર ટિક કરો.
       *[false] આગળ વધવા માટે આ ખાનામાં ટિક કરો.
    }
error-required-choice = { builtin-for-field }કોઈ વિકલ્પ પસંદ કરો.
error-required-with = { builtin-other } સાથે { builtin-subject } પણ ભરો.
error-required-any = { LIST($fields, type: "or") } ભરો.
error-only-one = { LIST($fields) }માંથી ફક્ત એક જ ભરો.
error-empty = { builtin-subject } ખાલી રાખો.
error-read-only = { builtin-inside } ફેરફાર કરી શકાતો નથી.
error-unknown-field = { builtin-subject } કાઢી નાખો, કારણ કે અહીં તેની જરૂર નથી.

## Type

error-type =
    { $expected ->
        [string] { builtin-inside } લખાણ હોવું જોઈએ.
        [number] { builtin-inside } સંખ્યા હોવી જોઈએ.
        [integer] { builtin-inside } પૂર્ણાંક સંખ્યા હોવી જોઈએ.
        [boolean] { builtin-inside } “હા” અથવા “ના” હોવું જોઈએ.
        [array] { builtin-inside } યાદી હોવી જોઈએ.
        [object] { builtin-inside } ફીલ્ડનું જૂથ હોવું જોઈએ.
        [null] { builtin-inside } કોઈ મૂલ્ય ન હોવું જોઈએ.
       *[other] { builtin-inside } બીજા પ્રકારનું મૂલ્ય હોવું જોઈએ.
    }
error-integer = { builtin-in }પૂર્ણાંક સંખ્યા લખો.
error-number = { builtin-in }સંખ્યા લખો.
error-date = { builtin-in }સાચી તારીખ લખો.
error-datetime = { builtin-in }સાચી તારીખ અને સમય લખો.
error-time = { builtin-in }કલાક અને મિનિટ સાથે સાચો સમય લખો.

## Format

error-email = { builtin-in }name@example.com જેવું ઇમેઇલ સરનામું લખો.
error-url = { builtin-in }https://example.com જેવું વેબ સરનામું લખો.
error-phone = { builtin-in }સાચો ફોન નંબર લખો.
error-ip = { builtin-in }માન્ય IP સરનામું લખો.
error-uuid = { builtin-in }માન્ય UUID લખો.
error-credit-card = { builtin-in }સાચો કાર્ડ નંબર લખો.
error-country-code = { builtin-in }દેશનો માન્ય કોડ લખો.
error-hex = { builtin-inside } ફક્ત 0 થી 9 સુધીના અંક અને A થી F સુધીના અક્ષર હોવા જોઈએ.
error-base64 = { builtin-inside } માન્ય Base64 લખાણ હોવું જોઈએ.
error-iban = { builtin-in }સાચો IBAN લખો.
error-postal-code = { builtin-in }સાચો પોસ્ટલ કોડ લખો.
error-hostname = { builtin-in }example.com જેવું ડોમેન નામ લખો.
error-slug = { builtin-inside } ફક્ત a થી z સુધીના નાના અક્ષર, અંક અને હાઇફન હોવા જોઈએ.

## Files

error-required-file = { builtin-for-field }ફાઇલ પસંદ કરો.
error-upload-failed = { builtin-file } અપલોડ થઈ શકી નથી. ફરી પ્રયાસ કરો.
error-empty-file = { builtin-file } ખાલી છે. બીજી ફાઇલ પસંદ કરો.
error-file-type = { builtin-file } { LIST($types, type: "or") } ફૉર્મેટમાં હોવી જોઈએ.
error-min-file-size = { builtin-file } ઓછામાં ઓછી { builtin-file-size }ની હોવી જોઈએ.
error-max-file-size = { builtin-file } { builtin-file-size } કરતાં મોટી ન હોવી જોઈએ.
error-max-files = { builtin-for-field }વધુમાં વધુ { $max } ફાઇલ પસંદ કરો.
error-min-image-size = { builtin-for-field }ઓછામાં ઓછા { $width } × { $height } પિક્સેલની છબી પસંદ કરો.
error-max-image-size = { builtin-for-field }વધુમાં વધુ { $width } × { $height } પિક્સેલની છબી પસંદ કરો.

## Length

error-minlength =
    { builtin-in }{ $required_length ->
        [one] ઓછામાં ઓછો { $required_length }
       *[other] ઓછામાં ઓછા { $required_length }
    } અક્ષર લખો.
error-maxlength = { builtin-in }વધુમાં વધુ { $required_length } અક્ષર લખો.
error-length = { builtin-in }બરાબર { $required_length } અક્ષર લખો.
error-length-range = { builtin-in }{ $min }થી { $max } અક્ષર લખો.
error-min-words =
    { builtin-in }{ $min ->
        [one] ઓછામાં ઓછો { $min }
       *[other] ઓછામાં ઓછા { $min }
    } શબ્દ લખો.
error-max-words = { builtin-in }વધુમાં વધુ { $max } શબ્દ લખો.
error-min-items = { builtin-inside } ઓછામાં ઓછી { $min } આઇટમ હોવી જોઈએ.
error-max-items = { builtin-inside } વધુમાં વધુ { $max } આઇટમ હોવી જોઈએ.
error-unique-items = { builtin-inside } કોઈ આઇટમ એકથી વધુ વાર ન હોવી જોઈએ.
error-min-choices =
    { builtin-for-field }{ $min ->
        [one] ઓછામાં ઓછો { $min }
       *[other] ઓછામાં ઓછા { $min }
    } વિકલ્પ પસંદ કરો.
error-max-choices = { builtin-for-field }વધુમાં વધુ { $max } વિકલ્પ પસંદ કરો.

## Number

error-min = { builtin-in }{ $min } કે તેથી મોટી સંખ્યા લખો.
error-max = { builtin-in }{ $max } કે તેથી નાની સંખ્યા લખો.
error-greater-than = { builtin-in }{ $min } કરતાં મોટી સંખ્યા લખો.
error-less-than = { builtin-in }{ $max } કરતાં નાની સંખ્યા લખો.
error-range = { builtin-in }{ $min }થી { $max } સુધીની સંખ્યા લખો.
error-multiple-of = { builtin-in }{ $step } વડે નિઃશેષ ભાગી શકાય તેવી સંખ્યા લખો.
error-digits =
    { $fraction ->
        [0] { builtin-in }વધુમાં વધુ { $integer } અંકની પૂર્ણાંક સંખ્યા લખો.
       *[other] { builtin-in }દશાંશચિહ્ન પહેલાં વધુમાં વધુ { $integer } અંક અને તેના પછી વધુમાં વધુ { $fraction } અંક લખો.
    }
error-greater-than-field = { builtin-in }{ builtin-other } કરતાં મોટી સંખ્યા લખો.
error-less-than-field = { builtin-in }{ builtin-other } કરતાં નાની સંખ્યા લખો.

## Date and time

error-min-date = { builtin-in }{ DATETIME($min, timeStyle: "auto") } કે તે પછીની તારીખ લખો.
error-max-date = { builtin-in }{ DATETIME($max, timeStyle: "auto") } કે તે પહેલાંની તારીખ લખો.
error-after = { builtin-in }{ DATETIME($min, timeStyle: "auto") } પછીની તારીખ લખો.
error-before = { builtin-in }{ DATETIME($max, timeStyle: "auto") } પહેલાંની તારીખ લખો.
error-date-range = { builtin-in }{ DATETIME($min, timeStyle: "auto") }થી { DATETIME($max, timeStyle: "auto") } સુધીની તારીખ લખો.
error-min-time = { builtin-in }{ DATETIME($min, timeStyle: "auto") } કે તે પછીનો સમય લખો.
error-max-time = { builtin-in }{ DATETIME($max, timeStyle: "auto") } કે તે પહેલાંનો સમય લખો.
error-past = { builtin-in }ભૂતકાળની તારીખ લખો.
error-future = { builtin-in }ભવિષ્યની તારીખ લખો.
error-min-age = તમારી ઉંમર ઓછામાં ઓછી { $min } વર્ષ હોવી જોઈએ.
error-leap-year = { builtin-inside } આપેલું વર્ષ લીપ વર્ષ હોવું જોઈએ.
error-after-field =
    { builtin-in }{ $has_other ->
        [true] “{ $other }”
       *[false] બીજા ફીલ્ડની તારીખ
    } પછીની તારીખ લખો.
error-before-field =
    { builtin-in }{ $has_other ->
        [true] “{ $other }”
       *[false] બીજા ફીલ્ડની તારીખ
    } પહેલાંની તારીખ લખો.

## Text

error-alpha = { builtin-inside } ફક્ત મૂળાક્ષરો હોવા જોઈએ.
error-alphanumeric = { builtin-inside } ફક્ત મૂળાક્ષરો અને અંકો હોવા જોઈએ.
error-numeric = { builtin-inside } ફક્ત અંકો હોવા જોઈએ.
error-ascii = { builtin-in }ફક્ત A થી Z સુધીના સાદા અંગ્રેજી અક્ષરો, અંગ્રેજી અંકો અને સામાન્ય ચિહ્નો વાપરો.
error-lowercase = { builtin-in }કૅપિટલને બદલે નાના (સ્મૉલ) અક્ષરો વાપરો.
error-uppercase = { builtin-in }નાના અક્ષરોને બદલે કૅપિટલ અક્ષરો વાપરો.
error-mixed-case = { builtin-inside } કૅપિટલ અને સ્મૉલ બંને પ્રકારના અક્ષરો હોવા જોઈએ.
error-no-spaces = { builtin-inside } સ્પેસ ન હોવી જોઈએ.
error-control-characters = { builtin-inside } અદૃશ્ય અક્ષરો ન હોવા જોઈએ.
error-contains = { builtin-inside } “{ $text }” હોવું જોઈએ.
error-not-contains = { builtin-inside } “{ $text }” ન હોવું જોઈએ.
error-starts-with =
    { $has_label ->
        [true] “{ $field }”ની શરૂઆતમાં “{ $text }” હોવું જોઈએ.
       *[false] શરૂઆતમાં “{ $text }” હોવું જોઈએ.
    }
error-ends-with =
    { $has_label ->
        [true] “{ $field }”ના અંતે “{ $text }” હોવું જોઈએ.
       *[false] અંતે “{ $text }” હોવું જોઈએ.
    }
error-pattern =
    { $has_label ->
        [true] “{ $field }” સાચા ફૉર્મેટમાં લખો.
       *[false] સાચા ફૉર્મેટમાં લખો.
    }

## Passwords

error-needs-lowercase = { builtin-inside } ઓછામાં ઓછો એક નાનો (સ્મૉલ) અક્ષર હોવો જોઈએ.
error-needs-uppercase = { builtin-inside } ઓછામાં ઓછો એક મોટો (કૅપિટલ) અક્ષર હોવો જોઈએ.
error-needs-digit = { builtin-inside } ઓછામાં ઓછો એક અંક હોવો જોઈએ.
error-needs-symbol = { builtin-inside } ! કે # જેવું કોઈ ચિહ્ન હોવું જોઈએ.
error-weak-password = આ પાસવર્ડનું અનુમાન કરવું બહુ સહેલું છે. વધુ લાંબો કે ઓછો પ્રચલિત પાસવર્ડ પસંદ કરો.
error-breached-password = આ પાસવર્ડ ડેટા લીકમાં જાહેર થઈ ચૂક્યો છે. બીજો પાસવર્ડ પસંદ કરો.

## Value

error-equal = { builtin-in }“{ $expected }” લખો.
error-not-equal = { builtin-in }“{ $forbidden }” સિવાય બીજું કંઈક લખો.
error-one-of = { builtin-for-field }{ LIST($options, type: "or") } પસંદ કરો.
error-not-one-of = { builtin-in }{ LIST($options, type: "or") } સિવાય બીજું કંઈક લખો.
error-choice = { builtin-for-field }ઉપલબ્ધ વિકલ્પોમાંથી એક પસંદ કરો.
error-same-as = { builtin-other }માં જે લખ્યું છે તે જ { builtin-inside } લખો.
error-different-from = { builtin-in }{ builtin-other } કરતાં કંઈક અલગ લખો.
error-taken =
    { $is_question ->
        [true] { builtin-in }તમે જે લખ્યું છે તે પહેલેથી વપરાશમાં છે. બીજું કંઈક લખો.
       *[false] { $has_label ->
            [true] આ “{ $field }” પહેલેથી વપરાશમાં છે. બીજું કંઈક લખો.
           *[false] આ પહેલેથી વપરાશમાં છે. બીજું કંઈક લખો.
        }
    }
error-invalid =
    { $has_label ->
        [true] “{ $field }” તપાસો અને ફરી પ્રયાસ કરો.
       *[false] ભરેલી વિગત તપાસો અને ફરી પ્રયાસ કરો.
    }

## The request

error-bad-request = વિનંતી વાંચી શકાઈ નથી. તેને તપાસો અને ફરી પ્રયાસ કરો.
error-unsupported-media-type = ડેટા જે ફૉર્મેટમાં મોકલાયો છે તે સ્વીકાર્ય નથી.
error-too-large = મોકલેલી માહિતી બહુ મોટી છે. તેનું કદ ઘટાડીને ફરી પ્રયાસ કરો.
error-unauthorized = આગળ વધવા માટે સાઇન ઇન કરો.
error-wrong-credentials = સાઇન ઇનની વિગતો સાચી નથી. તે તપાસો અને ફરી પ્રયાસ કરો.
error-forbidden = તમને આ કરવાની પરવાનગી નથી.
error-not-found = તમે જે શોધો છો તે મળ્યું નથી.
error-conflict = પહેલેથી સાચવેલી માહિતી સાથે આનો મેળ બેસતો નથી. તપાસીને ફરી પ્રયાસ કરો.
error-expired = આની મુદત પૂરી થઈ ગઈ છે અને હવે તેનો ઉપયોગ થઈ શકશે નહીં.
error-rate-limited =
    વધુ પડતા પ્રયાસો થયા છે. { $wait_unit ->
        [second] { $wait } સેકન્ડ પછી
        [minute] { $wait } મિનિટ પછી
        [hour] { $wait } કલાક પછી
       *[other] થોડા સમય પછી
    } ફરી પ્રયાસ કરો.
error-server-error = અમારા તરફથી કંઈક ભૂલ થઈ. થોડા સમય પછી ફરી પ્રયાસ કરો.

## Labels

field-name = નામ
field-first-name = પ્રથમ નામ
field-middle-name = મધ્ય નામ
field-last-name = અટક
field-full-name = પૂરું નામ
field-display-name = ડિસ્પ્લે નામ
field-nickname = હુલામણું નામ
field-username = વપરાશકર્તા નામ
field-email = ઇમેઇલ
field-confirm-email = ઇમેઇલની પુષ્ટિ
field-password = પાસવર્ડ
field-current-password = હાલનો પાસવર્ડ
field-new-password = નવો પાસવર્ડ
field-confirm-password = પાસવર્ડની પુષ્ટિ
field-phone = ફોન નંબર
field-mobile-phone = મોબાઇલ નંબર
field-address = સરનામું
field-address-line1 = સરનામાની પહેલી લીટી
field-address-line2 = સરનામાની બીજી લીટી
field-billing-address = બિલિંગનું સરનામું
field-shipping-address = ડિલિવરીનું સરનામું
field-street = શેરી
field-house-number = ઘર નંબર
field-apartment = ફ્લૅટ
field-city = શહેર
field-region = પ્રદેશ
field-postal-code = પોસ્ટલ કોડ
field-country = દેશ
field-company = કંપની
field-job-title = હોદ્દો
field-website = વેબસાઇટ
field-url = URL
field-language = ભાષા
field-date-of-birth = જન્મતારીખ
field-age = ઉંમર
field-start-date = શરૂઆતની તારીખ
field-end-date = અંતિમ તારીખ
field-date = તારીખ
field-time = સમય
field-message = સંદેશ
field-comment = ટિપ્પણી
field-notes = નોંધ
field-description = વર્ણન
field-category = શ્રેણી
field-tags = ટૅગ
field-quantity = જથ્થો
field-amount = રકમ
field-price = કિંમત
field-currency = ચલણ
field-card-number = કાર્ડ નંબર
field-cardholder-name = કાર્ડધારકનું નામ
field-expiry-date = સમાપ્તિ તારીખ
field-security-code = સુરક્ષા કોડ
field-iban = IBAN
field-vat-number = VAT નંબર
field-coupon-code = કૂપન કોડ
field-verification-code = ચકાસણી કોડ
field-api-key = API કી
field-file = ફાઇલ
field-photo = ફોટો
