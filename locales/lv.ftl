### Latvian (lv). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label hangs on the carrier noun "lauks", which takes the case. Counted nouns are dative after "jābūt"
### and "līdz"; where the others are nominative, [zero] (0, 10 to 20, 30 and so on) is genitive.
### A date prints in the nominative, so it follows "kā" or "nekā" and never a preposition.

## Shared words

builtin-this-field = Šis lauks
builtin-subject =
    { $has_label ->
        [true] Lauks “{ $field }”
       *[false] Šis lauks
    }
builtin-subject-genitive =
    { $has_label ->
        [true] Lauka “{ $field }”
       *[false] Šī lauka
    }
builtin-in-field =
    { $has_label ->
        [true] Laukā “{ $field }”
       *[false] Šajā laukā
    }
builtin-object =
    { $has_label ->
        [true] lauku “{ $field }”
       *[false] šo lauku
    }

## Around the messages

builtin-problem-title = Daļa informācijas nav derīga
builtin-summary-heading =
    Jāizlabo { $count } { $count ->
        [zero] kļūdu
        [one] kļūda
       *[other] kļūdas
    }
builtin-submit = Iesniegt

## Presence

error-required = { builtin-subject } ir jāaizpilda.
error-required-true = { builtin-subject } ir jāatzīmē.
error-empty = { builtin-subject } ir jāatstāj tukšs.
error-read-only = { builtin-subject-genitive } vērtību nevar mainīt.
error-unknown-field = Noņemiet { builtin-object }, jo tas šeit nav paredzēts.

## Type

error-type =
    { $expected ->
        [string] { builtin-in-field } jāievada teksts.
        [number] { builtin-in-field } jāievada skaitlis.
        [integer] { builtin-in-field } jāievada vesels skaitlis.
        [boolean] { builtin-subject-genitive } vērtībai jābūt “patiess” vai “aplams”.
        [array] { builtin-in-field } jābūt sarakstam.
        [object] { builtin-in-field } jābūt lauku grupai.
        [null] { builtin-in-field } nedrīkst būt nekādas vērtības.
       *[other] { builtin-in-field } jābūt cita veida vērtībai.
    }
error-integer = { builtin-in-field } jāievada vesels skaitlis.
error-number = { builtin-in-field } jāievada skaitlis.
error-date = { builtin-in-field } jāievada derīgs datums.
error-datetime = { builtin-in-field } jāievada derīgs datums un laiks.

## Format

error-email = { builtin-in-field } jāievada derīga e-pasta adrese.
error-url = { builtin-in-field } jāievada derīga tīmekļa adrese.
error-phone = { builtin-in-field } jāievada derīgs tālruņa numurs.
error-ip = { builtin-in-field } jāievada derīga IP adrese.
error-uuid = { builtin-in-field } jāievada derīgs UUID.
error-credit-card = { builtin-in-field } jāievada derīgs kartes numurs.
error-country-code = { builtin-in-field } jāievada derīgs valsts kods.
error-hex = { builtin-in-field } drīkst būt tikai cipari no 0 līdz 9 un latīņu burti no A līdz F.
error-base64 = { builtin-in-field } jāievada derīgs Base64 teksts.

## Length

error-minlength =
    { builtin-in-field } jābūt vismaz { $required_length } { $required_length ->
        [zero] rakstzīmēm
        [one] rakstzīmei
       *[other] rakstzīmēm
    }.
error-maxlength =
    { builtin-in-field } drīkst būt ne vairāk kā { $required_length } { $required_length ->
        [zero] rakstzīmju
        [one] rakstzīme
       *[other] rakstzīmes
    }.
error-length =
    { builtin-in-field } jābūt tieši { $required_length } { $required_length ->
        [zero] rakstzīmēm
        [one] rakstzīmei
       *[other] rakstzīmēm
    }.
error-length-range =
    { builtin-in-field } jābūt no { $min } līdz { $max } { $max ->
        [zero] rakstzīmēm
        [one] rakstzīmei
       *[other] rakstzīmēm
    }.
error-min-items =
    { builtin-in-field } jābūt vismaz { $min } { $min ->
        [zero] elementiem
        [one] elementam
       *[other] elementiem
    }.
error-max-items =
    { builtin-in-field } drīkst būt ne vairāk kā { $max } { $max ->
        [zero] elementu
        [one] elements
       *[other] elementi
    }.
error-unique-items = { builtin-in-field } viens un tas pats elements nedrīkst atkārtoties.

## Number

error-min = { builtin-subject-genitive } vērtībai jābūt vismaz { $min }.
error-max = { builtin-subject-genitive } vērtība nedrīkst pārsniegt { $max }.
error-greater-than = { builtin-subject-genitive } vērtībai jābūt lielākai par { $min }.
error-less-than = { builtin-subject-genitive } vērtībai jābūt mazākai par { $max }.
error-range = { builtin-subject-genitive } vērtībai jābūt no { $min } līdz { $max }.
error-multiple-of = { builtin-subject-genitive } vērtībai jādalās ar { $step } bez atlikuma.
error-digits =
    { $fraction ->
        [0] { builtin-in-field } jāievada vesels skaitlis, kurā ir ne vairāk kā { $integer } { $integer ->
            [zero] ciparu
            [one] cipars
           *[other] cipari
        }.
       *[other] { builtin-in-field } drīkst būt ne vairāk kā { $integer } { $integer ->
            [zero] ciparu
            [one] cipars
           *[other] cipari
        } pirms komata un { $fraction } aiz tā.
    }

## Date

error-min-date = { builtin-in-field } jānorāda datums, kas nav agrāks kā { DATETIME($min) }.
error-max-date = { builtin-in-field } jānorāda datums, kas nav vēlāks kā { DATETIME($max) }.
error-after = { builtin-in-field } jānorāda datums, kas ir vēlāks nekā { DATETIME($min) }.
error-before = { builtin-in-field } jānorāda datums, kas ir agrāks nekā { DATETIME($max) }.
error-date-range = { builtin-in-field } jānorāda datums, kas nav agrāks kā { DATETIME($min) } un nav vēlāks kā { DATETIME($max) }.
error-past = { builtin-in-field } jānorāda datums pagātnē.
error-future = { builtin-in-field } jānorāda datums nākotnē.
error-leap-year = { builtin-in-field } jānorāda garais gads vai datums garajā gadā.
error-after-field = { builtin-in-field } jānorāda vēlāks datums nekā laukā “{ $other }”.
error-before-field = { builtin-in-field } jānorāda agrāks datums nekā laukā “{ $other }”.

## Text

error-alpha = { builtin-in-field } drīkst būt tikai burti.
error-alphanumeric = { builtin-in-field } drīkst būt tikai burti un cipari.
error-numeric = { builtin-in-field } drīkst būt tikai cipari.
error-ascii = { builtin-in-field } drīkst būt tikai latīņu burti no A līdz Z bez diakritiskajām zīmēm, cipari un bieži lietoti simboli.
error-lowercase = { builtin-in-field } nedrīkst būt lielo burtu.
error-uppercase = { builtin-in-field } nedrīkst būt mazo burtu.
error-mixed-case = { builtin-in-field } jābūt gan lielajiem, gan mazajiem burtiem.
error-control-characters = { builtin-in-field } nedrīkst būt neredzamu rakstzīmju.
error-contains = { builtin-subject-genitive } vērtībā jāiekļauj teksts “{ $text }”.
error-not-contains = { builtin-subject-genitive } vērtībā nedrīkst iekļaut tekstu “{ $text }”.
error-starts-with = { builtin-subject-genitive } vērtībai jāsākas ar “{ $text }”.
error-ends-with = { builtin-subject-genitive } vērtībai jābeidzas ar “{ $text }”.
error-pattern = { builtin-subject-genitive } vērtībai jāatbilst paredzētajam formātam.

## Value

error-equal = { builtin-subject-genitive } vērtībai jābūt “{ $expected }”.
error-not-equal = { builtin-subject-genitive } vērtība nedrīkst būt “{ $forbidden }”.
error-one-of = { builtin-in-field } jānorāda { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject-genitive } vērtībai jāsakrīt ar lauka “{ $other }” vērtību.
       *[false] { builtin-subject-genitive } vērtībai jāsakrīt ar saistītā lauka vērtību.
    }
error-taken = { builtin-in-field } ievadiet citu vērtību, jo šī jau ir aizņemta.
error-invalid = { builtin-in-field } jāievada derīga vērtība.
