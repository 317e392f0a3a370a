### Norwegian Bokmål (nb). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A quoted label is the subject, and no adjective agrees with it.
### Prohibitions use "kan ikke", because "må ikke" can also mean "need not".

## Shared words

builtin-this-field = Dette feltet
builtin-subject =
    { $is_question ->
        [true] Svaret på «{ $field }»
       *[false] { $has_label ->
            [true] «{ $field }»
           *[false] Dette feltet
        }
    }
builtin-object =
    { $has_label ->
        [true] feltet «{ $field }»
       *[false] dette feltet
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}for «{ $field }»
       *[false] {""}
    }
builtin-file = Filen{ builtin-in-field }
builtin-other =
    { $has_other ->
        [true] «{ $other }»
       *[false] det andre feltet
    }
builtin-in-field =
    { $has_label ->
        [true] {" "}i feltet «{ $field }»
       *[false] {""}
    }
builtin-other-value =
    { $has_other ->
        [true] «{ $other }»
       *[false] verdien i det andre feltet
    }
builtin-other-date =
    { $has_other ->
        [true] «{ $other }»
       *[false] datoen i det andre feltet
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Verdien
    }
builtin-date =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Datoen
    }
builtin-time =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Klokkeslettet
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = ja
builtin-false = nei
builtin-item = Element { $position } i { $list }
builtin-position = Element { $position }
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

builtin-problem-title = Noen av opplysningene er ugyldige
builtin-status-title =
    { $status ->
        [400] Forespørselen kunne ikke leses
        [401] Du må logge inn
        [403] Du har ikke tilgang
        [404] Ikke funnet
        [409] Det er en konflikt med eksisterende data
        [410] Ikke lenger tilgjengelig
        [413] Forespørselen er for stor
        [415] Formatet støttes ikke
        [429] For mange forespørsler
        [500] Noe gikk galt hos oss
       *[other] Forespørselen kunne ikke fullføres
    }
builtin-summary-heading = Du må rette { $count } feil
builtin-submit = Send inn

## Presence

error-required =
    { $is_question ->
        [true] Svar på spørsmålet «{ $field }»
       *[false] Fyll ut { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Kryss av for «{ $field }» for å gå videre.
       *[false] Kryss av i boksen for å gå videre.
    }
error-required-choice = Velg et alternativ{ builtin-for-field }.
error-required-with = Når du fyller ut { builtin-other }, må du også fylle ut { builtin-object }.
error-required-any = Fyll ut { LIST($fields, type: "or") }.
error-only-one = Fyll ut bare ett av feltene { LIST($fields) }.
error-empty = La { builtin-object } stå tomt.
error-read-only = { builtin-subject } kan ikke endres.
error-unknown-field = Fjern { builtin-object }, siden det ikke hører hjemme her.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } må inneholde tekst.
        [number] { builtin-subject } må inneholde et tall.
        [integer] { builtin-subject } må inneholde et heltall.
        [boolean] { builtin-value } må være «sann» eller «usann».
        [array] { builtin-subject } må inneholde en liste.
        [object] { builtin-subject } må inneholde en gruppe med felter.
        [null] { builtin-subject } kan ikke ha noen verdi.
       *[other] { builtin-subject } må inneholde en annen type verdi.
    }
error-integer = Skriv inn et heltall{ builtin-in-field }.
error-number = Skriv inn et tall{ builtin-in-field }.
error-date = Skriv inn en gyldig dato{ builtin-in-field }.
error-datetime = Skriv inn en gyldig dato med klokkeslett{ builtin-in-field }.
error-time = Skriv inn et gyldig klokkeslett med timer og minutter{ builtin-in-field }.

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } må ha formatet navn@example.com.
       *[false] Skriv inn en e-postadresse i formatet navn@example.com.
    }
error-url = Skriv inn en nettadresse{ builtin-in-field }, for eksempel https://example.com.
error-phone = Skriv inn et gyldig telefonnummer{ builtin-in-field }.
error-ip = Skriv inn en gyldig IP-adresse{ builtin-in-field }.
error-uuid = Skriv inn en gyldig UUID{ builtin-in-field }.
error-credit-card = Skriv inn et gyldig kortnummer{ builtin-in-field }.
error-country-code = Skriv inn en gyldig landkode{ builtin-in-field }.
error-hex = { builtin-subject } kan bare inneholde sifrene 0 til 9 og bokstavene A til F.
error-base64 = { builtin-subject } må inneholde gyldig Base64-tekst.
error-iban = Skriv inn et gyldig IBAN-nummer{ builtin-in-field }.
error-postal-code = Skriv inn et gyldig postnummer{ builtin-in-field }.
error-hostname = Skriv inn et domenenavn{ builtin-in-field }, for eksempel example.com.
error-slug = { builtin-subject } kan bare inneholde små bokstaver fra a til z, tall og bindestreker.

## Files

error-required-file = Velg en fil{ builtin-for-field }.
error-upload-failed = { builtin-file } kunne ikke lastes opp. Prøv igjen.
error-empty-file = { builtin-file } er tom. Velg en annen.
error-file-type = { builtin-file } må ha formatet { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } må være på minst { builtin-file-size }.
error-max-file-size = { builtin-file } kan ikke være større enn { builtin-file-size }.
error-max-files =
    Velg maksimalt { $max } { $max ->
        [one] fil
       *[other] filer
    }{ builtin-for-field }.
error-min-image-size = Bildet{ builtin-in-field } må være minst { $width } × { $height } piksler.
error-max-image-size = Bildet{ builtin-in-field } kan ikke være større enn { $width } × { $height } piksler.

## Length

error-minlength = { builtin-subject } må inneholde minst { $required_length } tegn.
error-maxlength = { builtin-subject } kan ikke inneholde mer enn { $required_length } tegn.
error-length = { builtin-subject } må inneholde nøyaktig { $required_length } tegn.
error-length-range = { builtin-subject } må inneholde mellom { $min } og { $max } tegn.
error-min-words = { builtin-subject } må inneholde minst { $min } ord.
error-max-words = { builtin-subject } kan ikke inneholde mer enn { $max } ord.
error-min-items =
    { builtin-subject } må inneholde minst { $min } { $min ->
        [one] element
       *[other] elementer
    }.
error-max-items =
    { builtin-subject } kan ikke inneholde mer enn { $max } { $max ->
        [one] element
       *[other] elementer
    }.
error-unique-items = { builtin-subject } kan ikke inneholde samme element mer enn én gang.
error-min-choices =
    Velg minst { $min } { $min ->
        [one] alternativ
       *[other] alternativer
    }{ builtin-for-field }.
error-max-choices =
    Velg maksimalt { $max } { $max ->
        [one] alternativ
       *[other] alternativer
    }{ builtin-for-field }.

## Number

error-min = { builtin-value } må være minst { $min }.
error-max = { builtin-value } kan ikke være større enn { $max }.
error-greater-than = { builtin-value } må være større enn { $min }.
error-less-than = { builtin-value } må være mindre enn { $max }.
error-range = { builtin-value } må være mellom { $min } og { $max }.
error-multiple-of = { builtin-value } må være delelig med { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-value } må være et heltall med maksimalt { $integer } { $integer ->
            [one] siffer
           *[other] sifre
        }.
       *[other] { builtin-value } kan ha maksimalt { $integer } { $integer ->
            [one] siffer
           *[other] sifre
        } før desimaltegnet og { $fraction } etter.
    }
error-greater-than-field = { builtin-value } må være større enn { builtin-other-value }.
error-less-than-field = { builtin-value } må være mindre enn { builtin-other-value }.

## Date and time

error-min-date = { builtin-date } må være { DATETIME($min, timeStyle: "auto") } eller senere.
error-max-date = { builtin-date } må være { DATETIME($max, timeStyle: "auto") } eller tidligere.
error-after = { builtin-date } må være etter { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-date } må være før { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-date } må være mellom { DATETIME($min, timeStyle: "auto") } og { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-time } må være { DATETIME($min, timeStyle: "auto") } eller senere.
error-max-time = { builtin-time } må være { DATETIME($max, timeStyle: "auto") } eller tidligere.
error-past = { builtin-date } må være tilbake i tid.
error-future = { builtin-date } må være frem i tid.
error-min-age = Du må ha fylt { $min } år.
error-leap-year = Skriv inn et skuddår eller en dato i et skuddår{ builtin-in-field }.
error-after-field = { builtin-date } må være etter { builtin-other-date }.
error-before-field = { builtin-date } må være før { builtin-other-date }.

## Text

error-alpha = { builtin-subject } kan bare inneholde bokstaver.
error-alphanumeric = { builtin-subject } kan bare inneholde bokstaver og tall.
error-numeric = { builtin-subject } kan bare inneholde tall.
error-ascii = { builtin-subject } kan bare inneholde tall, vanlige symboler og bokstavene A til Z uten aksenter.
error-lowercase = { builtin-subject } kan ikke inneholde store bokstaver.
error-uppercase = { builtin-subject } kan ikke inneholde små bokstaver.
error-mixed-case = { builtin-subject } må inneholde både store og små bokstaver.
error-no-spaces = { builtin-subject } kan ikke inneholde mellomrom.
error-control-characters = { builtin-subject } kan ikke inneholde usynlige tegn.
error-contains = { builtin-subject } må inneholde «{ $text }».
error-not-contains = { builtin-subject } kan ikke inneholde «{ $text }».
error-starts-with = { builtin-value } må begynne med «{ $text }».
error-ends-with = { builtin-value } må slutte med «{ $text }».
error-pattern = Bruk riktig format{ builtin-in-field }.

## Passwords

error-needs-lowercase = { builtin-subject } må inneholde minst én liten bokstav.
error-needs-uppercase = { builtin-subject } må inneholde minst én stor bokstav.
error-needs-digit = { builtin-subject } må inneholde minst ett tall.
error-needs-symbol = { builtin-subject } må inneholde minst ett spesialtegn, for eksempel ! eller #.
error-weak-password = Passordet er for lett å gjette. Velg et som er lengre eller mindre vanlig.
error-breached-password = Passordet er funnet i en datalekkasje. Velg et annet.

## Value

error-equal = { builtin-value } må være «{ $expected }».
error-not-equal = { builtin-value } kan ikke være «{ $forbidden }».
error-one-of = { builtin-value } må være { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } kan ikke være { LIST($options, type: "or") }.
error-choice = Velg et av de tilgjengelige alternativene{ builtin-for-field }.
error-same-as = { builtin-subject } må stemme overens med { builtin-other }.
error-different-from = { builtin-subject } kan ikke være det samme som { builtin-other }.
error-taken = Det du har skrevet{ builtin-in-field }, er allerede i bruk. Prøv noe annet.
error-invalid =
    { $has_label ->
        [true] Kontroller «{ $field }» og prøv igjen.
       *[false] Kontroller det du har skrevet, og prøv igjen.
    }

## The request

error-bad-request = Forespørselen kunne ikke leses. Kontroller den og prøv igjen.
error-unsupported-media-type = Opplysningene ble sendt i et format som ikke støttes.
error-too-large = Det du sendte, er for stort. Gjør det mindre og prøv igjen.
error-unauthorized = Logg inn for å gå videre.
error-wrong-credentials = Innloggingsopplysningene stemmer ikke. Kontroller dem og prøv igjen.
error-forbidden = Du har ikke tillatelse til å gjøre dette.
error-not-found = Vi fant ikke det du leter etter.
error-conflict = Opplysningene er i konflikt med noe som allerede er lagret. Kontroller dem og prøv igjen.
error-expired = Dette er utløpt og kan ikke lenger brukes.
error-rate-limited =
    For mange forsøk. Prøv igjen { $wait_unit ->
        [second] om { $wait } { $wait ->
            [one] sekund
           *[other] sekunder
        }
        [minute] om { $wait } { $wait ->
            [one] minutt
           *[other] minutter
        }
        [hour] om { $wait } { $wait ->
            [one] time
           *[other] timer
        }
       *[other] senere
    }.
error-server-error = Noe gikk galt hos oss. Prøv igjen senere.

## Labels

field-name = Navn
field-first-name = Fornavn
field-middle-name = Mellomnavn
field-last-name = Etternavn
field-full-name = Fullt navn
field-display-name = Visningsnavn
field-nickname = Kallenavn
field-username = Brukernavn
field-email = E-post
field-confirm-email = Bekreft e-post
field-password = Passord
field-current-password = Nåværende passord
field-new-password = Nytt passord
field-confirm-password = Bekreft passord
field-phone = Telefon
field-mobile-phone = Mobilnummer
field-address = Adresse
field-address-line1 = Adresselinje 1
field-address-line2 = Adresselinje 2
field-billing-address = Fakturaadresse
field-shipping-address = Leveringsadresse
field-street = Gate
field-house-number = Husnummer
field-apartment = Leilighet
field-city = Sted
field-region = Region
field-postal-code = Postnummer
field-country = Land
field-company = Firma
field-job-title = Stilling
field-website = Nettsted
field-url = URL
field-language = Språk
field-date-of-birth = Fødselsdato
field-age = Alder
field-start-date = Startdato
field-end-date = Sluttdato
field-date = Dato
field-time = Klokkeslett
field-message = Melding
field-comment = Kommentar
field-notes = Notater
field-description = Beskrivelse
field-category = Kategori
field-tags = Stikkord
field-quantity = Antall
field-amount = Beløp
field-price = Pris
field-currency = Valuta
field-card-number = Kortnummer
field-cardholder-name = Navn på kortet
field-expiry-date = Utløpsdato
field-security-code = Sikkerhetskode
field-iban = IBAN
field-vat-number = MVA-nummer
field-coupon-code = Rabattkode
field-verification-code = Bekreftelseskode
field-api-key = API-nøkkel
field-file = Fil
field-photo = Bilde
