### Vietnamese (vi). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The quoted label stands alone, or after “Câu trả lời cho” if it is a question. Nouns do not change after a numeral.

## Shared words

builtin-this-field = Trường này
builtin-subject =
    { $is_question ->
        [true] Câu trả lời cho “{ $field }”
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] Trường này
        }
    }
builtin-object =
    { $has_label ->
        [true] “{ $field }”
       *[false] trường này
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}cho “{ $field }”
       *[false] {""}
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”
       *[false] trường còn lại
    }
builtin-in =
    { $has_label ->
        [true] {" "}ở mục “{ $field }”
       *[false] {""}
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = có
builtin-false = không
builtin-item = Mục { $position } của { $list }
builtin-position = Mục { $position }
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

builtin-problem-title = Một số thông tin không hợp lệ
builtin-status-title =
    { $status ->
        [400] Không đọc được yêu cầu
        [401] Bạn cần đăng nhập
        [403] Bạn không có quyền truy cập
        [404] Không tìm thấy
        [409] Có xung đột với dữ liệu hiện có
        [410] Nội dung không còn nữa
        [413] Yêu cầu quá lớn
        [415] Định dạng không được hỗ trợ
        [429] Quá nhiều yêu cầu
        [500] Hệ thống đang gặp sự cố
       *[other] Không thể hoàn tất yêu cầu
    }
builtin-summary-heading = Có { $count } lỗi cần sửa
builtin-submit = Gửi

## Presence

error-required =
    { $is_question ->
        [true] Vui lòng trả lời câu hỏi “{ $field }”
       *[false] { $has_label ->
            [true] Vui lòng nhập “{ $field }”.
           *[false] Vui lòng điền thông tin này.
        }
    }
error-required-true =
    { $has_label ->
        [true] Vui lòng chọn “{ $field }” để tiếp tục.
       *[false] Vui lòng đánh dấu vào ô này để tiếp tục.
    }
error-required-choice =
    { $is_question ->
        [true] Vui lòng chọn câu trả lời cho “{ $field }”
       *[false] { $has_label ->
            [true] Vui lòng chọn “{ $field }”.
           *[false] Vui lòng chọn một mục.
        }
    }
error-required-with = Nếu đã điền { builtin-other }, vui lòng điền cả { builtin-object }.
error-required-any = Vui lòng nhập { LIST($fields, type: "or") }.
error-only-one = Vui lòng chỉ điền một trong các mục { LIST($fields) }.
error-empty = Vui lòng để trống { builtin-object }.
error-read-only = Không thể thay đổi { builtin-object }.
error-unknown-field = Vui lòng xóa { builtin-object } vì ở đây không cần đến.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } phải là văn bản.
        [number] { builtin-subject } phải là số.
        [integer] { builtin-subject } phải là số nguyên.
        [boolean] { builtin-subject } phải có giá trị là đúng hoặc sai.
        [array] { builtin-subject } phải là một danh sách.
        [object] { builtin-subject } phải là một nhóm các trường.
        [null] { builtin-subject } không được có giá trị.
       *[other] { builtin-subject } phải có giá trị thuộc kiểu khác.
    }
error-integer = { builtin-subject } phải là số nguyên.
error-number = { builtin-subject } phải là số.
error-date = { builtin-subject } phải là ngày hợp lệ.
error-datetime = { builtin-subject } phải là ngày giờ hợp lệ.
error-time = { builtin-subject } phải là thời gian hợp lệ, gồm giờ và phút.

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } phải có dạng name@example.com.
       *[false] Vui lòng nhập địa chỉ email có dạng name@example.com.
    }
error-url =
    { $has_label ->
        [true] { builtin-subject } phải là địa chỉ web có dạng https://example.com.
       *[false] Vui lòng nhập địa chỉ web có dạng https://example.com.
    }
error-phone =
    { $has_label ->
        [true] { builtin-subject } phải là số điện thoại hợp lệ.
       *[false] Vui lòng nhập số điện thoại hợp lệ.
    }
error-ip = { builtin-subject } phải là địa chỉ IP hợp lệ.
error-uuid = { builtin-subject } phải là UUID hợp lệ.
error-credit-card =
    { $has_label ->
        [true] { builtin-subject } phải là số thẻ hợp lệ.
       *[false] Vui lòng nhập số thẻ hợp lệ.
    }
error-country-code = { builtin-subject } phải là mã quốc gia hợp lệ.
error-hex = { builtin-subject } chỉ được chứa các chữ số từ 0 đến 9 và các chữ cái từ A đến F.
error-base64 = { builtin-subject } phải là văn bản Base64 hợp lệ.
error-iban =
    { $has_label ->
        [true] { builtin-subject } phải là số IBAN hợp lệ.
       *[false] Vui lòng nhập số IBAN hợp lệ.
    }
error-postal-code =
    { $has_label ->
        [true] { builtin-subject } phải là mã bưu chính hợp lệ.
       *[false] Vui lòng nhập mã bưu chính hợp lệ.
    }
error-hostname = { builtin-subject } phải là tên miền có dạng example.com.
error-slug = { builtin-subject } chỉ được chứa chữ thường không dấu từ a đến z, chữ số và dấu gạch nối.

## Files

error-required-file = Vui lòng chọn một tệp{ builtin-for-field }.
error-upload-failed = Không tải lên được tệp{ builtin-in }. Vui lòng thử lại.
error-empty-file = Tệp{ builtin-in } không có nội dung. Vui lòng chọn tệp khác.
error-file-type = Tệp{ builtin-in } phải có định dạng { LIST($types, type: "or") }.
error-min-file-size = Tệp{ builtin-in } phải có dung lượng từ { builtin-file-size } trở lên.
error-max-file-size = Tệp{ builtin-in } không được vượt quá { builtin-file-size }.
error-max-files = Chỉ được chọn tối đa { $max } tệp{ builtin-for-field }.
error-min-image-size = Ảnh{ builtin-in } phải có kích thước tối thiểu { $width } × { $height } pixel.
error-max-image-size = Ảnh{ builtin-in } không được lớn hơn { $width } × { $height } pixel.

## Length

error-minlength = { builtin-subject } phải có ít nhất { $required_length } ký tự.
error-maxlength = { builtin-subject } không được dài quá { $required_length } ký tự.
error-length = { builtin-subject } phải có đúng { $required_length } ký tự.
error-length-range = { builtin-subject } phải có từ { $min } đến { $max } ký tự.
error-min-words = { builtin-subject } phải có ít nhất { $min } từ.
error-max-words = { builtin-subject } không được quá { $max } từ.
error-min-items = { builtin-subject } phải có ít nhất { $min } mục.
error-max-items = { builtin-subject } không được quá { $max } mục.
error-unique-items = { builtin-subject } không được có các mục trùng nhau.
error-min-choices = Vui lòng chọn ít nhất { $min } mục{ builtin-for-field }.
error-max-choices = Chỉ được chọn tối đa { $max } mục{ builtin-for-field }.

## Number

error-min = { builtin-subject } phải từ { $min } trở lên.
error-max = { builtin-subject } không được vượt quá { $max }.
error-greater-than = { builtin-subject } phải lớn hơn { $min }.
error-less-than = { builtin-subject } phải nhỏ hơn { $max }.
error-range = { builtin-subject } phải từ { $min } đến { $max }.
error-multiple-of = { builtin-subject } phải là bội số của { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } phải là số nguyên có tối đa { $integer } chữ số.
       *[other] { builtin-subject } chỉ được có tối đa { $integer } chữ số ở phần nguyên và { $fraction } chữ số ở phần thập phân.
    }
error-greater-than-field = { builtin-subject } phải lớn hơn { builtin-other }.
error-less-than-field = { builtin-subject } phải nhỏ hơn { builtin-other }.

## Date and time

error-min-date = { builtin-subject } không được sớm hơn { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-subject } không được muộn hơn { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-subject } phải sau { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-subject } phải trước { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-subject } phải nằm trong khoảng từ { DATETIME($min, timeStyle: "auto") } đến { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-subject } không được sớm hơn { DATETIME($min, timeStyle: "auto") }.
error-max-time = { builtin-subject } không được muộn hơn { DATETIME($max, timeStyle: "auto") }.
error-past = { builtin-subject } phải là thời điểm trong quá khứ.
error-future = { builtin-subject } phải là thời điểm trong tương lai.
error-min-age = Bạn phải đủ { $min } tuổi trở lên.
error-leap-year = { builtin-subject } phải thuộc năm nhuận.
error-after-field = { builtin-subject } phải sau { builtin-other }.
error-before-field = { builtin-subject } phải trước { builtin-other }.

## Text

error-alpha = { builtin-subject } chỉ được chứa chữ cái.
error-alphanumeric = { builtin-subject } chỉ được chứa chữ cái và chữ số.
error-numeric = { builtin-subject } chỉ được chứa chữ số.
error-ascii = { builtin-subject } chỉ được chứa chữ cái không dấu từ A đến Z, chữ số và các ký hiệu thông dụng.
error-lowercase = { builtin-subject } phải viết bằng chữ thường.
error-uppercase = { builtin-subject } phải viết bằng chữ hoa.
error-mixed-case = { builtin-subject } phải chứa cả chữ hoa và chữ thường.
error-no-spaces = { builtin-subject } không được chứa dấu cách.
error-control-characters = { builtin-subject } không được chứa ký tự ẩn.
error-contains = { builtin-subject } phải chứa “{ $text }”.
error-not-contains = { builtin-subject } không được chứa “{ $text }”.
error-starts-with = { builtin-subject } phải bắt đầu bằng “{ $text }”.
error-ends-with = { builtin-subject } phải kết thúc bằng “{ $text }”.
error-pattern =
    { $has_label ->
        [true] Vui lòng nhập “{ $field }” đúng định dạng.
       *[false] Vui lòng nhập đúng định dạng.
    }

## Passwords

error-needs-lowercase = { builtin-subject } phải có ít nhất một chữ thường.
error-needs-uppercase = { builtin-subject } phải có ít nhất một chữ hoa.
error-needs-digit = { builtin-subject } phải có ít nhất một chữ số.
error-needs-symbol = { builtin-subject } phải có ít nhất một ký tự đặc biệt, như ! hoặc #.
error-weak-password = Mật khẩu này quá dễ đoán. Vui lòng chọn mật khẩu dài hơn hoặc ít phổ biến hơn.
error-breached-password = Mật khẩu này đã từng bị lộ. Vui lòng chọn mật khẩu khác.

## Value

error-equal = { builtin-subject } phải là “{ $expected }”.
error-not-equal = { builtin-subject } không được là “{ $forbidden }”.
error-one-of = { builtin-subject } phải là { LIST($options, type: "or") }.
error-not-one-of = { builtin-subject } không được là { LIST($options, type: "or") }.
error-choice = Vui lòng chọn một trong các mục có sẵn{ builtin-for-field }.
error-same-as = { builtin-subject } phải khớp với { builtin-other }.
error-different-from = { builtin-subject } phải khác với { builtin-other }.
error-taken =
    { $has_label ->
        [true] { builtin-subject } đã có người sử dụng. Vui lòng nhập thông tin khác.
       *[false] Thông tin này đã có người sử dụng. Vui lòng nhập thông tin khác.
    }
error-invalid =
    { $has_label ->
        [true] Vui lòng kiểm tra “{ $field }” rồi thử lại.
       *[false] Vui lòng kiểm tra thông tin đã nhập rồi thử lại.
    }

## The request

error-bad-request = Không đọc được yêu cầu. Vui lòng kiểm tra rồi thử lại.
error-unsupported-media-type = Hệ thống không hỗ trợ định dạng của dữ liệu đã gửi.
error-too-large = Nội dung bạn gửi quá lớn. Vui lòng giảm dung lượng rồi thử lại.
error-unauthorized = Vui lòng đăng nhập để tiếp tục.
error-wrong-credentials = Thông tin đăng nhập không đúng. Vui lòng kiểm tra rồi thử lại.
error-forbidden = Bạn không có quyền thực hiện thao tác này.
error-not-found = Không tìm thấy nội dung bạn cần.
error-conflict = Thông tin này xung đột với dữ liệu đã lưu. Vui lòng kiểm tra rồi thử lại.
error-expired = Nội dung này đã hết hạn và không dùng được nữa.
error-rate-limited =
    Bạn đã thử quá nhiều lần. Vui lòng thử lại { $wait_unit ->
        [second] sau { $wait } giây
        [minute] sau { $wait } phút
        [hour] sau { $wait } giờ
       *[other] sau
    }.
error-server-error = Hệ thống đang gặp sự cố. Vui lòng thử lại sau.

## Labels

field-name = Tên
field-first-name = Tên
field-middle-name = Tên đệm
field-last-name = Họ
field-full-name = Họ và tên
field-display-name = Tên hiển thị
field-nickname = Biệt danh
field-username = Tên người dùng
field-email = Email
field-confirm-email = Xác nhận email
field-password = Mật khẩu
field-current-password = Mật khẩu hiện tại
field-new-password = Mật khẩu mới
field-confirm-password = Xác nhận mật khẩu
field-phone = Số điện thoại
field-mobile-phone = Số di động
field-address = Địa chỉ
field-address-line1 = Địa chỉ dòng 1
field-address-line2 = Địa chỉ dòng 2
field-billing-address = Địa chỉ thanh toán
field-shipping-address = Địa chỉ giao hàng
field-street = Tên đường
field-house-number = Số nhà
field-apartment = Căn hộ
field-city = Thành phố
field-region = Tỉnh/Vùng
field-postal-code = Mã bưu chính
field-country = Quốc gia
field-company = Công ty
field-job-title = Chức danh
field-website = Trang web
field-url = URL
field-language = Ngôn ngữ
field-date-of-birth = Ngày sinh
field-age = Tuổi
field-start-date = Ngày bắt đầu
field-end-date = Ngày kết thúc
field-date = Ngày
field-time = Giờ
field-message = Lời nhắn
field-comment = Bình luận
field-notes = Ghi chú
field-description = Mô tả
field-category = Danh mục
field-tags = Thẻ
field-quantity = Số lượng
field-amount = Số tiền
field-price = Giá
field-currency = Đơn vị tiền tệ
field-card-number = Số thẻ
field-cardholder-name = Tên chủ thẻ
field-expiry-date = Ngày hết hạn
field-security-code = Mã bảo mật
field-iban = IBAN
field-vat-number = Mã số thuế
field-coupon-code = Mã giảm giá
field-verification-code = Mã xác minh
field-api-key = Khóa API
field-file = Tệp
field-photo = Ảnh
