### Korean (ko). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Particles that depend on the preceding sound (은/는, 을/를, 과/와, 으로/로) attach only to a carrier noun such
### as 항목 or 값; after a variable, the form is (으)로.
### With no label, builtin-topic, builtin-in and the like are empty.

## Shared words

builtin-this-field = 이 항목
builtin-subject =
    { $has_label ->
        [true] ‘{ $field }’ 항목
       *[false] 이 항목
    }
builtin-file =
    { $has_label ->
        [true] ‘{ $field }’에 첨부한 파일
       *[false] 파일
    }
builtin-other =
    { $has_other ->
        [true] ‘{ $other }’ 항목
       *[false] 다른 항목
    }
builtin-topic =
    { $has_label ->
        [true] ‘{ $field }’ 항목은{" "}
       *[false] {""}
    }
builtin-in =
    { $has_label ->
        [true] ‘{ $field }’에{" "}
       *[false] {""}
    }
builtin-in-topic =
    { $has_label ->
        [true] ‘{ $field }’에는{" "}
       *[false] {""}
    }
builtin-from =
    { $has_label ->
        [true] ‘{ $field }’에서{" "}
       *[false] {""}
    }

## Pieces

builtin-quoted = ‘{ $text }’
builtin-true = 예
builtin-false = 아니요
builtin-item = { $list } { $position }번
builtin-position = { $position }번
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size }바이트
        [kilobyte] { $size }KB
       *[megabyte] { $size }MB
        [gigabyte] { $size }GB
        [terabyte] { $size }TB
    }

## Around the messages

builtin-problem-title = 일부 정보가 올바르지 않습니다
builtin-status-title =
    { $status ->
        [400] 요청을 읽을 수 없습니다
        [401] 로그인이 필요합니다
        [403] 접근 권한이 없습니다
        [404] 찾을 수 없습니다
        [409] 기존 데이터와 충돌합니다
        [410] 더 이상 제공되지 않습니다
        [413] 요청 용량이 너무 큽니다
        [415] 지원하지 않는 형식입니다
        [429] 요청이 너무 많습니다
        [500] 서비스에 문제가 발생했습니다
       *[other] 요청을 처리하지 못했습니다
    }
builtin-summary-heading = 수정할 내용이 { $count }건 있습니다
builtin-submit = 제출

## Presence

error-required =
    { $is_question ->
        [true] ‘{ $field }’ 질문에 답해 주세요.
       *[false] { $has_label ->
            [true] ‘{ $field }’ 항목을 입력해 주세요.
           *[false] 필수 입력 항목입니다.
        }
    }
error-required-true = 계속하려면 { builtin-subject }에 체크해 주세요.
error-required-choice = { builtin-subject }을 선택해 주세요.
error-required-with = { builtin-other }을 입력한 경우 { builtin-subject }도 입력해 주세요.
error-required-any = { LIST($fields, type: "or") } 중 하나 이상을 입력해 주세요.
error-only-one = { LIST($fields) } 중 하나만 입력해 주세요.
error-empty = { builtin-subject }은 입력하지 말고 비워 주세요.
error-read-only = { builtin-subject }은 변경할 수 없습니다.
error-unknown-field = { builtin-subject }은 필요하지 않으니 삭제해 주세요.

## Type

error-type =
    { $expected ->
        [string] { builtin-in-topic }텍스트를 입력해 주세요.
        [number] { builtin-in-topic }숫자를 입력해 주세요.
        [integer] { builtin-in-topic }정수를 입력해 주세요.
        [boolean] { builtin-topic }참 또는 거짓이어야 합니다.
        [array] { builtin-topic }목록이어야 합니다.
        [object] { builtin-topic }여러 항목을 묶은 그룹이어야 합니다.
        [null] { builtin-in-topic }값이 없어야 합니다.
       *[other] { builtin-in-topic }다른 유형의 값을 입력해 주세요.
    }
error-integer = { builtin-in-topic }정수를 입력해 주세요.
error-number = { builtin-in-topic }숫자를 입력해 주세요.
error-date = { builtin-in }올바른 날짜를 입력해 주세요.
error-datetime = { builtin-in }올바른 날짜와 시간을 입력해 주세요.
error-time = { builtin-in }올바른 시간(시, 분)을 입력해 주세요.

## Format

error-email =
    { $has_label ->
        [true] ‘{ $field }’ 항목은 name@example.com 형식으로 입력해 주세요.
       *[false] 이메일 주소를 name@example.com 형식으로 입력해 주세요.
    }
error-url = { builtin-in }https://example.com 형식의 웹 주소를 입력해 주세요.
error-phone = { builtin-in }올바른 전화번호를 입력해 주세요.
error-ip = { builtin-in }올바른 IP 주소를 입력해 주세요.
error-uuid = { builtin-in }올바른 UUID를 입력해 주세요.
error-credit-card = { builtin-in }올바른 카드 번호를 입력해 주세요.
error-country-code = { builtin-in }올바른 국가 코드를 입력해 주세요.
error-hex = { builtin-in-topic }숫자 0~9와 영문자 A~F만 입력할 수 있습니다.
error-base64 = { builtin-in }올바른 Base64 텍스트를 입력해 주세요.
error-iban = { builtin-in }올바른 IBAN을 입력해 주세요.
error-postal-code = { builtin-in }올바른 우편번호를 입력해 주세요.
error-hostname = { builtin-in }example.com 형식의 도메인 이름을 입력해 주세요.
error-slug = { builtin-in-topic }영문 소문자(a~z), 숫자, 하이픈만 입력할 수 있습니다.

## Files

error-required-file = { builtin-in }첨부할 파일을 선택해 주세요.
error-upload-failed = { builtin-file }을 업로드하지 못했습니다. 다시 시도해 주세요.
error-empty-file = { builtin-file }이 비어 있습니다. 다른 파일을 선택해 주세요.
error-file-type = { builtin-in-topic }{ LIST($types, type: "or") } 형식의 파일만 첨부할 수 있습니다.
error-min-file-size = { builtin-in-topic }{ builtin-file-size } 이상의 파일만 첨부할 수 있습니다.
error-max-file-size = { builtin-in-topic }{ builtin-file-size } 이하의 파일만 첨부할 수 있습니다.
error-max-files = { builtin-in-topic }파일을 최대 { $max }개까지 첨부할 수 있습니다.
error-min-image-size = { builtin-in }{ $width }×{ $height }픽셀 이상의 이미지를 첨부해 주세요.
error-max-image-size = { builtin-in }{ $width }×{ $height }픽셀 이하의 이미지를 첨부해 주세요.

## Length

error-minlength = { builtin-in-topic }{ $required_length }자 이상 입력해 주세요.
error-maxlength = { builtin-in-topic }{ $required_length }자까지 입력할 수 있습니다.
error-length = { builtin-topic }{ $required_length }자로 입력해 주세요.
error-length-range = { builtin-topic }{ $min }자 이상 { $max }자 이하로 입력해 주세요.
error-min-words = { builtin-in-topic }{ $min }단어 이상 입력해 주세요.
error-max-words = { builtin-in-topic }{ $max }단어까지 입력할 수 있습니다.
error-min-items = { builtin-topic }{ $min }개 이상 추가해 주세요.
error-max-items = { builtin-topic }최대 { $max }개까지 추가할 수 있습니다.
error-unique-items = { builtin-in-topic }같은 내용을 중복해서 입력할 수 없습니다.
error-min-choices = { builtin-from }{ $min }개 이상 선택해 주세요.
error-max-choices = { builtin-from }최대 { $max }개까지 선택할 수 있습니다.

## Number

error-min = { builtin-topic }{ $min } 이상이어야 합니다.
error-max = { builtin-topic }{ $max } 이하여야 합니다.
error-greater-than = { builtin-topic }{ $min }보다 커야 합니다.
error-less-than = { builtin-topic }{ $max }보다 작아야 합니다.
error-range = { builtin-topic }{ $min } 이상 { $max } 이하여야 합니다.
error-multiple-of = { builtin-topic }{ $step }의 배수여야 합니다.
error-digits =
    { $fraction ->
        [0] { builtin-topic }{ $integer }자리 이하의 정수여야 합니다.
       *[other] { builtin-topic }정수 부분 { $integer }자리, 소수 부분 { $fraction }자리까지 입력할 수 있습니다.
    }
error-greater-than-field = { builtin-topic }{ builtin-other }보다 커야 합니다.
error-less-than-field = { builtin-topic }{ builtin-other }보다 작아야 합니다.

## Date and time

error-min-date = { builtin-topic }{ DATETIME($min, timeStyle: "auto") }보다 빠를 수 없습니다.
error-max-date = { builtin-topic }{ DATETIME($max, timeStyle: "auto") }보다 늦을 수 없습니다.
error-after = { builtin-topic }{ DATETIME($min, timeStyle: "auto") }보다 늦어야 합니다.
error-before = { builtin-topic }{ DATETIME($max, timeStyle: "auto") }보다 빨라야 합니다.
error-date-range = { builtin-in-topic }{ DATETIME($min, timeStyle: "auto") }부터 { DATETIME($max, timeStyle: "auto") }까지의 날짜를 입력해 주세요.
error-min-time = { builtin-topic }{ DATETIME($min, timeStyle: "auto") }보다 빠를 수 없습니다.
error-max-time = { builtin-topic }{ DATETIME($max, timeStyle: "auto") }보다 늦을 수 없습니다.
error-past = { builtin-in-topic }과거 날짜를 입력해 주세요.
error-future = { builtin-in-topic }미래 날짜를 입력해 주세요.
error-min-age = 만 { $min }세 이상이어야 합니다.
error-leap-year = { builtin-in-topic }윤년만 입력할 수 있습니다.
error-after-field = { builtin-topic }{ builtin-other }보다 늦어야 합니다.
error-before-field = { builtin-topic }{ builtin-other }보다 빨라야 합니다.

## Text

error-alpha = { builtin-in-topic }문자만 입력할 수 있습니다.
error-alphanumeric = { builtin-in-topic }문자와 숫자만 입력할 수 있습니다.
error-numeric = { builtin-in-topic }숫자만 입력할 수 있습니다.
error-ascii = { builtin-in-topic }영문자(A~Z), 숫자, 일반 기호만 입력할 수 있습니다.
error-lowercase = { builtin-topic }소문자로 입력해 주세요.
error-uppercase = { builtin-topic }대문자로 입력해 주세요.
error-mixed-case = { builtin-in }대문자와 소문자를 모두 포함해 주세요.
error-no-spaces = { builtin-topic }공백 없이 입력해 주세요.
error-control-characters = { builtin-in-topic }보이지 않는 문자를 포함할 수 없습니다.
error-contains = { builtin-in }‘{ $text }’ 문구를 포함해 주세요.
error-not-contains = { builtin-in-topic }‘{ $text }’ 문구를 포함할 수 없습니다.
error-starts-with = { builtin-topic }‘{ $text }’(으)로 시작해야 합니다.
error-ends-with = { builtin-topic }‘{ $text }’(으)로 끝나야 합니다.
error-pattern = { builtin-topic }올바른 형식으로 입력해 주세요.

## Passwords

error-needs-lowercase = { builtin-in }소문자를 하나 이상 포함해 주세요.
error-needs-uppercase = { builtin-in }대문자를 하나 이상 포함해 주세요.
error-needs-digit = { builtin-in }숫자를 하나 이상 포함해 주세요.
error-needs-symbol = { builtin-in }특수문자(!, # 등)를 하나 이상 포함해 주세요.
error-weak-password = 추측하기 쉬운 비밀번호입니다. 더 길거나 흔하지 않은 비밀번호를 사용해 주세요.
error-breached-password = 유출된 적이 있는 비밀번호입니다. 다른 비밀번호를 사용해 주세요.

## Value

error-equal = { builtin-in-topic }‘{ $expected }’만 입력할 수 있습니다.
error-not-equal = { builtin-in-topic }‘{ $forbidden }’ 값을 입력할 수 없습니다.
error-one-of = { builtin-in-topic }{ LIST($options, type: "or") }만 입력할 수 있습니다.
error-not-one-of = { builtin-in-topic }{ LIST($options, type: "or") } 이외의 값을 입력해 주세요.
error-choice = { builtin-topic }목록에서 선택해 주세요.
error-same-as = { builtin-topic }{ builtin-other }과 일치해야 합니다.
error-different-from = { builtin-topic }{ builtin-other }과 달라야 합니다.
error-taken =
    { $has_label ->
        [true] ‘{ $field }’에 입력한 내용은 이미 사용 중입니다. 다른 내용을 입력해 주세요.
       *[false] 이미 사용 중입니다. 다른 내용을 입력해 주세요.
    }
error-invalid = { builtin-in }입력한 내용을 확인하고 다시 시도해 주세요.

## The request

error-bad-request = 요청을 읽을 수 없습니다. 내용을 확인하고 다시 시도해 주세요.
error-unsupported-media-type = 지원하지 않는 형식으로 데이터가 전송되었습니다.
error-too-large = 보낸 내용의 용량이 너무 큽니다. 용량을 줄여 다시 시도해 주세요.
error-unauthorized = 계속하려면 로그인해 주세요.
error-wrong-credentials = 로그인 정보가 올바르지 않습니다. 확인하고 다시 시도해 주세요.
error-forbidden = 이 작업을 할 권한이 없습니다.
error-not-found = 요청하신 내용을 찾을 수 없습니다.
error-conflict = 이미 저장된 정보와 충돌합니다. 내용을 확인하고 다시 시도해 주세요.
error-expired = 만료되어 더 이상 사용할 수 없습니다.
error-rate-limited =
    시도 횟수가 너무 많습니다. { $wait_unit ->
        [second] { $wait }초 후에
        [minute] { $wait }분 후에
        [hour] { $wait }시간 후에
       *[other] 잠시 후
    } 다시 시도해 주세요.
error-server-error = 서비스에 문제가 발생했습니다. 잠시 후 다시 시도해 주세요.

## Labels

field-name = 이름
field-first-name = 이름
field-middle-name = 중간 이름
field-last-name = 성
field-full-name = 성명
field-display-name = 표시 이름
field-nickname = 닉네임
field-username = 사용자 이름
field-email = 이메일
field-confirm-email = 이메일 확인
field-password = 비밀번호
field-current-password = 현재 비밀번호
field-new-password = 새 비밀번호
field-confirm-password = 비밀번호 확인
field-phone = 전화번호
field-mobile-phone = 휴대전화 번호
field-address = 주소
field-address-line1 = 기본 주소
field-address-line2 = 상세 주소
field-billing-address = 청구지 주소
field-shipping-address = 배송지 주소
field-street = 도로명
field-house-number = 건물 번호
field-apartment = 동/호수
field-city = 도시
field-region = 지역
field-postal-code = 우편번호
field-country = 국가
field-company = 회사명
field-job-title = 직함
field-website = 웹사이트
field-url = URL
field-language = 언어
field-date-of-birth = 생년월일
field-age = 나이
field-start-date = 시작일
field-end-date = 종료일
field-date = 날짜
field-time = 시간
field-message = 메시지
field-comment = 댓글
field-notes = 메모
field-description = 설명
field-category = 카테고리
field-tags = 태그
field-quantity = 수량
field-amount = 금액
field-price = 가격
field-currency = 통화
field-card-number = 카드 번호
field-cardholder-name = 카드 소유자 이름
field-expiry-date = 유효 기간
field-security-code = 보안 코드
field-iban = IBAN
field-vat-number = 부가가치세 번호
field-coupon-code = 쿠폰 코드
field-verification-code = 인증번호
field-api-key = API 키
field-file = 파일
field-photo = 사진
