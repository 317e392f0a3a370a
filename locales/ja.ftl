### Japanese (ja). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### 以上, 以下, 以内, 以降 and 以前 include the bound; より excludes it.
### With no label, builtin-topic and builtin-in are empty, and the instruction stands alone.

## Shared words

builtin-this-field = この項目
builtin-subject =
    { $has_label ->
        [true] 「{ $field }」
       *[false] この項目
    }
builtin-other =
    { $has_other ->
        [true] 「{ $other }」
       *[false] もう一方の項目
    }
builtin-topic =
    { $has_label ->
        [true] 「{ $field }」は
       *[false] {""}
    }
builtin-in =
    { $has_label ->
        [true] 「{ $field }」には
       *[false] {""}
    }
builtin-of =
    { $has_label ->
        [true] 「{ $field }」の
       *[false] {""}
    }

## Pieces

builtin-quoted = 「{ $text }」
builtin-true = はい
builtin-false = いいえ
builtin-item = { $list }の{ $position }件目
builtin-position = { $position }件目
builtin-place = { $outer }の{ $inner }
builtin-summary-line = { $place }：{ $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size }バイト
        [kilobyte] { $size }KB
       *[megabyte] { $size }MB
        [gigabyte] { $size }GB
        [terabyte] { $size }TB
    }

## Around the messages

builtin-problem-title = 入力内容の一部に誤りがあります
builtin-status-title =
    { $status ->
        [400] 送信内容を読み取れませんでした
        [401] ログインが必要です
        [403] アクセス権限がありません
        [404] 見つかりませんでした
        [409] 既存のデータと競合しています
        [410] 現在はご利用いただけません
        [413] 送信データが大きすぎます
        [415] この形式には対応していません
        [429] アクセス回数が多すぎます
        [500] システムで問題が発生しました
       *[other] 処理を完了できませんでした
    }
builtin-summary-heading = 修正が必要な箇所が{ $count }件あります
builtin-submit = 送信

## Presence

error-required =
    { $is_question ->
        [true] 「{ $field }」に回答してください。
       *[false] { $has_label ->
            [true] 「{ $field }」を入力してください。
           *[false] この項目は必須です。
        }
    }
error-required-true = 続けるには{ builtin-subject }にチェックを入れてください。
error-required-choice =
    { $has_label ->
        [true] 「{ $field }」を選択してください。
       *[false] いずれかを選択してください。
    }
error-required-with = { builtin-other }を入力する場合は、{ builtin-subject }も入力してください。
error-required-any = { LIST($fields, type: "or") }を入力してください。
error-only-one = { LIST($fields) }のうち、1つだけ入力してください。
error-empty = { builtin-subject }は空欄にしてください。
error-read-only = { builtin-subject }は変更できません。
error-unknown-field = { builtin-subject }は不要です。削除してください。

## Type

error-type =
    { $expected ->
        [string] { builtin-topic }テキストで入力してください。
        [number] { builtin-topic }数値で入力してください。
        [integer] { builtin-topic }整数で入力してください。
        [boolean] { builtin-in }真または偽を指定してください。
        [array] { builtin-topic }リストで指定してください。
        [object] { builtin-topic }項目のグループで指定してください。
        [null] { builtin-in }値を指定しないでください。
       *[other] { builtin-in }別の種類の値を指定してください。
    }
error-integer = { builtin-topic }整数で入力してください。
error-number = { builtin-topic }数値で入力してください。
error-date = { builtin-in }実在する日付を入力してください。
error-datetime = { builtin-in }実在する日時を入力してください。
error-time = { builtin-in }正しい時刻を時と分で入力してください。

## Format

error-email =
    { $has_label ->
        [true] 「{ $field }」はname@example.comのような形式で入力してください。
       *[false] メールアドレスはname@example.comのような形式で入力してください。
    }
error-url = { builtin-in }https://example.comのようなURLを入力してください。
error-phone = { builtin-in }正しい電話番号を入力してください。
error-ip = { builtin-in }正しいIPアドレスを入力してください。
error-uuid = { builtin-in }正しいUUIDを入力してください。
error-credit-card = { builtin-in }正しいカード番号を入力してください。
error-country-code = { builtin-in }正しい国コードを入力してください。
error-hex = { builtin-topic }0～9の数字とA～Fの英字のみで入力してください。
error-base64 = { builtin-topic }正しいBase64形式で入力してください。
error-iban = { builtin-in }正しいIBANを入力してください。
error-postal-code = { builtin-in }正しい郵便番号を入力してください。
error-hostname = { builtin-in }example.comのようなドメイン名を入力してください。
error-slug = { builtin-topic }半角の英小文字（a～z）、数字、ハイフンのみで入力してください。

## Files

error-required-file = { builtin-of }ファイルを選択してください。
error-upload-failed = { builtin-of }ファイルをアップロードできませんでした。もう一度お試しください。
error-empty-file = { builtin-of }ファイルが空です。別のファイルを選択してください。
error-file-type = { builtin-in }{ LIST($types, type: "or") }形式のファイルを選択してください。
error-min-file-size = { builtin-in }{ builtin-file-size }以上のファイルを選択してください。
error-max-file-size = { builtin-in }{ builtin-file-size }以下のファイルを選択してください。
error-max-files = { builtin-of }ファイルは{ $max }個まで選択できます。
error-min-image-size = { builtin-in }{ $width }×{ $height }ピクセル以上の画像を選択してください。
error-max-image-size = { builtin-in }{ $width }×{ $height }ピクセル以下の画像を選択してください。

## Length

error-minlength = { builtin-topic }{ $required_length }文字以上で入力してください。
error-maxlength = { builtin-topic }{ $required_length }文字以内で入力してください。
error-length = { builtin-topic }{ $required_length }文字で入力してください。
error-length-range = { builtin-topic }{ $min }文字以上{ $max }文字以内で入力してください。
error-min-words = { builtin-topic }{ $min }語以上で入力してください。
error-max-words = { builtin-topic }{ $max }語以内で入力してください。
error-min-items = { builtin-topic }{ $min }件以上指定してください。
error-max-items = { builtin-topic }{ $max }件以内で指定してください。
error-unique-items = { builtin-topic }同じ内容が重複しないようにしてください。
error-min-choices = { builtin-topic }{ $min }個以上選択してください。
error-max-choices =
    { $has_label ->
        [true] 「{ $field }」で選択できるのは{ $max }個までです。
       *[false] 選択できるのは{ $max }個までです。
    }

## Number

error-min = { builtin-in }{ $min }以上の値を入力してください。
error-max = { builtin-in }{ $max }以下の値を入力してください。
error-greater-than = { builtin-in }{ $min }より大きい値を入力してください。
error-less-than = { builtin-in }{ $max }より小さい値を入力してください。
error-range = { builtin-in }{ $min }以上{ $max }以下の値を入力してください。
error-multiple-of = { builtin-in }{ $step }の倍数を入力してください。
error-digits =
    { $fraction ->
        [0] { builtin-topic }{ $integer }桁以内の整数で入力してください。
       *[other] { builtin-topic }整数部分を{ $integer }桁以内、小数部分を{ $fraction }桁以内で入力してください。
    }
error-greater-than-field = { builtin-in }{ builtin-other }より大きい値を入力してください。
error-less-than-field = { builtin-in }{ builtin-other }より小さい値を入力してください。

## Date and time

error-min-date = { builtin-topic }{ DATETIME($min, timeStyle: "auto") }以降にしてください。
error-max-date = { builtin-topic }{ DATETIME($max, timeStyle: "auto") }以前にしてください。
error-after = { builtin-topic }{ DATETIME($min, timeStyle: "auto") }より後にしてください。
error-before = { builtin-topic }{ DATETIME($max, timeStyle: "auto") }より前にしてください。
error-date-range = { builtin-topic }{ DATETIME($min, timeStyle: "auto") }から{ DATETIME($max, timeStyle: "auto") }までの範囲で指定してください。
error-min-time = { builtin-topic }{ DATETIME($min, timeStyle: "auto") }以降にしてください。
error-max-time = { builtin-topic }{ DATETIME($max, timeStyle: "auto") }以前にしてください。
error-past = { builtin-in }過去の日付を入力してください。
error-future = { builtin-in }未来の日付を入力してください。
error-min-age = { $min }歳以上の方が対象です。
error-leap-year = { builtin-topic }うるう年で指定してください。
error-after-field = { builtin-topic }{ builtin-other }より後にしてください。
error-before-field = { builtin-topic }{ builtin-other }より前にしてください。

## Text

error-alpha = { builtin-topic }数字や記号を使わず、文字のみで入力してください。
error-alphanumeric = { builtin-topic }文字と数字のみで入力してください。
error-numeric = { builtin-topic }数字のみで入力してください。
error-ascii = { builtin-topic }半角の英字（A～Z）、数字、記号のみで入力してください。
error-lowercase = { builtin-topic }小文字で入力してください。
error-uppercase = { builtin-topic }大文字で入力してください。
error-mixed-case = { builtin-in }大文字と小文字の両方を含めてください。
error-no-spaces = { builtin-topic }スペースを入れずに入力してください。
error-control-characters = { builtin-in }目に見えない文字は使用できません。
error-contains = { builtin-in }「{ $text }」を含めてください。
error-not-contains = { builtin-in }「{ $text }」を含めないでください。
error-starts-with = { builtin-of }先頭は「{ $text }」にしてください。
error-ends-with = { builtin-of }末尾は「{ $text }」にしてください。
error-pattern = { builtin-topic }正しい形式で入力してください。

## Passwords

error-needs-lowercase = { builtin-in }小文字を1文字以上含めてください。
error-needs-uppercase = { builtin-in }大文字を1文字以上含めてください。
error-needs-digit = { builtin-in }数字を1文字以上含めてください。
error-needs-symbol = { builtin-in }記号（!や#など）を1文字以上含めてください。
error-weak-password = このパスワードは簡単に推測されるおそれがあります。もっと長くするか、推測されにくいものに変更してください。
error-breached-password = このパスワードは過去に流出が確認されています。別のパスワードにしてください。

## Value

error-equal = { builtin-in }「{ $expected }」を指定してください。
error-not-equal = { builtin-in }「{ $forbidden }」以外を指定してください。
error-one-of = { builtin-in }{ LIST($options, type: "or") }を指定してください。
error-not-one-of = { builtin-in }{ LIST($options) }以外を指定してください。
error-choice = { builtin-topic }選択肢の中から選んでください。
error-same-as = { builtin-in }{ builtin-other }と同じ内容を入力してください。
error-different-from = { builtin-in }{ builtin-other }と異なる内容を入力してください。
error-taken =
    { $has_label ->
        [true] 入力された「{ $field }」はすでに使われています。別のものを入力してください。
       *[false] すでに使われています。別のものを入力してください。
    }
error-invalid = { builtin-of }入力内容を確認して、もう一度お試しください。

## The request

error-bad-request = 送信内容を読み取れませんでした。確認して、もう一度お試しください。
error-unsupported-media-type = 送信されたデータの形式には対応していません。
error-too-large = 送信されたデータが大きすぎます。サイズを小さくして、もう一度お試しください。
error-unauthorized = 続けるにはログインしてください。
error-wrong-credentials = ログイン情報が正しくありません。確認して、もう一度お試しください。
error-forbidden = この操作を行う権限がありません。
error-not-found = お探しの情報は見つかりませんでした。
error-conflict = すでに保存されている情報と重複しているか、食い違いがあります。内容を確認して、もう一度お試しください。
error-expired = 有効期限が切れているため、使用できません。
error-rate-limited =
    試行回数が多すぎます。{ $wait_unit ->
        [second] { $wait }秒後に
        [minute] { $wait }分後に
        [hour] { $wait }時間後に
       *[other] しばらくしてから
    }もう一度お試しください。
error-server-error = システムで問題が発生しました。しばらくしてからもう一度お試しください。

## Labels

field-name = 名前
field-first-name = 名
field-middle-name = ミドルネーム
field-last-name = 姓
field-full-name = 氏名
field-display-name = 表示名
field-nickname = ニックネーム
field-username = ユーザー名
field-email = メールアドレス
field-confirm-email = メールアドレス（確認用）
field-password = パスワード
field-current-password = 現在のパスワード
field-new-password = 新しいパスワード
field-confirm-password = パスワード（確認用）
field-phone = 電話番号
field-mobile-phone = 携帯電話番号
field-address = 住所
field-address-line1 = 住所1
field-address-line2 = 住所2
field-billing-address = 請求先住所
field-shipping-address = お届け先住所
field-street = 町名
field-house-number = 番地
field-apartment = 部屋番号
field-city = 市区町村
field-region = 都道府県・州
field-postal-code = 郵便番号
field-country = 国
field-company = 会社名
field-job-title = 役職
field-website = ウェブサイト
field-url = URL
field-language = 言語
field-date-of-birth = 生年月日
field-age = 年齢
field-start-date = 開始日
field-end-date = 終了日
field-date = 日付
field-time = 時刻
field-message = メッセージ
field-comment = コメント
field-notes = 備考
field-description = 説明
field-category = カテゴリー
field-tags = タグ
field-quantity = 数量
field-amount = 金額
field-price = 価格
field-currency = 通貨
field-card-number = カード番号
field-cardholder-name = カード名義人
field-expiry-date = 有効期限
field-security-code = セキュリティコード
field-iban = IBAN
field-vat-number = VAT番号
field-coupon-code = クーポンコード
field-verification-code = 確認コード
field-api-key = APIキー
field-file = ファイル
field-photo = 写真
