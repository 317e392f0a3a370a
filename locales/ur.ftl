### Urdu (ur). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label hangs on the masculine noun خانہ; use builtin-subject-oblique before a postposition.
### The verb agrees with a counted noun, so it sits inside the select.

## Shared words

builtin-this-field = یہ خانہ
builtin-subject =
    { $has_label ->
        [true] ”{ $field }“ کا خانہ
       *[false] یہ خانہ
    }
builtin-subject-oblique =
    { $has_label ->
        [true] ”{ $field }“ کے خانے
       *[false] اس خانے
    }

## Around the messages

builtin-problem-title = کچھ معلومات درست نہیں ہیں
builtin-summary-heading =
    { $count ->
        [one] { $count } غلطی درست کرنی ہے
       *[other] { $count } غلطیاں درست کرنی ہیں
    }
builtin-submit = جمع کرائیں

## Presence

error-required = { builtin-subject } پُر کرنا ضروری ہے۔
error-required-true = { builtin-subject-oblique } پر نشان لگانا ضروری ہے۔
error-empty = { builtin-subject } خالی چھوڑنا ضروری ہے۔
error-read-only = { builtin-subject } تبدیل نہیں کیا جا سکتا۔
error-unknown-field = { builtin-subject } ہٹا دیں، کیونکہ یہ یہاں متوقع نہیں ہے۔

## Type

error-type =
    { $expected ->
        [string] { builtin-subject-oblique } میں متن ہونا چاہیے۔
        [number] { builtin-subject-oblique } میں کوئی عدد ہونا چاہیے۔
        [integer] { builtin-subject-oblique } میں عدد صحیح ہونا چاہیے۔
        [boolean] { builtin-subject-oblique } کی قدر ”صحیح“ یا ”غلط“ ہونی چاہیے۔
        [array] { builtin-subject-oblique } میں فہرست ہونی چاہیے۔
        [object] { builtin-subject-oblique } میں خانوں کا مجموعہ ہونا چاہیے۔
        [null] { builtin-subject-oblique } میں کوئی قدر نہیں ہونی چاہیے۔
       *[other] { builtin-subject-oblique } میں کسی اور قسم کی قدر ہونی چاہیے۔
    }
error-integer = { builtin-subject-oblique } میں عدد صحیح ہونا چاہیے۔
error-number = { builtin-subject-oblique } میں کوئی عدد ہونا چاہیے۔
error-date = { builtin-subject-oblique } میں درست تاریخ ہونی چاہیے۔
error-datetime = { builtin-subject-oblique } میں درست تاریخ اور وقت ہونا چاہیے۔

## Format

error-email = { builtin-subject-oblique } میں درست ای میل پتہ ہونا چاہیے۔
error-url = { builtin-subject-oblique } میں درست ویب پتہ ہونا چاہیے۔
error-phone = { builtin-subject-oblique } میں درست فون نمبر ہونا چاہیے۔
error-ip = { builtin-subject-oblique } میں درست IP پتہ ہونا چاہیے۔
error-uuid = { builtin-subject-oblique } میں درست UUID ہونا چاہیے۔
error-credit-card = { builtin-subject-oblique } میں درست کارڈ نمبر ہونا چاہیے۔
error-country-code = { builtin-subject-oblique } میں ملک کا درست کوڈ ہونا چاہیے۔
error-hex = { builtin-subject-oblique } میں صرف 0 سے 9 تک کے ہندسے اور A سے F تک کے حروف ہونے چاہئیں۔
error-base64 = { builtin-subject-oblique } میں درست Base64 متن ہونا چاہیے۔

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

## Number

error-min = { builtin-subject-oblique } کی قدر کم از کم { $min } ہونی چاہیے۔
error-max = { builtin-subject-oblique } کی قدر زیادہ سے زیادہ { $max } ہونی چاہیے۔
error-greater-than = { builtin-subject-oblique } کی قدر { $min } سے زیادہ ہونی چاہیے۔
error-less-than = { builtin-subject-oblique } کی قدر { $max } سے کم ہونی چاہیے۔
error-range = { builtin-subject-oblique } کی قدر { $min } سے { $max } تک ہونی چاہیے۔
error-multiple-of = { builtin-subject-oblique } کی قدر { $step } سے پوری تقسیم ہونی چاہیے۔
error-digits =
    { $fraction ->
        [0] { builtin-subject-oblique } میں زیادہ سے زیادہ { $integer ->
            [one] { $integer } ہندسے
           *[other] { $integer } ہندسوں
        } کا عدد صحیح ہونا چاہیے۔
       *[other] { builtin-subject-oblique } میں اعشاریہ سے پہلے زیادہ سے زیادہ { $integer ->
            [one] { $integer } ہندسہ
           *[other] { $integer } ہندسے
        } اور اس کے بعد زیادہ سے زیادہ { $fraction ->
            [one] { $fraction } ہندسہ ہونا چاہیے
           *[other] { $fraction } ہندسے ہونے چاہئیں
        }۔
    }

## Date

error-min-date = { builtin-subject-oblique } میں { DATETIME($min) } یا اس کے بعد کی تاریخ ہونی چاہیے۔
error-max-date = { builtin-subject-oblique } میں { DATETIME($max) } یا اس سے پہلے کی تاریخ ہونی چاہیے۔
error-after = { builtin-subject-oblique } میں { DATETIME($min) } کے بعد کی تاریخ ہونی چاہیے۔
error-before = { builtin-subject-oblique } میں { DATETIME($max) } سے پہلے کی تاریخ ہونی چاہیے۔
error-date-range = { builtin-subject-oblique } میں { DATETIME($min) } سے { DATETIME($max) } تک کی کوئی تاریخ ہونی چاہیے۔
error-past = { builtin-subject-oblique } میں ماضی کی تاریخ ہونی چاہیے۔
error-future = { builtin-subject-oblique } میں مستقبل کی تاریخ ہونی چاہیے۔
error-leap-year = { builtin-subject-oblique } میں درج سال لیپ کا سال ہونا چاہیے۔
error-after-field = { builtin-subject-oblique } کی تاریخ ”{ $other }“ کے خانے کی تاریخ کے بعد کی ہونی چاہیے۔
error-before-field = { builtin-subject-oblique } کی تاریخ ”{ $other }“ کے خانے کی تاریخ سے پہلے کی ہونی چاہیے۔

## Text

error-alpha = { builtin-subject-oblique } میں صرف حروف ہونے چاہئیں۔
error-alphanumeric = { builtin-subject-oblique } میں صرف حروف اور ہندسے ہونے چاہئیں۔
error-numeric = { builtin-subject-oblique } میں صرف ہندسے ہونے چاہئیں۔
error-ascii = { builtin-subject-oblique } میں صرف A سے Z تک کے بغیر اعراب والے حروف، ہندسے اور عام علامتیں ہونی چاہئیں۔
error-lowercase = { builtin-subject-oblique } کا متن چھوٹے حروف میں ہونا چاہیے۔
error-uppercase = { builtin-subject-oblique } کا متن بڑے حروف میں ہونا چاہیے۔
error-mixed-case = { builtin-subject-oblique } میں بڑے اور چھوٹے دونوں طرح کے حروف ہونے چاہئیں۔
error-control-characters = { builtin-subject-oblique } میں نظر نہ آنے والے حروف نہیں ہونے چاہئیں۔
error-contains = { builtin-subject-oblique } میں ”{ $text }“ شامل ہونا چاہیے۔
error-not-contains = { builtin-subject-oblique } میں ”{ $text }“ شامل نہیں ہونا چاہیے۔
error-starts-with = { builtin-subject-oblique } کا متن ”{ $text }“ سے شروع ہونا چاہیے۔
error-ends-with = { builtin-subject-oblique } کا متن ”{ $text }“ پر ختم ہونا چاہیے۔
error-pattern = { builtin-subject-oblique } کی قدر مطلوبہ فارمیٹ میں ہونی چاہیے۔

## Value

error-equal = { builtin-subject-oblique } کی قدر ”{ $expected }“ ہونی چاہیے۔
error-not-equal = { builtin-subject-oblique } کی قدر ”{ $forbidden }“ نہیں ہونی چاہیے۔
error-one-of = { builtin-subject-oblique } کی قدر { LIST($options, type: "or") } ہونی چاہیے۔
error-same-as =
    { $has_other ->
        [true] { builtin-subject-oblique } کی قدر وہی ہونی چاہیے جو ”{ $other }“ کے خانے میں ہے۔
       *[false] { builtin-subject-oblique } کی قدر وہی ہونی چاہیے جو متعلقہ خانے میں ہے۔
    }
error-taken = { builtin-subject-oblique } میں کچھ اور درج کریں، کیونکہ یہ قدر پہلے سے زیر استعمال ہے۔
error-invalid = { builtin-subject-oblique } میں درست قدر ہونی چاہیے۔
