### Ukrainian (uk). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow a carrier noun: поле, значення поля or дата в полі.
### Counts are accusative, but genitive after “від … до” and nominative after “у якому”.
### Dates end in “р.”, so no sentence ends with one.

## Shared words

builtin-this-field = Це поле
builtin-subject =
    { $has_label ->
        [true] Поле «{ $field }»
       *[false] Це поле
    }
builtin-object =
    { $has_label ->
        [true] поле «{ $field }»
       *[false] це поле
    }
builtin-in-field =
    { $has_label ->
        [true] в полі «{ $field }»
       *[false] в цьому полі
    }
builtin-value =
    { $has_label ->
        [true] Значення поля «{ $field }»
       *[false] Значення цього поля
    }

## Around the messages

builtin-problem-title = Деякі дані вказано неправильно
builtin-summary-heading =
    Потрібно виправити { $count } { $count ->
        [one] помилку
        [few] помилки
        [many] помилок
       *[other] помилки
    }
builtin-submit = Надіслати

## Presence

error-required = { builtin-subject } потрібно заповнити.
error-required-true = { builtin-subject } потрібно позначити.
error-empty = { builtin-subject } має залишатися порожнім.
error-read-only = { builtin-subject } не можна змінювати.
error-unknown-field = Видаліть { builtin-object }, оскільки його тут не передбачено.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } має містити текст.
        [number] { builtin-subject } має містити число.
        [integer] { builtin-subject } має містити ціле число.
        [boolean] { builtin-subject } має містити значення «істина» або «хибність».
        [array] { builtin-subject } має містити список.
        [object] { builtin-subject } має містити групу полів.
        [null] { builtin-subject } не повинно містити значення.
       *[other] { builtin-subject } має містити значення іншого типу.
    }
error-integer = { builtin-subject } має містити ціле число.
error-number = { builtin-subject } має містити число.
error-date = { builtin-subject } має містити коректну дату.
error-datetime = { builtin-subject } має містити коректні дату й час.

## Format

error-email = { builtin-subject } має містити коректну адресу електронної пошти.
error-url = { builtin-subject } має містити коректну вебадресу.
error-phone = { builtin-subject } має містити коректний номер телефону.
error-ip = { builtin-subject } має містити коректну IP-адресу.
error-uuid = { builtin-subject } має містити коректний ідентифікатор UUID.
error-credit-card = { builtin-subject } має містити коректний номер картки.
error-country-code = { builtin-subject } має містити коректний код країни.
error-hex = { builtin-subject } може містити лише цифри від 0 до 9 і латинські літери від A до F.
error-base64 = { builtin-subject } має містити коректний текст у форматі Base64.

## Length

error-minlength =
    { builtin-subject } має містити щонайменше { $required_length } { $required_length ->
        [one] символ
        [few] символи
        [many] символів
       *[other] символу
    }.
error-maxlength =
    { builtin-subject } може містити щонайбільше { $required_length } { $required_length ->
        [one] символ
        [few] символи
        [many] символів
       *[other] символу
    }.
error-length =
    { builtin-subject } має містити рівно { $required_length } { $required_length ->
        [one] символ
        [few] символи
        [many] символів
       *[other] символу
    }.
error-length-range =
    { builtin-subject } має містити від { $min } до { $max } { $max ->
        [one] символу
        [few] символів
        [many] символів
       *[other] символу
    }.
error-min-items =
    { builtin-subject } має містити щонайменше { $min } { $min ->
        [one] елемент
        [few] елементи
        [many] елементів
       *[other] елемента
    }.
error-max-items =
    { builtin-subject } може містити щонайбільше { $max } { $max ->
        [one] елемент
        [few] елементи
        [many] елементів
       *[other] елемента
    }.
error-unique-items = { builtin-subject } не повинно містити однакових елементів.

## Number

error-min = { builtin-value } має бути не меншим за { $min }.
error-max = { builtin-value } має бути не більшим за { $max }.
error-greater-than = { builtin-value } має бути більшим за { $min }.
error-less-than = { builtin-value } має бути меншим за { $max }.
error-range = { builtin-value } має бути в межах від { $min } до { $max }.
error-multiple-of = { builtin-value } має бути кратним числу { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } має містити ціле число, у якому щонайбільше { $integer } { $integer ->
            [one] цифра
            [few] цифри
            [many] цифр
           *[other] цифри
        }.
       *[other] { builtin-subject } може містити щонайбільше { $integer } { $integer ->
            [one] цифру
            [few] цифри
            [many] цифр
           *[other] цифри
        } до коми та { $fraction } після неї.
    }

## Date

error-min-date = Потрібно вказати { builtin-in-field } { DATETIME($min) } або пізнішу дату.
error-max-date = Потрібно вказати { builtin-in-field } { DATETIME($max) } або ранішу дату.
error-after = Введіть дату, пізнішу за { DATETIME($min) }, у { builtin-object }.
error-before = Введіть дату, ранішу за { DATETIME($max) }, у { builtin-object }.
error-date-range = Дата { builtin-in-field } має бути в межах від { DATETIME($min) } до { DATETIME($max) } включно.
error-past = Дата { builtin-in-field } має бути в минулому.
error-future = Дата { builtin-in-field } має бути в майбутньому.
error-leap-year = Потрібно вказати { builtin-in-field } високосний рік або дату в такому році.
error-after-field = Дата { builtin-in-field } має бути пізнішою за дату в полі «{ $other }».
error-before-field = Дата { builtin-in-field } має передувати даті в полі «{ $other }».

## Text

error-alpha = { builtin-subject } може містити лише літери.
error-alphanumeric = { builtin-subject } може містити лише літери та цифри.
error-numeric = { builtin-subject } може містити лише цифри.
error-ascii = { builtin-subject } може містити лише латинські літери від A до Z без діакритичних знаків, цифри та звичайні символи.
error-lowercase = { builtin-subject } не повинно містити великих літер.
error-uppercase = { builtin-subject } не повинно містити малих літер.
error-mixed-case = { builtin-subject } має містити і великі, і малі літери.
error-control-characters = { builtin-subject } не повинно містити невидимих символів.
error-contains = { builtin-subject } має містити текст «{ $text }».
error-not-contains = { builtin-subject } не повинно містити тексту «{ $text }».
error-starts-with = { builtin-value } має починатися з тексту «{ $text }».
error-ends-with = { builtin-value } має закінчуватися текстом «{ $text }».
error-pattern = { builtin-value } має відповідати потрібному формату.

## Value

error-equal = { builtin-subject } має містити значення «{ $expected }».
error-not-equal = { builtin-value } не повинно дорівнювати «{ $forbidden }».
error-one-of = { builtin-subject } має містити значення { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-value } має збігатися зі значенням поля «{ $other }».
       *[false] { builtin-value } має збігатися зі значенням пов’язаного поля.
    }
error-taken = Введіть інше значення { builtin-in-field }, оскільки це вже зайняте.
error-invalid = { builtin-subject } має містити допустиме значення.
