### European Portuguese (pt-PT). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow the masculine noun "campo", so nothing agrees with them.
### A field "contém" a value; comparisons use builtin-value. Exact millions take "de".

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

builtin-problem-title = Alguns dados não são válidos
builtin-summary-heading =
    { $count ->
        [one] Há { $count } problema a corrigir
        [many] Há { $count } de problemas a corrigir
       *[other] Há { $count } problemas a corrigir
    }
builtin-submit = Enviar

## Presence

error-required = { builtin-subject } é de preenchimento obrigatório.
error-required-true = { builtin-subject } tem de ser assinalado.
error-empty = { builtin-subject } tem de ficar em branco.
error-read-only = { builtin-subject } não pode ser alterado.
error-unknown-field = Remova { builtin-object }, pois não é esperado aqui.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } tem de conter texto.
        [number] { builtin-subject } tem de conter um número.
        [integer] { builtin-subject } tem de conter um número inteiro.
        [boolean] { builtin-value } tem de ser verdadeiro ou falso.
        [array] { builtin-subject } tem de conter uma lista.
        [object] { builtin-subject } tem de conter um grupo de campos.
        [null] { builtin-subject } não pode conter nenhum valor.
       *[other] { builtin-subject } tem de conter outro tipo de valor.
    }
error-integer = { builtin-subject } tem de conter um número inteiro.
error-number = { builtin-subject } tem de conter um número.
error-date = { builtin-subject } tem de conter uma data válida.
error-datetime = { builtin-subject } tem de conter uma data e uma hora válidas.

## Format

error-email = { builtin-subject } tem de conter um endereço de e-mail válido.
error-url = { builtin-subject } tem de conter um endereço Web válido.
error-phone = { builtin-subject } tem de conter um número de telefone válido.
error-ip = { builtin-subject } tem de conter um endereço IP válido.
error-uuid = { builtin-subject } tem de conter um UUID válido.
error-credit-card = { builtin-subject } tem de conter um número de cartão válido.
error-country-code = { builtin-subject } tem de conter um código de país válido.
error-hex = { builtin-subject } só pode conter algarismos de 0 a 9 e letras de A a F.
error-base64 = { builtin-subject } tem de conter texto válido em Base64.

## Length

error-minlength =
    { builtin-subject } tem de ter pelo menos { $required_length } { $required_length ->
        [one] carácter
        [many] de caracteres
       *[other] caracteres
    }.
error-maxlength =
    { builtin-subject } pode ter no máximo { $required_length } { $required_length ->
        [one] carácter
        [many] de caracteres
       *[other] caracteres
    }.
error-length =
    { builtin-subject } tem de ter exatamente { $required_length } { $required_length ->
        [one] carácter
        [many] de caracteres
       *[other] caracteres
    }.
error-length-range =
    { builtin-subject } tem de ter entre { $min } e { $max } { $max ->
        [one] carácter
        [many] de caracteres
       *[other] caracteres
    }.
error-min-items =
    { builtin-subject } tem de ter pelo menos { $min } { $min ->
        [one] elemento
        [many] de elementos
       *[other] elementos
    }.
error-max-items =
    { builtin-subject } pode ter no máximo { $max } { $max ->
        [one] elemento
        [many] de elementos
       *[other] elementos
    }.
error-unique-items = { builtin-subject } não pode conter elementos repetidos.

## Number

error-min = { builtin-value } tem de ser igual ou superior a { $min }.
error-max = { builtin-value } tem de ser igual ou inferior a { $max }.
error-greater-than = { builtin-value } tem de ser superior a { $min }.
error-less-than = { builtin-value } tem de ser inferior a { $max }.
error-range = { builtin-value } tem de estar entre { $min } e { $max }.
error-multiple-of = { builtin-value } tem de ser múltiplo de { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } tem de conter um número inteiro com um máximo de { $integer } { $integer ->
            [one] algarismo
            [many] de algarismos
           *[other] algarismos
        }.
       *[other] { builtin-subject } pode ter no máximo { $integer } { $integer ->
            [one] algarismo
            [many] de algarismos
           *[other] algarismos
        } antes da vírgula e { $fraction } depois dela.
    }

## Date

error-min-date = { builtin-subject } tem de conter uma data igual ou posterior a { DATETIME($min) }.
error-max-date = { builtin-subject } tem de conter uma data igual ou anterior a { DATETIME($max) }.
error-after = { builtin-subject } tem de conter uma data posterior a { DATETIME($min) }.
error-before = { builtin-subject } tem de conter uma data anterior a { DATETIME($max) }.
error-date-range = { builtin-subject } tem de conter uma data entre { DATETIME($min) } e { DATETIME($max) }.
error-past = { builtin-subject } tem de conter uma data no passado.
error-future = { builtin-subject } tem de conter uma data no futuro.
error-leap-year = { builtin-value } tem de corresponder a um ano bissexto.
error-after-field = { builtin-subject } tem de conter uma data posterior à do campo «{ $other }».
error-before-field = { builtin-subject } tem de conter uma data anterior à do campo «{ $other }».

## Text

error-alpha = { builtin-subject } só pode conter letras.
error-alphanumeric = { builtin-subject } só pode conter letras e algarismos.
error-numeric = { builtin-subject } só pode conter algarismos.
error-ascii = { builtin-subject } só pode conter letras de A a Z sem acentos, algarismos e símbolos comuns.
error-lowercase = { builtin-subject } tem de ser preenchido em minúsculas.
error-uppercase = { builtin-subject } tem de ser preenchido em maiúsculas.
error-mixed-case = { builtin-subject } tem de conter letras maiúsculas e minúsculas.
error-control-characters = { builtin-subject } não pode conter caracteres invisíveis.
error-contains = { builtin-subject } tem de conter «{ $text }».
error-not-contains = { builtin-subject } não pode conter «{ $text }».
error-starts-with = { builtin-value } tem de começar por «{ $text }».
error-ends-with = { builtin-value } tem de terminar em «{ $text }».
error-pattern = { builtin-subject } tem de respeitar o formato esperado.

## Value

error-equal = { builtin-value } tem de ser «{ $expected }».
error-not-equal = { builtin-value } não pode ser «{ $forbidden }».
error-one-of = { builtin-value } tem de ser { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-value } tem de coincidir com o do campo «{ $other }».
       *[false] { builtin-value } tem de coincidir com o do campo relacionado.
    }
error-taken = Introduza outro valor para { builtin-object }, pois o atual já está a ser utilizado.
error-invalid = { builtin-subject } tem de conter um valor válido.
