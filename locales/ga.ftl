### Irish (ga). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A carrier noun (réimse, luach, téacs) keeps mutations away from labels and quoted text.
### builtin-subject never starts a sentence. A counted noun stays singular: lenited after 1 to 6
### and 11 to 16 (but “digit” not after 1 or 11), eclipsed after 7 to 10 and 17 to 19, and otherwise unchanged.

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

## Around the messages

builtin-problem-title = Tá cuid den fhaisnéis neamhbhailí
# CLDR counts 11 to 19 as [other], so every select on a count lists those that mutate by number.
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

error-required = Ní mór { builtin-subject } a líonadh isteach.
error-required-true = Ní mór tic a chur { builtin-in-field }.
error-empty = Ní mór { builtin-subject } a fhágáil folamh.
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
error-integer = Ní mór slánuimhir a bheith { builtin-in-field }.
error-number = Ní mór uimhir a bheith { builtin-in-field }.
error-date = Ní mór dáta bailí a bheith { builtin-in-field }.
error-datetime = Ní mór dáta agus am bailí a bheith { builtin-in-field }.

## Format

error-email = Ní mór seoladh ríomhphoist bailí a bheith { builtin-in-field }.
error-url = Ní mór seoladh gréasáin bailí a bheith { builtin-in-field }.
error-phone = Ní mór uimhir theileafóin bhailí a bheith { builtin-in-field }.
error-ip = Ní mór seoladh IP bailí a bheith { builtin-in-field }.
error-uuid = Ní mór UUID bailí a bheith { builtin-in-field }.
error-credit-card = Ní mór uimhir chárta bhailí a bheith { builtin-in-field }.
error-country-code = Ní mór cód tíre bailí a bheith { builtin-in-field }.
error-hex = Ní cheadaítear ach na digití 0 go 9 agus na litreacha A go F { builtin-in-field }.
error-base64 = Ní mór téacs bailí Base64 a bheith { builtin-in-field }.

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

## Number

error-min = Ní mór don luach { builtin-in-field } a bheith cothrom le { $min } nó níos mó.
error-max = Ní mór don luach { builtin-in-field } a bheith cothrom le { $max } nó níos lú.
error-greater-than = Ní mór don luach { builtin-in-field } a bheith níos mó ná { $min }.
error-less-than = Ní mór don luach { builtin-in-field } a bheith níos lú ná { $max }.
error-range = Ní mór don luach { builtin-in-field } a bheith idir { $min } agus { $max }.
error-multiple-of = Ní mór don luach { builtin-in-field } a bheith ina iolraí de { $step }.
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

## Date

error-min-date = Ní mór don dáta { builtin-in-field } a bheith ar { DATETIME($min) } nó ina dhiaidh.
error-max-date = Ní mór don dáta { builtin-in-field } a bheith ar { DATETIME($max) } nó roimhe.
error-after = Ní mór don dáta { builtin-in-field } a bheith tar éis { DATETIME($min) }.
error-before = Ní mór don dáta { builtin-in-field } a bheith roimh { DATETIME($max) }.
error-date-range = Ní mór don dáta { builtin-in-field } a bheith idir { DATETIME($min) } agus { DATETIME($max) }.
error-past = Ní mór don dáta { builtin-in-field } a bheith san am atá thart.
error-future = Ní mór don dáta { builtin-in-field } a bheith sa todhchaí.
error-leap-year = Ní mór don luach { builtin-in-field } a bheith i mbliain bhisigh.
error-after-field = Ní mór don dáta { builtin-in-field } a bheith níos déanaí ná an dáta sa réimse “{ $other }”.
error-before-field = Ní mór don dáta { builtin-in-field } a bheith níos luaithe ná an dáta sa réimse “{ $other }”.

## Text

error-alpha = Ní cheadaítear ach litreacha { builtin-in-field }.
error-alphanumeric = Ní cheadaítear ach litreacha agus digití { builtin-in-field }.
error-numeric = Ní cheadaítear ach digití { builtin-in-field }.
error-ascii = Ní cheadaítear ach na litreacha A go Z gan síntí fada ná aicinn eile, digití agus siombailí coitianta { builtin-in-field }.
error-lowercase = Ní mór don téacs { builtin-in-field } a bheith i litreacha beaga.
error-uppercase = Ní mór don téacs { builtin-in-field } a bheith i gceannlitreacha.
error-mixed-case = Ní mór idir cheannlitreacha agus litreacha beaga a bheith { builtin-in-field }.
error-control-characters = Ní cheadaítear carachtair dhofheicthe { builtin-in-field }.
error-contains = Ní mór an téacs “{ $text }” a bheith { builtin-in-field }.
error-not-contains = Ní cheadaítear an téacs “{ $text }” { builtin-in-field }.
error-starts-with = Ní mór don luach { builtin-in-field } tosú leis an téacs “{ $text }”.
error-ends-with = Ní mór don luach { builtin-in-field } críochnú leis an téacs “{ $text }”.
error-pattern = Ní mór don luach { builtin-in-field } a bheith san fhormáid a bhfuiltear ag súil léi.

## Value

error-equal = Ní mór an luach “{ $expected }” a bheith { builtin-in-field }.
error-not-equal = Ní cheadaítear an luach “{ $forbidden }” { builtin-in-field }.
error-one-of = Ní mór ceann díobh seo a bheith { builtin-in-field }: { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] Ní mór an luach céanna a bheith { builtin-in-field } agus atá sa réimse “{ $other }”.
       *[false] Ní mór an luach céanna a bheith { builtin-in-field } agus atá sa réimse gaolmhar.
    }
error-taken = Cuir rud éigin eile isteach { builtin-in-field }, mar tá an luach seo in úsáid cheana.
error-invalid = Ní mór luach bailí a bheith { builtin-in-field }.
