### Serbian (sr). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow a carrier noun: поље, вредност поља or датум у пољу.
### Counts are accusative, but genitive after “од … до”. Keep sr.ftl and sr-Latn.ftl the same apart from the script.
### Dates end in a full stop, so “године” follows one that would end the sentence.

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
builtin-value =
    { $has_label ->
        [true] Вредност поља „{ $field }“
       *[false] Вредност овог поља
    }

## Around the messages

builtin-problem-title = Неки подаци нису исправни
builtin-summary-heading =
    Потребно је исправити { $count } { $count ->
        [one] грешку
        [few] грешке
       *[other] грешака
    }
builtin-submit = Пошаљи

## Presence

error-required = { builtin-subject } мора да буде попуњено.
error-required-true = { builtin-subject } мора да буде означено.
error-empty = { builtin-subject } мора да остане празно.
error-read-only = { builtin-subject } није могуће мењати.
error-unknown-field = Уклоните { builtin-object } јер овде није предвиђено.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } мора да садржи текст.
        [number] { builtin-subject } мора да садржи број.
        [integer] { builtin-subject } мора да садржи цео број.
        [boolean] { builtin-subject } мора да има вредност „тачно“ или „нетачно“.
        [array] { builtin-subject } мора да садржи листу.
        [object] { builtin-subject } мора да садржи групу поља.
        [null] { builtin-subject } не сме да има вредност.
       *[other] { builtin-subject } мора да садржи вредност друге врсте.
    }
error-integer = { builtin-subject } мора да садржи цео број.
error-number = { builtin-subject } мора да садржи број.
error-date = { builtin-subject } мора да садржи исправан датум.
error-datetime = { builtin-subject } мора да садржи исправан датум и време.

## Format

error-email = { builtin-subject } мора да садржи исправну адресу е-поште.
error-url = { builtin-subject } мора да садржи исправну веб-адресу.
error-phone = { builtin-subject } мора да садржи исправан број телефона.
error-ip = { builtin-subject } мора да садржи исправну IP адресу.
error-uuid = { builtin-subject } мора да садржи исправан идентификатор UUID.
error-credit-card = { builtin-subject } мора да садржи исправан број картице.
error-country-code = { builtin-subject } мора да садржи исправну ознаку државе.
error-hex = { builtin-subject } сме да садржи само цифре од 0 до 9 и латинична слова A, B, C, D, E и F.
error-base64 = { builtin-subject } мора да садржи исправан текст у формату Base64.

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

## Number

error-min = { builtin-value } мора да буде најмање { $min }.
error-max = { builtin-value } сме да буде највише { $max }.
error-greater-than = { builtin-value } мора да буде већа од { $min }.
error-less-than = { builtin-value } мора да буде мања од { $max }.
error-range = { builtin-value } мора да буде у опсегу од { $min } до { $max }.
error-multiple-of = { builtin-value } мора да буде дељива бројем { $step }.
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

## Date

# Dates use the numeric medium style, because the long style’s nominative month cannot follow a preposition.
error-min-date = Датум { builtin-in-field } не сме да буде пре { DATETIME($min, dateStyle: "medium") } године.
error-max-date = Датум { builtin-in-field } не сме да буде после { DATETIME($max, dateStyle: "medium") } године.
error-after = Датум { builtin-in-field } мора да буде после { DATETIME($min, dateStyle: "medium") } године.
error-before = Датум { builtin-in-field } мора да буде пре { DATETIME($max, dateStyle: "medium") } године.
error-date-range = Датум { builtin-in-field } мора да буде у периоду од { DATETIME($min, dateStyle: "medium") } до { DATETIME($max, dateStyle: "medium") } године.
error-past = Датум { builtin-in-field } мора да буде у прошлости.
error-future = Датум { builtin-in-field } мора да буде у будућности.
error-leap-year = Година { builtin-in-field } мора да буде преступна.
error-after-field = Датум { builtin-in-field } мора да буде после датума у пољу „{ $other }“.
error-before-field = Датум { builtin-in-field } мора да буде пре датума у пољу „{ $other }“.

## Text

error-alpha = { builtin-subject } сме да садржи само слова.
error-alphanumeric = { builtin-subject } сме да садржи само слова и цифре.
error-numeric = { builtin-subject } сме да садржи само цифре.
error-ascii = { builtin-subject } сме да садржи само латинична слова од A до Z без дијакритичких знакова, цифре и уобичајене симболе.
error-lowercase = { builtin-subject } не сме да садржи велика слова.
error-uppercase = { builtin-subject } не сме да садржи мала слова.
error-mixed-case = { builtin-subject } мора да садржи и велика и мала слова.
error-control-characters = { builtin-subject } не сме да садржи невидљиве знакове.
error-contains = { builtin-subject } мора да садржи текст „{ $text }“.
error-not-contains = { builtin-subject } не сме да садржи текст „{ $text }“.
error-starts-with = { builtin-value } мора да почиње текстом „{ $text }“.
error-ends-with = { builtin-value } мора да се завршава текстом „{ $text }“.
error-pattern = { builtin-value } мора да буде у траженом формату.

## Value

error-equal = { builtin-subject } мора да има вредност „{ $expected }“.
error-not-equal = { builtin-subject } не сме да има вредност „{ $forbidden }“.
error-one-of = { builtin-subject } мора да има вредност { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } мора да се подудара са пољем „{ $other }“.
       *[false] { builtin-subject } мора да се подудара са повезаним пољем.
    }
error-taken = Унесите другу вредност у { builtin-object } јер је ова већ заузета.
error-invalid = { builtin-subject } мора да садржи исправну вредност.
