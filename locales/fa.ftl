### Persian (fa). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The quoted label takes no ezafe, and a noun stays singular after a numeral, so counts need no select.
### The leap year is named as Gregorian: alone, the term suggests a Solar Hijri one.

## Shared words

builtin-this-field = این فیلد
builtin-subject =
    { $is_question ->
        [true] پاسخ «{ $field }»
       *[false] { $has_label ->
            [true] «{ $field }»
           *[false] این فیلد
        }
    }
builtin-object =
    { $has_label ->
        [true] «{ $field }»
       *[false] این فیلد
    }
builtin-for-field =
    { $has_label ->
        [true] برای «{ $field }»{" "}
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] فایل «{ $field }»
       *[false] فایل
    }
builtin-other =
    { $has_other ->
        [true] «{ $other }»
       *[false] فیلد دیگر
    }
builtin-in =
    { $has_label ->
        [true] در «{ $field }»{" "}
       *[false] {""}
    }
builtin-image =
    { $has_label ->
        [true] تصویر انتخابی برای «{ $field }»
       *[false] تصویر
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = بله
builtin-false = خیر
builtin-item = مورد { $position } از { $list }
builtin-position = مورد { $position }
builtin-place = { $outer }، { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } بایت
        [kilobyte] { $size } کیلوبایت
       *[megabyte] { $size } مگابایت
        [gigabyte] { $size } گیگابایت
        [terabyte] { $size } ترابایت
    }

## Around the messages

builtin-problem-title = برخی از اطلاعات معتبر نیست
builtin-status-title =
    { $status ->
        [400] درخواست قابل خواندن نبود
        [401] باید وارد حساب خود شوید
        [403] اجازهٔ دسترسی ندارید
        [404] پیدا نشد
        [409] با داده‌های موجود تداخل دارد
        [410] دیگر در دسترس نیست
        [413] حجم درخواست بیش از حد است
        [415] این قالب پشتیبانی نمی‌شود
        [429] تعداد درخواست‌ها بیش از حد است
        [500] مشکلی در سامانه پیش آمد
       *[other] درخواست انجام نشد
    }
builtin-summary-heading = { $count } مشکل باید برطرف شود
builtin-submit = ارسال

## Presence

error-required =
    { $is_question ->
        [true] به پرسش «{ $field }» پاسخ دهید.
       *[false] { $has_label ->
            [true] «{ $field }» را وارد کنید.
           *[false] این فیلد را پر کنید.
        }
    }
error-required-true =
    { $has_label ->
        [true] برای ادامه، «{ $field }» را علامت بزنید.
       *[false] برای ادامه، این گزینه را علامت بزنید.
    }
error-required-choice = { builtin-for-field }یک گزینه انتخاب کنید.
error-required-with = علاوه بر { builtin-other }، { builtin-object } را هم پر کنید.
error-required-any = { LIST($fields, type: "or") } را وارد کنید.
error-only-one = از میان { LIST($fields) } فقط یکی را وارد کنید.
error-empty = { builtin-subject } باید خالی بماند.
error-read-only = { builtin-subject } قابل تغییر نیست.
error-unknown-field = { builtin-object } را حذف کنید، چون اینجا به آن نیازی نیست.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } باید متن باشد.
        [number] { builtin-subject } باید عدد باشد.
        [integer] { builtin-subject } باید عدد صحیح باشد.
        [boolean] { builtin-subject } باید «درست» یا «نادرست» باشد.
        [array] { builtin-subject } باید یک فهرست باشد.
        [object] { builtin-subject } باید گروهی از فیلدها باشد.
        [null] { builtin-subject } نباید مقداری داشته باشد.
       *[other] { builtin-subject } باید از نوع دیگری باشد.
    }
error-integer = { builtin-subject } باید عدد صحیح باشد.
error-number = { builtin-subject } باید عدد باشد.
error-date = { builtin-in }تاریخ معتبری وارد کنید.
error-datetime = { builtin-in }تاریخ و ساعت معتبری وارد کنید.
error-time = { builtin-in }ساعت و دقیقه را درست وارد کنید.

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } باید به شکل name@example.com باشد.
       *[false] یک نشانی ایمیل مانند name@example.com وارد کنید.
    }
error-url = { builtin-in }یک نشانی وب مانند https://example.com وارد کنید.
error-phone = { builtin-in }شماره تلفن معتبری وارد کنید.
error-ip = { builtin-in }نشانی IP معتبری وارد کنید.
error-uuid = { builtin-subject } باید یک UUID معتبر باشد.
error-credit-card = { builtin-in }شماره کارت معتبری وارد کنید.
error-country-code = { builtin-in }کد کشور معتبری وارد کنید.
error-hex = { builtin-subject } باید فقط شامل ارقام 0 تا 9 و حروف A تا F باشد.
error-base64 = { builtin-subject } باید متن معتبر در قالب Base64 باشد.
error-iban = { builtin-in }شماره شبای معتبری وارد کنید.
error-postal-code = { builtin-in }کد پستی معتبری وارد کنید.
error-hostname = { builtin-in }یک نام دامنه مانند example.com وارد کنید.
error-slug = { builtin-subject } باید فقط شامل حروف کوچک a تا z، اعداد انگلیسی و خط تیره باشد.

## Files

error-required-file = { builtin-for-field }یک فایل انتخاب کنید.
error-upload-failed = { builtin-file } بارگذاری نشد. دوباره تلاش کنید.
error-empty-file = { builtin-file } خالی است. فایل دیگری انتخاب کنید.
error-file-type = { builtin-file } باید در قالب { LIST($types, type: "or") } باشد.
error-min-file-size = حجم { builtin-file } باید حداقل { builtin-file-size } باشد.
error-max-file-size = حجم { builtin-file } نباید بیشتر از { builtin-file-size } باشد.
error-max-files = { builtin-for-field }حداکثر { $max } فایل انتخاب کنید.
error-min-image-size = { builtin-image } باید حداقل { $width } در { $height } پیکسل باشد.
error-max-image-size = { builtin-image } نباید بزرگ‌تر از { $width } در { $height } پیکسل باشد.

## Length

error-minlength = { builtin-subject } باید حداقل { $required_length } کاراکتر باشد.
error-maxlength = { builtin-subject } نباید بیشتر از { $required_length } کاراکتر باشد.
error-length = { builtin-subject } باید دقیقاً { $required_length } کاراکتر باشد.
error-length-range = { builtin-subject } باید بین { $min } تا { $max } کاراکتر باشد.
error-min-words = { builtin-subject } باید حداقل { $min } کلمه باشد.
error-max-words = { builtin-subject } نباید بیشتر از { $max } کلمه باشد.
error-min-items = { builtin-subject } باید حداقل { $min } مورد داشته باشد.
error-max-items = { builtin-subject } نباید بیشتر از { $max } مورد داشته باشد.
error-unique-items = { builtin-subject } نباید مورد تکراری داشته باشد.
error-min-choices = { builtin-for-field }حداقل { $min } گزینه انتخاب کنید.
error-max-choices = { builtin-for-field }حداکثر { $max } گزینه انتخاب کنید.

## Number

error-min = { builtin-subject } باید حداقل { $min } باشد.
error-max = { builtin-subject } نباید بیشتر از { $max } باشد.
error-greater-than = { builtin-subject } باید بیشتر از { $min } باشد.
error-less-than = { builtin-subject } باید کمتر از { $max } باشد.
error-range = { builtin-subject } باید بین { $min } و { $max } باشد.
error-multiple-of = { builtin-subject } باید مضربی از { $step } باشد.
error-digits =
    { $fraction ->
        [0] { builtin-subject } باید عددی صحیح با حداکثر { $integer } رقم باشد.
       *[other] { builtin-subject } باید حداکثر { $integer } رقم قبل از ممیز و { $fraction } رقم بعد از آن داشته باشد.
    }
error-greater-than-field = { builtin-subject } باید بیشتر از { builtin-other } باشد.
error-less-than-field = { builtin-subject } باید کمتر از { builtin-other } باشد.

## Date and time

error-min-date = { builtin-subject } نباید قبل از { DATETIME($min, timeStyle: "auto") } باشد.
error-max-date = { builtin-subject } نباید بعد از { DATETIME($max, timeStyle: "auto") } باشد.
error-after = { builtin-subject } باید بعد از { DATETIME($min, timeStyle: "auto") } باشد.
error-before = { builtin-subject } باید قبل از { DATETIME($max, timeStyle: "auto") } باشد.
error-date-range = { builtin-subject } باید در بازهٔ { DATETIME($min, timeStyle: "auto") } تا { DATETIME($max, timeStyle: "auto") } باشد.
error-min-time = { builtin-subject } نباید قبل از { DATETIME($min, timeStyle: "auto") } باشد.
error-max-time = { builtin-subject } نباید بعد از { DATETIME($max, timeStyle: "auto") } باشد.
error-past = { builtin-subject } باید در گذشته باشد.
error-future = { builtin-subject } باید در آینده باشد.
error-min-age = سن شما باید حداقل { $min } سال باشد.
error-leap-year = { builtin-subject } باید در سال کبیسهٔ میلادی باشد.
error-after-field = { builtin-subject } باید بعد از { builtin-other } باشد.
error-before-field = { builtin-subject } باید قبل از { builtin-other } باشد.

## Text

error-alpha = { builtin-subject } باید فقط شامل حروف باشد.
error-alphanumeric = { builtin-subject } باید فقط شامل حروف و اعداد باشد.
error-numeric = { builtin-subject } باید فقط شامل عدد باشد.
error-ascii = { builtin-subject } باید فقط شامل حروف انگلیسی (A تا Z)، اعداد انگلیسی و نمادهای رایج باشد.
error-lowercase = { builtin-subject } باید با حروف کوچک نوشته شود.
error-uppercase = { builtin-subject } باید با حروف بزرگ نوشته شود.
error-mixed-case = { builtin-subject } باید هم حروف بزرگ و هم حروف کوچک داشته باشد.
error-no-spaces = { builtin-subject } نباید فاصله داشته باشد.
error-control-characters = { builtin-subject } نباید شامل کاراکترهای نامرئی باشد.
error-contains = { builtin-subject } باید شامل «{ $text }» باشد.
error-not-contains = { builtin-subject } نباید شامل «{ $text }» باشد.
error-starts-with = { builtin-subject } باید با «{ $text }» شروع شود.
error-ends-with = { builtin-subject } باید به «{ $text }» ختم شود.
error-pattern =
    { $has_label ->
        [true] { builtin-subject } را در قالب درست وارد کنید.
       *[false] از قالب درست استفاده کنید.
    }

## Passwords

error-needs-lowercase = { builtin-subject } باید حداقل یک حرف کوچک داشته باشد.
error-needs-uppercase = { builtin-subject } باید حداقل یک حرف بزرگ داشته باشد.
error-needs-digit = { builtin-subject } باید حداقل یک رقم داشته باشد.
error-needs-symbol = { builtin-subject } باید حداقل یک نماد، مانند ! یا #، داشته باشد.
error-weak-password = حدس زدن این رمز عبور خیلی آسان است. رمزی طولانی‌تر یا غیرمعمول‌تر انتخاب کنید.
error-breached-password = این رمز عبور قبلاً لو رفته است. رمز دیگری انتخاب کنید.

## Value

error-equal = { builtin-subject } باید «{ $expected }» باشد.
error-not-equal = { builtin-subject } نباید «{ $forbidden }» باشد.
error-one-of = { builtin-subject } باید { LIST($options, type: "or") } باشد.
error-not-one-of = { builtin-subject } نباید { LIST($options, type: "or") } باشد.
error-choice = { builtin-for-field }یکی از گزینه‌های موجود را انتخاب کنید.
error-same-as = { builtin-subject } باید با { builtin-other } یکسان باشد.
error-different-from = { builtin-subject } باید با { builtin-other } متفاوت باشد.
error-taken =
    { $has_label ->
        [true] { builtin-subject } قبلاً ثبت شده است. مورد دیگری وارد کنید.
       *[false] این مورد قبلاً ثبت شده است. مورد دیگری وارد کنید.
    }
error-invalid =
    { $has_label ->
        [true] { builtin-subject } را بررسی کنید و دوباره تلاش کنید.
       *[false] اطلاعات واردشده را بررسی کنید و دوباره تلاش کنید.
    }

## The request

error-bad-request = درخواست قابل خواندن نبود. آن را بررسی کنید و دوباره تلاش کنید.
error-unsupported-media-type = قالب اطلاعات ارسالی پشتیبانی نمی‌شود.
error-too-large = حجم اطلاعات ارسالی بیش از حد است. آن را کم کنید و دوباره تلاش کنید.
error-unauthorized = برای ادامه، وارد حساب خود شوید.
error-wrong-credentials = اطلاعات ورود درست نیست. آن را بررسی کنید و دوباره تلاش کنید.
error-forbidden = اجازهٔ انجام این کار را ندارید.
error-not-found = آنچه دنبالش هستید پیدا نشد.
error-conflict = این مورد با اطلاعاتی که قبلاً ذخیره شده تداخل دارد. آن را بررسی کنید و دوباره تلاش کنید.
error-expired = این مورد منقضی شده و دیگر قابل استفاده نیست.
error-rate-limited =
    تعداد تلاش‌ها بیش از حد است. { $wait_unit ->
        [second] { $wait } ثانیهٔ دیگر
        [minute] { $wait } دقیقهٔ دیگر
        [hour] { $wait } ساعت دیگر
       *[other] بعداً
    } دوباره تلاش کنید.
error-server-error = مشکلی در سامانه پیش آمد. بعداً دوباره تلاش کنید.

## Labels

field-name = نام
field-first-name = نام
field-middle-name = نام میانی
field-last-name = نام خانوادگی
field-full-name = نام و نام خانوادگی
field-display-name = نام نمایشی
field-nickname = نام مستعار
field-username = نام کاربری
field-email = ایمیل
field-confirm-email = تکرار ایمیل
field-password = رمز عبور
field-current-password = رمز عبور فعلی
field-new-password = رمز عبور جدید
field-confirm-password = تکرار رمز عبور
field-phone = تلفن
field-mobile-phone = تلفن همراه
field-address = نشانی
field-address-line1 = خط اول نشانی
field-address-line2 = خط دوم نشانی
field-billing-address = نشانی صورت‌حساب
field-shipping-address = نشانی تحویل
field-street = خیابان
field-house-number = پلاک
field-apartment = واحد
field-city = شهر
field-region = استان
field-postal-code = کد پستی
field-country = کشور
field-company = شرکت
field-job-title = عنوان شغلی
field-website = وب‌سایت
field-url = نشانی وب
field-language = زبان
field-date-of-birth = تاریخ تولد
field-age = سن
field-start-date = تاریخ شروع
field-end-date = تاریخ پایان
field-date = تاریخ
field-time = ساعت
field-message = پیام
field-comment = نظر
field-notes = یادداشت‌ها
field-description = توضیحات
field-category = دسته‌بندی
field-tags = برچسب‌ها
field-quantity = تعداد
field-amount = مبلغ
field-price = قیمت
field-currency = واحد پول
field-card-number = شماره کارت
field-cardholder-name = نام دارندهٔ کارت
field-expiry-date = تاریخ انقضا
field-security-code = کد امنیتی
field-iban = شماره شبا
field-vat-number = شناسهٔ مالیات بر ارزش افزوده
field-coupon-code = کد تخفیف
field-verification-code = کد تأیید
field-api-key = کلید API
field-file = فایل
field-photo = عکس
