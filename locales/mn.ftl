### Mongolian (mn), in Cyrillic. Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Suffixes follow vowel harmony, so they go on a carrier noun (талбар, утга, хугацаа), never on a label, number or date.
### A noun stays singular after a numeral. Lists have commas alone, since CLDR's "or" list ends in a noun from three items on.

## Shared words

builtin-this-field = Энэ талбар
builtin-subject =
    { $has_label ->
        [true] «{ $field }» талбар
       *[false] Энэ талбар
    }
builtin-object =
    { $has_label ->
        [true] «{ $field }» талбарыг
       *[false] Энэ талбарыг
    }
builtin-value =
    { $has_label ->
        [true] { $is_question ->
            [true] «{ $field }» асуултын хариулт
           *[false] «{ $field }»
        }
       *[false] Утга
    }
builtin-date =
    { $has_label ->
        [true] { builtin-value }
       *[false] Огноо
    }
builtin-time =
    { $has_label ->
        [true] { builtin-value }
       *[false] Цаг
    }
builtin-number =
    { $has_label ->
        [true] { builtin-value }
       *[false] Тоо
    }
builtin-in-field =
    { $has_label ->
        [true] «{ $field }» талбарт
       *[false] Энэ талбарт
    }
builtin-file =
    { $has_label ->
        [true] «{ $field }» талбарын файл
       *[false] Файл
    }
builtin-image =
    { $has_label ->
        [true] «{ $field }» талбарын зураг
       *[false] Зураг
    }
builtin-other =
    { $has_other ->
        [true] «{ $other }» талбарын
       *[false] нөгөө талбарын
    }
builtin-both =
    { $has_label ->
        [true] { builtin-value }
       *[false] Энэ талбар
    } болон { $has_other ->
        [true] «{ $other }»
       *[false] нөгөө талбар
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = тийм
builtin-false = үгүй
builtin-item = { $list } ({ $position }-р зүйл)
builtin-position = { $position }-р зүйл
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } байт
        [kilobyte] { $size } КБ
       *[megabyte] { $size } МБ
        [gigabyte] { $size } ГБ
        [terabyte] { $size } ТБ
    }

## Around the messages

builtin-problem-title = Зарим мэдээлэл буруу байна
builtin-status-title =
    { $status ->
        [400] Хүсэлтийг уншиж чадсангүй
        [401] Нэвтрэх шаардлагатай
        [403] Танд хандах эрх байхгүй
        [404] Олдсонгүй
        [409] Одоо байгаа мэдээлэлтэй зөрчилдөж байна
        [410] Цаашид ашиглах боломжгүй
        [413] Хүсэлтийн хэмжээ хэт том байна
        [415] Энэ форматыг дэмждэггүй
        [429] Хэт олон хүсэлт илгээсэн байна
        [500] Манай системд алдаа гарлаа
       *[other] Хүсэлтийг гүйцэтгэж чадсангүй
    }
builtin-summary-heading = Засах шаардлагатай { $count } алдаа байна
builtin-submit = Илгээх

## Presence

error-required =
    { $is_question ->
        [true] «{ $field }» асуултад хариулна уу.
       *[false] { builtin-object } бөглөнө үү.
    }
error-required-true =
    Үргэлжлүүлэхийн тулд { $has_label ->
        [true] «{ $field }» гэснийг
       *[false] энэ нүдийг
    } чагтална уу.
error-required-choice =
    { $has_label ->
        [true] { builtin-in-field } сонголт хийнэ үү.
       *[false] Сонголт хийнэ үү.
    }
error-required-with =
    { $has_other ->
        [true] «{ $other }»
       *[false] Нөгөө
    } талбарын хамт { $has_label ->
        [true] «{ $field }»
       *[false] энэ
    } талбарыг мөн бөглөнө үү.
error-required-any = Дараах талбаруудын дор хаяж нэгийг бөглөнө үү: { LIST($fields) }.
error-only-one = Дараах талбаруудын зөвхөн нэгийг бөглөнө үү: { LIST($fields) }.
error-empty = { builtin-object } хоосон үлдээнэ үү.
error-read-only = { builtin-object } өөрчлөх боломжгүй.
error-unknown-field = { builtin-subject } энд байх ёсгүй тул хасна уу.

## Type

error-type =
    { $expected ->
        [string] { builtin-value } текст байх ёстой.
        [number] { builtin-value } тоо байх ёстой.
        [integer] { builtin-value } бүхэл тоо байх ёстой.
        [boolean] { builtin-value } «үнэн» эсвэл «худал» байх ёстой.
        [array] { builtin-value } жагсаалт байх ёстой.
        [object] { builtin-value } талбаруудын бүлэг байх ёстой.
        [null] { builtin-in-field } ямар ч утга байх ёсгүй.
       *[other] { builtin-in-field } өөр төрлийн утга оруулна уу.
    }
error-integer = { builtin-value } бүхэл тоо байх ёстой.
error-number = { builtin-value } тоо байх ёстой.
error-date =
    { $has_label ->
        [true] { builtin-in-field } зөв огноо оруулна уу.
       *[false] Зөв огноо оруулна уу.
    }
error-datetime =
    { $has_label ->
        [true] { builtin-in-field } зөв огноо, цаг оруулна уу.
       *[false] Зөв огноо, цаг оруулна уу.
    }
error-time =
    { $has_label ->
        [true] { builtin-in-field } цаг, минутыг зөв оруулна уу.
       *[false] Цаг, минутыг зөв оруулна уу.
    }

## Format

error-email =
    { $has_label ->
        [true] { builtin-value } name@example.com хэлбэртэй байх ёстой.
       *[false] Имэйл хаягийг name@example.com хэлбэрээр оруулна уу.
    }
error-url =
    { $has_label ->
        [true] { builtin-in-field } https://example.com хэлбэрийн веб хаяг оруулна уу.
       *[false] Веб хаягийг https://example.com хэлбэрээр оруулна уу.
    }
error-phone =
    { $has_label ->
        [true] { builtin-in-field } утасны дугаарыг зөв оруулна уу.
       *[false] Утасны дугаарыг зөв оруулна уу.
    }
error-ip = { builtin-in-field } зөв IP хаяг оруулна уу.
error-uuid = { builtin-in-field } зөв UUID оруулна уу.
error-credit-card =
    { $has_label ->
        [true] { builtin-in-field } картын дугаарыг зөв оруулна уу.
       *[false] Картын дугаарыг зөв оруулна уу.
    }
error-country-code = { builtin-in-field } улсын кодыг зөв оруулна уу.
error-hex = { builtin-subject } зөвхөн 0–9 цифр болон A–F латин үсэг агуулах ёстой.
error-base64 = { builtin-in-field } зөв Base64 текст оруулна уу.
error-iban =
    { $has_label ->
        [true] { builtin-in-field } зөв IBAN дугаар оруулна уу.
       *[false] Зөв IBAN дугаар оруулна уу.
    }
error-postal-code =
    { $has_label ->
        [true] { builtin-in-field } шуудангийн кодыг зөв оруулна уу.
       *[false] Шуудангийн кодыг зөв оруулна уу.
    }
error-hostname =
    { $has_label ->
        [true] { builtin-in-field } example.com хэлбэрийн домэйн нэр оруулна уу.
       *[false] Домэйн нэрийг example.com хэлбэрээр оруулна уу.
    }
error-slug = { builtin-value } зөвхөн латин жижиг үсэг (a–z), цифр болон дундуур зураас агуулах ёстой.

## Files

error-required-file =
    { $has_label ->
        [true] { builtin-in-field } файл сонгоно уу.
       *[false] Файл сонгоно уу.
    }
error-upload-failed = { builtin-file }ыг байршуулж чадсангүй. Дахин оролдоно уу.
error-empty-file = { builtin-file } хоосон байна. Өөр файл сонгоно уу.
error-file-type = { builtin-file } { LIST($types) } форматтай байх ёстой.
error-min-file-size = { builtin-file }ын хэмжээ хамгийн багадаа { builtin-file-size } байх ёстой.
error-max-file-size = { builtin-file }ын хэмжээ хамгийн ихдээ { builtin-file-size } байх ёстой.
error-max-files =
    { $has_label ->
        [true] { builtin-in-field } хамгийн ихдээ { $max } файл сонгоно уу.
       *[false] Хамгийн ихдээ { $max } файл сонгоно уу.
    }
error-min-image-size = { builtin-image } хамгийн багадаа { $width } × { $height } пиксел байх ёстой.
error-max-image-size = { builtin-image } хамгийн ихдээ { $width } × { $height } пиксел байх ёстой.

## Length

error-minlength = { builtin-value } дор хаяж { $required_length } тэмдэгттэй байх ёстой.
error-maxlength = { builtin-value } { $required_length } тэмдэгтээс хэтрэхгүй байх ёстой.
error-length = { builtin-value } яг { $required_length } тэмдэгттэй байх ёстой.
error-length-range = { builtin-value } { $min }–{ $max } тэмдэгттэй байх ёстой.
error-min-words = { builtin-value } дор хаяж { $min } үгтэй байх ёстой.
error-max-words = { builtin-value } { $max } үгээс хэтрэхгүй байх ёстой.
error-min-items = { builtin-in-field } дор хаяж { $min } зүйл байх ёстой.
error-max-items = { builtin-in-field } хамгийн ихдээ { $max } зүйл байж болно.
error-unique-items = { builtin-in-field } давхардсан зүйл байж болохгүй.
error-min-choices =
    { $has_label ->
        [true] { builtin-in-field } дор хаяж { $min } сонголт хийнэ үү.
       *[false] Дор хаяж { $min } сонголт хийнэ үү.
    }
error-max-choices =
    { $has_label ->
        [true] { builtin-in-field } хамгийн ихдээ { $max } сонголт хийнэ үү.
       *[false] Хамгийн ихдээ { $max } сонголт хийнэ үү.
    }

## Number

error-min = { builtin-value } хамгийн багадаа { $min } байх ёстой.
error-max = { builtin-value } хамгийн ихдээ { $max } байх ёстой.
error-greater-than = { builtin-number } { $min } гэсэн утгаас их байх ёстой.
error-less-than = { builtin-number } { $max } гэсэн утгаас бага байх ёстой.
error-range = { builtin-value } хамгийн багадаа { $min }, ихдээ { $max } байх ёстой.
error-multiple-of = { builtin-number } { $step } гэсэн утгад үлдэгдэлгүй хуваагдах ёстой.
error-digits =
    { $fraction ->
        [0] { builtin-value } хамгийн ихдээ { $integer } оронтой бүхэл тоо байх ёстой.
       *[other] { builtin-in-field } бүхэл хэсэг нь хамгийн ихдээ { $integer }, бутархай хэсэг нь хамгийн ихдээ { $fraction } оронтой тоо оруулна уу.
    }
error-greater-than-field = { builtin-number } { builtin-other }хаас их байх ёстой.
error-less-than-field = { builtin-number } { builtin-other }хаас бага байх ёстой.

## Date and time

error-min-date = { builtin-date } { DATETIME($min, timeStyle: "auto") } эсвэл түүнээс хойш байх ёстой.
error-max-date = { builtin-date } { DATETIME($max, timeStyle: "auto") } эсвэл түүнээс өмнө байх ёстой.
error-after = { builtin-date } дараах хугацаанаас хойш байх ёстой: { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-date } дараах хугацаанаас өмнө байх ёстой: { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-date } дараах хугацаанд багтах ёстой: { DATETIME($min, timeStyle: "auto") } – { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-time } { DATETIME($min, timeStyle: "auto") } эсвэл түүнээс хойш байх ёстой.
error-max-time = { builtin-time } { DATETIME($max, timeStyle: "auto") } эсвэл түүнээс өмнө байх ёстой.
error-past =
    { $has_label ->
        [true] { builtin-in-field } өнгөрсөн огноо оруулна уу.
       *[false] Өнгөрсөн огноо оруулна уу.
    }
error-future =
    { $has_label ->
        [true] { builtin-in-field } ирээдүйн огноо оруулна уу.
       *[false] Ирээдүйн огноо оруулна уу.
    }
error-min-age = Та { $min } нас хүрсэн байх ёстой.
error-leap-year = { builtin-value } өндөр жилд таарах ёстой.
error-after-field = { builtin-date } { builtin-other }хаас хойш байх ёстой.
error-before-field = { builtin-date } { builtin-other }хаас өмнө байх ёстой.

## Text

error-alpha =
    { $has_label ->
        [true] { builtin-value } зөвхөн үсгээс бүрдэх ёстой.
       *[false] Зөвхөн үсэг оруулна уу.
    }
error-alphanumeric =
    { $has_label ->
        [true] { builtin-value } зөвхөн үсэг, цифрээс бүрдэх ёстой.
       *[false] Зөвхөн үсэг, цифр оруулна уу.
    }
error-numeric =
    { $has_label ->
        [true] { builtin-value } зөвхөн цифрээс бүрдэх ёстой.
       *[false] Зөвхөн цифр оруулна уу.
    }
error-ascii = { builtin-value } зөвхөн англи цагаан толгойн A–Z үсэг, цифр болон түгээмэл тэмдэг агуулах ёстой.
error-lowercase = { builtin-object } жижиг үсгээр бөглөнө үү.
error-uppercase = { builtin-object } том үсгээр бөглөнө үү.
error-mixed-case = { builtin-value } том, жижиг үсгийн аль алиныг агуулах ёстой.
error-no-spaces = { builtin-value } хоосон зай агуулж болохгүй.
error-control-characters = { builtin-value } үл харагдах тэмдэгт агуулж болохгүй.
error-contains = { builtin-in-field } «{ $text }» орсон байх ёстой.
error-not-contains = { builtin-in-field } «{ $text }» орж болохгүй.
error-starts-with = { builtin-value } «{ $text }» гэж эхлэх ёстой.
error-ends-with = { builtin-value } «{ $text }» гэж төгсөх ёстой.
error-pattern = { builtin-object } зөв хэлбэрээр бөглөнө үү.

## Passwords

error-needs-lowercase = { builtin-value } дор хаяж нэг жижиг үсэг агуулах ёстой.
error-needs-uppercase = { builtin-value } дор хаяж нэг том үсэг агуулах ёстой.
error-needs-digit = { builtin-value } дор хаяж нэг цифр агуулах ёстой.
error-needs-symbol = { builtin-value } дор хаяж нэг тусгай тэмдэг (жишээ нь ! эсвэл #) агуулах ёстой.
error-weak-password = Энэ нууц үгийг таахад хэт амархан байна. Илүү урт эсвэл түгээмэл бус нууц үг сонгоно уу.
error-breached-password = Энэ нууц үг алдагдсан мэдээлэл дотроос илэрсэн байна. Өөр нууц үг сонгоно уу.

## Value

error-equal = { builtin-value } «{ $expected }» байх ёстой.
error-not-equal = { builtin-value } «{ $forbidden }» байж болохгүй.
error-one-of = { builtin-value } эдгээрийн аль нэг байх ёстой: { LIST($options) }.
error-not-one-of = { builtin-in-field } дараах утгыг оруулж болохгүй: { LIST($options) }.
error-choice =
    { $has_label ->
        [true] { builtin-in-field } байгаа сонголтуудын нэгийг сонгоно уу.
       *[false] Байгаа сонголтуудын нэгийг сонгоно уу.
    }
error-same-as = { builtin-both } ижил байх ёстой.
error-different-from = { builtin-both } ижил байж болохгүй.
error-taken =
    { $is_question ->
        [true] { builtin-value }
       *[false] { $has_label ->
            [true] Энэ «{ $field }»
           *[false] Энэ утга
        }
    } аль хэдийн бүртгэлтэй байна. Өөр утга оруулна уу.
error-invalid =
    { $has_label ->
        [true] { builtin-object }
       *[false] Оруулсан мэдээллээ
    } шалгаад дахин оролдоно уу.

## The request

error-bad-request = Хүсэлтийг уншиж чадсангүй. Шалгаад дахин оролдоно уу.
error-unsupported-media-type = Илгээсэн мэдээллийн формат тохирохгүй байна.
error-too-large = Таны илгээсэн мэдээлэл хэт том байна. Хэмжээг нь багасгаад дахин оролдоно уу.
error-unauthorized = Үргэлжлүүлэхийн тулд нэвтэрнэ үү.
error-wrong-credentials = Нэвтрэх мэдээлэл буруу байна. Шалгаад дахин оролдоно уу.
error-forbidden = Танд энэ үйлдлийг хийх эрх байхгүй.
error-not-found = Таны хайсан зүйл олдсонгүй.
error-conflict = Энэ нь өмнө хадгалсан мэдээлэлтэй зөрчилдөж байна. Шалгаад дахин оролдоно уу.
error-expired = Хугацаа нь дууссан тул цаашид ашиглах боломжгүй.
error-rate-limited =
    Хэт олон удаа оролдлоо. { $wait_unit ->
        [second] { $wait } секундын дараа
        [minute] { $wait } минутын дараа
        [hour] { $wait } цагийн дараа
       *[other] Дараа
    } дахин оролдоно уу.
error-server-error = Манай системд алдаа гарлаа. Дараа дахин оролдоно уу.

## Labels

field-name = Нэр
field-first-name = Нэр
field-middle-name = Дунд нэр
field-last-name = Овог
field-full-name = Овог, нэр
field-display-name = Харагдах нэр
field-nickname = Хоч нэр
field-username = Хэрэглэгчийн нэр
field-email = Имэйл
field-confirm-email = Имэйл давтах
field-password = Нууц үг
field-current-password = Одоогийн нууц үг
field-new-password = Шинэ нууц үг
field-confirm-password = Нууц үг давтах
field-phone = Утас
field-mobile-phone = Гар утас
field-address = Хаяг
field-address-line1 = Хаягийн 1-р мөр
field-address-line2 = Хаягийн 2-р мөр
field-billing-address = Нэхэмжлэхийн хаяг
field-shipping-address = Хүргэлтийн хаяг
field-street = Гудамж
field-house-number = Байшингийн дугаар
field-apartment = Тоот
field-city = Хот
field-region = Бүс нутаг
field-postal-code = Шуудангийн код
field-country = Улс
field-company = Компани
field-job-title = Албан тушаал
field-website = Веб сайт
field-url = URL
field-language = Хэл
field-date-of-birth = Төрсөн огноо
field-age = Нас
field-start-date = Эхлэх огноо
field-end-date = Дуусах огноо
field-date = Огноо
field-time = Цаг
field-message = Зурвас
field-comment = Сэтгэгдэл
field-notes = Тэмдэглэл
field-description = Тайлбар
field-category = Ангилал
field-tags = Шошго
field-quantity = Тоо ширхэг
field-amount = Мөнгөн дүн
field-price = Үнэ
field-currency = Валют
field-card-number = Картын дугаар
field-cardholder-name = Карт эзэмшигчийн нэр
field-expiry-date = Дуусах хугацаа
field-security-code = Нууцлалын код
field-iban = IBAN
field-vat-number = НӨАТ төлөгчийн дугаар
field-coupon-code = Купоны код
field-verification-code = Баталгаажуулах код
field-api-key = API түлхүүр
field-file = Файл
field-photo = Зураг
