### Lao (lo). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Nothing inflects, and ກະລຸນາ opens each instruction. A space follows a quoted label but not ຊ່ອງນີ້, so builtin-topic
### and builtin-value carry it, and builtin-in, builtin-for-field and builtin-other only end a clause.

## Shared words

builtin-this-field = ຊ່ອງນີ້
builtin-subject =
    { $is_question ->
        [true] ຄຳຕອບຂອງ “{ $field }”
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] ຊ່ອງນີ້
        }
    }
builtin-topic =
    { $has_label ->
        [true] { builtin-subject }{" "}
       *[false] ຊ່ອງນີ້
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }{" "}
       *[false] ຄ່ານີ້
    }
builtin-date =
    { $has_label ->
        [true] { builtin-subject }{" "}
       *[false] ວັນທີ
    }
builtin-in =
    { $has_label ->
        [true] ໃນຊ່ອງ “{ $field }”
       *[false] {""}
    }
builtin-for-field =
    { $has_label ->
        [true] ສຳລັບ “{ $field }”
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] ໄຟລ໌ໃນຊ່ອງ “{ $field }”{" "}
       *[false] ໄຟລ໌
    }
builtin-image =
    { $has_label ->
        [true] ຮູບໃນຊ່ອງ “{ $field }”{" "}
       *[false] ຮູບ
    }
builtin-other =
    { $has_other ->
        [true] {" "}“{ $other }”
       *[false] ອີກຊ່ອງໜຶ່ງ
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = ແມ່ນ
builtin-false = ບໍ່ແມ່ນ
builtin-item = ລາຍການທີ { $position } ຂອງ { $list }
builtin-position = ລາຍການທີ { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } ໄບຕ໌
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = ຂໍ້ມູນບາງສ່ວນບໍ່ຖືກຕ້ອງ
builtin-status-title =
    { $status ->
        [400] ບໍ່ສາມາດອ່ານຄຳຂໍໄດ້
        [401] ທ່ານຕ້ອງເຂົ້າສູ່ລະບົບກ່ອນ
        [403] ທ່ານບໍ່ມີສິດເຂົ້າເຖິງ
        [404] ບໍ່ພົບຂໍ້ມູນ
        [409] ຂັດກັບຂໍ້ມູນທີ່ມີຢູ່ແລ້ວ
        [410] ບໍ່ມີໃຫ້ໃຊ້ອີກແລ້ວ
        [413] ຄຳຂໍມີຂະໜາດໃຫຍ່ເກີນໄປ
        [415] ບໍ່ຮອງຮັບຮູບແບບນີ້
        [429] ມີຄຳຂໍຫຼາຍເກີນໄປ
        [500] ລະບົບຂອງພວກເຮົາເກີດຂັດຂ້ອງ
       *[other] ບໍ່ສາມາດດຳເນີນການຕາມຄຳຂໍໄດ້
    }
builtin-summary-heading = ມີ { $count } ບັນຫາທີ່ຕ້ອງແກ້ໄຂ
builtin-submit = ສົ່ງ

## Presence

error-required =
    { $is_question ->
        [true] ກະລຸນາຕອບຄຳຖາມ “{ $field }”
       *[false] { $has_label ->
            [true] ກະລຸນາປ້ອນ “{ $field }”.
           *[false] ກະລຸນາປ້ອນຂໍ້ມູນໃນຊ່ອງນີ້.
        }
    }
error-required-true =
    { $has_label ->
        [true] ກະລຸນາໝາຍເລືອກ “{ $field }” ເພື່ອສືບຕໍ່.
       *[false] ກະລຸນາໝາຍໃສ່ຊ່ອງນີ້ເພື່ອສືບຕໍ່.
    }
error-required-choice = ກະລຸນາເລືອກຕົວເລືອກໃດໜຶ່ງ{ builtin-for-field }.
error-required-with =
    ຖ້າປ້ອນ{ builtin-other } ກະລຸນາປ້ອນ{ $has_label ->
        [true] {" "}“{ $field }”{" "}
       *[false] ຂໍ້ມູນໃນຊ່ອງນີ້
    }ນຳ.
error-required-any = ກະລຸນາປ້ອນ { LIST($fields, type: "or") }.
error-only-one = ກະລຸນາປ້ອນ { LIST($fields, type: "or") } ຢ່າງໃດຢ່າງໜຶ່ງເທົ່ານັ້ນ.
error-empty =
    ກະລຸນາປະ{ $has_label ->
        [true] {" "}“{ $field }”{" "}
       *[false] ຊ່ອງນີ້
    }ຫວ່າງໄວ້.
error-read-only = { builtin-topic }ບໍ່ສາມາດປ່ຽນແປງໄດ້.
error-unknown-field =
    ກະລຸນາເອົາ{ $has_label ->
        [true] {" "}“{ $field }”{" "}
       *[false] ຊ່ອງນີ້
    }ອອກ ເພາະບໍ່ໄດ້ໃຊ້ຢູ່ບ່ອນນີ້.

## Type

error-type =
    { $expected ->
        [string] { builtin-value }ຕ້ອງເປັນຂໍ້ຄວາມ.
        [number] { builtin-value }ຕ້ອງເປັນຕົວເລກ.
        [integer] { builtin-value }ຕ້ອງເປັນຈຳນວນຖ້ວນ.
        [boolean] { builtin-value }ຕ້ອງເປັນ “ຈິງ” ຫຼື “ບໍ່ຈິງ”.
        [array] { builtin-value }ຕ້ອງເປັນລາຍການ.
        [object] { builtin-value }ຕ້ອງເປັນກຸ່ມຂອງຊ່ອງຂໍ້ມູນ.
        [null] { builtin-topic }ຕ້ອງບໍ່ມີຄ່າໃດໆ.
       *[other] { builtin-topic }ຕ້ອງມີຄ່າປະເພດອື່ນ.
    }
error-integer = ກະລຸນາປ້ອນຈຳນວນຖ້ວນ{ builtin-in }.
error-number = ກະລຸນາປ້ອນຕົວເລກ{ builtin-in }.
error-date = ກະລຸນາປ້ອນວັນທີທີ່ຖືກຕ້ອງ{ builtin-in }.
error-datetime = ກະລຸນາປ້ອນວັນທີ ແລະ ເວລາທີ່ຖືກຕ້ອງ{ builtin-in }.
error-time = ກະລຸນາປ້ອນຊົ່ວໂມງ ແລະ ນາທີທີ່ຖືກຕ້ອງ{ builtin-in }.

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } ຕ້ອງມີຮູບແບບຄື name@example.com.
       *[false] ກະລຸນາປ້ອນທີ່ຢູ່ອີເມວ ເຊັ່ນ name@example.com.
    }
error-url = ກະລຸນາປ້ອນທີ່ຢູ່ເວັບ{ builtin-in } ເຊັ່ນ https://example.com.
error-phone = ກະລຸນາປ້ອນເບີໂທລະສັບທີ່ຖືກຕ້ອງ{ builtin-in }.
error-ip = ກະລຸນາປ້ອນທີ່ຢູ່ IP ທີ່ຖືກຕ້ອງ{ builtin-in }.
error-uuid = ກະລຸນາປ້ອນ UUID ທີ່ຖືກຕ້ອງ{ builtin-in }.
error-credit-card = ກະລຸນາປ້ອນເລກບັດທີ່ຖືກຕ້ອງ{ builtin-in }.
error-country-code = ກະລຸນາປ້ອນລະຫັດປະເທດທີ່ຖືກຕ້ອງ{ builtin-in }.
error-hex = { builtin-topic }ຕ້ອງມີແຕ່ຕົວເລກ 0 ຫາ 9 ແລະ ຕົວອັກສອນ A ຫາ F ເທົ່ານັ້ນ.
error-base64 = ກະລຸນາປ້ອນຂໍ້ຄວາມ Base64 ທີ່ຖືກຕ້ອງ{ builtin-in }.
error-iban = ກະລຸນາປ້ອນເລກ IBAN ທີ່ຖືກຕ້ອງ{ builtin-in }.
error-postal-code = ກະລຸນາປ້ອນລະຫັດໄປສະນີທີ່ຖືກຕ້ອງ{ builtin-in }.
error-hostname = ກະລຸນາປ້ອນຊື່ໂດເມນ{ builtin-in } ເຊັ່ນ example.com.
error-slug = { builtin-topic }ຕ້ອງມີແຕ່ຕົວພິມນ້ອຍ a ຫາ z, ຕົວເລກ ແລະ ຂີດຕໍ່ (-) ເທົ່ານັ້ນ.

## Files

error-required-file = ກະລຸນາເລືອກໄຟລ໌{ builtin-for-field }.
error-upload-failed = ອັບໂຫຼດ{ builtin-file }ບໍ່ສຳເລັດ. ກະລຸນາລອງໃໝ່.
error-empty-file = { builtin-file }ບໍ່ມີຂໍ້ມູນ. ກະລຸນາເລືອກໄຟລ໌ອື່ນ.
error-file-type = { builtin-file }ຕ້ອງເປັນປະເພດ { LIST($types, type: "or") }.
error-min-file-size = { builtin-file }ຕ້ອງມີຂະໜາດຢ່າງໜ້ອຍ { builtin-file-size }.
error-max-file-size = { builtin-file }ຕ້ອງມີຂະໜາດບໍ່ເກີນ { builtin-file-size }.
error-max-files = ກະລຸນາເລືອກບໍ່ເກີນ { $max } ໄຟລ໌{ builtin-for-field }.
error-min-image-size = { builtin-image }ຕ້ອງມີຂະໜາດຢ່າງໜ້ອຍ { $width } × { $height } ພິກເຊວ.
error-max-image-size = { builtin-image }ຕ້ອງມີຂະໜາດບໍ່ເກີນ { $width } × { $height } ພິກເຊວ.

## Length

error-minlength = { builtin-topic }ຕ້ອງມີຢ່າງໜ້ອຍ { $required_length } ຕົວອັກສອນ.
error-maxlength = { builtin-topic }ຕ້ອງມີບໍ່ເກີນ { $required_length } ຕົວອັກສອນ.
error-length = { builtin-topic }ຕ້ອງມີ { $required_length } ຕົວອັກສອນພໍດີ.
error-length-range = { builtin-topic }ຕ້ອງມີ { $min } ຫາ { $max } ຕົວອັກສອນ.
error-min-words = { builtin-topic }ຕ້ອງມີຢ່າງໜ້ອຍ { $min } ຄຳ.
error-max-words = { builtin-topic }ຕ້ອງມີບໍ່ເກີນ { $max } ຄຳ.
error-min-items = { builtin-topic }ຕ້ອງມີຢ່າງໜ້ອຍ { $min } ລາຍການ.
error-max-items = { builtin-topic }ຕ້ອງມີບໍ່ເກີນ { $max } ລາຍການ.
error-unique-items = { builtin-topic }ຕ້ອງບໍ່ມີລາຍການຊ້ຳກັນ.
error-min-choices = ກະລຸນາເລືອກຢ່າງໜ້ອຍ { $min } ຕົວເລືອກ{ builtin-for-field }.
error-max-choices = ກະລຸນາເລືອກບໍ່ເກີນ { $max } ຕົວເລືອກ{ builtin-for-field }.

## Number

error-min = { builtin-value }ຕ້ອງບໍ່ໜ້ອຍກວ່າ { $min }.
error-max = { builtin-value }ຕ້ອງບໍ່ເກີນ { $max }.
error-greater-than = { builtin-value }ຕ້ອງຫຼາຍກວ່າ { $min }.
error-less-than = { builtin-value }ຕ້ອງໜ້ອຍກວ່າ { $max }.
error-range = { builtin-value }ຕ້ອງຢູ່ໃນຊ່ວງ { $min } ຫາ { $max }.
error-multiple-of = { builtin-value }ຕ້ອງຫານຂາດໃຫ້ { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-value }ຕ້ອງເປັນຈຳນວນຖ້ວນທີ່ມີບໍ່ເກີນ { $integer } ຫຼັກ.
       *[other] { builtin-value }ຕ້ອງມີບໍ່ເກີນ { $integer } ຫຼັກກ່ອນໝາຍຈຸດ ແລະ ບໍ່ເກີນ { $fraction } ຫຼັກຫຼັງໝາຍຈຸດ.
    }
error-greater-than-field = { builtin-value }ຕ້ອງຫຼາຍກວ່າ{ builtin-other }.
error-less-than-field = { builtin-value }ຕ້ອງໜ້ອຍກວ່າ{ builtin-other }.

## Date and time

error-min-date = { builtin-date }ຕ້ອງແມ່ນຕັ້ງແຕ່ { DATETIME($min, timeStyle: "auto") } ເປັນຕົ້ນໄປ.
error-max-date = { builtin-date }ຕ້ອງບໍ່ກາຍ { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-date }ຕ້ອງຢູ່ຫຼັງ { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-date }ຕ້ອງຢູ່ກ່ອນ { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-date }ຕ້ອງຢູ່ໃນຊ່ວງ { DATETIME($min, timeStyle: "auto") } ຫາ { DATETIME($max, timeStyle: "auto") }.
error-min-time =
    { $has_label ->
        [true] { builtin-subject }{" "}
       *[false] ເວລາ
    }ຕ້ອງແມ່ນຕັ້ງແຕ່ { DATETIME($min, timeStyle: "auto") } ເປັນຕົ້ນໄປ.
error-max-time =
    { $has_label ->
        [true] { builtin-subject }{" "}
       *[false] ເວລາ
    }ຕ້ອງບໍ່ກາຍ { DATETIME($max, timeStyle: "auto") }.
error-past = ກະລຸນາປ້ອນວັນທີທີ່ຜ່ານມາແລ້ວ{ builtin-in }.
error-future = ກະລຸນາປ້ອນວັນທີທີ່ຍັງມາບໍ່ເຖິງ{ builtin-in }.
error-min-age = ທ່ານຕ້ອງມີອາຍຸຢ່າງໜ້ອຍ { $min } ປີ.
error-leap-year = { builtin-value }ຕ້ອງຢູ່ໃນປີທີ່ເດືອນກຸມພາມີ 29 ວັນ.
error-after-field =
    { builtin-date }ຕ້ອງຢູ່ຫຼັງ{ $has_other ->
        [true] {" "}“{ $other }”
       *[false] ວັນທີໃນອີກຊ່ອງໜຶ່ງ
    }.
error-before-field =
    { builtin-date }ຕ້ອງຢູ່ກ່ອນ{ $has_other ->
        [true] {" "}“{ $other }”
       *[false] ວັນທີໃນອີກຊ່ອງໜຶ່ງ
    }.

## Text

error-alpha = { builtin-topic }ຕ້ອງມີແຕ່ຕົວອັກສອນເທົ່ານັ້ນ.
error-alphanumeric = { builtin-topic }ຕ້ອງມີແຕ່ຕົວອັກສອນ ແລະ ຕົວເລກເທົ່ານັ້ນ.
error-numeric = { builtin-topic }ຕ້ອງມີແຕ່ຕົວເລກເທົ່ານັ້ນ.
error-ascii = { builtin-topic }ຕ້ອງມີແຕ່ຕົວອັກສອນອັງກິດ A ຫາ Z, ຕົວເລກ 0 ຫາ 9 ແລະ ສັນຍາລັກທົ່ວໄປເທົ່ານັ້ນ.
error-lowercase = { builtin-topic }ຕ້ອງຂຽນເປັນຕົວພິມນ້ອຍ.
error-uppercase = { builtin-topic }ຕ້ອງຂຽນເປັນຕົວພິມໃຫຍ່.
error-mixed-case = { builtin-topic }ຕ້ອງມີທັງຕົວພິມໃຫຍ່ ແລະ ຕົວພິມນ້ອຍ.
error-no-spaces = { builtin-topic }ຕ້ອງບໍ່ມີການຍະຫວ່າງ.
error-control-characters = { builtin-topic }ຕ້ອງບໍ່ມີຕົວອັກສອນທີ່ເບິ່ງບໍ່ເຫັນ.
error-contains = { builtin-topic }ຕ້ອງມີ “{ $text }”.
error-not-contains = { builtin-topic }ຕ້ອງບໍ່ມີ “{ $text }”.
error-starts-with = { builtin-value }ຕ້ອງຂຶ້ນຕົ້ນດ້ວຍ “{ $text }”.
error-ends-with = { builtin-value }ຕ້ອງລົງທ້າຍດ້ວຍ “{ $text }”.
error-pattern =
    ກະລຸນາປ້ອນ{ $has_label ->
        [true] {" "}“{ $field }”{" "}
       *[false] ຂໍ້ມູນ
    }ຕາມຮູບແບບທີ່ຖືກຕ້ອງ.

## Passwords

error-needs-lowercase = { builtin-topic }ຕ້ອງມີຕົວພິມນ້ອຍຢ່າງໜ້ອຍໜຶ່ງຕົວ.
error-needs-uppercase = { builtin-topic }ຕ້ອງມີຕົວພິມໃຫຍ່ຢ່າງໜ້ອຍໜຶ່ງຕົວ.
error-needs-digit = { builtin-topic }ຕ້ອງມີຕົວເລກຢ່າງໜ້ອຍໜຶ່ງຕົວ.
error-needs-symbol = { builtin-topic }ຕ້ອງມີສັນຍາລັກຢ່າງໜ້ອຍໜຶ່ງຕົວ ເຊັ່ນ ! ຫຼື #.
error-weak-password = ລະຫັດຜ່ານນີ້ເດົາງ່າຍເກີນໄປ. ກະລຸນາເລືອກລະຫັດຜ່ານທີ່ຍາວກວ່ານີ້ ຫຼື ບໍ່ຄ່ອຍມີຄົນໃຊ້.
error-breached-password = ລະຫັດຜ່ານນີ້ເຄີຍຢູ່ໃນຂໍ້ມູນທີ່ຮົ່ວໄຫຼ. ກະລຸນາເລືອກລະຫັດຜ່ານອື່ນ.

## Value

error-equal = { builtin-value }ຕ້ອງແມ່ນ “{ $expected }”.
error-not-equal = { builtin-value }ຕ້ອງບໍ່ແມ່ນ “{ $forbidden }”.
error-one-of = { builtin-value }ຕ້ອງແມ່ນ { LIST($options, type: "or") }.
error-not-one-of = { builtin-value }ຕ້ອງບໍ່ແມ່ນ { LIST($options, type: "or") }.
error-choice = ກະລຸນາເລືອກໜຶ່ງໃນຕົວເລືອກທີ່ມີໃຫ້{ builtin-for-field }.
error-same-as = { builtin-topic }ຕ້ອງກົງກັບ{ builtin-other }.
error-different-from = { builtin-topic }ຕ້ອງແຕກຕ່າງຈາກ{ builtin-other }.
error-taken =
    { $is_question ->
        [true] { builtin-subject }{" "}
       *[false] { $has_label ->
            [true] “{ $field }” ນີ້
           *[false] ຄ່ານີ້
        }
    }ມີຄົນໃຊ້ແລ້ວ. ກະລຸນາປ້ອນອັນອື່ນ.
error-invalid =
    ກະລຸນາກວດເບິ່ງ{ $has_label ->
        [true] {" "}“{ $field }”
       *[false] ຂໍ້ມູນທີ່ທ່ານປ້ອນ
    } ແລ້ວລອງໃໝ່.

## The request

error-bad-request = ບໍ່ສາມາດອ່ານຄຳຂໍໄດ້. ກະລຸນາກວດເບິ່ງ ແລ້ວລອງໃໝ່.
error-unsupported-media-type = ຂໍ້ມູນທີ່ສົ່ງມາຢູ່ໃນຮູບແບບທີ່ບໍ່ຮອງຮັບ.
error-too-large = ສິ່ງທີ່ທ່ານສົ່ງມີຂະໜາດໃຫຍ່ເກີນໄປ. ກະລຸນາຫຼຸດຂະໜາດລົງ ແລ້ວລອງໃໝ່.
error-unauthorized = ກະລຸນາເຂົ້າສູ່ລະບົບເພື່ອສືບຕໍ່.
error-wrong-credentials = ຂໍ້ມູນເຂົ້າສູ່ລະບົບບໍ່ຖືກຕ້ອງ. ກະລຸນາກວດເບິ່ງ ແລ້ວລອງໃໝ່.
error-forbidden = ທ່ານບໍ່ມີສິດດຳເນີນການນີ້.
error-not-found = ບໍ່ພົບສິ່ງທີ່ທ່ານກຳລັງຊອກຫາ.
error-conflict = ຂໍ້ມູນນີ້ຂັດກັບຂໍ້ມູນທີ່ບັນທຶກໄວ້ແລ້ວ. ກະລຸນາກວດເບິ່ງ ແລ້ວລອງໃໝ່.
error-expired = ໝົດອາຍຸແລ້ວ ຈຶ່ງບໍ່ສາມາດໃຊ້ໄດ້ອີກ.
error-rate-limited =
    ທ່ານລອງຫຼາຍເທື່ອເກີນໄປ. ກະລຸນາລອງໃໝ່{ $wait_unit ->
        [second] ໃນອີກ { $wait } ວິນາທີ
        [minute] ໃນອີກ { $wait } ນາທີ
        [hour] ໃນອີກ { $wait } ຊົ່ວໂມງ
       *[other] ພາຍຫຼັງ
    }.
error-server-error = ລະບົບຂອງພວກເຮົາເກີດຂັດຂ້ອງ. ກະລຸນາລອງໃໝ່ພາຍຫຼັງ.

## Labels

field-name = ຊື່
field-first-name = ຊື່
field-middle-name = ຊື່ກາງ
field-last-name = ນາມສະກຸນ
field-full-name = ຊື່ ແລະ ນາມສະກຸນ
field-display-name = ຊື່ທີ່ສະແດງ
field-nickname = ຊື່ຫຼິ້ນ
field-username = ຊື່ຜູ້ໃຊ້
field-email = ອີເມວ
field-confirm-email = ຢືນຢັນອີເມວ
field-password = ລະຫັດຜ່ານ
field-current-password = ລະຫັດຜ່ານປັດຈຸບັນ
field-new-password = ລະຫັດຜ່ານໃໝ່
field-confirm-password = ຢືນຢັນລະຫັດຜ່ານ
field-phone = ເບີໂທລະສັບ
field-mobile-phone = ເບີມືຖື
field-address = ທີ່ຢູ່
field-address-line1 = ທີ່ຢູ່ແຖວທີ 1
field-address-line2 = ທີ່ຢູ່ແຖວທີ 2
field-billing-address = ທີ່ຢູ່ຮຽກເກັບເງິນ
field-shipping-address = ທີ່ຢູ່ຈັດສົ່ງ
field-street = ຖະໜົນ
field-house-number = ເລກເຮືອນ
field-apartment = ເລກຫ້ອງ
field-city = ເມືອງ
field-region = ແຂວງ/ພາກ
field-postal-code = ລະຫັດໄປສະນີ
field-country = ປະເທດ
field-company = ບໍລິສັດ
field-job-title = ຕຳແໜ່ງ
field-website = ເວັບໄຊ
field-url = URL
field-language = ພາສາ
field-date-of-birth = ວັນເດືອນປີເກີດ
field-age = ອາຍຸ
field-start-date = ວັນທີເລີ່ມຕົ້ນ
field-end-date = ວັນທີສິ້ນສຸດ
field-date = ວັນທີ
field-time = ເວລາ
field-message = ຂໍ້ຄວາມ
field-comment = ຄຳເຫັນ
field-notes = ໝາຍເຫດ
field-description = ຄຳອະທິບາຍ
field-category = ໝວດໝູ່
field-tags = ແທັກ
field-quantity = ຈຳນວນ
field-amount = ຈຳນວນເງິນ
field-price = ລາຄາ
field-currency = ສະກຸນເງິນ
field-card-number = ເລກບັດ
field-cardholder-name = ຊື່ຜູ້ຖືບັດ
field-expiry-date = ວັນໝົດອາຍຸ
field-security-code = ລະຫັດຄວາມປອດໄພ
field-iban = IBAN
field-vat-number = ເລກອາກອນມູນຄ່າເພີ່ມ
field-coupon-code = ລະຫັດຄູປອງ
field-verification-code = ລະຫັດຢືນຢັນ
field-api-key = ກະແຈ API
field-file = ໄຟລ໌
field-photo = ຮູບຖ່າຍ
