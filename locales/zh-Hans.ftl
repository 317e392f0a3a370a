### Simplified Chinese (zh-Hans). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Mainland usage. Numbers and Latin words are set off by spaces; dates and lists of options are not.
### 不能早于 and 不能晚于 allow the bound itself; 必须晚于 and 必须早于 do not.

## Shared words

builtin-this-field = 此项
builtin-subject =
    { $has_label ->
        [true] “{ $field }”
       *[false] 此项
    }
builtin-for-field =
    { $has_label ->
        [true] 为“{ $field }”
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }”的文件
       *[false] 文件
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”
       *[false] 另一项
    }
builtin-in =
    { $has_label ->
        [true] 在“{ $field }”中
       *[false] {""}
    }
builtin-image =
    { $has_label ->
        [true] “{ $field }”的图片尺寸
       *[false] 图片尺寸
    }
builtin-topic =
    { $has_label ->
        [true] “{ $field }”
       *[false] {""}
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = 是
builtin-false = 否
builtin-item = { $list }的第 { $position } 项
builtin-position = 第 { $position } 项
builtin-place = { $outer }的{ $inner }
builtin-summary-line = { $place }：{ $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } 字节
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = 部分信息有误
builtin-status-title =
    { $status ->
        [400] 无法读取请求
        [401] 需要登录
        [403] 没有访问权限
        [404] 未找到相关内容
        [409] 与现有数据冲突
        [410] 内容已失效
        [413] 请求内容过大
        [415] 不支持此格式
        [429] 请求过于频繁
        [500] 系统出了点问题
       *[other] 无法完成请求
    }
builtin-summary-heading = 有 { $count } 个问题需要修正
builtin-submit = 提交

## Presence

error-required =
    { $is_question ->
        [true] 请回答“{ $field }”
       *[false] { $has_label ->
            [true] 请填写“{ $field }”。
           *[false] 请填写此项。
        }
    }
error-required-true = 请先勾选{ builtin-subject }再继续。
error-required-choice = 请{ builtin-in }选择一项。
error-required-with = 填写{ builtin-other }时，请一并填写{ builtin-subject }。
error-required-any = 请填写{ LIST($fields, type: "or") }。
error-only-one = { LIST($fields) }只能填写其中一项。
error-empty = { builtin-subject }必须留空。
error-read-only = { builtin-subject }不可修改。
error-unknown-field = 这里无需填写{ builtin-subject }，请删除。

## Type

error-type =
    { $expected ->
        [string] { builtin-subject }必须是文本。
        [number] { builtin-subject }必须是数字。
        [integer] { builtin-subject }必须是整数。
        [boolean] { builtin-subject }必须是“真”或“假”。
        [array] { builtin-subject }必须是列表。
        [object] { builtin-subject }必须是一组字段。
        [null] { builtin-subject }不能有值。
       *[other] { builtin-subject }必须是其他类型的值。
    }
error-integer = { builtin-subject }必须是整数。
error-number = { builtin-subject }必须是数字。
error-date = 请{ builtin-in }输入正确的日期。
error-datetime = 请{ builtin-in }输入正确的日期和时间。
error-time = 请{ builtin-in }输入正确的时间（时和分）。

## Format

error-email =
    { $has_label ->
        [true] 请按 name@example.com 的格式填写“{ $field }”。
       *[false] 请输入正确的邮箱地址，例如 name@example.com。
    }
error-url = 请{ builtin-in }输入正确的网址，例如 https://example.com。
error-phone = 请{ builtin-in }输入正确的电话号码。
error-ip = { builtin-subject }必须是有效的 IP 地址。
error-uuid = { builtin-subject }必须是有效的 UUID。
error-credit-card = 请{ builtin-in }输入正确的银行卡号。
error-country-code = { builtin-subject }必须是有效的国家或地区代码。
error-hex = { builtin-subject }只能包含数字 0 到 9 和字母 A 到 F。
error-base64 = { builtin-subject }必须是有效的 Base64 文本。
error-iban = 请{ builtin-in }输入正确的 IBAN。
error-postal-code = 请{ builtin-in }输入正确的邮政编码。
error-hostname = 请{ builtin-in }输入正确的域名，例如 example.com。
error-slug = { builtin-subject }只能包含小写字母 a 到 z、数字和连字符。

## Files

error-required-file = 请{ builtin-for-field }选择文件。
error-upload-failed = { builtin-file }上传失败，请重试。
error-empty-file = { builtin-file }是空的，请选择其他文件。
error-file-type = { builtin-topic }仅支持{ LIST($types, type: "or") }格式的文件。
error-min-file-size = { builtin-file }不能小于 { builtin-file-size }。
error-max-file-size = { builtin-file }不能超过 { builtin-file-size }。
error-max-files = { builtin-topic }最多只能选择 { $max } 个文件。
error-min-image-size = { builtin-image }不能小于 { $width } × { $height } 像素。
error-max-image-size = { builtin-image }不能超过 { $width } × { $height } 像素。

## Length

error-minlength = { builtin-subject }至少需要 { $required_length } 个字符。
error-maxlength = { builtin-subject }不能超过 { $required_length } 个字符。
error-length = { builtin-subject }必须为 { $required_length } 个字符。
error-length-range = { builtin-subject }必须为 { $min } 到 { $max } 个字符。
error-min-words = { builtin-subject }至少需要 { $min } 个词。
error-max-words = { builtin-subject }不能超过 { $max } 个词。
error-min-items = { builtin-topic }至少需要 { $min } 项。
error-max-items = { builtin-topic }不能超过 { $max } 项。
error-unique-items = { builtin-topic }不能有重复项。
error-min-choices = 请{ builtin-in }至少选择 { $min } 项。
error-max-choices = { builtin-topic }最多只能选择 { $max } 项。

## Number

error-min = { builtin-subject }不能小于 { $min }。
error-max = { builtin-subject }不能大于 { $max }。
error-greater-than = { builtin-subject }必须大于 { $min }。
error-less-than = { builtin-subject }必须小于 { $max }。
error-range = { builtin-subject }必须在 { $min } 到 { $max } 之间。
error-multiple-of = { builtin-subject }必须是 { $step } 的整数倍。
error-digits =
    { $fraction ->
        [0] { builtin-subject }必须是不超过 { $integer } 位的整数。
       *[other] { builtin-subject }的整数部分最多 { $integer } 位，小数部分最多 { $fraction } 位。
    }
error-greater-than-field = { builtin-subject }必须大于{ builtin-other }。
error-less-than-field = { builtin-subject }必须小于{ builtin-other }。

## Date and time

error-min-date = { builtin-subject }不能早于{ DATETIME($min, timeStyle: "auto") }。
error-max-date = { builtin-subject }不能晚于{ DATETIME($max, timeStyle: "auto") }。
error-after = { builtin-subject }必须晚于{ DATETIME($min, timeStyle: "auto") }。
error-before = { builtin-subject }必须早于{ DATETIME($max, timeStyle: "auto") }。
error-date-range = { builtin-subject }必须在{ DATETIME($min, timeStyle: "auto") }至{ DATETIME($max, timeStyle: "auto") }之间。
error-min-time = { builtin-subject }不能早于{ DATETIME($min, timeStyle: "auto") }。
error-max-time = { builtin-subject }不能晚于{ DATETIME($max, timeStyle: "auto") }。
error-past = { builtin-subject }必须早于当前时间。
error-future = { builtin-subject }必须晚于当前时间。
error-min-age = 您必须年满 { $min } 周岁。
error-leap-year = { builtin-subject }的年份必须是闰年。
error-after-field = { builtin-subject }必须晚于{ builtin-other }。
error-before-field = { builtin-subject }必须早于{ builtin-other }。

## Text

error-alpha = { builtin-subject }只能包含字母。
error-alphanumeric = { builtin-subject }只能包含字母和数字。
error-numeric = { builtin-subject }只能包含数字。
error-ascii = { builtin-subject }只能包含半角的英文字母（A 到 Z）、数字和常用符号。
error-lowercase = { builtin-subject }中的字母必须为小写。
error-uppercase = { builtin-subject }中的字母必须为大写。
error-mixed-case = { builtin-subject }必须同时包含大写和小写字母。
error-no-spaces = { builtin-subject }不能包含空格。
error-control-characters = { builtin-subject }不能包含不可见字符。
error-contains = { builtin-subject }必须包含“{ $text }”。
error-not-contains = { builtin-subject }不能包含“{ $text }”。
error-starts-with = { builtin-subject }必须以“{ $text }”开头。
error-ends-with = { builtin-subject }必须以“{ $text }”结尾。
error-pattern =
    { $has_label ->
        [true] 请按正确的格式填写“{ $field }”。
       *[false] 请按正确的格式填写。
    }

## Passwords

error-needs-lowercase = { builtin-subject }必须包含小写字母。
error-needs-uppercase = { builtin-subject }必须包含大写字母。
error-needs-digit = { builtin-subject }必须包含数字。
error-needs-symbol = { builtin-subject }必须包含符号，例如 ! 或 #。
error-weak-password = 此密码太容易被猜到，请换一个更长或不太常见的密码。
error-breached-password = 此密码曾被泄露，请换一个。

## Value

error-equal = { builtin-subject }必须是“{ $expected }”。
error-not-equal = { builtin-subject }不能是“{ $forbidden }”。
error-one-of = { builtin-subject }必须是{ LIST($options, type: "or") }。
error-not-one-of = { builtin-subject }不能是{ LIST($options, type: "or") }。
error-choice = { builtin-topic }只能从给出的选项中选择。
error-same-as = { builtin-subject }必须与{ builtin-other }一致。
error-different-from = { builtin-subject }不能与{ builtin-other }相同。
error-taken =
    { $has_label ->
        [true] 您填写的“{ $field }”已被使用，请换一个。
       *[false] 您填写的内容已被使用，请换一个。
    }
error-invalid =
    { $has_label ->
        [true] 请检查“{ $field }”后重试。
       *[false] 请检查填写的内容后重试。
    }

## The request

error-bad-request = 无法读取请求，请检查后重试。
error-unsupported-media-type = 不支持您提交的数据格式。
error-too-large = 提交的内容过大，请缩减后重试。
error-unauthorized = 请登录后继续。
error-wrong-credentials = 登录信息有误，请检查后重试。
error-forbidden = 您没有权限执行此操作。
error-not-found = 未找到您需要的内容。
error-conflict = 与已保存的信息有冲突，请检查后重试。
error-expired = 已过期，无法继续使用。
error-rate-limited =
    尝试次数过多，请{ $wait_unit ->
        [second] 在 { $wait } 秒后
        [minute] 在 { $wait } 分钟后
        [hour] 在 { $wait } 小时后
       *[other] 稍后
    }重试。
error-server-error = 系统出了点问题，请稍后重试。

## Labels

field-first-name = 名字
field-middle-name = 中间名
field-last-name = 姓氏
field-full-name = 姓名
field-display-name = 显示名称
field-nickname = 昵称
field-username = 用户名
field-email = 电子邮箱
field-confirm-email = 确认电子邮箱
field-password = 密码
field-current-password = 当前密码
field-new-password = 新密码
field-confirm-password = 确认密码
field-phone = 电话
field-mobile-phone = 手机号码
field-address = 地址
field-address-line1 = 地址第 1 行
field-address-line2 = 地址第 2 行
field-billing-address = 账单地址
field-shipping-address = 收货地址
field-street = 街道
field-house-number = 门牌号
field-apartment = 房间号
field-city = 城市
field-region = 省/州
field-postal-code = 邮政编码
field-country = 国家/地区
field-company = 公司
field-job-title = 职位
field-website = 网站
field-url = 网址
field-language = 语言
field-date-of-birth = 出生日期
field-age = 年龄
field-start-date = 开始日期
field-end-date = 结束日期
field-date = 日期
field-time = 时间
field-message = 留言
field-comment = 评论
field-notes = 备注
field-description = 描述
field-category = 类别
field-tags = 标签
field-quantity = 数量
field-amount = 金额
field-price = 价格
field-currency = 币种
field-card-number = 卡号
field-cardholder-name = 持卡人姓名
field-expiry-date = 有效期
field-security-code = 安全码
field-iban = IBAN
field-vat-number = 增值税号
field-coupon-code = 优惠码
field-verification-code = 验证码
field-api-key = API 密钥
field-file = 文件
field-photo = 照片
