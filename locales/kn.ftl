### Kannada (kn). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A case ending depends on the sound before it, so it goes on a noun after the label or the value (ಕ್ಷೇತ್ರ, ಎಂಬುದು),
### or the sentence does without one. Instructions use the polite imperative.
### Dates use the medium style, because the long one ends a time with ಸಮಯಕ್ಕೆ, which fits no sentence here.

## Shared words

builtin-this-field = ಈ ಕ್ಷೇತ್ರ
builtin-subject =
    { $has_label ->
        [true] “{ $field }” ಕ್ಷೇತ್ರ
       *[false] ಈ ಕ್ಷೇತ್ರ
    }
builtin-inside =
    { $is_question ->
        [true] “{ $field }” ಪ್ರಶ್ನೆಯ ಉತ್ತರದಲ್ಲಿ
       *[false] { builtin-subject }ದಲ್ಲಿ
    }
builtin-in =
    { $has_label ->
        [true] { builtin-inside }{" "}
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }” ಕ್ಷೇತ್ರದ ಫೈಲ್
       *[false] ಫೈಲ್
    }
builtin-than-other =
    { $has_other ->
        [true] “{ $other }” ಎಂಬುದಕ್ಕಿಂತ
       *[false] ಇನ್ನೊಂದು ಕ್ಷೇತ್ರದಲ್ಲಿರುವುದಕ್ಕಿಂತ
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = ಹೌದು
builtin-false = ಇಲ್ಲ
builtin-item = { $list }, ಐಟಂ { $position }
builtin-position = ಐಟಂ { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } ಬೈಟ್
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = ಕೆಲವು ಮಾಹಿತಿ ಸರಿಯಾಗಿಲ್ಲ
builtin-status-title =
    { $status ->
        [400] ವಿನಂತಿಯನ್ನು ಓದಲು ಆಗಲಿಲ್ಲ
        [401] ನೀವು ಸೈನ್ ಇನ್ ಮಾಡಬೇಕು
        [403] ನಿಮಗೆ ಪ್ರವೇಶದ ಅನುಮತಿ ಇಲ್ಲ
        [404] ಸಿಗಲಿಲ್ಲ
        [409] ಈಗಿರುವ ಮಾಹಿತಿಯೊಂದಿಗೆ ಹೊಂದುತ್ತಿಲ್ಲ
        [410] ಇನ್ನು ಲಭ್ಯವಿಲ್ಲ
        [413] ವಿನಂತಿ ತುಂಬಾ ದೊಡ್ಡದಾಗಿದೆ
        [415] ಈ ಸ್ವರೂಪಕ್ಕೆ ಬೆಂಬಲವಿಲ್ಲ
        [429] ಅತಿ ಹೆಚ್ಚು ವಿನಂತಿಗಳು
        [500] ನಮ್ಮ ಕಡೆಯಿಂದ ಏನೋ ತೊಂದರೆಯಾಗಿದೆ
       *[other] ವಿನಂತಿಯನ್ನು ಪೂರ್ಣಗೊಳಿಸಲು ಆಗಲಿಲ್ಲ
    }
builtin-summary-heading =
    { $count ->
        [one] { $count } ತಪ್ಪನ್ನು
       *[other] { $count } ತಪ್ಪುಗಳನ್ನು
    } ಸರಿಪಡಿಸಬೇಕಿದೆ
builtin-submit = ಸಲ್ಲಿಸಿ

## Presence

error-required =
    { $is_question ->
        [true] “{ $field }” ಪ್ರಶ್ನೆಗೆ ಉತ್ತರಿಸಿ.
       *[false] { $has_label ->
            [true] “{ $field }” ಭರ್ತಿ ಮಾಡಿ.
           *[false] ಈ ಕ್ಷೇತ್ರವನ್ನು ಭರ್ತಿ ಮಾಡಿ.
        }
    }
error-required-true =
    { $has_label ->
        [true] ಮುಂದುವರಿಯಲು “{ $field }” ಆಯ್ಕೆಮಾಡಿ.
       *[false] ಮುಂದುವರಿಯಲು ಈ ಚೌಕದಲ್ಲಿ ಗುರುತು ಹಾಕಿ.
    }
error-required-choice = { builtin-in }ಒಂದು ಆಯ್ಕೆಯನ್ನು ಆರಿಸಿ.
error-required-with =
    { $has_other ->
        [true] “{ $other }”
       *[false] ಇನ್ನೊಂದು ಕ್ಷೇತ್ರದ
    } ಜೊತೆಗೆ { builtin-subject }ವನ್ನೂ ಭರ್ತಿ ಮಾಡಿ.
error-required-any = { LIST($fields, type: "or") } ಭರ್ತಿ ಮಾಡಿ.
error-only-one = { LIST($fields) } ಇವುಗಳಲ್ಲಿ ಒಂದನ್ನು ಮಾತ್ರ ಭರ್ತಿ ಮಾಡಿ.
error-empty = { builtin-subject }ವನ್ನು ಖಾಲಿ ಬಿಡಿ.
error-read-only = { builtin-subject }ವನ್ನು ಬದಲಾಯಿಸಲು ಸಾಧ್ಯವಿಲ್ಲ.
error-unknown-field = { builtin-subject } ಇಲ್ಲಿ ಬೇಕಿಲ್ಲ, ಅದನ್ನು ತೆಗೆದುಹಾಕಿ.

## Type

error-type =
    { $expected ->
        [string] { builtin-inside } ಪಠ್ಯ ಇರಬೇಕು.
        [number] { builtin-inside } ಸಂಖ್ಯೆ ಇರಬೇಕು.
        [integer] { builtin-inside } ಪೂರ್ಣಾಂಕ ಇರಬೇಕು.
        [boolean] { builtin-inside } “ಹೌದು” ಅಥವಾ “ಇಲ್ಲ” ಎಂದು ಇರಬೇಕು.
        [array] { builtin-inside } ಪಟ್ಟಿ ಇರಬೇಕು.
        [object] { builtin-inside } ಕ್ಷೇತ್ರಗಳ ಗುಂಪು ಇರಬೇಕು.
        [null] { builtin-inside } ಯಾವುದೇ ಮೌಲ್ಯ ಇರಬಾರದು.
       *[other] { builtin-inside } ಬೇರೆ ಬಗೆಯ ಮೌಲ್ಯ ಇರಬೇಕು.
    }
error-integer = { builtin-in }ಪೂರ್ಣಾಂಕವನ್ನು ನಮೂದಿಸಿ.
error-number = { builtin-in }ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ.
error-date = { builtin-in }ಸರಿಯಾದ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ.
error-datetime = { builtin-in }ಸರಿಯಾದ ದಿನಾಂಕ ಮತ್ತು ಸಮಯವನ್ನು ನಮೂದಿಸಿ.
error-time = { builtin-in }ಗಂಟೆ ಮತ್ತು ನಿಮಿಷ ಸಹಿತ ಸರಿಯಾದ ಸಮಯವನ್ನು ನಮೂದಿಸಿ.

## Format

error-email = { builtin-in }name@example.com ಮಾದರಿಯ ಇಮೇಲ್ ವಿಳಾಸವನ್ನು ನಮೂದಿಸಿ.
error-url = { builtin-in }https://example.com ಮಾದರಿಯ ವೆಬ್ ವಿಳಾಸವನ್ನು ನಮೂದಿಸಿ.
error-phone = { builtin-in }ಸರಿಯಾದ ಫೋನ್ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ.
error-ip = { builtin-in }ಸರಿಯಾದ IP ವಿಳಾಸವನ್ನು ನಮೂದಿಸಿ.
error-uuid = { builtin-in }ಸರಿಯಾದ UUID ನಮೂದಿಸಿ.
error-credit-card = { builtin-in }ಸರಿಯಾದ ಕಾರ್ಡ್ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ.
error-country-code = { builtin-in }ದೇಶದ ಸರಿಯಾದ ಕೋಡ್ ನಮೂದಿಸಿ.
error-hex = { builtin-inside } 0 ಯಿಂದ 9 ರವರೆಗಿನ ಅಂಕಿಗಳು ಮತ್ತು A ಯಿಂದ F ವರೆಗಿನ ಅಕ್ಷರಗಳು ಮಾತ್ರ ಇರಬೇಕು.
error-base64 = { builtin-in }ಸರಿಯಾದ Base64 ಪಠ್ಯವನ್ನು ನಮೂದಿಸಿ.
error-iban = { builtin-in }ಸರಿಯಾದ IBAN ನಮೂದಿಸಿ.
error-postal-code = { builtin-in }ಸರಿಯಾದ ಅಂಚೆ ಕೋಡ್ ನಮೂದಿಸಿ.
error-hostname = { builtin-in }example.com ಮಾದರಿಯ ಡೊಮೇನ್ ಹೆಸರನ್ನು ನಮೂದಿಸಿ.
error-slug = { builtin-inside } a ಯಿಂದ z ವರೆಗಿನ ಸಣ್ಣ ಅಕ್ಷರಗಳು, ಅಂಕಿಗಳು ಮತ್ತು ಹೈಫನ್‌ಗಳು ಮಾತ್ರ ಇರಬೇಕು.

## Files

error-required-file = { builtin-in }ಒಂದು ಫೈಲ್ ಆಯ್ಕೆಮಾಡಿ.
error-upload-failed = { builtin-file } ಅಪ್‌ಲೋಡ್ ಆಗಲಿಲ್ಲ. ಮತ್ತೆ ಪ್ರಯತ್ನಿಸಿ.
error-empty-file = { builtin-file } ಖಾಲಿಯಾಗಿದೆ. ಬೇರೆ ಫೈಲ್ ಆಯ್ಕೆಮಾಡಿ.
error-file-type = { builtin-file } { LIST($types, type: "or") } ಸ್ವರೂಪದಲ್ಲಿ ಇರಬೇಕು.
error-min-file-size = { builtin-file } ಗಾತ್ರ ಕನಿಷ್ಠ { builtin-file-size } ಇರಬೇಕು.
error-max-file-size = { builtin-file } ಗಾತ್ರ { builtin-file-size } ಮೀರಬಾರದು.
error-max-files =
    { builtin-in }ಗರಿಷ್ಠ { $max ->
        [one] { $max } ಫೈಲ್
       *[other] { $max } ಫೈಲ್‌ಗಳನ್ನು
    } ಆಯ್ಕೆಮಾಡಿ.
error-min-image-size = { builtin-in }ಕನಿಷ್ಠ { $width } × { $height } ಪಿಕ್ಸೆಲ್ ಗಾತ್ರದ ಚಿತ್ರವನ್ನು ಆಯ್ಕೆಮಾಡಿ.
error-max-image-size = { builtin-in }ಗರಿಷ್ಠ { $width } × { $height } ಪಿಕ್ಸೆಲ್ ಗಾತ್ರದ ಚಿತ್ರವನ್ನು ಆಯ್ಕೆಮಾಡಿ.

## Length

error-minlength =
    { builtin-inside } ಕನಿಷ್ಠ { $required_length ->
        [one] { $required_length } ಅಕ್ಷರ
       *[other] { $required_length } ಅಕ್ಷರಗಳು
    } ಇರಬೇಕು.
error-maxlength =
    { builtin-inside } ಗರಿಷ್ಠ { $required_length ->
        [one] { $required_length } ಅಕ್ಷರ
       *[other] { $required_length } ಅಕ್ಷರಗಳು
    } ಮಾತ್ರ ಇರಬಹುದು.
error-length =
    { builtin-inside } ಸರಿಯಾಗಿ { $required_length ->
        [one] { $required_length } ಅಕ್ಷರ
       *[other] { $required_length } ಅಕ್ಷರಗಳು
    } ಇರಬೇಕು.
error-length-range =
    { builtin-inside } ಕನಿಷ್ಠ { $min } ಮತ್ತು ಗರಿಷ್ಠ { $max ->
        [one] { $max } ಅಕ್ಷರ
       *[other] { $max } ಅಕ್ಷರಗಳು
    } ಇರಬೇಕು.
error-min-words =
    { builtin-inside } ಕನಿಷ್ಠ { $min ->
        [one] { $min } ಪದ
       *[other] { $min } ಪದಗಳು
    } ಇರಬೇಕು.
error-max-words =
    { builtin-inside } ಗರಿಷ್ಠ { $max ->
        [one] { $max } ಪದ
       *[other] { $max } ಪದಗಳು
    } ಮಾತ್ರ ಇರಬಹುದು.
error-min-items =
    { builtin-inside } ಕನಿಷ್ಠ { $min ->
        [one] { $min } ಐಟಂ
       *[other] { $min } ಐಟಂಗಳು
    } ಇರಬೇಕು.
error-max-items =
    { builtin-inside } ಗರಿಷ್ಠ { $max ->
        [one] { $max } ಐಟಂ
       *[other] { $max } ಐಟಂಗಳು
    } ಮಾತ್ರ ಇರಬಹುದು.
error-unique-items = { builtin-inside } ಒಂದೇ ಐಟಂ ಒಂದಕ್ಕಿಂತ ಹೆಚ್ಚು ಬಾರಿ ಇರಬಾರದು.
error-min-choices =
    { builtin-in }ಕನಿಷ್ಠ { $min ->
        [one] { $min } ಆಯ್ಕೆಯನ್ನು
       *[other] { $min } ಆಯ್ಕೆಗಳನ್ನು
    } ಆರಿಸಿ.
error-max-choices =
    { builtin-in }ಗರಿಷ್ಠ { $max ->
        [one] { $max } ಆಯ್ಕೆಯನ್ನು
       *[other] { $max } ಆಯ್ಕೆಗಳನ್ನು
    } ಆರಿಸಿ.

## Number

error-min = { builtin-in }{ $min } ಅಥವಾ ಅದಕ್ಕಿಂತ ದೊಡ್ಡ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ.
error-max = { builtin-in }{ $max } ಅಥವಾ ಅದಕ್ಕಿಂತ ಚಿಕ್ಕ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ.
error-greater-than = { builtin-in }{ $min } ಎಂಬುದಕ್ಕಿಂತ ದೊಡ್ಡ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ.
error-less-than = { builtin-in }{ $max } ಎಂಬುದಕ್ಕಿಂತ ಚಿಕ್ಕ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ.
error-range = { builtin-in }ಕನಿಷ್ಠ { $min } ಮತ್ತು ಗರಿಷ್ಠ { $max } ಇರುವ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ.
error-multiple-of = { builtin-in }{ $step } ಎಂಬ ಸಂಖ್ಯೆಯ ಗುಣಕವನ್ನು ನಮೂದಿಸಿ.
error-digits =
    { $fraction ->
        [0] { builtin-in }ಗರಿಷ್ಠ { $integer ->
            [one] { $integer } ಅಂಕಿಯ
           *[other] { $integer } ಅಂಕಿಗಳ
        } ಪೂರ್ಣಾಂಕವನ್ನು ನಮೂದಿಸಿ.
       *[other] { builtin-inside } ದಶಮಾಂಶ ಬಿಂದುವಿನ ಮೊದಲು ಗರಿಷ್ಠ { $integer } ಮತ್ತು ನಂತರ ಗರಿಷ್ಠ { $fraction ->
            [one] { $fraction } ಅಂಕಿ
           *[other] { $fraction } ಅಂಕಿಗಳು
        } ಮಾತ್ರ ಇರಬಹುದು.
    }
error-greater-than-field = { builtin-in }{ builtin-than-other } ದೊಡ್ಡ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ.
error-less-than-field = { builtin-in }{ builtin-than-other } ಚಿಕ್ಕ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ.

## Date and time

error-min-date = { builtin-in }{ DATETIME($min, dateStyle: "medium", timeStyle: "auto") } ಅಥವಾ ಅದರ ನಂತರದ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ.
error-max-date = { builtin-in }{ DATETIME($max, dateStyle: "medium", timeStyle: "auto") } ಅಥವಾ ಅದಕ್ಕಿಂತ ಹಿಂದಿನ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ.
error-after = { builtin-in }{ DATETIME($min, dateStyle: "medium", timeStyle: "auto") } ನಂತರದ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ.
error-before = { builtin-in }{ DATETIME($max, dateStyle: "medium", timeStyle: "auto") } ಎಂಬುದಕ್ಕಿಂತ ಹಿಂದಿನ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ.
error-date-range = { builtin-in }{ DATETIME($min, dateStyle: "medium", timeStyle: "auto") } ಮೊದಲ್ಗೊಂಡು { DATETIME($max, dateStyle: "medium", timeStyle: "auto") } ವರೆಗಿನ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ.
error-min-time = { builtin-in }{ DATETIME($min, timeStyle: "auto") } ಅಥವಾ ಅದರ ನಂತರದ ಸಮಯವನ್ನು ನಮೂದಿಸಿ.
error-max-time = { builtin-in }{ DATETIME($max, timeStyle: "auto") } ಅಥವಾ ಅದಕ್ಕಿಂತ ಮೊದಲಿನ ಸಮಯವನ್ನು ನಮೂದಿಸಿ.
error-past = { builtin-in }ಕಳೆದುಹೋದ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ.
error-future = { builtin-in }ಮುಂಬರುವ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ.
error-min-age = ನಿಮಗೆ ಕನಿಷ್ಠ { $min } ವರ್ಷ ವಯಸ್ಸಾಗಿರಬೇಕು.
error-leap-year = { builtin-inside } ನೀಡಿದ ವರ್ಷ ಅಧಿಕ ವರ್ಷವಾಗಿರಬೇಕು.
error-after-field = { builtin-in }{ builtin-than-other } ನಂತರದ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ.
error-before-field = { builtin-in }{ builtin-than-other } ಹಿಂದಿನ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ.

## Text

error-alpha = { builtin-inside } ಅಕ್ಷರಗಳು ಮಾತ್ರ ಇರಬೇಕು.
error-alphanumeric = { builtin-inside } ಅಕ್ಷರಗಳು ಮತ್ತು ಅಂಕಿಗಳು ಮಾತ್ರ ಇರಬೇಕು.
error-numeric = { builtin-inside } ಅಂಕಿಗಳು ಮಾತ್ರ ಇರಬೇಕು.
error-ascii = { builtin-in }A ಯಿಂದ Z ವರೆಗಿನ ಸಾದಾ ಇಂಗ್ಲಿಷ್ ಅಕ್ಷರಗಳು, ಇಂಗ್ಲಿಷ್ ಅಂಕಿಗಳು ಮತ್ತು ಸಾಮಾನ್ಯ ಚಿಹ್ನೆಗಳನ್ನು ಮಾತ್ರ ಬಳಸಿ.
error-lowercase = { builtin-in }ದೊಡ್ಡ (ಕ್ಯಾಪಿಟಲ್) ಅಕ್ಷರಗಳ ಬದಲು ಸಣ್ಣ ಅಕ್ಷರಗಳನ್ನು ಬಳಸಿ.
error-uppercase = { builtin-in }ಸಣ್ಣ ಅಕ್ಷರಗಳ ಬದಲು ದೊಡ್ಡ (ಕ್ಯಾಪಿಟಲ್) ಅಕ್ಷರಗಳನ್ನು ಬಳಸಿ.
error-mixed-case = { builtin-inside } ದೊಡ್ಡ ಮತ್ತು ಸಣ್ಣ ಅಕ್ಷರಗಳೆರಡೂ ಇರಬೇಕು.
error-no-spaces = { builtin-inside } ಸ್ಪೇಸ್ ಇರಬಾರದು.
error-control-characters = { builtin-inside } ಕಣ್ಣಿಗೆ ಕಾಣದ ಅಕ್ಷರಗಳು ಇರಬಾರದು.
error-contains = { builtin-inside } “{ $text }” ಇರಬೇಕು.
error-not-contains = { builtin-inside } “{ $text }” ಇರಬಾರದು.
error-starts-with = { builtin-inside } ಪಠ್ಯವು “{ $text }” ಎಂದು ಆರಂಭವಾಗಬೇಕು.
error-ends-with = { builtin-inside } ಪಠ್ಯವು “{ $text }” ಎಂದು ಕೊನೆಗೊಳ್ಳಬೇಕು.
error-pattern = { builtin-in }ಸರಿಯಾದ ಸ್ವರೂಪವನ್ನು ಬಳಸಿ.

## Passwords

error-needs-lowercase = { builtin-inside } ಕನಿಷ್ಠ ಒಂದು ಸಣ್ಣ (ಸ್ಮಾಲ್) ಅಕ್ಷರ ಇರಬೇಕು.
error-needs-uppercase = { builtin-inside } ಕನಿಷ್ಠ ಒಂದು ದೊಡ್ಡ (ಕ್ಯಾಪಿಟಲ್) ಅಕ್ಷರ ಇರಬೇಕು.
error-needs-digit = { builtin-inside } ಕನಿಷ್ಠ ಒಂದು ಅಂಕಿ ಇರಬೇಕು.
error-needs-symbol = { builtin-inside } ! ಅಥವಾ # ರೀತಿಯ ಒಂದು ಚಿಹ್ನೆ ಇರಬೇಕು.
error-weak-password = ಈ ಪಾಸ್‌ವರ್ಡ್ ಅನ್ನು ಸುಲಭವಾಗಿ ಊಹಿಸಬಹುದು. ಇನ್ನೂ ಉದ್ದವಾದ ಅಥವಾ ಹೆಚ್ಚು ಬಳಕೆಯಲ್ಲಿಲ್ಲದ ಪಾಸ್‌ವರ್ಡ್ ಆರಿಸಿ.
error-breached-password = ಈ ಪಾಸ್‌ವರ್ಡ್ ಡೇಟಾ ಸೋರಿಕೆಯಲ್ಲಿ ಬಹಿರಂಗವಾಗಿದೆ. ಬೇರೆ ಪಾಸ್‌ವರ್ಡ್ ಆರಿಸಿ.

## Value

error-equal = { builtin-in }“{ $expected }” ಎಂದು ನಮೂದಿಸಿ.
error-not-equal = { builtin-in }“{ $forbidden }” ಬಿಟ್ಟು ಬೇರೆ ಏನಾದರೂ ನಮೂದಿಸಿ.
error-one-of = { builtin-in }{ LIST($options, type: "or") } ಆಯ್ಕೆಮಾಡಿ.
error-not-one-of = { builtin-in }{ LIST($options, type: "or") } ಬಿಟ್ಟು ಬೇರೆ ಏನಾದರೂ ನಮೂದಿಸಿ.
error-choice = { builtin-in }ಲಭ್ಯವಿರುವ ಆಯ್ಕೆಗಳಲ್ಲಿ ಒಂದನ್ನು ಆರಿಸಿ.
error-same-as =
    { $has_other ->
        [true] “{ $other }”
       *[false] ಇನ್ನೊಂದು
    } ಕ್ಷೇತ್ರದಲ್ಲಿ ಇರುವುದನ್ನೇ { builtin-inside } ನಮೂದಿಸಿ.
error-different-from = { builtin-in }{ builtin-than-other } ಬೇರೆಯದನ್ನು ನಮೂದಿಸಿ.
error-taken = { builtin-in }ನೀವು ನಮೂದಿಸಿದ್ದು ಈಗಾಗಲೇ ಬಳಕೆಯಲ್ಲಿದೆ. ಬೇರೆಯದನ್ನು ನಮೂದಿಸಿ.
error-invalid = { builtin-in }ನಮೂದಿಸಿದ್ದನ್ನು ಪರಿಶೀಲಿಸಿ, ಮತ್ತೆ ಪ್ರಯತ್ನಿಸಿ.

## The request

error-bad-request = ವಿನಂತಿಯನ್ನು ಓದಲು ಆಗಲಿಲ್ಲ. ಅದನ್ನು ಪರಿಶೀಲಿಸಿ, ಮತ್ತೆ ಪ್ರಯತ್ನಿಸಿ.
error-unsupported-media-type = ಕಳುಹಿಸಿದ ಡೇಟಾದ ಸ್ವರೂಪಕ್ಕೆ ಬೆಂಬಲವಿಲ್ಲ.
error-too-large = ನೀವು ಕಳುಹಿಸಿದ್ದು ತುಂಬಾ ದೊಡ್ಡದಾಗಿದೆ. ಗಾತ್ರ ಕಡಿಮೆ ಮಾಡಿ, ಮತ್ತೆ ಪ್ರಯತ್ನಿಸಿ.
error-unauthorized = ಮುಂದುವರಿಯಲು ಸೈನ್ ಇನ್ ಮಾಡಿ.
error-wrong-credentials = ಸೈನ್ ಇನ್ ವಿವರಗಳು ಸರಿಯಾಗಿಲ್ಲ. ಅವುಗಳನ್ನು ಪರಿಶೀಲಿಸಿ, ಮತ್ತೆ ಪ್ರಯತ್ನಿಸಿ.
error-forbidden = ಇದನ್ನು ಮಾಡಲು ನಿಮಗೆ ಅನುಮತಿ ಇಲ್ಲ.
error-not-found = ನೀವು ಹುಡುಕುತ್ತಿರುವುದು ನಮಗೆ ಸಿಗಲಿಲ್ಲ.
error-conflict = ಇದು ಈಗಾಗಲೇ ಉಳಿಸಿರುವ ಮಾಹಿತಿಯೊಂದಿಗೆ ಹೊಂದುತ್ತಿಲ್ಲ. ಪರಿಶೀಲಿಸಿ, ಮತ್ತೆ ಪ್ರಯತ್ನಿಸಿ.
error-expired = ಇದರ ಅವಧಿ ಮುಗಿದಿದೆ, ಇನ್ನು ಇದನ್ನು ಬಳಸಲು ಸಾಧ್ಯವಿಲ್ಲ.
error-rate-limited =
    ಅತಿ ಹೆಚ್ಚು ಬಾರಿ ಪ್ರಯತ್ನಿಸಲಾಗಿದೆ. { $wait_unit ->
        [second] { $wait } ಸೆಕೆಂಡ್
        [minute] { $wait } ನಿಮಿಷ
        [hour] { $wait } ಗಂಟೆ
       *[other] ಸ್ವಲ್ಪ ಸಮಯ
    } ಬಿಟ್ಟು ಮತ್ತೆ ಪ್ರಯತ್ನಿಸಿ.
error-server-error = ನಮ್ಮ ಕಡೆಯಿಂದ ಏನೋ ತೊಂದರೆಯಾಗಿದೆ. ಸ್ವಲ್ಪ ಸಮಯ ಬಿಟ್ಟು ಮತ್ತೆ ಪ್ರಯತ್ನಿಸಿ.

## Labels

field-name = ಹೆಸರು
field-first-name = ಮೊದಲ ಹೆಸರು
field-middle-name = ಮಧ್ಯದ ಹೆಸರು
field-last-name = ಕೊನೆಯ ಹೆಸರು
field-full-name = ಪೂರ್ಣ ಹೆಸರು
field-display-name = ಪ್ರದರ್ಶನ ಹೆಸರು
field-nickname = ಅಡ್ಡಹೆಸರು
field-username = ಬಳಕೆದಾರರ ಹೆಸರು
field-email = ಇಮೇಲ್
field-confirm-email = ಇಮೇಲ್ ದೃಢೀಕರಣ
field-password = ಪಾಸ್‌ವರ್ಡ್
field-current-password = ಈಗಿನ ಪಾಸ್‌ವರ್ಡ್
field-new-password = ಹೊಸ ಪಾಸ್‌ವರ್ಡ್
field-confirm-password = ಪಾಸ್‌ವರ್ಡ್ ದೃಢೀಕರಣ
field-phone = ಫೋನ್ ಸಂಖ್ಯೆ
field-mobile-phone = ಮೊಬೈಲ್ ಸಂಖ್ಯೆ
field-address = ವಿಳಾಸ
field-address-line1 = ವಿಳಾಸದ ಮೊದಲ ಸಾಲು
field-address-line2 = ವಿಳಾಸದ ಎರಡನೇ ಸಾಲು
field-billing-address = ಬಿಲ್ಲಿಂಗ್ ವಿಳಾಸ
field-shipping-address = ಡೆಲಿವರಿ ವಿಳಾಸ
field-street = ರಸ್ತೆ
field-house-number = ಮನೆ ಸಂಖ್ಯೆ
field-apartment = ಅಪಾರ್ಟ್‌ಮೆಂಟ್
field-city = ನಗರ
field-region = ಪ್ರದೇಶ
field-postal-code = ಅಂಚೆ ಕೋಡ್
field-country = ದೇಶ
field-company = ಕಂಪನಿ
field-job-title = ಹುದ್ದೆ
field-website = ವೆಬ್‌ಸೈಟ್
field-url = URL
field-language = ಭಾಷೆ
field-date-of-birth = ಜನ್ಮ ದಿನಾಂಕ
field-age = ವಯಸ್ಸು
field-start-date = ಆರಂಭದ ದಿನಾಂಕ
field-end-date = ಕೊನೆಯ ದಿನಾಂಕ
field-date = ದಿನಾಂಕ
field-time = ಸಮಯ
field-message = ಸಂದೇಶ
field-comment = ಪ್ರತಿಕ್ರಿಯೆ
field-notes = ಟಿಪ್ಪಣಿಗಳು
field-description = ವಿವರಣೆ
field-category = ವರ್ಗ
field-tags = ಟ್ಯಾಗ್‌ಗಳು
field-quantity = ಪ್ರಮಾಣ
field-amount = ಮೊತ್ತ
field-price = ಬೆಲೆ
field-currency = ಕರೆನ್ಸಿ
field-card-number = ಕಾರ್ಡ್ ಸಂಖ್ಯೆ
field-cardholder-name = ಕಾರ್ಡ್‌ದಾರರ ಹೆಸರು
field-expiry-date = ಅವಧಿ ಮುಗಿಯುವ ದಿನಾಂಕ
field-security-code = ಭದ್ರತಾ ಕೋಡ್
field-iban = IBAN
field-vat-number = VAT ಸಂಖ್ಯೆ
field-coupon-code = ಕೂಪನ್ ಕೋಡ್
field-verification-code = ಪರಿಶೀಲನಾ ಕೋಡ್
field-api-key = API ಕೀ
field-file = ಫೈಲ್
field-photo = ಫೋಟೋ
