### Romanian (ro). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow "câmpul", which takes the case ending, or a preposition, so nothing agrees with them.
### Counts in [other] take "de".

## Shared words

builtin-this-field = Acest câmp
builtin-subject =
    { $has_label ->
        [true] Câmpul „{ $field }”
       *[false] Acest câmp
    }
builtin-object =
    { $has_label ->
        [true] câmpul „{ $field }”
       *[false] acest câmp
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}pentru „{ $field }”
       *[false] {""}
    }
builtin-file = Fișierul ales{ builtin-for-field }
builtin-other =
    { $has_other ->
        [true] câmpul „{ $other }”
       *[false] celălalt câmp
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Valoarea
    }
builtin-enter =
    { $has_label ->
        [true] În câmpul „{ $field }”, introduceți
       *[false] Introduceți
    }
builtin-date =
    { $has_label ->
        [true] Data din câmpul „{ $field }”
       *[false] Data
    }

## Pieces

builtin-quoted = „{ $text }”
builtin-true = da
builtin-false = nu
builtin-item = Elementul { $position } din { $list }
builtin-position = Elementul { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] octet
            [few] octeți
           *[other] de octeți
        }
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Unele informații nu sunt valide
builtin-status-title =
    { $status ->
        [400] Solicitarea nu a putut fi citită
        [401] Trebuie să vă autentificați
        [403] Nu aveți acces
        [404] Nu a fost găsit
        [409] Există un conflict cu datele salvate
        [410] Nu mai este disponibil
        [413] Solicitarea este prea mare
        [415] Formatul nu este acceptat
        [429] Prea multe solicitări
        [500] Am întâmpinat o problemă tehnică
       *[other] Solicitarea nu a putut fi finalizată
    }
builtin-summary-heading =
    { $count ->
        [one] Există { $count } problemă de corectat
        [few] Există { $count } probleme de corectat
       *[other] Există { $count } de probleme de corectat
    }
builtin-submit = Trimiteți

## Presence

error-required =
    { $is_question ->
        [true] Răspundeți la întrebarea „{ $field }”.
       *[false] Completați { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Bifați „{ $field }” pentru a continua.
       *[false] Bifați această casetă pentru a continua.
    }
error-required-choice = Selectați o opțiune{ builtin-for-field }.
error-required-with = Pe lângă { builtin-other }, completați și { builtin-object }.
error-required-any = Completați câmpul { LIST($fields, type: "or") }.
error-only-one = Completați doar unul dintre câmpurile { LIST($fields) }.
error-empty = { builtin-subject } trebuie să rămână gol.
error-read-only = { builtin-subject } nu poate fi modificat.
error-unknown-field = Eliminați { builtin-object }, deoarece nu este prevăzut aici.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } trebuie să conțină text.
        [number] { builtin-subject } trebuie să conțină un număr.
        [integer] { builtin-subject } trebuie să conțină un număr întreg.
        [boolean] { builtin-value } trebuie să fie „adevărat” sau „fals”.
        [array] { builtin-subject } trebuie să conțină o listă.
        [object] { builtin-subject } trebuie să conțină un grup de câmpuri.
        [null] { builtin-subject } nu poate conține nicio valoare.
       *[other] { builtin-subject } trebuie să conțină un alt tip de valoare.
    }
error-integer = { builtin-enter } un număr întreg.
error-number = { builtin-enter } un număr.
error-date = { builtin-enter } o dată validă.
error-datetime = { builtin-enter } o dată și o oră valide.
error-time = { builtin-enter } o oră validă (ore și minute).

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } trebuie să aibă forma nume@example.com.
       *[false] Introduceți o adresă de e-mail de forma nume@example.com.
    }
error-url = { builtin-enter } o adresă web de forma https://example.com.
error-phone = { builtin-enter } un număr de telefon valid.
error-ip = { builtin-enter } o adresă IP validă.
error-uuid = { builtin-enter } un UUID valid.
error-credit-card = { builtin-enter } un număr de card valid.
error-country-code = { builtin-enter } un cod de țară valid.
error-hex = { builtin-subject } poate conține doar cifre de la 0 la 9 și litere de la A la F.
error-base64 = { builtin-subject } trebuie să conțină un text Base64 valid.
error-iban = { builtin-enter } un cod IBAN valid.
error-postal-code = { builtin-enter } un cod poștal valid.
error-hostname = { builtin-enter } un nume de domeniu de forma example.com.
error-slug = { builtin-subject } poate conține doar litere mici de la a la z fără diacritice, cifre și cratime.

## Files

error-required-file = Alegeți un fișier{ builtin-for-field }.
error-upload-failed = { builtin-file } nu a putut fi încărcat. Încercați din nou.
error-empty-file = { builtin-file } este gol. Alegeți altul.
error-file-type = { builtin-file } trebuie să fie în format { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } trebuie să aibă cel puțin { builtin-file-size }.
error-max-file-size = { builtin-file } poate avea cel mult { builtin-file-size }.
error-max-files =
    Alegeți cel mult { $max } { $max ->
        [one] fișier
        [few] fișiere
       *[other] de fișiere
    }{ builtin-for-field }.
error-min-image-size =
    Imaginea aleasă{ builtin-for-field } trebuie să aibă cel puțin { $width } × { $height } { $height ->
        [one] pixel
        [few] pixeli
       *[other] de pixeli
    }.
error-max-image-size =
    Imaginea aleasă{ builtin-for-field } poate avea cel mult { $width } × { $height } { $height ->
        [one] pixel
        [few] pixeli
       *[other] de pixeli
    }.

## Length

error-minlength =
    { builtin-subject } trebuie să conțină cel puțin { $required_length } { $required_length ->
        [one] caracter
        [few] caractere
       *[other] de caractere
    }.
error-maxlength =
    { builtin-subject } poate conține cel mult { $required_length } { $required_length ->
        [one] caracter
        [few] caractere
       *[other] de caractere
    }.
error-length =
    { builtin-subject } trebuie să conțină exact { $required_length } { $required_length ->
        [one] caracter
        [few] caractere
       *[other] de caractere
    }.
error-length-range =
    { builtin-subject } trebuie să conțină între { $min } și { $max } { $max ->
        [one] caracter
        [few] caractere
       *[other] de caractere
    }.
error-min-words =
    { builtin-subject } trebuie să conțină cel puțin { $min } { $min ->
        [one] cuvânt
        [few] cuvinte
       *[other] de cuvinte
    }.
error-max-words =
    { builtin-subject } poate conține cel mult { $max } { $max ->
        [one] cuvânt
        [few] cuvinte
       *[other] de cuvinte
    }.
error-min-items =
    { builtin-subject } trebuie să conțină cel puțin { $min } { $min ->
        [one] element
        [few] elemente
       *[other] de elemente
    }.
error-max-items =
    { builtin-subject } poate conține cel mult { $max } { $max ->
        [one] element
        [few] elemente
       *[other] de elemente
    }.
error-unique-items = { builtin-subject } nu poate conține același element de mai multe ori.
error-min-choices =
    Selectați cel puțin { $min } { $min ->
        [one] opțiune
        [few] opțiuni
       *[other] de opțiuni
    }{ builtin-for-field }.
error-max-choices =
    Selectați cel mult { $max } { $max ->
        [one] opțiune
        [few] opțiuni
       *[other] de opțiuni
    }{ builtin-for-field }.

## Number

error-min = { builtin-enter } o valoare de cel puțin { $min }.
error-max = { builtin-enter } o valoare de cel mult { $max }.
error-greater-than = { builtin-enter } o valoare mai mare decât { $min }.
error-less-than = { builtin-enter } o valoare mai mică decât { $max }.
error-range = { builtin-enter } o valoare între { $min } și { $max }.
error-multiple-of = { builtin-enter } un multiplu de { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } trebuie să conțină un număr întreg de cel mult { $integer } { $integer ->
            [one] cifră
            [few] cifre
           *[other] de cifre
        }.
       *[other] { builtin-subject } poate conține cel mult { $integer } { $integer ->
            [one] cifră
            [few] cifre
           *[other] de cifre
        } înainte de virgulă și { $fraction } după.
    }
error-greater-than-field = { builtin-enter } o valoare mai mare decât cea din { builtin-other }.
error-less-than-field = { builtin-enter } o valoare mai mică decât cea din { builtin-other }.

## Date and time

error-min-date = { builtin-date } nu poate fi înainte de { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-date } nu poate fi după { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-date } trebuie să fie după { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-date } trebuie să fie înainte de { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-date } trebuie să fie între { DATETIME($min, timeStyle: "auto") } și { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } ora { DATETIME($min, timeStyle: "auto") } sau una ulterioară.
error-max-time = { builtin-enter } ora { DATETIME($max, timeStyle: "auto") } sau una anterioară.
error-past = { builtin-enter } o dată din trecut.
error-future = { builtin-enter } o dată din viitor.
error-min-age =
    Trebuie să aveți cel puțin { $min } { $min ->
        [one] an
        [few] ani
       *[other] de ani
    }.
error-leap-year = { builtin-value } trebuie să corespundă unui an bisect.
error-after-field = { builtin-enter } o dată ulterioară celei din { builtin-other }.
error-before-field = { builtin-enter } o dată anterioară celei din { builtin-other }.

## Text

error-alpha = { builtin-subject } poate conține doar litere.
error-alphanumeric = { builtin-subject } poate conține doar litere și cifre.
error-numeric = { builtin-subject } poate conține doar cifre.
error-ascii = { builtin-subject } poate conține doar litere de la A la Z fără diacritice, cifre și simboluri uzuale.
error-lowercase = { builtin-subject } nu poate conține litere mari.
error-uppercase = { builtin-subject } nu poate conține litere mici.
error-mixed-case = { builtin-subject } trebuie să conțină atât litere mari, cât și litere mici.
error-no-spaces = { builtin-subject } nu poate conține spații.
error-control-characters = { builtin-subject } nu poate conține caractere invizibile.
error-contains = { builtin-subject } trebuie să conțină „{ $text }”.
error-not-contains = { builtin-subject } nu poate conține „{ $text }”.
error-starts-with = { builtin-value } trebuie să înceapă cu „{ $text }”.
error-ends-with = { builtin-value } trebuie să se termine cu „{ $text }”.
error-pattern =
    { $has_label ->
        [true] Completați { builtin-object } în formatul corect.
       *[false] Folosiți formatul corect.
    }

## Passwords

error-needs-lowercase = { builtin-subject } trebuie să conțină cel puțin o literă mică.
error-needs-uppercase = { builtin-subject } trebuie să conțină cel puțin o literă mare.
error-needs-digit = { builtin-subject } trebuie să conțină cel puțin o cifră.
error-needs-symbol = { builtin-subject } trebuie să conțină cel puțin un simbol, de exemplu ! sau #.
error-weak-password = Această parolă este prea ușor de ghicit. Alegeți una mai lungă sau mai puțin obișnuită.
error-breached-password = Această parolă a apărut într-o scurgere de date. Alegeți alta.

## Value

error-equal = { builtin-value } trebuie să fie „{ $expected }”.
error-not-equal = { builtin-value } nu poate fi „{ $forbidden }”.
error-one-of = { builtin-value } trebuie să fie { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } nu poate fi { LIST($options, type: "or") }.
error-choice = Selectați una dintre opțiunile disponibile{ builtin-for-field }.
error-same-as = { builtin-subject } trebuie să coincidă cu { builtin-other }.
error-different-from = { builtin-subject } trebuie să fie diferit de { builtin-other }.
error-taken = Valoarea introdusă{ builtin-for-field } este deja folosită. Alegeți alta.
error-invalid =
    { $has_label ->
        [true] Verificați { builtin-object } și încercați din nou.
       *[false] Verificați ce ați introdus și încercați din nou.
    }

## The request

error-bad-request = Solicitarea nu a putut fi citită. Verificați-o și încercați din nou.
error-unsupported-media-type = Datele au fost trimise într-un format care nu este acceptat.
error-too-large = Conținutul trimis este prea mare. Micșorați-l și încercați din nou.
error-unauthorized = Autentificați-vă pentru a continua.
error-wrong-credentials = Datele de autentificare nu sunt corecte. Verificați-le și încercați din nou.
error-forbidden = Nu aveți permisiunea de a efectua această acțiune.
error-not-found = Nu am găsit ceea ce căutați.
error-conflict = Aceste date intră în conflict cu altele deja salvate. Verificați-le și încercați din nou.
error-expired = Acest element a expirat și nu mai poate fi folosit.
error-rate-limited =
    Prea multe încercări. Reveniți { $wait_unit ->
        [second] peste { $wait } { $wait ->
            [one] secundă
            [few] secunde
           *[other] de secunde
        }
        [minute] peste { $wait } { $wait ->
            [one] minut
            [few] minute
           *[other] de minute
        }
        [hour] peste { $wait } { $wait ->
            [one] oră
            [few] ore
           *[other] de ore
        }
       *[other] mai târziu
    }.
error-server-error = Am întâmpinat o problemă tehnică. Încercați din nou mai târziu.

## Labels

field-name = Nume
field-first-name = Prenume
field-middle-name = Al doilea prenume
field-last-name = Nume de familie
field-full-name = Nume complet
field-display-name = Nume afișat
field-nickname = Pseudonim
field-username = Nume de utilizator
field-email = E-mail
field-confirm-email = Confirmare e-mail
field-password = Parolă
field-current-password = Parola actuală
field-new-password = Parola nouă
field-confirm-password = Confirmare parolă
field-phone = Telefon
field-mobile-phone = Telefon mobil
field-address = Adresă
field-address-line1 = Adresă (rândul 1)
field-address-line2 = Adresă (rândul 2)
field-billing-address = Adresă de facturare
field-shipping-address = Adresă de livrare
field-street = Stradă
field-house-number = Număr
field-apartment = Apartament
field-city = Localitate
field-region = Regiune
field-postal-code = Cod poștal
field-country = Țară
field-company = Companie
field-job-title = Funcție
field-website = Site web
field-url = URL
field-language = Limbă
field-date-of-birth = Data nașterii
field-age = Vârstă
field-start-date = Data de început
field-end-date = Data de sfârșit
field-date = Data
field-time = Ora
field-message = Mesaj
field-comment = Comentariu
field-notes = Observații
field-description = Descriere
field-category = Categorie
field-tags = Etichete
field-quantity = Cantitate
field-amount = Sumă
field-price = Preț
field-currency = Monedă
field-card-number = Numărul cardului
field-cardholder-name = Numele titularului
field-expiry-date = Data expirării
field-security-code = Cod de securitate
field-iban = IBAN
field-vat-number = Cod de TVA
field-coupon-code = Cod de reducere
field-verification-code = Cod de verificare
field-api-key = Cheie API
field-file = Fișier
field-photo = Fotografie
