### Pashto (ps). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The quoted label takes وي or ولري, which show no gender or number, or stands in an adposition or with the noun خانه.
### CLDR joins a two-item "or" list with the English word, so every list is an "and" list after "one of".

## Shared words

builtin-this-field = دا خانه
builtin-subject =
    { $is_question ->
        [true] د «{ $field }» ځواب
       *[false] { $has_label ->
            [true] «{ $field }»
           *[false] دا خانه
        }
    }
builtin-object =
    { $has_label ->
        [true] د «{ $field }» خانه
       *[false] دا خانه
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] ارزښت
    }
builtin-date =
    { $has_label ->
        [true] { builtin-subject }
       *[false] نېټه
    }
builtin-time =
    { $has_label ->
        [true] { builtin-subject }
       *[false] وخت
    }
builtin-in =
    { $has_label ->
        [true] په «{ $field }» کې{" "}
       *[false] {""}
    }
builtin-for-field =
    { $has_label ->
        [true] د «{ $field }» لپاره{" "}
       *[false] {""}
    }
builtin-number =
    { $has_label ->
        [true] { builtin-subject }
       *[false] عدد
    }
builtin-file =
    { $has_label ->
        [true] د «{ $field }» فایل
       *[false] فایل
    }
builtin-image =
    { $has_label ->
        [true] د «{ $field }» لپاره ټاکل شوی انځور
       *[false] انځور
    }
builtin-other =
    { $has_other ->
        [true] «{ $other }»
       *[false] بلې خانې
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = هو
builtin-false = نه
builtin-item = { $list } (توکی { $position })
builtin-position = توکی { $position }
builtin-place = { $outer }، { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } بایټ
        [kilobyte] { $size } کیلوبایټ
       *[megabyte] { $size } مېګابایټ
        [gigabyte] { $size } ګیګابایټ
        [terabyte] { $size } ټېرابایټ
    }

## Around the messages

builtin-problem-title = ځینې معلومات سم نه دي
builtin-status-title =
    { $status ->
        [400] غوښتنه ونه لوستل شوه
        [401] باید خپل حساب ته ننوځئ
        [403] تاسو لاسرسی نه لرئ
        [404] ونه موندل شو
        [409] له شته معلوماتو سره ټکر لري
        [410] نور شتون نه لري
        [413] غوښتنه ډېره لویه ده
        [415] دا بڼه نه منل کېږي
        [429] غوښتنې ډېرې زیاتې دي
        [500] زموږ له خوا ستونزه پېښه شوه
       *[other] غوښتنه بشپړه نه شوه
    }
builtin-summary-heading =
    { $count ->
        [one] { $count } ستونزه باید حل شي
       *[other] { $count } ستونزې باید حل شي
    }
builtin-submit = ولېږئ

## Presence

error-required =
    { $is_question ->
        [true] د «{ $field }» پوښتنې ته ځواب ورکړئ.
       *[false] { builtin-object } ډکه کړئ.
    }
error-required-true = د دوام لپاره { builtin-object } په نښه کړئ.
error-required-choice = { builtin-for-field }یو انتخاب وټاکئ.
error-required-with = له { builtin-other } سره { builtin-object } هم ډکه کړئ.
error-required-any = له دې خانو لږ تر لږه یوه ډکه کړئ: { LIST($fields) }.
error-only-one = له دې خانو یوازې یوه ډکه کړئ: { LIST($fields) }.
error-empty = { builtin-object } تشه پرېږدئ.
error-read-only = { builtin-object } نه شي بدلېدای.
error-unknown-field = { builtin-object } لرې کړئ، ځکه دلته نه منل کېږي.

## Type

error-type =
    { $expected ->
        [string] { builtin-value } باید متن وي.
        [number] { builtin-value } باید عدد وي.
        [integer] { builtin-value } باید تام عدد وي.
        [boolean] { builtin-value } باید «هو» یا «نه» وي.
        [array] { builtin-value } باید لړلیک وي.
        [object] { builtin-value } باید د خانو یوه ډله وي.
        [null] { builtin-subject } باید هېڅ ارزښت ونه لري.
       *[other] { builtin-subject } باید بل ډول ارزښت ولري.
    }
error-integer = { builtin-in }بې اعشاریې عدد ولیکئ.
error-number = { builtin-in }یو عدد ولیکئ.
error-date = { builtin-in }سمه نېټه ولیکئ.
error-datetime = { builtin-in }سمه نېټه او وخت ولیکئ.
error-time = { builtin-in }سم وخت په ساعت او دقیقو ولیکئ.

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } باید د name@example.com په بڼه وي.
       *[false] د name@example.com په څېر برېښنالیک پته ولیکئ.
    }
error-url = { builtin-in }د https://example.com په څېر وېب پته ولیکئ.
error-phone = { builtin-in }د تلیفون سمه شمېره ولیکئ.
error-ip = { builtin-in }سمه IP پته ولیکئ.
error-uuid = { builtin-in }سم UUID ولیکئ.
error-credit-card = { builtin-in }د کارت سمه شمېره ولیکئ.
error-country-code = { builtin-in }د هېواد سم کوډ ولیکئ.
error-hex = { builtin-subject } باید یوازې له 0 تر 9 پورې رقمونه او له A تر F پورې توري ولري.
error-base64 = { builtin-in }سم Base64 متن ولیکئ.
error-iban = { builtin-in }سمه IBAN شمېره ولیکئ.
error-postal-code = { builtin-in }سم پوستي کوډ ولیکئ.
error-hostname = { builtin-in }د example.com په څېر د ډومېن نوم ولیکئ.
error-slug = { builtin-subject } باید یوازې له a تر z پورې واړه توري، رقمونه او ډش (-) ولري.

## Files

error-required-file = { builtin-for-field }یو فایل وټاکئ.
error-upload-failed = { builtin-file } پورته نه شو. بیا هڅه وکړئ.
error-empty-file = { builtin-file } تش دی. بل فایل وټاکئ.
error-file-type = { builtin-file } باید له دې بڼو څخه په یوه کې وي: { LIST($types) }.
error-min-file-size = { builtin-file } باید لږ تر لږه { builtin-file-size } وي.
error-max-file-size = { builtin-file } باید له { builtin-file-size } څخه لوی نه وي.
error-max-files = { builtin-for-field }له { $max } څخه زیات فایلونه مه ټاکئ.
error-min-image-size = { builtin-image } باید لږ تر لږه { $width } پکسل پلنوالی او { $height } پکسل لوړوالی ولري.
error-max-image-size = { builtin-image } باید زیات نه زیات { $width } پکسل پلنوالی او { $height } پکسل لوړوالی ولري.

## Length

error-minlength =
    { builtin-subject } باید لږ تر لږه { $required_length ->
        [one] { $required_length } توری
       *[other] { $required_length } توري
    } ولري.
error-maxlength = { builtin-subject } باید له { $required_length } څخه زیات توري ونه لري.
error-length =
    { builtin-subject } باید پوره { $required_length ->
        [one] { $required_length } توری
       *[other] { $required_length } توري
    } ولري.
error-length-range = { builtin-subject } باید له { $min } تر { $max } پورې توري ولري.
error-min-words =
    { builtin-subject } باید لږ تر لږه { $min ->
        [one] { $min } کلمه
       *[other] { $min } کلمې
    } ولري.
error-max-words = { builtin-subject } باید له { $max } څخه زیاتې کلمې ونه لري.
error-min-items =
    { builtin-subject } باید لږ تر لږه { $min ->
        [one] { $min } توکی
       *[other] { $min } توکي
    } ولري.
error-max-items = { builtin-subject } باید له { $max } څخه زیات توکي ونه لري.
error-unique-items = { builtin-subject } باید تکراري توکي ونه لري.
error-min-choices =
    { builtin-for-field }لږ تر لږه { $min ->
        [one] { $min } انتخاب
       *[other] { $min } انتخابونه
    } وټاکئ.
error-max-choices = { builtin-for-field }له { $max } څخه زیات انتخابونه مه ټاکئ.

## Number

error-min = { builtin-number } باید لږ تر لږه { $min } وي.
error-max = { builtin-number } باید زیات نه زیات { $max } وي.
error-greater-than = { builtin-in }له { $min } څخه لوی عدد ولیکئ.
error-less-than = { builtin-in }له { $max } څخه کوچنی عدد ولیکئ.
error-range = { builtin-number } باید له { $min } تر { $max } پورې وي.
error-multiple-of = { builtin-in }داسې عدد ولیکئ چې پر { $step } پوره وېشل کېږي.
error-digits =
    { $fraction ->
        [0] { builtin-in }بې اعشاریې عدد ولیکئ چې زیات نه زیات { $integer ->
            [one] { $integer } رقم
           *[other] { $integer } رقمونه
        } ولري.
       *[other] { builtin-number } باید له اعشاریې مخکې زیات نه زیات { $integer ->
            [one] { $integer } رقم
           *[other] { $integer } رقمونه
        } او وروسته زیات نه زیات { $fraction ->
            [one] { $fraction } رقم
           *[other] { $fraction } رقمونه
        } ولري.
    }
error-greater-than-field = { builtin-in }له { builtin-other } څخه لوی عدد ولیکئ.
error-less-than-field = { builtin-in }له { builtin-other } څخه کوچنی عدد ولیکئ.

## Date and time

error-min-date = { builtin-date } باید { DATETIME($min, timeStyle: "auto") } یا تر هغې وروسته وي.
error-max-date = { builtin-date } باید { DATETIME($max, timeStyle: "auto") } یا تر هغې مخکې وي.
error-after = { builtin-date } باید تر { DATETIME($min, timeStyle: "auto") } وروسته وي.
error-before = { builtin-date } باید تر { DATETIME($max, timeStyle: "auto") } مخکې وي.
error-date-range = { builtin-date } باید له { DATETIME($min, timeStyle: "auto") } تر { DATETIME($max, timeStyle: "auto") } پورې وي.
error-min-time = { builtin-time } باید { DATETIME($min, timeStyle: "auto") } یا تر هغه وروسته وي.
error-max-time = { builtin-time } باید { DATETIME($max, timeStyle: "auto") } یا تر هغه مخکې وي.
error-past = { builtin-date } باید په تېر وخت کې وي.
error-future = { builtin-date } باید په راتلونکي کې وي.
error-min-age =
    ستاسو عمر باید لږ تر لږه { $min ->
        [one] { $min } کال
       *[other] { $min } کاله
    } وي.
error-leap-year = { builtin-date } باید په میلادي کبیسه کال کې وي.
error-after-field =
    { builtin-date } باید له { $has_other ->
        [true] «{ $other }»
       *[false] بلې نېټې
    } څخه وروسته وي.
error-before-field =
    { builtin-date } باید له { $has_other ->
        [true] «{ $other }»
       *[false] بلې نېټې
    } څخه مخکې وي.

## Text

error-alpha = { builtin-subject } باید یوازې توري ولري.
error-alphanumeric = { builtin-subject } باید یوازې توري او رقمونه ولري.
error-numeric = { builtin-subject } باید یوازې رقمونه ولري.
error-ascii = { builtin-subject } باید یوازې له A تر Z پورې انګلیسي توري، انګلیسي رقمونه او عامې نښې ولري.
error-lowercase = { builtin-object } په وړو تورو ډکه کړئ.
error-uppercase = { builtin-object } په غټو تورو ډکه کړئ.
error-mixed-case = { builtin-subject } باید هم غټ او هم واړه توري ولري.
error-no-spaces = { builtin-subject } باید تش ځای ونه لري.
error-control-characters = { builtin-subject } باید نه لیدل کېدونکي توري ونه لري.
error-contains = { builtin-subject } باید «{ $text }» ولري.
error-not-contains = { builtin-subject } باید «{ $text }» ونه لري.
error-starts-with = { builtin-in }متن باید په «{ $text }» پیل شي.
error-ends-with = { builtin-in }متن باید په «{ $text }» پای ته ورسېږي.
error-pattern = { builtin-object } په سمه بڼه ډکه کړئ.

## Passwords

error-needs-lowercase = { builtin-subject } باید لږ تر لږه یو وړوکی توری ولري.
error-needs-uppercase = { builtin-subject } باید لږ تر لږه یو غټ توری ولري.
error-needs-digit = { builtin-subject } باید لږ تر لږه یو رقم ولري.
error-needs-symbol = { builtin-subject } باید لږ تر لږه یوه نښه، لکه ! یا #، ولري.
error-weak-password = د دې پټنوم اټکل ډېر اسانه دی. تر دې اوږد یا لږ کارېدونکی پټنوم وټاکئ.
error-breached-password = دا پټنوم په افشا شوو معلوماتو کې لیدل شوی دی. بل پټنوم وټاکئ.

## Value

error-equal =
    { $has_label ->
        [true] { builtin-subject } باید «{ $expected }» وي.
       *[false] دلته «{ $expected }» ولیکئ.
    }
error-not-equal =
    { $has_label ->
        [true] { builtin-subject } باید «{ $forbidden }» نه وي.
       *[false] له «{ $forbidden }» پرته بل څه ولیکئ.
    }
error-one-of = { builtin-for-field }له دې څخه یو وټاکئ: { LIST($options) }.
error-not-one-of = { builtin-in }له دې پرته بل څه ولیکئ: { LIST($options) }.
error-choice = { builtin-for-field }له شته انتخابونو څخه یو وټاکئ.
error-same-as = { builtin-subject } باید له { builtin-other } سره یو شان وي.
error-different-from = { builtin-subject } باید له { builtin-other } سره توپیر ولري.
error-taken =
    { $has_label ->
        [true] { builtin-subject } له مخکې کارېږي. بل څه ولیکئ.
       *[false] دا له مخکې کارېږي. بل څه ولیکئ.
    }
error-invalid =
    { $has_label ->
        [true] { builtin-object }
       *[false] خپل لیکلي معلومات
    } وګورئ او بیا هڅه وکړئ.

## The request

error-bad-request = غوښتنه ونه لوستل شوه. هغه وګورئ او بیا هڅه وکړئ.
error-unsupported-media-type = معلومات په داسې بڼه لېږل شوي چې نه منل کېږي.
error-too-large = د لېږل شوو معلوماتو حجم ډېر لوی دی. کم یې کړئ او بیا هڅه وکړئ.
error-unauthorized = د دوام لپاره خپل حساب ته ننوځئ.
error-wrong-credentials = د ننوتلو معلومات سم نه دي. هغه وګورئ او بیا هڅه وکړئ.
error-forbidden = تاسو د دې کار اجازه نه لرئ.
error-not-found = هغه څه چې تاسو یې لټوئ، ونه موندل شول.
error-conflict = دا له مخکې خوندي شوو معلوماتو سره ټکر لري. ویې ګورئ او بیا هڅه وکړئ.
error-expired = د دې موده پای ته رسېدلې او نور نه شي کارېدای.
error-rate-limited =
    ډېرې زیاتې هڅې شوې دي. { $wait_unit ->
        [second] { $wait ->
            [one] { $wait } ثانیه
           *[other] { $wait } ثانیې
        } وروسته
        [minute] { $wait ->
            [one] { $wait } دقیقه
           *[other] { $wait } دقیقې
        } وروسته
        [hour] { $wait ->
            [one] { $wait } ساعت
           *[other] { $wait } ساعته
        } وروسته
       *[other] وروسته
    } بیا هڅه وکړئ.
error-server-error = زموږ له خوا ستونزه پېښه شوه. وروسته بیا هڅه وکړئ.

## Labels

field-name = نوم
field-first-name = لومړی نوم
field-middle-name = منځنی نوم
field-last-name = تخلص
field-full-name = بشپړ نوم
field-display-name = ښکارېدونکی نوم
field-nickname = مستعار نوم
field-username = کارن نوم
field-email = برېښنالیک
field-confirm-email = د برېښنالیک تایید
field-password = پټنوم
field-current-password = اوسنی پټنوم
field-new-password = نوی پټنوم
field-confirm-password = د پټنوم تایید
field-phone = تلیفون
field-mobile-phone = ګرځنده تلیفون
field-address = پته
field-address-line1 = د پتې لومړۍ کرښه
field-address-line2 = د پتې دویمه کرښه
field-billing-address = د صورتحساب پته
field-shipping-address = د رسولو پته
field-street = کوڅه
field-house-number = د کور شمېره
field-apartment = اپارتمان
field-city = ښار
field-region = سیمه
field-postal-code = پوستي کوډ
field-country = هېواد
field-company = شرکت
field-job-title = دنده
field-website = وېبپاڼه
field-url = URL
field-language = ژبه
field-date-of-birth = د زېږېدو نېټه
field-age = عمر
field-start-date = د پیل نېټه
field-end-date = د پای نېټه
field-date = نېټه
field-time = وخت
field-message = پیغام
field-comment = تبصره
field-notes = یادښتونه
field-description = تشریح
field-category = کټګوري
field-tags = ټګونه
field-quantity = شمېر
field-amount = مبلغ
field-price = بیه
field-currency = پولي واحد
field-card-number = د کارت شمېره
field-cardholder-name = د کارت د خاوند نوم
field-expiry-date = د اعتبار د پای نېټه
field-security-code = امنیتي کوډ
field-iban = IBAN
field-vat-number = د VAT شمېره
field-coupon-code = د کوپون کوډ
field-verification-code = د تایید کوډ
field-api-key = د API کیلي
field-file = فایل
field-photo = عکس
