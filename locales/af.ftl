### Afrikaans (af). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A quoted label is a subject that nothing agrees with. The reader is "jy".
### A negative sentence ends with the second "nie", after any placeable.

## Shared words

builtin-this-field = Hierdie veld
builtin-subject =
    { $is_question ->
        [true] Die antwoord op “{ $field }”
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] Hierdie veld
        }
    }
builtin-object =
    { $has_label ->
        [true] die veld “{ $field }”
       *[false] hierdie veld
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}by “{ $field }”
       *[false] {""}
    }
builtin-file = Die lêer{ builtin-for-field }
builtin-other =
    { $has_other ->
        [true] “{ $other }”
       *[false] die ander veld
    }
builtin-other-value =
    { $has_other ->
        [true] “{ $other }”
       *[false] die waarde in die ander veld
    }
builtin-other-date =
    { $has_other ->
        [true] “{ $other }”
       *[false] die datum in die ander veld
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Die waarde
    }
builtin-date =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Die datum
    }
builtin-time =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Die tyd
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = ja
builtin-false = nee
builtin-item = Item { $position } van { $list }
builtin-position = Item { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] greep
           *[other] grepe
        }
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Van die inligting is ongeldig
builtin-status-title =
    { $status ->
        [400] Die versoek kon nie gelees word nie
        [401] Jy moet eers aanmeld
        [403] Jy het nie toegang nie
        [404] Nie gevind nie
        [409] Dit bots met bestaande data
        [410] Nie meer beskikbaar nie
        [413] Die versoek is te groot
        [415] Die formaat word nie ondersteun nie
        [429] Te veel versoeke
        [500] Iets het aan ons kant skeefgeloop
       *[other] Die versoek kon nie voltooi word nie
    }
builtin-summary-heading =
    Daar is { $count } { $count ->
        [one] probleem
       *[other] probleme
    } om reg te stel
builtin-submit = Dien in

## Presence

error-required =
    { $is_question ->
        [true] Beantwoord die vraag “{ $field }”
       *[false] Vul { builtin-object } in.
    }
error-required-true =
    { $has_label ->
        [true] Merk “{ $field }” om voort te gaan.
       *[false] Merk hierdie blokkie om voort te gaan.
    }
error-required-choice = Kies ’n opsie{ builtin-for-field }.
error-required-with = As jy { builtin-other } invul, moet jy ook { builtin-object } invul.
error-required-any = Vul { LIST($fields, type: "or") } in.
error-only-one = Vul net een van die velde { LIST($fields) } in.
error-empty = Laat { builtin-object } leeg.
error-read-only = { builtin-subject } kan nie verander word nie.
error-unknown-field = Verwyder { builtin-object }, want dit hoort nie hier nie.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } moet teks bevat.
        [number] { builtin-subject } moet ’n getal bevat.
        [integer] { builtin-subject } moet ’n heelgetal bevat.
        [boolean] { builtin-value } moet “waar” of “onwaar” wees.
        [array] { builtin-subject } moet ’n lys bevat.
        [object] { builtin-subject } moet ’n groep velde bevat.
        [null] { builtin-subject } mag nie ’n waarde hê nie.
       *[other] { builtin-subject } moet ’n ander soort waarde bevat.
    }
error-integer = Vul ’n heelgetal{ builtin-for-field } in.
error-number = Vul ’n getal{ builtin-for-field } in.
error-date = Vul ’n geldige datum{ builtin-for-field } in.
error-datetime = Vul ’n geldige datum en tyd{ builtin-for-field } in.
error-time = Vul ’n geldige tyd{ builtin-for-field } in, met ure en minute.

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } moet in die vorm naam@example.com wees.
       *[false] Vul ’n e-posadres soos naam@example.com in.
    }
error-url = Vul{ builtin-for-field } ’n webadres soos https://example.com in.
error-phone = Vul ’n geldige telefoonnommer{ builtin-for-field } in.
error-ip = Vul ’n geldige IP-adres{ builtin-for-field } in.
error-uuid = Vul ’n geldige UUID{ builtin-for-field } in.
error-credit-card = Vul ’n geldige kaartnommer{ builtin-for-field } in.
error-country-code = Vul ’n geldige landkode{ builtin-for-field } in.
error-hex = { builtin-subject } mag slegs die syfers 0 tot 9 en die letters A tot F bevat.
error-base64 = { builtin-subject } moet geldige Base64-teks bevat.
error-iban = Vul ’n geldige IBAN{ builtin-for-field } in.
error-postal-code = Vul ’n geldige poskode{ builtin-for-field } in.
error-hostname = Vul{ builtin-for-field } ’n domeinnaam soos example.com in.
error-slug = { builtin-subject } mag slegs die kleinletters a tot z, syfers en koppeltekens bevat.

## Files

error-required-file = Kies ’n lêer{ builtin-for-field }.
error-upload-failed = { builtin-file } kon nie opgelaai word nie. Probeer weer.
error-empty-file = { builtin-file } is leeg. Kies ’n ander een.
error-file-type = { builtin-file } moet in die formaat { LIST($types, type: "or") } wees.
error-min-file-size = { builtin-file } moet minstens { builtin-file-size } groot wees.
error-max-file-size = { builtin-file } mag hoogstens { builtin-file-size } groot wees.
error-max-files =
    Kies hoogstens { $max } { $max ->
        [one] lêer
       *[other] lêers
    }{ builtin-for-field }.
error-min-image-size = Die prent{ builtin-for-field } moet minstens { $width } × { $height } pieksels groot wees.
error-max-image-size = Die prent{ builtin-for-field } mag hoogstens { $width } × { $height } pieksels groot wees.

## Length

error-minlength =
    { builtin-subject } moet minstens { $required_length } { $required_length ->
        [one] karakter
       *[other] karakters
    } bevat.
error-maxlength =
    { builtin-subject } mag hoogstens { $required_length } { $required_length ->
        [one] karakter
       *[other] karakters
    } bevat.
error-length =
    { builtin-subject } moet presies { $required_length } { $required_length ->
        [one] karakter
       *[other] karakters
    } bevat.
error-length-range =
    { builtin-subject } moet { $min } tot { $max } { $max ->
        [one] karakter
       *[other] karakters
    } bevat.
error-min-words =
    { builtin-subject } moet minstens { $min } { $min ->
        [one] woord
       *[other] woorde
    } bevat.
error-max-words =
    { builtin-subject } mag hoogstens { $max } { $max ->
        [one] woord
       *[other] woorde
    } bevat.
error-min-items =
    { builtin-subject } moet minstens { $min } { $min ->
        [one] item
       *[other] items
    } bevat.
error-max-items =
    { builtin-subject } mag hoogstens { $max } { $max ->
        [one] item
       *[other] items
    } bevat.
error-unique-items = { builtin-subject } mag nie dieselfde item meer as een keer bevat nie.
error-min-choices =
    Kies minstens { $min } { $min ->
        [one] opsie
       *[other] opsies
    }{ builtin-for-field }.
error-max-choices =
    Kies hoogstens { $max } { $max ->
        [one] opsie
       *[other] opsies
    }{ builtin-for-field }.

## Number

error-min = { builtin-value } moet minstens { $min } wees.
error-max = { builtin-value } mag hoogstens { $max } wees.
error-greater-than = { builtin-value } moet groter as { $min } wees.
error-less-than = { builtin-value } moet kleiner as { $max } wees.
error-range = { builtin-value } moet tussen { $min } en { $max } wees.
error-multiple-of = { builtin-value } moet ’n veelvoud van { $step } wees.
error-digits =
    { $fraction ->
        [0] { builtin-value } moet ’n heelgetal met hoogstens { $integer } { $integer ->
            [one] syfer
           *[other] syfers
        } wees.
       *[other] { builtin-value } mag hoogstens { $integer } { $integer ->
            [one] syfer
           *[other] syfers
        } voor die desimale teken en { $fraction } daarna hê.
    }
error-greater-than-field = { builtin-value } moet groter as { builtin-other-value } wees.
error-less-than-field = { builtin-value } moet kleiner as { builtin-other-value } wees.

## Date and time

error-min-date = { builtin-date } moet op of ná { DATETIME($min, timeStyle: "auto") } wees.
error-max-date = { builtin-date } moet op of voor { DATETIME($max, timeStyle: "auto") } wees.
error-after = { builtin-date } moet ná { DATETIME($min, timeStyle: "auto") } wees.
error-before = { builtin-date } moet voor { DATETIME($max, timeStyle: "auto") } wees.
error-date-range = { builtin-date } moet tussen { DATETIME($min, timeStyle: "auto") } en { DATETIME($max, timeStyle: "auto") } wees.
error-min-time = { builtin-time } moet { DATETIME($min, timeStyle: "auto") } of later wees.
error-max-time = { builtin-time } moet { DATETIME($max, timeStyle: "auto") } of vroeër wees.
error-past = { builtin-date } moet in die verlede wees.
error-future = { builtin-date } moet in die toekoms wees.
error-min-age = Jy moet minstens { $min } jaar oud wees.
error-leap-year = { builtin-value } moet ’n skrikkeljaar of ’n datum in ’n skrikkeljaar wees.
error-after-field = { builtin-date } moet ná { builtin-other-date } wees.
error-before-field = { builtin-date } moet voor { builtin-other-date } wees.

## Text

error-alpha = { builtin-subject } mag slegs letters bevat.
error-alphanumeric = { builtin-subject } mag slegs letters en syfers bevat.
error-numeric = { builtin-subject } mag slegs syfers bevat.
error-ascii = { builtin-subject } mag slegs syfers, algemene simbole en die letters A tot Z sonder aksenttekens bevat.
error-lowercase = { builtin-subject } mag nie hoofletters bevat nie.
error-uppercase = { builtin-subject } mag nie kleinletters bevat nie.
error-mixed-case = { builtin-subject } moet hoofletters sowel as kleinletters bevat.
error-no-spaces = { builtin-subject } mag nie spasies bevat nie.
error-control-characters = { builtin-subject } mag nie onsigbare karakters bevat nie.
error-contains = { builtin-subject } moet “{ $text }” bevat.
error-not-contains = { builtin-subject } mag nie “{ $text }” bevat nie.
error-starts-with = { builtin-value } moet met “{ $text }” begin.
error-ends-with = { builtin-value } moet met “{ $text }” eindig.
error-pattern = Gebruik die regte formaat{ builtin-for-field }.

## Passwords

error-needs-lowercase = { builtin-subject } moet minstens een kleinletter bevat.
error-needs-uppercase = { builtin-subject } moet minstens een hoofletter bevat.
error-needs-digit = { builtin-subject } moet minstens een syfer bevat.
error-needs-symbol = { builtin-subject } moet minstens een simbool soos ! of # bevat.
error-weak-password = Hierdie wagwoord is te maklik om te raai. Kies een wat langer of minder algemeen is.
error-breached-password = Hierdie wagwoord het al in ’n datalek voorgekom. Kies ’n ander een.

## Value

error-equal = { builtin-value } moet “{ $expected }” wees.
error-not-equal = { builtin-value } mag nie “{ $forbidden }” wees nie.
error-one-of = { builtin-value } moet { LIST($options, type: "or") } wees.
error-not-one-of = { builtin-value } mag nie { LIST($options, type: "or") } wees nie.
error-choice = Kies een van die beskikbare opsies{ builtin-for-field }.
error-same-as = { builtin-subject } moet dieselfde as { builtin-other } wees.
error-different-from = { builtin-subject } moet van { builtin-other } verskil.
error-taken = Wat jy{ builtin-for-field } ingevul het, word reeds gebruik. Kies iets anders.
error-invalid =
    { $has_label ->
        [true] Gaan “{ $field }” na en probeer weer.
       *[false] Gaan na wat jy ingevul het en probeer weer.
    }

## The request

error-bad-request = Die versoek kon nie gelees word nie. Gaan dit na en probeer weer.
error-unsupported-media-type = Die data is gestuur in ’n formaat wat nie ondersteun word nie.
error-too-large = Wat jy gestuur het, is te groot. Maak dit kleiner en probeer weer.
error-unauthorized = Meld aan om voort te gaan.
error-wrong-credentials = Die aanmeldbesonderhede is verkeerd. Gaan dit na en probeer weer.
error-forbidden = Jy het nie toestemming om dit te doen nie.
error-not-found = Ons kon nie vind waarna jy soek nie.
error-conflict = Dit bots met inligting wat reeds gestoor is. Gaan dit na en probeer weer.
error-expired = Dit het verval en kan nie meer gebruik word nie.
error-rate-limited =
    Te veel pogings. Probeer { $wait_unit ->
        [second] oor { $wait } { $wait ->
            [one] sekonde
           *[other] sekondes
        }
        [minute] oor { $wait } { $wait ->
            [one] minuut
           *[other] minute
        }
        [hour] oor { $wait } uur
       *[other] later
    } weer.
error-server-error = Iets het aan ons kant skeefgeloop. Probeer later weer.

## Labels

field-name = Naam
field-first-name = Voornaam
field-middle-name = Tweede naam
field-last-name = Van
field-full-name = Volle naam
field-display-name = Vertoonnaam
field-nickname = Bynaam
field-username = Gebruikersnaam
field-email = E-posadres
field-confirm-email = Bevestig e-posadres
field-password = Wagwoord
field-current-password = Huidige wagwoord
field-new-password = Nuwe wagwoord
field-confirm-password = Bevestig wagwoord
field-phone = Telefoon
field-mobile-phone = Selfoon
field-address = Adres
field-address-line1 = Adresreël 1
field-address-line2 = Adresreël 2
field-billing-address = Faktuuradres
field-shipping-address = Afleweringsadres
field-street = Straat
field-house-number = Huisnommer
field-apartment = Woonstel
field-city = Stad of dorp
field-region = Streek
field-postal-code = Poskode
field-country = Land
field-company = Maatskappy
field-job-title = Postitel
field-website = Webwerf
field-url = URL
field-language = Taal
field-date-of-birth = Geboortedatum
field-age = Ouderdom
field-start-date = Begindatum
field-end-date = Einddatum
field-date = Datum
field-time = Tyd
field-message = Boodskap
field-comment = Opmerking
field-notes = Notas
field-description = Beskrywing
field-category = Kategorie
field-tags = Etikette
field-quantity = Hoeveelheid
field-amount = Bedrag
field-price = Prys
field-currency = Geldeenheid
field-card-number = Kaartnommer
field-cardholder-name = Naam van kaarthouer
field-expiry-date = Vervaldatum
field-security-code = Sekuriteitskode
field-iban = IBAN
field-vat-number = BTW-nommer
field-coupon-code = Koeponkode
field-verification-code = Verifikasiekode
field-api-key = API-sleutel
field-file = Lêer
field-photo = Foto
