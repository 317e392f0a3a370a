### Armenian (hy). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Endings and the article go on a carrier noun (դաշտ, թիվ, ամսաթիվ, տեքստ). The article -ը becomes -ն before
### a vowel, so a fixed word that starts with a consonant follows it. A noun stays singular after a numeral,
### and a number takes only endings that never change (-ի, -ից).

## Shared words

builtin-this-field = Այս դաշտը
builtin-subject =
    { $has_label ->
        [true] «{ $field }» դաշտը
       *[false] Այս դաշտը
    }
builtin-in-field =
    { $has_label ->
        [true] «{ $field }» դաշտում
       *[false] Այս դաշտում
    }
builtin-value =
    { $has_label ->
        [true] «{ $field }» դաշտի արժեքը
       *[false] Արժեքը
    }
# Starts an instruction that needs no mention of a field without a label.
builtin-enter =
    { $has_label ->
        [true] { builtin-in-field } նշեք
       *[false] Նշեք
    }
builtin-file =
    { $has_label ->
        [true] «{ $field }» դաշտի ֆայլը
       *[false] Ֆայլը
    }
builtin-image =
    { $has_label ->
        [true] «{ $field }» դաշտի պատկերը
       *[false] Պատկերը
    }
builtin-other =
    { $has_other ->
        [true] «{ $other }»
       *[false] մյուս
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = այո
builtin-false = ոչ
builtin-item = { $list } (տարր { $position })
builtin-position = Տարր { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }՝ { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } բայթ
        [kilobyte] { $size } ԿԲ
       *[megabyte] { $size } ՄԲ
        [gigabyte] { $size } ԳԲ
        [terabyte] { $size } ՏԲ
    }

## Around the messages

builtin-problem-title = Որոշ տվյալներ վավեր չեն
builtin-status-title =
    { $status ->
        [400] Չհաջողվեց կարդալ հարցումը
        [401] Անհրաժեշտ է մուտք գործել
        [403] Դուք մուտքի թույլտվություն չունեք
        [404] Չի գտնվել
        [409] Հակասություն կա առկա տվյալների հետ
        [410] Այլևս հասանելի չէ
        [413] Հարցումը չափազանց մեծ է
        [415] Ձևաչափը չի աջակցվում
        [429] Չափազանց շատ հարցումներ
        [500] Մեր համակարգում խնդիր է առաջացել
       *[other] Չհաջողվեց կատարել հարցումը
    }
builtin-summary-heading = Անհրաժեշտ է ուղղել { $count } սխալ
builtin-submit = Ուղարկել

## Presence

error-required =
    { $is_question ->
        [true] Պատասխանեք «{ $field }» հարցին։
       *[false] Լրացրեք { $has_label ->
            [true] «{ $field }»
           *[false] այս
        } դաշտը։
    }
error-required-true =
    Շարունակելու համար նշեք { $has_label ->
        [true] «{ $field }»
       *[false] այս
    } վանդակը։
error-required-choice =
    { $has_label ->
        [true] { builtin-in-field } ընտրեք որևէ տարբերակ։
       *[false] Ընտրեք որևէ տարբերակ։
    }
error-required-with =
    { $has_other ->
        [true] «{ $other }»
       *[false] Մյուս
    } դաշտի հետ լրացրեք նաև { $has_label ->
        [true] «{ $field }»
       *[false] այս
    } դաշտը։
error-required-any = Լրացրեք { LIST($fields, type: "or") } դաշտը։
error-only-one = Լրացրեք { LIST($fields) } դաշտերից միայն մեկը։
error-empty = { builtin-subject } պետք է դատարկ մնա։
error-read-only = { builtin-subject } հնարավոր չէ փոխել։
error-unknown-field = { builtin-subject } պետք է հեռացնել, քանի որ այն այստեղ նախատեսված չէ։

## Type

error-type =
    { $expected ->
        [string] { builtin-in-field } պետք է լինի տեքստ։
        [number] { builtin-in-field } պետք է լինի թիվ։
        [integer] { builtin-in-field } պետք է լինի ամբողջ թիվ։
        [boolean] { builtin-in-field } պետք է լինի ճշմարիտ կամ կեղծ։
        [array] { builtin-in-field } պետք է լինի ցուցակ։
        [object] { builtin-in-field } պետք է լինի դաշտերի խումբ։
        [null] { builtin-subject } չպետք է արժեք ունենա։
       *[other] { builtin-in-field } պետք է լինի այլ տեսակի արժեք։
    }
error-integer = { builtin-enter } ամբողջ թիվ։
error-number = { builtin-enter } թիվ։
error-date = { builtin-enter } վավեր ամսաթիվ։
error-datetime = { builtin-enter } վավեր ամսաթիվ և ժամ։
error-time =
    { $has_label ->
        [true] { builtin-in-field } ճիշտ նշեք ժամն ու րոպեն։
       *[false] Ճիշտ նշեք ժամն ու րոպեն։
    }

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } լրացրեք
       *[false] Էլ․ փոստի հասցեն գրեք
    } name@example.com ձևով։
error-url =
    { $has_label ->
        [true] { builtin-in-field } մուտքագրեք վեբ հասցե, օրինակ՝ https://example.com։
       *[false] Մուտքագրեք վեբ հասցե, օրինակ՝ https://example.com։
    }
error-phone =
    { $has_label ->
        [true] { builtin-in-field } մուտքագրեք վավեր հեռախոսահամար։
       *[false] Մուտքագրեք վավեր հեռախոսահամար։
    }
error-ip = { builtin-subject } պետք է պարունակի վավեր IP հասցե։
error-uuid = { builtin-subject } պետք է պարունակի վավեր UUID։
error-credit-card =
    { $has_label ->
        [true] { builtin-in-field } մուտքագրեք քարտի վավեր համար։
       *[false] Մուտքագրեք քարտի վավեր համար։
    }
error-country-code = { builtin-subject } պետք է պարունակի երկրի վավեր կոդ։
error-hex = { builtin-subject } պետք է պարունակի միայն 0–9 թվանշանները և լատինական A–F տառերը։
error-base64 = { builtin-subject } պետք է պարունակի վավեր Base64 տեքստ։
error-iban =
    { $has_label ->
        [true] { builtin-in-field } մուտքագրեք վավեր IBAN։
       *[false] Մուտքագրեք վավեր IBAN։
    }
error-postal-code =
    { $has_label ->
        [true] { builtin-in-field } մուտքագրեք վավեր փոստային ինդեքս։
       *[false] Մուտքագրեք վավեր փոստային ինդեքս։
    }
error-hostname =
    { $has_label ->
        [true] { builtin-in-field } մուտքագրեք դոմենի անուն, օրինակ՝ example.com։
       *[false] Մուտքագրեք դոմենի անուն, օրինակ՝ example.com։
    }
error-slug = { builtin-subject } պետք է պարունակի միայն լատինական փոքրատառեր (a–z), թվանշաններ և գծիկներ։

## Files

error-required-file =
    { $has_label ->
        [true] { builtin-in-field } ընտրեք ֆայլ։
       *[false] Ընտրեք ֆայլ։
    }
error-upload-failed = { builtin-file } չհաջողվեց վերբեռնել։ Փորձեք կրկին։
error-empty-file = { builtin-file } դատարկ է։ Ընտրեք այլ ֆայլ։
error-file-type = { builtin-file } պետք է լինի { LIST($types, type: "or") } ձևաչափով։
error-min-file-size = { builtin-file } պետք է լինի առնվազն { builtin-file-size }։
error-max-file-size = { builtin-file } կարող է լինել առավելագույնը { builtin-file-size }։
error-max-files =
    { $has_label ->
        [true] { builtin-in-field } ընտրեք առավելագույնը { $max } ֆայլ։
       *[false] Ընտրեք առավելագույնը { $max } ֆայլ։
    }
error-min-image-size = { builtin-image } պետք է լինի առնվազն { $width } × { $height } պիքսել։
error-max-image-size = { builtin-image } կարող է լինել առավելագույնը { $width } × { $height } պիքսել։

## Length

error-minlength = { builtin-subject } պետք է պարունակի առնվազն { $required_length } նիշ։
error-maxlength = { builtin-subject } կարող է պարունակել առավելագույնը { $required_length } նիշ։
error-length = { builtin-subject } պետք է պարունակի ճիշտ { $required_length } նիշ։
error-length-range = { builtin-subject } պետք է պարունակի { $min }–{ $max } նիշ։
error-min-words = { builtin-subject } պետք է պարունակի առնվազն { $min } բառ։
error-max-words = { builtin-subject } կարող է պարունակել առավելագույնը { $max } բառ։
error-min-items = { builtin-subject } պետք է պարունակի առնվազն { $min } տարր։
error-max-items = { builtin-subject } կարող է պարունակել առավելագույնը { $max } տարր։
error-unique-items = { builtin-in-field } նույն տարրը չպետք է կրկնվի։
error-min-choices =
    { $has_label ->
        [true] { builtin-in-field } ընտրեք առնվազն { $min } տարբերակ։
       *[false] Ընտրեք առնվազն { $min } տարբերակ։
    }
error-max-choices =
    { $has_label ->
        [true] { builtin-in-field } ընտրեք առավելագույնը { $max } տարբերակ։
       *[false] Ընտրեք առավելագույնը { $max } տարբերակ։
    }

## Number

error-min = { builtin-value } պետք է լինի առնվազն { $min }։
error-max = { builtin-value } կարող է լինել առավելագույնը { $max }։
error-greater-than = { builtin-enter } { $min }-ից մեծ թիվ։
error-less-than = { builtin-enter } { $max }-ից փոքր թիվ։
error-range = { builtin-enter } թիվ՝ { $min }-ից { $max }։
error-multiple-of = { builtin-enter } { $step }-ի բազմապատիկ թիվ։
error-digits =
    { $fraction ->
        [0] { builtin-in-field } պետք է լինի առավելագույնը { $integer } թվանշան ունեցող ամբողջ թիվ։
       *[other] { builtin-subject } կարող է պարունակել առավելագույնը { $integer } թվանշան ստորակետից առաջ և { $fraction } թվանշան՝ ստորակետից հետո։
    }
error-greater-than-field =
    { $has_label ->
        [true] { builtin-in-field } նշեք ավելի մեծ թիվ, քան { builtin-other } դաշտում։
       *[false] Նշեք ավելի մեծ թիվ, քան { builtin-other } դաշտում։
    }
error-less-than-field =
    { $has_label ->
        [true] { builtin-in-field } նշեք ավելի փոքր թիվ, քան { builtin-other } դաշտում։
       *[false] Նշեք ավելի փոքր թիվ, քան { builtin-other } դաշտում։
    }

## Date and time

error-min-date = { builtin-enter } ամսաթիվ՝ ոչ շուտ, քան { DATETIME($min, timeStyle: "auto") }։
error-max-date = { builtin-enter } ամսաթիվ՝ ոչ ուշ, քան { DATETIME($max, timeStyle: "auto") }։
error-after =
    { $has_label ->
        [true] { builtin-in-field } նշեք ավելի ուշ ամսաթիվ, քան { DATETIME($min, timeStyle: "auto") }։
       *[false] Նշեք ավելի ուշ ամսաթիվ, քան { DATETIME($min, timeStyle: "auto") }։
    }
error-before =
    { $has_label ->
        [true] { builtin-in-field } նշեք ավելի վաղ ամսաթիվ, քան { DATETIME($max, timeStyle: "auto") }։
       *[false] Նշեք ավելի վաղ ամսաթիվ, քան { DATETIME($max, timeStyle: "auto") }։
    }
error-date-range =
    { $has_label ->
        [true] { builtin-in-field } նշեք ամսաթիվ հետևյալ միջակայքում՝ { DATETIME($min, timeStyle: "auto") } – { DATETIME($max, timeStyle: "auto") }։
       *[false] Նշեք ամսաթիվ հետևյալ միջակայքում՝ { DATETIME($min, timeStyle: "auto") } – { DATETIME($max, timeStyle: "auto") }։
    }
error-min-time =
    { $has_label ->
        [true] { builtin-in-field } նշեք { DATETIME($min, timeStyle: "auto") } կամ ավելի ուշ ժամ։
       *[false] Նշեք { DATETIME($min, timeStyle: "auto") } կամ ավելի ուշ ժամ։
    }
error-max-time =
    { $has_label ->
        [true] { builtin-in-field } նշեք { DATETIME($max, timeStyle: "auto") } կամ ավելի վաղ ժամ։
       *[false] Նշեք { DATETIME($max, timeStyle: "auto") } կամ ավելի վաղ ժամ։
    }
error-past = { builtin-enter } անցած ամսաթիվ։
error-future = { builtin-enter } ապագա ամսաթիվ։
error-min-age = Դուք պետք է լինեք առնվազն { $min } տարեկան։
error-leap-year = { builtin-in-field } նշված տարին պետք է նահանջ լինի։
error-after-field =
    { $has_label ->
        [true] { builtin-in-field } նշեք ավելի ուշ ամսաթիվ, քան { builtin-other } դաշտում։
       *[false] Նշեք ավելի ուշ ամսաթիվ, քան { builtin-other } դաշտում։
    }
error-before-field =
    { $has_label ->
        [true] { builtin-in-field } նշեք ավելի վաղ ամսաթիվ, քան { builtin-other } դաշտում։
       *[false] Նշեք ավելի վաղ ամսաթիվ, քան { builtin-other } դաշտում։
    }

## Text

error-alpha = { builtin-subject } պետք է պարունակի միայն տառեր։
error-alphanumeric = { builtin-subject } պետք է պարունակի միայն տառեր և թվանշաններ։
error-numeric = { builtin-subject } պետք է պարունակի միայն թվանշաններ։
error-ascii = { builtin-subject } պետք է պարունակի միայն անգլերենի այբուբենի տառեր (A–Z), թվանշաններ և տարածված նշաններ։
error-lowercase = { builtin-subject } լրացրեք փոքրատառերով։
error-uppercase = { builtin-subject } լրացրեք մեծատառերով։
error-mixed-case = { builtin-subject } պետք է պարունակի և՛ մեծատառեր, և՛ փոքրատառեր։
error-no-spaces = { builtin-subject } չպետք է պարունակի բացատներ։
error-control-characters = { builtin-subject } չպետք է պարունակի անտեսանելի նիշեր։
error-contains = { builtin-subject } պետք է պարունակի «{ $text }» տեքստը։
error-not-contains = { builtin-subject } չպետք է պարունակի «{ $text }» տեքստը։
error-starts-with = { builtin-subject } պետք է սկսվի «{ $text }» տեքստով։
error-ends-with = { builtin-subject } պետք է ավարտվի «{ $text }» տեքստով։
error-pattern =
    { $has_label ->
        [true] { builtin-subject } լրացրեք ճիշտ ձևաչափով։
       *[false] Օգտագործեք ճիշտ ձևաչափը։
    }

## Passwords

error-needs-lowercase = { builtin-subject } պետք է պարունակի առնվազն մեկ փոքրատառ։
error-needs-uppercase = { builtin-subject } պետք է պարունակի առնվազն մեկ մեծատառ։
error-needs-digit = { builtin-subject } պետք է պարունակի առնվազն մեկ թվանշան։
error-needs-symbol = { builtin-subject } պետք է պարունակի առնվազն մեկ հատուկ նշան, օրինակ՝ ! կամ #։
error-weak-password = Այս գաղտնաբառը շատ հեշտ է գուշակել։ Ընտրեք ավելի երկար կամ պակաս տարածված գաղտնաբառ։
error-breached-password = Այս գաղտնաբառը հայտնվել է տվյալների արտահոսքում։ Ընտրեք մեկ ուրիշը։

## Value

error-equal = { builtin-value } պետք է լինի «{ $expected }»։
error-not-equal = { builtin-value } չպետք է լինի «{ $forbidden }»։
error-one-of = { builtin-value } պետք է լինի { LIST($options, type: "or") }։
error-not-one-of = { builtin-value } չպետք է լինի { LIST($options, type: "or") }։
error-choice =
    { $has_label ->
        [true] { builtin-in-field } ընտրեք առաջարկվող տարբերակներից մեկը։
       *[false] Ընտրեք առաջարկվող տարբերակներից մեկը։
    }
error-same-as = { builtin-subject } պետք է համընկնի { builtin-other } դաշտի հետ։
error-different-from = { builtin-subject } պետք է տարբերվի { builtin-other } դաշտից։
error-taken =
    { $has_label ->
        [true] { builtin-in-field } նշվածն
       *[false] Սա
    } արդեն զբաղված է։ Մուտքագրեք մեկ ուրիշը։
error-invalid =
    Ստուգեք { $has_label ->
        [true] «{ $field }» դաշտը
       *[false] մուտքագրածը
    } և փորձեք կրկին։

## The request

error-bad-request = Չհաջողվեց կարդալ հարցումը։ Ստուգեք այն և փորձեք կրկին։
error-unsupported-media-type = Տվյալներն ուղարկվել են չաջակցվող ձևաչափով։
error-too-large = Ուղարկված տվյալների ծավալը չափազանց մեծ է։ Փոքրացրեք այն և փորձեք կրկին։
error-unauthorized = Շարունակելու համար մուտք գործեք։
error-wrong-credentials = Մուտքի տվյալները սխալ են։ Ստուգեք դրանք և փորձեք կրկին։
error-forbidden = Դուք այս գործողությունը կատարելու թույլտվություն չունեք։
error-not-found = Չկարողացանք գտնել այն, ինչ փնտրում եք։
error-conflict = Սա հակասում է արդեն պահպանված տվյալներին։ Ստուգեք և փորձեք կրկին։
error-expired = Սրա ժամկետը լրացել է, և այն այլևս հնարավոր չէ օգտագործել։
error-rate-limited =
    Չափազանց շատ փորձեր են արվել։ Կրկին փորձեք { $wait_unit ->
        [second] { $wait } վայրկյանից
        [minute] { $wait } րոպեից
        [hour] { $wait } ժամից
       *[other] ավելի ուշ
    }։
error-server-error = Մեր համակարգում խնդիր է առաջացել։ Կրկին փորձեք ավելի ուշ։

## Labels

field-name = Անուն
field-first-name = Անուն
field-middle-name = Երկրորդ անուն
field-last-name = Ազգանուն
field-full-name = Անուն, ազգանուն
field-display-name = Ցուցադրվող անուն
field-nickname = Մականուն
field-username = Օգտանուն
field-email = Էլ․ փոստ
field-confirm-email = Էլ․ փոստի հաստատում
field-password = Գաղտնաբառ
field-current-password = Ընթացիկ գաղտնաբառ
field-new-password = Նոր գաղտնաբառ
field-confirm-password = Գաղտնաբառի հաստատում
field-phone = Հեռախոս
field-mobile-phone = Բջջային հեռախոս
field-address = Հասցե
field-address-line1 = Հասցեի տող 1
field-address-line2 = Հասցեի տող 2
field-billing-address = Վճարման հասցե
field-shipping-address = Առաքման հասցե
field-street = Փողոց
field-house-number = Տան համար
field-apartment = Բնակարան
field-city = Քաղաք
field-region = Մարզ
field-postal-code = Փոստային ինդեքս
field-country = Երկիր
field-company = Ընկերություն
field-job-title = Պաշտոն
field-website = Կայք
field-url = URL
field-language = Լեզու
field-date-of-birth = Ծննդյան ամսաթիվ
field-age = Տարիք
field-start-date = Սկզբի ամսաթիվ
field-end-date = Ավարտի ամսաթիվ
field-date = Ամսաթիվ
field-time = Ժամ
field-message = Հաղորդագրություն
field-comment = Մեկնաբանություն
field-notes = Նշումներ
field-description = Նկարագրություն
field-category = Կատեգորիա
field-tags = Պիտակներ
field-quantity = Քանակ
field-amount = Գումար
field-price = Գին
field-currency = Արժույթ
field-card-number = Քարտի համար
field-cardholder-name = Քարտապանի անուն
field-expiry-date = Վավերականության ժամկետ
field-security-code = Անվտանգության կոդ
field-iban = IBAN
field-vat-number = ԱԱՀ վճարողի համար
field-coupon-code = Զեղչի կոդ
field-verification-code = Հաստատման կոդ
field-api-key = API բանալի
field-file = Ֆայլ
field-photo = Լուսանկար

## Shared words that only apps’ messages refer to

builtin-subject-genitive =
    { $has_label ->
        [true] «{ $field }» դաշտի
       *[false] Այս դաշտի
    }
