### Amharic (am). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The reader is addressed with the polite form. A label stands in «» as a quoted name, which takes
### masculine singular verbs; the object suffix goes on “የሚለው”, never on the label.

## Shared words

builtin-this-field = ይህ መስክ
builtin-subject =
    { $is_question ->
        [true] የ«{ $field }» መልስ
       *[false] { $has_label ->
            [true] «{ $field }»
           *[false] ይህ መስክ
        }
    }
builtin-object =
    { $has_label ->
        [true] «{ $field }» የሚለውን
       *[false] ይህን መስክ
    }
# These two start a sentence, and are empty with no label.
builtin-in-field =
    { $has_label ->
        [true] በ«{ $field }» ውስጥ{" "}
       *[false] {""}
    }
builtin-for-field =
    { $has_label ->
        [true] ለ«{ $field }»{" "}
       *[false] {""}
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] ቁጥሩ
    }
builtin-date =
    { $has_label ->
        [true] { builtin-subject }
       *[false] ቀኑ
    }
builtin-time =
    { $has_label ->
        [true] { builtin-subject }
       *[false] ሰዓቱ
    }
builtin-file =
    { $has_label ->
        [true] ለ«{ $field }» የተመረጠው ፋይል
       *[false] ፋይሉ
    }
builtin-image =
    { $has_label ->
        [true] ለ«{ $field }» የተመረጠው ምስል
       *[false] ምስሉ
    }
builtin-other =
    { $has_other ->
        [true] «{ $other }»
       *[false] ሌላኛው መስክ
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = አዎ
builtin-false = አይ
builtin-item = { $list }፣ ተራ ቁጥር { $position }
builtin-position = ተራ ቁጥር { $position }
builtin-place = { $outer }፣ { $inner }
builtin-summary-line = { $place }፦ { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } ባይት
        [kilobyte] { $size } ኪባ
       *[megabyte] { $size } ሜባ
        [gigabyte] { $size } ጊባ
        [terabyte] { $size } ቴባ
    }

## Around the messages

builtin-problem-title = አንዳንድ መረጃዎች ትክክል አይደሉም
builtin-status-title =
    { $status ->
        [400] ጥያቄውን ማንበብ አልተቻለም
        [401] ወደ መለያዎ መግባት አለብዎት
        [403] ፈቃድ የለዎትም
        [404] አልተገኘም
        [409] ካለው መረጃ ጋር ይጋጫል
        [410] ከእንግዲህ አይገኝም
        [413] ጥያቄው ከመጠን በላይ ትልቅ ነው
        [415] ቅርጸቱ ተቀባይነት የለውም
        [429] ጥያቄዎች ከመጠን በላይ በዝተዋል
        [500] በእኛ በኩል ችግር ተፈጥሯል
       *[other] ጥያቄውን ማጠናቀቅ አልተቻለም
    }
builtin-summary-heading =
    { $count ->
        [one] መስተካከል ያለበት { $count } ችግር አለ
       *[other] መስተካከል ያለባቸው { $count } ችግሮች አሉ
    }
builtin-submit = ይላኩ

## Presence

error-required =
    { $is_question ->
        [true] «{ $field }» የሚለውን ጥያቄ ይመልሱ።
       *[false] { builtin-object } ይሙሉ።
    }
error-required-true =
    ለመቀጠል { $has_label ->
        [true] «{ $field }» በሚለው
       *[false] በዚህ ሳጥን
    } ላይ ምልክት ያድርጉ።
error-required-choice = { builtin-for-field }አንድ አማራጭ ይምረጡ።
error-required-with = ከ{ builtin-other } በተጨማሪ { builtin-object } ይሙሉ።
error-required-any = { LIST($fields, type: "or") } የሚለውን ይሙሉ።
error-only-one = ከ{ LIST($fields) } መካከል አንዱን ብቻ ይሙሉ።
error-empty = { builtin-object } ባዶ ይተዉት።
error-read-only = { builtin-subject } ሊቀየር አይችልም።
error-unknown-field = { builtin-subject } እዚህ ስለማይጠበቅ ያስወግዱት።

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } ጽሑፍ መሆን አለበት።
        [number] { builtin-subject } ቁጥር መሆን አለበት።
        [integer] { builtin-subject } ሙሉ ቁጥር መሆን አለበት።
        [boolean] { builtin-subject } «አዎ» ወይም «አይ» መሆን አለበት።
        [array] { builtin-subject } ዝርዝር መሆን አለበት።
        [object] { builtin-subject } የመስኮች ስብስብ መሆን አለበት።
        [null] { builtin-subject } ምንም ነገር መያዝ የለበትም።
       *[other] { builtin-subject } ሌላ ዓይነት መረጃ መያዝ አለበት።
    }
error-integer =
    { $has_label ->
        [true] { builtin-subject } ሙሉ ቁጥር መሆን አለበት።
       *[false] ሙሉ ቁጥር ያስገቡ።
    }
error-number =
    { $has_label ->
        [true] { builtin-subject } ቁጥር መሆን አለበት።
       *[false] ቁጥር ያስገቡ።
    }
error-date = { builtin-in-field }ትክክለኛ ቀን ያስገቡ።
error-datetime = { builtin-in-field }ትክክለኛ ቀን እና ሰዓት ያስገቡ።
error-time = { builtin-in-field }ትክክለኛ ሰዓት እና ደቂቃ ያስገቡ።

## Format

error-email = { builtin-in-field }እንደ name@example.com ያለ የኢሜይል አድራሻ ያስገቡ።
error-url = { builtin-in-field }እንደ https://example.com ያለ የድር አድራሻ ያስገቡ።
error-phone = { builtin-in-field }ትክክለኛ ስልክ ቁጥር ያስገቡ።
error-ip = { builtin-in-field }ትክክለኛ የIP አድራሻ ያስገቡ።
error-uuid = { builtin-in-field }ትክክለኛ UUID ያስገቡ።
error-credit-card = { builtin-in-field }ትክክለኛ የካርድ ቁጥር ያስገቡ።
error-country-code = { builtin-in-field }ትክክለኛ የአገር ኮድ ያስገቡ።
error-hex = { builtin-subject } ከ0 እስከ 9 ያሉ አሃዞችን እና ከA እስከ F ያሉ ፊደላትን ብቻ መያዝ አለበት።
error-base64 = { builtin-in-field }ትክክለኛ የBase64 ጽሑፍ ያስገቡ።
error-iban = { builtin-in-field }ትክክለኛ IBAN ያስገቡ።
error-postal-code = { builtin-in-field }ትክክለኛ የፖስታ ኮድ ያስገቡ።
error-hostname = { builtin-in-field }እንደ example.com ያለ የዶሜይን ስም ያስገቡ።
error-slug = { builtin-subject } ከa እስከ z ያሉ ትናንሽ ፊደላትን፣ አሃዞችን እና ሰረዞችን (-) ብቻ መያዝ አለበት።

## Files

error-required-file = { builtin-for-field }ፋይል ይምረጡ።
error-upload-failed = { builtin-file } ሊጫን አልቻለም። እንደገና ይሞክሩ።
error-empty-file = { builtin-file } ባዶ ነው። ሌላ ይምረጡ።
error-file-type = { builtin-file } በ{ LIST($types, type: "or") } ቅርጸት መሆን አለበት።
error-min-file-size = { builtin-file } ቢያንስ { builtin-file-size } መሆን አለበት።
error-max-file-size = { builtin-file } ከ{ builtin-file-size } መብለጥ የለበትም።
error-max-files = { builtin-for-field }ከ{ $max } ፋይል በላይ አይምረጡ።
error-min-image-size = { builtin-image } ቢያንስ { $width } × { $height } ፒክሰል መሆን አለበት።
error-max-image-size = { builtin-image } ከ{ $width } × { $height } ፒክሰል መብለጥ የለበትም።

## Length

error-minlength =
    { builtin-subject } ቢያንስ { $required_length } { $required_length ->
        [one] ቁምፊ ሊኖረው
       *[other] ቁምፊዎች ሊኖሩት
    } ይገባል።
error-maxlength =
    { builtin-subject } ከ{ $required_length } { $required_length ->
        [one] ቁምፊ
       *[other] ቁምፊዎች
    } መብለጥ የለበትም።
error-length =
    { builtin-subject } ልክ { $required_length } { $required_length ->
        [one] ቁምፊ ሊኖረው
       *[other] ቁምፊዎች ሊኖሩት
    } ይገባል።
error-length-range =
    { builtin-subject } ከ{ $min } እስከ { $max } { $max ->
        [one] ቁምፊ ሊኖረው
       *[other] ቁምፊዎች ሊኖሩት
    } ይገባል።
error-min-words =
    { builtin-subject } ቢያንስ { $min } { $min ->
        [one] ቃል ሊኖረው
       *[other] ቃላት ሊኖሩት
    } ይገባል።
error-max-words =
    { builtin-subject } ከ{ $max } { $max ->
        [one] ቃል
       *[other] ቃላት
    } መብለጥ የለበትም።
error-min-items =
    { builtin-subject } ቢያንስ { $min } { $min ->
        [one] ንጥል ሊኖረው
       *[other] ንጥሎች ሊኖሩት
    } ይገባል።
error-max-items =
    { builtin-subject } ከ{ $max } { $max ->
        [one] ንጥል
       *[other] ንጥሎች
    } በላይ መያዝ የለበትም።
error-unique-items = { builtin-in-field }አንድ ንጥል ከአንድ ጊዜ በላይ መግባት የለበትም።
error-min-choices =
    { builtin-for-field }ቢያንስ { $min } { $min ->
        [one] አማራጭ
       *[other] አማራጮችን
    } ይምረጡ።
error-max-choices =
    { builtin-for-field }ከ{ $max } { $max ->
        [one] አማራጭ
       *[other] አማራጮች
    } በላይ አይምረጡ።

## Number

error-min = { builtin-value } ቢያንስ { $min } መሆን አለበት።
error-max = { builtin-value } ከ{ $max } መብለጥ የለበትም።
error-greater-than = { builtin-value } ከ{ $min } መብለጥ አለበት።
error-less-than = { builtin-value } ከ{ $max } ማነስ አለበት።
error-range = { builtin-value } ከ{ $min } እስከ { $max } መሆን አለበት።
error-multiple-of = { builtin-value } የ{ $step } ብዜት መሆን አለበት።
error-digits =
    { $fraction ->
        [0] { builtin-value } ከ{ $integer } አሃዝ ያልበለጠ ሙሉ ቁጥር መሆን አለበት።
       *[other] { builtin-value } ከነጥቡ በፊት ከ{ $integer } አሃዝ፣ ከነጥቡ በኋላ ደግሞ ከ{ $fraction } አሃዝ መብለጥ የለበትም።
    }
error-greater-than-field = { builtin-value } ከ{ builtin-other } መብለጥ አለበት።
error-less-than-field = { builtin-value } ከ{ builtin-other } ማነስ አለበት።

## Date and time

error-min-date = { builtin-date } { DATETIME($min, timeStyle: "auto") } ወይም ከዚያ በኋላ መሆን አለበት።
error-max-date = { builtin-date } { DATETIME($max, timeStyle: "auto") } ወይም ከዚያ በፊት መሆን አለበት።
# A time can end in “ከሰዓት”. Without «», the next word would join it to mean afternoon or forenoon.
error-after = { builtin-date } ከ«{ DATETIME($min, timeStyle: "auto") }» በኋላ መሆን አለበት።
error-before = { builtin-date } ከ«{ DATETIME($max, timeStyle: "auto") }» በፊት መሆን አለበት።
error-date-range = { builtin-date } ከ{ DATETIME($min, timeStyle: "auto") } እስከ { DATETIME($max, timeStyle: "auto") } ባለው ጊዜ ውስጥ መሆን አለበት።
error-min-time = { builtin-time } { DATETIME($min, timeStyle: "auto") } ወይም ከዚያ በኋላ መሆን አለበት።
error-max-time = { builtin-time } { DATETIME($max, timeStyle: "auto") } ወይም ከዚያ በፊት መሆን አለበት።
error-past =
    { $has_label ->
        [true] { builtin-subject } ያለፈ ቀን መሆን አለበት።
       *[false] ያለፈ ቀን ያስገቡ።
    }
error-future =
    { $has_label ->
        [true] { builtin-subject } ወደፊት የሚመጣ ቀን መሆን አለበት።
       *[false] ወደፊት የሚመጣ ቀን ያስገቡ።
    }
error-min-age = ዕድሜዎ ቢያንስ { $min } ዓመት መሆን አለበት።
error-leap-year = { builtin-date } 366 ቀናት ባሉት ዓመት ውስጥ መሆን አለበት።
error-after-field = { builtin-date } ከ{ builtin-other } በኋላ መሆን አለበት።
error-before-field = { builtin-date } ከ{ builtin-other } በፊት መሆን አለበት።

## Text

error-alpha = { builtin-subject } ፊደላትን ብቻ መያዝ አለበት።
error-alphanumeric = { builtin-subject } ፊደላትን እና አሃዞችን ብቻ መያዝ አለበት።
error-numeric = { builtin-subject } አሃዞችን ብቻ መያዝ አለበት።
error-ascii = { builtin-subject } ከA እስከ Z ያሉ የእንግሊዝኛ ፊደላትን፣ አሃዞችን እና የተለመዱ ምልክቶችን ብቻ መያዝ አለበት።
error-lowercase = { builtin-subject } በትናንሽ ፊደላት መጻፍ አለበት።
error-uppercase = { builtin-subject } በካፒታል ፊደላት መጻፍ አለበት።
error-mixed-case = { builtin-subject } ካፒታል እና ትናንሽ የላቲን ፊደላትን መያዝ አለበት።
error-no-spaces = { builtin-subject } ክፍተት መያዝ የለበትም።
error-control-characters = { builtin-subject } የማይታዩ ቁምፊዎችን መያዝ የለበትም።
error-contains = { builtin-subject } «{ $text }» የሚለውን መያዝ አለበት።
error-not-contains = { builtin-subject } «{ $text }» የሚለውን መያዝ የለበትም።
error-starts-with = { builtin-subject } በ«{ $text }» መጀመር አለበት።
error-ends-with = { builtin-subject } በ«{ $text }» ማለቅ አለበት።
error-pattern = { builtin-object } በትክክለኛው አጻጻፍ ይሙሉ።

## Passwords

error-needs-lowercase = { builtin-subject } ቢያንስ አንድ ትንሽ የላቲን ፊደል መያዝ አለበት።
error-needs-uppercase = { builtin-subject } ቢያንስ አንድ ካፒታል የላቲን ፊደል መያዝ አለበት።
error-needs-digit = { builtin-subject } ቢያንስ አንድ አሃዝ መያዝ አለበት።
error-needs-symbol = { builtin-subject } እንደ ! ወይም # ያለ ቢያንስ አንድ ምልክት መያዝ አለበት።
error-weak-password = ይህ የይለፍ ቃል ለመገመት በጣም ቀላል ነው። ረዘም ያለ ወይም ብዙም ያልተለመደ የይለፍ ቃል ይምረጡ።
error-breached-password = ይህ የይለፍ ቃል አፈትልኮ በወጣ መረጃ ውስጥ ተገኝቷል። ሌላ ይምረጡ።

## Value

error-equal =
    { $has_label ->
        [true] { builtin-subject } «{ $expected }» መሆን አለበት።
       *[false] «{ $expected }» ብለው ያስገቡ።
    }
error-not-equal = { builtin-subject } «{ $forbidden }» መሆን የለበትም።
error-one-of =
    { $has_label ->
        [true] { builtin-subject } { LIST($options, type: "or") } መሆን አለበት።
       *[false] { LIST($options, type: "or") } ይምረጡ።
    }
error-not-one-of = { builtin-subject } { LIST($options, type: "or") } መሆን የለበትም።
error-choice = { builtin-for-field }ካሉት አማራጮች አንዱን ይምረጡ።
error-same-as = { builtin-subject } ከ{ builtin-other } ጋር አንድ ዓይነት መሆን አለበት።
error-different-from = { builtin-subject } ከ{ builtin-other } የተለየ መሆን አለበት።
error-taken =
    { $has_label ->
        [true] { builtin-subject } አስቀድሞ ተይዟል። ሌላ ያስገቡ።
       *[false] ይህ አስቀድሞ ተይዟል። ሌላ ያስገቡ።
    }
error-invalid = { builtin-in-field }ያስገቡትን አረጋግጠው እንደገና ይሞክሩ።

## The request

error-bad-request = ጥያቄውን ማንበብ አልተቻለም። አረጋግጠው እንደገና ይሞክሩ።
error-unsupported-media-type = መረጃው የተላከው ተቀባይነት በሌለው ቅርጸት ነው።
error-too-large = የላኩት ከመጠን በላይ ትልቅ ነው። መጠኑን ቀንሰው እንደገና ይሞክሩ።
error-unauthorized = ለመቀጠል ወደ መለያዎ ይግቡ።
error-wrong-credentials = የመግቢያ መረጃው ትክክል አይደለም። አረጋግጠው እንደገና ይሞክሩ።
error-forbidden = ይህን ለማድረግ ፈቃድ የለዎትም።
error-not-found = የሚፈልጉትን ማግኘት አልቻልንም።
error-conflict = ይህ አስቀድሞ ከተቀመጠ መረጃ ጋር ይጋጫል። አረጋግጠው እንደገና ይሞክሩ።
error-expired = ጊዜው ስላለፈበት ከእንግዲህ አያገለግልም።
error-rate-limited =
    በጣም ብዙ ጊዜ ሞክረዋል። { $wait_unit ->
        [second] ከ{ $wait } ሰከንድ በኋላ
        [minute] ከ{ $wait } ደቂቃ በኋላ
        [hour] ከ{ $wait } ሰዓት በኋላ
       *[other] ቆይተው
    } እንደገና ይሞክሩ።
error-server-error = በእኛ በኩል ችግር ተፈጥሯል። ቆይተው እንደገና ይሞክሩ።

## Labels

field-name = ስም
field-first-name = የመጀመሪያ ስም
field-middle-name = መካከለኛ ስም
field-last-name = የመጨረሻ ስም
field-full-name = ሙሉ ስም
field-display-name = የሚታይ ስም
field-nickname = ቅጽል ስም
field-username = የተጠቃሚ ስም
field-email = ኢሜይል
field-confirm-email = የኢሜይል ማረጋገጫ
field-password = የይለፍ ቃል
field-current-password = የአሁኑ የይለፍ ቃል
field-new-password = አዲስ የይለፍ ቃል
field-confirm-password = የይለፍ ቃል ማረጋገጫ
field-phone = ስልክ
field-mobile-phone = ሞባይል ስልክ
field-address = አድራሻ
field-address-line1 = የአድራሻ መስመር 1
field-address-line2 = የአድራሻ መስመር 2
field-billing-address = የክፍያ አድራሻ
field-shipping-address = የዕቃ መረከቢያ አድራሻ
field-street = መንገድ
field-house-number = የቤት ቁጥር
field-apartment = አፓርታማ
field-city = ከተማ
field-region = ክልል
field-postal-code = የፖስታ ኮድ
field-country = አገር
field-company = ኩባንያ
field-job-title = የሥራ መደብ
field-website = ድረ ገጽ
field-url = URL
field-language = ቋንቋ
field-date-of-birth = የትውልድ ቀን
field-age = ዕድሜ
field-start-date = የመነሻ ቀን
field-end-date = የማብቂያ ቀን
field-date = ቀን
field-time = ሰዓት
field-message = መልዕክት
field-comment = አስተያየት
field-notes = ማስታወሻ
field-description = መግለጫ
field-category = ምድብ
field-tags = መለያ ቃላት
field-quantity = ብዛት
field-amount = የገንዘብ መጠን
field-price = ዋጋ
field-currency = የገንዘብ ዓይነት
field-card-number = የካርድ ቁጥር
field-cardholder-name = የካርድ ባለቤት ስም
field-expiry-date = አገልግሎቱ የሚያበቃበት ቀን
field-security-code = የደህንነት ኮድ
field-iban = IBAN
field-vat-number = የተ.እ.ታ. ቁጥር
field-coupon-code = የኩፖን ኮድ
field-verification-code = የማረጋገጫ ኮድ
field-api-key = የAPI ቁልፍ
field-file = ፋይል
field-photo = ፎቶ
