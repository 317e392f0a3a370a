### Swahili (sw). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Verbs agree with the carrier noun “sehemu” (class 9), never with the label. “Herufi” and
### “tarakimu” do not change after a numeral, but “kipengee” and “tatizo” do.

## Shared words

builtin-this-field = Sehemu hii
builtin-subject =
    { $has_label ->
        [true] Sehemu ya “{ $field }”
       *[false] Sehemu hii
    }
builtin-object =
    { $has_label ->
        [true] sehemu ya “{ $field }”
       *[false] sehemu hii
    }

## Around the messages

builtin-problem-title = Baadhi ya taarifa si sahihi
builtin-summary-heading =
    { $count ->
        [one] Kuna tatizo { $count } la kurekebisha
       *[other] Kuna matatizo { $count } ya kurekebisha
    }
builtin-submit = Wasilisha

## Presence

error-required = { builtin-subject } lazima ijazwe.
error-required-true = { builtin-subject } lazima itiwe alama ya tiki.
error-empty = { builtin-subject } lazima iachwe wazi.
error-read-only = { builtin-subject } haiwezi kubadilishwa.
error-unknown-field = Ondoa { builtin-object } kwa sababu haitarajiwi hapa.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } lazima iwe na maandishi.
        [number] { builtin-subject } lazima iwe na nambari.
        [integer] { builtin-subject } lazima iwe na nambari kamili.
        [boolean] { builtin-subject } lazima iwe na thamani ya “kweli” au “si kweli”.
        [array] { builtin-subject } lazima iwe orodha.
        [object] { builtin-subject } lazima iwe kikundi cha sehemu.
        [null] { builtin-subject } haipaswi kuwa na thamani yoyote.
       *[other] { builtin-subject } lazima iwe na thamani ya aina nyingine.
    }
error-integer = { builtin-subject } lazima iwe na nambari kamili.
error-number = { builtin-subject } lazima iwe na nambari.
error-date = { builtin-subject } lazima iwe na tarehe sahihi.
error-datetime = { builtin-subject } lazima iwe na tarehe na saa sahihi.

## Format

error-email = { builtin-subject } lazima iwe na anwani sahihi ya barua pepe.
error-url = { builtin-subject } lazima iwe na anwani sahihi ya tovuti.
error-phone = { builtin-subject } lazima iwe na nambari sahihi ya simu.
error-ip = { builtin-subject } lazima iwe na anwani sahihi ya IP.
error-uuid = { builtin-subject } lazima iwe na UUID sahihi.
error-credit-card = { builtin-subject } lazima iwe na nambari sahihi ya kadi.
error-country-code = { builtin-subject } lazima iwe na msimbo sahihi wa nchi.
error-hex = { builtin-subject } lazima iwe na tarakimu 0 hadi 9 na herufi A hadi F pekee.
error-base64 = { builtin-subject } lazima iwe na maandishi sahihi ya Base64.

## Length

error-minlength = { builtin-subject } lazima iwe na angalau herufi { $required_length }.
error-maxlength = { builtin-subject } haipaswi kuzidi herufi { $required_length }.
error-length = { builtin-subject } lazima iwe na herufi { $required_length } kamili.
error-length-range = { builtin-subject } lazima iwe na herufi { $min } hadi { $max }.
error-min-items =
    { builtin-subject } lazima iwe na angalau { $min ->
        [one] kipengee
       *[other] vipengee
    } { $min }.
error-max-items =
    { builtin-subject } haipaswi kuwa na zaidi ya { $max ->
        [one] kipengee
       *[other] vipengee
    } { $max }.
error-unique-items = { builtin-subject } haipaswi kuwa na kipengee kilekile zaidi ya mara moja.

## Number

error-min = Thamani ya { builtin-object } lazima iwe angalau { $min }.
error-max = Thamani ya { builtin-object } haipaswi kuzidi { $max }.
error-greater-than = Thamani ya { builtin-object } lazima iwe kubwa kuliko { $min }.
error-less-than = Thamani ya { builtin-object } lazima iwe ndogo kuliko { $max }.
error-range = Thamani ya { builtin-object } lazima iwe kuanzia { $min } hadi { $max }.
error-multiple-of = Thamani ya { builtin-object } lazima igawanyike kwa { $step } bila baki.
error-digits =
    { $fraction ->
        [0] { builtin-subject } lazima iwe na nambari kamili isiyozidi tarakimu { $integer }.
       *[other] { builtin-subject } haipaswi kuzidi tarakimu { $integer } kabla ya nukta ya desimali na tarakimu { $fraction } baada yake.
    }

## Date

error-min-date = { builtin-subject } lazima iwe na tarehe { DATETIME($min) } au baada ya hapo.
error-max-date = { builtin-subject } lazima iwe na tarehe { DATETIME($max) } au kabla ya hapo.
error-after = Tarehe katika { builtin-object } lazima iwe baada ya { DATETIME($min) }.
error-before = Tarehe katika { builtin-object } lazima iwe kabla ya { DATETIME($max) }.
error-date-range = Tarehe katika { builtin-object } lazima iwe kuanzia { DATETIME($min) } hadi { DATETIME($max) }.
error-past = { builtin-subject } lazima iwe na tarehe iliyopita.
error-future = { builtin-subject } lazima iwe na tarehe ya wakati ujao.
error-leap-year = Mwaka katika { builtin-object } lazima uwe mwaka mrefu (wenye siku 366).
error-after-field = Tarehe katika { builtin-object } lazima iwe baada ya ile iliyo katika sehemu ya “{ $other }”.
error-before-field = Tarehe katika { builtin-object } lazima iwe kabla ya ile iliyo katika sehemu ya “{ $other }”.

## Text

error-alpha = { builtin-subject } lazima iwe na herufi pekee.
error-alphanumeric = { builtin-subject } lazima iwe na herufi na tarakimu pekee.
error-numeric = { builtin-subject } lazima iwe na tarakimu pekee.
error-ascii = { builtin-subject } lazima iwe na herufi A hadi Z (zisizo na alama za matamshi), tarakimu na alama za kawaida pekee.
error-lowercase = { builtin-subject } lazima iandikwe kwa herufi ndogo.
error-uppercase = { builtin-subject } lazima iandikwe kwa herufi kubwa.
error-mixed-case = { builtin-subject } lazima iwe na herufi kubwa pamoja na ndogo.
error-control-characters = { builtin-subject } haipaswi kuwa na herufi zisizoonekana.
error-contains = { builtin-subject } lazima ijumuishe “{ $text }”.
error-not-contains = { builtin-subject } haipaswi kujumuisha “{ $text }”.
error-starts-with = { builtin-subject } lazima ianze na “{ $text }”.
error-ends-with = { builtin-subject } lazima iishie na “{ $text }”.
error-pattern = { builtin-subject } lazima ifuate muundo unaotakiwa.

## Value

error-equal = Thamani ya { builtin-object } lazima iwe “{ $expected }”.
error-not-equal = Thamani ya { builtin-object } haipaswi kuwa “{ $forbidden }”.
error-one-of = Thamani ya { builtin-object } lazima iwe { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } lazima ilingane na sehemu ya “{ $other }”.
       *[false] { builtin-subject } lazima ilingane na sehemu inayohusiana nayo.
    }
error-taken = Weka thamani nyingine katika { builtin-object } kwa sababu uliyoweka tayari inatumika.
error-invalid = { builtin-subject } lazima iwe na thamani sahihi.
