### Hebrew (he). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label follows the masculine noun שדה, so nothing agrees with it. Instructions use יש ל… to avoid
### the reader's gender. A number takes מאשר or לבין, since a hyphenated prefix would hide a minus sign.

## Shared words

builtin-this-field = שדה זה
builtin-subject =
    { $has_label ->
        [true] השדה "{ $field }"
       *[false] שדה זה
    }
builtin-object =
    { $has_label ->
        [true] השדה "{ $field }"
       *[false] השדה הזה
    }
builtin-in-field =
    { $has_label ->
        [true] בשדה "{ $field }"
       *[false] בשדה זה
    }

## Around the messages

builtin-problem-title = חלק מהפרטים אינם תקינים
builtin-summary-heading =
    יש לתקן { $count ->
        [one] בעיה אחת
        [two] שתי בעיות
       *[other] { $count } בעיות
    }
builtin-submit = שליחה

## Presence

error-required = יש למלא את { builtin-object }.
error-required-true = יש לסמן את { builtin-object }.
error-empty = יש להשאיר את { builtin-object } ריק.
error-read-only = לא ניתן לשנות את { builtin-object }.
error-unknown-field = יש להסיר את { builtin-object }, כי הוא לא אמור להופיע כאן.

## Type

error-type =
    { $expected ->
        [string] הערך { builtin-in-field } חייב להיות טקסט.
        [number] הערך { builtin-in-field } חייב להיות מספר.
        [integer] הערך { builtin-in-field } חייב להיות מספר שלם.
        [boolean] הערך { builtin-in-field } חייב להיות "אמת" או "שקר".
        [array] הערך { builtin-in-field } חייב להיות רשימה.
        [object] הערך { builtin-in-field } חייב להיות קבוצת שדות.
        [null] { builtin-subject } חייב להיות ללא ערך.
       *[other] הערך { builtin-in-field } חייב להיות מסוג אחר.
    }
error-integer = הערך { builtin-in-field } חייב להיות מספר שלם.
error-number = הערך { builtin-in-field } חייב להיות מספר.
error-date = { builtin-subject } חייב להכיל תאריך תקין.
error-datetime = { builtin-subject } חייב להכיל תאריך ושעה תקינים.

## Format

error-email = { builtin-subject } חייב להכיל כתובת דוא״ל תקינה.
error-url = { builtin-subject } חייב להכיל כתובת אינטרנט תקינה.
error-phone = { builtin-subject } חייב להכיל מספר טלפון תקין.
error-ip = { builtin-subject } חייב להכיל כתובת IP תקינה.
error-uuid = { builtin-subject } חייב להכיל מזהה UUID תקין.
error-credit-card = { builtin-subject } חייב להכיל מספר כרטיס תקין.
error-country-code = { builtin-subject } חייב להכיל קוד מדינה תקין.
error-hex = { builtin-subject } יכול להכיל רק את הספרות 0 עד 9 ואת האותיות A עד F.
error-base64 = { builtin-subject } חייב להכיל טקסט תקין בקידוד Base64.

## Length

error-minlength =
    { builtin-subject } חייב להכיל לפחות { $required_length ->
        [one] תו אחד
        [two] שני תווים
       *[other] { $required_length } תווים
    }.
error-maxlength =
    { builtin-subject } יכול להכיל לכל היותר { $required_length ->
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
error-min-items =
    { builtin-subject } חייב להכיל לפחות { $min ->
        [one] פריט אחד
        [two] שני פריטים
       *[other] { $min } פריטים
    }.
error-max-items =
    { builtin-subject } יכול להכיל לכל היותר { $max ->
        [one] פריט אחד
        [two] שני פריטים
       *[other] { $max } פריטים
    }.
error-unique-items = אותו פריט לא יכול להופיע { builtin-in-field } יותר מפעם אחת.

## Number

error-min = הערך { builtin-in-field } חייב להיות לפחות { $min }.
error-max = הערך { builtin-in-field } חייב להיות לכל היותר { $max }.
error-greater-than = הערך { builtin-in-field } חייב להיות גדול יותר מאשר { $min }.
error-less-than = הערך { builtin-in-field } חייב להיות קטן יותר מאשר { $max }.
error-range = הערך { builtin-in-field } חייב להיות בין { $min } לבין { $max }.
error-multiple-of = הערך { builtin-in-field } חייב להיות כפולה של { $step }.
error-digits =
    { $fraction ->
        [0] הערך { builtin-in-field } חייב להיות מספר שלם בעל { $integer ->
            [one] ספרה אחת
            [two] שתי ספרות
           *[other] { $integer } ספרות
        } לכל היותר.
       *[other] { builtin-subject } יכול להכיל לכל היותר { $integer ->
            [one] ספרה אחת
            [two] שתי ספרות
           *[other] { $integer } ספרות
        } לפני הנקודה העשרונית ולכל היותר { $fraction ->
            [one] ספרה אחת
            [two] שתי ספרות
           *[other] { $fraction } ספרות
        } אחריה.
    }

## Date

error-min-date = התאריך { builtin-in-field } חייב להיות { DATETIME($min) } או מאוחר יותר.
error-max-date = התאריך { builtin-in-field } חייב להיות { DATETIME($max) } או מוקדם יותר.
error-after = התאריך { builtin-in-field } חייב להיות אחרי { DATETIME($min) }.
error-before = התאריך { builtin-in-field } חייב להיות לפני { DATETIME($max) }.
error-date-range = התאריך { builtin-in-field } חייב להיות בין { DATETIME($min) } לבין { DATETIME($max) }.
error-past = התאריך { builtin-in-field } חייב להיות בעבר.
error-future = התאריך { builtin-in-field } חייב להיות בעתיד.
# Names the Gregorian calendar: alone, the term suggests a Hebrew year of 13 months.
error-leap-year = הערך { builtin-in-field } חייב להיות בשנה מעוברת לפי הלוח הלועזי.
error-after-field = התאריך { builtin-in-field } חייב להיות אחרי התאריך בשדה "{ $other }".
error-before-field = התאריך { builtin-in-field } חייב להיות לפני התאריך בשדה "{ $other }".

## Text

error-alpha = { builtin-subject } יכול להכיל אותיות בלבד.
error-alphanumeric = { builtin-subject } יכול להכיל אותיות וספרות בלבד.
error-numeric = { builtin-subject } יכול להכיל ספרות בלבד.
error-ascii = { builtin-subject } יכול להכיל רק ספרות, סימנים נפוצים ואותיות מ־A עד Z ללא סימנים דיאקריטיים.
error-lowercase = האותיות { builtin-in-field } חייבות להיות אותיות קטנות.
error-uppercase = האותיות { builtin-in-field } חייבות להיות אותיות גדולות.
error-mixed-case = { builtin-subject } חייב להכיל גם אותיות גדולות וגם אותיות קטנות.
error-control-characters = { builtin-subject } לא יכול להכיל תווים בלתי נראים.
error-contains = { builtin-subject } חייב להכיל את הטקסט "{ $text }".
error-not-contains = { builtin-subject } לא יכול להכיל את הטקסט "{ $text }".
error-starts-with = הערך { builtin-in-field } חייב להתחיל ב־"{ $text }".
error-ends-with = הערך { builtin-in-field } חייב להסתיים ב־"{ $text }".
error-pattern = הערך { builtin-in-field } חייב להיות בתבנית הנדרשת.

## Value

error-equal = הערך { builtin-in-field } חייב להיות "{ $expected }".
error-not-equal = הערך { builtin-in-field } לא יכול להיות "{ $forbidden }".
error-one-of = הערך { builtin-in-field } חייב להיות { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] הערך { builtin-in-field } חייב להיות זהה לערך בשדה "{ $other }".
       *[false] הערך { builtin-in-field } חייב להיות זהה לערך בשדה הקשור אליו.
    }
error-taken = יש להזין ערך אחר { builtin-in-field }, כי הערך הזה כבר תפוס.
error-invalid = { builtin-subject } חייב להכיל ערך תקין.
