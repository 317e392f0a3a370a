### Punjabi, in Gurmukhi (pa). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label stands in quotation marks before a postposition or an imperative, so nothing agrees with it. Instructions use
### the polite imperative. A select on a count is only for a noun or a verb that changes.

## Shared words

builtin-this-field = ਇਹ ਖਾਨਾ
builtin-subject =
    { $has_label ->
        [true] “{ $field }”
       *[false] ਇਹ ਖਾਨਾ
    }
builtin-inside =
    { $is_question ->
        [true] “{ $field }” ਦੇ ਜਵਾਬ ਵਿੱਚ
       *[false] { $has_label ->
            [true] “{ $field }” ਵਿੱਚ
           *[false] ਇਸ ਖਾਨੇ ਵਿੱਚ
        }
    }
builtin-in =
    { $has_label ->
        [true] { builtin-inside }{" "}
       *[false] {""}
    }
builtin-for-field =
    { $has_label ->
        [true] “{ $field }” ਲਈ{" "}
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }” ਵਾਲੀ ਫ਼ਾਈਲ
       *[false] ਫ਼ਾਈਲ
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”
       *[false] ਦੂਜੇ ਖਾਨੇ
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = ਹਾਂ
builtin-false = ਨਹੀਂ
builtin-item = { $list } ਦੀ ਆਈਟਮ { $position }
builtin-position = ਆਈਟਮ { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } ਬਾਈਟ
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = ਕੁਝ ਜਾਣਕਾਰੀ ਸਹੀ ਨਹੀਂ ਹੈ
builtin-status-title =
    { $status ->
        [400] ਬੇਨਤੀ ਪੜ੍ਹੀ ਨਹੀਂ ਜਾ ਸਕੀ
        [401] ਸਾਈਨ ਇਨ ਕਰਨਾ ਜ਼ਰੂਰੀ ਹੈ
        [403] ਤੁਹਾਨੂੰ ਇਸ ਦੀ ਇਜਾਜ਼ਤ ਨਹੀਂ ਹੈ
        [404] ਨਹੀਂ ਮਿਲਿਆ
        [409] ਮੌਜੂਦਾ ਜਾਣਕਾਰੀ ਨਾਲ ਟਕਰਾਅ ਹੈ
        [410] ਹੁਣ ਉਪਲਬਧ ਨਹੀਂ ਹੈ
        [413] ਬੇਨਤੀ ਬਹੁਤ ਵੱਡੀ ਹੈ
        [415] ਇਹ ਫਾਰਮੈਟ ਸਵੀਕਾਰ ਨਹੀਂ ਕੀਤਾ ਜਾਂਦਾ
        [429] ਬਹੁਤ ਜ਼ਿਆਦਾ ਬੇਨਤੀਆਂ
        [500] ਸਾਡੇ ਵੱਲੋਂ ਕੋਈ ਗੜਬੜ ਹੋ ਗਈ
       *[other] ਬੇਨਤੀ ਪੂਰੀ ਨਹੀਂ ਹੋ ਸਕੀ
    }
builtin-summary-heading =
    { $count ->
        [one] { $count } ਗਲਤੀ
       *[other] { $count } ਗਲਤੀਆਂ
    } ਠੀਕ ਕਰੋ
builtin-submit = ਜਮ੍ਹਾਂ ਕਰੋ

## Presence

error-required =
    { $is_question ->
        [true] “{ $field }” ਦਾ ਜਵਾਬ ਦਿਓ।
       *[false] { $has_label ->
            [true] “{ $field }” ਭਰੋ।
           *[false] ਇਹ ਖਾਨਾ ਭਰੋ।
        }
    }
error-required-true =
    { $has_label ->
        [true] ਅੱਗੇ ਵਧਣ ਲਈ “{ $field }” ਉੱਤੇ ਸਹੀ ਦਾ ਨਿਸ਼ਾਨ ਲਾਓ।
       *[false] ਅੱਗੇ ਵਧਣ ਲਈ ਇਸ ਡੱਬੀ ਵਿੱਚ ਸਹੀ ਦਾ ਨਿਸ਼ਾਨ ਲਾਓ।
    }
error-required-choice = { builtin-for-field }ਕੋਈ ਵਿਕਲਪ ਚੁਣੋ।
error-required-with = { builtin-other } ਦੇ ਨਾਲ { builtin-subject } ਵੀ ਭਰੋ।
error-required-any = { LIST($fields, type: "or") } ਭਰੋ।
error-only-one = { LIST($fields) } ਵਿੱਚੋਂ ਸਿਰਫ਼ ਇੱਕ ਭਰੋ।
error-empty = { builtin-subject } ਖਾਲੀ ਛੱਡੋ।
error-read-only = { builtin-inside } ਤਬਦੀਲੀ ਨਹੀਂ ਕੀਤੀ ਜਾ ਸਕਦੀ।
error-unknown-field = { builtin-subject } ਹਟਾਓ, ਕਿਉਂਕਿ ਇੱਥੇ ਇਸ ਦੀ ਲੋੜ ਨਹੀਂ ਹੈ।

## Type

error-type =
    { $expected ->
        [string] { builtin-inside } ਲਿਖਤ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ।
        [number] { builtin-inside } ਸੰਖਿਆ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ।
        [integer] { builtin-inside } ਪੂਰਨ ਅੰਕ ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ।
        [boolean] { builtin-inside } “ਹਾਂ” ਜਾਂ “ਨਹੀਂ” ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ।
        [array] { builtin-inside } ਸੂਚੀ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ।
        [object] { builtin-inside } ਖਾਨਿਆਂ ਦਾ ਸਮੂਹ ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ।
        [null] { builtin-inside } ਕੋਈ ਮੁੱਲ ਨਹੀਂ ਹੋਣਾ ਚਾਹੀਦਾ।
       *[other] { builtin-inside } ਕਿਸੇ ਹੋਰ ਕਿਸਮ ਦਾ ਮੁੱਲ ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ।
    }
error-integer = { builtin-in }ਪੂਰਨ ਅੰਕ ਭਰੋ।
error-number = { builtin-in }ਕੋਈ ਸੰਖਿਆ ਭਰੋ।
error-date = { builtin-in }ਸਹੀ ਤਾਰੀਖ ਭਰੋ।
error-datetime = { builtin-in }ਸਹੀ ਤਾਰੀਖ ਅਤੇ ਸਮਾਂ ਭਰੋ।
error-time = { builtin-in }ਘੰਟਿਆਂ ਅਤੇ ਮਿੰਟਾਂ ਸਮੇਤ ਸਹੀ ਸਮਾਂ ਭਰੋ।

## Format

error-email = { builtin-in }name@example.com ਵਰਗਾ ਈਮੇਲ ਪਤਾ ਭਰੋ।
error-url = { builtin-in }https://example.com ਵਰਗਾ ਵੈੱਬ ਪਤਾ ਭਰੋ।
error-phone = { builtin-in }ਸਹੀ ਫ਼ੋਨ ਨੰਬਰ ਭਰੋ।
error-ip = { builtin-in }ਸਹੀ IP ਪਤਾ ਭਰੋ।
error-uuid = { builtin-in }ਸਹੀ UUID ਭਰੋ।
error-credit-card = { builtin-in }ਸਹੀ ਕਾਰਡ ਨੰਬਰ ਭਰੋ।
error-country-code = { builtin-in }ਦੇਸ਼ ਦਾ ਸਹੀ ਕੋਡ ਭਰੋ।
error-hex = { builtin-inside } ਸਿਰਫ਼ 0 ਤੋਂ 9 ਤੱਕ ਦੇ ਅੰਕ ਅਤੇ A ਤੋਂ F ਤੱਕ ਦੇ ਅੱਖਰ ਹੋਣੇ ਚਾਹੀਦੇ ਹਨ।
error-base64 = { builtin-in }ਸਹੀ Base64 ਲਿਖਤ ਭਰੋ।
error-iban = { builtin-in }ਸਹੀ IBAN ਭਰੋ।
error-postal-code = { builtin-in }ਸਹੀ ਡਾਕ ਕੋਡ ਭਰੋ।
error-hostname = { builtin-in }example.com ਵਰਗਾ ਡੋਮੇਨ ਨਾਮ ਭਰੋ।
error-slug = { builtin-inside } ਸਿਰਫ਼ a ਤੋਂ z ਤੱਕ ਦੇ ਛੋਟੇ ਅੱਖਰ, ਅੰਕ ਅਤੇ ਹਾਈਫ਼ਨ ਹੋਣੇ ਚਾਹੀਦੇ ਹਨ।

## Files

error-required-file = { builtin-for-field }ਫ਼ਾਈਲ ਚੁਣੋ।
error-upload-failed = { builtin-file } ਅੱਪਲੋਡ ਨਹੀਂ ਹੋ ਸਕੀ। ਦੁਬਾਰਾ ਕੋਸ਼ਿਸ਼ ਕਰੋ।
error-empty-file = { builtin-file } ਖਾਲੀ ਹੈ। ਕੋਈ ਹੋਰ ਫ਼ਾਈਲ ਚੁਣੋ।
error-file-type = { builtin-file } { LIST($types, type: "or") } ਫਾਰਮੈਟ ਵਿੱਚ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ।
error-min-file-size = { builtin-file } ਘੱਟੋ-ਘੱਟ { builtin-file-size } ਦੀ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ।
error-max-file-size = { builtin-file } { builtin-file-size } ਤੋਂ ਵੱਡੀ ਨਹੀਂ ਹੋਣੀ ਚਾਹੀਦੀ।
error-max-files =
    { builtin-for-field }ਵੱਧ ਤੋਂ ਵੱਧ { $max ->
        [one] { $max } ਫ਼ਾਈਲ
       *[other] { $max } ਫ਼ਾਈਲਾਂ
    } ਚੁਣੋ।
error-min-image-size = { builtin-for-field }ਘੱਟੋ-ਘੱਟ { $width } × { $height } ਪਿਕਸਲ ਦੀ ਤਸਵੀਰ ਚੁਣੋ।
error-max-image-size = { builtin-for-field }ਵੱਧ ਤੋਂ ਵੱਧ { $width } × { $height } ਪਿਕਸਲ ਦੀ ਤਸਵੀਰ ਚੁਣੋ।

## Length

error-minlength = { builtin-in }ਘੱਟੋ-ਘੱਟ { $required_length } ਅੱਖਰ ਲਿਖੋ।
error-maxlength = { builtin-in }ਵੱਧ ਤੋਂ ਵੱਧ { $required_length } ਅੱਖਰ ਲਿਖੋ।
error-length = { builtin-in }ਠੀਕ { $required_length } ਅੱਖਰ ਲਿਖੋ।
error-length-range = { builtin-in }{ $min } ਤੋਂ { $max } ਅੱਖਰ ਲਿਖੋ।
error-min-words = { builtin-in }ਘੱਟੋ-ਘੱਟ { $min } ਸ਼ਬਦ ਲਿਖੋ।
error-max-words = { builtin-in }ਵੱਧ ਤੋਂ ਵੱਧ { $max } ਸ਼ਬਦ ਲਿਖੋ।
error-min-items =
    { builtin-inside } ਘੱਟੋ-ਘੱਟ { $min ->
        [one] { $min } ਆਈਟਮ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ
       *[other] { $min } ਆਈਟਮਾਂ ਹੋਣੀਆਂ ਚਾਹੀਦੀਆਂ ਹਨ
    }।
error-max-items =
    { builtin-inside } ਵੱਧ ਤੋਂ ਵੱਧ { $max ->
        [one] { $max } ਆਈਟਮ ਹੋ ਸਕਦੀ ਹੈ
       *[other] { $max } ਆਈਟਮਾਂ ਹੋ ਸਕਦੀਆਂ ਹਨ
    }।
error-unique-items = { builtin-inside } ਕੋਈ ਵੀ ਆਈਟਮ ਇੱਕ ਤੋਂ ਵੱਧ ਵਾਰ ਨਹੀਂ ਹੋਣੀ ਚਾਹੀਦੀ।
error-min-choices = { builtin-for-field }ਘੱਟੋ-ਘੱਟ { $min } ਵਿਕਲਪ ਚੁਣੋ।
error-max-choices = { builtin-for-field }ਵੱਧ ਤੋਂ ਵੱਧ { $max } ਵਿਕਲਪ ਚੁਣੋ।

## Number

error-min = { builtin-in }{ $min } ਜਾਂ ਇਸ ਤੋਂ ਵੱਡੀ ਸੰਖਿਆ ਭਰੋ।
error-max = { builtin-in }{ $max } ਜਾਂ ਇਸ ਤੋਂ ਛੋਟੀ ਸੰਖਿਆ ਭਰੋ।
error-greater-than = { builtin-in }{ $min } ਤੋਂ ਵੱਡੀ ਸੰਖਿਆ ਭਰੋ।
error-less-than = { builtin-in }{ $max } ਤੋਂ ਛੋਟੀ ਸੰਖਿਆ ਭਰੋ।
error-range = { builtin-in }{ $min } ਤੋਂ { $max } ਤੱਕ ਦੀ ਕੋਈ ਸੰਖਿਆ ਭਰੋ।
error-multiple-of = { builtin-in }{ $step } ਦਾ ਕੋਈ ਗੁਣਜ ਭਰੋ।
error-digits =
    { $fraction ->
        [0] { builtin-in }ਬਿਨਾਂ ਦਸ਼ਮਲਵ ਵਾਲੀ ਸੰਖਿਆ ਭਰੋ, ਜਿਸ ਵਿੱਚ ਵੱਧ ਤੋਂ ਵੱਧ { $integer ->
            [one] { $integer } ਅੰਕ ਹੋਵੇ
           *[other] { $integer } ਅੰਕ ਹੋਣ
        }।
       *[other] { builtin-in }ਦਸ਼ਮਲਵ ਤੋਂ ਪਹਿਲਾਂ ਵੱਧ ਤੋਂ ਵੱਧ { $integer } ਅੰਕ ਅਤੇ ਉਸ ਤੋਂ ਬਾਅਦ ਵੱਧ ਤੋਂ ਵੱਧ { $fraction } ਅੰਕ ਲਿਖੋ।
    }
error-greater-than-field = { builtin-in }{ builtin-other } ਨਾਲੋਂ ਵੱਡੀ ਸੰਖਿਆ ਭਰੋ।
error-less-than-field = { builtin-in }{ builtin-other } ਨਾਲੋਂ ਛੋਟੀ ਸੰਖਿਆ ਭਰੋ।

## Date and time

error-min-date = { builtin-in }{ DATETIME($min, timeStyle: "auto") } ਜਾਂ ਇਸ ਤੋਂ ਬਾਅਦ ਦੀ ਤਾਰੀਖ ਭਰੋ।
error-max-date = { builtin-in }{ DATETIME($max, timeStyle: "auto") } ਜਾਂ ਇਸ ਤੋਂ ਪਹਿਲਾਂ ਦੀ ਤਾਰੀਖ ਭਰੋ।
error-after = { builtin-in }{ DATETIME($min, timeStyle: "auto") } ਤੋਂ ਬਾਅਦ ਦੀ ਤਾਰੀਖ ਭਰੋ।
error-before = { builtin-in }{ DATETIME($max, timeStyle: "auto") } ਤੋਂ ਪਹਿਲਾਂ ਦੀ ਤਾਰੀਖ ਭਰੋ।
error-date-range = { builtin-in }{ DATETIME($min, timeStyle: "auto") } ਤੋਂ { DATETIME($max, timeStyle: "auto") } ਤੱਕ ਦੀ ਕੋਈ ਤਾਰੀਖ ਭਰੋ।
error-min-time = { builtin-in }{ DATETIME($min, timeStyle: "auto") } ਜਾਂ ਇਸ ਤੋਂ ਬਾਅਦ ਦਾ ਸਮਾਂ ਭਰੋ।
error-max-time = { builtin-in }{ DATETIME($max, timeStyle: "auto") } ਜਾਂ ਇਸ ਤੋਂ ਪਹਿਲਾਂ ਦਾ ਸਮਾਂ ਭਰੋ।
error-past = { builtin-in }ਬੀਤੇ ਸਮੇਂ ਦੀ ਤਾਰੀਖ ਭਰੋ।
error-future = { builtin-in }ਆਉਣ ਵਾਲੇ ਸਮੇਂ ਦੀ ਤਾਰੀਖ ਭਰੋ।
error-min-age = ਤੁਹਾਡੀ ਉਮਰ ਘੱਟੋ-ਘੱਟ { $min } ਸਾਲ ਹੋਣੀ ਚਾਹੀਦੀ ਹੈ।
error-leap-year = { builtin-inside } ਦਿੱਤਾ ਸਾਲ ਲੀਪ ਦਾ ਸਾਲ ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ।
error-after-field =
    { builtin-in }{ $has_other ->
        [true] “{ $other }”
       *[false] ਦੂਜੇ ਖਾਨੇ ਦੀ ਤਾਰੀਖ
    } ਤੋਂ ਬਾਅਦ ਦੀ ਤਾਰੀਖ ਭਰੋ।
error-before-field =
    { builtin-in }{ $has_other ->
        [true] “{ $other }”
       *[false] ਦੂਜੇ ਖਾਨੇ ਦੀ ਤਾਰੀਖ
    } ਤੋਂ ਪਹਿਲਾਂ ਦੀ ਤਾਰੀਖ ਭਰੋ।

## Text

error-alpha = { builtin-inside } ਸਿਰਫ਼ ਅੱਖਰ ਹੋਣੇ ਚਾਹੀਦੇ ਹਨ।
error-alphanumeric = { builtin-inside } ਸਿਰਫ਼ ਅੱਖਰ ਅਤੇ ਅੰਕ ਹੋਣੇ ਚਾਹੀਦੇ ਹਨ।
error-numeric = { builtin-inside } ਸਿਰਫ਼ ਅੰਕ ਹੋਣੇ ਚਾਹੀਦੇ ਹਨ।
error-ascii = { builtin-in }ਸਿਰਫ਼ A ਤੋਂ Z ਤੱਕ ਦੇ ਸਾਦੇ ਅੰਗਰੇਜ਼ੀ ਅੱਖਰ, ਅੰਗਰੇਜ਼ੀ ਅੰਕ ਅਤੇ ਆਮ ਚਿੰਨ੍ਹ ਵਰਤੋ।
error-lowercase = { builtin-in }ਵੱਡੇ (ਕੈਪੀਟਲ) ਅੱਖਰਾਂ ਦੀ ਥਾਂ ਛੋਟੇ ਅੱਖਰ ਵਰਤੋ।
error-uppercase = { builtin-in }ਛੋਟੇ ਅੱਖਰਾਂ ਦੀ ਥਾਂ ਵੱਡੇ (ਕੈਪੀਟਲ) ਅੱਖਰ ਵਰਤੋ।
error-mixed-case = { builtin-inside } ਵੱਡੇ ਅਤੇ ਛੋਟੇ ਦੋਵੇਂ ਤਰ੍ਹਾਂ ਦੇ ਅੱਖਰ ਹੋਣੇ ਚਾਹੀਦੇ ਹਨ।
error-no-spaces = { builtin-inside } ਸਪੇਸ ਨਹੀਂ ਹੋਣੀ ਚਾਹੀਦੀ।
error-control-characters = { builtin-inside } ਨਾ ਦਿਸਣ ਵਾਲੇ ਅੱਖਰ ਨਹੀਂ ਹੋਣੇ ਚਾਹੀਦੇ।
error-contains = { builtin-inside } “{ $text }” ਸ਼ਾਮਲ ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ।
error-not-contains = { builtin-inside } “{ $text }” ਸ਼ਾਮਲ ਨਹੀਂ ਹੋਣਾ ਚਾਹੀਦਾ।
error-starts-with =
    { $has_label ->
        [true] “{ $field }” ਦੇ ਸ਼ੁਰੂ ਵਿੱਚ “{ $text }” ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ।
       *[false] ਸ਼ੁਰੂ ਵਿੱਚ “{ $text }” ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ।
    }
error-ends-with =
    { $has_label ->
        [true] “{ $field }” ਦੇ ਅਖੀਰ ਵਿੱਚ “{ $text }” ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ।
       *[false] ਅਖੀਰ ਵਿੱਚ “{ $text }” ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ।
    }
error-pattern =
    { $has_label ->
        [true] “{ $field }” ਸਹੀ ਫਾਰਮੈਟ ਵਿੱਚ ਭਰੋ।
       *[false] ਸਹੀ ਫਾਰਮੈਟ ਵਿੱਚ ਭਰੋ।
    }

## Passwords

error-needs-lowercase = { builtin-in }ਘੱਟੋ-ਘੱਟ ਇੱਕ ਛੋਟਾ (ਸਮਾਲ) ਅੱਖਰ ਸ਼ਾਮਲ ਕਰੋ।
error-needs-uppercase = { builtin-in }ਘੱਟੋ-ਘੱਟ ਇੱਕ ਵੱਡਾ (ਕੈਪੀਟਲ) ਅੱਖਰ ਸ਼ਾਮਲ ਕਰੋ।
error-needs-digit = { builtin-in }ਘੱਟੋ-ਘੱਟ ਇੱਕ ਅੰਕ ਸ਼ਾਮਲ ਕਰੋ।
error-needs-symbol = { builtin-inside } ! ਜਾਂ # ਵਰਗਾ ਕੋਈ ਚਿੰਨ੍ਹ ਹੋਣਾ ਚਾਹੀਦਾ ਹੈ।
error-weak-password = ਇਸ ਪਾਸਵਰਡ ਦਾ ਅੰਦਾਜ਼ਾ ਲਾਉਣਾ ਬਹੁਤ ਸੌਖਾ ਹੈ। ਇਸ ਤੋਂ ਲੰਮਾ ਜਾਂ ਘੱਟ ਵਰਤਿਆ ਜਾਣ ਵਾਲਾ ਪਾਸਵਰਡ ਚੁਣੋ।
error-breached-password = ਇਹ ਪਾਸਵਰਡ ਲੀਕ ਹੋਏ ਡਾਟੇ ਵਿੱਚ ਮਿਲਿਆ ਹੈ। ਕੋਈ ਹੋਰ ਪਾਸਵਰਡ ਚੁਣੋ।

## Value

error-equal = { builtin-in }“{ $expected }” ਭਰੋ।
error-not-equal = { builtin-in }“{ $forbidden }” ਦੀ ਥਾਂ ਕੁਝ ਹੋਰ ਭਰੋ।
error-one-of = { builtin-for-field }{ LIST($options, type: "or") } ਚੁਣੋ।
error-not-one-of = { builtin-in }{ LIST($options, type: "or") } ਦੀ ਥਾਂ ਕੁਝ ਹੋਰ ਭਰੋ।
error-choice = { builtin-for-field }ਉਪਲਬਧ ਵਿਕਲਪਾਂ ਵਿੱਚੋਂ ਕੋਈ ਇੱਕ ਚੁਣੋ।
error-same-as = { builtin-in }ਉਹੀ ਭਰੋ ਜੋ { builtin-other } ਵਿੱਚ ਹੈ।
error-different-from = { builtin-in }{ builtin-other } ਨਾਲੋਂ ਕੁਝ ਵੱਖਰਾ ਭਰੋ।
error-taken =
    { $is_question ->
        [true] { builtin-in }ਤੁਸੀਂ ਜੋ ਭਰਿਆ ਹੈ, ਉਹ ਪਹਿਲਾਂ ਹੀ ਵਰਤੋਂ ਵਿੱਚ ਹੈ। ਕੁਝ ਹੋਰ ਭਰੋ।
       *[false] { $has_label ->
            [true] ਇਹ “{ $field }” ਪਹਿਲਾਂ ਹੀ ਵਰਤੋਂ ਵਿੱਚ ਹੈ। ਕੋਈ ਹੋਰ ਭਰੋ।
           *[false] ਇਹ ਪਹਿਲਾਂ ਹੀ ਵਰਤੋਂ ਵਿੱਚ ਹੈ। ਕੁਝ ਹੋਰ ਭਰੋ।
        }
    }
error-invalid =
    { $has_label ->
        [true] “{ $field }” ਦੀ ਜਾਂਚ ਕਰ ਕੇ ਦੁਬਾਰਾ ਕੋਸ਼ਿਸ਼ ਕਰੋ।
       *[false] ਭਰੀ ਜਾਣਕਾਰੀ ਦੀ ਜਾਂਚ ਕਰ ਕੇ ਦੁਬਾਰਾ ਕੋਸ਼ਿਸ਼ ਕਰੋ।
    }

## The request

error-bad-request = ਬੇਨਤੀ ਪੜ੍ਹੀ ਨਹੀਂ ਜਾ ਸਕੀ। ਇਸ ਦੀ ਜਾਂਚ ਕਰ ਕੇ ਦੁਬਾਰਾ ਕੋਸ਼ਿਸ਼ ਕਰੋ।
error-unsupported-media-type = ਡਾਟਾ ਅਜਿਹੇ ਫਾਰਮੈਟ ਵਿੱਚ ਭੇਜਿਆ ਗਿਆ ਜੋ ਸਵੀਕਾਰ ਨਹੀਂ ਕੀਤਾ ਜਾਂਦਾ।
error-too-large = ਭੇਜੀ ਗਈ ਸਮੱਗਰੀ ਬਹੁਤ ਵੱਡੀ ਹੈ। ਇਸ ਦਾ ਆਕਾਰ ਘਟਾ ਕੇ ਦੁਬਾਰਾ ਕੋਸ਼ਿਸ਼ ਕਰੋ।
error-unauthorized = ਅੱਗੇ ਵਧਣ ਲਈ ਸਾਈਨ ਇਨ ਕਰੋ।
error-wrong-credentials = ਸਾਈਨ ਇਨ ਦੇ ਵੇਰਵੇ ਸਹੀ ਨਹੀਂ ਹਨ। ਇਹਨਾਂ ਦੀ ਜਾਂਚ ਕਰ ਕੇ ਦੁਬਾਰਾ ਕੋਸ਼ਿਸ਼ ਕਰੋ।
error-forbidden = ਤੁਹਾਨੂੰ ਇਹ ਕਰਨ ਦੀ ਇਜਾਜ਼ਤ ਨਹੀਂ ਹੈ।
error-not-found = ਤੁਸੀਂ ਜੋ ਲੱਭ ਰਹੇ ਹੋ, ਉਹ ਨਹੀਂ ਮਿਲਿਆ।
error-conflict = ਇਹ ਪਹਿਲਾਂ ਤੋਂ ਸੰਭਾਲੀ ਜਾਣਕਾਰੀ ਨਾਲ ਮੇਲ ਨਹੀਂ ਖਾਂਦਾ। ਜਾਂਚ ਕਰ ਕੇ ਦੁਬਾਰਾ ਕੋਸ਼ਿਸ਼ ਕਰੋ।
error-expired = ਇਸ ਦੀ ਮਿਆਦ ਪੁੱਗ ਚੁੱਕੀ ਹੈ ਅਤੇ ਹੁਣ ਇਸ ਨੂੰ ਵਰਤਿਆ ਨਹੀਂ ਜਾ ਸਕਦਾ।
error-rate-limited =
    ਬਹੁਤ ਜ਼ਿਆਦਾ ਵਾਰ ਕੋਸ਼ਿਸ਼ ਕੀਤੀ ਗਈ ਹੈ। { $wait_unit ->
        [second] { $wait } ਸਕਿੰਟ ਬਾਅਦ
        [minute] { $wait } ਮਿੰਟ ਬਾਅਦ
        [hour] { $wait } ਘੰਟੇ ਬਾਅਦ
       *[other] ਬਾਅਦ ਵਿੱਚ
    } ਦੁਬਾਰਾ ਕੋਸ਼ਿਸ਼ ਕਰੋ।
error-server-error = ਸਾਡੇ ਵੱਲੋਂ ਕੋਈ ਗੜਬੜ ਹੋ ਗਈ। ਬਾਅਦ ਵਿੱਚ ਦੁਬਾਰਾ ਕੋਸ਼ਿਸ਼ ਕਰੋ।

## Labels

field-name = ਨਾਮ
field-first-name = ਪਹਿਲਾ ਨਾਮ
field-middle-name = ਵਿਚਕਾਰਲਾ ਨਾਮ
field-last-name = ਆਖਰੀ ਨਾਮ
field-full-name = ਪੂਰਾ ਨਾਮ
field-display-name = ਡਿਸਪਲੇ ਨਾਮ
field-nickname = ਛੋਟਾ ਨਾਮ
field-username = ਵਰਤੋਂਕਾਰ ਨਾਮ
field-email = ਈਮੇਲ
field-confirm-email = ਈਮੇਲ ਦੀ ਪੁਸ਼ਟੀ
field-password = ਪਾਸਵਰਡ
field-current-password = ਮੌਜੂਦਾ ਪਾਸਵਰਡ
field-new-password = ਨਵਾਂ ਪਾਸਵਰਡ
field-confirm-password = ਪਾਸਵਰਡ ਦੀ ਪੁਸ਼ਟੀ
field-phone = ਫ਼ੋਨ ਨੰਬਰ
field-mobile-phone = ਮੋਬਾਈਲ ਨੰਬਰ
field-address = ਪਤਾ
field-address-line1 = ਪਤੇ ਦੀ ਪਹਿਲੀ ਲਾਈਨ
field-address-line2 = ਪਤੇ ਦੀ ਦੂਜੀ ਲਾਈਨ
field-billing-address = ਬਿਲਿੰਗ ਦਾ ਪਤਾ
field-shipping-address = ਡਿਲੀਵਰੀ ਦਾ ਪਤਾ
field-street = ਗਲੀ
field-house-number = ਮਕਾਨ ਨੰਬਰ
field-apartment = ਫਲੈਟ
field-city = ਸ਼ਹਿਰ
field-region = ਖੇਤਰ
field-postal-code = ਡਾਕ ਕੋਡ
field-country = ਦੇਸ਼
field-company = ਕੰਪਨੀ
field-job-title = ਅਹੁਦਾ
field-website = ਵੈੱਬਸਾਈਟ
field-url = URL
field-language = ਭਾਸ਼ਾ
field-date-of-birth = ਜਨਮ ਮਿਤੀ
field-age = ਉਮਰ
field-start-date = ਸ਼ੁਰੂ ਹੋਣ ਦੀ ਤਾਰੀਖ
field-end-date = ਖਤਮ ਹੋਣ ਦੀ ਤਾਰੀਖ
field-date = ਤਾਰੀਖ
field-time = ਸਮਾਂ
field-message = ਸੁਨੇਹਾ
field-comment = ਟਿੱਪਣੀ
field-notes = ਨੋਟ
field-description = ਵੇਰਵਾ
field-category = ਸ਼੍ਰੇਣੀ
field-tags = ਟੈਗ
field-quantity = ਮਾਤਰਾ
field-amount = ਰਕਮ
field-price = ਕੀਮਤ
field-currency = ਮੁਦਰਾ
field-card-number = ਕਾਰਡ ਨੰਬਰ
field-cardholder-name = ਕਾਰਡਧਾਰਕ ਦਾ ਨਾਮ
field-expiry-date = ਮਿਆਦ ਪੁੱਗਣ ਦੀ ਤਾਰੀਖ
field-security-code = ਸੁਰੱਖਿਆ ਕੋਡ
field-iban = IBAN
field-vat-number = ਵੈਟ ਨੰਬਰ
field-coupon-code = ਕੂਪਨ ਕੋਡ
field-verification-code = ਪੁਸ਼ਟੀਕਰਨ ਕੋਡ
field-api-key = API ਕੁੰਜੀ
field-file = ਫ਼ਾਈਲ
field-photo = ਫ਼ੋਟੋ
