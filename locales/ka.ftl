### Georgian (ka). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Case endings go on a carrier noun (ველი, ტექსტი); dates stay in the nominative, after “ვიდრე” or
### a colon, and numbers take only endings that never change (-ზე, -ის). A noun stays singular after a numeral.

## Shared words

builtin-this-field = ეს ველი
builtin-subject =
    { $has_label ->
        [true] ველი „{ $field }“
       *[false] ეს ველი
    }
builtin-value =
    { $has_label ->
        [true] { $is_question ->
            [true] პასუხი კითხვაზე „{ $field }“
           *[false] „{ $field }“
        }
       *[false] მნიშვნელობა
    }
# The subject of a sentence about what the text holds. A label needs no “ველი” here.
builtin-text =
    { $has_label ->
        [true] { builtin-value }
       *[false] ეს ველი
    }
builtin-in-field =
    { $has_label ->
        [true] ველში „{ $field }“
       *[false] ამ ველში
    }
builtin-date =
    { $has_label ->
        [true] { builtin-value }
       *[false] თარიღი
    }
builtin-time =
    { $has_label ->
        [true] { builtin-value }
       *[false] დრო
    }
builtin-file =
    { $has_label ->
        [true] ველში „{ $field }“ არჩეული ფაილი
       *[false] ფაილი
    }
builtin-image =
    { $has_label ->
        [true] ველში „{ $field }“ არჩეული სურათი
       *[false] სურათი
    }
builtin-other =
    { $has_other ->
        [true] „{ $other }“
       *[false] მეორე ველში მითითებული
    }

## Pieces

builtin-quoted = „{ $text }“
builtin-true = დიახ
builtin-false = არა
builtin-item = { $list } (ელემენტი { $position })
builtin-position = ელემენტი { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } ბაიტი
        [kilobyte] { $size } კბ
       *[megabyte] { $size } მბ
        [gigabyte] { $size } გბ
        [terabyte] { $size } ტბ
    }

## Around the messages

builtin-problem-title = ზოგიერთი მონაცემი არასწორია
builtin-status-title =
    { $status ->
        [400] მოთხოვნის წაკითხვა ვერ მოხერხდა
        [401] საჭიროა სისტემაში შესვლა
        [403] წვდომა არ გაქვთ
        [404] ვერ მოიძებნა
        [409] შეუსაბამობაა არსებულ მონაცემებთან
        [410] აღარ არის ხელმისაწვდომი
        [413] მოთხოვნა ზედმეტად დიდია
        [415] ფორმატი მხარდაჭერილი არ არის
        [429] ზედმეტად ბევრი მოთხოვნაა
        [500] ჩვენს სისტემაში შეფერხებაა
       *[other] მოთხოვნის შესრულება ვერ მოხერხდა
    }
builtin-summary-heading = გამოსასწორებელია { $count } შეცდომა
builtin-submit = გაგზავნა

## Presence

error-required =
    { $is_question ->
        [true] უპასუხეთ კითხვას „{ $field }“
       *[false] შეავსეთ { builtin-subject }.
    }
error-required-true =
    გასაგრძელებლად მონიშნეთ { $has_label ->
        [true] „{ $field }“
       *[false] ეს უჯრა
    }.
error-required-choice =
    { $has_label ->
        [true] { builtin-in-field } აირჩიეთ ერთ-ერთი ვარიანტი.
       *[false] აირჩიეთ ერთ-ერთი ვარიანტი.
    }
error-required-with =
    { $has_other ->
        [true] „{ $other }“ ველთან
       *[false] მეორე ველთან
    } ერთად შეავსეთ { $has_label ->
        [true] აგრეთვე ველი „{ $field }“
       *[false] ეს ველიც
    }.
error-required-any = შეავსეთ ველი { LIST($fields, type: "or") }.
error-only-one = ამ ველებიდან შეავსეთ მხოლოდ ერთი: { LIST($fields) }.
error-empty = { builtin-subject } დატოვეთ ცარიელი.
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
error-date =
    { $has_label ->
        [true] { builtin-in-field } მიუთითეთ სწორი თარიღი.
       *[false] მიუთითეთ სწორი თარიღი.
    }
error-datetime =
    { $has_label ->
        [true] { builtin-in-field } მიუთითეთ სწორი თარიღი და დრო.
       *[false] მიუთითეთ სწორი თარიღი და დრო.
    }
error-time =
    { $has_label ->
        [true] { builtin-in-field } მიუთითეთ სწორი დრო (საათი და წუთი).
       *[false] მიუთითეთ სწორი დრო (საათი და წუთი).
    }

## Format

error-email =
    { $has_label ->
        [true] { builtin-value } უნდა იყოს ასეთი სახის
       *[false] შეიყვანეთ ელფოსტის მისამართი ასეთი სახით
    }: name@example.com.
error-url =
    { $has_label ->
        [true] { builtin-in-field } შეიყვანეთ ვებმისამართი, მაგალითად, https://example.com.
       *[false] შეიყვანეთ ვებმისამართი, მაგალითად, https://example.com.
    }
error-phone =
    { $has_label ->
        [true] { builtin-in-field } შეიყვანეთ ტელეფონის სწორი ნომერი.
       *[false] შეიყვანეთ ტელეფონის სწორი ნომერი.
    }
error-ip = { builtin-subject } უნდა შეიცავდეს სწორ IP მისამართს.
error-uuid = { builtin-subject } უნდა შეიცავდეს სწორ UUID იდენტიფიკატორს.
error-credit-card =
    { $has_label ->
        [true] { builtin-in-field } შეიყვანეთ ბარათის სწორი ნომერი.
       *[false] შეიყვანეთ ბარათის სწორი ნომერი.
    }
error-country-code = { builtin-subject } უნდა შეიცავდეს ქვეყნის სწორ კოდს.
error-hex = { builtin-text } უნდა შეიცავდეს მხოლოდ ციფრებს 0-დან 9-მდე და ასოებს A-დან F-მდე.
error-base64 = { builtin-subject } უნდა შეიცავდეს სწორ Base64 ტექსტს.
error-iban =
    { $has_label ->
        [true] { builtin-in-field } შეიყვანეთ სწორი IBAN.
       *[false] შეიყვანეთ სწორი IBAN.
    }
error-postal-code =
    { $has_label ->
        [true] { builtin-in-field } შეიყვანეთ სწორი საფოსტო ინდექსი.
       *[false] შეიყვანეთ სწორი საფოსტო ინდექსი.
    }
error-hostname =
    { $has_label ->
        [true] { builtin-in-field } შეიყვანეთ დომენის სახელი, მაგალითად, example.com.
       *[false] შეიყვანეთ დომენის სახელი, მაგალითად, example.com.
    }
error-slug = { builtin-text } უნდა შეიცავდეს მხოლოდ პატარა ლათინურ ასოებს (a–z), ციფრებსა და დეფისებს.

## Files

error-required-file =
    { $has_label ->
        [true] { builtin-in-field } აირჩიეთ ფაილი.
       *[false] აირჩიეთ ფაილი.
    }
error-upload-failed = { builtin-file } ვერ აიტვირთა. სცადეთ ხელახლა.
error-empty-file = { builtin-file } ცარიელია. აირჩიეთ სხვა.
error-file-type = { builtin-file } უნდა იყოს { LIST($types, type: "or") } ფორმატის.
error-min-file-size = { builtin-file } უნდა იყოს მინიმუმ { builtin-file-size }.
error-max-file-size = { builtin-file } უნდა იყოს მაქსიმუმ { builtin-file-size }.
error-max-files =
    { $has_label ->
        [true] { builtin-in-field } აირჩიეთ მაქსიმუმ { $max } ფაილი.
       *[false] აირჩიეთ მაქსიმუმ { $max } ფაილი.
    }
error-min-image-size = { builtin-image } უნდა იყოს მინიმუმ { $width } × { $height } პიქსელი.
error-max-image-size = { builtin-image } უნდა იყოს მაქსიმუმ { $width } × { $height } პიქსელი.

## Length

error-minlength = { builtin-text } უნდა შეიცავდეს მინიმუმ { $required_length } სიმბოლოს.
error-maxlength = { builtin-text } უნდა შეიცავდეს მაქსიმუმ { $required_length } სიმბოლოს.
error-length = { builtin-text } უნდა შეიცავდეს ზუსტად { $required_length } სიმბოლოს.
error-length-range = { builtin-text } უნდა შეიცავდეს მინიმუმ { $min } და მაქსიმუმ { $max } სიმბოლოს.
error-min-words = { builtin-text } უნდა შეიცავდეს მინიმუმ { $min } სიტყვას.
error-max-words = { builtin-text } უნდა შეიცავდეს მაქსიმუმ { $max } სიტყვას.
error-min-items = { builtin-subject } უნდა შეიცავდეს მინიმუმ { $min } ელემენტს.
error-max-items = { builtin-subject } უნდა შეიცავდეს მაქსიმუმ { $max } ელემენტს.
error-unique-items = { builtin-in-field } ერთი და იგივე ელემენტი არ უნდა მეორდებოდეს.
error-min-choices =
    { $has_label ->
        [true] { builtin-in-field } აირჩიეთ მინიმუმ { $min } ვარიანტი.
       *[false] აირჩიეთ მინიმუმ { $min } ვარიანტი.
    }
error-max-choices =
    { $has_label ->
        [true] { builtin-in-field } აირჩიეთ მაქსიმუმ { $max } ვარიანტი.
       *[false] აირჩიეთ მაქსიმუმ { $max } ვარიანტი.
    }

## Number

error-min = { builtin-value } უნდა იყოს მინიმუმ { $min }.
error-max = { builtin-value } უნდა იყოს მაქსიმუმ { $max }.
error-greater-than = { builtin-value } უნდა იყოს { $min }-ზე მეტი.
error-less-than = { builtin-value } უნდა იყოს { $max }-ზე ნაკლები.
error-range = { builtin-value } უნდა იყოს მინიმუმ { $min } და მაქსიმუმ { $max }.
error-multiple-of = { builtin-value } უნდა იყოს { $step }-ის ჯერადი.
error-digits =
    { $fraction ->
        [0] { builtin-value } უნდა იყოს მაქსიმუმ { $integer } ციფრისგან შემდგარი მთელი რიცხვი.
       *[other] { builtin-subject } უნდა შეიცავდეს მაქსიმუმ { $integer } ციფრს მძიმემდე და მაქსიმუმ { $fraction } ციფრს მძიმის შემდეგ.
    }
error-greater-than-field = { builtin-value } უნდა იყოს მეტი, ვიდრე { builtin-other }.
error-less-than-field = { builtin-value } უნდა იყოს ნაკლები, ვიდრე { builtin-other }.

## Date and time

error-min-date = { builtin-date } არ უნდა იყოს უფრო ადრე, ვიდრე { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-date } არ უნდა იყოს უფრო გვიან, ვიდრე { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-date } უნდა იყოს უფრო გვიან, ვიდრე { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-date } უნდა იყოს უფრო ადრე, ვიდრე { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-date } უნდა იყოს შემდეგ შუალედში: { DATETIME($min, timeStyle: "auto") } – { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-time } უნდა იყოს { DATETIME($min, timeStyle: "auto") } ან უფრო გვიან.
error-max-time = { builtin-time } უნდა იყოს { DATETIME($max, timeStyle: "auto") } ან უფრო ადრე.
error-past = { builtin-date } უნდა იყოს წარსულში.
error-future = { builtin-date } უნდა იყოს მომავალში.
error-min-age = უნდა იყოთ მინიმუმ { $min } წლის.
error-leap-year = { builtin-date } უნდა ემთხვეოდეს ნაკიან წელს.
error-after-field = { builtin-date } უნდა იყოს უფრო გვიან, ვიდრე { builtin-other }.
error-before-field = { builtin-date } უნდა იყოს უფრო ადრე, ვიდრე { builtin-other }.

## Text

error-alpha = { builtin-text } უნდა შეიცავდეს მხოლოდ ასოებს.
error-alphanumeric = { builtin-text } უნდა შეიცავდეს მხოლოდ ასოებსა და ციფრებს.
error-numeric = { builtin-text } უნდა შეიცავდეს მხოლოდ ციფრებს.
error-ascii = { builtin-text } უნდა შეიცავდეს მხოლოდ ინგლისური ანბანის ასოებს (A–Z), ციფრებსა და გავრცელებულ სიმბოლოებს.
error-lowercase = { builtin-value } უნდა ეწეროს პატარა ასოებით.
error-uppercase = { builtin-value } უნდა ეწეროს დიდი ასოებით.
error-mixed-case = { builtin-text } უნდა შეიცავდეს როგორც დიდ, ისე პატარა ასოებს.
error-no-spaces = { builtin-text } არ უნდა შეიცავდეს გამოტოვებებს.
error-control-characters = { builtin-text } არ უნდა შეიცავდეს უხილავ სიმბოლოებს.
error-contains = { builtin-text } უნდა შეიცავდეს ტექსტს „{ $text }“.
error-not-contains = { builtin-text } არ უნდა შეიცავდეს ტექსტს „{ $text }“.
error-starts-with = { builtin-value } უნდა იწყებოდეს ტექსტით „{ $text }“.
error-ends-with = { builtin-value } უნდა მთავრდებოდეს ტექსტით „{ $text }“.
error-pattern =
    { $has_label ->
        [true] შეავსეთ { builtin-subject } სწორი ფორმატით.
       *[false] გამოიყენეთ სწორი ფორმატი.
    }

## Passwords

error-needs-lowercase = { builtin-text } უნდა შეიცავდეს მინიმუმ ერთ პატარა ასოს.
error-needs-uppercase = { builtin-text } უნდა შეიცავდეს მინიმუმ ერთ დიდ ასოს.
error-needs-digit = { builtin-text } უნდა შეიცავდეს მინიმუმ ერთ ციფრს.
error-needs-symbol = { builtin-text } უნდა შეიცავდეს მინიმუმ ერთ სპეციალურ სიმბოლოს, როგორიცაა ! ან #.
error-weak-password = ეს პაროლი ძალიან ადვილი გამოსაცნობია. აირჩიეთ უფრო გრძელი ან ნაკლებად გავრცელებული.
error-breached-password = ეს პაროლი გაჟონილ მონაცემებში აღმოჩნდა. აირჩიეთ სხვა.

## Value

error-equal = { builtin-value } უნდა იყოს „{ $expected }“.
error-not-equal = { builtin-value } არ უნდა იყოს „{ $forbidden }“.
error-one-of = { builtin-value } უნდა იყოს { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } არ უნდა იყოს { LIST($options, type: "or") }.
error-choice =
    { $has_label ->
        [true] { builtin-in-field } აირჩიეთ ერთ-ერთი შემოთავაზებული ვარიანტი.
       *[false] აირჩიეთ ერთ-ერთი შემოთავაზებული ვარიანტი.
    }
error-same-as = { builtin-value } უნდა იყოს იგივე, რაც { builtin-other }.
error-different-from = { builtin-value } არ უნდა იყოს იგივე, რაც { builtin-other }.
error-taken =
    { $has_label ->
        [true] { builtin-value }
       *[false] ეს
    } უკვე დაკავებულია. შეიყვანეთ სხვა.
error-invalid =
    შეამოწმეთ { $has_label ->
        [true] { builtin-subject }
       *[false] შეყვანილი მონაცემები
    } და სცადეთ ხელახლა.

## The request

error-bad-request = მოთხოვნის წაკითხვა ვერ მოხერხდა. შეამოწმეთ და სცადეთ ხელახლა.
error-unsupported-media-type = გაგზავნილი მონაცემების ფორმატი მხარდაჭერილი არ არის.
error-too-large = გაგზავნილი მონაცემების ზომა ზედმეტად დიდია. შეამცირეთ და სცადეთ ხელახლა.
error-unauthorized = გასაგრძელებლად შედით სისტემაში.
error-wrong-credentials = შესვლის მონაცემები არასწორია. შეამოწმეთ და სცადეთ ხელახლა.
error-forbidden = ამ მოქმედების უფლება არ გაქვთ.
error-not-found = რასაც ეძებთ, ვერ ვიპოვეთ.
error-conflict = ეს ეწინააღმდეგება უკვე შენახულ მონაცემებს. შეამოწმეთ და სცადეთ ხელახლა.
error-expired = ამას ვადა გაუვიდა და ვეღარ გამოიყენებთ.
error-rate-limited =
    მცდელობების ლიმიტი ამოიწურა. ხელახლა სცადეთ { $wait_unit ->
        [second] { $wait } წამში
        [minute] { $wait } წუთში
        [hour] { $wait } საათში
       *[other] მოგვიანებით
    }.
error-server-error = ჩვენს სისტემაში შეფერხებაა. სცადეთ მოგვიანებით.

## Labels

field-name = სახელი
field-first-name = სახელი
field-middle-name = მეორე სახელი
field-last-name = გვარი
field-full-name = სახელი და გვარი
field-display-name = საჩვენებელი სახელი
field-nickname = მეტსახელი
field-username = მომხმარებლის სახელი
field-email = ელფოსტა
field-confirm-email = ელფოსტის დადასტურება
field-password = პაროლი
field-current-password = მიმდინარე პაროლი
field-new-password = ახალი პაროლი
field-confirm-password = პაროლის დადასტურება
field-phone = ტელეფონი
field-mobile-phone = მობილური ტელეფონი
field-address = მისამართი
field-address-line1 = მისამართის ხაზი 1
field-address-line2 = მისამართის ხაზი 2
field-billing-address = ანგარიშსწორების მისამართი
field-shipping-address = მიწოდების მისამართი
field-street = ქუჩა
field-house-number = სახლის ნომერი
field-apartment = ბინა
field-city = ქალაქი
field-region = რეგიონი
field-postal-code = საფოსტო ინდექსი
field-country = ქვეყანა
field-company = კომპანია
field-job-title = თანამდებობა
field-website = ვებსაიტი
field-url = URL
field-language = ენა
field-date-of-birth = დაბადების თარიღი
field-age = ასაკი
field-start-date = დაწყების თარიღი
field-end-date = დასრულების თარიღი
field-date = თარიღი
field-time = დრო
field-message = შეტყობინება
field-comment = კომენტარი
field-notes = შენიშვნები
field-description = აღწერა
field-category = კატეგორია
field-tags = თეგები
field-quantity = რაოდენობა
field-amount = თანხა
field-price = ფასი
field-currency = ვალუტა
field-card-number = ბარათის ნომერი
field-cardholder-name = ბარათის მფლობელის სახელი
field-expiry-date = მოქმედების ვადა
field-security-code = უსაფრთხოების კოდი
field-iban = IBAN
field-vat-number = დღგ-ის გადამხდელის ნომერი
field-coupon-code = კუპონის კოდი
field-verification-code = დადასტურების კოდი
field-api-key = API გასაღები
field-file = ფაილი
field-photo = ფოტო
