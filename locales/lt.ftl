### Lithuanian (lt). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label hangs on the carrier noun "laukas", which takes the case. Counted nouns are nominative after "turi būti",
### accusative after "pasirinkite" and genitive after "iki", "iš" and "po".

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
builtin-enter =
    { $has_label ->
        [true] Lauke „{ $field }“ įveskite
       *[false] Įveskite
    }
builtin-select =
    { $has_label ->
        [true] Lauke „{ $field }“ pasirinkite
       *[false] Pasirinkite
    }
builtin-file =
    { $has_label ->
        [true] Lauke „{ $field }“ pasirinktas failas
       *[false] Failas
    }
builtin-image =
    { $has_label ->
        [true] Lauke „{ $field }“ pasirinktas paveikslėlis
       *[false] Paveikslėlis
    }
builtin-other =
    { $has_other ->
        [true] lauką „{ $other }“
       *[false] susijusį lauką
    }
builtin-in-other =
    { $has_other ->
        [true] lauke „{ $other }“
       *[false] susijusiame lauke
    }

## Pieces

builtin-quoted = „{ $text }“
builtin-true = taip
builtin-false = ne
builtin-item = { $list } ({ $position } elementas)
builtin-position = { $position } elementas
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] baitas
            [few] baitai
           *[other] baitų
        }
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Kai kurie duomenys netinkami
builtin-status-title =
    { $status ->
        [400] Nepavyko perskaityti užklausos
        [401] Reikia prisijungti
        [403] Neturite prieigos
        [404] Nerasta
        [409] Prieštarauja esamiems duomenims
        [410] Nebepasiekiama
        [413] Užklausa per didelė
        [415] Formatas nepalaikomas
        [429] Per daug užklausų
        [500] Mūsų sistemoje įvyko klaida
       *[other] Nepavyko įvykdyti užklausos
    }
builtin-summary-heading =
    Reikia ištaisyti { $count } { $count ->
        [one] klaidą
        [few] klaidas
       *[other] klaidų
    }
builtin-submit = Pateikti

## Presence

error-required =
    { $is_question ->
        [true] Atsakykite į klausimą „{ $field }“.
       *[false] Užpildykite { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Norėdami tęsti, pažymėkite langelį „{ $field }“.
       *[false] Norėdami tęsti, pažymėkite šį langelį.
    }
error-required-choice = { builtin-select } vieną iš variantų.
error-required-with = Užpildykite ne tik { builtin-other }, bet ir { builtin-object }.
error-required-any = Užpildykite lauką { LIST($fields, type: "or") }.
error-only-one = Užpildykite tik vieną iš šių laukų: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } turi likti tuščias.
error-read-only = { builtin-subject-genitive } keisti negalima.
error-unknown-field = Pašalinkite { builtin-object }, nes jis čia nenumatytas.

## Type

error-type =
    { $expected ->
        [string] { builtin-in-field } turi būti tekstas.
        [number] { builtin-in-field } turi būti skaičius.
        [integer] { builtin-in-field } turi būti sveikasis skaičius.
        [boolean] { builtin-in-field } turi būti „taip“ arba „ne“.
        [array] { builtin-in-field } turi būti sąrašas.
        [object] { builtin-in-field } turi būti laukų grupė.
        [null] { builtin-in-field } neturi būti jokios reikšmės.
       *[other] { builtin-in-field } turi būti kito tipo reikšmė.
    }
error-integer = { builtin-in-field } turi būti sveikasis skaičius.
error-number = { builtin-in-field } turi būti skaičius.
error-date = { builtin-enter } tinkamą datą.
error-datetime = { builtin-enter } tinkamą datą ir laiką.
error-time = { builtin-enter } tinkamą laiką: valandas ir minutes.

## Format

error-email =
    { $has_label ->
        [true] { builtin-enter } tokio formato adresą: vardas@example.com.
       *[false] Įveskite el. pašto adresą, pavyzdžiui, vardas@example.com.
    }
error-url = { builtin-enter } interneto adresą, pavyzdžiui, https://example.com.
error-phone = { builtin-enter } tinkamą telefono numerį.
error-ip = { builtin-in-field } turi būti tinkamas IP adresas.
error-uuid = { builtin-in-field } turi būti tinkamas UUID.
error-credit-card = { builtin-enter } tinkamą kortelės numerį.
error-country-code = { builtin-in-field } turi būti tinkamas šalies kodas.
error-hex = { builtin-in-field } gali būti tik skaitmenys nuo 0 iki 9 ir lotyniškos raidės nuo A iki F.
error-base64 = { builtin-in-field } turi būti tinkamas Base64 tekstas.
error-iban = { builtin-enter } tinkamą IBAN numerį.
error-postal-code = { builtin-enter } tinkamą pašto kodą.
error-hostname = { builtin-enter } domeno vardą, pavyzdžiui, example.com.
error-slug = { builtin-in-field } gali būti tik mažosios lotyniškos raidės nuo a iki z, skaitmenys ir brūkšneliai.

## Files

error-required-file = { builtin-select } failą.
error-upload-failed =
    { $has_label ->
        [true] Nepavyko įkelti lauke „{ $field }“ pasirinkto failo. Bandykite dar kartą.
       *[false] Nepavyko įkelti failo. Bandykite dar kartą.
    }
error-empty-file = { builtin-file } tuščias. Pasirinkite kitą.
error-file-type = { builtin-select } { LIST($types, type: "or") } formato failą.
error-min-file-size = { builtin-file } turi būti ne mažesnis nei { builtin-file-size }.
error-max-file-size = { builtin-file } turi būti ne didesnis nei { builtin-file-size }.
error-max-files =
    { builtin-select } ne daugiau kaip { $max } { $max ->
        [one] failą
        [few] failus
       *[other] failų
    }.
error-min-image-size =
    { builtin-image } turi būti ne mažesnis nei { $width } × { $height } { $height ->
        [one] pikselis
        [few] pikseliai
       *[other] pikselių
    }.
error-max-image-size =
    { builtin-image } turi būti ne didesnis nei { $width } × { $height } { $height ->
        [one] pikselis
        [few] pikseliai
       *[other] pikselių
    }.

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
error-min-words =
    { builtin-in-field } turi būti bent { $min } { $min ->
        [one] žodis
        [few] žodžiai
       *[other] žodžių
    }.
error-max-words =
    { builtin-in-field } gali būti daugiausia { $max } { $max ->
        [one] žodis
        [few] žodžiai
       *[other] žodžių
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
error-min-choices =
    { builtin-select } bent { $min } { $min ->
        [one] variantą
        [few] variantus
       *[other] variantų
    }.
error-max-choices =
    { builtin-select } ne daugiau kaip { $max } { $max ->
        [one] variantą
        [few] variantus
       *[other] variantų
    }.

## Number

error-min = { builtin-enter } ne mažiau kaip { $min }.
error-max = { builtin-enter } ne daugiau kaip { $max }.
error-greater-than = { builtin-enter } reikšmę, didesnę nei { $min }.
error-less-than = { builtin-enter } reikšmę, mažesnę nei { $max }.
error-range = { builtin-enter } reikšmę nuo { $min } iki { $max }.
error-multiple-of = { builtin-enter } reikšmę, kuri be liekanos dalijasi iš { $step }.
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
error-greater-than-field = { builtin-enter } didesnę reikšmę nei { builtin-in-other }.
error-less-than-field = { builtin-enter } mažesnę reikšmę nei { builtin-in-other }.

## Date and time

error-min-date = { builtin-enter } { DATETIME($min, timeStyle: "auto") } arba vėlesnę datą.
error-max-date = { builtin-enter } { DATETIME($max, timeStyle: "auto") } arba ankstesnę datą.
error-after = { builtin-enter } datą, vėlesnę nei { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } datą, ankstesnę nei { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } datą nuo { DATETIME($min, timeStyle: "auto") } iki { DATETIME($max, timeStyle: "auto") } imtinai.
error-min-time = { builtin-enter } { DATETIME($min, timeStyle: "auto") } arba vėlesnį laiką.
error-max-time = { builtin-enter } { DATETIME($max, timeStyle: "auto") } arba ankstesnį laiką.
error-past = { builtin-enter } jau praėjusią datą.
error-future = { builtin-enter } būsimą datą.
error-min-age =
    Jums turi būti bent { $min } { $min ->
        [one] metai
        [few] metai
       *[other] metų
    }.
error-leap-year = { builtin-in-field } nurodyti metai turi būti keliamieji.
error-after-field = { builtin-enter } vėlesnę datą nei { builtin-in-other }.
error-before-field = { builtin-enter } ankstesnę datą nei { builtin-in-other }.

## Text

error-alpha = { builtin-in-field } gali būti tik raidės.
error-alphanumeric = { builtin-in-field } gali būti tik raidės ir skaitmenys.
error-numeric = { builtin-in-field } gali būti tik skaitmenys.
error-ascii = { builtin-in-field } gali būti tik lotyniškos raidės nuo A iki Z be diakritinių ženklų, skaitmenys ir įprasti simboliai.
error-lowercase = { builtin-in-field } negali būti didžiųjų raidžių.
error-uppercase = { builtin-in-field } negali būti mažųjų raidžių.
error-mixed-case = { builtin-in-field } turi būti ir didžiųjų, ir mažųjų raidžių.
error-no-spaces = { builtin-in-field } negali būti tarpų.
error-control-characters = { builtin-in-field } negali būti nematomų simbolių.
error-contains = { builtin-in-field } turi būti tekstas „{ $text }“.
error-not-contains = { builtin-in-field } negali būti teksto „{ $text }“.
error-starts-with = { builtin-in-field } įvesto teksto pradžia turi būti „{ $text }“.
error-ends-with = { builtin-in-field } įvesto teksto pabaiga turi būti „{ $text }“.
error-pattern = { builtin-enter } duomenis reikiamu formatu.

## Passwords

error-needs-lowercase = { builtin-in-field } turi būti bent viena mažoji raidė.
error-needs-uppercase = { builtin-in-field } turi būti bent viena didžioji raidė.
error-needs-digit = { builtin-in-field } turi būti bent vienas skaitmuo.
error-needs-symbol = { builtin-in-field } turi būti bent vienas specialusis simbolis, pavyzdžiui, ! arba #.
error-weak-password = Šį slaptažodį per lengva atspėti. Sugalvokite ilgesnį arba retesnį.
error-breached-password = Šis slaptažodis aptiktas tarp nutekėjusių duomenų. Sugalvokite kitą.

## Value

error-equal = { builtin-enter } „{ $expected }“.
error-not-equal = { builtin-in-field } negalima nurodyti „{ $forbidden }“.
error-one-of = { builtin-select } { LIST($options, type: "or") }.
error-not-one-of = { builtin-in-field } negalima nurodyti { LIST($options, type: "or") }.
error-choice = { builtin-select } vieną iš siūlomų variantų.
error-same-as = { builtin-enter } tą patį, ką ir { builtin-in-other }.
error-different-from = { builtin-enter } ką nors kita nei { builtin-in-other }.
error-taken =
    { $has_label ->
        [true] Lauke „{ $field }“ įvesta reikšmė jau naudojama. Įveskite kitą.
       *[false] Ši reikšmė jau naudojama. Įveskite kitą.
    }
error-invalid =
    { $has_label ->
        [true] Patikrinkite lauką „{ $field }“ ir bandykite dar kartą.
       *[false] Patikrinkite, ką įvedėte, ir bandykite dar kartą.
    }

## The request

error-bad-request = Nepavyko perskaityti užklausos. Patikrinkite ją ir bandykite dar kartą.
error-unsupported-media-type = Duomenys išsiųsti nepalaikomu formatu.
error-too-large = Siunčiamas turinys per didelis. Sumažinkite jį ir bandykite dar kartą.
error-unauthorized = Norėdami tęsti, prisijunkite.
error-wrong-credentials = Prisijungimo duomenys neteisingi. Patikrinkite juos ir bandykite dar kartą.
error-forbidden = Neturite teisės atlikti šio veiksmo.
error-not-found = Nepavyko rasti to, ko ieškote.
error-conflict = Šie duomenys prieštarauja jau išsaugotiems. Patikrinkite juos ir bandykite dar kartą.
error-expired = Galiojimo laikas jau baigėsi.
error-rate-limited =
    Per daug bandymų. Bandykite dar kartą { $wait_unit ->
        [second] po { $wait } { $wait ->
            [one] sekundės
            [few] sekundžių
           *[other] sekundžių
        }
        [minute] po { $wait } { $wait ->
            [one] minutės
            [few] minučių
           *[other] minučių
        }
        [hour] po { $wait } { $wait ->
            [one] valandos
            [few] valandų
           *[other] valandų
        }
       *[other] vėliau
    }.
error-server-error = Mūsų sistemoje įvyko klaida. Bandykite dar kartą vėliau.

## Labels

field-first-name = Vardas
field-middle-name = Antrasis vardas
field-last-name = Pavardė
field-full-name = Vardas ir pavardė
field-display-name = Rodomas vardas
field-nickname = Slapyvardis
field-username = Naudotojo vardas
field-email = El. paštas
field-confirm-email = Pakartokite el. paštą
field-password = Slaptažodis
field-current-password = Dabartinis slaptažodis
field-new-password = Naujas slaptažodis
field-confirm-password = Pakartokite slaptažodį
field-phone = Telefonas
field-mobile-phone = Mobilusis telefonas
field-address = Adresas
field-address-line1 = Adresas (1 eilutė)
field-address-line2 = Adresas (2 eilutė)
field-billing-address = Atsiskaitymo adresas
field-shipping-address = Pristatymo adresas
field-street = Gatvė
field-house-number = Namo numeris
field-apartment = Butas
field-city = Miestas
field-region = Regionas
field-postal-code = Pašto kodas
field-country = Šalis
field-company = Įmonė
field-job-title = Pareigos
field-website = Svetainė
field-url = URL adresas
field-language = Kalba
field-date-of-birth = Gimimo data
field-age = Amžius
field-start-date = Pradžios data
field-end-date = Pabaigos data
field-date = Data
field-time = Laikas
field-message = Žinutė
field-comment = Komentaras
field-notes = Pastabos
field-description = Aprašymas
field-category = Kategorija
field-tags = Žymos
field-quantity = Kiekis
field-amount = Suma
field-price = Kaina
field-currency = Valiuta
field-card-number = Kortelės numeris
field-cardholder-name = Kortelės turėtojo vardas ir pavardė
field-expiry-date = Galioja iki
field-security-code = Saugos kodas
field-iban = IBAN
field-vat-number = PVM mokėtojo kodas
field-coupon-code = Nuolaidos kodas
field-verification-code = Patvirtinimo kodas
field-api-key = API raktas
field-file = Failas
field-photo = Nuotrauka
