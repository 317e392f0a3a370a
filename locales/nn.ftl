### Norwegian Nynorsk (nn). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label hangs on the carrier noun "felt". A field contains things; its "verdi" or "dato" is compared.
### Infinitives end in -e. Prohibitions use "kan ikkje", because "må ikkje" can also mean "need not".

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

builtin-problem-title = Nokre av opplysningane er ugyldige
builtin-summary-heading = Det er { $count } feil som må rettast
builtin-submit = Send inn

## Presence

error-required = { builtin-subject } må fyllast ut.
error-required-true = { builtin-subject } må kryssast av.
error-empty = { builtin-subject } må stå tomt.
error-read-only = { builtin-subject } kan ikkje endrast.
error-unknown-field = Fjern { builtin-object }, sidan det ikkje høyrer heime her.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } må innehalde tekst.
        [number] { builtin-subject } må innehalde eit tal.
        [integer] { builtin-subject } må innehalde eit heiltal.
        [boolean] Verdien i { builtin-object } må vere «sann» eller «usann».
        [array] { builtin-subject } må innehalde ei liste.
        [object] { builtin-subject } må innehalde ei gruppe med felt.
        [null] { builtin-subject } kan ikkje ha nokon verdi.
       *[other] { builtin-subject } må innehalde ein annan type verdi.
    }
error-integer = { builtin-subject } må innehalde eit heiltal.
error-number = { builtin-subject } må innehalde eit tal.
error-date = { builtin-subject } må innehalde ein gyldig dato.
error-datetime = { builtin-subject } må innehalde ein gyldig dato og eit gyldig klokkeslett.

## Format

error-email = { builtin-subject } må innehalde ei gyldig e-postadresse.
error-url = { builtin-subject } må innehalde ei gyldig nettadresse.
error-phone = { builtin-subject } må innehalde eit gyldig telefonnummer.
error-ip = { builtin-subject } må innehalde ei gyldig IP-adresse.
error-uuid = { builtin-subject } må innehalde ein gyldig UUID.
error-credit-card = { builtin-subject } må innehalde eit gyldig kortnummer.
error-country-code = { builtin-subject } må innehalde ein gyldig landkode.
error-hex = { builtin-subject } kan berre innehalde siffera 0 til 9 og bokstavane A til F.
error-base64 = { builtin-subject } må innehalde gyldig Base64-tekst.

## Length

error-minlength = { builtin-subject } må innehalde minst { $required_length } teikn.
error-maxlength = { builtin-subject } kan ikkje innehalde meir enn { $required_length } teikn.
error-length = { builtin-subject } må innehalde nøyaktig { $required_length } teikn.
error-length-range = { builtin-subject } må innehalde frå { $min } til { $max } teikn.
error-min-items = { builtin-subject } må innehalde minst { $min } element.
error-max-items = { builtin-subject } kan ikkje innehalde meir enn { $max } element.
error-unique-items = { builtin-subject } kan ikkje innehalde same element meir enn éin gong.

## Number

error-min = Verdien i { builtin-object } må vere minst { $min }.
error-max = Verdien i { builtin-object } kan ikkje vere større enn { $max }.
error-greater-than = Verdien i { builtin-object } må vere større enn { $min }.
error-less-than = Verdien i { builtin-object } må vere mindre enn { $max }.
error-range = Verdien i { builtin-object } må vere mellom { $min } og { $max }.
error-multiple-of = Verdien i { builtin-object } må vere deleleg med { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } må innehalde eit heiltal med maksimalt { $integer } siffer.
       *[other] { builtin-subject } kan ha maksimalt { $integer } siffer før desimalteiknet og { $fraction } etter.
    }

## Date

error-min-date = Datoen i { builtin-object } må vere { DATETIME($min) } eller seinare.
error-max-date = Datoen i { builtin-object } må vere { DATETIME($max) } eller tidlegare.
error-after = Datoen i { builtin-object } må vere etter { DATETIME($min) }.
error-before = Datoen i { builtin-object } må vere før { DATETIME($max) }.
error-date-range = Datoen i { builtin-object } må vere mellom { DATETIME($min) } og { DATETIME($max) }.
error-past = Datoen i { builtin-object } må vere tilbake i tid.
error-future = Datoen i { builtin-object } må vere fram i tid.
error-leap-year = { builtin-subject } må innehalde eit skotår eller ein dato i eit skotår.
error-after-field = Datoen i { builtin-object } må vere etter datoen i feltet «{ $other }».
error-before-field = Datoen i { builtin-object } må vere før datoen i feltet «{ $other }».

## Text

error-alpha = { builtin-subject } kan berre innehalde bokstavar.
error-alphanumeric = { builtin-subject } kan berre innehalde bokstavar og siffer.
error-numeric = { builtin-subject } kan berre innehalde siffer.
error-ascii = { builtin-subject } kan berre innehalde siffer, vanlege symbol og bokstavane A til Z utan aksentar.
error-lowercase = { builtin-subject } kan ikkje innehalde store bokstavar.
error-uppercase = { builtin-subject } kan ikkje innehalde små bokstavar.
error-mixed-case = { builtin-subject } må innehalde både store og små bokstavar.
error-control-characters = { builtin-subject } kan ikkje innehalde usynlege teikn.
error-contains = { builtin-subject } må innehalde «{ $text }».
error-not-contains = { builtin-subject } kan ikkje innehalde «{ $text }».
error-starts-with = Teksten i { builtin-object } må byrje med «{ $text }».
error-ends-with = Teksten i { builtin-object } må slutte med «{ $text }».
error-pattern = { builtin-subject } må fyllast ut i rett format.

## Value

error-equal = Verdien i { builtin-object } må vere «{ $expected }».
error-not-equal = Verdien i { builtin-object } kan ikkje vere «{ $forbidden }».
error-one-of = Verdien i { builtin-object } må vere { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } må stemme overeins med feltet «{ $other }».
       *[false] { builtin-subject } må stemme overeins med det tilhøyrande feltet.
    }
error-taken = Skriv inn noko anna i { builtin-object }, sidan verdien allereie er i bruk.
error-invalid = { builtin-subject } må innehalde ein gyldig verdi.
