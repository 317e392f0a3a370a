### Thai (th). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Sentences take no full stop. A space follows a quoted label but not ช่องนี้, so builtin-must and
### builtin-in-then carry it, and builtin-subject, builtin-in and builtin-other only end a clause.

## Shared words

builtin-this-field = ช่องนี้
builtin-subject =
    { $has_label ->
        [true] ช่อง “{ $field }”
       *[false] ช่องนี้
    }
builtin-other =
    { $has_other ->
        [true] {" "}“{ $other }”
       *[false] อีกช่องหนึ่ง
    }
builtin-must =
    { $is_question ->
        [true] คำตอบของ “{ $field }” ต้อง
       *[false] { $has_label ->
            [true] “{ $field }” ต้อง
           *[false] ช่องนี้ต้อง
        }
    }
builtin-in =
    { $has_label ->
        [true] ในช่อง “{ $field }”
       *[false] {""}
    }
builtin-in-then =
    { $has_label ->
        [true] ในช่อง “{ $field }”{" "}
       *[false] {""}
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = ใช่
builtin-false = ไม่ใช่
builtin-item = รายการที่ { $position } ของ { $list }
builtin-position = รายการที่ { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } ไบต์
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = ข้อมูลบางส่วนไม่ถูกต้อง
builtin-status-title =
    { $status ->
        [400] ไม่สามารถอ่านคำขอได้
        [401] ต้องเข้าสู่ระบบก่อน
        [403] คุณไม่มีสิทธิ์เข้าถึง
        [404] ไม่พบข้อมูล
        [409] ขัดแย้งกับข้อมูลที่มีอยู่
        [410] ไม่มีให้บริการแล้ว
        [413] คำขอมีขนาดใหญ่เกินไป
        [415] ไม่รองรับรูปแบบนี้
        [429] มีคำขอมากเกินไป
        [500] ระบบขัดข้อง
       *[other] ไม่สามารถดำเนินการตามคำขอได้
    }
builtin-summary-heading = มีปัญหาที่ต้องแก้ไข { $count } รายการ
builtin-submit = ส่ง

## Presence

error-required =
    { $is_question ->
        [true] โปรดตอบคำถาม “{ $field }”
       *[false] { $has_label ->
            [true] โปรดกรอก “{ $field }”
           *[false] โปรดกรอกช่องนี้
        }
    }
error-required-true = โปรดทำเครื่องหมายใน{ builtin-subject } เพื่อดำเนินการต่อ
error-required-choice =
    { $is_question ->
        [true] โปรดเลือกคำตอบของ “{ $field }”
       *[false] { $has_label ->
            [true] โปรดเลือก “{ $field }”
           *[false] โปรดเลือกหนึ่งรายการ
        }
    }
error-required-with =
    เมื่อกรอก{ builtin-other } โปรดกรอก{ $has_label ->
        [true] ช่อง “{ $field }” ด้วย
       *[false] ช่องนี้ด้วย
    }
error-required-any = โปรดกรอก { LIST($fields, type: "or") }
error-only-one = โปรดกรอก { LIST($fields, type: "or") } อย่างใดอย่างหนึ่งเท่านั้น
error-empty = { builtin-must }เว้นว่างไว้
error-read-only =
    { $has_label ->
        [true] ไม่สามารถแก้ไข “{ $field }” ได้
       *[false] ไม่สามารถแก้ไขช่องนี้ได้
    }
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
error-date = โปรดกรอกวันที่{ builtin-in-then }ให้ถูกต้อง
error-datetime = โปรดกรอกวันที่และเวลา{ builtin-in-then }ให้ถูกต้อง
error-time = โปรดกรอกชั่วโมงและนาที{ builtin-in-then }ให้ถูกต้อง

## Format

error-email =
    { $has_label ->
        [true] { builtin-must }อยู่ในรูปแบบ name@example.com
       *[false] โปรดกรอกอีเมลในรูปแบบ name@example.com
    }
error-url = โปรดกรอกที่อยู่เว็บ{ builtin-in } เช่น https://example.com
error-phone = โปรดกรอกเบอร์โทรศัพท์{ builtin-in-then }ให้ถูกต้อง
error-ip = { builtin-must }เป็นที่อยู่ IP ที่ถูกต้อง
error-uuid = { builtin-must }เป็น UUID ที่ถูกต้อง
error-credit-card = โปรดกรอกหมายเลขบัตร{ builtin-in-then }ให้ถูกต้อง
error-country-code = { builtin-must }เป็นรหัสประเทศที่ถูกต้อง
error-hex = { builtin-must }มีเฉพาะตัวเลข 0 ถึง 9 และตัวอักษร A ถึง F เท่านั้น
error-base64 = { builtin-must }เป็นข้อความ Base64 ที่ถูกต้อง
error-iban = โปรดกรอก IBAN { builtin-in-then }ให้ถูกต้อง
error-postal-code = โปรดกรอกรหัสไปรษณีย์{ builtin-in-then }ให้ถูกต้อง
error-hostname = โปรดกรอกชื่อโดเมน{ builtin-in } เช่น example.com
error-slug = { builtin-must }มีเฉพาะตัวพิมพ์เล็ก a ถึง z ตัวเลข และขีดกลางเท่านั้น

## Files

error-required-file = โปรดเลือกไฟล์{ builtin-in }
error-upload-failed = อัปโหลดไฟล์{ builtin-in-then }ไม่สำเร็จ โปรดลองอีกครั้ง
error-empty-file = ไฟล์{ builtin-in-then }ไม่มีข้อมูล โปรดเลือกไฟล์อื่น
error-file-type = ไฟล์{ builtin-in-then }ต้องอยู่ในรูปแบบ { LIST($types, type: "or") }
error-min-file-size = ไฟล์{ builtin-in-then }ต้องมีขนาดอย่างน้อย { builtin-file-size }
error-max-file-size = ไฟล์{ builtin-in-then }ต้องมีขนาดไม่เกิน { builtin-file-size }
error-max-files = โปรดเลือกไม่เกิน { $max } ไฟล์{ builtin-in }
error-min-image-size = รูปภาพ{ builtin-in-then }ต้องมีขนาดอย่างน้อย { $width } × { $height } พิกเซล
error-max-image-size = รูปภาพ{ builtin-in-then }ต้องมีขนาดไม่เกิน { $width } × { $height } พิกเซล

## Length

error-minlength = { builtin-must }มีความยาวอย่างน้อย { $required_length } ตัวอักษร
error-maxlength = { builtin-must }มีความยาวไม่เกิน { $required_length } ตัวอักษร
error-length = { builtin-must }มีความยาว { $required_length } ตัวอักษรพอดี
error-length-range = { builtin-must }มีความยาว { $min } ถึง { $max } ตัวอักษร
error-min-words = { builtin-must }มีอย่างน้อย { $min } คำ
error-max-words = { builtin-must }มีไม่เกิน { $max } คำ
error-min-items = { builtin-must }มีอย่างน้อย { $min } รายการ
error-max-items = { builtin-must }มีไม่เกิน { $max } รายการ
error-unique-items = { builtin-must }ไม่มีรายการที่ซ้ำกัน
error-min-choices = โปรดเลือกอย่างน้อย { $min } รายการ{ builtin-in }
error-max-choices = โปรดเลือกไม่เกิน { $max } รายการ{ builtin-in }

## Number

error-min = { builtin-must }ไม่น้อยกว่า { $min }
error-max = { builtin-must }ไม่เกิน { $max }
error-greater-than = { builtin-must }มากกว่า { $min }
error-less-than = { builtin-must }น้อยกว่า { $max }
error-range = { builtin-must }อยู่ในช่วง { $min } ถึง { $max }
error-multiple-of = { builtin-must }เป็นจำนวนที่หารด้วย { $step } ลงตัว
error-digits =
    { $fraction ->
        [0] { builtin-must }เป็นจำนวนเต็มไม่เกิน { $integer } หลัก
       *[other] { builtin-must }มีตัวเลขหน้าจุดทศนิยมไม่เกิน { $integer } หลัก และทศนิยมไม่เกิน { $fraction } ตำแหน่ง
    }
error-greater-than-field = { builtin-must }มากกว่า{ builtin-other }
error-less-than-field = { builtin-must }น้อยกว่า{ builtin-other }

## Date and time

error-min-date = { builtin-must }เป็น { DATETIME($min, timeStyle: "auto") } หรือหลังจากนั้น
error-max-date = { builtin-must }เป็น { DATETIME($max, timeStyle: "auto") } หรือก่อนหน้านั้น
error-after = { builtin-must }อยู่หลัง { DATETIME($min, timeStyle: "auto") }
error-before = { builtin-must }อยู่ก่อน { DATETIME($max, timeStyle: "auto") }
error-date-range = { builtin-must }อยู่ในช่วง { DATETIME($min, timeStyle: "auto") } ถึง { DATETIME($max, timeStyle: "auto") }
error-min-time = { builtin-must }เป็น { DATETIME($min, timeStyle: "auto") } หรือหลังจากนั้น
error-max-time = { builtin-must }เป็น { DATETIME($max, timeStyle: "auto") } หรือก่อนหน้านั้น
error-past = { builtin-must }เป็นวันที่ในอดีต
error-future = { builtin-must }เป็นวันที่ในอนาคต
error-min-age = คุณต้องมีอายุอย่างน้อย { $min } ปี
error-leap-year = { builtin-must }อยู่ในปีอธิกสุรทิน
error-after-field = { builtin-must }อยู่หลัง{ builtin-other }
error-before-field = { builtin-must }อยู่ก่อน{ builtin-other }

## Text

error-alpha = { builtin-must }มีเฉพาะตัวอักษรเท่านั้น
error-alphanumeric = { builtin-must }มีเฉพาะตัวอักษรและตัวเลขเท่านั้น
error-numeric = { builtin-must }มีเฉพาะตัวเลขเท่านั้น
error-ascii = { builtin-must }มีเฉพาะตัวอักษรภาษาอังกฤษ A ถึง Z ตัวเลข และสัญลักษณ์ทั่วไปเท่านั้น
error-lowercase = { builtin-must }เป็นตัวพิมพ์เล็ก
error-uppercase = { builtin-must }เป็นตัวพิมพ์ใหญ่
error-mixed-case = { builtin-must }มีทั้งตัวพิมพ์ใหญ่และตัวพิมพ์เล็ก
error-no-spaces = { builtin-must }ไม่มีการเว้นวรรค
error-control-characters = { builtin-must }ไม่มีอักขระที่มองไม่เห็น
error-contains = { builtin-must }มีข้อความ “{ $text }”
error-not-contains = { builtin-must }ไม่มีข้อความ “{ $text }”
error-starts-with = { builtin-must }ขึ้นต้นด้วย “{ $text }”
error-ends-with = { builtin-must }ลงท้ายด้วย “{ $text }”
error-pattern = โปรดกรอกข้อมูล{ builtin-in-then }ให้ถูกต้องตามรูปแบบ

## Passwords

error-needs-lowercase = { builtin-must }มีตัวพิมพ์เล็กอย่างน้อยหนึ่งตัว
error-needs-uppercase = { builtin-must }มีตัวพิมพ์ใหญ่อย่างน้อยหนึ่งตัว
error-needs-digit = { builtin-must }มีตัวเลขอย่างน้อยหนึ่งตัว
error-needs-symbol = { builtin-must }มีสัญลักษณ์อย่างน้อยหนึ่งตัว เช่น ! หรือ #
error-weak-password = รหัสผ่านนี้เดาง่ายเกินไป โปรดตั้งรหัสผ่านที่ยาวขึ้นหรือไม่ค่อยมีคนใช้
error-breached-password = รหัสผ่านนี้เคยรั่วไหลมาก่อน โปรดใช้รหัสผ่านอื่น

## Value

error-equal = { builtin-must }เป็น “{ $expected }”
error-not-equal = { builtin-must }ไม่ใช่ “{ $forbidden }”
error-one-of = { builtin-must }เป็น { LIST($options, type: "or") }
error-not-one-of = { builtin-must }ไม่ใช่ { LIST($options, type: "or") }
error-choice = โปรดเลือกจากตัวเลือกที่มี{ builtin-in }
error-same-as = { builtin-must }ตรงกับ{ builtin-other }
error-different-from = { builtin-must }ไม่ซ้ำกับ{ builtin-other }
error-taken =
    { $is_question ->
        [true] คำตอบของ “{ $field }” มีผู้ใช้แล้ว โปรดกรอกใหม่
       *[false] { $has_label ->
            [true] “{ $field }” นี้มีผู้ใช้แล้ว โปรดกรอกใหม่
           *[false] ข้อมูลนี้มีผู้ใช้แล้ว โปรดกรอกใหม่
        }
    }
error-invalid = โปรดตรวจสอบข้อมูลที่กรอก{ builtin-in-then }แล้วลองอีกครั้ง

## The request

error-bad-request = ไม่สามารถอ่านคำขอได้ โปรดตรวจสอบแล้วลองอีกครั้ง
error-unsupported-media-type = ข้อมูลที่ส่งมาอยู่ในรูปแบบที่ไม่รองรับ
error-too-large = ข้อมูลที่ส่งมีขนาดใหญ่เกินไป โปรดลดขนาดแล้วลองอีกครั้ง
error-unauthorized = โปรดเข้าสู่ระบบเพื่อดำเนินการต่อ
error-wrong-credentials = ข้อมูลเข้าสู่ระบบไม่ถูกต้อง โปรดตรวจสอบแล้วลองอีกครั้ง
error-forbidden = คุณไม่มีสิทธิ์ดำเนินการนี้
error-not-found = ไม่พบข้อมูลที่คุณต้องการ
error-conflict = ข้อมูลนี้ขัดแย้งกับข้อมูลที่บันทึกไว้แล้ว โปรดตรวจสอบแล้วลองอีกครั้ง
error-expired = รายการนี้หมดอายุแล้วและใช้ไม่ได้อีก
error-rate-limited =
    คุณลองหลายครั้งเกินไป โปรดลองใหม่{ $wait_unit ->
        [second] ในอีก { $wait } วินาที
        [minute] ในอีก { $wait } นาที
        [hour] ในอีก { $wait } ชั่วโมง
       *[other] ภายหลัง
    }
error-server-error = ระบบขัดข้อง โปรดลองใหม่ภายหลัง

## Labels

field-name = ชื่อ
field-first-name = ชื่อจริง
field-middle-name = ชื่อกลาง
field-last-name = นามสกุล
field-full-name = ชื่อ-นามสกุล
field-display-name = ชื่อที่แสดง
field-nickname = ชื่อเล่น
field-username = ชื่อผู้ใช้
field-email = อีเมล
field-confirm-email = ยืนยันอีเมล
field-password = รหัสผ่าน
field-current-password = รหัสผ่านปัจจุบัน
field-new-password = รหัสผ่านใหม่
field-confirm-password = ยืนยันรหัสผ่าน
field-phone = เบอร์โทรศัพท์
field-mobile-phone = เบอร์มือถือ
field-address = ที่อยู่
field-address-line1 = ที่อยู่บรรทัดที่ 1
field-address-line2 = ที่อยู่บรรทัดที่ 2
field-billing-address = ที่อยู่สำหรับเรียกเก็บเงิน
field-shipping-address = ที่อยู่จัดส่ง
field-street = ถนน
field-house-number = บ้านเลขที่
field-apartment = เลขที่ห้อง
field-city = เมือง
field-region = จังหวัด/รัฐ
field-postal-code = รหัสไปรษณีย์
field-country = ประเทศ
field-company = บริษัท
field-job-title = ตำแหน่งงาน
field-website = เว็บไซต์
field-url = URL
field-language = ภาษา
field-date-of-birth = วันเกิด
field-age = อายุ
field-start-date = วันที่เริ่มต้น
field-end-date = วันที่สิ้นสุด
field-date = วันที่
field-time = เวลา
field-message = ข้อความ
field-comment = ความคิดเห็น
field-notes = หมายเหตุ
field-description = รายละเอียด
field-category = หมวดหมู่
field-tags = แท็ก
field-quantity = จำนวน
field-amount = จำนวนเงิน
field-price = ราคา
field-currency = สกุลเงิน
field-card-number = หมายเลขบัตร
field-cardholder-name = ชื่อผู้ถือบัตร
field-expiry-date = วันหมดอายุ
field-security-code = รหัสความปลอดภัย
field-iban = IBAN
field-vat-number = เลขประจำตัวผู้เสียภาษี
field-coupon-code = รหัสคูปอง
field-verification-code = รหัสยืนยัน
field-api-key = คีย์ API
field-file = ไฟล์
field-photo = รูปภาพ
