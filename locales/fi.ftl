### Finnish (fi). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Case endings go on a carrier noun (kenttä, luku, teksti), never on a label, number, date or
### quoted text. A counted noun is nominative after 1 and partitive after any other count.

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
builtin-object =
    { $has_label ->
        [true] kenttä ”{ $field }”
       *[false] tämä kenttä
    }
builtin-to-field =
    { $has_label ->
        [true] kenttään ”{ $field }”
       *[false] tähän kenttään
    }

## Around the messages

builtin-problem-title = Osa tiedoista on virheellisiä
builtin-summary-heading =
    Korjattavana on { $count } { $count ->
        [one] virhe
       *[other] virhettä
    }
builtin-submit = Lähetä

## Presence

error-required = { builtin-subject } on täytettävä.
error-required-true = { builtin-subject } on valittava.
error-empty = { builtin-subject } on jätettävä tyhjäksi.
error-read-only = { builtin-subject-partitive } ei voi muuttaa.
error-unknown-field = Poista { builtin-object }, koska se ei kuulu tähän.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject-genitive } arvon on oltava tekstiä.
        [number] { builtin-subject-genitive } arvon on oltava luku.
        [integer] { builtin-subject-genitive } arvon on oltava kokonaisluku.
        [boolean] { builtin-subject-genitive } arvon on oltava tosi tai epätosi.
        [array] { builtin-subject-genitive } arvon on oltava luettelo.
        [object] { builtin-subject-genitive } arvon on oltava kenttäryhmä.
        [null] { builtin-in-field } ei saa olla arvoa.
       *[other] { builtin-subject-genitive } arvon on oltava muuta tyyppiä.
    }
error-integer = { builtin-subject-genitive } arvon on oltava kokonaisluku.
error-number = { builtin-subject-genitive } arvon on oltava luku.
error-date = { builtin-in-field } on oltava kelvollinen päivämäärä.
error-datetime = { builtin-in-field } on oltava kelvollinen päivämäärä ja kellonaika.

## Format

error-email = { builtin-in-field } on oltava kelvollinen sähköpostiosoite.
error-url = { builtin-in-field } on oltava kelvollinen verkko-osoite.
error-phone = { builtin-in-field } on oltava kelvollinen puhelinnumero.
error-ip = { builtin-in-field } on oltava kelvollinen IP-osoite.
error-uuid = { builtin-in-field } on oltava kelvollinen UUID-tunniste.
error-credit-card = { builtin-in-field } on oltava kelvollinen maksukortin numero.
error-country-code = { builtin-in-field } on oltava kelvollinen maakoodi.
error-hex = { builtin-in-field } saa olla vain numeroita 0–9 ja kirjaimia A–F.
error-base64 = { builtin-in-field } on oltava kelvollista Base64-tekstiä.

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

## Number

error-min = { builtin-subject-genitive } arvon on oltava vähintään { $min }.
error-max = { builtin-subject-genitive } arvo saa olla enintään { $max }.
error-greater-than = { builtin-subject-genitive } arvon on oltava suurempi kuin { $min }.
error-less-than = { builtin-subject-genitive } arvon on oltava pienempi kuin { $max }.
error-range = { builtin-subject-genitive } arvon on oltava vähintään { $min } ja enintään { $max }.
error-multiple-of = { builtin-subject-genitive } arvon on oltava jaollinen luvulla { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject-genitive } arvon on oltava kokonaisluku, jossa on enintään { $integer } { $integer ->
            [one] numero
           *[other] numeroa
        }.
       *[other] { builtin-in-field } saa olla enintään { $integer } { $integer ->
            [one] numero
           *[other] numeroa
        } ennen desimaalipilkkua ja { $fraction } sen jälkeen.
    }

## Date

error-min-date = { builtin-subject-genitive } päivämäärän on oltava { DATETIME($min) } tai myöhempi.
error-max-date = { builtin-subject-genitive } päivämäärän on oltava { DATETIME($max) } tai aikaisempi.
error-after = { builtin-subject-genitive } päivämäärän on oltava myöhempi kuin { DATETIME($min) }.
error-before = { builtin-subject-genitive } päivämäärän on oltava aikaisempi kuin { DATETIME($max) }.
error-date-range = { builtin-subject-genitive } päivämäärän on oltava aikaisintaan { DATETIME($min) } ja viimeistään { DATETIME($max) }.
error-past = { builtin-subject-genitive } ajankohdan on oltava menneisyydessä.
error-future = { builtin-subject-genitive } ajankohdan on oltava tulevaisuudessa.
error-leap-year = { builtin-subject-genitive } ajankohdan on osuttava karkausvuoteen.
error-after-field = { builtin-subject-genitive } ajankohdan on oltava myöhempi kuin kentässä ”{ $other }”.
error-before-field = { builtin-subject-genitive } ajankohdan on oltava aikaisempi kuin kentässä ”{ $other }”.

## Text

error-alpha = { builtin-in-field } saa olla vain kirjaimia.
error-alphanumeric = { builtin-in-field } saa olla vain kirjaimia ja numeroita.
error-numeric = { builtin-in-field } saa olla vain numeroita.
error-ascii = { builtin-in-field } saa olla vain kirjaimia A–Z ilman tarkkeita, numeroita ja tavallisia erikoismerkkejä.
error-lowercase = { builtin-subject-genitive } arvo on kirjoitettava pienillä kirjaimilla.
error-uppercase = { builtin-subject-genitive } arvo on kirjoitettava isoilla kirjaimilla.
error-mixed-case = { builtin-in-field } on oltava sekä isoja että pieniä kirjaimia.
error-control-characters = { builtin-in-field } ei saa olla näkymättömiä merkkejä.
error-contains = { builtin-subject-genitive } arvon on sisällettävä teksti ”{ $text }”.
error-not-contains = { builtin-subject-genitive } arvo ei saa sisältää tekstiä ”{ $text }”.
error-starts-with = { builtin-subject-genitive } arvon on alettava tekstillä ”{ $text }”.
error-ends-with = { builtin-subject-genitive } arvon on päätyttävä tekstiin ”{ $text }”.
error-pattern = { builtin-subject-genitive } arvon on oltava vaaditussa muodossa.

## Value

error-equal = { builtin-subject-genitive } arvon on oltava ”{ $expected }”.
error-not-equal = { builtin-subject-genitive } arvo ei saa olla ”{ $forbidden }”.
error-one-of = { builtin-subject-genitive } arvon on oltava { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject-genitive } arvon on oltava sama kuin kentässä ”{ $other }”.
       *[false] { builtin-subject-genitive } arvon on oltava sama kuin siihen liittyvässä kentässä.
    }
error-taken = Kirjoita { builtin-to-field } jokin muu arvo, koska nykyinen on jo käytössä.
error-invalid = { builtin-in-field } on oltava kelvollinen arvo.
