### Danish (da). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label hangs on the carrier noun "felt". A field contains things; its "værdi" or "dato" is compared.

## Shared words

builtin-this-field = Dette felt
builtin-subject =
    { $has_label ->
        [true] Feltet ”{ $field }”
       *[false] Dette felt
    }
builtin-object =
    { $has_label ->
        [true] feltet ”{ $field }”
       *[false] dette felt
    }

## Around the messages

builtin-problem-title = Nogle af oplysningerne er ugyldige
builtin-summary-heading = Der er { $count } fejl, som skal rettes
builtin-submit = Send

## Presence

error-required = { builtin-subject } skal udfyldes.
error-required-true = { builtin-subject } skal markeres.
error-empty = { builtin-subject } skal være tomt.
error-read-only = { builtin-subject } kan ikke ændres.
error-unknown-field = Fjern { builtin-object }, da det ikke hører til her.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } skal indeholde tekst.
        [number] { builtin-subject } skal indeholde et tal.
        [integer] { builtin-subject } skal indeholde et helt tal.
        [boolean] Værdien i { builtin-object } skal være ”sand” eller ”falsk”.
        [array] { builtin-subject } skal indeholde en liste.
        [object] { builtin-subject } skal indeholde en gruppe af felter.
        [null] { builtin-subject } må ikke have nogen værdi.
       *[other] { builtin-subject } skal indeholde en anden type værdi.
    }
error-integer = { builtin-subject } skal indeholde et helt tal.
error-number = { builtin-subject } skal indeholde et tal.
error-date = { builtin-subject } skal indeholde en gyldig dato.
error-datetime = { builtin-subject } skal indeholde en gyldig dato og et gyldigt klokkeslæt.

## Format

error-email = { builtin-subject } skal indeholde en gyldig e-mailadresse.
error-url = { builtin-subject } skal indeholde en gyldig webadresse.
error-phone = { builtin-subject } skal indeholde et gyldigt telefonnummer.
error-ip = { builtin-subject } skal indeholde en gyldig IP-adresse.
error-uuid = { builtin-subject } skal indeholde et gyldigt UUID.
error-credit-card = { builtin-subject } skal indeholde et gyldigt kortnummer.
error-country-code = { builtin-subject } skal indeholde en gyldig landekode.
error-hex = { builtin-subject } må kun indeholde cifrene 0 til 9 og bogstaverne A til F.
error-base64 = { builtin-subject } skal indeholde gyldig Base64-tekst.

## Length

error-minlength = { builtin-subject } skal indeholde mindst { $required_length } tegn.
error-maxlength = { builtin-subject } må højst indeholde { $required_length } tegn.
error-length = { builtin-subject } skal indeholde præcis { $required_length } tegn.
error-length-range = { builtin-subject } skal indeholde fra { $min } til { $max } tegn.
error-min-items =
    { builtin-subject } skal indeholde mindst { $min } { $min ->
        [one] element
       *[other] elementer
    }.
error-max-items =
    { builtin-subject } må højst indeholde { $max } { $max ->
        [one] element
       *[other] elementer
    }.
error-unique-items = { builtin-subject } må ikke indeholde det samme element mere end én gang.

## Number

error-min = Værdien i { builtin-object } skal være mindst { $min }.
error-max = Værdien i { builtin-object } må højst være { $max }.
error-greater-than = Værdien i { builtin-object } skal være større end { $min }.
error-less-than = Værdien i { builtin-object } skal være mindre end { $max }.
error-range = Værdien i { builtin-object } skal være mellem { $min } og { $max }.
error-multiple-of = Værdien i { builtin-object } skal være delelig med { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } skal indeholde et helt tal med højst { $integer } { $integer ->
            [one] ciffer
           *[other] cifre
        }.
       *[other] { builtin-subject } må højst indeholde { $integer } { $integer ->
            [one] ciffer
           *[other] cifre
        } før kommaet og { $fraction } efter.
    }

## Date

error-min-date = Datoen i { builtin-object } skal være den { DATETIME($min) } eller senere.
error-max-date = Datoen i { builtin-object } skal være den { DATETIME($max) } eller tidligere.
error-after = Datoen i { builtin-object } skal ligge efter den { DATETIME($min) }.
error-before = Datoen i { builtin-object } skal ligge før den { DATETIME($max) }.
error-date-range = Datoen i { builtin-object } skal ligge mellem den { DATETIME($min) } og den { DATETIME($max) }.
error-past = Datoen i { builtin-object } skal ligge i fortiden.
error-future = Datoen i { builtin-object } skal ligge i fremtiden.
error-leap-year = { builtin-subject } skal indeholde et skudår eller en dato i et skudår.
error-after-field = Datoen i { builtin-object } skal ligge efter datoen i feltet ”{ $other }”.
error-before-field = Datoen i { builtin-object } skal ligge før datoen i feltet ”{ $other }”.

## Text

error-alpha = { builtin-subject } må kun indeholde bogstaver.
error-alphanumeric = { builtin-subject } må kun indeholde bogstaver og cifre.
error-numeric = { builtin-subject } må kun indeholde cifre.
error-ascii = { builtin-subject } må kun indeholde cifre, almindelige symboler og bogstaverne A til Z uden accenter.
error-lowercase = { builtin-subject } må ikke indeholde store bogstaver.
error-uppercase = { builtin-subject } må ikke indeholde små bogstaver.
error-mixed-case = { builtin-subject } skal indeholde både store og små bogstaver.
error-control-characters = { builtin-subject } må ikke indeholde usynlige tegn.
error-contains = { builtin-subject } skal indeholde ”{ $text }”.
error-not-contains = { builtin-subject } må ikke indeholde ”{ $text }”.
error-starts-with = Teksten i { builtin-object } skal begynde med ”{ $text }”.
error-ends-with = Teksten i { builtin-object } skal slutte med ”{ $text }”.
error-pattern = { builtin-subject } skal udfyldes i det forventede format.

## Value

error-equal = Værdien i { builtin-object } skal være ”{ $expected }”.
error-not-equal = Værdien i { builtin-object } må ikke være ”{ $forbidden }”.
error-one-of = Værdien i { builtin-object } skal være { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } skal stemme overens med feltet ”{ $other }”.
       *[false] { builtin-subject } skal stemme overens med det tilhørende felt.
    }
error-taken = Skriv noget andet i { builtin-object }, da værdien allerede er i brug.
error-invalid = { builtin-subject } skal indeholde en gyldig værdi.
