### Dutch (nl). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A quoted label is a singular subject that nothing agrees with. The reader is "je".

## Shared words

builtin-this-field = Dit veld
builtin-subject =
    { $is_question ->
        [true] Het antwoord op ‘{ $field }’
       *[false] { $has_label ->
            [true] ‘{ $field }’
           *[false] Dit veld
        }
    }
builtin-object =
    { $has_label ->
        [true] het veld ‘{ $field }’
       *[false] dit veld
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}bij ‘{ $field }’
       *[false] {""}
    }
builtin-file = Het bestand{ builtin-for-field }
builtin-other =
    { $has_other ->
        [true] ‘{ $other }’
       *[false] het andere veld
    }
builtin-other-value =
    { $has_other ->
        [true] ‘{ $other }’
       *[false] de waarde in het andere veld
    }
builtin-other-date =
    { $has_other ->
        [true] ‘{ $other }’
       *[false] de datum in het andere veld
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] De waarde
    }
builtin-date =
    { $has_label ->
        [true] { builtin-subject }
       *[false] De datum
    }
builtin-time =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Het tijdstip
    }

## Pieces

builtin-quoted = ‘{ $text }’
builtin-true = ja
builtin-false = nee
builtin-item = Item { $position } van { $list }
builtin-position = Item { $position }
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

builtin-problem-title = Sommige gegevens zijn ongeldig
builtin-status-title =
    { $status ->
        [400] Het verzoek kon niet worden gelezen
        [401] Je moet eerst inloggen
        [403] Je hebt geen toegang
        [404] Niet gevonden
        [409] Er is een conflict met bestaande gegevens
        [410] Niet meer beschikbaar
        [413] Het verzoek is te groot
        [415] Het formaat wordt niet ondersteund
        [429] Te veel verzoeken
        [500] Er ging bij ons iets mis
       *[other] Het verzoek kon niet worden uitgevoerd
    }
builtin-summary-heading =
    { $count ->
        [one] Er moet { $count } probleem worden opgelost
       *[other] Er moeten { $count } problemen worden opgelost
    }
builtin-submit = Verzenden

## Presence

error-required =
    { $is_question ->
        [true] Beantwoord de vraag ‘{ $field }’
       *[false] Vul { builtin-object } in.
    }
error-required-true =
    { $has_label ->
        [true] Vink ‘{ $field }’ aan om verder te gaan.
       *[false] Vink dit vakje aan om verder te gaan.
    }
error-required-choice = Kies een optie{ builtin-for-field }.
error-required-with = Vul naast { builtin-other } ook { builtin-object } in.
error-required-any = Vul { LIST($fields, type: "or") } in.
error-only-one = Vul maar één van de velden { LIST($fields) } in.
error-empty = Laat { builtin-object } leeg.
error-read-only = { builtin-subject } kan niet worden gewijzigd.
error-unknown-field = Verwijder { builtin-object }, want het hoort hier niet thuis.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } moet tekst bevatten.
        [number] { builtin-subject } moet een getal bevatten.
        [integer] { builtin-subject } moet een geheel getal bevatten.
        [boolean] { builtin-value } moet ‘waar’ of ‘onwaar’ zijn.
        [array] { builtin-subject } moet een lijst bevatten.
        [object] { builtin-subject } moet een groep velden bevatten.
        [null] { builtin-subject } mag geen waarde bevatten.
       *[other] { builtin-subject } moet een ander soort waarde bevatten.
    }
error-integer = Vul{ builtin-for-field } een geheel getal in.
error-number = Vul{ builtin-for-field } een getal in.
error-date = Vul{ builtin-for-field } een geldige datum in.
error-datetime = Vul{ builtin-for-field } een geldige datum en tijd in.
error-time = Vul{ builtin-for-field } een geldige tijd in, met uren en minuten.

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } moet de vorm naam@example.com hebben.
       *[false] Vul een e-mailadres in, zoals naam@example.com.
    }
error-url = Vul{ builtin-for-field } een webadres in, zoals https://example.com.
error-phone = Vul{ builtin-for-field } een geldig telefoonnummer in.
error-ip = Vul{ builtin-for-field } een geldig IP-adres in.
error-uuid = Vul{ builtin-for-field } een geldige UUID in.
error-credit-card = Vul{ builtin-for-field } een geldig kaartnummer in.
error-country-code = Vul{ builtin-for-field } een geldige landcode in.
error-hex = { builtin-subject } mag alleen de cijfers 0 tot en met 9 en de letters A tot en met F bevatten.
error-base64 = { builtin-subject } moet geldige Base64-tekst bevatten.
error-iban = Vul{ builtin-for-field } een geldig IBAN in.
error-postal-code = Vul{ builtin-for-field } een geldige postcode in.
error-hostname = Vul{ builtin-for-field } een domeinnaam in, zoals example.com.
error-slug = { builtin-subject } mag alleen de kleine letters a tot en met z, cijfers en koppeltekens bevatten.

## Files

error-required-file = Kies een bestand{ builtin-for-field }.
error-upload-failed = { builtin-file } kon niet worden geüpload. Probeer het opnieuw.
error-empty-file = { builtin-file } is leeg. Kies een ander bestand.
error-file-type = { builtin-file } moet van het type { LIST($types, type: "or") } zijn.
error-min-file-size = { builtin-file } moet minimaal { builtin-file-size } groot zijn.
error-max-file-size = { builtin-file } mag maximaal { builtin-file-size } groot zijn.
error-max-files =
    Kies maximaal { $max } { $max ->
        [one] bestand
       *[other] bestanden
    }{ builtin-for-field }.
error-min-image-size = De afbeelding{ builtin-for-field } moet minimaal { $width } × { $height } pixels groot zijn.
error-max-image-size = De afbeelding{ builtin-for-field } mag maximaal { $width } × { $height } pixels groot zijn.

## Length

error-minlength =
    { builtin-subject } moet minimaal { $required_length } { $required_length ->
        [one] teken
       *[other] tekens
    } bevatten.
error-maxlength =
    { builtin-subject } mag maximaal { $required_length } { $required_length ->
        [one] teken
       *[other] tekens
    } bevatten.
error-length =
    { builtin-subject } moet precies { $required_length } { $required_length ->
        [one] teken
       *[other] tekens
    } bevatten.
error-length-range =
    { builtin-subject } moet { $min } tot en met { $max } { $max ->
        [one] teken
       *[other] tekens
    } bevatten.
error-min-words =
    { builtin-subject } moet minimaal { $min } { $min ->
        [one] woord
       *[other] woorden
    } bevatten.
error-max-words =
    { builtin-subject } mag maximaal { $max } { $max ->
        [one] woord
       *[other] woorden
    } bevatten.
error-min-items =
    { builtin-subject } moet minimaal { $min } { $min ->
        [one] item
       *[other] items
    } bevatten.
error-max-items =
    { builtin-subject } mag maximaal { $max } { $max ->
        [one] item
       *[other] items
    } bevatten.
error-unique-items = { builtin-subject } mag geen dubbele items bevatten.
error-min-choices =
    Kies minimaal { $min } { $min ->
        [one] optie
       *[other] opties
    }{ builtin-for-field }.
error-max-choices =
    Kies maximaal { $max } { $max ->
        [one] optie
       *[other] opties
    }{ builtin-for-field }.

## Number

error-min = { builtin-value } moet minimaal { $min } zijn.
error-max = { builtin-value } mag maximaal { $max } zijn.
error-greater-than = { builtin-value } moet groter zijn dan { $min }.
error-less-than = { builtin-value } moet kleiner zijn dan { $max }.
error-range = { builtin-value } moet tussen { $min } en { $max } liggen.
error-multiple-of = { builtin-value } moet een veelvoud van { $step } zijn.
error-digits =
    { $fraction ->
        [0] { builtin-value } moet een geheel getal van maximaal { $integer } { $integer ->
            [one] cijfer
           *[other] cijfers
        } zijn.
       *[other] { builtin-value } mag maximaal { $integer } { $integer ->
            [one] cijfer
           *[other] cijfers
        } voor de komma en { $fraction } erna hebben.
    }
error-greater-than-field = { builtin-value } moet groter zijn dan { builtin-other-value }.
error-less-than-field = { builtin-value } moet kleiner zijn dan { builtin-other-value }.

## Date and time

error-min-date = { builtin-date } moet op of na { DATETIME($min, timeStyle: "auto") } vallen.
error-max-date = { builtin-date } moet op of vóór { DATETIME($max, timeStyle: "auto") } vallen.
error-after = { builtin-date } moet na { DATETIME($min, timeStyle: "auto") } vallen.
error-before = { builtin-date } moet vóór { DATETIME($max, timeStyle: "auto") } vallen.
error-date-range = { builtin-date } moet tussen { DATETIME($min, timeStyle: "auto") } en { DATETIME($max, timeStyle: "auto") } liggen.
error-min-time = { builtin-time } moet { DATETIME($min, timeStyle: "auto") } uur of later zijn.
error-max-time = { builtin-time } moet { DATETIME($max, timeStyle: "auto") } uur of eerder zijn.
error-past = { builtin-date } moet in het verleden liggen.
error-future = { builtin-date } moet in de toekomst liggen.
error-min-age = Je moet minimaal { $min } jaar oud zijn.
error-leap-year = Vul{ builtin-for-field } een schrikkeljaar of een datum in een schrikkeljaar in.
error-after-field = { builtin-date } moet na { builtin-other-date } liggen.
error-before-field = { builtin-date } moet vóór { builtin-other-date } liggen.

## Text

error-alpha = { builtin-subject } mag alleen letters bevatten.
error-alphanumeric = { builtin-subject } mag alleen letters en cijfers bevatten.
error-numeric = { builtin-subject } mag alleen cijfers bevatten.
error-ascii = { builtin-subject } mag alleen cijfers, gangbare symbolen en de letters A tot en met Z zonder accenten bevatten.
error-lowercase = { builtin-subject } mag geen hoofdletters bevatten.
error-uppercase = { builtin-subject } mag geen kleine letters bevatten.
error-mixed-case = { builtin-subject } moet zowel hoofdletters als kleine letters bevatten.
error-no-spaces = { builtin-subject } mag geen spaties bevatten.
error-control-characters = { builtin-subject } mag geen onzichtbare tekens bevatten.
error-contains = { builtin-subject } moet ‘{ $text }’ bevatten.
error-not-contains = { builtin-subject } mag ‘{ $text }’ niet bevatten.
error-starts-with = { builtin-value } moet beginnen met ‘{ $text }’.
error-ends-with = { builtin-value } moet eindigen op ‘{ $text }’.
error-pattern = Gebruik{ builtin-for-field } de juiste notatie.

## Passwords

error-needs-lowercase = { builtin-subject } moet minimaal één kleine letter bevatten.
error-needs-uppercase = { builtin-subject } moet minimaal één hoofdletter bevatten.
error-needs-digit = { builtin-subject } moet minimaal één cijfer bevatten.
error-needs-symbol = { builtin-subject } moet minimaal één speciaal teken bevatten, zoals ! of #.
error-weak-password = Dit wachtwoord is te makkelijk te raden. Kies een langer of minder gebruikelijk wachtwoord.
error-breached-password = Dit wachtwoord is aangetroffen in een datalek. Kies een ander wachtwoord.

## Value

error-equal = { builtin-value } moet ‘{ $expected }’ zijn.
error-not-equal = { builtin-value } mag niet ‘{ $forbidden }’ zijn.
error-one-of = { builtin-value } moet { LIST($options, type: "or") } zijn.
error-not-one-of = { builtin-value } mag niet { LIST($options, type: "or") } zijn.
error-choice = Kies{ builtin-for-field } een van de beschikbare opties.
error-same-as = { builtin-subject } moet hetzelfde zijn als { builtin-other }.
error-different-from = { builtin-subject } moet anders zijn dan { builtin-other }.
error-taken = Wat je{ builtin-for-field } hebt ingevuld, is al in gebruik. Kies iets anders.
error-invalid = Controleer wat je{ builtin-for-field } hebt ingevuld en probeer het opnieuw.

## The request

error-bad-request = Het verzoek kon niet worden gelezen. Controleer het en probeer het opnieuw.
error-unsupported-media-type = De gegevens zijn verstuurd in een formaat dat niet wordt ondersteund.
error-too-large = Wat je hebt verstuurd, is te groot. Maak het kleiner en probeer het opnieuw.
error-unauthorized = Log in om verder te gaan.
error-wrong-credentials = De inloggegevens kloppen niet. Controleer ze en probeer het opnieuw.
error-forbidden = Je hebt hier geen toestemming voor.
error-not-found = We kunnen niet vinden wat je zoekt.
error-conflict = Er is een conflict met gegevens die al zijn opgeslagen. Controleer je invoer en probeer het opnieuw.
error-expired = Dit is verlopen en kan niet meer worden gebruikt.
error-rate-limited =
    Te veel pogingen. Probeer het { $wait_unit ->
        [second] over { $wait } { $wait ->
            [one] seconde
           *[other] seconden
        }
        [minute] over { $wait } { $wait ->
            [one] minuut
           *[other] minuten
        }
        [hour] over { $wait } uur
       *[other] later
    } opnieuw.
error-server-error = Er ging bij ons iets mis. Probeer het later opnieuw.

## Labels

field-name = Naam
field-first-name = Voornaam
field-middle-name = Tweede voornaam
field-last-name = Achternaam
field-full-name = Volledige naam
field-display-name = Weergavenaam
field-nickname = Bijnaam
field-username = Gebruikersnaam
field-email = E-mailadres
field-confirm-email = Bevestig e-mailadres
field-password = Wachtwoord
field-current-password = Huidig wachtwoord
field-new-password = Nieuw wachtwoord
field-confirm-password = Bevestig wachtwoord
field-phone = Telefoonnummer
field-mobile-phone = Mobiel nummer
field-address = Adres
field-address-line1 = Adresregel 1
field-address-line2 = Adresregel 2
field-billing-address = Factuuradres
field-shipping-address = Bezorgadres
field-street = Straat
field-house-number = Huisnummer
field-apartment = Appartement
field-city = Plaats
field-region = Regio
field-postal-code = Postcode
field-country = Land
field-company = Bedrijf
field-job-title = Functie
field-website = Website
field-url = URL
field-language = Taal
field-date-of-birth = Geboortedatum
field-age = Leeftijd
field-start-date = Begindatum
field-end-date = Einddatum
field-date = Datum
field-time = Tijd
field-message = Bericht
field-comment = Opmerking
field-notes = Notities
field-description = Omschrijving
field-category = Categorie
field-tags = Tags
field-quantity = Aantal
field-amount = Bedrag
field-price = Prijs
field-currency = Valuta
field-card-number = Kaartnummer
field-cardholder-name = Naam kaarthouder
field-expiry-date = Vervaldatum
field-security-code = Beveiligingscode
field-iban = IBAN
field-vat-number = Btw-nummer
field-coupon-code = Kortingscode
field-verification-code = Verificatiecode
field-api-key = API-sleutel
field-file = Bestand
field-photo = Foto
