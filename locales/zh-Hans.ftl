### Simplified Chinese (zh-Hans). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Mainland usage. Numbers and Latin words are set off by spaces; dates and lists are not.
### 不能早于 and 不能晚于 allow the day itself; 必须晚于 and 必须早于 do not.

## Shared words

builtin-this-field = 此字段
builtin-subject =
    { $has_label ->
        [true] “{ $field }”
       *[false] 此字段
    }

## Around the messages

builtin-problem-title = 部分信息无效
builtin-summary-heading = 有 { $count } 个问题需要修正
builtin-submit = 提交

## Presence

error-required = 请填写{ builtin-subject }。
error-required-true = 请勾选{ builtin-subject }。
error-empty = { builtin-subject }必须留空。
error-read-only = { builtin-subject }不可修改。
error-unknown-field = 此处不需要{ builtin-subject }，请将其移除。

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
error-date = { builtin-subject }必须是有效的日期。
error-datetime = { builtin-subject }必须是有效的日期和时间。

## Format

error-email = { builtin-subject }必须是有效的电子邮件地址。
error-url = { builtin-subject }必须是有效的网址。
error-phone = { builtin-subject }必须是有效的电话号码。
error-ip = { builtin-subject }必须是有效的 IP 地址。
error-uuid = { builtin-subject }必须是有效的 UUID。
error-credit-card = { builtin-subject }必须是有效的银行卡号。
error-country-code = { builtin-subject }必须是有效的国家或地区代码。
error-hex = { builtin-subject }只能包含数字 0 到 9 和字母 A 到 F。
error-base64 = { builtin-subject }必须是有效的 Base64 文本。

## Length

error-minlength = { builtin-subject }至少需要 { $required_length } 个字符。
error-maxlength = { builtin-subject }不能超过 { $required_length } 个字符。
error-length = { builtin-subject }必须正好是 { $required_length } 个字符。
error-length-range = { builtin-subject }的长度必须为 { $min } 到 { $max } 个字符。
error-min-items = { builtin-subject }至少需要包含 { $min } 项。
error-max-items = { builtin-subject }最多只能包含 { $max } 项。
error-unique-items = { builtin-subject }不能包含重复项。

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

## Date

error-min-date = { builtin-subject }不能早于{ DATETIME($min) }。
error-max-date = { builtin-subject }不能晚于{ DATETIME($max) }。
error-after = { builtin-subject }必须晚于{ DATETIME($min) }。
error-before = { builtin-subject }必须早于{ DATETIME($max) }。
error-date-range = { builtin-subject }必须在{ DATETIME($min) }至{ DATETIME($max) }之间。
error-past = { builtin-subject }必须是过去的时间。
error-future = { builtin-subject }必须是将来的时间。
error-leap-year = { builtin-subject }的年份必须是闰年。
error-after-field = { builtin-subject }必须晚于“{ $other }”。
error-before-field = { builtin-subject }必须早于“{ $other }”。

## Text

error-alpha = { builtin-subject }只能包含字母。
error-alphanumeric = { builtin-subject }只能包含字母和数字。
error-numeric = { builtin-subject }只能包含数字。
error-ascii = { builtin-subject }只能包含半角的英文字母（A 到 Z）、数字和常用符号。
error-lowercase = { builtin-subject }中的字母必须为小写。
error-uppercase = { builtin-subject }中的字母必须为大写。
error-mixed-case = { builtin-subject }必须同时包含大写和小写字母。
error-control-characters = { builtin-subject }不能包含不可见字符。
error-contains = { builtin-subject }必须包含“{ $text }”。
error-not-contains = { builtin-subject }不能包含“{ $text }”。
error-starts-with = { builtin-subject }必须以“{ $text }”开头。
error-ends-with = { builtin-subject }必须以“{ $text }”结尾。
error-pattern = { builtin-subject }必须符合要求的格式。

## Value

error-equal = { builtin-subject }必须是“{ $expected }”。
error-not-equal = { builtin-subject }不能是“{ $forbidden }”。
error-one-of = { builtin-subject }必须是{ LIST($options, type: "or") }。
error-same-as =
    { $has_other ->
        [true] { builtin-subject }必须与“{ $other }”一致。
       *[false] { builtin-subject }必须与相关字段一致。
    }
error-taken = { builtin-subject }中填写的内容已被使用，请换一个。
error-invalid = 请为{ builtin-subject }填写有效的值。
