### Azerbaijani (az). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Suffixes follow vowel harmony, so they go on a carrier noun (xana, dəyər, tarix, mətn), never on
### a label, number, date or quoted text. A noun stays singular after a numeral.

## Shared words

builtin-this-field = Bu xana
builtin-subject =
    { $has_label ->
        [true] “{ $field }” xanası
       *[false] Bu xana
    }
builtin-value =
    { $has_label ->
        [true] { $is_question ->
            [true] “{ $field }” sualının cavabı
           *[false] “{ $field }”
        }
       *[false] Dəyər
    }
# The subject of a sentence about what the text is made of.
builtin-text =
    { $has_label ->
        [true] { builtin-value }
       *[false] Mətn
    }
builtin-date =
    { $has_label ->
        [true] { $is_question ->
            [true] “{ $field }” sualının cavabı
           *[false] “{ $field }”
        }
       *[false] Tarix
    }
# Before “dəyər”, which “Dəyər” would repeat.
builtin-number =
    { $has_label ->
        [true] { builtin-value }
       *[false] Ədəd
    }
builtin-in-field =
    { $has_label ->
        [true] “{ $field }” xanasında
       *[false] Bu xanada
    }
builtin-to-field =
    { $has_label ->
        [true] “{ $field }” xanasına
       *[false] Bu xanaya
    }
builtin-time =
    { $has_label ->
        [true] { builtin-value }
       *[false] Vaxt
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }” üçün seçilən fayl
       *[false] Fayl
    }
builtin-image =
    { $has_label ->
        [true] “{ $field }” üçün seçilən şəkil
       *[false] Şəkil
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }” xanasındakı
       *[false] digər xanadakı
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = bəli
builtin-false = xeyr
builtin-item = { $list } (element { $position })
builtin-position = Element { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } bayt
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Bəzi məlumatlar düzgün deyil
builtin-status-title =
    { $status ->
        [400] Sorğunu oxumaq mümkün olmadı
        [401] Hesaba daxil olmalısınız
        [403] Giriş icazəniz yoxdur
        [404] Tapılmadı
        [409] Mövcud məlumatlarla ziddiyyət var
        [410] Artıq əlçatan deyil
        [413] Sorğu həddindən artıq böyükdür
        [415] Format dəstəklənmir
        [429] Həddindən çox sorğu göndərilib
        [500] Bizim tərəfdə xəta baş verdi
       *[other] Sorğunu yerinə yetirmək mümkün olmadı
    }
builtin-summary-heading = Düzəldilməli { $count } xəta var
builtin-submit = Göndər

## Presence

error-required =
    { $has_label ->
        [true] { $is_question ->
            [true] “{ $field }” sualını cavablandırın.
           *[false] “{ $field }” xanasını doldurun.
        }
       *[false] Bu xananı doldurun.
    }
error-required-true =
    Davam etmək üçün { $has_label ->
        [true] “{ $field }” xanasını
       *[false] bu xananı
    } işarələyin.
error-required-choice =
    { $has_label ->
        [true] “{ $field }” üçün bir variant seçin.
       *[false] Bir variant seçin.
    }
error-required-with =
    { $has_other ->
        [true] “{ $other }” xanası
       *[false] Digər xana
    } ilə yanaşı { $has_label ->
        [true] “{ $field }” xanasını da
       *[false] bu xananı da
    } doldurun.
error-required-any = { LIST($fields, type: "or") } xanasını doldurun.
error-only-one = { LIST($fields) } xanalarından yalnız birini doldurun.
error-empty =
    { $has_label ->
        [true] “{ $field }” xanasını boş saxlayın.
       *[false] Bu xananı boş saxlayın.
    }
error-read-only = { builtin-subject } dəyişdirilə bilməz.
error-unknown-field =
    Burada nəzərdə tutulmadığı üçün { $has_label ->
        [true] “{ $field }” xanasını
       *[false] bu xananı
    } silin.

## Type

error-type =
    { $expected ->
        [string] { builtin-value } mətn olmalıdır.
        [number] { builtin-value } ədəd olmalıdır.
        [integer] { builtin-value } tam ədəd olmalıdır.
        [boolean] { builtin-value } doğru və ya yanlış olmalıdır.
        [array] { builtin-value } siyahı olmalıdır.
        [object] { builtin-value } xanalar qrupu olmalıdır.
        [null] { builtin-in-field } heç bir dəyər olmamalıdır.
       *[other] { builtin-value } başqa növdə olmalıdır.
    }
error-integer = { builtin-value } tam ədəd olmalıdır.
error-number = { builtin-value } ədəd olmalıdır.
error-date =
    { $has_label ->
        [true] { builtin-to-field } düzgün tarix daxil edin.
       *[false] Düzgün tarix daxil edin.
    }
error-datetime =
    { $has_label ->
        [true] { builtin-to-field } düzgün tarix və vaxt daxil edin.
       *[false] Düzgün tarix və vaxt daxil edin.
    }
error-time =
    { $has_label ->
        [true] { builtin-to-field } saatı və dəqiqəni düzgün daxil edin.
       *[false] Saatı və dəqiqəni düzgün daxil edin.
    }

## Format

error-email =
    { $has_label ->
        [true] { builtin-value } ad@example.com şəklində olmalıdır.
       *[false] E-poçt ünvanını ad@example.com şəklində daxil edin.
    }
error-url =
    { $has_label ->
        [true] { builtin-to-field } https://example.com kimi bir veb-ünvan daxil edin.
       *[false] Veb-ünvanı https://example.com şəklində daxil edin.
    }
error-phone =
    { $has_label ->
        [true] { builtin-to-field } düzgün telefon nömrəsi daxil edin.
       *[false] Düzgün telefon nömrəsi daxil edin.
    }
error-ip = { builtin-to-field } düzgün IP ünvanı daxil edin.
error-uuid = { builtin-to-field } düzgün UUID daxil edin.
error-credit-card =
    { $has_label ->
        [true] { builtin-to-field } düzgün kart nömrəsi daxil edin.
       *[false] Düzgün kart nömrəsi daxil edin.
    }
error-country-code = { builtin-to-field } düzgün ölkə kodu daxil edin.
error-hex = { builtin-in-field } yalnız 0–9 rəqəmləri və ingilis əlifbasının A–F hərfləri olmalıdır.
error-base64 = { builtin-to-field } düzgün Base64 mətni daxil edin.
error-iban =
    { $has_label ->
        [true] { builtin-to-field } düzgün IBAN daxil edin.
       *[false] Düzgün IBAN daxil edin.
    }
error-postal-code =
    { $has_label ->
        [true] { builtin-to-field } düzgün poçt indeksi daxil edin.
       *[false] Düzgün poçt indeksi daxil edin.
    }
error-hostname =
    { $has_label ->
        [true] { builtin-value } example.com kimi bir domen adı olmalıdır.
       *[false] Domen adını example.com şəklində daxil edin.
    }
error-slug = { builtin-in-field } yalnız ingilis əlifbasının kiçik hərfləri (a–z), rəqəmlər və defis ola bilər.

## Files

error-required-file =
    { $has_label ->
        [true] “{ $field }” üçün fayl seçin.
       *[false] Fayl seçin.
    }
error-upload-failed = { builtin-file } yüklənmədi. Yenidən cəhd edin.
error-empty-file = { builtin-file } boşdur. Başqa fayl seçin.
error-file-type = { builtin-file } { LIST($types, type: "or") } formatında olmalıdır.
error-min-file-size = { builtin-file } ən azı { builtin-file-size } olmalıdır.
error-max-file-size = { builtin-file } ən çoxu { builtin-file-size } ola bilər.
error-max-files =
    { $has_label ->
        [true] “{ $field }” üçün ən çoxu { $max } fayl seçin.
       *[false] Ən çoxu { $max } fayl seçin.
    }
error-min-image-size = { builtin-image } ən azı { $width } × { $height } piksel olmalıdır.
error-max-image-size = { builtin-image } ən çoxu { $width } × { $height } piksel ola bilər.

## Length

error-minlength = { builtin-text } ən azı { $required_length } simvoldan ibarət olmalıdır.
error-maxlength = { builtin-text } ən çoxu { $required_length } simvoldan ibarət ola bilər.
error-length = { builtin-text } düz { $required_length } simvoldan ibarət olmalıdır.
error-length-range = { builtin-text } ən azı { $min }, ən çoxu { $max } simvoldan ibarət olmalıdır.
error-min-words = { builtin-in-field } ən azı { $min } söz olmalıdır.
error-max-words = { builtin-in-field } ən çoxu { $max } söz ola bilər.
error-min-items = { builtin-in-field } ən azı { $min } element olmalıdır.
error-max-items = { builtin-in-field } ən çoxu { $max } element ola bilər.
error-unique-items = { builtin-in-field } elementlər təkrarlanmamalıdır.
error-min-choices =
    { $has_label ->
        [true] “{ $field }” üçün ən azı { $min } variant seçin.
       *[false] Ən azı { $min } variant seçin.
    }
error-max-choices =
    { $has_label ->
        [true] “{ $field }” üçün ən çoxu { $max } variant seçin.
       *[false] Ən çoxu { $max } variant seçin.
    }

## Number

error-min = { builtin-value } ən azı { $min } olmalıdır.
error-max = { builtin-value } ən çoxu { $max } ola bilər.
error-greater-than = { builtin-number } { $min } dəyərindən böyük olmalıdır.
error-less-than = { builtin-number } { $max } dəyərindən kiçik olmalıdır.
error-range = { builtin-value } { $min } ilə { $max } arasında olmalıdır.
error-multiple-of = { builtin-number } { $step } dəyərinə qalıqsız bölünməlidir.
error-digits =
    { $fraction ->
        [0] { builtin-value } ən çoxu { $integer } rəqəmdən ibarət tam ədəd olmalıdır.
       *[other] { builtin-in-field } vergüldən əvvəl ən çoxu { $integer }, vergüldən sonra isə ən çoxu { $fraction } rəqəm ola bilər.
    }
error-greater-than-field = { builtin-value } { builtin-other } dəyərdən böyük olmalıdır.
error-less-than-field = { builtin-value } { builtin-other } dəyərdən kiçik olmalıdır.

## Date and time

error-min-date = { builtin-date } ən tezi { DATETIME($min, timeStyle: "auto") } ola bilər.
error-max-date = { builtin-date } ən geci { DATETIME($max, timeStyle: "auto") } ola bilər.
error-after = { builtin-date } { DATETIME($min, timeStyle: "auto") } tarixindən sonra olmalıdır.
error-before = { builtin-date } { DATETIME($max, timeStyle: "auto") } tarixindən əvvəl olmalıdır.
error-date-range = { builtin-date } { DATETIME($min, timeStyle: "auto") } ilə { DATETIME($max, timeStyle: "auto") } arasında olmalıdır.
error-min-time = { builtin-time } ən tezi { DATETIME($min, timeStyle: "auto") } ola bilər.
error-max-time = { builtin-time } ən geci { DATETIME($max, timeStyle: "auto") } ola bilər.
error-past = { builtin-date } keçmişdə olmalıdır.
error-future = { builtin-date } gələcəkdə olmalıdır.
error-min-age = Ən azı { $min } yaşınız olmalıdır.
error-leap-year = { builtin-date } uzun ilə (366 günlük ilə) təsadüf etməlidir.
error-after-field = { builtin-date } { builtin-other } tarixdən sonra olmalıdır.
error-before-field = { builtin-date } { builtin-other } tarixdən əvvəl olmalıdır.

## Text

error-alpha = { builtin-text } yalnız hərflərdən ibarət olmalıdır.
error-alphanumeric = { builtin-text } yalnız hərf və rəqəmlərdən ibarət olmalıdır.
error-numeric = { builtin-text } yalnız rəqəmlərdən ibarət olmalıdır.
error-ascii = { builtin-in-field } yalnız ingilis əlifbasının A–Z hərfləri, rəqəmlər və geniş işlənən işarələr olmalıdır.
error-lowercase = { builtin-text } kiçik hərflərlə yazılmalıdır.
error-uppercase = { builtin-text } böyük hərflərlə yazılmalıdır.
error-mixed-case = { builtin-in-field } həm böyük, həm də kiçik hərflər olmalıdır.
error-no-spaces = { builtin-in-field } boşluq olmamalıdır.
error-control-characters = { builtin-in-field } görünməyən simvollar olmamalıdır.
error-contains = { builtin-in-field } “{ $text }” mətni olmalıdır.
error-not-contains = { builtin-in-field } “{ $text }” mətni olmamalıdır.
error-starts-with = { builtin-text } “{ $text }” ilə başlamalıdır.
error-ends-with = { builtin-text } “{ $text }” ilə bitməlidir.
error-pattern =
    { $has_label ->
        [true] “{ $field }” xanasını tələb olunan formatda doldurun.
       *[false] Tələb olunan formatdan istifadə edin.
    }

## Passwords

error-needs-lowercase = { builtin-in-field } ən azı bir kiçik hərf olmalıdır.
error-needs-uppercase = { builtin-in-field } ən azı bir böyük hərf olmalıdır.
error-needs-digit = { builtin-in-field } ən azı bir rəqəm olmalıdır.
error-needs-symbol = { builtin-in-field } ! və ya # kimi ən azı bir xüsusi simvol olmalıdır.
error-weak-password = Bu şifrəni təxmin etmək çox asandır. Daha uzun və ya daha az işlənən şifrə seçin.
error-breached-password = Bu şifrə sızdırılmış məlumatlar arasında aşkar edilib. Başqa şifrə seçin.

## Value

error-equal = { builtin-value } yalnız “{ $expected }” ola bilər.
error-not-equal = { builtin-to-field } “{ $forbidden }” daxil etmək olmaz.
error-one-of = { builtin-value } yalnız { LIST($options, type: "or") } ola bilər.
error-not-one-of = { builtin-to-field } { LIST($options, type: "or") } daxil etmək olmaz.
error-choice =
    { $has_label ->
        [true] “{ $field }” üçün təklif olunan variantlardan birini seçin.
       *[false] Təklif olunan variantlardan birini seçin.
    }
error-same-as =
    { builtin-value } { $has_other ->
        [true] “{ $other }”
       *[false] digər xanadakı
    } ilə eyni olmalıdır.
error-different-from = { builtin-value } { builtin-other } dəyərdən fərqli olmalıdır.
error-taken =
    { $has_label ->
        [true] { builtin-value } artıq istifadə olunur. Başqasını daxil edin.
       *[false] Bu məlumat artıq istifadə olunur. Başqasını daxil edin.
    }
error-invalid =
    { $has_label ->
        [true] “{ $field }” xanasını
       *[false] Daxil etdiyiniz məlumatı
    } yoxlayıb yenidən cəhd edin.

## The request

error-bad-request = Sorğunu oxumaq mümkün olmadı. Yoxlayıb yenidən cəhd edin.
error-unsupported-media-type = Məlumatlar dəstəklənməyən formatda göndərilib.
error-too-large = Göndərdiyiniz məlumatın həcmi çox böyükdür. Həcmi azaldıb yenidən cəhd edin.
error-unauthorized = Davam etmək üçün hesaba daxil olun.
error-wrong-credentials = Giriş məlumatları yanlışdır. Yoxlayıb yenidən cəhd edin.
error-forbidden = Bu əməliyyat üçün icazəniz yoxdur.
error-not-found = Axtardığınızı tapa bilmədik.
error-conflict = Bu, artıq yadda saxlanmış məlumatlarla ziddiyyət təşkil edir. Yoxlayıb yenidən cəhd edin.
error-expired = Bunun müddəti bitib, artıq istifadə edilə bilməz.
error-rate-limited =
    Həddindən çox cəhd edilib. { $wait_unit ->
        [second] { $wait } saniyə
        [minute] { $wait } dəqiqə
        [hour] { $wait } saat
       *[other] Bir qədər
    } sonra yenidən cəhd edin.
error-server-error = Bizim tərəfdə xəta baş verdi. Bir qədər sonra yenidən cəhd edin.

## Labels

field-name = Ad
field-first-name = Ad
field-middle-name = İkinci ad
field-last-name = Soyad
field-full-name = Ad və soyad
field-display-name = Görünən ad
field-nickname = Ləqəb
field-username = İstifadəçi adı
field-email = E-poçt
field-confirm-email = E-poçtun təkrarı
field-password = Şifrə
field-current-password = Cari şifrə
field-new-password = Yeni şifrə
field-confirm-password = Şifrənin təkrarı
field-phone = Telefon
field-mobile-phone = Mobil telefon
field-address = Ünvan
field-address-line1 = Ünvan sətri 1
field-address-line2 = Ünvan sətri 2
field-billing-address = Faktura ünvanı
field-shipping-address = Çatdırılma ünvanı
field-street = Küçə
field-house-number = Ev nömrəsi
field-apartment = Mənzil
field-city = Şəhər
field-region = Region
field-postal-code = Poçt indeksi
field-country = Ölkə
field-company = Şirkət
field-job-title = Vəzifə
field-website = Veb-sayt
field-url = URL
field-language = Dil
field-date-of-birth = Doğum tarixi
field-age = Yaş
field-start-date = Başlama tarixi
field-end-date = Bitmə tarixi
field-date = Tarix
field-time = Vaxt
field-message = Mesaj
field-comment = Şərh
field-notes = Qeydlər
field-description = Təsvir
field-category = Kateqoriya
field-tags = Teqlər
field-quantity = Miqdar
field-amount = Məbləğ
field-price = Qiymət
field-currency = Valyuta
field-card-number = Kart nömrəsi
field-cardholder-name = Kart sahibinin adı
field-expiry-date = Son istifadə tarixi
field-security-code = Təhlükəsizlik kodu
field-iban = IBAN
field-vat-number = ƏDV qeydiyyat nömrəsi
field-coupon-code = Kupon kodu
field-verification-code = Təsdiq kodu
field-api-key = API açarı
field-file = Fayl
field-photo = Foto
