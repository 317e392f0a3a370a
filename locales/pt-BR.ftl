### Brazilian Portuguese (pt-BR). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow the masculine noun "campo", so nothing agrees with them.
### A field "contém" a value; comparisons use builtin-value. Exact millions take "de".

## Shared words

builtin-this-field = Este campo
builtin-subject =
    { $has_label ->
        [true] O campo “{ $field }”
       *[false] Este campo
    }
builtin-object =
    { $has_label ->
        [true] o campo “{ $field }”
       *[false] este campo
    }
builtin-value =
    { $has_label ->
        [true] O valor do campo “{ $field }”
       *[false] O valor deste campo
    }

## Around the messages

builtin-problem-title = Algumas informações não são válidas
builtin-summary-heading =
    { $count ->
        [one] Há { $count } problema para corrigir
        [many] Há { $count } de problemas para corrigir
       *[other] Há { $count } problemas para corrigir
    }
builtin-submit = Enviar

## Presence

error-required = { builtin-subject } deve ser preenchido.
error-required-true = { builtin-subject } deve ser marcado.
error-empty = { builtin-subject } deve ficar em branco.
error-read-only = { builtin-subject } não pode ser alterado.
error-unknown-field = Remova { builtin-object }, pois ele não é esperado aqui.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } deve conter um texto.
        [number] { builtin-subject } deve conter um número.
        [integer] { builtin-subject } deve conter um número inteiro.
        [boolean] { builtin-value } deve ser verdadeiro ou falso.
        [array] { builtin-subject } deve conter uma lista.
        [object] { builtin-subject } deve conter um grupo de campos.
        [null] { builtin-subject } não deve conter nenhum valor.
       *[other] { builtin-subject } deve conter outro tipo de valor.
    }
error-integer = { builtin-subject } deve conter um número inteiro.
error-number = { builtin-subject } deve conter um número.
error-date = { builtin-subject } deve conter uma data válida.
error-datetime = { builtin-subject } deve conter data e hora válidas.

## Format

error-email = { builtin-subject } deve conter um endereço de e-mail válido.
error-url = { builtin-subject } deve conter um endereço da web válido.
error-phone = { builtin-subject } deve conter um número de telefone válido.
error-ip = { builtin-subject } deve conter um endereço IP válido.
error-uuid = { builtin-subject } deve conter um UUID válido.
error-credit-card = { builtin-subject } deve conter um número de cartão válido.
error-country-code = { builtin-subject } deve conter um código de país válido.
error-hex = { builtin-subject } deve conter apenas dígitos de 0 a 9 e letras de A a F.
error-base64 = { builtin-subject } deve conter um texto válido em Base64.

## Length

error-minlength =
    { builtin-subject } deve ter pelo menos { $required_length } { $required_length ->
        [one] caractere
        [many] de caracteres
       *[other] caracteres
    }.
error-maxlength =
    { builtin-subject } deve ter no máximo { $required_length } { $required_length ->
        [one] caractere
        [many] de caracteres
       *[other] caracteres
    }.
error-length =
    { builtin-subject } deve ter exatamente { $required_length } { $required_length ->
        [one] caractere
        [many] de caracteres
       *[other] caracteres
    }.
error-length-range =
    { builtin-subject } deve ter de { $min } a { $max } { $max ->
        [one] caractere
        [many] de caracteres
       *[other] caracteres
    }.
error-min-items =
    { builtin-subject } deve ter pelo menos { $min } { $min ->
        [one] item
        [many] de itens
       *[other] itens
    }.
error-max-items =
    { builtin-subject } deve ter no máximo { $max } { $max ->
        [one] item
        [many] de itens
       *[other] itens
    }.
error-unique-items = { builtin-subject } não deve conter itens repetidos.

## Number

error-min = { builtin-value } deve ser maior ou igual a { $min }.
error-max = { builtin-value } deve ser menor ou igual a { $max }.
error-greater-than = { builtin-value } deve ser maior que { $min }.
error-less-than = { builtin-value } deve ser menor que { $max }.
error-range = { builtin-value } deve estar entre { $min } e { $max }.
error-multiple-of = { builtin-value } deve ser múltiplo de { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } deve conter um número inteiro com no máximo { $integer } { $integer ->
            [one] dígito
            [many] de dígitos
           *[other] dígitos
        }.
       *[other] { builtin-subject } deve ter no máximo { $integer } { $integer ->
            [one] dígito
            [many] de dígitos
           *[other] dígitos
        } antes da vírgula e { $fraction } depois dela.
    }

## Date

error-min-date = { builtin-subject } deve conter uma data igual ou posterior a { DATETIME($min) }.
error-max-date = { builtin-subject } deve conter uma data igual ou anterior a { DATETIME($max) }.
error-after = { builtin-subject } deve conter uma data posterior a { DATETIME($min) }.
error-before = { builtin-subject } deve conter uma data anterior a { DATETIME($max) }.
error-date-range = { builtin-subject } deve conter uma data entre { DATETIME($min) } e { DATETIME($max) }.
error-past = { builtin-subject } deve conter uma data no passado.
error-future = { builtin-subject } deve conter uma data no futuro.
error-leap-year = { builtin-value } deve corresponder a um ano bissexto.
error-after-field = { builtin-subject } deve conter uma data posterior à do campo “{ $other }”.
error-before-field = { builtin-subject } deve conter uma data anterior à do campo “{ $other }”.

## Text

error-alpha = { builtin-subject } deve conter apenas letras.
error-alphanumeric = { builtin-subject } deve conter apenas letras e números.
error-numeric = { builtin-subject } deve conter apenas dígitos.
error-ascii = { builtin-subject } deve conter apenas letras de A a Z sem acento, números e símbolos comuns.
error-lowercase = { builtin-subject } deve ser preenchido em minúsculas.
error-uppercase = { builtin-subject } deve ser preenchido em maiúsculas.
error-mixed-case = { builtin-subject } deve conter letras maiúsculas e minúsculas.
error-control-characters = { builtin-subject } não deve conter caracteres invisíveis.
error-contains = { builtin-subject } deve conter “{ $text }”.
error-not-contains = { builtin-subject } não deve conter “{ $text }”.
error-starts-with = { builtin-value } deve começar com “{ $text }”.
error-ends-with = { builtin-value } deve terminar com “{ $text }”.
error-pattern = { builtin-subject } deve estar no formato esperado.

## Value

error-equal = { builtin-value } deve ser “{ $expected }”.
error-not-equal = { builtin-value } não deve ser “{ $forbidden }”.
error-one-of = { builtin-value } deve ser { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-value } deve ser igual ao do campo “{ $other }”.
       *[false] { builtin-value } deve ser igual ao do campo relacionado.
    }
error-taken = Informe outro valor para { builtin-object }, pois o atual já está em uso.
error-invalid = { builtin-subject } deve conter um valor válido.
