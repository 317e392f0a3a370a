### Arabic (ar). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label follows a preposition or a noun such as حقل or قيمة, or else يكون, which may stay masculine before it.
### Every counted noun is genitive; one and two are said by the noun's form, with no numeral.
### يجب and يُرجى avoid the reader's gender.

## Shared words

builtin-this-field = هذا الحقل
builtin-subject =
    { $has_label ->
        [true] حقل «{ $field }»
       *[false] هذا الحقل
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}في حقل «{ $field }»
       *[false] {""}
    }
builtin-other =
    { $has_other ->
        [true] «{ $other }»
       *[false] الحقل الآخر
    }
builtin-value =
    { $has_label ->
        [true] قيمة «{ $field }»
       *[false] القيمة
    }
builtin-text =
    { $has_label ->
        [true] «{ $field }»
       *[false] النص
    }
builtin-date =
    { $has_label ->
        [true] «{ $field }»
       *[false] التاريخ
    }
builtin-time =
    { $has_label ->
        [true] «{ $field }»
       *[false] الوقت
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = نعم
builtin-false = لا
builtin-item = العنصر { $position } من { $list }
builtin-position = العنصر { $position }
builtin-place = { $outer }، { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } بايت
        [kilobyte] { $size } كيلوبايت
       *[megabyte] { $size } ميغابايت
        [gigabyte] { $size } غيغابايت
        [terabyte] { $size } تيرابايت
    }

## Around the messages

builtin-problem-title = بعض المعلومات غير صحيحة
builtin-status-title =
    { $status ->
        [400] تعذّرت قراءة الطلب
        [401] يجب تسجيل الدخول
        [403] ليس لديك إذن بالوصول
        [404] غير موجود
        [409] يوجد تعارض مع البيانات الحالية
        [410] لم يعد متاحًا
        [413] حجم الطلب كبير جدًا
        [415] التنسيق غير مدعوم
        [429] الطلبات كثيرة جدًا
        [500] حدث خطأ في النظام
       *[other] تعذّر إكمال الطلب
    }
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

error-required =
    { $is_question ->
        [true] يُرجى الإجابة عن السؤال «{ $field }»
       *[false] { $has_label ->
            [true] يُرجى إدخال «{ $field }».
           *[false] يُرجى ملء هذا الحقل.
        }
    }
error-required-true =
    { $has_label ->
        [true] يُرجى تحديد «{ $field }» للمتابعة.
       *[false] يُرجى تحديد هذا المربع للمتابعة.
    }
error-required-choice = يُرجى تحديد أحد الخيارات{ builtin-for-field }.
error-required-with = يُرجى ملء { builtin-subject } أيضًا عند ملء { builtin-other }.
error-required-any = يُرجى إدخال { LIST($fields, type: "or") }.
error-only-one = يُرجى ملء حقل واحد فقط من بين { LIST($fields) }.
error-empty = يجب ترك { builtin-subject } فارغًا.
error-read-only = لا يمكن تغيير { builtin-subject }.
error-unknown-field = يُرجى حذف { builtin-subject }، فلا حاجة إليه هنا.

## Type

error-type =
    { $expected ->
        [string] يجب أن تكون { builtin-value } نصًا.
        [number] يجب أن تكون { builtin-value } عددًا.
        [integer] يجب أن تكون { builtin-value } عددًا صحيحًا.
        [boolean] يجب أن تكون { builtin-value } إما «صواب» أو «خطأ».
        [array] يجب أن تكون { builtin-value } قائمة.
        [object] يجب أن تكون { builtin-value } مجموعة من الحقول.
        [null] يجب ألا يحتوي { builtin-subject } على أي قيمة.
       *[other] يجب أن تكون { builtin-value } من نوع آخر.
    }
error-integer = يجب أن تكون { builtin-value } عددًا صحيحًا.
error-number = يجب أن تكون { builtin-value } عددًا.
error-date = يُرجى إدخال تاريخ صحيح{ builtin-for-field }.
error-datetime = يُرجى إدخال تاريخ ووقت صحيحين{ builtin-for-field }.
error-time = يُرجى إدخال وقت صحيح بالساعات والدقائق{ builtin-for-field }.

## Format

error-email =
    { $has_label ->
        [true] يُرجى إدخال «{ $field }» بالصيغة name@example.com.
       *[false] يُرجى إدخال بريد إلكتروني مثل name@example.com.
    }
error-url = يُرجى إدخال رابط{ builtin-for-field }، مثل https://example.com.
error-phone = يُرجى إدخال رقم هاتف صحيح{ builtin-for-field }.
error-ip = يُرجى إدخال عنوان IP صحيح{ builtin-for-field }.
error-uuid = يُرجى إدخال معرّف UUID صحيح{ builtin-for-field }.
error-credit-card = يُرجى إدخال رقم بطاقة صحيح{ builtin-for-field }.
error-country-code = يُرجى إدخال رمز بلد صحيح{ builtin-for-field }.
error-hex = يجب ألا يحتوي { builtin-subject } إلا على الأرقام من 0 إلى 9 والأحرف من A إلى F.
error-base64 = يُرجى إدخال نص صحيح بترميز Base64{ builtin-for-field }.
error-iban = يُرجى إدخال رقم آيبان صحيح{ builtin-for-field }.
error-postal-code = يُرجى إدخال رمز بريدي صحيح{ builtin-for-field }.
error-hostname = يُرجى إدخال اسم نطاق{ builtin-for-field }، مثل example.com.
error-slug = يجب ألا يحتوي { builtin-subject } إلا على الأحرف الصغيرة من a إلى z والأرقام والشرطات.

## Files

error-required-file = يُرجى اختيار ملف{ builtin-for-field }.
error-upload-failed = تعذّر رفع الملف{ builtin-for-field }. يُرجى إعادة المحاولة.
error-empty-file = الملف{ builtin-for-field } فارغ. يُرجى اختيار ملف آخر.
error-file-type = يجب أن يكون الملف{ builtin-for-field } بتنسيق { LIST($types, type: "or") }.
error-min-file-size = يجب ألا يقل حجم الملف{ builtin-for-field } عن { builtin-file-size }.
error-max-file-size = يجب ألا يزيد حجم الملف{ builtin-for-field } على { builtin-file-size }.
error-max-files =
    لا يمكن اختيار أكثر من { $max ->
        [zero] { $max } ملف
        [one] ملف واحد
        [two] ملفين
        [few] { $max } ملفات
        [many] { $max } ملفًا
       *[other] { $max } ملف
    }{ builtin-for-field }.
error-min-image-size = يجب ألا يقل عرض الصورة{ builtin-for-field } عن { $width } بكسل، ولا ارتفاعها عن { $height } بكسل.
error-max-image-size = يجب ألا يزيد عرض الصورة{ builtin-for-field } على { $width } بكسل، ولا ارتفاعها على { $height } بكسل.

## Length

error-minlength =
    يجب ألا يقل طول { builtin-text } عن { $required_length ->
        [zero] { $required_length } حرف
        [one] حرف واحد
        [two] حرفين
        [few] { $required_length } أحرف
        [many] { $required_length } حرفًا
       *[other] { $required_length } حرف
    }.
error-maxlength =
    يجب ألا يزيد طول { builtin-text } على { $required_length ->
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
error-length-range =
    يجب أن يكون طول { builtin-text } من { $min ->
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
error-min-words =
    يجب أن يحتوي { builtin-subject } على { $min ->
        [zero] { $min } كلمة
        [one] كلمة واحدة
        [two] كلمتين
        [few] { $min } كلمات
        [many] { $min } كلمة
       *[other] { $min } كلمة
    } على الأقل.
error-max-words =
    يجب ألا يحتوي { builtin-subject } على أكثر من { $max ->
        [zero] { $max } كلمة
        [one] كلمة واحدة
        [two] كلمتين
        [few] { $max } كلمات
        [many] { $max } كلمة
       *[other] { $max } كلمة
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
error-unique-items = لا يمكن تكرار العنصر نفسه{ builtin-for-field }.
error-min-choices =
    يُرجى تحديد { $min ->
        [zero] { $min } خيار
        [one] خيار واحد
        [two] خيارين
        [few] { $min } خيارات
        [many] { $min } خيارًا
       *[other] { $min } خيار
    } على الأقل{ builtin-for-field }.
error-max-choices =
    لا يمكن تحديد أكثر من { $max ->
        [zero] { $max } خيار
        [one] خيار واحد
        [two] خيارين
        [few] { $max } خيارات
        [many] { $max } خيارًا
       *[other] { $max } خيار
    }{ builtin-for-field }.

## Number

error-min = يجب ألا تقل { builtin-value } عن { $min }.
error-max = يجب ألا تزيد { builtin-value } على { $max }.
error-greater-than = يجب أن تكون { builtin-value } أكبر من { $min }.
error-less-than = يجب أن تكون { builtin-value } أقل من { $max }.
error-range = يجب أن تتراوح { builtin-value } بين { $min } و{ $max }.
error-multiple-of = يجب أن تكون { builtin-value } من مضاعفات { $step }.
error-digits =
    { $fraction ->
        [0] يجب أن تكون { builtin-value } عددًا صحيحًا لا يزيد طوله على { $integer ->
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
error-greater-than-field = يجب أن تكون { builtin-value } أكبر من { builtin-other }.
error-less-than-field = يجب أن تكون { builtin-value } أقل من { builtin-other }.

## Date and time

error-min-date = يجب ألا يكون { builtin-date } قبل { DATETIME($min, timeStyle: "auto") }.
error-max-date = يجب ألا يكون { builtin-date } بعد { DATETIME($max, timeStyle: "auto") }.
error-after = يجب أن يكون { builtin-date } بعد { DATETIME($min, timeStyle: "auto") }.
error-before = يجب أن يكون { builtin-date } قبل { DATETIME($max, timeStyle: "auto") }.
error-date-range = يجب أن يكون { builtin-date } ضمن الفترة من { DATETIME($min, timeStyle: "auto") } إلى { DATETIME($max, timeStyle: "auto") }.
error-min-time = يجب ألا يكون { builtin-time } قبل { DATETIME($min, timeStyle: "auto") }.
error-max-time = يجب ألا يكون { builtin-time } بعد { DATETIME($max, timeStyle: "auto") }.
error-past = يجب أن يكون { builtin-date } في الماضي.
error-future = يجب أن يكون { builtin-date } في المستقبل.
error-min-age =
    يجب ألا يقل عمرك عن { $min ->
        [zero] { $min } سنة
        [one] سنة واحدة
        [two] سنتين
        [few] { $min } سنوات
        [many] { $min } سنة
       *[other] { $min } سنة
    }.
error-leap-year = يجب أن يكون { builtin-date } في سنة كبيسة.
error-after-field = يجب أن يكون { builtin-date } بعد { builtin-other }.
error-before-field = يجب أن يكون { builtin-date } قبل { builtin-other }.

## Text

error-alpha = يجب أن يحتوي { builtin-subject } على أحرف فقط.
error-alphanumeric = يجب أن يحتوي { builtin-subject } على أحرف وأرقام فقط.
error-numeric = يجب أن يحتوي { builtin-subject } على أرقام فقط.
error-ascii = يجب ألا يحتوي { builtin-subject } إلا على الأحرف الإنجليزية من A إلى Z والأرقام والرموز الشائعة.
error-lowercase = يُرجى الكتابة بأحرف صغيرة{ builtin-for-field }.
error-uppercase = يُرجى الكتابة بأحرف كبيرة{ builtin-for-field }.
error-mixed-case = يجب أن يحتوي { builtin-subject } على أحرف كبيرة وصغيرة معًا.
error-no-spaces = يجب ألا يحتوي { builtin-subject } على مسافات.
error-control-characters = يجب ألا يحتوي { builtin-subject } على أحرف غير مرئية.
error-contains = يجب أن يحتوي { builtin-subject } على «{ $text }».
error-not-contains = يجب ألا يحتوي { builtin-subject } على «{ $text }».
error-starts-with = يجب أن يبدأ { builtin-text } بـ«{ $text }».
error-ends-with = يجب أن ينتهي { builtin-text } بـ«{ $text }».
error-pattern =
    { $has_label ->
        [true] يُرجى إدخال «{ $field }» بالصيغة الصحيحة.
       *[false] يُرجى استخدام الصيغة الصحيحة.
    }

## Passwords

error-needs-lowercase = يجب أن يحتوي { builtin-subject } على حرف صغير.
error-needs-uppercase = يجب أن يحتوي { builtin-subject } على حرف كبير.
error-needs-digit = يجب أن يحتوي { builtin-subject } على رقم.
error-needs-symbol = يجب أن يحتوي { builtin-subject } على رمز، مثل ! أو #.
error-weak-password = كلمة المرور هذه سهلة التخمين. يُرجى اختيار كلمة مرور أطول أو أقل شيوعًا.
error-breached-password = ظهرت كلمة المرور هذه في تسريب للبيانات. يُرجى اختيار غيرها.

## Value

error-equal = يُرجى إدخال «{ $expected }»{ builtin-for-field }.
error-not-equal = لا يمكن إدخال «{ $forbidden }»{ builtin-for-field }.
error-one-of = يُرجى اختيار { LIST($options, type: "or") }{ builtin-for-field }.
error-not-one-of = لا يمكن إدخال { LIST($options, type: "or") }{ builtin-for-field }.
error-choice = يُرجى تحديد أحد الخيارات المتاحة{ builtin-for-field }.
error-same-as = يجب أن يتطابق { builtin-subject } مع { builtin-other }.
error-different-from = يجب أن يختلف { builtin-subject } عن { builtin-other }.
error-taken = ما أدخلته{ builtin-for-field } مستخدم من قبل. يُرجى إدخال غيره.
error-invalid =
    { $has_label ->
        [true] يُرجى مراجعة «{ $field }» وإعادة المحاولة.
       *[false] يُرجى مراجعة البيانات المُدخلة وإعادة المحاولة.
    }

## The request

error-bad-request = تعذّرت قراءة الطلب. يُرجى مراجعته وإعادة المحاولة.
error-unsupported-media-type = أُرسلت البيانات بتنسيق غير مدعوم.
error-too-large = حجم البيانات المُرسلة كبير جدًا. يُرجى تقليله وإعادة المحاولة.
error-unauthorized = يُرجى تسجيل الدخول للمتابعة.
error-wrong-credentials = بيانات تسجيل الدخول غير صحيحة. يُرجى مراجعتها وإعادة المحاولة.
error-forbidden = ليس لديك إذن بتنفيذ هذا الإجراء.
error-not-found = لم نعثر على المحتوى المطلوب.
error-conflict = تتعارض هذه البيانات مع معلومات محفوظة من قبل. يُرجى مراجعتها وإعادة المحاولة.
error-expired = لم يعد هذا متاحًا لانتهاء صلاحيته.
error-rate-limited =
    تم تجاوز عدد المحاولات المسموح به. يُرجى إعادة المحاولة { $wait_unit ->
        [second] بعد { $wait ->
            [zero] { $wait } ثانية
            [one] ثانية واحدة
            [two] ثانيتين
            [few] { $wait } ثوانٍ
            [many] { $wait } ثانية
           *[other] { $wait } ثانية
        }
        [minute] بعد { $wait ->
            [zero] { $wait } دقيقة
            [one] دقيقة واحدة
            [two] دقيقتين
            [few] { $wait } دقائق
            [many] { $wait } دقيقة
           *[other] { $wait } دقيقة
        }
        [hour] بعد { $wait ->
            [zero] { $wait } ساعة
            [one] ساعة واحدة
            [two] ساعتين
            [few] { $wait } ساعات
            [many] { $wait } ساعة
           *[other] { $wait } ساعة
        }
       *[other] لاحقًا
    }.
error-server-error = حدث خطأ في النظام. يُرجى إعادة المحاولة لاحقًا.

## Labels

field-name = الاسم
field-first-name = الاسم الأول
field-middle-name = الاسم الأوسط
field-last-name = اسم العائلة
field-full-name = الاسم الكامل
field-display-name = الاسم المعروض
field-nickname = الاسم المستعار
field-username = اسم المستخدم
field-email = البريد الإلكتروني
field-confirm-email = تأكيد البريد الإلكتروني
field-password = كلمة المرور
field-current-password = كلمة المرور الحالية
field-new-password = كلمة المرور الجديدة
field-confirm-password = تأكيد كلمة المرور
field-phone = رقم الهاتف
field-mobile-phone = رقم الهاتف المحمول
field-address = العنوان
field-address-line1 = سطر العنوان الأول
field-address-line2 = سطر العنوان الثاني
field-billing-address = عنوان الفوترة
field-shipping-address = عنوان الشحن
field-street = الشارع
field-house-number = رقم المبنى
field-apartment = الشقة
field-city = المدينة
field-region = المنطقة
field-postal-code = الرمز البريدي
field-country = البلد
field-company = الشركة
field-job-title = المسمى الوظيفي
field-website = الموقع الإلكتروني
field-url = الرابط
field-language = اللغة
field-date-of-birth = تاريخ الميلاد
field-age = العمر
field-start-date = تاريخ البدء
field-end-date = تاريخ الانتهاء
field-date = التاريخ
field-time = الوقت
field-message = الرسالة
field-comment = التعليق
field-notes = الملاحظات
field-description = الوصف
field-category = الفئة
field-tags = الوسوم
field-quantity = الكمية
field-amount = المبلغ
field-price = السعر
field-currency = العملة
field-card-number = رقم البطاقة
field-cardholder-name = اسم حامل البطاقة
field-expiry-date = تاريخ انتهاء الصلاحية
field-security-code = رمز الأمان
field-iban = رقم الآيبان
field-vat-number = الرقم الضريبي
field-coupon-code = رمز القسيمة
field-verification-code = رمز التحقق
field-api-key = مفتاح API
field-file = الملف
field-photo = الصورة
