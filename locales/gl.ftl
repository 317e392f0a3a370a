### Galician (gl). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow the masculine noun "campo", so nothing agrees with them. Commands use "vostede".
### A field "contén" a value; comparisons use builtin-value.

## Shared words

builtin-this-field = Este campo
builtin-subject =
    { $has_label ->
        [true] O campo «{ $field }»
       *[false] Este campo
    }
builtin-object =
    { $has_label ->
        [true] o campo «{ $field }»
       *[false] este campo
    }
builtin-value =
    { $has_label ->
        [true] O valor do campo «{ $field }»
       *[false] O valor deste campo
    }

## Around the messages

builtin-problem-title = Algúns datos non son válidos
builtin-summary-heading =
    { $count ->
        [one] Hai { $count } problema que corrixir
       *[other] Hai { $count } problemas que corrixir
    }
builtin-submit = Enviar

## Presence

error-required = { builtin-subject } é obrigatorio.
error-required-true = { builtin-subject } debe estar marcado.
error-empty = { builtin-subject } debe quedar baleiro.
error-read-only = { builtin-subject } non se pode modificar.
error-unknown-field = Elimine { builtin-object }, xa que non se espera aquí.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } debe conter texto.
        [number] { builtin-subject } debe conter un número.
        [integer] { builtin-subject } debe conter un número enteiro.
        [boolean] { builtin-value } debe ser verdadeiro ou falso.
        [array] { builtin-subject } debe conter unha lista.
        [object] { builtin-subject } debe conter un grupo de campos.
        [null] { builtin-subject } non debe conter ningún valor.
       *[other] { builtin-subject } debe conter outro tipo de valor.
    }
error-integer = { builtin-subject } debe conter un número enteiro.
error-number = { builtin-subject } debe conter un número.
error-date = { builtin-subject } debe conter unha data válida.
error-datetime = { builtin-subject } debe conter unha data e unha hora válidas.

## Format

error-email = { builtin-subject } debe conter un enderezo de correo electrónico válido.
error-url = { builtin-subject } debe conter un enderezo web válido.
error-phone = { builtin-subject } debe conter un número de teléfono válido.
error-ip = { builtin-subject } debe conter un enderezo IP válido.
error-uuid = { builtin-subject } debe conter un UUID válido.
error-credit-card = { builtin-subject } debe conter un número de tarxeta válido.
error-country-code = { builtin-subject } debe conter un código de país válido.
error-hex = { builtin-subject } só pode conter díxitos do 0 ao 9 e letras do A ao F.
error-base64 = { builtin-subject } debe conter texto válido en Base64.

## Length

error-minlength =
    { builtin-subject } debe ter polo menos { $required_length } { $required_length ->
        [one] carácter
       *[other] caracteres
    }.
error-maxlength =
    { builtin-subject } debe ter como máximo { $required_length } { $required_length ->
        [one] carácter
       *[other] caracteres
    }.
error-length =
    { builtin-subject } debe ter exactamente { $required_length } { $required_length ->
        [one] carácter
       *[other] caracteres
    }.
error-length-range =
    { builtin-subject } debe ter entre { $min } e { $max } { $max ->
        [one] carácter
       *[other] caracteres
    }.
error-min-items =
    { builtin-subject } debe ter polo menos { $min } { $min ->
        [one] elemento
       *[other] elementos
    }.
error-max-items =
    { builtin-subject } debe ter como máximo { $max } { $max ->
        [one] elemento
       *[other] elementos
    }.
error-unique-items = { builtin-subject } non debe conter elementos repetidos.

## Number

error-min = { builtin-value } debe ser igual ou superior a { $min }.
error-max = { builtin-value } debe ser igual ou inferior a { $max }.
error-greater-than = { builtin-value } debe ser superior a { $min }.
error-less-than = { builtin-value } debe ser inferior a { $max }.
error-range = { builtin-value } debe estar entre { $min } e { $max }.
error-multiple-of = { builtin-value } debe ser múltiplo de { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } debe conter un número enteiro de { $integer } { $integer ->
            [one] díxito
           *[other] díxitos
        } como máximo.
       *[other] { builtin-subject } debe ter como máximo { $integer } { $integer ->
            [one] díxito
           *[other] díxitos
        } antes da coma decimal e { $fraction } despois.
    }

## Date

error-min-date = { builtin-subject } debe conter unha data igual ou posterior ao { DATETIME($min) }.
error-max-date = { builtin-subject } debe conter unha data igual ou anterior ao { DATETIME($max) }.
error-after = { builtin-subject } debe conter unha data posterior ao { DATETIME($min) }.
error-before = { builtin-subject } debe conter unha data anterior ao { DATETIME($max) }.
error-date-range = { builtin-subject } debe conter unha data entre o { DATETIME($min) } e o { DATETIME($max) }.
error-past = { builtin-subject } debe conter unha data pasada.
error-future = { builtin-subject } debe conter unha data futura.
error-leap-year = { builtin-value } debe corresponder a un ano bisesto.
error-after-field = { builtin-subject } debe conter unha data posterior á do campo «{ $other }».
error-before-field = { builtin-subject } debe conter unha data anterior á do campo «{ $other }».

## Text

error-alpha = { builtin-subject } só pode conter letras.
error-alphanumeric = { builtin-subject } só pode conter letras e números.
error-numeric = { builtin-subject } só pode conter díxitos.
error-ascii = { builtin-subject } só pode conter letras do A ao Z (sen acentos nin eñes), números e símbolos comúns.
error-lowercase = { builtin-subject } debe escribirse en minúsculas.
error-uppercase = { builtin-subject } debe escribirse en maiúsculas.
error-mixed-case = { builtin-subject } debe conter tanto maiúsculas como minúsculas.
error-control-characters = { builtin-subject } non debe conter caracteres invisibles.
error-contains = { builtin-subject } debe conter «{ $text }».
error-not-contains = { builtin-subject } non debe conter «{ $text }».
error-starts-with = { builtin-value } debe comezar por «{ $text }».
error-ends-with = { builtin-value } debe rematar en «{ $text }».
error-pattern = { builtin-subject } debe ter o formato esperado.

## Value

error-equal = { builtin-value } debe ser «{ $expected }».
error-not-equal = { builtin-value } non debe ser «{ $forbidden }».
error-one-of = { builtin-value } debe ser { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-value } debe coincidir co do campo «{ $other }».
       *[false] { builtin-value } debe coincidir co do campo relacionado.
    }
error-taken = Introduza outro valor para { builtin-object }, porque o actual xa está en uso.
error-invalid = { builtin-subject } debe conter un valor válido.
