### Zulu (zu). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Verbs agree with the carrier noun “inkambu” (class 9), never with the label. Numerals follow “-ngu-”,
### whatever their sound. Lists follow a colon with commas alone, because the locale data's “or” is English.

## Shared words

builtin-this-field = Le nkambu
builtin-subject =
    { $has_label ->
        [true] Inkambu ethi “{ $field }”
       *[false] Le nkambu
    }
builtin-object =
    { $has_label ->
        [true] inkambu ethi “{ $field }”
       *[false] le nkambu
    }
builtin-in-field =
    { $has_label ->
        [true] {" "}enkambini ethi “{ $field }”
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] Ifayela elisenkambini ethi “{ $field }”
       *[false] Ifayela
    }
builtin-image =
    { $has_label ->
        [true] Isithombe esisenkambini ethi “{ $field }”
       *[false] Isithombe
    }
# The other field after “na-”.
builtin-and-other =
    { $has_other ->
        [true] nenkambu ethi “{ $other }”
       *[false] naleyo enye inkambu
    }
# “In the other field”, after a relative concord such as “olu”.
builtin-in-other =
    { $has_other ->
        [true] senkambini ethi “{ $other }”
       *[false] kuleyo enye inkambu
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = yebo
builtin-false = cha
builtin-item = { $list } (into { $position })
builtin-position = Into { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
# It follows “ongu-”, so it starts with the number.
builtin-file-size =
    { $size_unit ->
        [byte] { $size } B
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Eminye imininingwane ayilungile
builtin-status-title =
    { $status ->
        [400] Isicelo asikwazanga ukufundeka
        [401] Kudingeka ungene ngemvume
        [403] Awunayo imvume yokufinyelela
        [404] Akutholakalanga
        [409] Kukhona ukungqubuzana nemininingwane ekhona
        [410] Akusatholakali
        [413] Isicelo sikhulu kakhulu
        [415] Le fomethi ayamukelwa
        [429] Izicelo ziningi kakhulu
        [500] Kube nenkinga ngasohlangothini lwethu
       *[other] Isicelo asikwazanga ukuqedelwa
    }
builtin-summary-heading =
    { $count ->
        [one] Kunenkinga engu-{ $count } okufanele ilungiswe
       *[other] Kunezinkinga ezingu-{ $count } okufanele zilungiswe
    }
builtin-submit = Thumela

## Presence

error-required =
    { $is_question ->
        [true] Phendula umbuzo othi “{ $field }”
       *[false] Gcwalisa { builtin-object }.
    }
error-required-true =
    Thikha { $has_label ->
        [true] ibhokisi elithi “{ $field }”
       *[false] leli bhokisi
    } ukuze uqhubeke.
error-required-choice = Khetha okukodwa{ builtin-in-field }.
error-required-with = Gcwalisa { builtin-object } kanye { builtin-and-other }.
error-required-any = Gcwalisa okungenani eyodwa kulezi zinkambu: { LIST($fields, type: "unit") }.
error-only-one = Gcwalisa eyodwa kuphela kulezi zinkambu: { LIST($fields, type: "unit") }.
error-empty = Shiya { builtin-object } ingenalutho.
error-read-only = { builtin-subject } ayikwazi ukushintshwa.
error-unknown-field = Susa { builtin-object }, ngoba ayilindelekile lapha.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } kufanele ibe nombhalo.
        [number] { builtin-subject } kufanele ibe nenombolo.
        [integer] { builtin-subject } kufanele ibe nenombolo ephelele.
        [boolean] { builtin-subject } kufanele ithi “yebo” noma “cha”.
        [array] { builtin-subject } kufanele ibe uhlu.
        [object] { builtin-subject } kufanele ibe yiqoqo lezinkambu.
        [null] { builtin-subject } akufanele ibe nalutho.
       *[other] { builtin-subject } kufanele ibe nolunye uhlobo lwemininingwane.
    }
error-integer = Faka inombolo ephelele{ builtin-in-field }.
error-number = Faka inombolo{ builtin-in-field }.
error-date = Faka usuku olulungile{ builtin-in-field }.
error-datetime = Faka usuku nesikhathi okulungile{ builtin-in-field }.
error-time = Faka isikhathi esilungile (ihora nemizuzu){ builtin-in-field }.

## Format

error-email = Faka ikheli le-imeyili elifana nelithi igama@example.com{ builtin-in-field }.
error-url = Faka ikheli lewebhu elifana nelithi https://example.com{ builtin-in-field }.
error-phone = Faka inombolo yocingo elungile{ builtin-in-field }.
error-ip = Faka ikheli le-IP elilungile{ builtin-in-field }.
error-uuid = Faka i-UUID elungile{ builtin-in-field }.
error-credit-card = Faka inombolo yekhadi elungile{ builtin-in-field }.
error-country-code = Faka ikhodi yezwe elungile (njengo-ZA){ builtin-in-field }.
error-hex = Sebenzisa kuphela izinombolo ezisuka ku-0 ziye ku-9 nezinhlamvu ezisuka ku-A ziye ku-F{ builtin-in-field }.
error-base64 = Faka umbhalo we-Base64 olungile{ builtin-in-field }.
error-iban = Faka i-IBAN elungile{ builtin-in-field }.
error-postal-code = Faka ikhodi yeposi elungile{ builtin-in-field }.
error-hostname = Faka igama lesizinda elifana nelithi example.com{ builtin-in-field }.
error-slug = Sebenzisa kuphela izinhlamvu ezincane ezisuka ku-a ziye ku-z, izinombolo namakhonco (-){ builtin-in-field }.

## Files

error-required-file = Khetha ifayela{ builtin-in-field }.
error-upload-failed = { builtin-file } alikwazanga ukulayishwa. Zama futhi.
error-empty-file = { builtin-file } alinalutho. Khetha elinye.
error-file-type = { builtin-file } kufanele libe ngefomethi eyamukelwayo: { LIST($types, type: "unit") }.
error-min-file-size = { builtin-file } kufanele okungenani libe nosayizi ongu-{ builtin-file-size }.
error-max-file-size = { builtin-file } akufanele leqe usayizi ongu-{ builtin-file-size }.
error-max-files =
    Khetha { $max ->
        [one] ifayela elingeqile
       *[other] amafayela angeqile
    } ku-{ $max }{ builtin-in-field }.
error-min-image-size = { builtin-image } kufanele okungenani sibe namaphikseli angu-{ $width } × { $height }.
error-max-image-size = { builtin-image } akufanele seqe amaphikseli angu-{ $width } × { $height }.

## Length

error-minlength =
    { builtin-subject } kufanele okungenani ibe { $required_length ->
        [one] nohlamvu olungu-{ $required_length }
       *[other] nezinhlamvu ezingu-{ $required_length }
    }.
error-maxlength =
    { builtin-subject } akufanele yeqe { $required_length ->
        [one] uhlamvu olungu-{ $required_length }
       *[other] izinhlamvu ezingu-{ $required_length }
    }.
error-length =
    { builtin-subject } kufanele ibe { $required_length ->
        [one] nohlamvu olungu-{ $required_length }
       *[other] nezinhlamvu ezingu-{ $required_length }
    } ncamashi.
error-length-range = { builtin-subject } kufanele ibe nezinhlamvu ezisuka ku-{ $min } ziye ku-{ $max }.
error-min-words =
    { builtin-subject } kufanele okungenani ibe { $min ->
        [one] negama elingu-{ $min }
       *[other] namagama angu-{ $min }
    }.
error-max-words =
    { builtin-subject } akufanele yeqe { $max ->
        [one] igama elingu-{ $max }
       *[other] amagama angu-{ $max }
    }.
error-min-items =
    { builtin-subject } kufanele okungenani ibe { $min ->
        [one] nento engu-{ $min }
       *[other] nezinto ezingu-{ $min }
    }.
error-max-items =
    { builtin-subject } akufanele yeqe { $max ->
        [one] into engu-{ $max }
       *[other] izinto ezingu-{ $max }
    }.
error-unique-items = Ungaphindi into efanayo{ builtin-in-field }.
error-min-choices = Khetha okungenani okungu-{ $min }{ builtin-in-field }.
error-max-choices = Khetha okungeqile ku-{ $max }{ builtin-in-field }.

## Number

error-min = Faka inombolo engekho ngaphansi kuka-{ $min }{ builtin-in-field }.
error-max = Faka inombolo engekho ngaphezu kuka-{ $max }{ builtin-in-field }.
error-greater-than = Faka inombolo enkulu kuno-{ $min }{ builtin-in-field }.
error-less-than = Faka inombolo encane kuno-{ $max }{ builtin-in-field }.
error-range = Faka inombolo esuka ku-{ $min } iye ku-{ $max }{ builtin-in-field }.
error-multiple-of = Faka inombolo ehlukaniseka ngo-{ $step } kungasali lutho{ builtin-in-field }.
error-digits =
    { $fraction ->
        [0] Faka inombolo ephelele { $integer ->
            [one] enedijithi engeqile
           *[other] enamadijithi angeqile
        } ku-{ $integer }{ builtin-in-field }.
       *[other] { builtin-subject } akufanele yeqe { $integer ->
            [one] idijithi engu-{ $integer }
           *[other] amadijithi angu-{ $integer }
        } ngaphambi kwechashazi ledesimali, noma { $fraction ->
            [one] engu-{ $fraction }
           *[other] angu-{ $fraction }
        } ngemva kwalo.
    }
error-greater-than-field = { builtin-subject } kufanele ibe nenombolo enkulu kunaleyo e{ builtin-in-other }.
error-less-than-field = { builtin-subject } kufanele ibe nenombolo encane kunaleyo e{ builtin-in-other }.

## Date and time

error-min-date = Faka usuku olungekho ngaphambi kuka-{ DATETIME($min, timeStyle: "auto") }{ builtin-in-field }.
error-max-date = Faka usuku olungekho ngemva kuka-{ DATETIME($max, timeStyle: "auto") }{ builtin-in-field }.
error-after = Faka usuku olungemva kuka-{ DATETIME($min, timeStyle: "auto") }{ builtin-in-field }.
error-before = Faka usuku olungaphambi kuka-{ DATETIME($max, timeStyle: "auto") }{ builtin-in-field }.
error-date-range = Faka usuku olusuka ku-{ DATETIME($min, timeStyle: "auto") } luye ku-{ DATETIME($max, timeStyle: "auto") }{ builtin-in-field }.
error-min-time = Faka isikhathi esingekho ngaphambi kuka-{ DATETIME($min, timeStyle: "auto") }{ builtin-in-field }.
error-max-time = Faka isikhathi esingekho ngemva kuka-{ DATETIME($max, timeStyle: "auto") }{ builtin-in-field }.
error-past = Faka usuku oseludlulile{ builtin-in-field }.
error-future = Faka usuku oluzayo{ builtin-in-field }.
error-min-age =
    Kufanele okungenani ube { $min ->
        [one] nonyaka ongu-{ $min }
       *[other] neminyaka engu-{ $min }
    } ubudala.
error-leap-year = { builtin-subject } kufanele ibe nonyaka onezinsuku ezingu-366.
error-after-field = { builtin-subject } kufanele ibe nosuku olungemva kwalolo olu{ builtin-in-other }.
error-before-field = { builtin-subject } kufanele ibe nosuku olungaphambi kwalolo olu{ builtin-in-other }.

## Text

error-alpha = Sebenzisa izinhlamvu zamagama kuphela{ builtin-in-field }.
error-alphanumeric = Sebenzisa izinhlamvu zamagama nezinombolo kuphela{ builtin-in-field }.
error-numeric = Sebenzisa izinombolo kuphela{ builtin-in-field }.
error-ascii = Sebenzisa kuphela izinhlamvu ezisuka ku-A ziye ku-Z (ezingenazimpawu zokuphimisa), izinombolo nezimpawu ezivamile{ builtin-in-field }.
error-lowercase = Bhala ngezinhlamvu ezincane{ builtin-in-field }.
error-uppercase = Bhala ngosonhlamvukazi{ builtin-in-field }.
error-mixed-case = { builtin-subject } kufanele ibe nosonhlamvukazi kanye nezinhlamvu ezincane.
error-no-spaces = { builtin-subject } akufanele ibe nezikhala.
error-control-characters = { builtin-subject } akufanele ibe nezinhlamvu ezingabonakali.
error-contains = { builtin-subject } kufanele iqukathe okuthi “{ $text }”.
error-not-contains = { builtin-subject } akufanele iqukathe okuthi “{ $text }”.
error-starts-with = { builtin-subject } kufanele iqale ngokuthi “{ $text }”.
error-ends-with = { builtin-subject } kufanele igcine ngokuthi “{ $text }”.
error-pattern = Sebenzisa ifomethi efanele{ builtin-in-field }.

## Passwords

error-needs-lowercase = { builtin-subject } kufanele okungenani ibe nohlamvu olulodwa oluncane.
error-needs-uppercase = { builtin-subject } kufanele okungenani ibe nosonhlamvukazi oyedwa.
error-needs-digit = { builtin-subject } kufanele okungenani ibe nenombolo eyodwa.
error-needs-symbol = { builtin-subject } kufanele okungenani ibe nophawu olulodwa, isibonelo ! noma #.
error-weak-password = Le phasiwedi iqageleka kalula. Khetha ende kunale noma engavamile.
error-breached-password = Le phasiwedi itholakale emininingwaneni eputshukile. Khetha enye.

## Value

error-equal = { builtin-subject } kufanele ithi “{ $expected }”.
error-not-equal = { builtin-subject } akufanele ithi “{ $forbidden }”.
error-one-of = { builtin-subject } kufanele ibe nokukodwa kulokhu: { LIST($options, type: "unit") }.
error-not-one-of = { builtin-subject } akufanele ibe yinoma yikuphi kulokhu: { LIST($options, type: "unit") }.
error-choice = Khetha okukodwa kulokho okukhona{ builtin-in-field }.
error-same-as = { builtin-subject } kufanele ifane { builtin-and-other }.
error-different-from = { builtin-subject } akufanele ifane { builtin-and-other }.
error-taken = Lokho okufakile{ builtin-in-field } sekuyasetshenziswa. Faka okunye.
error-invalid = Hlola lokho okufakile{ builtin-in-field } bese uzama futhi.

## The request

error-bad-request = Isicelo asikwazanga ukufundeka. Sihlole bese uzama futhi.
error-unsupported-media-type = Imininingwane ithunyelwe ngefomethi engamukelwa.
error-too-large = Lokho okuthumelile kukhulu kakhulu. Kunciphise bese uzama futhi.
error-unauthorized = Ngena ngemvume ukuze uqhubeke.
error-wrong-credentials = Imininingwane yokungena ayilungile. Yihlole bese uzama futhi.
error-forbidden = Awunayo imvume yokwenza lokhu.
error-not-found = Asikutholanga lokho okufunayo.
error-conflict = Lokhu kungqubuzana nemininingwane esivele igciniwe. Kuhlole bese uzama futhi.
error-expired = Lokhu kuphelelwe yisikhathi futhi akusakwazi ukusetshenziswa.
error-rate-limited =
    Uzame kaningi kakhulu. Zama futhi { $wait_unit ->
        [second] { $wait ->
            [one] ngemva komzuzwana ongu-{ $wait }
           *[other] ngemva kwemizuzwana engu-{ $wait }
        }
        [minute] { $wait ->
            [one] ngemva komzuzu ongu-{ $wait }
           *[other] ngemva kwemizuzu engu-{ $wait }
        }
        [hour] { $wait ->
            [one] ngemva kwehora elingu-{ $wait }
           *[other] ngemva kwamahora angu-{ $wait }
        }
       *[other] kamuva
    }.
error-server-error = Kube nenkinga ngasohlangothini lwethu. Zama futhi kamuva.

## Labels

field-name = Igama
field-first-name = Igama lokuqala
field-middle-name = Igama eliphakathi
field-last-name = Isibongo
field-full-name = Igama eliphelele
field-display-name = Igama eliboniswayo
field-nickname = Isidlaliso
field-username = Igama lomsebenzisi
field-email = I-imeyili
field-confirm-email = Qinisekisa i-imeyili
field-password = Iphasiwedi
field-current-password = Iphasiwedi yamanje
field-new-password = Iphasiwedi entsha
field-confirm-password = Qinisekisa iphasiwedi
field-phone = Inombolo yocingo
field-mobile-phone = Umakhalekhukhwini
field-address = Ikheli
field-address-line1 = Umugqa 1 wekheli
field-address-line2 = Umugqa 2 wekheli
field-billing-address = Ikheli lokukhokha
field-shipping-address = Ikheli lokulethwa kwempahla
field-street = Umgwaqo
field-house-number = Inombolo yendlu
field-apartment = Ifulethi
field-city = Idolobha
field-region = Isifunda
field-postal-code = Ikhodi yeposi
field-country = Izwe
field-company = Inkampani
field-job-title = Isikhundla somsebenzi
field-website = Iwebhusayithi
field-url = I-URL
field-language = Ulimi
field-date-of-birth = Usuku lokuzalwa
field-age = Iminyaka yobudala
field-start-date = Usuku lokuqala
field-end-date = Usuku lokugcina
field-date = Usuku
field-time = Isikhathi
field-message = Umlayezo
field-comment = Amazwana
field-notes = Amanothi
field-description = Incazelo
field-category = Isigaba
field-tags = Amathegi
field-quantity = Inani
field-amount = Inani lemali
field-price = Intengo
field-currency = Uhlobo lwemali
field-card-number = Inombolo yekhadi
field-cardholder-name = Igama lomnikazi wekhadi
field-expiry-date = Usuku lokuphelelwa yisikhathi
field-security-code = Ikhodi yokuphepha
field-iban = I-IBAN
field-vat-number = Inombolo ye-VAT
field-coupon-code = Ikhodi yekhuphoni
field-verification-code = Ikhodi yokuqinisekisa
field-api-key = Ukhiye we-API
field-file = Ifayela
field-photo = Isithombe
