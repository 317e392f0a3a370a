### Odia (or). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### The label stands in quotation marks before ରେ, ପାଇଁ or ଫିଲ୍ଡ, or as the subject of ହେବା ଦରକାର, so nothing agrees
### with it. Instructions end in -ନ୍ତୁ.
### A noun keeps its form after a number, so no message selects on a count.
### Dates use the medium style, because the long one puts the time first, with ଠାରେ, which fits no sentence here.

## Shared words

builtin-this-field = ଏହି ଫିଲ୍ଡ
builtin-subject =
    { $has_label ->
        [true] “{ $field }” ଫିଲ୍ଡ
       *[false] ଏହି ଫିଲ୍ଡ
    }
builtin-inside =
    { $is_question ->
        [true] “{ $field }” ପ୍ରଶ୍ନର ଉତ୍ତରରେ
       *[false] { $has_label ->
            [true] “{ $field }”ରେ
           *[false] ଏହି ଫିଲ୍ଡରେ
        }
    }
builtin-in =
    { $has_label ->
        [true] { builtin-inside }{" "}
       *[false] {""}
    }
builtin-for-field =
    { $has_label ->
        [true] “{ $field }” ପାଇଁ{" "}
       *[false] {""}
    }
builtin-plain =
    { $is_question ->
        [true] “{ $field }” ପ୍ରଶ୍ନର ଉତ୍ତର
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] ଏହି ଫିଲ୍ଡ
        }
    }
builtin-value =
    { $has_label ->
        [true] { builtin-plain }
       *[false] ସଂଖ୍ୟାଟି
    }
builtin-date =
    { $has_label ->
        [true] { builtin-plain }
       *[false] ତାରିଖଟି
    }
builtin-time =
    { $has_label ->
        [true] { builtin-plain }
       *[false] ସମୟ
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }”ର ଫାଇଲ
       *[false] ଫାଇଲ
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }”
       *[false] ଅନ୍ୟ ଫିଲ୍ଡ
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = ହଁ
builtin-false = ନା
builtin-item = { $list }ର ଆଇଟମ { $position }
builtin-position = ଆଇଟମ { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } ବାଇଟ
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = କିଛି ତଥ୍ୟ ଠିକ୍ ନାହିଁ
builtin-status-title =
    { $status ->
        [400] ଅନୁରୋଧଟି ପଢ଼ିହେଲା ନାହିଁ
        [401] ଆପଣଙ୍କୁ ସାଇନ ଇନ କରିବାକୁ ହେବ
        [403] ଏଥିପାଇଁ ଆପଣଙ୍କର ଅନୁମତି ନାହିଁ
        [404] ମିଳିଲା ନାହିଁ
        [409] ପୂର୍ବରୁ ଥିବା ତଥ୍ୟ ସହ ଅମେଳ ରହିଛି
        [410] ଆଉ ଉପଲବ୍ଧ ନାହିଁ
        [413] ଅନୁରୋଧଟି ବହୁତ ବଡ଼
        [415] ଏହି ଫର୍ମାଟ ଗ୍ରହଣ କରାଯାଏ ନାହିଁ
        [429] ଅତ୍ୟଧିକ ଅନୁରୋଧ
        [500] ଆମ ପଟୁ କିଛି ଅସୁବିଧା ହେଲା
       *[other] ଅନୁରୋଧଟି ପୂରା ହୋଇପାରିଲା ନାହିଁ
    }
builtin-summary-heading = { $count }ଟି ଭୁଲ ସୁଧାରିବାକୁ ଅଛି
builtin-submit = ଦାଖଲ କରନ୍ତୁ

## Presence

error-required =
    { $is_question ->
        [true] “{ $field }” ପ୍ରଶ୍ନର ଉତ୍ତର ଦିଅନ୍ତୁ।
       *[false] { $has_label ->
            [true] “{ $field }” ପୂରଣ କରନ୍ତୁ।
           *[false] ଏହି ଫିଲ୍ଡ ପୂରଣ କରନ୍ତୁ।
        }
    }
error-required-true =
    { $has_label ->
        [true] ଆଗକୁ ବଢ଼ିବା ପାଇଁ “{ $field }”ରେ ଟିକ୍ ଚିହ୍ନ ଦିଅନ୍ତୁ।
       *[false] ଆଗକୁ ବଢ଼ିବା ପାଇଁ ଏହି ବାକ୍ସରେ ଟିକ୍ ଚିହ୍ନ ଦିଅନ୍ତୁ।
    }
error-required-choice = { builtin-for-field }ଗୋଟିଏ ବିକଳ୍ପ ବାଛନ୍ତୁ।
error-required-with = { builtin-other } ସହିତ { builtin-subject } ମଧ୍ୟ ପୂରଣ କରନ୍ତୁ।
error-required-any = { LIST($fields, type: "or") } ପୂରଣ କରନ୍ତୁ।
error-only-one = { LIST($fields) } ମଧ୍ୟରୁ କେବଳ ଗୋଟିଏ ପୂରଣ କରନ୍ତୁ।
error-empty = { builtin-plain } ଖାଲି ରଖନ୍ତୁ।
error-read-only = { builtin-plain } ବଦଳାଯାଇପାରିବ ନାହିଁ।
error-unknown-field = { builtin-subject } ହଟାନ୍ତୁ, କାରଣ ଏଠାରେ ତାହା ଦରକାର ନାହିଁ।

## Type

error-type =
    { $expected ->
        [string] { builtin-inside } ଲେଖା ରହିବା ଦରକାର।
        [number] { builtin-inside } ଏକ ସଂଖ୍ୟା ରହିବା ଦରକାର।
        [integer] { builtin-inside } ଏକ ପୂର୍ଣ୍ଣ ସଂଖ୍ୟା ରହିବା ଦରକାର।
        [boolean] { builtin-inside } “ହଁ” କିମ୍ବା “ନା” ରହିବା ଦରକାର।
        [array] { builtin-inside } ଏକ ତାଲିକା ରହିବା ଦରକାର।
        [object] { builtin-inside } ଫିଲ୍ଡଗୁଡ଼ିକର ଏକ ସମୂହ ରହିବା ଦରକାର।
        [null] { builtin-inside } କୌଣସି ମାନ ରହିପାରିବ ନାହିଁ।
       *[other] { builtin-inside } ଅନ୍ୟ ପ୍ରକାରର ମାନ ରହିବା ଦରକାର।
    }
error-integer = { builtin-in }ଏକ ପୂର୍ଣ୍ଣ ସଂଖ୍ୟା ଲେଖନ୍ତୁ।
error-number = { builtin-in }ଏକ ସଂଖ୍ୟା ଲେଖନ୍ତୁ।
error-date = { builtin-in }ସଠିକ୍ ତାରିଖ ଦିଅନ୍ତୁ।
error-datetime = { builtin-in }ସଠିକ୍ ତାରିଖ ଓ ସମୟ ଦିଅନ୍ତୁ।
error-time = { builtin-in }ଘଣ୍ଟା ଓ ମିନିଟ ସହ ସଠିକ୍ ସମୟ ଦିଅନ୍ତୁ।

## Format

error-email =
    { $has_label ->
        [true] { builtin-plain } name@example.com ଭଳି ହେବା ଦରକାର।
       *[false] name@example.com ଭଳି ଇମେଲ ଠିକଣା ଲେଖନ୍ତୁ।
    }
error-url = { builtin-in }https://example.com ଭଳି ୱେବ ଠିକଣା ଲେଖନ୍ତୁ।
error-phone = { builtin-in }ସଠିକ୍ ଫୋନ ନମ୍ବର ଲେଖନ୍ତୁ।
error-ip = { builtin-in }ସଠିକ୍ IP ଠିକଣା ଲେଖନ୍ତୁ।
error-uuid = { builtin-in }ସଠିକ୍ UUID ଲେଖନ୍ତୁ।
error-credit-card = { builtin-in }ସଠିକ୍ କାର୍ଡ ନମ୍ବର ଲେଖନ୍ତୁ।
error-country-code = { builtin-in }ଦେଶର ସଠିକ୍ କୋଡ ଲେଖନ୍ତୁ।
error-hex = { builtin-in }କେବଳ 0 ରୁ 9 ପର୍ଯ୍ୟନ୍ତ ଅଙ୍କ ଓ A ରୁ F ପର୍ଯ୍ୟନ୍ତ ଅକ୍ଷର ବ୍ୟବହାର କରନ୍ତୁ।
error-base64 = { builtin-in }ସଠିକ୍ Base64 ଲେଖା ଦିଅନ୍ତୁ।
error-iban = { builtin-in }ସଠିକ୍ IBAN ଲେଖନ୍ତୁ।
error-postal-code = { builtin-in }ସଠିକ୍ ଡାକ କୋଡ ଲେଖନ୍ତୁ।
error-hostname = { builtin-in }example.com ଭଳି ଡୋମେନ ନାମ ଲେଖନ୍ତୁ।
error-slug = { builtin-in }କେବଳ a ରୁ z ପର୍ଯ୍ୟନ୍ତ ଛୋଟ ଅକ୍ଷର, ଅଙ୍କ ଓ ହାଇଫେନ ବ୍ୟବହାର କରନ୍ତୁ।

## Files

error-required-file = { builtin-for-field }ଗୋଟିଏ ଫାଇଲ ବାଛନ୍ତୁ।
error-upload-failed = { builtin-file } ଅପଲୋଡ ହୋଇପାରିଲା ନାହିଁ। ପୁଣି ଚେଷ୍ଟା କରନ୍ତୁ।
error-empty-file = { builtin-file } ଖାଲି ଅଛି। ଅନ୍ୟ ଏକ ଫାଇଲ ବାଛନ୍ତୁ।
error-file-type = { builtin-file } { LIST($types, type: "or") } ଫର୍ମାଟରେ ହେବା ଦରକାର।
error-min-file-size = { builtin-file } ଅତି କମରେ { builtin-file-size } ହେବା ଦରକାର।
error-max-file-size = { builtin-file } { builtin-file-size } ଠାରୁ ବଡ଼ ହୋଇପାରିବ ନାହିଁ।
error-max-files = { builtin-for-field }ସର୍ବାଧିକ { $max }ଟି ଫାଇଲ ବାଛନ୍ତୁ।
error-min-image-size = { builtin-for-field }ଅତି କମରେ { $width } × { $height } ପିକ୍ସେଲର ଛବି ବାଛନ୍ତୁ।
error-max-image-size = { builtin-for-field }ସର୍ବାଧିକ { $width } × { $height } ପିକ୍ସେଲର ଛବି ବାଛନ୍ତୁ।

## Length

error-minlength = { builtin-inside } ଅତି କମରେ { $required_length }ଟି ଅକ୍ଷର ରହିବା ଦରକାର।
error-maxlength = { builtin-inside } ସର୍ବାଧିକ { $required_length }ଟି ଅକ୍ଷର ରହିପାରିବ।
error-length = { builtin-inside } ଠିକ୍ { $required_length }ଟି ଅକ୍ଷର ରହିବା ଦରକାର।
error-length-range = { builtin-inside } { $min }ରୁ { $max }ଟି ଅକ୍ଷର ରହିବା ଦରକାର।
error-min-words = { builtin-in }ଅତି କମରେ { $min }ଟି ଶବ୍ଦ ଲେଖନ୍ତୁ।
error-max-words = { builtin-in }ସର୍ବାଧିକ { $max }ଟି ଶବ୍ଦ ଲେଖନ୍ତୁ।
error-min-items = { builtin-inside } ଅତି କମରେ { $min }ଟି ଆଇଟମ ରହିବା ଦରକାର।
error-max-items = { builtin-inside } ସର୍ବାଧିକ { $max }ଟି ଆଇଟମ ରହିପାରିବ।
error-unique-items = { builtin-inside } କୌଣସି ଆଇଟମ ଏକାଧିକ ଥର ରହିପାରିବ ନାହିଁ।
error-min-choices = { builtin-for-field }ଅତି କମରେ { $min }ଟି ବିକଳ୍ପ ବାଛନ୍ତୁ।
error-max-choices = { builtin-for-field }ସର୍ବାଧିକ { $max }ଟି ବିକଳ୍ପ ବାଛନ୍ତୁ।

## Number

error-min = { builtin-value } ଅତି କମରେ { $min } ହେବା ଦରକାର।
error-max = { builtin-value } { $max } ଠାରୁ ଅଧିକ ହୋଇପାରିବ ନାହିଁ।
error-greater-than = { builtin-value } { $min } ଠାରୁ ଅଧିକ ହେବା ଦରକାର।
error-less-than = { builtin-value } { $max } ଠାରୁ କମ୍ ହେବା ଦରକାର।
error-range = { builtin-value } { $min }ରୁ { $max } ମଧ୍ୟରେ ହେବା ଦରକାର।
error-multiple-of = { builtin-in }{ $step }ର ଏକ ଗୁଣିତକ ଲେଖନ୍ତୁ।
error-digits =
    { $fraction ->
        [0] { builtin-in }ସର୍ବାଧିକ { $integer }ଟି ଅଙ୍କ ଥିବା ପୂର୍ଣ୍ଣ ସଂଖ୍ୟା ଲେଖନ୍ତୁ।
       *[other] { builtin-inside } ଦଶମିକ ବିନ୍ଦୁ ପୂର୍ବରୁ ସର୍ବାଧିକ { $integer }ଟି ଓ ପରେ ସର୍ବାଧିକ { $fraction }ଟି ଅଙ୍କ ରହିପାରିବ।
    }
error-greater-than-field = { builtin-value } { builtin-other } ଠାରୁ ଅଧିକ ହେବା ଦରକାର।
error-less-than-field = { builtin-value } { builtin-other } ଠାରୁ କମ୍ ହେବା ଦରକାର।

## Date and time

error-min-date = { builtin-date } { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } କିମ୍ବା ତା’ ପରେ ହେବା ଦରକାର।
error-max-date = { builtin-date } { DATETIME($max, dateStyle: "medium", timeStyle: "auto") } କିମ୍ବା ତା’ ପୂର୍ବରୁ ହେବା ଦରକାର।
error-after = { builtin-date } { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } ପରେ ହେବା ଦରକାର।
error-before = { builtin-date } { DATETIME($max, dateStyle: "medium", timeStyle: "auto") } ପୂର୍ବରୁ ହେବା ଦରକାର।
error-date-range = { builtin-date } { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } ଠାରୁ { DATETIME($max, dateStyle: "medium", timeStyle: "auto") } ମଧ୍ୟରେ ହେବା ଦରକାର।
error-min-time = { builtin-time } { DATETIME($min, timeStyle: "auto") } କିମ୍ବା ତା’ ପରେ ହେବା ଦରକାର।
error-max-time = { builtin-time } { DATETIME($max, timeStyle: "auto") } କିମ୍ବା ତା’ ପୂର୍ବରୁ ହେବା ଦରକାର।
error-past = { builtin-in }ଅତୀତର ତାରିଖ ଦିଅନ୍ତୁ।
error-future = { builtin-in }ଭବିଷ୍ୟତର ତାରିଖ ଦିଅନ୍ତୁ।
error-min-age = ଆପଣଙ୍କ ବୟସ ଅତି କମରେ { $min } ବର୍ଷ ହେବା ଦରକାର।
error-leap-year = { builtin-inside } ଦିଆଯାଇଥିବା ବର୍ଷ ଅଧିବର୍ଷ ହେବା ଦରକାର।
error-after-field =
    { builtin-date } { $has_other ->
        [true] “{ $other }”
       *[false] ଅନ୍ୟ ତାରିଖ
    } ପରେ ହେବା ଦରକାର।
error-before-field =
    { builtin-date } { $has_other ->
        [true] “{ $other }”
       *[false] ଅନ୍ୟ ତାରିଖ
    } ପୂର୍ବରୁ ହେବା ଦରକାର।

## Text

error-alpha = { builtin-in }କେବଳ ଅକ୍ଷର ବ୍ୟବହାର କରନ୍ତୁ।
error-alphanumeric = { builtin-in }କେବଳ ଅକ୍ଷର ଓ ଅଙ୍କ ବ୍ୟବହାର କରନ୍ତୁ।
error-numeric = { builtin-in }କେବଳ ଅଙ୍କ ବ୍ୟବହାର କରନ୍ତୁ।
error-ascii = { builtin-in }କେବଳ A ରୁ Z ପର୍ଯ୍ୟନ୍ତ ସାଦା ଇଂରାଜୀ ଅକ୍ଷର, ଇଂରାଜୀ ଅଙ୍କ ଓ ସାଧାରଣ ଚିହ୍ନ ବ୍ୟବହାର କରନ୍ତୁ।
error-lowercase = { builtin-in }ବଡ଼ (କ୍ୟାପିଟାଲ) ଅକ୍ଷର ବଦଳରେ ଛୋଟ ଅକ୍ଷର ବ୍ୟବହାର କରନ୍ତୁ।
error-uppercase = { builtin-in }ଛୋଟ ଅକ୍ଷର ବଦଳରେ ବଡ଼ (କ୍ୟାପିଟାଲ) ଅକ୍ଷର ବ୍ୟବହାର କରନ୍ତୁ।
error-mixed-case = { builtin-inside } ବଡ଼ ଓ ଛୋଟ ଉଭୟ ପ୍ରକାରର ଅକ୍ଷର ରହିବା ଦରକାର।
error-no-spaces = { builtin-inside } ସ୍ପେସ ରହିପାରିବ ନାହିଁ।
error-control-characters = { builtin-inside } ଅଦୃଶ୍ୟ ଅକ୍ଷର ରହିପାରିବ ନାହିଁ।
error-contains = { builtin-inside } “{ $text }” ରହିବା ଦରକାର।
error-not-contains = { builtin-inside } “{ $text }” ରହିପାରିବ ନାହିଁ।
error-starts-with = { builtin-plain } “{ $text }”ରୁ ଆରମ୍ଭ ହେବା ଦରକାର।
error-ends-with = { builtin-plain } “{ $text }”ରେ ଶେଷ ହେବା ଦରକାର।
error-pattern =
    { $has_label ->
        [true] { builtin-plain } ସଠିକ୍ ଫର୍ମାଟରେ ଲେଖନ୍ତୁ।
       *[false] ସଠିକ୍ ଫର୍ମାଟରେ ଲେଖନ୍ତୁ।
    }

## Passwords

error-needs-lowercase = { builtin-inside } ଅତି କମରେ ଗୋଟିଏ ଛୋଟ (ସ୍ମଲ) ଅକ୍ଷର ରହିବା ଦରକାର।
error-needs-uppercase = { builtin-inside } ଅତି କମରେ ଗୋଟିଏ ବଡ଼ (କ୍ୟାପିଟାଲ) ଅକ୍ଷର ରହିବା ଦରକାର।
error-needs-digit = { builtin-inside } ଅତି କମରେ ଗୋଟିଏ ଅଙ୍କ ରହିବା ଦରକାର।
error-needs-symbol = { builtin-inside } ! କିମ୍ବା # ଭଳି ଗୋଟିଏ ଚିହ୍ନ ରହିବା ଦରକାର।
error-weak-password = ଏହି ପାସୱାର୍ଡ ସହଜରେ ଅନୁମାନ କରିହେବ। ଅଧିକ ଲମ୍ବା କିମ୍ବା କମ୍ ପ୍ରଚଳିତ ପାସୱାର୍ଡ ବାଛନ୍ତୁ।
error-breached-password = ଏହି ପାସୱାର୍ଡ ଲିକ୍ ହୋଇଥିବା ତଥ୍ୟରେ ମିଳିଛି। ଅନ୍ୟ ଏକ ପାସୱାର୍ଡ ବାଛନ୍ତୁ।

## Value

error-equal = { builtin-in }“{ $expected }” ଲେଖନ୍ତୁ।
error-not-equal = { builtin-in }“{ $forbidden }” ଛଡ଼ା ଅନ୍ୟ କିଛି ଲେଖନ୍ତୁ।
error-one-of = { builtin-for-field }{ LIST($options, type: "or") } ବାଛନ୍ତୁ।
error-not-one-of = { builtin-in }{ LIST($options, type: "or") } ଛଡ଼ା ଅନ୍ୟ କିଛି ଲେଖନ୍ତୁ।
error-choice = { builtin-for-field }ଉପଲବ୍ଧ ବିକଳ୍ପଗୁଡ଼ିକ ମଧ୍ୟରୁ ଗୋଟିଏ ବାଛନ୍ତୁ।
error-same-as = { builtin-plain } ଓ { builtin-other } ସମାନ ହେବା ଦରକାର।
error-different-from = { builtin-plain } { builtin-other } ଠାରୁ ଅଲଗା ହେବା ଦରକାର।
error-taken =
    { $has_label ->
        [true] { builtin-plain } ପୂର୍ବରୁ ବ୍ୟବହାର ହେଉଛି। ଅନ୍ୟ ଗୋଟିଏ ଦିଅନ୍ତୁ।
       *[false] ଏହା ପୂର୍ବରୁ ବ୍ୟବହାର ହେଉଛି। ଅନ୍ୟ ଗୋଟିଏ ଦିଅନ୍ତୁ।
    }
error-invalid =
    { $has_label ->
        [true] { builtin-plain } ଯାଞ୍ଚ କରି ପୁଣି ଚେଷ୍ଟା କରନ୍ତୁ।
       *[false] ଆପଣ ଦେଇଥିବା ତଥ୍ୟ ଯାଞ୍ଚ କରି ପୁଣି ଚେଷ୍ଟା କରନ୍ତୁ।
    }

## The request

error-bad-request = ଅନୁରୋଧଟି ପଢ଼ିହେଲା ନାହିଁ। ଯାଞ୍ଚ କରି ପୁଣି ଚେଷ୍ଟା କରନ୍ତୁ।
error-unsupported-media-type = ତଥ୍ୟ ଯେଉଁ ଫର୍ମାଟରେ ପଠାଯାଇଛି, ତାହା ଗ୍ରହଣ କରାଯାଏ ନାହିଁ।
error-too-large = ପଠାଯାଇଥିବା ତଥ୍ୟ ବହୁତ ବଡ଼। ଆକାର କମାଇ ପୁଣି ଚେଷ୍ଟା କରନ୍ତୁ।
error-unauthorized = ଆଗକୁ ବଢ଼ିବା ପାଇଁ ସାଇନ ଇନ କରନ୍ତୁ।
error-wrong-credentials = ସାଇନ ଇନ ବିବରଣୀ ଠିକ୍ ନାହିଁ। ଯାଞ୍ଚ କରି ପୁଣି ଚେଷ୍ଟା କରନ୍ତୁ।
error-forbidden = ଏହା କରିବାକୁ ଆପଣଙ୍କର ଅନୁମତି ନାହିଁ।
error-not-found = ଆପଣ ଯାହା ଖୋଜୁଛନ୍ତି, ତାହା ମିଳିଲା ନାହିଁ।
error-conflict = ପୂର୍ବରୁ ସେଭ ହୋଇଥିବା ତଥ୍ୟ ସହ ଏହାର ଅମେଳ ରହିଛି। ଯାଞ୍ଚ କରି ପୁଣି ଚେଷ୍ଟା କରନ୍ତୁ।
error-expired = ଏହାର ମିଆଦ ସରିଯାଇଛି, ତେଣୁ ଏହାକୁ ଆଉ ବ୍ୟବହାର କରିହେବ ନାହିଁ।
error-rate-limited =
    ବହୁତ ଥର ଚେଷ୍ଟା କରାଗଲାଣି। { $wait_unit ->
        [second] { $wait } ସେକେଣ୍ଡ ପରେ
        [minute] { $wait } ମିନିଟ ପରେ
        [hour] { $wait } ଘଣ୍ଟା ପରେ
       *[other] କିଛି ସମୟ ପରେ
    } ପୁଣି ଚେଷ୍ଟା କରନ୍ତୁ।
error-server-error = ଆମ ପଟୁ କିଛି ଅସୁବିଧା ହେଲା। କିଛି ସମୟ ପରେ ପୁଣି ଚେଷ୍ଟା କରନ୍ତୁ।

## Labels

field-name = ନାମ
field-first-name = ପ୍ରଥମ ନାମ
field-middle-name = ମଝି ନାମ
field-last-name = ସାଙ୍ଗିଆ
field-full-name = ପୂରା ନାମ
field-display-name = ପ୍ରଦର୍ଶିତ ନାମ
field-nickname = ଡାକନାମ
field-username = ବ୍ୟବହାରକାରୀ ନାମ
field-email = ଇମେଲ
field-confirm-email = ଇମେଲ ନିଶ୍ଚିତକରଣ
field-password = ପାସୱାର୍ଡ
field-current-password = ବର୍ତ୍ତମାନର ପାସୱାର୍ଡ
field-new-password = ନୂଆ ପାସୱାର୍ଡ
field-confirm-password = ପାସୱାର୍ଡ ନିଶ୍ଚିତକରଣ
field-phone = ଫୋନ ନମ୍ବର
field-mobile-phone = ମୋବାଇଲ ନମ୍ବର
field-address = ଠିକଣା
field-address-line1 = ଠିକଣାର ପ୍ରଥମ ଧାଡ଼ି
field-address-line2 = ଠିକଣାର ଦ୍ୱିତୀୟ ଧାଡ଼ି
field-billing-address = ବିଲିଂ ଠିକଣା
field-shipping-address = ଡେଲିଭରି ଠିକଣା
field-street = ରାସ୍ତା
field-house-number = ଘର ନମ୍ବର
field-apartment = ଫ୍ଲାଟ
field-city = ସହର
field-region = ଅଞ୍ଚଳ
field-postal-code = ଡାକ କୋଡ
field-country = ଦେଶ
field-company = କମ୍ପାନୀ
field-job-title = ପଦବୀ
field-website = ୱେବସାଇଟ
field-url = URL
field-language = ଭାଷା
field-date-of-birth = ଜନ୍ମ ତାରିଖ
field-age = ବୟସ
field-start-date = ଆରମ୍ଭ ତାରିଖ
field-end-date = ଶେଷ ତାରିଖ
field-date = ତାରିଖ
field-time = ସମୟ
field-message = ବାର୍ତ୍ତା
field-comment = ମନ୍ତବ୍ୟ
field-notes = ଟିପ୍ପଣୀ
field-description = ବର୍ଣ୍ଣନା
field-category = ବର୍ଗ
field-tags = ଟ୍ୟାଗ
field-quantity = ପରିମାଣ
field-amount = ଅର୍ଥରାଶି
field-price = ମୂଲ୍ୟ
field-currency = ମୁଦ୍ରା
field-card-number = କାର୍ଡ ନମ୍ବର
field-cardholder-name = କାର୍ଡଧାରୀଙ୍କ ନାମ
field-expiry-date = ମିଆଦ ଶେଷ ତାରିଖ
field-security-code = ସୁରକ୍ଷା କୋଡ
field-iban = IBAN
field-vat-number = VAT ନମ୍ବର
field-coupon-code = କୁପନ କୋଡ
field-verification-code = ଯାଞ୍ଚ କୋଡ
field-api-key = API କୀ
field-file = ଫାଇଲ
field-photo = ଫଟୋ
