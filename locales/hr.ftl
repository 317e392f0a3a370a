### Croatian (hr). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow the carrier noun “polje”. An instruction with no label names no field.
### Counts are accusative, but genitive after “od … do”.

## Shared words

builtin-this-field = Ovo polje
builtin-subject =
    { $has_label ->
        [true] Polje „{ $field }”
       *[false] Ovo polje
    }
builtin-object =
    { $has_label ->
        [true] polje „{ $field }”
       *[false] ovo polje
    }
builtin-in-field =
    { $has_label ->
        [true] u polju „{ $field }”
       *[false] u ovom polju
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}u polju „{ $field }”
       *[false] {""}
    }
builtin-enter =
    { $has_label ->
        [true] U polje „{ $field }” unesite
       *[false] Unesite
    }
builtin-select =
    { $has_label ->
        [true] U polju „{ $field }” odaberite
       *[false] Odaberite
    }
builtin-in-other =
    { $has_other ->
        [true] u polju „{ $other }”
       *[false] u povezanom polju
    }
builtin-other-genitive =
    { $has_other ->
        [true] polja „{ $other }”
       *[false] povezanog polja
    }
builtin-other-instrumental =
    { $has_other ->
        [true] s poljem „{ $other }”
       *[false] s povezanim poljem
    }

## Pieces

builtin-quoted = „{ $text }”
builtin-true = da
builtin-false = ne
builtin-item = { $list } (stavka { $position })
builtin-position = Stavka { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] bajt
            [few] bajta
           *[other] bajtova
        }
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Neki podaci nisu ispravni
builtin-status-title =
    { $status ->
        [400] Zahtjev nije moguće pročitati
        [401] Morate se prijaviti
        [403] Nemate pristup
        [404] Nije pronađeno
        [409] Sukob s postojećim podacima
        [410] Više nije dostupno
        [413] Zahtjev je prevelik
        [415] Format nije podržan
        [429] Previše zahtjeva
        [500] Došlo je do pogreške na našoj strani
       *[other] Zahtjev nije moguće izvršiti
    }
builtin-summary-heading =
    Potrebno je ispraviti { $count } { $count ->
        [one] pogrešku
        [few] pogreške
       *[other] pogrešaka
    }
builtin-submit = Pošalji

## Presence

error-required =
    { $is_question ->
        [true] Odgovorite na pitanje „{ $field }”.
       *[false] Ispunite { builtin-object }.
    }
error-required-true = Za nastavak označite { builtin-object }.
error-required-choice = { builtin-select } jednu od opcija.
error-required-with = Osim { builtin-other-genitive } ispunite i { builtin-object }.
error-required-any = Ispunite polje { LIST($fields, type: "or") }.
error-only-one = Ispunite samo jedno od polja: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } mora ostati prazno.
error-read-only = { builtin-subject } nije moguće mijenjati.
error-unknown-field = Uklonite { builtin-object } jer ovdje nije predviđeno.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } mora sadržavati tekst.
        [number] { builtin-subject } mora sadržavati broj.
        [integer] { builtin-subject } mora sadržavati cijeli broj.
        [boolean] { builtin-subject } mora imati vrijednost „da” ili „ne”.
        [array] { builtin-subject } mora sadržavati popis.
        [object] { builtin-subject } mora sadržavati skupinu polja.
        [null] { builtin-subject } ne smije imati vrijednost.
       *[other] { builtin-subject } mora sadržavati vrijednost druge vrste.
    }
error-integer = { builtin-subject } mora sadržavati cijeli broj.
error-number = { builtin-subject } mora sadržavati broj.
error-date = { builtin-enter } ispravan datum.
error-datetime = { builtin-enter } ispravan datum i vrijeme.
error-time = { builtin-enter } ispravno vrijeme u satima i minutama.

## Format

error-email =
    { $has_label ->
        [true] { builtin-enter } adresu u obliku ime@example.com.
       *[false] Unesite adresu e-pošte u obliku ime@example.com.
    }
error-url = { builtin-enter } internetsku adresu u obliku https://example.com.
error-phone = { builtin-enter } ispravan broj telefona.
error-ip = { builtin-subject } mora sadržavati ispravnu IP adresu.
error-uuid = { builtin-subject } mora sadržavati ispravan identifikator UUID.
error-credit-card = { builtin-enter } ispravan broj kartice.
error-country-code = { builtin-subject } mora sadržavati ispravnu oznaku države.
error-hex = { builtin-subject } smije sadržavati samo znamenke od 0 do 9 i slova A, B, C, D, E i F.
error-base64 = { builtin-subject } mora sadržavati ispravan tekst u formatu Base64.
error-iban = { builtin-enter } ispravan IBAN.
error-postal-code = { builtin-enter } ispravan poštanski broj.
error-hostname = { builtin-enter } naziv domene, na primjer example.com.
error-slug = { builtin-subject } smije sadržavati samo mala slova engleske abecede (a–z), znamenke i crtice.

## Files

error-required-file = { builtin-select } datoteku.
error-upload-failed = Prijenos datoteke{ builtin-for-field } nije uspio. Pokušajte ponovno.
error-empty-file =
    { $has_label ->
        [true] Datoteka u polju „{ $field }” prazna je. Odaberite drugu.
       *[false] Datoteka je prazna. Odaberite drugu.
    }
error-file-type = { builtin-select } datoteku u formatu { LIST($types, type: "or") }.
error-min-file-size = Datoteka{ builtin-for-field } mora imati najmanje { builtin-file-size }.
error-max-file-size = Datoteka{ builtin-for-field } smije imati najviše { builtin-file-size }.
error-max-files =
    { builtin-select } najviše { $max } { $max ->
        [one] datoteku
        [few] datoteke
       *[other] datoteka
    }.
error-min-image-size =
    Slika{ builtin-for-field } mora imati najmanje { $width } × { $height } { $height ->
        [one] piksel
        [few] piksela
       *[other] piksela
    }.
error-max-image-size =
    Slika{ builtin-for-field } smije imati najviše { $width } × { $height } { $height ->
        [one] piksel
        [few] piksela
       *[other] piksela
    }.

## Length

error-minlength =
    { builtin-subject } mora sadržavati najmanje { $required_length } { $required_length ->
        [one] znak
        [few] znaka
       *[other] znakova
    }.
error-maxlength =
    { builtin-subject } smije sadržavati najviše { $required_length } { $required_length ->
        [one] znak
        [few] znaka
       *[other] znakova
    }.
error-length =
    { builtin-subject } mora sadržavati točno { $required_length } { $required_length ->
        [one] znak
        [few] znaka
       *[other] znakova
    }.
error-length-range =
    { builtin-subject } mora sadržavati od { $min } do { $max } { $max ->
        [one] znaka
        [few] znaka
       *[other] znakova
    }.
error-min-words =
    { builtin-subject } mora sadržavati najmanje { $min } { $min ->
        [one] riječ
        [few] riječi
       *[other] riječi
    }.
error-max-words =
    { builtin-subject } smije sadržavati najviše { $max } { $max ->
        [one] riječ
        [few] riječi
       *[other] riječi
    }.
error-min-items =
    { builtin-subject } mora sadržavati najmanje { $min } { $min ->
        [one] stavku
        [few] stavke
       *[other] stavki
    }.
error-max-items =
    { builtin-subject } smije sadržavati najviše { $max } { $max ->
        [one] stavku
        [few] stavke
       *[other] stavki
    }.
error-unique-items = { builtin-subject } ne smije sadržavati istu stavku više puta.
error-min-choices =
    { builtin-select } najmanje { $min } { $min ->
        [one] opciju
        [few] opcije
       *[other] opcija
    }.
error-max-choices =
    { builtin-select } najviše { $max } { $max ->
        [one] opciju
        [few] opcije
       *[other] opcija
    }.

## Number

error-min = { builtin-enter } najmanje { $min }.
error-max = { builtin-enter } najviše { $max }.
error-greater-than = { builtin-enter } vrijednost veću od { $min }.
error-less-than = { builtin-enter } vrijednost manju od { $max }.
error-range = { builtin-enter } vrijednost od { $min } do { $max }.
error-multiple-of = { builtin-enter } višekratnik vrijednosti { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } mora sadržavati cijeli broj koji ima najviše { $integer } { $integer ->
            [one] znamenku
            [few] znamenke
           *[other] znamenki
        }.
       *[other] { builtin-subject } smije sadržavati najviše { $integer } { $integer ->
            [one] znamenku
            [few] znamenke
           *[other] znamenki
        } ispred decimalnog zareza i { $fraction } iza njega.
    }
error-greater-than-field = { builtin-enter } veću vrijednost nego { builtin-in-other }.
error-less-than-field = { builtin-enter } manju vrijednost nego { builtin-in-other }.

## Date and time

error-min-date = { builtin-enter } { DATETIME($min, timeStyle: "auto") } ili kasniji datum.
error-max-date = { builtin-enter } { DATETIME($max, timeStyle: "auto") } ili raniji datum.
error-after = { builtin-enter } datum nakon { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } datum prije { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } datum od { DATETIME($min, timeStyle: "auto") } do { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } { DATETIME($min, timeStyle: "auto") } ili kasnije vrijeme.
error-max-time = { builtin-enter } { DATETIME($max, timeStyle: "auto") } ili ranije vrijeme.
error-past = { builtin-enter } datum u prošlosti.
error-future = { builtin-enter } datum u budućnosti.
error-min-age =
    Morate imati najmanje { $min } { $min ->
        [one] godinu
        [few] godine
       *[other] godina
    }.
error-leap-year = Godina { builtin-in-field } mora biti prijestupna.
error-after-field = { builtin-enter } kasniji datum nego { builtin-in-other }.
error-before-field = { builtin-enter } raniji datum nego { builtin-in-other }.

## Text

error-alpha = { builtin-subject } smije sadržavati samo slova.
error-alphanumeric = { builtin-subject } smije sadržavati samo slova i znamenke.
error-numeric = { builtin-subject } smije sadržavati samo znamenke.
error-ascii = { builtin-subject } smije sadržavati samo slova engleske abecede (A–Z), znamenke i uobičajene simbole.
error-lowercase = { builtin-subject } ne smije sadržavati velika slova.
error-uppercase = { builtin-subject } ne smije sadržavati mala slova.
error-mixed-case = { builtin-subject } mora sadržavati i velika i mala slova.
error-no-spaces = { builtin-subject } ne smije sadržavati razmake.
error-control-characters = { builtin-subject } ne smije sadržavati nevidljive znakove.
error-contains = { builtin-subject } mora sadržavati tekst „{ $text }”.
error-not-contains = { builtin-subject } ne smije sadržavati tekst „{ $text }”.
error-starts-with = Unos{ builtin-for-field } mora počinjati tekstom „{ $text }”.
error-ends-with = Unos{ builtin-for-field } mora završavati tekstom „{ $text }”.
error-pattern =
    { $has_label ->
        [true] Ispunite polje „{ $field }” u ispravnom formatu.
       *[false] Unesite podatak u ispravnom formatu.
    }

## Passwords

error-needs-lowercase = { builtin-subject } mora sadržavati barem jedno malo slovo.
error-needs-uppercase = { builtin-subject } mora sadržavati barem jedno veliko slovo.
error-needs-digit = { builtin-subject } mora sadržavati barem jednu znamenku.
error-needs-symbol = { builtin-subject } mora sadržavati barem jedan poseban znak, na primjer ! ili #.
error-weak-password = Ovu je lozinku previše lako pogoditi. Odaberite dulju ili manje uobičajenu.
error-breached-password = Ova je lozinka pronađena među podacima koji su procurili. Odaberite drugu.

## Value

error-equal = { builtin-enter } „{ $expected }”.
error-not-equal =
    { $has_label ->
        [true] U polje „{ $field }” nije dopušteno unijeti „{ $forbidden }”.
       *[false] Nije dopušteno unijeti „{ $forbidden }”.
    }
error-one-of = { builtin-select } opciju { LIST($options, type: "or") }.
error-not-one-of =
    { $has_label ->
        [true] U polje „{ $field }” nije dopušteno unijeti { LIST($options, type: "or") }.
       *[false] Nije dopušteno unijeti { LIST($options, type: "or") }.
    }
error-choice = { builtin-select } jednu od ponuđenih opcija.
error-same-as = { builtin-subject } mora se podudarati { builtin-other-instrumental }.
error-different-from = { builtin-subject } mora se razlikovati od { builtin-other-genitive }.
error-taken =
    { $has_label ->
        [true] Vrijednost u polju „{ $field }” već se koristi. Unesite drugu.
       *[false] Ova vrijednost već se koristi. Unesite drugu.
    }
error-invalid =
    { $has_label ->
        [true] Provjerite polje „{ $field }” i pokušajte ponovno.
       *[false] Provjerite unos i pokušajte ponovno.
    }

## The request

error-bad-request = Zahtjev nije moguće pročitati. Provjerite ga i pokušajte ponovno.
error-unsupported-media-type = Podaci su poslani u formatu koji nije podržan.
error-too-large = Poslani sadržaj je prevelik. Smanjite ga i pokušajte ponovno.
error-unauthorized = Za nastavak se prijavite.
error-wrong-credentials = Podaci za prijavu nisu točni. Provjerite ih i pokušajte ponovno.
error-forbidden = Nemate dopuštenje za ovu radnju.
error-not-found = Nismo pronašli ono što tražite.
error-conflict = Ovi podaci nisu u skladu s već spremljenima. Provjerite ih i pokušajte ponovno.
error-expired = Rok valjanosti već je istekao.
error-rate-limited =
    Previše pokušaja. Pokušajte ponovno { $wait_unit ->
        [second] za { $wait } { $wait ->
            [one] sekundu
            [few] sekunde
           *[other] sekundi
        }
        [minute] za { $wait } { $wait ->
            [one] minutu
            [few] minute
           *[other] minuta
        }
        [hour] za { $wait } { $wait ->
            [one] sat
            [few] sata
           *[other] sati
        }
       *[other] kasnije
    }.
error-server-error = Došlo je do pogreške na našoj strani. Pokušajte ponovno kasnije.

## Labels

field-name = Ime
field-first-name = Ime
field-middle-name = Srednje ime
field-last-name = Prezime
field-full-name = Ime i prezime
field-display-name = Ime za prikaz
field-nickname = Nadimak
field-username = Korisničko ime
field-email = E-pošta
field-confirm-email = Potvrda e-pošte
field-password = Lozinka
field-current-password = Trenutačna lozinka
field-new-password = Nova lozinka
field-confirm-password = Potvrda lozinke
field-phone = Telefon
field-mobile-phone = Mobitel
field-address = Adresa
field-address-line1 = 1. redak adrese
field-address-line2 = 2. redak adrese
field-billing-address = Adresa za račun
field-shipping-address = Adresa za dostavu
field-street = Ulica
field-house-number = Kućni broj
field-apartment = Stan
field-city = Grad
field-region = Regija
field-postal-code = Poštanski broj
field-country = Država
field-company = Tvrtka
field-job-title = Radno mjesto
field-website = Web-stranica
field-url = URL
field-language = Jezik
field-date-of-birth = Datum rođenja
field-age = Dob
field-start-date = Datum početka
field-end-date = Datum završetka
field-date = Datum
field-time = Vrijeme
field-message = Poruka
field-comment = Komentar
field-notes = Napomene
field-description = Opis
field-category = Kategorija
field-tags = Oznake
field-quantity = Količina
field-amount = Iznos
field-price = Cijena
field-currency = Valuta
field-card-number = Broj kartice
field-cardholder-name = Ime vlasnika kartice
field-expiry-date = Datum isteka
field-security-code = Sigurnosni kod
field-iban = IBAN
field-vat-number = PDV identifikacijski broj
field-coupon-code = Kod za popust
field-verification-code = Kod za potvrdu
field-api-key = API ključ
field-file = Datoteka
field-photo = Fotografija

## Shared words that only apps’ messages refer to

builtin-value =
    { $has_label ->
        [true] Vrijednost polja „{ $field }”
       *[false] Vrijednost ovog polja
    }
