### The order that the request benchmark maps, with no plurals. Model-translated.

builtin-problem-title = 入力内容を確認してください

error-required = { $field }を入力してください。
error-pattern = { $field }を確認してください。
error-min = { $field }は{ $min }以上にしてください。
error-max = { $field }は{ $max }以下にしてください。
error-max-items = { $field }は{ $max }件までです。

field-billing-address-postal-code = 郵便番号
field-billing-address-house-number = 番地
field-quantity = 数量
field-unit-price = 単価
field-coupons = クーポン
