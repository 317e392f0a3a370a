### Danish (da). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A quoted label is the subject, and no adjective agrees with it.

## Shared words

builtin-this-field = Dette felt
builtin-subject =
    { $is_question ->
        [true] Svaret på ”{ $field }”
       *[false] { $has_label ->
            [true] ”{ $field }”
           *[false] Dette felt
        }
    }
builtin-object =
    { $has_label ->
        [true] feltet ”{ $field }”
       *[false] dette felt
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}til ”{ $field }”
       *[false] {""}
    }
builtin-file = Filen{ builtin-in-field }
builtin-other =
    { $has_other ->
        [true] ”{ $other }”
       *[false] det andet felt
    }
builtin-in-field =
    { $has_label ->
        [true] {" "}i feltet ”{ $field }”
       *[false] {""}
    }
builtin-other-value =
    { $has_other ->
        [true] ”{ $other }”
       *[false] værdien i det andet felt
    }
builtin-other-date =
    { $has_other ->
        [true] ”{ $other }”
       *[false] datoen i det andet felt
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Værdien
    }
builtin-date =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Datoen
    }
builtin-time =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Tidspunktet
    }

## Pieces

builtin-quoted = ”{ $text }”
builtin-true = ja
builtin-false = nej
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

builtin-problem-title = Nogle af oplysningerne er ugyldige
builtin-status-title =
    { $status ->
        [400] Anmodningen kunne ikke læses
        [401] Du skal logge ind
        [403] Du har ikke adgang
        [404] Ikke fundet
        [409] Der er en konflikt med eksisterende data
        [410] Ikke længere tilgængelig
        [413] Anmodningen er for stor
        [415] Formatet understøttes ikke
        [429] For mange anmodninger
        [500] Noget gik galt hos os
       *[other] Anmodningen kunne ikke gennemføres
    }
builtin-summary-heading = Der er { $count } fejl, som skal rettes
builtin-submit = Send

## Presence

error-required =
    { $is_question ->
        [true] Besvar spørgsmålet ”{ $field }”
       *[false] Udfyld { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Sæt kryds ved ”{ $field }” for at fortsætte.
       *[false] Sæt kryds i feltet for at fortsætte.
    }
error-required-choice = Vælg en mulighed{ builtin-in-field }.
error-required-with = Når du udfylder { builtin-other }, skal du også udfylde { builtin-object }.
error-required-any = Udfyld { LIST($fields, type: "or") }.
error-only-one = Udfyld kun ét af felterne { LIST($fields) }.
error-empty = Lad { builtin-object } stå tomt.
error-read-only = { builtin-subject } kan ikke ændres.
error-unknown-field = Fjern { builtin-object }, da det ikke hører til her.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } skal indeholde tekst.
        [number] { builtin-subject } skal indeholde et tal.
        [integer] { builtin-subject } skal indeholde et helt tal.
        [boolean] { builtin-value } skal være ”sand” eller ”falsk”.
        [array] { builtin-subject } skal indeholde en liste.
        [object] { builtin-subject } skal indeholde en gruppe af felter.
        [null] { builtin-subject } må ikke have nogen værdi.
       *[other] { builtin-subject } skal indeholde en anden type værdi.
    }
error-integer = Indtast et helt tal{ builtin-in-field }.
error-number = Indtast et tal{ builtin-in-field }.
error-date = Indtast en gyldig dato{ builtin-in-field }.
error-datetime = Indtast en gyldig dato med klokkeslæt{ builtin-in-field }.
error-time = Indtast et gyldigt klokkeslæt med timer og minutter{ builtin-in-field }.

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } skal have formatet navn@example.com.
       *[false] Indtast en e-mailadresse i formatet navn@example.com.
    }
error-url = Indtast en webadresse{ builtin-in-field }, f.eks. https://example.com.
error-phone = Indtast et gyldigt telefonnummer{ builtin-in-field }.
error-ip = Indtast en gyldig IP-adresse{ builtin-in-field }.
error-uuid = Indtast et gyldigt UUID{ builtin-in-field }.
error-credit-card = Indtast et gyldigt kortnummer{ builtin-in-field }.
error-country-code = Indtast en gyldig landekode{ builtin-in-field }.
error-hex = { builtin-subject } må kun indeholde cifrene 0 til 9 og bogstaverne A til F.
error-base64 = { builtin-subject } skal indeholde gyldig Base64-tekst.
error-iban = Indtast et gyldigt IBAN-nummer{ builtin-in-field }.
error-postal-code = Indtast et gyldigt postnummer{ builtin-in-field }.
error-hostname = Indtast et domænenavn{ builtin-in-field }, f.eks. example.com.
error-slug = { builtin-subject } må kun indeholde små bogstaver fra a til z, tal og bindestreger.

## Files

error-required-file = Vælg en fil{ builtin-for-field }.
error-upload-failed = { builtin-file } kunne ikke uploades. Prøv igen.
error-empty-file = { builtin-file } er tom. Vælg en anden.
error-file-type = { builtin-file } skal være i formatet { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } skal fylde mindst { builtin-file-size }.
error-max-file-size = { builtin-file } må højst fylde { builtin-file-size }.
error-max-files =
    Vælg højst { $max } { $max ->
        [one] fil
       *[other] filer
    }{ builtin-for-field }.
error-min-image-size = Billedet{ builtin-in-field } skal være mindst { $width } × { $height } pixel.
error-max-image-size = Billedet{ builtin-in-field } må højst være { $width } × { $height } pixel.

## Length

error-minlength = { builtin-subject } skal indeholde mindst { $required_length } tegn.
error-maxlength = { builtin-subject } må højst indeholde { $required_length } tegn.
error-length = { builtin-subject } skal indeholde præcis { $required_length } tegn.
error-length-range = { builtin-subject } skal indeholde mellem { $min } og { $max } tegn.
error-min-words = { builtin-subject } skal indeholde mindst { $min } ord.
error-max-words = { builtin-subject } må højst indeholde { $max } ord.
error-min-items =
    { builtin-subject } skal indeholde mindst { $min } { $min ->
        [one] element
       *[other] elementer
    }.
error-max-items =
    { builtin-subject } må højst indeholde { $max } { $max ->
        [one] element
       *[other] elementer
    }.
error-unique-items = { builtin-subject } må ikke indeholde det samme element mere end én gang.
error-min-choices =
    Vælg mindst { $min } { $min ->
        [one] mulighed
       *[other] muligheder
    }{ builtin-in-field }.
error-max-choices =
    Vælg højst { $max } { $max ->
        [one] mulighed
       *[other] muligheder
    }{ builtin-in-field }.

## Number

error-min = { builtin-value } skal være mindst { $min }.
error-max = { builtin-value } må højst være { $max }.
error-greater-than = { builtin-value } skal være større end { $min }.
error-less-than = { builtin-value } skal være mindre end { $max }.
error-range = { builtin-value } skal være mellem { $min } og { $max }.
error-multiple-of = { builtin-value } skal være et tal, som { $step } går op i.
error-digits =
    { $fraction ->
        [0] { builtin-value } skal være et helt tal med højst { $integer } { $integer ->
            [one] ciffer
           *[other] cifre
        }.
       *[other] { builtin-value } må højst have { $integer } { $integer ->
            [one] ciffer
           *[other] cifre
        } før kommaet og { $fraction } efter.
    }
error-greater-than-field = { builtin-value } skal være større end { builtin-other-value }.
error-less-than-field = { builtin-value } skal være mindre end { builtin-other-value }.

## Date and time

error-min-date = { builtin-date } skal være den { DATETIME($min, timeStyle: "auto") } eller senere.
error-max-date = { builtin-date } skal være den { DATETIME($max, timeStyle: "auto") } eller tidligere.
error-after = { builtin-date } skal ligge efter den { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-date } skal ligge før den { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-date } skal ligge mellem den { DATETIME($min, timeStyle: "auto") } og den { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-time } skal være kl. { DATETIME($min, timeStyle: "auto") } eller senere.
error-max-time = { builtin-time } skal være kl. { DATETIME($max, timeStyle: "auto") } eller tidligere.
error-past = { builtin-date } skal ligge i fortiden.
error-future = { builtin-date } skal ligge i fremtiden.
error-min-age = Du skal være fyldt { $min } år.
error-leap-year = Indtast et skudår eller en dato i et skudår{ builtin-in-field }.
error-after-field = { builtin-date } skal ligge efter { builtin-other-date }.
error-before-field = { builtin-date } skal ligge før { builtin-other-date }.

## Text

error-alpha = { builtin-subject } må kun indeholde bogstaver.
error-alphanumeric = { builtin-subject } må kun indeholde bogstaver og tal.
error-numeric = { builtin-subject } må kun indeholde tal.
error-ascii = { builtin-subject } må kun indeholde tal, almindelige symboler og bogstaverne A til Z uden accenter.
error-lowercase = { builtin-subject } må ikke indeholde store bogstaver.
error-uppercase = { builtin-subject } må ikke indeholde små bogstaver.
error-mixed-case = { builtin-subject } skal indeholde både store og små bogstaver.
error-no-spaces = { builtin-subject } må ikke indeholde mellemrum.
error-control-characters = { builtin-subject } må ikke indeholde usynlige tegn.
error-contains = { builtin-subject } skal indeholde ”{ $text }”.
error-not-contains = { builtin-subject } må ikke indeholde ”{ $text }”.
error-starts-with = { builtin-value } skal begynde med ”{ $text }”.
error-ends-with = { builtin-value } skal slutte med ”{ $text }”.
error-pattern = Brug det rigtige format{ builtin-in-field }.

## Passwords

error-needs-lowercase = { builtin-subject } skal indeholde mindst ét lille bogstav.
error-needs-uppercase = { builtin-subject } skal indeholde mindst ét stort bogstav.
error-needs-digit = { builtin-subject } skal indeholde mindst ét tal.
error-needs-symbol = { builtin-subject } skal indeholde mindst ét specialtegn, f.eks. ! eller #.
error-weak-password = Adgangskoden er for let at gætte. Vælg en, der er længere eller mindre almindelig.
error-breached-password = Adgangskoden er fundet i et datalæk. Vælg en anden.

## Value

error-equal = { builtin-value } skal være ”{ $expected }”.
error-not-equal = { builtin-value } må ikke være ”{ $forbidden }”.
error-one-of = { builtin-value } skal være { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } må ikke være { LIST($options, type: "or") }.
error-choice = Vælg en af de tilgængelige muligheder{ builtin-in-field }.
error-same-as = { builtin-subject } skal stemme overens med { builtin-other }.
error-different-from = { builtin-subject } må ikke være det samme som { builtin-other }.
error-taken = Det, du har indtastet{ builtin-in-field }, er allerede i brug. Prøv med noget andet.
error-invalid =
    { $has_label ->
        [true] Tjek ”{ $field }”, og prøv igen.
       *[false] Tjek det, du har indtastet, og prøv igen.
    }

## The request

error-bad-request = Anmodningen kunne ikke læses. Tjek den, og prøv igen.
error-unsupported-media-type = Oplysningerne blev sendt i et format, der ikke understøttes.
error-too-large = Det, du har sendt, fylder for meget. Gør det mindre, og prøv igen.
error-unauthorized = Log ind for at fortsætte.
error-wrong-credentials = Loginoplysningerne er forkerte. Tjek dem, og prøv igen.
error-forbidden = Du har ikke tilladelse til denne handling.
error-not-found = Vi kunne ikke finde det, du leder efter.
error-conflict = Der er en konflikt med data, som allerede er gemt. Tjek dine oplysninger, og prøv igen.
error-expired = Dette er udløbet og kan ikke længere bruges.
error-rate-limited =
    For mange forsøg. Prøv igen { $wait_unit ->
        [second] om { $wait } { $wait ->
            [one] sekund
           *[other] sekunder
        }
        [minute] om { $wait } { $wait ->
            [one] minut
           *[other] minutter
        }
        [hour] om { $wait } { $wait ->
            [one] time
           *[other] timer
        }
       *[other] senere
    }.
error-server-error = Noget gik galt hos os. Prøv igen senere.

## Labels

field-name = Navn
field-first-name = Fornavn
field-middle-name = Mellemnavn
field-last-name = Efternavn
field-full-name = Fulde navn
field-display-name = Visningsnavn
field-nickname = Kaldenavn
field-username = Brugernavn
field-email = E-mail
field-confirm-email = Bekræft e-mail
field-password = Adgangskode
field-current-password = Nuværende adgangskode
field-new-password = Ny adgangskode
field-confirm-password = Bekræft adgangskode
field-phone = Telefon
field-mobile-phone = Mobilnummer
field-address = Adresse
field-address-line1 = Adresselinje 1
field-address-line2 = Adresselinje 2
field-billing-address = Faktureringsadresse
field-shipping-address = Leveringsadresse
field-street = Vejnavn
field-house-number = Husnummer
field-apartment = Lejlighed
field-city = By
field-region = Region
field-postal-code = Postnummer
field-country = Land
field-company = Virksomhed
field-job-title = Stilling
field-website = Hjemmeside
field-url = URL
field-language = Sprog
field-date-of-birth = Fødselsdato
field-age = Alder
field-start-date = Startdato
field-end-date = Slutdato
field-date = Dato
field-time = Klokkeslæt
field-message = Besked
field-comment = Kommentar
field-notes = Noter
field-description = Beskrivelse
field-category = Kategori
field-tags = Tags
field-quantity = Antal
field-amount = Beløb
field-price = Pris
field-currency = Valuta
field-card-number = Kortnummer
field-cardholder-name = Kortholders navn
field-expiry-date = Udløbsdato
field-security-code = Kontrolcifre
field-iban = IBAN
field-vat-number = Momsnummer
field-coupon-code = Rabatkode
field-verification-code = Bekræftelseskode
field-api-key = API-nøgle
field-file = Fil
field-photo = Foto
