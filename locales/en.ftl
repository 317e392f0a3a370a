### English (en): the source that every other file in this folder is translated from.
###
### A message tells a person who is filling in a form what to do. It is short and polite, with no
### "please" and no jargon. docs/translating.md explains the syntax.
###
### Every error message can use these variables:
###   $field (text): the field's label, such as "Password". It can have any gender and number,
###     and is never inflected. It gets a capital where it starts the sentence.
###   $has_label (true or false): whether $field is a label. If not, it is builtin-this-field.
###   $is_question (true or false): whether the label is a question, such as "Where do you live?".
###
### A "count" is a whole number from 0 up, and its noun must agree with it. A "number" can also be
### negative or a fraction, and can come with a unit, as in "30 kg". Numbers, dates and lists
### arrive formatted for the language.

## Shared words. Every language has the first, and as many more as its grammar needs.

# Stands in for a label at the start of a sentence. Plain text, with no placeables.
builtin-this-field = This field
# The field as the subject of a sentence.
builtin-subject =
    { $is_question ->
        [true] The answer to “{ $field }”
       *[false] { $field }
    }
# The field in the middle of a sentence.
builtin-object =
    { $has_label ->
        [true] “{ $field }”
       *[false] this field
    }
# Ends an instruction that needs no mention of a field without a label.
builtin-for-field =
    { $has_label ->
        [true] {" "}for “{ $field }”
       *[false] {""}
    }
# The subject of a sentence about an uploaded file.
builtin-file =
    { $has_label ->
        [true] { builtin-subject }
       *[false] The file
    }
# A second field, which this one is compared with.
# $has_other (true or false): whether it has a label.
# $other (text): that label. Print it only if there is one.
builtin-other =
    { $has_other ->
        [true] “{ $other }”
       *[false] the other field
    }

## Pieces that are put into messages. Every language has all of them.

# $text (text): a label or an option in a list.
builtin-quoted = “{ $text }”
# The two values of a yes-or-no field, as options.
builtin-true = true
builtin-false = false
# The label of one item of a list. It takes the place of $field.
# $position (count, from 1): which item. $list (text): the list's label.
builtin-item = Item { $position } of { $list }
# The same for a list with no label.
builtin-position = Item { $position }
# A field inside an item. $outer (text): the item. $inner (text): the field's label.
builtin-place = { $outer }, { $inner }
# A line of an error summary. $place (text): where the field is. $message (text): its message.
builtin-summary-line = { $place }: { $message }
# $size (number) and $size_unit (one of the keys below).
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] byte
           *[other] bytes
        }
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages. Every language has all of them.

# The title of an HTTP response that lists what is wrong with the fields of a request. No full stop.
builtin-problem-title = Some of the information is not valid
# The title of a response with another status. No full stop.
# $status (one of the keys below): the HTTP status, with 500 for every failure of the server.
builtin-status-title =
    { $status ->
        [400] The request could not be read
        [401] You need to sign in
        [403] You do not have access
        [404] Not found
        [409] There is a conflict with existing data
        [410] No longer available
        [413] The request is too large
        [415] The format is not supported
        [429] Too many requests
        [500] Something went wrong on our side
       *[other] The request could not be completed
    }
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

# The field was left empty. It is also said for a minimum length of 1.
error-required =
    { $is_question ->
        [true] Answer the question “{ $field }”
       *[false] Fill in { builtin-object }.
    }
# A checkbox, such as "Terms of use", was not ticked.
error-required-true =
    { $has_label ->
        [true] Select “{ $field }” to continue.
       *[false] Select this checkbox to continue.
    }
# Nothing was picked from a list or a group of radio buttons.
error-required-choice = Select an option{ builtin-for-field }.
# The field is needed because another was filled in. See builtin-other.
error-required-with = Fill in { builtin-object } as well as { builtin-other }.
# $fields (list): the labels of some fields, each already in quotation marks. One is enough.
error-required-any = Fill in { LIST($fields, type: "or") }.
# $fields (list): as above. More than one was filled in.
error-only-one = Fill in only one of { LIST($fields) }.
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
error-date = { builtin-subject } must be a real date.
error-datetime = { builtin-subject } must be a real date and time.
# The value is not a time of day.
error-time =
    { $has_label ->
        [true] Enter “{ $field }” in hours and minutes.
       *[false] Enter a time in hours and minutes.
    }

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } must look like name@example.com.
       *[false] Enter an email address like name@example.com.
    }
error-url =
    { $has_label ->
        [true] { builtin-subject } must be a web address like https://example.com.
       *[false] Enter a web address like https://example.com.
    }
# This message and those for a card number, an IBAN and a postal code get no label where the built-in
# label would only repeat their own words.
error-phone =
    { $has_label ->
        [true] { builtin-subject } must be a valid phone number.
       *[false] Enter a valid phone number.
    }
error-ip = { builtin-subject } must be a valid IP address.
error-uuid = { builtin-subject } must be a valid UUID.
# The number of a payment card, credit or debit.
error-credit-card =
    { $has_label ->
        [true] { builtin-subject } must be a valid card number.
       *[false] Enter a valid card number.
    }
# A code such as DE or JP, and not a dialling code.
error-country-code = { builtin-subject } must be a valid country code.
# Hexadecimal digits.
error-hex = { builtin-subject } must contain only the digits 0 to 9 and the letters A to F.
error-base64 = { builtin-subject } must be valid Base64 text.
# An international bank account number.
error-iban =
    { $has_label ->
        [true] { builtin-subject } must be a valid IBAN.
       *[false] Enter a valid IBAN.
    }
error-postal-code =
    { $has_label ->
        [true] { builtin-subject } must be a valid postal code.
       *[false] Enter a valid postal code.
    }
error-hostname = { builtin-subject } must be a domain name like example.com.
# A name for use in a web address, such as "my-first-post".
error-slug = { builtin-subject } must contain only lowercase letters from a to z, digits and hyphens.

## Files. These get no label where it would be the built-in "File".

error-required-file = Choose a file{ builtin-for-field }.
error-upload-failed = { builtin-file } could not be uploaded. Try again.
error-empty-file = The file{ builtin-for-field } is empty. Choose another one.
# $types (list): the formats allowed, such as PDF and PNG.
error-file-type = { builtin-file } must be in { LIST($types, type: "or") } format.
# The size is itself allowed. See builtin-file-size.
error-min-file-size = { builtin-file } must be at least { builtin-file-size }.
error-max-file-size = { builtin-file } must be { builtin-file-size } or smaller.
# $max (count): the most files allowed.
error-max-files =
    Choose no more than { $max } { $max ->
        [one] file
       *[other] files
    }{ builtin-for-field }.
# $width, $height (counts): the size in pixels. It is itself allowed.
error-min-image-size = The image{ builtin-for-field } must be at least { $width } × { $height } pixels.
error-max-image-size = The image{ builtin-for-field } must be no larger than { $width } × { $height } pixels.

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
# $min (count): the fewest words allowed.
error-min-words =
    { builtin-subject } must be at least { $min } { $min ->
        [one] word
       *[other] words
    }.
# $max (count): the most words allowed.
error-max-words =
    { builtin-subject } must be at most { $max } { $max ->
        [one] word
       *[other] words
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
# $min (count): the fewest options to pick.
error-min-choices =
    Select at least { $min } { $min ->
        [one] option
       *[other] options
    }{ builtin-for-field }.
# $max (count): the most options to pick.
error-max-choices =
    Select no more than { $max } { $max ->
        [one] option
       *[other] options
    }{ builtin-for-field }.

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
# This number must be above that of another field. See builtin-other.
error-greater-than-field = { builtin-subject } must be greater than { builtin-other }.
error-less-than-field = { builtin-subject } must be less than { builtin-other }.

## Date and time

# A date prints in the long style, with its time if it has one: "March 5, 2030 at 2:30 PM". So do
# not call it a day. Where a date or a time ends in a full stop, the sentence's own is dropped.

# $min (date): the earliest date. It is itself allowed.
error-min-date = { builtin-subject } must be on or after { DATETIME($min, timeStyle: "auto") }.
# $max (date): the latest date. It is itself allowed.
error-max-date = { builtin-subject } must be on or before { DATETIME($max, timeStyle: "auto") }.
# $min (date): the value must be later. It is not itself allowed.
error-after = { builtin-subject } must be after { DATETIME($min, timeStyle: "auto") }.
# $max (date): the value must be earlier. It is not itself allowed.
error-before = { builtin-subject } must be before { DATETIME($max, timeStyle: "auto") }.
# $min, $max (dates): the earliest and the latest date. Both are allowed.
error-date-range = { builtin-subject } must be between { DATETIME($min, timeStyle: "auto") } and { DATETIME($max, timeStyle: "auto") }.
# $min (time of day, such as "2:30 PM"): the earliest time. It is itself allowed.
error-min-time = { builtin-subject } must be { DATETIME($min, timeStyle: "auto") } or later.
# $max (time of day): the latest time. It is itself allowed.
error-max-time = { builtin-subject } must be { DATETIME($max, timeStyle: "auto") } or earlier.
error-past = { builtin-subject } must be in the past.
error-future = { builtin-subject } must be in the future.
# The field is a date of birth or an age, so the sentence does not name it.
# $min (count): the lowest age in years. It is itself allowed.
error-min-age =
    You must be at least { $min } { $min ->
        [one] year
       *[other] years
    } old.
# The value is a date or a year.
error-leap-year = { builtin-subject } must be in a leap year.
# This date must be later than that of another field. See builtin-other.
error-after-field = { builtin-subject } must be after { builtin-other }.
error-before-field = { builtin-subject } must be before { builtin-other }.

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
error-no-spaces = { builtin-subject } must not contain spaces.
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
error-pattern =
    { $has_label ->
        [true] Enter “{ $field }” in the correct format.
       *[false] Use the correct format.
    }

## Passwords

error-needs-lowercase = { builtin-subject } must include a lowercase letter.
error-needs-uppercase = { builtin-subject } must include a capital letter.
error-needs-digit = { builtin-subject } must include a digit.
error-needs-symbol = { builtin-subject } must include a symbol, such as ! or #.
# The next two are always about a password, so they do not name the field.
error-weak-password = This password is too easy to guess. Choose a longer or less common one.
error-breached-password = This password has appeared in a data leak. Choose a different one.

## Value

# $expected (text, number or date): the only value allowed.
error-equal = { builtin-subject } must be “{ $expected }”.
# $forbidden (text, number or date): a value that is not allowed.
error-not-equal = { builtin-subject } must not be “{ $forbidden }”.
# $options (list): the values allowed. LIST joins them with the language's "or".
error-one-of = { builtin-subject } must be { LIST($options, type: "or") }.
# $options (list): the values that are not allowed.
error-not-one-of = { builtin-subject } must not be { LIST($options, type: "or") }.
# The value is not among those offered. It is also said when they are too many to list.
error-choice = Select one of the available options{ builtin-for-field }.
# Two fields must hold the same value, as a password and its confirmation do. See builtin-other.
error-same-as = { builtin-subject } must be the same as { builtin-other }.
error-different-from = { builtin-subject } must be different from { builtin-other }.
# Someone else already has this value, such as a user name or an email address.
error-taken =
    { $has_label ->
        [true] { builtin-subject } is already in use. Enter a different one.
       *[false] This is already in use. Enter something different.
    }
# Shown when nothing more is known about what is wrong.
error-invalid =
    { $has_label ->
        [true] Check “{ $field }” and try again.
       *[false] Check what you entered and try again.
    }

## The request. These are about no field, and name none.

error-bad-request = The request could not be read. Check it and try again.
error-unsupported-media-type = The data was sent in a format that is not supported.
error-too-large = What you sent is too large. Make it smaller and try again.
error-unauthorized = Sign in to continue.
# It does not tell which of them is wrong. They need not be a user name and a password.
error-wrong-credentials = The sign-in details are not correct. Check them and try again.
error-forbidden = You do not have permission to do this.
error-not-found = We could not find what you are looking for.
# It clashes with what is stored: the thing exists already, or someone has changed it.
error-conflict = This conflicts with information that is already saved. Check it and try again.
# A link, a code, an offer or a session is no longer valid. Which of them is not known.
error-expired = This has expired and can no longer be used.
# $wait (count, from 1) and $wait_unit (one of the keys below): how long to wait, if that is known.
error-rate-limited =
    Too many attempts. Try again { $wait_unit ->
        [second] in { $wait } { $wait ->
            [one] second
           *[other] seconds
        }
        [minute] in { $wait } { $wait ->
            [one] minute
           *[other] minutes
        }
        [hour] in { $wait } { $wait ->
            [one] hour
           *[other] hours
        }
       *[other] later
    }.
error-server-error = Something went wrong on our side. Try again later.

## Labels of common fields, as a well-made form would print them above an input. Plain text.

# Of a person or of a thing. A language with no word for both leaves it out.
field-name = Name
field-first-name = First name
field-middle-name = Middle name
field-last-name = Last name
field-full-name = Full name
field-display-name = Display name
field-nickname = Nickname
field-username = Username
field-email = Email
field-confirm-email = Confirm email
field-password = Password
field-current-password = Current password
field-new-password = New password
field-confirm-password = Confirm password
field-phone = Phone
field-mobile-phone = Mobile phone
field-address = Address
field-address-line1 = Address line 1
field-address-line2 = Address line 2
field-billing-address = Billing address
field-shipping-address = Shipping address
field-street = Street
field-house-number = House number
field-apartment = Apartment
field-city = City
field-region = Region
field-postal-code = Postal code
field-country = Country
field-company = Company
field-job-title = Job title
field-website = Website
field-url = URL
field-language = Language
field-date-of-birth = Date of birth
field-age = Age
field-start-date = Start date
field-end-date = End date
field-date = Date
# Of day.
field-time = Time
field-message = Message
field-comment = Comment
field-notes = Notes
field-description = Description
field-category = Category
field-tags = Tags
field-quantity = Quantity
# Of money.
field-amount = Amount
field-price = Price
field-currency = Currency
field-card-number = Card number
field-cardholder-name = Cardholder name
field-expiry-date = Expiry date
# The three or four digits on a payment card.
field-security-code = Security code
field-iban = IBAN
field-vat-number = VAT number
field-coupon-code = Coupon code
# A one-time code, as sent by text message.
field-verification-code = Verification code
field-api-key = API key
field-file = File
field-photo = Photo
