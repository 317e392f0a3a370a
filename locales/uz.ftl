### Uzbek (uz), in Latin script. Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Suffixes go on a carrier noun (maydon). Only -dan, which never changes, follows a quoted label, a number or a date.
### A noun stays singular after a numeral. The letters oʻ and gʻ use U+02BB, and the glottal stop U+02BC.

## Shared words

builtin-this-field = Bu maydon
builtin-subject =
    { $has_label ->
        [true] “{ $field }” maydoni
       *[false] Bu maydon
    }
builtin-object =
    { $has_label ->
        [true] “{ $field }” maydonini
       *[false] Bu maydonni
    }
builtin-value =
    { $has_label ->
        [true] { $is_question ->
            [true] “{ $field }” savolining javobi
           *[false] “{ $field }”
        }
       *[false] Qiymat
    }
builtin-date =
    { $has_label ->
        [true] { builtin-value }
       *[false] Sana
    }
builtin-time =
    { $has_label ->
        [true] { builtin-value }
       *[false] Vaqt
    }
builtin-in-field =
    { $has_label ->
        [true] “{ $field }” maydonida
       *[false] Bu maydonda
    }
builtin-to-field =
    { $has_label ->
        [true] “{ $field }” maydoniga
       *[false] Bu maydonga
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }” maydonidagi fayl
       *[false] Fayl
    }
builtin-image =
    { $has_label ->
        [true] “{ $field }” maydonidagi rasm
       *[false] Rasm
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”dan
       *[false] boshqa maydondagidan
    }
builtin-both =
    { $has_label ->
        [true] { builtin-value }
       *[false] Bu maydon
    } va { $has_other ->
        [true] “{ $other }”
       *[false] boshqa maydon
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = ha
builtin-false = yoʻq
builtin-item = { $list } ({ $position }-element)
builtin-position = { $position }-element
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } bayt
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Ayrim maʼlumotlar notoʻgʻri
builtin-status-title =
    { $status ->
        [400] Soʻrovni oʻqib boʻlmadi
        [401] Tizimga kirish kerak
        [403] Sizda ruxsat yoʻq
        [404] Topilmadi
        [409] Mavjud maʼlumotlarga zid
        [410] Endi mavjud emas
        [413] Soʻrov juda katta
        [415] Bu format qoʻllab-quvvatlanmaydi
        [429] Soʻrovlar juda koʻp
        [500] Tizimimizda xatolik yuz berdi
       *[other] Soʻrovni bajarib boʻlmadi
    }
builtin-summary-heading = { $count } ta xatoni tuzatish kerak
builtin-submit = Yuborish

## Presence

error-required =
    { $is_question ->
        [true] “{ $field }” savoliga javob bering.
       *[false] { builtin-object } toʻldiring.
    }
error-required-true =
    Davom etish uchun { $has_label ->
        [true] “{ $field }” bandini
       *[false] bu katakchani
    } belgilang.
error-required-choice =
    { $has_label ->
        [true] “{ $field }” uchun variantlardan birini tanlang.
       *[false] Variantlardan birini tanlang.
    }
error-required-with =
    { $has_other ->
        [true] “{ $other }” maydoni
       *[false] Boshqa maydon
    } bilan birga { $has_label ->
        [true] “{ $field }” maydonini
       *[false] bu maydonni
    } ham toʻldiring.
error-required-any = { LIST($fields, type: "or") } maydonini toʻldiring.
error-only-one = { LIST($fields) } maydonlaridan faqat bittasini toʻldiring.
error-empty = { builtin-object } boʻsh qoldiring.
error-read-only = { builtin-object } oʻzgartirib boʻlmaydi.
error-unknown-field = { builtin-object } olib tashlang, chunki u bu yerda koʻzda tutilmagan.

## Type

error-type =
    { $expected ->
        [string] { builtin-value } matn boʻlishi kerak.
        [number] { builtin-value } son boʻlishi kerak.
        [integer] { builtin-value } butun son boʻlishi kerak.
        [boolean] { builtin-value } “rost” yoki “yolgʻon” boʻlishi kerak.
        [array] { builtin-value } roʻyxat boʻlishi kerak.
        [object] { builtin-value } maydonlar guruhi boʻlishi kerak.
        [null] { builtin-in-field } hech qanday qiymat boʻlmasligi kerak.
       *[other] { builtin-in-field } boshqa turdagi qiymat boʻlishi kerak.
    }
error-integer = { builtin-value } butun son boʻlishi kerak.
error-number = { builtin-value } son boʻlishi kerak.
error-date =
    { $has_label ->
        [true] { builtin-to-field } sanani toʻgʻri kiriting.
       *[false] Sanani toʻgʻri kiriting.
    }
error-datetime =
    { $has_label ->
        [true] { builtin-to-field } sana va vaqtni toʻgʻri kiriting.
       *[false] Sana va vaqtni toʻgʻri kiriting.
    }
error-time =
    { $has_label ->
        [true] { builtin-to-field } soat va daqiqani toʻgʻri kiriting.
       *[false] Soat va daqiqani toʻgʻri kiriting.
    }

## Format

error-email =
    { $has_label ->
        [true] { builtin-value } name@example.com koʻrinishida boʻlishi kerak.
       *[false] Elektron pochta manzilini name@example.com koʻrinishida kiriting.
    }
error-url =
    { $has_label ->
        [true] { builtin-to-field } https://example.com kabi veb-manzil kiriting.
       *[false] Veb-manzilni https://example.com koʻrinishida kiriting.
    }
error-phone =
    { $has_label ->
        [true] { builtin-to-field } telefon raqamini toʻgʻri kiriting.
       *[false] Telefon raqamini toʻgʻri kiriting.
    }
error-ip = { builtin-to-field } toʻgʻri IP-manzil kiriting.
error-uuid = { builtin-to-field } toʻgʻri UUID kiriting.
error-credit-card =
    { $has_label ->
        [true] { builtin-to-field } karta raqamini toʻgʻri kiriting.
       *[false] Karta raqamini toʻgʻri kiriting.
    }
error-country-code = { builtin-to-field } mamlakat kodini toʻgʻri kiriting.
error-hex = { builtin-in-field } faqat 0–9 raqamlari va A–F harflari boʻlishi kerak.
error-base64 = { builtin-to-field } toʻgʻri Base64 matnini kiriting.
error-iban =
    { $has_label ->
        [true] { builtin-to-field } IBAN raqamini toʻgʻri kiriting.
       *[false] IBAN raqamini toʻgʻri kiriting.
    }
error-postal-code =
    { $has_label ->
        [true] { builtin-to-field } pochta indeksini toʻgʻri kiriting.
       *[false] Pochta indeksini toʻgʻri kiriting.
    }
error-hostname =
    { $has_label ->
        [true] { builtin-to-field } example.com kabi domen nomini kiriting.
       *[false] Domen nomini example.com koʻrinishida kiriting.
    }
error-slug = { builtin-in-field } faqat kichik lotin harflari (a–z), raqamlar va chiziqcha boʻlishi kerak.

## Files

error-required-file =
    { $has_label ->
        [true] “{ $field }” uchun fayl tanlang.
       *[false] Fayl tanlang.
    }
error-upload-failed = { builtin-file } yuklanmadi. Qayta urinib koʻring.
error-empty-file = { builtin-file } boʻsh. Boshqa fayl tanlang.
error-file-type = { builtin-file } { LIST($types, type: "or") } formatida boʻlishi kerak.
error-min-file-size = { builtin-file } hajmi kamida { builtin-file-size } boʻlishi kerak.
error-max-file-size = { builtin-file } hajmi { builtin-file-size } dan oshmasligi kerak.
error-max-files =
    { $has_label ->
        [true] “{ $field }” uchun koʻpi bilan { $max } ta fayl tanlang.
       *[false] Koʻpi bilan { $max } ta fayl tanlang.
    }
error-min-image-size = { builtin-image } kamida { $width } × { $height } piksel boʻlishi kerak.
error-max-image-size = { builtin-image } { $width } × { $height } pikseldan oshmasligi kerak.

## Length

error-minlength =
    { $has_label ->
        [true] { builtin-value } kamida { $required_length } ta belgidan iborat boʻlishi kerak.
       *[false] Kamida { $required_length } ta belgi kiriting.
    }
error-maxlength = { builtin-value } { $required_length } ta belgidan oshmasligi kerak.
error-length =
    { $has_label ->
        [true] { builtin-value } aynan { $required_length } ta belgidan iborat boʻlishi kerak.
       *[false] Aynan { $required_length } ta belgi kiriting.
    }
error-length-range =
    { $has_label ->
        [true] { builtin-value } { $min }–{ $max } ta belgidan iborat boʻlishi kerak.
       *[false] { $min }–{ $max } ta belgi kiriting.
    }
error-min-words =
    { $has_label ->
        [true] { builtin-value } kamida { $min } ta soʻzdan iborat boʻlishi kerak.
       *[false] Kamida { $min } ta soʻz kiriting.
    }
error-max-words = { builtin-value } { $max } ta soʻzdan oshmasligi kerak.
error-min-items = { builtin-in-field } kamida { $min } ta element boʻlishi kerak.
error-max-items = { builtin-in-field } koʻpi bilan { $max } ta element boʻlishi kerak.
error-unique-items = { builtin-in-field } elementlar takrorlanmasligi kerak.
error-min-choices =
    { $has_label ->
        [true] “{ $field }” uchun kamida { $min } ta variant tanlang.
       *[false] Kamida { $min } ta variant tanlang.
    }
error-max-choices =
    { $has_label ->
        [true] “{ $field }” uchun koʻpi bilan { $max } ta variant tanlang.
       *[false] Koʻpi bilan { $max } ta variant tanlang.
    }

## Number

error-min = { builtin-value } kamida { $min } boʻlishi kerak.
error-max = { builtin-value } { $max } dan oshmasligi kerak.
error-greater-than = { builtin-value } { $min } dan katta boʻlishi kerak.
error-less-than = { builtin-value } { $max } dan kichik boʻlishi kerak.
error-range = { builtin-value } { $min } va { $max } oraligʻida boʻlishi kerak.
error-multiple-of = { builtin-value } { $step } soniga qoldiqsiz boʻlinishi kerak.
error-digits =
    { $fraction ->
        [0] { builtin-value } koʻpi bilan { $integer } xonali butun son boʻlishi kerak.
       *[other] { builtin-in-field } verguldan oldin koʻpi bilan { $integer } ta, verguldan keyin koʻpi bilan { $fraction } ta raqam boʻlishi kerak.
    }
error-greater-than-field = { builtin-value } { builtin-other } katta boʻlishi kerak.
error-less-than-field = { builtin-value } { builtin-other } kichik boʻlishi kerak.

## Date and time

error-min-date = { builtin-date } { DATETIME($min, timeStyle: "auto") } yoki undan keyin boʻlishi kerak.
error-max-date = { builtin-date } { DATETIME($max, timeStyle: "auto") } yoki undan oldin boʻlishi kerak.
error-after = { builtin-date } { DATETIME($min, timeStyle: "auto") } dan keyin boʻlishi kerak.
error-before = { builtin-date } { DATETIME($max, timeStyle: "auto") } dan oldin boʻlishi kerak.
error-date-range = { builtin-date } { DATETIME($min, timeStyle: "auto") } va { DATETIME($max, timeStyle: "auto") } oraligʻida boʻlishi kerak.
error-min-time = { builtin-time } { DATETIME($min, timeStyle: "auto") } yoki undan keyin boʻlishi kerak.
error-max-time = { builtin-time } { DATETIME($max, timeStyle: "auto") } yoki undan oldin boʻlishi kerak.
error-past =
    { $has_label ->
        [true] { builtin-to-field } oʻtgan sanani kiriting.
       *[false] Oʻtgan sanani kiriting.
    }
error-future =
    { $has_label ->
        [true] { builtin-to-field } kelgusi sanani kiriting.
       *[false] Kelgusi sanani kiriting.
    }
error-min-age = Kamida { $min } yoshda boʻlishingiz kerak.
error-leap-year = { builtin-value } kabisa yiliga toʻgʻri kelishi kerak.
error-after-field = { builtin-date } { builtin-other } keyin boʻlishi kerak.
error-before-field = { builtin-date } { builtin-other } oldin boʻlishi kerak.

## Text

error-alpha = { builtin-value } faqat harflardan iborat boʻlishi kerak.
error-alphanumeric = { builtin-value } faqat harf va raqamlardan iborat boʻlishi kerak.
error-numeric = { builtin-value } faqat raqamlardan iborat boʻlishi kerak.
error-ascii = { builtin-in-field } faqat ingliz alifbosining A–Z harflari, raqamlar va oddiy belgilar boʻlishi kerak.
error-lowercase = { builtin-value } kichik harflar bilan yozilishi kerak.
error-uppercase = { builtin-value } katta harflar bilan yozilishi kerak.
error-mixed-case = { builtin-in-field } ham katta, ham kichik harflar boʻlishi kerak.
error-no-spaces = { builtin-in-field } boʻsh joy boʻlmasligi kerak.
error-control-characters = { builtin-in-field } koʻrinmas belgilar boʻlmasligi kerak.
error-contains = { builtin-value } tarkibida “{ $text }” boʻlishi kerak.
error-not-contains = { builtin-value } tarkibida “{ $text }” boʻlmasligi kerak.
error-starts-with = { builtin-value } “{ $text }” bilan boshlanishi kerak.
error-ends-with = { builtin-value } “{ $text }” bilan tugashi kerak.
error-pattern = { builtin-object } toʻgʻri formatda toʻldiring.

## Passwords

error-needs-lowercase = { builtin-value } tarkibida kamida bitta kichik harf boʻlishi kerak.
error-needs-uppercase = { builtin-value } tarkibida kamida bitta katta harf boʻlishi kerak.
error-needs-digit = { builtin-value } tarkibida kamida bitta raqam boʻlishi kerak.
error-needs-symbol = { builtin-value } tarkibida ! yoki # kabi kamida bitta maxsus belgi boʻlishi kerak.
error-weak-password = Bu parolni topish juda oson. Uzunroq yoki kam uchraydigan parol tanlang.
error-breached-password = Bu parol sizib chiqqan maʼlumotlar orasida topilgan. Boshqasini tanlang.

## Value

error-equal = { builtin-value } “{ $expected }” boʻlishi kerak.
error-not-equal = { builtin-value } “{ $forbidden }” boʻlmasligi kerak.
error-one-of = { builtin-value } { LIST($options, type: "or") } boʻlishi kerak.
error-not-one-of = { builtin-value } { LIST($options, type: "or") } boʻlmasligi kerak.
error-choice =
    { $has_label ->
        [true] “{ $field }” uchun mavjud variantlardan birini tanlang.
       *[false] Mavjud variantlardan birini tanlang.
    }
error-same-as = { builtin-both } bir xil boʻlishi kerak.
error-different-from = { builtin-both } bir xil boʻlmasligi kerak.
error-taken =
    { $is_question ->
        [true] { builtin-value }
       *[false] { $has_label ->
            [true] Bu “{ $field }”
           *[false] Bu qiymat
        }
    } allaqachon band. Boshqasini kiriting.
error-invalid =
    { $has_label ->
        [true] { builtin-object }
       *[false] Kiritgan maʼlumotingizni
    } tekshirib, qayta urinib koʻring.

## The request

error-bad-request = Soʻrovni oʻqib boʻlmadi. Uni tekshirib, qayta urinib koʻring.
error-unsupported-media-type = Maʼlumotlar qoʻllab-quvvatlanmaydigan formatda yuborildi.
error-too-large = Yuborgan maʼlumotingiz juda katta. Hajmini kamaytirib, qayta urinib koʻring.
error-unauthorized = Davom etish uchun tizimga kiring.
error-wrong-credentials = Kirish maʼlumotlari notoʻgʻri. Ularni tekshirib, qayta urinib koʻring.
error-forbidden = Bu amalni bajarishga ruxsatingiz yoʻq.
error-not-found = Siz qidirgan narsa topilmadi.
error-conflict = Bu avval saqlangan maʼlumotlarga zid. Tekshirib, qayta urinib koʻring.
error-expired = Muddati tugagani uchun bundan endi foydalanib boʻlmaydi.
error-rate-limited =
    Urinishlar juda koʻp. { $wait_unit ->
        [second] { $wait } soniyadan keyin
        [minute] { $wait } daqiqadan keyin
        [hour] { $wait } soatdan keyin
       *[other] Keyinroq
    } qayta urinib koʻring.
error-server-error = Tizimimizda xatolik yuz berdi. Keyinroq qayta urinib koʻring.

## Labels

# No field-name: a person has an ism, and a thing a nom.
field-first-name = Ism
field-middle-name = Otasining ismi
field-last-name = Familiya
field-full-name = Toʻliq ism
field-display-name = Koʻrinadigan nom
field-nickname = Taxallus
field-username = Foydalanuvchi nomi
field-email = Elektron pochta
field-confirm-email = Elektron pochtani tasdiqlash
field-password = Parol
field-current-password = Joriy parol
field-new-password = Yangi parol
field-confirm-password = Parolni tasdiqlash
field-phone = Telefon
field-mobile-phone = Mobil telefon
field-address = Manzil
field-address-line1 = Manzilning 1-qatori
field-address-line2 = Manzilning 2-qatori
field-billing-address = Toʻlov manzili
field-shipping-address = Yetkazib berish manzili
field-street = Koʻcha
field-house-number = Uy raqami
field-apartment = Xonadon
field-city = Shahar
field-region = Hudud
field-postal-code = Pochta indeksi
field-country = Mamlakat
field-company = Kompaniya
field-job-title = Lavozim
field-website = Veb-sayt
field-url = URL
field-language = Til
field-date-of-birth = Tugʻilgan sana
field-age = Yosh
field-start-date = Boshlanish sanasi
field-end-date = Tugash sanasi
field-date = Sana
field-time = Vaqt
field-message = Xabar
field-comment = Izoh
field-notes = Qaydlar
field-description = Tavsif
field-category = Turkum
field-tags = Teglar
field-quantity = Miqdor
field-amount = Summa
field-price = Narx
field-currency = Valyuta
field-card-number = Karta raqami
field-cardholder-name = Karta egasining ismi
field-expiry-date = Amal qilish muddati
field-security-code = Xavfsizlik kodi
field-iban = IBAN
field-vat-number = QQS toʻlovchi raqami
field-coupon-code = Kupon kodi
field-verification-code = Tasdiqlash kodi
field-api-key = API kaliti
field-file = Fayl
field-photo = Surat
