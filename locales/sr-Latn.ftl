### Serbian in Latin script (sr-Latn). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow the carrier noun “polje”. Keep sr.ftl and sr-Latn.ftl the same apart from the script.
### After a preposition a date takes the medium style, because the long style’s month is nominative.

## Shared words

builtin-this-field = Ovo polje
builtin-subject =
    { $has_label ->
        [true] Polje „{ $field }“
       *[false] Ovo polje
    }
builtin-object =
    { $has_label ->
        [true] polje „{ $field }“
       *[false] ovo polje
    }
builtin-in-field =
    { $has_label ->
        [true] u polju „{ $field }“
       *[false] u ovom polju
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}u polju „{ $field }“
       *[false] {""}
    }
builtin-enter =
    { $has_label ->
        [true] U polje „{ $field }“ unesite
       *[false] Unesite
    }
builtin-select =
    { $has_label ->
        [true] U polju „{ $field }“ izaberite
       *[false] Izaberite
    }
builtin-in-other =
    { $has_other ->
        [true] u polju „{ $other }“
       *[false] u povezanom polju
    }
builtin-other-genitive =
    { $has_other ->
        [true] polja „{ $other }“
       *[false] povezanog polja
    }
builtin-other-instrumental =
    { $has_other ->
        [true] sa poljem „{ $other }“
       *[false] sa povezanim poljem
    }

## Pieces

builtin-quoted = „{ $text }“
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
        [400] Zahtev nije moguće pročitati
        [401] Morate da se prijavite
        [403] Nemate pristup
        [404] Nije pronađeno
        [409] Sukob sa postojećim podacima
        [410] Više nije dostupno
        [413] Zahtev je prevelik
        [415] Format nije podržan
        [429] Previše zahteva
        [500] Došlo je do greške na našoj strani
       *[other] Zahtev nije moguće izvršiti
    }
builtin-summary-heading =
    Potrebno je ispraviti { $count } { $count ->
        [one] grešku
        [few] greške
       *[other] grešaka
    }
builtin-submit = Pošalji

## Presence

error-required =
    { $is_question ->
        [true] Odgovorite na pitanje „{ $field }“.
       *[false] Popunite { builtin-object }.
    }
error-required-true = Označite { builtin-object } da biste nastavili.
error-required-choice = { builtin-select } jednu od opcija.
error-required-with = Pored { builtin-other-genitive } popunite i { builtin-object }.
error-required-any = Popunite polje { LIST($fields, type: "or") }.
error-only-one = Popunite samo jedno od polja: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } mora da ostane prazno.
error-read-only = { builtin-subject } nije moguće menjati.
error-unknown-field = Uklonite { builtin-object } jer ovde nije predviđeno.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } mora da sadrži tekst.
        [number] { builtin-subject } mora da sadrži broj.
        [integer] { builtin-subject } mora da sadrži ceo broj.
        [boolean] { builtin-subject } mora da ima vrednost „da“ ili „ne“.
        [array] { builtin-subject } mora da sadrži listu.
        [object] { builtin-subject } mora da sadrži grupu polja.
        [null] { builtin-subject } ne sme da ima vrednost.
       *[other] { builtin-subject } mora da sadrži vrednost druge vrste.
    }
error-integer = { builtin-subject } mora da sadrži ceo broj.
error-number = { builtin-subject } mora da sadrži broj.
error-date = { builtin-enter } ispravan datum.
error-datetime = { builtin-enter } ispravan datum i vreme.
error-time = { builtin-enter } ispravno vreme u satima i minutima.

## Format

error-email =
    { $has_label ->
        [true] { builtin-enter } adresu u obliku ime@example.com.
       *[false] Unesite adresu e-pošte u obliku ime@example.com.
    }
error-url = { builtin-enter } veb-adresu u obliku https://example.com.
error-phone = { builtin-enter } ispravan broj telefona.
error-ip = { builtin-subject } mora da sadrži ispravnu IP adresu.
error-uuid = { builtin-subject } mora da sadrži ispravan identifikator UUID.
error-credit-card = { builtin-enter } ispravan broj kartice.
error-country-code = { builtin-subject } mora da sadrži ispravnu oznaku države.
error-hex = { builtin-subject } sme da sadrži samo cifre od 0 do 9 i latinična slova A, B, C, D, E i F.
error-base64 = { builtin-subject } mora da sadrži ispravan tekst u formatu Base64.
error-iban = { builtin-enter } ispravan IBAN.
error-postal-code = { builtin-enter } ispravan poštanski broj.
error-hostname = { builtin-enter } naziv domena, na primer example.com.
error-slug = { builtin-subject } sme da sadrži samo mala slova engleske abecede (a–z), cifre i crtice.

## Files

error-required-file = { builtin-select } datoteku.
error-upload-failed = Otpremanje datoteke{ builtin-for-field } nije uspelo. Pokušajte ponovo.
error-empty-file = Datoteka{ builtin-for-field } je prazna. Izaberite drugu.
error-file-type = { builtin-select } datoteku u formatu { LIST($types, type: "or") }.
error-min-file-size = Datoteka{ builtin-for-field } mora da ima najmanje { builtin-file-size }.
error-max-file-size = Datoteka{ builtin-for-field } sme da ima najviše { builtin-file-size }.
error-max-files =
    { builtin-select } najviše { $max } { $max ->
        [one] datoteku
        [few] datoteke
       *[other] datoteka
    }.
error-min-image-size =
    Slika{ builtin-for-field } mora da ima najmanje { $width } × { $height } { $height ->
        [one] piksel
        [few] piksela
       *[other] piksela
    }.
error-max-image-size =
    Slika{ builtin-for-field } sme da ima najviše { $width } × { $height } { $height ->
        [one] piksel
        [few] piksela
       *[other] piksela
    }.

## Length

error-minlength =
    { builtin-subject } mora da sadrži najmanje { $required_length } { $required_length ->
        [one] znak
        [few] znaka
       *[other] znakova
    }.
error-maxlength =
    { builtin-subject } sme da sadrži najviše { $required_length } { $required_length ->
        [one] znak
        [few] znaka
       *[other] znakova
    }.
error-length =
    { builtin-subject } mora da sadrži tačno { $required_length } { $required_length ->
        [one] znak
        [few] znaka
       *[other] znakova
    }.
error-length-range =
    { builtin-subject } mora da sadrži od { $min } do { $max } { $max ->
        [one] znaka
        [few] znaka
       *[other] znakova
    }.
error-min-words =
    { builtin-subject } mora da sadrži najmanje { $min } { $min ->
        [one] reč
        [few] reči
       *[other] reči
    }.
error-max-words =
    { builtin-subject } sme da sadrži najviše { $max } { $max ->
        [one] reč
        [few] reči
       *[other] reči
    }.
error-min-items =
    { builtin-subject } mora da sadrži najmanje { $min } { $min ->
        [one] stavku
        [few] stavke
       *[other] stavki
    }.
error-max-items =
    { builtin-subject } sme da sadrži najviše { $max } { $max ->
        [one] stavku
        [few] stavke
       *[other] stavki
    }.
error-unique-items = { builtin-subject } ne sme da sadrži istu stavku više puta.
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
error-greater-than = { builtin-enter } vrednost veću od { $min }.
error-less-than = { builtin-enter } vrednost manju od { $max }.
error-range = { builtin-enter } vrednost od { $min } do { $max }.
error-multiple-of = { builtin-enter } vrednost deljivu sa { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } mora da sadrži ceo broj koji ima najviše { $integer } { $integer ->
            [one] cifru
            [few] cifre
           *[other] cifara
        }.
       *[other] { builtin-subject } sme da sadrži najviše { $integer } { $integer ->
            [one] cifru
            [few] cifre
           *[other] cifara
        } ispred decimalnog zareza i { $fraction } iza njega.
    }
error-greater-than-field = { builtin-enter } veću vrednost nego { builtin-in-other }.
error-less-than-field = { builtin-enter } manju vrednost nego { builtin-in-other }.

## Date and time

error-min-date = { builtin-enter } { DATETIME($min, timeStyle: "auto") } ili kasniji datum.
error-max-date = { builtin-enter } { DATETIME($max, timeStyle: "auto") } ili raniji datum.
error-after = { builtin-enter } datum posle { DATETIME($min, dateStyle: "medium", timeStyle: "auto") }.
error-before = { builtin-enter } datum pre { DATETIME($max, dateStyle: "medium", timeStyle: "auto") }.
error-date-range = { builtin-enter } datum od { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } do { DATETIME($max, dateStyle: "medium", timeStyle: "auto") }.
error-min-time = { builtin-enter } { DATETIME($min, timeStyle: "auto") } ili kasnije vreme.
error-max-time = { builtin-enter } { DATETIME($max, timeStyle: "auto") } ili ranije vreme.
error-past = { builtin-enter } datum u prošlosti.
error-future = { builtin-enter } datum u budućnosti.
error-min-age =
    Morate da imate najmanje { $min } { $min ->
        [one] godinu
        [few] godine
       *[other] godina
    }.
error-leap-year = Godina { builtin-in-field } mora da bude prestupna.
error-after-field = { builtin-enter } kasniji datum nego { builtin-in-other }.
error-before-field = { builtin-enter } raniji datum nego { builtin-in-other }.

## Text

error-alpha = { builtin-subject } sme da sadrži samo slova.
error-alphanumeric = { builtin-subject } sme da sadrži samo slova i cifre.
error-numeric = { builtin-subject } sme da sadrži samo cifre.
error-ascii = { builtin-subject } sme da sadrži samo slova engleske abecede (A–Z), cifre i uobičajene simbole.
error-lowercase = { builtin-subject } ne sme da sadrži velika slova.
error-uppercase = { builtin-subject } ne sme da sadrži mala slova.
error-mixed-case = { builtin-subject } mora da sadrži i velika i mala slova.
error-no-spaces = { builtin-subject } ne sme da sadrži razmake.
error-control-characters = { builtin-subject } ne sme da sadrži nevidljive znakove.
error-contains = { builtin-subject } mora da sadrži tekst „{ $text }“.
error-not-contains = { builtin-subject } ne sme da sadrži tekst „{ $text }“.
error-starts-with = Unos{ builtin-for-field } mora da počinje tekstom „{ $text }“.
error-ends-with = Unos{ builtin-for-field } mora da se završava tekstom „{ $text }“.
error-pattern =
    { $has_label ->
        [true] Popunite polje „{ $field }“ u ispravnom formatu.
       *[false] Unesite podatak u ispravnom formatu.
    }

## Passwords

error-needs-lowercase = { builtin-subject } mora da sadrži bar jedno malo slovo.
error-needs-uppercase = { builtin-subject } mora da sadrži bar jedno veliko slovo.
error-needs-digit = { builtin-subject } mora da sadrži bar jednu cifru.
error-needs-symbol = { builtin-subject } mora da sadrži bar jedan specijalni znak, na primer ! ili #.
error-weak-password = Ovu lozinku je previše lako pogoditi. Izaberite dužu ili manje uobičajenu.
error-breached-password = Ova lozinka je pronađena među podacima koji su procureli. Izaberite drugu.

## Value

error-equal = { builtin-enter } „{ $expected }“.
error-not-equal =
    { $has_label ->
        [true] U polje „{ $field }“ nije dozvoljeno uneti „{ $forbidden }“.
       *[false] Nije dozvoljeno uneti „{ $forbidden }“.
    }
error-one-of = { builtin-select } opciju { LIST($options, type: "or") }.
error-not-one-of =
    { $has_label ->
        [true] U polje „{ $field }“ nije dozvoljeno uneti { LIST($options, type: "or") }.
       *[false] Nije dozvoljeno uneti { LIST($options, type: "or") }.
    }
error-choice = { builtin-select } jednu od ponuđenih opcija.
error-same-as = { builtin-subject } mora da se podudara { builtin-other-instrumental }.
error-different-from = { builtin-subject } mora da se razlikuje od { builtin-other-genitive }.
error-taken =
    { $has_label ->
        [true] Vrednost u polju „{ $field }“ već se koristi. Unesite drugu.
       *[false] Ova vrednost već se koristi. Unesite drugu.
    }
error-invalid =
    { $has_label ->
        [true] Proverite polje „{ $field }“ i pokušajte ponovo.
       *[false] Proverite unos i pokušajte ponovo.
    }

## The request

error-bad-request = Zahtev nije moguće pročitati. Proverite ga i pokušajte ponovo.
error-unsupported-media-type = Podaci su poslati u formatu koji nije podržan.
error-too-large = Poslati sadržaj je prevelik. Smanjite ga i pokušajte ponovo.
error-unauthorized = Prijavite se da biste nastavili.
error-wrong-credentials = Podaci za prijavu nisu tačni. Proverite ih i pokušajte ponovo.
error-forbidden = Nemate dozvolu za ovu radnju.
error-not-found = Nismo pronašli ono što tražite.
error-conflict = Ovi podaci nisu u skladu sa već sačuvanim. Proverite ih i pokušajte ponovo.
error-expired = Rok važenja je već istekao.
error-rate-limited =
    Previše pokušaja. Pokušajte ponovo { $wait_unit ->
        [second] za { $wait } { $wait ->
            [one] sekundu
            [few] sekunde
           *[other] sekundi
        }
        [minute] za { $wait } { $wait ->
            [one] minut
            [few] minuta
           *[other] minuta
        }
        [hour] za { $wait } { $wait ->
            [one] sat
            [few] sata
           *[other] sati
        }
       *[other] kasnije
    }.
error-server-error = Došlo je do greške na našoj strani. Pokušajte ponovo kasnije.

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
field-current-password = Trenutna lozinka
field-new-password = Nova lozinka
field-confirm-password = Potvrda lozinke
field-phone = Telefon
field-mobile-phone = Mobilni telefon
field-address = Adresa
field-address-line1 = 1. red adrese
field-address-line2 = 2. red adrese
field-billing-address = Adresa za račun
field-shipping-address = Adresa za dostavu
field-street = Ulica
field-house-number = Kućni broj
field-apartment = Stan
field-city = Grad
field-region = Region
field-postal-code = Poštanski broj
field-country = Država
field-company = Firma
field-job-title = Radno mesto
field-website = Veb-sajt
field-url = URL
field-language = Jezik
field-date-of-birth = Datum rođenja
field-age = Starost
field-start-date = Datum početka
field-end-date = Datum završetka
field-date = Datum
field-time = Vreme
field-message = Poruka
field-comment = Komentar
field-notes = Napomene
field-description = Opis
field-category = Kategorija
field-tags = Oznake
field-quantity = Količina
field-amount = Iznos
field-price = Cena
field-currency = Valuta
field-card-number = Broj kartice
field-cardholder-name = Ime vlasnika kartice
field-expiry-date = Datum isteka
field-security-code = Sigurnosni kod
field-iban = IBAN
field-vat-number = PIB
field-coupon-code = Kod za popust
field-verification-code = Kod za potvrdu
field-api-key = API ključ
field-file = Datoteka
field-photo = Fotografija

## Shared words that only apps’ messages refer to

builtin-value =
    { $has_label ->
        [true] Vrednost polja „{ $field }“
       *[false] Vrednost ovog polja
    }
