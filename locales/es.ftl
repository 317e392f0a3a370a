### Spanish (es). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow "campo" or a preposition, so nothing agrees with them. Commands use "usted". Exact millions take "de".
### No article comes before a time, because it would depend on the hour ("la 1:30", "las 2:30").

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
builtin-for-field =
    { $has_label ->
        [true] {" "}en «{ $field }»
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] El archivo de «{ $field }»
       *[false] El archivo
    }
builtin-other =
    { $has_other ->
        [true] campo «{ $other }»
       *[false] otro campo
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] El valor
    }
builtin-enter =
    { $has_label ->
        [true] En «{ $field }», introduzca
       *[false] Introduzca
    }
builtin-image =
    { $has_label ->
        [true] La imagen de «{ $field }»
       *[false] La imagen
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = sí
builtin-false = no
builtin-item = Elemento { $position } de { $list }
builtin-position = Elemento { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] byte
            [many] de bytes
           *[other] bytes
        }
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Algunos datos no son válidos
builtin-status-title =
    { $status ->
        [400] No se pudo leer la solicitud
        [401] Debe iniciar sesión
        [403] No tiene acceso
        [404] No encontrado
        [409] Hay un conflicto con los datos existentes
        [410] Ya no está disponible
        [413] La solicitud es demasiado grande
        [415] El formato no es compatible
        [429] Demasiadas solicitudes
        [500] Tuvimos un problema técnico
       *[other] No se pudo completar la solicitud
    }
builtin-summary-heading =
    { $count ->
        [one] Hay { $count } problema que corregir
        [many] Hay { $count } de problemas que corregir
       *[other] Hay { $count } problemas que corregir
    }
builtin-submit = Enviar

## Presence

error-required =
    { $is_question ->
        [true] Responda a la pregunta «{ $field }».
       *[false] Complete { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Marque la casilla «{ $field }» para continuar.
       *[false] Marque esta casilla para continuar.
    }
error-required-choice = Seleccione una opción{ builtin-for-field }.
error-required-with = Además del { builtin-other }, complete también { builtin-object }.
error-required-any = Complete el campo { LIST($fields, type: "or") }.
error-only-one = Complete solo uno de los campos { LIST($fields) }.
error-empty = { builtin-subject } debe quedar vacío.
error-read-only = { builtin-subject } no se puede modificar.
error-unknown-field = Elimine { builtin-object }, ya que aquí no se admite.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } debe contener texto.
        [number] { builtin-subject } debe contener un número.
        [integer] { builtin-subject } debe contener un número entero.
        [boolean] { builtin-value } debe ser verdadero o falso.
        [array] { builtin-subject } debe contener una lista.
        [object] { builtin-subject } debe contener un grupo de campos.
        [null] { builtin-subject } no puede contener ningún valor.
       *[other] { builtin-subject } debe contener otro tipo de valor.
    }
error-integer = Introduzca un número entero{ builtin-for-field }.
error-number = Introduzca un número{ builtin-for-field }.
error-date = Introduzca una fecha válida{ builtin-for-field }.
error-datetime = Introduzca una fecha y una hora válidas{ builtin-for-field }.
error-time = { builtin-enter } una hora válida (horas y minutos).

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } debe tener el formato nombre@example.com.
       *[false] Introduzca un correo electrónico como nombre@example.com.
    }
error-url = { builtin-enter } una dirección web como https://example.com.
error-phone = Introduzca un número de teléfono válido{ builtin-for-field }.
error-ip = Introduzca una dirección IP válida{ builtin-for-field }.
error-uuid = Introduzca un UUID válido{ builtin-for-field }.
error-credit-card = Introduzca un número de tarjeta válido{ builtin-for-field }.
error-country-code = Introduzca un código de país válido{ builtin-for-field }.
error-hex = { builtin-subject } solo puede contener dígitos del 0 al 9 y letras de la A a la F.
error-base64 = { builtin-subject } debe contener texto válido en Base64.
error-iban = Introduzca un IBAN válido{ builtin-for-field }.
error-postal-code = Introduzca un código postal válido{ builtin-for-field }.
error-hostname = { builtin-enter } un nombre de dominio como example.com.
error-slug = { builtin-subject } solo puede contener letras minúsculas (a-z, sin acentos ni eñes), números y guiones.

## Files

error-required-file = Elija un archivo{ builtin-for-field }.
error-upload-failed =
    { $has_label ->
        [true] No se pudo subir el archivo de «{ $field }». Inténtelo de nuevo.
       *[false] No se pudo subir el archivo. Inténtelo de nuevo.
    }
error-empty-file = { builtin-file } está vacío. Elija otro.
error-file-type = { builtin-file } debe estar en formato { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } debe ocupar al menos { builtin-file-size }.
error-max-file-size = { builtin-file } no puede ocupar más de { builtin-file-size }.
error-max-files =
    Elija como máximo { $max } { $max ->
        [one] archivo
        [many] de archivos
       *[other] archivos
    }{ builtin-for-field }.
error-min-image-size = { builtin-image } debe medir al menos { $width } × { $height } píxeles.
error-max-image-size = { builtin-image } no puede medir más de { $width } × { $height } píxeles.

## Length

error-minlength =
    { builtin-subject } debe tener al menos { $required_length } { $required_length ->
        [one] carácter
        [many] de caracteres
       *[other] caracteres
    }.
error-maxlength =
    { builtin-subject } no puede tener más de { $required_length } { $required_length ->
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
error-min-words =
    { builtin-subject } debe tener al menos { $min } { $min ->
        [one] palabra
        [many] de palabras
       *[other] palabras
    }.
error-max-words =
    { builtin-subject } no puede tener más de { $max } { $max ->
        [one] palabra
        [many] de palabras
       *[other] palabras
    }.
error-min-items =
    { builtin-subject } debe tener al menos { $min } { $min ->
        [one] elemento
        [many] de elementos
       *[other] elementos
    }.
error-max-items =
    { builtin-subject } no puede tener más de { $max } { $max ->
        [one] elemento
        [many] de elementos
       *[other] elementos
    }.
error-unique-items = { builtin-subject } no puede contener elementos repetidos.
error-min-choices =
    Seleccione al menos { $min } { $min ->
        [one] opción
        [many] de opciones
       *[other] opciones
    }{ builtin-for-field }.
error-max-choices =
    Seleccione como máximo { $max } { $max ->
        [one] opción
        [many] de opciones
       *[other] opciones
    }{ builtin-for-field }.

## Number

error-min = { builtin-value } debe ser como mínimo { $min }.
error-max = { builtin-value } no puede ser mayor que { $max }.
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
       *[other] { builtin-subject } admite como máximo { $integer } { $integer ->
            [one] dígito
            [many] de dígitos
           *[other] dígitos
        } antes del separador decimal y { $fraction } después.
    }
error-greater-than-field = { builtin-enter } un valor mayor que el del { builtin-other }.
error-less-than-field = { builtin-enter } un valor menor que el del { builtin-other }.

## Date and time

error-min-date = { builtin-enter } el { DATETIME($min, timeStyle: "auto") } o una fecha posterior.
error-max-date = { builtin-enter } el { DATETIME($max, timeStyle: "auto") } o una fecha anterior.
error-after = { builtin-enter } una fecha posterior al { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } una fecha anterior al { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } una fecha entre el { DATETIME($min, timeStyle: "auto") } y el { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } { DATETIME($min, timeStyle: "auto") } o una hora posterior.
error-max-time = { builtin-enter } { DATETIME($max, timeStyle: "auto") } o una hora anterior.
error-past = Introduzca una fecha pasada{ builtin-for-field }.
error-future = Introduzca una fecha futura{ builtin-for-field }.
error-min-age =
    Debe tener al menos { $min } { $min ->
        [one] año
        [many] de años
       *[other] años
    }.
error-leap-year = { builtin-value } debe corresponder a un año bisiesto.
error-after-field = { builtin-enter } una fecha posterior a la del { builtin-other }.
error-before-field = { builtin-enter } una fecha anterior a la del { builtin-other }.

## Text

error-alpha = { builtin-subject } solo puede contener letras.
error-alphanumeric = { builtin-subject } solo puede contener letras y números.
error-numeric = { builtin-subject } solo puede contener números.
error-ascii = { builtin-subject } solo puede contener letras de la A a la Z (sin acentos ni eñes), números y símbolos comunes.
error-lowercase = { builtin-subject } no puede contener mayúsculas.
error-uppercase = { builtin-subject } no puede contener minúsculas.
error-mixed-case = { builtin-subject } debe contener mayúsculas y minúsculas.
error-no-spaces = { builtin-subject } no puede contener espacios.
error-control-characters = { builtin-subject } no puede contener caracteres invisibles.
error-contains = { builtin-subject } debe contener «{ $text }».
error-not-contains = { builtin-subject } no puede contener «{ $text }».
error-starts-with = { builtin-value } debe empezar por «{ $text }».
error-ends-with = { builtin-value } debe terminar en «{ $text }».
error-pattern = Use el formato correcto{ builtin-for-field }.

## Passwords

error-needs-lowercase = { builtin-subject } debe incluir al menos una minúscula.
error-needs-uppercase = { builtin-subject } debe incluir al menos una mayúscula.
error-needs-digit = { builtin-subject } debe incluir al menos un número.
error-needs-symbol = { builtin-subject } debe incluir al menos un símbolo, como ! o #.
error-weak-password = Esta contraseña es demasiado fácil de adivinar. Elija una más larga o menos común.
error-breached-password = Esta contraseña aparece en una filtración de datos. Elija otra.

## Value

error-equal = { builtin-value } debe ser «{ $expected }».
error-not-equal = { builtin-value } no puede ser «{ $forbidden }».
error-one-of = { builtin-value } debe ser { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } no puede ser { LIST($options, type: "or") }.
error-choice = Seleccione una de las opciones disponibles{ builtin-for-field }.
error-same-as = { builtin-subject } debe coincidir con el { builtin-other }.
error-different-from = { builtin-subject } debe ser distinto del { builtin-other }.
error-taken = El dato indicado{ builtin-for-field } ya está en uso. Introduzca otro.
error-invalid =
    { $has_label ->
        [true] Revise { builtin-object } e inténtelo de nuevo.
       *[false] Revise lo que escribió e inténtelo de nuevo.
    }

## The request

error-bad-request = No se pudo leer la solicitud. Revísela e inténtelo de nuevo.
error-unsupported-media-type = Los datos se enviaron en un formato no compatible.
error-too-large = El contenido enviado es demasiado grande. Reduzca su tamaño e inténtelo de nuevo.
error-unauthorized = Inicie sesión para continuar.
error-wrong-credentials = Los datos de acceso no son correctos. Revíselos e inténtelo de nuevo.
error-forbidden = No tiene permiso para realizar esta acción.
error-not-found = No encontramos lo que busca.
error-conflict = Estos datos entran en conflicto con otros ya guardados. Revíselos e inténtelo de nuevo.
error-expired = Ya no se puede usar porque ha caducado.
error-rate-limited =
    Demasiados intentos. Vuelva a probar { $wait_unit ->
        [second] dentro de { $wait } { $wait ->
            [one] segundo
            [many] de segundos
           *[other] segundos
        }
        [minute] dentro de { $wait } { $wait ->
            [one] minuto
            [many] de minutos
           *[other] minutos
        }
        [hour] dentro de { $wait } { $wait ->
            [one] hora
            [many] de horas
           *[other] horas
        }
       *[other] más tarde
    }.
error-server-error = Tuvimos un problema técnico. Inténtelo de nuevo más tarde.

## Labels

field-name = Nombre
field-first-name = Nombre
field-middle-name = Segundo nombre
field-last-name = Apellidos
field-full-name = Nombre completo
field-display-name = Nombre visible
field-nickname = Apodo
field-username = Nombre de usuario
field-email = Correo electrónico
field-confirm-email = Confirmar correo electrónico
field-password = Contraseña
field-current-password = Contraseña actual
field-new-password = Nueva contraseña
field-confirm-password = Confirmar contraseña
field-phone = Teléfono
field-mobile-phone = Teléfono móvil
field-address = Dirección
field-address-line1 = Dirección (línea 1)
field-address-line2 = Dirección (línea 2)
field-billing-address = Dirección de facturación
field-shipping-address = Dirección de envío
field-street = Calle
field-house-number = Número
field-apartment = Apartamento
field-city = Ciudad
field-region = Región
field-postal-code = Código postal
field-country = País
field-company = Empresa
field-job-title = Cargo
field-website = Sitio web
field-url = URL
field-language = Idioma
field-date-of-birth = Fecha de nacimiento
field-age = Edad
field-start-date = Fecha de inicio
field-end-date = Fecha de fin
field-date = Fecha
field-time = Hora
field-message = Mensaje
field-comment = Comentario
field-notes = Notas
field-description = Descripción
field-category = Categoría
field-tags = Etiquetas
field-quantity = Cantidad
field-amount = Importe
field-price = Precio
field-currency = Moneda
field-card-number = Número de tarjeta
field-cardholder-name = Titular de la tarjeta
field-expiry-date = Fecha de vencimiento
field-security-code = Código de seguridad
field-iban = IBAN
field-vat-number = Número de IVA
field-coupon-code = Código de descuento
field-verification-code = Código de verificación
field-api-key = Clave de API
field-file = Archivo
field-photo = Foto
