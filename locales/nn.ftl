### Norwegian Nynorsk (nn). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A quoted label is the subject, and no adjective agrees with it.
### Infinitives end in -e. Prohibitions use "kan ikkje", because "må ikkje" can also mean "need not".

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
builtin-file = Fila{ builtin-in-field }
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

builtin-problem-title = Nokre av opplysningane er ugyldige
builtin-status-title =
    { $status ->
        [400] Førespurnaden kunne ikkje lesast
        [401] Du må logge inn
        [403] Du har ikkje tilgang
        [404] Ikkje funne
        [409] Det er ein konflikt med eksisterande data
        [410] Ikkje lenger tilgjengeleg
        [413] Førespurnaden er for stor
        [415] Formatet er ikkje støtta
        [429] For mange førespurnader
        [500] Noko gjekk gale hos oss
       *[other] Førespurnaden kunne ikkje fullførast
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
        [true] Kryss av for «{ $field }» for å gå vidare.
       *[false] Kryss av i boksen for å gå vidare.
    }
error-required-choice = Vel eit alternativ{ builtin-for-field }.
error-required-with = Når du fyller ut { builtin-other }, må du også fylle ut { builtin-object }.
error-required-any = Fyll ut { LIST($fields, type: "or") }.
error-only-one = Fyll ut berre eitt av felta { LIST($fields) }.
error-empty = La { builtin-object } stå tomt.
error-read-only = { builtin-subject } kan ikkje endrast.
error-unknown-field = Fjern { builtin-object }, sidan det ikkje høyrer heime her.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } må innehalde tekst.
        [number] { builtin-subject } må innehalde eit tal.
        [integer] { builtin-subject } må innehalde eit heiltal.
        [boolean] { builtin-value } må vere «sann» eller «usann».
        [array] { builtin-subject } må innehalde ei liste.
        [object] { builtin-subject } må innehalde ei gruppe med felt.
        [null] { builtin-subject } kan ikkje ha nokon verdi.
       *[other] { builtin-subject } må innehalde ein annan type verdi.
    }
error-integer = Skriv inn eit heiltal{ builtin-in-field }.
error-number = Skriv inn eit tal{ builtin-in-field }.
error-date = Skriv inn ein gyldig dato{ builtin-in-field }.
error-datetime = Skriv inn ein gyldig dato med klokkeslett{ builtin-in-field }.
error-time = Skriv inn eit gyldig klokkeslett med timar og minutt{ builtin-in-field }.

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } må ha formatet namn@example.com.
       *[false] Skriv inn ei e-postadresse i formatet namn@example.com.
    }
error-url = Skriv inn ei nettadresse{ builtin-in-field }, til dømes https://example.com.
error-phone = Skriv inn eit gyldig telefonnummer{ builtin-in-field }.
error-ip = Skriv inn ei gyldig IP-adresse{ builtin-in-field }.
error-uuid = Skriv inn ein gyldig UUID{ builtin-in-field }.
error-credit-card = Skriv inn eit gyldig kortnummer{ builtin-in-field }.
error-country-code = Skriv inn ein gyldig landkode{ builtin-in-field }.
error-hex = { builtin-subject } kan berre innehalde siffera 0 til 9 og bokstavane A til F.
error-base64 = { builtin-subject } må innehalde gyldig Base64-tekst.
error-iban = Skriv inn eit gyldig IBAN-nummer{ builtin-in-field }.
error-postal-code = Skriv inn eit gyldig postnummer{ builtin-in-field }.
error-hostname = Skriv inn eit domenenamn{ builtin-in-field }, til dømes example.com.
error-slug = { builtin-subject } kan berre innehalde små bokstavar frå a til z, tal og bindestrekar.

## Files

error-required-file = Vel ei fil{ builtin-for-field }.
error-upload-failed = { builtin-file } kunne ikkje lastast opp. Prøv igjen.
error-empty-file = { builtin-file } er tom. Vel ei anna.
error-file-type = { builtin-file } må ha formatet { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } må vere på minst { builtin-file-size }.
error-max-file-size = { builtin-file } kan ikkje vere større enn { builtin-file-size }.
error-max-files =
    Vel maksimalt { $max } { $max ->
        [one] fil
       *[other] filer
    }{ builtin-for-field }.
error-min-image-size = Biletet{ builtin-in-field } må vere minst { $width } × { $height } pikslar.
error-max-image-size = Biletet{ builtin-in-field } kan ikkje vere større enn { $width } × { $height } pikslar.

## Length

error-minlength = { builtin-subject } må innehalde minst { $required_length } teikn.
error-maxlength = { builtin-subject } kan ikkje innehalde meir enn { $required_length } teikn.
error-length = { builtin-subject } må innehalde nøyaktig { $required_length } teikn.
error-length-range = { builtin-subject } må innehalde mellom { $min } og { $max } teikn.
error-min-words = { builtin-subject } må innehalde minst { $min } ord.
error-max-words = { builtin-subject } kan ikkje innehalde meir enn { $max } ord.
error-min-items = { builtin-subject } må innehalde minst { $min } element.
error-max-items = { builtin-subject } kan ikkje innehalde meir enn { $max } element.
error-unique-items = { builtin-subject } kan ikkje innehalde same element meir enn éin gong.
error-min-choices = Vel minst { $min } alternativ{ builtin-for-field }.
error-max-choices = Vel maksimalt { $max } alternativ{ builtin-for-field }.

## Number

error-min = { builtin-value } må vere minst { $min }.
error-max = { builtin-value } kan ikkje vere større enn { $max }.
error-greater-than = { builtin-value } må vere større enn { $min }.
error-less-than = { builtin-value } må vere mindre enn { $max }.
error-range = { builtin-value } må vere mellom { $min } og { $max }.
error-multiple-of = { builtin-value } må vere deleleg med { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-value } må vere eit heiltal med maksimalt { $integer } siffer.
       *[other] { builtin-value } kan ha maksimalt { $integer } siffer før desimalteiknet og { $fraction } etter.
    }
error-greater-than-field = { builtin-value } må vere større enn { builtin-other-value }.
error-less-than-field = { builtin-value } må vere mindre enn { builtin-other-value }.

## Date and time

error-min-date = { builtin-date } må vere { DATETIME($min, timeStyle: "auto") } eller seinare.
error-max-date = { builtin-date } må vere { DATETIME($max, timeStyle: "auto") } eller tidlegare.
error-after = { builtin-date } må vere etter { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-date } må vere før { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-date } må vere mellom { DATETIME($min, timeStyle: "auto") } og { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-time } må vere { DATETIME($min, timeStyle: "auto") } eller seinare.
error-max-time = { builtin-time } må vere { DATETIME($max, timeStyle: "auto") } eller tidlegare.
error-past = { builtin-date } må vere tilbake i tid.
error-future = { builtin-date } må vere fram i tid.
error-min-age = Du må ha fylt { $min } år.
error-leap-year = Skriv inn eit skotår eller ein dato i eit skotår{ builtin-in-field }.
error-after-field = { builtin-date } må vere etter { builtin-other-date }.
error-before-field = { builtin-date } må vere før { builtin-other-date }.

## Text

error-alpha = { builtin-subject } kan berre innehalde bokstavar.
error-alphanumeric = { builtin-subject } kan berre innehalde bokstavar og tal.
error-numeric = { builtin-subject } kan berre innehalde tal.
error-ascii = { builtin-subject } kan berre innehalde tal, vanlege symbol og bokstavane A til Z utan aksentar.
error-lowercase = { builtin-subject } kan ikkje innehalde store bokstavar.
error-uppercase = { builtin-subject } kan ikkje innehalde små bokstavar.
error-mixed-case = { builtin-subject } må innehalde både store og små bokstavar.
error-no-spaces = { builtin-subject } kan ikkje innehalde mellomrom.
error-control-characters = { builtin-subject } kan ikkje innehalde usynlege teikn.
error-contains = { builtin-subject } må innehalde «{ $text }».
error-not-contains = { builtin-subject } kan ikkje innehalde «{ $text }».
error-starts-with = { builtin-value } må byrje med «{ $text }».
error-ends-with = { builtin-value } må slutte med «{ $text }».
error-pattern = Bruk rett format{ builtin-in-field }.

## Passwords

error-needs-lowercase = { builtin-subject } må innehalde minst éin liten bokstav.
error-needs-uppercase = { builtin-subject } må innehalde minst éin stor bokstav.
error-needs-digit = { builtin-subject } må innehalde minst eitt tal.
error-needs-symbol = { builtin-subject } må innehalde minst eitt spesialteikn, til dømes ! eller #.
error-weak-password = Passordet er for lett å gjette. Vel eit som er lengre eller mindre vanleg.
error-breached-password = Passordet er funne i ein datalekkasje. Vel eit anna.

## Value

error-equal = { builtin-value } må vere «{ $expected }».
error-not-equal = { builtin-value } kan ikkje vere «{ $forbidden }».
error-one-of = { builtin-value } må vere { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } kan ikkje vere { LIST($options, type: "or") }.
error-choice = Vel eit av dei tilgjengelege alternativa{ builtin-for-field }.
error-same-as = { builtin-subject } må stemme overeins med { builtin-other }.
error-different-from = { builtin-subject } kan ikkje vere det same som { builtin-other }.
error-taken = Det du har skrive{ builtin-in-field }, er allereie i bruk. Prøv noko anna.
error-invalid =
    { $has_label ->
        [true] Kontroller «{ $field }» og prøv igjen.
       *[false] Kontroller det du har skrive, og prøv igjen.
    }

## The request

error-bad-request = Førespurnaden kunne ikkje lesast. Kontroller han og prøv igjen.
error-unsupported-media-type = Opplysningane vart sende i eit format som ikkje er støtta.
error-too-large = Det du sende, er for stort. Gjer det mindre og prøv igjen.
error-unauthorized = Logg inn for å gå vidare.
error-wrong-credentials = Innloggingsopplysningane stemmer ikkje. Kontroller dei og prøv igjen.
error-forbidden = Du har ikkje løyve til å gjere dette.
error-not-found = Vi fann ikkje det du leitar etter.
error-conflict = Opplysningane er i konflikt med noko som allereie er lagra. Kontroller dei og prøv igjen.
error-expired = Dette har gått ut og kan ikkje lenger brukast.
error-rate-limited =
    For mange forsøk. Prøv igjen { $wait_unit ->
        [second] om { $wait } sekund
        [minute] om { $wait } minutt
        [hour] om { $wait } { $wait ->
            [one] time
           *[other] timar
        }
       *[other] seinare
    }.
error-server-error = Noko gjekk gale hos oss. Prøv igjen seinare.

## Labels

field-name = Namn
field-first-name = Førenamn
field-middle-name = Mellomnamn
field-last-name = Etternamn
field-full-name = Fullt namn
field-display-name = Visingsnamn
field-nickname = Kallenamn
field-username = Brukarnamn
field-email = E-post
field-confirm-email = Stadfest e-post
field-password = Passord
field-current-password = Noverande passord
field-new-password = Nytt passord
field-confirm-password = Stadfest passord
field-phone = Telefon
field-mobile-phone = Mobilnummer
field-address = Adresse
field-address-line1 = Adresselinje 1
field-address-line2 = Adresselinje 2
field-billing-address = Fakturaadresse
field-shipping-address = Leveringsadresse
field-street = Gate
field-house-number = Husnummer
field-apartment = Leilegheit
field-city = Stad
field-region = Region
field-postal-code = Postnummer
field-country = Land
field-company = Firma
field-job-title = Stilling
field-website = Nettstad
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
field-notes = Notat
field-description = Skildring
field-category = Kategori
field-tags = Stikkord
field-quantity = Mengd
field-amount = Beløp
field-price = Pris
field-currency = Valuta
field-card-number = Kortnummer
field-cardholder-name = Namn på kortet
field-expiry-date = Utløpsdato
field-security-code = Tryggleikskode
field-iban = IBAN
field-vat-number = MVA-nummer
field-coupon-code = Rabattkode
field-verification-code = Stadfestingskode
field-api-key = API-nøkkel
field-file = Fil
field-photo = Bilete
