### Belarusian (be). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow a carrier noun: поле, значэнне поля or дата ў полі.
### Counts are accusative, but genitive after “ад … да”. builtin-in-field starts with “ў”, so it must follow a vowel.
### Dates end in “г.”, so no sentence ends with one.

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

## Around the messages

builtin-problem-title = Некаторыя даныя пазначаны няправільна
builtin-summary-heading =
    Трэба выправіць { $count } { $count ->
        [one] памылку
        [few] памылкі
        [many] памылак
       *[other] памылкі
    }
builtin-submit = Адправіць

## Presence

error-required = { builtin-subject } трэба запоўніць.
error-required-true = { builtin-subject } трэба адзначыць.
error-empty = { builtin-subject } трэба пакінуць пустым.
error-read-only = { builtin-subject } нельга змяняць.
error-unknown-field = Выдаліце { builtin-object }, бо яно тут не прадугледжана.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } павінна змяшчаць тэкст.
        [number] { builtin-subject } павінна змяшчаць лік.
        [integer] { builtin-subject } павінна змяшчаць цэлы лік.
        [boolean] { builtin-subject } павінна мець значэнне «праўда» або «няпраўда».
        [array] { builtin-subject } павінна змяшчаць спіс.
        [object] { builtin-subject } павінна змяшчаць групу палёў.
        [null] { builtin-subject } не павінна мець значэння.
       *[other] { builtin-subject } павінна змяшчаць значэнне іншага тыпу.
    }
error-integer = { builtin-subject } павінна змяшчаць цэлы лік.
error-number = { builtin-subject } павінна змяшчаць лік.
error-date = { builtin-subject } павінна змяшчаць карэктную дату.
error-datetime = { builtin-subject } павінна змяшчаць карэктныя дату і час.

## Format

error-email = { builtin-subject } павінна змяшчаць карэктны адрас электроннай пошты.
error-url = { builtin-subject } павінна змяшчаць карэктны вэб-адрас.
error-phone = { builtin-subject } павінна змяшчаць карэктны нумар тэлефона.
error-ip = { builtin-subject } павінна змяшчаць карэктны IP-адрас.
error-uuid = { builtin-subject } павінна змяшчаць карэктны ідэнтыфікатар UUID.
error-credit-card = { builtin-subject } павінна змяшчаць карэктны нумар карткі.
error-country-code = { builtin-subject } павінна змяшчаць карэктны код краіны.
error-hex = { builtin-subject } можа змяшчаць толькі лічбы ад 0 да 9 і лацінскія літары ад A да F.
error-base64 = { builtin-subject } павінна змяшчаць карэктны тэкст у фармаце Base64.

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

## Number

error-min = { builtin-value } павінна быць не меншым за { $min }.
error-max = { builtin-value } павінна быць не большым за { $max }.
error-greater-than = { builtin-value } павінна быць большым за { $min }.
error-less-than = { builtin-value } павінна быць меншым за { $max }.
error-range = { builtin-value } павінна быць у межах ад { $min } да { $max }.
error-multiple-of = { builtin-value } павінна быць кратным ліку { $step }.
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

## Date

error-min-date = Пазначце { builtin-in-field } { DATETIME($min) } або пазнейшую дату.
error-max-date = Пазначце { builtin-in-field } { DATETIME($max) } або ранейшую дату.
error-after = Увядзіце дату, пазнейшую за { DATETIME($min) }, у { builtin-object }.
error-before = Увядзіце дату, ранейшую за { DATETIME($max) }, у { builtin-object }.
error-date-range = Дата { builtin-in-field } павінна быць у межах ад { DATETIME($min) } да { DATETIME($max) } уключна.
error-past = Дата { builtin-in-field } павінна быць у мінулым.
error-future = Дата { builtin-in-field } павінна быць у будучыні.
error-leap-year = Пазначце { builtin-in-field } высакосны год або дату ў такім годзе.
error-after-field = Дата { builtin-in-field } павінна быць пазнейшай за дату ў полі «{ $other }».
error-before-field = Дата { builtin-in-field } павінна быць ранейшай за дату ў полі «{ $other }».

## Text

error-alpha = { builtin-subject } можа змяшчаць толькі літары.
error-alphanumeric = { builtin-subject } можа змяшчаць толькі літары і лічбы.
error-numeric = { builtin-subject } можа змяшчаць толькі лічбы.
error-ascii = { builtin-subject } можа змяшчаць толькі лацінскія літары ад A да Z без дыякрытычных знакаў, лічбы і звычайныя сімвалы.
error-lowercase = { builtin-subject } не павінна змяшчаць вялікіх літар.
error-uppercase = { builtin-subject } не павінна змяшчаць малых літар.
error-mixed-case = { builtin-subject } павінна змяшчаць і вялікія, і малыя літары.
error-control-characters = { builtin-subject } не павінна змяшчаць нябачных сімвалаў.
error-contains = { builtin-subject } павінна змяшчаць тэкст «{ $text }».
error-not-contains = { builtin-subject } не павінна змяшчаць тэксту «{ $text }».
error-starts-with = { builtin-value } павінна пачынацца з тэксту «{ $text }».
error-ends-with = { builtin-value } павінна заканчвацца тэкстам «{ $text }».
error-pattern = { builtin-value } павінна адпавядаць патрэбнаму фармату.

## Value

error-equal = { builtin-subject } павінна мець значэнне «{ $expected }».
error-not-equal = { builtin-subject } не павінна мець значэння «{ $forbidden }».
error-one-of = { builtin-subject } павінна мець значэнне { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-value } павінна супадаць са значэннем поля «{ $other }».
       *[false] { builtin-value } павінна супадаць са значэннем звязанага поля.
    }
error-taken = Увядзіце { builtin-in-field } іншае значэнне, бо гэта ўжо занята.
error-invalid = { builtin-subject } павінна змяшчаць дапушчальнае значэнне.
