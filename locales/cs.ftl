### Czech (cs). Model-translated from en.ftl, which explains each message and its variables.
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
        [true] Do pole „{ $field }“ zadejte
       *[false] Zadejte
    }
builtin-select =
    { $has_label ->
        [true] V poli „{ $field }“ vyberte
       *[false] Vyberte
    }
builtin-in-other =
    { $has_other ->
        [true] v poli „{ $other }“
       *[false] v souvisejícím poli
    }
builtin-other-genitive =
    { $has_other ->
        [true] pole „{ $other }“
       *[false] souvisejícího pole
    }
builtin-other-instrumental =
    { $has_other ->
        [true] s polem „{ $other }“
       *[false] se souvisejícím polem
    }

## Pieces

builtin-quoted = „{ $text }“
builtin-true = ano
builtin-false = ne
builtin-item = { $list } (položka { $position })
builtin-position = Položka { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] bajt
            [few] bajty
           *[other] bajtů
        }
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Některé údaje nejsou platné
builtin-status-title =
    { $status ->
        [400] Požadavek se nepodařilo přečíst
        [401] Je třeba se přihlásit
        [403] Nemáte přístup
        [404] Nenalezeno
        [409] Konflikt s existujícími údaji
        [410] Již není k dispozici
        [413] Požadavek je příliš velký
        [415] Formát není podporován
        [429] Příliš mnoho požadavků
        [500] Na naší straně došlo k chybě
       *[other] Požadavek se nepodařilo vyřídit
    }
builtin-summary-heading =
    Je třeba opravit { $count } { $count ->
        [one] chybu
        [few] chyby
       *[other] chyb
    }
builtin-submit = Odeslat

## Presence

error-required =
    { $is_question ->
        [true] Odpovězte na otázku „{ $field }“.
       *[false] Vyplňte { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Chcete-li pokračovat, zaškrtněte políčko „{ $field }“.
       *[false] Chcete-li pokračovat, zaškrtněte toto políčko.
    }
error-required-choice = { builtin-select } jednu z možností.
error-required-with = Kromě { builtin-other-genitive } vyplňte také { builtin-object }.
error-required-any = Vyplňte pole { LIST($fields, type: "or") }.
error-only-one = Vyplňte jen jedno z polí: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } musí zůstat prázdné.
error-read-only = { builtin-subject } nelze změnit.
error-unknown-field = Odeberte { builtin-object }, protože sem nepatří.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } musí obsahovat text.
        [number] { builtin-subject } musí obsahovat číslo.
        [integer] { builtin-subject } musí obsahovat celé číslo.
        [boolean] { builtin-subject } musí mít hodnotu „ano“ nebo „ne“.
        [array] { builtin-subject } musí obsahovat seznam.
        [object] { builtin-subject } musí obsahovat skupinu polí.
        [null] { builtin-subject } nesmí mít žádnou hodnotu.
       *[other] { builtin-subject } musí obsahovat hodnotu jiného typu.
    }
error-integer = { builtin-subject } musí obsahovat celé číslo.
error-number = { builtin-subject } musí obsahovat číslo.
error-date = { builtin-enter } platné datum.
error-datetime = { builtin-enter } platné datum a čas.
error-time = { builtin-enter } platný čas v hodinách a minutách.

## Format

error-email =
    { $has_label ->
        [true] { builtin-enter } adresu ve tvaru jmeno@example.com.
       *[false] Zadejte e-mailovou adresu ve tvaru jmeno@example.com.
    }
error-url = { builtin-enter } webovou adresu ve tvaru https://example.com.
error-phone = { builtin-enter } platné telefonní číslo.
error-ip = { builtin-subject } musí obsahovat platnou IP adresu.
error-uuid = { builtin-subject } musí obsahovat platný identifikátor UUID.
error-credit-card = { builtin-enter } platné číslo karty.
error-country-code = { builtin-subject } musí obsahovat platný kód země.
error-hex = { builtin-subject } smí obsahovat pouze číslice 0 až 9 a písmena A až F.
error-base64 = { builtin-subject } musí obsahovat platný text ve formátu Base64.
error-iban = { builtin-enter } platný IBAN.
error-postal-code = { builtin-enter } platné PSČ.
error-hostname = { builtin-enter } název domény, například example.com.
error-slug = { builtin-subject } smí obsahovat pouze malá písmena bez diakritiky (a–z), číslice a spojovníky.

## Files

error-required-file = { builtin-select } soubor.
error-upload-failed = Soubor{ builtin-for-field } se nepodařilo nahrát. Zkuste to znovu.
error-empty-file = Soubor{ builtin-for-field } je prázdný. Vyberte jiný.
error-file-type = { builtin-select } soubor ve formátu { LIST($types, type: "or") }.
error-min-file-size = Soubor{ builtin-for-field } musí mít alespoň { builtin-file-size }.
error-max-file-size = Soubor{ builtin-for-field } smí mít nejvýše { builtin-file-size }.
error-max-files =
    { builtin-select } nejvýše { $max } { $max ->
        [one] soubor
        [few] soubory
       *[other] souborů
    }.
error-min-image-size =
    Obrázek{ builtin-for-field } musí mít alespoň { $width } × { $height } { $height ->
        [one] pixel
        [few] pixely
       *[other] pixelů
    }.
error-max-image-size =
    Obrázek{ builtin-for-field } smí mít nejvýše { $width } × { $height } { $height ->
        [one] pixel
        [few] pixely
       *[other] pixelů
    }.

## Length

error-minlength =
    { builtin-subject } musí obsahovat alespoň { $required_length } { $required_length ->
        [one] znak
        [few] znaky
       *[other] znaků
    }.
error-maxlength =
    { builtin-subject } smí obsahovat nejvýše { $required_length } { $required_length ->
        [one] znak
        [few] znaky
       *[other] znaků
    }.
error-length =
    { builtin-subject } musí obsahovat přesně { $required_length } { $required_length ->
        [one] znak
        [few] znaky
       *[other] znaků
    }.
error-length-range =
    { builtin-subject } musí obsahovat { $min } až { $max } { $max ->
        [one] znak
        [few] znaky
       *[other] znaků
    }.
error-min-words =
    { builtin-subject } musí obsahovat alespoň { $min } { $min ->
        [one] slovo
        [few] slova
       *[other] slov
    }.
error-max-words =
    { builtin-subject } smí obsahovat nejvýše { $max } { $max ->
        [one] slovo
        [few] slova
       *[other] slov
    }.
error-min-items =
    { builtin-subject } musí obsahovat alespoň { $min } { $min ->
        [one] položku
        [few] položky
       *[other] položek
    }.
error-max-items =
    { builtin-subject } smí obsahovat nejvýše { $max } { $max ->
        [one] položku
        [few] položky
       *[other] položek
    }.
error-unique-items = { builtin-subject } nesmí obsahovat stejnou položku vícekrát.
error-min-choices =
    { builtin-select } alespoň { $min } { $min ->
        [one] možnost
        [few] možnosti
       *[other] možností
    }.
error-max-choices =
    { builtin-select } nejvýše { $max } { $max ->
        [one] možnost
        [few] možnosti
       *[other] možností
    }.

## Number

error-min = { builtin-enter } alespoň { $min }.
error-max = { builtin-enter } nejvýše { $max }.
error-greater-than = { builtin-enter } hodnotu větší než { $min }.
error-less-than = { builtin-enter } hodnotu menší než { $max }.
error-range = { builtin-enter } hodnotu od { $min } do { $max }.
error-multiple-of = { builtin-enter } násobek { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } musí obsahovat celé číslo, které má nejvýše { $integer } { $integer ->
            [one] číslici
            [few] číslice
           *[other] číslic
        }.
       *[other] { builtin-subject } smí obsahovat nejvýše { $integer } { $integer ->
            [one] číslici
            [few] číslice
           *[other] číslic
        } před desetinnou čárkou a { $fraction } za ní.
    }
error-greater-than-field = { builtin-enter } větší hodnotu než { builtin-in-other }.
error-less-than-field = { builtin-enter } menší hodnotu než { builtin-in-other }.

## Date and time

error-min-date = { builtin-enter } { DATETIME($min, timeStyle: "auto") } nebo pozdější datum.
error-max-date = { builtin-enter } { DATETIME($max, timeStyle: "auto") } nebo dřívější datum.
error-after = { builtin-enter } pozdější datum než { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } dřívější datum než { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } datum od { DATETIME($min, timeStyle: "auto") } do { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } čas { DATETIME($min, timeStyle: "auto") } nebo pozdější.
error-max-time = { builtin-enter } čas { DATETIME($max, timeStyle: "auto") } nebo dřívější.
error-past = { builtin-enter } datum v minulosti.
error-future = { builtin-enter } datum v budoucnosti.
error-min-age =
    Musí vám být alespoň { $min } { $min ->
        [one] rok
        [few] roky
       *[other] let
    }.
error-leap-year = Rok { builtin-in-field } musí být přestupný.
error-after-field = { builtin-enter } pozdější datum než { builtin-in-other }.
error-before-field = { builtin-enter } dřívější datum než { builtin-in-other }.

## Text

error-alpha = { builtin-subject } smí obsahovat pouze písmena.
error-alphanumeric = { builtin-subject } smí obsahovat pouze písmena a číslice.
error-numeric = { builtin-subject } smí obsahovat pouze číslice.
error-ascii = { builtin-subject } smí obsahovat pouze písmena A až Z bez diakritiky, číslice a běžné symboly.
error-lowercase = { builtin-subject } nesmí obsahovat velká písmena.
error-uppercase = { builtin-subject } nesmí obsahovat malá písmena.
error-mixed-case = { builtin-subject } musí obsahovat velká i malá písmena.
error-no-spaces = { builtin-subject } nesmí obsahovat mezery.
error-control-characters = { builtin-subject } nesmí obsahovat neviditelné znaky.
error-contains = { builtin-subject } musí obsahovat text „{ $text }“.
error-not-contains = { builtin-subject } nesmí obsahovat text „{ $text }“.
error-starts-with = Text{ builtin-for-field } musí začínat na „{ $text }“.
error-ends-with = Text{ builtin-for-field } musí končit na „{ $text }“.
error-pattern =
    { $has_label ->
        [true] Vyplňte pole „{ $field }“ ve správném formátu.
       *[false] Použijte správný formát.
    }

## Passwords

error-needs-lowercase = { builtin-subject } musí obsahovat malé písmeno.
error-needs-uppercase = { builtin-subject } musí obsahovat velké písmeno.
error-needs-digit = { builtin-subject } musí obsahovat číslici.
error-needs-symbol = { builtin-subject } musí obsahovat speciální znak, například ! nebo #.
error-weak-password = Toto heslo se dá příliš snadno uhodnout. Zvolte delší nebo méně obvyklé.
error-breached-password = Toto heslo se objevilo v uniklých datech. Zvolte jiné.

## Value

error-equal = { builtin-enter } „{ $expected }“.
error-not-equal = { builtin-enter } něco jiného než „{ $forbidden }“.
error-one-of = { builtin-select } možnost { LIST($options, type: "or") }.
error-not-one-of = { builtin-enter } něco jiného než { LIST($options, type: "or") }.
error-choice = { builtin-select } jednu z nabízených možností.
error-same-as = { builtin-subject } se musí shodovat { builtin-other-instrumental }.
error-different-from = { builtin-subject } se musí lišit od { builtin-other-genitive }.
error-taken =
    { $has_label ->
        [true] Hodnota v poli „{ $field }“ se už používá. Zadejte jinou.
       *[false] Tato hodnota se už používá. Zadejte jinou.
    }
error-invalid =
    { $has_label ->
        [true] Zkontrolujte pole „{ $field }“ a zkuste to znovu.
       *[false] Zkontrolujte zadané údaje a zkuste to znovu.
    }

## The request

error-bad-request = Požadavek se nepodařilo přečíst. Zkontrolujte ho a zkuste to znovu.
error-unsupported-media-type = Data byla odeslána v nepodporovaném formátu.
error-too-large = Odeslaná data jsou příliš velká. Zmenšete je a zkuste to znovu.
error-unauthorized = Chcete-li pokračovat, přihlaste se.
error-wrong-credentials = Přihlašovací údaje nejsou správné. Zkontrolujte je a zkuste to znovu.
error-forbidden = K této akci nemáte oprávnění.
error-not-found = To, co hledáte, se nám nepodařilo najít.
error-conflict = Údaje jsou v rozporu s těmi, které už jsou uložené. Zkontrolujte je a zkuste to znovu.
error-expired = Platnost vypršela, další použití už není možné.
error-rate-limited =
    Příliš mnoho pokusů. Zkuste to znovu { $wait_unit ->
        [second] za { $wait } { $wait ->
            [one] sekundu
            [few] sekundy
           *[other] sekund
        }
        [minute] za { $wait } { $wait ->
            [one] minutu
            [few] minuty
           *[other] minut
        }
        [hour] za { $wait } { $wait ->
            [one] hodinu
            [few] hodiny
           *[other] hodin
        }
       *[other] později
    }.
error-server-error = Na naší straně došlo k chybě. Zkuste to znovu později.

## Labels

field-first-name = Jméno
field-middle-name = Druhé jméno
field-last-name = Příjmení
field-full-name = Jméno a příjmení
field-display-name = Zobrazované jméno
field-nickname = Přezdívka
field-username = Uživatelské jméno
field-email = E-mail
field-confirm-email = Potvrzení e-mailu
field-password = Heslo
field-current-password = Současné heslo
field-new-password = Nové heslo
field-confirm-password = Potvrzení hesla
field-phone = Telefon
field-mobile-phone = Mobilní telefon
field-address = Adresa
field-address-line1 = 1. řádek adresy
field-address-line2 = 2. řádek adresy
field-billing-address = Fakturační adresa
field-shipping-address = Doručovací adresa
field-street = Ulice
field-house-number = Číslo domu
field-apartment = Číslo bytu
field-city = Město
field-region = Kraj
field-postal-code = PSČ
field-country = Země
field-company = Firma
field-job-title = Pracovní pozice
field-website = Webové stránky
field-url = Adresa URL
field-language = Jazyk
field-date-of-birth = Datum narození
field-age = Věk
field-start-date = Datum zahájení
field-end-date = Datum ukončení
field-date = Datum
field-time = Čas
field-message = Zpráva
field-comment = Komentář
field-notes = Poznámky
field-description = Popis
field-category = Kategorie
field-tags = Štítky
field-quantity = Množství
field-amount = Částka
field-price = Cena
field-currency = Měna
field-card-number = Číslo karty
field-cardholder-name = Jméno držitele karty
field-expiry-date = Platnost do
field-security-code = Bezpečnostní kód
field-iban = IBAN
field-vat-number = DIČ
field-coupon-code = Slevový kód
field-verification-code = Ověřovací kód
field-api-key = Klíč API
field-file = Soubor
field-photo = Fotografie

## Shared words that only apps’ messages refer to

builtin-value =
    { $has_label ->
        [true] Hodnota pole „{ $field }“
       *[false] Hodnota tohoto pole
    }
