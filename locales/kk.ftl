### Kazakh (kk). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Suffixes depend on the sound before them, so they go on a carrier noun (өріс, мән, мерзім, мәтін),
### never on a label, number, date or quoted text. A noun stays singular after a numeral.

## Shared words

builtin-this-field = Бұл өріс
builtin-object =
    { $has_label ->
        [true] «{ $field }» өрісін
       *[false] Бұл өрісті
    }
builtin-value =
    { $has_label ->
        [true] { $is_question ->
            [true] «{ $field }» сұрағының жауабы
           *[false] «{ $field }»
        }
       *[false] Мән
    }
# The subject of a sentence about what the text is made of.
builtin-text =
    { $has_label ->
        [true] { builtin-value }
       *[false] Мәтін
    }
builtin-date =
    { $has_label ->
        [true] { $is_question ->
            [true] «{ $field }» сұрағының жауабы
           *[false] «{ $field }»
        }
       *[false] Күн
    }
# Before “мән”, which “Мән” would repeat.
builtin-number =
    { $has_label ->
        [true] { builtin-value }
       *[false] Сан
    }
builtin-in-field =
    { $has_label ->
        [true] «{ $field }» өрісінде
       *[false] Бұл өрісте
    }
builtin-to-field =
    { $has_label ->
        [true] «{ $field }» өрісіне
       *[false] Бұл өріске
    }
builtin-time =
    { $has_label ->
        [true] { builtin-value }
       *[false] Уақыт
    }
builtin-file =
    { $has_label ->
        [true] «{ $field }» өрісіндегі файл
       *[false] Файл
    }
builtin-image =
    { $has_label ->
        [true] «{ $field }» өрісіндегі сурет
       *[false] Сурет
    }
builtin-other =
    { $has_other ->
        [true] «{ $other }» өрісіндегі
       *[false] екінші өрістегі
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = иә
builtin-false = жоқ
builtin-item = { $list } ({ $position }-элемент)
builtin-position = { $position }-элемент
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } байт
        [kilobyte] { $size } КБ
       *[megabyte] { $size } МБ
        [gigabyte] { $size } ГБ
        [terabyte] { $size } ТБ
    }

## Around the messages

builtin-problem-title = Кейбір деректер жарамсыз
builtin-status-title =
    { $status ->
        [400] Сұрауды оқу мүмкін болмады
        [401] Жүйеге кіру қажет
        [403] Сізде рұқсат жоқ
        [404] Табылмады
        [409] Бұрыннан бар деректерге қайшы келеді
        [410] Енді қолжетімді емес
        [413] Сұрау тым үлкен
        [415] Бұл пішімге қолдау көрсетілмейді
        [429] Сұрау тым көп
        [500] Біздің жүйеде ақау пайда болды
       *[other] Сұрауды орындау мүмкін болмады
    }
builtin-summary-heading = { $count } қатені түзету керек
builtin-submit = Жіберу

## Presence

error-required =
    { $is_question ->
        [true] «{ $field }» сұрағына жауап беріңіз.
       *[false] { builtin-object } толтырыңыз.
    }
error-required-true =
    Жалғастыру үшін { $has_label ->
        [true] «{ $field }» тармағын белгілеңіз
       *[false] құсбелгі қойыңыз
    }.
error-required-choice =
    { $has_label ->
        [true] { builtin-in-field } бір нұсқаны таңдаңыз.
       *[false] Бір нұсқаны таңдаңыз.
    }
error-required-with =
    { $has_other ->
        [true] «{ $other }» өрісімен
       *[false] Екінші өріспен
    } бірге { $has_label ->
        [true] «{ $field }» өрісін
       *[false] осы өрісті
    } де толтырыңыз.
error-required-any = { LIST($fields, type: "or") } өрісін толтырыңыз.
error-only-one = { LIST($fields) } өрістерінің тек біреуін толтырыңыз.
error-empty = { builtin-object } бос қалдырыңыз.
error-read-only = { builtin-object } өзгертуге болмайды.
error-unknown-field = { builtin-object } алып тастаңыз, себебі ол мұнда қарастырылмаған.

## Type

error-type =
    { $expected ->
        [string] { builtin-value } мәтін болуы керек.
        [number] { builtin-value } сан болуы керек.
        [integer] { builtin-value } бүтін сан болуы керек.
        [boolean] { builtin-value } ақиқат немесе жалған болуы керек.
        [array] { builtin-value } тізім болуы керек.
        [object] { builtin-value } өрістер тобы болуы керек.
        [null] { builtin-in-field } ешқандай мән болмауы керек.
       *[other] { builtin-in-field } басқа түрдегі мән болуы керек.
    }
error-integer = { builtin-value } бүтін сан болуы керек.
error-number = { builtin-value } сан болуы керек.
error-date =
    { $has_label ->
        [true] { builtin-to-field } дұрыс күнді енгізіңіз.
       *[false] Дұрыс күнді енгізіңіз.
    }
error-datetime =
    { $has_label ->
        [true] { builtin-to-field } дұрыс күн мен уақытты енгізіңіз.
       *[false] Дұрыс күн мен уақытты енгізіңіз.
    }
error-time =
    { $has_label ->
        [true] { builtin-to-field } сағат пен минутты дұрыс енгізіңіз.
       *[false] Сағат пен минутты дұрыс енгізіңіз.
    }

## Format

error-email =
    { $has_label ->
        [true] { builtin-value } name@example.com үлгісінде болуы керек.
       *[false] Электрондық пошта мекенжайын name@example.com үлгісінде енгізіңіз.
    }
error-url =
    { $has_label ->
        [true] { builtin-to-field } https://example.com үлгісіндегі веб-мекенжайды енгізіңіз.
       *[false] Веб-мекенжайды https://example.com үлгісінде енгізіңіз.
    }
error-phone =
    { $has_label ->
        [true] { builtin-to-field } дұрыс телефон нөмірін енгізіңіз.
       *[false] Дұрыс телефон нөмірін енгізіңіз.
    }
error-ip = { builtin-to-field } жарамды IP мекенжайын енгізіңіз.
error-uuid = { builtin-to-field } жарамды UUID идентификаторын енгізіңіз.
error-credit-card =
    { $has_label ->
        [true] { builtin-to-field } дұрыс карта нөмірін енгізіңіз.
       *[false] Дұрыс карта нөмірін енгізіңіз.
    }
error-country-code = { builtin-to-field } жарамды ел кодын енгізіңіз.
error-hex = { builtin-in-field } тек 0–9 цифрлары мен A–F латын әріптері болуы керек.
error-base64 = { builtin-to-field } жарамды Base64 мәтінін енгізіңіз.
error-iban =
    { $has_label ->
        [true] { builtin-to-field } дұрыс IBAN нөмірін енгізіңіз.
       *[false] Дұрыс IBAN нөмірін енгізіңіз.
    }
error-postal-code =
    { $has_label ->
        [true] { builtin-to-field } дұрыс пошта индексін енгізіңіз.
       *[false] Дұрыс пошта индексін енгізіңіз.
    }
error-hostname =
    { $has_label ->
        [true] { builtin-to-field } example.com үлгісіндегі домен атауын енгізіңіз.
       *[false] Домен атауын example.com үлгісінде енгізіңіз.
    }
error-slug = { builtin-in-field } тек кіші латын әріптері (a–z), цифрлар және дефис болуы керек.

## Files

error-required-file =
    { $has_label ->
        [true] { builtin-in-field } файл таңдаңыз.
       *[false] Файл таңдаңыз.
    }
error-upload-failed = { builtin-file } жүктелмеді. Қайталап көріңіз.
error-empty-file = { builtin-file } бос. Басқа файл таңдаңыз.
error-file-type = { builtin-file } { LIST($types, type: "or") } пішімінде болуы керек.
error-min-file-size = { builtin-file } кемінде { builtin-file-size } болуы керек.
error-max-file-size = { builtin-file } ең көбі { builtin-file-size } бола алады.
error-max-files =
    { $has_label ->
        [true] { builtin-in-field } ең көбі { $max } файл таңдаңыз.
       *[false] Ең көбі { $max } файл таңдаңыз.
    }
error-min-image-size = { builtin-image } кемінде { $width } × { $height } пиксель болуы керек.
error-max-image-size = { builtin-image } { $width } × { $height } пиксельден аспауы керек.

## Length

error-minlength = { builtin-text } кемінде { $required_length } таңбадан тұруы керек.
error-maxlength = { builtin-text } { $required_length } таңбадан аспауы керек.
error-length = { builtin-text } дәл { $required_length } таңбадан тұруы керек.
error-length-range = { builtin-text } { $min }–{ $max } таңбадан тұруы керек.
error-min-words = { builtin-text } кемінде { $min } сөзден тұруы керек.
error-max-words = { builtin-text } { $max } сөзден аспауы керек.
error-min-items = { builtin-in-field } кемінде { $min } элемент болуы керек.
error-max-items = { builtin-in-field } ең көбі { $max } элемент бола алады.
error-unique-items = { builtin-in-field } элементтер қайталанбауы керек.
error-min-choices =
    { $has_label ->
        [true] { builtin-in-field } кемінде { $min } нұсқа таңдаңыз.
       *[false] Кемінде { $min } нұсқа таңдаңыз.
    }
error-max-choices =
    { $has_label ->
        [true] { builtin-in-field } ең көбі { $max } нұсқа таңдаңыз.
       *[false] Ең көбі { $max } нұсқа таңдаңыз.
    }

## Number

error-min = { builtin-value } кемінде { $min } болуы керек.
error-max = { builtin-value } ең көбі { $max } бола алады.
error-greater-than = { builtin-number } { $min } мәнінен үлкен болуы керек.
error-less-than = { builtin-number } { $max } мәнінен кіші болуы керек.
error-range = { builtin-value } { $min } және { $max } аралығында болуы керек.
error-multiple-of = { builtin-number } { $step } мәніне қалдықсыз бөлінуі керек.
error-digits =
    { $fraction ->
        [0] { builtin-value } ең көбі { $integer } цифрдан тұратын бүтін сан болуы керек.
       *[other] { builtin-in-field } үтірге дейін ең көбі { $integer } цифр, үтірден кейін ең көбі { $fraction } цифр бола алады.
    }
error-greater-than-field = { builtin-value } { builtin-other } мәннен үлкен болуы керек.
error-less-than-field = { builtin-value } { builtin-other } мәннен кіші болуы керек.

## Date and time

error-min-date = { builtin-date } { DATETIME($min, timeStyle: "auto") } немесе одан кейін болуы керек.
error-max-date = { builtin-date } { DATETIME($max, timeStyle: "auto") } немесе одан бұрын болуы керек.
error-after = { builtin-date } мына мерзімнен кейін болуы керек: { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-date } мына мерзімнен бұрын болуы керек: { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-date } { DATETIME($min, timeStyle: "auto") } және { DATETIME($max, timeStyle: "auto") } аралығында болуы керек.
error-min-time = { builtin-time } { DATETIME($min, timeStyle: "auto") } немесе одан кейін болуы керек.
error-max-time = { builtin-time } { DATETIME($max, timeStyle: "auto") } немесе одан бұрын болуы керек.
error-past = { builtin-date } өткен уақытта болуы керек.
error-future = { builtin-date } болашақта болуы керек.
error-min-age = Жасыңыз кемінде { $min } болуы керек.
error-leap-year = { builtin-date } кібісе жылға сәйкес келуі керек.
error-after-field = { builtin-date } { builtin-other } мерзімнен кейін болуы керек.
error-before-field = { builtin-date } { builtin-other } мерзімнен бұрын болуы керек.

## Text

error-alpha = { builtin-text } тек әріптерден тұруы керек.
error-alphanumeric = { builtin-text } тек әріптер мен цифрлардан тұруы керек.
error-numeric = { builtin-text } тек цифрлардан тұруы керек.
error-ascii = { builtin-in-field } тек ағылшын әліпбиінің A–Z әріптері, цифрлар және жиі қолданылатын таңбалар болуы керек.
error-lowercase = { builtin-text } кіші әріптермен жазылуы керек.
error-uppercase = { builtin-text } бас әріптермен жазылуы керек.
error-mixed-case = { builtin-in-field } бас әріптер де, кіші әріптер де болуы керек.
error-no-spaces = { builtin-in-field } бос орын болмауы керек.
error-control-characters = { builtin-in-field } көрінбейтін таңбалар болмауы керек.
error-contains = { builtin-in-field } «{ $text }» мәтіні болуы керек.
error-not-contains = { builtin-in-field } «{ $text }» мәтіні болмауы керек.
error-starts-with = { builtin-value } «{ $text }» мәтінінен басталуы керек.
error-ends-with = { builtin-value } «{ $text }» мәтінімен аяқталуы керек.
error-pattern =
    { $has_label ->
        [true] { builtin-object } қажетті пішімде толтырыңыз.
       *[false] Қажетті пішімде енгізіңіз.
    }

## Passwords

error-needs-lowercase = { builtin-in-field } кемінде бір кіші әріп болуы керек.
error-needs-uppercase = { builtin-in-field } кемінде бір бас әріп болуы керек.
error-needs-digit = { builtin-in-field } кемінде бір цифр болуы керек.
error-needs-symbol = { builtin-in-field } ! немесе # сияқты кемінде бір арнайы таңба болуы керек.
error-weak-password = Бұл құпиясөзді табу тым оңай. Ұзынырақ немесе сирек кездесетін құпиясөз таңдаңыз.
error-breached-password = Бұл құпиясөз сыртқа тарап кеткен деректерден табылды. Басқасын таңдаңыз.

## Value

error-equal = { builtin-value } «{ $expected }» болуы керек.
error-not-equal = { builtin-value } «{ $forbidden }» болмауы керек.
error-one-of = { builtin-value } { LIST($options, type: "or") } болуы керек.
error-not-one-of = { builtin-value } { LIST($options, type: "or") } болмауы керек.
error-choice =
    { $has_label ->
        [true] { builtin-in-field } ұсынылған нұсқалардың бірін таңдаңыз.
       *[false] Ұсынылған нұсқалардың бірін таңдаңыз.
    }
error-same-as = { builtin-value } { builtin-other } мәнмен бірдей болуы керек.
error-different-from = { builtin-value } { builtin-other } мәннен өзгеше болуы керек.
error-taken =
    { $has_label ->
        [true] { builtin-value } бұрыннан қолданыста. Басқасын енгізіңіз.
       *[false] Бұл мән бұрыннан қолданыста. Басқасын енгізіңіз.
    }
error-invalid =
    { $has_label ->
        [true] { builtin-object }
       *[false] Енгізген деректеріңізді
    } тексеріп, қайталап көріңіз.

## The request

error-bad-request = Сұрауды оқу мүмкін болмады. Оны тексеріп, қайталап көріңіз.
error-unsupported-media-type = Деректер қолдау көрсетілмейтін пішімде жіберілді.
error-too-large = Жіберілген деректердің көлемі тым үлкен. Көлемін азайтып, қайталап көріңіз.
error-unauthorized = Жалғастыру үшін жүйеге кіріңіз.
error-wrong-credentials = Кіру деректері дұрыс емес. Оларды тексеріп, қайталап көріңіз.
error-forbidden = Бұл әрекетке рұқсатыңыз жоқ.
error-not-found = Іздегеніңізді таба алмадық.
error-conflict = Бұл бұрын сақталған деректерге қайшы келеді. Тексеріп, қайталап көріңіз.
error-expired = Мұның мерзімі өтіп кеткен, енді пайдалану мүмкін емес.
error-rate-limited =
    Тым көп әрекет жасалды. { $wait_unit ->
        [second] { $wait } секундтан кейін
        [minute] { $wait } минуттан кейін
        [hour] { $wait } сағаттан кейін
       *[other] Кейінірек
    } қайталап көріңіз.
error-server-error = Біздің жүйеде ақау пайда болды. Кейінірек қайталап көріңіз.

## Labels

field-name = Аты
field-first-name = Аты
field-middle-name = Әкесінің аты
field-last-name = Тегі
field-full-name = Толық аты-жөні
field-display-name = Көрсетілетін ат
field-nickname = Лақап ат
field-username = Пайдаланушы аты
field-email = Электрондық пошта
field-confirm-email = Электрондық поштаны растау
field-password = Құпиясөз
field-current-password = Қазіргі құпиясөз
field-new-password = Жаңа құпиясөз
field-confirm-password = Құпиясөзді растау
field-phone = Телефон
field-mobile-phone = Ұялы телефон
field-address = Мекенжай
field-address-line1 = Мекенжайдың 1-жолы
field-address-line2 = Мекенжайдың 2-жолы
field-billing-address = Төлем мекенжайы
field-shipping-address = Жеткізу мекенжайы
field-street = Көше
field-house-number = Үй нөмірі
field-apartment = Пәтер
field-city = Қала
field-region = Өңір
field-postal-code = Пошта индексі
field-country = Ел
field-company = Компания
field-job-title = Лауазым
field-website = Веб-сайт
field-url = URL
field-language = Тіл
field-date-of-birth = Туған күні
field-age = Жасы
field-start-date = Басталу күні
field-end-date = Аяқталу күні
field-date = Күні
field-time = Уақыты
field-message = Хабарлама
field-comment = Пікір
field-notes = Ескертпелер
field-description = Сипаттама
field-category = Санат
field-tags = Тегтер
field-quantity = Саны
field-amount = Сома
field-price = Баға
field-currency = Валюта
field-card-number = Карта нөмірі
field-cardholder-name = Карта иесінің аты-жөні
field-expiry-date = Жарамдылық мерзімі
field-security-code = Қауіпсіздік коды
field-iban = IBAN
field-vat-number = ҚҚС төлеуші нөмірі
field-coupon-code = Купон коды
field-verification-code = Растау коды
field-api-key = API кілті
field-file = Файл
field-photo = Фотосурет

## Shared words that only apps’ messages refer to

builtin-subject =
    { $has_label ->
        [true] «{ $field }» өрісі
       *[false] Бұл өріс
    }
