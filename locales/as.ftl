### Assamese (as). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A case ending joins a label, a number or a date with a hyphen, in the form that never changes (-ত, -ৰ, -তকৈ).
### Instructions use the polite imperative. A noun keeps its form after a number, so no message selects on a count.

## Shared words

builtin-this-field = এই ক্ষেত্ৰটো
builtin-subject =
    { $has_label ->
        [true] “{ $field }” ক্ষেত্ৰটো
       *[false] এই ক্ষেত্ৰটো
    }
builtin-inside =
    { $is_question ->
        [true] “{ $field }” প্ৰশ্নৰ উত্তৰত
       *[false] { $has_label ->
            [true] “{ $field }”-ত
           *[false] এই ক্ষেত্ৰটোত
        }
    }
builtin-in =
    { $has_label ->
        [true] { builtin-inside }{" "}
       *[false] {""}
    }
builtin-for-field =
    { $has_label ->
        [true] “{ $field }”-ৰ বাবে{" "}
       *[false] {""}
    }
builtin-plain =
    { $is_question ->
        [true] “{ $field }” প্ৰশ্নৰ উত্তৰ
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] এই ক্ষেত্ৰটো
        }
    }
builtin-value =
    { $has_label ->
        [true] { builtin-plain }
       *[false] সংখ্যাটো
    }
builtin-date =
    { $has_label ->
        [true] { builtin-plain }
       *[false] তাৰিখটো
    }
builtin-time =
    { $has_label ->
        [true] { builtin-plain }
       *[false] সময়টো
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }”-ৰ ফাইলটো
       *[false] ফাইলটো
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”-
       *[false] আনটো ক্ষেত্ৰ
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = হয়
builtin-false = নহয়
builtin-item = { $list }-ৰ { $position } নং বস্তু
builtin-position = { $position } নং বস্তু
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } বাইট
        [kilobyte] { $size } কেবি
       *[megabyte] { $size } এমবি
        [gigabyte] { $size } জিবি
        [terabyte] { $size } টিবি
    }

## Around the messages

builtin-problem-title = কিছু তথ্য শুদ্ধ নহয়
builtin-status-title =
    { $status ->
        [400] অনুৰোধটো পঢ়িব পৰা নগ’ল
        [401] আপুনি ছাইন ইন কৰিব লাগিব
        [403] ইয়াৰ বাবে আপোনাৰ অনুমতি নাই
        [404] বিচাৰি পোৱা নগ’ল
        [409] আগৰ তথ্যৰ সৈতে অমিল আছে
        [410] এতিয়া আৰু উপলব্ধ নহয়
        [413] অনুৰোধটো বৰ ডাঙৰ
        [415] এই ফৰ্মেট গ্ৰহণ কৰা নহয়
        [429] অত্যধিক অনুৰোধ
        [500] আমাৰ ফালৰ পৰা কিবা সমস্যা হ’ল
       *[other] অনুৰোধটো সম্পূৰ্ণ কৰিব পৰা নগ’ল
    }
builtin-summary-heading = { $count }টা ভুল শুধৰাব লাগিব
builtin-submit = দাখিল কৰক

## Presence

error-required =
    { $is_question ->
        [true] “{ $field }” প্ৰশ্নটোৰ উত্তৰ দিয়ক।
       *[false] { $has_label ->
            [true] “{ $field }” পূৰণ কৰক।
           *[false] এই ক্ষেত্ৰটো পূৰণ কৰক।
        }
    }
error-required-true =
    { $has_label ->
        [true] আগবাঢ়িবলৈ “{ $field }”-ত টিক চিন দিয়ক।
       *[false] আগবাঢ়িবলৈ এই বাকচটোত টিক চিন দিয়ক।
    }
error-required-choice = { builtin-for-field }এটা বিকল্প বাছক।
error-required-with =
    { builtin-other }ৰ লগতে { $has_label ->
        [true] “{ $field }” ক্ষেত্ৰটোও
       *[false] এই ক্ষেত্ৰটোও
    } পূৰণ কৰক।
error-required-any = { LIST($fields, type: "or") } পূৰণ কৰক।
error-only-one = { LIST($fields) }-ৰ ভিতৰত মাত্ৰ এটা পূৰণ কৰক।
error-empty = { builtin-plain } খালী ৰাখক।
error-read-only = { builtin-plain } সলনি কৰিব নোৱাৰি।
error-unknown-field = { builtin-subject } আঁতৰাওক, কাৰণ ইয়াত তাৰ প্ৰয়োজন নাই।

## Type

error-type =
    { $expected ->
        [string] { builtin-inside } পাঠ থাকিব লাগিব।
        [number] { builtin-inside } এটা সংখ্যা থাকিব লাগিব।
        [integer] { builtin-inside } এটা অখণ্ড সংখ্যা থাকিব লাগিব।
        [boolean] { builtin-inside } “হয়” বা “নহয়” থাকিব লাগিব।
        [array] { builtin-inside } এখন তালিকা থাকিব লাগিব।
        [object] { builtin-inside } কেইটামান ক্ষেত্ৰৰ এটা গোট থাকিব লাগিব।
        [null] { builtin-inside } কোনো মান থাকিব নোৱাৰে।
       *[other] { builtin-inside } আন ধৰণৰ মান থাকিব লাগিব।
    }
error-integer = { builtin-in }দশমিক নথকা সংখ্যা লিখক।
error-number = { builtin-in }এটা সংখ্যা লিখক।
error-date = { builtin-in }শুদ্ধ তাৰিখ দিয়ক।
error-datetime = { builtin-in }শুদ্ধ তাৰিখ আৰু সময় দিয়ক।
error-time = { builtin-in }ঘণ্টা আৰু মিনিটসহ শুদ্ধ সময় দিয়ক।

## Format

error-email =
    { $has_label ->
        [true] { builtin-plain } name@example.com-ৰ দৰে হ’ব লাগিব।
       *[false] name@example.com-ৰ দৰে ইমেইল ঠিকনা লিখক।
    }
error-url = { builtin-in }https://example.com-ৰ দৰে ৱেব ঠিকনা লিখক।
error-phone = { builtin-in }শুদ্ধ ফোন নম্বৰ লিখক।
error-ip = { builtin-in }শুদ্ধ IP ঠিকনা লিখক।
error-uuid = { builtin-in }শুদ্ধ UUID লিখক।
error-credit-card = { builtin-in }শুদ্ধ কাৰ্ড নম্বৰ লিখক।
error-country-code = { builtin-in }দেশৰ শুদ্ধ ক’ড লিখক।
error-hex = { builtin-in }কেৱল 0-ৰ পৰা 9-লৈ অংক আৰু A-ৰ পৰা F-লৈ আখৰ ব্যৱহাৰ কৰক।
error-base64 = { builtin-in }শুদ্ধ Base64 পাঠ লিখক।
error-iban = { builtin-in }শুদ্ধ IBAN লিখক।
error-postal-code = { builtin-in }শুদ্ধ ডাক ক’ড লিখক।
error-hostname = { builtin-in }example.com-ৰ দৰে ডমেইন নাম লিখক।
error-slug = { builtin-in }কেৱল a-ৰ পৰা z-লৈ সৰুফলাৰ আখৰ, ইংৰাজী অংক আৰু হাইফেন ব্যৱহাৰ কৰক।

## Files

error-required-file = { builtin-for-field }এটা ফাইল বাছক।
error-upload-failed = { builtin-file } আপল’ড কৰিব পৰা নগ’ল। আকৌ চেষ্টা কৰক।
error-empty-file = { builtin-file } খালী। আন এটা ফাইল বাছক।
error-file-type = { builtin-file } { LIST($types, type: "or") } ফৰ্মেটৰ হ’ব লাগিব।
error-min-file-size = { builtin-file } কমেও { builtin-file-size } হ’ব লাগিব।
error-max-file-size = { builtin-file } { builtin-file-size } বা তাতকৈ সৰু হ’ব লাগিব।
error-max-files = { builtin-for-field }সৰ্বাধিক { $max }টা ফাইল বাছক।
error-min-image-size = { builtin-for-field }কমেও { $width } × { $height } পিক্সেলৰ ছবি বাছক।
error-max-image-size = { builtin-for-field }সৰ্বাধিক { $width } × { $height } পিক্সেলৰ ছবি বাছক।

## Length

error-minlength = { builtin-inside } কমেও { $required_length }টা আখৰ থাকিব লাগিব।
error-maxlength = { builtin-inside } সৰ্বাধিক { $required_length }টা আখৰ থাকিব পাৰে।
error-length = { builtin-inside } ঠিক { $required_length }টা আখৰ থাকিব লাগিব।
error-length-range = { builtin-inside } { $min }-ৰ পৰা { $max }টা আখৰ থাকিব লাগিব।
error-min-words = { builtin-in }কমেও { $min }টা শব্দ লিখক।
error-max-words = { builtin-in }সৰ্বাধিক { $max }টা শব্দ লিখক।
error-min-items = { builtin-inside } কমেও { $min }টা বস্তু থাকিব লাগিব।
error-max-items = { builtin-inside } সৰ্বাধিক { $max }টা বস্তু থাকিব পাৰে।
error-unique-items = { builtin-inside } একেটা বস্তু এবাৰতকৈ বেছি থাকিব নোৱাৰে।
error-min-choices = { builtin-for-field }কমেও { $min }টা বিকল্প বাছক।
error-max-choices = { builtin-for-field }সৰ্বাধিক { $max }টা বিকল্প বাছক।

## Number

error-min = { builtin-value } কমেও { $min } হ’ব লাগিব।
error-max = { builtin-value } { $max }-তকৈ বেছি হ’ব নোৱাৰে।
error-greater-than = { builtin-value } { $min }-তকৈ বেছি হ’ব লাগিব।
error-less-than = { builtin-value } { $max }-তকৈ কম হ’ব লাগিব।
error-range = { builtin-value } { $min }-ৰ পৰা { $max }-ৰ ভিতৰত হ’ব লাগিব।
error-multiple-of = { builtin-in }{ $step }-ৰ গুণিতক লিখক।
error-digits =
    { $fraction ->
        [0] { builtin-in }দশমিক নথকা, সৰ্বাধিক { $integer }টা অংকৰ সংখ্যা লিখক।
       *[other] { builtin-inside } দশমিকৰ আগত সৰ্বাধিক { $integer }টা আৰু পিছত সৰ্বাধিক { $fraction }টা অংক থাকিব পাৰে।
    }
error-greater-than-field = { builtin-value } { builtin-other }তকৈ বেছি হ’ব লাগিব।
error-less-than-field = { builtin-value } { builtin-other }তকৈ কম হ’ব লাগিব।

## Date and time

error-min-date = { builtin-date } { DATETIME($min, timeStyle: "auto") } বা তাৰ পিছৰ হ’ব লাগিব।
error-max-date = { builtin-date } { DATETIME($max, timeStyle: "auto") } বা তাৰ আগৰ হ’ব লাগিব।
error-after = { builtin-date } { DATETIME($min, timeStyle: "auto") }-ৰ পিছৰ হ’ব লাগিব।
error-before = { builtin-date } { DATETIME($max, timeStyle: "auto") }-ৰ আগৰ হ’ব লাগিব।
error-date-range = { builtin-date } { DATETIME($min, timeStyle: "auto") }-ৰ পৰা { DATETIME($max, timeStyle: "auto") }-ৰ ভিতৰত হ’ব লাগিব।
error-min-time = { builtin-time } { DATETIME($min, timeStyle: "auto") } বা তাৰ পিছৰ হ’ব লাগিব।
error-max-time = { builtin-time } { DATETIME($max, timeStyle: "auto") } বা তাৰ আগৰ হ’ব লাগিব।
error-past = { builtin-in }অতীতৰ তাৰিখ দিয়ক।
error-future = { builtin-in }ভৱিষ্যতৰ তাৰিখ দিয়ক।
error-min-age = আপোনাৰ বয়স কমেও { $min } বছৰ হ’ব লাগিব।
error-leap-year = { builtin-inside } দিয়া বছৰটো অধিবৰ্ষ (লিপ ইয়েৰ) হ’ব লাগিব।
error-after-field = { builtin-date } { builtin-other }ৰ পিছৰ হ’ব লাগিব।
error-before-field = { builtin-date } { builtin-other }ৰ আগৰ হ’ব লাগিব।

## Text

error-alpha = { builtin-in }কেৱল আখৰ ব্যৱহাৰ কৰক।
error-alphanumeric = { builtin-in }কেৱল আখৰ আৰু অংক ব্যৱহাৰ কৰক।
error-numeric = { builtin-in }কেৱল অংক ব্যৱহাৰ কৰক।
error-ascii = { builtin-in }কেৱল A-ৰ পৰা Z-লৈ সাধাৰণ ইংৰাজী আখৰ, ইংৰাজী অংক আৰু প্ৰচলিত চিহ্ন ব্যৱহাৰ কৰক।
error-lowercase =
    { $has_label ->
        [true] { builtin-plain } সৰুফলাৰ আখৰেৰে লিখক।
       *[false] সৰুফলাৰ আখৰেৰে লিখক।
    }
error-uppercase =
    { $has_label ->
        [true] { builtin-plain } বৰফলাৰ আখৰেৰে লিখক।
       *[false] বৰফলাৰ আখৰেৰে লিখক।
    }
error-mixed-case = { builtin-inside } বৰফলা আৰু সৰুফলা দুয়োবিধ আখৰ থাকিব লাগিব।
error-no-spaces = { builtin-inside } স্পেচ থাকিব নোৱাৰে।
error-control-characters = { builtin-inside } অদৃশ্য আখৰ থাকিব নোৱাৰে।
error-contains = { builtin-inside } “{ $text }” থাকিব লাগিব।
error-not-contains = { builtin-inside } “{ $text }” থাকিব নোৱাৰে।
error-starts-with =
    { $has_label ->
        [true] “{ $field }”-ৰ আৰম্ভণিতে “{ $text }” থাকিব লাগিব।
       *[false] আৰম্ভণিতে “{ $text }” থাকিব লাগিব।
    }
error-ends-with =
    { $has_label ->
        [true] “{ $field }”-ৰ শেষত “{ $text }” থাকিব লাগিব।
       *[false] শেষত “{ $text }” থাকিব লাগিব।
    }
error-pattern =
    { $has_label ->
        [true] { builtin-plain } শুদ্ধ ফৰ্মেটত লিখক।
       *[false] শুদ্ধ ফৰ্মেটত লিখক।
    }

## Passwords

error-needs-lowercase = { builtin-inside } কমেও এটা সৰুফলাৰ আখৰ থাকিব লাগিব।
error-needs-uppercase = { builtin-inside } কমেও এটা বৰফলাৰ আখৰ থাকিব লাগিব।
error-needs-digit = { builtin-inside } কমেও এটা অংক থাকিব লাগিব।
error-needs-symbol = { builtin-inside } ! বা #-ৰ দৰে এটা চিহ্ন থাকিব লাগিব।
error-weak-password = এই পাছৱৰ্ডটো সহজে অনুমান কৰিব পাৰি। ইয়াতকৈ দীঘল বা কম প্ৰচলিত পাছৱৰ্ড বাছক।
error-breached-password = এই পাছৱৰ্ডটো ফাদিল হোৱা তথ্যত পোৱা গৈছে। আন এটা পাছৱৰ্ড বাছক।

## Value

error-equal = { builtin-in }“{ $expected }” লিখক।
error-not-equal = { builtin-in }“{ $forbidden }”-ৰ বাহিৰে আন কিবা লিখক।
error-one-of = { builtin-for-field }{ LIST($options, type: "or") } বাছক।
error-not-one-of = { builtin-in }{ LIST($options, type: "or") }-ৰ বাহিৰে আন কিবা লিখক।
error-choice = { builtin-for-field }উপলব্ধ বিকল্পবোৰৰ পৰা এটা বাছক।
error-same-as = { builtin-plain } { builtin-other }ৰ সৈতে একে হ’ব লাগিব।
error-different-from = { builtin-plain } { builtin-other }তকৈ বেলেগ হ’ব লাগিব।
error-taken =
    { $has_label ->
        [true] { builtin-plain } ইতিমধ্যে ব্যৱহাৰ হৈ আছে। আন এটা দিয়ক।
       *[false] এইটো ইতিমধ্যে ব্যৱহাৰ হৈ আছে। আন এটা দিয়ক।
    }
error-invalid =
    { $has_label ->
        [true] { builtin-plain } পৰীক্ষা কৰি আকৌ চেষ্টা কৰক।
       *[false] আপুনি দিয়া তথ্যখিনি পৰীক্ষা কৰি আকৌ চেষ্টা কৰক।
    }

## The request

error-bad-request = অনুৰোধটো পঢ়িব পৰা নগ’ল। পৰীক্ষা কৰি আকৌ চেষ্টা কৰক।
error-unsupported-media-type = তথ্যখিনি যি ফৰ্মেটত পঠিওৱা হৈছে, সেয়া গ্ৰহণ কৰা নহয়।
error-too-large = পঠিওৱা তথ্যখিনি বৰ ডাঙৰ। আকাৰ কমাই আকৌ চেষ্টা কৰক।
error-unauthorized = আগবাঢ়িবলৈ ছাইন ইন কৰক।
error-wrong-credentials = ছাইন ইনৰ তথ্য শুদ্ধ নহয়। পৰীক্ষা কৰি আকৌ চেষ্টা কৰক।
error-forbidden = আপোনাৰ এই কাম কৰাৰ অনুমতি নাই।
error-not-found = আপুনি যি বিচাৰিছে, সেয়া পোৱা নগ’ল।
error-conflict = আগতে ছেভ কৰা তথ্যৰ সৈতে ইয়াৰ অমিল আছে। পৰীক্ষা কৰি আকৌ চেষ্টা কৰক।
error-expired = ইয়াৰ ম্যাদ উকলিছে, সেয়ে আৰু ব্যৱহাৰ কৰিব নোৱাৰি।
error-rate-limited =
    বহুবাৰ চেষ্টা কৰা হ’ল। { $wait_unit ->
        [second] { $wait } ছেকেণ্ডৰ পিছত
        [minute] { $wait } মিনিটৰ পিছত
        [hour] { $wait } ঘণ্টাৰ পিছত
       *[other] পিছত
    } আকৌ চেষ্টা কৰক।
error-server-error = আমাৰ ফালৰ পৰা কিবা সমস্যা হ’ল। পিছত আকৌ চেষ্টা কৰক।

## Labels

field-name = নাম
field-first-name = প্ৰথম নাম
field-middle-name = মাজৰ নাম
field-last-name = উপাধি
field-full-name = সম্পূৰ্ণ নাম
field-display-name = দেখুৱাবলগীয়া নাম
field-nickname = উপনাম
field-username = ব্যৱহাৰকাৰীৰ নাম
field-email = ইমেইল
field-confirm-email = ইমেইল নিশ্চিতকৰণ
field-password = পাছৱৰ্ড
field-current-password = বৰ্তমানৰ পাছৱৰ্ড
field-new-password = নতুন পাছৱৰ্ড
field-confirm-password = পাছৱৰ্ড নিশ্চিতকৰণ
field-phone = ফোন নম্বৰ
field-mobile-phone = মোবাইল নম্বৰ
field-address = ঠিকনা
field-address-line1 = ঠিকনাৰ প্ৰথম শাৰী
field-address-line2 = ঠিকনাৰ দ্বিতীয় শাৰী
field-billing-address = বিলৰ ঠিকনা
field-shipping-address = ডেলিভাৰীৰ ঠিকনা
field-street = পথ
field-house-number = ঘৰ নম্বৰ
field-apartment = ফ্লেট
field-city = চহৰ
field-region = অঞ্চল
field-postal-code = ডাক ক’ড
field-country = দেশ
field-company = কোম্পানী
field-job-title = পদবী
field-website = ৱেবছাইট
field-url = URL
field-language = ভাষা
field-date-of-birth = জন্ম তাৰিখ
field-age = বয়স
field-start-date = আৰম্ভণিৰ তাৰিখ
field-end-date = শেষ তাৰিখ
field-date = তাৰিখ
field-time = সময়
field-message = বাৰ্তা
field-comment = মন্তব্য
field-notes = টোকা
field-description = বিৱৰণ
field-category = শ্ৰেণী
field-tags = টেগ
field-quantity = পৰিমাণ
field-amount = ধনৰাশি
field-price = দাম
field-currency = মুদ্ৰা
field-card-number = কাৰ্ড নম্বৰ
field-cardholder-name = কাৰ্ডধাৰীৰ নাম
field-expiry-date = ম্যাদ উকলাৰ তাৰিখ
field-security-code = সুৰক্ষা ক’ড
field-iban = IBAN
field-vat-number = VAT নম্বৰ
field-coupon-code = কুপন ক’ড
field-verification-code = সত্যাপন ক’ড
field-api-key = API কী
field-file = ফাইল
field-photo = ফটো
