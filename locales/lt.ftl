### Lithuanian (lt). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label hangs on the carrier noun "laukas", which takes the case. Counted nouns are nominative after
### "turi būti" and genitive after "iki" and "iš". A date ends in "d.", so it never ends a sentence.

## Shared words

builtin-this-field = Šis laukas
builtin-subject =
    { $has_label ->
        [true] Laukas „{ $field }“
       *[false] Šis laukas
    }
builtin-subject-genitive =
    { $has_label ->
        [true] Lauko „{ $field }“
       *[false] Šio lauko
    }
builtin-in-field =
    { $has_label ->
        [true] Lauke „{ $field }“
       *[false] Šiame lauke
    }
builtin-object =
    { $has_label ->
        [true] lauką „{ $field }“
       *[false] šį lauką
    }

## Around the messages

builtin-problem-title = Kai kurie duomenys netinkami
builtin-summary-heading =
    Reikia ištaisyti { $count } { $count ->
        [one] klaidą
        [few] klaidas
       *[other] klaidų
    }
builtin-submit = Pateikti

## Presence

error-required = { builtin-subject } turi būti užpildytas.
error-required-true = { builtin-subject } turi būti pažymėtas.
error-empty = { builtin-subject } turi likti tuščias.
error-read-only = { builtin-subject-genitive } keisti negalima.
error-unknown-field = Pašalinkite { builtin-object }, nes jis čia nenumatytas.

## Type

error-type =
    { $expected ->
        [string] { builtin-in-field } turi būti tekstas.
        [number] { builtin-in-field } turi būti skaičius.
        [integer] { builtin-in-field } turi būti sveikasis skaičius.
        [boolean] { builtin-subject-genitive } reikšmė turi būti „tiesa“ arba „netiesa“.
        [array] { builtin-in-field } turi būti sąrašas.
        [object] { builtin-in-field } turi būti laukų grupė.
        [null] { builtin-in-field } neturi būti jokios reikšmės.
       *[other] { builtin-in-field } turi būti kito tipo reikšmė.
    }
error-integer = { builtin-in-field } turi būti sveikasis skaičius.
error-number = { builtin-in-field } turi būti skaičius.
error-date = { builtin-in-field } turi būti tinkama data.
error-datetime = { builtin-in-field } turi būti tinkama data ir laikas.

## Format

error-email = { builtin-in-field } turi būti tinkamas el. pašto adresas.
error-url = { builtin-in-field } turi būti tinkamas interneto adresas.
error-phone = { builtin-in-field } turi būti tinkamas telefono numeris.
error-ip = { builtin-in-field } turi būti tinkamas IP adresas.
error-uuid = { builtin-in-field } turi būti tinkamas UUID.
error-credit-card = { builtin-in-field } turi būti tinkamas kortelės numeris.
error-country-code = { builtin-in-field } turi būti tinkamas šalies kodas.
error-hex = { builtin-in-field } gali būti tik skaitmenys nuo 0 iki 9 ir lotyniškos raidės nuo A iki F.
error-base64 = { builtin-in-field } turi būti tinkamas Base64 tekstas.

## Length

error-minlength =
    { builtin-in-field } turi būti bent { $required_length } { $required_length ->
        [one] simbolis
        [few] simboliai
       *[other] simbolių
    }.
error-maxlength =
    { builtin-in-field } gali būti daugiausia { $required_length } { $required_length ->
        [one] simbolis
        [few] simboliai
       *[other] simbolių
    }.
error-length =
    { builtin-in-field } turi būti lygiai { $required_length } { $required_length ->
        [one] simbolis
        [few] simboliai
       *[other] simbolių
    }.
error-length-range =
    { builtin-in-field } turi būti nuo { $min } iki { $max } { $max ->
        [one] simbolio
        [few] simbolių
       *[other] simbolių
    }.
error-min-items =
    { builtin-in-field } turi būti bent { $min } { $min ->
        [one] elementas
        [few] elementai
       *[other] elementų
    }.
error-max-items =
    { builtin-in-field } gali būti daugiausia { $max } { $max ->
        [one] elementas
        [few] elementai
       *[other] elementų
    }.
error-unique-items = { builtin-in-field } negali būti pasikartojančių elementų.

## Number

error-min = { builtin-subject-genitive } reikšmė turi būti ne mažesnė nei { $min }.
error-max = { builtin-subject-genitive } reikšmė turi būti ne didesnė nei { $max }.
error-greater-than = { builtin-subject-genitive } reikšmė turi būti didesnė nei { $min }.
error-less-than = { builtin-subject-genitive } reikšmė turi būti mažesnė nei { $max }.
error-range = { builtin-subject-genitive } reikšmė turi būti nuo { $min } iki { $max }.
error-multiple-of = { builtin-subject-genitive } reikšmė turi būti skaičiaus { $step } kartotinis.
error-digits =
    { $fraction ->
        [0] { builtin-in-field } turi būti sveikasis skaičius, sudarytas daugiausia iš { $integer } { $integer ->
            [one] skaitmens
            [few] skaitmenų
           *[other] skaitmenų
        }.
       *[other] { builtin-in-field } gali būti daugiausia { $integer } { $integer ->
            [one] skaitmuo
            [few] skaitmenys
           *[other] skaitmenų
        } prieš kablelį ir { $fraction } po jo.
    }

## Date

error-min-date = { builtin-in-field } turi būti { DATETIME($min) } arba vėlesnė data.
error-max-date = { builtin-in-field } turi būti { DATETIME($max) } arba ankstesnė data.
error-after = { builtin-in-field } turi būti vėlesnė nei { DATETIME($min) } data.
error-before = { builtin-in-field } turi būti ankstesnė nei { DATETIME($max) } data.
error-date-range = { builtin-in-field } turi būti data nuo { DATETIME($min) } iki { DATETIME($max) } imtinai.
error-past = { builtin-in-field } turi būti praeities data.
error-future = { builtin-in-field } turi būti ateities data.
error-leap-year = { builtin-in-field } turi būti keliamieji metai arba keliamųjų metų data.
error-after-field = { builtin-in-field } turi būti vėlesnė data nei lauke „{ $other }“.
error-before-field = { builtin-in-field } turi būti ankstesnė data nei lauke „{ $other }“.

## Text

error-alpha = { builtin-in-field } gali būti tik raidės.
error-alphanumeric = { builtin-in-field } gali būti tik raidės ir skaitmenys.
error-numeric = { builtin-in-field } gali būti tik skaitmenys.
error-ascii = { builtin-in-field } gali būti tik lotyniškos raidės nuo A iki Z be diakritinių ženklų, skaitmenys ir įprasti simboliai.
error-lowercase = { builtin-in-field } negali būti didžiųjų raidžių.
error-uppercase = { builtin-in-field } negali būti mažųjų raidžių.
error-mixed-case = { builtin-in-field } turi būti ir didžiųjų, ir mažųjų raidžių.
error-control-characters = { builtin-in-field } negali būti nematomų simbolių.
error-contains = { builtin-subject-genitive } reikšmėje turi būti tekstas „{ $text }“.
error-not-contains = { builtin-subject-genitive } reikšmėje negali būti teksto „{ $text }“.
error-starts-with = { builtin-subject-genitive } reikšmė turi prasidėti tekstu „{ $text }“.
error-ends-with = { builtin-subject-genitive } reikšmė turi baigtis tekstu „{ $text }“.
error-pattern = { builtin-subject-genitive } reikšmė turi atitikti reikiamą formatą.

## Value

error-equal = { builtin-subject-genitive } reikšmė turi būti „{ $expected }“.
error-not-equal = { builtin-subject-genitive } reikšmė negali būti „{ $forbidden }“.
error-one-of = { builtin-subject-genitive } reikšmė turi būti { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject-genitive } reikšmė turi sutapti su lauko „{ $other }“ reikšme.
       *[false] { builtin-subject-genitive } reikšmė turi sutapti su susijusio lauko reikšme.
    }
error-taken = { builtin-in-field } įveskite kitą reikšmę, nes ši jau užimta.
error-invalid = { builtin-in-field } turi būti tinkama reikšmė.
