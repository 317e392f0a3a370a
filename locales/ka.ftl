### Georgian (ka). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Case endings go on a carrier noun (ველი, ტექსტი); numbers and dates stay in the nominative, after
### “ვიდრე” or a colon where needed. A noun stays singular after a numeral.

## Shared words

builtin-this-field = ეს ველი
builtin-subject =
    { $has_label ->
        [true] ველი „{ $field }“
       *[false] ეს ველი
    }
builtin-value =
    { $has_label ->
        [true] „{ $field }“ ველის მნიშვნელობა
       *[false] ამ ველის მნიშვნელობა
    }
builtin-in-field =
    { $has_label ->
        [true] ველში „{ $field }“
       *[false] ამ ველში
    }

## Around the messages

builtin-problem-title = ზოგიერთი მონაცემი არასწორია
builtin-summary-heading = გამოსასწორებელია { $count } შეცდომა
builtin-submit = გაგზავნა

## Presence

error-required = { builtin-subject } უნდა შეივსოს.
error-required-true = { builtin-subject } უნდა იყოს მონიშნული.
error-empty = { builtin-subject } უნდა დარჩეს ცარიელი.
error-read-only = { builtin-subject } ვერ შეიცვლება.
error-unknown-field = წაშალეთ { builtin-subject }, რადგან ის აქ გათვალისწინებული არ არის.

## Type

error-type =
    { $expected ->
        [string] { builtin-value } უნდა იყოს ტექსტი.
        [number] { builtin-value } უნდა იყოს რიცხვი.
        [integer] { builtin-value } უნდა იყოს მთელი რიცხვი.
        [boolean] { builtin-value } უნდა იყოს ჭეშმარიტი ან მცდარი.
        [array] { builtin-value } უნდა იყოს სია.
        [object] { builtin-value } უნდა იყოს ველების ჯგუფი.
        [null] { builtin-subject } არ უნდა შეიცავდეს მნიშვნელობას.
       *[other] { builtin-value } უნდა იყოს სხვა ტიპის.
    }
error-integer = { builtin-value } უნდა იყოს მთელი რიცხვი.
error-number = { builtin-value } უნდა იყოს რიცხვი.
error-date = { builtin-subject } უნდა შეიცავდეს სწორ თარიღს.
error-datetime = { builtin-subject } უნდა შეიცავდეს სწორ თარიღსა და დროს.

## Format

error-email = { builtin-subject } უნდა შეიცავდეს ელფოსტის სწორ მისამართს.
error-url = { builtin-subject } უნდა შეიცავდეს სწორ ვებმისამართს.
error-phone = { builtin-subject } უნდა შეიცავდეს ტელეფონის სწორ ნომერს.
error-ip = { builtin-subject } უნდა შეიცავდეს სწორ IP მისამართს.
error-uuid = { builtin-subject } უნდა შეიცავდეს სწორ UUID იდენტიფიკატორს.
error-credit-card = { builtin-subject } უნდა შეიცავდეს ბარათის სწორ ნომერს.
error-country-code = { builtin-subject } უნდა შეიცავდეს ქვეყნის სწორ კოდს.
error-hex = { builtin-subject } უნდა შეიცავდეს მხოლოდ ციფრებს 0-დან 9-მდე და ასოებს A-დან F-მდე.
error-base64 = { builtin-subject } უნდა შეიცავდეს სწორ Base64 ტექსტს.

## Length

error-minlength = { builtin-subject } უნდა შეიცავდეს მინიმუმ { $required_length } სიმბოლოს.
error-maxlength = { builtin-subject } უნდა შეიცავდეს მაქსიმუმ { $required_length } სიმბოლოს.
error-length = { builtin-subject } უნდა შეიცავდეს ზუსტად { $required_length } სიმბოლოს.
error-length-range = { builtin-subject } უნდა შეიცავდეს მინიმუმ { $min } და მაქსიმუმ { $max } სიმბოლოს.
error-min-items = { builtin-subject } უნდა შეიცავდეს მინიმუმ { $min } ელემენტს.
error-max-items = { builtin-subject } უნდა შეიცავდეს მაქსიმუმ { $max } ელემენტს.
error-unique-items = { builtin-in-field } ერთი და იგივე ელემენტი არ უნდა მეორდებოდეს.

## Number

error-min = { builtin-value } უნდა იყოს მინიმუმ { $min }.
error-max = { builtin-value } უნდა იყოს მაქსიმუმ { $max }.
error-greater-than = { builtin-value } უნდა იყოს მეტი, ვიდრე { $min }.
error-less-than = { builtin-value } უნდა იყოს ნაკლები, ვიდრე { $max }.
error-range = { builtin-value } უნდა იყოს მინიმუმ { $min } და მაქსიმუმ { $max }.
error-multiple-of = { builtin-value } უნდა იყოს შემდეგი რიცხვის ჯერადი: { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-value } უნდა იყოს მაქსიმუმ { $integer } ციფრისგან შემდგარი მთელი რიცხვი.
       *[other] { builtin-subject } უნდა შეიცავდეს მაქსიმუმ { $integer } ციფრს მძიმემდე და მაქსიმუმ { $fraction } ციფრს მძიმის შემდეგ.
    }

## Date

error-min-date = { builtin-in-field } მითითებული თარიღი უნდა იყოს { DATETIME($min) } ან უფრო გვიანდელი.
error-max-date = { builtin-in-field } მითითებული თარიღი უნდა იყოს { DATETIME($max) } ან უფრო ადრინდელი.
error-after = { builtin-in-field } მითითებული თარიღი უნდა იყოს უფრო გვიანდელი, ვიდრე { DATETIME($min) }.
error-before = { builtin-in-field } მითითებული თარიღი უნდა იყოს უფრო ადრინდელი, ვიდრე { DATETIME($max) }.
error-date-range = { builtin-in-field } მითითებული თარიღი უნდა იყოს შემდეგ შუალედში: { DATETIME($min) } – { DATETIME($max) }.
error-past = { builtin-in-field } მითითებული თარიღი უნდა იყოს წარსულში.
error-future = { builtin-in-field } მითითებული თარიღი უნდა იყოს მომავალში.
error-leap-year = { builtin-value } უნდა ემთხვეოდეს ნაკიან წელს.
error-after-field = { builtin-in-field } მითითებული თარიღი უნდა იყოს უფრო გვიანდელი, ვიდრე „{ $other }“ ველის თარიღი.
error-before-field = { builtin-in-field } მითითებული თარიღი უნდა იყოს უფრო ადრინდელი, ვიდრე „{ $other }“ ველის თარიღი.

## Text

error-alpha = { builtin-subject } უნდა შეიცავდეს მხოლოდ ასოებს.
error-alphanumeric = { builtin-subject } უნდა შეიცავდეს მხოლოდ ასოებსა და ციფრებს.
error-numeric = { builtin-subject } უნდა შეიცავდეს მხოლოდ ციფრებს.
error-ascii = { builtin-subject } უნდა შეიცავდეს მხოლოდ ლათინურ ასოებს (A–Z) დიაკრიტიკული ნიშნების გარეშე, ციფრებსა და გავრცელებულ სიმბოლოებს.
error-lowercase = { builtin-value } უნდა ეწეროს პატარა ასოებით.
error-uppercase = { builtin-value } უნდა ეწეროს დიდი ასოებით.
error-mixed-case = { builtin-subject } უნდა შეიცავდეს როგორც დიდ, ისე პატარა ასოებს.
error-control-characters = { builtin-subject } არ უნდა შეიცავდეს უხილავ სიმბოლოებს.
error-contains = { builtin-subject } უნდა შეიცავდეს ტექსტს „{ $text }“.
error-not-contains = { builtin-subject } არ უნდა შეიცავდეს ტექსტს „{ $text }“.
error-starts-with = { builtin-value } უნდა იწყებოდეს ტექსტით „{ $text }“.
error-ends-with = { builtin-value } უნდა მთავრდებოდეს ტექსტით „{ $text }“.
error-pattern = { builtin-value } უნდა შეესაბამებოდეს მოთხოვნილ ფორმატს.

## Value

error-equal = { builtin-value } უნდა იყოს „{ $expected }“.
error-not-equal = { builtin-value } არ უნდა იყოს „{ $forbidden }“.
error-one-of = { builtin-value } უნდა იყოს { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-value } უნდა ემთხვეოდეს „{ $other }“ ველის მნიშვნელობას.
       *[false] { builtin-value } უნდა ემთხვეოდეს დაკავშირებული ველის მნიშვნელობას.
    }
error-taken = { builtin-in-field } შეიყვანეთ სხვა მნიშვნელობა, რადგან ეს უკვე დაკავებულია.
error-invalid = { builtin-subject } უნდა შეიცავდეს სწორ მნიშვნელობას.
