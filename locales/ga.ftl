### Irish (ga). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A carrier noun (réimse, téacs) keeps mutations away from labels and quoted text. builtin-subject never starts
### a sentence. CLDR counts 11 to 19 as [other], so a select on a count lists those that change the noun.

## Shared words

builtin-this-field = An réimse seo
builtin-subject =
    { $has_label ->
        [true] an réimse “{ $field }”
       *[false] an réimse seo
    }
builtin-in-field =
    { $has_label ->
        [true] sa réimse “{ $field }”
       *[false] sa réimse seo
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}sa réimse “{ $field }”
       *[false] {""}
    }
builtin-other =
    { $has_other ->
        [true] sa réimse “{ $other }”
       *[false] sa réimse eile
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = is ea
builtin-false = ní hea
builtin-item = { $list } (mír { $position })
builtin-position = Mír { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [11] bheart
            [12] bheart
            [13] bheart
            [14] bheart
            [15] bheart
            [16] bheart
            [17] mbeart
            [18] mbeart
            [19] mbeart
            [one] bheart
            [two] bheart
            [few] bheart
            [many] mbeart
           *[other] beart
        }
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Tá cuid den fhaisnéis neamhbhailí
builtin-status-title =
    { $status ->
        [400] Níorbh fhéidir an t-iarratas a léamh
        [401] Ní mór duit logáil isteach
        [403] Níl cead rochtana agat
        [404] Gan aimsiú
        [409] Coinbhleacht le sonraí atá ann cheana
        [410] Níl sé ar fáil a thuilleadh
        [413] Tá an t-iarratas rómhór
        [415] Ní thacaítear leis an bhformáid
        [429] An iomarca iarratas
        [500] Tharla earráid ar ár dtaobhna
       *[other] Níorbh fhéidir an t-iarratas a chur i gcrích
    }
builtin-summary-heading =
    Tá { $count } { $count ->
        [11] fhadhb
        [12] fhadhb
        [13] fhadhb
        [14] fhadhb
        [15] fhadhb
        [16] fhadhb
        [17] bhfadhb
        [18] bhfadhb
        [19] bhfadhb
        [one] fhadhb
        [two] fhadhb
        [few] fhadhb
        [many] bhfadhb
       *[other] fadhb
    } le réiteach
builtin-submit = Seol

## Presence

error-required =
    { $is_question ->
        [true] Freagair an cheist “{ $field }”
       *[false] Líon isteach { builtin-subject }.
    }
error-required-true =
    Cuir tic { $has_label ->
        [true] le “{ $field }”
       *[false] sa bhosca seo
    } chun leanúint ar aghaidh.
error-required-choice = Déan rogha{ builtin-for-field }.
error-required-with =
    Líon isteach { builtin-subject } chomh maith leis an réimse { $has_other ->
        [true] “{ $other }”
       *[false] eile
    }.
error-required-any = Líon isteach an réimse { LIST($fields, type: "or") }.
error-only-one = Ná líon isteach ach ceann amháin de na réimsí { LIST($fields) }.
error-empty = Fág { builtin-subject } folamh.
error-read-only = Ní féidir { builtin-subject } a athrú.
error-unknown-field = Bain { builtin-subject }, mar níltear ag súil leis anseo.

## Type

error-type =
    { $expected ->
        [string] Ní mór téacs a bheith { builtin-in-field }.
        [number] Ní mór uimhir a bheith { builtin-in-field }.
        [integer] Ní mór slánuimhir a bheith { builtin-in-field }.
        [boolean] Ní mór don luach { builtin-in-field } a bheith fíor nó bréagach.
        [array] Ní mór liosta a bheith { builtin-in-field }.
        [object] Ní mór grúpa réimsí a bheith { builtin-in-field }.
        [null] Ní ceadmhach luach a bheith { builtin-in-field }.
       *[other] Ní mór luach de chineál eile a bheith { builtin-in-field }.
    }
error-integer = Cuir isteach slánuimhir{ builtin-for-field }.
error-number = Cuir isteach uimhir{ builtin-for-field }.
error-date = Cuir isteach dáta bailí{ builtin-for-field }.
error-datetime = Cuir isteach dáta agus am bailí{ builtin-for-field }.
error-time = Cuir isteach am bailí{ builtin-for-field }, in uaireanta agus nóiméid.

## Format

error-email =
    Cuir isteach { $has_label ->
        [true] seoladh
       *[false] seoladh ríomhphoist
    } ar nós ainm@example.com{ builtin-for-field }.
error-url = Cuir isteach seoladh gréasáin ar nós https://example.com{ builtin-for-field }.
error-phone = Cuir isteach uimhir theileafóin bhailí{ builtin-for-field }.
error-ip = Cuir isteach seoladh IP bailí{ builtin-for-field }.
error-uuid = Cuir isteach UUID bailí{ builtin-for-field }.
error-credit-card = Cuir isteach uimhir chárta bhailí{ builtin-for-field }.
error-country-code = Cuir isteach cód tíre bailí{ builtin-for-field }.
error-hex = Ní cheadaítear ach na digití 0 go 9 agus na litreacha A go F { builtin-in-field }.
error-base64 = Ní mór téacs bailí Base64 a bheith { builtin-in-field }.
error-iban = Cuir isteach IBAN bailí{ builtin-for-field }.
error-postal-code = Cuir isteach cód poist bailí{ builtin-for-field }.
error-hostname = Cuir isteach ainm fearainn ar nós example.com{ builtin-for-field }.
error-slug = Ní cheadaítear ach na litreacha beaga a go z gan síntí fada, digití agus fleiscíní { builtin-in-field }.

## Files

error-required-file = Roghnaigh comhad{ builtin-for-field }.
error-upload-failed = Níorbh fhéidir an comhad{ builtin-for-field } a uaslódáil. Bain triail eile as.
error-empty-file = Tá an comhad{ builtin-for-field } folamh. Roghnaigh ceann eile.
error-file-type = Ní mór don chomhad{ builtin-for-field } a bheith i bhformáid { LIST($types, type: "or") }.
error-min-file-size = Ní mór don chomhad{ builtin-for-field } a bheith { builtin-file-size } ar a laghad.
error-max-file-size = Ní féidir leis an gcomhad{ builtin-for-field } a bheith níos mó ná { builtin-file-size }.
error-max-files =
    Roghnaigh { $max } { $max ->
        [11] chomhad
        [12] chomhad
        [13] chomhad
        [14] chomhad
        [15] chomhad
        [16] chomhad
        [17] gcomhad
        [18] gcomhad
        [19] gcomhad
        [one] chomhad
        [two] chomhad
        [few] chomhad
        [many] gcomhad
       *[other] comhad
    } ar a mhéad{ builtin-for-field }.
error-min-image-size = Ní mór don íomhá{ builtin-for-field } a bheith { $width } × { $height } picteilín ar a laghad.
error-max-image-size = Ní féidir leis an íomhá{ builtin-for-field } a bheith níos mó ná { $width } × { $height } picteilín.

## Length

error-minlength =
    Ní mór { $required_length } { $required_length ->
        [11] charachtar
        [12] charachtar
        [13] charachtar
        [14] charachtar
        [15] charachtar
        [16] charachtar
        [17] gcarachtar
        [18] gcarachtar
        [19] gcarachtar
        [one] charachtar
        [two] charachtar
        [few] charachtar
        [many] gcarachtar
       *[other] carachtar
    } ar a laghad a bheith { builtin-in-field }.
error-maxlength =
    Ceadaítear { $required_length } { $required_length ->
        [11] charachtar
        [12] charachtar
        [13] charachtar
        [14] charachtar
        [15] charachtar
        [16] charachtar
        [17] gcarachtar
        [18] gcarachtar
        [19] gcarachtar
        [one] charachtar
        [two] charachtar
        [few] charachtar
        [many] gcarachtar
       *[other] carachtar
    } ar a mhéad { builtin-in-field }.
error-length =
    Ní mór { $required_length } { $required_length ->
        [11] charachtar
        [12] charachtar
        [13] charachtar
        [14] charachtar
        [15] charachtar
        [16] charachtar
        [17] gcarachtar
        [18] gcarachtar
        [19] gcarachtar
        [one] charachtar
        [two] charachtar
        [few] charachtar
        [many] gcarachtar
       *[other] carachtar
    } go díreach a bheith { builtin-in-field }.
error-length-range =
    Ní mór idir { $min } agus { $max } { $max ->
        [11] charachtar
        [12] charachtar
        [13] charachtar
        [14] charachtar
        [15] charachtar
        [16] charachtar
        [17] gcarachtar
        [18] gcarachtar
        [19] gcarachtar
        [one] charachtar
        [two] charachtar
        [few] charachtar
        [many] gcarachtar
       *[other] carachtar
    } a bheith { builtin-in-field }.
error-min-words =
    Ní mór { $min } { $min ->
        [11] fhocal
        [12] fhocal
        [13] fhocal
        [14] fhocal
        [15] fhocal
        [16] fhocal
        [17] bhfocal
        [18] bhfocal
        [19] bhfocal
        [one] fhocal
        [two] fhocal
        [few] fhocal
        [many] bhfocal
       *[other] focal
    } ar a laghad a bheith { builtin-in-field }.
error-max-words =
    Ceadaítear { $max } { $max ->
        [11] fhocal
        [12] fhocal
        [13] fhocal
        [14] fhocal
        [15] fhocal
        [16] fhocal
        [17] bhfocal
        [18] bhfocal
        [19] bhfocal
        [one] fhocal
        [two] fhocal
        [few] fhocal
        [many] bhfocal
       *[other] focal
    } ar a mhéad { builtin-in-field }.
error-min-items =
    Ní mór { $min } { $min ->
        [11] mhír
        [12] mhír
        [13] mhír
        [14] mhír
        [15] mhír
        [16] mhír
        [one] mhír
        [two] mhír
        [few] mhír
        [many] mír
       *[other] mír
    } ar a laghad a bheith { builtin-in-field }.
error-max-items =
    Ceadaítear { $max } { $max ->
        [11] mhír
        [12] mhír
        [13] mhír
        [14] mhír
        [15] mhír
        [16] mhír
        [one] mhír
        [two] mhír
        [few] mhír
        [many] mír
       *[other] mír
    } ar a mhéad { builtin-in-field }.
error-unique-items = Ní ceadmhach an mhír chéanna a bheith { builtin-in-field } níos mó ná uair amháin.
error-min-choices = Déan { $min } rogha ar a laghad{ builtin-for-field }.
error-max-choices = Déan { $max } rogha ar a mhéad{ builtin-for-field }.

## Number

error-min = Cuir isteach { $min } nó níos mó{ builtin-for-field }.
error-max = Cuir isteach { $max } nó níos lú{ builtin-for-field }.
error-greater-than = Cuir isteach uimhir atá níos mó ná { $min }{ builtin-for-field }.
error-less-than = Cuir isteach uimhir atá níos lú ná { $max }{ builtin-for-field }.
error-range = Cuir isteach uimhir idir { $min } agus { $max }{ builtin-for-field }.
error-multiple-of = Cuir isteach iolraí de { $step }{ builtin-for-field }.
error-digits =
    { $fraction ->
        [0] Ní mór slánuimhir ina bhfuil { $integer } { $integer ->
            [12] dhigit
            [13] dhigit
            [14] dhigit
            [15] dhigit
            [16] dhigit
            [17] ndigit
            [18] ndigit
            [19] ndigit
            [one] digit
            [two] dhigit
            [few] dhigit
            [many] ndigit
           *[other] digit
        } ar a mhéad a bheith { builtin-in-field }.
       *[other] Ceadaítear { $integer } { $integer ->
            [12] dhigit
            [13] dhigit
            [14] dhigit
            [15] dhigit
            [16] dhigit
            [17] ndigit
            [18] ndigit
            [19] ndigit
            [one] digit
            [two] dhigit
            [few] dhigit
            [many] ndigit
           *[other] digit
        } ar a mhéad roimh an bpointe deachúlach agus { $fraction } ina dhiaidh { builtin-in-field }.
    }
error-greater-than-field = Ní mór don uimhir{ builtin-for-field } a bheith níos mó ná an ceann { builtin-other }.
error-less-than-field = Ní mór don uimhir{ builtin-for-field } a bheith níos lú ná an ceann { builtin-other }.

## Date and time

error-min-date = Cuir isteach dáta nach bhfuil níos luaithe ná { DATETIME($min, timeStyle: "auto") }{ builtin-for-field }.
error-max-date = Cuir isteach dáta nach bhfuil níos déanaí ná { DATETIME($max, timeStyle: "auto") }{ builtin-for-field }.
error-after = Cuir isteach dáta tar éis { DATETIME($min, timeStyle: "auto") }{ builtin-for-field }.
error-before = Cuir isteach dáta roimh { DATETIME($max, timeStyle: "auto") }{ builtin-for-field }.
error-date-range = Cuir isteach dáta idir { DATETIME($min, timeStyle: "auto") } agus { DATETIME($max, timeStyle: "auto") }{ builtin-for-field }.
error-min-time = Cuir isteach am nach bhfuil níos luaithe ná { DATETIME($min, timeStyle: "auto") }{ builtin-for-field }.
error-max-time = Cuir isteach am nach bhfuil níos déanaí ná { DATETIME($max, timeStyle: "auto") }{ builtin-for-field }.
error-past = Cuir isteach dáta atá thart{ builtin-for-field }.
error-future = Cuir isteach dáta atá le teacht{ builtin-for-field }.
error-min-age =
    Ní mór duit a bheith { $min } { $min ->
        [11] bhliain
        [12] bhliain
        [13] bliana
        [14] bliana
        [15] bliana
        [16] bliana
        [17] mbliana
        [18] mbliana
        [19] mbliana
        [one] bhliain
        [two] bhliain
        [few] bliana
        [many] mbliana
       *[other] bliain
    } d’aois ar a laghad.
error-leap-year = Ní mór don bhliain{ builtin-for-field } a bheith ina bliain bhisigh.
error-after-field = Ní mór don dáta{ builtin-for-field } a bheith níos déanaí ná an ceann { builtin-other }.
error-before-field = Ní mór don dáta{ builtin-for-field } a bheith níos luaithe ná an ceann { builtin-other }.

## Text

error-alpha = Ní cheadaítear ach litreacha { builtin-in-field }.
error-alphanumeric = Ní cheadaítear ach litreacha agus digití { builtin-in-field }.
error-numeric = Ní cheadaítear ach digití { builtin-in-field }.
error-ascii = Ní cheadaítear ach na litreacha A go Z gan síntí fada ná aicinn eile, digití agus siombailí coitianta { builtin-in-field }.
error-lowercase = Scríobh i litreacha beaga{ builtin-for-field }.
error-uppercase = Scríobh i gceannlitreacha{ builtin-for-field }.
error-mixed-case = Ní mór idir cheannlitreacha agus litreacha beaga a bheith { builtin-in-field }.
error-no-spaces = Ní cheadaítear spásanna { builtin-in-field }.
error-control-characters = Ní cheadaítear carachtair dhofheicthe { builtin-in-field }.
error-contains = Ní mór an téacs “{ $text }” a bheith { builtin-in-field }.
error-not-contains = Ní cheadaítear an téacs “{ $text }” { builtin-in-field }.
error-starts-with = Ní mór don téacs{ builtin-for-field } tosú le “{ $text }”.
error-ends-with = Ní mór don téacs{ builtin-for-field } críochnú le “{ $text }”.
error-pattern = Úsáid an fhormáid cheart{ builtin-for-field }.

## Passwords

error-needs-lowercase = Ní mór litir bheag a bheith { builtin-in-field }.
error-needs-uppercase = Ní mór ceannlitir a bheith { builtin-in-field }.
error-needs-digit = Ní mór digit a bheith { builtin-in-field }.
error-needs-symbol = Ní mór siombail, ar nós ! nó #, a bheith { builtin-in-field }.
error-weak-password = Tá sé ró-éasca an pasfhocal seo a thomhas. Roghnaigh ceann níos faide nó ceann nach bhfuil chomh coitianta.
error-breached-password = Nochtadh an pasfhocal seo i sceitheadh sonraí. Roghnaigh ceann eile.

## Value

error-equal = Ní mór an luach “{ $expected }” a bheith { builtin-in-field }.
error-not-equal = Ní cheadaítear an luach “{ $forbidden }” { builtin-in-field }.
error-one-of = Ní mór ceann díobh seo a bheith { builtin-in-field }: { LIST($options, type: "or") }.
error-not-one-of = Ní cheadaítear aon cheann díobh seo { builtin-in-field }: { LIST($options, type: "or") }.
error-choice = Roghnaigh ceann de na roghanna atá ar fáil{ builtin-for-field }.
error-same-as = Ní mór an rud céanna a bheith { builtin-in-field } agus atá { builtin-other }.
error-different-from = Ní ceadmhach an rud céanna a bheith { builtin-in-field } agus atá { builtin-other }.
error-taken = Tá an rud a chuir tú isteach{ builtin-for-field } in úsáid cheana. Cuir isteach rud éigin eile.
error-invalid =
    Seiceáil { $has_label ->
        [true] { builtin-subject }
       *[false] an méid a chuir tú isteach
    } agus bain triail eile as.

## The request

error-bad-request = Níorbh fhéidir an t-iarratas a léamh. Seiceáil é agus bain triail eile as.
error-unsupported-media-type = Seoladh na sonraí i bhformáid nach dtacaítear léi.
error-too-large = Tá an méid a sheol tú rómhór. Laghdaigh é agus bain triail eile as.
error-unauthorized = Logáil isteach chun leanúint ar aghaidh.
error-wrong-credentials = Tá na sonraí logála isteach mícheart. Seiceáil iad agus bain triail eile as.
error-forbidden = Níl cead agat é seo a dhéanamh.
error-not-found = Níorbh fhéidir linn an rud atá uait a aimsiú.
error-conflict = Tagann sé seo salach ar eolas atá sábháilte cheana. Seiceáil é agus bain triail eile as.
error-expired = Tá sé seo imithe in éag agus ní féidir é a úsáid a thuilleadh.
error-rate-limited =
    An iomarca iarrachtaí. Bain triail eile as { $wait_unit ->
        [second] i gceann { $wait } { $wait ->
            [12] shoicind
            [13] shoicind
            [14] shoicind
            [15] shoicind
            [16] shoicind
            [one] soicind
            [two] shoicind
            [few] shoicind
            [many] soicind
           *[other] soicind
        }
        [minute] i gceann { $wait } nóiméad
        [hour] i gceann { $wait } { $wait ->
            [13] huaire
            [14] huaire
            [15] huaire
            [16] huaire
            [17] n-uaire
            [18] n-uaire
            [19] n-uaire
            [one] uair
            [two] uair
            [few] huaire
            [many] n-uaire
           *[other] uair
        } an chloig
       *[other] ar ball
    }.
error-server-error = Tharla earráid ar ár dtaobhna. Bain triail eile as ar ball.

## Labels

field-name = Ainm
field-first-name = Céadainm
field-middle-name = Ainm láir
field-last-name = Sloinne
field-full-name = Ainm iomlán
field-display-name = Ainm taispeána
field-nickname = Leasainm
field-username = Ainm úsáideora
field-email = Ríomhphost
field-confirm-email = Deimhnigh an ríomhphost
field-password = Pasfhocal
field-current-password = Pasfhocal reatha
field-new-password = Pasfhocal nua
field-confirm-password = Deimhnigh an pasfhocal
field-phone = Teileafón
field-mobile-phone = Fón póca
field-address = Seoladh
field-address-line1 = Líne seolta 1
field-address-line2 = Líne seolta 2
field-billing-address = Seoladh billeála
field-shipping-address = Seoladh seachadta
field-street = Sráid
field-house-number = Uimhir an tí
field-apartment = Árasán
field-city = Baile nó cathair
field-region = Réigiún
field-postal-code = Cód poist
field-country = Tír
field-company = Comhlacht
field-job-title = Teideal poist
field-website = Suíomh gréasáin
field-url = URL
field-language = Teanga
field-date-of-birth = Dáta breithe
field-age = Aois
field-start-date = Dáta tosaigh
field-end-date = Dáta deiridh
field-date = Dáta
field-time = Am
field-message = Teachtaireacht
field-comment = Nóta tráchta
field-notes = Nótaí
field-description = Cur síos
field-category = Catagóir
field-tags = Clibeanna
field-quantity = Cainníocht
field-amount = Méid
field-price = Praghas
field-currency = Airgeadra
field-card-number = Uimhir an chárta
field-cardholder-name = Ainm shealbhóir an chárta
field-expiry-date = Dáta éaga
field-security-code = Cód slándála
field-iban = IBAN
field-vat-number = Uimhir CBL
field-coupon-code = Cód cúpóin
field-verification-code = Cód fíoraithe
field-api-key = Eochair API
field-file = Comhad
field-photo = Grianghraf
