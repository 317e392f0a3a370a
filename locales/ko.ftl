### Korean (ko). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Particles that depend on the preceding sound (은/는, 을/를, 과/와, 으로/로) attach only to a
### carrier noun such as 항목, 값 or 문자열. Only 의, 만, 보다, 부터, 까지 and counters touch a variable.

## Shared words

builtin-this-field = 이 항목
builtin-subject =
    { $has_label ->
        [true] ‘{ $field }’ 항목
       *[false] 이 항목
    }

## Around the messages

builtin-problem-title = 일부 정보가 올바르지 않습니다
builtin-summary-heading = 수정해야 할 문제가 { $count }개 있습니다
builtin-submit = 제출

## Presence

error-required = { builtin-subject }을 입력해 주세요.
error-required-true = { builtin-subject }에 체크해 주세요.
error-empty = { builtin-subject }은 비워 두어야 합니다.
error-read-only = { builtin-subject }은 변경할 수 없습니다.
error-unknown-field = { builtin-subject }은 여기에서 사용되지 않으므로 삭제해 주세요.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject }은 텍스트여야 합니다.
        [number] { builtin-subject }은 숫자여야 합니다.
        [integer] { builtin-subject }은 정수여야 합니다.
        [boolean] { builtin-subject }은 참 또는 거짓이어야 합니다.
        [array] { builtin-subject }은 목록이어야 합니다.
        [object] { builtin-subject }은 여러 항목을 묶은 그룹이어야 합니다.
        [null] { builtin-subject }에는 값이 없어야 합니다.
       *[other] { builtin-subject }에는 다른 유형의 값을 입력해 주세요.
    }
error-integer = { builtin-subject }은 정수여야 합니다.
error-number = { builtin-subject }은 숫자여야 합니다.
error-date = { builtin-subject }에 올바른 날짜를 입력해 주세요.
error-datetime = { builtin-subject }에 올바른 날짜와 시간을 입력해 주세요.

## Format

error-email = { builtin-subject }에 올바른 이메일 주소를 입력해 주세요.
error-url = { builtin-subject }에 올바른 웹 주소를 입력해 주세요.
error-phone = { builtin-subject }에 올바른 전화번호를 입력해 주세요.
error-ip = { builtin-subject }에 올바른 IP 주소를 입력해 주세요.
error-uuid = { builtin-subject }에 올바른 UUID를 입력해 주세요.
error-credit-card = { builtin-subject }에 올바른 카드 번호를 입력해 주세요.
error-country-code = { builtin-subject }에 올바른 국가 코드를 입력해 주세요.
error-hex = { builtin-subject }에는 숫자 0~9와 영문자 A~F만 입력할 수 있습니다.
error-base64 = { builtin-subject }에 올바른 Base64 텍스트를 입력해 주세요.

## Length

error-minlength = { builtin-subject }은 { $required_length }자 이상이어야 합니다.
error-maxlength = { builtin-subject }은 { $required_length }자 이하여야 합니다.
error-length = { builtin-subject }은 정확히 { $required_length }자여야 합니다.
error-length-range = { builtin-subject }은 { $min }자 이상 { $max }자 이하여야 합니다.
error-min-items = { builtin-subject }에는 값이 { $min }개 이상 있어야 합니다.
error-max-items = { builtin-subject }에는 값을 최대 { $max }개까지 넣을 수 있습니다.
error-unique-items = { builtin-subject }에는 같은 값을 중복해서 넣을 수 없습니다.

## Number

error-min = { builtin-subject }은 { $min } 이상이어야 합니다.
error-max = { builtin-subject }은 { $max } 이하여야 합니다.
error-greater-than = { builtin-subject }은 { $min }보다 커야 합니다.
error-less-than = { builtin-subject }은 { $max }보다 작아야 합니다.
error-range = { builtin-subject }은 { $min } 이상 { $max } 이하여야 합니다.
error-multiple-of = { builtin-subject }은 { $step }의 배수여야 합니다.
error-digits =
    { $fraction ->
        [0] { builtin-subject }은 { $integer }자리 이하의 정수여야 합니다.
       *[other] { builtin-subject }은 정수 부분 { $integer }자리, 소수 부분 { $fraction }자리까지 입력할 수 있습니다.
    }

## Date

error-min-date = { builtin-subject }은 { DATETIME($min) } 또는 그 이후 날짜여야 합니다.
error-max-date = { builtin-subject }은 { DATETIME($max) } 또는 그 이전 날짜여야 합니다.
error-after = { builtin-subject }은 { DATETIME($min) }보다 늦은 날짜여야 합니다.
error-before = { builtin-subject }은 { DATETIME($max) }보다 이른 날짜여야 합니다.
error-date-range = { builtin-subject }은 { DATETIME($min) }부터 { DATETIME($max) }까지의 날짜여야 합니다.
error-past = { builtin-subject }은 과거 날짜여야 합니다.
error-future = { builtin-subject }은 미래 날짜여야 합니다.
error-leap-year = { builtin-subject }의 연도는 윤년이어야 합니다.
error-after-field = { builtin-subject }은 ‘{ $other }’ 항목보다 늦은 날짜여야 합니다.
error-before-field = { builtin-subject }은 ‘{ $other }’ 항목보다 이른 날짜여야 합니다.

## Text

error-alpha = { builtin-subject }에는 문자만 입력할 수 있습니다.
error-alphanumeric = { builtin-subject }에는 문자와 숫자만 입력할 수 있습니다.
error-numeric = { builtin-subject }에는 숫자만 입력할 수 있습니다.
error-ascii = { builtin-subject }에는 악센트 없는 영문자 A~Z, 숫자, 일반 기호만 입력할 수 있습니다.
error-lowercase = { builtin-subject }은 소문자로 입력해 주세요.
error-uppercase = { builtin-subject }은 대문자로 입력해 주세요.
error-mixed-case = { builtin-subject }에는 대문자와 소문자가 모두 포함되어야 합니다.
error-control-characters = { builtin-subject }에는 보이지 않는 문자를 포함할 수 없습니다.
error-contains = { builtin-subject }에는 ‘{ $text }’ 문자열이 포함되어야 합니다.
error-not-contains = { builtin-subject }에는 ‘{ $text }’ 문자열을 포함할 수 없습니다.
error-starts-with = { builtin-subject }은 ‘{ $text }’ 문자열로 시작해야 합니다.
error-ends-with = { builtin-subject }은 ‘{ $text }’ 문자열로 끝나야 합니다.
error-pattern = { builtin-subject }은 정해진 형식에 맞게 입력해 주세요.

## Value

error-equal = { builtin-subject }에는 ‘{ $expected }’ 값을 입력해야 합니다.
error-not-equal = { builtin-subject }에는 ‘{ $forbidden }’ 값을 입력할 수 없습니다.
error-one-of = { builtin-subject }에는 { LIST($options, type: "or") }만 입력할 수 있습니다.
error-same-as =
    { $has_other ->
        [true] { builtin-subject }은 ‘{ $other }’ 항목과 일치해야 합니다.
       *[false] { builtin-subject }은 관련 항목과 일치해야 합니다.
    }
error-taken = { builtin-subject }에 입력한 값은 이미 사용 중이므로 다른 값을 입력해 주세요.
error-invalid = { builtin-subject }에 올바른 값을 입력해 주세요.
