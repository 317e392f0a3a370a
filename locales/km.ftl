### Khmer (km). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Nothing inflects, and សូម opens each instruction. A space follows a quoted label but not ប្រអប់នេះ, so builtin-topic
### and builtin-value carry it, and builtin-in, builtin-for-field and builtin-other only end a clause.

## Shared words

builtin-this-field = ប្រអប់នេះ
builtin-subject =
    { $is_question ->
        [true] ចម្លើយចំពោះ «{ $field }»
       *[false] { $has_label ->
            [true] «{ $field }»
           *[false] ប្រអប់នេះ
        }
    }
builtin-topic =
    { $has_label ->
        [true] { builtin-subject }{" "}
       *[false] ប្រអប់នេះ
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }{" "}
       *[false] តម្លៃនេះ
    }
builtin-date =
    { $has_label ->
        [true] { builtin-subject }{" "}
       *[false] កាលបរិច្ឆេទ
    }
builtin-in =
    { $has_label ->
        [true] ក្នុងប្រអប់ «{ $field }»
       *[false] {""}
    }
builtin-for-field =
    { $has_label ->
        [true] សម្រាប់ «{ $field }»
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] ឯកសារក្នុងប្រអប់ «{ $field }»{" "}
       *[false] ឯកសារ
    }
builtin-image =
    { $has_label ->
        [true] រូបភាពក្នុងប្រអប់ «{ $field }»{" "}
       *[false] រូបភាព
    }
builtin-other =
    { $has_other ->
        [true] {" "}«{ $other }»
       *[false] ប្រអប់មួយទៀត
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = បាទ/ចាស
builtin-false = ទេ
builtin-item = ធាតុទី { $position } នៃ { $list }
builtin-position = ធាតុទី { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }៖ { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } បៃ
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = ព័ត៌មានមួយចំនួនមិនត្រឹមត្រូវ
builtin-status-title =
    { $status ->
        [400] មិនអាចអានសំណើបានទេ
        [401] អ្នកត្រូវចូលគណនីជាមុនសិន
        [403] អ្នកគ្មានសិទ្ធិចូលប្រើទេ
        [404] រកមិនឃើញ
        [409] មិនស៊ីគ្នានឹងទិន្នន័យដែលមានស្រាប់
        [410] លែងមានទៀតហើយ
        [413] សំណើមានទំហំធំពេក
        [415] ទម្រង់នេះមិនអាចប្រើបានទេ
        [429] សំណើច្រើនពេក
        [500] ប្រព័ន្ធរបស់យើងមានបញ្ហា
       *[other] មិនអាចបំពេញតាមសំណើបានទេ
    }
builtin-summary-heading = មានបញ្ហា { $count } ចំណុចដែលត្រូវកែ
builtin-submit = ដាក់បញ្ជូន

## Presence

error-required =
    { $is_question ->
        [true] សូមឆ្លើយសំណួរ «{ $field }»
       *[false] { $has_label ->
            [true] សូមបំពេញ «{ $field }»។
           *[false] សូមបំពេញប្រអប់នេះ។
        }
    }
error-required-true =
    { $has_label ->
        [true] សូមធីក «{ $field }» ដើម្បីបន្ត។
       *[false] សូមធីកប្រអប់នេះ ដើម្បីបន្ត។
    }
error-required-choice = សូមជ្រើសរើសជម្រើសមួយ{ builtin-for-field }។
error-required-with =
    បើបំពេញ{ builtin-other } សូមបំពេញ{ $has_label ->
        [true] {" "}«{ $field }»{" "}
       *[false] ប្រអប់នេះ
    }ផងដែរ។
error-required-any = សូមបំពេញ { LIST($fields, type: "or") }។
error-only-one = សូមបំពេញតែមួយក្នុងចំណោម { LIST($fields) }។
error-empty =
    សូមទុក{ $has_label ->
        [true] {" "}«{ $field }»{" "}
       *[false] ប្រអប់នេះ
    }ឱ្យនៅទទេ។
error-read-only = { builtin-topic }មិនអាចកែប្រែបានទេ។
error-unknown-field =
    សូមដក{ $has_label ->
        [true] {" "}«{ $field }»{" "}
       *[false] ប្រអប់នេះ
    }ចេញ ព្រោះមិនត្រូវការនៅទីនេះទេ។

## Type

error-type =
    { $expected ->
        [string] { builtin-value }ត្រូវតែជាអត្ថបទ។
        [number] { builtin-value }ត្រូវតែជាលេខ។
        [integer] { builtin-value }ត្រូវតែជាចំនួនគត់។
        [boolean] { builtin-value }ត្រូវតែជា «ពិត» ឬ «មិនពិត»។
        [array] { builtin-value }ត្រូវតែជាបញ្ជី។
        [object] { builtin-value }ត្រូវតែជាក្រុមនៃប្រអប់ព័ត៌មាន។
        [null] { builtin-topic }មិនត្រូវមានតម្លៃទេ។
       *[other] { builtin-topic }ត្រូវមានតម្លៃប្រភេទផ្សេង។
    }
error-integer = សូមបញ្ចូលចំនួនគត់{ builtin-in }។
error-number = សូមបញ្ចូលលេខ{ builtin-in }។
error-date = សូមបញ្ចូលកាលបរិច្ឆេទដែលត្រឹមត្រូវ{ builtin-in }។
error-datetime = សូមបញ្ចូលកាលបរិច្ឆេទ និងម៉ោងដែលត្រឹមត្រូវ{ builtin-in }។
error-time = សូមបញ្ចូលម៉ោង និងនាទីដែលត្រឹមត្រូវ{ builtin-in }។

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } ត្រូវមានទម្រង់ដូចជា name@example.com។
       *[false] សូមបញ្ចូលអាសយដ្ឋានអ៊ីមែល ដូចជា name@example.com។
    }
error-url = សូមបញ្ចូលអាសយដ្ឋានគេហទំព័រ{ builtin-in } ដូចជា https://example.com។
error-phone = សូមបញ្ចូលលេខទូរសព្ទដែលត្រឹមត្រូវ{ builtin-in }។
error-ip = សូមបញ្ចូលអាសយដ្ឋាន IP ដែលត្រឹមត្រូវ{ builtin-in }។
error-uuid = សូមបញ្ចូល UUID ដែលត្រឹមត្រូវ{ builtin-in }។
error-credit-card = សូមបញ្ចូលលេខកាតដែលត្រឹមត្រូវ{ builtin-in }។
error-country-code = សូមបញ្ចូលកូដប្រទេសដែលត្រឹមត្រូវ{ builtin-in }។
error-hex = { builtin-topic }ត្រូវមានតែលេខ 0 ដល់ 9 និងអក្សរ A ដល់ F ប៉ុណ្ណោះ។
error-base64 = សូមបញ្ចូលអត្ថបទ Base64 ដែលត្រឹមត្រូវ{ builtin-in }។
error-iban = សូមបញ្ចូលលេខ IBAN ដែលត្រឹមត្រូវ{ builtin-in }។
error-postal-code = សូមបញ្ចូលលេខកូដប្រៃសណីយ៍ដែលត្រឹមត្រូវ{ builtin-in }។
error-hostname = សូមបញ្ចូលឈ្មោះដែន{ builtin-in } ដូចជា example.com។
error-slug = { builtin-topic }ត្រូវមានតែអក្សរតូចពី a ដល់ z លេខ និងសញ្ញាដក (-) ប៉ុណ្ណោះ។

## Files

error-required-file = សូមជ្រើសរើសឯកសារ{ builtin-for-field }។
error-upload-failed = { builtin-file }មិនអាចផ្ទុកឡើងបានទេ។ សូមព្យាយាមម្ដងទៀត។
error-empty-file = { builtin-file }គ្មានទិន្នន័យទេ។ សូមជ្រើសរើសឯកសារផ្សេង។
error-file-type = { builtin-file }ត្រូវតែជាប្រភេទ { LIST($types, type: "or") }។
error-min-file-size = { builtin-file }ត្រូវមានទំហំយ៉ាងតិច { builtin-file-size }។
error-max-file-size = { builtin-file }ត្រូវមានទំហំមិនលើសពី { builtin-file-size }។
error-max-files = សូមជ្រើសរើសឯកសារ{ builtin-for-field } យ៉ាងច្រើនត្រឹម { $max }។
error-min-image-size = { builtin-image }ត្រូវមានទំហំយ៉ាងតិច { $width } × { $height } ភីកសែល។
error-max-image-size = { builtin-image }ត្រូវមានទំហំមិនលើសពី { $width } × { $height } ភីកសែល។

## Length

error-minlength = { builtin-topic }ត្រូវមានយ៉ាងតិច { $required_length } តួអក្សរ។
error-maxlength = { builtin-topic }ត្រូវមានមិនលើសពី { $required_length } តួអក្សរ។
error-length = { builtin-topic }ត្រូវមាន { $required_length } តួអក្សរគត់។
error-length-range = { builtin-topic }ត្រូវមានពី { $min } ដល់ { $max } តួអក្សរ។
error-min-words = { builtin-topic }ត្រូវមានយ៉ាងតិច { $min } ពាក្យ។
error-max-words = { builtin-topic }ត្រូវមានមិនលើសពី { $max } ពាក្យ។
error-min-items = { builtin-topic }ត្រូវមានធាតុយ៉ាងតិច { $min }។
error-max-items = { builtin-topic }ត្រូវមានធាតុមិនលើសពី { $max }។
error-unique-items = { builtin-topic }មិនត្រូវមានធាតុស្ទួនគ្នាទេ។
error-min-choices = សូមជ្រើសរើសយ៉ាងតិច { $min } ជម្រើស{ builtin-for-field }។
error-max-choices = សូមជ្រើសរើសមិនលើសពី { $max } ជម្រើស{ builtin-for-field }។

## Number

error-min = { builtin-value }មិនត្រូវតិចជាង { $min } ទេ។
error-max = { builtin-value }មិនត្រូវលើសពី { $max } ទេ។
error-greater-than = { builtin-value }ត្រូវតែធំជាង { $min }។
error-less-than = { builtin-value }ត្រូវតែតូចជាង { $max }។
error-range = { builtin-value }ត្រូវស្ថិតនៅចន្លោះពី { $min } ដល់ { $max }។
error-multiple-of = { builtin-value }ត្រូវតែចែកដាច់នឹង { $step }។
error-digits =
    { $fraction ->
        [0] { builtin-value }ត្រូវតែជាចំនួនគត់ដែលមានមិនលើសពី { $integer } ខ្ទង់។
       *[other] { builtin-value }អាចមានយ៉ាងច្រើន { $integer } ខ្ទង់នៅមុខសញ្ញាទសភាគ និង { $fraction } ខ្ទង់នៅខាងក្រោយ។
    }
error-greater-than-field = { builtin-value }ត្រូវតែធំជាង{ builtin-other }។
error-less-than-field = { builtin-value }ត្រូវតែតូចជាង{ builtin-other }។

## Date and time

error-min-date = { builtin-date }ត្រូវតែចាប់ពី { DATETIME($min, timeStyle: "auto") } តទៅ។
error-max-date = { builtin-date }មិនត្រូវហួស { DATETIME($max, timeStyle: "auto") } ទេ។
error-after = { builtin-date }ត្រូវតែនៅក្រោយ { DATETIME($min, timeStyle: "auto") }។
error-before = { builtin-date }ត្រូវតែនៅមុន { DATETIME($max, timeStyle: "auto") }។
error-date-range = { builtin-date }ត្រូវស្ថិតនៅចន្លោះពី { DATETIME($min, timeStyle: "auto") } ដល់ { DATETIME($max, timeStyle: "auto") }។
error-min-time =
    { $has_label ->
        [true] { builtin-subject }{" "}
       *[false] ពេលវេលា
    }ត្រូវតែចាប់ពីម៉ោង { DATETIME($min, timeStyle: "auto") } តទៅ។
error-max-time =
    { $has_label ->
        [true] { builtin-subject }{" "}
       *[false] ពេលវេលា
    }មិនត្រូវហួសម៉ោង { DATETIME($max, timeStyle: "auto") } ទេ។
error-past = សូមបញ្ចូលកាលបរិច្ឆេទដែលបានកន្លងផុត{ builtin-in }។
error-future = សូមបញ្ចូលកាលបរិច្ឆេទនាពេលអនាគត{ builtin-in }។
error-min-age = អ្នកត្រូវមានអាយុយ៉ាងតិច { $min } ឆ្នាំ។
error-leap-year = { builtin-value }ត្រូវតែស្ថិតក្នុងឆ្នាំដែលខែកុម្ភៈមាន 29 ថ្ងៃ។
error-after-field =
    { builtin-date }ត្រូវតែនៅក្រោយ{ $has_other ->
        [true] {" "}«{ $other }»
       *[false] កាលបរិច្ឆេទមួយទៀត
    }។
error-before-field =
    { builtin-date }ត្រូវតែនៅមុន{ $has_other ->
        [true] {" "}«{ $other }»
       *[false] កាលបរិច្ឆេទមួយទៀត
    }។

## Text

error-alpha = { builtin-topic }ត្រូវមានតែអក្សរប៉ុណ្ណោះ។
error-alphanumeric = { builtin-topic }ត្រូវមានតែអក្សរ និងលេខប៉ុណ្ណោះ។
error-numeric = { builtin-topic }ត្រូវមានតែលេខប៉ុណ្ណោះ។
error-ascii = { builtin-topic }ត្រូវមានតែអក្សរអង់គ្លេសពី A ដល់ Z លេខ 0 ដល់ 9 និងសញ្ញាទូទៅប៉ុណ្ណោះ។
error-lowercase = { builtin-topic }ត្រូវសរសេរជាអក្សរតូច។
error-uppercase = { builtin-topic }ត្រូវសរសេរជាអក្សរធំ។
error-mixed-case = { builtin-topic }ត្រូវមានទាំងអក្សរធំ និងអក្សរតូច។
error-no-spaces = { builtin-topic }មិនត្រូវមានការដកឃ្លាទេ។
error-control-characters = { builtin-topic }មិនត្រូវមានតួអក្សរដែលមើលមិនឃើញទេ។
error-contains = { builtin-topic }ត្រូវមាន «{ $text }»។
error-not-contains = { builtin-topic }មិនត្រូវមាន «{ $text }» ទេ។
error-starts-with = { builtin-value }ត្រូវចាប់ផ្ដើមដោយ «{ $text }»។
error-ends-with = { builtin-value }ត្រូវបញ្ចប់ដោយ «{ $text }»។
error-pattern =
    សូមបញ្ចូល{ $has_label ->
        [true] {" "}«{ $field }»{" "}
       *[false] {""}
    }តាមទម្រង់ដែលត្រឹមត្រូវ។

## Passwords

error-needs-lowercase = { builtin-topic }ត្រូវមានអក្សរតូចយ៉ាងតិចមួយ។
error-needs-uppercase = { builtin-topic }ត្រូវមានអក្សរធំយ៉ាងតិចមួយ។
error-needs-digit = { builtin-topic }ត្រូវមានលេខយ៉ាងតិចមួយ។
error-needs-symbol = { builtin-topic }ត្រូវមានសញ្ញាពិសេសយ៉ាងតិចមួយ ដូចជា ! ឬ #។
error-weak-password = ពាក្យសម្ងាត់នេះងាយទាយពេក។ សូមជ្រើសរើសពាក្យសម្ងាត់ដែលវែងជាងនេះ ឬមិនសូវមានគេប្រើ។
error-breached-password = ពាក្យសម្ងាត់នេះធ្លាប់មានក្នុងទិន្នន័យដែលបែកធ្លាយ។ សូមជ្រើសរើសពាក្យសម្ងាត់ផ្សេង។

## Value

error-equal = { builtin-value }ត្រូវតែជា «{ $expected }»។
error-not-equal = { builtin-value }មិនអាចជា «{ $forbidden }» បានទេ។
error-one-of = { builtin-value }ត្រូវតែជា { LIST($options, type: "or") }។
error-not-one-of = { builtin-value }មិនអាចជា { LIST($options, type: "or") } បានទេ។
error-choice = សូមជ្រើសរើសមួយក្នុងចំណោមជម្រើសដែលមាន{ builtin-for-field }។
error-same-as = { builtin-topic }ត្រូវតែដូចគ្នានឹង{ builtin-other }។
error-different-from = { builtin-topic }ត្រូវតែខុសពី{ builtin-other }។
error-taken =
    { $is_question ->
        [true] { builtin-subject }{" "}
       *[false] { $has_label ->
            [true] «{ $field }» នេះ
           *[false] តម្លៃនេះ
        }
    }មានគេប្រើរួចហើយ។ សូមបញ្ចូលមួយផ្សេងទៀត។
error-invalid =
    សូមពិនិត្យ{ $has_label ->
        [true] {" "}«{ $field }»
       *[false] អ្វីដែលអ្នកបានបញ្ចូល
    } រួចព្យាយាមម្ដងទៀត។

## The request

error-bad-request = មិនអាចអានសំណើបានទេ។ សូមពិនិត្យ រួចព្យាយាមម្ដងទៀត។
error-unsupported-media-type = ទិន្នន័យដែលបានផ្ញើមានទម្រង់ដែលមិនអាចប្រើបាន។
error-too-large = អ្វីដែលអ្នកបានផ្ញើមានទំហំធំពេក។ សូមបន្ថយទំហំ រួចព្យាយាមម្ដងទៀត។
error-unauthorized = សូមចូលគណនី ដើម្បីបន្ត។
error-wrong-credentials = ព័ត៌មានសម្រាប់ចូលគណនីមិនត្រឹមត្រូវទេ។ សូមពិនិត្យ រួចព្យាយាមម្ដងទៀត។
error-forbidden = អ្នកគ្មានសិទ្ធិធ្វើសកម្មភាពនេះទេ។
error-not-found = រកមិនឃើញអ្វីដែលអ្នកកំពុងស្វែងរកទេ។
error-conflict = ព័ត៌មាននេះមិនស៊ីគ្នានឹងព័ត៌មានដែលបានរក្សាទុករួចទេ។ សូមពិនិត្យ រួចព្យាយាមម្ដងទៀត។
error-expired = ផុតកំណត់ហើយ ដូច្នេះមិនអាចប្រើបានទៀតទេ។
error-rate-limited =
    អ្នកបានព្យាយាមច្រើនដងពេក។ សូមព្យាយាមម្ដងទៀត{ $wait_unit ->
        [second] ក្រោយ { $wait } វិនាទី
        [minute] ក្រោយ { $wait } នាទី
        [hour] ក្រោយ { $wait } ម៉ោង
       *[other] នៅពេលក្រោយ
    }។
error-server-error = ប្រព័ន្ធរបស់យើងមានបញ្ហា។ សូមព្យាយាមម្ដងទៀតនៅពេលក្រោយ។

## Labels

field-name = ឈ្មោះ
field-first-name = នាមខ្លួន
field-middle-name = ឈ្មោះកណ្ដាល
field-last-name = នាមត្រកូល
field-full-name = ឈ្មោះពេញ
field-display-name = ឈ្មោះសម្រាប់បង្ហាញ
field-nickname = ឈ្មោះហៅក្រៅ
field-username = ឈ្មោះអ្នកប្រើ
field-email = អ៊ីមែល
field-confirm-email = បញ្ជាក់អ៊ីមែល
field-password = ពាក្យសម្ងាត់
field-current-password = ពាក្យសម្ងាត់បច្ចុប្បន្ន
field-new-password = ពាក្យសម្ងាត់ថ្មី
field-confirm-password = បញ្ជាក់ពាក្យសម្ងាត់
field-phone = លេខទូរសព្ទ
field-mobile-phone = លេខទូរសព្ទដៃ
field-address = អាសយដ្ឋាន
field-address-line1 = អាសយដ្ឋានបន្ទាត់ទី 1
field-address-line2 = អាសយដ្ឋានបន្ទាត់ទី 2
field-billing-address = អាសយដ្ឋានចេញវិក្កយបត្រ
field-shipping-address = អាសយដ្ឋានដឹកជញ្ជូន
field-street = ផ្លូវ
field-house-number = លេខផ្ទះ
field-apartment = លេខបន្ទប់
field-city = ទីក្រុង
field-region = តំបន់
field-postal-code = លេខកូដប្រៃសណីយ៍
field-country = ប្រទេស
field-company = ក្រុមហ៊ុន
field-job-title = មុខតំណែង
field-website = គេហទំព័រ
field-url = URL
field-language = ភាសា
field-date-of-birth = ថ្ងៃខែឆ្នាំកំណើត
field-age = អាយុ
field-start-date = ថ្ងៃចាប់ផ្ដើម
field-end-date = ថ្ងៃបញ្ចប់
field-date = កាលបរិច្ឆេទ
field-time = ម៉ោង
field-message = សារ
field-comment = មតិយោបល់
field-notes = កំណត់ចំណាំ
field-description = ការពិពណ៌នា
field-category = ប្រភេទ
field-tags = ស្លាក
field-quantity = បរិមាណ
field-amount = ចំនួនទឹកប្រាក់
field-price = តម្លៃ
field-currency = រូបិយប័ណ្ណ
field-card-number = លេខកាត
field-cardholder-name = ឈ្មោះម្ចាស់កាត
field-expiry-date = ថ្ងៃផុតកំណត់
field-security-code = លេខកូដសុវត្ថិភាព
field-iban = IBAN
field-vat-number = លេខអត្តសញ្ញាណកម្ម អតប
field-coupon-code = លេខកូដគូប៉ុង
field-verification-code = លេខកូដផ្ទៀងផ្ទាត់
field-api-key = សោ API
field-file = ឯកសារ
field-photo = រូបថត
