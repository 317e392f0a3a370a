### Traditional Chinese (zh-Hant). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Taiwan usage. Numbers and Latin words are set off by spaces; dates and lists of options are not.
### 不得早於 and 不得晚於 allow the bound itself; 必須晚於 and 必須早於 do not.

## Shared words

builtin-this-field = 此欄位
builtin-subject =
    { $has_label ->
        [true] 「{ $field }」
       *[false] 此欄位
    }
builtin-for-field =
    { $has_label ->
        [true] 為「{ $field }」
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] 「{ $field }」的檔案
       *[false] 檔案
    }
builtin-other =
    { $has_other ->
        [true] 「{ $other }」
       *[false] 另一個欄位
    }
builtin-in =
    { $has_label ->
        [true] 在「{ $field }」中
       *[false] {""}
    }
builtin-image =
    { $has_label ->
        [true] 「{ $field }」的圖片尺寸
       *[false] 圖片尺寸
    }
builtin-topic =
    { $has_label ->
        [true] 「{ $field }」
       *[false] {""}
    }

## Pieces

builtin-quoted = 「{ $text }」
builtin-true = 是
builtin-false = 否
builtin-item = { $list }的第 { $position } 項
builtin-position = 第 { $position } 項
builtin-place = { $outer }的{ $inner }
builtin-summary-line = { $place }：{ $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } 位元組
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = 部分資料有誤
builtin-status-title =
    { $status ->
        [400] 無法讀取傳送的內容
        [401] 需要登入
        [403] 沒有存取權限
        [404] 找不到內容
        [409] 與現有資料衝突
        [410] 內容已不再提供
        [413] 傳送的資料過大
        [415] 不支援此格式
        [429] 操作過於頻繁
        [500] 系統發生問題
       *[other] 無法完成操作
    }
builtin-summary-heading = 有 { $count } 個問題需要修正
builtin-submit = 送出

## Presence

error-required =
    { $is_question ->
        [true] 請回答「{ $field }」
       *[false] { $has_label ->
            [true] 請填寫「{ $field }」。
           *[false] 請填寫此欄位。
        }
    }
error-required-true =
    { $has_label ->
        [true] 請先勾選「{ $field }」再繼續。
       *[false] 請先勾選此項目再繼續。
    }
error-required-choice = 請{ builtin-in }選擇一項。
error-required-with = 填寫{ builtin-other }時，請一併填寫{ builtin-subject }。
error-required-any = 請填寫{ LIST($fields, type: "or") }。
error-only-one = { LIST($fields) }只能擇一填寫。
error-empty = { builtin-subject }必須留空。
error-read-only = { builtin-subject }無法變更。
error-unknown-field = 這裡不需填寫{ builtin-subject }，請移除。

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
error-date = 請{ builtin-in }輸入正確的日期。
error-datetime = 請{ builtin-in }輸入正確的日期和時間。
error-time = 請{ builtin-in }輸入正確的時間（時和分）。

## Format

error-email =
    { $has_label ->
        [true] 請依照 name@example.com 的格式填寫「{ $field }」。
       *[false] 請輸入正確的電子郵件地址，例如 name@example.com。
    }
error-url = 請{ builtin-in }輸入正確的網址，例如 https://example.com。
error-phone = 請{ builtin-in }輸入正確的電話號碼。
error-ip = { builtin-subject }必須是有效的 IP 位址。
error-uuid = { builtin-subject }必須是有效的 UUID。
error-credit-card = 請{ builtin-in }輸入正確的卡號。
error-country-code = { builtin-subject }必須是有效的國家或地區代碼。
error-hex = { builtin-subject }只能包含數字 0 到 9 和字母 A 到 F。
error-base64 = { builtin-subject }必須是有效的 Base64 文字。
error-iban = 請{ builtin-in }輸入正確的 IBAN。
error-postal-code = 請{ builtin-in }輸入正確的郵遞區號。
error-hostname = 請{ builtin-in }輸入正確的網域名稱，例如 example.com。
error-slug = { builtin-subject }只能包含小寫字母 a 到 z、數字和連字號。

## Files

error-required-file = 請{ builtin-for-field }選擇檔案。
error-upload-failed = { builtin-file }上傳失敗，請再試一次。
error-empty-file = { builtin-file }是空的，請選擇其他檔案。
error-file-type = { builtin-topic }僅接受{ LIST($types, type: "or") }格式的檔案。
error-min-file-size = { builtin-file }不得小於 { builtin-file-size }。
error-max-file-size = { builtin-file }不得超過 { builtin-file-size }。
error-max-files = { builtin-topic }最多只能選擇 { $max } 個檔案。
error-min-image-size = { builtin-image }不得小於 { $width } × { $height } 像素。
error-max-image-size = { builtin-image }不得超過 { $width } × { $height } 像素。

## Length

error-minlength = { builtin-subject }至少需要 { $required_length } 個字元。
error-maxlength = { builtin-subject }不得超過 { $required_length } 個字元。
error-length = { builtin-subject }必須為 { $required_length } 個字元。
error-length-range = { builtin-subject }必須為 { $min } 到 { $max } 個字元。
error-min-words = { builtin-subject }至少需要 { $min } 個字詞。
error-max-words = { builtin-subject }不得超過 { $max } 個字詞。
error-min-items = { builtin-topic }至少需要 { $min } 個項目。
error-max-items = { builtin-topic }不得超過 { $max } 個項目。
error-unique-items = { builtin-subject }不得包含重複的項目。
error-min-choices = 請{ builtin-in }至少選擇 { $min } 項。
error-max-choices = { builtin-topic }最多只能選擇 { $max } 項。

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
error-greater-than-field = { builtin-subject }必須大於{ builtin-other }。
error-less-than-field = { builtin-subject }必須小於{ builtin-other }。

## Date and time

error-min-date = { builtin-subject }不得早於{ DATETIME($min, timeStyle: "auto") }。
error-max-date = { builtin-subject }不得晚於{ DATETIME($max, timeStyle: "auto") }。
error-after = { builtin-subject }必須晚於{ DATETIME($min, timeStyle: "auto") }。
error-before = { builtin-subject }必須早於{ DATETIME($max, timeStyle: "auto") }。
error-date-range = { builtin-subject }必須介於{ DATETIME($min, timeStyle: "auto") }至{ DATETIME($max, timeStyle: "auto") }之間。
error-min-time = { builtin-subject }不得早於{ DATETIME($min, timeStyle: "auto") }。
error-max-time = { builtin-subject }不得晚於{ DATETIME($max, timeStyle: "auto") }。
error-past = { builtin-subject }必須早於目前時間。
error-future = { builtin-subject }必須晚於目前時間。
error-min-age = 您必須年滿 { $min } 歲。
error-leap-year = { builtin-subject }的年份必須是閏年。
error-after-field = { builtin-subject }必須晚於{ builtin-other }。
error-before-field = { builtin-subject }必須早於{ builtin-other }。

## Text

error-alpha = { builtin-subject }只能包含字母。
error-alphanumeric = { builtin-subject }只能包含字母和數字。
error-numeric = { builtin-subject }只能包含數字。
error-ascii = { builtin-subject }只能包含半形的英文字母（A 到 Z）、數字和常用符號。
error-lowercase = { builtin-subject }中的字母必須為小寫。
error-uppercase = { builtin-subject }中的字母必須為大寫。
error-mixed-case = { builtin-subject }必須同時包含大寫和小寫字母。
error-no-spaces = { builtin-subject }不得包含空格。
error-control-characters = { builtin-subject }不得包含看不見的字元。
error-contains = { builtin-subject }必須包含「{ $text }」。
error-not-contains = { builtin-subject }不得包含「{ $text }」。
error-starts-with = { builtin-subject }必須以「{ $text }」開頭。
error-ends-with = { builtin-subject }必須以「{ $text }」結尾。
error-pattern =
    { $has_label ->
        [true] 請以正確的格式填寫「{ $field }」。
       *[false] 請以正確的格式填寫。
    }

## Passwords

error-needs-lowercase = { builtin-subject }必須包含小寫字母。
error-needs-uppercase = { builtin-subject }必須包含大寫字母。
error-needs-digit = { builtin-subject }必須包含數字。
error-needs-symbol = { builtin-subject }必須包含符號，例如 ! 或 #。
error-weak-password = 這組密碼太容易被猜到，請改用更長或較不常見的密碼。
error-breached-password = 這組密碼曾經外洩，請改用其他密碼。

## Value

error-equal = { builtin-subject }必須是「{ $expected }」。
error-not-equal = { builtin-subject }不得為「{ $forbidden }」。
error-one-of = { builtin-subject }必須是{ LIST($options, type: "or") }。
error-not-one-of = { builtin-subject }不得為{ LIST($options, type: "or") }。
error-choice = { builtin-topic }只能從提供的選項中選擇。
error-same-as = { builtin-subject }必須與{ builtin-other }相同。
error-different-from = { builtin-subject }不得與{ builtin-other }相同。
error-taken =
    { $has_label ->
        [true] 您填寫的「{ $field }」已有人使用，請換一個。
       *[false] 您填寫的內容已有人使用，請換一個。
    }
error-invalid =
    { $has_label ->
        [true] 請檢查「{ $field }」後再試一次。
       *[false] 請檢查填寫的內容後再試一次。
    }

## The request

error-bad-request = 無法讀取您傳送的內容，請檢查後再試一次。
error-unsupported-media-type = 不支援您傳送的資料格式。
error-too-large = 傳送的內容過大，請縮減後再試一次。
error-unauthorized = 請先登入再繼續。
error-wrong-credentials = 登入資料不正確，請檢查後再試一次。
error-forbidden = 您沒有權限執行這項操作。
error-not-found = 找不到您要的內容。
error-conflict = 與已儲存的資料衝突，請檢查後再試一次。
error-expired = 已過期，無法再使用。
error-rate-limited =
    嘗試次數過多，請{ $wait_unit ->
        [second] 於 { $wait } 秒後
        [minute] 於 { $wait } 分鐘後
        [hour] 於 { $wait } 小時後
       *[other] 稍後
    }再試。
error-server-error = 系統發生問題，請稍後再試。

## Labels

field-first-name = 名字
field-middle-name = 中間名
field-last-name = 姓氏
field-full-name = 姓名
field-display-name = 顯示名稱
field-nickname = 暱稱
field-username = 使用者名稱
field-email = 電子郵件
field-confirm-email = 確認電子郵件
field-password = 密碼
field-current-password = 目前的密碼
field-new-password = 新密碼
field-confirm-password = 確認密碼
field-phone = 電話
field-mobile-phone = 手機號碼
field-address = 地址
field-address-line1 = 地址第 1 行
field-address-line2 = 地址第 2 行
field-billing-address = 帳單地址
field-shipping-address = 收件地址
field-street = 街道
field-house-number = 門牌號碼
field-apartment = 樓層/室
field-city = 城市
field-region = 州/省/地區
field-postal-code = 郵遞區號
field-country = 國家/地區
field-company = 公司
field-job-title = 職稱
field-website = 網站
field-url = 網址
field-language = 語言
field-date-of-birth = 出生日期
field-age = 年齡
field-start-date = 開始日期
field-end-date = 結束日期
field-date = 日期
field-time = 時間
field-message = 訊息
field-comment = 留言
field-notes = 備註
field-description = 說明
field-category = 類別
field-tags = 標籤
field-quantity = 數量
field-amount = 金額
field-price = 價格
field-currency = 幣別
field-card-number = 卡號
field-cardholder-name = 持卡人姓名
field-expiry-date = 有效期限
field-security-code = 安全碼
field-iban = IBAN
field-vat-number = 加值稅號
field-coupon-code = 優惠碼
field-verification-code = 驗證碼
field-api-key = API 金鑰
field-file = 檔案
field-photo = 照片
