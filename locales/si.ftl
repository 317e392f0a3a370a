### Sinhala (si). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label stands in quotation marks before සඳහා, හි or ට, or as the subject of යුතුය, so it never changes.
### Instructions end in -න්න.
### A counted noun comes before its number, in the plural, so no message selects on a count.
### Dates use the short style (2030-03-05), because the others give Gregorian months the names of lunar ones.

## Shared words

builtin-this-field = මෙම ක්ෂේත්‍රය
builtin-subject =
    { $has_label ->
        [true] “{ $field }”
       *[false] මෙම ක්ෂේත්‍රය
    }
builtin-inside =
    { $is_question ->
        [true] “{ $field }” යන ප්‍රශ්නයේ පිළිතුරෙහි
       *[false] { $has_label ->
            [true] “{ $field }” හි
           *[false] මෙම ක්ෂේත්‍රයේ
        }
    }
builtin-for-field =
    { $has_label ->
        [true] “{ $field }” සඳහා{" "}
       *[false] {""}
    }
builtin-plain =
    { $is_question ->
        [true] “{ $field }” යන ප්‍රශ්නයේ පිළිතුර
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] මෙම ක්ෂේත්‍රය
        }
    }
builtin-value =
    { $has_label ->
        [true] { builtin-plain }
       *[false] අගය
    }
builtin-date =
    { $has_label ->
        [true] { builtin-plain }
       *[false] දිනය
    }
builtin-time =
    { $has_label ->
        [true] { builtin-plain }
       *[false] වේලාව
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }” සඳහා තේරූ ගොනුව
       *[false] ගොනුව
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }” ට
       *[false] අනෙක් ක්ෂේත්‍රයේ අගයට
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = ඔව්
builtin-false = නැත
builtin-item = { $list } හි අයිතම අංක { $position }
builtin-position = අයිතම අංක { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] බයිට් { $size }
        [kilobyte] කිලෝබයිට් { $size }
       *[megabyte] මෙගාබයිට් { $size }
        [gigabyte] ගිගාබයිට් { $size }
        [terabyte] ටෙරාබයිට් { $size }
    }

## Around the messages

builtin-problem-title = සමහර තොරතුරු වලංගු නැත
builtin-status-title =
    { $status ->
        [400] ඉල්ලීම කියවීමට නොහැකි විය
        [401] ඔබ ගිණුමට පිවිසිය යුතුය
        [403] ඔබට ප්‍රවේශ අවසර නැත
        [404] හමු නොවීය
        [409] දැනට ඇති දත්ත සමඟ ගැටුමක් ඇත
        [410] තවදුරටත් ලබා ගත නොහැක
        [413] ඉල්ලීම විශාල වැඩියි
        [415] මෙම ආකෘතිය පිළිගත නොහැක
        [429] ඉල්ලීම් ගණන වැඩියි
        [500] අපගේ පැත්තෙන් දෝෂයක් සිදු විය
       *[other] ඉල්ලීම සම්පූර්ණ කිරීමට නොහැකි විය
    }
builtin-summary-heading = නිවැරදි කළ යුතු දෝෂ { $count }ක් ඇත
builtin-submit = යොමු කරන්න

## Presence

error-required =
    { $is_question ->
        [true] “{ $field }” යන ප්‍රශ්නයට පිළිතුරු දෙන්න.
       *[false] { builtin-subject } පුරවන්න.
    }
error-required-true =
    { $has_label ->
        [true] ඉදිරියට යාමට “{ $field }” තෝරන්න.
       *[false] ඉදිරියට යාමට මෙම කොටුව සලකුණු කරන්න.
    }
error-required-choice = { builtin-for-field }විකල්පයක් තෝරන්න.
error-required-with =
    { $has_other ->
        [true] “{ $other }”
       *[false] අනෙක් ක්ෂේත්‍රය
    } සමඟ { builtin-subject } ද පුරවන්න.
error-required-any = { LIST($fields, type: "or") } පුරවන්න.
error-only-one = { LIST($fields) } අතරින් එකක් පමණක් පුරවන්න.
error-empty = { builtin-subject } හිස්ව තබන්න.
error-read-only = { builtin-subject } වෙනස් කළ නොහැක.
error-unknown-field = { builtin-subject } මෙහි අවශ්‍ය නොවන නිසා එය ඉවත් කරන්න.

## Type

error-type =
    { $expected ->
        [string] { builtin-for-field }පෙළක් ඇතුළත් කරන්න.
        [number] { builtin-for-field }සංඛ්‍යාවක් ඇතුළත් කරන්න.
        [integer] { builtin-for-field }පූර්ණ සංඛ්‍යාවක් ඇතුළත් කරන්න.
        [boolean] { builtin-for-field }“ඔව්” හෝ “නැත” තෝරන්න.
        [array] { builtin-for-field }ලැයිස්තුවක් ඇතුළත් කරන්න.
        [object] { builtin-for-field }ක්ෂේත්‍ර සමූහයක් ඇතුළත් කරන්න.
        [null] { builtin-inside } කිසිදු අගයක් නොතිබිය යුතුය.
       *[other] { builtin-for-field }වෙනත් වර්ගයක අගයක් ඇතුළත් කරන්න.
    }
error-integer = { builtin-for-field }පූර්ණ සංඛ්‍යාවක් ඇතුළත් කරන්න.
error-number = { builtin-for-field }සංඛ්‍යාවක් ඇතුළත් කරන්න.
error-date = { builtin-for-field }නිවැරදි දිනයක් ඇතුළත් කරන්න.
error-datetime = { builtin-for-field }නිවැරදි දිනයක් සහ වේලාවක් ඇතුළත් කරන්න.
error-time = { builtin-for-field }පැය සහ මිනිත්තු සහිත නිවැරදි වේලාවක් ඇතුළත් කරන්න.

## Format

error-email =
    { $has_label ->
        [true] { builtin-plain } name@example.com ආකාරයේ විය යුතුය.
       *[false] name@example.com වැනි ඊමේල් ලිපිනයක් ඇතුළත් කරන්න.
    }
error-url = { builtin-for-field }https://example.com වැනි වෙබ් ලිපිනයක් ඇතුළත් කරන්න.
error-phone = { builtin-for-field }වලංගු දුරකථන අංකයක් ඇතුළත් කරන්න.
error-ip = { builtin-for-field }වලංගු IP ලිපිනයක් ඇතුළත් කරන්න.
error-uuid = { builtin-for-field }වලංගු UUID අගයක් ඇතුළත් කරන්න.
error-credit-card = { builtin-for-field }වලංගු කාඩ්පත් අංකයක් ඇතුළත් කරන්න.
error-country-code = { builtin-for-field }රටට අදාළ වලංගු කේතය ඇතුළත් කරන්න.
error-hex = { builtin-for-field }0 සිට 9 දක්වා ඉලක්කම් සහ A සිට F දක්වා අකුරු පමණක් භාවිත කරන්න.
error-base64 = { builtin-for-field }වලංගු Base64 පෙළක් ඇතුළත් කරන්න.
error-iban = { builtin-for-field }වලංගු IBAN අංකයක් ඇතුළත් කරන්න.
error-postal-code = { builtin-for-field }වලංගු තැපැල් කේතයක් ඇතුළත් කරන්න.
error-hostname = { builtin-for-field }example.com වැනි ඩොමේන් නාමයක් ඇතුළත් කරන්න.
error-slug = { builtin-for-field }a සිට z දක්වා සිම්පල් අකුරු, ඉලක්කම් සහ කෙටි ඉරි (-) පමණක් භාවිත කරන්න.

## Files

error-required-file = { builtin-for-field }ගොනුවක් තෝරන්න.
error-upload-failed = { builtin-file } උඩුගත කිරීමට නොහැකි විය. නැවත උත්සාහ කරන්න.
error-empty-file = { builtin-file } හිස්ය. වෙනත් ගොනුවක් තෝරන්න.
error-file-type = { builtin-file } { LIST($types, type: "or") } ආකෘතියෙන් තිබිය යුතුය.
error-min-file-size = { builtin-file } අවම වශයෙන් { builtin-file-size }ක් විය යුතුය.
error-max-file-size = { builtin-file } { builtin-file-size } නොඉක්මවිය යුතුය.
error-max-files = { builtin-for-field }උපරිම වශයෙන් ගොනු { $max }ක් තෝරන්න.
error-min-image-size = { builtin-for-field }අවම වශයෙන් පික්සල් { $width } × { $height } ප්‍රමාණයේ රූපයක් තෝරන්න.
error-max-image-size = { builtin-for-field }පික්සල් { $width } × { $height } නොඉක්මවන රූපයක් තෝරන්න.

## Length

error-minlength = { builtin-inside } අවම වශයෙන් අක්ෂර { $required_length }ක් තිබිය යුතුය.
error-maxlength = { builtin-inside } අක්ෂර { $required_length }කට වඩා නොතිබිය යුතුය.
error-length = { builtin-inside } හරියටම අක්ෂර { $required_length }ක් තිබිය යුතුය.
error-length-range = { builtin-inside } අක්ෂර { $min } සිට { $max } දක්වා ගණනක් තිබිය යුතුය.
error-min-words = { builtin-inside } අවම වශයෙන් වචන { $min }ක් තිබිය යුතුය.
error-max-words = { builtin-inside } වචන { $max }කට වඩා නොතිබිය යුතුය.
error-min-items = { builtin-inside } අවම වශයෙන් අයිතම { $min }ක් තිබිය යුතුය.
error-max-items = { builtin-inside } අයිතම { $max }කට වඩා නොතිබිය යුතුය.
error-unique-items = { builtin-inside } එකම අයිතමය එක් වරකට වඩා නොතිබිය යුතුය.
error-min-choices = { builtin-for-field }අවම වශයෙන් විකල්ප { $min }ක් තෝරන්න.
error-max-choices = { builtin-for-field }උපරිම වශයෙන් විකල්ප { $max }ක් තෝරන්න.

## Number

error-min = { builtin-value } අවම වශයෙන් { $min } විය යුතුය.
error-max = { builtin-value } { $max } නොඉක්මවිය යුතුය.
error-greater-than = { builtin-value } { $min } ට වඩා වැඩි විය යුතුය.
error-less-than = { builtin-value } { $max } ට වඩා අඩු විය යුතුය.
error-range = { builtin-for-field }{ $min } සිට { $max } දක්වා අගයක් ඇතුළත් කරන්න.
error-multiple-of = { builtin-for-field }{ $step } හි ගුණාකාරයක් ඇතුළත් කරන්න.
error-digits =
    { $fraction ->
        [0] { builtin-for-field }ඉලක්කම් { $integer }කට නොවැඩි පූර්ණ සංඛ්‍යාවක් ඇතුළත් කරන්න.
       *[other] { builtin-inside } දශම තිතට පෙර උපරිම ඉලක්කම් { $integer }ක් ද ඊට පසු උපරිම ඉලක්කම් { $fraction }ක් ද තිබිය හැක.
    }
error-greater-than-field = { builtin-value } { builtin-other } වඩා වැඩි විය යුතුය.
error-less-than-field = { builtin-value } { builtin-other } වඩා අඩු විය යුතුය.

## Date and time

error-min-date = { builtin-date } { DATETIME($min, dateStyle: "short", timeStyle: "auto") } හෝ ඊට පසු විය යුතුය.
error-max-date = { builtin-date } { DATETIME($max, dateStyle: "short", timeStyle: "auto") } හෝ ඊට පෙර විය යුතුය.
error-after = { builtin-date } { DATETIME($min, dateStyle: "short", timeStyle: "auto") } ට පසු විය යුතුය.
error-before = { builtin-date } { DATETIME($max, dateStyle: "short", timeStyle: "auto") } ට පෙර විය යුතුය.
error-date-range = { builtin-for-field }{ DATETIME($min, dateStyle: "short", timeStyle: "auto") } සිට { DATETIME($max, dateStyle: "short", timeStyle: "auto") } දක්වා දිනයක් ඇතුළත් කරන්න.
error-min-time = { builtin-time } { DATETIME($min, timeStyle: "auto") } හෝ ඊට පසු විය යුතුය.
error-max-time = { builtin-time } { DATETIME($max, timeStyle: "auto") } හෝ ඊට පෙර විය යුතුය.
error-past = { builtin-for-field }අතීත දිනයක් ඇතුළත් කරන්න.
error-future = { builtin-for-field }අනාගත දිනයක් ඇතුළත් කරන්න.
error-min-age = ඔබේ වයස අවම වශයෙන් අවුරුදු { $min }ක් විය යුතුය.
error-leap-year = { builtin-inside } වර්ෂය අධික අවුරුද්දක් විය යුතුය.
error-after-field = { builtin-date } { builtin-other } පසු විය යුතුය.
error-before-field = { builtin-date } { builtin-other } පෙර විය යුතුය.

## Text

error-alpha = { builtin-for-field }අකුරු පමණක් භාවිත කරන්න.
error-alphanumeric = { builtin-for-field }අකුරු සහ ඉලක්කම් පමණක් භාවිත කරන්න.
error-numeric = { builtin-for-field }ඉලක්කම් පමණක් භාවිත කරන්න.
error-ascii = { builtin-for-field }A සිට Z දක්වා සාමාන්‍ය ඉංග්‍රීසි අකුරු, ඉලක්කම් සහ පොදු සංකේත පමණක් භාවිත කරන්න.
error-lowercase = { builtin-subject } සිම්පල් අකුරින් පුරවන්න.
error-uppercase = { builtin-subject } කැපිටල් අකුරින් පුරවන්න.
error-mixed-case = { builtin-inside } කැපිටල් සහ සිම්පල් අකුරු දෙවර්ගයම තිබිය යුතුය.
error-no-spaces = { builtin-inside } හිස්තැන් නොතිබිය යුතුය.
error-control-characters = { builtin-inside } නොපෙනෙන අක්ෂර නොතිබිය යුතුය.
error-contains = { builtin-inside } “{ $text }” අඩංගු විය යුතුය.
error-not-contains = { builtin-inside } “{ $text }” අඩංගු නොවිය යුතුය.
error-starts-with = { builtin-inside } මුලට “{ $text }” තිබිය යුතුය.
error-ends-with = { builtin-inside } අගට “{ $text }” තිබිය යුතුය.
error-pattern =
    { $has_label ->
        [true] { builtin-plain } නිවැරදි ආකෘතියෙන් ඇතුළත් කරන්න.
       *[false] නිවැරදි ආකෘතිය භාවිත කරන්න.
    }

## Passwords

error-needs-lowercase = { builtin-inside } අවම වශයෙන් එක් සිම්පල් අකුරක් තිබිය යුතුය.
error-needs-uppercase = { builtin-inside } අවම වශයෙන් එක් කැපිටල් අකුරක් තිබිය යුතුය.
error-needs-digit = { builtin-inside } අවම වශයෙන් එක් ඉලක්කමක් තිබිය යුතුය.
error-needs-symbol = { builtin-inside } ! හෝ # වැනි සංකේතයක් තිබිය යුතුය.
error-weak-password = මෙම මුරපදය පහසුවෙන් අනුමාන කළ හැක. වඩා දිගු හෝ බහුලව භාවිත නොවන මුරපදයක් තෝරන්න.
error-breached-password = මෙම මුරපදය දත්ත කාන්දුවකදී හෙළි වී ඇත. වෙනත් මුරපදයක් තෝරන්න.

## Value

error-equal = { builtin-for-field }“{ $expected }” ඇතුළත් කරන්න.
error-not-equal =
    { $has_label ->
        [true] { builtin-plain } “{ $forbidden }” නොවිය යුතුය.
       *[false] “{ $forbidden }” හැර වෙනත් දෙයක් ඇතුළත් කරන්න.
    }
error-one-of = { builtin-for-field }{ LIST($options, type: "or") } තෝරන්න.
error-not-one-of = { builtin-for-field }{ LIST($options, type: "or") } හැර වෙනත් දෙයක් ඇතුළත් කරන්න.
error-choice = { builtin-for-field }දී ඇති විකල්ප අතරින් එකක් තෝරන්න.
error-same-as = { builtin-plain } { builtin-other } සමාන විය යුතුය.
error-different-from = { builtin-plain } { builtin-other } වඩා වෙනස් විය යුතුය.
error-taken =
    { $has_label ->
        [true] { builtin-plain } දැනටමත් භාවිතයේ ඇත. වෙනත් එකක් ඇතුළත් කරන්න.
       *[false] මෙය දැනටමත් භාවිතයේ ඇත. වෙනත් එකක් ඇතුළත් කරන්න.
    }
error-invalid =
    { $has_label ->
        [true] { builtin-plain } පරීක්ෂා කර නැවත උත්සාහ කරන්න.
       *[false] ඇතුළත් කළ තොරතුරු පරීක්ෂා කර නැවත උත්සාහ කරන්න.
    }

## The request

error-bad-request = ඉල්ලීම කියවීමට නොහැකි විය. එය පරීක්ෂා කර නැවත උත්සාහ කරන්න.
error-unsupported-media-type = දත්ත එවා ඇත්තේ පිළිගත නොහැකි ආකෘතියකිනි.
error-too-large = ඔබ එවූ දෙය විශාල වැඩියි. එය කුඩා කර නැවත උත්සාහ කරන්න.
error-unauthorized = ඉදිරියට යාමට ගිණුමට පිවිසෙන්න.
error-wrong-credentials = පිවිසුම් තොරතුරු නිවැරදි නැත. ඒවා පරීක්ෂා කර නැවත උත්සාහ කරන්න.
error-forbidden = මෙය කිරීමට ඔබට අවසර නැත.
error-not-found = ඔබ සොයන දෙය හමු නොවීය.
error-conflict = මෙය දැනටමත් සුරැකි තොරතුරු සමඟ ගැටේ. පරීක්ෂා කර නැවත උත්සාහ කරන්න.
error-expired = මෙය කල් ඉකුත් වී ඇති නිසා තවදුරටත් භාවිත කළ නොහැක.
error-rate-limited =
    උත්සාහ කළ වාර ගණන වැඩියි. { $wait_unit ->
        [second] තත්පර { $wait }කින්
        [minute] මිනිත්තු { $wait }කින්
        [hour] පැය { $wait }කින්
       *[other] පසුව
    } නැවත උත්සාහ කරන්න.
error-server-error = අපගේ පැත්තෙන් දෝෂයක් සිදු විය. පසුව නැවත උත්සාහ කරන්න.

## Labels

field-name = නම
field-first-name = මුල් නම
field-middle-name = මැද නම
field-last-name = වාසගම
field-full-name = සම්පූර්ණ නම
field-display-name = පෙන්වන නම
field-nickname = අන්වර්ථ නාමය
field-username = පරිශීලක නාමය
field-email = ඊමේල් ලිපිනය
field-confirm-email = ඊමේල් ලිපිනය තහවුරු කිරීම
field-password = මුරපදය
field-current-password = වත්මන් මුරපදය
field-new-password = නව මුරපදය
field-confirm-password = මුරපදය තහවුරු කිරීම
field-phone = දුරකථන අංකය
field-mobile-phone = ජංගම දුරකථන අංකය
field-address = ලිපිනය
field-address-line1 = ලිපිනයේ පළමු පේළිය
field-address-line2 = ලිපිනයේ දෙවන පේළිය
field-billing-address = බිල්පත් ලිපිනය
field-shipping-address = භාණ්ඩ එවිය යුතු ලිපිනය
field-street = වීදිය
field-house-number = නිවසේ අංකය
field-apartment = මහල් නිවාසය
field-city = නගරය
field-region = ප්‍රදේශය
field-postal-code = තැපැල් කේතය
field-country = රට
field-company = සමාගම
field-job-title = තනතුර
field-website = වෙබ් අඩවිය
field-url = URL
field-language = භාෂාව
field-date-of-birth = උපන් දිනය
field-age = වයස
field-start-date = ආරම්භක දිනය
field-end-date = අවසන් දිනය
field-date = දිනය
field-time = වේලාව
field-message = පණිවිඩය
field-comment = අදහස
field-notes = සටහන්
field-description = විස්තරය
field-category = ප්‍රවර්ගය
field-tags = ටැග්
field-quantity = ප්‍රමාණය
field-amount = මුදල
field-price = මිල
field-currency = මුදල් ඒකකය
field-card-number = කාඩ්පත් අංකය
field-cardholder-name = කාඩ්පත් හිමියාගේ නම
field-expiry-date = කල් ඉකුත් වන දිනය
field-security-code = ආරක්ෂක කේතය
field-iban = IBAN
field-vat-number = වැට් අංකය
field-coupon-code = කූපන් කේතය
field-verification-code = තහවුරු කිරීමේ කේතය
field-api-key = API යතුර
field-file = ගොනුව
field-photo = ඡායාරූපය
