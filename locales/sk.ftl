### Slovak (sk). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow the carrier noun “pole”. An instruction with no label names no field.
### Counts are accusative. They are whole numbers, so “many” (fractions) is not listed.

## Shared words

builtin-this-field = Toto pole
builtin-subject =
    { $has_label ->
        [true] Pole „{ $field }“
       *[false] Toto pole
    }
builtin-object =
    { $has_label ->
        [true] pole „{ $field }“
       *[false] toto pole
    }
builtin-in-field =
    { $has_label ->
        [true] v poli „{ $field }“
       *[false] v tomto poli
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}v poli „{ $field }“
       *[false] {""}
    }
builtin-enter =
    { $has_label ->
        [true] Do poľa „{ $field }“ zadajte
       *[false] Zadajte
    }
builtin-select =
    { $has_label ->
        [true] V poli „{ $field }“ vyberte
       *[false] Vyberte
    }
builtin-in-other =
    { $has_other ->
        [true] v poli „{ $other }“
       *[false] v súvisiacom poli
    }
builtin-other-genitive =
    { $has_other ->
        [true] poľa „{ $other }“
       *[false] súvisiaceho poľa
    }
builtin-other-instrumental =
    { $has_other ->
        [true] s poľom „{ $other }“
       *[false] so súvisiacim poľom
    }

## Pieces

builtin-quoted = „{ $text }“
builtin-true = áno
builtin-false = nie
builtin-item = { $list } (položka { $position })
builtin-position = Položka { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] bajt
            [few] bajty
           *[other] bajtov
        }
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Niektoré údaje nie sú platné
builtin-status-title =
    { $status ->
        [400] Požiadavku sa nepodarilo prečítať
        [401] Musíte sa prihlásiť
        [403] Nemáte prístup
        [404] Nenašlo sa
        [409] Konflikt s existujúcimi údajmi
        [410] Už nie je k dispozícii
        [413] Požiadavka je príliš veľká
        [415] Formát nie je podporovaný
        [429] Príliš veľa požiadaviek
        [500] Na našej strane nastala chyba
       *[other] Požiadavku sa nepodarilo vybaviť
    }
builtin-summary-heading =
    Treba opraviť { $count } { $count ->
        [one] chybu
        [few] chyby
       *[other] chýb
    }
builtin-submit = Odoslať

## Presence

error-required =
    { $is_question ->
        [true] Odpovedzte na otázku „{ $field }“.
       *[false] Vyplňte { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Ak chcete pokračovať, začiarknite políčko „{ $field }“.
       *[false] Ak chcete pokračovať, začiarknite toto políčko.
    }
error-required-choice = { builtin-select } jednu z možností.
error-required-with = Okrem { builtin-other-genitive } vyplňte aj { builtin-object }.
error-required-any = Vyplňte pole { LIST($fields, type: "or") }.
error-only-one = Vyplňte iba jedno z polí: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } musí zostať prázdne.
error-read-only = { builtin-subject } nie je možné zmeniť.
error-unknown-field = Odstráňte { builtin-object }, pretože sem nepatrí.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } musí obsahovať text.
        [number] { builtin-subject } musí obsahovať číslo.
        [integer] { builtin-subject } musí obsahovať celé číslo.
        [boolean] { builtin-subject } musí mať hodnotu „áno“ alebo „nie“.
        [array] { builtin-subject } musí obsahovať zoznam.
        [object] { builtin-subject } musí obsahovať skupinu polí.
        [null] { builtin-subject } nesmie mať žiadnu hodnotu.
       *[other] { builtin-subject } musí obsahovať hodnotu iného typu.
    }
error-integer = { builtin-subject } musí obsahovať celé číslo.
error-number = { builtin-subject } musí obsahovať číslo.
error-date = { builtin-enter } platný dátum.
error-datetime = { builtin-enter } platný dátum a čas.
error-time = { builtin-enter } platný čas v hodinách a minútach.

## Format

error-email =
    { $has_label ->
        [true] { builtin-enter } adresu v tvare meno@example.com.
       *[false] Zadajte e-mailovú adresu v tvare meno@example.com.
    }
error-url = { builtin-enter } webovú adresu v tvare https://example.com.
error-phone = { builtin-enter } platné telefónne číslo.
error-ip = { builtin-subject } musí obsahovať platnú IP adresu.
error-uuid = { builtin-subject } musí obsahovať platný identifikátor UUID.
error-credit-card = { builtin-enter } platné číslo karty.
error-country-code = { builtin-subject } musí obsahovať platný kód krajiny.
error-hex = { builtin-subject } môže obsahovať iba číslice 0 až 9 a písmená A až F.
error-base64 = { builtin-subject } musí obsahovať platný text vo formáte Base64.
error-iban = { builtin-enter } platný IBAN.
error-postal-code = { builtin-enter } platné PSČ.
error-hostname = { builtin-enter } názov domény, napríklad example.com.
error-slug = { builtin-subject } môže obsahovať iba malé písmená bez diakritiky (a–z), číslice a spojovníky.

## Files

error-required-file = { builtin-select } súbor.
error-upload-failed = Súbor{ builtin-for-field } sa nepodarilo nahrať. Skúste to znova.
error-empty-file = Súbor{ builtin-for-field } je prázdny. Vyberte iný.
error-file-type = { builtin-select } súbor vo formáte { LIST($types, type: "or") }.
error-min-file-size = Súbor{ builtin-for-field } musí mať aspoň { builtin-file-size }.
error-max-file-size = Súbor{ builtin-for-field } môže mať najviac { builtin-file-size }.
error-max-files =
    { builtin-select } najviac { $max } { $max ->
        [one] súbor
        [few] súbory
       *[other] súborov
    }.
error-min-image-size =
    Obrázok{ builtin-for-field } musí mať aspoň { $width } × { $height } { $height ->
        [one] pixel
        [few] pixely
       *[other] pixelov
    }.
error-max-image-size =
    Obrázok{ builtin-for-field } môže mať najviac { $width } × { $height } { $height ->
        [one] pixel
        [few] pixely
       *[other] pixelov
    }.

## Length

error-minlength =
    { builtin-subject } musí obsahovať aspoň { $required_length } { $required_length ->
        [one] znak
        [few] znaky
       *[other] znakov
    }.
error-maxlength =
    { builtin-subject } môže obsahovať najviac { $required_length } { $required_length ->
        [one] znak
        [few] znaky
       *[other] znakov
    }.
error-length =
    { builtin-subject } musí obsahovať presne { $required_length } { $required_length ->
        [one] znak
        [few] znaky
       *[other] znakov
    }.
error-length-range =
    { builtin-subject } musí obsahovať { $min } až { $max } { $max ->
        [one] znak
        [few] znaky
       *[other] znakov
    }.
error-min-words =
    { builtin-subject } musí obsahovať aspoň { $min } { $min ->
        [one] slovo
        [few] slová
       *[other] slov
    }.
error-max-words =
    { builtin-subject } môže obsahovať najviac { $max } { $max ->
        [one] slovo
        [few] slová
       *[other] slov
    }.
error-min-items =
    { builtin-subject } musí obsahovať aspoň { $min } { $min ->
        [one] položku
        [few] položky
       *[other] položiek
    }.
error-max-items =
    { builtin-subject } môže obsahovať najviac { $max } { $max ->
        [one] položku
        [few] položky
       *[other] položiek
    }.
error-unique-items = { builtin-subject } nesmie obsahovať rovnakú položku viackrát.
error-min-choices =
    { builtin-select } aspoň { $min } { $min ->
        [one] možnosť
        [few] možnosti
       *[other] možností
    }.
error-max-choices =
    { builtin-select } najviac { $max } { $max ->
        [one] možnosť
        [few] možnosti
       *[other] možností
    }.

## Number

error-min = { builtin-enter } aspoň { $min }.
error-max = { builtin-enter } najviac { $max }.
error-greater-than = { builtin-enter } hodnotu väčšiu ako { $min }.
error-less-than = { builtin-enter } hodnotu menšiu ako { $max }.
error-range = { builtin-enter } hodnotu od { $min } do { $max }.
error-multiple-of = { builtin-enter } násobok { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } musí obsahovať celé číslo, ktoré má najviac { $integer } { $integer ->
            [one] číslicu
            [few] číslice
           *[other] číslic
        }.
       *[other] { builtin-subject } môže obsahovať najviac { $integer } { $integer ->
            [one] číslicu
            [few] číslice
           *[other] číslic
        } pred desatinnou čiarkou a { $fraction } za ňou.
    }
error-greater-than-field = { builtin-enter } väčšiu hodnotu ako { builtin-in-other }.
error-less-than-field = { builtin-enter } menšiu hodnotu ako { builtin-in-other }.

## Date and time

error-min-date = { builtin-enter } { DATETIME($min, timeStyle: "auto") } alebo neskorší dátum.
error-max-date = { builtin-enter } { DATETIME($max, timeStyle: "auto") } alebo skorší dátum.
error-after = { builtin-enter } neskorší dátum ako { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } skorší dátum ako { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } dátum od { DATETIME($min, timeStyle: "auto") } do { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } čas { DATETIME($min, timeStyle: "auto") } alebo neskorší.
error-max-time = { builtin-enter } čas { DATETIME($max, timeStyle: "auto") } alebo skorší.
error-past = { builtin-enter } dátum v minulosti.
error-future = { builtin-enter } dátum v budúcnosti.
error-min-age =
    Musíte mať aspoň { $min } { $min ->
        [one] rok
        [few] roky
       *[other] rokov
    }.
error-leap-year = Rok { builtin-in-field } musí byť priestupný.
error-after-field = { builtin-enter } neskorší dátum ako { builtin-in-other }.
error-before-field = { builtin-enter } skorší dátum ako { builtin-in-other }.

## Text

error-alpha = { builtin-subject } môže obsahovať iba písmená.
error-alphanumeric = { builtin-subject } môže obsahovať iba písmená a číslice.
error-numeric = { builtin-subject } môže obsahovať iba číslice.
error-ascii = { builtin-subject } môže obsahovať iba písmená A až Z bez diakritiky, číslice a bežné symboly.
error-lowercase = { builtin-subject } nesmie obsahovať veľké písmená.
error-uppercase = { builtin-subject } nesmie obsahovať malé písmená.
error-mixed-case = { builtin-subject } musí obsahovať veľké aj malé písmená.
error-no-spaces = { builtin-subject } nesmie obsahovať medzery.
error-control-characters = { builtin-subject } nesmie obsahovať neviditeľné znaky.
error-contains = { builtin-subject } musí obsahovať text „{ $text }“.
error-not-contains = { builtin-subject } nesmie obsahovať text „{ $text }“.
error-starts-with = Text{ builtin-for-field } sa musí začínať na „{ $text }“.
error-ends-with = Text{ builtin-for-field } sa musí končiť na „{ $text }“.
error-pattern =
    { $has_label ->
        [true] Vyplňte pole „{ $field }“ v správnom formáte.
       *[false] Použite správny formát.
    }

## Passwords

error-needs-lowercase = { builtin-subject } musí obsahovať malé písmeno.
error-needs-uppercase = { builtin-subject } musí obsahovať veľké písmeno.
error-needs-digit = { builtin-subject } musí obsahovať číslicu.
error-needs-symbol = { builtin-subject } musí obsahovať špeciálny znak, napríklad ! alebo #.
error-weak-password = Toto heslo sa dá príliš ľahko uhádnuť. Zvoľte si dlhšie alebo menej bežné.
error-breached-password = Toto heslo sa objavilo v uniknutých údajoch. Zvoľte si iné.

## Value

error-equal = { builtin-enter } „{ $expected }“.
error-not-equal = { builtin-enter } niečo iné ako „{ $forbidden }“.
error-one-of = { builtin-select } možnosť { LIST($options, type: "or") }.
error-not-one-of = { builtin-enter } niečo iné ako { LIST($options, type: "or") }.
error-choice = { builtin-select } jednu z ponúkaných možností.
error-same-as = { builtin-subject } sa musí zhodovať { builtin-other-instrumental }.
error-different-from = { builtin-subject } sa musí líšiť od { builtin-other-genitive }.
error-taken =
    { $has_label ->
        [true] Hodnota v poli „{ $field }“ sa už používa. Zadajte inú.
       *[false] Táto hodnota sa už používa. Zadajte inú.
    }
error-invalid =
    { $has_label ->
        [true] Skontrolujte pole „{ $field }“ a skúste to znova.
       *[false] Skontrolujte zadané údaje a skúste to znova.
    }

## The request

error-bad-request = Požiadavku sa nepodarilo prečítať. Skontrolujte ju a skúste to znova.
error-unsupported-media-type = Údaje boli odoslané v nepodporovanom formáte.
error-too-large = Odoslaný obsah je príliš veľký. Zmenšite ho a skúste to znova.
error-unauthorized = Ak chcete pokračovať, prihláste sa.
error-wrong-credentials = Prihlasovacie údaje nie sú správne. Skontrolujte ich a skúste to znova.
error-forbidden = Na túto akciu nemáte oprávnenie.
error-not-found = To, čo hľadáte, sa nám nepodarilo nájsť.
error-conflict = Údaje sú v rozpore s tými, ktoré sú už uložené. Skontrolujte ich a skúste to znova.
error-expired = Platnosť vypršala, ďalšie použitie už nie je možné.
error-rate-limited =
    Príliš veľa pokusov. Skúste to znova { $wait_unit ->
        [second] o { $wait } { $wait ->
            [one] sekundu
            [few] sekundy
           *[other] sekúnd
        }
        [minute] o { $wait } { $wait ->
            [one] minútu
            [few] minúty
           *[other] minút
        }
        [hour] o { $wait } { $wait ->
            [one] hodinu
            [few] hodiny
           *[other] hodín
        }
       *[other] neskôr
    }.
error-server-error = Na našej strane nastala chyba. Skúste to znova neskôr.

## Labels

field-first-name = Meno
field-middle-name = Druhé meno
field-last-name = Priezvisko
field-full-name = Meno a priezvisko
field-display-name = Zobrazované meno
field-nickname = Prezývka
field-username = Používateľské meno
field-email = E-mail
field-confirm-email = Potvrdenie e-mailu
field-password = Heslo
field-current-password = Súčasné heslo
field-new-password = Nové heslo
field-confirm-password = Potvrdenie hesla
field-phone = Telefón
field-mobile-phone = Mobilný telefón
field-address = Adresa
field-address-line1 = 1. riadok adresy
field-address-line2 = 2. riadok adresy
field-billing-address = Fakturačná adresa
field-shipping-address = Dodacia adresa
field-street = Ulica
field-house-number = Číslo domu
field-apartment = Číslo bytu
field-city = Mesto
field-region = Kraj
field-postal-code = PSČ
field-country = Krajina
field-company = Firma
field-job-title = Pracovná pozícia
field-website = Webová stránka
field-url = Adresa URL
field-language = Jazyk
field-date-of-birth = Dátum narodenia
field-age = Vek
field-start-date = Dátum začiatku
field-end-date = Dátum ukončenia
field-date = Dátum
field-time = Čas
field-message = Správa
field-comment = Komentár
field-notes = Poznámky
field-description = Popis
field-category = Kategória
field-tags = Štítky
field-quantity = Množstvo
field-amount = Suma
field-price = Cena
field-currency = Mena
field-card-number = Číslo karty
field-cardholder-name = Meno držiteľa karty
field-expiry-date = Platnosť do
field-security-code = Bezpečnostný kód
field-iban = IBAN
field-vat-number = IČ DPH
field-coupon-code = Zľavový kód
field-verification-code = Overovací kód
field-api-key = Kľúč API
field-file = Súbor
field-photo = Fotografia

## Shared words that only apps’ messages refer to

builtin-value =
    { $has_label ->
        [true] Hodnota poľa „{ $field }“
       *[false] Hodnota tohto poľa
    }
