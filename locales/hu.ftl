### Hungarian (hu). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The article (a, az) and suffixes depend on sound, so none touches a label, number, date or quoted text:
### the label leads, before a colon.

## Shared words

builtin-this-field = Ez a mező
builtin-subject =
    { $has_label ->
        [true] { builtin-label }: a mező
       *[false] Ez a mező
    }
builtin-value =
    { $has_label ->
        [true] { builtin-label }: az értéknek
       *[false] Az értéknek
    }
builtin-in-field =
    { $has_label ->
        [true] { builtin-label }: a mezőben
       *[false] A mezőben
    }
builtin-subject-dative =
    { $has_label ->
        [true] { builtin-label }: a mezőnek
       *[false] Ennek a mezőnek
    }
builtin-label =
    { $is_question ->
        [true] „{ $field }”
       *[false] { $field }
    }
builtin-file =
    { $has_label ->
        [true] { builtin-label }: a fájl
       *[false] A fájl
    }
builtin-image =
    { $has_label ->
        [true] { builtin-label }: a kép
       *[false] A kép
    }
builtin-other =
    { $has_other ->
        [true] a másik mezőben („{ $other }”)
       *[false] a másik mezőben
    }

## Pieces

builtin-quoted = „{ $text }”
builtin-true = igen
builtin-false = nem
builtin-item = { $list } ({ $position }. elem)
builtin-position = { $position }. elem
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } bájt
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Egyes adatok érvénytelenek
builtin-status-title =
    { $status ->
        [400] A kérést nem sikerült beolvasni
        [401] Bejelentkezés szükséges
        [403] Nincs hozzáférése
        [404] Nem található
        [409] Ütközés a meglévő adatokkal
        [410] Már nem érhető el
        [413] A kérés túl nagy
        [415] A formátum nem támogatott
        [429] Túl sok kérés
        [500] Hiba történt a rendszerünkben
       *[other] A kérést nem sikerült teljesíteni
    }
builtin-summary-heading = { $count } hibát kell kijavítani
builtin-submit = Küldés

## Presence

error-required =
    { $is_question ->
        [true] Válaszoljon a kérdésre: „{ $field }”
       *[false] { $has_label ->
            [true] { $field }: töltse ki ezt a mezőt.
           *[false] Töltse ki ezt a mezőt.
        }
    }
error-required-true =
    { $has_label ->
        [true] { builtin-label }: a folytatáshoz jelölje be a négyzetet.
       *[false] A folytatáshoz jelölje be a négyzetet.
    }
error-required-choice =
    { $has_label ->
        [true] { builtin-label }: válasszon egy lehetőséget.
       *[false] Válasszon egy lehetőséget.
    }
error-required-with =
    { $has_label ->
        [true] { builtin-label }: a másik mező{ $has_other ->
            [true] {" "}(„{ $other }”)
           *[false] {""}
        } mellett ezt is töltse ki.
       *[false] A másik mező{ $has_other ->
            [true] {" "}(„{ $other }”)
           *[false] {""}
        } mellett ezt is töltse ki.
    }
error-required-any = Töltse ki valamelyik mezőt: { LIST($fields, type: "or") }.
error-only-one = Csak az egyiket töltse ki: { LIST($fields, type: "or") }.
error-empty =
    { $has_label ->
        [true] { builtin-label }: hagyja üresen ezt a mezőt.
       *[false] Hagyja üresen ezt a mezőt.
    }
error-read-only = { builtin-subject } nem módosítható.
error-unknown-field =
    { $has_label ->
        [true] { builtin-label }: távolítsa el ezt a mezőt, mert itt nem szerepelhet.
       *[false] Távolítsa el ezt a mezőt, mert itt nem szerepelhet.
    }

## Type

error-type =
    { $expected ->
        [string] { builtin-value } szövegnek kell lennie.
        [number] { builtin-value } számnak kell lennie.
        [integer] { builtin-value } egész számnak kell lennie.
        [boolean] { builtin-value } igaznak vagy hamisnak kell lennie.
        [array] { builtin-value } listának kell lennie.
        [object] { builtin-value } mezőcsoportnak kell lennie.
        [null] { builtin-subject-dative } nem lehet értéke.
       *[other] { builtin-in-field } más típusú értéket kell megadni.
    }
error-integer =
    { $has_label ->
        [true] { builtin-label }: egész számot adjon meg.
       *[false] Egész számot adjon meg.
    }
error-number =
    { $has_label ->
        [true] { builtin-label }: számot adjon meg.
       *[false] Számot adjon meg.
    }
error-date =
    { $has_label ->
        [true] { builtin-label }: érvényes dátumot adjon meg.
       *[false] Érvényes dátumot adjon meg.
    }
error-datetime =
    { $has_label ->
        [true] { builtin-label }: érvényes dátumot és időpontot adjon meg.
       *[false] Érvényes dátumot és időpontot adjon meg.
    }
error-time =
    { $has_label ->
        [true] { builtin-label }: érvényes időpontot adjon meg (óra és perc).
       *[false] Érvényes időpontot adjon meg (óra és perc).
    }

## Format

error-email =
    { $has_label ->
        [true] { builtin-label }: a címet
       *[false] Az e-mail-címet
    } nev@example.com formában adja meg.
error-url =
    { $has_label ->
        [true] { builtin-label }: a webcímet https://example.com formában adja meg.
       *[false] A webcímet https://example.com formában adja meg.
    }
error-phone =
    { $has_label ->
        [true] { builtin-label }: érvényes telefonszámot adjon meg.
       *[false] Érvényes telefonszámot adjon meg.
    }
error-ip =
    { $has_label ->
        [true] { builtin-label }: érvényes IP-címet adjon meg.
       *[false] Érvényes IP-címet adjon meg.
    }
error-uuid =
    { $has_label ->
        [true] { builtin-label }: érvényes UUID-azonosítót adjon meg.
       *[false] Érvényes UUID-azonosítót adjon meg.
    }
error-credit-card =
    { $has_label ->
        [true] { builtin-label }: érvényes kártyaszámot adjon meg.
       *[false] Érvényes kártyaszámot adjon meg.
    }
error-country-code =
    { $has_label ->
        [true] { builtin-label }: érvényes országkódot adjon meg.
       *[false] Érvényes országkódot adjon meg.
    }
error-hex = { builtin-subject } csak számjegyeket (0–9) és A-tól F-ig terjedő, ékezet nélküli betűket tartalmazhat.
error-base64 =
    { $has_label ->
        [true] { builtin-label }: érvényes Base64-kódolású szöveget adjon meg.
       *[false] Érvényes Base64-kódolású szöveget adjon meg.
    }
error-iban =
    { $has_label ->
        [true] { builtin-label }: érvényes IBAN-számlaszámot adjon meg.
       *[false] Érvényes IBAN-számlaszámot adjon meg.
    }
error-postal-code =
    { $has_label ->
        [true] { builtin-label }: érvényes irányítószámot adjon meg.
       *[false] Érvényes irányítószámot adjon meg.
    }
error-hostname =
    { $has_label ->
        [true] { builtin-label }: a domainnevet example.com formában adja meg.
       *[false] A domainnevet example.com formában adja meg.
    }
error-slug =
    { $has_label ->
        [true] { builtin-label }: csak ékezet nélküli kisbetűket (a–z), számjegyeket és kötőjelet használjon.
       *[false] Csak ékezet nélküli kisbetűket (a–z), számjegyeket és kötőjelet használjon.
    }

## Files

error-required-file =
    { $has_label ->
        [true] { builtin-label }: válasszon egy fájlt.
       *[false] Válasszon egy fájlt.
    }
error-upload-failed = { builtin-file } feltöltése nem sikerült. Próbálja újra.
error-empty-file = { builtin-file } üres. Válasszon másikat.
error-file-type = { builtin-file } csak { LIST($types, type: "or") } formátumú lehet.
error-min-file-size = { builtin-file } mérete legalább { builtin-file-size } legyen.
error-max-file-size = { builtin-file } mérete legfeljebb { builtin-file-size } lehet.
error-max-files =
    { $has_label ->
        [true] { builtin-label }: legfeljebb { $max } fájlt válasszon.
       *[false] Legfeljebb { $max } fájlt válasszon.
    }
error-min-image-size = { builtin-image } legalább { $width } × { $height } képpontos legyen.
error-max-image-size = { builtin-image } legfeljebb { $width } × { $height } képpontos lehet.

## Length

error-minlength =
    { $has_label ->
        [true] { builtin-label }: legalább { $required_length } karaktert írjon be.
       *[false] Legalább { $required_length } karaktert írjon be.
    }
error-maxlength =
    { $has_label ->
        [true] { builtin-label }: legfeljebb { $required_length } karaktert írjon be.
       *[false] Legfeljebb { $required_length } karaktert írjon be.
    }
error-length =
    { $has_label ->
        [true] { builtin-label }: pontosan { $required_length } karaktert írjon be.
       *[false] Pontosan { $required_length } karaktert írjon be.
    }
error-length-range =
    { $has_label ->
        [true] { builtin-label }: legalább { $min }, legfeljebb { $max } karaktert írjon be.
       *[false] Legalább { $min }, legfeljebb { $max } karaktert írjon be.
    }
error-min-words =
    { $has_label ->
        [true] { builtin-label }: legalább { $min } szót írjon.
       *[false] Legalább { $min } szót írjon.
    }
error-max-words =
    { $has_label ->
        [true] { builtin-label }: legfeljebb { $max } szót írjon.
       *[false] Legfeljebb { $max } szót írjon.
    }
error-min-items =
    { $has_label ->
        [true] { builtin-label }: legalább { $min } elemet adjon meg.
       *[false] Legalább { $min } elemet adjon meg.
    }
error-max-items =
    { $has_label ->
        [true] { builtin-label }: legfeljebb { $max } elemet adjon meg.
       *[false] Legfeljebb { $max } elemet adjon meg.
    }
error-unique-items =
    { $has_label ->
        [true] { builtin-label }: minden elem csak egyszer szerepelhet.
       *[false] Minden elem csak egyszer szerepelhet.
    }
error-min-choices =
    { $has_label ->
        [true] { builtin-label }: legalább { $min } lehetőséget válasszon.
       *[false] Legalább { $min } lehetőséget válasszon.
    }
error-max-choices =
    { $has_label ->
        [true] { builtin-label }: legfeljebb { $max } lehetőséget válasszon.
       *[false] Legfeljebb { $max } lehetőséget válasszon.
    }

## Number

error-min =
    { $has_label ->
        [true] { builtin-label }: legalább { $min } legyen.
       *[false] Az érték legalább { $min } legyen.
    }
error-max =
    { $has_label ->
        [true] { builtin-label }: legfeljebb { $max } lehet.
       *[false] Az érték legfeljebb { $max } lehet.
    }
error-greater-than =
    { $has_label ->
        [true] { builtin-label }: legyen nagyobb, mint { $min }.
       *[false] Az érték legyen nagyobb, mint { $min }.
    }
error-less-than =
    { $has_label ->
        [true] { builtin-label }: legyen kisebb, mint { $max }.
       *[false] Az érték legyen kisebb, mint { $max }.
    }
error-range =
    { $has_label ->
        [true] { builtin-label }: { $min } és { $max } közötti értéket adjon meg.
       *[false] { $min } és { $max } közötti értéket adjon meg.
    }
error-multiple-of =
    { $has_label ->
        [true] { builtin-label }: az érték { $step } többszöröse legyen.
       *[false] Az érték { $step } többszöröse legyen.
    }
error-digits =
    { $fraction ->
        [0] { $has_label ->
            [true] { builtin-label }: legfeljebb { $integer } jegyű egész számot adjon meg.
           *[false] Legfeljebb { $integer } jegyű egész számot adjon meg.
        }
       *[other] { $has_label ->
            [true] { builtin-label }: a
           *[false] A
        } tizedesvessző előtt legfeljebb { $integer }, utána legfeljebb { $fraction } számjegy állhat.
    }
error-greater-than-field =
    { $has_label ->
        [true] { builtin-label }: nagyobb értéket adjon meg, mint { builtin-other }.
       *[false] Nagyobb értéket adjon meg, mint { builtin-other }.
    }
error-less-than-field =
    { $has_label ->
        [true] { builtin-label }: kisebb értéket adjon meg, mint { builtin-other }.
       *[false] Kisebb értéket adjon meg, mint { builtin-other }.
    }

## Date and time

error-min-date =
    { $has_label ->
        [true] { builtin-label }: nem lehet korábbi, mint { DATETIME($min, timeStyle: "auto") }.
       *[false] A dátum nem lehet korábbi, mint { DATETIME($min, timeStyle: "auto") }.
    }
error-max-date =
    { $has_label ->
        [true] { builtin-label }: nem lehet későbbi, mint { DATETIME($max, timeStyle: "auto") }.
       *[false] A dátum nem lehet későbbi, mint { DATETIME($max, timeStyle: "auto") }.
    }
error-after =
    { $has_label ->
        [true] { builtin-label }: { DATETIME($min, timeStyle: "auto") } utáni dátumot adjon meg.
       *[false] { DATETIME($min, timeStyle: "auto") } utáni dátumot adjon meg.
    }
error-before =
    { $has_label ->
        [true] { builtin-label }: { DATETIME($max, timeStyle: "auto") } előtti dátumot adjon meg.
       *[false] { DATETIME($max, timeStyle: "auto") } előtti dátumot adjon meg.
    }
error-date-range =
    { $has_label ->
        [true] { builtin-label }: { DATETIME($min, timeStyle: "auto") } és { DATETIME($max, timeStyle: "auto") } közötti dátumot adjon meg.
       *[false] { DATETIME($min, timeStyle: "auto") } és { DATETIME($max, timeStyle: "auto") } közötti dátumot adjon meg.
    }
error-min-time =
    { $has_label ->
        [true] { builtin-label }: legkorábban { DATETIME($min, timeStyle: "auto") } lehet.
       *[false] Az időpont legkorábban { DATETIME($min, timeStyle: "auto") } lehet.
    }
error-max-time =
    { $has_label ->
        [true] { builtin-label }: legkésőbb { DATETIME($max, timeStyle: "auto") } lehet.
       *[false] Az időpont legkésőbb { DATETIME($max, timeStyle: "auto") } lehet.
    }
error-past =
    { $has_label ->
        [true] { builtin-label }: múltbeli dátumot adjon meg.
       *[false] Múltbeli dátumot adjon meg.
    }
error-future =
    { $has_label ->
        [true] { builtin-label }: jövőbeli dátumot adjon meg.
       *[false] Jövőbeli dátumot adjon meg.
    }
error-min-age = Legalább { $min } évesnek kell lennie.
error-leap-year =
    { $has_label ->
        [true] { builtin-label }: szökőévre kell esnie.
       *[false] A dátumnak szökőévre kell esnie.
    }
error-after-field =
    { $has_label ->
        [true] { builtin-label }: későbbi dátumot adjon meg, mint { builtin-other }.
       *[false] Későbbi dátumot adjon meg, mint { builtin-other }.
    }
error-before-field =
    { $has_label ->
        [true] { builtin-label }: korábbi dátumot adjon meg, mint { builtin-other }.
       *[false] Korábbi dátumot adjon meg, mint { builtin-other }.
    }

## Text

error-alpha =
    { $has_label ->
        [true] { builtin-label }: csak betűket használjon.
       *[false] Csak betűket használjon.
    }
error-alphanumeric =
    { $has_label ->
        [true] { builtin-label }: csak betűket és számjegyeket használjon.
       *[false] Csak betűket és számjegyeket használjon.
    }
error-numeric =
    { $has_label ->
        [true] { builtin-label }: csak számjegyeket használjon.
       *[false] Csak számjegyeket használjon.
    }
error-ascii = { builtin-subject } csak ékezet nélküli betűket (A–Z), számjegyeket és gyakori írásjeleket tartalmazhat.
error-lowercase =
    { $has_label ->
        [true] { builtin-label }: ne használjon nagybetűt.
       *[false] Ne használjon nagybetűt.
    }
error-uppercase =
    { $has_label ->
        [true] { builtin-label }: ne használjon kisbetűt.
       *[false] Ne használjon kisbetűt.
    }
error-mixed-case =
    { $has_label ->
        [true] { builtin-label }: használjon kis- és nagybetűt is.
       *[false] Használjon kis- és nagybetűt is.
    }
error-no-spaces =
    { $has_label ->
        [true] { builtin-label }: ne használjon szóközt.
       *[false] Ne használjon szóközt.
    }
error-control-characters = { builtin-subject } nem tartalmazhat láthatatlan karaktereket.
error-contains = { builtin-subject-dative } tartalmaznia kell a következőt: „{ $text }”.
error-not-contains = { builtin-subject } nem tartalmazhatja a következőt: „{ $text }”.
error-starts-with =
    { $has_label ->
        [true] { builtin-label }: ezzel kell kezdődnie: „{ $text }”.
       *[false] A szövegnek ezzel kell kezdődnie: „{ $text }”.
    }
error-ends-with =
    { $has_label ->
        [true] { builtin-label }: ezzel kell végződnie: „{ $text }”.
       *[false] A szövegnek ezzel kell végződnie: „{ $text }”.
    }
error-pattern =
    { $has_label ->
        [true] { builtin-label }: használja a megfelelő formátumot.
       *[false] Használja a megfelelő formátumot.
    }

## Passwords

error-needs-lowercase =
    { $has_label ->
        [true] { builtin-label }: használjon legalább egy kisbetűt.
       *[false] Használjon legalább egy kisbetűt.
    }
error-needs-uppercase =
    { $has_label ->
        [true] { builtin-label }: használjon legalább egy nagybetűt.
       *[false] Használjon legalább egy nagybetűt.
    }
error-needs-digit =
    { $has_label ->
        [true] { builtin-label }: használjon legalább egy számjegyet.
       *[false] Használjon legalább egy számjegyet.
    }
error-needs-symbol =
    { $has_label ->
        [true] { builtin-label }: használjon legalább egy különleges karaktert (például ! vagy #).
       *[false] Használjon legalább egy különleges karaktert (például ! vagy #).
    }
error-weak-password = Ezt a jelszót túl könnyű kitalálni. Válasszon hosszabbat vagy kevésbé gyakorit.
error-breached-password = Ez a jelszó korábban kiszivárgott. Válasszon másikat.

## Value

error-equal =
    { $has_label ->
        [true] { builtin-label }: csak „{ $expected }” lehet.
       *[false] Az érték csak „{ $expected }” lehet.
    }
error-not-equal =
    { $has_label ->
        [true] { builtin-label }: nem lehet „{ $forbidden }”.
       *[false] Az érték nem lehet „{ $forbidden }”.
    }
error-one-of =
    { $has_label ->
        [true] { builtin-label }: csak { LIST($options, type: "or") } lehet.
       *[false] Az érték csak { LIST($options, type: "or") } lehet.
    }
error-not-one-of =
    { $has_label ->
        [true] { builtin-label }: nem lehet { LIST($options, type: "or") }.
       *[false] Az érték nem lehet { LIST($options, type: "or") }.
    }
error-choice =
    { $has_label ->
        [true] { builtin-label }: a felkínált lehetőségek közül válasszon.
       *[false] A felkínált lehetőségek közül válasszon.
    }
error-same-as =
    { $has_label ->
        [true] { builtin-label }: ugyanazt adja meg, mint { builtin-other }.
       *[false] Ugyanazt adja meg, mint { builtin-other }.
    }
error-different-from =
    { $has_label ->
        [true] { builtin-label }: mást adjon meg, mint { builtin-other }.
       *[false] Mást adjon meg, mint { builtin-other }.
    }
error-taken =
    { $has_label ->
        [true] { builtin-label }: ez már foglalt. Adjon meg másikat.
       *[false] Ez már foglalt. Adjon meg másikat.
    }
error-invalid =
    { $has_label ->
        [true] { builtin-label }: ellenőrizze a megadott adatot, és próbálja újra.
       *[false] Ellenőrizze a megadott adatot, és próbálja újra.
    }

## The request

error-bad-request = A kérést nem sikerült beolvasni. Ellenőrizze, és próbálja újra.
error-unsupported-media-type = Az elküldött adatok formátuma nem támogatott.
error-too-large = Az elküldött tartalom túl nagy. Csökkentse a méretét, és próbálja újra.
error-unauthorized = A folytatáshoz jelentkezzen be.
error-wrong-credentials = A bejelentkezési adatok hibásak. Ellenőrizze őket, és próbálja újra.
error-forbidden = Ehhez nincs jogosultsága.
error-not-found = Nem találjuk, amit keres.
error-conflict = Ez ütközik a már mentett adatokkal. Ellenőrizze, és próbálja újra.
error-expired = Ez lejárt, már nem használható.
error-rate-limited =
    Túl sok próbálkozás. Próbálja újra { $wait_unit ->
        [second] { $wait } másodperc múlva
        [minute] { $wait } perc múlva
        [hour] { $wait } óra múlva
       *[other] később
    }.
error-server-error = Hiba történt a rendszerünkben. Próbálja újra később.

## Labels

field-name = Név
field-first-name = Keresztnév
field-middle-name = Második keresztnév
field-last-name = Vezetéknév
field-full-name = Teljes név
field-display-name = Megjelenített név
field-nickname = Becenév
field-username = Felhasználónév
field-email = E-mail-cím
field-confirm-email = E-mail-cím megerősítése
field-password = Jelszó
field-current-password = Jelenlegi jelszó
field-new-password = Új jelszó
field-confirm-password = Jelszó megerősítése
field-phone = Telefonszám
field-mobile-phone = Mobilszám
field-address = Cím
field-address-line1 = Cím 1. sora
field-address-line2 = Cím 2. sora
field-billing-address = Számlázási cím
field-shipping-address = Szállítási cím
field-street = Utca
field-house-number = Házszám
field-apartment = Emelet, ajtó
field-city = Település
field-region = Régió
field-postal-code = Irányítószám
field-country = Ország
field-company = Cégnév
field-job-title = Beosztás
field-website = Weboldal
field-url = URL
field-language = Nyelv
field-date-of-birth = Születési dátum
field-age = Életkor
field-start-date = Kezdő dátum
field-end-date = Záró dátum
field-date = Dátum
field-time = Időpont
field-message = Üzenet
field-comment = Hozzászólás
field-notes = Megjegyzések
field-description = Leírás
field-category = Kategória
field-tags = Címkék
field-quantity = Mennyiség
field-amount = Összeg
field-price = Ár
field-currency = Pénznem
field-card-number = Kártyaszám
field-cardholder-name = Kártyabirtokos neve
field-expiry-date = Lejárati dátum
field-security-code = Biztonsági kód
field-iban = IBAN
field-vat-number = Adószám
field-coupon-code = Kuponkód
field-verification-code = Ellenőrző kód
field-api-key = API-kulcs
field-file = Fájl
field-photo = Fénykép

## Shared words that only apps’ messages refer to

builtin-object =
    { $has_label ->
        [true] { $field }: a mezőt
       *[false] Ezt a mezőt
    }
