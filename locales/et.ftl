### Estonian (et). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Case endings go on a carrier noun (väli, tekst, arv), never on a label, number or quoted text.
### A date prints in the nominative, so it follows "olema", "kui" or "vahemikus" and never "enne" or "pärast".

## Shared words

builtin-this-field = See väli
builtin-subject =
    { $has_label ->
        [true] Väli „{ $field }“
       *[false] See väli
    }
builtin-subject-genitive =
    { $has_label ->
        [true] Välja „{ $field }“
       *[false] Selle välja
    }
builtin-in-field =
    { $has_label ->
        [true] Väljal „{ $field }“
       *[false] Sellel väljal
    }
# For a number or a whole value, which “väljal peab olema 5” would turn into a count.
builtin-value =
    { $has_label ->
        [true] Välja „{ $field }“ väärtus
       *[false] Väärtus
    }
builtin-date =
    { $has_label ->
        [true] Kuupäev väljal „{ $field }“
       *[false] Kuupäev
    }
builtin-object =
    { $has_label ->
        [true] väli „{ $field }“
       *[false] see väli
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}väljale „{ $field }“
       *[false] {""}
    }
builtin-from-field =
    { $has_label ->
        [true] {" "}väljal „{ $field }“
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] Väljal „{ $field }“ valitud fail
       *[false] Fail
    }
builtin-image =
    { $has_label ->
        [true] Väljal „{ $field }“ valitud pilt
       *[false] Pilt
    }
builtin-other =
    { $has_other ->
        [true] väljal „{ $other }“
       *[false] teisel väljal
    }

## Pieces

builtin-quoted = „{ $text }“
builtin-true = jah
builtin-false = ei
builtin-item = { $list } ({ $position }. kirje)
builtin-position = { $position }. kirje
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] bait
           *[other] baiti
        }
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Mõned andmed ei ole korrektsed
builtin-status-title =
    { $status ->
        [400] Päringut ei õnnestunud lugeda
        [401] Peate sisse logima
        [403] Teil puudub juurdepääs
        [404] Ei leitud
        [409] Vastuolu olemasolevate andmetega
        [410] Pole enam saadaval
        [413] Päring on liiga suur
        [415] Vormingut ei toetata
        [429] Liiga palju päringuid
        [500] Meie süsteemis tekkis tõrge
       *[other] Päringut ei õnnestunud täita
    }
builtin-summary-heading = Parandamist vajab { $count } viga
builtin-submit = Saada

## Presence

error-required =
    { $is_question ->
        [true] Vastake küsimusele „{ $field }“
       *[false] Täitke { builtin-object }.
    }
error-required-true =
    Jätkamiseks märkige { $has_label ->
        [true] ruut „{ $field }“
       *[false] see ruut
    }.
error-required-choice = Tehke{ builtin-from-field } valik.
error-required-with =
    Täitke lisaks { $has_other ->
        [true] väljale „{ $other }“
       *[false] teisele väljale
    } ka { builtin-object }.
error-required-any = Täitke väli { LIST($fields, type: "or") }.
error-only-one = Täitke väljadest { LIST($fields) } ainult üks.
error-empty = { builtin-subject } peab jääma tühjaks.
error-read-only =
    { $has_label ->
        [true] Välja „{ $field }“ ei saa muuta.
       *[false] Seda välja ei saa muuta.
    }
error-unknown-field = Eemaldage { builtin-object }, sest see ei ole siin ette nähtud.

## Type

error-type =
    { $expected ->
        [string] { builtin-in-field } peab olema tekst.
        [number] { builtin-in-field } peab olema arv.
        [integer] { builtin-in-field } peab olema täisarv.
        [boolean] { builtin-in-field } peab olema „tõene“ või „väär“.
        [array] { builtin-in-field } peab olema loend.
        [object] { builtin-in-field } peab olema väljade rühm.
        [null] { builtin-in-field } ei tohi olla väärtust.
       *[other] { builtin-in-field } peab olema teist tüüpi väärtus.
    }
error-integer = Sisestage{ builtin-for-field } täisarv.
error-number = Sisestage{ builtin-for-field } arv.
error-date = Sisestage{ builtin-for-field } korrektne kuupäev.
error-datetime = Sisestage{ builtin-for-field } korrektne kuupäev ja kellaaeg.
error-time = Sisestage{ builtin-for-field } korrektne kellaaeg tundides ja minutites.

## Format

error-email =
    { $has_label ->
        [true] Täitke { builtin-object }
       *[false] Sisestage e-posti aadress
    } kujul nimi@example.com.
error-url = Sisestage{ builtin-for-field } veebiaadress kujul https://example.com.
error-phone = Sisestage{ builtin-for-field } korrektne telefoninumber.
error-ip = Sisestage{ builtin-for-field } korrektne IP-aadress.
error-uuid = Sisestage{ builtin-for-field } korrektne UUID.
error-credit-card = Sisestage{ builtin-for-field } korrektne kaardinumber.
error-country-code = Sisestage{ builtin-for-field } korrektne riigikood.
error-hex = { builtin-subject } tohib sisaldada ainult numbreid 0–9 ja tähti A–F.
error-base64 = { builtin-in-field } peab olema korrektne Base64-tekst.
error-iban = Sisestage{ builtin-for-field } korrektne IBAN.
error-postal-code = Sisestage{ builtin-for-field } korrektne sihtnumber.
error-hostname = Sisestage{ builtin-for-field } domeeninimi kujul example.com.
error-slug = { builtin-subject } tohib sisaldada ainult inglise tähestiku väiketähti a–z, numbreid ja sidekriipse.

## Files

error-required-file = Valige{ builtin-from-field } fail.
error-upload-failed =
    { $has_label ->
        [true] Väljal „{ $field }“ valitud faili
       *[false] Faili
    } ei õnnestunud üles laadida. Proovige uuesti.
error-empty-file = { builtin-file } on tühi. Valige teine fail.
error-file-type = { builtin-file } peab olema vormingus { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } peab olema vähemalt { builtin-file-size }.
error-max-file-size = { builtin-file } ei tohi olla suurem kui { builtin-file-size }.
error-max-files =
    Valige{ builtin-from-field } kuni { $max } { $max ->
        [one] fail
       *[other] faili
    }.
error-min-image-size = { builtin-image } peab olema vähemalt { $width } × { $height } pikslit.
error-max-image-size = { builtin-image } ei tohi olla suurem kui { $width } × { $height } pikslit.

## Length

error-minlength =
    { builtin-in-field } peab olema vähemalt { $required_length } { $required_length ->
        [one] märk
       *[other] märki
    }.
error-maxlength =
    { builtin-in-field } võib olla kuni { $required_length } { $required_length ->
        [one] märk
       *[other] märki
    }.
error-length =
    { builtin-in-field } peab olema täpselt { $required_length } { $required_length ->
        [one] märk
       *[other] märki
    }.
error-length-range =
    { builtin-in-field } peab olema { $min }–{ $max } { $max ->
        [one] märk
       *[other] märki
    }.
error-min-words = { builtin-in-field } peab olema vähemalt { $min } sõna.
error-max-words = { builtin-in-field } võib olla kuni { $max } sõna.
error-min-items =
    { builtin-in-field } peab olema vähemalt { $min } { $min ->
        [one] element
       *[other] elementi
    }.
error-max-items =
    { builtin-in-field } võib olla kuni { $max } { $max ->
        [one] element
       *[other] elementi
    }.
error-unique-items = { builtin-subject } ei tohi sisaldada korduvaid elemente.
error-min-choices =
    Valige{ builtin-from-field } vähemalt { $min } { $min ->
        [one] variant
       *[other] varianti
    }.
error-max-choices =
    Valige{ builtin-from-field } kuni { $max } { $max ->
        [one] variant
       *[other] varianti
    }.

## Number

error-min = { builtin-value } peab olema vähemalt { $min }.
error-max = { builtin-value } ei tohi olla suurem kui { $max }.
error-greater-than = Sisestage{ builtin-for-field } arv, mis on suurem kui { $min }.
error-less-than = Sisestage{ builtin-for-field } arv, mis on väiksem kui { $max }.
error-range = Sisestage{ builtin-for-field } arv vahemikus { $min } kuni { $max }.
error-multiple-of = Sisestage{ builtin-for-field } arv, mis jagub arvuga { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-in-field } peab olema täisarv, milles on kõige rohkem { $integer } { $integer ->
            [one] number
           *[other] numbrit
        }.
       *[other] { builtin-in-field } tohib olla kõige rohkem { $integer } { $integer ->
            [one] number
           *[other] numbrit
        } enne koma ja { $fraction } pärast koma.
    }
error-greater-than-field = { builtin-in-field } peab olema suurem arv kui { builtin-other }.
error-less-than-field = { builtin-in-field } peab olema väiksem arv kui { builtin-other }.

## Date and time

error-min-date = { builtin-date } ei tohi olla varasem kui { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-date } ei tohi olla hilisem kui { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-date } peab olema hilisem kui { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-date } peab olema varasem kui { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-date } peab olema vahemikus { DATETIME($min, timeStyle: "auto") } kuni { DATETIME($max, timeStyle: "auto") }.
error-min-time =
    { $has_label ->
        [true] Aeg väljal „{ $field }“ ei tohi olla varasem kui { DATETIME($min, timeStyle: "auto") }.
       *[false] Kellaaeg ei tohi olla varasem kui { DATETIME($min, timeStyle: "auto") }.
    }
error-max-time =
    { $has_label ->
        [true] Aeg väljal „{ $field }“ ei tohi olla hilisem kui { DATETIME($max, timeStyle: "auto") }.
       *[false] Kellaaeg ei tohi olla hilisem kui { DATETIME($max, timeStyle: "auto") }.
    }
error-past = { builtin-date } peab olema minevikus.
error-future = { builtin-date } peab olema tulevikus.
error-min-age = Peate olema vähemalt { $min }-aastane.
error-leap-year = { builtin-date } peab jääma liigaastasse.
error-after-field = { builtin-date } peab olema hilisem kui { builtin-other }.
error-before-field = { builtin-date } peab olema varasem kui { builtin-other }.

## Text

error-alpha = { builtin-subject } tohib sisaldada ainult tähti.
error-alphanumeric = { builtin-subject } tohib sisaldada ainult tähti ja numbreid.
error-numeric = { builtin-subject } tohib sisaldada ainult numbreid.
error-ascii = { builtin-subject } tohib sisaldada ainult inglise tähestiku tähti A–Z, numbreid ja tavalisi sümboleid.
error-lowercase = { builtin-subject } ei tohi sisaldada suurtähti.
error-uppercase = { builtin-subject } ei tohi sisaldada väiketähti.
error-mixed-case = { builtin-subject } peab sisaldama nii suur- kui ka väiketähti.
error-no-spaces = { builtin-subject } ei tohi sisaldada tühikuid.
error-control-characters = { builtin-subject } ei tohi sisaldada nähtamatuid märke.
error-contains = { builtin-subject } peab sisaldama teksti „{ $text }“.
error-not-contains = { builtin-subject } ei tohi sisaldada teksti „{ $text }“.
error-starts-with = { builtin-subject-genitive } alguses peab olema „{ $text }“.
error-ends-with = { builtin-subject-genitive } lõpus peab olema „{ $text }“.
error-pattern =
    { $has_label ->
        [true] Täitke { builtin-object } õiges vormingus.
       *[false] Kasutage õiget vormingut.
    }

## Passwords

error-needs-lowercase = { builtin-subject } peab sisaldama vähemalt üht väiketähte.
error-needs-uppercase = { builtin-subject } peab sisaldama vähemalt üht suurtähte.
error-needs-digit = { builtin-subject } peab sisaldama vähemalt üht numbrit.
error-needs-symbol = { builtin-subject } peab sisaldama vähemalt üht erimärki, näiteks ! või #.
error-weak-password = Seda parooli on liiga lihtne ära arvata. Valige pikem või vähem levinud parool.
error-breached-password = See parool on andmelekke käigus avalikuks tulnud. Valige teine parool.

## Value

error-equal = { builtin-value } peab olema „{ $expected }“.
error-not-equal = { builtin-value } ei tohi olla „{ $forbidden }“.
error-one-of = { builtin-value } peab olema { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } ei tohi olla { LIST($options, type: "or") }.
error-choice = Valige{ builtin-from-field } üks pakutud variantidest.
error-same-as =
    { builtin-subject } peab ühtima { $has_other ->
        [true] väljaga „{ $other }“
       *[false] teise väljaga
    }.
error-different-from =
    { builtin-subject } peab erinema { $has_other ->
        [true] väljast „{ $other }“
       *[false] teisest väljast
    }.
error-taken =
    { $has_label ->
        [true] Väljale „{ $field }“ sisestatud väärtus
       *[false] See
    } on juba kasutusel. Sisestage midagi muud.
error-invalid =
    Kontrollige { $has_label ->
        [true] välja „{ $field }“
       *[false] sisestatud andmeid
    } ja proovige uuesti.

## The request

error-bad-request = Päringut ei õnnestunud lugeda. Kontrollige seda ja proovige uuesti.
error-unsupported-media-type = Andmed saadeti vormingus, mida ei toetata.
error-too-large = Saadetud sisu on liiga mahukas. Vähendage mahtu ja proovige uuesti.
error-unauthorized = Jätkamiseks logige sisse.
error-wrong-credentials = Sisselogimisandmed on valed. Kontrollige neid ja proovige uuesti.
error-forbidden = Teil pole selleks õigust.
error-not-found = Me ei leidnud seda, mida otsite.
error-conflict = Need andmed on vastuolus varem salvestatud andmetega. Kontrollige neid ja proovige uuesti.
error-expired = See on aegunud ja seda ei saa enam kasutada.
error-rate-limited =
    Liiga palju katseid. Proovige { $wait_unit ->
        [second] { $wait } sekundi pärast
        [minute] { $wait } minuti pärast
        [hour] { $wait } tunni pärast
       *[other] hiljem
    } uuesti.
error-server-error = Meie süsteemis tekkis tõrge. Proovige hiljem uuesti.

## Labels

field-name = Nimi
field-first-name = Eesnimi
field-middle-name = Teine eesnimi
field-last-name = Perekonnanimi
field-full-name = Täisnimi
field-display-name = Kuvatav nimi
field-nickname = Hüüdnimi
field-username = Kasutajanimi
field-email = E-post
field-confirm-email = E-post uuesti
field-password = Parool
field-current-password = Praegune parool
field-new-password = Uus parool
field-confirm-password = Parool uuesti
field-phone = Telefon
field-mobile-phone = Mobiiltelefon
field-address = Aadress
field-address-line1 = Aadressirida 1
field-address-line2 = Aadressirida 2
field-billing-address = Arveaadress
field-shipping-address = Tarneaadress
field-street = Tänav
field-house-number = Majanumber
field-apartment = Korter
field-city = Linn
field-region = Piirkond
field-postal-code = Sihtnumber
field-country = Riik
field-company = Ettevõte
field-job-title = Ametinimetus
field-website = Veebisait
field-url = URL
field-language = Keel
field-date-of-birth = Sünniaeg
field-age = Vanus
field-start-date = Alguskuupäev
field-end-date = Lõppkuupäev
field-date = Kuupäev
field-time = Kellaaeg
field-message = Sõnum
field-comment = Kommentaar
field-notes = Märkused
field-description = Kirjeldus
field-category = Kategooria
field-tags = Sildid
field-quantity = Kogus
field-amount = Summa
field-price = Hind
field-currency = Valuuta
field-card-number = Kaardinumber
field-cardholder-name = Kaardiomaniku nimi
field-expiry-date = Kehtivusaeg
field-security-code = Turvakood
field-iban = IBAN
field-vat-number = KMKR-number
field-coupon-code = Sooduskood
field-verification-code = Kinnituskood
field-api-key = API-võti
field-file = Fail
field-photo = Foto
