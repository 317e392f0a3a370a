### Galician (gl). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow "campo" or a preposition, so nothing agrees with them. Commands use "vostede".
### No article comes before a time, because it changes with the hour ("a 1:30", "as 2:30").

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
builtin-for-field =
    { $has_label ->
        [true] {" "}en «{ $field }»
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] O ficheiro de «{ $field }»
       *[false] O ficheiro
    }
builtin-other =
    { $has_other ->
        [true] campo «{ $other }»
       *[false] outro campo
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] O valor
    }
builtin-enter =
    { $has_label ->
        [true] En «{ $field }», introduza
       *[false] Introduza
    }
builtin-image =
    { $has_label ->
        [true] A imaxe de «{ $field }»
       *[false] A imaxe
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = si
builtin-false = non
builtin-item = Elemento { $position } de { $list }
builtin-position = Elemento { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] byte
           *[other] bytes
        }
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Algúns datos non son válidos
builtin-status-title =
    { $status ->
        [400] Non se puido ler a solicitude
        [401] Debe iniciar sesión
        [403] Non ten acceso
        [404] Non se atopou
        [409] Hai un conflito cos datos existentes
        [410] Xa non está dispoñible
        [413] A solicitude é demasiado grande
        [415] O formato non é compatible
        [429] Demasiadas solicitudes
        [500] Tivemos un problema técnico
       *[other] Non se puido completar a solicitude
    }
builtin-summary-heading =
    { $count ->
        [one] Hai { $count } problema que corrixir
       *[other] Hai { $count } problemas que corrixir
    }
builtin-submit = Enviar

## Presence

error-required =
    { $is_question ->
        [true] Responda á pregunta «{ $field }».
       *[false] Cubra { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Marque a caixa «{ $field }» para continuar.
       *[false] Marque esta caixa para continuar.
    }
error-required-choice = Seleccione unha opción{ builtin-for-field }.
error-required-with = Ademais do { builtin-other }, cubra tamén { builtin-object }.
error-required-any = Cubra o campo { LIST($fields, type: "or") }.
error-only-one = Cubra só un dos campos { LIST($fields) }.
error-empty = { builtin-subject } debe quedar baleiro.
error-read-only = { builtin-subject } non se pode modificar.
error-unknown-field = Elimine { builtin-object }, xa que aquí non se admite.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } debe conter texto.
        [number] { builtin-subject } debe conter un número.
        [integer] { builtin-subject } debe conter un número enteiro.
        [boolean] { builtin-value } debe ser verdadeiro ou falso.
        [array] { builtin-subject } debe conter unha lista.
        [object] { builtin-subject } debe conter un grupo de campos.
        [null] { builtin-subject } non pode conter ningún valor.
       *[other] { builtin-subject } debe conter outro tipo de valor.
    }
error-integer = Introduza un número enteiro{ builtin-for-field }.
error-number = Introduza un número{ builtin-for-field }.
error-date = Introduza unha data válida{ builtin-for-field }.
error-datetime = Introduza unha data e unha hora válidas{ builtin-for-field }.
error-time = { builtin-enter } unha hora válida (horas e minutos).

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } debe ter o formato nome@example.com.
       *[false] Introduza un correo electrónico como nome@example.com.
    }
error-url = { builtin-enter } un enderezo web como https://example.com.
error-phone = Introduza un número de teléfono válido{ builtin-for-field }.
error-ip = Introduza un enderezo IP válido{ builtin-for-field }.
error-uuid = Introduza un UUID válido{ builtin-for-field }.
error-credit-card = Introduza un número de tarxeta válido{ builtin-for-field }.
error-country-code = Introduza un código de país válido{ builtin-for-field }.
error-hex = { builtin-subject } só pode conter díxitos do 0 ao 9 e letras do A ao F.
error-base64 = { builtin-subject } debe conter texto válido en Base64.
error-iban = Introduza un IBAN válido{ builtin-for-field }.
error-postal-code = Introduza un código postal válido{ builtin-for-field }.
error-hostname = { builtin-enter } un nome de dominio como example.com.
error-slug = { builtin-subject } só pode conter minúsculas do a ao z (sen acentos nin eñes), números e guións.

## Files

error-required-file = Escolla un ficheiro{ builtin-for-field }.
error-upload-failed =
    { $has_label ->
        [true] Non se puido subir o ficheiro de «{ $field }». Ténteo de novo.
       *[false] Non se puido subir o ficheiro. Ténteo de novo.
    }
error-empty-file = { builtin-file } está baleiro. Escolla outro.
error-file-type = { builtin-file } debe estar en formato { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } debe ocupar polo menos { builtin-file-size }.
error-max-file-size = { builtin-file } non pode ocupar máis de { builtin-file-size }.
error-max-files =
    Escolla como máximo { $max } { $max ->
        [one] ficheiro
       *[other] ficheiros
    }{ builtin-for-field }.
error-min-image-size = { builtin-image } debe medir polo menos { $width } × { $height } píxeles.
error-max-image-size = { builtin-image } non pode medir máis de { $width } × { $height } píxeles.

## Length

error-minlength =
    { builtin-subject } debe ter polo menos { $required_length } { $required_length ->
        [one] carácter
       *[other] caracteres
    }.
error-maxlength =
    { builtin-subject } non pode ter máis de { $required_length } { $required_length ->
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
error-min-words =
    { builtin-subject } debe ter polo menos { $min } { $min ->
        [one] palabra
       *[other] palabras
    }.
error-max-words =
    { builtin-subject } non pode ter máis de { $max } { $max ->
        [one] palabra
       *[other] palabras
    }.
error-min-items =
    { builtin-subject } debe ter polo menos { $min } { $min ->
        [one] elemento
       *[other] elementos
    }.
error-max-items =
    { builtin-subject } non pode ter máis de { $max } { $max ->
        [one] elemento
       *[other] elementos
    }.
error-unique-items = { builtin-subject } non pode conter elementos repetidos.
error-min-choices =
    Seleccione polo menos { $min } { $min ->
        [one] opción
       *[other] opcións
    }{ builtin-for-field }.
error-max-choices =
    Seleccione como máximo { $max } { $max ->
        [one] opción
       *[other] opcións
    }{ builtin-for-field }.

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
       *[other] { builtin-subject } admite como máximo { $integer } { $integer ->
            [one] díxito
           *[other] díxitos
        } antes da coma decimal e { $fraction } despois.
    }
error-greater-than-field = { builtin-enter } un valor superior ao do { builtin-other }.
error-less-than-field = { builtin-enter } un valor inferior ao do { builtin-other }.

## Date and time

error-min-date = { builtin-enter } unha data igual ou posterior ao { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-enter } unha data igual ou anterior ao { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-enter } unha data posterior ao { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } unha data anterior ao { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } unha data entre o { DATETIME($min, timeStyle: "auto") } e o { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } { DATETIME($min, timeStyle: "auto") } ou unha hora posterior.
error-max-time = { builtin-enter } { DATETIME($max, timeStyle: "auto") } ou unha hora anterior.
error-past = Introduza unha data pasada{ builtin-for-field }.
error-future = Introduza unha data futura{ builtin-for-field }.
error-min-age =
    Debe ter polo menos { $min } { $min ->
        [one] ano
       *[other] anos
    }.
error-leap-year = { builtin-value } debe corresponder a un ano bisesto.
error-after-field = { builtin-enter } unha data posterior á do { builtin-other }.
error-before-field = { builtin-enter } unha data anterior á do { builtin-other }.

## Text

error-alpha = { builtin-subject } só pode conter letras.
error-alphanumeric = { builtin-subject } só pode conter letras e números.
error-numeric = { builtin-subject } só pode conter números.
error-ascii = { builtin-subject } só pode conter letras do A ao Z (sen acentos nin eñes), números e símbolos comúns.
error-lowercase = { builtin-subject } non pode conter maiúsculas.
error-uppercase = { builtin-subject } non pode conter minúsculas.
error-mixed-case = { builtin-subject } debe conter maiúsculas e minúsculas.
error-no-spaces = { builtin-subject } non pode conter espazos.
error-control-characters = { builtin-subject } non pode conter caracteres invisibles.
error-contains = { builtin-subject } debe conter «{ $text }».
error-not-contains = { builtin-subject } non pode conter «{ $text }».
error-starts-with = { builtin-value } debe comezar por «{ $text }».
error-ends-with = { builtin-value } debe rematar en «{ $text }».
error-pattern = Use o formato correcto{ builtin-for-field }.

## Passwords

error-needs-lowercase = { builtin-subject } debe incluír polo menos unha minúscula.
error-needs-uppercase = { builtin-subject } debe incluír polo menos unha maiúscula.
error-needs-digit = { builtin-subject } debe incluír polo menos un número.
error-needs-symbol = { builtin-subject } debe incluír polo menos un símbolo, como ! ou #.
error-weak-password = Este contrasinal é demasiado fácil de adiviñar. Escolla un máis longo ou menos común.
error-breached-password = Este contrasinal apareceu nunha filtración de datos. Escolla outro.

## Value

error-equal = { builtin-value } debe ser «{ $expected }».
error-not-equal = { builtin-value } non pode ser «{ $forbidden }».
error-one-of = { builtin-value } debe ser { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } non pode ser { LIST($options, type: "or") }.
error-choice = Seleccione unha das opcións dispoñibles{ builtin-for-field }.
error-same-as = { builtin-subject } debe coincidir co { builtin-other }.
error-different-from = { builtin-subject } debe ser distinto do { builtin-other }.
error-taken = O dato indicado{ builtin-for-field } xa está en uso. Introduza outro.
error-invalid =
    { $has_label ->
        [true] Revise { builtin-object } e ténteo de novo.
       *[false] Revise o que escribiu e ténteo de novo.
    }

## The request

error-bad-request = Non se puido ler a solicitude. Revísea e ténteo de novo.
error-unsupported-media-type = Os datos enviáronse nun formato non compatible.
error-too-large = O que enviou é demasiado grande. Reduza o tamaño e ténteo de novo.
error-unauthorized = Inicie sesión para continuar.
error-wrong-credentials = Os datos de acceso non son correctos. Revíseos e ténteo de novo.
error-forbidden = Non ten permiso para realizar esta acción.
error-not-found = Non atopamos o que busca.
error-conflict = Estes datos entran en conflito con outros xa gardados. Revíseos e ténteo de novo.
error-expired = Xa non se pode usar porque caducou.
error-rate-limited =
    Demasiados intentos. Probe de novo { $wait_unit ->
        [second] dentro de { $wait } { $wait ->
            [one] segundo
           *[other] segundos
        }
        [minute] dentro de { $wait } { $wait ->
            [one] minuto
           *[other] minutos
        }
        [hour] dentro de { $wait } { $wait ->
            [one] hora
           *[other] horas
        }
       *[other] máis tarde
    }.
error-server-error = Tivemos un problema técnico. Ténteo de novo máis tarde.

## Labels

field-name = Nome
field-first-name = Nome
field-middle-name = Segundo nome
field-last-name = Apelidos
field-full-name = Nome completo
field-display-name = Nome visible
field-nickname = Alcume
field-username = Nome de usuario
field-email = Correo electrónico
field-confirm-email = Confirmar correo electrónico
field-password = Contrasinal
field-current-password = Contrasinal actual
field-new-password = Novo contrasinal
field-confirm-password = Confirmar contrasinal
field-phone = Teléfono
field-mobile-phone = Teléfono móbil
field-address = Enderezo
field-address-line1 = Enderezo (liña 1)
field-address-line2 = Enderezo (liña 2)
field-billing-address = Enderezo de facturación
field-shipping-address = Enderezo de envío
field-street = Rúa
field-house-number = Número
field-apartment = Piso
field-city = Localidade
field-region = Rexión
field-postal-code = Código postal
field-country = País
field-company = Empresa
field-job-title = Cargo
field-website = Sitio web
field-url = URL
field-language = Idioma
field-date-of-birth = Data de nacemento
field-age = Idade
field-start-date = Data de inicio
field-end-date = Data de fin
field-date = Data
field-time = Hora
field-message = Mensaxe
field-comment = Comentario
field-notes = Notas
field-description = Descrición
field-category = Categoría
field-tags = Etiquetas
field-quantity = Cantidade
field-amount = Importe
field-price = Prezo
field-currency = Moeda
field-card-number = Número de tarxeta
field-cardholder-name = Titular da tarxeta
field-expiry-date = Data de caducidade
field-security-code = Código de seguranza
field-iban = IBAN
field-vat-number = Número de IVE
field-coupon-code = Código de desconto
field-verification-code = Código de verificación
field-api-key = Clave de API
field-file = Ficheiro
field-photo = Foto
