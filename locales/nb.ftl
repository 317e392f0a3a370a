### Norwegian Bokmål (nb). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label hangs on the carrier noun "felt". A field contains things; its "verdi" or "dato" is compared.
### Prohibitions use "kan ikke", because "må ikke" can also mean "need not".

## Shared words

builtin-this-field = Dette feltet
builtin-subject =
    { $has_label ->
        [true] Feltet «{ $field }»
       *[false] Dette feltet
    }
builtin-object =
    { $has_label ->
        [true] feltet «{ $field }»
       *[false] dette feltet
    }

## Around the messages

builtin-problem-title = Noen av opplysningene er ugyldige
builtin-summary-heading = Det er { $count } feil som må rettes
builtin-submit = Send inn

## Presence

error-required = { builtin-subject } må fylles ut.
error-required-true = { builtin-subject } må krysses av.
error-empty = { builtin-subject } må stå tomt.
error-read-only = { builtin-subject } kan ikke endres.
error-unknown-field = Fjern { builtin-object }, siden det ikke hører hjemme her.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } må inneholde tekst.
        [number] { builtin-subject } må inneholde et tall.
        [integer] { builtin-subject } må inneholde et heltall.
        [boolean] Verdien i { builtin-object } må være «sann» eller «usann».
        [array] { builtin-subject } må inneholde en liste.
        [object] { builtin-subject } må inneholde en gruppe med felter.
        [null] { builtin-subject } kan ikke ha noen verdi.
       *[other] { builtin-subject } må inneholde en annen type verdi.
    }
error-integer = { builtin-subject } må inneholde et heltall.
error-number = { builtin-subject } må inneholde et tall.
error-date = { builtin-subject } må inneholde en gyldig dato.
error-datetime = { builtin-subject } må inneholde en gyldig dato og et gyldig klokkeslett.

## Format

error-email = { builtin-subject } må inneholde en gyldig e-postadresse.
error-url = { builtin-subject } må inneholde en gyldig nettadresse.
error-phone = { builtin-subject } må inneholde et gyldig telefonnummer.
error-ip = { builtin-subject } må inneholde en gyldig IP-adresse.
error-uuid = { builtin-subject } må inneholde en gyldig UUID.
error-credit-card = { builtin-subject } må inneholde et gyldig kortnummer.
error-country-code = { builtin-subject } må inneholde en gyldig landkode.
error-hex = { builtin-subject } kan bare inneholde sifrene 0 til 9 og bokstavene A til F.
error-base64 = { builtin-subject } må inneholde gyldig Base64-tekst.

## Length

error-minlength = { builtin-subject } må inneholde minst { $required_length } tegn.
error-maxlength = { builtin-subject } kan ikke inneholde mer enn { $required_length } tegn.
error-length = { builtin-subject } må inneholde nøyaktig { $required_length } tegn.
error-length-range = { builtin-subject } må inneholde fra { $min } til { $max } tegn.
error-min-items =
    { builtin-subject } må inneholde minst { $min } { $min ->
        [one] element
       *[other] elementer
    }.
error-max-items =
    { builtin-subject } kan ikke inneholde mer enn { $max } { $max ->
        [one] element
       *[other] elementer
    }.
error-unique-items = { builtin-subject } kan ikke inneholde samme element mer enn én gang.

## Number

error-min = Verdien i { builtin-object } må være minst { $min }.
error-max = Verdien i { builtin-object } kan ikke være større enn { $max }.
error-greater-than = Verdien i { builtin-object } må være større enn { $min }.
error-less-than = Verdien i { builtin-object } må være mindre enn { $max }.
error-range = Verdien i { builtin-object } må være mellom { $min } og { $max }.
error-multiple-of = Verdien i { builtin-object } må være delelig med { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } må inneholde et heltall med maksimalt { $integer } { $integer ->
            [one] siffer
           *[other] sifre
        }.
       *[other] { builtin-subject } kan ha maksimalt { $integer } { $integer ->
            [one] siffer
           *[other] sifre
        } før desimaltegnet og { $fraction } etter.
    }

## Date

error-min-date = Datoen i { builtin-object } må være { DATETIME($min) } eller senere.
error-max-date = Datoen i { builtin-object } må være { DATETIME($max) } eller tidligere.
error-after = Datoen i { builtin-object } må være etter { DATETIME($min) }.
error-before = Datoen i { builtin-object } må være før { DATETIME($max) }.
error-date-range = Datoen i { builtin-object } må være mellom { DATETIME($min) } og { DATETIME($max) }.
error-past = Datoen i { builtin-object } må være tilbake i tid.
error-future = Datoen i { builtin-object } må være frem i tid.
error-leap-year = { builtin-subject } må inneholde et skuddår eller en dato i et skuddår.
error-after-field = Datoen i { builtin-object } må være etter datoen i feltet «{ $other }».
error-before-field = Datoen i { builtin-object } må være før datoen i feltet «{ $other }».

## Text

error-alpha = { builtin-subject } kan bare inneholde bokstaver.
error-alphanumeric = { builtin-subject } kan bare inneholde bokstaver og sifre.
error-numeric = { builtin-subject } kan bare inneholde sifre.
error-ascii = { builtin-subject } kan bare inneholde sifre, vanlige symboler og bokstavene A til Z uten aksenter.
error-lowercase = { builtin-subject } kan ikke inneholde store bokstaver.
error-uppercase = { builtin-subject } kan ikke inneholde små bokstaver.
error-mixed-case = { builtin-subject } må inneholde både store og små bokstaver.
error-control-characters = { builtin-subject } kan ikke inneholde usynlige tegn.
error-contains = { builtin-subject } må inneholde «{ $text }».
error-not-contains = { builtin-subject } kan ikke inneholde «{ $text }».
error-starts-with = Teksten i { builtin-object } må begynne med «{ $text }».
error-ends-with = Teksten i { builtin-object } må slutte med «{ $text }».
error-pattern = { builtin-subject } må fylles ut i riktig format.

## Value

error-equal = Verdien i { builtin-object } må være «{ $expected }».
error-not-equal = Verdien i { builtin-object } kan ikke være «{ $forbidden }».
error-one-of = Verdien i { builtin-object } må være { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } må stemme overens med feltet «{ $other }».
       *[false] { builtin-subject } må stemme overens med det tilhørende feltet.
    }
error-taken = Skriv inn noe annet i { builtin-object }, siden verdien allerede er i bruk.
error-invalid = { builtin-subject } må inneholde en gyldig verdi.
