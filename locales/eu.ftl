### Basque (eu). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Case endings go on a carrier noun (eremu, balio, data, testu), never on a label, number, date or
### quoted text; a date follows a colon. “Behar du” takes an ergative subject.
### A noun does not change after a numeral, but the verb agrees with the count.

## Shared words

builtin-this-field = Eremu hau
builtin-subject =
    { $has_label ->
        [true] «{ $field }» eremua
       *[false] Eremu hau
    }
builtin-subject-ergative =
    { $has_label ->
        [true] «{ $field }» eremuak
       *[false] Eremu honek
    }
builtin-of-field =
    { $has_label ->
        [true] «{ $field }» eremuko
       *[false] Eremu honetako
    }
builtin-in-field =
    { $has_label ->
        [true] «{ $field }» eremuan
       *[false] Eremu honetan
    }

## Around the messages

builtin-problem-title = Datu batzuk ez dira baliozkoak
builtin-summary-heading =
    { $count } arazo konpondu behar { $count ->
        [one] da
       *[other] dira
    }
builtin-submit = Bidali

## Presence

error-required = { builtin-subject } bete behar da.
error-required-true = { builtin-subject } markatu behar da.
error-empty = { builtin-subject } hutsik utzi behar da.
error-read-only = { builtin-subject } ezin da aldatu.
error-unknown-field = { builtin-subject } kendu behar da, ez baita hemen espero.

## Type

error-type =
    { $expected ->
        [string] { builtin-of-field } balioak testua izan behar du.
        [number] { builtin-of-field } balioak zenbaki bat izan behar du.
        [integer] { builtin-of-field } balioak zenbaki osoa izan behar du.
        [boolean] { builtin-of-field } balioak egiazkoa edo faltsua izan behar du.
        [array] { builtin-of-field } balioak zerrenda bat izan behar du.
        [object] { builtin-of-field } balioak eremu-talde bat izan behar du.
        [null] { builtin-subject-ergative } ezin du baliorik izan.
       *[other] { builtin-of-field } balioak beste mota batekoa izan behar du.
    }
error-integer = { builtin-of-field } balioak zenbaki osoa izan behar du.
error-number = { builtin-of-field } balioak zenbaki bat izan behar du.
error-date = { builtin-in-field } baliozko data bat idatzi behar da.
error-datetime = { builtin-in-field } baliozko data eta ordua idatzi behar dira.

## Format

error-email = { builtin-in-field } baliozko helbide elektroniko bat idatzi behar da.
error-url = { builtin-in-field } baliozko web-helbide bat idatzi behar da.
error-phone = { builtin-in-field } baliozko telefono-zenbaki bat idatzi behar da.
error-ip = { builtin-in-field } baliozko IP helbide bat idatzi behar da.
error-uuid = { builtin-in-field } baliozko UUID bat idatzi behar da.
error-credit-card = { builtin-in-field } baliozko txartel-zenbaki bat idatzi behar da.
error-country-code = { builtin-in-field } baliozko herrialde-kode bat idatzi behar da.
error-hex = { builtin-subject-ergative } 0–9 digituak eta A–F letrak soilik izan ditzake.
error-base64 = { builtin-in-field } baliozko Base64 testua idatzi behar da.

## Length

error-minlength =
    { builtin-subject-ergative } gutxienez { $required_length } karaktere izan behar { $required_length ->
        [one] du
       *[other] ditu
    }.
error-maxlength =
    { builtin-subject-ergative } gehienez { $required_length } karaktere izan { $required_length ->
        [one] dezake
       *[other] ditzake
    }.
error-length =
    { builtin-subject-ergative } zehazki { $required_length } karaktere izan behar { $required_length ->
        [one] du
       *[other] ditu
    }.
error-length-range =
    { builtin-subject-ergative } gutxienez { $min } eta gehienez { $max } karaktere izan behar { $max ->
        [one] du
       *[other] ditu
    }.
error-min-items =
    { builtin-subject-ergative } gutxienez { $min } elementu izan behar { $min ->
        [one] du
       *[other] ditu
    }.
error-max-items =
    { builtin-subject-ergative } gehienez { $max } elementu izan { $max ->
        [one] dezake
       *[other] ditzake
    }.
error-unique-items = { builtin-subject-ergative } ezin du elementu bera behin baino gehiagotan izan.

## Number

error-min = { builtin-of-field } balioak gutxienez { $min } izan behar du.
error-max = { builtin-of-field } balioak gehienez { $max } izan behar du.
error-greater-than = { builtin-of-field } balioak { $min } baino handiagoa izan behar du.
error-less-than = { builtin-of-field } balioak { $max } baino txikiagoa izan behar du.
error-range = { builtin-of-field } balioak gutxienez { $min } eta gehienez { $max } izan behar du.
error-multiple-of = { builtin-of-field } balioak { $step } zenbakiaren multiploa izan behar du.
error-digits =
    { $fraction ->
        [0] { builtin-of-field } balioak gehienez { $integer } digituko zenbaki osoa izan behar du.
       *[other] { builtin-subject-ergative } gehienez { $integer } digitu izan { $integer ->
            [one] dezake
           *[other] ditzake
        } komaren aurretik, eta { $fraction } digitu komaren ondoren.
    }

## Date

# The long date carries its own brackets: “2030(e)ko martxoaren 5(a)”. The medium style has them too
# and the short style drops the century, so the long date stays, set apart after a colon.
error-min-date = { builtin-of-field } datak egun hau edo geroagoko bat izan behar du: { DATETIME($min) }.
error-max-date = { builtin-of-field } datak egun hau edo lehenagoko bat izan behar du: { DATETIME($max) }.
error-after = { builtin-of-field } datak egun honen ondorengoa izan behar du: { DATETIME($min) }.
error-before = { builtin-of-field } datak egun honen aurrekoa izan behar du: { DATETIME($max) }.
error-date-range = { builtin-of-field } datak egun hauen artekoa izan behar du: { DATETIME($min) } eta { DATETIME($max) }.
error-past = { builtin-of-field } datak iraganekoa izan behar du.
error-future = { builtin-of-field } datak etorkizunekoa izan behar du.
error-leap-year = { builtin-of-field } balioak bisurte batekoa izan behar du.
error-after-field = { builtin-of-field } datak «{ $other }» eremukoa baino geroagokoa izan behar du.
error-before-field = { builtin-of-field } datak «{ $other }» eremukoa baino lehenagokoa izan behar du.

## Text

error-alpha = { builtin-subject-ergative } letrak soilik izan ditzake.
error-alphanumeric = { builtin-subject-ergative } letrak eta digituak soilik izan ditzake.
error-numeric = { builtin-subject-ergative } digituak soilik izan ditzake.
error-ascii = { builtin-subject-ergative } azenturik eta tiletik gabeko A–Z letrak, digituak eta ohiko ikurrak soilik izan ditzake.
error-lowercase = { builtin-subject } letra xehez idatzi behar da.
error-uppercase = { builtin-subject } letra larriz idatzi behar da.
error-mixed-case = { builtin-subject-ergative } letra larriak eta xeheak izan behar ditu.
error-control-characters = { builtin-subject-ergative } ezin du karaktere ikusezinik izan.
error-contains = { builtin-subject-ergative } «{ $text }» testua eduki behar du.
error-not-contains = { builtin-subject-ergative } ezin du «{ $text }» testua eduki.
error-starts-with = { builtin-of-field } balioak «{ $text }» testuarekin hasi behar du.
error-ends-with = { builtin-of-field } balioak «{ $text }» testuarekin amaitu behar du.
error-pattern = { builtin-subject-ergative } espero den formatua izan behar du.

## Value

error-equal = { builtin-of-field } balioak «{ $expected }» izan behar du.
error-not-equal = { builtin-of-field } balioa ezin da «{ $forbidden }» izan.
error-one-of = { builtin-of-field } balioak { LIST($options, type: "or") } izan behar du.
error-same-as =
    { $has_other ->
        [true] { builtin-subject-ergative } bat etorri behar du «{ $other }» eremuarekin.
       *[false] { builtin-subject-ergative } bat etorri behar du lotutako eremuarekin.
    }
error-taken = { builtin-in-field } beste balio bat idatzi behar da, hori hartuta baitago.
error-invalid = { builtin-subject-ergative } baliozko balio bat izan behar du.
