### Belarusian (be). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow the carrier noun “поле”. A shared word that starts with “ў” must follow a vowel,
### and no word that starts with “у” or “ў” follows a label.
### Counts are accusative, but genitive after “ад … да”. “Да” before a date may include it, so a strict bound takes “раней”.

## Shared words

builtin-this-field = Гэта поле
builtin-subject =
    { $has_label ->
        [true] Поле «{ $field }»
       *[false] Гэта поле
    }
builtin-object =
    { $has_label ->
        [true] поле «{ $field }»
       *[false] гэта поле
    }
builtin-file =
    { $has_label ->
        [true] Файл у полі «{ $field }»
       *[false] Файл
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}ў полі «{ $field }»
       *[false] {""}
    }
builtin-enter =
    { $has_label ->
        [true] Увядзіце ў поле «{ $field }»
       *[false] Увядзіце
    }
builtin-select =
    { $has_label ->
        [true] У полі «{ $field }» выберыце
       *[false] Выберыце
    }
builtin-in-other =
    { $has_other ->
        [true] у полі «{ $other }»
       *[false] у звязаным полі
    }
builtin-other-genitive =
    { $has_other ->
        [true] поля «{ $other }»
       *[false] звязанага поля
    }
builtin-other-instrumental =
    { $has_other ->
        [true] з полем «{ $other }»
       *[false] са звязаным полем
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = так
builtin-false = не
builtin-item = { $list } (элемент { $position })
builtin-position = Элемент { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] байт
            [few] байты
            [many] байтаў
           *[other] байта
        }
        [kilobyte] { $size } КБ
       *[megabyte] { $size } МБ
        [gigabyte] { $size } ГБ
        [terabyte] { $size } ТБ
    }

## Around the messages

builtin-problem-title = Некаторыя даныя пазначаны няправільна
builtin-status-title =
    { $status ->
        [400] Не ўдалося прачытаць запыт
        [401] Трэба ўвайсці
        [403] У вас няма доступу
        [404] Не знойдзена
        [409] Канфлікт з наяўнымі данымі
        [410] Больш недаступна
        [413] Запыт занадта вялікі
        [415] Фармат не падтрымліваецца
        [429] Занадта шмат запытаў
        [500] У нас адбыўся збой
       *[other] Не ўдалося выканаць запыт
    }
builtin-summary-heading =
    Трэба выправіць { $count } { $count ->
        [one] памылку
        [few] памылкі
        [many] памылак
       *[other] памылкі
    }
builtin-submit = Адправіць

## Presence

error-required =
    { $is_question ->
        [true] Адкажыце на пытанне «{ $field }».
       *[false] Запоўніце { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Каб працягнуць, адзначце пункт «{ $field }».
       *[false] Каб працягнуць, адзначце гэты пункт.
    }
error-required-choice = { builtin-select } адзін з варыянтаў.
error-required-with = Акрамя { builtin-other-genitive }, запоўніце таксама { builtin-object }.
error-required-any = Запоўніце поле { LIST($fields, type: "or") }.
error-only-one = Запоўніце толькі адно з палёў: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } трэба пакінуць пустым.
error-read-only = { builtin-subject } нельга змяняць.
error-unknown-field = Выдаліце { builtin-object }, бо яно тут не прадугледжана.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } павінна змяшчаць тэкст.
        [number] { builtin-subject } павінна змяшчаць лік.
        [integer] { builtin-subject } павінна змяшчаць цэлы лік.
        [boolean] { builtin-subject } павінна мець значэнне «так» або «не».
        [array] { builtin-subject } павінна змяшчаць спіс.
        [object] { builtin-subject } павінна змяшчаць групу палёў.
        [null] { builtin-subject } павінна быць пустым.
       *[other] { builtin-subject } павінна змяшчаць значэнне іншага тыпу.
    }
error-integer = { builtin-subject } павінна змяшчаць цэлы лік.
error-number = { builtin-subject } павінна змяшчаць лік.
error-date = { builtin-enter } карэктную дату.
error-datetime = { builtin-enter } карэктныя дату і час.
error-time = { builtin-enter } карэктны час: гадзіны і хвіліны.

## Format

error-email =
    { $has_label ->
        [true] { builtin-enter } адрас у фармаце name@example.com.
       *[false] Увядзіце адрас электроннай пошты ў фармаце name@example.com.
    }
error-url = { builtin-enter } вэб-адрас у фармаце https://example.com.
error-phone = { builtin-enter } карэктны нумар тэлефона.
error-ip = { builtin-subject } павінна змяшчаць карэктны IP-адрас.
error-uuid = { builtin-subject } павінна змяшчаць карэктны ідэнтыфікатар UUID.
error-credit-card = { builtin-enter } карэктны нумар карткі.
error-country-code = { builtin-subject } павінна змяшчаць карэктны код краіны.
error-hex = { builtin-subject } можа змяшчаць толькі лічбы ад 0 да 9 і лацінскія літары ад A да F.
error-base64 = { builtin-subject } павінна змяшчаць карэктны тэкст у фармаце Base64.
error-iban = { builtin-enter } карэктны нумар IBAN.
error-postal-code = { builtin-enter } карэктны паштовы індэкс.
error-hostname = { builtin-enter } дамен, напрыклад example.com.
error-slug = { builtin-subject } можа змяшчаць толькі малыя лацінскія літары ад a да z, лічбы і злучкі.

## Files

error-required-file = { builtin-select } файл.
error-upload-failed = { builtin-file } не ўдалося загрузіць. Паспрабуйце яшчэ раз.
error-empty-file = { builtin-file } пусты. Выберыце іншы.
error-file-type = { builtin-select } файл у фармаце { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } павінен быць не меншым за { builtin-file-size }.
error-max-file-size = { builtin-file } павінен быць не большым за { builtin-file-size }.
error-max-files =
    { builtin-select } не больш за { $max } { $max ->
        [one] файл
        [few] файлы
        [many] файлаў
       *[other] файла
    }.
error-min-image-size =
    Выява{ builtin-for-field } павінна быць не меншай за { $width } × { $height } { $height ->
        [one] піксель
        [few] пікселі
        [many] пікселяў
       *[other] пікселя
    }.
error-max-image-size =
    Выява{ builtin-for-field } павінна быць не большай за { $width } × { $height } { $height ->
        [one] піксель
        [few] пікселі
        [many] пікселяў
       *[other] пікселя
    }.

## Length

error-minlength =
    { builtin-subject } павінна змяшчаць не менш за { $required_length } { $required_length ->
        [one] сімвал
        [few] сімвалы
        [many] сімвалаў
       *[other] сімвала
    }.
error-maxlength =
    { builtin-subject } павінна змяшчаць не больш за { $required_length } { $required_length ->
        [one] сімвал
        [few] сімвалы
        [many] сімвалаў
       *[other] сімвала
    }.
error-length =
    { builtin-subject } павінна змяшчаць роўна { $required_length } { $required_length ->
        [one] сімвал
        [few] сімвалы
        [many] сімвалаў
       *[other] сімвала
    }.
error-length-range =
    { builtin-subject } павінна змяшчаць ад { $min } да { $max } { $max ->
        [one] сімвала
        [few] сімвалаў
        [many] сімвалаў
       *[other] сімвала
    }.
error-min-words =
    { builtin-subject } павінна змяшчаць не менш за { $min } { $min ->
        [one] слова
        [few] словы
        [many] слоў
       *[other] слова
    }.
error-max-words =
    { builtin-subject } павінна змяшчаць не больш за { $max } { $max ->
        [one] слова
        [few] словы
        [many] слоў
       *[other] слова
    }.
error-min-items =
    { builtin-subject } павінна змяшчаць не менш за { $min } { $min ->
        [one] элемент
        [few] элементы
        [many] элементаў
       *[other] элемента
    }.
error-max-items =
    { builtin-subject } павінна змяшчаць не больш за { $max } { $max ->
        [one] элемент
        [few] элементы
        [many] элементаў
       *[other] элемента
    }.
error-unique-items = { builtin-subject } не павінна змяшчаць аднолькавых элементаў.
error-min-choices =
    { builtin-select } не менш за { $min } { $min ->
        [one] варыянт
        [few] варыянты
        [many] варыянтаў
       *[other] варыянта
    }.
error-max-choices =
    { builtin-select } не больш за { $max } { $max ->
        [one] варыянт
        [few] варыянты
        [many] варыянтаў
       *[other] варыянта
    }.

## Number

error-min = { builtin-enter } не менш за { $min }.
error-max = { builtin-enter } не больш за { $max }.
error-greater-than = { builtin-enter } значэнне, большае за { $min }.
error-less-than = { builtin-enter } значэнне, меншае за { $max }.
error-range = { builtin-enter } значэнне ад { $min } да { $max }.
error-multiple-of = { builtin-enter } значэнне, кратнае { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } павінна змяшчаць цэлы лік, у якім не больш за { $integer } { $integer ->
            [one] лічбу
            [few] лічбы
            [many] лічбаў
           *[other] лічбы
        }.
       *[other] { builtin-subject } павінна змяшчаць не больш за { $integer } { $integer ->
            [one] лічбу
            [few] лічбы
            [many] лічбаў
           *[other] лічбы
        } да коскі і не больш за { $fraction } пасля яе.
    }
error-greater-than-field = { builtin-enter } большае значэнне, чым { builtin-in-other }.
error-less-than-field = { builtin-enter } меншае значэнне, чым { builtin-in-other }.

## Date and time

error-min-date = { builtin-enter } дату не раней за { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-enter } дату не пазней за { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-enter } дату пазней за { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } дату раней за { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } дату ад { DATETIME($min, timeStyle: "auto") } да { DATETIME($max, timeStyle: "auto") } уключна.
error-min-time = { builtin-enter } час не раней за { DATETIME($min, timeStyle: "auto") }.
error-max-time = { builtin-enter } час не пазней за { DATETIME($max, timeStyle: "auto") }.
error-past = { builtin-enter } дату ў мінулым.
error-future = { builtin-enter } дату ў будучыні.
error-min-age =
    Вам павінна быць не менш за { $min } { $min ->
        [one] год
        [few] гады
        [many] гадоў
       *[other] года
    }.
error-leap-year =
    { $has_label ->
        [true] Год у полі «{ $field }» павінен быць высакосным.
       *[false] Год павінен быць высакосным.
    }
error-after-field = { builtin-enter } пазнейшую дату, чым { builtin-in-other }.
error-before-field = { builtin-enter } ранейшую дату, чым { builtin-in-other }.

## Text

error-alpha = { builtin-subject } можа змяшчаць толькі літары.
error-alphanumeric = { builtin-subject } можа змяшчаць толькі літары і лічбы.
error-numeric = { builtin-subject } можа змяшчаць толькі лічбы.
error-ascii = { builtin-subject } можа змяшчаць толькі лацінскія літары ад A да Z, лічбы і звычайныя сімвалы.
error-lowercase = { builtin-subject } не павінна змяшчаць вялікіх літар.
error-uppercase = { builtin-subject } не павінна змяшчаць малых літар.
error-mixed-case = { builtin-subject } павінна змяшчаць і вялікія, і малыя літары.
error-no-spaces = { builtin-subject } не павінна змяшчаць прабелаў.
error-control-characters = { builtin-subject } не павінна змяшчаць нябачных сімвалаў.
error-contains = { builtin-subject } павінна змяшчаць тэкст «{ $text }».
error-not-contains = { builtin-subject } не павінна змяшчаць тэксту «{ $text }».
error-starts-with =
    { $has_label ->
        [true] Тэкст у полі «{ $field }» павінен пачынацца на «{ $text }».
       *[false] Тэкст павінен пачынацца на «{ $text }».
    }
error-ends-with =
    { $has_label ->
        [true] Тэкст у полі «{ $field }» павінен заканчвацца на «{ $text }».
       *[false] Тэкст павінен заканчвацца на «{ $text }».
    }
error-pattern = { builtin-enter } даныя ў патрэбным фармаце.

## Passwords

error-needs-lowercase = { builtin-subject } павінна змяшчаць хаця б адну малую літару.
error-needs-uppercase = { builtin-subject } павінна змяшчаць хаця б адну вялікую літару.
error-needs-digit = { builtin-subject } павінна змяшчаць хаця б адну лічбу.
error-needs-symbol = { builtin-subject } павінна змяшчаць хаця б адзін спецыяльны сімвал, напрыклад ! або #.
error-weak-password = Гэты пароль занадта лёгка адгадаць. Прыдумайце даўжэйшы або менш распаўсюджаны.
error-breached-password = Гэты пароль трапіў ва ўцечку даных. Прыдумайце іншы.

## Value

error-equal = { builtin-enter } значэнне «{ $expected }».
error-not-equal =
    { $has_label ->
        [true] У полі «{ $field }» нельга ўказваць «{ $forbidden }».
       *[false] Тут нельга ўказваць «{ $forbidden }».
    }
error-one-of = { builtin-select } { LIST($options, type: "or") }.
error-not-one-of =
    { $has_label ->
        [true] У полі «{ $field }» нельга ўказваць { LIST($options, type: "or") }.
       *[false] Тут нельга ўказваць { LIST($options, type: "or") }.
    }
error-choice = { builtin-select } адзін з прапанаваных варыянтаў.
error-same-as = { builtin-subject } павінна супадаць { builtin-other-instrumental }.
error-different-from = { builtin-subject } павінна адрознівацца ад { builtin-other-genitive }.
error-taken = Такое значэнне ўжо занята. { builtin-enter } іншае.
error-invalid =
    { $has_label ->
        [true] Праверце поле «{ $field }» і паспрабуйце яшчэ раз.
       *[false] Праверце ўведзеныя даныя і паспрабуйце яшчэ раз.
    }

## The request

error-bad-request = Не ўдалося прачытаць запыт. Праверце яго і паспрабуйце яшчэ раз.
error-unsupported-media-type = Даныя адпраўлены ў фармаце, які не падтрымліваецца.
error-too-large = Аб’ём адпраўленых даных занадта вялікі. Паменшыце яго і паспрабуйце яшчэ раз.
error-unauthorized = Увайдзіце, каб працягнуць.
error-wrong-credentials = Даныя для ўваходу няправільныя. Праверце іх і паспрабуйце яшчэ раз.
error-forbidden = У вас няма дазволу на гэта дзеянне.
error-not-found = Нам не ўдалося знайсці тое, што вы шукаеце.
error-conflict = Гэтыя даныя супярэчаць ужо захаваным. Праверце іх і паспрабуйце яшчэ раз.
error-expired = Тэрмін дзеяння ўжо скончыўся.
error-rate-limited =
    Занадта шмат спроб. Паспрабуйце { $wait_unit ->
        [second] праз { $wait } { $wait ->
            [one] секунду
            [few] секунды
            [many] секунд
           *[other] секунды
        }
        [minute] праз { $wait } { $wait ->
            [one] хвіліну
            [few] хвіліны
            [many] хвілін
           *[other] хвіліны
        }
        [hour] праз { $wait } { $wait ->
            [one] гадзіну
            [few] гадзіны
            [many] гадзін
           *[other] гадзіны
        }
       *[other] пазней
    }.
error-server-error = У нас адбыўся збой. Паспрабуйце пазней.

## Labels

field-first-name = Імя
field-middle-name = Імя па бацьку
field-last-name = Прозвішча
field-full-name = Імя і прозвішча
field-display-name = Імя для паказу
field-nickname = Псеўданім
field-username = Імя карыстальніка
field-email = Электронная пошта
field-confirm-email = Пацвярджэнне электроннай пошты
field-password = Пароль
field-current-password = Бягучы пароль
field-new-password = Новы пароль
field-confirm-password = Пацвярджэнне пароля
field-phone = Тэлефон
field-mobile-phone = Мабільны тэлефон
field-address = Адрас
field-address-line1 = Адрас (радок 1)
field-address-line2 = Адрас (радок 2)
field-billing-address = Плацежны адрас
field-shipping-address = Адрас дастаўкі
field-street = Вуліца
field-house-number = Дом
field-apartment = Кватэра
field-city = Горад
field-region = Вобласць
field-postal-code = Паштовы індэкс
field-country = Краіна
field-company = Кампанія
field-job-title = Пасада
field-website = Сайт
field-url = URL-адрас
field-language = Мова
field-date-of-birth = Дата нараджэння
field-age = Узрост
field-start-date = Дата пачатку
field-end-date = Дата заканчэння
field-date = Дата
field-time = Час
field-message = Паведамленне
field-comment = Каментарый
field-notes = Заўвагі
field-description = Апісанне
field-category = Катэгорыя
field-tags = Тэгі
field-quantity = Колькасць
field-amount = Сума
field-price = Цана
field-currency = Валюта
field-card-number = Нумар карткі
field-cardholder-name = Імя трымальніка карткі
field-expiry-date = Тэрмін дзеяння
field-security-code = Код бяспекі
field-iban = IBAN
field-vat-number = Нумар плацельшчыка ПДВ
field-coupon-code = Промакод
field-verification-code = Код пацвярджэння
field-api-key = Ключ API
field-file = Файл
field-photo = Фота

## Shared words that only apps’ messages refer to

builtin-in-field =
    { $has_label ->
        [true] ў полі «{ $field }»
       *[false] ў гэтым полі
    }
builtin-value =
    { $has_label ->
        [true] Значэнне поля «{ $field }»
       *[false] Значэнне гэтага поля
    }
