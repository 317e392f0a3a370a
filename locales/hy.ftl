### Armenian (hy). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Endings and the article go on a carrier noun (դաշտ, թիվ, ամսաթիվ, տեքստ). The article -ը becomes -ն
### before a vowel, so a fixed word that starts with a consonant always follows it. A date prints as
### “2030 թ․ մարտի 05”, and its day takes no ending. A noun stays singular after a numeral.

## Shared words

builtin-this-field = Այս դաշտը
builtin-subject =
    { $has_label ->
        [true] «{ $field }» դաշտը
       *[false] Այս դաշտը
    }
builtin-subject-genitive =
    { $has_label ->
        [true] «{ $field }» դաշտի
       *[false] Այս դաշտի
    }
builtin-in-field =
    { $has_label ->
        [true] «{ $field }» դաշտում
       *[false] Այս դաշտում
    }

## Around the messages

builtin-problem-title = Որոշ տվյալներ վավեր չեն
builtin-summary-heading = Անհրաժեշտ է ուղղել { $count } սխալ
builtin-submit = Ուղարկել

## Presence

error-required = { builtin-subject } պետք է լրացվի։
error-required-true = { builtin-subject } պետք է նշված լինի։
error-empty = { builtin-subject } պետք է դատարկ մնա։
error-read-only = { builtin-subject } հնարավոր չէ փոխել։
error-unknown-field = { builtin-subject } պետք է հեռացնել, քանի որ այն այստեղ նախատեսված չէ։

## Type

error-type =
    { $expected ->
        [string] { builtin-subject-genitive } արժեքը պետք է լինի տեքստ։
        [number] { builtin-subject-genitive } արժեքը պետք է լինի թիվ։
        [integer] { builtin-subject-genitive } արժեքը պետք է լինի ամբողջ թիվ։
        [boolean] { builtin-subject-genitive } արժեքը պետք է լինի ճշմարիտ կամ կեղծ։
        [array] { builtin-subject-genitive } արժեքը պետք է լինի ցուցակ։
        [object] { builtin-subject-genitive } արժեքը պետք է լինի դաշտերի խումբ։
        [null] { builtin-subject } չպետք է արժեք ունենա։
       *[other] { builtin-subject-genitive } արժեքը պետք է լինի այլ տեսակի։
    }
error-integer = { builtin-subject-genitive } արժեքը պետք է լինի ամբողջ թիվ։
error-number = { builtin-subject-genitive } արժեքը պետք է լինի թիվ։
error-date = { builtin-subject } պետք է պարունակի վավեր ամսաթիվ։
error-datetime = { builtin-subject } պետք է պարունակի վավեր ամսաթիվ և ժամ։

## Format

error-email = { builtin-subject } պետք է պարունակի էլեկտրոնային փոստի վավեր հասցե։
error-url = { builtin-subject } պետք է պարունակի վավեր վեբ հասցե։
error-phone = { builtin-subject } պետք է պարունակի վավեր հեռախոսահամար։
error-ip = { builtin-subject } պետք է պարունակի վավեր IP հասցե։
error-uuid = { builtin-subject } պետք է պարունակի վավեր UUID։
error-credit-card = { builtin-subject } պետք է պարունակի քարտի վավեր համար։
error-country-code = { builtin-subject } պետք է պարունակի երկրի վավեր կոդ։
error-hex = { builtin-subject } պետք է պարունակի միայն 0–9 թվանշանները և A–F տառերը։
error-base64 = { builtin-subject } պետք է պարունակի վավեր Base64 տեքստ։

## Length

error-minlength = { builtin-subject } պետք է պարունակի առնվազն { $required_length } նիշ։
error-maxlength = { builtin-subject } կարող է պարունակել առավելագույնը { $required_length } նիշ։
error-length = { builtin-subject } պետք է պարունակի ճիշտ { $required_length } նիշ։
error-length-range = { builtin-subject } պետք է պարունակի { $min }–{ $max } նիշ։
error-min-items = { builtin-subject } պետք է պարունակի առնվազն { $min } տարր։
error-max-items = { builtin-subject } կարող է պարունակել առավելագույնը { $max } տարր։
error-unique-items = { builtin-in-field } նույն տարրը չպետք է կրկնվի։

## Number

error-min = { builtin-subject-genitive } արժեքը պետք է լինի առնվազն { $min }։
error-max = { builtin-subject-genitive } արժեքը կարող է լինել առավելագույնը { $max }։
error-greater-than = { builtin-subject-genitive } արժեքը պետք է լինի ավելի մեծ, քան { $min }։
error-less-than = { builtin-subject-genitive } արժեքը պետք է լինի ավելի փոքր, քան { $max }։
error-range = { builtin-subject-genitive } արժեքը պետք է լինի { $min } և { $max } թվերի միջև։
error-multiple-of = { builtin-subject-genitive } արժեքը պետք է լինի { $step } թվի բազմապատիկ։
error-digits =
    { $fraction ->
        [0] { builtin-subject-genitive } արժեքը պետք է լինի առավելագույնը { $integer } թվանշան ունեցող ամբողջ թիվ։
       *[other] { builtin-subject } կարող է պարունակել առավելագույնը { $integer } թվանշան ստորակետից առաջ և { $fraction } թվանշան՝ ստորակետից հետո։
    }

## Date

error-min-date = { builtin-subject-genitive } ամսաթիվը պետք է լինի { DATETIME($min) } կամ ավելի ուշ։
error-max-date = { builtin-subject-genitive } ամսաթիվը պետք է լինի { DATETIME($max) } կամ ավելի վաղ։
error-after = { builtin-subject-genitive } արժեքը պետք է լինի { DATETIME($min) } ամսաթվից հետո։
error-before = { builtin-subject-genitive } արժեքը պետք է լինի { DATETIME($max) } ամսաթվից առաջ։
error-date-range = { builtin-subject-genitive } արժեքը պետք է լինի { DATETIME($min) } և { DATETIME($max) } ամսաթվերի միջև։
error-past = { builtin-subject-genitive } ամսաթիվը պետք է լինի անցյալում։
error-future = { builtin-subject-genitive } ամսաթիվը պետք է լինի ապագայում։
error-leap-year = { builtin-subject-genitive } արժեքը պետք է համապատասխանի նահանջ տարվա։
error-after-field = { builtin-subject-genitive } ամսաթիվը պետք է լինի «{ $other }» դաշտի ամսաթվից հետո։
error-before-field = { builtin-subject-genitive } ամսաթիվը պետք է լինի «{ $other }» դաշտի ամսաթվից առաջ։

## Text

error-alpha = { builtin-subject } պետք է պարունակի միայն տառեր։
error-alphanumeric = { builtin-subject } պետք է պարունակի միայն տառեր և թվանշաններ։
error-numeric = { builtin-subject } պետք է պարունակի միայն թվանշաններ։
error-ascii = { builtin-subject } պետք է պարունակի միայն լատինական A–Z տառեր՝ առանց տարբերիչ նշանների, թվանշաններ և տարածված նշաններ։
error-lowercase = { builtin-subject-genitive } արժեքը պետք է գրված լինի փոքրատառերով։
error-uppercase = { builtin-subject-genitive } արժեքը պետք է գրված լինի մեծատառերով։
error-mixed-case = { builtin-subject } պետք է պարունակի և՛ մեծատառեր, և՛ փոքրատառեր։
error-control-characters = { builtin-subject } չպետք է պարունակի անտեսանելի նիշեր։
error-contains = { builtin-subject } պետք է պարունակի «{ $text }» տեքստը։
error-not-contains = { builtin-subject } չպետք է պարունակի «{ $text }» տեքստը։
error-starts-with = { builtin-subject-genitive } արժեքը պետք է սկսվի «{ $text }» տեքստով։
error-ends-with = { builtin-subject-genitive } արժեքը պետք է ավարտվի «{ $text }» տեքստով։
error-pattern = { builtin-subject-genitive } արժեքը պետք է համապատասխանի պահանջվող ձևաչափին։

## Value

error-equal = { builtin-subject-genitive } արժեքը պետք է լինի «{ $expected }»։
error-not-equal = { builtin-subject-genitive } արժեքը չպետք է լինի «{ $forbidden }»։
error-one-of = { builtin-subject-genitive } արժեքը պետք է լինի { LIST($options, type: "or") }։
error-same-as =
    { $has_other ->
        [true] { builtin-subject-genitive } արժեքը պետք է համընկնի «{ $other }» դաշտի արժեքի հետ։
       *[false] { builtin-subject-genitive } արժեքը պետք է համընկնի կապակցված դաշտի արժեքի հետ։
    }
error-taken = { builtin-in-field } մուտքագրեք այլ արժեք, քանի որ այս մեկն արդեն զբաղված է։
error-invalid = { builtin-subject } պետք է պարունակի վավեր արժեք։
