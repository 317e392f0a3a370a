### Bulgarian (bg). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Words agree with the carrier noun „полето“, never with the label. Masculine nouns take the count form after a numeral.
### Quoted text never directly follows „с“, which may change to „със“.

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
builtin-for-field =
    { $has_label ->
        [true] {" "}в полето „{ $field }“
       *[false] {""}
    }
builtin-enter =
    { $has_label ->
        [true] В полето „{ $field }“ въведете
       *[false] Въведете
    }
builtin-select =
    { $has_label ->
        [true] В полето „{ $field }“ изберете
       *[false] Изберете
    }
builtin-other =
    { $has_other ->
        [true] полето „{ $other }“
       *[false] другото поле
    }

## Pieces

builtin-quoted = „{ $text }“
builtin-true = да
builtin-false = не
builtin-item = { $list } (елемент { $position })
builtin-position = Елемент { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] байт
           *[other] байта
        }
        [kilobyte] { $size } КБ
       *[megabyte] { $size } МБ
        [gigabyte] { $size } ГБ
        [terabyte] { $size } ТБ
    }

## Around the messages

builtin-problem-title = Част от данните са невалидни
builtin-status-title =
    { $status ->
        [400] Заявката не може да бъде прочетена
        [401] Трябва да влезете в профила си
        [403] Нямате достъп
        [404] Не е намерено
        [409] Има конфликт със съществуващи данни
        [410] Вече не е налично
        [413] Заявката е твърде голяма
        [415] Форматът не се поддържа
        [429] Твърде много заявки
        [500] Възникна грешка от наша страна
       *[other] Заявката не може да бъде изпълнена
    }
builtin-summary-heading =
    Трябва да поправите { $count } { $count ->
        [one] грешка
       *[other] грешки
    }
builtin-submit = Изпращане

## Presence

error-required =
    { $is_question ->
        [true] Отговорете на въпроса „{ $field }“.
       *[false] Попълнете { builtin-object }.
    }
error-required-true = Отметнете { builtin-object }, за да продължите.
error-required-choice = { builtin-select } една от опциите.
error-required-with = Освен { builtin-other } попълнете и { builtin-object }.
error-required-any = Попълнете полето { LIST($fields, type: "or") }.
error-only-one = Попълнете само едно от полетата: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } трябва да остане празно.
error-read-only = { builtin-subject } не може да се променя.
error-unknown-field = Премахнете { builtin-object }, защото не е предвидено тук.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } трябва да съдържа текст.
        [number] { builtin-subject } трябва да съдържа число.
        [integer] { builtin-subject } трябва да съдържа цяло число.
        [boolean] { builtin-subject } трябва да има стойност „да“ или „не“.
        [array] { builtin-subject } трябва да съдържа списък.
        [object] { builtin-subject } трябва да съдържа група от полета.
        [null] { builtin-subject } не трябва да има стойност.
       *[other] { builtin-subject } трябва да съдържа стойност от друг вид.
    }
error-integer = { builtin-subject } трябва да съдържа цяло число.
error-number = { builtin-subject } трябва да съдържа число.
error-date = { builtin-enter } съществуваща дата.
error-datetime = { builtin-enter } валидни дата и час.
error-time = { builtin-enter } валиден час и минути.

## Format

error-email =
    { $has_label ->
        [true] { builtin-enter } адрес във формат name@example.com.
       *[false] Въведете имейл адрес във формат name@example.com.
    }
error-url = { builtin-enter } уеб адрес във формат https://example.com.
error-phone = { builtin-enter } валиден телефонен номер.
error-ip = { builtin-subject } трябва да съдържа валиден IP адрес.
error-uuid = { builtin-subject } трябва да съдържа валиден UUID.
error-credit-card = { builtin-enter } валиден номер на карта.
error-country-code = { builtin-subject } трябва да съдържа валиден код на държава.
error-hex = { builtin-subject } може да съдържа само цифрите от 0 до 9 и латинските букви от A до F.
error-base64 = { builtin-subject } трябва да съдържа валиден текст във формат Base64.
error-iban = { builtin-enter } валиден IBAN.
error-postal-code = { builtin-enter } валиден пощенски код.
error-hostname = { builtin-enter } име на домейн, например example.com.
error-slug = { builtin-subject } може да съдържа само малки латински букви от a до z, цифри и тирета.

## Files

error-required-file = { builtin-select } файл.
error-upload-failed = Не успяхме да качим файла{ builtin-for-field }. Опитайте отново.
error-empty-file = Файлът{ builtin-for-field } е празен. Изберете друг.
error-file-type = { builtin-select } файл във формат { LIST($types, type: "or") }.
error-min-file-size = Файлът{ builtin-for-field } трябва да е поне { builtin-file-size }.
error-max-file-size = Файлът{ builtin-for-field } не трябва да надвишава { builtin-file-size }.
error-max-files =
    { builtin-select } най-много { $max } { $max ->
        [one] файл
       *[other] файла
    }.
error-min-image-size =
    Изображението{ builtin-for-field } трябва да е поне { $width } × { $height } { $height ->
        [one] пиксел
       *[other] пиксела
    }.
error-max-image-size =
    Изображението{ builtin-for-field } не трябва да надвишава { $width } × { $height } { $height ->
        [one] пиксел
       *[other] пиксела
    }.

## Length

error-minlength =
    { builtin-subject } трябва да съдържа поне { $required_length } { $required_length ->
        [one] знак
       *[other] знака
    }.
error-maxlength =
    { builtin-subject } може да съдържа най-много { $required_length } { $required_length ->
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
error-min-words =
    { builtin-subject } трябва да съдържа поне { $min } { $min ->
        [one] дума
       *[other] думи
    }.
error-max-words =
    { builtin-subject } може да съдържа най-много { $max } { $max ->
        [one] дума
       *[other] думи
    }.
error-min-items =
    { builtin-subject } трябва да съдържа поне { $min } { $min ->
        [one] елемент
       *[other] елемента
    }.
error-max-items =
    { builtin-subject } може да съдържа най-много { $max } { $max ->
        [one] елемент
       *[other] елемента
    }.
error-unique-items = { builtin-subject } не трябва да съдържа повтарящи се елементи.
error-min-choices =
    { builtin-select } поне { $min } { $min ->
        [one] опция
       *[other] опции
    }.
error-max-choices =
    { builtin-select } най-много { $max } { $max ->
        [one] опция
       *[other] опции
    }.

## Number

error-min = { builtin-enter } поне { $min }.
error-max = { builtin-enter } най-много { $max }.
error-greater-than = { builtin-enter } стойност, по-голяма от { $min }.
error-less-than = { builtin-enter } стойност, по-малка от { $max }.
error-range = { builtin-enter } стойност от { $min } до { $max }.
error-multiple-of = { builtin-enter } стойност, кратна на { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } трябва да съдържа цяло число с най-много { $integer } { $integer ->
            [one] цифра
           *[other] цифри
        }.
       *[other] { builtin-subject } може да съдържа най-много { $integer } { $integer ->
            [one] цифра
           *[other] цифри
        } преди десетичната запетая и { $fraction } след нея.
    }
error-greater-than-field = { builtin-enter } по-голяма стойност от тази в { builtin-other }.
error-less-than-field = { builtin-enter } по-малка стойност от тази в { builtin-other }.

## Date and time

error-min-date = { builtin-enter } { DATETIME($min, timeStyle: "auto") } или по-късна дата.
error-max-date = { builtin-enter } { DATETIME($max, timeStyle: "auto") } или по-ранна дата.
error-after = { builtin-enter } дата след { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } дата преди { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } дата от { DATETIME($min, timeStyle: "auto") } до { DATETIME($max, timeStyle: "auto") } включително.
error-min-time = { builtin-enter } { DATETIME($min, timeStyle: "auto") } или по-късен час.
error-max-time = { builtin-enter } { DATETIME($max, timeStyle: "auto") } или по-ранен час.
error-past = { builtin-enter } минала дата.
error-future = { builtin-enter } бъдеща дата.
error-min-age =
    Трябва да сте навършили { $min } { $min ->
        [one] година
       *[other] години
    }.
error-leap-year = Годината в { builtin-object } трябва да е високосна.
error-after-field = { builtin-enter } дата след тази в { builtin-other }.
error-before-field = { builtin-enter } дата преди тази в { builtin-other }.

## Text

error-alpha = { builtin-subject } може да съдържа само букви.
error-alphanumeric = { builtin-subject } може да съдържа само букви и цифри.
error-numeric = { builtin-subject } може да съдържа само цифри.
error-ascii = { builtin-subject } може да съдържа само латински букви от A до Z, цифри и често използвани символи.
error-lowercase = { builtin-subject } не трябва да съдържа главни букви.
error-uppercase = { builtin-subject } не трябва да съдържа малки букви.
error-mixed-case = { builtin-subject } трябва да съдържа както главни, така и малки букви.
error-no-spaces = { builtin-subject } не трябва да съдържа интервали.
error-control-characters = { builtin-subject } не трябва да съдържа невидими знаци.
error-contains = { builtin-subject } трябва да съдържа „{ $text }“.
error-not-contains = { builtin-subject } не трябва да съдържа „{ $text }“.
error-starts-with = { builtin-subject } трябва да започва с текста „{ $text }“.
error-ends-with = { builtin-subject } трябва да завършва с текста „{ $text }“.
error-pattern =
    { $has_label ->
        [true] Попълнете полето „{ $field }“ в правилния формат.
       *[false] Използвайте правилния формат.
    }

## Passwords

error-needs-lowercase = { builtin-subject } трябва да съдържа поне една малка буква.
error-needs-uppercase = { builtin-subject } трябва да съдържа поне една главна буква.
error-needs-digit = { builtin-subject } трябва да съдържа поне една цифра.
error-needs-symbol = { builtin-subject } трябва да съдържа поне един специален знак, например ! или #.
error-weak-password = Тази парола е твърде лесна за отгатване. Изберете по-дълга или по-необичайна.
error-breached-password = Тази парола е открита сред изтекли данни. Изберете друга.

## Value

error-equal = { builtin-enter } „{ $expected }“.
error-not-equal = { builtin-enter } нещо различно от „{ $forbidden }“.
error-one-of = { builtin-select } { LIST($options, type: "or") }.
error-not-one-of = { builtin-enter } нещо различно от { LIST($options) }.
error-choice = { builtin-select } една от предложените опции.
error-same-as = { builtin-subject } трябва да съвпада с { builtin-other }.
error-different-from = { builtin-subject } трябва да се различава от { builtin-other }.
error-taken =
    { $has_label ->
        [true] Стойността в полето „{ $field }“ вече се използва. Въведете друга.
       *[false] Тази стойност вече се използва. Въведете друга.
    }
error-invalid =
    { $has_label ->
        [true] Проверете полето „{ $field }“ и опитайте отново.
       *[false] Проверете въведеното и опитайте отново.
    }

## The request

error-bad-request = Заявката не може да бъде прочетена. Проверете я и опитайте отново.
error-unsupported-media-type = Данните са изпратени във формат, който не се поддържа.
error-too-large = Обемът на изпратените данни е твърде голям. Намалете го и опитайте отново.
error-unauthorized = Влезте в профила си, за да продължите.
error-wrong-credentials = Данните за вход са грешни. Проверете ги и опитайте отново.
error-forbidden = Нямате права за това действие.
error-not-found = Не успяхме да намерим това, което търсите.
error-conflict = Тези данни противоречат на вече запазените. Проверете ги и опитайте отново.
error-expired = Срокът на валидност вече е изтекъл.
error-rate-limited =
    Твърде много опити. Опитайте отново { $wait_unit ->
        [second] след { $wait } { $wait ->
            [one] секунда
           *[other] секунди
        }
        [minute] след { $wait } { $wait ->
            [one] минута
           *[other] минути
        }
        [hour] след { $wait } { $wait ->
            [one] час
           *[other] часа
        }
       *[other] по-късно
    }.
error-server-error = Възникна грешка от наша страна. Опитайте отново по-късно.

## Labels

field-name = Име
field-first-name = Име
field-middle-name = Презиме
field-last-name = Фамилия
field-full-name = Име и фамилия
field-display-name = Показвано име
field-nickname = Псевдоним
field-username = Потребителско име
field-email = Имейл
field-confirm-email = Потвърждение на имейла
field-password = Парола
field-current-password = Текуща парола
field-new-password = Нова парола
field-confirm-password = Потвърждение на паролата
field-phone = Телефон
field-mobile-phone = Мобилен телефон
field-address = Адрес
field-address-line1 = Адрес (ред 1)
field-address-line2 = Адрес (ред 2)
field-billing-address = Адрес за фактуриране
field-shipping-address = Адрес за доставка
field-street = Улица
field-house-number = Номер на сградата
field-apartment = Апартамент
field-city = Град
field-region = Област
field-postal-code = Пощенски код
field-country = Държава
field-company = Фирма
field-job-title = Длъжност
field-website = Уебсайт
field-url = URL адрес
field-language = Език
field-date-of-birth = Дата на раждане
field-age = Възраст
field-start-date = Начална дата
field-end-date = Крайна дата
field-date = Дата
field-time = Час
field-message = Съобщение
field-comment = Коментар
field-notes = Бележки
field-description = Описание
field-category = Категория
field-tags = Етикети
field-quantity = Количество
field-amount = Сума
field-price = Цена
field-currency = Валута
field-card-number = Номер на картата
field-cardholder-name = Име на картодържателя
field-expiry-date = Срок на валидност
field-security-code = Код за сигурност
field-iban = IBAN
field-vat-number = Номер по ДДС
field-coupon-code = Код за отстъпка
field-verification-code = Код за потвърждение
field-api-key = API ключ
field-file = Файл
field-photo = Снимка
