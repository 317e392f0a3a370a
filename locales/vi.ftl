### Vietnamese (vi). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label follows the carrier noun “trường”. Nouns do not change after a numeral.

## Shared words

builtin-this-field = Trường này
builtin-subject =
    { $has_label ->
        [true] Trường “{ $field }”
       *[false] Trường này
    }
builtin-object =
    { $has_label ->
        [true] trường “{ $field }”
       *[false] trường này
    }

## Around the messages

builtin-problem-title = Một số thông tin không hợp lệ
builtin-summary-heading = Có { $count } lỗi cần sửa
builtin-submit = Gửi

## Presence

error-required = { builtin-subject } không được để trống.
error-required-true = { builtin-subject } phải được đánh dấu chọn.
error-empty = { builtin-subject } phải để trống.
error-read-only = Không thể thay đổi { builtin-object }.
error-unknown-field = Hãy xóa { builtin-object } vì ở đây không cần đến.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } phải là văn bản.
        [number] { builtin-subject } phải là một số.
        [integer] { builtin-subject } phải là số nguyên.
        [boolean] { builtin-subject } phải có giá trị là đúng hoặc sai.
        [array] { builtin-subject } phải là một danh sách.
        [object] { builtin-subject } phải là một nhóm các trường.
        [null] { builtin-subject } không được có giá trị.
       *[other] { builtin-subject } phải có giá trị thuộc kiểu khác.
    }
error-integer = { builtin-subject } phải là số nguyên.
error-number = { builtin-subject } phải là một số.
error-date = { builtin-subject } phải là ngày hợp lệ.
error-datetime = { builtin-subject } phải là ngày giờ hợp lệ.

## Format

error-email = { builtin-subject } phải là địa chỉ email hợp lệ.
error-url = { builtin-subject } phải là địa chỉ web hợp lệ.
error-phone = { builtin-subject } phải là số điện thoại hợp lệ.
error-ip = { builtin-subject } phải là địa chỉ IP hợp lệ.
error-uuid = { builtin-subject } phải là UUID hợp lệ.
error-credit-card = { builtin-subject } phải là số thẻ hợp lệ.
error-country-code = { builtin-subject } phải là mã quốc gia hợp lệ.
error-hex = { builtin-subject } chỉ được chứa các chữ số từ 0 đến 9 và các chữ cái từ A đến F.
error-base64 = { builtin-subject } phải là văn bản Base64 hợp lệ.

## Length

error-minlength = { builtin-subject } phải có ít nhất { $required_length } ký tự.
error-maxlength = { builtin-subject } chỉ được có tối đa { $required_length } ký tự.
error-length = { builtin-subject } phải có đúng { $required_length } ký tự.
error-length-range = { builtin-subject } phải có từ { $min } đến { $max } ký tự.
error-min-items = { builtin-subject } phải có ít nhất { $min } mục.
error-max-items = { builtin-subject } chỉ được có tối đa { $max } mục.
error-unique-items = { builtin-subject } không được có các mục trùng nhau.

## Number

error-min = { builtin-subject } phải có giá trị từ { $min } trở lên.
error-max = { builtin-subject } phải có giá trị từ { $max } trở xuống.
error-greater-than = { builtin-subject } phải có giá trị lớn hơn { $min }.
error-less-than = { builtin-subject } phải có giá trị nhỏ hơn { $max }.
error-range = { builtin-subject } phải có giá trị từ { $min } đến { $max }.
error-multiple-of = { builtin-subject } phải là bội số của { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } phải là số nguyên có tối đa { $integer } chữ số.
       *[other] { builtin-subject } chỉ được có tối đa { $integer } chữ số ở phần nguyên và { $fraction } chữ số ở phần thập phân.
    }

## Date

error-min-date = { builtin-subject } phải là ngày { DATETIME($min) } hoặc sau đó.
error-max-date = { builtin-subject } phải là ngày { DATETIME($max) } hoặc trước đó.
error-after = Ngày trong { builtin-object } phải sau ngày { DATETIME($min) }.
error-before = Ngày trong { builtin-object } phải trước ngày { DATETIME($max) }.
error-date-range = { builtin-subject } phải nằm trong khoảng từ ngày { DATETIME($min) } đến ngày { DATETIME($max) }.
error-past = { builtin-subject } phải là thời điểm trong quá khứ.
error-future = { builtin-subject } phải là thời điểm trong tương lai.
error-leap-year = { builtin-subject } phải thuộc một năm nhuận.
error-after-field = Ngày trong { builtin-object } phải sau ngày trong trường “{ $other }”.
error-before-field = Ngày trong { builtin-object } phải trước ngày trong trường “{ $other }”.

## Text

error-alpha = { builtin-subject } chỉ được chứa chữ cái.
error-alphanumeric = { builtin-subject } chỉ được chứa chữ cái và chữ số.
error-numeric = { builtin-subject } chỉ được chứa chữ số.
error-ascii = { builtin-subject } chỉ được chứa chữ cái không dấu từ A đến Z, chữ số và các ký hiệu thông dụng.
error-lowercase = { builtin-subject } phải được viết bằng chữ thường.
error-uppercase = { builtin-subject } phải được viết bằng chữ hoa.
error-mixed-case = { builtin-subject } phải chứa cả chữ hoa và chữ thường.
error-control-characters = { builtin-subject } không được chứa ký tự ẩn.
error-contains = { builtin-subject } phải chứa “{ $text }”.
error-not-contains = { builtin-subject } không được chứa “{ $text }”.
error-starts-with = { builtin-subject } phải bắt đầu bằng “{ $text }”.
error-ends-with = { builtin-subject } phải kết thúc bằng “{ $text }”.
error-pattern = { builtin-subject } phải đúng định dạng yêu cầu.

## Value

error-equal = { builtin-subject } phải là “{ $expected }”.
error-not-equal = { builtin-subject } không được là “{ $forbidden }”.
error-one-of = { builtin-subject } phải là { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } phải khớp với trường “{ $other }”.
       *[false] { builtin-subject } phải khớp với trường liên quan.
    }
error-taken = Hãy nhập giá trị khác cho { builtin-object } vì giá trị hiện tại đã có người sử dụng.
error-invalid = { builtin-subject } phải có giá trị hợp lệ.
