### Macedonian (mk). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label follows the neuter noun поле, so nothing agrees with it. [one] also covers 21, 101 and so on.
### A date ends in "г.", so it never ends a sentence.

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

## Around the messages

builtin-problem-title = Некои од податоците не се валидни
builtin-summary-heading =
    Треба да { $count ->
        [one] се поправи { $count } грешка
       *[other] се поправат { $count } грешки
    }
builtin-submit = Испрати

## Presence

error-required = { builtin-subject } мора да биде пополнето.
error-required-true = { builtin-subject } мора да биде означено.
error-empty = { builtin-subject } мора да остане празно.
error-read-only = { builtin-subject } не може да се менува.
error-unknown-field = Отстранете го { builtin-object }, бидејќи не се очекува тука.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } мора да содржи текст.
        [number] { builtin-subject } мора да содржи број.
        [integer] { builtin-subject } мора да содржи цел број.
        [boolean] { builtin-subject } мора да има вредност „точно“ или „неточно“.
        [array] { builtin-subject } мора да содржи список.
        [object] { builtin-subject } мора да содржи група полиња.
        [null] { builtin-subject } не смее да има вредност.
       *[other] { builtin-subject } мора да содржи друг вид вредност.
    }
error-integer = { builtin-subject } мора да содржи цел број.
error-number = { builtin-subject } мора да содржи број.
error-date = { builtin-subject } мора да содржи валиден датум.
error-datetime = { builtin-subject } мора да содржи валиден датум и време.

## Format

error-email = { builtin-subject } мора да содржи валидна адреса на е-пошта.
error-url = { builtin-subject } мора да содржи валидна веб-адреса.
error-phone = { builtin-subject } мора да содржи валиден телефонски број.
error-ip = { builtin-subject } мора да содржи валидна IP-адреса.
error-uuid = { builtin-subject } мора да содржи валиден UUID.
error-credit-card = { builtin-subject } мора да содржи валиден број на картичка.
error-country-code = { builtin-subject } мора да содржи валиден код на земја.
error-hex = { builtin-subject } смее да содржи само цифри од 0 до 9 и латинични букви од A до F.
error-base64 = { builtin-subject } мора да содржи валиден текст во формат Base64.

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
error-unique-items = { builtin-subject } не смее да ја содржи истата ставка повеќе од еднаш.

## Number

error-min = Вредноста во { builtin-object } мора да биде најмалку { $min }.
error-max = Вредноста во { builtin-object } смее да биде најмногу { $max }.
error-greater-than = Вредноста во { builtin-object } мора да биде поголема од { $min }.
error-less-than = Вредноста во { builtin-object } мора да биде помала од { $max }.
error-range = Вредноста во { builtin-object } мора да биде од { $min } до { $max }.
error-multiple-of = Вредноста во { builtin-object } мора да биде делива со { $step }.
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

## Date

error-min-date = Датумот во { builtin-object } мора да биде { DATETIME($min) } или подоцна.
error-max-date = Датумот во { builtin-object } мора да биде { DATETIME($max) } или порано.
error-after = Внесете датум по { DATETIME($min) } во { builtin-object }.
error-before = Внесете датум пред { DATETIME($max) } во { builtin-object }.
error-date-range = Датумот во { builtin-object } мора да биде од { DATETIME($min) } до { DATETIME($max) } вклучително.
error-past = Датумот во { builtin-object } мора да биде во минатото.
error-future = Датумот во { builtin-object } мора да биде во иднината.
error-leap-year = Годината во { builtin-object } мора да биде престапна.
error-after-field = Датумот во { builtin-object } мора да биде по датумот во полето „{ $other }“.
error-before-field = Датумот во { builtin-object } мора да биде пред датумот во полето „{ $other }“.

## Text

error-alpha = { builtin-subject } смее да содржи само букви.
error-alphanumeric = { builtin-subject } смее да содржи само букви и цифри.
error-numeric = { builtin-subject } смее да содржи само цифри.
error-ascii = { builtin-subject } смее да содржи само латинични букви од A до Z (без дијакритички знаци), цифри и вообичаени симболи.
error-lowercase = Буквите во { builtin-object } мора да бидат мали.
error-uppercase = Буквите во { builtin-object } мора да бидат големи.
error-mixed-case = { builtin-subject } мора да содржи и големи и мали букви.
error-control-characters = { builtin-subject } не смее да содржи невидливи знаци.
error-contains = { builtin-subject } мора да содржи „{ $text }“.
error-not-contains = { builtin-subject } не смее да содржи „{ $text }“.
error-starts-with = Вредноста во { builtin-object } мора да почнува со „{ $text }“.
error-ends-with = Вредноста во { builtin-object } мора да завршува со „{ $text }“.
error-pattern = Вредноста во { builtin-object } мора да биде во очекуваниот формат.

## Value

error-equal = Вредноста во { builtin-object } мора да биде „{ $expected }“.
error-not-equal = Вредноста во { builtin-object } не смее да биде „{ $forbidden }“.
error-one-of = Вредноста во { builtin-object } мора да биде { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } мора да се совпаѓа со полето „{ $other }“.
       *[false] { builtin-subject } мора да се совпаѓа со поврзаното поле.
    }
error-taken = Внесете друга вредност во { builtin-object }, бидејќи оваа е веќе зафатена.
error-invalid = { builtin-subject } мора да содржи валидна вредност.
