### Indonesian (id). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label follows the carrier noun “kolom”. Nouns do not change after a numeral.

## Shared words

builtin-this-field = Kolom ini
builtin-subject =
    { $has_label ->
        [true] Kolom “{ $field }”
       *[false] Kolom ini
    }
builtin-object =
    { $has_label ->
        [true] kolom “{ $field }”
       *[false] kolom ini
    }

## Around the messages

builtin-problem-title = Sebagian informasi tidak valid
builtin-summary-heading = Ada { $count } masalah yang perlu diperbaiki
builtin-submit = Kirim

## Presence

error-required = { builtin-subject } wajib diisi.
error-required-true = { builtin-subject } wajib dicentang.
error-empty = { builtin-subject } harus dikosongkan.
error-read-only = { builtin-subject } tidak dapat diubah.
error-unknown-field = Hapus { builtin-object } karena tidak seharusnya ada di sini.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } harus berisi teks.
        [number] { builtin-subject } harus berisi angka.
        [integer] { builtin-subject } harus berisi bilangan bulat.
        [boolean] { builtin-subject } harus bernilai benar atau salah.
        [array] { builtin-subject } harus berupa daftar.
        [object] { builtin-subject } harus berupa kumpulan kolom.
        [null] { builtin-subject } tidak boleh memiliki nilai.
       *[other] { builtin-subject } harus berisi jenis nilai yang lain.
    }
error-integer = { builtin-subject } harus berisi bilangan bulat.
error-number = { builtin-subject } harus berisi angka.
error-date = { builtin-subject } harus berisi tanggal yang valid.
error-datetime = { builtin-subject } harus berisi tanggal dan waktu yang valid.

## Format

error-email = { builtin-subject } harus berisi alamat email yang valid.
error-url = { builtin-subject } harus berisi alamat web yang valid.
error-phone = { builtin-subject } harus berisi nomor telepon yang valid.
error-ip = { builtin-subject } harus berisi alamat IP yang valid.
error-uuid = { builtin-subject } harus berisi UUID yang valid.
error-credit-card = { builtin-subject } harus berisi nomor kartu yang valid.
error-country-code = { builtin-subject } harus berisi kode negara yang valid.
error-hex = { builtin-subject } hanya boleh berisi angka 0 sampai 9 dan huruf A sampai F.
error-base64 = { builtin-subject } harus berisi teks Base64 yang valid.

## Length

error-minlength = { builtin-subject } harus berisi minimal { $required_length } karakter.
error-maxlength = { builtin-subject } hanya boleh berisi maksimal { $required_length } karakter.
error-length = { builtin-subject } harus berisi tepat { $required_length } karakter.
error-length-range = { builtin-subject } harus berisi { $min } sampai { $max } karakter.
error-min-items = { builtin-subject } harus berisi minimal { $min } item.
error-max-items = { builtin-subject } hanya boleh berisi maksimal { $max } item.
error-unique-items = { builtin-subject } tidak boleh berisi item yang sama lebih dari sekali.

## Number

error-min = { builtin-subject } harus bernilai minimal { $min }.
error-max = { builtin-subject } tidak boleh bernilai lebih dari { $max }.
error-greater-than = { builtin-subject } harus bernilai lebih dari { $min }.
error-less-than = { builtin-subject } harus bernilai kurang dari { $max }.
error-range = { builtin-subject } harus bernilai dari { $min } sampai { $max }.
error-multiple-of = { builtin-subject } harus berisi kelipatan { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } harus berisi bilangan bulat dengan maksimal { $integer } digit.
       *[other] { builtin-subject } hanya boleh berisi maksimal { $integer } digit sebelum tanda desimal dan { $fraction } digit setelahnya.
    }

## Date

error-min-date = { builtin-subject } harus berisi tanggal { DATETIME($min) } atau setelahnya.
error-max-date = { builtin-subject } harus berisi tanggal { DATETIME($max) } atau sebelumnya.
error-after = { builtin-subject } harus berisi tanggal setelah { DATETIME($min) }.
error-before = { builtin-subject } harus berisi tanggal sebelum { DATETIME($max) }.
error-date-range = { builtin-subject } harus berisi tanggal dari { DATETIME($min) } sampai { DATETIME($max) }.
error-past = { builtin-subject } harus berisi tanggal yang sudah lewat.
error-future = { builtin-subject } harus berisi tanggal yang akan datang.
error-leap-year = Tahun pada { builtin-object } harus merupakan tahun kabisat.
error-after-field = { builtin-subject } harus berisi tanggal setelah tanggal pada kolom “{ $other }”.
error-before-field = { builtin-subject } harus berisi tanggal sebelum tanggal pada kolom “{ $other }”.

## Text

error-alpha = { builtin-subject } hanya boleh berisi huruf.
error-alphanumeric = { builtin-subject } hanya boleh berisi huruf dan angka.
error-numeric = { builtin-subject } hanya boleh berisi angka.
error-ascii = { builtin-subject } hanya boleh berisi huruf A sampai Z (tanpa aksen), angka, dan simbol umum.
error-lowercase = { builtin-subject } harus ditulis dengan huruf kecil.
error-uppercase = { builtin-subject } harus ditulis dengan huruf besar.
error-mixed-case = { builtin-subject } harus mengandung huruf besar dan huruf kecil.
error-control-characters = { builtin-subject } tidak boleh mengandung karakter yang tidak terlihat.
error-contains = { builtin-subject } harus mengandung “{ $text }”.
error-not-contains = { builtin-subject } tidak boleh mengandung “{ $text }”.
error-starts-with = { builtin-subject } harus diawali dengan “{ $text }”.
error-ends-with = { builtin-subject } harus diakhiri dengan “{ $text }”.
error-pattern = { builtin-subject } harus sesuai dengan format yang ditentukan.

## Value

error-equal = { builtin-subject } harus bernilai “{ $expected }”.
error-not-equal = { builtin-subject } tidak boleh bernilai “{ $forbidden }”.
error-one-of = { builtin-subject } harus bernilai { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } harus sama dengan kolom “{ $other }”.
       *[false] { builtin-subject } harus sama dengan kolom terkait.
    }
error-taken = Masukkan nilai lain pada { builtin-object } karena nilai tersebut sudah digunakan.
error-invalid = { builtin-subject } harus berisi nilai yang valid.
