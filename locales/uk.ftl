### Ukrainian (uk). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow the carrier noun “поле”. An instruction with no label names no field.
### Counts are accusative, but genitive after “від … до”. “До” before a date may include it, so a strict bound takes “раніше”.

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
builtin-file =
    { $has_label ->
        [true] Файл у полі «{ $field }»
       *[false] Файл
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}в полі «{ $field }»
       *[false] {""}
    }
builtin-enter =
    { $has_label ->
        [true] У полі «{ $field }» введіть
       *[false] Введіть
    }
builtin-select =
    { $has_label ->
        [true] У полі «{ $field }» виберіть
       *[false] Виберіть
    }
builtin-in-other =
    { $has_other ->
        [true] у полі «{ $other }»
       *[false] у пов’язаному полі
    }
builtin-other-genitive =
    { $has_other ->
        [true] поля «{ $other }»
       *[false] пов’язаного поля
    }
builtin-other-instrumental =
    { $has_other ->
        [true] полем «{ $other }»
       *[false] пов’язаним полем
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = так
builtin-false = ні
builtin-item = { $list } (елемент { $position })
builtin-position = Елемент { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] байт
            [few] байти
            [many] байтів
           *[other] байта
        }
        [kilobyte] { $size } КБ
       *[megabyte] { $size } МБ
        [gigabyte] { $size } ГБ
        [terabyte] { $size } ТБ
    }

## Around the messages

builtin-problem-title = Деякі дані вказано неправильно
builtin-status-title =
    { $status ->
        [400] Не вдалося прочитати запит
        [401] Потрібно ввійти
        [403] У вас немає доступу
        [404] Не знайдено
        [409] Конфлікт із наявними даними
        [410] Більше недоступно
        [413] Запит завеликий
        [415] Формат не підтримується
        [429] Забагато запитів
        [500] У нас стався збій
       *[other] Не вдалося виконати запит
    }
builtin-summary-heading =
    Потрібно виправити { $count } { $count ->
        [one] помилку
        [few] помилки
        [many] помилок
       *[other] помилки
    }
builtin-submit = Надіслати

## Presence

error-required =
    { $is_question ->
        [true] Дайте відповідь на запитання «{ $field }».
       *[false] Заповніть { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Щоб продовжити, позначте пункт «{ $field }».
       *[false] Щоб продовжити, позначте цей пункт.
    }
error-required-choice = { builtin-select } один із варіантів.
error-required-with = Крім { builtin-other-genitive }, заповніть також { builtin-object }.
error-required-any = Заповніть поле { LIST($fields, type: "or") }.
error-only-one = Заповніть лише одне з полів: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } має залишатися порожнім.
error-read-only = { builtin-subject } не можна змінювати.
error-unknown-field = Видаліть { builtin-object }, оскільки його тут не передбачено.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } має містити текст.
        [number] { builtin-subject } має містити число.
        [integer] { builtin-subject } має містити ціле число.
        [boolean] { builtin-subject } має містити значення «так» або «ні».
        [array] { builtin-subject } має містити список.
        [object] { builtin-subject } має містити групу полів.
        [null] { builtin-subject } має бути порожнім.
       *[other] { builtin-subject } має містити значення іншого типу.
    }
error-integer = { builtin-subject } має містити ціле число.
error-number = { builtin-subject } має містити число.
error-date = { builtin-enter } коректну дату.
error-datetime = { builtin-enter } коректні дату й час.
error-time = { builtin-enter } коректний час: години та хвилини.

## Format

error-email =
    { $has_label ->
        [true] { builtin-enter } адресу у форматі name@example.com.
       *[false] Введіть електронну адресу у форматі name@example.com.
    }
error-url = { builtin-enter } вебадресу у форматі https://example.com.
error-phone = { builtin-enter } коректний номер телефону.
error-ip = { builtin-subject } має містити коректну IP-адресу.
error-uuid = { builtin-subject } має містити коректний ідентифікатор UUID.
error-credit-card = { builtin-enter } коректний номер картки.
error-country-code = { builtin-subject } має містити коректний код країни.
error-hex = { builtin-subject } може містити лише цифри від 0 до 9 і латинські літери від A до F.
error-base64 = { builtin-subject } має містити коректний текст у форматі Base64.
error-iban = { builtin-enter } коректний номер IBAN.
error-postal-code = { builtin-enter } коректний поштовий індекс.
error-hostname = { builtin-enter } домен, наприклад example.com.
error-slug = { builtin-subject } може містити лише малі латинські літери від a до z, цифри та дефіси.

## Files

error-required-file = { builtin-select } файл.
error-upload-failed = { builtin-file } не вдалося завантажити. Спробуйте ще раз.
error-empty-file = { builtin-file } порожній. Виберіть інший.
error-file-type = { builtin-select } файл у форматі { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } має бути не меншим за { builtin-file-size }.
error-max-file-size = { builtin-file } має бути не більшим за { builtin-file-size }.
error-max-files =
    { builtin-select } щонайбільше { $max } { $max ->
        [one] файл
        [few] файли
        [many] файлів
       *[other] файлу
    }.
error-min-image-size =
    Зображення{ builtin-for-field } має бути не меншим за { $width } × { $height } { $height ->
        [one] піксель
        [few] пікселі
        [many] пікселів
       *[other] пікселя
    }.
error-max-image-size =
    Зображення{ builtin-for-field } має бути не більшим за { $width } × { $height } { $height ->
        [one] піксель
        [few] пікселі
        [many] пікселів
       *[other] пікселя
    }.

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
error-min-words =
    { builtin-subject } має містити щонайменше { $min } { $min ->
        [one] слово
        [few] слова
        [many] слів
       *[other] слова
    }.
error-max-words =
    { builtin-subject } може містити щонайбільше { $max } { $max ->
        [one] слово
        [few] слова
        [many] слів
       *[other] слова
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
error-min-choices =
    { builtin-select } щонайменше { $min } { $min ->
        [one] варіант
        [few] варіанти
        [many] варіантів
       *[other] варіанта
    }.
error-max-choices =
    { builtin-select } щонайбільше { $max } { $max ->
        [one] варіант
        [few] варіанти
        [many] варіантів
       *[other] варіанта
    }.

## Number

error-min = { builtin-enter } щонайменше { $min }.
error-max = { builtin-enter } щонайбільше { $max }.
error-greater-than = { builtin-enter } значення, більше за { $min }.
error-less-than = { builtin-enter } значення, менше за { $max }.
error-range = { builtin-enter } значення від { $min } до { $max }.
error-multiple-of = { builtin-enter } значення, кратне { $step }.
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
error-greater-than-field = { builtin-enter } більше значення, ніж { builtin-in-other }.
error-less-than-field = { builtin-enter } менше значення, ніж { builtin-in-other }.

## Date and time

error-min-date = { builtin-enter } дату не раніше ніж { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-enter } дату не пізніше ніж { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-enter } дату пізніше ніж { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } дату раніше ніж { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } дату від { DATETIME($min, timeStyle: "auto") } до { DATETIME($max, timeStyle: "auto") } включно.
error-min-time = { builtin-enter } час не раніше ніж { DATETIME($min, timeStyle: "auto") }.
error-max-time = { builtin-enter } час не пізніше ніж { DATETIME($max, timeStyle: "auto") }.
error-past = { builtin-enter } дату в минулому.
error-future = { builtin-enter } дату в майбутньому.
error-min-age =
    Вам має бути щонайменше { $min } { $min ->
        [one] рік
        [few] роки
        [many] років
       *[other] року
    }.
error-leap-year =
    { $has_label ->
        [true] Рік у полі «{ $field }» має бути високосним.
       *[false] Рік має бути високосним.
    }
error-after-field = { builtin-enter } пізнішу дату, ніж { builtin-in-other }.
error-before-field = { builtin-enter } ранішу дату, ніж { builtin-in-other }.

## Text

error-alpha = { builtin-subject } може містити лише літери.
error-alphanumeric = { builtin-subject } може містити лише літери та цифри.
error-numeric = { builtin-subject } може містити лише цифри.
error-ascii = { builtin-subject } може містити лише латинські літери від A до Z, цифри та звичайні символи.
error-lowercase = { builtin-subject } не повинно містити великих літер.
error-uppercase = { builtin-subject } не повинно містити малих літер.
error-mixed-case = { builtin-subject } має містити і великі, і малі літери.
error-no-spaces = { builtin-subject } не повинно містити пробілів.
error-control-characters = { builtin-subject } не повинно містити невидимих символів.
error-contains = { builtin-subject } має містити текст «{ $text }».
error-not-contains = { builtin-subject } не повинно містити тексту «{ $text }».
error-starts-with =
    { $has_label ->
        [true] Текст у полі «{ $field }» має починатися на «{ $text }».
       *[false] Текст має починатися на «{ $text }».
    }
error-ends-with =
    { $has_label ->
        [true] Текст у полі «{ $field }» має закінчуватися на «{ $text }».
       *[false] Текст має закінчуватися на «{ $text }».
    }
error-pattern =
    { $has_label ->
        [true] Заповніть поле «{ $field }» у потрібному форматі.
       *[false] Введіть дані в потрібному форматі.
    }

## Passwords

error-needs-lowercase = { builtin-subject } має містити хоча б одну малу літеру.
error-needs-uppercase = { builtin-subject } має містити хоча б одну велику літеру.
error-needs-digit = { builtin-subject } має містити хоча б одну цифру.
error-needs-symbol = { builtin-subject } має містити хоча б один спеціальний символ, наприклад ! або #.
error-weak-password = Цей пароль надто легко вгадати. Придумайте довший або менш поширений.
error-breached-password = Цей пароль потрапив у витік даних. Придумайте інший.

## Value

error-equal = { builtin-enter } «{ $expected }».
error-not-equal =
    { $has_label ->
        [true] У полі «{ $field }» не можна вказувати «{ $forbidden }».
       *[false] Тут не можна вказувати «{ $forbidden }».
    }
error-one-of = { builtin-select } { LIST($options, type: "or") }.
error-not-one-of =
    { $has_label ->
        [true] У полі «{ $field }» не можна вказувати { LIST($options, type: "or") }.
       *[false] Тут не можна вказувати { LIST($options, type: "or") }.
    }
error-choice = { builtin-select } один із запропонованих варіантів.
error-same-as = { builtin-subject } має збігатися з { builtin-other-instrumental }.
error-different-from = { builtin-subject } має відрізнятися від { builtin-other-genitive }.
error-taken = Таке значення{ builtin-for-field } вже використовується. Введіть інше.
error-invalid =
    { $has_label ->
        [true] Перевірте поле «{ $field }» і спробуйте ще раз.
       *[false] Перевірте введені дані та спробуйте ще раз.
    }

## The request

error-bad-request = Не вдалося прочитати запит. Перевірте його та спробуйте ще раз.
error-unsupported-media-type = Дані надіслано у форматі, який не підтримується.
error-too-large = Обсяг надісланих даних завеликий. Зменште його та спробуйте ще раз.
error-unauthorized = Увійдіть, щоб продовжити.
error-wrong-credentials = Дані для входу неправильні. Перевірте їх і спробуйте ще раз.
error-forbidden = У вас немає дозволу на цю дію.
error-not-found = Нам не вдалося знайти те, що ви шукаєте.
error-conflict = Ці дані суперечать уже збереженим. Перевірте їх і спробуйте ще раз.
error-expired = Термін дії вже минув.
error-rate-limited =
    Забагато спроб. Повторіть { $wait_unit ->
        [second] через { $wait } { $wait ->
            [one] секунду
            [few] секунди
            [many] секунд
           *[other] секунди
        }
        [minute] через { $wait } { $wait ->
            [one] хвилину
            [few] хвилини
            [many] хвилин
           *[other] хвилини
        }
        [hour] через { $wait } { $wait ->
            [one] годину
            [few] години
            [many] годин
           *[other] години
        }
       *[other] пізніше
    }.
error-server-error = У нас стався збій. Спробуйте пізніше.

## Labels

field-first-name = Ім’я
field-middle-name = По батькові
field-last-name = Прізвище
field-full-name = Ім’я та прізвище
field-display-name = Ім’я для показу
field-nickname = Псевдонім
field-username = Ім’я користувача
field-email = Електронна пошта
field-confirm-email = Підтвердження електронної пошти
field-password = Пароль
field-current-password = Поточний пароль
field-new-password = Новий пароль
field-confirm-password = Підтвердження пароля
field-phone = Телефон
field-mobile-phone = Мобільний телефон
field-address = Адреса
field-address-line1 = Адреса (рядок 1)
field-address-line2 = Адреса (рядок 2)
field-billing-address = Платіжна адреса
field-shipping-address = Адреса доставки
field-street = Вулиця
field-house-number = Будинок
field-apartment = Квартира
field-city = Місто
field-region = Область
field-postal-code = Поштовий індекс
field-country = Країна
field-company = Компанія
field-job-title = Посада
field-website = Вебсайт
field-url = URL-адреса
field-language = Мова
field-date-of-birth = Дата народження
field-age = Вік
field-start-date = Дата початку
field-end-date = Дата завершення
field-date = Дата
field-time = Час
field-message = Повідомлення
field-comment = Коментар
field-notes = Примітки
field-description = Опис
field-category = Категорія
field-tags = Теги
field-quantity = Кількість
field-amount = Сума
field-price = Ціна
field-currency = Валюта
field-card-number = Номер картки
field-cardholder-name = Ім’я власника картки
field-expiry-date = Термін дії
field-security-code = Код безпеки
field-iban = IBAN
field-vat-number = Номер платника ПДВ
field-coupon-code = Промокод
field-verification-code = Код підтвердження
field-api-key = Ключ API
field-file = Файл
field-photo = Фото

## Shared words that only apps’ messages refer to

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
