### Catalan (ca). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow "camp" or a preposition, so nothing agrees with them. Commands use "vós". Exact millions take "de".
### "El" and "de" elide before 1 and 11, so no number or time directly follows them, and a date follows "dia".

## Shared words

builtin-this-field = Aquest camp
builtin-subject =
    { $has_label ->
        [true] El camp «{ $field }»
       *[false] Aquest camp
    }
builtin-object =
    { $has_label ->
        [true] el camp «{ $field }»
       *[false] aquest camp
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}a «{ $field }»
       *[false] {""}
    }
builtin-file = El fitxer{ builtin-of-field }
builtin-other =
    { $has_other ->
        [true] el camp «{ $other }»
       *[false] l’altre camp
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] El valor
    }
builtin-of-field =
    { $has_label ->
        [true] {" "}del camp «{ $field }»
       *[false] {""}
    }
builtin-enter =
    { $has_label ->
        [true] A «{ $field }», introduïu
       *[false] Introduïu
    }
builtin-of-other =
    { $has_other ->
        [true] del camp «{ $other }»
       *[false] de l’altre camp
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = sí
builtin-false = no
builtin-item = { $list }, element { $position }
builtin-position = Element { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] byte
            [many] de bytes
           *[other] bytes
        }
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Algunes dades no són vàlides
builtin-status-title =
    { $status ->
        [400] No s’ha pogut llegir la sol·licitud
        [401] Cal que inicieu la sessió
        [403] No hi teniu accés
        [404] No s’ha trobat
        [409] Hi ha un conflicte amb les dades existents
        [410] Ja no està disponible
        [413] La sol·licitud és massa gran
        [415] El format no és compatible
        [429] Massa sol·licituds
        [500] Hem tingut un problema tècnic
       *[other] No s’ha pogut completar la sol·licitud
    }
builtin-summary-heading =
    { $count ->
        [one] Cal corregir { $count } problema
        [many] Cal corregir { $count } de problemes
       *[other] Cal corregir { $count } problemes
    }
builtin-submit = Envia

## Presence

error-required =
    { $is_question ->
        [true] Responeu la pregunta «{ $field }».
       *[false] Empleneu { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Marqueu la casella «{ $field }» per continuar.
       *[false] Marqueu aquesta casella per continuar.
    }
error-required-choice = Seleccioneu una opció{ builtin-for-field }.
error-required-with = A més { builtin-of-other }, empleneu també { builtin-object }.
error-required-any = Empleneu el camp { LIST($fields, type: "or") }.
error-only-one = Empleneu només un dels camps { LIST($fields) }.
error-empty = { builtin-subject } ha de quedar buit.
error-read-only = { builtin-subject } no es pot modificar.
error-unknown-field = Elimineu { builtin-object }, perquè aquí no està previst.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } ha de contenir text.
        [number] { builtin-subject } ha de contenir un nombre.
        [integer] { builtin-subject } ha de contenir un nombre enter.
        [boolean] { builtin-value } ha de ser cert o fals.
        [array] { builtin-subject } ha de contenir una llista.
        [object] { builtin-subject } ha de contenir un grup de camps.
        [null] { builtin-subject } no pot contenir cap valor.
       *[other] { builtin-subject } ha de contenir un altre tipus de valor.
    }
error-integer = Introduïu un nombre enter{ builtin-for-field }.
error-number = Introduïu un nombre{ builtin-for-field }.
error-date = Introduïu una data vàlida{ builtin-for-field }.
error-datetime = Introduïu una data i una hora vàlides{ builtin-for-field }.
error-time = { builtin-enter } una hora vàlida (hores i minuts).

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } ha de tenir el format nom@example.com.
       *[false] Introduïu una adreça electrònica com ara nom@example.com.
    }
error-url = { builtin-enter } una adreça web com ara https://example.com.
error-phone = Introduïu un número de telèfon vàlid{ builtin-for-field }.
error-ip = Introduïu una adreça IP vàlida{ builtin-for-field }.
error-uuid = Introduïu un UUID vàlid{ builtin-for-field }.
error-credit-card = Introduïu un número de targeta vàlid{ builtin-for-field }.
error-country-code = Introduïu un codi de país vàlid{ builtin-for-field }.
error-hex = { builtin-subject } només pot contenir xifres del 0 al 9 i lletres de la A a la F.
error-base64 = { builtin-subject } ha de contenir text vàlid en Base64.
error-iban = Introduïu un IBAN vàlid{ builtin-for-field }.
error-postal-code = Introduïu un codi postal vàlid{ builtin-for-field }.
error-hostname = { builtin-enter } un nom de domini com ara example.com.
error-slug = { builtin-subject } només pot contenir lletres minúscules (a-z, sense accents ni ç), xifres i guionets.

## Files

error-required-file = Trieu un fitxer{ builtin-for-field }.
error-upload-failed = No s’ha pogut pujar el fitxer{ builtin-of-field }. Torneu-ho a provar.
error-empty-file = { builtin-file } és buit. Trieu-ne un altre.
error-file-type = { builtin-file } ha de tenir el format { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } ha d’ocupar com a mínim { builtin-file-size }.
error-max-file-size = { builtin-file } pot ocupar com a màxim { builtin-file-size }.
error-max-files =
    Trieu com a màxim { $max } { $max ->
        [one] fitxer
        [many] de fitxers
       *[other] fitxers
    }{ builtin-for-field }.
error-min-image-size = La imatge{ builtin-of-field } ha de fer com a mínim { $width } × { $height } píxels.
error-max-image-size = La imatge{ builtin-of-field } pot fer com a màxim { $width } × { $height } píxels.

## Length

error-minlength =
    { builtin-subject } ha de tenir com a mínim { $required_length } { $required_length ->
        [one] caràcter
        [many] de caràcters
       *[other] caràcters
    }.
error-maxlength =
    { builtin-subject } pot tenir com a màxim { $required_length } { $required_length ->
        [one] caràcter
        [many] de caràcters
       *[other] caràcters
    }.
error-length =
    { builtin-subject } ha de tenir exactament { $required_length } { $required_length ->
        [one] caràcter
        [many] de caràcters
       *[other] caràcters
    }.
error-length-range =
    { builtin-subject } ha de tenir entre { $min } i { $max } { $max ->
        [one] caràcter
        [many] de caràcters
       *[other] caràcters
    }.
error-min-words =
    { builtin-subject } ha de tenir com a mínim { $min } { $min ->
        [one] paraula
        [many] de paraules
       *[other] paraules
    }.
error-max-words =
    { builtin-subject } pot tenir com a màxim { $max } { $max ->
        [one] paraula
        [many] de paraules
       *[other] paraules
    }.
error-min-items =
    { builtin-subject } ha de tenir com a mínim { $min } { $min ->
        [one] element
        [many] d’elements
       *[other] elements
    }.
error-max-items =
    { builtin-subject } pot tenir com a màxim { $max } { $max ->
        [one] element
        [many] d’elements
       *[other] elements
    }.
error-unique-items = { builtin-subject } no pot contenir elements repetits.
error-min-choices =
    Seleccioneu com a mínim { $min } { $min ->
        [one] opció
        [many] d’opcions
       *[other] opcions
    }{ builtin-for-field }.
error-max-choices =
    Seleccioneu com a màxim { $max } { $max ->
        [one] opció
        [many] d’opcions
       *[other] opcions
    }{ builtin-for-field }.

## Number

error-min = { builtin-value } ha de ser igual o superior a { $min }.
error-max = { builtin-value } ha de ser igual o inferior a { $max }.
error-greater-than = { builtin-value } ha de ser superior a { $min }.
error-less-than = { builtin-value } ha de ser inferior a { $max }.
error-range = { builtin-value } ha d’estar entre { $min } i { $max }.
error-multiple-of = { builtin-value } ha de ser divisible per { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } ha de contenir un nombre enter amb { $integer } { $integer ->
            [one] xifra
            [many] de xifres
           *[other] xifres
        } com a màxim.
       *[other] { builtin-subject } pot tenir com a màxim { $integer } { $integer ->
            [one] xifra
            [many] de xifres
           *[other] xifres
        } abans de la coma decimal i { $fraction } després.
    }
error-greater-than-field = { builtin-enter } un valor superior al { builtin-of-other }.
error-less-than-field = { builtin-enter } un valor inferior al { builtin-of-other }.

## Date and time

error-min-date = { builtin-enter } una data igual o posterior al dia { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-enter } una data igual o anterior al dia { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-enter } una data posterior al dia { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } una data anterior al dia { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } una data entre el dia { DATETIME($min, timeStyle: "auto") } i el dia { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } { DATETIME($min, timeStyle: "auto") } o una hora posterior.
error-max-time = { builtin-enter } { DATETIME($max, timeStyle: "auto") } o una hora anterior.
error-past = { builtin-enter } una data passada.
error-future = { builtin-enter } una data futura.
error-min-age =
    Heu de tenir com a mínim { $min } { $min ->
        [one] any
        [many] d’anys
       *[other] anys
    }.
error-leap-year = { builtin-value } ha de correspondre a un any de traspàs.
error-after-field = { builtin-enter } una data posterior a la { builtin-of-other }.
error-before-field = { builtin-enter } una data anterior a la { builtin-of-other }.

## Text

error-alpha = { builtin-subject } només pot contenir lletres.
error-alphanumeric = { builtin-subject } només pot contenir lletres i xifres.
error-numeric = { builtin-subject } només pot contenir xifres.
error-ascii = { builtin-subject } només pot contenir lletres de la A a la Z (sense accents ni ç), xifres i símbols habituals.
error-lowercase = { builtin-subject } no pot contenir majúscules.
error-uppercase = { builtin-subject } no pot contenir minúscules.
error-mixed-case = { builtin-subject } ha de contenir majúscules i minúscules.
error-no-spaces = { builtin-subject } no pot contenir espais.
error-control-characters = { builtin-subject } no pot contenir caràcters invisibles.
error-contains = { builtin-subject } ha de contenir «{ $text }».
error-not-contains = { builtin-subject } no pot contenir «{ $text }».
error-starts-with = { builtin-value } ha de començar per «{ $text }».
error-ends-with = { builtin-value } ha d’acabar en «{ $text }».
error-pattern = Feu servir el format correcte{ builtin-for-field }.

## Passwords

error-needs-lowercase = { builtin-subject } ha d’incloure almenys una minúscula.
error-needs-uppercase = { builtin-subject } ha d’incloure almenys una majúscula.
error-needs-digit = { builtin-subject } ha d’incloure almenys una xifra.
error-needs-symbol = { builtin-subject } ha d’incloure almenys un símbol, com ara ! o #.
error-weak-password = Aquesta contrasenya és massa fàcil d’endevinar. Trieu-ne una de més llarga o menys habitual.
error-breached-password = Aquesta contrasenya ha aparegut en una filtració de dades. Trieu-ne una altra.

## Value

error-equal = { builtin-value } ha de ser «{ $expected }».
error-not-equal = { builtin-value } no pot ser «{ $forbidden }».
error-one-of = { builtin-value } ha de ser { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } no pot ser { LIST($options, type: "or") }.
error-choice = Seleccioneu una de les opcions disponibles{ builtin-for-field }.
error-same-as = { builtin-subject } ha de coincidir amb { builtin-other }.
error-different-from = { builtin-subject } ha de ser diferent { builtin-of-other }.
error-taken = La dada que heu indicat{ builtin-for-field } ja està en ús. Introduïu-ne una altra.
error-invalid =
    { $has_label ->
        [true] Reviseu { builtin-object } i torneu-ho a provar.
       *[false] Reviseu el que heu escrit i torneu-ho a provar.
    }

## The request

error-bad-request = No s’ha pogut llegir la sol·licitud. Reviseu-la i torneu-ho a provar.
error-unsupported-media-type = Les dades s’han enviat en un format no compatible.
error-too-large = El que heu enviat és massa gran. Reduïu-ne la mida i torneu-ho a provar.
error-unauthorized = Inicieu la sessió per continuar.
error-wrong-credentials = Les dades d’accés no són correctes. Reviseu-les i torneu-ho a provar.
error-forbidden = No teniu permís per fer aquesta acció.
error-not-found = No hem trobat el que busqueu.
error-conflict = Aquestes dades entren en conflicte amb d’altres que ja s’han desat. Reviseu-les i torneu-ho a provar.
error-expired = Ja no es pot fer servir perquè ha caducat.
error-rate-limited =
    Massa intents. Torneu-ho a provar { $wait_unit ->
        [second] d’aquí a { $wait } { $wait ->
            [one] segon
            [many] de segons
           *[other] segons
        }
        [minute] d’aquí a { $wait } { $wait ->
            [one] minut
            [many] de minuts
           *[other] minuts
        }
        [hour] d’aquí a { $wait } { $wait ->
            [one] hora
            [many] d’hores
           *[other] hores
        }
       *[other] més tard
    }.
error-server-error = Hem tingut un problema tècnic. Torneu-ho a provar més tard.

## Labels

field-name = Nom
field-first-name = Nom
field-middle-name = Segon nom
field-last-name = Cognoms
field-full-name = Nom complet
field-display-name = Nom visible
field-nickname = Àlies
field-username = Nom d’usuari
field-email = Correu electrònic
field-confirm-email = Confirmació del correu electrònic
field-password = Contrasenya
field-current-password = Contrasenya actual
field-new-password = Contrasenya nova
field-confirm-password = Confirmació de la contrasenya
field-phone = Telèfon
field-mobile-phone = Telèfon mòbil
field-address = Adreça
field-address-line1 = Adreça (línia 1)
field-address-line2 = Adreça (línia 2)
field-billing-address = Adreça de facturació
field-shipping-address = Adreça d’enviament
field-street = Carrer
field-house-number = Número
field-apartment = Pis
field-city = Població
field-region = Regió
field-postal-code = Codi postal
field-country = País
field-company = Empresa
field-job-title = Càrrec
field-website = Lloc web
field-url = URL
field-language = Idioma
field-date-of-birth = Data de naixement
field-age = Edat
field-start-date = Data d’inici
field-end-date = Data de finalització
field-date = Data
field-time = Hora
field-message = Missatge
field-comment = Comentari
field-notes = Notes
field-description = Descripció
field-category = Categoria
field-tags = Etiquetes
field-quantity = Quantitat
field-amount = Import
field-price = Preu
field-currency = Moneda
field-card-number = Número de targeta
field-cardholder-name = Titular de la targeta
field-expiry-date = Data de caducitat
field-security-code = Codi de seguretat
field-iban = IBAN
field-vat-number = Número d’IVA
field-coupon-code = Codi de descompte
field-verification-code = Codi de verificació
field-api-key = Clau d’API
field-file = Fitxer
field-photo = Foto
