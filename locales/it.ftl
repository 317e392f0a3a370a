### Italian (it). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow "campo" or a preposition, so nothing agrees with them. Exact millions take "di".
### A date follows "giorno" and a time follows "ore", because an article would elide before some (l’8, l’11, l’1:30).

## Shared words

builtin-this-field = Questo campo
builtin-subject =
    { $has_label ->
        [true] Il campo “{ $field }”
       *[false] Questo campo
    }
builtin-object =
    { $has_label ->
        [true] il campo “{ $field }”
       *[false] questo campo
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}per “{ $field }”
       *[false] {""}
    }
builtin-file = Il file scelto{ builtin-for-field }
builtin-other =
    { $has_other ->
        [true] il campo “{ $other }”
       *[false] l’altro campo
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Il valore
    }
builtin-enter =
    { $has_label ->
        [true] Nel campo “{ $field }” inserisci
       *[false] Inserisci
    }
builtin-of-other =
    { $has_other ->
        [true] del campo “{ $other }”
       *[false] dell’altro campo
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = sì
builtin-false = no
builtin-item = { $list }, elemento { $position }
builtin-position = Elemento { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } byte
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Alcuni dati non sono validi
builtin-status-title =
    { $status ->
        [400] Impossibile leggere la richiesta
        [401] Devi effettuare l’accesso
        [403] Accesso negato
        [404] Non trovato
        [409] C’è un conflitto con i dati esistenti
        [410] Non più disponibile
        [413] La richiesta è troppo grande
        [415] Il formato non è supportato
        [429] Troppe richieste
        [500] Abbiamo avuto un problema tecnico
       *[other] Impossibile completare la richiesta
    }
builtin-summary-heading =
    { $count ->
        [one] C’è { $count } problema da risolvere
        [many] Ci sono { $count } di problemi da risolvere
       *[other] Ci sono { $count } problemi da risolvere
    }
builtin-submit = Invia

## Presence

error-required =
    { $is_question ->
        [true] Rispondi alla domanda “{ $field }”.
       *[false] Compila { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Spunta la casella “{ $field }” per continuare.
       *[false] Spunta questa casella per continuare.
    }
error-required-choice = Seleziona un’opzione{ builtin-for-field }.
error-required-with = Compila sia { builtin-object } sia { builtin-other }.
error-required-any = Compila il campo { LIST($fields, type: "or") }.
error-only-one = Compila solo uno dei campi { LIST($fields) }.
error-empty = { builtin-subject } deve restare vuoto.
error-read-only = { builtin-subject } non può essere modificato.
error-unknown-field = Rimuovi { builtin-object }, perché qui non è previsto.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } deve contenere un testo.
        [number] { builtin-subject } deve contenere un numero.
        [integer] { builtin-subject } deve contenere un numero intero.
        [boolean] { builtin-value } deve essere vero o falso.
        [array] { builtin-subject } deve contenere un elenco.
        [object] { builtin-subject } deve contenere un gruppo di campi.
        [null] { builtin-subject } non deve contenere alcun valore.
       *[other] { builtin-subject } deve contenere un altro tipo di valore.
    }
error-integer = { builtin-enter } un numero intero.
error-number = { builtin-enter } un numero.
error-date = { builtin-enter } una data valida.
error-datetime = { builtin-enter } una data e un’ora valide.
error-time = { builtin-enter } un orario valido, con ore e minuti.

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } deve avere il formato nome@example.com.
       *[false] Inserisci un indirizzo email come nome@example.com.
    }
error-url = { builtin-enter } un indirizzo web come https://example.com.
error-phone = { builtin-enter } un numero di telefono valido.
error-ip = { builtin-enter } un indirizzo IP valido.
error-uuid = { builtin-enter } un UUID valido.
error-credit-card = { builtin-enter } un numero di carta valido.
error-country-code = { builtin-enter } un codice paese valido.
error-hex = { builtin-subject } può contenere solo le cifre da 0 a 9 e le lettere dalla A alla F.
error-base64 = { builtin-subject } deve contenere un testo Base64 valido.
error-iban = { builtin-enter } un IBAN valido.
error-postal-code = { builtin-enter } un CAP valido.
error-hostname = { builtin-enter } un nome di dominio come example.com.
error-slug = { builtin-subject } può contenere solo lettere minuscole dalla a alla z, numeri e trattini.

## Files

error-required-file = Scegli un file{ builtin-for-field }.
error-upload-failed = Non è stato possibile caricare il file scelto{ builtin-for-field }. Riprova.
error-empty-file = { builtin-file } è vuoto. Scegline un altro.
error-file-type = { builtin-file } deve essere in formato { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } deve essere di almeno { builtin-file-size }.
error-max-file-size = { builtin-file } non può superare { builtin-file-size }.
error-max-files =
    Scegli al massimo { $max } { $max ->
        [one] file
        [many] di file
       *[other] file
    }{ builtin-for-field }.
error-min-image-size = L’immagine scelta{ builtin-for-field } deve essere di almeno { $width } × { $height } pixel.
error-max-image-size = L’immagine scelta{ builtin-for-field } non può superare { $width } × { $height } pixel.

## Length

error-minlength =
    { builtin-subject } deve contenere almeno { $required_length } { $required_length ->
        [one] carattere
        [many] di caratteri
       *[other] caratteri
    }.
error-maxlength =
    { builtin-subject } può contenere al massimo { $required_length } { $required_length ->
        [one] carattere
        [many] di caratteri
       *[other] caratteri
    }.
error-length =
    { builtin-subject } deve contenere esattamente { $required_length } { $required_length ->
        [one] carattere
        [many] di caratteri
       *[other] caratteri
    }.
error-length-range =
    { builtin-subject } deve contenere da { $min } a { $max } { $max ->
        [one] carattere
        [many] di caratteri
       *[other] caratteri
    }.
error-min-words =
    { builtin-subject } deve contenere almeno { $min } { $min ->
        [one] parola
        [many] di parole
       *[other] parole
    }.
error-max-words =
    { builtin-subject } può contenere al massimo { $max } { $max ->
        [one] parola
        [many] di parole
       *[other] parole
    }.
error-min-items =
    { builtin-subject } deve contenere almeno { $min } { $min ->
        [one] elemento
        [many] di elementi
       *[other] elementi
    }.
error-max-items =
    { builtin-subject } può contenere al massimo { $max } { $max ->
        [one] elemento
        [many] di elementi
       *[other] elementi
    }.
error-unique-items = { builtin-subject } non deve contenere elementi ripetuti.
error-min-choices =
    Seleziona almeno { $min } { $min ->
        [one] opzione
        [many] di opzioni
       *[other] opzioni
    }{ builtin-for-field }.
error-max-choices =
    Seleziona al massimo { $max } { $max ->
        [one] opzione
        [many] di opzioni
       *[other] opzioni
    }{ builtin-for-field }.

## Number

error-min = { builtin-value } deve essere maggiore o uguale a { $min }.
error-max = { builtin-value } deve essere minore o uguale a { $max }.
error-greater-than = { builtin-value } deve essere maggiore di { $min }.
error-less-than = { builtin-value } deve essere minore di { $max }.
error-range = { builtin-value } deve essere compreso tra { $min } e { $max }.
error-multiple-of = { builtin-value } deve essere un multiplo di { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } deve contenere un numero intero di { $integer } { $integer ->
            [one] cifra
            [many] di cifre
           *[other] cifre
        } al massimo.
       *[other] { builtin-subject } può contenere al massimo { $integer } { $integer ->
            [one] cifra
            [many] di cifre
           *[other] cifre
        } prima della virgola e { $fraction } dopo.
    }
error-greater-than-field = { builtin-enter } un valore maggiore di quello { builtin-of-other }.
error-less-than-field = { builtin-enter } un valore minore di quello { builtin-of-other }.

## Date and time

error-min-date = { builtin-enter } una data a partire dal giorno { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-enter } una data non successiva al giorno { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-enter } una data successiva al giorno { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } una data precedente al giorno { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } una data compresa tra il giorno { DATETIME($min, timeStyle: "auto") } e il giorno { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } un orario a partire dalle ore { DATETIME($min, timeStyle: "auto") }.
error-max-time = { builtin-enter } un orario non successivo alle ore { DATETIME($max, timeStyle: "auto") }.
error-past = { builtin-enter } una data passata.
error-future = { builtin-enter } una data futura.
error-min-age =
    Devi avere almeno { $min } { $min ->
        [one] anno
        [many] di anni
       *[other] anni
    }.
error-leap-year = { builtin-value } deve riferirsi a un anno bisestile.
error-after-field = { builtin-enter } una data successiva a quella { builtin-of-other }.
error-before-field = { builtin-enter } una data precedente a quella { builtin-of-other }.

## Text

error-alpha = { builtin-subject } può contenere solo lettere.
error-alphanumeric = { builtin-subject } può contenere solo lettere e numeri.
error-numeric = { builtin-subject } può contenere solo numeri.
error-ascii = { builtin-subject } può contenere solo lettere dalla A alla Z senza accenti, numeri e simboli comuni.
error-lowercase = { builtin-subject } non deve contenere lettere maiuscole.
error-uppercase = { builtin-subject } non deve contenere lettere minuscole.
error-mixed-case = { builtin-subject } deve contenere lettere maiuscole e minuscole.
error-no-spaces = { builtin-subject } non deve contenere spazi.
error-control-characters = { builtin-subject } non deve contenere caratteri invisibili.
error-contains = { builtin-subject } deve contenere “{ $text }”.
error-not-contains = { builtin-subject } non deve contenere “{ $text }”.
error-starts-with = { builtin-value } deve iniziare con “{ $text }”.
error-ends-with = { builtin-value } deve terminare con “{ $text }”.
error-pattern =
    { $has_label ->
        [true] Compila { builtin-object } nel formato corretto.
       *[false] Usa il formato corretto.
    }

## Passwords

error-needs-lowercase = { builtin-subject } deve contenere almeno una lettera minuscola.
error-needs-uppercase = { builtin-subject } deve contenere almeno una lettera maiuscola.
error-needs-digit = { builtin-subject } deve contenere almeno un numero.
error-needs-symbol = { builtin-subject } deve contenere almeno un carattere speciale, come ! o #.
error-weak-password = Questa password è troppo facile da indovinare. Scegline una più lunga o meno comune.
error-breached-password = Questa password è comparsa in una fuga di dati. Scegline un’altra.

## Value

error-equal = { builtin-value } deve essere “{ $expected }”.
error-not-equal = { builtin-value } non deve essere “{ $forbidden }”.
error-one-of = { builtin-value } deve essere { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } non deve essere { LIST($options, type: "or") }.
error-choice = Seleziona una delle opzioni disponibili{ builtin-for-field }.
error-same-as = { builtin-subject } deve coincidere con { builtin-other }.
error-different-from = { builtin-subject } non deve coincidere con { builtin-other }.
error-taken = Il dato inserito{ builtin-for-field } è già in uso. Scegline un altro.
error-invalid =
    { $has_label ->
        [true] Controlla { builtin-object } e riprova.
       *[false] Controlla i dati inseriti e riprova.
    }

## The request

error-bad-request = Non è stato possibile leggere la richiesta. Controllala e riprova.
error-unsupported-media-type = I dati sono stati inviati in un formato non supportato.
error-too-large = Il contenuto inviato è troppo grande. Riducine le dimensioni e riprova.
error-unauthorized = Accedi per continuare.
error-wrong-credentials = I dati di accesso non sono corretti. Controllali e riprova.
error-forbidden = Non hai l’autorizzazione per eseguire questa operazione.
error-not-found = Non abbiamo trovato quello che cerchi.
error-conflict = Questi dati sono in conflitto con altri già salvati. Controllali e riprova.
error-expired = Questo elemento è scaduto e non può più essere usato.
error-rate-limited =
    Troppi tentativi. Riprova { $wait_unit ->
        [second] tra { $wait } { $wait ->
            [one] secondo
            [many] di secondi
           *[other] secondi
        }
        [minute] tra { $wait } { $wait ->
            [one] minuto
            [many] di minuti
           *[other] minuti
        }
        [hour] tra { $wait } { $wait ->
            [one] ora
            [many] di ore
           *[other] ore
        }
       *[other] più tardi
    }.
error-server-error = Abbiamo avuto un problema tecnico. Riprova più tardi.

## Labels

field-name = Nome
field-first-name = Nome
field-middle-name = Secondo nome
field-last-name = Cognome
field-full-name = Nome e cognome
field-display-name = Nome visualizzato
field-nickname = Soprannome
field-username = Nome utente
field-email = Email
field-confirm-email = Conferma email
field-password = Password
field-current-password = Password attuale
field-new-password = Nuova password
field-confirm-password = Conferma password
field-phone = Telefono
field-mobile-phone = Cellulare
field-address = Indirizzo
field-address-line1 = Indirizzo (riga 1)
field-address-line2 = Indirizzo (riga 2)
field-billing-address = Indirizzo di fatturazione
field-shipping-address = Indirizzo di spedizione
field-street = Via
field-house-number = Numero civico
field-apartment = Interno
field-city = Città
field-region = Regione
field-postal-code = CAP
field-country = Paese
field-company = Azienda
field-job-title = Qualifica
field-website = Sito web
field-url = URL
field-language = Lingua
field-date-of-birth = Data di nascita
field-age = Età
field-start-date = Data di inizio
field-end-date = Data di fine
field-date = Data
field-time = Ora
field-message = Messaggio
field-comment = Commento
field-notes = Note
field-description = Descrizione
field-category = Categoria
field-tags = Tag
field-quantity = Quantità
field-amount = Importo
field-price = Prezzo
field-currency = Valuta
field-card-number = Numero della carta
field-cardholder-name = Titolare della carta
field-expiry-date = Data di scadenza
field-security-code = Codice di sicurezza
field-iban = IBAN
field-vat-number = Partita IVA
field-coupon-code = Codice sconto
field-verification-code = Codice di verifica
field-api-key = Chiave API
field-file = File
field-photo = Foto
