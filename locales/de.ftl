### German (de). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label hangs on the carrier noun "Feld". A field contains things; its "Wert" or "Datum" is compared.

## Shared words

builtin-this-field = Dieses Feld
builtin-subject =
    { $has_label ->
        [true] Das Feld „{ $field }“
       *[false] Dieses Feld
    }
builtin-object =
    { $has_label ->
        [true] das Feld „{ $field }“
       *[false] dieses Feld
    }
builtin-in-field =
    { $has_label ->
        [true] im Feld „{ $field }“
       *[false] in diesem Feld
    }

## Around the messages

builtin-problem-title = Einige Angaben sind ungültig
builtin-summary-heading =
    { $count ->
        [one] { $count } Fehler muss korrigiert werden
       *[other] { $count } Fehler müssen korrigiert werden
    }
builtin-submit = Absenden

## Presence

error-required = { builtin-subject } muss ausgefüllt werden.
error-required-true = { builtin-subject } muss angekreuzt werden.
error-empty = { builtin-subject } muss leer bleiben.
error-read-only = { builtin-subject } kann nicht geändert werden.
error-unknown-field = Entfernen Sie { builtin-object }, da es hier nicht vorgesehen ist.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } muss Text enthalten.
        [number] { builtin-subject } muss eine Zahl enthalten.
        [integer] { builtin-subject } muss eine ganze Zahl enthalten.
        [boolean] Der Wert { builtin-in-field } muss „wahr“ oder „falsch“ sein.
        [array] { builtin-subject } muss eine Liste enthalten.
        [object] { builtin-subject } muss eine Gruppe von Feldern enthalten.
        [null] { builtin-subject } darf keinen Wert enthalten.
       *[other] { builtin-subject } muss eine andere Art von Wert enthalten.
    }
error-integer = { builtin-subject } muss eine ganze Zahl enthalten.
error-number = { builtin-subject } muss eine Zahl enthalten.
error-date = { builtin-subject } muss ein gültiges Datum enthalten.
error-datetime = { builtin-subject } muss ein gültiges Datum mit Uhrzeit enthalten.

## Format

error-email = { builtin-subject } muss eine gültige E-Mail-Adresse enthalten.
error-url = { builtin-subject } muss eine gültige Webadresse enthalten.
error-phone = { builtin-subject } muss eine gültige Telefonnummer enthalten.
error-ip = { builtin-subject } muss eine gültige IP-Adresse enthalten.
error-uuid = { builtin-subject } muss eine gültige UUID enthalten.
error-credit-card = { builtin-subject } muss eine gültige Kartennummer enthalten.
error-country-code = { builtin-subject } muss ein gültiges Länderkürzel enthalten.
error-hex = { builtin-subject } darf nur die Ziffern 0 bis 9 und die Buchstaben A bis F enthalten.
error-base64 = { builtin-subject } muss gültigen Base64-Text enthalten.

## Length

error-minlength = { builtin-subject } muss mindestens { $required_length } Zeichen enthalten.
error-maxlength = { builtin-subject } darf höchstens { $required_length } Zeichen enthalten.
error-length = { builtin-subject } muss genau { $required_length } Zeichen enthalten.
error-length-range = { builtin-subject } muss { $min } bis { $max } Zeichen enthalten.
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

## Number

error-min = Der Wert { builtin-in-field } muss mindestens { $min } betragen.
error-max = Der Wert { builtin-in-field } darf höchstens { $max } betragen.
error-greater-than = Der Wert { builtin-in-field } muss größer als { $min } sein.
error-less-than = Der Wert { builtin-in-field } muss kleiner als { $max } sein.
error-range = Der Wert { builtin-in-field } muss zwischen { $min } und { $max } liegen.
error-multiple-of = Der Wert { builtin-in-field } muss ein Vielfaches von { $step } sein.
error-digits =
    { $fraction ->
        [0] { builtin-subject } muss eine ganze Zahl mit höchstens { $integer } { $integer ->
            [one] Stelle
           *[other] Stellen
        } enthalten.
       *[other] Der Wert { builtin-in-field } darf höchstens { $integer } { $integer ->
            [one] Stelle
           *[other] Stellen
        } vor dem Komma und { $fraction } danach haben.
    }

## Date

error-min-date = Das Datum { builtin-in-field } muss am oder nach dem { DATETIME($min) } liegen.
error-max-date = Das Datum { builtin-in-field } muss am oder vor dem { DATETIME($max) } liegen.
error-after = Das Datum { builtin-in-field } muss nach dem { DATETIME($min) } liegen.
error-before = Das Datum { builtin-in-field } muss vor dem { DATETIME($max) } liegen.
error-date-range = Das Datum { builtin-in-field } muss zwischen dem { DATETIME($min) } und dem { DATETIME($max) } liegen.
error-past = Das Datum { builtin-in-field } muss in der Vergangenheit liegen.
error-future = Das Datum { builtin-in-field } muss in der Zukunft liegen.
error-leap-year = { builtin-subject } muss ein Schaltjahr oder ein Datum in einem Schaltjahr enthalten.
error-after-field = Das Datum { builtin-in-field } muss nach dem Datum im Feld „{ $other }“ liegen.
error-before-field = Das Datum { builtin-in-field } muss vor dem Datum im Feld „{ $other }“ liegen.

## Text

error-alpha = { builtin-subject } darf nur Buchstaben enthalten.
error-alphanumeric = { builtin-subject } darf nur Buchstaben und Ziffern enthalten.
error-numeric = { builtin-subject } darf nur Ziffern enthalten.
error-ascii = { builtin-subject } darf nur Ziffern, gängige Sonderzeichen und die Buchstaben A bis Z ohne Umlaute und Akzente enthalten.
error-lowercase = { builtin-subject } darf keine Großbuchstaben enthalten.
error-uppercase = { builtin-subject } darf keine Kleinbuchstaben enthalten.
error-mixed-case = { builtin-subject } muss sowohl Groß- als auch Kleinbuchstaben enthalten.
error-control-characters = { builtin-subject } darf keine unsichtbaren Zeichen enthalten.
error-contains = { builtin-subject } muss „{ $text }“ enthalten.
error-not-contains = { builtin-subject } darf „{ $text }“ nicht enthalten.
error-starts-with = Die Eingabe { builtin-in-field } muss mit „{ $text }“ beginnen.
error-ends-with = Die Eingabe { builtin-in-field } muss mit „{ $text }“ enden.
error-pattern = Die Eingabe { builtin-in-field } muss dem erwarteten Format entsprechen.

## Value

error-equal = Der Wert { builtin-in-field } muss „{ $expected }“ sein.
error-not-equal = Der Wert { builtin-in-field } darf nicht „{ $forbidden }“ sein.
error-one-of = Der Wert { builtin-in-field } muss { LIST($options, type: "or") } sein.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } muss mit dem Feld „{ $other }“ übereinstimmen.
       *[false] { builtin-subject } muss mit dem zugehörigen Feld übereinstimmen.
    }
error-taken = Geben Sie { builtin-in-field } etwas anderes ein, da dieser Wert bereits vergeben ist.
error-invalid = { builtin-subject } muss einen gültigen Wert enthalten.
