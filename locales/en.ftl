### English (en): the source that every other file in this folder is translated from.
###
### A message tells a person who is filling in a form what to do. It is one short, polite
### sentence with no "please" and no jargon. docs/translating.md explains the syntax.
###
### Every error message can use these variables:
###   $field (text): the field's label, such as "Password". It can have any gender and number,
###     and is never inflected. With no label it is builtin-this-field.
###   $has_label (true or false): whether $field is a label.
###
### A "count" is a whole number from 0 up, and its noun must agree with it. A "number" can
### also be negative or a fraction. Numbers, dates and lists arrive formatted for the language.

## Shared words. A language adds as many builtin-… messages as its grammar needs.

# Stands in for a label at the start of a sentence. Plain text, with no placeables.
builtin-this-field = This field
# The field as the subject of a sentence. In a language where words agree with the subject,
# put a noun before the label, as in: The field “{ $field }”.
builtin-subject = { $field }
# The field in the middle of a sentence.
builtin-object =
    { $has_label ->
        [true] { $field }
       *[false] this field
    }

## Around the messages

# The title of an HTTP response that lists what is wrong with a request. No full stop.
builtin-problem-title = Some of the information is not valid
# The heading above the list of a form's errors. No full stop.
# $count (count, from 1): how many messages the list holds.
builtin-summary-heading =
    { $count ->
        [one] There is { $count } problem to fix
       *[other] There are { $count } problems to fix
    }
# The button that sends a form.
builtin-submit = Submit

## Presence

# The field was left empty.
error-required = { builtin-subject } must be filled in.
# A checkbox, such as "Terms of use", was not ticked.
error-required-true = { builtin-subject } must be checked.
# The field holds something and may not.
error-empty = { builtin-subject } must be left empty.
# The field was changed and may not be.
error-read-only = { builtin-subject } cannot be changed.
# A request holds a field that the app does not know.
error-unknown-field = Remove { builtin-object }, because it is not expected here.

## Type

# The value is of the wrong kind.
# $expected (one of the keys below): the kind that is wanted. Translate the words; never print it.
error-type =
    { $expected ->
        [string] { builtin-subject } must be text.
        [number] { builtin-subject } must be a number.
        [integer] { builtin-subject } must be a whole number.
        [boolean] { builtin-subject } must be true or false.
        [array] { builtin-subject } must be a list.
        [object] { builtin-subject } must be a group of fields.
        [null] { builtin-subject } must have no value.
       *[other] { builtin-subject } must be a different kind of value.
    }
error-integer = { builtin-subject } must be a whole number.
error-number = { builtin-subject } must be a number.
error-date = { builtin-subject } must be a valid date.
error-datetime = { builtin-subject } must be a valid date and time.

## Format

error-email = { builtin-subject } must be a valid email address.
error-url = { builtin-subject } must be a valid web address.
error-phone = { builtin-subject } must be a valid phone number.
error-ip = { builtin-subject } must be a valid IP address.
error-uuid = { builtin-subject } must be a valid UUID.
# The number of a payment card, credit or debit.
error-credit-card = { builtin-subject } must be a valid card number.
# A code such as DE or JP, and not a dialling code.
error-country-code = { builtin-subject } must be a valid country code.
# Hexadecimal digits.
error-hex = { builtin-subject } must contain only the digits 0 to 9 and the letters A to F.
error-base64 = { builtin-subject } must be valid Base64 text.

## Length. Every bound here is itself allowed.

# $required_length (count): the fewest characters allowed.
error-minlength =
    { builtin-subject } must be at least { $required_length } { $required_length ->
        [one] character
       *[other] characters
    }.
# $required_length (count): the most characters allowed.
error-maxlength =
    { builtin-subject } must be at most { $required_length } { $required_length ->
        [one] character
       *[other] characters
    }.
# $required_length (count): the only length allowed.
error-length =
    { builtin-subject } must be exactly { $required_length } { $required_length ->
        [one] character
       *[other] characters
    }.
# $min, $max (counts): the fewest and the most characters allowed.
error-length-range =
    { builtin-subject } must be { $min } to { $max } { $max ->
        [one] character
       *[other] characters
    }.
# $min (count): the fewest items that a list may hold.
error-min-items =
    { builtin-subject } must have at least { $min } { $min ->
        [one] item
       *[other] items
    }.
# $max (count): the most items that a list may hold.
error-max-items =
    { builtin-subject } must have at most { $max } { $max ->
        [one] item
       *[other] items
    }.
# A list holds the same item twice.
error-unique-items = { builtin-subject } must not have the same item more than once.

## Number

# $min (number): the lowest value. It is itself allowed.
error-min = { builtin-subject } must be at least { $min }.
# $max (number): the highest value. It is itself allowed.
error-max = { builtin-subject } must be at most { $max }.
# $min (number): the value must be above it. It is not itself allowed.
error-greater-than = { builtin-subject } must be greater than { $min }.
# $max (number): the value must be below it. It is not itself allowed.
error-less-than = { builtin-subject } must be less than { $max }.
# $min, $max (numbers): the lowest and the highest value. Both are allowed.
error-range = { builtin-subject } must be between { $min } and { $max }.
# $step (number): the value must divide by it with nothing left over.
error-multiple-of = { builtin-subject } must be a multiple of { $step }.
# $integer (count): the most digits before the decimal mark.
# $fraction (count): the most digits after it. 0 asks for a whole number.
error-digits =
    { $fraction ->
        [0] { builtin-subject } must be a whole number with at most { $integer } { $integer ->
            [one] digit
           *[other] digits
        }.
       *[other] { builtin-subject } must have at most { $integer } { $integer ->
            [one] digit
           *[other] digits
        } before the decimal point and { $fraction } after it.
    }

## Date

# DATETIME prints the long style, such as "March 5, 2030". Where that style ends in a full stop,
# do not end the sentence with the date.

# $min (date): the earliest day. It is itself allowed.
error-min-date = { builtin-subject } must be on or after { DATETIME($min) }.
# $max (date): the latest day. It is itself allowed.
error-max-date = { builtin-subject } must be on or before { DATETIME($max) }.
# $min (date): the value must be later. That day is not allowed.
error-after = { builtin-subject } must be after { DATETIME($min) }.
# $max (date): the value must be earlier. That day is not allowed.
error-before = { builtin-subject } must be before { DATETIME($max) }.
# $min, $max (dates): the earliest and the latest day. Both are allowed.
error-date-range = { builtin-subject } must be between { DATETIME($min) } and { DATETIME($max) }.
error-past = { builtin-subject } must be in the past.
error-future = { builtin-subject } must be in the future.
# The value is a date or a year.
error-leap-year = { builtin-subject } must be in a leap year.
# $other (text): the label of another date field. This date must be later than that one.
error-after-field = { builtin-subject } must be after { $other }.
# $other (text): the label of another date field. This date must be earlier than that one.
error-before-field = { builtin-subject } must be before { $other }.

## Text

error-alpha = { builtin-subject } must contain only letters.
error-alphanumeric = { builtin-subject } must contain only letters and digits.
error-numeric = { builtin-subject } must contain only digits.
# Only ASCII is allowed.
error-ascii = { builtin-subject } must contain only unaccented letters from A to Z, digits and common symbols.
# Digits and symbols are allowed; capital letters are not.
error-lowercase = { builtin-subject } must be in lowercase.
# Digits and symbols are allowed; small letters are not.
error-uppercase = { builtin-subject } must be in uppercase.
error-mixed-case = { builtin-subject } must contain both uppercase and lowercase letters.
# The text holds control characters, which usually arrive by pasting.
error-control-characters = { builtin-subject } must not contain invisible characters.
# $text (text): what must be part of the value.
error-contains = { builtin-subject } must contain “{ $text }”.
# $text (text): what must not be part of the value.
error-not-contains = { builtin-subject } must not contain “{ $text }”.
# $text (text): how the value must start.
error-starts-with = { builtin-subject } must start with “{ $text }”.
# $text (text): how the value must end.
error-ends-with = { builtin-subject } must end with “{ $text }”.
# $required_pattern (text): a regular expression. Never print it.
error-pattern = { builtin-subject } must be in the expected format.

## Value

# $expected (text, number or date): the only value allowed.
error-equal = { builtin-subject } must be “{ $expected }”.
# $forbidden (text, number or date): a value that is not allowed.
error-not-equal = { builtin-subject } must not be “{ $forbidden }”.
# $options (list): the values allowed. LIST joins them with the language's "or".
error-one-of = { builtin-subject } must be { LIST($options, type: "or") }.
# Two fields must hold the same value, as a password and its confirmation do.
# $has_other (true or false): whether the other field is known.
# $other (text): the other field's label. Print it only when it is known.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } must match { $other }.
       *[false] { builtin-subject } must match the related field.
    }
# Someone else already has this value, such as a user name.
error-taken = Enter something else for { builtin-object }, because this one is already taken.
# Shown when nothing more is known about what is wrong.
error-invalid = { builtin-subject } must have a valid value.
