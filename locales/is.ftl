### Icelandic (is). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label hangs on the carrier noun "reitur", which takes the case: builtin-object is accusative, builtin-in-field dative.
### Counted nouns are accusative after "innihalda" and dative after "með". [one] also covers 21, 31 and so on.

## Shared words

builtin-this-field = Þessi reitur
builtin-subject =
    { $has_label ->
        [true] Reiturinn „{ $field }“
       *[false] Þessi reitur
    }
builtin-object =
    { $has_label ->
        [true] reitinn „{ $field }“
       *[false] þennan reit
    }
builtin-in-field =
    { $has_label ->
        [true] í reitnum „{ $field }“
       *[false] í þessum reit
    }

## Around the messages

builtin-problem-title = Sumar upplýsinganna eru ógildar
builtin-summary-heading =
    Leiðrétta þarf { $count } { $count ->
        [one] villu
       *[other] villur
    }
builtin-submit = Senda

## Presence

error-required = Fylla þarf út { builtin-object }.
error-required-true = Haka þarf í { builtin-object }.
error-empty = { builtin-subject } verður að vera auður.
error-read-only = Ekki er hægt að breyta gildinu { builtin-in-field }.
error-unknown-field = Fjarlægðu { builtin-object } því ekki er gert ráð fyrir honum hér.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } verður að innihalda texta.
        [number] { builtin-subject } verður að innihalda tölu.
        [integer] { builtin-subject } verður að innihalda heila tölu.
        [boolean] Gildið { builtin-in-field } verður að vera „satt“ eða „ósatt“.
        [array] { builtin-subject } verður að innihalda lista.
        [object] { builtin-subject } verður að innihalda hóp reita.
        [null] { builtin-subject } má ekki innihalda neitt gildi.
       *[other] { builtin-subject } verður að innihalda gildi af annarri tegund.
    }
error-integer = { builtin-subject } verður að innihalda heila tölu.
error-number = { builtin-subject } verður að innihalda tölu.
error-date = { builtin-subject } verður að innihalda gilda dagsetningu.
error-datetime = { builtin-subject } verður að innihalda gilda dagsetningu og tíma.

## Format

error-email = { builtin-subject } verður að innihalda gilt netfang.
error-url = { builtin-subject } verður að innihalda gilda vefslóð.
error-phone = { builtin-subject } verður að innihalda gilt símanúmer.
error-ip = { builtin-subject } verður að innihalda gilda IP-tölu.
error-uuid = { builtin-subject } verður að innihalda gilt UUID-auðkenni.
error-credit-card = { builtin-subject } verður að innihalda gilt kortanúmer.
error-country-code = { builtin-subject } verður að innihalda gildan landskóða.
error-hex = { builtin-subject } má aðeins innihalda tölustafina 0 til 9 og ensku bókstafina A til F.
error-base64 = { builtin-subject } verður að innihalda gildan Base64-texta.

## Length

error-minlength =
    { builtin-subject } verður að innihalda að minnsta kosti { $required_length } { $required_length ->
        [one] staf
       *[other] stafi
    }.
error-maxlength =
    { builtin-subject } má að hámarki innihalda { $required_length } { $required_length ->
        [one] staf
       *[other] stafi
    }.
error-length =
    { builtin-subject } verður að innihalda nákvæmlega { $required_length } { $required_length ->
        [one] staf
       *[other] stafi
    }.
error-length-range =
    { builtin-subject } verður að innihalda { $min } til { $max } { $max ->
        [one] staf
       *[other] stafi
    }.
error-min-items = { builtin-subject } verður að innihalda að minnsta kosti { $min } atriði.
error-max-items = { builtin-subject } má að hámarki innihalda { $max } atriði.
error-unique-items = { builtin-subject } má ekki innihalda sama atriðið oftar en einu sinni.

## Number

error-min = Gildið { builtin-in-field } verður að vera að minnsta kosti { $min }.
error-max = Gildið { builtin-in-field } má að hámarki vera { $max }.
error-greater-than = Gildið { builtin-in-field } verður að vera hærra en { $min }.
error-less-than = Gildið { builtin-in-field } verður að vera lægra en { $max }.
error-range = Gildið { builtin-in-field } verður að vera á bilinu { $min } til { $max }.
error-multiple-of = Gildið { builtin-in-field } verður að vera margfeldi af { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } verður að innihalda heila tölu með að hámarki { $integer } { $integer ->
            [one] tölustaf
           *[other] tölustöfum
        }.
       *[other] { builtin-subject } má að hámarki innihalda { $integer } { $integer ->
            [one] tölustaf
           *[other] tölustafi
        } fyrir framan kommu og { $fraction } fyrir aftan hana.
    }

## Date

error-min-date = Dagsetningin { builtin-in-field } verður að vera { DATETIME($min) } eða síðar.
error-max-date = Dagsetningin { builtin-in-field } verður að vera { DATETIME($max) } eða fyrr.
error-after = Dagsetningin { builtin-in-field } verður að vera eftir { DATETIME($min) }.
error-before = Dagsetningin { builtin-in-field } verður að vera fyrir { DATETIME($max) }.
error-date-range = Dagsetningin { builtin-in-field } verður að vera á tímabilinu { DATETIME($min) } til { DATETIME($max) }.
error-past = Dagsetningin { builtin-in-field } verður að vera liðin.
error-future = Dagsetningin { builtin-in-field } verður að vera í framtíðinni.
error-leap-year = { builtin-subject } verður að innihalda hlaupár eða dagsetningu á hlaupári.
error-after-field = Dagsetningin { builtin-in-field } verður að vera á eftir dagsetningunni í reitnum „{ $other }“.
error-before-field = Dagsetningin { builtin-in-field } verður að vera á undan dagsetningunni í reitnum „{ $other }“.

## Text

error-alpha = { builtin-subject } má aðeins innihalda bókstafi.
error-alphanumeric = { builtin-subject } má aðeins innihalda bókstafi og tölustafi.
error-numeric = { builtin-subject } má aðeins innihalda tölustafi.
error-ascii = { builtin-subject } má aðeins innihalda ensku bókstafina A til Z, tölustafi og algeng tákn.
error-lowercase = { builtin-subject } má ekki innihalda hástafi.
error-uppercase = { builtin-subject } má ekki innihalda lágstafi.
error-mixed-case = { builtin-subject } verður að innihalda bæði hástafi og lágstafi.
error-control-characters = { builtin-subject } má ekki innihalda ósýnilega stafi.
error-contains = { builtin-subject } verður að innihalda „{ $text }“.
error-not-contains = { builtin-subject } má ekki innihalda „{ $text }“.
error-starts-with = Textinn { builtin-in-field } verður að byrja á „{ $text }“.
error-ends-with = Textinn { builtin-in-field } verður að enda á „{ $text }“.
error-pattern = Textinn { builtin-in-field } verður að vera á réttu sniði.

## Value

error-equal = Gildið { builtin-in-field } verður að vera „{ $expected }“.
error-not-equal = Gildið { builtin-in-field } má ekki vera „{ $forbidden }“.
error-one-of = Gildið { builtin-in-field } verður að vera { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] Gildið { builtin-in-field } verður að vera það sama og í reitnum „{ $other }“.
       *[false] Gildið { builtin-in-field } verður að vera það sama og í tengda reitnum.
    }
error-taken = Sláðu eitthvað annað inn í { builtin-object } því þetta gildi er þegar í notkun.
error-invalid = { builtin-subject } verður að innihalda leyfilegt gildi.
