### Malay (ms). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Malaysian usage. The label follows the carrier noun “medan”. Nouns do not change after a numeral.

## Shared words

builtin-this-field = Medan ini
builtin-subject =
    { $has_label ->
        [true] Medan “{ $field }”
       *[false] Medan ini
    }
builtin-object =
    { $has_label ->
        [true] medan “{ $field }”
       *[false] medan ini
    }

## Around the messages

builtin-problem-title = Sebahagian maklumat tidak sah
builtin-summary-heading = Terdapat { $count } masalah yang perlu dibetulkan
builtin-submit = Hantar

## Presence

error-required = { builtin-subject } mesti diisi.
error-required-true = { builtin-subject } mesti ditandakan.
error-empty = { builtin-subject } mesti dibiarkan kosong.
error-read-only = { builtin-subject } tidak boleh diubah.
error-unknown-field = Alih keluar { builtin-object } kerana tidak sepatutnya ada di sini.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } mesti diisi dengan teks.
        [number] { builtin-subject } mesti diisi dengan nombor.
        [integer] { builtin-subject } mesti diisi dengan nombor bulat.
        [boolean] { builtin-subject } mesti bernilai benar atau palsu.
        [array] { builtin-subject } mesti berupa senarai.
        [object] { builtin-subject } mesti berupa sekumpulan medan.
        [null] { builtin-subject } tidak boleh mempunyai nilai.
       *[other] { builtin-subject } mesti diisi dengan jenis nilai yang lain.
    }
error-integer = { builtin-subject } mesti diisi dengan nombor bulat.
error-number = { builtin-subject } mesti diisi dengan nombor.
error-date = { builtin-subject } mesti diisi dengan tarikh yang sah.
error-datetime = { builtin-subject } mesti diisi dengan tarikh dan masa yang sah.

## Format

error-email = { builtin-subject } mesti diisi dengan alamat e-mel yang sah.
error-url = { builtin-subject } mesti diisi dengan alamat web yang sah.
error-phone = { builtin-subject } mesti diisi dengan nombor telefon yang sah.
error-ip = { builtin-subject } mesti diisi dengan alamat IP yang sah.
error-uuid = { builtin-subject } mesti diisi dengan UUID yang sah.
error-credit-card = { builtin-subject } mesti diisi dengan nombor kad yang sah.
error-country-code = { builtin-subject } mesti diisi dengan kod negara yang sah.
error-hex = { builtin-subject } hanya boleh mengandungi angka 0 hingga 9 dan huruf A hingga F.
error-base64 = { builtin-subject } mesti diisi dengan teks Base64 yang sah.

## Length

error-minlength = { builtin-subject } mesti mengandungi sekurang-kurangnya { $required_length } aksara.
error-maxlength = { builtin-subject } tidak boleh melebihi { $required_length } aksara.
error-length = { builtin-subject } mesti mengandungi tepat { $required_length } aksara.
error-length-range = { builtin-subject } mesti mengandungi { $min } hingga { $max } aksara.
error-min-items = { builtin-subject } mesti mengandungi sekurang-kurangnya { $min } item.
error-max-items = { builtin-subject } tidak boleh mengandungi lebih daripada { $max } item.
error-unique-items = { builtin-subject } tidak boleh mengandungi item yang sama lebih daripada sekali.

## Number

error-min = Nilai { builtin-object } mestilah sekurang-kurangnya { $min }.
error-max = Nilai { builtin-object } tidak boleh melebihi { $max }.
error-greater-than = Nilai { builtin-object } mestilah lebih besar daripada { $min }.
error-less-than = Nilai { builtin-object } mestilah kurang daripada { $max }.
error-range = Nilai { builtin-object } mestilah dari { $min } hingga { $max }.
error-multiple-of = Nilai { builtin-object } mestilah gandaan { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } mesti diisi dengan nombor bulat yang tidak melebihi { $integer } digit.
       *[other] { builtin-subject } tidak boleh melebihi { $integer } digit sebelum titik perpuluhan dan { $fraction } digit selepasnya.
    }

## Date

error-min-date = Tarikh dalam { builtin-object } mestilah pada atau selepas { DATETIME($min) }.
error-max-date = Tarikh dalam { builtin-object } mestilah pada atau sebelum { DATETIME($max) }.
error-after = Tarikh dalam { builtin-object } mestilah selepas { DATETIME($min) }.
error-before = Tarikh dalam { builtin-object } mestilah sebelum { DATETIME($max) }.
error-date-range = Tarikh dalam { builtin-object } mestilah dari { DATETIME($min) } hingga { DATETIME($max) }.
error-past = { builtin-subject } mesti diisi dengan tarikh yang telah berlalu.
error-future = { builtin-subject } mesti diisi dengan tarikh yang akan datang.
error-leap-year = Tahun dalam { builtin-object } mestilah tahun lompat.
error-after-field = Tarikh dalam { builtin-object } mestilah selepas tarikh dalam medan “{ $other }”.
error-before-field = Tarikh dalam { builtin-object } mestilah sebelum tarikh dalam medan “{ $other }”.

## Text

error-alpha = { builtin-subject } hanya boleh mengandungi huruf.
error-alphanumeric = { builtin-subject } hanya boleh mengandungi huruf dan angka.
error-numeric = { builtin-subject } hanya boleh mengandungi angka.
error-ascii = { builtin-subject } hanya boleh mengandungi huruf A hingga Z (tanpa tanda aksen), angka dan simbol biasa.
error-lowercase = { builtin-subject } mesti ditulis dalam huruf kecil.
error-uppercase = { builtin-subject } mesti ditulis dalam huruf besar.
error-mixed-case = { builtin-subject } mesti mengandungi kedua-dua huruf besar dan huruf kecil.
error-control-characters = { builtin-subject } tidak boleh mengandungi aksara yang tidak kelihatan.
error-contains = { builtin-subject } mesti mengandungi “{ $text }”.
error-not-contains = { builtin-subject } tidak boleh mengandungi “{ $text }”.
error-starts-with = { builtin-subject } mesti bermula dengan “{ $text }”.
error-ends-with = { builtin-subject } mesti berakhir dengan “{ $text }”.
error-pattern = { builtin-subject } mesti mengikut format yang ditetapkan.

## Value

error-equal = Nilai { builtin-object } mestilah “{ $expected }”.
error-not-equal = { builtin-subject } tidak boleh diisi dengan “{ $forbidden }”.
error-one-of = Nilai { builtin-object } mestilah { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } mesti sepadan dengan medan “{ $other }”.
       *[false] { builtin-subject } mesti sepadan dengan medan yang berkaitan.
    }
error-taken = Masukkan nilai lain dalam { builtin-object } kerana nilai tersebut sudah digunakan.
error-invalid = { builtin-subject } mesti diisi dengan nilai yang sah.
