### Albanian (sq). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow the feminine noun "fusha", which takes the case ending. Dates follow "se", "nga" or "deri më".

## Shared words

builtin-this-field = Kjo fushë
builtin-subject =
    { $has_label ->
        [true] Fusha “{ $field }”
       *[false] Kjo fushë
    }
builtin-object =
    { $has_label ->
        [true] fushën “{ $field }”
       *[false] këtë fushë
    }
builtin-value =
    { $has_label ->
        [true] Vlera në fushën “{ $field }”
       *[false] Vlera
    }
builtin-in-field =
    { $has_label ->
        [true] {" "}në fushën “{ $field }”
       *[false] {""}
    }
builtin-file = Skedari{ builtin-in-field }
builtin-other =
    { $has_other ->
        [true] fushën “{ $other }”
       *[false] fushën tjetër
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = po
builtin-false = jo
builtin-item = { $list } (elementi { $position })
builtin-position = Elementi { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] bajt
           *[other] bajte
        }
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Disa nga të dhënat nuk janë të vlefshme
builtin-status-title =
    { $status ->
        [400] Kërkesa nuk u lexua dot
        [401] Duhet të hyni në llogari
        [403] Nuk keni qasje
        [404] Nuk u gjet
        [409] Ka konflikt me të dhënat ekzistuese
        [410] Nuk ofrohet më
        [413] Kërkesa është tepër e madhe
        [415] Formati nuk mbështetet
        [429] Shumë kërkesa
        [500] Ndodhi një gabim nga ana jonë
       *[other] Kërkesa nuk u përfundua dot
    }
builtin-summary-heading =
    { $count ->
        [one] Ka { $count } problem për t’u korrigjuar
       *[other] Ka { $count } probleme për t’u korrigjuar
    }
builtin-submit = Dërgo

## Presence

error-required =
    { $is_question ->
        [true] Përgjigjjuni pyetjes “{ $field }”
       *[false] Plotësoni { builtin-object }.
    }
error-required-true =
    Shënoni { $has_label ->
        [true] kutinë “{ $field }”
       *[false] këtë kuti
    } për të vazhduar.
error-required-choice = Zgjidhni një opsion{ builtin-in-field }.
error-required-with = Bashkë me { builtin-other }, plotësoni edhe { builtin-object }.
error-required-any = Plotësoni fushën { LIST($fields, type: "or") }.
error-only-one = Plotësoni vetëm njërën nga fushat { LIST($fields) }.
error-empty = { builtin-subject } duhet të lihet bosh.
error-read-only = { builtin-subject } nuk mund të ndryshohet.
error-unknown-field = Hiqeni { builtin-object }, sepse nuk parashikohet këtu.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } duhet të përmbajë tekst.
        [number] { builtin-subject } duhet të përmbajë një numër.
        [integer] { builtin-subject } duhet të përmbajë një numër të plotë.
        [boolean] { builtin-subject } duhet të jetë “e vërtetë” ose “e rreme”.
        [array] { builtin-subject } duhet të përmbajë një listë.
        [object] { builtin-subject } duhet të përmbajë një grup fushash.
        [null] { builtin-subject } nuk duhet të përmbajë asnjë vlerë.
       *[other] { builtin-subject } duhet të përmbajë një lloj tjetër vlere.
    }
error-integer = Shkruani një numër të plotë{ builtin-in-field }.
error-number = Shkruani një numër{ builtin-in-field }.
error-date = Shkruani një datë të vlefshme{ builtin-in-field }.
error-datetime = Shkruani një datë dhe orë të vlefshme{ builtin-in-field }.
error-time = Shkruani një orë të vlefshme (orë dhe minuta){ builtin-in-field }.

## Format

error-email =
    { $has_label ->
        [true] Plotësoni { builtin-object } në formën
       *[false] Shkruani një adresë emaili si
    } emri@example.com.
error-url = Shkruani{ builtin-in-field } një adresë uebi si https://example.com.
error-phone = Shkruani një numër të vlefshëm telefoni{ builtin-in-field }.
error-ip = { builtin-subject } duhet të përmbajë një adresë IP të vlefshme.
error-uuid = { builtin-subject } duhet të përmbajë një UUID të vlefshëm.
error-credit-card = Shkruani një numër të vlefshëm karte{ builtin-in-field }.
error-country-code = { builtin-subject } duhet të përmbajë një kod të vlefshëm shteti.
error-hex = { builtin-subject } duhet të përmbajë vetëm shifra nga 0 deri në 9 dhe shkronja nga A deri në F.
error-base64 = { builtin-subject } duhet të përmbajë tekst të vlefshëm Base64.
error-iban = Shkruani një IBAN të vlefshëm{ builtin-in-field }.
error-postal-code = Shkruani një kod postar të vlefshëm{ builtin-in-field }.
error-hostname = Shkruani{ builtin-in-field } një emër domeni si example.com.
error-slug = { builtin-subject } duhet të përmbajë vetëm shkronja të vogla nga a deri në z (pa ë ose ç), shifra dhe viza lidhëse.

## Files

error-required-file = Zgjidhni një skedar{ builtin-in-field }.
error-upload-failed = { builtin-file } nuk u ngarkua dot. Provoni sërish.
error-empty-file = { builtin-file } është bosh. Zgjidhni një tjetër.
error-file-type = { builtin-file } duhet të jetë në formatin { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } duhet të jetë të paktën { builtin-file-size }.
error-max-file-size = { builtin-file } nuk duhet të jetë më i madh se { builtin-file-size }.
error-max-files =
    Zgjidhni jo më shumë se { $max } { $max ->
        [one] skedar
       *[other] skedarë
    }{ builtin-in-field }.
error-min-image-size = Imazhi{ builtin-in-field } duhet të jetë të paktën { $width } × { $height } pikselë.
error-max-image-size = Imazhi{ builtin-in-field } nuk duhet të jetë më i madh se { $width } × { $height } pikselë.

## Length

error-minlength =
    { builtin-subject } duhet të ketë të paktën { $required_length } { $required_length ->
        [one] karakter
       *[other] karaktere
    }.
error-maxlength =
    { builtin-subject } mund të ketë deri në { $required_length } { $required_length ->
        [one] karakter
       *[other] karaktere
    }.
error-length =
    { builtin-subject } duhet të ketë saktësisht { $required_length } { $required_length ->
        [one] karakter
       *[other] karaktere
    }.
error-length-range =
    { builtin-subject } duhet të ketë nga { $min } deri në { $max } { $max ->
        [one] karakter
       *[other] karaktere
    }.
error-min-words = { builtin-subject } duhet të ketë të paktën { $min } fjalë.
error-max-words = { builtin-subject } mund të ketë deri në { $max } fjalë.
error-min-items =
    { builtin-subject } duhet të ketë të paktën { $min } { $min ->
        [one] element
       *[other] elemente
    }.
error-max-items =
    { builtin-subject } mund të ketë deri në { $max } { $max ->
        [one] element
       *[other] elemente
    }.
error-unique-items = { builtin-subject } nuk duhet të përmbajë të njëjtin element më shumë se një herë.
error-min-choices =
    Zgjidhni të paktën { $min } { $min ->
        [one] opsion
       *[other] opsione
    }{ builtin-in-field }.
error-max-choices =
    Zgjidhni jo më shumë se { $max } { $max ->
        [one] opsion
       *[other] opsione
    }{ builtin-in-field }.

## Number

error-min = { builtin-value } duhet të jetë të paktën { $min }.
error-max = { builtin-value } nuk duhet të jetë më e madhe se { $max }.
error-greater-than = Shkruani{ builtin-in-field } një numër më të madh se { $min }.
error-less-than = Shkruani{ builtin-in-field } një numër më të vogël se { $max }.
error-range = { builtin-value } duhet të jetë nga { $min } deri në { $max }.
error-multiple-of = { builtin-value } duhet të jetë shumëfish i numrit { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } duhet të përmbajë një numër të plotë me jo më shumë se { $integer } { $integer ->
            [one] shifër
           *[other] shifra
        }.
       *[other] { builtin-subject } duhet të ketë të shumtën { $integer } { $integer ->
            [one] shifër
           *[other] shifra
        } para presjes dhjetore dhe { $fraction } pas saj.
    }
error-greater-than-field = { builtin-value } duhet të jetë më e madhe se ajo në { builtin-other }.
error-less-than-field = { builtin-value } duhet të jetë më e vogël se ajo në { builtin-other }.

## Date and time

error-min-date = Vendosni{ builtin-in-field } një datë jo më të hershme se { DATETIME($min, timeStyle: "auto") }.
error-max-date = Vendosni{ builtin-in-field } një datë jo më të vonë se { DATETIME($max, timeStyle: "auto") }.
error-after = Vendosni{ builtin-in-field } një datë më të vonë se { DATETIME($min, timeStyle: "auto") }.
error-before = Vendosni{ builtin-in-field } një datë më të hershme se { DATETIME($max, timeStyle: "auto") }.
error-date-range = Vendosni{ builtin-in-field } një datë nga { DATETIME($min, timeStyle: "auto") } deri më { DATETIME($max, timeStyle: "auto") }.
error-min-time = Vendosni{ builtin-in-field } një orë jo më të hershme se { DATETIME($min, timeStyle: "auto") }.
error-max-time = Vendosni{ builtin-in-field } një orë jo më të vonë se { DATETIME($max, timeStyle: "auto") }.
error-past = Vendosni{ builtin-in-field } një datë në të kaluarën.
error-future = Vendosni{ builtin-in-field } një datë në të ardhmen.
error-min-age =
    Duhet të keni mbushur të paktën { $min } { $min ->
        [one] vit
       *[other] vjet
    }.
error-leap-year = Viti{ builtin-in-field } duhet të jetë i brishtë.
error-after-field = Data{ builtin-in-field } duhet të jetë pas asaj në { builtin-other }.
error-before-field = Data{ builtin-in-field } duhet të jetë para asaj në { builtin-other }.

## Text

error-alpha = { builtin-subject } duhet të përmbajë vetëm shkronja.
error-alphanumeric = { builtin-subject } duhet të përmbajë vetëm shkronja dhe shifra.
error-numeric = { builtin-subject } duhet të përmbajë vetëm shifra.
error-ascii = { builtin-subject } duhet të përmbajë vetëm shkronja nga A deri në Z (pa ë, ç ose theksa), shifra dhe simbole të zakonshme.
error-lowercase = Plotësojeni { builtin-object } me shkronja të vogla.
error-uppercase = Plotësojeni { builtin-object } me shkronja të mëdha.
error-mixed-case = { builtin-subject } duhet të përmbajë si shkronja të mëdha, ashtu edhe të vogla.
error-no-spaces = { builtin-subject } nuk duhet të përmbajë hapësira.
error-control-characters = { builtin-subject } nuk duhet të përmbajë karaktere të padukshme.
error-contains = { builtin-subject } duhet të përmbajë “{ $text }”.
error-not-contains = { builtin-subject } nuk duhet të përmbajë “{ $text }”.
error-starts-with = { builtin-subject } duhet të fillojë me “{ $text }”.
error-ends-with = { builtin-subject } duhet të mbarojë me “{ $text }”.
error-pattern =
    { $has_label ->
        [true] Plotësoni { builtin-object } në formatin e duhur.
       *[false] Përdorni formatin e duhur.
    }

## Passwords

error-needs-lowercase = { builtin-subject } duhet të përmbajë të paktën një shkronjë të vogël.
error-needs-uppercase = { builtin-subject } duhet të përmbajë të paktën një shkronjë të madhe.
error-needs-digit = { builtin-subject } duhet të përmbajë të paktën një shifër.
error-needs-symbol = { builtin-subject } duhet të përmbajë të paktën një simbol, si ! ose #.
error-weak-password = Ky fjalëkalim merret me mend shumë lehtë. Zgjidhni një më të gjatë ose më pak të zakonshëm.
error-breached-password = Ky fjalëkalim është zbuluar në një rrjedhje të dhënash. Zgjidhni një tjetër.

## Value

error-equal = { builtin-value } duhet të jetë “{ $expected }”.
error-not-equal = { builtin-value } nuk duhet të jetë “{ $forbidden }”.
error-one-of = { builtin-value } duhet të jetë { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } nuk duhet të jetë { LIST($options, type: "or") }.
error-choice = Zgjidhni një nga opsionet e ofruara{ builtin-in-field }.
error-same-as = { builtin-subject } duhet të përputhet me { builtin-other }.
error-different-from = { builtin-subject } nuk duhet të jetë e njëjtë me { builtin-other }.
error-taken = Ajo që shkruat{ builtin-in-field } është tashmë në përdorim. Shkruani diçka tjetër.
error-invalid =
    Kontrolloni { $has_label ->
        [true] { builtin-object }
       *[false] atë që shkruat
    } dhe provoni sërish.

## The request

error-bad-request = Kërkesa nuk u lexua dot. Kontrollojeni dhe provoni sërish.
error-unsupported-media-type = Të dhënat u dërguan në një format që nuk mbështetet.
error-too-large = Ajo që dërguat është tepër e madhe. Zvogëlojeni dhe provoni sërish.
error-unauthorized = Hyni në llogari për të vazhduar.
error-wrong-credentials = Të dhënat e hyrjes nuk janë të sakta. Kontrollojini dhe provoni sërish.
error-forbidden = Nuk keni leje për këtë veprim.
error-not-found = Nuk e gjetëm atë që kërkoni.
error-conflict = Kjo bie ndesh me të dhënat e ruajtura më parë. Kontrollojeni dhe provoni sërish.
error-expired = Ka skaduar dhe nuk mund të përdoret më.
error-rate-limited =
    Keni bërë shumë përpjekje. Provoni sërish { $wait_unit ->
        [second] pas { $wait } { $wait ->
            [one] sekonde
           *[other] sekondash
        }
        [minute] pas { $wait } { $wait ->
            [one] minute
           *[other] minutash
        }
        [hour] pas { $wait } { $wait ->
            [one] ore
           *[other] orësh
        }
       *[other] më vonë
    }.
error-server-error = Ndodhi një gabim nga ana jonë. Provoni sërish më vonë.

## Labels

field-name = Emri
field-first-name = Emri
field-middle-name = Emri i dytë
field-last-name = Mbiemri
field-full-name = Emri i plotë
field-display-name = Emri i shfaqur
field-nickname = Pseudonimi
field-username = Emri i përdoruesit
field-email = Emaili
field-confirm-email = Konfirmimi i emailit
field-password = Fjalëkalimi
field-current-password = Fjalëkalimi aktual
field-new-password = Fjalëkalimi i ri
field-confirm-password = Konfirmimi i fjalëkalimit
field-phone = Telefoni
field-mobile-phone = Celulari
field-address = Adresa
field-address-line1 = Rreshti 1 i adresës
field-address-line2 = Rreshti 2 i adresës
field-billing-address = Adresa e faturimit
field-shipping-address = Adresa e dërgesës
field-street = Rruga
field-house-number = Numri i shtëpisë
field-apartment = Apartamenti
field-city = Qyteti
field-region = Rajoni
field-postal-code = Kodi postar
field-country = Shteti
field-company = Kompania
field-job-title = Pozicioni i punës
field-website = Faqja e internetit
field-url = URL
field-language = Gjuha
field-date-of-birth = Datëlindja
field-age = Mosha
field-start-date = Data e fillimit
field-end-date = Data e mbarimit
field-date = Data
field-time = Ora
field-message = Mesazhi
field-comment = Komenti
field-notes = Shënimet
field-description = Përshkrimi
field-category = Kategoria
field-tags = Etiketat
field-quantity = Sasia
field-amount = Shuma
field-price = Çmimi
field-currency = Monedha
field-card-number = Numri i kartës
field-cardholder-name = Emri i mbajtësit të kartës
field-expiry-date = Data e skadimit
field-security-code = Kodi i sigurisë
field-iban = IBAN
field-vat-number = Numri i TVSH-së
field-coupon-code = Kodi i kuponit
field-verification-code = Kodi i verifikimit
field-api-key = Çelësi API
field-file = Skedari
field-photo = Fotografia
