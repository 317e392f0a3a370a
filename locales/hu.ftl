### Hungarian (hu). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The article (a, az) and suffixes depend on sound, so none touches a label, number, date or quoted
### text: the label leads, before a colon, and “mező” carries the grammar. A date ends in a full stop,
### so it never ends a sentence. A noun stays singular after a numeral.

## Shared words

builtin-this-field = Ez a mező
builtin-subject =
    { $has_label ->
        [true] { $field }: a mező
       *[false] Ez a mező
    }
builtin-object =
    { $has_label ->
        [true] { $field }: a mezőt
       *[false] Ezt a mezőt
    }
builtin-value =
    { $has_label ->
        [true] { $field }: a mező értékének
       *[false] A mező értékének
    }
builtin-in-field =
    { $has_label ->
        [true] { $field }: a mezőben
       *[false] A mezőben
    }
builtin-subject-dative =
    { $has_label ->
        [true] { $field }: a mezőnek
       *[false] Ennek a mezőnek
    }

## Around the messages

builtin-problem-title = Néhány adat érvénytelen
builtin-summary-heading = { $count } hibát kell kijavítani
builtin-submit = Küldés

## Presence

error-required = { builtin-object } kötelező kitölteni.
error-required-true = { builtin-object } be kell jelölni.
error-empty = { builtin-object } üresen kell hagyni.
error-read-only = { builtin-subject } nem módosítható.
error-unknown-field = { builtin-object } el kell távolítani, mert itt nem szerepelhet.

## Type

error-type =
    { $expected ->
        [string] { builtin-value } szövegnek kell lennie.
        [number] { builtin-value } számnak kell lennie.
        [integer] { builtin-value } egész számnak kell lennie.
        [boolean] { builtin-value } igaznak vagy hamisnak kell lennie.
        [array] { builtin-value } listának kell lennie.
        [object] { builtin-value } mezőcsoportnak kell lennie.
        [null] { builtin-subject-dative } nem lehet értéke.
       *[other] { builtin-in-field } más típusú értéket kell megadni.
    }
error-integer = { builtin-value } egész számnak kell lennie.
error-number = { builtin-value } számnak kell lennie.
error-date = { builtin-in-field } érvényes dátumot kell megadni.
error-datetime = { builtin-in-field } érvényes dátumot és időpontot kell megadni.

## Format

error-email = { builtin-in-field } érvényes e-mail-címet kell megadni.
error-url = { builtin-in-field } érvényes webcímet kell megadni.
error-phone = { builtin-in-field } érvényes telefonszámot kell megadni.
error-ip = { builtin-in-field } érvényes IP-címet kell megadni.
error-uuid = { builtin-in-field } érvényes UUID-azonosítót kell megadni.
error-credit-card = { builtin-in-field } érvényes kártyaszámot kell megadni.
error-country-code = { builtin-in-field } érvényes országkódot kell megadni.
error-hex = { builtin-subject } csak számjegyeket (0–9) és ékezet nélküli, A és F közötti betűket tartalmazhat.
error-base64 = { builtin-in-field } érvényes Base64-kódolású szöveget kell megadni.

## Length

error-minlength = { builtin-subject-dative } legalább { $required_length } karaktert kell tartalmaznia.
error-maxlength = { builtin-subject } legfeljebb { $required_length } karaktert tartalmazhat.
error-length = { builtin-subject-dative } pontosan { $required_length } karaktert kell tartalmaznia.
error-length-range = { builtin-subject-dative } legalább { $min }, legfeljebb { $max } karaktert kell tartalmaznia.
error-min-items = { builtin-subject-dative } legalább { $min } elemet kell tartalmaznia.
error-max-items = { builtin-subject } legfeljebb { $max } elemet tartalmazhat.
error-unique-items = { builtin-in-field } minden elem csak egyszer szerepelhet.

## Number

error-min = { builtin-in-field } megadott érték nem lehet kisebb, mint { $min }.
error-max = { builtin-in-field } megadott érték nem lehet nagyobb, mint { $max }.
error-greater-than = { builtin-value } nagyobbnak kell lennie, mint { $min }.
error-less-than = { builtin-value } kisebbnek kell lennie, mint { $max }.
error-range = { builtin-value } { $min } és { $max } között kell lennie.
error-multiple-of = { builtin-value } { $step } többszörösének kell lennie.
error-digits =
    { $fraction ->
        [0] { builtin-in-field } legfeljebb { $integer } számjegyből álló egész számot kell megadni.
       *[other] { builtin-in-field } a tizedesvessző előtt legfeljebb { $integer }, utána legfeljebb { $fraction } számjegy állhat.
    }

## Date

error-min-date = { builtin-in-field } megadott dátum csak { DATETIME($min) } vagy annál későbbi lehet.
error-max-date = { builtin-in-field } megadott dátum csak { DATETIME($max) } vagy annál korábbi lehet.
error-after = { builtin-in-field } { DATETIME($min) } utáni dátumot kell megadni.
error-before = { builtin-in-field } { DATETIME($max) } előtti dátumot kell megadni.
error-date-range = { builtin-in-field } { DATETIME($min) } és { DATETIME($max) } közötti dátumot kell megadni.
error-past = { builtin-in-field } múltbeli dátumot kell megadni.
error-future = { builtin-in-field } jövőbeli dátumot kell megadni.
error-leap-year = { builtin-value } szökőévre kell esnie.
error-after-field = { builtin-in-field } későbbi dátumot kell megadni, mint a másik mezőben („{ $other }”).
error-before-field = { builtin-in-field } korábbi dátumot kell megadni, mint a másik mezőben („{ $other }”).

## Text

error-alpha = { builtin-subject } csak betűket tartalmazhat.
error-alphanumeric = { builtin-subject } csak betűket és számjegyeket tartalmazhat.
error-numeric = { builtin-subject } csak számjegyeket tartalmazhat.
error-ascii = { builtin-subject } csak ékezet nélküli betűket (A–Z), számjegyeket és gyakori írásjeleket tartalmazhat.
error-lowercase = { builtin-subject } nem tartalmazhat nagybetűt.
error-uppercase = { builtin-subject } nem tartalmazhat kisbetűt.
error-mixed-case = { builtin-subject-dative } kis- és nagybetűt is tartalmaznia kell.
error-control-characters = { builtin-subject } nem tartalmazhat láthatatlan karaktereket.
error-contains = { builtin-subject-dative } tartalmaznia kell a következőt: „{ $text }”.
error-not-contains = { builtin-subject } nem tartalmazhatja a következőt: „{ $text }”.
error-starts-with = { builtin-value } ezzel kell kezdődnie: „{ $text }”.
error-ends-with = { builtin-value } ezzel kell végződnie: „{ $text }”.
error-pattern = { builtin-object } az elvárt formátumban kell kitölteni.

## Value

error-equal = { builtin-in-field } megadott érték csak „{ $expected }” lehet.
error-not-equal = { builtin-in-field } megadott érték nem lehet „{ $forbidden }”.
error-one-of = { builtin-in-field } megadott érték csak { LIST($options, type: "or") } lehet.
error-same-as =
    { $has_other ->
        [true] { builtin-value } meg kell egyeznie a másik mező („{ $other }”) értékével.
       *[false] { builtin-value } meg kell egyeznie a kapcsolódó mező értékével.
    }
error-taken = { builtin-in-field } más értéket kell megadni, mert ez már foglalt.
error-invalid = { builtin-in-field } érvényes értéket kell megadni.
