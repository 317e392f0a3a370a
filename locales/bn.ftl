### Bengali (bn). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Case endings go on a carrier noun (ঘর), never on a label. A number or date takes only -এর, with a hyphen.
### A count takes the unchanging classifier টি and a singular noun, so it needs no select.

## Shared words

builtin-this-field = এই ঘরটি
builtin-subject =
    { $has_label ->
        [true] “{ $field }” ঘরটি
       *[false] এই ঘরটি
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }” ঘরের ফাইলটি
       *[false] ফাইলটি
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }” ঘরের
       *[false] অন্য ঘরের
    }
builtin-in-field =
    { $has_label ->
        [true] “{ $field }” ঘরে
       *[false] এই ঘরে
    }
builtin-plain =
    { $is_question ->
        [true] “{ $field }” ঘরের উত্তর
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] এটি
        }
    }
builtin-in =
    { $has_label ->
        [true] “{ $field }” ঘরে{" "}
       *[false] {""}
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = হ্যাঁ
builtin-false = না
builtin-item = { $list } তালিকার { $position } নম্বর আইটেম
builtin-position = { $position } নম্বর আইটেম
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

builtin-problem-title = কিছু তথ্য সঠিক নয়
builtin-status-title =
    { $status ->
        [400] অনুরোধটি পড়া যায়নি
        [401] সাইন ইন করতে হবে
        [403] আপনার প্রবেশের অনুমতি নেই
        [404] পাওয়া যায়নি
        [409] আগের তথ্যের সঙ্গে অসংগতি আছে
        [410] এটি আর পাওয়া যাচ্ছে না
        [413] অনুরোধটি খুব বড়
        [415] এই ফরম্যাট সমর্থিত নয়
        [429] অনেক বেশি অনুরোধ
        [500] আমাদের সিস্টেমে সমস্যা হয়েছে
       *[other] অনুরোধটি সম্পন্ন করা যায়নি
    }
builtin-summary-heading = { $count }টি সমস্যা ঠিক করতে হবে
builtin-submit = জমা দিন

## Presence

error-required =
    { $is_question ->
        [true] “{ $field }” প্রশ্নের উত্তর দিন।
       *[false] { $has_label ->
            [true] “{ $field }” ঘরটি পূরণ করুন।
           *[false] এই ঘরটি পূরণ করুন।
        }
    }
error-required-true = এগিয়ে যেতে { builtin-in-field } টিক চিহ্ন দিন।
error-required-choice = { builtin-in }একটি বিকল্প বেছে নিন।
error-required-with = { builtin-other } সঙ্গে { builtin-subject }ও পূরণ করুন।
error-required-any = { LIST($fields, type: "or") } পূরণ করুন।
error-only-one = { LIST($fields) } ঘরগুলোর মধ্যে শুধু একটি পূরণ করুন।
error-empty = { builtin-subject } খালি রাখতে হবে।
error-read-only = { builtin-subject } পরিবর্তন করা যাবে না।
error-unknown-field = { builtin-subject } বাদ দিন, এখানে এটির দরকার নেই।

## Type

error-type =
    { $expected ->
        [string] { builtin-in }টেক্সট দিন।
        [number] { builtin-in }একটি সংখ্যা দিন।
        [integer] { builtin-in }একটি পূর্ণসংখ্যা দিন।
        [boolean] { builtin-in }“সত্য” বা “মিথ্যা” দিন।
        [array] { builtin-plain } একটি তালিকা হতে হবে।
        [object] { builtin-plain } একগুচ্ছ ঘর নিয়ে গঠিত হতে হবে।
        [null] { builtin-in-field } কোনো মান থাকা যাবে না।
       *[other] { builtin-plain } অন্য ধরনের হতে হবে।
    }
error-integer = { builtin-in }একটি পূর্ণসংখ্যা দিন।
error-number = { builtin-in }একটি সংখ্যা দিন।
error-date = { builtin-in }সঠিক তারিখ দিন।
error-datetime = { builtin-in }সঠিক তারিখ ও সময় দিন।
error-time = { builtin-in }ঘণ্টা ও মিনিটসহ সঠিক সময় দিন।

## Format

error-email = { builtin-in }একটি ইমেইল ঠিকানা দিন, যেমন name@example.com।
error-url = { builtin-in }একটি ওয়েব ঠিকানা দিন, যেমন https://example.com।
error-phone = { builtin-in }সঠিক ফোন নম্বর দিন।
error-ip = { builtin-in }সঠিক IP ঠিকানা দিন।
error-uuid = { builtin-in }সঠিক UUID দিন।
error-credit-card = { builtin-in }সঠিক কার্ড নম্বর দিন।
error-country-code = { builtin-in }দেশের সঠিক কোড দিন।
error-hex = { builtin-in-field } শুধু 0 থেকে 9 পর্যন্ত অঙ্ক এবং A থেকে F পর্যন্ত বর্ণ থাকতে পারে।
error-base64 = { builtin-in }সঠিক Base64 টেক্সট দিন।
error-iban = { builtin-in }সঠিক IBAN দিন।
error-postal-code = { builtin-in }সঠিক পোস্ট কোড দিন।
error-hostname = { builtin-in }একটি ডোমেইন নাম দিন, যেমন example.com।
error-slug = { builtin-in }শুধু a থেকে z পর্যন্ত ছোট হাতের অক্ষর, ইংরেজি সংখ্যা ও হাইফেন ব্যবহার করুন।

## Files

error-required-file = { builtin-in }একটি ফাইল বেছে নিন।
error-upload-failed = { builtin-file } আপলোড করা যায়নি। আবার চেষ্টা করুন।
error-empty-file = { builtin-file } খালি। অন্য একটি ফাইল বেছে নিন।
error-file-type = { builtin-file } { LIST($types, type: "or") } ফরম্যাটে হতে হবে।
error-min-file-size = { builtin-in }কমপক্ষে { builtin-file-size } আকারের ফাইল দিন।
error-max-file-size = { builtin-in }সর্বোচ্চ { builtin-file-size } আকারের ফাইল দিন।
error-max-files = { builtin-in }সর্বোচ্চ { $max }টি ফাইল বেছে নিন।
error-min-image-size = { builtin-in }কমপক্ষে { $width } × { $height } পিক্সেলের ছবি দিন।
error-max-image-size = { builtin-in }সর্বোচ্চ { $width } × { $height } পিক্সেলের ছবি দিন।

## Length

error-minlength = { builtin-in-field } কমপক্ষে { $required_length }টি অক্ষর থাকতে হবে।
error-maxlength = { builtin-in-field } সর্বোচ্চ { $required_length }টি অক্ষর থাকতে পারে।
error-length = { builtin-in-field } ঠিক { $required_length }টি অক্ষর থাকতে হবে।
error-length-range = { builtin-in-field } { $min } থেকে { $max }টি অক্ষর থাকতে হবে।
error-min-words = { builtin-in }কমপক্ষে { $min }টি শব্দ লিখুন।
error-max-words = { builtin-in }সর্বোচ্চ { $max }টি শব্দ লিখুন।
error-min-items = { builtin-in-field } কমপক্ষে { $min }টি আইটেম থাকতে হবে।
error-max-items = { builtin-in-field } সর্বোচ্চ { $max }টি আইটেম থাকতে পারে।
error-unique-items = { builtin-in-field } একই আইটেম একাধিকবার থাকা যাবে না।
error-min-choices = { builtin-in }কমপক্ষে { $min }টি বিকল্প বেছে নিন।
error-max-choices = { builtin-in }সর্বোচ্চ { $max }টি বিকল্প বেছে নিন।

## Number

error-min = { builtin-plain } কমপক্ষে { $min } হতে হবে।
error-max = { builtin-plain } { $max } বা তার কম হতে হবে।
error-greater-than = { builtin-plain } { $min }-এর বেশি হতে হবে।
error-less-than = { builtin-plain } { $max }-এর কম হতে হবে।
error-range = { builtin-plain } { $min } থেকে { $max }-এর মধ্যে হতে হবে।
error-multiple-of = { builtin-plain } { $step } দিয়ে বিভাজ্য হতে হবে।
error-digits =
    { $fraction ->
        [0] { builtin-plain } সর্বোচ্চ { $integer } অঙ্কের একটি পূর্ণসংখ্যা হতে হবে।
       *[other] { builtin-in-field } দশমিক বিন্দুর আগে সর্বোচ্চ { $integer }টি এবং পরে সর্বোচ্চ { $fraction }টি অঙ্ক থাকতে পারে।
    }
error-greater-than-field = { builtin-in }{ builtin-other } চেয়ে বড় সংখ্যা দিন।
error-less-than-field = { builtin-in }{ builtin-other } চেয়ে ছোট সংখ্যা দিন।

## Date and time

error-min-date = { builtin-plain } { DATETIME($min, timeStyle: "auto") } বা তার পরে হতে হবে।
error-max-date = { builtin-plain } { DATETIME($max, timeStyle: "auto") } বা তার আগে হতে হবে।
error-after = { builtin-plain } { DATETIME($min, timeStyle: "auto") }-এর পরে হতে হবে।
error-before = { builtin-plain } { DATETIME($max, timeStyle: "auto") }-এর আগে হতে হবে।
error-date-range = { builtin-plain } { DATETIME($min, timeStyle: "auto") } থেকে { DATETIME($max, timeStyle: "auto") }-এর মধ্যে হতে হবে।
error-min-time = { builtin-in }{ DATETIME($min, timeStyle: "auto") } বা তার পরের সময় দিন।
error-max-time = { builtin-in }{ DATETIME($max, timeStyle: "auto") } বা তার আগের সময় দিন।
error-past = { builtin-in }অতীতের কোনো তারিখ দিন।
error-future = { builtin-in }ভবিষ্যতের কোনো তারিখ দিন।
error-min-age = আপনার বয়স কমপক্ষে { $min } বছর হতে হবে।
error-leap-year = { builtin-in-field } দেওয়া বছরটি অধিবর্ষ হতে হবে।
error-after-field = { builtin-in }{ builtin-other } চেয়ে পরের তারিখ দিন।
error-before-field = { builtin-in }{ builtin-other } চেয়ে আগের তারিখ দিন।

## Text

error-alpha = { builtin-in }শুধু অক্ষর ব্যবহার করুন।
error-alphanumeric = { builtin-in }শুধু অক্ষর ও সংখ্যা ব্যবহার করুন।
error-numeric = { builtin-in }শুধু সংখ্যা ব্যবহার করুন।
error-ascii = { builtin-in }শুধু ইংরেজি অক্ষর (A থেকে Z), ইংরেজি সংখ্যা ও সাধারণ চিহ্ন ব্যবহার করুন।
error-lowercase = { builtin-in-field } ছোট হাতের অক্ষরে লিখতে হবে।
error-uppercase = { builtin-in-field } বড় হাতের অক্ষরে লিখতে হবে।
error-mixed-case = { builtin-in-field } বড় হাতের ও ছোট হাতের উভয় ধরনের অক্ষর থাকতে হবে।
error-no-spaces = { builtin-in }কোনো স্পেস দেওয়া যাবে না।
error-control-characters = { builtin-in-field } কোনো অদৃশ্য অক্ষর থাকা যাবে না।
error-contains = { builtin-in-field } “{ $text }” থাকতে হবে।
error-not-contains = { builtin-in-field } “{ $text }” থাকা যাবে না।
error-starts-with = { builtin-plain } “{ $text }” দিয়ে শুরু হতে হবে।
error-ends-with = { builtin-plain } “{ $text }” দিয়ে শেষ হতে হবে।
error-pattern = { builtin-in }সঠিক ফরম্যাটে লিখুন।

## Passwords

error-needs-lowercase = { builtin-in }অন্তত একটি ছোট হাতের অক্ষর থাকতে হবে।
error-needs-uppercase = { builtin-in }অন্তত একটি বড় হাতের অক্ষর থাকতে হবে।
error-needs-digit = { builtin-in }অন্তত একটি সংখ্যা থাকতে হবে।
error-needs-symbol = { builtin-in }অন্তত একটি চিহ্ন থাকতে হবে, যেমন ! বা #।
error-weak-password = এই পাসওয়ার্ড খুব সহজেই অনুমান করা যায়। আরও লম্বা বা কম প্রচলিত পাসওয়ার্ড বেছে নিন।
error-breached-password = এই পাসওয়ার্ড ফাঁস হওয়া তথ্যের মধ্যে পাওয়া গেছে। অন্য পাসওয়ার্ড বেছে নিন।

## Value

error-equal = { builtin-in }“{ $expected }” দিন।
error-not-equal = { builtin-in }“{ $forbidden }” দেওয়া যাবে না।
error-one-of = { builtin-in }{ LIST($options, type: "or") } দিন।
error-not-one-of = { builtin-in }{ LIST($options, type: "or") } দেওয়া যাবে না।
error-choice = { builtin-in }দেওয়া বিকল্পগুলো থেকে একটি বেছে নিন।
error-same-as = { builtin-other } সঙ্গে মিলিয়ে { builtin-in-field } একই তথ্য লিখুন।
error-different-from = { builtin-in }{ builtin-other } থেকে আলাদা কিছু লিখুন।
error-taken = { builtin-in }যা লিখেছেন তা ইতিমধ্যে ব্যবহৃত হচ্ছে। অন্য কিছু লিখুন।
error-invalid = { builtin-in }যা লিখেছেন তা দেখে নিয়ে আবার চেষ্টা করুন।

## The request

error-bad-request = অনুরোধটি পড়া যায়নি। দেখে নিয়ে আবার চেষ্টা করুন।
error-unsupported-media-type = তথ্য যে ফরম্যাটে পাঠানো হয়েছে তা সমর্থিত নয়।
error-too-large = যা পাঠিয়েছেন তা খুব বড়। আকার কমিয়ে আবার চেষ্টা করুন।
error-unauthorized = এগিয়ে যেতে সাইন ইন করুন।
error-wrong-credentials = সাইন ইনের তথ্য সঠিক নয়। দেখে নিয়ে আবার চেষ্টা করুন।
error-forbidden = আপনার এই কাজ করার অনুমতি নেই।
error-not-found = আপনি যা খুঁজছেন তা পাওয়া যায়নি।
error-conflict = আগে থেকে সংরক্ষিত তথ্যের সঙ্গে এর অসংগতি আছে। দেখে নিয়ে আবার চেষ্টা করুন।
error-expired = এর মেয়াদ শেষ হয়ে গেছে, তাই আর ব্যবহার করা যাবে না।
error-rate-limited =
    অনেক বেশিবার চেষ্টা করা হয়েছে। { $wait_unit ->
        [second] { $wait } সেকেন্ড পরে
        [minute] { $wait } মিনিট পরে
        [hour] { $wait } ঘণ্টা পরে
       *[other] পরে
    } আবার চেষ্টা করুন।
error-server-error = আমাদের সিস্টেমে সমস্যা হয়েছে। পরে আবার চেষ্টা করুন।

## Labels

field-name = নাম
field-first-name = নামের প্রথম অংশ
field-middle-name = নামের মাঝের অংশ
field-last-name = পদবি
field-full-name = পুরো নাম
field-display-name = প্রদর্শিত নাম
field-nickname = ডাকনাম
field-username = ব্যবহারকারীর নাম
field-email = ইমেইল
field-confirm-email = ইমেইল নিশ্চিতকরণ
field-password = পাসওয়ার্ড
field-current-password = বর্তমান পাসওয়ার্ড
field-new-password = নতুন পাসওয়ার্ড
field-confirm-password = পাসওয়ার্ড নিশ্চিতকরণ
field-phone = ফোন নম্বর
field-mobile-phone = মোবাইল নম্বর
field-address = ঠিকানা
field-address-line1 = ঠিকানার লাইন ১
field-address-line2 = ঠিকানার লাইন ২
field-billing-address = বিলিং ঠিকানা
field-shipping-address = ডেলিভারির ঠিকানা
field-street = রাস্তা
field-house-number = বাড়ির নম্বর
field-apartment = ফ্ল্যাট
field-city = শহর
field-region = অঞ্চল
field-postal-code = পোস্ট কোড
field-country = দেশ
field-company = প্রতিষ্ঠান
field-job-title = পদের নাম
field-website = ওয়েবসাইট
field-url = URL
field-language = ভাষা
field-date-of-birth = জন্মতারিখ
field-age = বয়স
field-start-date = শুরুর তারিখ
field-end-date = শেষের তারিখ
field-date = তারিখ
field-time = সময়
field-message = বার্তা
field-comment = মন্তব্য
field-notes = নোট
field-description = বিবরণ
field-category = বিভাগ
field-tags = ট্যাগ
field-quantity = পরিমাণ
field-amount = অর্থের পরিমাণ
field-price = দাম
field-currency = মুদ্রা
field-card-number = কার্ড নম্বর
field-cardholder-name = কার্ডধারীর নাম
field-expiry-date = মেয়াদ শেষের তারিখ
field-security-code = নিরাপত্তা কোড
field-iban = IBAN
field-vat-number = ভ্যাট নম্বর
field-coupon-code = কুপন কোড
field-verification-code = যাচাইকরণ কোড
field-api-key = API কী
field-file = ফাইল
field-photo = ছবি

## Shared words that only apps’ messages refer to

builtin-value =
    { $has_label ->
        [true] “{ $field }” ঘরের মান
       *[false] এই ঘরের মান
    }
builtin-date =
    { $has_label ->
        [true] “{ $field }” ঘরের তারিখ
       *[false] এই ঘরের তারিখ
    }
