### Latvian (lv). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label hangs on the carrier noun "lauks". Counted nouns are dative after "jābūt" and "līdz"; in place of a nominative or
### an accusative, [zero] (0, 10 to 20, 30 and so on) is genitive. A date prints in the nominative, so it follows no preposition.

## Shared words

builtin-this-field = Šis lauks
builtin-subject =
    { $has_label ->
        [true] Lauks “{ $field }”
       *[false] Šis lauks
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
builtin-enter =
    { $has_label ->
        [true] Laukā “{ $field }” ievadiet
       *[false] Ievadiet
    }
builtin-select =
    { $has_label ->
        [true] Laukā “{ $field }” izvēlieties
       *[false] Izvēlieties
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}laukā “{ $field }”
       *[false] {""}
    }
builtin-other =
    { $has_other ->
        [true] lauku “{ $other }”
       *[false] saistīto lauku
    }
builtin-in-other =
    { $has_other ->
        [true] laukā “{ $other }”
       *[false] saistītajā laukā
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = jā
builtin-false = nē
builtin-item = { $list } ({ $position }. elements)
builtin-position = { $position }. elements
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [zero] baitu
            [one] baits
           *[other] baiti
        }
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Daži dati nav pareizi
builtin-status-title =
    { $status ->
        [400] Pieprasījumu neizdevās nolasīt
        [401] Jums jāpierakstās
        [403] Jums nav piekļuves
        [404] Nav atrasts
        [409] Pretruna ar esošajiem datiem
        [410] Vairs nav pieejams
        [413] Pieprasījums ir pārāk liels
        [415] Formāts netiek atbalstīts
        [429] Pārāk daudz pieprasījumu
        [500] Mūsu sistēmā radās kļūda
       *[other] Pieprasījumu neizdevās izpildīt
    }
builtin-summary-heading =
    Jāizlabo { $count } { $count ->
        [zero] kļūdu
        [one] kļūda
       *[other] kļūdas
    }
builtin-submit = Iesniegt

## Presence

error-required =
    { $is_question ->
        [true] Atbildiet uz jautājumu “{ $field }”.
       *[false] Aizpildiet { builtin-object }.
    }
error-required-true = Lai turpinātu, atzīmējiet { builtin-object }.
error-required-choice = { builtin-select } kādu no variantiem.
error-required-with = Aizpildiet ne tikai { builtin-other }, bet arī { builtin-object }.
error-required-any = Aizpildiet lauku { LIST($fields, type: "or") }.
error-only-one = Aizpildiet tikai vienu no šiem laukiem: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } ir jāatstāj tukšs.
error-read-only =
    { $has_label ->
        [true] Lauku “{ $field }” nevar mainīt.
       *[false] Šo lauku nevar mainīt.
    }
error-unknown-field = Noņemiet { builtin-object }, jo tas šeit nav paredzēts.

## Type

error-type =
    { $expected ->
        [string] { builtin-in-field } jāievada teksts.
        [number] { builtin-in-field } jāievada skaitlis.
        [integer] { builtin-in-field } jāievada vesels skaitlis.
        [boolean] { builtin-in-field } jānorāda “jā” vai “nē”.
        [array] { builtin-in-field } jābūt sarakstam.
        [object] { builtin-in-field } jābūt lauku grupai.
        [null] { builtin-in-field } nedrīkst būt nekādas vērtības.
       *[other] { builtin-in-field } jābūt cita veida vērtībai.
    }
error-integer = { builtin-enter } veselu skaitli.
error-number = { builtin-enter } skaitli.
error-date = { builtin-enter } derīgu datumu.
error-datetime = { builtin-enter } derīgu datumu un laiku.
error-time = { builtin-enter } derīgu laiku stundās un minūtēs.

## Format

error-email =
    { $has_label ->
        [true] { builtin-enter } adresi formātā vards@example.com.
       *[false] Ievadiet e-pasta adresi, piemēram, vards@example.com.
    }
error-url = { builtin-enter } tīmekļa adresi, piemēram, https://example.com.
error-phone = { builtin-enter } derīgu tālruņa numuru.
error-ip = { builtin-enter } derīgu IP adresi.
error-uuid = { builtin-enter } derīgu UUID.
error-credit-card = { builtin-enter } derīgu kartes numuru.
error-country-code = { builtin-enter } derīgu valsts kodu.
error-hex = { builtin-in-field } drīkst būt tikai cipari no 0 līdz 9 un latīņu burti no A līdz F.
error-base64 = { builtin-enter } derīgu Base64 tekstu.
error-iban = { builtin-enter } derīgu IBAN numuru.
error-postal-code = { builtin-enter } derīgu pasta indeksu.
error-hostname = { builtin-enter } domēna vārdu, piemēram, example.com.
error-slug = { builtin-in-field } drīkst būt tikai mazie latīņu burti no a līdz z bez diakritiskajām zīmēm, cipari un defises.

## Files

error-required-file = { builtin-select } failu.
error-upload-failed = Failu{ builtin-for-field } neizdevās augšupielādēt. Mēģiniet vēlreiz.
error-empty-file = Fails{ builtin-for-field } ir tukšs. Izvēlieties citu.
error-file-type = { builtin-select } failu { LIST($types, type: "or") } formātā.
error-min-file-size = Fails{ builtin-for-field } nedrīkst būt mazāks kā { builtin-file-size }.
error-max-file-size = Fails{ builtin-for-field } nedrīkst būt lielāks kā { builtin-file-size }.
error-max-files =
    { builtin-select } ne vairāk kā { $max } { $max ->
        [zero] failu
        [one] failu
       *[other] failus
    }.
error-min-image-size =
    Attēls{ builtin-for-field } nedrīkst būt mazāks kā { $width } × { $height } { $height ->
        [zero] pikseļu
        [one] pikselis
       *[other] pikseļi
    }.
error-max-image-size =
    Attēls{ builtin-for-field } nedrīkst būt lielāks kā { $width } × { $height } { $height ->
        [zero] pikseļu
        [one] pikselis
       *[other] pikseļi
    }.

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
error-min-words =
    { builtin-in-field } jābūt vismaz { $min } { $min ->
        [zero] vārdiem
        [one] vārdam
       *[other] vārdiem
    }.
error-max-words =
    { builtin-in-field } drīkst būt ne vairāk kā { $max } { $max ->
        [zero] vārdu
        [one] vārds
       *[other] vārdi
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
error-min-choices =
    { builtin-select } vismaz { $min } { $min ->
        [zero] variantu
        [one] variantu
       *[other] variantus
    }.
error-max-choices =
    { builtin-select } ne vairāk kā { $max } { $max ->
        [zero] variantu
        [one] variantu
       *[other] variantus
    }.

## Number

error-min = { builtin-enter } vismaz { $min }.
error-max = { builtin-enter } ne vairāk kā { $max }.
error-greater-than = { builtin-enter } vērtību, kas lielāka par { $min }.
error-less-than = { builtin-enter } vērtību, kas mazāka par { $max }.
error-range = { builtin-enter } vērtību no { $min } līdz { $max }.
error-multiple-of = { builtin-enter } vērtību, kas bez atlikuma dalās ar { $step }.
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
error-greater-than-field = { builtin-enter } lielāku vērtību nekā { builtin-in-other }.
error-less-than-field = { builtin-enter } mazāku vērtību nekā { builtin-in-other }.

## Date and time

error-min-date = { builtin-enter } datumu, kas nav agrāks kā { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-enter } datumu, kas nav vēlāks kā { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-enter } datumu, kas ir vēlāks nekā { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } datumu, kas ir agrāks nekā { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } datumu, kas nav agrāks kā { DATETIME($min, timeStyle: "auto") } un nav vēlāks kā { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } laiku, kas nav agrāks kā { DATETIME($min, timeStyle: "auto") }.
error-max-time = { builtin-enter } laiku, kas nav vēlāks kā { DATETIME($max, timeStyle: "auto") }.
error-past = { builtin-enter } pagātnes datumu.
error-future = { builtin-enter } nākotnes datumu.
error-min-age =
    Jūsu vecumam jābūt vismaz { $min } { $min ->
        [zero] gadiem
        [one] gadam
       *[other] gadiem
    }.
error-leap-year = { builtin-in-field } norādītajam gadam jābūt garajam gadam.
error-after-field = { builtin-enter } vēlāku datumu nekā { builtin-in-other }.
error-before-field = { builtin-enter } agrāku datumu nekā { builtin-in-other }.

## Text

error-alpha = { builtin-in-field } drīkst būt tikai burti.
error-alphanumeric = { builtin-in-field } drīkst būt tikai burti un cipari.
error-numeric = { builtin-in-field } drīkst būt tikai cipari.
error-ascii = { builtin-in-field } drīkst būt tikai latīņu burti no A līdz Z bez diakritiskajām zīmēm, cipari un bieži lietoti simboli.
error-lowercase = { builtin-in-field } nedrīkst būt lielo burtu.
error-uppercase = { builtin-in-field } nedrīkst būt mazo burtu.
error-mixed-case = { builtin-in-field } jābūt gan lielajiem, gan mazajiem burtiem.
error-no-spaces = { builtin-in-field } nedrīkst būt atstarpju.
error-control-characters = { builtin-in-field } nedrīkst būt neredzamu rakstzīmju.
error-contains = { builtin-in-field } jāiekļauj teksts “{ $text }”.
error-not-contains = { builtin-in-field } nedrīkst iekļaut tekstu “{ $text }”.
error-starts-with = Tekstam{ builtin-for-field } jāsākas ar “{ $text }”.
error-ends-with = Tekstam{ builtin-for-field } jābeidzas ar “{ $text }”.
error-pattern = { builtin-enter } datus pareizā formātā.

## Passwords

error-needs-lowercase = { builtin-in-field } jābūt vismaz vienam mazajam burtam.
error-needs-uppercase = { builtin-in-field } jābūt vismaz vienam lielajam burtam.
error-needs-digit = { builtin-in-field } jābūt vismaz vienam ciparam.
error-needs-symbol = { builtin-in-field } jābūt vismaz vienam speciālajam simbolam, piemēram, ! vai #.
error-weak-password = Šo paroli ir pārāk viegli uzminēt. Izvēlieties garāku vai retāk lietotu.
error-breached-password = Šī parole ir atrasta nopludinātos datos. Izvēlieties citu.

## Value

error-equal = { builtin-enter } “{ $expected }”.
error-not-equal = { builtin-in-field } nedrīkst norādīt “{ $forbidden }”.
error-one-of = { builtin-select } { LIST($options, type: "or") }.
error-not-one-of = { builtin-in-field } nedrīkst norādīt { LIST($options, type: "or") }.
error-choice = { builtin-select } kādu no piedāvātajiem variantiem.
error-same-as = { builtin-enter } to pašu, ko { builtin-in-other }.
error-different-from = { builtin-enter } kaut ko citu nekā { builtin-in-other }.
error-taken =
    { $has_label ->
        [true] Vērtība laukā “{ $field }” jau tiek izmantota. Ievadiet citu.
       *[false] Šī vērtība jau tiek izmantota. Ievadiet citu.
    }
error-invalid =
    { $has_label ->
        [true] Pārbaudiet lauku “{ $field }” un mēģiniet vēlreiz.
       *[false] Pārbaudiet ievadīto un mēģiniet vēlreiz.
    }

## The request

error-bad-request = Pieprasījumu neizdevās nolasīt. Pārbaudiet to un mēģiniet vēlreiz.
error-unsupported-media-type = Dati nosūtīti formātā, kas netiek atbalstīts.
error-too-large = Nosūtītais saturs ir pārāk liels. Samaziniet to un mēģiniet vēlreiz.
error-unauthorized = Lai turpinātu, pierakstieties.
error-wrong-credentials = Pierakstīšanās dati nav pareizi. Pārbaudiet tos un mēģiniet vēlreiz.
error-forbidden = Jums nav tiesību veikt šo darbību.
error-not-found = Mums neizdevās atrast to, ko meklējat.
error-conflict = Šie dati ir pretrunā ar jau saglabātajiem. Pārbaudiet tos un mēģiniet vēlreiz.
error-expired = Derīguma termiņš jau ir beidzies.
error-rate-limited =
    Pārāk daudz mēģinājumu. Mēģiniet vēlreiz { $wait_unit ->
        [second] pēc { $wait } { $wait ->
            [zero] sekundēm
            [one] sekundes
           *[other] sekundēm
        }
        [minute] pēc { $wait } { $wait ->
            [zero] minūtēm
            [one] minūtes
           *[other] minūtēm
        }
        [hour] pēc { $wait } { $wait ->
            [zero] stundām
            [one] stundas
           *[other] stundām
        }
       *[other] vēlāk
    }.
error-server-error = Mūsu sistēmā radās kļūda. Vēlāk mēģiniet vēlreiz.

## Labels

field-first-name = Vārds
field-middle-name = Otrais vārds
field-last-name = Uzvārds
field-full-name = Vārds un uzvārds
field-display-name = Parādāmais vārds
field-nickname = Segvārds
field-username = Lietotājvārds
field-email = E-pasts
field-confirm-email = E-pasts atkārtoti
field-password = Parole
field-current-password = Pašreizējā parole
field-new-password = Jaunā parole
field-confirm-password = Parole atkārtoti
field-phone = Tālrunis
field-mobile-phone = Mobilais tālrunis
field-address = Adrese
field-address-line1 = Adreses 1. rinda
field-address-line2 = Adreses 2. rinda
field-billing-address = Norēķinu adrese
field-shipping-address = Piegādes adrese
field-street = Iela
field-house-number = Mājas numurs
field-apartment = Dzīvoklis
field-city = Pilsēta
field-region = Reģions
field-postal-code = Pasta indekss
field-country = Valsts
field-company = Uzņēmums
field-job-title = Amats
field-website = Tīmekļa vietne
field-url = URL
field-language = Valoda
field-date-of-birth = Dzimšanas datums
field-age = Vecums
field-start-date = Sākuma datums
field-end-date = Beigu datums
field-date = Datums
field-time = Laiks
field-message = Ziņojums
field-comment = Komentārs
field-notes = Piezīmes
field-description = Apraksts
field-category = Kategorija
field-tags = Birkas
field-quantity = Daudzums
field-amount = Summa
field-price = Cena
field-currency = Valūta
field-card-number = Kartes numurs
field-cardholder-name = Kartes lietotāja vārds un uzvārds
field-expiry-date = Derīguma termiņš
field-security-code = Drošības kods
field-iban = IBAN
field-vat-number = PVN maksātāja numurs
field-coupon-code = Atlaides kods
field-verification-code = Apstiprinājuma kods
field-api-key = API atslēga
field-file = Fails
field-photo = Fotoattēls

## Shared words that only apps’ messages refer to

builtin-subject-genitive =
    { $has_label ->
        [true] Lauka “{ $field }”
       *[false] Šī lauka
    }
