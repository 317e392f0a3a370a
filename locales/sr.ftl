### Serbian (sr). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow the carrier noun “поље”. Keep sr.ftl and sr-Latn.ftl the same apart from the script.
### After a preposition a date takes the medium style, because the long style’s month is nominative.

## Shared words

builtin-this-field = Ово поље
builtin-subject =
    { $has_label ->
        [true] Поље „{ $field }“
       *[false] Ово поље
    }
builtin-object =
    { $has_label ->
        [true] поље „{ $field }“
       *[false] ово поље
    }
builtin-in-field =
    { $has_label ->
        [true] у пољу „{ $field }“
       *[false] у овом пољу
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}у пољу „{ $field }“
       *[false] {""}
    }
builtin-enter =
    { $has_label ->
        [true] У поље „{ $field }“ унесите
       *[false] Унесите
    }
builtin-select =
    { $has_label ->
        [true] У пољу „{ $field }“ изаберите
       *[false] Изаберите
    }
builtin-in-other =
    { $has_other ->
        [true] у пољу „{ $other }“
       *[false] у повезаном пољу
    }
builtin-other-genitive =
    { $has_other ->
        [true] поља „{ $other }“
       *[false] повезаног поља
    }
builtin-other-instrumental =
    { $has_other ->
        [true] са пољем „{ $other }“
       *[false] са повезаним пољем
    }

## Pieces

builtin-quoted = „{ $text }“
builtin-true = да
builtin-false = не
builtin-item = { $list } (ставка { $position })
builtin-position = Ставка { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] бајт
            [few] бајта
           *[other] бајтова
        }
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Неки подаци нису исправни
builtin-status-title =
    { $status ->
        [400] Захтев није могуће прочитати
        [401] Морате да се пријавите
        [403] Немате приступ
        [404] Није пронађено
        [409] Сукоб са постојећим подацима
        [410] Више није доступно
        [413] Захтев је превелик
        [415] Формат није подржан
        [429] Превише захтева
        [500] Дошло је до грешке на нашој страни
       *[other] Захтев није могуће извршити
    }
builtin-summary-heading =
    Потребно је исправити { $count } { $count ->
        [one] грешку
        [few] грешке
       *[other] грешака
    }
builtin-submit = Пошаљи

## Presence

error-required =
    { $is_question ->
        [true] Одговорите на питање „{ $field }“.
       *[false] Попуните { builtin-object }.
    }
error-required-true = Означите { builtin-object } да бисте наставили.
error-required-choice = { builtin-select } једну од опција.
error-required-with = Поред { builtin-other-genitive } попуните и { builtin-object }.
error-required-any = Попуните поље { LIST($fields, type: "or") }.
error-only-one = Попуните само једно од поља: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } мора да остане празно.
error-read-only = { builtin-subject } није могуће мењати.
error-unknown-field = Уклоните { builtin-object } јер овде није предвиђено.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } мора да садржи текст.
        [number] { builtin-subject } мора да садржи број.
        [integer] { builtin-subject } мора да садржи цео број.
        [boolean] { builtin-subject } мора да има вредност „да“ или „не“.
        [array] { builtin-subject } мора да садржи листу.
        [object] { builtin-subject } мора да садржи групу поља.
        [null] { builtin-subject } не сме да има вредност.
       *[other] { builtin-subject } мора да садржи вредност друге врсте.
    }
error-integer = { builtin-subject } мора да садржи цео број.
error-number = { builtin-subject } мора да садржи број.
error-date = { builtin-enter } исправан датум.
error-datetime = { builtin-enter } исправан датум и време.
error-time = { builtin-enter } исправно време у сатима и минутима.

## Format

error-email =
    { $has_label ->
        [true] { builtin-enter } адресу у облику ime@example.com.
       *[false] Унесите адресу е-поште у облику ime@example.com.
    }
error-url = { builtin-enter } веб-адресу у облику https://example.com.
error-phone = { builtin-enter } исправан број телефона.
error-ip = { builtin-subject } мора да садржи исправну IP адресу.
error-uuid = { builtin-subject } мора да садржи исправан идентификатор UUID.
error-credit-card = { builtin-enter } исправан број картице.
error-country-code = { builtin-subject } мора да садржи исправну ознаку државе.
error-hex = { builtin-subject } сме да садржи само цифре од 0 до 9 и латинична слова A, B, C, D, E и F.
error-base64 = { builtin-subject } мора да садржи исправан текст у формату Base64.
error-iban = { builtin-enter } исправан IBAN.
error-postal-code = { builtin-enter } исправан поштански број.
error-hostname = { builtin-enter } назив домена, на пример example.com.
error-slug = { builtin-subject } сме да садржи само мала слова енглеске абецеде (a–z), цифре и цртице.

## Files

error-required-file = { builtin-select } датотеку.
error-upload-failed = Отпремање датотеке{ builtin-for-field } није успело. Покушајте поново.
error-empty-file = Датотека{ builtin-for-field } је празна. Изаберите другу.
error-file-type = { builtin-select } датотеку у формату { LIST($types, type: "or") }.
error-min-file-size = Датотека{ builtin-for-field } мора да има најмање { builtin-file-size }.
error-max-file-size = Датотека{ builtin-for-field } сме да има највише { builtin-file-size }.
error-max-files =
    { builtin-select } највише { $max } { $max ->
        [one] датотеку
        [few] датотеке
       *[other] датотека
    }.
error-min-image-size =
    Слика{ builtin-for-field } мора да има најмање { $width } × { $height } { $height ->
        [one] пиксел
        [few] пиксела
       *[other] пиксела
    }.
error-max-image-size =
    Слика{ builtin-for-field } сме да има највише { $width } × { $height } { $height ->
        [one] пиксел
        [few] пиксела
       *[other] пиксела
    }.

## Length

error-minlength =
    { builtin-subject } мора да садржи најмање { $required_length } { $required_length ->
        [one] знак
        [few] знака
       *[other] знакова
    }.
error-maxlength =
    { builtin-subject } сме да садржи највише { $required_length } { $required_length ->
        [one] знак
        [few] знака
       *[other] знакова
    }.
error-length =
    { builtin-subject } мора да садржи тачно { $required_length } { $required_length ->
        [one] знак
        [few] знака
       *[other] знакова
    }.
error-length-range =
    { builtin-subject } мора да садржи од { $min } до { $max } { $max ->
        [one] знака
        [few] знака
       *[other] знакова
    }.
error-min-words =
    { builtin-subject } мора да садржи најмање { $min } { $min ->
        [one] реч
        [few] речи
       *[other] речи
    }.
error-max-words =
    { builtin-subject } сме да садржи највише { $max } { $max ->
        [one] реч
        [few] речи
       *[other] речи
    }.
error-min-items =
    { builtin-subject } мора да садржи најмање { $min } { $min ->
        [one] ставку
        [few] ставке
       *[other] ставки
    }.
error-max-items =
    { builtin-subject } сме да садржи највише { $max } { $max ->
        [one] ставку
        [few] ставке
       *[other] ставки
    }.
error-unique-items = { builtin-subject } не сме да садржи исту ставку више пута.
error-min-choices =
    { builtin-select } најмање { $min } { $min ->
        [one] опцију
        [few] опције
       *[other] опција
    }.
error-max-choices =
    { builtin-select } највише { $max } { $max ->
        [one] опцију
        [few] опције
       *[other] опција
    }.

## Number

error-min = { builtin-enter } најмање { $min }.
error-max = { builtin-enter } највише { $max }.
error-greater-than = { builtin-enter } вредност већу од { $min }.
error-less-than = { builtin-enter } вредност мању од { $max }.
error-range = { builtin-enter } вредност од { $min } до { $max }.
error-multiple-of = { builtin-enter } вредност дељиву са { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } мора да садржи цео број који има највише { $integer } { $integer ->
            [one] цифру
            [few] цифре
           *[other] цифара
        }.
       *[other] { builtin-subject } сме да садржи највише { $integer } { $integer ->
            [one] цифру
            [few] цифре
           *[other] цифара
        } испред децималног зареза и { $fraction } иза њега.
    }
error-greater-than-field = { builtin-enter } већу вредност него { builtin-in-other }.
error-less-than-field = { builtin-enter } мању вредност него { builtin-in-other }.

## Date and time

error-min-date = { builtin-enter } { DATETIME($min, timeStyle: "auto") } или каснији датум.
error-max-date = { builtin-enter } { DATETIME($max, timeStyle: "auto") } или ранији датум.
error-after = { builtin-enter } датум после { DATETIME($min, dateStyle: "medium", timeStyle: "auto") }.
error-before = { builtin-enter } датум пре { DATETIME($max, dateStyle: "medium", timeStyle: "auto") }.
error-date-range = { builtin-enter } датум од { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } до { DATETIME($max, dateStyle: "medium", timeStyle: "auto") }.
error-min-time = { builtin-enter } { DATETIME($min, timeStyle: "auto") } или касније време.
error-max-time = { builtin-enter } { DATETIME($max, timeStyle: "auto") } или раније време.
error-past = { builtin-enter } датум у прошлости.
error-future = { builtin-enter } датум у будућности.
error-min-age =
    Морате да имате најмање { $min } { $min ->
        [one] годину
        [few] године
       *[other] година
    }.
error-leap-year = Година { builtin-in-field } мора да буде преступна.
error-after-field = { builtin-enter } каснији датум него { builtin-in-other }.
error-before-field = { builtin-enter } ранији датум него { builtin-in-other }.

## Text

error-alpha = { builtin-subject } сме да садржи само слова.
error-alphanumeric = { builtin-subject } сме да садржи само слова и цифре.
error-numeric = { builtin-subject } сме да садржи само цифре.
error-ascii = { builtin-subject } сме да садржи само слова енглеске абецеде (A–Z), цифре и уобичајене симболе.
error-lowercase = { builtin-subject } не сме да садржи велика слова.
error-uppercase = { builtin-subject } не сме да садржи мала слова.
error-mixed-case = { builtin-subject } мора да садржи и велика и мала слова.
error-no-spaces = { builtin-subject } не сме да садржи размаке.
error-control-characters = { builtin-subject } не сме да садржи невидљиве знакове.
error-contains = { builtin-subject } мора да садржи текст „{ $text }“.
error-not-contains = { builtin-subject } не сме да садржи текст „{ $text }“.
error-starts-with = Унос{ builtin-for-field } мора да почиње текстом „{ $text }“.
error-ends-with = Унос{ builtin-for-field } мора да се завршава текстом „{ $text }“.
error-pattern =
    { $has_label ->
        [true] Попуните поље „{ $field }“ у исправном формату.
       *[false] Унесите податак у исправном формату.
    }

## Passwords

error-needs-lowercase = { builtin-subject } мора да садржи бар једно мало слово.
error-needs-uppercase = { builtin-subject } мора да садржи бар једно велико слово.
error-needs-digit = { builtin-subject } мора да садржи бар једну цифру.
error-needs-symbol = { builtin-subject } мора да садржи бар један специјални знак, на пример ! или #.
error-weak-password = Ову лозинку је превише лако погодити. Изаберите дужу или мање уобичајену.
error-breached-password = Ова лозинка је пронађена међу подацима који су процурели. Изаберите другу.

## Value

error-equal = { builtin-enter } „{ $expected }“.
error-not-equal =
    { $has_label ->
        [true] У поље „{ $field }“ није дозвољено унети „{ $forbidden }“.
       *[false] Није дозвољено унети „{ $forbidden }“.
    }
error-one-of = { builtin-select } опцију { LIST($options, type: "or") }.
error-not-one-of =
    { $has_label ->
        [true] У поље „{ $field }“ није дозвољено унети { LIST($options, type: "or") }.
       *[false] Није дозвољено унети { LIST($options, type: "or") }.
    }
error-choice = { builtin-select } једну од понуђених опција.
error-same-as = { builtin-subject } мора да се подудара { builtin-other-instrumental }.
error-different-from = { builtin-subject } мора да се разликује од { builtin-other-genitive }.
error-taken =
    { $has_label ->
        [true] Вредност у пољу „{ $field }“ већ се користи. Унесите другу.
       *[false] Ова вредност већ се користи. Унесите другу.
    }
error-invalid =
    { $has_label ->
        [true] Проверите поље „{ $field }“ и покушајте поново.
       *[false] Проверите унос и покушајте поново.
    }

## The request

error-bad-request = Захтев није могуће прочитати. Проверите га и покушајте поново.
error-unsupported-media-type = Подаци су послати у формату који није подржан.
error-too-large = Послати садржај је превелик. Смањите га и покушајте поново.
error-unauthorized = Пријавите се да бисте наставили.
error-wrong-credentials = Подаци за пријаву нису тачни. Проверите их и покушајте поново.
error-forbidden = Немате дозволу за ову радњу.
error-not-found = Нисмо пронашли оно што тражите.
error-conflict = Ови подаци нису у складу са већ сачуваним. Проверите их и покушајте поново.
error-expired = Рок важења је већ истекао.
error-rate-limited =
    Превише покушаја. Покушајте поново { $wait_unit ->
        [second] за { $wait } { $wait ->
            [one] секунду
            [few] секунде
           *[other] секунди
        }
        [minute] за { $wait } { $wait ->
            [one] минут
            [few] минута
           *[other] минута
        }
        [hour] за { $wait } { $wait ->
            [one] сат
            [few] сата
           *[other] сати
        }
       *[other] касније
    }.
error-server-error = Дошло је до грешке на нашој страни. Покушајте поново касније.

## Labels

field-name = Име
field-first-name = Име
field-middle-name = Средње име
field-last-name = Презиме
field-full-name = Име и презиме
field-display-name = Име за приказ
field-nickname = Надимак
field-username = Корисничко име
field-email = Е-пошта
field-confirm-email = Потврда е-поште
field-password = Лозинка
field-current-password = Тренутна лозинка
field-new-password = Нова лозинка
field-confirm-password = Потврда лозинке
field-phone = Телефон
field-mobile-phone = Мобилни телефон
field-address = Адреса
field-address-line1 = 1. ред адресе
field-address-line2 = 2. ред адресе
field-billing-address = Адреса за рачун
field-shipping-address = Адреса за доставу
field-street = Улица
field-house-number = Кућни број
field-apartment = Стан
field-city = Град
field-region = Регион
field-postal-code = Поштански број
field-country = Држава
field-company = Фирма
field-job-title = Радно место
field-website = Веб-сајт
field-url = URL
field-language = Језик
field-date-of-birth = Датум рођења
field-age = Старост
field-start-date = Датум почетка
field-end-date = Датум завршетка
field-date = Датум
field-time = Време
field-message = Порука
field-comment = Коментар
field-notes = Напомене
field-description = Опис
field-category = Категорија
field-tags = Ознаке
field-quantity = Количина
field-amount = Износ
field-price = Цена
field-currency = Валута
field-card-number = Број картице
field-cardholder-name = Име власника картице
field-expiry-date = Датум истека
field-security-code = Сигурносни код
field-iban = IBAN
field-vat-number = ПИБ
field-coupon-code = Код за попуст
field-verification-code = Код за потврду
field-api-key = API кључ
field-file = Датотека
field-photo = Фотографија

## Shared words that only apps’ messages refer to

builtin-value =
    { $has_label ->
        [true] Вредност поља „{ $field }“
       *[false] Вредност овог поља
    }
