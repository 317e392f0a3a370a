### Malay (ms). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Malaysian usage. The quoted label stands alone, or after “Jawapan bagi” if it is a question.
### Nouns do not change after a numeral.

## Shared words

builtin-this-field = Ruangan ini
builtin-subject =
    { $is_question ->
        [true] Jawapan bagi “{ $field }”
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] Ruangan ini
        }
    }
builtin-object =
    { $has_label ->
        [true] “{ $field }”
       *[false] ruangan ini
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}untuk “{ $field }”
       *[false] {""}
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”
       *[false] ruangan yang satu lagi
    }
builtin-plain =
    { $is_question ->
        [true] Jawapan bagi “{ $field }”
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] Nilai ini
        }
    }
builtin-in =
    { $has_label ->
        [true] {" "}dalam ruangan “{ $field }”
       *[false] {""}
    }
builtin-date =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Tarikh
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = ya
builtin-false = tidak
builtin-item = Item { $position } dalam { $list }
builtin-position = Item { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } bait
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Sebahagian maklumat tidak sah
builtin-status-title =
    { $status ->
        [400] Permintaan tidak dapat dibaca
        [401] Anda perlu log masuk
        [403] Anda tiada akses
        [404] Tidak ditemui
        [409] Terdapat percanggahan dengan data sedia ada
        [410] Tidak lagi tersedia
        [413] Permintaan terlalu besar
        [415] Format tidak disokong
        [429] Terlalu banyak permintaan
        [500] Sistem kami mengalami masalah
       *[other] Permintaan tidak dapat diselesaikan
    }
builtin-summary-heading = Terdapat { $count } masalah yang perlu dibetulkan
builtin-submit = Hantar

## Presence

error-required =
    { $is_question ->
        [true] Jawab soalan “{ $field }”
       *[false] { $has_label ->
            [true] Masukkan “{ $field }”.
           *[false] Isi ruangan ini.
        }
    }
error-required-true =
    { $has_label ->
        [true] Tandakan “{ $field }” untuk meneruskan.
       *[false] Tandakan kotak ini untuk meneruskan.
    }
error-required-choice = Buat satu pilihan{ builtin-for-field }.
error-required-with = Jika { builtin-other } diisi, { builtin-object } juga perlu diisi.
error-required-any = Masukkan { LIST($fields, type: "or") }.
error-only-one = Isi salah satu sahaja: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } mesti dibiarkan kosong.
error-read-only = { builtin-subject } tidak boleh diubah.
error-unknown-field = Padamkan { builtin-object } kerana tidak diperlukan di sini.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } mesti diisi dengan teks.
        [number] { builtin-subject } mesti diisi dengan nombor.
        [integer] { builtin-subject } mesti diisi dengan nombor bulat.
        [boolean] { builtin-subject } mesti bernilai benar atau palsu.
        [array] { builtin-subject } mesti berupa senarai.
        [object] { builtin-subject } mesti berupa sekumpulan ruangan.
        [null] { builtin-subject } tidak boleh mempunyai nilai.
       *[other] { builtin-subject } mesti diisi dengan jenis nilai yang lain.
    }
error-integer = { builtin-subject } mesti diisi dengan nombor bulat.
error-number = { builtin-subject } mesti diisi dengan nombor.
error-date = Masukkan tarikh yang sah{ builtin-in }.
error-datetime = Masukkan tarikh dan masa yang sah{ builtin-in }.
error-time = Masukkan jam dan minit yang sah{ builtin-in }.

## Format

error-email =
    { $has_label ->
        [true] Masukkan “{ $field }” dalam format seperti name@example.com.
       *[false] Masukkan alamat e-mel seperti name@example.com.
    }
error-url = Masukkan alamat web{ builtin-in }, contohnya https://example.com.
error-phone = Masukkan nombor telefon yang sah{ builtin-in }.
error-ip = { builtin-subject } mesti diisi dengan alamat IP yang sah.
error-uuid = { builtin-subject } mesti diisi dengan UUID yang sah.
error-credit-card = Masukkan nombor kad yang sah{ builtin-in }.
error-country-code = { builtin-subject } mesti diisi dengan kod negara yang sah.
error-hex = { builtin-subject } hanya boleh mengandungi angka 0 hingga 9 dan huruf A hingga F.
error-base64 = { builtin-subject } mesti diisi dengan teks Base64 yang sah.
error-iban = Masukkan IBAN yang sah{ builtin-in }.
error-postal-code = Masukkan poskod yang sah{ builtin-in }.
error-hostname = Masukkan nama domain{ builtin-in }, contohnya example.com.
error-slug = { builtin-subject } hanya boleh mengandungi huruf kecil a hingga z, angka dan tanda sempang.

## Files

error-required-file = Pilih fail{ builtin-for-field }.
error-upload-failed = Fail{ builtin-for-field } tidak dapat dimuat naik. Cuba lagi.
error-empty-file = Fail{ builtin-for-field } kosong. Pilih fail lain.
error-file-type = Fail{ builtin-for-field } mestilah dalam format { LIST($types, type: "or") }.
error-min-file-size = Saiz fail{ builtin-for-field } mestilah sekurang-kurangnya { builtin-file-size }.
error-max-file-size = Saiz fail{ builtin-for-field } tidak boleh melebihi { builtin-file-size }.
error-max-files = Pilih tidak lebih daripada { $max } fail{ builtin-for-field }.
error-min-image-size = Saiz imej{ builtin-for-field } mestilah sekurang-kurangnya { $width } × { $height } piksel.
error-max-image-size = Saiz imej{ builtin-for-field } tidak boleh melebihi { $width } × { $height } piksel.

## Length

error-minlength = { builtin-subject } mesti mengandungi sekurang-kurangnya { $required_length } aksara.
error-maxlength = { builtin-subject } tidak boleh melebihi { $required_length } aksara.
error-length = { builtin-subject } mesti mengandungi tepat { $required_length } aksara.
error-length-range = { builtin-subject } mesti mengandungi { $min } hingga { $max } aksara.
error-min-words = { builtin-subject } mesti mengandungi sekurang-kurangnya { $min } perkataan.
error-max-words = { builtin-subject } tidak boleh melebihi { $max } perkataan.
error-min-items = { builtin-subject } mesti mengandungi sekurang-kurangnya { $min } item.
error-max-items = { builtin-subject } tidak boleh mengandungi lebih daripada { $max } item.
error-unique-items = { builtin-subject } tidak boleh mengandungi item yang sama lebih daripada sekali.
error-min-choices = Pilih sekurang-kurangnya { $min } pilihan{ builtin-for-field }.
error-max-choices = Pilih tidak lebih daripada { $max } pilihan{ builtin-for-field }.

## Number

error-min = { builtin-plain } mestilah sekurang-kurangnya { $min }.
error-max = { builtin-plain } tidak boleh melebihi { $max }.
error-greater-than = { builtin-plain } mestilah lebih besar daripada { $min }.
error-less-than = { builtin-plain } mestilah kurang daripada { $max }.
error-range = { builtin-plain } mestilah dari { $min } hingga { $max }.
error-multiple-of = { builtin-plain } mestilah gandaan { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } mesti diisi dengan nombor bulat yang tidak melebihi { $integer } digit.
       *[other] { builtin-subject } tidak boleh melebihi { $integer } digit sebelum titik perpuluhan dan { $fraction } digit selepasnya.
    }
error-greater-than-field = { builtin-plain } mestilah lebih besar daripada { builtin-other }.
error-less-than-field = { builtin-plain } mestilah kurang daripada { builtin-other }.

## Date and time

error-min-date = { builtin-date } tidak boleh sebelum { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-date } tidak boleh selepas { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-date } mestilah selepas { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-date } mestilah sebelum { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-date } mestilah dari { DATETIME($min, timeStyle: "auto") } hingga { DATETIME($max, timeStyle: "auto") }.
error-min-time = Pilih { DATETIME($min, timeStyle: "auto") } atau selepasnya{ builtin-for-field }.
error-max-time = Pilih { DATETIME($max, timeStyle: "auto") } atau sebelumnya{ builtin-for-field }.
error-past = { builtin-subject } mesti diisi dengan tarikh yang telah berlalu.
error-future = { builtin-subject } mesti diisi dengan tarikh yang akan datang.
error-min-age = Anda mesti berumur sekurang-kurangnya { $min } tahun.
error-leap-year = { builtin-date } mestilah dalam tahun lompat.
error-after-field = { builtin-date } mestilah selepas { builtin-other }.
error-before-field = { builtin-date } mestilah sebelum { builtin-other }.

## Text

error-alpha = { builtin-subject } hanya boleh mengandungi huruf.
error-alphanumeric = { builtin-subject } hanya boleh mengandungi huruf dan angka.
error-numeric = { builtin-subject } hanya boleh mengandungi angka.
error-ascii = { builtin-subject } hanya boleh mengandungi huruf A hingga Z (tanpa tanda aksen), angka dan simbol biasa.
error-lowercase = { builtin-subject } mesti ditulis dalam huruf kecil.
error-uppercase = { builtin-subject } mesti ditulis dalam huruf besar.
error-mixed-case = { builtin-subject } mesti mengandungi huruf besar dan huruf kecil.
error-no-spaces = { builtin-subject } tidak boleh mengandungi ruang kosong.
error-control-characters = { builtin-subject } tidak boleh mengandungi aksara yang tidak kelihatan.
error-contains = { builtin-subject } mesti mengandungi “{ $text }”.
error-not-contains = { builtin-subject } tidak boleh mengandungi “{ $text }”.
error-starts-with = { builtin-subject } mesti bermula dengan “{ $text }”.
error-ends-with = { builtin-subject } mesti berakhir dengan “{ $text }”.
error-pattern = Gunakan format yang betul{ builtin-in }.

## Passwords

error-needs-lowercase = { builtin-subject } mesti mengandungi huruf kecil.
error-needs-uppercase = { builtin-subject } mesti mengandungi huruf besar.
error-needs-digit = { builtin-subject } mesti mengandungi angka.
error-needs-symbol = { builtin-subject } mesti mengandungi simbol, seperti ! atau #.
error-weak-password = Kata laluan ini terlalu mudah diteka. Pilih yang lebih panjang atau jarang digunakan.
error-breached-password = Kata laluan ini pernah terdedah dalam kebocoran data. Pilih kata laluan lain.

## Value

error-equal = { builtin-plain } mestilah “{ $expected }”.
error-not-equal = { builtin-subject } tidak boleh diisi dengan “{ $forbidden }”.
error-one-of = { builtin-plain } mestilah { LIST($options, type: "or") }.
error-not-one-of = { builtin-subject } tidak boleh diisi dengan { LIST($options, type: "or") }.
error-choice = Pilih daripada senarai yang disediakan{ builtin-for-field }.
error-same-as = { builtin-subject } mesti sepadan dengan { builtin-other }.
error-different-from = { builtin-subject } mesti berbeza daripada { builtin-other }.
error-taken =
    { $has_label ->
        [true] { builtin-plain } sudah digunakan. Masukkan yang lain.
       *[false] Maklumat ini sudah digunakan. Masukkan yang lain.
    }
error-invalid =
    { $has_label ->
        [true] Semak “{ $field }” dan cuba lagi.
       *[false] Semak maklumat yang anda masukkan dan cuba lagi.
    }

## The request

error-bad-request = Permintaan tidak dapat dibaca. Semak dan cuba lagi.
error-unsupported-media-type = Data dihantar dalam format yang tidak disokong.
error-too-large = Data yang anda hantar terlalu besar. Kecilkan saiznya dan cuba lagi.
error-unauthorized = Log masuk untuk meneruskan.
error-wrong-credentials = Butiran log masuk tidak betul. Semak dan cuba lagi.
error-forbidden = Anda tiada kebenaran untuk melakukan tindakan ini.
error-not-found = Maklumat yang anda cari tidak ditemui.
error-conflict = Maklumat ini bercanggah dengan maklumat yang telah disimpan. Semak dan cuba lagi.
error-expired = Item ini telah tamat tempoh dan tidak boleh digunakan lagi.
error-rate-limited =
    Terlalu banyak percubaan. Cuba lagi { $wait_unit ->
        [second] selepas { $wait } saat
        [minute] selepas { $wait } minit
        [hour] selepas { $wait } jam
       *[other] kemudian
    }.
error-server-error = Sistem kami mengalami masalah. Cuba lagi kemudian.

## Labels

field-name = Nama
field-first-name = Nama pertama
field-middle-name = Nama tengah
field-last-name = Nama keluarga
field-full-name = Nama penuh
field-display-name = Nama paparan
field-nickname = Nama panggilan
field-username = Nama pengguna
field-email = E-mel
field-confirm-email = Sahkan e-mel
field-password = Kata laluan
field-current-password = Kata laluan semasa
field-new-password = Kata laluan baharu
field-confirm-password = Sahkan kata laluan
field-phone = Nombor telefon
field-mobile-phone = Nombor telefon bimbit
field-address = Alamat
field-address-line1 = Alamat baris 1
field-address-line2 = Alamat baris 2
field-billing-address = Alamat bil
field-shipping-address = Alamat penghantaran
field-street = Jalan
field-house-number = Nombor rumah
field-apartment = Nombor unit
field-city = Bandar
field-region = Negeri/Wilayah
field-postal-code = Poskod
field-country = Negara
field-company = Syarikat
field-job-title = Jawatan
field-website = Laman web
field-url = URL
field-language = Bahasa
field-date-of-birth = Tarikh lahir
field-age = Umur
field-start-date = Tarikh mula
field-end-date = Tarikh tamat
field-date = Tarikh
field-time = Masa
field-message = Mesej
field-comment = Komen
field-notes = Catatan
field-description = Penerangan
field-category = Kategori
field-tags = Tag
field-quantity = Kuantiti
field-amount = Amaun
field-price = Harga
field-currency = Mata wang
field-card-number = Nombor kad
field-cardholder-name = Nama pemegang kad
field-expiry-date = Tarikh luput
field-security-code = Kod keselamatan
field-iban = IBAN
field-vat-number = Nombor VAT
field-coupon-code = Kod kupon
field-verification-code = Kod pengesahan
field-api-key = Kunci API
field-file = Fail
field-photo = Foto
