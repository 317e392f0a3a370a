### Urdu (ur). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label stands before a postposition (builtin-subject-oblique, builtin-in) or hangs on the masculine noun خانہ,
### so nothing agrees with it. The verb agrees with a counted noun, so it sits inside the select.

## Shared words

builtin-this-field = یہ خانہ
builtin-subject =
    { $has_label ->
        [true] ”{ $field }“ کا خانہ
       *[false] یہ خانہ
    }
builtin-for-field =
    { $has_label ->
        [true] ”{ $field }“ کے لیے{" "}
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] ”{ $field }“ کی فائل
       *[false] فائل
    }
builtin-other =
    { $has_other ->
        [true] ”{ $other }“
       *[false] دوسرے خانے
    }
builtin-subject-oblique =
    { $is_question ->
        [true] ”{ $field }“ کے جواب
       *[false] { $has_label ->
            [true] ”{ $field }“
           *[false] اس خانے
        }
    }
builtin-in =
    { $has_label ->
        [true] ”{ $field }“ میں{" "}
       *[false] {""}
    }

## Pieces

builtin-quoted = ”{ $text }“
builtin-true = ہاں
builtin-false = نہیں
builtin-item = { $list } کا آئٹم { $position }
builtin-position = آئٹم { $position }
builtin-place = { $outer }، { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } بائٹ
        [kilobyte] { $size } کلو بائٹ
       *[megabyte] { $size } میگا بائٹ
        [gigabyte] { $size } گیگا بائٹ
        [terabyte] { $size } ٹیرا بائٹ
    }

## Around the messages

builtin-problem-title = کچھ معلومات درست نہیں ہیں
builtin-status-title =
    { $status ->
        [400] درخواست پڑھی نہیں جا سکی
        [401] سائن ان کرنا ضروری ہے
        [403] آپ کو رسائی حاصل نہیں ہے
        [404] نہیں ملا
        [409] معلومات موجودہ ڈیٹا سے متصادم ہیں
        [410] اب دستیاب نہیں ہے
        [413] درخواست بہت بڑی ہے
        [415] یہ فارمیٹ قابل قبول نہیں ہے
        [429] بہت زیادہ درخواستیں
        [500] ہمارے سسٹم میں خرابی پیش آ گئی
       *[other] درخواست مکمل نہیں ہو سکی
    }
builtin-summary-heading =
    { $count ->
        [one] { $count } غلطی درست کرنی ہے
       *[other] { $count } غلطیاں درست کرنی ہیں
    }
builtin-submit = جمع کرائیں

## Presence

error-required =
    { $is_question ->
        [true] سوال ”{ $field }“ کا جواب دیں۔
       *[false] { $has_label ->
            [true] ”{ $field }“ درج کریں۔
           *[false] یہ خانہ پُر کریں۔
        }
    }
error-required-true =
    { $has_label ->
        [true] جاری رکھنے کے لیے ”{ $field }“ پر نشان لگائیں۔
       *[false] جاری رکھنے کے لیے اس خانے پر نشان لگائیں۔
    }
error-required-choice = { builtin-for-field }کوئی آپشن منتخب کریں۔
error-required-with = { builtin-other } کے ساتھ { builtin-subject } بھی پُر کریں۔
error-required-any = { LIST($fields, type: "or") } درج کریں۔
error-only-one = { LIST($fields) } میں سے صرف ایک درج کریں۔
error-empty = { builtin-subject } خالی چھوڑ دیں۔
error-read-only = { builtin-subject } تبدیل نہیں کیا جا سکتا۔
error-unknown-field = { builtin-subject } ہٹا دیں، یہاں اس کی ضرورت نہیں ہے۔

## Type

error-type =
    { $expected ->
        [string] { builtin-in }متن درج کریں۔
        [number] { builtin-in }کوئی عدد درج کریں۔
        [integer] { builtin-in }اعشاریے کے بغیر عدد درج کریں۔
        [boolean] { builtin-in }”صحیح“ یا ”غلط“ درج کریں۔
        [array] { builtin-subject-oblique } میں فہرست ہونی چاہیے۔
        [object] { builtin-subject-oblique } میں خانوں کا مجموعہ ہونا چاہیے۔
        [null] { builtin-subject-oblique } میں کچھ درج نہیں ہونا چاہیے۔
       *[other] { builtin-in }کسی اور قسم کی معلومات درج کریں۔
    }
error-integer = { builtin-in }اعشاریے کے بغیر عدد درج کریں۔
error-number = { builtin-in }کوئی عدد درج کریں۔
error-date = { builtin-in }درست تاریخ درج کریں۔
error-datetime = { builtin-in }درست تاریخ اور وقت درج کریں۔
error-time = { builtin-in }گھنٹے اور منٹ کے ساتھ درست وقت درج کریں۔

## Format

error-email = { builtin-in }name@example.com جیسا ای میل ایڈریس درج کریں۔
error-url = { builtin-in }https://example.com جیسا ویب ایڈریس درج کریں۔
error-phone = { builtin-in }درست فون نمبر درج کریں۔
error-ip = { builtin-in }درست IP ایڈریس درج کریں۔
error-uuid = { builtin-in }درست UUID درج کریں۔
error-credit-card = { builtin-in }درست کارڈ نمبر درج کریں۔
error-country-code = { builtin-in }ملک کا درست کوڈ درج کریں۔
error-hex = { builtin-subject-oblique } میں صرف 0 سے 9 تک کے ہندسے اور A سے F تک کے حروف ہونے چاہئیں۔
error-base64 = { builtin-subject-oblique } میں درست Base64 متن ہونا چاہیے۔
error-iban = { builtin-in }درست IBAN درج کریں۔
error-postal-code = { builtin-in }درست پوسٹل کوڈ درج کریں۔
error-hostname = { builtin-in }example.com جیسا ڈومین نام درج کریں۔
error-slug = { builtin-subject-oblique } میں صرف a سے z تک کے چھوٹے حروف، ہندسے اور ہائفن ہونے چاہئیں۔

## Files

error-required-file = { builtin-for-field }فائل منتخب کریں۔
error-upload-failed = { builtin-file } اپ لوڈ نہیں ہو سکی۔ دوبارہ کوشش کریں۔
error-empty-file = { builtin-file } خالی ہے۔ کوئی اور فائل منتخب کریں۔
error-file-type = { builtin-file } { LIST($types, type: "or") } فارمیٹ میں ہونی چاہیے۔
error-min-file-size = { builtin-file } کم از کم { builtin-file-size } کی ہونی چاہیے۔
error-max-file-size = { builtin-file } { builtin-file-size } سے بڑی نہیں ہونی چاہیے۔
error-max-files =
    { builtin-for-field }زیادہ سے زیادہ { $max ->
        [one] { $max } فائل
       *[other] { $max } فائلیں
    } منتخب کریں۔
error-min-image-size = { builtin-for-field }کم از کم { $width } پکسل چوڑی اور { $height } پکسل اونچی تصویر منتخب کریں۔
error-max-image-size = { builtin-for-field }زیادہ سے زیادہ { $width } پکسل چوڑی اور { $height } پکسل اونچی تصویر منتخب کریں۔

## Length

error-minlength =
    { builtin-subject-oblique } میں کم از کم { $required_length ->
        [one] { $required_length } حرف ہونا چاہیے
       *[other] { $required_length } حروف ہونے چاہئیں
    }۔
error-maxlength =
    { builtin-subject-oblique } میں زیادہ سے زیادہ { $required_length ->
        [one] { $required_length } حرف ہونا چاہیے
       *[other] { $required_length } حروف ہونے چاہئیں
    }۔
error-length =
    { builtin-subject-oblique } میں ٹھیک { $required_length ->
        [one] { $required_length } حرف ہونا چاہیے
       *[other] { $required_length } حروف ہونے چاہئیں
    }۔
error-length-range =
    { builtin-subject-oblique } میں { $min } سے { $max ->
        [one] { $max } حرف ہونا چاہیے
       *[other] { $max } حروف ہونے چاہئیں
    }۔
error-min-words =
    { builtin-in }کم از کم { $min ->
        [one] { $min } لفظ
       *[other] { $min } الفاظ
    } لکھیں۔
error-max-words =
    { builtin-in }زیادہ سے زیادہ { $max ->
        [one] { $max } لفظ
       *[other] { $max } الفاظ
    } لکھیں۔
error-min-items =
    { builtin-subject-oblique } میں کم از کم { $min ->
        [one] { $min } آئٹم ہونا چاہیے
       *[other] { $min } آئٹمز ہونے چاہئیں
    }۔
error-max-items =
    { builtin-subject-oblique } میں زیادہ سے زیادہ { $max ->
        [one] { $max } آئٹم ہونا چاہیے
       *[other] { $max } آئٹمز ہونے چاہئیں
    }۔
error-unique-items = { builtin-subject-oblique } میں کوئی آئٹم ایک سے زیادہ بار نہیں ہونا چاہیے۔
error-min-choices =
    { builtin-for-field }کم از کم { $min ->
        [one] { $min } آپشن
       *[other] { $min } آپشنز
    } منتخب کریں۔
error-max-choices =
    { builtin-for-field }زیادہ سے زیادہ { $max ->
        [one] { $max } آپشن
       *[other] { $max } آپشنز
    } منتخب کریں۔

## Number

error-min = { builtin-in }{ $min } یا اس سے زیادہ درج کریں۔
error-max = { builtin-in }{ $max } یا اس سے کم درج کریں۔
error-greater-than = { builtin-in }{ $min } سے بڑا عدد درج کریں۔
error-less-than = { builtin-in }{ $max } سے چھوٹا عدد درج کریں۔
error-range = { builtin-in }{ $min } سے { $max } تک کا کوئی عدد درج کریں۔
error-multiple-of = { builtin-in }ایسا عدد درج کریں جو { $step } سے پورا تقسیم ہو۔
error-digits =
    { $fraction ->
        [0] { builtin-subject-oblique } میں زیادہ سے زیادہ { $integer ->
            [one] { $integer } ہندسے
           *[other] { $integer } ہندسوں
        } کا عدد اعشاریے کے بغیر ہونا چاہیے۔
       *[other] { builtin-subject-oblique } میں اعشاریے سے پہلے زیادہ سے زیادہ { $integer ->
            [one] { $integer } ہندسہ
           *[other] { $integer } ہندسے
        } اور اس کے بعد زیادہ سے زیادہ { $fraction ->
            [one] { $fraction } ہندسہ ہونا چاہیے
           *[other] { $fraction } ہندسے ہونے چاہئیں
        }۔
    }
error-greater-than-field = { builtin-in }{ builtin-other } سے بڑا عدد درج کریں۔
error-less-than-field = { builtin-in }{ builtin-other } سے چھوٹا عدد درج کریں۔

## Date and time

error-min-date = { builtin-in }{ DATETIME($min, timeStyle: "auto") } یا اس کے بعد کی تاریخ درج کریں۔
error-max-date = { builtin-in }{ DATETIME($max, timeStyle: "auto") } یا اس سے پہلے کی تاریخ درج کریں۔
error-after = { builtin-in }{ DATETIME($min, timeStyle: "auto") } کے بعد کی تاریخ درج کریں۔
error-before = { builtin-in }{ DATETIME($max, timeStyle: "auto") } سے پہلے کی تاریخ درج کریں۔
error-date-range = { builtin-in }{ DATETIME($min, timeStyle: "auto") } سے { DATETIME($max, timeStyle: "auto") } تک کی کوئی تاریخ درج کریں۔
error-min-time = { builtin-in }{ DATETIME($min, timeStyle: "auto") } یا اس کے بعد کا وقت درج کریں۔
error-max-time = { builtin-in }{ DATETIME($max, timeStyle: "auto") } یا اس سے پہلے کا وقت درج کریں۔
error-past = { builtin-in }گزری ہوئی تاریخ درج کریں۔
error-future = { builtin-in }آنے والی تاریخ درج کریں۔
error-min-age = آپ کی عمر کم از کم { $min } سال ہونی چاہیے۔
error-leap-year = { builtin-in }لیپ کا سال درج کریں۔
error-after-field = { builtin-in }{ builtin-other } کے بعد کی تاریخ درج کریں۔
error-before-field = { builtin-in }{ builtin-other } سے پہلے کی تاریخ درج کریں۔

## Text

error-alpha = { builtin-subject-oblique } میں صرف حروف ہونے چاہئیں۔
error-alphanumeric = { builtin-subject-oblique } میں صرف حروف اور ہندسے ہونے چاہئیں۔
error-numeric = { builtin-subject-oblique } میں صرف ہندسے ہونے چاہئیں۔
error-ascii = { builtin-subject-oblique } میں صرف انگریزی حروف (A سے Z)، ہندسے اور عام علامتیں ہونی چاہئیں۔
error-lowercase = { builtin-in }چھوٹے حروف استعمال کریں۔
error-uppercase = { builtin-in }بڑے حروف استعمال کریں۔
error-mixed-case = { builtin-subject-oblique } میں بڑے اور چھوٹے دونوں طرح کے حروف ہونے چاہئیں۔
error-no-spaces = { builtin-subject-oblique } میں اسپیس نہیں ہونی چاہیے۔
error-control-characters = { builtin-subject-oblique } میں نظر نہ آنے والے حروف نہیں ہونے چاہئیں۔
error-contains = { builtin-subject-oblique } میں ”{ $text }“ شامل ہونا چاہیے۔
error-not-contains = { builtin-subject-oblique } میں ”{ $text }“ شامل نہیں ہونا چاہیے۔
error-starts-with = { builtin-subject-oblique } کے شروع میں ”{ $text }“ ہونا چاہیے۔
error-ends-with = { builtin-subject-oblique } کے آخر میں ”{ $text }“ ہونا چاہیے۔
error-pattern = { builtin-in }درست فارمیٹ استعمال کریں۔

## Passwords

error-needs-lowercase = { builtin-in }کم از کم ایک چھوٹا حرف شامل کریں۔
error-needs-uppercase = { builtin-in }کم از کم ایک بڑا حرف شامل کریں۔
error-needs-digit = { builtin-in }کم از کم ایک ہندسہ شامل کریں۔
error-needs-symbol = { builtin-in }! یا # جیسی کوئی علامت شامل کریں۔
error-weak-password = اس پاس ورڈ کا اندازہ لگانا بہت آسان ہے۔ اس سے لمبا یا زیادہ منفرد پاس ورڈ منتخب کریں۔
error-breached-password = یہ پاس ورڈ پہلے لیک ہو چکا ہے۔ کوئی اور پاس ورڈ منتخب کریں۔

## Value

error-equal = { builtin-in }”{ $expected }“ درج کریں۔
error-not-equal = { builtin-in }”{ $forbidden }“ کے بجائے کچھ اور درج کریں۔
error-one-of = { builtin-for-field }{ LIST($options, type: "or") } منتخب کریں۔
error-not-one-of = { builtin-in }{ LIST($options, type: "or") } کے بجائے کچھ اور درج کریں۔
error-choice = { builtin-for-field }دستیاب آپشنز میں سے ایک منتخب کریں۔
error-same-as = { builtin-in }وہی درج کریں جو { builtin-other } میں ہے۔
error-different-from = { builtin-in }وہ درج نہ کریں جو { builtin-other } میں ہے۔
error-taken = { builtin-in }آپ نے جو درج کیا ہے وہ پہلے سے زیر استعمال ہے۔ کچھ اور درج کریں۔
error-invalid = { builtin-in }درج معلومات چیک کریں اور دوبارہ کوشش کریں۔

## The request

error-bad-request = درخواست پڑھی نہیں جا سکی۔ اسے چیک کریں اور دوبارہ کوشش کریں۔
error-unsupported-media-type = ڈیٹا ایسے فارمیٹ میں بھیجا گیا جو قابل قبول نہیں ہے۔
error-too-large = بھیجے گئے مواد کا سائز بہت بڑا ہے۔ اسے کم کر کے دوبارہ کوشش کریں۔
error-unauthorized = جاری رکھنے کے لیے سائن ان کریں۔
error-wrong-credentials = سائن ان کی تفصیلات درست نہیں ہیں۔ انہیں چیک کریں اور دوبارہ کوشش کریں۔
error-forbidden = آپ کو یہ کام کرنے کی اجازت نہیں ہے۔
error-not-found = آپ کی مطلوبہ چیز نہیں مل سکی۔
error-conflict = یہ معلومات پہلے سے محفوظ معلومات سے متصادم ہیں۔ انہیں چیک کریں اور دوبارہ کوشش کریں۔
error-expired = اس کی میعاد ختم ہو چکی ہے اور اب اسے استعمال نہیں کیا جا سکتا۔
error-rate-limited =
    بہت زیادہ کوششیں ہو چکی ہیں۔ { $wait_unit ->
        [second] { $wait } سیکنڈ بعد
        [minute] { $wait } منٹ بعد
        [hour] { $wait } گھنٹے بعد
       *[other] بعد میں
    } دوبارہ کوشش کریں۔
error-server-error = ہمارے سسٹم میں خرابی پیش آ گئی۔ بعد میں دوبارہ کوشش کریں۔

## Labels

field-name = نام
field-first-name = پہلا نام
field-middle-name = درمیانی نام
field-last-name = خاندانی نام
field-full-name = پورا نام
field-display-name = ڈسپلے نام
field-nickname = عرفیت
field-username = صارف کا نام
field-email = ای میل
field-confirm-email = ای میل کی تصدیق
field-password = پاس ورڈ
field-current-password = موجودہ پاس ورڈ
field-new-password = نیا پاس ورڈ
field-confirm-password = پاس ورڈ کی تصدیق
field-phone = فون نمبر
field-mobile-phone = موبائل نمبر
field-address = پتہ
field-address-line1 = پتے کی پہلی سطر
field-address-line2 = پتے کی دوسری سطر
field-billing-address = بلنگ کا پتہ
field-shipping-address = ترسیل کا پتہ
field-street = گلی
field-house-number = مکان نمبر
field-apartment = فلیٹ
field-city = شہر
field-region = علاقہ
field-postal-code = پوسٹل کوڈ
field-country = ملک
field-company = کمپنی
field-job-title = عہدہ
field-website = ویب سائٹ
field-url = URL
field-language = زبان
field-date-of-birth = تاریخ پیدائش
field-age = عمر
field-start-date = تاریخ آغاز
field-end-date = تاریخ اختتام
field-date = تاریخ
field-time = وقت
field-message = پیغام
field-comment = تبصرہ
field-notes = نوٹس
field-description = تفصیل
field-category = زمرہ
field-tags = ٹیگز
field-quantity = تعداد
field-amount = رقم
field-price = قیمت
field-currency = کرنسی
field-card-number = کارڈ نمبر
field-cardholder-name = کارڈ ہولڈر کا نام
field-expiry-date = میعاد ختم ہونے کی تاریخ
field-security-code = سیکیورٹی کوڈ
field-iban = IBAN
field-vat-number = VAT نمبر
field-coupon-code = کوپن کوڈ
field-verification-code = تصدیقی کوڈ
field-api-key = API کلید
field-file = فائل
field-photo = تصویر
