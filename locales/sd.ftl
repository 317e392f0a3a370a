### Sindhi (sd), in Arabic script. Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label stands before a postposition or an imperative, so nothing agrees with it.
### The verb agrees with a counted noun, so it sits inside the select; an instruction needs none.
### CLDR's "or" list has Latin commas, so every list is an "and" list, as in "one of".

## Shared words

builtin-this-field = هي خانو
builtin-subject =
    { $has_label ->
        [true] ”{ $field }“
       *[false] هي خانو
    }
builtin-in-field =
    { $is_question ->
        [true] ”{ $field }“ جي جواب ۾
       *[false] { $has_label ->
            [true] ”{ $field }“ ۾
           *[false] هن خاني ۾
        }
    }
builtin-in =
    { $has_label ->
        [true] { builtin-in-field }{" "}
       *[false] {""}
    }
builtin-for-field =
    { $has_label ->
        [true] ”{ $field }“ لاءِ{" "}
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] ”{ $field }“ وارو فائل
       *[false] فائل
    }
builtin-other =
    { $has_other ->
        [true] ”{ $other }“
       *[false] ٻئي خاني
    }

## Pieces

builtin-quoted = ”{ $text }“
builtin-true = ها
builtin-false = نه
builtin-item = { $list } (داخلا نمبر { $position })
builtin-position = داخلا نمبر { $position }
builtin-place = { $outer }، { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } بائيٽ
        [kilobyte] { $size } ڪلو بائيٽ
       *[megabyte] { $size } ميگا بائيٽ
        [gigabyte] { $size } گيگا بائيٽ
        [terabyte] { $size } ٽيرا بائيٽ
    }

## Around the messages

builtin-problem-title = ڪجهه معلومات صحيح ناهي
builtin-status-title =
    { $status ->
        [400] درخواست پڙهي نه سگهجي
        [401] سائن ان ڪرڻ ضروري آهي
        [403] توهان کي اجازت ناهي
        [404] نه مليو
        [409] موجود ڊيٽا سان ٽڪراءُ آهي
        [410] هاڻي موجود ناهي
        [413] درخواست تمام وڏي آهي
        [415] هي فارميٽ قبول نٿو ڪيو وڃي
        [429] تمام گهڻيون درخواستون
        [500] اسان جي پاسي ڪا خرابي ٿي پئي
       *[other] درخواست پوري نه ٿي سگهي
    }
builtin-summary-heading =
    { $count ->
        [one] { $count } غلطي درست ڪرڻي آهي
       *[other] { $count } غلطيون درست ڪرڻيون آهن
    }
builtin-submit = موڪليو

## Presence

error-required =
    { $is_question ->
        [true] سوال ”{ $field }“ جو جواب ڏيو.
       *[false] { builtin-subject } ڀريو.
    }
error-required-true =
    اڳتي وڌڻ لاءِ { $has_label ->
        [true] ”{ $field }“
       *[false] هن خاني
    } تي نشان لڳايو.
error-required-choice = { builtin-for-field }ڪو هڪ آپشن چونڊيو.
error-required-with = { builtin-other } سان گڏ { builtin-subject } به ڀريو.
error-required-any = { LIST($fields) } مان گهٽ ۾ گهٽ هڪ خانو ڀريو.
error-only-one = { LIST($fields) } مان رڳو هڪ خانو ڀريو.
error-empty = { builtin-subject } خالي ڇڏيو.
error-read-only = { builtin-in-field } تبديلي نٿي ڪري سگهجي.
error-unknown-field = { builtin-subject } هٽايو، ڇو ته هتي ان جي گهرج ناهي.

## Type

error-type =
    { $expected ->
        [string] { builtin-in-field } متن هجڻ گهرجي.
        [number] { builtin-in-field } عدد هجڻ گهرجي.
        [integer] { builtin-in-field } سڄو عدد هجڻ گهرجي.
        [boolean] { builtin-in-field } ”ها“ يا ”نه“ هجڻ گهرجي.
        [array] { builtin-in-field } فهرست هجڻ گهرجي.
        [object] { builtin-in-field } خانن جو مجموعو هجڻ گهرجي.
        [null] { builtin-in-field } ڪجهه به نه هجڻ گهرجي.
       *[other] { builtin-in-field } ٻئي قسم جي معلومات هجڻ گهرجي.
    }
error-integer = { builtin-in }سڄو عدد لکو.
error-number = { builtin-in }ڪو عدد لکو.
error-date = { builtin-in }صحيح تاريخ لکو.
error-datetime = { builtin-in }صحيح تاريخ ۽ وقت لکو.
error-time = { builtin-in }ڪلاڪن ۽ منٽن سان صحيح وقت لکو.

## Format

error-email = { builtin-in }اي ميل پتو لکو، جيئن name@example.com.
error-url = { builtin-in }ويب پتو لکو، جيئن https://example.com.
error-phone = { builtin-in }صحيح فون نمبر لکو.
error-ip = { builtin-in }صحيح IP پتو لکو.
error-uuid = { builtin-in }صحيح UUID لکو.
error-credit-card = { builtin-in }صحيح ڪارڊ نمبر لکو.
error-country-code = { builtin-in }ملڪ جو صحيح ڪوڊ لکو.
error-hex = { builtin-in-field } رڳو 0 کان 9 تائين انگ ۽ A کان F تائين اکر هجڻ گهرجن.
error-base64 = { builtin-in }صحيح Base64 متن لکو.
error-iban = { builtin-in }صحيح IBAN لکو.
error-postal-code = { builtin-in }صحيح پوسٽل ڪوڊ لکو.
error-hostname = { builtin-in }ڊومين جو نالو لکو، جيئن example.com.
error-slug = { builtin-in-field } رڳو a کان z تائين ننڍا اکر، انگ ۽ هائيفن (-) هجڻ گهرجن.

## Files

error-required-file = { builtin-for-field }فائل چونڊيو.
error-upload-failed = { builtin-file } اپ لوڊ نه ٿي سگهيو. ٻيهر ڪوشش ڪريو.
error-empty-file = { builtin-file } خالي آهي. ٻيو فائل چونڊيو.
error-file-type = { builtin-file } { LIST($types) } مان ڪنهن هڪ فارميٽ ۾ هجڻ گهرجي.
error-min-file-size = { builtin-file } گهٽ ۾ گهٽ { builtin-file-size } جو هجڻ گهرجي.
error-max-file-size = { builtin-file } { builtin-file-size } کان وڏو نه هجڻ گهرجي.
error-max-files = { builtin-for-field }وڌ ۾ وڌ { $max } فائل چونڊيو.
error-min-image-size = { builtin-for-field }گهٽ ۾ گهٽ { $width } پڪسل ويڪري ۽ { $height } پڪسل اوچي تصوير چونڊيو.
error-max-image-size = { builtin-for-field }وڌ ۾ وڌ { $width } پڪسل ويڪري ۽ { $height } پڪسل اوچي تصوير چونڊيو.

## Length

error-minlength =
    { builtin-in-field } گهٽ ۾ گهٽ { $required_length ->
        [one] { $required_length } اکر هجڻ گهرجي
       *[other] { $required_length } اکر هجڻ گهرجن
    }.
error-maxlength =
    { builtin-in-field } وڌ ۾ وڌ { $required_length ->
        [one] { $required_length } اکر هجڻ گهرجي
       *[other] { $required_length } اکر هجڻ گهرجن
    }.
error-length =
    { builtin-in-field } { $required_length ->
        [one] پورو { $required_length } اکر هجڻ گهرجي
       *[other] پورا { $required_length } اکر هجڻ گهرجن
    }.
error-length-range = { builtin-in }{ $min } کان { $max } تائين اکر لکو.
error-min-words = { builtin-in }گهٽ ۾ گهٽ { $min } لفظ لکو.
error-max-words = { builtin-in }وڌ ۾ وڌ { $max } لفظ لکو.
error-min-items =
    { builtin-in-field } گهٽ ۾ گهٽ { $min ->
        [one] { $min } شيءِ هجڻ گهرجي
       *[other] { $min } شيون هجڻ گهرجن
    }.
error-max-items =
    { builtin-in-field } وڌ ۾ وڌ { $max ->
        [one] { $max } شيءِ هجڻ گهرجي
       *[other] { $max } شيون هجڻ گهرجن
    }.
error-unique-items = { builtin-in-field } ساڳي شيءِ هڪ کان وڌيڪ ڀيرا نه هجڻ گهرجي.
error-min-choices = { builtin-for-field }گهٽ ۾ گهٽ { $min } آپشن چونڊيو.
error-max-choices = { builtin-for-field }وڌ ۾ وڌ { $max } آپشن چونڊيو.

## Number

error-min = { builtin-in }{ $min } يا ان کان وڌيڪ لکو.
error-max = { builtin-in }{ $max } يا ان کان گهٽ لکو.
error-greater-than = { builtin-in }{ $min } کان وڏو عدد لکو.
error-less-than = { builtin-in }{ $max } کان ننڍو عدد لکو.
error-range = { builtin-in }{ $min } کان { $max } تائين ڪو عدد لکو.
error-multiple-of = { builtin-in }اهڙو عدد لکو جيڪو { $step } سان پورو ونڊجي.
error-digits =
    { $fraction ->
        [0] { builtin-in }وڌ ۾ وڌ { $integer ->
            [one] { $integer } انگ
           *[other] { $integer } انگن
        } وارو سڄو عدد لکو.
       *[other] { builtin-in }ڏهائي نقطي کان اڳ وڌ ۾ وڌ { $integer } ۽ ان کان پوءِ وڌ ۾ وڌ { $fraction } انگ لکو.
    }
error-greater-than-field = { builtin-in }{ builtin-other } کان وڏو عدد لکو.
error-less-than-field = { builtin-in }{ builtin-other } کان ننڍو عدد لکو.

## Date and time

error-min-date = { builtin-in }{ DATETIME($min, timeStyle: "auto") } يا ان کان پوءِ جي تاريخ لکو.
error-max-date = { builtin-in }{ DATETIME($max, timeStyle: "auto") } يا ان کان اڳ جي تاريخ لکو.
error-after = { builtin-in }{ DATETIME($min, timeStyle: "auto") } کان پوءِ جي تاريخ لکو.
error-before = { builtin-in }{ DATETIME($max, timeStyle: "auto") } کان اڳ جي تاريخ لکو.
error-date-range = { builtin-in }{ DATETIME($min, timeStyle: "auto") } کان { DATETIME($max, timeStyle: "auto") } تائين جي ڪا تاريخ لکو.
error-min-time = { builtin-in }{ DATETIME($min, timeStyle: "auto") } يا ان کان پوءِ جو وقت لکو.
error-max-time = { builtin-in }{ DATETIME($max, timeStyle: "auto") } يا ان کان اڳ جو وقت لکو.
error-past = { builtin-in }گذريل تاريخ لکو.
error-future = { builtin-in }مستقبل جي تاريخ لکو.
error-min-age = توهان جي عمر گهٽ ۾ گهٽ { $min } سال هجڻ گهرجي.
error-leap-year = { builtin-in }لکيل سال ليپ سال هجڻ گهرجي.
error-after-field =
    { builtin-in }{ $has_other ->
        [true] ”{ $other }“
       *[false] ٻئي خاني جي تاريخ
    } کان پوءِ جي تاريخ لکو.
error-before-field =
    { builtin-in }{ $has_other ->
        [true] ”{ $other }“
       *[false] ٻئي خاني جي تاريخ
    } کان اڳ جي تاريخ لکو.

## Text

error-alpha = { builtin-in-field } رڳو اکر هجڻ گهرجن.
error-alphanumeric = { builtin-in-field } رڳو اکر ۽ انگ هجڻ گهرجن.
error-numeric = { builtin-in-field } رڳو انگ هجڻ گهرجن.
error-ascii = { builtin-in-field } رڳو A کان Z تائين انگريزي اکر، انگريزي انگ ۽ عام نشانيون هجڻ گهرجن.
error-lowercase = { builtin-in }ڪيپيٽل بدران ننڍا اکر استعمال ڪريو.
error-uppercase = { builtin-in }وڏا (ڪيپيٽل) اکر استعمال ڪريو.
error-mixed-case = { builtin-in-field } وڏا (ڪيپيٽل) ۽ ننڍا، ٻنهي قسمن جا اکر هجڻ گهرجن.
error-no-spaces = { builtin-in-field } خالي جاءِ نه هجڻ گهرجي.
error-control-characters = { builtin-in-field } نظر نه ايندڙ اکر نه هجڻ گهرجن.
error-contains = { builtin-in-field } ”{ $text }“ شامل هجڻ گهرجي.
error-not-contains = { builtin-in-field } ”{ $text }“ شامل نه هجڻ گهرجي.
error-starts-with =
    { $has_label ->
        [true] ”{ $field }“ جي شروع ۾ ”{ $text }“ هجڻ گهرجي.
       *[false] شروع ۾ ”{ $text }“ هجڻ گهرجي.
    }
error-ends-with =
    { $has_label ->
        [true] ”{ $field }“ جي آخر ۾ ”{ $text }“ هجڻ گهرجي.
       *[false] آخر ۾ ”{ $text }“ هجڻ گهرجي.
    }
error-pattern =
    { $has_label ->
        [true] ”{ $field }“ صحيح فارميٽ ۾ لکو.
       *[false] صحيح فارميٽ ۾ لکو.
    }

## Passwords

error-needs-lowercase = { builtin-in }گهٽ ۾ گهٽ هڪ ننڍو اکر شامل ڪريو.
error-needs-uppercase = { builtin-in }گهٽ ۾ گهٽ هڪ وڏو (ڪيپيٽل) اکر شامل ڪريو.
error-needs-digit = { builtin-in }گهٽ ۾ گهٽ هڪ انگ شامل ڪريو.
error-needs-symbol = { builtin-in }! يا # جهڙي ڪا نشاني شامل ڪريو.
error-weak-password = هن پاسورڊ جو اندازو لڳائڻ تمام سولو آهي. وڌيڪ ڊگهو يا گهٽ عام پاسورڊ چونڊيو.
error-breached-password = هي پاسورڊ ليڪ ٿيل ڊيٽا ۾ اچي چڪو آهي. ٻيو پاسورڊ چونڊيو.

## Value

error-equal = { builtin-in }”{ $expected }“ لکو.
error-not-equal = { builtin-in }”{ $forbidden }“ بدران ٻيو ڪجهه لکو.
error-one-of = { builtin-for-field }هنن مان ڪو هڪ چونڊيو: { LIST($options) }.
error-not-one-of = { builtin-in }هنن کان سواءِ ٻيو ڪجهه لکو: { LIST($options) }.
error-choice = { builtin-for-field }موجود آپشنن مان هڪ چونڊيو.
error-same-as = { builtin-in }اهو ئي لکو جيڪو { builtin-other } ۾ آهي.
error-different-from = { builtin-in }{ builtin-other } کان ڪجهه الڳ لکو.
error-taken =
    { $is_question ->
        [true] { builtin-in }جيڪو توهان لکيو آهي، سو اڳ ئي استعمال ۾ آهي. ٻيو ڪجهه لکو.
       *[false] { $has_label ->
            [true] ”{ $field }“ اڳ ئي استعمال ۾ آهي. ٻيو ڪجهه لکو.
           *[false] هي اڳ ئي استعمال ۾ آهي. ٻيو ڪجهه لکو.
        }
    }
error-invalid =
    { $has_label ->
        [true] ”{ $field }“ جاچيو ۽ ٻيهر ڪوشش ڪريو.
       *[false] لکيل معلومات جاچيو ۽ ٻيهر ڪوشش ڪريو.
    }

## The request

error-bad-request = درخواست پڙهي نه سگهجي. ان کي جاچيو ۽ ٻيهر ڪوشش ڪريو.
error-unsupported-media-type = ڊيٽا اهڙي فارميٽ ۾ موڪلي وئي جيڪو قبول نٿو ڪيو وڃي.
error-too-large = موڪليل مواد تمام وڏو آهي. ان کي ننڍو ڪري ٻيهر ڪوشش ڪريو.
error-unauthorized = اڳتي وڌڻ لاءِ سائن ان ڪريو.
error-wrong-credentials = سائن ان جا تفصيل صحيح ناهن. انهن کي جاچيو ۽ ٻيهر ڪوشش ڪريو.
error-forbidden = توهان کي هي ڪم ڪرڻ جي اجازت ناهي.
error-not-found = جيڪو توهان ڳولي رهيا آهيو، سو نه مليو.
error-conflict = هي اڳ ئي محفوظ ٿيل معلومات سان ٽڪرائجي ٿو. ان کي جاچيو ۽ ٻيهر ڪوشش ڪريو.
error-expired = هن جو مدو ختم ٿي چڪو آهي ۽ هاڻي ان کي استعمال نٿو ڪري سگهجي.
error-rate-limited =
    تمام گهڻيون ڪوششون ٿي چڪيون آهن. { $wait_unit ->
        [second] { $wait ->
            [one] { $wait } سيڪنڊ
           *[other] { $wait } سيڪنڊن
        } کان پوءِ
        [minute] { $wait ->
            [one] { $wait } منٽ
           *[other] { $wait } منٽن
        } کان پوءِ
        [hour] { $wait ->
            [one] { $wait } ڪلاڪ
           *[other] { $wait } ڪلاڪن
        } کان پوءِ
       *[other] ڪجهه دير کان پوءِ
    } ٻيهر ڪوشش ڪريو.
error-server-error = اسان جي پاسي ڪا خرابي ٿي پئي. ڪجهه دير کان پوءِ ٻيهر ڪوشش ڪريو.

## Labels

field-name = نالو
field-first-name = پهريون نالو
field-middle-name = وچون نالو
field-last-name = آخري نالو
field-full-name = پورو نالو
field-display-name = ڏيکاريو ويندڙ نالو
field-nickname = عرفيت
field-username = يوزر نالو
field-email = اي ميل
field-confirm-email = اي ميل جي تصديق
field-password = پاسورڊ
field-current-password = موجوده پاسورڊ
field-new-password = نئون پاسورڊ
field-confirm-password = پاسورڊ جي تصديق
field-phone = فون نمبر
field-mobile-phone = موبائل نمبر
field-address = پتو
field-address-line1 = پتي جي پهرين سٽ
field-address-line2 = پتي جي ٻي سٽ
field-billing-address = بلنگ جو پتو
field-shipping-address = سامان پهچائڻ جو پتو
field-street = گهٽي
field-house-number = گهر نمبر
field-apartment = فليٽ
field-city = شهر
field-region = علائقو
field-postal-code = پوسٽل ڪوڊ
field-country = ملڪ
field-company = ڪمپني
field-job-title = عهدو
field-website = ويب سائيٽ
field-url = URL
field-language = ٻولي
field-date-of-birth = ڄمڻ جي تاريخ
field-age = عمر
field-start-date = شروع ٿيڻ جي تاريخ
field-end-date = ختم ٿيڻ جي تاريخ
field-date = تاريخ
field-time = وقت
field-message = پيغام
field-comment = تبصرو
field-notes = نوٽ
field-description = تفصيل
field-category = زمرو
field-tags = ٽيگ
field-quantity = تعداد
field-amount = رقم
field-price = قيمت
field-currency = ڪرنسي
field-card-number = ڪارڊ نمبر
field-cardholder-name = ڪارڊ رکندڙ جو نالو
field-expiry-date = مدو ختم ٿيڻ جي تاريخ
field-security-code = سيڪيورٽي ڪوڊ
field-iban = IBAN
field-vat-number = VAT نمبر
field-coupon-code = ڪوپن ڪوڊ
field-verification-code = تصديقي ڪوڊ
field-api-key = API ڪنجي
field-file = فائل
field-photo = تصوير
