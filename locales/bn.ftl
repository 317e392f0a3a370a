### Bengali (bn). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Case endings go on a carrier noun (ঘর, সংখ্যা, তারিখ), never on a label, number or date.
### A count takes the unchanging classifier টি and a singular noun, so it needs no select.

## Shared words

builtin-this-field = এই ঘরটি
builtin-subject =
    { $has_label ->
        [true] “{ $field }” ঘরটি
       *[false] এই ঘরটি
    }
builtin-in-field =
    { $has_label ->
        [true] “{ $field }” ঘরে
       *[false] এই ঘরে
    }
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

## Around the messages

builtin-problem-title = কিছু তথ্য সঠিক নয়
builtin-summary-heading = { $count }টি সমস্যা ঠিক করতে হবে
builtin-submit = জমা দিন

## Presence

error-required = { builtin-subject } পূরণ করতে হবে।
error-required-true = { builtin-in-field } টিক চিহ্ন দিতে হবে।
error-empty = { builtin-subject } খালি রাখতে হবে।
error-read-only = { builtin-subject } পরিবর্তন করা যাবে না।
error-unknown-field = { builtin-subject } বাদ দিন, কারণ এটি এখানে প্রত্যাশিত নয়।

## Type

error-type =
    { $expected ->
        [string] { builtin-value } লেখা আকারে হতে হবে।
        [number] { builtin-value } একটি সংখ্যা হতে হবে।
        [integer] { builtin-value } একটি পূর্ণসংখ্যা হতে হবে।
        [boolean] { builtin-value } “সত্য” বা “মিথ্যা” হতে হবে।
        [array] { builtin-value } একটি তালিকা হতে হবে।
        [object] { builtin-value } একগুচ্ছ ঘর নিয়ে গঠিত হতে হবে।
        [null] { builtin-in-field } কোনো মান থাকা যাবে না।
       *[other] { builtin-value } অন্য ধরনের হতে হবে।
    }
error-integer = { builtin-value } একটি পূর্ণসংখ্যা হতে হবে।
error-number = { builtin-value } একটি সংখ্যা হতে হবে।
error-date = { builtin-in-field } একটি সঠিক তারিখ দিতে হবে।
error-datetime = { builtin-in-field } সঠিক তারিখ ও সময় দিতে হবে।

## Format

error-email = { builtin-in-field } একটি সঠিক ইমেইল ঠিকানা দিতে হবে।
error-url = { builtin-in-field } একটি সঠিক ওয়েব ঠিকানা দিতে হবে।
error-phone = { builtin-in-field } একটি সঠিক ফোন নম্বর দিতে হবে।
error-ip = { builtin-in-field } একটি সঠিক IP ঠিকানা দিতে হবে।
error-uuid = { builtin-in-field } একটি সঠিক UUID দিতে হবে।
error-credit-card = { builtin-in-field } একটি সঠিক কার্ড নম্বর দিতে হবে।
error-country-code = { builtin-in-field } দেশের সঠিক কোড দিতে হবে।
error-hex = { builtin-in-field } শুধু 0 থেকে 9 পর্যন্ত অঙ্ক এবং A থেকে F পর্যন্ত বর্ণ থাকতে পারবে।
error-base64 = { builtin-in-field } সঠিক Base64 লেখা দিতে হবে।

## Length

error-minlength = { builtin-in-field } কমপক্ষে { $required_length }টি অক্ষর থাকতে হবে।
error-maxlength = { builtin-in-field } সর্বোচ্চ { $required_length }টি অক্ষর থাকতে পারবে।
error-length = { builtin-in-field } ঠিক { $required_length }টি অক্ষর থাকতে হবে।
error-length-range = { builtin-in-field } { $min } থেকে { $max }টি অক্ষর থাকতে হবে।
error-min-items = { builtin-in-field } কমপক্ষে { $min }টি আইটেম থাকতে হবে।
error-max-items = { builtin-in-field } সর্বোচ্চ { $max }টি আইটেম থাকতে পারবে।
error-unique-items = { builtin-in-field } একই আইটেম একাধিকবার থাকা যাবে না।

## Number

error-min = { builtin-value } কমপক্ষে { $min } হতে হবে।
error-max = { builtin-value } সর্বোচ্চ { $max } হতে পারবে।
error-greater-than = { builtin-value } { $min } থেকে বেশি হতে হবে।
error-less-than = { builtin-value } { $max } থেকে কম হতে হবে।
error-range = { builtin-value } { $min } থেকে { $max } পর্যন্ত সীমার মধ্যে হতে হবে।
error-multiple-of = { builtin-value } { $step } সংখ্যাটির গুণিতক হতে হবে।
error-digits =
    { $fraction ->
        [0] { builtin-value } সর্বোচ্চ { $integer } অঙ্কের একটি পূর্ণসংখ্যা হতে হবে।
       *[other] { builtin-in-field } দশমিক বিন্দুর আগে সর্বোচ্চ { $integer }টি এবং পরে সর্বোচ্চ { $fraction }টি অঙ্ক থাকতে পারবে।
    }

## Date

error-min-date = { builtin-date } { DATETIME($min) } বা তার পরে হতে হবে।
error-max-date = { builtin-date } { DATETIME($max) } বা তার আগে হতে হবে।
error-after = { builtin-date } { DATETIME($min) } তারিখের পরে হতে হবে।
error-before = { builtin-date } { DATETIME($max) } তারিখের আগে হতে হবে।
error-date-range = { builtin-date } { DATETIME($min) } থেকে { DATETIME($max) } তারিখের মধ্যে হতে হবে।
error-past = { builtin-in-field } অতীতের কোনো তারিখ দিতে হবে।
error-future = { builtin-in-field } ভবিষ্যতের কোনো তারিখ দিতে হবে।
error-leap-year = { builtin-in-field } দেওয়া বছরটি অধিবর্ষ হতে হবে।
error-after-field = { builtin-date } “{ $other }” ঘরের তারিখের পরে হতে হবে।
error-before-field = { builtin-date } “{ $other }” ঘরের তারিখের আগে হতে হবে।

## Text

error-alpha = { builtin-in-field } শুধু বর্ণ থাকতে পারবে।
error-alphanumeric = { builtin-in-field } শুধু বর্ণ ও অঙ্ক থাকতে পারবে।
error-numeric = { builtin-in-field } শুধু অঙ্ক থাকতে পারবে।
error-ascii = { builtin-in-field } শুধু উচ্চারণচিহ্ন ছাড়া A থেকে Z পর্যন্ত বর্ণ, ইংরেজি অঙ্ক ও সাধারণ চিহ্ন থাকতে পারবে।
error-lowercase = { builtin-in-field } ছোট হাতের অক্ষরে লিখতে হবে।
error-uppercase = { builtin-in-field } বড় হাতের অক্ষরে লিখতে হবে।
error-mixed-case = { builtin-in-field } বড় হাতের ও ছোট হাতের উভয় ধরনের অক্ষর থাকতে হবে।
error-control-characters = { builtin-in-field } কোনো অদৃশ্য অক্ষর থাকা যাবে না।
error-contains = { builtin-in-field } “{ $text }” থাকতে হবে।
error-not-contains = { builtin-in-field } “{ $text }” থাকা যাবে না।
error-starts-with = { builtin-value } “{ $text }” দিয়ে শুরু হতে হবে।
error-ends-with = { builtin-value } “{ $text }” দিয়ে শেষ হতে হবে।
error-pattern = { builtin-value } নির্ধারিত বিন্যাসে হতে হবে।

## Value

error-equal = { builtin-value } “{ $expected }” হতে হবে।
error-not-equal = { builtin-value } “{ $forbidden }” হতে পারবে না।
error-one-of = { builtin-value } { LIST($options, type: "or") } হতে হবে।
error-same-as =
    { $has_other ->
        [true] { builtin-value } “{ $other }” ঘরের মানের সঙ্গে মিলতে হবে।
       *[false] { builtin-value } সংশ্লিষ্ট ঘরের মানের সঙ্গে মিলতে হবে।
    }
error-taken = { builtin-in-field } অন্য কিছু লিখুন, কারণ এটি ইতিমধ্যে ব্যবহৃত হচ্ছে।
error-invalid = { builtin-in-field } একটি সঠিক মান দিতে হবে।
