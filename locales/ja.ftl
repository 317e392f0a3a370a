### Japanese (ja). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### 以上, 以下, 以内, 以降 and 以前 include the bound; より excludes it.

## Shared words

builtin-this-field = この項目
builtin-subject =
    { $has_label ->
        [true] 「{ $field }」
       *[false] この項目
    }

## Around the messages

builtin-problem-title = 入力内容の一部に誤りがあります
builtin-summary-heading = 修正が必要な箇所が{ $count }件あります
builtin-submit = 送信

## Presence

error-required = { builtin-subject }を入力してください。
error-required-true = { builtin-subject }にチェックを入れてください。
error-empty = { builtin-subject }は空欄にしてください。
error-read-only = { builtin-subject }は変更できません。
error-unknown-field = { builtin-subject }はここでは使用できないため、削除してください。

## Type

error-type =
    { $expected ->
        [string] { builtin-subject }は文字列で入力してください。
        [number] { builtin-subject }は数値で入力してください。
        [integer] { builtin-subject }は整数で入力してください。
        [boolean] { builtin-subject }には真または偽を指定してください。
        [array] { builtin-subject }はリストで指定してください。
        [object] { builtin-subject }は項目のグループで指定してください。
        [null] { builtin-subject }には値を指定しないでください。
       *[other] { builtin-subject }には別の種類の値を指定してください。
    }
error-integer = { builtin-subject }は整数で入力してください。
error-number = { builtin-subject }は数値で入力してください。
error-date = { builtin-subject }には有効な日付を入力してください。
error-datetime = { builtin-subject }には有効な日時を入力してください。

## Format

error-email = { builtin-subject }には有効なメールアドレスを入力してください。
error-url = { builtin-subject }には有効なURLを入力してください。
error-phone = { builtin-subject }には有効な電話番号を入力してください。
error-ip = { builtin-subject }には有効なIPアドレスを入力してください。
error-uuid = { builtin-subject }には有効なUUIDを入力してください。
error-credit-card = { builtin-subject }には有効なカード番号を入力してください。
error-country-code = { builtin-subject }には有効な国コードを入力してください。
error-hex = { builtin-subject }は0～9の数字とA～Fの英字のみで入力してください。
error-base64 = { builtin-subject }は有効なBase64形式で入力してください。

## Length

error-minlength = { builtin-subject }は{ $required_length }文字以上で入力してください。
error-maxlength = { builtin-subject }は{ $required_length }文字以内で入力してください。
error-length = { builtin-subject }は{ $required_length }文字ちょうどで入力してください。
error-length-range = { builtin-subject }は{ $min }文字以上{ $max }文字以内で入力してください。
error-min-items = { builtin-subject }は{ $min }件以上指定してください。
error-max-items = { builtin-subject }は{ $max }件以内で指定してください。
error-unique-items = { builtin-subject }には同じ内容を重複して指定できません。

## Number

error-min = { builtin-subject }には{ $min }以上の値を入力してください。
error-max = { builtin-subject }には{ $max }以下の値を入力してください。
error-greater-than = { builtin-subject }には{ $min }より大きい値を入力してください。
error-less-than = { builtin-subject }には{ $max }より小さい値を入力してください。
error-range = { builtin-subject }には{ $min }以上{ $max }以下の値を入力してください。
error-multiple-of = { builtin-subject }には{ $step }の倍数を入力してください。
error-digits =
    { $fraction ->
        [0] { builtin-subject }は{ $integer }桁以内の整数で入力してください。
       *[other] { builtin-subject }は整数部分を{ $integer }桁以内、小数部分を{ $fraction }桁以内で入力してください。
    }

## Date

error-min-date = { builtin-subject }には{ DATETIME($min) }以降の日付を入力してください。
error-max-date = { builtin-subject }には{ DATETIME($max) }以前の日付を入力してください。
error-after = { builtin-subject }には{ DATETIME($min) }より後の日付を入力してください。
error-before = { builtin-subject }には{ DATETIME($max) }より前の日付を入力してください。
error-date-range = { builtin-subject }には{ DATETIME($min) }から{ DATETIME($max) }までの日付を入力してください。
error-past = { builtin-subject }には過去の日付を入力してください。
error-future = { builtin-subject }には未来の日付を入力してください。
error-leap-year = { builtin-subject }の年はうるう年にしてください。
error-after-field = { builtin-subject }には「{ $other }」より後の日付を入力してください。
error-before-field = { builtin-subject }には「{ $other }」より前の日付を入力してください。

## Text

error-alpha = { builtin-subject }は数字や記号を含めず、文字のみで入力してください。
error-alphanumeric = { builtin-subject }は文字と数字のみで入力してください。
error-numeric = { builtin-subject }は数字のみで入力してください。
error-ascii = { builtin-subject }は半角の英字（A～Z）、数字、記号のみで入力してください。
error-lowercase = { builtin-subject }には大文字を使わず、小文字を使用してください。
error-uppercase = { builtin-subject }には小文字を使わず、大文字を使用してください。
error-mixed-case = { builtin-subject }には大文字と小文字の両方を含めてください。
error-control-characters = { builtin-subject }には目に見えない文字を含めないでください。
error-contains = { builtin-subject }には「{ $text }」を含めてください。
error-not-contains = { builtin-subject }には「{ $text }」を含めないでください。
error-starts-with = { builtin-subject }の先頭は「{ $text }」にしてください。
error-ends-with = { builtin-subject }の末尾は「{ $text }」にしてください。
error-pattern = { builtin-subject }は指定の形式で入力してください。

## Value

error-equal = { builtin-subject }には「{ $expected }」を指定してください。
error-not-equal = { builtin-subject }には「{ $forbidden }」以外を指定してください。
error-one-of = { builtin-subject }には{ LIST($options, type: "or") }を指定してください。
error-same-as =
    { $has_other ->
        [true] { builtin-subject }には「{ $other }」と同じ内容を入力してください。
       *[false] { builtin-subject }には対応する項目と同じ内容を入力してください。
    }
error-taken = { builtin-subject }に入力された内容はすでに使用されているため、別の内容を入力してください。
error-invalid = { builtin-subject }には有効な値を入力してください。
