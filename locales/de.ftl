### German (de). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A quoted label is a singular subject that nothing agrees with. builtin-other is dative.

## Shared words

builtin-this-field = Dieses Feld
builtin-subject =
    { $is_question ->
        [true] Die Antwort auf „{ $field }“
       *[false] { $has_label ->
            [true] „{ $field }“
           *[false] Dieses Feld
        }
    }
builtin-object =
    { $has_label ->
        [true] das Feld „{ $field }“
       *[false] dieses Feld
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}für „{ $field }“
       *[false] {""}
    }
builtin-file = Die Datei{ builtin-for-field }
builtin-other =
    { $has_other ->
        [true] „{ $other }“
       *[false] dem anderen Feld
    }
builtin-in-field =
    { $has_label ->
        [true] im Feld „{ $field }“
       *[false] in diesem Feld
    }
builtin-other-value =
    { $has_other ->
        [true] „{ $other }“
       *[false] der Wert im anderen Feld
    }
builtin-other-date =
    { $has_other ->
        [true] „{ $other }“
       *[false] dem Datum im anderen Feld
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Der Wert
    }
builtin-date =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Das Datum
    }
builtin-time =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Die Uhrzeit
    }
builtin-entry =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Die Eingabe
    }

## Pieces

builtin-quoted = „{ $text }“
builtin-true = ja
builtin-false = nein
builtin-item = { $list }, Eintrag { $position }
builtin-position = Eintrag { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } Byte
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Einige Angaben sind ungültig
builtin-status-title =
    { $status ->
        [400] Die Anfrage konnte nicht gelesen werden
        [401] Anmeldung erforderlich
        [403] Sie haben keinen Zugriff
        [404] Nicht gefunden
        [409] Es besteht ein Konflikt mit vorhandenen Daten
        [410] Nicht mehr verfügbar
        [413] Die Anfrage ist zu groß
        [415] Das Format wird nicht unterstützt
        [429] Zu viele Anfragen
        [500] Bei uns ist ein Fehler aufgetreten
       *[other] Die Anfrage konnte nicht ausgeführt werden
    }
builtin-summary-heading =
    { $count ->
        [one] { $count } Fehler muss korrigiert werden
       *[other] { $count } Fehler müssen korrigiert werden
    }
builtin-submit = Absenden

## Presence

error-required =
    { $is_question ->
        [true] Beantworten Sie die Frage „{ $field }“.
       *[false] Füllen Sie { builtin-object } aus.
    }
error-required-true =
    { $has_label ->
        [true] Setzen Sie ein Häkchen bei „{ $field }“, um fortzufahren.
       *[false] Setzen Sie hier ein Häkchen, um fortzufahren.
    }
error-required-choice = Wählen Sie{ builtin-for-field } eine Option aus.
error-required-with = Füllen Sie zusätzlich zu { builtin-other } auch { builtin-object } aus.
error-required-any = Füllen Sie das Feld { LIST($fields, type: "or") } aus.
error-only-one = Füllen Sie nur eines der Felder { LIST($fields) } aus.
error-empty = Lassen Sie { builtin-object } leer.
error-read-only = { builtin-subject } kann nicht geändert werden.
error-unknown-field = Entfernen Sie { builtin-object }, da es hier nicht vorgesehen ist.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } muss Text enthalten.
        [number] { builtin-subject } muss eine Zahl enthalten.
        [integer] { builtin-subject } muss eine ganze Zahl enthalten.
        [boolean] { builtin-value } muss „wahr“ oder „falsch“ sein.
        [array] { builtin-subject } muss eine Liste enthalten.
        [object] { builtin-subject } muss eine Gruppe von Feldern enthalten.
        [null] { builtin-subject } darf keinen Wert enthalten.
       *[other] { builtin-subject } muss eine andere Art von Wert enthalten.
    }
error-integer = Geben Sie{ builtin-for-field } eine ganze Zahl ein.
error-number = Geben Sie{ builtin-for-field } eine Zahl ein.
error-date = Geben Sie{ builtin-for-field } ein gültiges Datum ein.
error-datetime = Geben Sie{ builtin-for-field } ein gültiges Datum mit Uhrzeit ein.
error-time = Geben Sie{ builtin-for-field } eine gültige Uhrzeit mit Stunden und Minuten ein.

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } muss die Form name@example.com haben.
       *[false] Geben Sie eine E-Mail-Adresse wie name@example.com ein.
    }
error-url = Geben Sie{ builtin-for-field } eine Webadresse wie https://example.com ein.
error-phone = Geben Sie{ builtin-for-field } eine gültige Telefonnummer ein.
error-ip = Geben Sie{ builtin-for-field } eine gültige IP-Adresse ein.
error-uuid = Geben Sie{ builtin-for-field } eine gültige UUID ein.
error-credit-card = Geben Sie{ builtin-for-field } eine gültige Kartennummer ein.
error-country-code = Geben Sie{ builtin-for-field } ein gültiges Länderkürzel ein.
error-hex = { builtin-subject } darf nur die Ziffern 0 bis 9 und die Buchstaben A bis F enthalten.
error-base64 = { builtin-subject } muss gültigen Base64-Text enthalten.
error-iban = Geben Sie{ builtin-for-field } eine gültige IBAN ein.
error-postal-code = Geben Sie{ builtin-for-field } eine gültige Postleitzahl ein.
error-hostname = Geben Sie{ builtin-for-field } einen Domainnamen wie example.com ein.
error-slug = { builtin-subject } darf nur Kleinbuchstaben von a bis z, Ziffern und Bindestriche enthalten.

## Files

error-required-file = Wählen Sie{ builtin-for-field } eine Datei aus.
error-upload-failed = { builtin-file } konnte nicht hochgeladen werden. Versuchen Sie es erneut.
error-empty-file = { builtin-file } ist leer. Wählen Sie eine andere aus.
error-file-type = { builtin-file } muss das Format { LIST($types, type: "or") } haben.
error-min-file-size = { builtin-file } muss mindestens { builtin-file-size } groß sein.
error-max-file-size = { builtin-file } darf höchstens { builtin-file-size } groß sein.
error-max-files =
    Wählen Sie{ builtin-for-field } höchstens { $max } { $max ->
        [one] Datei
       *[other] Dateien
    } aus.
error-min-image-size = Das Bild{ builtin-for-field } muss mindestens { $width } × { $height } Pixel groß sein.
error-max-image-size = Das Bild{ builtin-for-field } darf höchstens { $width } × { $height } Pixel groß sein.

## Length

error-minlength = { builtin-subject } muss mindestens { $required_length } Zeichen enthalten.
error-maxlength = { builtin-subject } darf höchstens { $required_length } Zeichen enthalten.
error-length = { builtin-subject } muss genau { $required_length } Zeichen enthalten.
error-length-range = { builtin-subject } muss { $min } bis { $max } Zeichen enthalten.
error-min-words =
    { builtin-subject } muss mindestens { $min } { $min ->
        [one] Wort
       *[other] Wörter
    } enthalten.
error-max-words =
    { builtin-subject } darf höchstens { $max } { $max ->
        [one] Wort
       *[other] Wörter
    } enthalten.
error-min-items =
    { builtin-subject } muss mindestens { $min } { $min ->
        [one] Eintrag
       *[other] Einträge
    } enthalten.
error-max-items =
    { builtin-subject } darf höchstens { $max } { $max ->
        [one] Eintrag
       *[other] Einträge
    } enthalten.
error-unique-items = { builtin-subject } darf keinen Eintrag mehrfach enthalten.
error-min-choices =
    Wählen Sie{ builtin-for-field } mindestens { $min } { $min ->
        [one] Option
       *[other] Optionen
    } aus.
error-max-choices =
    Wählen Sie{ builtin-for-field } höchstens { $max } { $max ->
        [one] Option
       *[other] Optionen
    } aus.

## Number

error-min = { builtin-value } muss mindestens { $min } betragen.
error-max = { builtin-value } darf höchstens { $max } betragen.
error-greater-than = { builtin-value } muss größer als { $min } sein.
error-less-than = { builtin-value } muss kleiner als { $max } sein.
error-range = { builtin-value } muss zwischen { $min } und { $max } liegen.
error-multiple-of = { builtin-value } muss ein Vielfaches von { $step } sein.
error-digits =
    { $fraction ->
        [0] { builtin-value } muss eine ganze Zahl mit höchstens { $integer } { $integer ->
            [one] Stelle
           *[other] Stellen
        } sein.
       *[other] { builtin-value } darf höchstens { $integer } { $integer ->
            [one] Stelle
           *[other] Stellen
        } vor dem Komma und { $fraction } danach haben.
    }
error-greater-than-field = { builtin-value } muss größer sein als { builtin-other-value }.
error-less-than-field = { builtin-value } muss kleiner sein als { builtin-other-value }.

## Date and time

error-min-date = { builtin-date } darf nicht vor dem { DATETIME($min, timeStyle: "auto") } liegen.
error-max-date = { builtin-date } darf nicht nach dem { DATETIME($max, timeStyle: "auto") } liegen.
error-after = { builtin-date } muss nach dem { DATETIME($min, timeStyle: "auto") } liegen.
error-before = { builtin-date } muss vor dem { DATETIME($max, timeStyle: "auto") } liegen.
error-date-range = { builtin-date } muss zwischen dem { DATETIME($min, timeStyle: "auto") } und dem { DATETIME($max, timeStyle: "auto") } liegen.
error-min-time = { builtin-time } darf nicht vor { DATETIME($min, timeStyle: "auto") } Uhr liegen.
error-max-time = { builtin-time } darf nicht nach { DATETIME($max, timeStyle: "auto") } Uhr liegen.
error-past = { builtin-date } muss in der Vergangenheit liegen.
error-future = { builtin-date } muss in der Zukunft liegen.
error-min-age =
    Sie müssen mindestens { $min } { $min ->
        [one] Jahr
       *[other] Jahre
    } alt sein.
error-leap-year = Geben Sie{ builtin-for-field } ein Schaltjahr oder ein Datum in einem Schaltjahr ein.
error-after-field = { builtin-date } muss nach { builtin-other-date } liegen.
error-before-field = { builtin-date } muss vor { builtin-other-date } liegen.

## Text

error-alpha = { builtin-subject } darf nur Buchstaben enthalten.
error-alphanumeric = { builtin-subject } darf nur Buchstaben und Ziffern enthalten.
error-numeric = { builtin-subject } darf nur Ziffern enthalten.
error-ascii = { builtin-subject } darf nur Ziffern, gängige Sonderzeichen und die Buchstaben A bis Z ohne Umlaute und Akzente enthalten.
error-lowercase = { builtin-subject } darf keine Großbuchstaben enthalten.
error-uppercase = { builtin-subject } darf keine Kleinbuchstaben enthalten.
error-mixed-case = { builtin-subject } muss sowohl Groß- als auch Kleinbuchstaben enthalten.
error-no-spaces = { builtin-subject } darf keine Leerzeichen enthalten.
error-control-characters = { builtin-subject } darf keine unsichtbaren Zeichen enthalten.
error-contains = { builtin-subject } muss „{ $text }“ enthalten.
error-not-contains = { builtin-subject } darf „{ $text }“ nicht enthalten.
error-starts-with = { builtin-entry } muss mit „{ $text }“ beginnen.
error-ends-with = { builtin-entry } muss mit „{ $text }“ enden.
error-pattern =
    { $has_label ->
        [true] Geben Sie „{ $field }“ im richtigen Format ein.
       *[false] Verwenden Sie das richtige Format.
    }

## Passwords

error-needs-lowercase = { builtin-subject } muss mindestens einen Kleinbuchstaben enthalten.
error-needs-uppercase = { builtin-subject } muss mindestens einen Großbuchstaben enthalten.
error-needs-digit = { builtin-subject } muss mindestens eine Ziffer enthalten.
error-needs-symbol = { builtin-subject } muss mindestens ein Sonderzeichen wie ! oder # enthalten.
error-weak-password = Dieses Passwort ist zu leicht zu erraten. Wählen Sie ein längeres oder ungewöhnlicheres.
error-breached-password = Dieses Passwort ist in einem Datenleck aufgetaucht. Wählen Sie ein anderes.

## Value

error-equal = { builtin-value } muss „{ $expected }“ sein.
error-not-equal = { builtin-value } darf nicht „{ $forbidden }“ sein.
error-one-of = { builtin-value } muss { LIST($options, type: "or") } sein.
error-not-one-of = { builtin-value } darf nicht { LIST($options, type: "or") } sein.
error-choice = Wählen Sie{ builtin-for-field } eine der verfügbaren Optionen aus.
error-same-as = { builtin-subject } muss mit { builtin-other } übereinstimmen.
error-different-from = { builtin-subject } darf nicht mit { builtin-other } übereinstimmen.
error-taken = Ihre Eingabe{ builtin-for-field } ist bereits vergeben. Geben Sie etwas anderes ein.
error-invalid =
    { $has_label ->
        [true] Prüfen Sie Ihre Eingabe { builtin-in-field } und versuchen Sie es erneut.
       *[false] Prüfen Sie Ihre Eingabe und versuchen Sie es erneut.
    }

## The request

error-bad-request = Die Anfrage konnte nicht gelesen werden. Prüfen Sie Ihre Angaben und versuchen Sie es erneut.
error-unsupported-media-type = Das Format der gesendeten Daten wird nicht unterstützt.
error-too-large = Die Datenmenge ist zu groß. Verringern Sie den Umfang und versuchen Sie es erneut.
error-unauthorized = Melden Sie sich an, um fortzufahren.
error-wrong-credentials = Die Anmeldedaten stimmen nicht. Prüfen Sie Ihre Eingaben und versuchen Sie es erneut.
error-forbidden = Dafür fehlt Ihnen die Berechtigung.
error-not-found = Der gesuchte Inhalt wurde nicht gefunden.
error-conflict = Es gibt einen Konflikt mit bereits gespeicherten Daten. Prüfen Sie Ihre Angaben und versuchen Sie es erneut.
error-expired = Die Gültigkeit ist abgelaufen. Eine Nutzung ist nicht mehr möglich.
error-rate-limited =
    Zu viele Versuche. Probieren Sie es { $wait_unit ->
        [second] in { $wait } { $wait ->
            [one] Sekunde
           *[other] Sekunden
        }
        [minute] in { $wait } { $wait ->
            [one] Minute
           *[other] Minuten
        }
        [hour] in { $wait } { $wait ->
            [one] Stunde
           *[other] Stunden
        }
       *[other] später
    } noch einmal.
error-server-error = Bei uns ist ein Fehler aufgetreten. Versuchen Sie es später erneut.

## Labels

field-name = Name
field-first-name = Vorname
field-middle-name = Zweiter Vorname
field-last-name = Nachname
field-full-name = Vollständiger Name
field-display-name = Anzeigename
field-nickname = Spitzname
field-username = Benutzername
field-email = E-Mail-Adresse
field-confirm-email = E-Mail-Adresse bestätigen
field-password = Passwort
field-current-password = Aktuelles Passwort
field-new-password = Neues Passwort
field-confirm-password = Passwort bestätigen
field-phone = Telefon
field-mobile-phone = Mobilnummer
field-address = Adresse
field-address-line1 = Adresszeile 1
field-address-line2 = Adresszeile 2
field-billing-address = Rechnungsadresse
field-shipping-address = Lieferadresse
field-street = Straße
field-house-number = Hausnummer
field-apartment = Wohnung
field-city = Ort
field-region = Region
field-postal-code = Postleitzahl
field-country = Land
field-company = Firma
field-job-title = Berufsbezeichnung
field-website = Website
field-url = URL
field-language = Sprache
field-date-of-birth = Geburtsdatum
field-age = Alter
field-start-date = Startdatum
field-end-date = Enddatum
field-date = Datum
field-time = Uhrzeit
field-message = Nachricht
field-comment = Kommentar
field-notes = Anmerkungen
field-description = Beschreibung
field-category = Kategorie
field-tags = Schlagwörter
field-quantity = Menge
field-amount = Betrag
field-price = Preis
field-currency = Währung
field-card-number = Kartennummer
field-cardholder-name = Name auf der Karte
field-expiry-date = Ablaufdatum
field-security-code = Kartenprüfnummer
field-iban = IBAN
field-vat-number = Umsatzsteuer-ID
field-coupon-code = Gutscheincode
field-verification-code = Bestätigungscode
field-api-key = API-Schlüssel
field-file = Datei
field-photo = Foto
