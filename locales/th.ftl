### Thai (th). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Sentences take no full stop. A space follows a quoted label but not ช่องนี้, so builtin-must
### carries the verb ต้อง, and builtin-subject stands only at the end of a clause.

## Shared words

builtin-this-field = ช่องนี้
builtin-subject =
    { $has_label ->
        [true] ช่อง “{ $field }”
       *[false] ช่องนี้
    }
builtin-must =
    { $has_label ->
        [true] ช่อง “{ $field }” ต้อง
       *[false] ช่องนี้ต้อง
    }

## Around the messages

builtin-problem-title = ข้อมูลบางส่วนไม่ถูกต้อง
builtin-summary-heading = มีปัญหาที่ต้องแก้ไข { $count } รายการ
builtin-submit = ส่ง

## Presence

error-required = โปรดกรอกข้อมูลใน{ builtin-subject }
error-required-true = โปรดทำเครื่องหมายใน{ builtin-subject }
error-empty = { builtin-must }เว้นว่างไว้
error-read-only = ไม่สามารถแก้ไข{ builtin-subject }
error-unknown-field = โปรดลบ{ builtin-subject } เนื่องจากไม่ได้ใช้ในส่วนนี้

## Type

error-type =
    { $expected ->
        [string] { builtin-must }เป็นข้อความ
        [number] { builtin-must }เป็นตัวเลข
        [integer] { builtin-must }เป็นจำนวนเต็ม
        [boolean] { builtin-must }เป็นค่าจริงหรือเท็จ
        [array] { builtin-must }เป็นรายการ
        [object] { builtin-must }เป็นกลุ่มของช่องข้อมูล
        [null] { builtin-must }ไม่มีค่าใด ๆ
       *[other] { builtin-must }เป็นข้อมูลประเภทอื่น
    }
error-integer = { builtin-must }เป็นจำนวนเต็ม
error-number = { builtin-must }เป็นตัวเลข
error-date = { builtin-must }เป็นวันที่ที่ถูกต้อง
error-datetime = { builtin-must }เป็นวันที่และเวลาที่ถูกต้อง

## Format

error-email = { builtin-must }เป็นที่อยู่อีเมลที่ถูกต้อง
error-url = { builtin-must }เป็นที่อยู่เว็บที่ถูกต้อง
error-phone = { builtin-must }เป็นหมายเลขโทรศัพท์ที่ถูกต้อง
error-ip = { builtin-must }เป็นที่อยู่ IP ที่ถูกต้อง
error-uuid = { builtin-must }เป็น UUID ที่ถูกต้อง
error-credit-card = { builtin-must }เป็นหมายเลขบัตรที่ถูกต้อง
error-country-code = { builtin-must }เป็นรหัสประเทศที่ถูกต้อง
error-hex = { builtin-must }มีเฉพาะตัวเลข 0 ถึง 9 และตัวอักษร A ถึง F เท่านั้น
error-base64 = { builtin-must }เป็นข้อความ Base64 ที่ถูกต้อง

## Length

error-minlength = { builtin-must }มีความยาวอย่างน้อย { $required_length } ตัวอักษร
error-maxlength = { builtin-must }มีความยาวไม่เกิน { $required_length } ตัวอักษร
error-length = { builtin-must }มีความยาว { $required_length } ตัวอักษรพอดี
error-length-range = { builtin-must }มีความยาว { $min } ถึง { $max } ตัวอักษร
error-min-items = { builtin-must }มีอย่างน้อย { $min } รายการ
error-max-items = { builtin-must }มีไม่เกิน { $max } รายการ
error-unique-items = { builtin-must }ไม่มีรายการที่ซ้ำกัน

## Number

error-min = { builtin-must }มีค่าอย่างน้อย { $min }
error-max = { builtin-must }มีค่าไม่เกิน { $max }
error-greater-than = { builtin-must }มีค่ามากกว่า { $min }
error-less-than = { builtin-must }มีค่าน้อยกว่า { $max }
error-range = { builtin-must }มีค่าตั้งแต่ { $min } ถึง { $max }
error-multiple-of = { builtin-must }เป็นจำนวนที่หารด้วย { $step } ลงตัว
error-digits =
    { $fraction ->
        [0] { builtin-must }เป็นจำนวนเต็มไม่เกิน { $integer } หลัก
       *[other] { builtin-must }มีตัวเลขหน้าจุดทศนิยมไม่เกิน { $integer } หลัก และทศนิยมไม่เกิน { $fraction } ตำแหน่ง
    }

## Date

error-min-date = { builtin-must }เป็นวันที่ { DATETIME($min) } หรือหลังจากนั้น
error-max-date = { builtin-must }เป็นวันที่ { DATETIME($max) } หรือก่อนหน้านั้น
error-after = วันที่ใน{ builtin-must }อยู่หลังวันที่ { DATETIME($min) }
error-before = วันที่ใน{ builtin-must }อยู่ก่อนวันที่ { DATETIME($max) }
error-date-range = วันที่ใน{ builtin-must }อยู่ในช่วงวันที่ { DATETIME($min) } ถึง { DATETIME($max) }
error-past = { builtin-must }เป็นวันที่ในอดีต
error-future = { builtin-must }เป็นวันที่ในอนาคต
error-leap-year = { builtin-must }อยู่ในปีอธิกสุรทิน
error-after-field = วันที่ใน{ builtin-must }อยู่หลังวันที่ในช่อง “{ $other }”
error-before-field = วันที่ใน{ builtin-must }อยู่ก่อนวันที่ในช่อง “{ $other }”

## Text

error-alpha = { builtin-must }มีเฉพาะตัวอักษรเท่านั้น
error-alphanumeric = { builtin-must }มีเฉพาะตัวอักษรและตัวเลขเท่านั้น
error-numeric = { builtin-must }มีเฉพาะตัวเลขเท่านั้น
error-ascii = { builtin-must }มีเฉพาะตัวอักษรภาษาอังกฤษ A ถึง Z ตัวเลข และสัญลักษณ์ทั่วไปเท่านั้น
error-lowercase = { builtin-must }เป็นตัวพิมพ์เล็ก
error-uppercase = { builtin-must }เป็นตัวพิมพ์ใหญ่
error-mixed-case = { builtin-must }มีทั้งตัวพิมพ์ใหญ่และตัวพิมพ์เล็ก
error-control-characters = { builtin-must }ไม่มีอักขระที่มองไม่เห็น
error-contains = { builtin-must }มีข้อความ “{ $text }”
error-not-contains = { builtin-must }ไม่มีข้อความ “{ $text }”
error-starts-with = { builtin-must }ขึ้นต้นด้วย “{ $text }”
error-ends-with = { builtin-must }ลงท้ายด้วย “{ $text }”
error-pattern = { builtin-must }อยู่ในรูปแบบที่กำหนด

## Value

error-equal = { builtin-must }มีค่าเป็น “{ $expected }”
error-not-equal = { builtin-must }มีค่าที่ไม่ใช่ “{ $forbidden }”
error-one-of = { builtin-must }มีค่าเป็น { LIST($options, type: "or") }
error-same-as =
    { $has_other ->
        [true] { builtin-must }ตรงกับช่อง “{ $other }”
       *[false] { builtin-must }ตรงกับช่องที่เกี่ยวข้อง
    }
error-taken = โปรดกรอกข้อมูลอื่นใน{ builtin-subject } เนื่องจากข้อมูลนี้มีผู้ใช้แล้ว
error-invalid = { builtin-must }มีค่าที่ถูกต้อง
