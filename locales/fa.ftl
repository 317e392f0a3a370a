### Persian (fa). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label follows فیلد, so it takes no written ezafe. A noun stays singular after a numeral,
### so counts need no select.

## Shared words

builtin-this-field = این فیلد
builtin-subject =
    { $has_label ->
        [true] فیلد «{ $field }»
       *[false] این فیلد
    }

## Around the messages

builtin-problem-title = برخی از اطلاعات معتبر نیست
builtin-summary-heading = { $count } مشکل باید برطرف شود
builtin-submit = ارسال

## Presence

error-required = { builtin-subject } باید پر شود.
error-required-true = { builtin-subject } باید علامت زده شود.
error-empty = { builtin-subject } باید خالی بماند.
error-read-only = { builtin-subject } قابل تغییر نیست.
error-unknown-field = { builtin-subject } را حذف کنید، چون در اینجا مورد انتظار نیست.

## Type

error-type =
    { $expected ->
        [string] مقدار { builtin-subject } باید متن باشد.
        [number] مقدار { builtin-subject } باید عدد باشد.
        [integer] مقدار { builtin-subject } باید عدد صحیح باشد.
        [boolean] مقدار { builtin-subject } باید «درست» یا «نادرست» باشد.
        [array] مقدار { builtin-subject } باید یک فهرست باشد.
        [object] مقدار { builtin-subject } باید گروهی از فیلدها باشد.
        [null] { builtin-subject } نباید مقداری داشته باشد.
       *[other] مقدار { builtin-subject } باید از نوع دیگری باشد.
    }
error-integer = مقدار { builtin-subject } باید عدد صحیح باشد.
error-number = مقدار { builtin-subject } باید عدد باشد.
error-date = { builtin-subject } باید حاوی یک تاریخ معتبر باشد.
error-datetime = { builtin-subject } باید حاوی تاریخ و ساعت معتبر باشد.

## Format

error-email = { builtin-subject } باید حاوی یک نشانی ایمیل معتبر باشد.
error-url = { builtin-subject } باید حاوی یک نشانی وب معتبر باشد.
error-phone = { builtin-subject } باید حاوی یک شماره تلفن معتبر باشد.
error-ip = { builtin-subject } باید حاوی یک نشانی IP معتبر باشد.
error-uuid = { builtin-subject } باید حاوی یک UUID معتبر باشد.
error-credit-card = { builtin-subject } باید حاوی یک شماره کارت معتبر باشد.
error-country-code = { builtin-subject } باید حاوی یک کد کشور معتبر باشد.
error-hex = { builtin-subject } باید فقط شامل ارقام 0 تا 9 و حروف A تا F باشد.
error-base64 = { builtin-subject } باید حاوی متن معتبر در قالب Base64 باشد.

## Length

error-minlength = { builtin-subject } باید حداقل { $required_length } نویسه داشته باشد.
error-maxlength = { builtin-subject } باید حداکثر { $required_length } نویسه داشته باشد.
error-length = { builtin-subject } باید دقیقاً { $required_length } نویسه داشته باشد.
error-length-range = { builtin-subject } باید { $min } تا { $max } نویسه داشته باشد.
error-min-items = { builtin-subject } باید حداقل { $min } مورد داشته باشد.
error-max-items = { builtin-subject } باید حداکثر { $max } مورد داشته باشد.
error-unique-items = { builtin-subject } نباید مورد تکراری داشته باشد.

## Number

error-min = مقدار { builtin-subject } باید حداقل { $min } باشد.
error-max = مقدار { builtin-subject } باید حداکثر { $max } باشد.
error-greater-than = مقدار { builtin-subject } باید بزرگ‌تر از { $min } باشد.
error-less-than = مقدار { builtin-subject } باید کوچک‌تر از { $max } باشد.
error-range = مقدار { builtin-subject } باید بین { $min } و { $max } باشد.
error-multiple-of = مقدار { builtin-subject } باید مضربی از { $step } باشد.
error-digits =
    { $fraction ->
        [0] مقدار { builtin-subject } باید عددی صحیح با حداکثر { $integer } رقم باشد.
       *[other] مقدار { builtin-subject } باید حداکثر { $integer } رقم قبل از ممیز و { $fraction } رقم بعد از آن داشته باشد.
    }

## Date

error-min-date = تاریخ در { builtin-subject } باید { DATETIME($min) } یا بعد از آن باشد.
error-max-date = تاریخ در { builtin-subject } باید { DATETIME($max) } یا قبل از آن باشد.
error-after = تاریخ در { builtin-subject } باید بعد از { DATETIME($min) } باشد.
error-before = تاریخ در { builtin-subject } باید قبل از { DATETIME($max) } باشد.
error-date-range = تاریخ در { builtin-subject } باید از { DATETIME($min) } تا { DATETIME($max) } باشد.
error-past = { builtin-subject } باید حاوی تاریخی در گذشته باشد.
error-future = { builtin-subject } باید حاوی تاریخی در آینده باشد.
# Names the Gregorian calendar: alone, the term suggests a Solar Hijri leap year.
error-leap-year = مقدار { builtin-subject } باید در یک سال کبیسهٔ میلادی باشد.
error-after-field = تاریخ در { builtin-subject } باید بعد از تاریخ فیلد «{ $other }» باشد.
error-before-field = تاریخ در { builtin-subject } باید قبل از تاریخ فیلد «{ $other }» باشد.

## Text

error-alpha = { builtin-subject } باید فقط شامل حروف باشد.
error-alphanumeric = { builtin-subject } باید فقط شامل حروف و ارقام باشد.
error-numeric = { builtin-subject } باید فقط شامل ارقام باشد.
error-ascii = { builtin-subject } باید فقط شامل حروف سادهٔ لاتین از A تا Z، ارقام لاتین و نمادهای رایج باشد.
error-lowercase = { builtin-subject } باید با حروف کوچک نوشته شود.
error-uppercase = { builtin-subject } باید با حروف بزرگ نوشته شود.
error-mixed-case = { builtin-subject } باید هم حروف بزرگ و هم حروف کوچک داشته باشد.
error-control-characters = { builtin-subject } نباید شامل نویسه‌های نامرئی باشد.
error-contains = { builtin-subject } باید شامل «{ $text }» باشد.
error-not-contains = { builtin-subject } نباید شامل «{ $text }» باشد.
error-starts-with = مقدار { builtin-subject } باید با «{ $text }» شروع شود.
error-ends-with = مقدار { builtin-subject } باید به «{ $text }» ختم شود.
error-pattern = مقدار { builtin-subject } باید در قالب مورد انتظار باشد.

## Value

error-equal = مقدار { builtin-subject } باید «{ $expected }» باشد.
error-not-equal = مقدار { builtin-subject } نباید «{ $forbidden }» باشد.
error-one-of = مقدار { builtin-subject } باید { LIST($options, type: "or") } باشد.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } باید با فیلد «{ $other }» مطابقت داشته باشد.
       *[false] { builtin-subject } باید با فیلد مرتبط مطابقت داشته باشد.
    }
error-taken = در { builtin-subject } مقدار دیگری وارد کنید، چون این مقدار قبلاً استفاده شده است.
error-invalid = { builtin-subject } باید مقدار معتبری داشته باشد.
