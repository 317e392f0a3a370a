### Swedish (sv). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label hangs on the carrier noun "fält". A field contains things; its "värde" or "datum" is compared.

## Shared words

builtin-this-field = Det här fältet
builtin-subject =
    { $has_label ->
        [true] Fältet ”{ $field }”
       *[false] Det här fältet
    }
builtin-object =
    { $has_label ->
        [true] fältet ”{ $field }”
       *[false] det här fältet
    }

## Around the messages

builtin-problem-title = Vissa uppgifter är ogiltiga
builtin-summary-heading = Det finns { $count } fel att rätta till
builtin-submit = Skicka

## Presence

error-required = { builtin-subject } måste fyllas i.
error-required-true = { builtin-subject } måste kryssas i.
error-empty = { builtin-subject } måste lämnas tomt.
error-read-only = { builtin-subject } kan inte ändras.
error-unknown-field = Ta bort { builtin-object }, eftersom det inte hör hemma här.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } måste innehålla text.
        [number] { builtin-subject } måste innehålla ett tal.
        [integer] { builtin-subject } måste innehålla ett heltal.
        [boolean] Värdet i { builtin-object } måste vara ”sant” eller ”falskt”.
        [array] { builtin-subject } måste innehålla en lista.
        [object] { builtin-subject } måste innehålla en grupp av fält.
        [null] { builtin-subject } får inte ha något värde.
       *[other] { builtin-subject } måste innehålla en annan typ av värde.
    }
error-integer = { builtin-subject } måste innehålla ett heltal.
error-number = { builtin-subject } måste innehålla ett tal.
error-date = { builtin-subject } måste innehålla ett giltigt datum.
error-datetime = { builtin-subject } måste innehålla ett giltigt datum och klockslag.

## Format

error-email = { builtin-subject } måste innehålla en giltig e-postadress.
error-url = { builtin-subject } måste innehålla en giltig webbadress.
error-phone = { builtin-subject } måste innehålla ett giltigt telefonnummer.
error-ip = { builtin-subject } måste innehålla en giltig IP-adress.
error-uuid = { builtin-subject } måste innehålla ett giltigt UUID.
error-credit-card = { builtin-subject } måste innehålla ett giltigt kortnummer.
error-country-code = { builtin-subject } måste innehålla en giltig landskod.
error-hex = { builtin-subject } får bara innehålla siffrorna 0 till 9 och bokstäverna A till F.
error-base64 = { builtin-subject } måste innehålla giltig Base64-text.

## Length

error-minlength = { builtin-subject } måste innehålla minst { $required_length } tecken.
error-maxlength = { builtin-subject } får innehålla högst { $required_length } tecken.
error-length = { builtin-subject } måste innehålla exakt { $required_length } tecken.
error-length-range = { builtin-subject } måste innehålla { $min } till { $max } tecken.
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

## Number

error-min = Värdet i { builtin-object } måste vara minst { $min }.
error-max = Värdet i { builtin-object } får vara högst { $max }.
error-greater-than = Värdet i { builtin-object } måste vara större än { $min }.
error-less-than = Värdet i { builtin-object } måste vara mindre än { $max }.
error-range = Värdet i { builtin-object } måste vara mellan { $min } och { $max }.
error-multiple-of = Värdet i { builtin-object } måste vara jämnt delbart med { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } måste innehålla ett heltal med högst { $integer } { $integer ->
            [one] siffra
           *[other] siffror
        }.
       *[other] { builtin-subject } får innehålla högst { $integer } { $integer ->
            [one] siffra
           *[other] siffror
        } före decimaltecknet och { $fraction } efter.
    }

## Date

error-min-date = Datumet i { builtin-object } måste vara den { DATETIME($min) } eller senare.
error-max-date = Datumet i { builtin-object } måste vara den { DATETIME($max) } eller tidigare.
error-after = Datumet i { builtin-object } måste vara efter den { DATETIME($min) }.
error-before = Datumet i { builtin-object } måste vara före den { DATETIME($max) }.
error-date-range = Datumet i { builtin-object } måste vara mellan den { DATETIME($min) } och den { DATETIME($max) }.
error-past = Datumet i { builtin-object } måste ligga bakåt i tiden.
error-future = Datumet i { builtin-object } måste ligga framåt i tiden.
error-leap-year = { builtin-subject } måste innehålla ett skottår eller ett datum under ett skottår.
error-after-field = Datumet i { builtin-object } måste vara efter datumet i fältet ”{ $other }”.
error-before-field = Datumet i { builtin-object } måste vara före datumet i fältet ”{ $other }”.

## Text

error-alpha = { builtin-subject } får bara innehålla bokstäver.
error-alphanumeric = { builtin-subject } får bara innehålla bokstäver och siffror.
error-numeric = { builtin-subject } får bara innehålla siffror.
error-ascii = { builtin-subject } får bara innehålla siffror, vanliga symboler och bokstäverna A till Z utan accenter.
error-lowercase = { builtin-subject } får inte innehålla stora bokstäver.
error-uppercase = { builtin-subject } får inte innehålla små bokstäver.
error-mixed-case = { builtin-subject } måste innehålla både stora och små bokstäver.
error-control-characters = { builtin-subject } får inte innehålla osynliga tecken.
error-contains = { builtin-subject } måste innehålla ”{ $text }”.
error-not-contains = { builtin-subject } får inte innehålla ”{ $text }”.
error-starts-with = Texten i { builtin-object } måste börja med ”{ $text }”.
error-ends-with = Texten i { builtin-object } måste sluta med ”{ $text }”.
error-pattern = { builtin-subject } måste fyllas i med rätt format.

## Value

error-equal = Värdet i { builtin-object } måste vara ”{ $expected }”.
error-not-equal = Värdet i { builtin-object } får inte vara ”{ $forbidden }”.
error-one-of = Värdet i { builtin-object } måste vara { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } måste stämma överens med fältet ”{ $other }”.
       *[false] { builtin-subject } måste stämma överens med det tillhörande fältet.
    }
error-taken = Ange något annat i { builtin-object }, eftersom värdet redan är upptaget.
error-invalid = { builtin-subject } måste innehålla ett giltigt värde.
