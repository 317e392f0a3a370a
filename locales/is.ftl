### Icelandic (is). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The noun "reitur" takes the case for the label: builtin-object is accusative, builtin-for-field dative.
### A label stands alone only as a subject that nothing agrees with. [one] also covers 21, 31 and so on.

## Shared words

builtin-this-field = Þessi reitur
builtin-subject =
    { $is_question ->
        [true] Svarið við spurningunni „{ $field }“
       *[false] { $has_label ->
            [true] „{ $field }“
           *[false] Þessi reitur
        }
    }
builtin-object =
    { $has_label ->
        [true] reitinn „{ $field }“
       *[false] þennan reit
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}í reitnum „{ $field }“
       *[false] {""}
    }
builtin-file = Skráin{ builtin-for-field }
builtin-other =
    { $has_other ->
        [true] reitinn „{ $other }“
       *[false] hinn reitinn
    }
builtin-into-field =
    { $has_label ->
        [true] {" "}í reitinn „{ $field }“
       *[false] {""}
    }
builtin-other-value =
    { $has_other ->
        [true] „{ $other }“
       *[false] gildið í hinum reitnum
    }
builtin-in-other =
    { $has_other ->
        [true] í reitnum „{ $other }“
       *[false] í hinum reitnum
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Gildið
    }
builtin-date =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Dagsetningin
    }
builtin-time =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Tíminn
    }

## Pieces

builtin-quoted = „{ $text }“
builtin-true = já
builtin-false = nei
builtin-item = { $list }, atriði { $position }
builtin-position = Atriði { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } bæti
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Sumar upplýsingar eru ekki gildar
builtin-status-title =
    { $status ->
        [400] Ekki tókst að lesa beiðnina
        [401] Þú þarft að skrá þig inn
        [403] Þú hefur ekki aðgang
        [404] Fannst ekki
        [409] Þetta stangast á við fyrirliggjandi gögn
        [410] Ekki lengur í boði
        [413] Beiðnin er of stór
        [415] Sniðið er ekki stutt
        [429] Of margar beiðnir
        [500] Eitthvað fór úrskeiðis hjá okkur
       *[other] Ekki tókst að afgreiða beiðnina
    }
builtin-summary-heading =
    Leiðrétta þarf { $count } { $count ->
        [one] villu
       *[other] villur
    }
builtin-submit = Senda

## Presence

error-required =
    { $is_question ->
        [true] Svaraðu spurningunni „{ $field }“
       *[false] Fylltu út { builtin-object }.
    }
error-required-true = Hakaðu í { builtin-object } til að halda áfram.
error-required-choice = Veldu valkost{ builtin-for-field }.
error-required-with = Fylltu út bæði { builtin-object } og { builtin-other }.
error-required-any = Fylltu út reitinn { LIST($fields, type: "or") }.
error-only-one = Fylltu aðeins út einn af reitunum { LIST($fields) }.
error-empty = Skildu { builtin-object } eftir auðan.
error-read-only =
    { $has_label ->
        [true] Ekki er hægt að breyta reitnum „{ $field }“.
       *[false] Ekki er hægt að breyta þessum reit.
    }
error-unknown-field = Fjarlægðu { builtin-object } því ekki er gert ráð fyrir honum hér.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } verður að innihalda texta.
        [number] { builtin-subject } verður að innihalda tölu.
        [integer] { builtin-subject } verður að innihalda heila tölu.
        [boolean] { builtin-value } verður að vera „satt“ eða „ósatt“.
        [array] { builtin-subject } verður að innihalda lista.
        [object] { builtin-subject } verður að innihalda hóp reita.
        [null] { builtin-subject } má ekki innihalda neitt gildi.
       *[other] { builtin-subject } verður að innihalda gildi af annarri tegund.
    }
error-integer = Sláðu inn heila tölu{ builtin-into-field }.
error-number = Sláðu inn tölu{ builtin-into-field }.
error-date = Sláðu inn gilda dagsetningu{ builtin-into-field }.
error-datetime = Sláðu inn gilda dagsetningu og tíma{ builtin-into-field }.
error-time = Sláðu inn gildan tíma með klukkustundum og mínútum{ builtin-into-field }.

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } verður að vera á sniðinu nafn@example.com.
       *[false] Sláðu inn netfang á sniðinu nafn@example.com.
    }
error-url = Sláðu inn vefslóð{ builtin-into-field }, til dæmis https://example.com.
error-phone = Sláðu inn gilt símanúmer{ builtin-into-field }.
error-ip = Sláðu inn gilda IP-tölu{ builtin-into-field }.
error-uuid = Sláðu inn gilt UUID-auðkenni{ builtin-into-field }.
error-credit-card = Sláðu inn gilt kortanúmer{ builtin-into-field }.
error-country-code = Sláðu inn gildan landskóða{ builtin-into-field }.
error-hex = { builtin-subject } má aðeins innihalda tölustafina 0 til 9 og ensku bókstafina A til F.
error-base64 = { builtin-subject } verður að innihalda gildan Base64-texta.
error-iban = Sláðu inn gilt IBAN-númer{ builtin-into-field }.
error-postal-code = Sláðu inn gilt póstnúmer{ builtin-into-field }.
error-hostname = Sláðu inn lén{ builtin-into-field }, til dæmis example.com.
error-slug = { builtin-subject } má aðeins innihalda ensku lágstafina a til z, tölustafi og bandstrik.

## Files

error-required-file = Veldu skrá{ builtin-for-field }.
error-upload-failed = Ekki tókst að hlaða upp skránni{ builtin-for-field }. Reyndu aftur.
error-empty-file = { builtin-file } er tóm. Veldu aðra skrá.
error-file-type = { builtin-file } verður að vera á sniðinu { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } verður að vera að minnsta kosti { builtin-file-size }.
error-max-file-size = { builtin-file } má að hámarki vera { builtin-file-size }.
error-max-files =
    Veldu að hámarki { $max } { $max ->
        [one] skrá
       *[other] skrár
    }{ builtin-for-field }.
error-min-image-size =
    Myndin{ builtin-for-field } verður að vera að minnsta kosti { $width } × { $height } { $height ->
        [one] pixill
       *[other] pixlar
    }.
error-max-image-size =
    Myndin{ builtin-for-field } má að hámarki vera { $width } × { $height } { $height ->
        [one] pixill
       *[other] pixlar
    }.

## Length

error-minlength =
    { builtin-subject } verður að innihalda að minnsta kosti { $required_length } { $required_length ->
        [one] staf
       *[other] stafi
    }.
error-maxlength =
    { builtin-subject } má að hámarki innihalda { $required_length } { $required_length ->
        [one] staf
       *[other] stafi
    }.
error-length =
    { builtin-subject } verður að innihalda nákvæmlega { $required_length } { $required_length ->
        [one] staf
       *[other] stafi
    }.
error-length-range =
    { builtin-subject } verður að innihalda { $min } til { $max } { $max ->
        [one] staf
       *[other] stafi
    }.
error-min-words = { builtin-subject } verður að innihalda að minnsta kosti { $min } orð.
error-max-words = { builtin-subject } má að hámarki innihalda { $max } orð.
error-min-items = { builtin-subject } verður að innihalda að minnsta kosti { $min } atriði.
error-max-items = { builtin-subject } má að hámarki innihalda { $max } atriði.
error-unique-items = { builtin-subject } má ekki innihalda sama atriðið oftar en einu sinni.
error-min-choices =
    Veldu að lágmarki { $min } { $min ->
        [one] valkost
       *[other] valkosti
    }{ builtin-for-field }.
error-max-choices =
    Veldu að hámarki { $max } { $max ->
        [one] valkost
       *[other] valkosti
    }{ builtin-for-field }.

## Number

error-min = { builtin-value } verður að vera að minnsta kosti { $min }.
error-max = { builtin-value } má að hámarki vera { $max }.
error-greater-than = { builtin-value } verður að vera yfir { $min }.
error-less-than = { builtin-value } verður að vera undir { $max }.
error-range = { builtin-value } verður að vera á bilinu { $min } til { $max }.
error-multiple-of = { builtin-value } verður að vera margfeldi af { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-value } verður að vera heil tala með að hámarki { $integer } { $integer ->
            [one] tölustaf
           *[other] tölustöfum
        }.
       *[other] { builtin-value } má að hámarki hafa { $integer } { $integer ->
            [one] tölustaf
           *[other] tölustafi
        } fyrir framan kommu og { $fraction } fyrir aftan hana.
    }
error-greater-than-field = Talan{ builtin-for-field } verður að vera hærri en { builtin-in-other }.
error-less-than-field = Talan{ builtin-for-field } verður að vera lægri en { builtin-in-other }.

## Date and time

error-min-date = { builtin-date } verður að vera { DATETIME($min, timeStyle: "auto") } eða síðar.
error-max-date = { builtin-date } verður að vera { DATETIME($max, timeStyle: "auto") } eða fyrr.
error-after = { builtin-date } verður að vera eftir { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-date } verður að vera fyrir { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-date } verður að vera á tímabilinu { DATETIME($min, timeStyle: "auto") } til { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-time } verður að vera kl. { DATETIME($min, timeStyle: "auto") } eða síðar.
error-max-time = { builtin-time } verður að vera kl. { DATETIME($max, timeStyle: "auto") } eða fyrr.
error-past = { builtin-date } verður að vera í fortíðinni.
error-future = { builtin-date } verður að vera í framtíðinni.
error-min-age =
    Þú þarft að vera að minnsta kosti { $min } { $min ->
        [one] árs
       *[other] ára
    }.
error-leap-year = Sláðu inn hlaupár eða dagsetningu á hlaupári{ builtin-into-field }.
error-after-field = Dagsetningin{ builtin-for-field } verður að vera síðar en { builtin-in-other }.
error-before-field = Dagsetningin{ builtin-for-field } verður að vera fyrr en { builtin-in-other }.

## Text

error-alpha = { builtin-subject } má aðeins innihalda bókstafi.
error-alphanumeric = { builtin-subject } má aðeins innihalda bókstafi og tölustafi.
error-numeric = { builtin-subject } má aðeins innihalda tölustafi.
error-ascii = { builtin-subject } má aðeins innihalda ensku bókstafina A til Z, tölustafi og algeng tákn.
error-lowercase = { builtin-subject } má ekki innihalda hástafi.
error-uppercase = { builtin-subject } má ekki innihalda lágstafi.
error-mixed-case = { builtin-subject } verður að innihalda bæði hástafi og lágstafi.
error-no-spaces = { builtin-subject } má ekki innihalda bil.
error-control-characters = { builtin-subject } má ekki innihalda ósýnilega stafi.
error-contains = { builtin-subject } verður að innihalda „{ $text }“.
error-not-contains = { builtin-subject } má ekki innihalda „{ $text }“.
error-starts-with = { builtin-value } verður að byrja á „{ $text }“.
error-ends-with = { builtin-value } verður að enda á „{ $text }“.
error-pattern =
    { $has_label ->
        [true] Fylltu út { builtin-object } á réttu sniði.
       *[false] Notaðu rétt snið.
    }

## Passwords

error-needs-lowercase = { builtin-subject } verður að innihalda að minnsta kosti einn lágstaf.
error-needs-uppercase = { builtin-subject } verður að innihalda að minnsta kosti einn hástaf.
error-needs-digit = { builtin-subject } verður að innihalda að minnsta kosti einn tölustaf.
error-needs-symbol = { builtin-subject } verður að innihalda að minnsta kosti eitt sértákn, til dæmis ! eða #.
error-weak-password = Of auðvelt er að giska á þetta lykilorð. Veldu lengra eða sjaldgæfara lykilorð.
error-breached-password = Þetta lykilorð hefur fundist í gagnaleka. Veldu annað.

## Value

error-equal = { builtin-value } verður að vera „{ $expected }“.
error-not-equal = { builtin-value } má ekki vera „{ $forbidden }“.
error-one-of = { builtin-value } verður að vera { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } má ekki vera { LIST($options, type: "or") }.
error-choice = Veldu einn af valkostunum{ builtin-for-field }.
error-same-as = { builtin-value } verður að vera eins og { builtin-other-value }.
error-different-from = { builtin-value } má ekki vera eins og { builtin-other-value }.
error-taken = Það sem þú slóst inn{ builtin-into-field } er þegar í notkun. Veldu eitthvað annað.
error-invalid =
    { $has_label ->
        [true] Farðu yfir { builtin-object } og reyndu aftur.
       *[false] Farðu yfir það sem þú slóst inn og reyndu aftur.
    }

## The request

error-bad-request = Ekki tókst að lesa beiðnina. Farðu yfir hana og reyndu aftur.
error-unsupported-media-type = Gögnin voru send á sniði sem er ekki stutt.
error-too-large = Það sem þú sendir er of stórt. Minnkaðu það og reyndu aftur.
error-unauthorized = Skráðu þig inn til að halda áfram.
error-wrong-credentials = Innskráningarupplýsingarnar eru ekki réttar. Farðu yfir þær og reyndu aftur.
error-forbidden = Þú hefur ekki heimild til að gera þetta.
error-not-found = Við fundum ekki það sem þú leitar að.
error-conflict = Þetta stangast á við upplýsingar sem þegar hafa verið vistaðar. Farðu yfir gögnin og reyndu aftur.
error-expired = Þetta er útrunnið og ekki er lengur hægt að nota það.
error-rate-limited =
    Of margar tilraunir. Reyndu aftur { $wait_unit ->
        [second] eftir { $wait } { $wait ->
            [one] sekúndu
           *[other] sekúndur
        }
        [minute] eftir { $wait } { $wait ->
            [one] mínútu
           *[other] mínútur
        }
        [hour] eftir { $wait } { $wait ->
            [one] klukkustund
           *[other] klukkustundir
        }
       *[other] síðar
    }.
error-server-error = Eitthvað fór úrskeiðis hjá okkur. Reyndu aftur síðar.

## Labels

field-name = Nafn
field-first-name = Fornafn
field-middle-name = Millinafn
field-last-name = Eftirnafn
field-full-name = Fullt nafn
field-display-name = Birtingarnafn
field-nickname = Gælunafn
field-username = Notandanafn
field-email = Netfang
field-confirm-email = Staðfesta netfang
field-password = Lykilorð
field-current-password = Núverandi lykilorð
field-new-password = Nýtt lykilorð
field-confirm-password = Staðfesta lykilorð
field-phone = Sími
field-mobile-phone = Farsími
field-address = Heimilisfang
field-address-line1 = Heimilisfang, lína 1
field-address-line2 = Heimilisfang, lína 2
field-billing-address = Heimilisfang greiðanda
field-shipping-address = Heimilisfang viðtakanda
field-street = Gata
field-house-number = Húsnúmer
field-apartment = Íbúð
field-city = Staður
field-region = Landshluti
field-postal-code = Póstnúmer
field-country = Land
field-company = Fyrirtæki
field-job-title = Starfsheiti
field-website = Vefsíða
field-url = Vefslóð
field-language = Tungumál
field-date-of-birth = Fæðingardagur
field-age = Aldur
field-start-date = Upphafsdagur
field-end-date = Lokadagur
field-date = Dagsetning
field-time = Tími
field-message = Skilaboð
field-comment = Athugasemd
field-notes = Athugasemdir
field-description = Lýsing
field-category = Flokkur
field-tags = Efnisorð
field-quantity = Magn
field-amount = Upphæð
field-price = Verð
field-currency = Gjaldmiðill
field-card-number = Kortanúmer
field-cardholder-name = Nafn korthafa
field-expiry-date = Gildistími
field-security-code = Öryggisnúmer
field-iban = IBAN
field-vat-number = VSK-númer
field-coupon-code = Afsláttarkóði
field-verification-code = Staðfestingarkóði
field-api-key = API-lykill
field-file = Skrá
field-photo = Mynd

## Shared words that only apps’ messages refer to

builtin-in-field =
    { $has_label ->
        [true] í reitnum „{ $field }“
       *[false] í þessum reit
    }
