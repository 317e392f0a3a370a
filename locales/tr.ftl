### Turkish (tr). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Suffixes follow vowel harmony, so they go on a carrier noun (alan, sayı, tarih, metin), never on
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
        [true] “{ $field }” alanının değeri
       *[false] Bu alanın değeri
    }
builtin-date =
    { $has_label ->
        [true] “{ $field }” alanındaki tarih
       *[false] Bu alandaki tarih
    }
builtin-to-field =
    { $has_label ->
        [true] “{ $field }” alanına
       *[false] Bu alana
    }

## Around the messages

builtin-problem-title = Bazı bilgiler geçerli değil
builtin-summary-heading = Düzeltilmesi gereken { $count } sorun var
builtin-submit = Gönder

## Presence

error-required = { builtin-subject } doldurulmalıdır.
error-required-true = { builtin-subject } işaretlenmelidir.
error-empty = { builtin-subject } boş bırakılmalıdır.
error-read-only = { builtin-subject } değiştirilemez.
error-unknown-field = { builtin-subject } burada beklenmediği için kaldırılmalıdır.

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
error-date = { builtin-to-field } geçerli bir tarih girilmelidir.
error-datetime = { builtin-to-field } geçerli bir tarih ve saat girilmelidir.

## Format

error-email = { builtin-to-field } geçerli bir e-posta adresi girilmelidir.
error-url = { builtin-to-field } geçerli bir web adresi girilmelidir.
error-phone = { builtin-to-field } geçerli bir telefon numarası girilmelidir.
error-ip = { builtin-to-field } geçerli bir IP adresi girilmelidir.
error-uuid = { builtin-to-field } geçerli bir UUID girilmelidir.
error-credit-card = { builtin-to-field } geçerli bir kart numarası girilmelidir.
error-country-code = { builtin-to-field } geçerli bir ülke kodu girilmelidir.
error-hex = { builtin-subject } yalnızca 0 ile 9 arasındaki rakamları ve A ile F arasındaki harfleri içermelidir.
error-base64 = { builtin-to-field } geçerli bir Base64 metni girilmelidir.

## Length

error-minlength = { builtin-subject } en az { $required_length } karakter içermelidir.
error-maxlength = { builtin-subject } en fazla { $required_length } karakter içerebilir.
error-length = { builtin-subject } tam olarak { $required_length } karakter içermelidir.
error-length-range = { builtin-subject } en az { $min }, en fazla { $max } karakter içermelidir.
error-min-items = { builtin-subject } en az { $min } öğe içermelidir.
error-max-items = { builtin-subject } en fazla { $max } öğe içerebilir.
error-unique-items = { builtin-subject } aynı öğeyi birden fazla kez içermemelidir.

## Number

error-min = { builtin-value } en az { $min } olmalıdır.
error-max = { builtin-value } en fazla { $max } olabilir.
error-greater-than = { builtin-value } { $min } sayısından büyük olmalıdır.
error-less-than = { builtin-value } { $max } sayısından küçük olmalıdır.
error-range = { builtin-value } { $min } ile { $max } arasında olmalıdır.
error-multiple-of = { builtin-value } { $step } sayısının katı olmalıdır.
error-digits =
    { $fraction ->
        [0] { builtin-value } en fazla { $integer } basamaklı bir tam sayı olmalıdır.
       *[other] { builtin-subject } virgülden önce en fazla { $integer }, virgülden sonra en fazla { $fraction } basamak içerebilir.
    }

## Date

error-min-date = { builtin-date } { DATETIME($min) } veya sonrası olmalıdır.
error-max-date = { builtin-date } { DATETIME($max) } veya öncesi olmalıdır.
error-after = { builtin-date } { DATETIME($min) } tarihinden sonra olmalıdır.
error-before = { builtin-date } { DATETIME($max) } tarihinden önce olmalıdır.
error-date-range = { builtin-date } { DATETIME($min) } ile { DATETIME($max) } arasında olmalıdır.
error-past = { builtin-to-field } geçmiş bir tarih girilmelidir.
error-future = { builtin-to-field } ileri bir tarih girilmelidir.
error-leap-year = { builtin-value } bir artık yıla denk gelmelidir.
error-after-field = { builtin-date }, “{ $other }” alanındaki tarihten sonra olmalıdır.
error-before-field = { builtin-date }, “{ $other }” alanındaki tarihten önce olmalıdır.

## Text

error-alpha = { builtin-subject } yalnızca harf içermelidir.
error-alphanumeric = { builtin-subject } yalnızca harf ve rakam içermelidir.
error-numeric = { builtin-subject } yalnızca rakam içermelidir.
error-ascii = { builtin-subject } yalnızca A ile Z arasındaki harfleri (Türkçeye özgü ve aksanlı harfler hariç), rakamları ve yaygın simgeleri içermelidir.
error-lowercase = { builtin-value } küçük harflerle yazılmalıdır.
error-uppercase = { builtin-value } büyük harflerle yazılmalıdır.
error-mixed-case = { builtin-subject } hem büyük hem de küçük harf içermelidir.
error-control-characters = { builtin-subject } görünmeyen karakterler içermemelidir.
error-contains = { builtin-subject } “{ $text }” metnini içermelidir.
error-not-contains = { builtin-subject } “{ $text }” metnini içermemelidir.
error-starts-with = { builtin-value } “{ $text }” ile başlamalıdır.
error-ends-with = { builtin-value } “{ $text }” ile bitmelidir.
error-pattern = { builtin-value } beklenen biçimde olmalıdır.

## Value

error-equal = { builtin-value } “{ $expected }” olmalıdır.
error-not-equal = { builtin-value } “{ $forbidden }” olmamalıdır.
error-one-of = { builtin-value } { LIST($options, type: "or") } olmalıdır.
error-same-as =
    { $has_other ->
        [true] { builtin-subject }, “{ $other }” alanıyla eşleşmelidir.
       *[false] { builtin-subject }, ilgili alanla eşleşmelidir.
    }
error-taken = { builtin-to-field } başka bir değer girin; girdiğiniz değer zaten kullanılıyor.
error-invalid = { builtin-to-field } geçerli bir değer girilmelidir.
