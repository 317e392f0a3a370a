### Russian (ru). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow the carrier noun “поле”. An instruction with no label names no field.
### Counts and sizes are genitive after “не менее”, “не более” and “от … до”. “До” before a date may include it, so a strict bound takes “раньше”.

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
builtin-for-field =
    { $has_label ->
        [true] {" "}в поле «{ $field }»
       *[false] {""}
    }
builtin-enter =
    { $has_label ->
        [true] В поле «{ $field }» укажите
       *[false] Укажите
    }
builtin-select =
    { $has_label ->
        [true] В поле «{ $field }» выберите
       *[false] Выберите
    }
builtin-in-other =
    { $has_other ->
        [true] в поле «{ $other }»
       *[false] в связанном поле
    }
builtin-other-genitive =
    { $has_other ->
        [true] поля «{ $other }»
       *[false] связанного поля
    }
builtin-other-instrumental =
    { $has_other ->
        [true] с полем «{ $other }»
       *[false] со связанным полем
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = да
builtin-false = нет
builtin-item = { $list } (элемент { $position })
builtin-position = Элемент { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] байта
            [few] байт
            [many] байт
           *[other] байта
        }
        [kilobyte] { $size } КБ
       *[megabyte] { $size } МБ
        [gigabyte] { $size } ГБ
        [terabyte] { $size } ТБ
    }

## Around the messages

builtin-problem-title = Некоторые данные указаны неверно
builtin-status-title =
    { $status ->
        [400] Не удалось прочитать запрос
        [401] Нужно войти в систему
        [403] У вас нет доступа
        [404] Не найдено
        [409] Конфликт с существующими данными
        [410] Больше недоступно
        [413] Запрос слишком большой
        [415] Формат не поддерживается
        [429] Слишком много запросов
        [500] На нашей стороне произошёл сбой
       *[other] Не удалось выполнить запрос
    }
builtin-summary-heading =
    Нужно исправить { $count } { $count ->
        [one] ошибку
        [few] ошибки
        [many] ошибок
       *[other] ошибки
    }
builtin-submit = Отправить

## Presence

error-required =
    { $is_question ->
        [true] Ответьте на вопрос «{ $field }».
       *[false] Заполните { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Чтобы продолжить, отметьте пункт «{ $field }».
       *[false] Чтобы продолжить, отметьте этот пункт.
    }
error-required-choice = { builtin-select } один из вариантов.
error-required-with = Вместе { builtin-other-instrumental } нужно заполнить и { builtin-object }.
error-required-any = Заполните поле { LIST($fields, type: "or") }.
error-only-one = Заполните только одно из полей: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } должно оставаться пустым.
error-read-only = { builtin-subject } нельзя изменить.
error-unknown-field = Удалите { builtin-object }, так как оно здесь не предусмотрено.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } должно содержать текст.
        [number] { builtin-subject } должно содержать число.
        [integer] { builtin-subject } должно содержать целое число.
        [boolean] { builtin-subject } должно иметь значение «да» или «нет».
        [array] { builtin-subject } должно содержать список.
        [object] { builtin-subject } должно содержать группу полей.
        [null] { builtin-subject } должно быть пустым.
       *[other] { builtin-subject } должно содержать значение другого типа.
    }
error-integer = { builtin-subject } должно содержать целое число.
error-number = { builtin-subject } должно содержать число.
error-date = { builtin-enter } существующую дату.
error-datetime = { builtin-enter } корректные дату и время.
error-time = { builtin-enter } корректное время: часы и минуты.

## Format

error-email =
    { $has_label ->
        [true] { builtin-enter } адрес в формате name@example.com.
       *[false] Укажите адрес электронной почты в формате name@example.com.
    }
error-url = { builtin-enter } веб-адрес в формате https://example.com.
error-phone = { builtin-enter } корректный номер телефона.
error-ip = { builtin-subject } должно содержать корректный IP-адрес.
error-uuid = { builtin-subject } должно содержать корректный идентификатор UUID.
error-credit-card = { builtin-enter } корректный номер карты.
error-country-code = { builtin-subject } должно содержать корректный код страны.
error-hex = { builtin-subject } может содержать только цифры от 0 до 9 и латинские буквы от A до F.
error-base64 = { builtin-subject } должно содержать корректный текст в формате Base64.
error-iban = { builtin-enter } корректный номер IBAN.
error-postal-code = { builtin-enter } корректный почтовый индекс.
error-hostname = { builtin-enter } домен, например example.com.
error-slug = { builtin-subject } может содержать только строчные латинские буквы от a до z, цифры и дефисы.

## Files

error-required-file = { builtin-select } файл.
error-upload-failed = Не удалось загрузить файл{ builtin-for-field }. Попробуйте ещё раз.
error-empty-file = Файл{ builtin-for-field } пуст. Выберите другой.
error-file-type = { builtin-select } файл в формате { LIST($types, type: "or") }.
error-min-file-size = Файл{ builtin-for-field } должен быть не меньше { builtin-file-size }.
error-max-file-size = Файл{ builtin-for-field } должен быть не больше { builtin-file-size }.
error-max-files =
    { builtin-select } не более { $max } { $max ->
        [one] файла
        [few] файлов
        [many] файлов
       *[other] файла
    }.
error-min-image-size =
    Изображение{ builtin-for-field } должно быть не меньше { $width } × { $height } { $height ->
        [one] пикселя
        [few] пикселей
        [many] пикселей
       *[other] пикселя
    }.
error-max-image-size =
    Изображение{ builtin-for-field } должно быть не больше { $width } × { $height } { $height ->
        [one] пикселя
        [few] пикселей
        [many] пикселей
       *[other] пикселя
    }.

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
error-min-words =
    { builtin-subject } должно содержать не менее { $min } { $min ->
        [one] слова
        [few] слов
        [many] слов
       *[other] слова
    }.
error-max-words =
    { builtin-subject } должно содержать не более { $max } { $max ->
        [one] слова
        [few] слов
        [many] слов
       *[other] слова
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
error-min-choices =
    { builtin-select } не менее { $min } { $min ->
        [one] варианта
        [few] вариантов
        [many] вариантов
       *[other] варианта
    }.
error-max-choices =
    { builtin-select } не более { $max } { $max ->
        [one] варианта
        [few] вариантов
        [many] вариантов
       *[other] варианта
    }.

## Number

error-min = { builtin-enter } не меньше { $min }.
error-max = { builtin-enter } не больше { $max }.
error-greater-than = { builtin-enter } значение больше { $min }.
error-less-than = { builtin-enter } значение меньше { $max }.
error-range = { builtin-enter } значение от { $min } до { $max }.
error-multiple-of = { builtin-enter } значение, кратное { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } должно содержать целое число не длиннее { $integer } { $integer ->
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
error-greater-than-field = { builtin-enter } значение больше, чем { builtin-in-other }.
error-less-than-field = { builtin-enter } значение меньше, чем { builtin-in-other }.

## Date and time

error-min-date = { builtin-enter } дату не раньше { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-enter } дату не позже { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-enter } дату позже { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } дату раньше { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } дату с { DATETIME($min, timeStyle: "auto") } по { DATETIME($max, timeStyle: "auto") } включительно.
error-min-time = { builtin-enter } время не раньше { DATETIME($min, timeStyle: "auto") }.
error-max-time = { builtin-enter } время не позже { DATETIME($max, timeStyle: "auto") }.
error-past = { builtin-enter } дату в прошлом.
error-future = { builtin-enter } дату в будущем.
error-min-age =
    Вам должно быть не меньше { $min } { $min ->
        [one] года
        [few] лет
        [many] лет
       *[other] года
    }.
error-leap-year = Год { builtin-in-field } должен быть високосным.
error-after-field = { builtin-enter } более позднюю дату, чем { builtin-in-other }.
error-before-field = { builtin-enter } более раннюю дату, чем { builtin-in-other }.

## Text

error-alpha = { builtin-subject } может содержать только буквы.
error-alphanumeric = { builtin-subject } может содержать только буквы и цифры.
error-numeric = { builtin-subject } может содержать только цифры.
error-ascii = { builtin-subject } может содержать только латинские буквы от A до Z, цифры и обычные символы.
error-lowercase = { builtin-subject } не должно содержать заглавных букв.
error-uppercase = { builtin-subject } не должно содержать строчных букв.
error-mixed-case = { builtin-subject } должно содержать и заглавные, и строчные буквы.
error-no-spaces = { builtin-subject } не должно содержать пробелов.
error-control-characters = { builtin-subject } не должно содержать невидимых символов.
error-contains = { builtin-subject } должно содержать текст «{ $text }».
error-not-contains = { builtin-subject } не должно содержать текст «{ $text }».
error-starts-with = Текст{ builtin-for-field } должен начинаться с «{ $text }».
error-ends-with = Текст{ builtin-for-field } должен заканчиваться на «{ $text }».
error-pattern =
    { $has_label ->
        [true] Заполните поле «{ $field }» в нужном формате.
       *[false] Введите данные в нужном формате.
    }

## Passwords

error-needs-lowercase = { builtin-subject } должно содержать хотя бы одну строчную букву.
error-needs-uppercase = { builtin-subject } должно содержать хотя бы одну заглавную букву.
error-needs-digit = { builtin-subject } должно содержать хотя бы одну цифру.
error-needs-symbol = { builtin-subject } должно содержать хотя бы один специальный символ, например ! или #.
error-weak-password = Этот пароль слишком легко угадать. Придумайте более длинный или менее распространённый.
error-breached-password = Этот пароль попал в утечку данных. Придумайте другой.

## Value

error-equal = { builtin-enter } «{ $expected }».
error-not-equal =
    { $has_label ->
        [true] В поле «{ $field }» нельзя указывать «{ $forbidden }».
       *[false] Здесь нельзя указывать «{ $forbidden }».
    }
error-one-of = { builtin-select } { LIST($options, type: "or") }.
error-not-one-of =
    { $has_label ->
        [true] В поле «{ $field }» нельзя указывать { LIST($options, type: "or") }.
       *[false] Здесь нельзя указывать { LIST($options, type: "or") }.
    }
error-choice = { builtin-select } один из предложенных вариантов.
error-same-as = { builtin-subject } должно совпадать { builtin-other-instrumental }.
error-different-from = { builtin-subject } должно отличаться от { builtin-other-genitive }.
error-taken = Такое значение{ builtin-for-field } уже используется. Укажите другое.
error-invalid =
    { $has_label ->
        [true] Проверьте поле «{ $field }» и попробуйте ещё раз.
       *[false] Проверьте введённые данные и попробуйте ещё раз.
    }

## The request

error-bad-request = Не удалось прочитать запрос. Проверьте его и попробуйте ещё раз.
error-unsupported-media-type = Данные отправлены в формате, который не поддерживается.
error-too-large = Объём отправленных данных слишком велик. Уменьшите его и попробуйте ещё раз.
error-unauthorized = Войдите, чтобы продолжить.
error-wrong-credentials = Неверные данные для входа. Проверьте их и попробуйте ещё раз.
error-forbidden = У вас нет прав на это действие.
error-not-found = Нам не удалось найти то, что вы ищете.
error-conflict = Эти данные противоречат уже сохранённым. Проверьте их и попробуйте ещё раз.
error-expired = Срок действия уже истёк.
error-rate-limited =
    Слишком много попыток. Попробуйте { $wait_unit ->
        [second] через { $wait } { $wait ->
            [one] секунду
            [few] секунды
            [many] секунд
           *[other] секунды
        }
        [minute] через { $wait } { $wait ->
            [one] минуту
            [few] минуты
            [many] минут
           *[other] минуты
        }
        [hour] через { $wait } { $wait ->
            [one] час
            [few] часа
            [many] часов
           *[other] часа
        }
       *[other] позже
    }.
error-server-error = На нашей стороне произошёл сбой. Попробуйте позже.

## Labels

field-first-name = Имя
field-middle-name = Отчество
field-last-name = Фамилия
field-full-name = Имя и фамилия
field-display-name = Отображаемое имя
field-nickname = Псевдоним
field-username = Имя пользователя
field-email = Электронная почта
field-confirm-email = Подтверждение электронной почты
field-password = Пароль
field-current-password = Текущий пароль
field-new-password = Новый пароль
field-confirm-password = Подтверждение пароля
field-phone = Телефон
field-mobile-phone = Мобильный телефон
field-address = Адрес
field-address-line1 = Адрес (строка 1)
field-address-line2 = Адрес (строка 2)
field-billing-address = Платёжный адрес
field-shipping-address = Адрес доставки
field-street = Улица
field-house-number = Дом
field-apartment = Квартира
field-city = Город
field-region = Регион
field-postal-code = Почтовый индекс
field-country = Страна
field-company = Компания
field-job-title = Должность
field-website = Сайт
field-url = URL-адрес
field-language = Язык
field-date-of-birth = Дата рождения
field-age = Возраст
field-start-date = Дата начала
field-end-date = Дата окончания
field-date = Дата
field-time = Время
field-message = Сообщение
field-comment = Комментарий
field-notes = Примечания
field-description = Описание
field-category = Категория
field-tags = Теги
field-quantity = Количество
field-amount = Сумма
field-price = Цена
field-currency = Валюта
field-card-number = Номер карты
field-cardholder-name = Имя держателя карты
field-expiry-date = Срок действия
field-security-code = Код безопасности
field-iban = IBAN
field-vat-number = Номер плательщика НДС
field-coupon-code = Промокод
field-verification-code = Код подтверждения
field-api-key = Ключ API
field-file = Файл
field-photo = Фото

## Shared words that only apps’ messages refer to

builtin-value =
    { $has_label ->
        [true] Значение поля «{ $field }»
       *[false] Значение этого поля
    }
