### Dutch (nl). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label hangs on the carrier noun "veld". A field contains things; its "waarde" or "datum" is compared.

## Shared words

builtin-this-field = Dit veld
builtin-subject =
    { $has_label ->
        [true] Het veld ‘{ $field }’
       *[false] Dit veld
    }
builtin-object =
    { $has_label ->
        [true] het veld ‘{ $field }’
       *[false] dit veld
    }

## Around the messages

builtin-problem-title = Sommige gegevens zijn ongeldig
builtin-summary-heading =
    { $count ->
        [one] Er moet { $count } probleem worden opgelost
       *[other] Er moeten { $count } problemen worden opgelost
    }
builtin-submit = Verzenden

## Presence

error-required = { builtin-subject } moet worden ingevuld.
error-required-true = { builtin-subject } moet worden aangevinkt.
error-empty = { builtin-subject } moet leeg blijven.
error-read-only = { builtin-subject } kan niet worden gewijzigd.
error-unknown-field = Verwijder { builtin-object }, want het wordt hier niet verwacht.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } moet tekst bevatten.
        [number] { builtin-subject } moet een getal bevatten.
        [integer] { builtin-subject } moet een geheel getal bevatten.
        [boolean] De waarde in { builtin-object } moet ‘waar’ of ‘onwaar’ zijn.
        [array] { builtin-subject } moet een lijst bevatten.
        [object] { builtin-subject } moet een groep velden bevatten.
        [null] { builtin-subject } mag geen waarde bevatten.
       *[other] { builtin-subject } moet een ander soort waarde bevatten.
    }
error-integer = { builtin-subject } moet een geheel getal bevatten.
error-number = { builtin-subject } moet een getal bevatten.
error-date = { builtin-subject } moet een geldige datum bevatten.
error-datetime = { builtin-subject } moet een geldige datum en tijd bevatten.

## Format

error-email = { builtin-subject } moet een geldig e-mailadres bevatten.
error-url = { builtin-subject } moet een geldig webadres bevatten.
error-phone = { builtin-subject } moet een geldig telefoonnummer bevatten.
error-ip = { builtin-subject } moet een geldig IP-adres bevatten.
error-uuid = { builtin-subject } moet een geldige UUID bevatten.
error-credit-card = { builtin-subject } moet een geldig kaartnummer bevatten.
error-country-code = { builtin-subject } moet een geldige landcode bevatten.
error-hex = { builtin-subject } mag alleen de cijfers 0 tot en met 9 en de letters A tot en met F bevatten.
error-base64 = { builtin-subject } moet geldige Base64-tekst bevatten.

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
error-min-items =
    { builtin-subject } moet minimaal { $min } { $min ->
        [one] element
       *[other] elementen
    } bevatten.
error-max-items =
    { builtin-subject } mag maximaal { $max } { $max ->
        [one] element
       *[other] elementen
    } bevatten.
error-unique-items = { builtin-subject } mag hetzelfde element niet meer dan één keer bevatten.

## Number

error-min = De waarde in { builtin-object } moet minimaal { $min } zijn.
error-max = De waarde in { builtin-object } mag maximaal { $max } zijn.
error-greater-than = De waarde in { builtin-object } moet groter zijn dan { $min }.
error-less-than = De waarde in { builtin-object } moet kleiner zijn dan { $max }.
error-range = De waarde in { builtin-object } moet tussen { $min } en { $max } liggen.
error-multiple-of = De waarde in { builtin-object } moet een veelvoud van { $step } zijn.
error-digits =
    { $fraction ->
        [0] { builtin-subject } moet een geheel getal van maximaal { $integer } { $integer ->
            [one] cijfer
           *[other] cijfers
        } bevatten.
       *[other] { builtin-subject } mag maximaal { $integer } { $integer ->
            [one] cijfer
           *[other] cijfers
        } voor de komma en { $fraction } erna bevatten.
    }

## Date

error-min-date = De datum in { builtin-object } moet op of na { DATETIME($min) } vallen.
error-max-date = De datum in { builtin-object } moet op of vóór { DATETIME($max) } vallen.
error-after = De datum in { builtin-object } moet na { DATETIME($min) } vallen.
error-before = De datum in { builtin-object } moet vóór { DATETIME($max) } vallen.
error-date-range = De datum in { builtin-object } moet tussen { DATETIME($min) } en { DATETIME($max) } liggen.
error-past = De datum in { builtin-object } moet in het verleden liggen.
error-future = De datum in { builtin-object } moet in de toekomst liggen.
error-leap-year = { builtin-subject } moet een schrikkeljaar of een datum in een schrikkeljaar bevatten.
error-after-field = De datum in { builtin-object } moet na de datum in het veld ‘{ $other }’ vallen.
error-before-field = De datum in { builtin-object } moet vóór de datum in het veld ‘{ $other }’ vallen.

## Text

error-alpha = { builtin-subject } mag alleen letters bevatten.
error-alphanumeric = { builtin-subject } mag alleen letters en cijfers bevatten.
error-numeric = { builtin-subject } mag alleen cijfers bevatten.
error-ascii = { builtin-subject } mag alleen cijfers, gangbare symbolen en de letters A tot en met Z zonder accenten bevatten.
error-lowercase = { builtin-subject } mag geen hoofdletters bevatten.
error-uppercase = { builtin-subject } mag geen kleine letters bevatten.
error-mixed-case = { builtin-subject } moet zowel hoofdletters als kleine letters bevatten.
error-control-characters = { builtin-subject } mag geen onzichtbare tekens bevatten.
error-contains = { builtin-subject } moet ‘{ $text }’ bevatten.
error-not-contains = { builtin-subject } mag ‘{ $text }’ niet bevatten.
error-starts-with = De tekst in { builtin-object } moet beginnen met ‘{ $text }’.
error-ends-with = De tekst in { builtin-object } moet eindigen op ‘{ $text }’.
error-pattern = De tekst in { builtin-object } moet de verwachte notatie hebben.

## Value

error-equal = De waarde in { builtin-object } moet ‘{ $expected }’ zijn.
error-not-equal = De waarde in { builtin-object } mag niet ‘{ $forbidden }’ zijn.
error-one-of = De waarde in { builtin-object } moet { LIST($options, type: "or") } zijn.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } moet overeenkomen met het veld ‘{ $other }’.
       *[false] { builtin-subject } moet overeenkomen met het bijbehorende veld.
    }
error-taken = Vul in { builtin-object } iets anders in, want deze waarde is al in gebruik.
error-invalid = { builtin-subject } moet een geldige waarde bevatten.
