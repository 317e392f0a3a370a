### Kyrgyz (ky). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Suffixes depend on the sound before them, so they go on a carrier noun (талаа, сан, дата),
### never on a label, number, date or quoted text. A noun stays singular after a numeral.

## Shared words

builtin-this-field = Бул талаа
builtin-subject =
    { $has_label ->
        [true] «{ $field }» талаасы
       *[false] Бул талаа
    }
builtin-object =
    { $has_label ->
        [true] «{ $field }» талаасын
       *[false] Бул талааны
    }
builtin-value =
    { $has_label ->
        [true] { $is_question ->
            [true] «{ $field }» суроосунун жообу
           *[false] «{ $field }»
        }
       *[false] Маани
    }
builtin-date =
    { $has_label ->
        [true] { builtin-value }
       *[false] Дата
    }
builtin-time =
    { $has_label ->
        [true] { builtin-value }
       *[false] Убакыт
    }
builtin-number =
    { $has_label ->
        [true] { builtin-value }
       *[false] Сан
    }
builtin-in-field =
    { $has_label ->
        [true] «{ $field }» талаасында
       *[false] Бул талаада
    }
builtin-to-field =
    { $has_label ->
        [true] «{ $field }» талаасына
       *[false] Бул талаага
    }
builtin-file =
    { $has_label ->
        [true] «{ $field }» талаасындагы файл
       *[false] Файл
    }
builtin-image =
    { $has_label ->
        [true] «{ $field }» талаасындагы сүрөт
       *[false] Сүрөт
    }
builtin-other =
    { $has_other ->
        [true] «{ $other }» талаасындагы
       *[false] экинчи талаадагы
    }
builtin-both =
    { $has_label ->
        [true] { builtin-value }
       *[false] Бул талаа
    } менен { $has_other ->
        [true] «{ $other }»
       *[false] экинчи талаа
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = ооба
builtin-false = жок
builtin-item = { $list } ({ $position }-элемент)
builtin-position = { $position }-элемент
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } байт
        [kilobyte] { $size } КБ
       *[megabyte] { $size } МБ
        [gigabyte] { $size } ГБ
        [terabyte] { $size } ТБ
    }

## Around the messages

builtin-problem-title = Айрым маалыматтар туура эмес
builtin-status-title =
    { $status ->
        [400] Сурамды окуу мүмкүн болгон жок
        [401] Аккаунтка кирүү керек
        [403] Сизге уруксат берилген эмес
        [404] Табылган жок
        [409] Мурдагы маалыматтарга каршы келет
        [410] Мындан ары жеткиликсиз
        [413] Сурам өтө чоң
        [415] Бул формат колдоого алынбайт
        [429] Сурамдар өтө көп
        [500] Биз тараптан ката кетти
       *[other] Сурамды аткаруу мүмкүн болгон жок
    }
builtin-summary-heading = { $count } катаны оңдоо керек
builtin-submit = Жөнөтүү

## Presence

error-required =
    { $is_question ->
        [true] «{ $field }» суроосуна жооп бериңиз.
       *[false] { builtin-object } толтуруңуз.
    }
error-required-true =
    Улантуу үчүн { $has_label ->
        [true] «{ $field }» дегенди белгилеңиз
       *[false] бул жерге белги коюңуз
    }.
error-required-choice =
    { $has_label ->
        [true] «{ $field }» үчүн бир вариантты тандаңыз.
       *[false] Бир вариантты тандаңыз.
    }
error-required-with =
    { $has_other ->
        [true] «{ $other }» талаасы
       *[false] Экинчи талаа
    } менен бирге { $has_label ->
        [true] «{ $field }» талаасын
       *[false] бул талааны
    } да толтуруңуз.
error-required-any = { LIST($fields, type: "or") } талаасын толтуруңуз.
error-only-one = { LIST($fields) } талааларынын бирөөсүн гана толтуруңуз.
error-empty = { builtin-object } бош калтырыңыз.
error-read-only = { builtin-object } өзгөртүүгө болбойт.
error-unknown-field = { builtin-object } алып салыңыз, анткени ал бул жерде каралган эмес.

## Type

error-type =
    { $expected ->
        [string] { builtin-value } текст болушу керек.
        [number] { builtin-value } сан болушу керек.
        [integer] { builtin-value } бүтүн сан болушу керек.
        [boolean] { builtin-value } «чын» же «жалган» болушу керек.
        [array] { builtin-value } тизме болушу керек.
        [object] { builtin-value } талаалардын тобу болушу керек.
        [null] { builtin-in-field } эч кандай маани болбошу керек.
       *[other] { builtin-in-field } башка түрдөгү маани болушу керек.
    }
error-integer = { builtin-value } бүтүн сан болушу керек.
error-number = { builtin-value } сан болушу керек.
error-date =
    { $has_label ->
        [true] { builtin-to-field } күндү туура киргизиңиз.
       *[false] Күндү туура киргизиңиз.
    }
error-datetime =
    { $has_label ->
        [true] { builtin-to-field } күндү жана убакытты туура киргизиңиз.
       *[false] Күндү жана убакытты туура киргизиңиз.
    }
error-time =
    { $has_label ->
        [true] { builtin-to-field } саатты жана мүнөттү туура киргизиңиз.
       *[false] Саатты жана мүнөттү туура киргизиңиз.
    }

## Format

error-email =
    { $has_label ->
        [true] { builtin-value } name@example.com түрүндө болушу керек.
       *[false] Электрондук почта дарегин name@example.com түрүндө киргизиңиз.
    }
error-url =
    { $has_label ->
        [true] { builtin-to-field } https://example.com сыяктуу веб-даректи киргизиңиз.
       *[false] Веб-даректи https://example.com түрүндө киргизиңиз.
    }
error-phone =
    { $has_label ->
        [true] { builtin-to-field } телефон номерин туура киргизиңиз.
       *[false] Телефон номерин туура киргизиңиз.
    }
error-ip =
    { $has_label ->
        [true] { builtin-to-field } IP-даректи туура киргизиңиз.
       *[false] IP-даректи туура киргизиңиз.
    }
error-uuid = { builtin-to-field } туура UUID киргизиңиз.
error-credit-card =
    { $has_label ->
        [true] { builtin-to-field } карта номерин туура киргизиңиз.
       *[false] Карта номерин туура киргизиңиз.
    }
error-country-code =
    { $has_label ->
        [true] { builtin-to-field } өлкө кодун туура киргизиңиз.
       *[false] Өлкө кодун туура киргизиңиз.
    }
error-hex = { builtin-in-field } 0–9 цифралары жана A–F латын тамгалары гана болушу керек.
error-base64 = { builtin-to-field } туура Base64 текстин киргизиңиз.
error-iban =
    { $has_label ->
        [true] { builtin-to-field } IBAN номерин туура киргизиңиз.
       *[false] IBAN номерин туура киргизиңиз.
    }
error-postal-code =
    { $has_label ->
        [true] { builtin-to-field } почта индексин туура киргизиңиз.
       *[false] Почта индексин туура киргизиңиз.
    }
error-hostname =
    { $has_label ->
        [true] { builtin-to-field } example.com сыяктуу домен атын киргизиңиз.
       *[false] Домен атын example.com түрүндө киргизиңиз.
    }
error-slug = { builtin-in-field } кичине латын тамгалары (a–z), цифралар жана дефис гана болушу керек.

## Files

error-required-file =
    { $has_label ->
        [true] «{ $field }» үчүн файл тандаңыз.
       *[false] Файл тандаңыз.
    }
error-upload-failed = { builtin-file } жүктөлгөн жок. Кайра аракет кылыңыз.
error-empty-file = { builtin-file } бош. Башка файл тандаңыз.
error-file-type = { builtin-file } { LIST($types, type: "or") } форматында болушу керек.
error-min-file-size = { builtin-file }дын көлөмү кеминде { builtin-file-size } болушу керек.
error-max-file-size = { builtin-file }дын көлөмү эң көп дегенде { builtin-file-size } болушу керек.
error-max-files =
    { $has_label ->
        [true] «{ $field }» үчүн эң көп дегенде { $max } файл тандаңыз.
       *[false] Эң көп дегенде { $max } файл тандаңыз.
    }
error-min-image-size = { builtin-image } кеминде { $width } × { $height } пиксель болушу керек.
error-max-image-size = { builtin-image } { $width } × { $height } пикселден ашпашы керек.

## Length

error-minlength =
    { $has_label ->
        [true] { builtin-value } кеминде { $required_length } белгиден турушу керек.
       *[false] Кеминде { $required_length } белги киргизиңиз.
    }
error-maxlength = { builtin-value } { $required_length } белгиден ашпашы керек.
error-length =
    { $has_label ->
        [true] { builtin-value } так { $required_length } белгиден турушу керек.
       *[false] Так { $required_length } белги киргизиңиз.
    }
error-length-range =
    { $has_label ->
        [true] { builtin-value } { $min }–{ $max } белгиден турушу керек.
       *[false] { $min }–{ $max } белги киргизиңиз.
    }
error-min-words =
    { $has_label ->
        [true] { builtin-value } кеминде { $min } сөздөн турушу керек.
       *[false] Кеминде { $min } сөз киргизиңиз.
    }
error-max-words = { builtin-value } { $max } сөздөн ашпашы керек.
error-min-items = { builtin-in-field } кеминде { $min } элемент болушу керек.
error-max-items = { builtin-in-field } { $max } элементтен ашык болбошу керек.
error-unique-items = { builtin-in-field } элементтер кайталанбашы керек.
error-min-choices =
    { $has_label ->
        [true] «{ $field }» үчүн кеминде { $min } вариант тандаңыз.
       *[false] Кеминде { $min } вариант тандаңыз.
    }
error-max-choices =
    { $has_label ->
        [true] «{ $field }» үчүн эң көп дегенде { $max } вариант тандаңыз.
       *[false] Эң көп дегенде { $max } вариант тандаңыз.
    }

## Number

error-min = { builtin-value } кеминде { $min } болушу керек.
error-max = { builtin-value } эң көп дегенде { $max } болушу керек.
error-greater-than = { builtin-value } { $min } санынан чоң болушу керек.
error-less-than = { builtin-value } { $max } санынан кичине болушу керек.
error-range = { builtin-value } { $min } менен { $max } аралыгында болушу керек.
error-multiple-of = { builtin-value } { $step } санына калдыксыз бөлүнүшү керек.
error-digits =
    { $fraction ->
        [0] { builtin-value } { $integer } цифрадан ашпаган бүтүн сан болушу керек.
       *[other] { builtin-in-field } үтүргө чейин { $integer } цифрадан, үтүрдөн кийин { $fraction } цифрадан ашык болбошу керек.
    }
error-greater-than-field = { builtin-number } { builtin-other }дан чоң болушу керек.
error-less-than-field = { builtin-number } { builtin-other }дан кичине болушу керек.

## Date and time

error-min-date = { builtin-date } { DATETIME($min, timeStyle: "auto") } же андан кийин болушу керек.
error-max-date = { builtin-date } { DATETIME($max, timeStyle: "auto") } же андан мурун болушу керек.
error-after = { builtin-date } { DATETIME($min, timeStyle: "auto") } датасынан кийин болушу керек.
error-before = { builtin-date } { DATETIME($max, timeStyle: "auto") } датасынан мурун болушу керек.
error-date-range = { builtin-date } { DATETIME($min, timeStyle: "auto") } менен { DATETIME($max, timeStyle: "auto") } аралыгында болушу керек.
error-min-time = { builtin-time } { DATETIME($min, timeStyle: "auto") } же андан кийин болушу керек.
error-max-time = { builtin-time } { DATETIME($max, timeStyle: "auto") } же андан мурун болушу керек.
error-past =
    { $has_label ->
        [true] { builtin-to-field } өтүп кеткен күндү киргизиңиз.
       *[false] Өтүп кеткен күндү киргизиңиз.
    }
error-future =
    { $has_label ->
        [true] { builtin-to-field } келечектеги күндү киргизиңиз.
       *[false] Келечектеги күндү киргизиңиз.
    }
error-min-age = Кеминде { $min } жашта болушуңуз керек.
error-leap-year = { builtin-value } 366 күндүк жылга туура келиши керек.
error-after-field = { builtin-date } { builtin-other }дан кийин болушу керек.
error-before-field = { builtin-date } { builtin-other }дан мурун болушу керек.

## Text

error-alpha = { builtin-in-field } тамгалар гана болушу керек.
error-alphanumeric = { builtin-in-field } тамгалар жана цифралар гана болушу керек.
error-numeric = { builtin-in-field } цифралар гана болушу керек.
error-ascii = { builtin-in-field } англис алфавитинин A–Z тамгалары, цифралар жана кеңири колдонулган белгилер гана болушу керек.
error-lowercase = { builtin-value } кичине тамгалар менен жазылышы керек.
error-uppercase = { builtin-value } баш тамгалар менен жазылышы керек.
error-mixed-case = { builtin-in-field } баш тамгалар да, кичине тамгалар да болушу керек.
error-no-spaces = { builtin-in-field } боштук болбошу керек.
error-control-characters = { builtin-in-field } көрүнбөгөн белгилер болбошу керек.
error-contains = { builtin-in-field } «{ $text }» камтылышы керек.
error-not-contains = { builtin-in-field } «{ $text }» камтылбашы керек.
error-starts-with = { builtin-value } «{ $text }» менен башталышы керек.
error-ends-with = { builtin-value } «{ $text }» менен аякташы керек.
error-pattern = { builtin-object } туура форматта толтуруңуз.

## Passwords

error-needs-lowercase = { builtin-in-field } кеминде бир кичине тамга болушу керек.
error-needs-uppercase = { builtin-in-field } кеминде бир баш тамга болушу керек.
error-needs-digit = { builtin-in-field } кеминде бир цифра болушу керек.
error-needs-symbol = { builtin-in-field } ! же # сыяктуу кеминде бир атайын белги болушу керек.
error-weak-password = Бул сырсөздү табуу өтө оңой. Узунураак же сейрек колдонулган сырсөз тандаңыз.
error-breached-password = Бул сырсөз сыртка чыгып кеткен маалыматтардан табылды. Башкасын тандаңыз.

## Value

error-equal = { builtin-value } «{ $expected }» болушу керек.
error-not-equal = { builtin-value } «{ $forbidden }» болбошу керек.
error-one-of = { builtin-value } { LIST($options, type: "or") } болушу керек.
error-not-one-of = { builtin-value } { LIST($options, type: "or") } болбошу керек.
error-choice =
    { $has_label ->
        [true] «{ $field }» үчүн сунушталган варианттардын бирин тандаңыз.
       *[false] Сунушталган варианттардын бирин тандаңыз.
    }
error-same-as = { builtin-both } бирдей болушу керек.
error-different-from = { builtin-both } бирдей болбошу керек.
error-taken =
    { $is_question ->
        [true] { builtin-value }
       *[false] { $has_label ->
            [true] Мындай «{ $field }»
           *[false] Бул маани
        }
    } мурунтан эле колдонулууда. Башкасын киргизиңиз.
error-invalid =
    { $has_label ->
        [true] { builtin-object }
       *[false] Киргизген маалыматыңызды
    } текшерип, кайра аракет кылыңыз.

## The request

error-bad-request = Сурамды окуу мүмкүн болгон жок. Аны текшерип, кайра аракет кылыңыз.
error-unsupported-media-type = Маалымат колдоого алынбаган форматта жөнөтүлдү.
error-too-large = Жөнөткөн маалыматыңыз өтө чоң. Көлөмүн азайтып, кайра аракет кылыңыз.
error-unauthorized = Улантуу үчүн аккаунтуңузга кириңиз.
error-wrong-credentials = Кирүү маалыматтары туура эмес. Аларды текшерип, кайра аракет кылыңыз.
error-forbidden = Бул аракетти аткарууга уруксатыңыз жок.
error-not-found = Издегениңиз табылган жок.
error-conflict = Бул мурда сакталган маалыматка каршы келет. Текшерип, кайра аракет кылыңыз.
error-expired = Мөөнөтү бүткөндүктөн, муну эми колдонууга болбойт.
error-rate-limited =
    Өтө көп аракет жасалды. { $wait_unit ->
        [second] { $wait } секунддан кийин
        [minute] { $wait } мүнөттөн кийин
        [hour] { $wait } сааттан кийин
       *[other] Кийинчерээк
    } кайра аракет кылыңыз.
error-server-error = Биз тараптан ката кетти. Кийинчерээк кайра аракет кылыңыз.

## Labels

field-name = Аты
field-first-name = Аты
field-middle-name = Атасынын аты
field-last-name = Фамилиясы
field-full-name = Толук аты-жөнү
field-display-name = Көрсөтүлүүчү ат
field-nickname = Ылакап ат
field-username = Колдонуучунун аты
field-email = Электрондук почта
field-confirm-email = Электрондук почтаны ырастоо
field-password = Сырсөз
field-current-password = Учурдагы сырсөз
field-new-password = Жаңы сырсөз
field-confirm-password = Сырсөздү ырастоо
field-phone = Телефон
field-mobile-phone = Уюлдук телефон
field-address = Дарек
field-address-line1 = Даректин 1-сабы
field-address-line2 = Даректин 2-сабы
field-billing-address = Төлөм дареги
field-shipping-address = Жеткирүү дареги
field-street = Көчө
field-house-number = Үйдүн номери
field-apartment = Батир
field-city = Шаар
field-region = Аймак
field-postal-code = Почта индекси
field-country = Өлкө
field-company = Компания
field-job-title = Кызмат орду
field-website = Веб-сайт
field-url = URL
field-language = Тил
field-date-of-birth = Туулган күнү
field-age = Жашы
field-start-date = Башталуу күнү
field-end-date = Аяктоо күнү
field-date = Күнү
field-time = Убактысы
field-message = Билдирүү
field-comment = Пикир
field-notes = Эскертүүлөр
field-description = Сүрөттөмө
field-category = Категория
field-tags = Тегдер
field-quantity = Саны
field-amount = Сумма
field-price = Баасы
field-currency = Валюта
field-card-number = Картанын номери
field-cardholder-name = Карта ээсинин аты-жөнү
field-expiry-date = Жарактуулук мөөнөтү
field-security-code = Коопсуздук коду
field-iban = IBAN
field-vat-number = КНС төлөөчүнүн номери
field-coupon-code = Купондун коду
field-verification-code = Ырастоо коду
field-api-key = API ачкычы
field-file = Файл
field-photo = Сүрөт
