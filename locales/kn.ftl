### Kannada (kn). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A case ending depends on the sound before it, so it goes on a noun after the label or the value (ಕ್ಷೇತ್ರ, ಎಂಬುದು),
### or the sentence does without one: the label is often the subject of -ಬೇಕು or -ಬಾರದು, which agree with nothing.
### Instructions use the polite imperative.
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
builtin-plain =
    { $is_question ->
        [true] “{ $field }” ಪ್ರಶ್ನೆಯ ಉತ್ತರ
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] ಈ ಕ್ಷೇತ್ರ
        }
    }
builtin-value =
    { $has_label ->
        [true] { builtin-plain }
       *[false] ಸಂಖ್ಯೆ
    }
builtin-date =
    { $has_label ->
        [true] { builtin-plain }
       *[false] ದಿನಾಂಕ
    }
builtin-time =
    { $has_label ->
        [true] { builtin-plain }
       *[false] ಸಮಯ
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”
       *[false] ಇನ್ನೊಂದು ಕ್ಷೇತ್ರ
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
        [415] ಈ ಸ್ವರೂಪವನ್ನು ಸ್ವೀಕರಿಸಲಾಗುವುದಿಲ್ಲ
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
error-required-choice =
    { $is_question ->
        [true] “{ $field }” ಪ್ರಶ್ನೆಗೆ ಒಂದು ಉತ್ತರವನ್ನು ಆರಿಸಿ.
       *[false] { $has_label ->
            [true] “{ $field }” ಆಯ್ಕೆಮಾಡಿ.
           *[false] ಒಂದು ಆಯ್ಕೆಯನ್ನು ಆರಿಸಿ.
        }
    }
error-required-with =
    { $has_other ->
        [true] “{ $other }”
       *[false] ಇನ್ನೊಂದು ಕ್ಷೇತ್ರದ
    } ಜೊತೆಗೆ { builtin-subject }ವನ್ನೂ ಭರ್ತಿ ಮಾಡಿ.
error-required-any = { LIST($fields, type: "or") } ಭರ್ತಿ ಮಾಡಿ.
error-only-one = { LIST($fields) } ಇವುಗಳಲ್ಲಿ ಒಂದನ್ನು ಮಾತ್ರ ಭರ್ತಿ ಮಾಡಿ.
error-empty = { builtin-plain } ಖಾಲಿ ಇರಬೇಕು.
error-read-only = { builtin-subject }ವನ್ನು ಬದಲಾಯಿಸಲು ಸಾಧ್ಯವಿಲ್ಲ.
error-unknown-field = { builtin-plain } ಇಲ್ಲಿ ಬೇಕಿಲ್ಲ, ಅದನ್ನು ತೆಗೆದುಹಾಕಿ.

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
error-integer =
    { $has_label ->
        [true] { builtin-plain } ಪೂರ್ಣಾಂಕವಾಗಿರಬೇಕು.
       *[false] ಪೂರ್ಣಾಂಕವನ್ನು ನಮೂದಿಸಿ.
    }
error-number =
    { $has_label ->
        [true] { builtin-plain } ಸಂಖ್ಯೆಯಾಗಿರಬೇಕು.
       *[false] ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ.
    }
error-date =
    { $has_label ->
        [true] { builtin-plain } ಸರಿಯಾದ ದಿನಾಂಕವಾಗಿರಬೇಕು.
       *[false] ಸರಿಯಾದ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ.
    }
error-datetime = { builtin-in }ಸರಿಯಾದ ದಿನಾಂಕ ಮತ್ತು ಸಮಯವನ್ನು ನಮೂದಿಸಿ.
error-time = { builtin-in }ಗಂಟೆ ಮತ್ತು ನಿಮಿಷ ಸಹಿತ ಸರಿಯಾದ ಸಮಯವನ್ನು ನಮೂದಿಸಿ.

## Format

error-email =
    { $has_label ->
        [true] { builtin-plain } name@example.com ಮಾದರಿಯಲ್ಲಿರಬೇಕು.
       *[false] name@example.com ಮಾದರಿಯ ಇಮೇಲ್ ವಿಳಾಸವನ್ನು ನಮೂದಿಸಿ.
    }
error-url =
    { $has_label ->
        [true] { builtin-plain } https://example.com ಮಾದರಿಯ ವೆಬ್ ವಿಳಾಸವಾಗಿರಬೇಕು.
       *[false] https://example.com ಮಾದರಿಯ ವೆಬ್ ವಿಳಾಸವನ್ನು ನಮೂದಿಸಿ.
    }
error-phone = { builtin-in }ಸರಿಯಾದ ಫೋನ್ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ.
error-ip = { builtin-in }ಸರಿಯಾದ IP ವಿಳಾಸವನ್ನು ನಮೂದಿಸಿ.
error-uuid = { builtin-in }ಸರಿಯಾದ UUID ನಮೂದಿಸಿ.
error-credit-card = { builtin-in }ಸರಿಯಾದ ಕಾರ್ಡ್ ಸಂಖ್ಯೆಯನ್ನು ನಮೂದಿಸಿ.
error-country-code = { builtin-in }ದೇಶದ ಸರಿಯಾದ ಕೋಡ್ ನಮೂದಿಸಿ.
error-hex = { builtin-inside } 0 ಯಿಂದ 9 ರವರೆಗಿನ ಅಂಕಿಗಳು ಮತ್ತು A ಯಿಂದ F ವರೆಗಿನ ಅಕ್ಷರಗಳು ಮಾತ್ರ ಇರಬೇಕು.
error-base64 = { builtin-in }ಸರಿಯಾದ Base64 ಪಠ್ಯವನ್ನು ನಮೂದಿಸಿ.
error-iban = { builtin-in }ಸರಿಯಾದ IBAN ನಮೂದಿಸಿ.
error-postal-code = { builtin-in }ಸರಿಯಾದ ಅಂಚೆ ಕೋಡ್ ನಮೂದಿಸಿ.
error-hostname =
    { $has_label ->
        [true] { builtin-plain } example.com ಮಾದರಿಯ ಡೊಮೇನ್ ಹೆಸರಾಗಿರಬೇಕು.
       *[false] example.com ಮಾದರಿಯ ಡೊಮೇನ್ ಹೆಸರನ್ನು ನಮೂದಿಸಿ.
    }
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
    { builtin-plain } ಕನಿಷ್ಠ { $required_length ->
        [one] { $required_length } ಅಕ್ಷರವನ್ನು
       *[other] { $required_length } ಅಕ್ಷರಗಳನ್ನು
    } ಹೊಂದಿರಬೇಕು.
error-maxlength =
    { builtin-plain } { $required_length ->
        [one] { $required_length } ಅಕ್ಷರವನ್ನು
       *[other] { $required_length } ಅಕ್ಷರಗಳನ್ನು
    } ಮೀರಬಾರದು.
error-length =
    { builtin-plain } ನಿಖರವಾಗಿ { $required_length ->
        [one] { $required_length } ಅಕ್ಷರವನ್ನು
       *[other] { $required_length } ಅಕ್ಷರಗಳನ್ನು
    } ಹೊಂದಿರಬೇಕು.
error-length-range =
    { builtin-plain } ಕನಿಷ್ಠ { $min }, ಗರಿಷ್ಠ { $max ->
        [one] { $max } ಅಕ್ಷರವನ್ನು
       *[other] { $max } ಅಕ್ಷರಗಳನ್ನು
    } ಹೊಂದಿರಬೇಕು.
error-min-words =
    { builtin-plain } ಕನಿಷ್ಠ { $min ->
        [one] { $min } ಪದವನ್ನು
       *[other] { $min } ಪದಗಳನ್ನು
    } ಹೊಂದಿರಬೇಕು.
error-max-words =
    { builtin-plain } { $max ->
        [one] { $max } ಪದವನ್ನು
       *[other] { $max } ಪದಗಳನ್ನು
    } ಮೀರಬಾರದು.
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

error-min = { builtin-value } ಕನಿಷ್ಠ { $min } ಇರಬೇಕು.
error-max = { builtin-value } { $max } ಮೀರಬಾರದು.
error-greater-than = { builtin-value } { $min } ಮೀರಿರಬೇಕು.
error-less-than = { builtin-value } { $max } ಎಂಬುದಕ್ಕಿಂತ ಕಡಿಮೆ ಇರಬೇಕು.
error-range = { builtin-value } ಕನಿಷ್ಠ { $min }, ಗರಿಷ್ಠ { $max } ಇರಬೇಕು.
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
error-greater-than-field = { builtin-value } { builtin-than-other } ಹೆಚ್ಚು ಇರಬೇಕು.
error-less-than-field = { builtin-value } { builtin-than-other } ಕಡಿಮೆ ಇರಬೇಕು.

## Date and time

error-min-date = { builtin-date } { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } ಅಥವಾ ಅದರ ನಂತರದ್ದಾಗಿರಬೇಕು.
error-max-date = { builtin-date } { DATETIME($max, dateStyle: "medium", timeStyle: "auto") } ಅಥವಾ ಅದಕ್ಕಿಂತ ಹಿಂದಿನದಾಗಿರಬೇಕು.
error-after = { builtin-date } { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } ನಂತರದ್ದಾಗಿರಬೇಕು.
error-before = { builtin-date } { DATETIME($max, dateStyle: "medium", timeStyle: "auto") } ಎಂಬುದಕ್ಕಿಂತ ಹಿಂದಿನದಾಗಿರಬೇಕು.
error-date-range = { builtin-date } { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } ಮತ್ತು { DATETIME($max, dateStyle: "medium", timeStyle: "auto") } ನಡುವೆ ಇರಬೇಕು.
error-min-time = { builtin-time } { DATETIME($min, timeStyle: "auto") } ಅಥವಾ ಅದರ ನಂತರದ್ದಾಗಿರಬೇಕು.
error-max-time = { builtin-time } { DATETIME($max, timeStyle: "auto") } ಅಥವಾ ಅದಕ್ಕಿಂತ ಮೊದಲಿನದಾಗಿರಬೇಕು.
error-past =
    { $has_label ->
        [true] { builtin-plain } ಕಳೆದುಹೋದ ದಿನಾಂಕವಾಗಿರಬೇಕು.
       *[false] ಕಳೆದುಹೋದ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ.
    }
error-future =
    { $has_label ->
        [true] { builtin-plain } ಮುಂಬರುವ ದಿನಾಂಕವಾಗಿರಬೇಕು.
       *[false] ಮುಂಬರುವ ದಿನಾಂಕವನ್ನು ನಮೂದಿಸಿ.
    }
error-min-age = ನಿಮಗೆ ಕನಿಷ್ಠ { $min } ವರ್ಷ ವಯಸ್ಸಾಗಿರಬೇಕು.
error-leap-year = { builtin-inside } ನೀಡಿದ ವರ್ಷ ಅಧಿಕ ವರ್ಷವಾಗಿರಬೇಕು.
error-after-field = { builtin-date } { builtin-than-other } ನಂತರದ್ದಾಗಿರಬೇಕು.
error-before-field = { builtin-date } { builtin-than-other } ಹಿಂದಿನದಾಗಿರಬೇಕು.

## Text

error-alpha = { builtin-plain } ಅಕ್ಷರಗಳನ್ನು ಮಾತ್ರ ಹೊಂದಿರಬೇಕು.
error-alphanumeric = { builtin-plain } ಅಕ್ಷರಗಳು ಮತ್ತು ಅಂಕಿಗಳನ್ನು ಮಾತ್ರ ಹೊಂದಿರಬೇಕು.
error-numeric = { builtin-plain } ಅಂಕಿಗಳನ್ನು ಮಾತ್ರ ಹೊಂದಿರಬೇಕು.
error-ascii = { builtin-in }A ಯಿಂದ Z ವರೆಗಿನ ಸಾದಾ ಇಂಗ್ಲಿಷ್ ಅಕ್ಷರಗಳು, ಇಂಗ್ಲಿಷ್ ಅಂಕಿಗಳು ಮತ್ತು ಸಾಮಾನ್ಯ ಚಿಹ್ನೆಗಳನ್ನು ಮಾತ್ರ ಬಳಸಿ.
error-lowercase =
    { $has_label ->
        [true] { builtin-plain } ಸಣ್ಣ (ಸ್ಮಾಲ್) ಅಕ್ಷರಗಳಲ್ಲಿರಬೇಕು.
       *[false] ದೊಡ್ಡ (ಕ್ಯಾಪಿಟಲ್) ಅಕ್ಷರಗಳ ಬದಲು ಸಣ್ಣ ಅಕ್ಷರಗಳನ್ನು ಬಳಸಿ.
    }
error-uppercase =
    { $has_label ->
        [true] { builtin-plain } ದೊಡ್ಡ (ಕ್ಯಾಪಿಟಲ್) ಅಕ್ಷರಗಳಲ್ಲಿರಬೇಕು.
       *[false] ಸಣ್ಣ ಅಕ್ಷರಗಳ ಬದಲು ದೊಡ್ಡ (ಕ್ಯಾಪಿಟಲ್) ಅಕ್ಷರಗಳನ್ನು ಬಳಸಿ.
    }
error-mixed-case = { builtin-plain } ದೊಡ್ಡ ಮತ್ತು ಸಣ್ಣ ಅಕ್ಷರಗಳೆರಡನ್ನೂ ಹೊಂದಿರಬೇಕು.
error-no-spaces = { builtin-inside } ಸ್ಪೇಸ್ ಇರಬಾರದು.
error-control-characters = { builtin-inside } ಕಣ್ಣಿಗೆ ಕಾಣದ ಅಕ್ಷರಗಳು ಇರಬಾರದು.
error-contains = { builtin-inside } “{ $text }” ಇರಬೇಕು.
error-not-contains = { builtin-inside } “{ $text }” ಇರಬಾರದು.
error-starts-with = { builtin-plain } “{ $text }” ಎಂದು ಆರಂಭವಾಗಬೇಕು.
error-ends-with = { builtin-plain } “{ $text }” ಎಂದು ಕೊನೆಗೊಳ್ಳಬೇಕು.
error-pattern =
    { $has_label ->
        [true] { builtin-plain } ಸರಿಯಾದ ಸ್ವರೂಪದಲ್ಲಿರಬೇಕು.
       *[false] ಸರಿಯಾದ ಸ್ವರೂಪದಲ್ಲಿ ನಮೂದಿಸಿ.
    }

## Passwords

error-needs-lowercase = { builtin-plain } ಕನಿಷ್ಠ ಒಂದು ಸಣ್ಣ (ಸ್ಮಾಲ್) ಅಕ್ಷರವನ್ನು ಹೊಂದಿರಬೇಕು.
error-needs-uppercase = { builtin-plain } ಕನಿಷ್ಠ ಒಂದು ದೊಡ್ಡ (ಕ್ಯಾಪಿಟಲ್) ಅಕ್ಷರವನ್ನು ಹೊಂದಿರಬೇಕು.
error-needs-digit = { builtin-plain } ಕನಿಷ್ಠ ಒಂದು ಅಂಕಿಯನ್ನು ಹೊಂದಿರಬೇಕು.
error-needs-symbol = { builtin-inside } ! ಅಥವಾ # ರೀತಿಯ ಒಂದು ಚಿಹ್ನೆ ಇರಬೇಕು.
error-weak-password = ಈ ಪಾಸ್‌ವರ್ಡ್ ಅನ್ನು ಸುಲಭವಾಗಿ ಊಹಿಸಬಹುದು. ಇನ್ನೂ ಉದ್ದವಾದ ಅಥವಾ ಹೆಚ್ಚು ಬಳಕೆಯಲ್ಲಿಲ್ಲದ ಪಾಸ್‌ವರ್ಡ್ ಆರಿಸಿ.
error-breached-password = ಈ ಪಾಸ್‌ವರ್ಡ್ ಡೇಟಾ ಸೋರಿಕೆಯಲ್ಲಿ ಬಹಿರಂಗವಾಗಿದೆ. ಬೇರೆ ಪಾಸ್‌ವರ್ಡ್ ಆರಿಸಿ.

## Value

error-equal =
    { $has_label ->
        [true] { builtin-plain } “{ $expected }” ಆಗಿರಬೇಕು.
       *[false] “{ $expected }” ಎಂದು ನಮೂದಿಸಿ.
    }
error-not-equal =
    { $has_label ->
        [true] { builtin-plain } “{ $forbidden }” ಆಗಿರಬಾರದು.
       *[false] “{ $forbidden }” ಬಿಟ್ಟು ಬೇರೆ ಏನಾದರೂ ನಮೂದಿಸಿ.
    }
error-one-of =
    { $has_label ->
        [true] { builtin-plain } { LIST($options, type: "or") } ಆಗಿರಬೇಕು.
       *[false] { LIST($options, type: "or") } ಆಯ್ಕೆಮಾಡಿ.
    }
error-not-one-of =
    { $has_label ->
        [true] { builtin-plain } { LIST($options, type: "or") } ಆಗಿರಬಾರದು.
       *[false] { LIST($options, type: "or") } ಬಿಟ್ಟು ಬೇರೆ ಏನಾದರೂ ನಮೂದಿಸಿ.
    }
error-choice = { builtin-in }ಲಭ್ಯವಿರುವ ಆಯ್ಕೆಗಳಲ್ಲಿ ಒಂದನ್ನು ಆರಿಸಿ.
error-same-as = { builtin-plain } ಮತ್ತು { builtin-other } ಒಂದೇ ಆಗಿರಬೇಕು.
error-different-from = { builtin-plain } ಮತ್ತು { builtin-other } ಬೇರೆ ಬೇರೆ ಆಗಿರಬೇಕು.
error-taken =
    { $has_label ->
        [true] { builtin-plain } ಈಗಾಗಲೇ ಬಳಕೆಯಲ್ಲಿದೆ. ಬೇರೆಯದನ್ನು ನಮೂದಿಸಿ.
       *[false] ಇದು ಈಗಾಗಲೇ ಬಳಕೆಯಲ್ಲಿದೆ. ಬೇರೆಯದನ್ನು ನಮೂದಿಸಿ.
    }
error-invalid = { builtin-in }ನಮೂದಿಸಿದ್ದನ್ನು ಪರಿಶೀಲಿಸಿ, ಮತ್ತೆ ಪ್ರಯತ್ನಿಸಿ.

## The request

error-bad-request = ವಿನಂತಿಯನ್ನು ಓದಲು ಆಗಲಿಲ್ಲ. ಅದನ್ನು ಪರಿಶೀಲಿಸಿ, ಮತ್ತೆ ಪ್ರಯತ್ನಿಸಿ.
error-unsupported-media-type = ಈ ಸ್ವರೂಪದಲ್ಲಿ ಕಳುಹಿಸಿದ ಡೇಟಾವನ್ನು ಸ್ವೀಕರಿಸಲಾಗುವುದಿಲ್ಲ.
error-too-large = ನೀವು ಕಳುಹಿಸಿದ್ದು ತುಂಬಾ ದೊಡ್ಡದಾಗಿದೆ. ಗಾತ್ರ ಕಡಿಮೆ ಮಾಡಿ, ಮತ್ತೆ ಪ್ರಯತ್ನಿಸಿ.
error-unauthorized = ಮುಂದುವರಿಯಲು ಸೈನ್ ಇನ್ ಮಾಡಿ.
error-wrong-credentials = ಸೈನ್ ಇನ್ ವಿವರಗಳು ಸರಿಯಾಗಿಲ್ಲ. ಅವುಗಳನ್ನು ಪರಿಶೀಲಿಸಿ, ಮತ್ತೆ ಪ್ರಯತ್ನಿಸಿ.
error-forbidden = ಇದನ್ನು ಮಾಡಲು ನಿಮಗೆ ಅನುಮತಿ ಇಲ್ಲ.
error-not-found = ನೀವು ಹುಡುಕುತ್ತಿರುವುದು ಸಿಗಲಿಲ್ಲ.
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
