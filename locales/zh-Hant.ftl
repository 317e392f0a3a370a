### Traditional Chinese (zh-Hant). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Taiwan usage. Numbers and Latin words are set off by spaces; dates and lists are not.
### 不得早於 and 不得晚於 allow the day itself; 必須晚於 and 必須早於 do not.

## Shared words

builtin-this-field = 此欄位
builtin-subject =
    { $has_label ->
        [true] 「{ $field }」
       *[false] 此欄位
    }

## Around the messages

builtin-problem-title = 部分資料無效
builtin-summary-heading = 有 { $count } 個問題需要修正
builtin-submit = 送出

## Presence

error-required = 請填寫{ builtin-subject }。
error-required-true = 請勾選{ builtin-subject }。
error-empty = { builtin-subject }必須留空。
error-read-only = { builtin-subject }無法變更。
error-unknown-field = 這裡不需要{ builtin-subject }，請將其移除。

## Type

error-type =
    { $expected ->
        [string] { builtin-subject }必須是文字。
        [number] { builtin-subject }必須是數字。
        [integer] { builtin-subject }必須是整數。
        [boolean] { builtin-subject }必須是「真」或「假」。
        [array] { builtin-subject }必須是清單。
        [object] { builtin-subject }必須是一組欄位。
        [null] { builtin-subject }不得有任何值。
       *[other] { builtin-subject }必須是其他類型的值。
    }
error-integer = { builtin-subject }必須是整數。
error-number = { builtin-subject }必須是數字。
error-date = { builtin-subject }必須是有效的日期。
error-datetime = { builtin-subject }必須是有效的日期和時間。

## Format

error-email = { builtin-subject }必須是有效的電子郵件地址。
error-url = { builtin-subject }必須是有效的網址。
error-phone = { builtin-subject }必須是有效的電話號碼。
error-ip = { builtin-subject }必須是有效的 IP 位址。
error-uuid = { builtin-subject }必須是有效的 UUID。
error-credit-card = { builtin-subject }必須是有效的卡號。
error-country-code = { builtin-subject }必須是有效的國家或地區代碼。
error-hex = { builtin-subject }只能包含數字 0 到 9 和字母 A 到 F。
error-base64 = { builtin-subject }必須是有效的 Base64 文字。

## Length

error-minlength = { builtin-subject }至少需要 { $required_length } 個字元。
error-maxlength = { builtin-subject }不得超過 { $required_length } 個字元。
error-length = { builtin-subject }必須剛好是 { $required_length } 個字元。
error-length-range = { builtin-subject }的長度必須為 { $min } 到 { $max } 個字元。
error-min-items = { builtin-subject }至少需要包含 { $min } 個項目。
error-max-items = { builtin-subject }最多只能包含 { $max } 個項目。
error-unique-items = { builtin-subject }不得包含重複的項目。

## Number

error-min = { builtin-subject }不得小於 { $min }。
error-max = { builtin-subject }不得大於 { $max }。
error-greater-than = { builtin-subject }必須大於 { $min }。
error-less-than = { builtin-subject }必須小於 { $max }。
error-range = { builtin-subject }必須介於 { $min } 到 { $max } 之間。
error-multiple-of = { builtin-subject }必須是 { $step } 的倍數。
error-digits =
    { $fraction ->
        [0] { builtin-subject }必須是不超過 { $integer } 位數的整數。
       *[other] { builtin-subject }的整數部分最多 { $integer } 位，小數部分最多 { $fraction } 位。
    }

## Date

error-min-date = { builtin-subject }不得早於{ DATETIME($min) }。
error-max-date = { builtin-subject }不得晚於{ DATETIME($max) }。
error-after = { builtin-subject }必須晚於{ DATETIME($min) }。
error-before = { builtin-subject }必須早於{ DATETIME($max) }。
error-date-range = { builtin-subject }必須介於{ DATETIME($min) }至{ DATETIME($max) }之間。
error-past = { builtin-subject }必須是過去的時間。
error-future = { builtin-subject }必須是未來的時間。
error-leap-year = { builtin-subject }的年份必須是閏年。
error-after-field = { builtin-subject }必須晚於「{ $other }」。
error-before-field = { builtin-subject }必須早於「{ $other }」。

## Text

error-alpha = { builtin-subject }只能包含字母。
error-alphanumeric = { builtin-subject }只能包含字母和數字。
error-numeric = { builtin-subject }只能包含數字。
error-ascii = { builtin-subject }只能包含半形的英文字母（A 到 Z）、數字和常用符號。
error-lowercase = { builtin-subject }中的字母必須為小寫。
error-uppercase = { builtin-subject }中的字母必須為大寫。
error-mixed-case = { builtin-subject }必須同時包含大寫和小寫字母。
error-control-characters = { builtin-subject }不得包含看不見的字元。
error-contains = { builtin-subject }必須包含「{ $text }」。
error-not-contains = { builtin-subject }不得包含「{ $text }」。
error-starts-with = { builtin-subject }必須以「{ $text }」開頭。
error-ends-with = { builtin-subject }必須以「{ $text }」結尾。
error-pattern = { builtin-subject }必須符合指定的格式。

## Value

error-equal = { builtin-subject }必須是「{ $expected }」。
error-not-equal = { builtin-subject }不得是「{ $forbidden }」。
error-one-of = { builtin-subject }必須是{ LIST($options, type: "or") }。
error-same-as =
    { $has_other ->
        [true] { builtin-subject }必須與「{ $other }」相符。
       *[false] { builtin-subject }必須與相關欄位相符。
    }
error-taken = { builtin-subject }中填寫的內容已有人使用，請改填其他內容。
error-invalid = 請在{ builtin-subject }中填入有效的值。
