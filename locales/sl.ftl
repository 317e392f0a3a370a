### Slovenian (sl). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow a carrier noun: polje, vrednost polja or datum v polju.
### Counts are accusative, but genitive after “od … do”.
### Dates print in the nominative, so they follow “biti” or “kot” and never a preposition.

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
builtin-value =
    { $has_label ->
        [true] Vrednost polja »{ $field }«
       *[false] Vrednost tega polja
    }

## Around the messages

builtin-problem-title = Nekateri podatki niso veljavni
builtin-summary-heading =
    Popraviti morate { $count } { $count ->
        [one] napako
        [two] napaki
        [few] napake
       *[other] napak
    }
builtin-submit = Pošlji

## Presence

error-required = { builtin-subject } mora biti izpolnjeno.
error-required-true = { builtin-subject } mora biti označeno.
error-empty = { builtin-subject } mora ostati prazno.
error-read-only = { builtin-value } se ne sme spremeniti.
error-unknown-field = Odstranite { builtin-object }, ker tukaj ni predvideno.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } mora vsebovati besedilo.
        [number] { builtin-subject } mora vsebovati število.
        [integer] { builtin-subject } mora vsebovati celo število.
        [boolean] { builtin-subject } mora imeti vrednost »drži« ali »ne drži«.
        [array] { builtin-subject } mora vsebovati seznam.
        [object] { builtin-subject } mora vsebovati skupino polj.
        [null] { builtin-subject } ne sme imeti vrednosti.
       *[other] { builtin-subject } mora vsebovati vrednost druge vrste.
    }
error-integer = { builtin-subject } mora vsebovati celo število.
error-number = { builtin-subject } mora vsebovati število.
error-date = { builtin-subject } mora vsebovati veljaven datum.
error-datetime = { builtin-subject } mora vsebovati veljaven datum in čas.

## Format

error-email = { builtin-subject } mora vsebovati veljaven e-poštni naslov.
error-url = { builtin-subject } mora vsebovati veljaven spletni naslov.
error-phone = { builtin-subject } mora vsebovati veljavno telefonsko številko.
error-ip = { builtin-subject } mora vsebovati veljaven naslov IP.
error-uuid = { builtin-subject } mora vsebovati veljaven identifikator UUID.
error-credit-card = { builtin-subject } mora vsebovati veljavno številko kartice.
error-country-code = { builtin-subject } mora vsebovati veljavno kodo države.
error-hex = { builtin-subject } lahko vsebuje samo števke od 0 do 9 in črke od A do F.
error-base64 = { builtin-subject } mora vsebovati veljavno besedilo v zapisu Base64.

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

## Number

error-min = { builtin-value } mora biti vsaj { $min }.
error-max = { builtin-value } je lahko največ { $max }.
error-greater-than = { builtin-value } mora biti večja od { $min }.
error-less-than = { builtin-value } mora biti manjša od { $max }.
error-range = { builtin-value } mora biti v razponu od { $min } do { $max }.
error-multiple-of = { builtin-value } mora biti večkratnik števila { $step }.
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

## Date

error-min-date = Datum { builtin-in-field } mora biti { DATETIME($min) } ali poznejši.
error-max-date = Datum { builtin-in-field } mora biti { DATETIME($max) } ali zgodnejši.
error-after = Datum { builtin-in-field } mora biti poznejši kot { DATETIME($min) }.
error-before = Datum { builtin-in-field } mora biti zgodnejši kot { DATETIME($max) }.
error-date-range = Najzgodnejši dovoljeni datum { builtin-in-field } je { DATETIME($min) }, najpoznejši pa { DATETIME($max) }.
error-past = Datum { builtin-in-field } mora biti v preteklosti.
error-future = Datum { builtin-in-field } mora biti v prihodnosti.
error-leap-year = Leto { builtin-in-field } mora biti prestopno.
error-after-field = Datum { builtin-in-field } mora biti poznejši od datuma v polju »{ $other }«.
error-before-field = Datum { builtin-in-field } mora biti zgodnejši od datuma v polju »{ $other }«.

## Text

error-alpha = { builtin-subject } lahko vsebuje samo črke.
error-alphanumeric = { builtin-subject } lahko vsebuje samo črke in števke.
error-numeric = { builtin-subject } lahko vsebuje samo števke.
error-ascii = { builtin-subject } lahko vsebuje samo črke od A do Z brez strešic in drugih diakritičnih znamenj, števke in običajne simbole.
error-lowercase = { builtin-subject } ne sme vsebovati velikih črk.
error-uppercase = { builtin-subject } ne sme vsebovati malih črk.
error-mixed-case = { builtin-subject } mora vsebovati tako velike kot male črke.
error-control-characters = { builtin-subject } ne sme vsebovati nevidnih znakov.
error-contains = { builtin-subject } mora vsebovati besedilo »{ $text }«.
error-not-contains = { builtin-subject } ne sme vsebovati besedila »{ $text }«.
error-starts-with = { builtin-value } se mora začeti z besedilom »{ $text }«.
error-ends-with = { builtin-value } se mora končati z besedilom »{ $text }«.
error-pattern = { builtin-value } mora biti v zahtevani obliki.

## Value

error-equal = { builtin-subject } mora imeti vrednost »{ $expected }«.
error-not-equal = { builtin-subject } ne sme imeti vrednosti »{ $forbidden }«.
error-one-of = { builtin-subject } mora imeti vrednost { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } se mora ujemati s poljem »{ $other }«.
       *[false] { builtin-subject } se mora ujemati s povezanim poljem.
    }
error-taken = Vnesite drugo vrednost v { builtin-object }, ker je ta že zasedena.
error-invalid = { builtin-subject } mora vsebovati veljavno vrednost.
