### Bulgarian (bg). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Words agree with the carrier noun „полето“ or with „стойността“, never with the label. Masculine
### nouns take the count form after a numeral (знака, елемента, проблема). A date ends in „г.“, so
### no sentence ends with one. Quoted text never directly follows „с“, which would change to „със“.

## Shared words

builtin-this-field = Това поле
builtin-subject =
    { $has_label ->
        [true] Полето „{ $field }“
       *[false] Това поле
    }
builtin-object =
    { $has_label ->
        [true] полето „{ $field }“
       *[false] това поле
    }

## Around the messages

builtin-problem-title = Част от данните са невалидни
builtin-summary-heading =
    { $count ->
        [one] Има { $count } проблем за отстраняване
       *[other] Има { $count } проблема за отстраняване
    }
builtin-submit = Изпращане

## Presence

error-required = { builtin-subject } трябва да бъде попълнено.
error-required-true = { builtin-subject } трябва да бъде отметнато.
error-empty = { builtin-subject } трябва да остане празно.
error-read-only = { builtin-subject } не може да се променя.
error-unknown-field = Премахнете { builtin-object }, защото не се очаква тук.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } трябва да съдържа текст.
        [number] { builtin-subject } трябва да съдържа число.
        [integer] { builtin-subject } трябва да съдържа цяло число.
        [boolean] { builtin-subject } трябва да има стойност „вярно“ или „невярно“.
        [array] { builtin-subject } трябва да съдържа списък.
        [object] { builtin-subject } трябва да съдържа група от полета.
        [null] { builtin-subject } не трябва да има стойност.
       *[other] { builtin-subject } трябва да съдържа стойност от друг вид.
    }
error-integer = { builtin-subject } трябва да съдържа цяло число.
error-number = { builtin-subject } трябва да съдържа число.
error-date = { builtin-subject } трябва да съдържа валидна дата.
error-datetime = { builtin-subject } трябва да съдържа валидни дата и час.

## Format

error-email = { builtin-subject } трябва да съдържа валиден имейл адрес.
error-url = { builtin-subject } трябва да съдържа валиден уеб адрес.
error-phone = { builtin-subject } трябва да съдържа валиден телефонен номер.
error-ip = { builtin-subject } трябва да съдържа валиден IP адрес.
error-uuid = { builtin-subject } трябва да съдържа валиден UUID.
error-credit-card = { builtin-subject } трябва да съдържа валиден номер на карта.
error-country-code = { builtin-subject } трябва да съдържа валиден код на държава.
error-hex = { builtin-subject } трябва да съдържа само цифрите от 0 до 9 и латинските букви от A до F.
error-base64 = { builtin-subject } трябва да съдържа валиден текст във формат Base64.

## Length

error-minlength =
    { builtin-subject } трябва да съдържа поне { $required_length } { $required_length ->
        [one] знак
       *[other] знака
    }.
error-maxlength =
    { builtin-subject } трябва да съдържа най-много { $required_length } { $required_length ->
        [one] знак
       *[other] знака
    }.
error-length =
    { builtin-subject } трябва да съдържа точно { $required_length } { $required_length ->
        [one] знак
       *[other] знака
    }.
error-length-range =
    { builtin-subject } трябва да съдържа от { $min } до { $max } { $max ->
        [one] знак
       *[other] знака
    }.
error-min-items =
    { builtin-subject } трябва да съдържа поне { $min } { $min ->
        [one] елемент
       *[other] елемента
    }.
error-max-items =
    { builtin-subject } трябва да съдържа най-много { $max } { $max ->
        [one] елемент
       *[other] елемента
    }.
error-unique-items = { builtin-subject } не трябва да съдържа повтарящи се елементи.

## Number

error-min = Стойността в { builtin-object } трябва да е поне { $min }.
error-max = Стойността в { builtin-object } трябва да е най-много { $max }.
error-greater-than = Стойността в { builtin-object } трябва да е по-голяма от { $min }.
error-less-than = Стойността в { builtin-object } трябва да е по-малка от { $max }.
error-range = Стойността в { builtin-object } трябва да е от { $min } до { $max }.
error-multiple-of = Стойността в { builtin-object } трябва да е кратна на { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } трябва да съдържа цяло число с най-много { $integer } { $integer ->
            [one] цифра
           *[other] цифри
        }.
       *[other] { builtin-subject } трябва да съдържа най-много { $integer } { $integer ->
            [one] цифра
           *[other] цифри
        } преди десетичния знак и { $fraction } след него.
    }

## Date

error-min-date = Датата в { builtin-object } трябва да е { DATETIME($min) } или по-късна.
error-max-date = Датата в { builtin-object } трябва да е { DATETIME($max) } или по-ранна.
error-after = Въведете дата след { DATETIME($min) } в { builtin-object }.
error-before = Въведете дата преди { DATETIME($max) } в { builtin-object }.
error-date-range = Датата в { builtin-object } трябва да е от { DATETIME($min) } до { DATETIME($max) } включително.
error-past = Датата в { builtin-object } трябва да е в миналото.
error-future = Датата в { builtin-object } трябва да е в бъдещето.
error-leap-year = Годината в { builtin-object } трябва да е високосна.
error-after-field = Датата в { builtin-object } трябва да е след датата в полето „{ $other }“.
error-before-field = Датата в { builtin-object } трябва да е преди датата в полето „{ $other }“.

## Text

error-alpha = { builtin-subject } трябва да съдържа само букви.
error-alphanumeric = { builtin-subject } трябва да съдържа само букви и цифри.
error-numeric = { builtin-subject } трябва да съдържа само цифри.
error-ascii = { builtin-subject } трябва да съдържа само латински букви от A до Z (без диакритични знаци), цифри и често използвани символи.
error-lowercase = { builtin-subject } трябва да е попълнено с малки букви.
error-uppercase = { builtin-subject } трябва да е попълнено с главни букви.
error-mixed-case = { builtin-subject } трябва да съдържа както главни, така и малки букви.
error-control-characters = { builtin-subject } не трябва да съдържа невидими знаци.
error-contains = { builtin-subject } трябва да съдържа „{ $text }“.
error-not-contains = { builtin-subject } не трябва да съдържа „{ $text }“.
error-starts-with = Стойността в { builtin-object } трябва да започва с текста „{ $text }“.
error-ends-with = Стойността в { builtin-object } трябва да завършва с текста „{ $text }“.
error-pattern = Стойността в { builtin-object } трябва да е в изисквания формат.

## Value

error-equal = Стойността в { builtin-object } трябва да е „{ $expected }“.
error-not-equal = Стойността в { builtin-object } не трябва да е „{ $forbidden }“.
error-one-of = Посочете { LIST($options, type: "or") } в { builtin-object }.
error-same-as =
    { $has_other ->
        [true] Стойността в { builtin-object } трябва да съвпада с тази в полето „{ $other }“.
       *[false] Стойността в { builtin-object } трябва да съвпада с тази в свързаното поле.
    }
error-taken = Въведете друга стойност в { builtin-object }, защото тази вече е заета.
error-invalid = { builtin-subject } трябва да съдържа валидна стойност.
