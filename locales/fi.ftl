### Finnish (fi). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Case endings go on a carrier noun (kenttä, teksti), never on a label, number, date or quoted
### text. A counted noun is nominative after 1 and partitive after any other count.

## Shared words

builtin-this-field = Tämä kenttä
builtin-subject =
    { $has_label ->
        [true] Kenttä ”{ $field }”
       *[false] Tämä kenttä
    }
builtin-subject-genitive =
    { $has_label ->
        [true] Kentän ”{ $field }”
       *[false] Tämän kentän
    }
builtin-subject-partitive =
    { $has_label ->
        [true] Kenttää ”{ $field }”
       *[false] Tätä kenttää
    }
builtin-in-field =
    { $has_label ->
        [true] Kentässä ”{ $field }”
       *[false] Tässä kentässä
    }
# For a number or a whole value, which “kentässä on oltava 5” would turn into a count.
builtin-value =
    { $has_label ->
        [true] Kentän ”{ $field }” arvo
       *[false] Arvo
    }
builtin-value-genitive =
    { $has_label ->
        [true] Kentän ”{ $field }” arvon
       *[false] Arvon
    }
builtin-object =
    { $has_label ->
        [true] kenttä ”{ $field }”
       *[false] tämä kenttä
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}kenttään ”{ $field }”
       *[false] {""}
    }
builtin-from-field =
    { $has_label ->
        [true] {" "}kohdasta ”{ $field }”
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] Kenttään ”{ $field }” valittu tiedosto
       *[false] Tiedosto
    }
builtin-file-genitive =
    { $has_label ->
        [true] Kenttään ”{ $field }” valitun tiedoston
       *[false] Tiedoston
    }
builtin-image-genitive =
    { $has_label ->
        [true] Kenttään ”{ $field }” valitun kuvan
       *[false] Kuvan
    }
builtin-other =
    { $has_other ->
        [true] kentässä ”{ $other }”
       *[false] toisessa kentässä
    }

## Pieces

builtin-quoted = ”{ $text }”
builtin-true = kyllä
builtin-false = ei
builtin-item = { $list } ({ $position }. kohta)
builtin-position = { $position }. kohta
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] tavu
           *[other] tavua
        }
        [kilobyte] { $size } kt
       *[megabyte] { $size } Mt
        [gigabyte] { $size } Gt
        [terabyte] { $size } Tt
    }

## Around the messages

builtin-problem-title = Osa tiedoista on virheellisiä
builtin-status-title =
    { $status ->
        [400] Pyyntöä ei voitu lukea
        [401] Kirjautuminen vaaditaan
        [403] Sinulla ei ole käyttöoikeutta
        [404] Ei löytynyt
        [409] Ristiriita aiempien tietojen kanssa
        [410] Ei enää saatavilla
        [413] Pyyntö on liian suuri
        [415] Muotoa ei tueta
        [429] Liian monta pyyntöä
        [500] Palvelussamme tapahtui virhe
       *[other] Pyyntöä ei voitu toteuttaa
    }
builtin-summary-heading =
    Korjattavana on { $count } { $count ->
        [one] virhe
       *[other] virhettä
    }
builtin-submit = Lähetä

## Presence

error-required =
    { $is_question ->
        [true] Vastaa kysymykseen ”{ $field }”
       *[false] Täytä { builtin-object }.
    }
error-required-true =
    Jatka valitsemalla { $has_label ->
        [true] ”{ $field }”
       *[false] tämä ruutu
    }.
error-required-choice = Valitse{ builtin-from-field } jokin vaihtoehto.
error-required-with =
    Täytä { $has_other ->
        [true] kentän ”{ $other }”
       *[false] toisen kentän
    } lisäksi { builtin-object }.
error-required-any = Täytä kenttä { LIST($fields, type: "or") }.
error-only-one = Täytä vain yksi kentistä { LIST($fields) }.
error-empty = { builtin-subject } on jätettävä tyhjäksi.
error-read-only = { builtin-subject-partitive } ei voi muuttaa.
error-unknown-field = Poista { builtin-object }, koska se ei kuulu tähän.

## Type

error-type =
    { $expected ->
        [string] { builtin-in-field } on oltava tekstiä.
        [number] { builtin-in-field } on oltava luku.
        [integer] { builtin-in-field } on oltava kokonaisluku.
        [boolean] { builtin-in-field } on oltava tosi tai epätosi.
        [array] { builtin-in-field } on oltava luettelo.
        [object] { builtin-in-field } on oltava kenttäryhmä.
        [null] { builtin-in-field } ei saa olla arvoa.
       *[other] { builtin-in-field } on oltava erityyppinen arvo.
    }
error-integer = Anna{ builtin-for-field } kokonaisluku.
error-number = Anna{ builtin-for-field } luku.
error-date = Anna{ builtin-for-field } kelvollinen päivämäärä.
error-datetime = Anna{ builtin-for-field } kelvollinen päivämäärä ja kellonaika.
error-time = Anna{ builtin-for-field } kelvollinen aika tunteina ja minuutteina.

## Format

error-email =
    { $has_label ->
        [true] Täytä { builtin-object }
       *[false] Kirjoita sähköpostiosoite
    } muodossa nimi@example.com.
error-url = Kirjoita{ builtin-for-field } verkko-osoite muodossa https://example.com.
error-phone = Anna{ builtin-for-field } kelvollinen puhelinnumero.
error-ip = Anna{ builtin-for-field } kelvollinen IP-osoite.
error-uuid = Anna{ builtin-for-field } kelvollinen UUID-tunniste.
error-credit-card = Anna{ builtin-for-field } kelvollinen maksukortin numero.
error-country-code = Anna{ builtin-for-field } kelvollinen maakoodi.
error-hex = { builtin-in-field } saa olla vain numeroita 0–9 ja kirjaimia A–F.
error-base64 = { builtin-in-field } on oltava kelvollista Base64-tekstiä.
error-iban = Anna{ builtin-for-field } kelvollinen IBAN-tilinumero.
error-postal-code = Anna{ builtin-for-field } kelvollinen postinumero.
error-hostname = Kirjoita{ builtin-for-field } verkkotunnus muodossa example.com.
error-slug = { builtin-in-field } saa olla vain pieniä kirjaimia a–z, numeroita ja yhdysmerkkejä.

## Files

error-required-file = Valitse{ builtin-for-field } tiedosto.
error-upload-failed = { builtin-file-genitive } lähetys epäonnistui. Yritä uudelleen.
error-empty-file = { builtin-file } on tyhjä. Valitse toinen tiedosto.
error-file-type = { builtin-file-genitive } on oltava muodossa { LIST($types, type: "or") }.
error-min-file-size = { builtin-file-genitive } koon on oltava vähintään { builtin-file-size }.
error-max-file-size = { builtin-file-genitive } koko saa olla enintään { builtin-file-size }.
error-max-files =
    Valitse{ builtin-for-field } enintään { $max } { $max ->
        [one] tiedosto
       *[other] tiedostoa
    }.
error-min-image-size = { builtin-image-genitive } koon on oltava vähintään { $width } × { $height } pikseliä.
error-max-image-size = { builtin-image-genitive } koko saa olla enintään { $width } × { $height } pikseliä.

## Length

error-minlength =
    { builtin-in-field } on oltava vähintään { $required_length } { $required_length ->
        [one] merkki
       *[other] merkkiä
    }.
error-maxlength =
    { builtin-in-field } saa olla enintään { $required_length } { $required_length ->
        [one] merkki
       *[other] merkkiä
    }.
error-length =
    { builtin-in-field } on oltava täsmälleen { $required_length } { $required_length ->
        [one] merkki
       *[other] merkkiä
    }.
error-length-range =
    { builtin-in-field } on oltava { $min }–{ $max } { $max ->
        [one] merkki
       *[other] merkkiä
    }.
error-min-words =
    { builtin-in-field } on oltava vähintään { $min } { $min ->
        [one] sana
       *[other] sanaa
    }.
error-max-words =
    { builtin-in-field } saa olla enintään { $max } { $max ->
        [one] sana
       *[other] sanaa
    }.
error-min-items =
    { builtin-in-field } on oltava vähintään { $min } { $min ->
        [one] kohde
       *[other] kohdetta
    }.
error-max-items =
    { builtin-in-field } saa olla enintään { $max } { $max ->
        [one] kohde
       *[other] kohdetta
    }.
error-unique-items = { builtin-in-field } ei saa olla samaa kohdetta useammin kuin kerran.
error-min-choices =
    Valitse{ builtin-from-field } vähintään { $min } { $min ->
        [one] vaihtoehto
       *[other] vaihtoehtoa
    }.
error-max-choices =
    Valitse{ builtin-from-field } enintään { $max } { $max ->
        [one] vaihtoehto
       *[other] vaihtoehtoa
    }.

## Number

error-min = { builtin-value-genitive } on oltava vähintään { $min }.
error-max = { builtin-value } saa olla enintään { $max }.
error-greater-than = Anna{ builtin-for-field } suurempi luku kuin { $min }.
error-less-than = Anna{ builtin-for-field } pienempi luku kuin { $max }.
error-range = { builtin-value-genitive } on oltava vähintään { $min } ja enintään { $max }.
error-multiple-of = Anna{ builtin-for-field } luvun { $step } monikerta.
error-digits =
    { $fraction ->
        [0] { builtin-in-field } on oltava kokonaisluku, jossa on enintään { $integer } { $integer ->
            [one] numero
           *[other] numeroa
        }.
       *[other] { builtin-in-field } saa olla enintään { $integer } { $integer ->
            [one] numero
           *[other] numeroa
        } ennen desimaalipilkkua ja { $fraction } sen jälkeen.
    }
error-greater-than-field = { builtin-in-field } on oltava suurempi luku kuin { builtin-other }.
error-less-than-field = { builtin-in-field } on oltava pienempi luku kuin { builtin-other }.

## Date and time

error-min-date = Anna{ builtin-for-field } ajankohta, joka on aikaisintaan { DATETIME($min, timeStyle: "auto") }.
error-max-date = Anna{ builtin-for-field } ajankohta, joka on viimeistään { DATETIME($max, timeStyle: "auto") }.
error-after = Anna{ builtin-for-field } myöhempi ajankohta kuin { DATETIME($min, timeStyle: "auto") }.
error-before = Anna{ builtin-for-field } aikaisempi ajankohta kuin { DATETIME($max, timeStyle: "auto") }.
error-date-range = Anna{ builtin-for-field } ajankohta, joka on aikaisintaan { DATETIME($min, timeStyle: "auto") } ja viimeistään { DATETIME($max, timeStyle: "auto") }.
error-min-time = Anna{ builtin-for-field } aika, joka on aikaisintaan { DATETIME($min, timeStyle: "auto") }.
error-max-time = Anna{ builtin-for-field } aika, joka on viimeistään { DATETIME($max, timeStyle: "auto") }.
error-past = Anna{ builtin-for-field } mennyt ajankohta.
error-future = Anna{ builtin-for-field } tuleva ajankohta.
error-min-age = Sinun on oltava vähintään { $min }-vuotias.
error-leap-year = Anna{ builtin-for-field } ajankohta, joka osuu karkausvuoteen.
error-after-field = { builtin-in-field } on oltava myöhempi ajankohta kuin { builtin-other }.
error-before-field = { builtin-in-field } on oltava aikaisempi ajankohta kuin { builtin-other }.

## Text

error-alpha = { builtin-in-field } saa olla vain kirjaimia.
error-alphanumeric = { builtin-in-field } saa olla vain kirjaimia ja numeroita.
error-numeric = { builtin-in-field } saa olla vain numeroita.
error-ascii = { builtin-in-field } saa olla vain kirjaimia A–Z (ei ääkkösiä eikä aksentteja), numeroita ja tavallisia erikoismerkkejä.
error-lowercase = { builtin-in-field } ei saa olla isoja kirjaimia.
error-uppercase = { builtin-in-field } ei saa olla pieniä kirjaimia.
error-mixed-case = { builtin-in-field } on oltava sekä isoja että pieniä kirjaimia.
error-no-spaces = { builtin-in-field } ei saa olla välilyöntejä.
error-control-characters = { builtin-in-field } ei saa olla näkymättömiä merkkejä.
error-contains = { builtin-subject-genitive } on sisällettävä teksti ”{ $text }”.
error-not-contains = { builtin-subject } ei saa sisältää tekstiä ”{ $text }”.
error-starts-with = { builtin-subject-genitive } alussa on oltava ”{ $text }”.
error-ends-with = { builtin-subject-genitive } lopussa on oltava ”{ $text }”.
error-pattern =
    { $has_label ->
        [true] Täytä { builtin-object } oikeassa muodossa.
       *[false] Käytä oikeaa muotoa.
    }

## Passwords

error-needs-lowercase = { builtin-in-field } on oltava ainakin yksi pieni kirjain.
error-needs-uppercase = { builtin-in-field } on oltava ainakin yksi iso kirjain.
error-needs-digit = { builtin-in-field } on oltava ainakin yksi numero.
error-needs-symbol = { builtin-in-field } on oltava ainakin yksi erikoismerkki, kuten ! tai #.
error-weak-password = Tämä salasana on liian helppo arvata. Valitse pidempi tai harvinaisempi salasana.
error-breached-password = Tämä salasana on paljastunut tietovuodossa. Valitse toinen salasana.

## Value

error-equal = { builtin-value-genitive } on oltava ”{ $expected }”.
error-not-equal = { builtin-value } ei saa olla ”{ $forbidden }”.
error-one-of = { builtin-value-genitive } on oltava { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } ei saa olla { LIST($options, type: "or") }.
error-choice = Valitse{ builtin-from-field } jokin tarjolla olevista vaihtoehdoista.
error-same-as =
    { builtin-subject-genitive } on vastattava { $has_other ->
        [true] kenttää ”{ $other }”
       *[false] toista kenttää
    }.
error-different-from =
    { $has_label ->
        [true] Kentän ”{ $field }” sisältö ei saa olla sama kuin { builtin-other }.
       *[false] Sisältö ei saa olla sama kuin { builtin-other }.
    }
error-taken =
    { $has_label ->
        [true] Kenttään ”{ $field }” antamasi tieto on jo käytössä. Anna jokin toinen.
       *[false] Tämä on jo käytössä. Anna jokin toinen.
    }
error-invalid =
    Tarkista { $has_label ->
        [true] { builtin-object }
       *[false] antamasi tiedot
    } ja yritä uudelleen.

## The request

error-bad-request = Pyyntöä ei voitu lukea. Tarkista se ja yritä uudelleen.
error-unsupported-media-type = Tiedot lähetettiin muodossa, jota ei tueta.
error-too-large = Lähettämäsi sisältö on liian suuri. Pienennä sitä ja yritä uudelleen.
error-unauthorized = Jatka kirjautumalla sisään.
error-wrong-credentials = Kirjautumistiedot ovat väärät. Tarkista ne ja yritä uudelleen.
error-forbidden = Sinulla ei ole oikeutta tähän toimintoon.
error-not-found = Emme löytäneet etsimääsi.
error-conflict = Tiedot ovat ristiriidassa jo tallennettujen kanssa. Tarkista ne ja yritä uudelleen.
error-expired = Tämä on vanhentunut, eikä sitä voi enää käyttää.
error-rate-limited =
    Liian monta yritystä. Yritä uudelleen { $wait_unit ->
        [second] { $wait } sekunnin kuluttua
        [minute] { $wait } minuutin kuluttua
        [hour] { $wait } tunnin kuluttua
       *[other] myöhemmin
    }.
error-server-error = Palvelussamme tapahtui virhe. Yritä myöhemmin uudelleen.

## Labels

field-name = Nimi
field-first-name = Etunimi
field-middle-name = Toinen nimi
field-last-name = Sukunimi
field-full-name = Koko nimi
field-display-name = Näyttönimi
field-nickname = Nimimerkki
field-username = Käyttäjätunnus
field-email = Sähköposti
field-confirm-email = Sähköposti uudelleen
field-password = Salasana
field-current-password = Nykyinen salasana
field-new-password = Uusi salasana
field-confirm-password = Salasana uudelleen
field-phone = Puhelin
field-mobile-phone = Matkapuhelin
field-address = Osoite
field-address-line1 = Osoiterivi 1
field-address-line2 = Osoiterivi 2
field-billing-address = Laskutusosoite
field-shipping-address = Toimitusosoite
field-street = Katu
field-house-number = Talon numero
field-apartment = Asunto
field-city = Paikkakunta
field-region = Alue
field-postal-code = Postinumero
field-country = Maa
field-company = Yritys
field-job-title = Tehtävänimike
field-website = Verkkosivusto
field-url = URL-osoite
field-language = Kieli
field-date-of-birth = Syntymäaika
field-age = Ikä
field-start-date = Alkamispäivä
field-end-date = Päättymispäivä
field-date = Päivämäärä
field-time = Kellonaika
field-message = Viesti
field-comment = Kommentti
field-notes = Lisätiedot
field-description = Kuvaus
field-category = Luokka
field-tags = Tunnisteet
field-quantity = Määrä
field-amount = Summa
field-price = Hinta
field-currency = Valuutta
field-card-number = Kortin numero
field-cardholder-name = Kortinhaltijan nimi
field-expiry-date = Voimassaoloaika
field-security-code = Turvakoodi
field-iban = IBAN
field-vat-number = ALV-tunniste
field-coupon-code = Alennuskoodi
field-verification-code = Vahvistuskoodi
field-api-key = API-avain
field-file = Tiedosto
field-photo = Kuva

## Shared words that only apps’ messages refer to

builtin-to-field =
    { $has_label ->
        [true] kenttään ”{ $field }”
       *[false] tähän kenttään
    }
