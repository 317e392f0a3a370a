### Arabic (ar). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label follows the masculine noun الحقل, so nothing agrees with it. Every counted noun follows
### a preposition, so the dual is genitive; one and two drop the numeral.

## Shared words

builtin-this-field = هذا الحقل
builtin-subject =
    { $has_label ->
        [true] الحقل «{ $field }»
       *[false] هذا الحقل
    }

## Around the messages

builtin-problem-title = بعض المعلومات غير صالحة
builtin-summary-heading =
    { $count ->
        [zero] لا توجد أخطاء يجب تصحيحها
        [one] يوجد خطأ واحد يجب تصحيحه
        [two] يوجد خطآن يجب تصحيحهما
        [few] توجد { $count } أخطاء يجب تصحيحها
        [many] يوجد { $count } خطأً يجب تصحيحها
       *[other] يوجد { $count } خطأ يجب تصحيحها
    }
builtin-submit = إرسال

## Presence

error-required = يجب ملء { builtin-subject }.
error-required-true = يجب وضع علامة في { builtin-subject }.
error-empty = يجب ترك { builtin-subject } فارغًا.
error-read-only = لا يمكن تغيير { builtin-subject }.
error-unknown-field = يجب حذف { builtin-subject } لأنه غير متوقع هنا.

## Type

error-type =
    { $expected ->
        [string] يجب أن تكون قيمة { builtin-subject } نصًا.
        [number] يجب أن تكون قيمة { builtin-subject } عددًا.
        [integer] يجب أن تكون قيمة { builtin-subject } عددًا صحيحًا.
        [boolean] يجب أن تكون قيمة { builtin-subject } إما «صواب» أو «خطأ».
        [array] يجب أن تكون قيمة { builtin-subject } قائمة.
        [object] يجب أن تكون قيمة { builtin-subject } مجموعة من الحقول.
        [null] يجب ألا يحتوي { builtin-subject } على أي قيمة.
       *[other] يجب أن تكون قيمة { builtin-subject } من نوع آخر.
    }
error-integer = يجب أن تكون قيمة { builtin-subject } عددًا صحيحًا.
error-number = يجب أن تكون قيمة { builtin-subject } عددًا.
error-date = يجب أن يحتوي { builtin-subject } على تاريخ صالح.
error-datetime = يجب أن يحتوي { builtin-subject } على تاريخ ووقت صالحين.

## Format

error-email = يجب أن يحتوي { builtin-subject } على عنوان بريد إلكتروني صالح.
error-url = يجب أن يحتوي { builtin-subject } على عنوان ويب صالح.
error-phone = يجب أن يحتوي { builtin-subject } على رقم هاتف صالح.
error-ip = يجب أن يحتوي { builtin-subject } على عنوان IP صالح.
error-uuid = يجب أن يحتوي { builtin-subject } على معرّف UUID صالح.
error-credit-card = يجب أن يحتوي { builtin-subject } على رقم بطاقة صالح.
error-country-code = يجب أن يحتوي { builtin-subject } على رمز بلد صالح.
error-hex = يجب ألا يحتوي { builtin-subject } إلا على الأرقام من 0 إلى 9 والأحرف من A إلى F.
error-base64 = يجب أن يحتوي { builtin-subject } على نص صالح بترميز Base64.

## Length

error-minlength =
    يجب ألا يقل طول { builtin-subject } عن { $required_length ->
        [zero] { $required_length } حرف
        [one] حرف واحد
        [two] حرفين
        [few] { $required_length } أحرف
        [many] { $required_length } حرفًا
       *[other] { $required_length } حرف
    }.
error-maxlength =
    يجب ألا يزيد طول { builtin-subject } على { $required_length ->
        [zero] { $required_length } حرف
        [one] حرف واحد
        [two] حرفين
        [few] { $required_length } أحرف
        [many] { $required_length } حرفًا
       *[other] { $required_length } حرف
    }.
error-length =
    يجب أن يحتوي { builtin-subject } على { $required_length ->
        [zero] { $required_length } حرف
        [one] حرف واحد
        [two] حرفين
        [few] { $required_length } أحرف
        [many] { $required_length } حرفًا
       *[other] { $required_length } حرف
    } بالضبط.
# One and two are nouns at both ends of the range, so that the digit 1 is not paired with حرفين.
error-length-range =
    يجب أن يكون طول { builtin-subject } من { $min ->
        [zero] { $min }
        [one] حرف واحد
        [two] حرفين
        [few] { $min }
        [many] { $min }
       *[other] { $min }
    } إلى { $max ->
        [zero] { $max } حرف
        [one] حرف واحد
        [two] حرفين
        [few] { $max } أحرف
        [many] { $max } حرفًا
       *[other] { $max } حرف
    }.
error-min-items =
    يجب أن يحتوي { builtin-subject } على { $min ->
        [zero] { $min } عنصر
        [one] عنصر واحد
        [two] عنصرين
        [few] { $min } عناصر
        [many] { $min } عنصرًا
       *[other] { $min } عنصر
    } على الأقل.
error-max-items =
    يجب ألا يحتوي { builtin-subject } على أكثر من { $max ->
        [zero] { $max } عنصر
        [one] عنصر واحد
        [two] عنصرين
        [few] { $max } عناصر
        [many] { $max } عنصرًا
       *[other] { $max } عنصر
    }.
error-unique-items = يجب ألا يحتوي { builtin-subject } على العنصر نفسه أكثر من مرة.

## Number

error-min = يجب ألا تقل قيمة { builtin-subject } عن { $min }.
error-max = يجب ألا تزيد قيمة { builtin-subject } على { $max }.
error-greater-than = يجب أن تكون قيمة { builtin-subject } أكبر من { $min }.
error-less-than = يجب أن تكون قيمة { builtin-subject } أصغر من { $max }.
error-range = يجب أن تتراوح قيمة { builtin-subject } بين { $min } و{ $max }.
error-multiple-of = يجب أن تكون قيمة { builtin-subject } من مضاعفات العدد { $step }.
error-digits =
    { $fraction ->
        [0] يجب أن تكون قيمة { builtin-subject } عددًا صحيحًا لا يزيد طوله على { $integer ->
            [zero] { $integer } رقم
            [one] رقم واحد
            [two] رقمين
            [few] { $integer } أرقام
            [many] { $integer } رقمًا
           *[other] { $integer } رقم
        }.
       *[other] يجب ألا يحتوي { builtin-subject } على أكثر من { $integer ->
            [zero] { $integer } رقم
            [one] رقم واحد
            [two] رقمين
            [few] { $integer } أرقام
            [many] { $integer } رقمًا
           *[other] { $integer } رقم
        } قبل الفاصلة العشرية، ولا على أكثر من { $fraction ->
            [zero] { $fraction } رقم
            [one] رقم واحد
            [two] رقمين
            [few] { $fraction } أرقام
            [many] { $fraction } رقمًا
           *[other] { $fraction } رقم
        } بعدها.
    }

## Date

error-min-date = يجب أن يكون التاريخ في { builtin-subject } يوم { DATETIME($min) } أو بعده.
error-max-date = يجب أن يكون التاريخ في { builtin-subject } يوم { DATETIME($max) } أو قبله.
error-after = يجب أن يكون التاريخ في { builtin-subject } بعد { DATETIME($min) }.
error-before = يجب أن يكون التاريخ في { builtin-subject } قبل { DATETIME($max) }.
error-date-range = يجب أن يكون التاريخ في { builtin-subject } ضمن الفترة من { DATETIME($min) } إلى { DATETIME($max) }.
error-past = يجب أن يكون التاريخ في { builtin-subject } في الماضي.
error-future = يجب أن يكون التاريخ في { builtin-subject } في المستقبل.
error-leap-year = يجب أن تقع قيمة { builtin-subject } في سنة كبيسة.
error-after-field = يجب أن يكون التاريخ في { builtin-subject } بعد التاريخ في الحقل «{ $other }».
error-before-field = يجب أن يكون التاريخ في { builtin-subject } قبل التاريخ في الحقل «{ $other }».

## Text

error-alpha = يجب أن يحتوي { builtin-subject } على أحرف فقط.
error-alphanumeric = يجب أن يحتوي { builtin-subject } على أحرف وأرقام فقط.
error-numeric = يجب أن يحتوي { builtin-subject } على أرقام فقط.
error-ascii = يجب ألا يحتوي { builtin-subject } إلا على الأرقام والرموز الشائعة والأحرف اللاتينية من A إلى Z دون علامات إضافية.
error-lowercase = يجب كتابة قيمة { builtin-subject } بأحرف صغيرة.
error-uppercase = يجب كتابة قيمة { builtin-subject } بأحرف كبيرة.
error-mixed-case = يجب أن يحتوي { builtin-subject } على أحرف كبيرة وصغيرة معًا.
error-control-characters = يجب ألا يحتوي { builtin-subject } على أحرف غير مرئية.
error-contains = يجب أن يحتوي { builtin-subject } على «{ $text }».
error-not-contains = يجب ألا يحتوي { builtin-subject } على «{ $text }».
error-starts-with = يجب أن تبدأ قيمة { builtin-subject } بـ«{ $text }».
error-ends-with = يجب أن تنتهي قيمة { builtin-subject } بـ«{ $text }».
error-pattern = يجب أن تكون قيمة { builtin-subject } بالتنسيق المطلوب.

## Value

error-equal = يجب أن تكون قيمة { builtin-subject } هي «{ $expected }».
error-not-equal = يجب ألا تكون قيمة { builtin-subject } هي «{ $forbidden }».
error-one-of = يجب أن تكون قيمة { builtin-subject } هي { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] يجب أن يتطابق { builtin-subject } مع الحقل «{ $other }».
       *[false] يجب أن يتطابق { builtin-subject } مع الحقل المرتبط به.
    }
error-taken = يجب إدخال قيمة أخرى في { builtin-subject } لأن هذه القيمة مستخدمة بالفعل.
error-invalid = يجب أن يحتوي { builtin-subject } على قيمة صالحة.
