### Indonesian (id). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The quoted label stands alone, or after “Jawaban untuk” if it is a question. Nouns do not change after a numeral.

## Shared words

builtin-this-field = Kolom ini
builtin-subject =
    { $is_question ->
        [true] Jawaban untuk “{ $field }”
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] Kolom ini
        }
    }
builtin-object =
    { $has_label ->
        [true] “{ $field }”
       *[false] kolom ini
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}untuk “{ $field }”
       *[false] {""}
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”
       *[false] kolom yang satunya
    }
builtin-in =
    { $has_label ->
        [true] {" "}di kolom “{ $field }”
       *[false] {""}
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] Isian ini
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = ya
builtin-false = tidak
builtin-item = Item ke-{ $position } dari { $list }
builtin-position = Item ke-{ $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } byte
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Sebagian informasi tidak valid
builtin-status-title =
    { $status ->
        [400] Permintaan tidak dapat dibaca
        [401] Anda perlu masuk
        [403] Anda tidak memiliki akses
        [404] Tidak ditemukan
        [409] Bertentangan dengan data yang sudah ada
        [410] Sudah tidak tersedia
        [413] Permintaan terlalu besar
        [415] Format tidak didukung
        [429] Terlalu banyak permintaan
        [500] Terjadi gangguan di sistem kami
       *[other] Permintaan tidak dapat diselesaikan
    }
builtin-summary-heading = Ada { $count } masalah yang perlu diperbaiki
builtin-submit = Kirim

## Presence

error-required =
    { $is_question ->
        [true] Jawab pertanyaan “{ $field }”
       *[false] { $has_label ->
            [true] “{ $field }” wajib diisi.
           *[false] Kolom ini wajib diisi.
        }
    }
error-required-true =
    { $has_label ->
        [true] Centang “{ $field }” untuk melanjutkan.
       *[false] Centang kotak ini untuk melanjutkan.
    }
error-required-choice = Pilih salah satu opsi{ builtin-for-field }.
error-required-with = Jika { builtin-other } diisi, { builtin-object } juga wajib diisi.
error-required-any = Isi { LIST($fields, type: "or") }.
error-only-one = Isi salah satu saja: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } harus dikosongkan.
error-read-only = { builtin-subject } tidak dapat diubah.
error-unknown-field = Hapus { builtin-object } karena tidak diperlukan di sini.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } harus berupa teks.
        [number] { builtin-subject } harus berupa angka.
        [integer] { builtin-subject } harus berupa bilangan bulat.
        [boolean] { builtin-subject } harus bernilai benar atau salah.
        [array] { builtin-subject } harus berupa daftar.
        [object] { builtin-subject } harus berupa kumpulan kolom.
        [null] { builtin-subject } tidak boleh memiliki nilai.
       *[other] { builtin-subject } harus berisi jenis nilai yang lain.
    }
error-integer = { builtin-subject } harus berupa bilangan bulat.
error-number = { builtin-subject } harus berupa angka.
error-date = Masukkan tanggal yang valid{ builtin-in }.
error-datetime = Masukkan tanggal dan waktu yang valid{ builtin-in }.
error-time = Masukkan jam dan menit yang valid{ builtin-in }.

## Format

error-email =
    { $has_label ->
        [true] Isi “{ $field }” dengan format seperti name@example.com.
       *[false] Masukkan alamat email seperti name@example.com.
    }
error-url = Masukkan alamat web{ builtin-in }, misalnya https://example.com.
error-phone = Masukkan nomor telepon yang valid{ builtin-in }.
error-ip = { builtin-subject } harus berupa alamat IP yang valid.
error-uuid = { builtin-subject } harus berupa UUID yang valid.
error-credit-card = Masukkan nomor kartu yang valid{ builtin-in }.
error-country-code = { builtin-subject } harus berupa kode negara yang valid.
error-hex = { builtin-subject } hanya boleh berisi angka 0 sampai 9 dan huruf A sampai F.
error-base64 = { builtin-subject } harus berupa teks Base64 yang valid.
error-iban = Masukkan IBAN yang valid{ builtin-in }.
error-postal-code = Masukkan kode pos yang valid{ builtin-in }.
error-hostname = Masukkan nama domain{ builtin-in }, misalnya example.com.
error-slug = { builtin-subject } hanya boleh berisi huruf kecil a sampai z, angka, dan tanda hubung.

## Files

error-required-file = Pilih file{ builtin-for-field }.
error-upload-failed = File{ builtin-for-field } gagal diunggah. Coba lagi.
error-empty-file = File{ builtin-for-field } kosong. Pilih file lain.
error-file-type = File{ builtin-for-field } harus berformat { LIST($types, type: "or") }.
error-min-file-size = Ukuran file{ builtin-for-field } minimal { builtin-file-size }.
error-max-file-size = Ukuran file{ builtin-for-field } maksimal { builtin-file-size }.
error-max-files = Pilih maksimal { $max } file{ builtin-for-field }.
error-min-image-size = Ukuran gambar{ builtin-for-field } minimal { $width } × { $height } piksel.
error-max-image-size = Ukuran gambar{ builtin-for-field } maksimal { $width } × { $height } piksel.

## Length

error-minlength = { builtin-subject } harus berisi minimal { $required_length } karakter.
error-maxlength = { builtin-subject } tidak boleh lebih dari { $required_length } karakter.
error-length = { builtin-subject } harus terdiri dari { $required_length } karakter.
error-length-range = { builtin-subject } harus terdiri dari { $min } sampai { $max } karakter.
error-min-words = { builtin-subject } harus berisi minimal { $min } kata.
error-max-words = { builtin-subject } tidak boleh lebih dari { $max } kata.
error-min-items = { builtin-subject } harus berisi minimal { $min } item.
error-max-items = { builtin-subject } tidak boleh lebih dari { $max } item.
error-unique-items = { builtin-subject } tidak boleh berisi item yang sama lebih dari sekali.
error-min-choices = Pilih minimal { $min } opsi{ builtin-for-field }.
error-max-choices = Pilih maksimal { $max } opsi{ builtin-for-field }.

## Number

error-min = { builtin-value } tidak boleh kurang dari { $min }.
error-max = { builtin-value } tidak boleh lebih dari { $max }.
error-greater-than = { builtin-value } harus lebih dari { $min }.
error-less-than = { builtin-value } harus kurang dari { $max }.
error-range = { builtin-value } harus antara { $min } dan { $max }.
error-multiple-of = { builtin-value } harus berupa kelipatan { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } harus berupa bilangan bulat dengan maksimal { $integer } digit.
       *[other] { builtin-subject } hanya boleh berisi maksimal { $integer } digit sebelum tanda desimal dan { $fraction } digit setelahnya.
    }
error-greater-than-field = { builtin-value } harus lebih besar dari { builtin-other }.
error-less-than-field = { builtin-value } harus lebih kecil dari { builtin-other }.

## Date and time

error-min-date = { builtin-value } tidak boleh sebelum { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-value } tidak boleh setelah { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-value } harus setelah { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-value } harus sebelum { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-value } harus antara { DATETIME($min, timeStyle: "auto") } dan { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-value } tidak boleh sebelum pukul { DATETIME($min, timeStyle: "auto") }.
error-max-time = { builtin-value } tidak boleh setelah pukul { DATETIME($max, timeStyle: "auto") }.
error-past = { builtin-value } harus berupa tanggal yang sudah lewat.
error-future = { builtin-value } harus berupa tanggal yang akan datang.
error-min-age = Anda harus berusia minimal { $min } tahun.
error-leap-year = { builtin-value } harus jatuh pada tahun kabisat.
error-after-field = { builtin-value } harus setelah { builtin-other }.
error-before-field = { builtin-value } harus sebelum { builtin-other }.

## Text

error-alpha = { builtin-subject } hanya boleh berisi huruf.
error-alphanumeric = { builtin-subject } hanya boleh berisi huruf dan angka.
error-numeric = { builtin-subject } hanya boleh berisi angka.
error-ascii = { builtin-subject } hanya boleh berisi huruf A sampai Z (tanpa aksen), angka, dan simbol umum.
error-lowercase = { builtin-subject } harus ditulis dengan huruf kecil.
error-uppercase = { builtin-subject } harus ditulis dengan huruf besar.
error-mixed-case = { builtin-subject } harus mengandung huruf besar dan huruf kecil.
error-no-spaces = { builtin-subject } tidak boleh mengandung spasi.
error-control-characters = { builtin-subject } tidak boleh mengandung karakter yang tidak terlihat.
error-contains = { builtin-subject } harus mengandung “{ $text }”.
error-not-contains = { builtin-subject } tidak boleh mengandung “{ $text }”.
error-starts-with = { builtin-subject } harus diawali dengan “{ $text }”.
error-ends-with = { builtin-subject } harus diakhiri dengan “{ $text }”.
error-pattern = Gunakan format yang benar{ builtin-in }.

## Passwords

error-needs-lowercase = { builtin-subject } harus mengandung huruf kecil.
error-needs-uppercase = { builtin-subject } harus mengandung huruf besar.
error-needs-digit = { builtin-subject } harus mengandung angka.
error-needs-symbol = { builtin-subject } harus mengandung simbol, seperti ! atau #.
error-weak-password = Kata sandi ini terlalu mudah ditebak. Pilih yang lebih panjang atau tidak umum.
error-breached-password = Kata sandi ini pernah bocor. Pilih kata sandi lain.

## Value

error-equal = { builtin-subject } harus diisi “{ $expected }”.
error-not-equal = { builtin-subject } tidak boleh diisi “{ $forbidden }”.
error-one-of = { builtin-subject } harus diisi { LIST($options, type: "or") }.
error-not-one-of = { builtin-subject } tidak boleh diisi { LIST($options, type: "or") }.
error-choice = Pilih salah satu opsi yang tersedia{ builtin-for-field }.
error-same-as = { builtin-subject } harus sama dengan { builtin-other }.
error-different-from = { builtin-subject } harus berbeda dari { builtin-other }.
error-taken =
    { $has_label ->
        [true] { builtin-subject } sudah digunakan. Masukkan yang lain.
       *[false] Isian ini sudah digunakan. Masukkan yang lain.
    }
error-invalid = Periksa isian Anda{ builtin-in }, lalu coba lagi.

## The request

error-bad-request = Permintaan tidak dapat dibaca. Periksa, lalu coba lagi.
error-unsupported-media-type = Data dikirim dalam format yang tidak didukung.
error-too-large = Data yang Anda kirim terlalu besar. Perkecil ukurannya, lalu coba lagi.
error-unauthorized = Masuk ke akun Anda untuk melanjutkan.
error-wrong-credentials = Informasi akun yang Anda masukkan salah. Periksa, lalu coba lagi.
error-forbidden = Anda tidak memiliki izin untuk melakukan ini.
error-not-found = Yang Anda cari tidak ditemukan.
error-conflict = Data ini bertentangan dengan informasi yang sudah tersimpan. Periksa, lalu coba lagi.
error-expired = Masa berlakunya sudah habis sehingga tidak dapat digunakan lagi.
error-rate-limited =
    Terlalu banyak percobaan. Coba lagi { $wait_unit ->
        [second] dalam { $wait } detik
        [minute] dalam { $wait } menit
        [hour] dalam { $wait } jam
       *[other] nanti
    }.
error-server-error = Terjadi gangguan di sistem kami. Coba lagi nanti.

## Labels

field-name = Nama
field-first-name = Nama depan
field-middle-name = Nama tengah
field-last-name = Nama belakang
field-full-name = Nama lengkap
field-display-name = Nama tampilan
field-nickname = Nama panggilan
field-username = Nama pengguna
field-email = Email
field-confirm-email = Konfirmasi email
field-password = Kata sandi
field-current-password = Kata sandi saat ini
field-new-password = Kata sandi baru
field-confirm-password = Konfirmasi kata sandi
field-phone = Nomor telepon
field-mobile-phone = Nomor ponsel
field-address = Alamat
field-address-line1 = Alamat baris 1
field-address-line2 = Alamat baris 2
field-billing-address = Alamat penagihan
field-shipping-address = Alamat pengiriman
field-street = Nama jalan
field-house-number = Nomor rumah
field-apartment = Apartemen
field-city = Kota
field-region = Wilayah
field-postal-code = Kode pos
field-country = Negara
field-company = Perusahaan
field-job-title = Jabatan
field-website = Situs web
field-url = URL
field-language = Bahasa
field-date-of-birth = Tanggal lahir
field-age = Usia
field-start-date = Tanggal mulai
field-end-date = Tanggal selesai
field-date = Tanggal
field-time = Waktu
field-message = Pesan
field-comment = Komentar
field-notes = Catatan
field-description = Deskripsi
field-category = Kategori
field-tags = Tag
field-quantity = Jumlah
field-amount = Nominal
field-price = Harga
field-currency = Mata uang
field-card-number = Nomor kartu
field-cardholder-name = Nama pemegang kartu
field-expiry-date = Tanggal kedaluwarsa
field-security-code = Kode keamanan
field-iban = IBAN
field-vat-number = Nomor PPN
field-coupon-code = Kode kupon
field-verification-code = Kode verifikasi
field-api-key = Kunci API
field-file = File
field-photo = Foto
