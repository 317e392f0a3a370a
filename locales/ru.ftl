### Russian (ru). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow a carrier noun: поле, значение поля or дата в поле.
### Counts are genitive after “не менее”, “не более” and “от … до”, and accusative after “ровно”.
### Dates end in “г.”, so no sentence ends with one.

## Shared words

builtin-this-field = Это поле
builtin-subject =
    { $has_label ->
        [true] Поле «{ $field }»
       *[false] Это поле
    }
builtin-object =
    { $has_label ->
        [true] поле «{ $field }»
       *[false] это поле
    }
builtin-in-field =
    { $has_label ->
        [true] в поле «{ $field }»
       *[false] в этом поле
    }
builtin-value =
    { $has_label ->
        [true] Значение поля «{ $field }»
       *[false] Значение этого поля
    }

## Around the messages

builtin-problem-title = Некоторые данные указаны неверно
builtin-summary-heading =
    Нужно исправить { $count } { $count ->
        [one] ошибку
        [few] ошибки
        [many] ошибок
       *[other] ошибки
    }
builtin-submit = Отправить

## Presence

error-required = { builtin-subject } должно быть заполнено.
error-required-true = { builtin-subject } должно быть отмечено.
error-empty = { builtin-subject } должно оставаться пустым.
error-read-only = { builtin-subject } нельзя изменить.
error-unknown-field = Удалите { builtin-object }, так как оно здесь не предусмотрено.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } должно содержать текст.
        [number] { builtin-subject } должно содержать число.
        [integer] { builtin-subject } должно содержать целое число.
        [boolean] { builtin-subject } должно иметь значение «истина» или «ложь».
        [array] { builtin-subject } должно содержать список.
        [object] { builtin-subject } должно содержать группу полей.
        [null] { builtin-subject } не должно иметь значения.
       *[other] { builtin-subject } должно содержать значение другого типа.
    }
error-integer = { builtin-subject } должно содержать целое число.
error-number = { builtin-subject } должно содержать число.
error-date = { builtin-subject } должно содержать корректную дату.
error-datetime = { builtin-subject } должно содержать корректные дату и время.

## Format

error-email = { builtin-subject } должно содержать корректный адрес электронной почты.
error-url = { builtin-subject } должно содержать корректный веб-адрес.
error-phone = { builtin-subject } должно содержать корректный номер телефона.
error-ip = { builtin-subject } должно содержать корректный IP-адрес.
error-uuid = { builtin-subject } должно содержать корректный идентификатор UUID.
error-credit-card = { builtin-subject } должно содержать корректный номер карты.
error-country-code = { builtin-subject } должно содержать корректный код страны.
error-hex = { builtin-subject } должно содержать только цифры от 0 до 9 и латинские буквы от A до F.
error-base64 = { builtin-subject } должно содержать корректный текст в формате Base64.

## Length

error-minlength =
    { builtin-subject } должно содержать не менее { $required_length } { $required_length ->
        [one] символа
        [few] символов
        [many] символов
       *[other] символа
    }.
error-maxlength =
    { builtin-subject } должно содержать не более { $required_length } { $required_length ->
        [one] символа
        [few] символов
        [many] символов
       *[other] символа
    }.
error-length =
    { builtin-subject } должно содержать ровно { $required_length } { $required_length ->
        [one] символ
        [few] символа
        [many] символов
       *[other] символа
    }.
error-length-range =
    { builtin-subject } должно содержать от { $min } до { $max } { $max ->
        [one] символа
        [few] символов
        [many] символов
       *[other] символа
    }.
error-min-items =
    { builtin-subject } должно содержать не менее { $min } { $min ->
        [one] элемента
        [few] элементов
        [many] элементов
       *[other] элемента
    }.
error-max-items =
    { builtin-subject } должно содержать не более { $max } { $max ->
        [one] элемента
        [few] элементов
        [many] элементов
       *[other] элемента
    }.
error-unique-items = { builtin-subject } не должно содержать повторяющихся элементов.

## Number

error-min = { builtin-value } должно быть не меньше { $min }.
error-max = { builtin-value } должно быть не больше { $max }.
error-greater-than = { builtin-value } должно быть больше { $min }.
error-less-than = { builtin-value } должно быть меньше { $max }.
error-range = { builtin-value } должно быть в диапазоне от { $min } до { $max }.
error-multiple-of = { builtin-value } должно быть кратно { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } должно содержать целое число не более чем из { $integer } { $integer ->
            [one] цифры
            [few] цифр
            [many] цифр
           *[other] цифры
        }.
       *[other] { builtin-subject } должно содержать не более { $integer } { $integer ->
            [one] цифры
            [few] цифр
            [many] цифр
           *[other] цифры
        } до запятой и не более { $fraction } после неё.
    }

## Date

error-min-date = Укажите { builtin-in-field } { DATETIME($min) } или более позднюю дату.
error-max-date = Укажите { builtin-in-field } { DATETIME($max) } или более раннюю дату.
error-after = Укажите дату позже { DATETIME($min) } { builtin-in-field }.
error-before = Укажите дату раньше { DATETIME($max) } { builtin-in-field }.
error-date-range = Укажите { builtin-in-field } дату с { DATETIME($min) } по { DATETIME($max) } включительно.
error-past = Дата { builtin-in-field } должна быть в прошлом.
error-future = Дата { builtin-in-field } должна быть в будущем.
error-leap-year = Год { builtin-in-field } должен быть високосным.
error-after-field = Дата { builtin-in-field } должна быть позже даты в поле «{ $other }».
error-before-field = Дата { builtin-in-field } должна быть раньше даты в поле «{ $other }».

## Text

error-alpha = { builtin-subject } должно содержать только буквы.
error-alphanumeric = { builtin-subject } должно содержать только буквы и цифры.
error-numeric = { builtin-subject } должно содержать только цифры.
error-ascii = { builtin-subject } должно содержать только латинские буквы от A до Z без диакритических знаков, цифры и обычные символы.
error-lowercase = { builtin-subject } не должно содержать заглавных букв.
error-uppercase = { builtin-subject } не должно содержать строчных букв.
error-mixed-case = { builtin-subject } должно содержать и заглавные, и строчные буквы.
error-control-characters = { builtin-subject } не должно содержать невидимых символов.
error-contains = { builtin-subject } должно содержать текст «{ $text }».
error-not-contains = { builtin-subject } не должно содержать текст «{ $text }».
error-starts-with = { builtin-value } должно начинаться с «{ $text }».
error-ends-with = { builtin-value } должно заканчиваться на «{ $text }».
error-pattern = { builtin-value } должно соответствовать требуемому формату.

## Value

error-equal = { builtin-subject } должно иметь значение «{ $expected }».
error-not-equal = { builtin-subject } не должно иметь значение «{ $forbidden }».
error-one-of = { builtin-subject } должно иметь значение { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-value } должно совпадать со значением поля «{ $other }».
       *[false] { builtin-value } должно совпадать со значением связанного поля.
    }
error-taken = Укажите { builtin-in-field } другое значение, так как это уже занято.
error-invalid = { builtin-subject } должно содержать допустимое значение.
