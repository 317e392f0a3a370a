### Burmese (my). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Unicode, not Zawgyi, in the polite written style. A particle joins ဤအကွက် but stands apart from a quoted label,
### so the shared words carry it. A counted noun does not change, and its classifier follows the number.

## Shared words

builtin-this-field = ဤအကွက်
builtin-subject =
    { $is_question ->
        [true] “{ $field }” ၏ အဖြေသည်
       *[false] { $has_label ->
            [true] “{ $field }” သည်
           *[false] ဤအကွက်သည်
        }
    }
builtin-object =
    { $has_label ->
        [true] “{ $field }” ကို
       *[false] ဤအကွက်ကို
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] တန်ဖိုးသည်
    }
builtin-date =
    { $has_label ->
        [true] { builtin-subject }
       *[false] ရက်စွဲသည်
    }
builtin-time =
    { $has_label ->
        [true] { builtin-subject }
       *[false] အချိန်သည်
    }
builtin-in-field =
    { $has_label ->
        [true] “{ $field }” တွင်
       *[false] ဤအကွက်တွင်
    }
builtin-in =
    { $has_label ->
        [true] “{ $field }” တွင်{" "}
       *[false] {""}
    }
builtin-for-field =
    { $has_label ->
        [true] “{ $field }” အတွက်{" "}
       *[false] {""}
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }” ရှိ ဖိုင်
       *[false] ဖိုင်
    }
builtin-image =
    { $has_label ->
        [true] “{ $field }” ရှိ ပုံ
       *[false] ပုံ
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”{" "}
       *[false] အခြားအကွက်
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = ဟုတ်
builtin-false = မဟုတ်
builtin-item = { $list } (အမှတ်စဉ် { $position })
builtin-position = အမှတ်စဉ် { $position }
builtin-place = { $outer }၊ { $inner }
builtin-summary-line = { $place } - { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } ဘိုက်
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = အချက်အလက်အချို့ မမှန်ကန်ပါ
builtin-status-title =
    { $status ->
        [400] တောင်းဆိုချက်ကို ဖတ်၍မရပါ
        [401] အကောင့်ဝင်ရန် လိုအပ်ပါသည်
        [403] ဝင်ရောက်ခွင့် မရှိပါ
        [404] ရှာမတွေ့ပါ
        [409] ရှိပြီးသား အချက်အလက်နှင့် ကွဲလွဲနေပါသည်
        [410] မရနိုင်တော့ပါ
        [413] တောင်းဆိုချက် အရွယ်အစား ကြီးလွန်းပါသည်
        [415] ဤဖော်မတ်ကို လက်မခံပါ
        [429] တောင်းဆိုချက် များလွန်းပါသည်
        [500] ကျွန်ုပ်တို့၏ စနစ်တွင် ချို့ယွင်းမှု ဖြစ်သွားပါသည်
       *[other] တောင်းဆိုချက်ကို ဆောင်ရွက်၍မရပါ
    }
builtin-summary-heading = ပြင်ဆင်ရန် အမှား { $count } ခု ရှိပါသည်
builtin-submit = ပို့ရန်

## Presence

error-required =
    { $is_question ->
        [true] “{ $field }” မေးခွန်းကို ဖြေပါ။
       *[false] { builtin-object } ဖြည့်ပါ။
    }
error-required-true = ရှေ့ဆက်ရန် { builtin-object } အမှန်ခြစ်ပါ။
error-required-choice = { builtin-for-field }တစ်ခု ရွေးပါ။
error-required-with = { builtin-other }နှင့်အတူ { builtin-object }လည်း ဖြည့်ပါ။
error-required-any = { LIST($fields, type: "or") } ကို ဖြည့်ပါ။
error-only-one = { LIST($fields) } တို့အနက် တစ်ခုကိုသာ ဖြည့်ပါ။
error-empty = { builtin-object } အလွတ်ထားပါ။
error-read-only = { builtin-object } ပြောင်း၍မရပါ။
error-unknown-field = { builtin-object } ဤနေရာတွင် လက်မခံသဖြင့် ဖယ်ရှားပါ။

## Type

error-type =
    { $expected ->
        [string] { builtin-value } စာသား ဖြစ်ရပါမည်။
        [number] { builtin-value } ကိန်းဂဏန်း ဖြစ်ရပါမည်။
        [integer] { builtin-value } ကိန်းပြည့် ဖြစ်ရပါမည်။
        [boolean] { builtin-value } “မှန်” သို့မဟုတ် “မှား” ဖြစ်ရပါမည်။
        [array] { builtin-value } စာရင်း ဖြစ်ရပါမည်။
        [object] { builtin-value } အကွက်အုပ်စု ဖြစ်ရပါမည်။
        [null] { builtin-in-field } တန်ဖိုး မရှိရပါ။
       *[other] { builtin-value } အခြားအမျိုးအစား ဖြစ်ရပါမည်။
    }
error-integer = { builtin-in }ကိန်းပြည့် ထည့်ပါ။
error-number = { builtin-in }ကိန်းဂဏန်း ထည့်ပါ။
error-date = { builtin-in }မှန်ကန်သော ရက်စွဲကို ထည့်ပါ။
error-datetime = { builtin-in }မှန်ကန်သော ရက်စွဲနှင့် အချိန်ကို ထည့်ပါ။
error-time = { builtin-in }မှန်ကန်သော အချိန်ကို နာရီ၊ မိနစ်ဖြင့် ထည့်ပါ။

## Format

error-email =
    { $has_label ->
        [true] { builtin-object } name@example.com ပုံစံဖြင့် ထည့်ပါ။
       *[false] အီးမေးလ်လိပ်စာကို name@example.com ပုံစံဖြင့် ထည့်ပါ။
    }
error-url = { builtin-in }ဝဘ်လိပ်စာကို https://example.com ပုံစံဖြင့် ထည့်ပါ။
error-phone = { builtin-in }မှန်ကန်သော ဖုန်းနံပါတ်ကို ထည့်ပါ။
error-ip = { builtin-in }မှန်ကန်သော IP လိပ်စာကို ထည့်ပါ။
error-uuid = { builtin-in }မှန်ကန်သော UUID ကို ထည့်ပါ။
error-credit-card = { builtin-in }မှန်ကန်သော ကတ်နံပါတ်ကို ထည့်ပါ။
error-country-code = { builtin-in }မှန်ကန်သော နိုင်ငံကုဒ်ကို ထည့်ပါ။
error-hex = { builtin-in-field } ဂဏန်း 0 မှ 9 အထိနှင့် အက္ခရာ A မှ F အထိသာ ပါရပါမည်။
error-base64 = { builtin-in }မှန်ကန်သော Base64 စာသားကို ထည့်ပါ။
error-iban = { builtin-in }မှန်ကန်သော IBAN ကို ထည့်ပါ။
error-postal-code = { builtin-in }မှန်ကန်သော စာတိုက်သင်္ကေတကို ထည့်ပါ။
error-hostname = { builtin-in }ဒိုမိန်းအမည်ကို example.com ပုံစံဖြင့် ထည့်ပါ။
error-slug = { builtin-in-field } a မှ z အထိ စာလုံးအသေး၊ ဂဏန်းနှင့် တုံးတို (-) များသာ ပါရပါမည်။

## Files

error-required-file = { builtin-for-field }ဖိုင်တစ်ခု ရွေးပါ။
error-upload-failed = { builtin-file }ကို တင်၍မရပါ။ ထပ်ကြိုးစားပါ။
error-empty-file = { builtin-file }ထဲတွင် ဘာမျှမရှိပါ။ အခြားဖိုင်ကို ရွေးပါ။
error-file-type = { builtin-file }သည် { LIST($types, type: "or") } အမျိုးအစား ဖြစ်ရပါမည်။
error-min-file-size = { builtin-file }သည် အနည်းဆုံး { builtin-file-size } ရှိရပါမည်။
error-max-file-size = { builtin-file }သည် { builtin-file-size } ထက် မကြီးရပါ။
error-max-files = { builtin-for-field }ဖိုင် အများဆုံး { $max } ခုသာ ရွေးပါ။
error-min-image-size = { builtin-image }သည် အနည်းဆုံး { $width } × { $height } ပစ်ဇယ် ရှိရပါမည်။
error-max-image-size = { builtin-image }သည် { $width } × { $height } ပစ်ဇယ်ထက် မကြီးရပါ။

## Length

error-minlength = { builtin-in-field } စာလုံး အနည်းဆုံး { $required_length } လုံး ရှိရပါမည်။
error-maxlength = { builtin-in-field } စာလုံး { $required_length } လုံးထက် မပိုရပါ။
error-length = { builtin-in-field } စာလုံး { $required_length } လုံး အတိအကျ ရှိရပါမည်။
error-length-range = { builtin-in-field } စာလုံး { $min } လုံးမှ { $max } လုံးအထိ ရှိရပါမည်။
error-min-words = { builtin-in-field } စကားလုံး အနည်းဆုံး { $min } လုံး ရှိရပါမည်။
error-max-words = { builtin-in-field } စကားလုံး { $max } လုံးထက် မပိုရပါ။
error-min-items = { builtin-in-field } အနည်းဆုံး { $min } ခု ပါရပါမည်။
error-max-items = { builtin-in-field } { $max } ခုထက် မပိုရပါ။
error-unique-items = { builtin-in-field } ထပ်နေသည့်အရာ မပါရပါ။
error-min-choices = { builtin-for-field }အနည်းဆုံး { $min } ခု ရွေးပါ။
error-max-choices = { builtin-for-field }အများဆုံး { $max } ခုသာ ရွေးပါ။

## Number

error-min = { builtin-value } အနည်းဆုံး { $min } ဖြစ်ရပါမည်။
error-max = { builtin-value } { $max } ထက် မပိုရပါ။
error-greater-than = { builtin-value } { $min } ထက် ကြီးရပါမည်။
error-less-than = { builtin-value } { $max } ထက် ငယ်ရပါမည်။
error-range = { builtin-value } { $min } မှ { $max } အတွင်း ဖြစ်ရပါမည်။
error-multiple-of = { builtin-value } { $step } ဖြင့် စား၍ ပြတ်ရပါမည်။
error-digits =
    { $fraction ->
        [0] { builtin-value } ဂဏန်း { $integer } လုံးထက် မပိုသော ကိန်းပြည့် ဖြစ်ရပါမည်။
       *[other] { builtin-in-field } ဒသမရှေ့၌ ဂဏန်း အများဆုံး { $integer } လုံး၊ ဒသမနောက်၌ အများဆုံး { $fraction } လုံးသာ ပါရပါမည်။
    }
error-greater-than-field = { builtin-value } { builtin-other }ထက် ကြီးရပါမည်။
error-less-than-field = { builtin-value } { builtin-other }ထက် ငယ်ရပါမည်။

## Date and time

error-min-date = { builtin-date } { DATETIME($min, timeStyle: "auto") } ထက် မစောရပါ။
error-max-date = { builtin-date } { DATETIME($max, timeStyle: "auto") } ထက် နောက်မကျရပါ။
error-after = { builtin-date } { DATETIME($min, timeStyle: "auto") } နောက်ပိုင်း ဖြစ်ရပါမည်။
error-before = { builtin-date } { DATETIME($max, timeStyle: "auto") } မတိုင်မီ ဖြစ်ရပါမည်။
error-date-range = { builtin-date } { DATETIME($min, timeStyle: "auto") } မှ { DATETIME($max, timeStyle: "auto") } အတွင်း ဖြစ်ရပါမည်။
error-min-time = { builtin-time } { DATETIME($min, timeStyle: "auto") } ထက် မစောရပါ။
error-max-time = { builtin-time } { DATETIME($max, timeStyle: "auto") } ထက် နောက်မကျရပါ။
error-past = { builtin-in }လွန်ခဲ့ပြီးသော ရက်စွဲကို ထည့်ပါ။
error-future = { builtin-in }နောင်လာမည့် ရက်စွဲကို ထည့်ပါ။
error-min-age = အသက် အနည်းဆုံး { $min } နှစ် ရှိရပါမည်။
error-leap-year = { builtin-value } ရက်ထပ်နှစ်အတွင်း ဖြစ်ရပါမည်။
error-after-field = { builtin-date } { builtin-other }ထက် နောက်ကျရပါမည်။
error-before-field = { builtin-date } { builtin-other }ထက် စောရပါမည်။

## Text

error-alpha = { builtin-in-field } အက္ခရာများသာ ပါရပါမည်။
error-alphanumeric = { builtin-in-field } အက္ခရာနှင့် ဂဏန်းများသာ ပါရပါမည်။
error-numeric = { builtin-in-field } ဂဏန်းများသာ ပါရပါမည်။
error-ascii = { builtin-in-field } အင်္ဂလိပ်အက္ခရာ A မှ Z အထိ၊ ဂဏန်း 0 မှ 9 အထိနှင့် အသုံးများသော သင်္ကေတများသာ ပါရပါမည်။
error-lowercase = { builtin-object } စာလုံးအသေးဖြင့် ရေးပါ။
error-uppercase = { builtin-object } စာလုံးအကြီးဖြင့် ရေးပါ။
error-mixed-case = { builtin-in-field } စာလုံးအကြီးနှင့် အသေး နှစ်မျိုးလုံး ပါရပါမည်။
error-no-spaces = { builtin-in-field } နေရာလွတ် မပါရပါ။
error-control-characters = { builtin-in-field } မမြင်ရသော စာလုံးများ မပါရပါ။
error-contains = { builtin-in-field } “{ $text }” ပါရပါမည်။
error-not-contains = { builtin-in-field } “{ $text }” မပါရပါ။
error-starts-with = { builtin-value } “{ $text }” ဖြင့် စရပါမည်။
error-ends-with = { builtin-value } “{ $text }” ဖြင့် ဆုံးရပါမည်။
error-pattern = { builtin-object } မှန်ကန်သော ပုံစံဖြင့် ဖြည့်ပါ။

## Passwords

error-needs-lowercase = { builtin-in-field } စာလုံးအသေး အနည်းဆုံး တစ်လုံး ပါရပါမည်။
error-needs-uppercase = { builtin-in-field } စာလုံးအကြီး အနည်းဆုံး တစ်လုံး ပါရပါမည်။
error-needs-digit = { builtin-in-field } ဂဏန်း အနည်းဆုံး တစ်လုံး ပါရပါမည်။
error-needs-symbol = { builtin-in-field } ! သို့မဟုတ် # ကဲ့သို့သော သင်္ကေတ အနည်းဆုံး တစ်ခု ပါရပါမည်။
error-weak-password = ဤစကားဝှက်သည် ခန့်မှန်းရ လွယ်လွန်းပါသည်။ ပိုရှည်သော သို့မဟုတ် လူသုံးနည်းသော စကားဝှက်ကို ရွေးပါ။
error-breached-password = ဤစကားဝှက်သည် ပေါက်ကြားခဲ့သော အချက်အလက်များထဲတွင် ပါဖူးပါသည်။ အခြားစကားဝှက်ကို ရွေးပါ။

## Value

error-equal = { builtin-value } “{ $expected }” ဖြစ်ရပါမည်။
error-not-equal = { builtin-value } “{ $forbidden }” မဖြစ်ရပါ။
error-one-of = { builtin-value } { LIST($options, type: "or") } ဖြစ်ရပါမည်။
error-not-one-of = { builtin-value } { LIST($options, type: "or") } မဖြစ်ရပါ။
error-choice = { builtin-for-field }ပေးထားသည်များထဲမှ တစ်ခုကို ရွေးပါ။
error-same-as = { builtin-subject } { builtin-other }နှင့် တူရပါမည်။
error-different-from = { builtin-subject } { builtin-other }နှင့် မတူရပါ။
error-taken =
    { $is_question ->
        [true] “{ $field }” ၏ အဖြေကို
       *[false] { $has_label ->
            [true] ဤ “{ $field }” ကို
           *[false] ဤအချက်အလက်ကို
        }
    } အသုံးပြုထားပြီး ဖြစ်ပါသည်။ အခြားတစ်ခု ထည့်ပါ။
error-invalid =
    { $has_label ->
        [true] { builtin-object }
       *[false] ဖြည့်ထားသည်ကို
    } စစ်ဆေးပြီး ထပ်ကြိုးစားပါ။

## The request

error-bad-request = တောင်းဆိုချက်ကို ဖတ်၍မရပါ။ စစ်ဆေးပြီး ထပ်ကြိုးစားပါ။
error-unsupported-media-type = ပို့လိုက်သော အချက်အလက်၏ ဖော်မတ်ကို လက်မခံပါ။
error-too-large = ပို့လိုက်သည့်အရာ ကြီးလွန်းပါသည်။ အရွယ်အစား လျှော့ပြီး ထပ်ကြိုးစားပါ။
error-unauthorized = ရှေ့ဆက်ရန် အကောင့်ဝင်ပါ။
error-wrong-credentials = အကောင့်ဝင်ရန် အချက်အလက်များ မမှန်ကန်ပါ။ စစ်ဆေးပြီး ထပ်ကြိုးစားပါ။
error-forbidden = သင့်တွင် ဤသို့ လုပ်ဆောင်ခွင့် မရှိပါ။
error-not-found = သင်ရှာနေသည့်အရာကို မတွေ့ပါ။
error-conflict = သိမ်းထားပြီးသော အချက်အလက်နှင့် ကွဲလွဲနေပါသည်။ စစ်ဆေးပြီး ထပ်ကြိုးစားပါ။
error-expired = သက်တမ်းကုန်သွားသဖြင့် အသုံးပြု၍ မရတော့ပါ။
error-rate-limited =
    ကြိုးစားသည့် အကြိမ်ရေ များလွန်းပါသည်။ { $wait_unit ->
        [second] { $wait } စက္ကန့်အကြာတွင်
        [minute] { $wait } မိနစ်အကြာတွင်
        [hour] { $wait } နာရီအကြာတွင်
       *[other] နောက်မှ
    } ထပ်ကြိုးစားပါ။
error-server-error = ကျွန်ုပ်တို့၏ စနစ်တွင် ချို့ယွင်းမှု ဖြစ်သွားပါသည်။ နောက်မှ ထပ်ကြိုးစားပါ။

## Labels

field-name = အမည်
field-first-name = ရှေ့အမည်
field-middle-name = အလယ်အမည်
field-last-name = မျိုးရိုးအမည်
field-full-name = အမည်အပြည့်အစုံ
field-display-name = ပြသမည့်အမည်
field-nickname = အမည်ပြောင်
field-username = အသုံးပြုသူအမည်
field-email = အီးမေးလ်
field-confirm-email = အီးမေးလ် အတည်ပြုချက်
field-password = စကားဝှက်
field-current-password = လက်ရှိစကားဝှက်
field-new-password = စကားဝှက်အသစ်
field-confirm-password = စကားဝှက် အတည်ပြုချက်
field-phone = ဖုန်းနံပါတ်
field-mobile-phone = မိုဘိုင်းဖုန်းနံပါတ်
field-address = လိပ်စာ
field-address-line1 = လိပ်စာ ပထမစာကြောင်း
field-address-line2 = လိပ်စာ ဒုတိယစာကြောင်း
field-billing-address = ငွေတောင်းခံလွှာပို့ရန် လိပ်စာ
field-shipping-address = ပစ္စည်းပို့ရန် လိပ်စာ
field-street = လမ်း
field-house-number = အိမ်အမှတ်
field-apartment = တိုက်ခန်း
field-city = မြို့
field-region = ဒေသ
field-postal-code = စာတိုက်သင်္ကေတ
field-country = နိုင်ငံ
field-company = ကုမ္ပဏီ
field-job-title = ရာထူး
field-website = ဝဘ်ဆိုက်
field-url = URL
field-language = ဘာသာစကား
field-date-of-birth = မွေးသက္ကရာဇ်
field-age = အသက်
field-start-date = စတင်ရက်
field-end-date = ပြီးဆုံးရက်
field-date = ရက်စွဲ
field-time = အချိန်
field-message = မက်ဆေ့ချ်
field-comment = မှတ်ချက်
field-notes = မှတ်စု
field-description = ဖော်ပြချက်
field-category = အမျိုးအစား
field-tags = တဂ်များ
field-quantity = အရေအတွက်
field-amount = ငွေပမာဏ
field-price = ဈေးနှုန်း
field-currency = ငွေကြေးအမျိုးအစား
field-card-number = ကတ်နံပါတ်
field-cardholder-name = ကတ်ပိုင်ရှင်အမည်
field-expiry-date = သက်တမ်းကုန်ဆုံးရက်
field-security-code = လုံခြုံရေးကုဒ်
field-iban = IBAN
field-vat-number = VAT နံပါတ်
field-coupon-code = ကူပွန်ကုဒ်
field-verification-code = အတည်ပြုကုဒ်
field-api-key = API ကီး
field-file = ဖိုင်
field-photo = ဓာတ်ပုံ
