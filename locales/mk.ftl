### Macedonian (mk). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label follows the neuter noun поле, so nothing agrees with it. [one] also covers 21, 101 and so on.

## Shared words

builtin-this-field = Ова поле
builtin-subject =
    { $has_label ->
        [true] Полето „{ $field }“
       *[false] Ова поле
    }
builtin-object =
    { $has_label ->
        [true] полето „{ $field }“
       *[false] ова поле
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}во полето „{ $field }“
       *[false] {""}
    }
builtin-enter =
    { $has_label ->
        [true] Во полето „{ $field }“ внесете
       *[false] Внесете
    }
builtin-select =
    { $has_label ->
        [true] Во полето „{ $field }“ изберете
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
builtin-item = { $list } (ставка { $position })
builtin-position = Ставка { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] бајт
           *[other] бајти
        }
        [kilobyte] { $size } КБ
       *[megabyte] { $size } МБ
        [gigabyte] { $size } ГБ
        [terabyte] { $size } ТБ
    }

## Around the messages

builtin-problem-title = Некои од податоците не се валидни
builtin-status-title =
    { $status ->
        [400] Барањето не може да се прочита
        [401] Треба да се најавите
        [403] Немате пристап
        [404] Не е пронајдено
        [409] Има конфликт со постојните податоци
        [410] Веќе не е достапно
        [413] Барањето е преголемо
        [415] Форматот не е поддржан
        [429] Премногу барања
        [500] Настана грешка од наша страна
       *[other] Барањето не може да се изврши
    }
builtin-summary-heading =
    Треба да { $count ->
        [one] се поправи { $count } грешка
       *[other] се поправат { $count } грешки
    }
builtin-submit = Испрати

## Presence

error-required =
    { $is_question ->
        [true] Одговорете на прашањето „{ $field }“.
       *[false] Пополнете го { builtin-object }.
    }
error-required-true = Означете го { builtin-object } за да продолжите.
error-required-choice = { builtin-select } една од опциите.
error-required-with = Покрај { builtin-other }, пополнете го и { builtin-object }.
error-required-any = Пополнете го полето { LIST($fields, type: "or") }.
error-only-one = Пополнете само едно од полињата: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } мора да остане празно.
error-read-only = { builtin-subject } не може да се менува.
error-unknown-field = Отстранете го { builtin-object }, бидејќи не е предвидено тука.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } мора да содржи текст.
        [number] { builtin-subject } мора да содржи број.
        [integer] { builtin-subject } мора да содржи цел број.
        [boolean] { builtin-subject } мора да има вредност „да“ или „не“.
        [array] { builtin-subject } мора да содржи список.
        [object] { builtin-subject } мора да содржи група полиња.
        [null] { builtin-subject } не смее да има вредност.
       *[other] { builtin-subject } мора да содржи друг вид вредност.
    }
error-integer = { builtin-subject } мора да содржи цел број.
error-number = { builtin-subject } мора да содржи број.
error-date = { builtin-enter } валиден датум.
error-datetime = { builtin-enter } валиден датум и време.
error-time = { builtin-enter } валидно време, во часови и минути.

## Format

error-email =
    { $has_label ->
        [true] { builtin-enter } адреса во формат ime@example.com.
       *[false] Внесете адреса на е-пошта во формат ime@example.com.
    }
error-url = { builtin-enter } веб-адреса во формат https://example.com.
error-phone = { builtin-enter } валиден телефонски број.
error-ip = { builtin-subject } мора да содржи валидна IP-адреса.
error-uuid = { builtin-subject } мора да содржи валиден UUID.
error-credit-card = { builtin-enter } валиден број на картичка.
error-country-code = { builtin-subject } мора да содржи валиден код на земја.
error-hex = { builtin-subject } смее да содржи само цифри од 0 до 9 и латинични букви од A до F.
error-base64 = { builtin-subject } мора да содржи валиден текст во формат Base64.
error-iban = { builtin-enter } валиден IBAN.
error-postal-code = { builtin-enter } валиден поштенски број.
error-hostname = { builtin-enter } име на домен, на пример example.com.
error-slug = { builtin-subject } смее да содржи само мали латинични букви од a до z, цифри и цртички.

## Files

error-required-file = { builtin-select } датотека.
error-upload-failed = Не успеавме да ја прикачиме датотеката{ builtin-for-field }. Обидете се повторно.
error-empty-file = Датотеката{ builtin-for-field } е празна. Изберете друга.
error-file-type = { builtin-select } датотека во формат { LIST($types, type: "or") }.
error-min-file-size = Датотеката{ builtin-for-field } мора да има најмалку { builtin-file-size }.
error-max-file-size = Датотеката{ builtin-for-field } смее да има најмногу { builtin-file-size }.
error-max-files =
    { builtin-select } најмногу { $max } { $max ->
        [one] датотека
       *[other] датотеки
    }.
error-min-image-size =
    Сликата{ builtin-for-field } мора да има најмалку { $width } × { $height } { $height ->
        [one] пиксел
       *[other] пиксели
    }.
error-max-image-size =
    Сликата{ builtin-for-field } смее да има најмногу { $width } × { $height } { $height ->
        [one] пиксел
       *[other] пиксели
    }.

## Length

error-minlength =
    { builtin-subject } мора да содржи најмалку { $required_length ->
        [one] { $required_length } знак
       *[other] { $required_length } знаци
    }.
error-maxlength =
    { builtin-subject } смее да содржи најмногу { $required_length ->
        [one] { $required_length } знак
       *[other] { $required_length } знаци
    }.
error-length =
    { builtin-subject } мора да содржи точно { $required_length ->
        [one] { $required_length } знак
       *[other] { $required_length } знаци
    }.
error-length-range =
    { builtin-subject } мора да содржи од { $min } до { $max ->
        [one] { $max } знак
       *[other] { $max } знаци
    }.
error-min-words =
    { builtin-subject } мора да содржи најмалку { $min } { $min ->
        [one] збор
       *[other] зборови
    }.
error-max-words =
    { builtin-subject } смее да содржи најмногу { $max } { $max ->
        [one] збор
       *[other] зборови
    }.
error-min-items =
    { builtin-subject } мора да содржи најмалку { $min ->
        [one] { $min } ставка
       *[other] { $min } ставки
    }.
error-max-items =
    { builtin-subject } смее да содржи најмногу { $max ->
        [one] { $max } ставка
       *[other] { $max } ставки
    }.
error-unique-items = Ставките{ builtin-for-field } не смеат да се повторуваат.
error-min-choices =
    { builtin-select } најмалку { $min } { $min ->
        [one] опција
       *[other] опции
    }.
error-max-choices =
    { builtin-select } најмногу { $max } { $max ->
        [one] опција
       *[other] опции
    }.

## Number

error-min = { builtin-enter } најмалку { $min }.
error-max = { builtin-enter } најмногу { $max }.
error-greater-than = { builtin-enter } вредност поголема од { $min }.
error-less-than = { builtin-enter } вредност помала од { $max }.
error-range = { builtin-enter } вредност од { $min } до { $max }.
error-multiple-of = { builtin-enter } вредност делива со { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } мора да содржи цел број со најмногу { $integer ->
            [one] { $integer } цифра
           *[other] { $integer } цифри
        }.
       *[other] { builtin-subject } смее да содржи најмногу { $integer ->
            [one] { $integer } цифра
           *[other] { $integer } цифри
        } пред децималната запирка и најмногу { $fraction } по неа.
    }
error-greater-than-field = { builtin-enter } поголема вредност од онаа во { builtin-other }.
error-less-than-field = { builtin-enter } помала вредност од онаа во { builtin-other }.

## Date and time

error-min-date = { builtin-enter } { DATETIME($min, timeStyle: "auto") } или подоцнежен датум.
error-max-date = { builtin-enter } { DATETIME($max, timeStyle: "auto") } или поран датум.
error-after = { builtin-enter } датум по { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } датум пред { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } датум од { DATETIME($min, timeStyle: "auto") } до { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } време не порано од { DATETIME($min, timeStyle: "auto") }.
error-max-time = { builtin-enter } време не подоцна од { DATETIME($max, timeStyle: "auto") }.
error-past = { builtin-enter } датум во минатото.
error-future = { builtin-enter } датум во иднината.
error-min-age =
    Мора да имате најмалку { $min } { $min ->
        [one] година
       *[other] години
    }.
error-leap-year = Годината во { builtin-object } мора да биде престапна.
error-after-field = { builtin-enter } датум по оној во { builtin-other }.
error-before-field = { builtin-enter } датум пред оној во { builtin-other }.

## Text

error-alpha = { builtin-subject } смее да содржи само букви.
error-alphanumeric = { builtin-subject } смее да содржи само букви и цифри.
error-numeric = { builtin-subject } смее да содржи само цифри.
error-ascii = { builtin-subject } смее да содржи само латинични букви од A до Z, цифри и вообичаени симболи.
error-lowercase = Буквите во { builtin-object } мора да бидат мали.
error-uppercase = Буквите во { builtin-object } мора да бидат големи.
error-mixed-case = { builtin-subject } мора да содржи и големи и мали букви.
error-no-spaces = { builtin-subject } не смее да содржи празни места.
error-control-characters = { builtin-subject } не смее да содржи невидливи знаци.
error-contains = { builtin-subject } мора да содржи „{ $text }“.
error-not-contains = { builtin-subject } не смее да содржи „{ $text }“.
error-starts-with = { builtin-subject } мора да почнува со „{ $text }“.
error-ends-with = { builtin-subject } мора да завршува со „{ $text }“.
error-pattern =
    { $has_label ->
        [true] Пополнете го полето „{ $field }“ во правилен формат.
       *[false] Внесете ги податоците во правилен формат.
    }

## Passwords

error-needs-lowercase = { builtin-subject } мора да содржи барем една мала буква.
error-needs-uppercase = { builtin-subject } мора да содржи барем една голема буква.
error-needs-digit = { builtin-subject } мора да содржи барем една цифра.
error-needs-symbol = { builtin-subject } мора да содржи барем еден специјален знак, на пример ! или #.
error-weak-password = Оваа лозинка многу лесно се погодува. Изберете подолга или поретко користена.
error-breached-password = Оваа лозинка е пронајдена меѓу протечени податоци. Изберете друга.

## Value

error-equal = { builtin-enter } „{ $expected }“.
error-not-equal = { builtin-enter } нешто различно од „{ $forbidden }“.
error-one-of = { builtin-select } { LIST($options, type: "or") }.
error-not-one-of = { builtin-enter } нешто различно од { LIST($options) }.
error-choice = { builtin-select } една од понудените опции.
error-same-as = { builtin-subject } мора да се совпаѓа со { builtin-other }.
error-different-from = { builtin-subject } мора да се разликува од { builtin-other }.
error-taken =
    { $has_label ->
        [true] Вредноста во полето „{ $field }“ веќе се користи. Внесете друга.
       *[false] Оваа вредност веќе се користи. Внесете друга.
    }
error-invalid =
    { $has_label ->
        [true] Проверете го полето „{ $field }“ и обидете се повторно.
       *[false] Проверете што сте внеле и обидете се повторно.
    }

## The request

error-bad-request = Барањето не може да се прочита. Проверете го и обидете се повторно.
error-unsupported-media-type = Податоците се испратени во формат што не е поддржан.
error-too-large = Испратената содржина е преголема. Намалете ја и обидете се повторно.
error-unauthorized = Најавете се за да продолжите.
error-wrong-credentials = Податоците за најава не се точни. Проверете ги и обидете се повторно.
error-forbidden = Немате дозвола да го направите ова.
error-not-found = Не успеавме да го најдеме тоа што го барате.
error-conflict = Овие податоци се косат со веќе зачуваните. Проверете ги и обидете се повторно.
error-expired = Рокот на важност е истечен.
error-rate-limited =
    Премногу обиди. Обидете се повторно { $wait_unit ->
        [second] за { $wait } { $wait ->
            [one] секунда
           *[other] секунди
        }
        [minute] за { $wait } { $wait ->
            [one] минута
           *[other] минути
        }
        [hour] за { $wait } { $wait ->
            [one] час
           *[other] часа
        }
       *[other] подоцна
    }.
error-server-error = Настана грешка од наша страна. Обидете се повторно подоцна.

## Labels

field-name = Име
field-first-name = Име
field-middle-name = Средно име
field-last-name = Презиме
field-full-name = Име и презиме
field-display-name = Име за приказ
field-nickname = Прекар
field-username = Корисничко име
field-email = Е-пошта
field-confirm-email = Потврда на е-поштата
field-password = Лозинка
field-current-password = Тековна лозинка
field-new-password = Нова лозинка
field-confirm-password = Потврда на лозинката
field-phone = Телефон
field-mobile-phone = Мобилен телефон
field-address = Адреса
field-address-line1 = Адреса (ред 1)
field-address-line2 = Адреса (ред 2)
field-billing-address = Адреса за фактурирање
field-shipping-address = Адреса за испорака
field-street = Улица
field-house-number = Куќен број
field-apartment = Стан
field-city = Град
field-region = Регион
field-postal-code = Поштенски број
field-country = Држава
field-company = Компанија
field-job-title = Работно место
field-website = Веб-страница
field-url = URL-адреса
field-language = Јазик
field-date-of-birth = Датум на раѓање
field-age = Возраст
field-start-date = Почетен датум
field-end-date = Краен датум
field-date = Датум
field-time = Време
field-message = Порака
field-comment = Коментар
field-notes = Забелешки
field-description = Опис
field-category = Категорија
field-tags = Ознаки
field-quantity = Количина
field-amount = Износ
field-price = Цена
field-currency = Валута
field-card-number = Број на картичка
field-cardholder-name = Име на сопственикот на картичката
field-expiry-date = Рок на важност
field-security-code = Безбедносен код
field-iban = IBAN
field-vat-number = ДДВ-број
field-coupon-code = Код за попуст
field-verification-code = Код за потврда
field-api-key = API-клуч
field-file = Датотека
field-photo = Фотографија
