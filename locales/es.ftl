### Spanish (es). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow the masculine noun "campo", so nothing agrees with them.
### A field "contiene" a value; comparisons use builtin-value. Exact millions take "de".
### Commands use "usted", and "separador decimal" suits both the comma and the point.

## Shared words

builtin-this-field = Este campo
builtin-subject =
    { $has_label ->
        [true] El campo «{ $field }»
       *[false] Este campo
    }
builtin-object =
    { $has_label ->
        [true] el campo «{ $field }»
       *[false] este campo
    }
builtin-value =
    { $has_label ->
        [true] El valor del campo «{ $field }»
       *[false] El valor de este campo
    }

## Around the messages

builtin-problem-title = Algunos datos no son válidos
builtin-summary-heading =
    { $count ->
        [one] Hay { $count } problema que corregir
        [many] Hay { $count } de problemas que corregir
       *[other] Hay { $count } problemas que corregir
    }
builtin-submit = Enviar

## Presence

error-required = { builtin-subject } es obligatorio.
error-required-true = { builtin-subject } debe estar marcado.
error-empty = { builtin-subject } debe quedar vacío.
error-read-only = { builtin-subject } no se puede modificar.
error-unknown-field = Elimine { builtin-object }, ya que no se espera aquí.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } debe contener texto.
        [number] { builtin-subject } debe contener un número.
        [integer] { builtin-subject } debe contener un número entero.
        [boolean] { builtin-value } debe ser verdadero o falso.
        [array] { builtin-subject } debe contener una lista.
        [object] { builtin-subject } debe contener un grupo de campos.
        [null] { builtin-subject } no debe contener ningún valor.
       *[other] { builtin-subject } debe contener otro tipo de valor.
    }
error-integer = { builtin-subject } debe contener un número entero.
error-number = { builtin-subject } debe contener un número.
error-date = { builtin-subject } debe contener una fecha válida.
error-datetime = { builtin-subject } debe contener una fecha y una hora válidas.

## Format

error-email = { builtin-subject } debe contener una dirección de correo electrónico válida.
error-url = { builtin-subject } debe contener una dirección web válida.
error-phone = { builtin-subject } debe contener un número de teléfono válido.
error-ip = { builtin-subject } debe contener una dirección IP válida.
error-uuid = { builtin-subject } debe contener un UUID válido.
error-credit-card = { builtin-subject } debe contener un número de tarjeta válido.
error-country-code = { builtin-subject } debe contener un código de país válido.
error-hex = { builtin-subject } solo puede contener dígitos del 0 al 9 y letras de la A a la F.
error-base64 = { builtin-subject } debe contener texto válido en Base64.

## Length

error-minlength =
    { builtin-subject } debe tener al menos { $required_length } { $required_length ->
        [one] carácter
        [many] de caracteres
       *[other] caracteres
    }.
error-maxlength =
    { builtin-subject } debe tener como máximo { $required_length } { $required_length ->
        [one] carácter
        [many] de caracteres
       *[other] caracteres
    }.
error-length =
    { builtin-subject } debe tener exactamente { $required_length } { $required_length ->
        [one] carácter
        [many] de caracteres
       *[other] caracteres
    }.
error-length-range =
    { builtin-subject } debe tener entre { $min } y { $max } { $max ->
        [one] carácter
        [many] de caracteres
       *[other] caracteres
    }.
error-min-items =
    { builtin-subject } debe tener al menos { $min } { $min ->
        [one] elemento
        [many] de elementos
       *[other] elementos
    }.
error-max-items =
    { builtin-subject } debe tener como máximo { $max } { $max ->
        [one] elemento
        [many] de elementos
       *[other] elementos
    }.
error-unique-items = { builtin-subject } no debe contener elementos repetidos.

## Number

error-min = { builtin-value } debe ser mayor o igual que { $min }.
error-max = { builtin-value } debe ser menor o igual que { $max }.
error-greater-than = { builtin-value } debe ser mayor que { $min }.
error-less-than = { builtin-value } debe ser menor que { $max }.
error-range = { builtin-value } debe estar entre { $min } y { $max }.
error-multiple-of = { builtin-value } debe ser múltiplo de { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } debe contener un número entero de { $integer } { $integer ->
            [one] dígito
            [many] de dígitos
           *[other] dígitos
        } como máximo.
       *[other] { builtin-subject } debe tener como máximo { $integer } { $integer ->
            [one] dígito
            [many] de dígitos
           *[other] dígitos
        } antes del separador decimal y { $fraction } después.
    }

## Date

error-min-date = { builtin-subject } debe contener una fecha igual o posterior al { DATETIME($min) }.
error-max-date = { builtin-subject } debe contener una fecha igual o anterior al { DATETIME($max) }.
error-after = { builtin-subject } debe contener una fecha posterior al { DATETIME($min) }.
error-before = { builtin-subject } debe contener una fecha anterior al { DATETIME($max) }.
error-date-range = { builtin-subject } debe contener una fecha entre el { DATETIME($min) } y el { DATETIME($max) }.
error-past = { builtin-subject } debe contener una fecha pasada.
error-future = { builtin-subject } debe contener una fecha futura.
error-leap-year = { builtin-value } debe corresponder a un año bisiesto.
error-after-field = { builtin-subject } debe contener una fecha posterior a la del campo «{ $other }».
error-before-field = { builtin-subject } debe contener una fecha anterior a la del campo «{ $other }».

## Text

error-alpha = { builtin-subject } solo puede contener letras.
error-alphanumeric = { builtin-subject } solo puede contener letras y números.
error-numeric = { builtin-subject } solo puede contener dígitos.
error-ascii = { builtin-subject } solo puede contener letras de la A a la Z (sin acentos ni eñes), números y símbolos comunes.
error-lowercase = { builtin-subject } debe escribirse en minúsculas.
error-uppercase = { builtin-subject } debe escribirse en mayúsculas.
error-mixed-case = { builtin-subject } debe contener tanto mayúsculas como minúsculas.
error-control-characters = { builtin-subject } no debe contener caracteres invisibles.
error-contains = { builtin-subject } debe contener «{ $text }».
error-not-contains = { builtin-subject } no debe contener «{ $text }».
error-starts-with = { builtin-value } debe empezar por «{ $text }».
error-ends-with = { builtin-value } debe terminar en «{ $text }».
error-pattern = { builtin-subject } debe tener el formato esperado.

## Value

error-equal = { builtin-value } debe ser «{ $expected }».
error-not-equal = { builtin-value } no debe ser «{ $forbidden }».
error-one-of = { builtin-value } debe ser { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-value } debe coincidir con el del campo «{ $other }».
       *[false] { builtin-value } debe coincidir con el del campo relacionado.
    }
error-taken = Introduzca otro valor en { builtin-object }, porque el actual ya está en uso.
error-invalid = { builtin-subject } debe contener un valor válido.
