### Hebrew (he). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label follows the masculine noun שדה, so nothing agrees with it; יש ל… avoids the reader's gender.
### The leap year is named as Gregorian, not Hebrew.

## Shared words

builtin-this-field = שדה זה
builtin-subject =
    { $has_label ->
        [true] השדה "{ $field }"
       *[false] שדה זה
    }
builtin-other =
    { $has_other ->
        [true] שדה "{ $other }"
       *[false] שדה האחר
    }
builtin-in-field =
    { $has_label ->
        [true] בשדה "{ $field }"
       *[false] בשדה זה
    }
builtin-in =
    { $has_label ->
        [true] {" "}בשדה "{ $field }"
       *[false] {""}
    }
builtin-object =
    { $has_label ->
        [true] את השדה "{ $field }"
       *[false] שדה זה
    }

## Pieces

builtin-quoted = "{ $text }"
builtin-true = כן
builtin-false = לא
builtin-item = פריט { $position } מתוך { $list }
builtin-position = פריט { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size ->
            [one] בייט אחד
            [two] שני בייטים
           *[other] { $size } בייטים
        }
        [kilobyte] { $size } קילו־בייט
       *[megabyte] { $size } מגה־בייט
        [gigabyte] { $size } ג׳יגה־בייט
        [terabyte] { $size } טרה־בייט
    }

## Around the messages

builtin-problem-title = חלק מהפרטים אינם תקינים
builtin-status-title =
    { $status ->
        [400] לא ניתן לקרוא את הבקשה
        [401] יש להתחבר לחשבון
        [403] אין לך הרשאת גישה
        [404] לא נמצא
        [409] יש סתירה עם נתונים קיימים
        [410] כבר לא זמין
        [413] הבקשה גדולה מדי
        [415] הפורמט אינו נתמך
        [429] יותר מדי בקשות
        [500] משהו השתבש אצלנו
       *[other] לא ניתן להשלים את הבקשה
    }
builtin-summary-heading =
    יש לתקן { $count ->
        [one] בעיה אחת
        [two] שתי בעיות
       *[other] { $count } בעיות
    }
builtin-submit = שליחה

## Presence

error-required =
    { $is_question ->
        [true] יש לענות על השאלה "{ $field }"
       *[false] { $has_label ->
            [true] יש למלא את השדה "{ $field }".
           *[false] יש למלא שדה זה.
        }
    }
error-required-true =
    { $has_label ->
        [true] כדי להמשיך, יש לסמן את "{ $field }".
       *[false] כדי להמשיך, יש לסמן את התיבה הזו.
    }
error-required-choice = יש לבחור אפשרות{ builtin-in }.
error-required-with = בנוסף ל{ builtin-other }, יש למלא גם { builtin-object }.
error-required-any = יש למלא לפחות אחד מהשדות { LIST($fields, type: "or") }.
error-only-one = יש למלא רק אחד מהשדות { LIST($fields) }.
error-empty = יש להשאיר { builtin-object } ריק.
error-read-only = לא ניתן לשנות { builtin-object }.
error-unknown-field = יש להסיר { builtin-object }, כי הוא לא אמור להופיע כאן.

## Type

error-type =
    { $expected ->
        [string] יש להזין טקסט{ builtin-in }.
        [number] יש להזין מספר{ builtin-in }.
        [integer] יש להזין מספר שלם{ builtin-in }.
        [boolean] יש להזין "אמת" או "שקר"{ builtin-in }.
        [array] { builtin-subject } חייב להכיל רשימה.
        [object] { builtin-subject } חייב להכיל קבוצת שדות.
        [null] { builtin-subject } חייב להיות ללא ערך.
       *[other] יש להזין ערך מסוג אחר{ builtin-in }.
    }
error-integer = יש להזין מספר שלם{ builtin-in }.
error-number = יש להזין מספר{ builtin-in }.
error-date = יש להזין תאריך תקין{ builtin-in }.
error-datetime = יש להזין תאריך ושעה תקינים{ builtin-in }.
error-time = יש להזין שעה תקינה (שעות ודקות){ builtin-in }.

## Format

error-email = יש להזין{ builtin-in } כתובת דוא״ל כמו name@example.com.
error-url = יש להזין{ builtin-in } כתובת אינטרנט כמו https://example.com.
error-phone = יש להזין מספר טלפון תקין{ builtin-in }.
error-ip = יש להזין כתובת IP תקינה{ builtin-in }.
error-uuid = יש להזין מזהה UUID תקין{ builtin-in }.
error-credit-card = יש להזין מספר כרטיס תקין{ builtin-in }.
error-country-code = יש להזין קוד מדינה תקין{ builtin-in }.
error-hex = { builtin-subject } יכול להכיל רק את הספרות 0 עד 9 ואת האותיות A עד F.
error-base64 = { builtin-subject } חייב להכיל טקסט תקין בקידוד Base64.
error-iban = יש להזין מספר IBAN תקין{ builtin-in }.
error-postal-code = יש להזין מיקוד תקין{ builtin-in }.
error-hostname = יש להזין{ builtin-in } שם דומיין כמו example.com.
error-slug = { builtin-subject } יכול להכיל רק אותיות קטנות מ־a עד z, ספרות ומקפים.

## Files

error-required-file = יש לבחור קובץ{ builtin-in }.
error-upload-failed = העלאת הקובץ{ builtin-in } נכשלה. יש לנסות שוב.
error-empty-file = הקובץ{ builtin-in } ריק. יש לבחור קובץ אחר.
error-file-type = הקובץ{ builtin-in } חייב להיות בפורמט { LIST($types, type: "or") }.
error-min-file-size = גודל הקובץ{ builtin-in } חייב להיות לפחות { builtin-file-size }.
error-max-file-size = גודל הקובץ{ builtin-in } לא יכול לעלות על { builtin-file-size }.
error-max-files =
    אפשר לבחור{ builtin-in } עד { $max ->
        [one] קובץ אחד
        [two] שני קבצים
       *[other] { $max } קבצים
    }.
error-min-image-size = יש לבחור{ builtin-in } תמונה בגודל { $width } על { $height } פיקסלים לפחות.
error-max-image-size = יש לבחור{ builtin-in } תמונה בגודל של עד { $width } על { $height } פיקסלים.

## Length

error-minlength =
    { builtin-subject } חייב להכיל לפחות { $required_length ->
        [one] תו אחד
        [two] שני תווים
       *[other] { $required_length } תווים
    }.
error-maxlength =
    { builtin-subject } יכול להכיל עד { $required_length ->
        [one] תו אחד
        [two] שני תווים
       *[other] { $required_length } תווים
    }.
error-length =
    { builtin-subject } חייב להכיל בדיוק { $required_length ->
        [one] תו אחד
        [two] שני תווים
       *[other] { $required_length } תווים
    }.
error-length-range =
    { builtin-subject } חייב להכיל { $min } עד { $max ->
        [one] תו אחד
        [two] { $max } תווים
       *[other] { $max } תווים
    }.
error-min-words =
    { builtin-subject } חייב להכיל לפחות { $min ->
        [one] מילה אחת
        [two] שתי מילים
       *[other] { $min } מילים
    }.
error-max-words =
    { builtin-subject } יכול להכיל עד { $max ->
        [one] מילה אחת
        [two] שתי מילים
       *[other] { $max } מילים
    }.
error-min-items =
    { builtin-subject } חייב להכיל לפחות { $min ->
        [one] פריט אחד
        [two] שני פריטים
       *[other] { $min } פריטים
    }.
error-max-items =
    { builtin-subject } יכול להכיל עד { $max ->
        [one] פריט אחד
        [two] שני פריטים
       *[other] { $max } פריטים
    }.
error-unique-items = אותו פריט לא יכול להופיע { builtin-in-field } יותר מפעם אחת.
error-min-choices =
    יש לבחור{ builtin-in } לפחות { $min ->
        [one] אפשרות אחת
        [two] שתי אפשרויות
       *[other] { $min } אפשרויות
    }.
error-max-choices =
    אפשר לבחור{ builtin-in } עד { $max ->
        [one] אפשרות אחת
        [two] שתי אפשרויות
       *[other] { $max } אפשרויות
    }.

## Number

error-min = יש להזין{ builtin-in } לפחות { $min }.
error-max = אפשר להזין{ builtin-in } לכל היותר { $max }.
error-greater-than = יש להזין{ builtin-in } מספר גדול מ־{ $min }.
error-less-than = יש להזין{ builtin-in } מספר קטן מ־{ $max }.
error-range = יש להזין{ builtin-in } מספר בין { $min } ל־{ $max }.
error-multiple-of = יש להזין{ builtin-in } כפולה של { $step }.
error-digits =
    { $fraction ->
        [0] יש להזין{ builtin-in } מספר שלם בן { $integer ->
            [one] ספרה אחת
            [two] שתי ספרות
           *[other] { $integer } ספרות
        } לכל היותר.
       *[other] { builtin-subject } יכול להכיל עד { $integer ->
            [one] ספרה אחת
            [two] שתי ספרות
           *[other] { $integer } ספרות
        } לפני הנקודה העשרונית ועד { $fraction ->
            [one] ספרה אחת
            [two] שתי ספרות
           *[other] { $fraction } ספרות
        } אחריה.
    }
error-greater-than-field = יש להזין{ builtin-in } מספר גדול מזה שב{ builtin-other }.
error-less-than-field = יש להזין{ builtin-in } מספר קטן מזה שב{ builtin-other }.

## Date and time

error-min-date = יש להזין{ builtin-in } תאריך החל מ־{ DATETIME($min, timeStyle: "auto") }.
error-max-date = יש להזין{ builtin-in } תאריך לא מאוחר מ־{ DATETIME($max, timeStyle: "auto") }.
error-after = יש להזין{ builtin-in } תאריך מאוחר מ־{ DATETIME($min, timeStyle: "auto") }.
error-before = יש להזין{ builtin-in } תאריך מוקדם מ־{ DATETIME($max, timeStyle: "auto") }.
error-date-range = יש להזין{ builtin-in } תאריך בין { DATETIME($min, timeStyle: "auto") } ל־{ DATETIME($max, timeStyle: "auto") }.
error-min-time = יש להזין{ builtin-in } שעה החל מ־{ DATETIME($min, timeStyle: "auto") }.
error-max-time = יש להזין{ builtin-in } שעה לא מאוחרת מ־{ DATETIME($max, timeStyle: "auto") }.
error-past = יש להזין{ builtin-in } תאריך שכבר עבר.
error-future = יש להזין{ builtin-in } תאריך עתידי.
error-min-age =
    הגיל המינימלי הוא { $min ->
        [one] שנה
        [two] שנתיים
       *[other] { $min }
    }.
error-leap-year = השנה{ builtin-in } חייבת להיות שנה מעוברת לפי הלוח הלועזי.
error-after-field = יש להזין{ builtin-in } תאריך מאוחר מזה שב{ builtin-other }.
error-before-field = יש להזין{ builtin-in } תאריך מוקדם מזה שב{ builtin-other }.

## Text

error-alpha = { builtin-subject } יכול להכיל אותיות בלבד.
error-alphanumeric = { builtin-subject } יכול להכיל אותיות וספרות בלבד.
error-numeric = { builtin-subject } יכול להכיל ספרות בלבד.
error-ascii = { builtin-subject } יכול להכיל רק אותיות באנגלית (A עד Z), ספרות וסימנים נפוצים.
error-lowercase = יש לכתוב באותיות קטנות{ builtin-in }.
error-uppercase = יש לכתוב באותיות גדולות{ builtin-in }.
error-mixed-case = { builtin-subject } חייב להכיל גם אותיות גדולות וגם אותיות קטנות.
error-no-spaces = { builtin-subject } לא יכול להכיל רווחים.
error-control-characters = { builtin-subject } לא יכול להכיל תווים בלתי נראים.
error-contains = { builtin-subject } חייב להכיל את הטקסט "{ $text }".
error-not-contains = { builtin-subject } לא יכול להכיל את הטקסט "{ $text }".
error-starts-with = { builtin-subject } חייב להתחיל ב־"{ $text }".
error-ends-with = { builtin-subject } חייב להסתיים ב־"{ $text }".
error-pattern =
    { $has_label ->
        [true] יש למלא את השדה "{ $field }" בפורמט הנכון.
       *[false] יש להשתמש בפורמט הנכון.
    }

## Passwords

error-needs-lowercase = { builtin-subject } חייב להכיל אות קטנה.
error-needs-uppercase = { builtin-subject } חייב להכיל אות גדולה.
error-needs-digit = { builtin-subject } חייב להכיל ספרה.
error-needs-symbol = { builtin-subject } חייב להכיל סימן מיוחד, כמו ! או #.
error-weak-password = קל מדי לנחש את הסיסמה הזו. יש לבחור סיסמה ארוכה יותר או נפוצה פחות.
error-breached-password = הסיסמה הזו נחשפה בדליפת מידע. יש לבחור סיסמה אחרת.

## Value

error-equal = יש להזין "{ $expected }"{ builtin-in }.
error-not-equal = אין להזין "{ $forbidden }"{ builtin-in }.
error-one-of = יש לבחור { LIST($options, type: "or") }{ builtin-in }.
error-not-one-of = אין להזין { LIST($options, type: "or") }{ builtin-in }.
error-choice = יש לבחור אחת מהאפשרויות הזמינות{ builtin-in }.
error-same-as = { builtin-subject } חייב להיות זהה ל{ builtin-other }.
error-different-from =
    { builtin-subject } חייב להיות שונה מ{ $has_other ->
        [true] השדה "{ $other }"
       *[false] השדה האחר
    }.
error-taken = מה שהזנת{ builtin-in } כבר נמצא בשימוש. יש להזין משהו אחר.
error-invalid = יש לבדוק את מה שהזנת{ builtin-in } ולנסות שוב.

## The request

error-bad-request = לא ניתן לקרוא את הבקשה. יש לבדוק אותה ולנסות שוב.
error-unsupported-media-type = הנתונים נשלחו בפורמט שאינו נתמך.
error-too-large = התוכן ששלחת גדול מדי. יש להקטין אותו ולנסות שוב.
error-unauthorized = כדי להמשיך, יש להתחבר לחשבון.
error-wrong-credentials = פרטי ההתחברות שגויים. יש לבדוק אותם ולנסות שוב.
error-forbidden = אין לך הרשאה לבצע את הפעולה הזו.
error-not-found = לא מצאנו את מה שחיפשת.
error-conflict = הפרטים סותרים מידע שכבר נשמר. יש לבדוק אותם ולנסות שוב.
error-expired = התוקף פג, ולא ניתן עוד להשתמש בזה.
error-rate-limited =
    יותר מדי ניסיונות. יש לנסות שוב { $wait_unit ->
        [second] בעוד { $wait ->
            [one] שנייה אחת
            [two] שתי שניות
           *[other] { $wait } שניות
        }
        [minute] בעוד { $wait ->
            [one] דקה אחת
            [two] שתי דקות
           *[other] { $wait } דקות
        }
        [hour] בעוד { $wait ->
            [one] שעה אחת
            [two] שעתיים
           *[other] { $wait } שעות
        }
       *[other] מאוחר יותר
    }.
error-server-error = משהו השתבש אצלנו. יש לנסות שוב מאוחר יותר.

## Labels

field-name = שם
field-first-name = שם פרטי
field-middle-name = שם אמצעי
field-last-name = שם משפחה
field-full-name = שם מלא
field-display-name = שם תצוגה
field-nickname = כינוי
field-username = שם משתמש
field-email = דוא״ל
field-confirm-email = אימות דוא״ל
field-password = סיסמה
field-current-password = סיסמה נוכחית
field-new-password = סיסמה חדשה
field-confirm-password = אימות סיסמה
field-phone = טלפון
field-mobile-phone = טלפון נייד
field-address = כתובת
field-address-line1 = שורת כתובת 1
field-address-line2 = שורת כתובת 2
field-billing-address = כתובת לחיוב
field-shipping-address = כתובת למשלוח
field-street = רחוב
field-house-number = מספר בית
field-apartment = דירה
field-city = עיר
field-region = אזור
field-postal-code = מיקוד
field-country = מדינה
field-company = חברה
field-job-title = תפקיד
field-website = אתר אינטרנט
field-url = כתובת URL
field-language = שפה
field-date-of-birth = תאריך לידה
field-age = גיל
field-start-date = תאריך התחלה
field-end-date = תאריך סיום
field-date = תאריך
field-time = שעה
field-message = הודעה
field-comment = תגובה
field-notes = הערות
field-description = תיאור
field-category = קטגוריה
field-tags = תגיות
field-quantity = כמות
field-amount = סכום
field-price = מחיר
field-currency = מטבע
field-card-number = מספר כרטיס
field-cardholder-name = שם בעל הכרטיס
field-expiry-date = תוקף
field-security-code = קוד אבטחה
field-iban = IBAN
field-vat-number = מספר עוסק
field-coupon-code = קוד קופון
field-verification-code = קוד אימות
field-api-key = מפתח API
field-file = קובץ
field-photo = תמונה
