### Azerbaijani (az). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Suffixes follow vowel harmony, so they go on a carrier noun (xana, ədəd, tarix, mətn), never on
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
        [true] “{ $field }” xanasındakı dəyər
       *[false] Bu xanadakı dəyər
    }
builtin-date =
    { $has_label ->
        [true] “{ $field }” xanasındakı tarix
       *[false] Bu xanadakı tarix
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

## Around the messages

builtin-problem-title = Bəzi məlumatlar düzgün deyil
builtin-summary-heading = Düzəldilməli { $count } xəta var
builtin-submit = Göndər

## Presence

error-required = { builtin-subject } doldurulmalıdır.
error-required-true = { builtin-subject } işarələnməlidir.
error-empty = { builtin-subject } boş saxlanılmalıdır.
error-read-only = { builtin-subject } dəyişdirilə bilməz.
error-unknown-field = { builtin-subject } burada nəzərdə tutulmadığı üçün silinməlidir.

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
error-date = { builtin-to-field } düzgün tarix daxil edilməlidir.
error-datetime = { builtin-to-field } düzgün tarix və vaxt daxil edilməlidir.

## Format

error-email = { builtin-to-field } düzgün e-poçt ünvanı daxil edilməlidir.
error-url = { builtin-to-field } düzgün veb ünvanı daxil edilməlidir.
error-phone = { builtin-to-field } düzgün telefon nömrəsi daxil edilməlidir.
error-ip = { builtin-to-field } düzgün IP ünvanı daxil edilməlidir.
error-uuid = { builtin-to-field } düzgün UUID daxil edilməlidir.
error-credit-card = { builtin-to-field } düzgün kart nömrəsi daxil edilməlidir.
error-country-code = { builtin-to-field } düzgün ölkə kodu daxil edilməlidir.
error-hex = { builtin-in-field } yalnız 0–9 rəqəmləri və ingilis əlifbasının A–F hərfləri olmalıdır.
error-base64 = { builtin-to-field } düzgün Base64 mətni daxil edilməlidir.

## Length

error-minlength = { builtin-in-field } ən azı { $required_length } simvol olmalıdır.
error-maxlength = { builtin-in-field } ən çoxu { $required_length } simvol ola bilər.
error-length = { builtin-in-field } dəqiq { $required_length } simvol olmalıdır.
error-length-range = { builtin-in-field } ən azı { $min }, ən çoxu { $max } simvol olmalıdır.
error-min-items = { builtin-in-field } ən azı { $min } element olmalıdır.
error-max-items = { builtin-in-field } ən çoxu { $max } element ola bilər.
error-unique-items = { builtin-in-field } eyni element təkrarlanmamalıdır.

## Number

error-min = { builtin-value } ən azı { $min } olmalıdır.
error-max = { builtin-value } ən çoxu { $max } ola bilər.
error-greater-than = { builtin-value } { $min } ədədindən böyük olmalıdır.
error-less-than = { builtin-value } { $max } ədədindən kiçik olmalıdır.
error-range = { builtin-value } { $min } ilə { $max } arasında olmalıdır.
error-multiple-of = { builtin-value } { $step } ədədinə qalıqsız bölünməlidir.
error-digits =
    { $fraction ->
        [0] { builtin-value } ən çoxu { $integer } rəqəmdən ibarət tam ədəd olmalıdır.
       *[other] { builtin-in-field } vergüldən əvvəl ən çoxu { $integer }, vergüldən sonra isə ən çoxu { $fraction } rəqəm ola bilər.
    }

## Date

error-min-date = { builtin-date } { DATETIME($min) } və ya daha sonra olmalıdır.
error-max-date = { builtin-date } { DATETIME($max) } və ya daha əvvəl olmalıdır.
error-after = { builtin-date } { DATETIME($min) } tarixindən sonra olmalıdır.
error-before = { builtin-date } { DATETIME($max) } tarixindən əvvəl olmalıdır.
error-date-range = { builtin-date } { DATETIME($min) } ilə { DATETIME($max) } arasında olmalıdır.
error-past = { builtin-date } keçmişdə olmalıdır.
error-future = { builtin-date } gələcəkdə olmalıdır.
error-leap-year = { builtin-in-field } göstərilən il uzun il (366 gün) olmalıdır.
error-after-field = { builtin-date } “{ $other }” xanasındakı tarixdən sonra olmalıdır.
error-before-field = { builtin-date } “{ $other }” xanasındakı tarixdən əvvəl olmalıdır.

## Text

error-alpha = { builtin-in-field } yalnız hərflər olmalıdır.
error-alphanumeric = { builtin-in-field } yalnız hərflər və rəqəmlər olmalıdır.
error-numeric = { builtin-in-field } yalnız rəqəmlər olmalıdır.
error-ascii = { builtin-in-field } yalnız ingilis əlifbasının A–Z hərfləri, rəqəmlər və geniş işlənən işarələr olmalıdır.
error-lowercase = { builtin-value } kiçik hərflərlə yazılmalıdır.
error-uppercase = { builtin-value } böyük hərflərlə yazılmalıdır.
error-mixed-case = { builtin-in-field } həm böyük, həm də kiçik hərflər olmalıdır.
error-control-characters = { builtin-in-field } görünməyən simvollar olmamalıdır.
error-contains = { builtin-value } “{ $text }” mətnini ehtiva etməlidir.
error-not-contains = { builtin-value } “{ $text }” mətnini ehtiva etməməlidir.
error-starts-with = { builtin-value } “{ $text }” ilə başlamalıdır.
error-ends-with = { builtin-value } “{ $text }” ilə bitməlidir.
error-pattern = { builtin-value } tələb olunan formatda olmalıdır.

## Value

error-equal = { builtin-value } “{ $expected }” olmalıdır.
error-not-equal = { builtin-value } “{ $forbidden }” olmamalıdır.
error-one-of = { builtin-value } { LIST($options, type: "or") } olmalıdır.
error-same-as =
    { $has_other ->
        [true] { builtin-value } “{ $other }” xanasındakı ilə eyni olmalıdır.
       *[false] { builtin-value } əlaqəli xanadakı ilə eyni olmalıdır.
    }
error-taken = { builtin-to-field } başqa dəyər daxil edin, çünki bu dəyər artıq istifadə olunur.
error-invalid = { builtin-to-field } düzgün dəyər daxil edilməlidir.
