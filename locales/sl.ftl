### Slovenian (sl). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow the carrier noun “polje”. Counts are accusative, but genitive after “od … do”.
### Dates print in the nominative, which is also their accusative, so they never follow a preposition.

## Shared words

builtin-this-field = To polje
builtin-subject =
    { $has_label ->
        [true] Polje »{ $field }«
       *[false] To polje
    }
builtin-object =
    { $has_label ->
        [true] polje »{ $field }«
       *[false] to polje
    }
builtin-in-field =
    { $has_label ->
        [true] v polju »{ $field }«
       *[false] v tem polju
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}v polju »{ $field }«
       *[false] {""}
    }
builtin-enter =
    { $has_label ->
        [true] V polje »{ $field }« vnesite
       *[false] Vnesite
    }
builtin-select =
    { $has_label ->
        [true] V polju »{ $field }« izberite
       *[false] Izberite
    }
builtin-in-other =
    { $has_other ->
        [true] v polju »{ $other }«
       *[false] v povezanem polju
    }
builtin-other-genitive =
    { $has_other ->
        [true] polja »{ $other }«
       *[false] povezanega polja
    }
builtin-other-instrumental =
    { $has_other ->
        [true] s poljem »{ $other }«
       *[false] s povezanim poljem
    }

## Pieces

builtin-quoted = »{ $text }«
builtin-true = da
builtin-false = ne
builtin-item = { $list } (element { $position })
builtin-position = Element { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] bajt
            [two] bajta
            [few] bajte
           *[other] bajtov
        }
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Nekateri podatki niso veljavni
builtin-status-title =
    { $status ->
        [400] Zahteve ni bilo mogoče prebrati
        [401] Potrebna je prijava
        [403] Nimate dostopa
        [404] Ni mogoče najti
        [409] Neskladje z obstoječimi podatki
        [410] Ni več na voljo
        [413] Zahteva je prevelika
        [415] Oblika ni podprta
        [429] Preveč zahtev
        [500] Na naši strani je prišlo do napake
       *[other] Zahteve ni bilo mogoče izvesti
    }
builtin-summary-heading =
    Popraviti morate { $count } { $count ->
        [one] napako
        [two] napaki
        [few] napake
       *[other] napak
    }
builtin-submit = Pošlji

## Presence

error-required =
    { $is_question ->
        [true] Odgovorite na vprašanje »{ $field }«.
       *[false] Izpolnite { builtin-object }.
    }
error-required-true = Za nadaljevanje označite { builtin-object }.
error-required-choice = { builtin-select } eno od možnosti.
error-required-with = Poleg { builtin-other-genitive } izpolnite tudi { builtin-object }.
error-required-any = Izpolnite polje { LIST($fields, type: "or") }.
error-only-one = Izpolnite samo eno od polj: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } mora ostati prazno.
error-read-only =
    { $has_label ->
        [true] Polja »{ $field }« ni mogoče spremeniti.
       *[false] Tega polja ni mogoče spremeniti.
    }
error-unknown-field = Odstranite { builtin-object }, ker tukaj ni predvideno.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } mora vsebovati besedilo.
        [number] { builtin-subject } mora vsebovati število.
        [integer] { builtin-subject } mora vsebovati celo število.
        [boolean] { builtin-subject } mora imeti vrednost »da« ali »ne«.
        [array] { builtin-subject } mora vsebovati seznam.
        [object] { builtin-subject } mora vsebovati skupino polj.
        [null] { builtin-subject } ne sme imeti vrednosti.
       *[other] { builtin-subject } mora vsebovati vrednost druge vrste.
    }
error-integer = { builtin-subject } mora vsebovati celo število.
error-number = { builtin-subject } mora vsebovati število.
error-date = { builtin-enter } veljaven datum.
error-datetime = { builtin-enter } veljaven datum in čas.
error-time = { builtin-enter } veljaven čas v urah in minutah.

## Format

error-email =
    { $has_label ->
        [true] { builtin-enter } naslov v obliki ime@example.com.
       *[false] Vnesite e-poštni naslov v obliki ime@example.com.
    }
error-url = { builtin-enter } spletni naslov v obliki https://example.com.
error-phone = { builtin-enter } veljavno telefonsko številko.
error-ip = { builtin-subject } mora vsebovati veljaven naslov IP.
error-uuid = { builtin-subject } mora vsebovati veljaven identifikator UUID.
error-credit-card = { builtin-enter } veljavno številko kartice.
error-country-code = { builtin-subject } mora vsebovati veljavno kodo države.
error-hex = { builtin-subject } lahko vsebuje samo števke od 0 do 9 in črke od A do F.
error-base64 = { builtin-subject } mora vsebovati veljavno besedilo v zapisu Base64.
error-iban = { builtin-enter } veljavno številko IBAN.
error-postal-code = { builtin-enter } veljavno poštno številko.
error-hostname = { builtin-enter } ime domene, na primer example.com.
error-slug = { builtin-subject } lahko vsebuje samo male črke od a do z brez šumnikov, števke in vezaje.

## Files

error-required-file = { builtin-select } datoteko.
error-upload-failed = Datoteke{ builtin-for-field } ni bilo mogoče naložiti. Poskusite znova.
error-empty-file = Datoteka{ builtin-for-field } je prazna. Izberite drugo.
error-file-type = { builtin-select } datoteko v obliki { LIST($types, type: "or") }.
error-min-file-size = Datoteka{ builtin-for-field } mora biti velika vsaj { builtin-file-size }.
error-max-file-size = Datoteka{ builtin-for-field } je lahko velika največ { builtin-file-size }.
error-max-files =
    { builtin-select } največ { $max } { $max ->
        [one] datoteko
        [two] datoteki
        [few] datoteke
       *[other] datotek
    }.
error-min-image-size =
    Slika{ builtin-for-field } mora biti velika vsaj { $width } × { $height } { $height ->
        [one] slikovno piko
        [two] slikovni piki
        [few] slikovne pike
       *[other] slikovnih pik
    }.
error-max-image-size =
    Slika{ builtin-for-field } je lahko velika največ { $width } × { $height } { $height ->
        [one] slikovno piko
        [two] slikovni piki
        [few] slikovne pike
       *[other] slikovnih pik
    }.

## Length

error-minlength =
    { builtin-subject } mora vsebovati vsaj { $required_length } { $required_length ->
        [one] znak
        [two] znaka
        [few] znake
       *[other] znakov
    }.
error-maxlength =
    { builtin-subject } lahko vsebuje največ { $required_length } { $required_length ->
        [one] znak
        [two] znaka
        [few] znake
       *[other] znakov
    }.
error-length =
    { builtin-subject } mora vsebovati natanko { $required_length } { $required_length ->
        [one] znak
        [two] znaka
        [few] znake
       *[other] znakov
    }.
error-length-range =
    { builtin-subject } mora vsebovati od { $min } do { $max } { $max ->
        [one] znaka
        [two] znakov
        [few] znakov
       *[other] znakov
    }.
error-min-words =
    { builtin-subject } mora vsebovati vsaj { $min } { $min ->
        [one] besedo
        [two] besedi
        [few] besede
       *[other] besed
    }.
error-max-words =
    { builtin-subject } lahko vsebuje največ { $max } { $max ->
        [one] besedo
        [two] besedi
        [few] besede
       *[other] besed
    }.
error-min-items =
    { builtin-subject } mora vsebovati vsaj { $min } { $min ->
        [one] element
        [two] elementa
        [few] elemente
       *[other] elementov
    }.
error-max-items =
    { builtin-subject } lahko vsebuje največ { $max } { $max ->
        [one] element
        [two] elementa
        [few] elemente
       *[other] elementov
    }.
error-unique-items = { builtin-subject } ne sme vsebovati podvojenih elementov.
error-min-choices =
    { builtin-select } vsaj { $min } { $min ->
        [one] možnost
        [two] možnosti
        [few] možnosti
       *[other] možnosti
    }.
error-max-choices =
    { builtin-select } največ { $max } { $max ->
        [one] možnost
        [two] možnosti
        [few] možnosti
       *[other] možnosti
    }.

## Number

error-min = { builtin-enter } vsaj { $min }.
error-max = { builtin-enter } največ { $max }.
error-greater-than = { builtin-enter } vrednost, večjo od { $min }.
error-less-than = { builtin-enter } vrednost, manjšo od { $max }.
error-range = { builtin-enter } vrednost od { $min } do { $max }.
error-multiple-of = { builtin-enter } večkratnik vrednosti { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } mora vsebovati celo število, ki ima največ { $integer } { $integer ->
            [one] števko
            [two] števki
            [few] števke
           *[other] števk
        }.
       *[other] { builtin-subject } lahko vsebuje največ { $integer } { $integer ->
            [one] števko
            [two] števki
            [few] števke
           *[other] števk
        } pred decimalno vejico in { $fraction } za njo.
    }
error-greater-than-field = { builtin-enter } večjo vrednost kot { builtin-in-other }.
error-less-than-field = { builtin-enter } manjšo vrednost kot { builtin-in-other }.

## Date and time

error-min-date = { builtin-enter } { DATETIME($min, timeStyle: "auto") } ali poznejši datum.
error-max-date = { builtin-enter } { DATETIME($max, timeStyle: "auto") } ali zgodnejši datum.
error-after = { builtin-enter } poznejši datum kot { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } zgodnejši datum kot { DATETIME($max, timeStyle: "auto") }.
error-date-range = Najzgodnejši dovoljeni datum{ builtin-for-field } je { DATETIME($min, timeStyle: "auto") }, najpoznejši pa { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } uro { DATETIME($min, timeStyle: "auto") } ali poznejšo.
error-max-time = { builtin-enter } uro { DATETIME($max, timeStyle: "auto") } ali zgodnejšo.
error-past = { builtin-enter } datum v preteklosti.
error-future = { builtin-enter } datum v prihodnosti.
error-min-age =
    Stari morate biti vsaj { $min } { $min ->
        [one] leto
        [two] leti
        [few] leta
       *[other] let
    }.
error-leap-year = Leto { builtin-in-field } mora biti prestopno.
error-after-field = { builtin-enter } poznejši datum kot { builtin-in-other }.
error-before-field = { builtin-enter } zgodnejši datum kot { builtin-in-other }.

## Text

error-alpha = { builtin-subject } lahko vsebuje samo črke.
error-alphanumeric = { builtin-subject } lahko vsebuje samo črke in števke.
error-numeric = { builtin-subject } lahko vsebuje samo števke.
error-ascii = { builtin-subject } lahko vsebuje samo črke angleške abecede (A–Z), števke in običajne simbole.
error-lowercase = { builtin-subject } ne sme vsebovati velikih črk.
error-uppercase = { builtin-subject } ne sme vsebovati malih črk.
error-mixed-case = { builtin-subject } mora vsebovati tako velike kot male črke.
error-no-spaces = { builtin-subject } ne sme vsebovati presledkov.
error-control-characters = { builtin-subject } ne sme vsebovati nevidnih znakov.
error-contains = { builtin-subject } mora vsebovati besedilo »{ $text }«.
error-not-contains = { builtin-subject } ne sme vsebovati besedila »{ $text }«.
error-starts-with = Vnos{ builtin-for-field } se mora začeti na »{ $text }«.
error-ends-with = Vnos{ builtin-for-field } se mora končati na »{ $text }«.
error-pattern =
    { $has_label ->
        [true] Polje »{ $field }« izpolnite v pravilni obliki.
       *[false] Uporabite pravilno obliko.
    }

## Passwords

error-needs-lowercase = { builtin-subject } mora vsebovati vsaj eno malo črko.
error-needs-uppercase = { builtin-subject } mora vsebovati vsaj eno veliko črko.
error-needs-digit = { builtin-subject } mora vsebovati vsaj eno števko.
error-needs-symbol = { builtin-subject } mora vsebovati vsaj en poseben znak, na primer ! ali #.
error-weak-password = To geslo je prelahko uganiti. Izberite daljše ali manj pogosto.
error-breached-password = To geslo je bilo razkrito pri uhajanju podatkov. Izberite drugo.

## Value

error-equal = { builtin-enter } »{ $expected }«.
error-not-equal = { builtin-enter } kaj drugega kot »{ $forbidden }«.
error-one-of = { builtin-select } možnost { LIST($options, type: "or") }.
error-not-one-of = { builtin-enter } kaj drugega kot { LIST($options, type: "or") }.
error-choice = { builtin-select } eno od ponujenih možnosti.
error-same-as = { builtin-subject } se mora ujemati { builtin-other-instrumental }.
error-different-from = { builtin-subject } se mora razlikovati od { builtin-other-genitive }.
error-taken =
    { $has_label ->
        [true] Vrednost v polju »{ $field }« je že v uporabi. Vnesite drugo.
       *[false] Ta vrednost je že v uporabi. Vnesite drugo.
    }
error-invalid =
    { $has_label ->
        [true] Preverite polje »{ $field }« in poskusite znova.
       *[false] Preverite vnos in poskusite znova.
    }

## The request

error-bad-request = Zahteve ni bilo mogoče prebrati. Preverite jo in poskusite znova.
error-unsupported-media-type = Podatki so bili poslani v obliki, ki ni podprta.
error-too-large = Poslana vsebina je prevelika. Zmanjšajte jo in poskusite znova.
error-unauthorized = Za nadaljevanje se prijavite.
error-wrong-credentials = Podatki za prijavo niso pravilni. Preverite jih in poskusite znova.
error-forbidden = Za to dejanje nimate dovoljenja.
error-not-found = Tega, kar iščete, nismo našli.
error-conflict = Ti podatki so v neskladju z že shranjenimi. Preverite jih in poskusite znova.
error-expired = Veljavnost je potekla, zato uporaba ni več mogoča.
error-rate-limited =
    Preveč poskusov. Poskusite znova { $wait_unit ->
        [second] čez { $wait } { $wait ->
            [one] sekundo
            [two] sekundi
            [few] sekunde
           *[other] sekund
        }
        [minute] čez { $wait } { $wait ->
            [one] minuto
            [two] minuti
            [few] minute
           *[other] minut
        }
        [hour] čez { $wait } { $wait ->
            [one] uro
            [two] uri
            [few] ure
           *[other] ur
        }
       *[other] pozneje
    }.
error-server-error = Na naši strani je prišlo do napake. Poskusite znova pozneje.

## Labels

field-name = Ime
field-first-name = Ime
field-middle-name = Drugo ime
field-last-name = Priimek
field-full-name = Ime in priimek
field-display-name = Prikazno ime
field-nickname = Vzdevek
field-username = Uporabniško ime
field-email = E-pošta
field-confirm-email = Potrditev e-pošte
field-password = Geslo
field-current-password = Trenutno geslo
field-new-password = Novo geslo
field-confirm-password = Potrditev gesla
field-phone = Telefon
field-mobile-phone = Mobilni telefon
field-address = Naslov
field-address-line1 = 1. vrstica naslova
field-address-line2 = 2. vrstica naslova
field-billing-address = Naslov za račun
field-shipping-address = Naslov za dostavo
field-street = Ulica
field-house-number = Hišna številka
field-apartment = Stanovanje
field-city = Kraj
field-region = Regija
field-postal-code = Poštna številka
field-country = Država
field-company = Podjetje
field-job-title = Delovno mesto
field-website = Spletna stran
field-url = Naslov URL
field-language = Jezik
field-date-of-birth = Datum rojstva
field-age = Starost
field-start-date = Začetni datum
field-end-date = Končni datum
field-date = Datum
field-time = Ura
field-message = Sporočilo
field-comment = Komentar
field-notes = Opombe
field-description = Opis
field-category = Kategorija
field-tags = Oznake
field-quantity = Količina
field-amount = Znesek
field-price = Cena
field-currency = Valuta
field-card-number = Številka kartice
field-cardholder-name = Ime imetnika kartice
field-expiry-date = Datum poteka
field-security-code = Varnostna koda
field-iban = IBAN
field-vat-number = ID za DDV
field-coupon-code = Koda za popust
field-verification-code = Potrditvena koda
field-api-key = Ključ API
field-file = Datoteka
field-photo = Fotografija

## Shared words that only apps’ messages refer to

builtin-value =
    { $has_label ->
        [true] Vrednost polja »{ $field }«
       *[false] Vrednost tega polja
    }
