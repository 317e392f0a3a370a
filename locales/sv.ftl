### Swedish (sv). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A quoted label is the subject, and no adjective agrees with it.

## Shared words

builtin-this-field = Det här fältet
builtin-subject =
    { $is_question ->
        [true] Svaret på ”{ $field }”
       *[false] { $has_label ->
            [true] ”{ $field }”
           *[false] Det här fältet
        }
    }
builtin-object =
    { $has_label ->
        [true] fältet ”{ $field }”
       *[false] det här fältet
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}för ”{ $field }”
       *[false] {""}
    }
builtin-file = Filen{ builtin-in-field }
builtin-other =
    { $has_other ->
        [true] ”{ $other }”
       *[false] det andra fältet
    }
builtin-in-field =
    { $has_label ->
        [true] {" "}i fältet ”{ $field }”
       *[false] {""}
    }
builtin-other-value =
    { $has_other ->
        [true] ”{ $other }”
       *[false] värdet i det andra fältet
    }
builtin-other-date =
    { $has_other ->
        [true] ”{ $other }”
       *[false] datumet i det andra fältet
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Värdet
    }
builtin-date =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Datumet
    }
builtin-time =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Tiden
    }

## Pieces

builtin-quoted = ”{ $text }”
builtin-true = ja
builtin-false = nej
builtin-item = Post { $position } i { $list }
builtin-position = Post { $position }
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

builtin-problem-title = Vissa uppgifter är ogiltiga
builtin-status-title =
    { $status ->
        [400] Det gick inte att läsa begäran
        [401] Du behöver logga in
        [403] Du saknar behörighet
        [404] Hittades inte
        [409] Konflikt med befintliga uppgifter
        [410] Inte längre tillgängligt
        [413] Begäran är för stor
        [415] Formatet stöds inte
        [429] För många förfrågningar
        [500] Något gick fel hos oss
       *[other] Det gick inte att slutföra begäran
    }
builtin-summary-heading = Det finns { $count } fel att rätta till
builtin-submit = Skicka

## Presence

error-required =
    { $is_question ->
        [true] Svara på frågan ”{ $field }”
       *[false] Fyll i { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Kryssa i ”{ $field }” för att fortsätta.
       *[false] Kryssa i rutan för att fortsätta.
    }
error-required-choice = Välj ett alternativ{ builtin-for-field }.
error-required-with = När du fyller i { builtin-other } måste du också fylla i { builtin-object }.
error-required-any = Fyll i { LIST($fields, type: "or") }.
error-only-one = Fyll bara i ett av fälten { LIST($fields) }.
error-empty = Lämna { builtin-object } tomt.
error-read-only = { builtin-subject } kan inte ändras.
error-unknown-field = Ta bort { builtin-object }, eftersom det inte hör hemma här.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } måste innehålla text.
        [number] { builtin-subject } måste innehålla ett tal.
        [integer] { builtin-subject } måste innehålla ett heltal.
        [boolean] { builtin-value } måste vara ”sant” eller ”falskt”.
        [array] { builtin-subject } måste innehålla en lista.
        [object] { builtin-subject } måste innehålla en grupp av fält.
        [null] { builtin-subject } får inte ha något värde.
       *[other] { builtin-subject } måste innehålla en annan typ av värde.
    }
error-integer = Ange ett heltal{ builtin-in-field }.
error-number = Ange ett tal{ builtin-in-field }.
error-date = Ange ett giltigt datum{ builtin-in-field }.
error-datetime = Ange ett giltigt datum och klockslag{ builtin-in-field }.
error-time = Ange ett giltigt klockslag med timmar och minuter{ builtin-in-field }.

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } måste ha formatet namn@example.com.
       *[false] Ange en e-postadress i formatet namn@example.com.
    }
error-url = Ange en webbadress{ builtin-in-field }, till exempel https://example.com.
error-phone = Ange ett giltigt telefonnummer{ builtin-in-field }.
error-ip = Ange en giltig IP-adress{ builtin-in-field }.
error-uuid = Ange ett giltigt UUID{ builtin-in-field }.
error-credit-card = Ange ett giltigt kortnummer{ builtin-in-field }.
error-country-code = Ange en giltig landskod{ builtin-in-field }.
error-hex = { builtin-subject } får bara innehålla siffrorna 0 till 9 och bokstäverna A till F.
error-base64 = { builtin-subject } måste innehålla giltig Base64-text.
error-iban = Ange ett giltigt IBAN-nummer{ builtin-in-field }.
error-postal-code = Ange ett giltigt postnummer{ builtin-in-field }.
error-hostname = Ange ett domännamn{ builtin-in-field }, till exempel example.com.
error-slug = { builtin-subject } får bara innehålla små bokstäver från a till z, siffror och bindestreck.

## Files

error-required-file = Välj en fil{ builtin-for-field }.
error-upload-failed = { builtin-file } kunde inte laddas upp. Försök igen.
error-empty-file = { builtin-file } är tom. Välj en annan.
error-file-type = { builtin-file } måste ha formatet { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } måste vara minst { builtin-file-size }.
error-max-file-size = { builtin-file } får vara högst { builtin-file-size }.
error-max-files =
    Välj högst { $max } { $max ->
        [one] fil
       *[other] filer
    }{ builtin-for-field }.
error-min-image-size = Bilden{ builtin-in-field } måste vara minst { $width } × { $height } pixlar.
error-max-image-size = Bilden{ builtin-in-field } får vara högst { $width } × { $height } pixlar.

## Length

error-minlength = { builtin-subject } måste innehålla minst { $required_length } tecken.
error-maxlength = { builtin-subject } får innehålla högst { $required_length } tecken.
error-length = { builtin-subject } måste innehålla exakt { $required_length } tecken.
error-length-range = { builtin-subject } måste innehålla mellan { $min } och { $max } tecken.
error-min-words = { builtin-subject } måste innehålla minst { $min } ord.
error-max-words = { builtin-subject } får innehålla högst { $max } ord.
error-min-items =
    { builtin-subject } måste innehålla minst { $min } { $min ->
        [one] post
       *[other] poster
    }.
error-max-items =
    { builtin-subject } får innehålla högst { $max } { $max ->
        [one] post
       *[other] poster
    }.
error-unique-items = { builtin-subject } får inte innehålla samma post mer än en gång.
error-min-choices = Välj minst { $min } alternativ{ builtin-for-field }.
error-max-choices = Välj högst { $max } alternativ{ builtin-for-field }.

## Number

error-min = { builtin-value } måste vara minst { $min }.
error-max = { builtin-value } får vara högst { $max }.
error-greater-than = { builtin-value } måste vara större än { $min }.
error-less-than = { builtin-value } måste vara mindre än { $max }.
error-range = { builtin-value } måste vara mellan { $min } och { $max }.
error-multiple-of = { builtin-value } måste gå att dela jämnt med { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-value } måste vara ett heltal med högst { $integer } { $integer ->
            [one] siffra
           *[other] siffror
        }.
       *[other] { builtin-value } får ha högst { $integer } { $integer ->
            [one] siffra
           *[other] siffror
        } före decimaltecknet och { $fraction } efter.
    }
error-greater-than-field = { builtin-value } måste vara större än { builtin-other-value }.
error-less-than-field = { builtin-value } måste vara mindre än { builtin-other-value }.

## Date and time

error-min-date = { builtin-date } måste vara den { DATETIME($min, timeStyle: "auto") } eller senare.
error-max-date = { builtin-date } måste vara den { DATETIME($max, timeStyle: "auto") } eller tidigare.
error-after = { builtin-date } måste vara efter den { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-date } måste vara före den { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-date } måste vara mellan den { DATETIME($min, timeStyle: "auto") } och den { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-time } måste vara kl. { DATETIME($min, timeStyle: "auto") } eller senare.
error-max-time = { builtin-time } måste vara kl. { DATETIME($max, timeStyle: "auto") } eller tidigare.
error-past = { builtin-date } måste ligga bakåt i tiden.
error-future = { builtin-date } måste ligga framåt i tiden.
error-min-age = Du måste ha fyllt { $min } år.
error-leap-year = Ange ett skottår eller ett datum under ett skottår{ builtin-in-field }.
error-after-field = { builtin-date } måste vara senare än { builtin-other-date }.
error-before-field = { builtin-date } måste vara tidigare än { builtin-other-date }.

## Text

error-alpha = { builtin-subject } får bara innehålla bokstäver.
error-alphanumeric = { builtin-subject } får bara innehålla bokstäver och siffror.
error-numeric = { builtin-subject } får bara innehålla siffror.
error-ascii = { builtin-subject } får bara innehålla siffror, vanliga symboler och bokstäverna A till Z utan accenter.
error-lowercase = { builtin-subject } får inte innehålla stora bokstäver.
error-uppercase = { builtin-subject } får inte innehålla små bokstäver.
error-mixed-case = { builtin-subject } måste innehålla både stora och små bokstäver.
error-no-spaces = { builtin-subject } får inte innehålla mellanslag.
error-control-characters = { builtin-subject } får inte innehålla osynliga tecken.
error-contains = { builtin-subject } måste innehålla ”{ $text }”.
error-not-contains = { builtin-subject } får inte innehålla ”{ $text }”.
error-starts-with = { builtin-value } måste börja med ”{ $text }”.
error-ends-with = { builtin-value } måste sluta med ”{ $text }”.
error-pattern = Använd rätt format{ builtin-in-field }.

## Passwords

error-needs-lowercase = { builtin-subject } måste innehålla minst en liten bokstav.
error-needs-uppercase = { builtin-subject } måste innehålla minst en stor bokstav.
error-needs-digit = { builtin-subject } måste innehålla minst en siffra.
error-needs-symbol = { builtin-subject } måste innehålla minst ett specialtecken, till exempel ! eller #.
error-weak-password = Lösenordet är för lätt att gissa. Välj ett som är längre eller mindre vanligt.
error-breached-password = Lösenordet har förekommit i en dataläcka. Välj ett annat.

## Value

error-equal = { builtin-value } måste vara ”{ $expected }”.
error-not-equal = { builtin-value } får inte vara ”{ $forbidden }”.
error-one-of = { builtin-value } måste vara { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } får inte vara { LIST($options, type: "or") }.
error-choice = Välj ett av de tillgängliga alternativen{ builtin-for-field }.
error-same-as = { builtin-subject } måste stämma överens med { builtin-other }.
error-different-from = { builtin-subject } måste skilja sig från { builtin-other }.
error-taken = Det du har angett{ builtin-in-field } används redan. Ange något annat.
error-invalid =
    { $has_label ->
        [true] Kontrollera ”{ $field }” och försök igen.
       *[false] Kontrollera det du har angett och försök igen.
    }

## The request

error-bad-request = Det gick inte att läsa begäran. Kontrollera den och försök igen.
error-unsupported-media-type = Uppgifterna skickades i ett format som inte stöds.
error-too-large = Det du skickade är för stort. Minska storleken och försök igen.
error-unauthorized = Logga in för att fortsätta.
error-wrong-credentials = Inloggningsuppgifterna stämmer inte. Kontrollera dem och försök igen.
error-forbidden = Du har inte behörighet att göra det här.
error-not-found = Vi kunde inte hitta det du söker.
error-conflict = Det här krockar med uppgifter som redan är sparade. Kontrollera och försök igen.
error-expired = Giltighetstiden har gått ut, så det här går inte längre att använda.
error-rate-limited =
    För många försök. Prova igen { $wait_unit ->
        [second] om { $wait } { $wait ->
            [one] sekund
           *[other] sekunder
        }
        [minute] om { $wait } { $wait ->
            [one] minut
           *[other] minuter
        }
        [hour] om { $wait } { $wait ->
            [one] timme
           *[other] timmar
        }
       *[other] senare
    }.
error-server-error = Något gick fel hos oss. Försök igen senare.

## Labels

field-name = Namn
field-first-name = Förnamn
field-middle-name = Mellannamn
field-last-name = Efternamn
field-full-name = Fullständigt namn
field-display-name = Visningsnamn
field-nickname = Smeknamn
field-username = Användarnamn
field-email = E-postadress
field-confirm-email = Bekräfta e-postadress
field-password = Lösenord
field-current-password = Nuvarande lösenord
field-new-password = Nytt lösenord
field-confirm-password = Bekräfta lösenord
field-phone = Telefon
field-mobile-phone = Mobilnummer
field-address = Adress
field-address-line1 = Adressrad 1
field-address-line2 = Adressrad 2
field-billing-address = Fakturaadress
field-shipping-address = Leveransadress
field-street = Gata
field-house-number = Gatunummer
field-apartment = Lägenhet
field-city = Ort
field-region = Region
field-postal-code = Postnummer
field-country = Land
field-company = Företag
field-job-title = Befattning
field-website = Webbplats
field-url = URL
field-language = Språk
field-date-of-birth = Födelsedatum
field-age = Ålder
field-start-date = Startdatum
field-end-date = Slutdatum
field-date = Datum
field-time = Tid
field-message = Meddelande
field-comment = Kommentar
field-notes = Anteckningar
field-description = Beskrivning
field-category = Kategori
field-tags = Taggar
field-quantity = Antal
field-amount = Belopp
field-price = Pris
field-currency = Valuta
field-card-number = Kortnummer
field-cardholder-name = Kortinnehavarens namn
field-expiry-date = Utgångsdatum
field-security-code = Säkerhetskod
field-iban = IBAN
field-vat-number = Momsregistreringsnummer
field-coupon-code = Rabattkod
field-verification-code = Verifieringskod
field-api-key = API-nyckel
field-file = Fil
field-photo = Foto
