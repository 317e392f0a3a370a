### Turkish (tr). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Suffixes follow vowel harmony, so they go on a carrier noun (alan, değer, tarih, metin), never on
### a label, number, date or quoted text. A noun stays singular after a numeral.

## Shared words

builtin-this-field = Bu alan
builtin-subject =
    { $has_label ->
        [true] “{ $field }” alanı
       *[false] Bu alan
    }
builtin-value =
    { $has_label ->
        [true] { $is_question ->
            [true] “{ $field }” sorusunun yanıtı
           *[false] “{ $field }”
        }
       *[false] Değer
    }
# The subject of a sentence about what the text holds. A label needs no “alanı” here.
builtin-text =
    { $has_label ->
        [true] { builtin-value }
       *[false] Bu alan
    }
builtin-date =
    { $has_label ->
        [true] { $is_question ->
            [true] “{ $field }” sorusunun yanıtı
           *[false] “{ $field }”
        }
       *[false] Tarih
    }
# Before “değer”, which “Değer” would repeat.
builtin-number =
    { $has_label ->
        [true] { builtin-value },
       *[false] Sayı,
    }
builtin-to-field =
    { $has_label ->
        [true] “{ $field }” alanına
       *[false] Bu alana
    }
builtin-time =
    { $has_label ->
        [true] { builtin-value }
       *[false] Saat
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }” için seçilen dosya
       *[false] Dosya
    }
builtin-image =
    { $has_label ->
        [true] “{ $field }” için seçilen görsel
       *[false] Görsel
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }” alanındaki
       *[false] diğer alandaki
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = evet
builtin-false = hayır
builtin-item = { $list } ({ $position }. öğe)
builtin-position = { $position }. öğe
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

builtin-problem-title = Bazı bilgiler geçerli değil
builtin-status-title =
    { $status ->
        [400] İstek okunamadı
        [401] Oturum açmanız gerekiyor
        [403] Erişim izniniz yok
        [404] Bulunamadı
        [409] Mevcut verilerle çakışma var
        [410] Artık kullanılamıyor
        [413] İstek çok büyük
        [415] Biçim desteklenmiyor
        [429] Çok fazla istek gönderildi
        [500] Bizden kaynaklanan bir sorun oluştu
       *[other] İstek tamamlanamadı
    }
builtin-summary-heading = Düzeltilmesi gereken { $count } sorun var
builtin-submit = Gönder

## Presence

error-required =
    { $has_label ->
        [true] { $is_question ->
            [true] “{ $field }” sorusunu yanıtlayın.
           *[false] “{ $field }” alanını doldurun.
        }
       *[false] Bu alanı doldurun.
    }
error-required-true =
    Devam etmek için { $has_label ->
        [true] “{ $field }” kutusunu
       *[false] bu kutuyu
    } işaretleyin.
error-required-choice =
    { $has_label ->
        [true] “{ $field }” için bir seçim yapın.
       *[false] Bir seçim yapın.
    }
error-required-with =
    { $has_other ->
        [true] “{ $other }” alanıyla
       *[false] Diğer alanla
    } birlikte { $has_label ->
        [true] “{ $field }” alanını da
       *[false] bu alanı da
    } doldurun.
error-required-any = { LIST($fields, type: "or") } alanını doldurun.
error-only-one = { LIST($fields) } alanlarından yalnızca birini doldurun.
error-empty =
    { $has_label ->
        [true] “{ $field }” alanını boş bırakın.
       *[false] Bu alanı boş bırakın.
    }
error-read-only = { builtin-subject } değiştirilemez.
error-unknown-field =
    Burada kullanılmadığı için { $has_label ->
        [true] “{ $field }” alanını
       *[false] bu alanı
    } kaldırın.

## Type

error-type =
    { $expected ->
        [string] { builtin-value } metin olmalıdır.
        [number] { builtin-value } bir sayı olmalıdır.
        [integer] { builtin-value } bir tam sayı olmalıdır.
        [boolean] { builtin-value } doğru veya yanlış olmalıdır.
        [array] { builtin-value } bir liste olmalıdır.
        [object] { builtin-value } bir alan grubu olmalıdır.
        [null] { builtin-subject } değer içermemelidir.
       *[other] { builtin-value } farklı bir türde olmalıdır.
    }
error-integer = { builtin-value } bir tam sayı olmalıdır.
error-number = { builtin-value } bir sayı olmalıdır.
error-date =
    { $has_label ->
        [true] { builtin-to-field } geçerli bir tarih girin.
       *[false] Geçerli bir tarih girin.
    }
error-datetime =
    { $has_label ->
        [true] { builtin-to-field } geçerli bir tarih ve saat girin.
       *[false] Geçerli bir tarih ve saat girin.
    }
error-time =
    { $has_label ->
        [true] { builtin-to-field } geçerli bir saat ve dakika girin.
       *[false] Geçerli bir saat ve dakika girin.
    }

## Format

error-email =
    { $has_label ->
        [true] { builtin-value } ad@example.com biçiminde olmalıdır.
       *[false] E-posta adresini ad@example.com biçiminde girin.
    }
error-url =
    { $has_label ->
        [true] { builtin-to-field } https://example.com gibi bir web adresi girin.
       *[false] Web adresini https://example.com biçiminde girin.
    }
error-phone =
    { $has_label ->
        [true] { builtin-to-field } geçerli bir telefon numarası girin.
       *[false] Geçerli bir telefon numarası girin.
    }
error-ip = { builtin-to-field } geçerli bir IP adresi girin.
error-uuid = { builtin-to-field } geçerli bir UUID girin.
error-credit-card =
    { $has_label ->
        [true] { builtin-to-field } geçerli bir kart numarası girin.
       *[false] Geçerli bir kart numarası girin.
    }
error-country-code = { builtin-to-field } geçerli bir ülke kodu girin.
error-hex = { builtin-text } yalnızca 0–9 arası rakamlardan ve A–F arası harflerden oluşmalıdır.
error-base64 = { builtin-to-field } geçerli bir Base64 metni girin.
error-iban =
    { $has_label ->
        [true] { builtin-to-field } geçerli bir IBAN girin.
       *[false] Geçerli bir IBAN girin.
    }
error-postal-code =
    { $has_label ->
        [true] { builtin-to-field } geçerli bir posta kodu girin.
       *[false] Geçerli bir posta kodu girin.
    }
error-hostname =
    { $has_label ->
        [true] { builtin-value } example.com gibi bir alan adı olmalıdır.
       *[false] Alan adını example.com biçiminde girin.
    }
error-slug = { builtin-text } yalnızca küçük harf (a–z, Türkçe karakterler hariç), rakam ve kısa çizgi içerebilir.

## Files

error-required-file =
    { $has_label ->
        [true] “{ $field }” için bir dosya seçin.
       *[false] Bir dosya seçin.
    }
error-upload-failed = { builtin-file } yüklenemedi. Tekrar deneyin.
error-empty-file = { builtin-file } boş. Başka bir dosya seçin.
error-file-type = { builtin-file } { LIST($types, type: "or") } biçiminde olmalıdır.
error-min-file-size = { builtin-file } en az { builtin-file-size } olmalıdır.
error-max-file-size = { builtin-file } en fazla { builtin-file-size } olabilir.
error-max-files =
    { $has_label ->
        [true] “{ $field }” için en fazla { $max } dosya seçin.
       *[false] En fazla { $max } dosya seçin.
    }
error-min-image-size = { builtin-image } en az { $width } × { $height } piksel olmalıdır.
error-max-image-size = { builtin-image } en fazla { $width } × { $height } piksel olabilir.

## Length

error-minlength = { builtin-text } en az { $required_length } karakter olmalıdır.
error-maxlength = { builtin-text } en fazla { $required_length } karakter olabilir.
error-length = { builtin-text } tam olarak { $required_length } karakter olmalıdır.
error-length-range = { builtin-text } en az { $min }, en fazla { $max } karakter olmalıdır.
error-min-words = { builtin-text } en az { $min } kelime içermelidir.
error-max-words = { builtin-text } en fazla { $max } kelime içerebilir.
error-min-items = { builtin-subject } en az { $min } öğe içermelidir.
error-max-items = { builtin-subject } en fazla { $max } öğe içerebilir.
error-unique-items =
    { $has_label ->
        [true] “{ $field }” alanında aynı öğe birden fazla kez yer alamaz.
       *[false] Aynı öğe birden fazla kez yer alamaz.
    }
error-min-choices =
    { $has_label ->
        [true] “{ $field }” için en az { $min } seçim yapın.
       *[false] En az { $min } seçim yapın.
    }
error-max-choices =
    { $has_label ->
        [true] “{ $field }” için en fazla { $max } seçim yapın.
       *[false] En fazla { $max } seçim yapın.
    }

## Number

error-min = { builtin-value } en az { $min } olmalıdır.
error-max = { builtin-value } en fazla { $max } olabilir.
error-greater-than = { builtin-number } { $min } değerinden büyük olmalıdır.
error-less-than = { builtin-number } { $max } değerinden küçük olmalıdır.
error-range = { builtin-value } { $min } ile { $max } arasında olmalıdır.
error-multiple-of = { builtin-number } { $step } değerinin katı olmalıdır.
error-digits =
    { $fraction ->
        [0] { builtin-value } en fazla { $integer } basamaklı bir tam sayı olmalıdır.
       *[other] { builtin-subject } virgülden önce en fazla { $integer }, virgülden sonra en fazla { $fraction } basamak içerebilir.
    }
error-greater-than-field = { builtin-value }, { builtin-other } değerden büyük olmalıdır.
error-less-than-field = { builtin-value }, { builtin-other } değerden küçük olmalıdır.

## Date and time

error-min-date = { builtin-date } en erken { DATETIME($min, timeStyle: "auto") } olabilir.
error-max-date = { builtin-date } en geç { DATETIME($max, timeStyle: "auto") } olabilir.
error-after = { builtin-date }, { DATETIME($min, timeStyle: "auto") } tarihinden sonra olmalıdır.
error-before = { builtin-date }, { DATETIME($max, timeStyle: "auto") } tarihinden önce olmalıdır.
error-date-range = { builtin-date }, { DATETIME($min, timeStyle: "auto") } ile { DATETIME($max, timeStyle: "auto") } arasında olmalıdır.
error-min-time = { builtin-time } en erken { DATETIME($min, timeStyle: "auto") } olabilir.
error-max-time = { builtin-time } en geç { DATETIME($max, timeStyle: "auto") } olabilir.
error-past =
    { $has_label ->
        [true] { builtin-to-field } geçmiş bir tarih girin.
       *[false] Geçmiş bir tarih girin.
    }
error-future =
    { $has_label ->
        [true] { builtin-to-field } ileri bir tarih girin.
       *[false] İleri bir tarih girin.
    }
error-min-age = En az { $min } yaşında olmalısınız.
error-leap-year = { builtin-date } bir artık yıla denk gelmelidir.
error-after-field = { builtin-date }, { builtin-other } tarihten sonra olmalıdır.
error-before-field = { builtin-date }, { builtin-other } tarihten önce olmalıdır.

## Text

error-alpha = { builtin-text } yalnızca harf içermelidir.
error-alphanumeric = { builtin-text } yalnızca harf ve rakam içermelidir.
error-numeric = { builtin-text } yalnızca rakam içermelidir.
error-ascii = { builtin-text } yalnızca aksansız harf (A–Z, Türkçe karakterler hariç), rakam ve yaygın simgeler içerebilir.
error-lowercase = { builtin-value } küçük harflerle yazılmalıdır.
error-uppercase = { builtin-value } büyük harflerle yazılmalıdır.
error-mixed-case = { builtin-text } hem büyük hem de küçük harf içermelidir.
error-no-spaces = { builtin-text } boşluk içermemelidir.
error-control-characters = { builtin-text } görünmeyen karakterler içermemelidir.
error-contains = { builtin-subject } “{ $text }” metnini içermelidir.
error-not-contains = { builtin-subject } “{ $text }” metnini içermemelidir.
error-starts-with = { builtin-value }, “{ $text }” ile başlamalıdır.
error-ends-with = { builtin-value }, “{ $text }” ile bitmelidir.
error-pattern =
    { $has_label ->
        [true] “{ $field }” alanını istenen biçimde doldurun.
       *[false] İstenen biçimi kullanın.
    }

## Passwords

error-needs-lowercase = { builtin-text } en az bir küçük harf içermelidir.
error-needs-uppercase = { builtin-text } en az bir büyük harf içermelidir.
error-needs-digit = { builtin-text } en az bir rakam içermelidir.
error-needs-symbol = { builtin-text } en az bir özel karakter (! veya # gibi) içermelidir.
error-weak-password = Bu şifreyi tahmin etmek çok kolay. Daha uzun veya daha az yaygın bir şifre seçin.
error-breached-password = Bu şifre bir veri sızıntısında açığa çıktı. Başka bir şifre seçin.

## Value

error-equal = { builtin-value } yalnızca “{ $expected }” olabilir.
error-not-equal = { builtin-to-field } “{ $forbidden }” girilemez.
error-one-of = { builtin-value } yalnızca { LIST($options, type: "or") } olabilir.
error-not-one-of = { builtin-to-field } { LIST($options, type: "or") } girilemez.
error-choice =
    { $has_label ->
        [true] “{ $field }” için sunulan seçeneklerden birini seçin.
       *[false] Sunulan seçeneklerden birini seçin.
    }
error-same-as =
    { builtin-value }, { $has_other ->
        [true] “{ $other }”
       *[false] diğer alan
    } ile aynı olmalıdır.
error-different-from = { builtin-value }, { builtin-other } değerden farklı olmalıdır.
error-taken =
    { $has_label ->
        [true] { builtin-value } zaten kullanılıyor. Başka bir tane girin.
       *[false] Bu bilgi zaten kullanılıyor. Başka bir tane girin.
    }
error-invalid =
    { $has_label ->
        [true] “{ $field }” alanını
       *[false] Girdiğiniz bilgiyi
    } kontrol edip tekrar deneyin.

## The request

error-bad-request = İstek okunamadı. Kontrol edip tekrar deneyin.
error-unsupported-media-type = Veriler desteklenmeyen bir biçimde gönderildi.
error-too-large = Gönderdiğiniz içerik çok büyük. Küçültüp tekrar deneyin.
error-unauthorized = Devam etmek için oturum açın.
error-wrong-credentials = Giriş bilgileri hatalı. Kontrol edip tekrar deneyin.
error-forbidden = Bu işlem için yetkiniz yok.
error-not-found = Aradığınızı bulamadık.
error-conflict = Bu işlem kayıtlı bilgilerle çakışıyor. Kontrol edip tekrar deneyin.
error-expired = Bunun süresi doldu, artık kullanılamaz.
error-rate-limited =
    Çok fazla deneme yapıldı. { $wait_unit ->
        [second] { $wait } saniye
        [minute] { $wait } dakika
        [hour] { $wait } saat
       *[other] Daha
    } sonra tekrar deneyin.
error-server-error = Bizden kaynaklanan bir sorun oluştu. Daha sonra tekrar deneyin.

## Labels

field-name = Ad
field-first-name = Ad
field-middle-name = İkinci ad
field-last-name = Soyadı
field-full-name = Ad soyad
field-display-name = Görünen ad
field-nickname = Takma ad
field-username = Kullanıcı adı
field-email = E-posta
field-confirm-email = E-posta tekrarı
field-password = Şifre
field-current-password = Mevcut şifre
field-new-password = Yeni şifre
field-confirm-password = Şifre tekrarı
field-phone = Telefon
field-mobile-phone = Cep telefonu
field-address = Adres
field-address-line1 = Adres satırı 1
field-address-line2 = Adres satırı 2
field-billing-address = Fatura adresi
field-shipping-address = Teslimat adresi
field-street = Cadde/sokak
field-house-number = Bina no
field-apartment = Daire
field-city = Şehir
field-region = Bölge
field-postal-code = Posta kodu
field-country = Ülke
field-company = Şirket
field-job-title = Unvan
field-website = Web sitesi
field-url = URL
field-language = Dil
field-date-of-birth = Doğum tarihi
field-age = Yaş
field-start-date = Başlangıç tarihi
field-end-date = Bitiş tarihi
field-date = Tarih
field-time = Saat
field-message = Mesaj
field-comment = Yorum
field-notes = Notlar
field-description = Açıklama
field-category = Kategori
field-tags = Etiketler
field-quantity = Miktar
field-amount = Tutar
field-price = Fiyat
field-currency = Para birimi
field-card-number = Kart numarası
field-cardholder-name = Kart üzerindeki ad
field-expiry-date = Son kullanma tarihi
field-security-code = Güvenlik kodu
field-iban = IBAN
field-vat-number = Vergi numarası
field-coupon-code = Kupon kodu
field-verification-code = Doğrulama kodu
field-api-key = API anahtarı
field-file = Dosya
field-photo = Fotoğraf
