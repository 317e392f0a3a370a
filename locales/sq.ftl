### Albanian (sq). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow the feminine noun "fusha" and dates follow "data"; those nouns take the case ending.
### A field "përmban" a value; comparisons use builtin-value.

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
        [true] Vlera e fushës “{ $field }”
       *[false] Vlera e kësaj fushe
    }

## Around the messages

builtin-problem-title = Disa nga të dhënat nuk janë të vlefshme
builtin-summary-heading =
    { $count ->
        [one] Ka { $count } problem për t’u ndrequr
       *[other] Ka { $count } probleme për t’u ndrequr
    }
builtin-submit = Dërgo

## Presence

error-required = { builtin-subject } duhet të plotësohet.
error-required-true = { builtin-subject } duhet të përzgjidhet.
error-empty = { builtin-subject } duhet të lihet bosh.
error-read-only = { builtin-subject } nuk mund të ndryshohet.
error-unknown-field = Hiqeni { builtin-object }, sepse nuk parashikohet këtu.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } duhet të përmbajë tekst.
        [number] { builtin-subject } duhet të përmbajë një numër.
        [integer] { builtin-subject } duhet të përmbajë një numër të plotë.
        [boolean] { builtin-value } duhet të jetë “e vërtetë” ose “e rreme”.
        [array] { builtin-subject } duhet të përmbajë një listë.
        [object] { builtin-subject } duhet të përmbajë një grup fushash.
        [null] { builtin-subject } nuk duhet të përmbajë asnjë vlerë.
       *[other] { builtin-subject } duhet të përmbajë një lloj tjetër vlere.
    }
error-integer = { builtin-subject } duhet të përmbajë një numër të plotë.
error-number = { builtin-subject } duhet të përmbajë një numër.
error-date = { builtin-subject } duhet të përmbajë një datë të vlefshme.
error-datetime = { builtin-subject } duhet të përmbajë një datë dhe orë të vlefshme.

## Format

error-email = { builtin-subject } duhet të përmbajë një adresë të vlefshme emaili.
error-url = { builtin-subject } duhet të përmbajë një adresë të vlefshme uebi.
error-phone = { builtin-subject } duhet të përmbajë një numër të vlefshëm telefoni.
error-ip = { builtin-subject } duhet të përmbajë një adresë IP të vlefshme.
error-uuid = { builtin-subject } duhet të përmbajë një UUID të vlefshëm.
error-credit-card = { builtin-subject } duhet të përmbajë një numër të vlefshëm karte.
error-country-code = { builtin-subject } duhet të përmbajë një kod të vlefshëm shteti.
error-hex = { builtin-subject } duhet të përmbajë vetëm shifra nga 0 deri në 9 dhe shkronja nga A deri në F.
error-base64 = { builtin-subject } duhet të përmbajë tekst të vlefshëm Base64.

## Length

error-minlength =
    { builtin-subject } duhet të ketë të paktën { $required_length } { $required_length ->
        [one] karakter
       *[other] karaktere
    }.
error-maxlength =
    { builtin-subject } duhet të ketë të shumtën { $required_length } { $required_length ->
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
error-min-items =
    { builtin-subject } duhet të ketë të paktën { $min } { $min ->
        [one] element
       *[other] elemente
    }.
error-max-items =
    { builtin-subject } duhet të ketë të shumtën { $max } { $max ->
        [one] element
       *[other] elemente
    }.
error-unique-items = { builtin-subject } nuk duhet të përmbajë të njëjtin element më shumë se një herë.

## Number

error-min = { builtin-value } duhet të jetë të paktën { $min }.
error-max = { builtin-value } duhet të jetë të shumtën { $max }.
error-greater-than = { builtin-value } duhet të jetë më e madhe se { $min }.
error-less-than = { builtin-value } duhet të jetë më e vogël se { $max }.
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

## Date

error-min-date = { builtin-subject } duhet të përmbajë datën { DATETIME($min) } ose një datë të mëvonshme.
error-max-date = { builtin-subject } duhet të përmbajë datën { DATETIME($max) } ose një datë më të hershme.
error-after = { builtin-subject } duhet të përmbajë një datë pas datës { DATETIME($min) }.
error-before = { builtin-subject } duhet të përmbajë një datë para datës { DATETIME($max) }.
error-date-range = { builtin-subject } duhet të përmbajë një datë nga data { DATETIME($min) } deri më { DATETIME($max) }.
error-past = { builtin-subject } duhet të përmbajë një datë në të kaluarën.
error-future = { builtin-subject } duhet të përmbajë një datë në të ardhmen.
error-leap-year = { builtin-value } duhet t’i përkasë një viti të brishtë.
error-after-field = { builtin-subject } duhet të përmbajë një datë pas asaj të fushës “{ $other }”.
error-before-field = { builtin-subject } duhet të përmbajë një datë para asaj të fushës “{ $other }”.

## Text

error-alpha = { builtin-subject } duhet të përmbajë vetëm shkronja.
error-alphanumeric = { builtin-subject } duhet të përmbajë vetëm shkronja dhe shifra.
error-numeric = { builtin-subject } duhet të përmbajë vetëm shifra.
error-ascii = { builtin-subject } duhet të përmbajë vetëm shkronja nga A deri në Z (pa ë, ç ose theksa), shifra dhe simbole të zakonshme.
error-lowercase = { builtin-subject } duhet të plotësohet me shkronja të vogla.
error-uppercase = { builtin-subject } duhet të plotësohet me shkronja të mëdha.
error-mixed-case = { builtin-subject } duhet të përmbajë si shkronja të mëdha, ashtu edhe të vogla.
error-control-characters = { builtin-subject } nuk duhet të përmbajë karaktere të padukshme.
error-contains = { builtin-subject } duhet të përmbajë “{ $text }”.
error-not-contains = { builtin-subject } nuk duhet të përmbajë “{ $text }”.
error-starts-with = { builtin-value } duhet të fillojë me “{ $text }”.
error-ends-with = { builtin-value } duhet të mbarojë me “{ $text }”.
error-pattern = { builtin-subject } duhet të plotësohet në formatin e kërkuar.

## Value

error-equal = { builtin-value } duhet të jetë “{ $expected }”.
error-not-equal = { builtin-value } nuk duhet të jetë “{ $forbidden }”.
error-one-of = { builtin-value } duhet të jetë { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-value } duhet të përputhet me atë të fushës “{ $other }”.
       *[false] { builtin-value } duhet të përputhet me atë të fushës përkatëse.
    }
error-taken = Vendosni një vlerë tjetër në { builtin-object }, sepse kjo është tashmë në përdorim.
error-invalid = { builtin-subject } duhet të përmbajë një vlerë të vlefshme.
