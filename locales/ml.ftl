### Malayalam (ml). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### A case ending depends on the sound before it, so it goes on എന്നത് after the label or the value, or the sentence
### does without one, with the label as the subject of -അണം. Instructions end in -ഉക. Chillu letters are the single code points.
### Dates use the medium style, because the long one ends a time with -ന്, which fits no sentence here.

## Shared words

builtin-this-field = ഈ ഫീൽഡ്
builtin-subject =
    { $has_label ->
        [true] “{ $field }”
       *[false] ഈ ഫീൽഡ്
    }
builtin-inside =
    { $is_question ->
        [true] “{ $field }” എന്നതിന്റെ ഉത്തരത്തിൽ
       *[false] { $has_label ->
            [true] “{ $field }” എന്നതിൽ
           *[false] ഈ ഫീൽഡിൽ
        }
    }
builtin-in =
    { $has_label ->
        [true] { builtin-inside }{" "}
       *[false] {""}
    }
builtin-for-field =
    { $has_label ->
        [true] “{ $field }” എന്നതിന്{" "}
       *[false] {""}
    }
builtin-plain =
    { $is_question ->
        [true] “{ $field }” എന്നതിന്റെ ഉത്തരം
       *[false] { $has_label ->
            [true] “{ $field }”
           *[false] ഈ ഫീൽഡ്
        }
    }
builtin-value =
    { $has_label ->
        [true] { builtin-plain }
       *[false] സംഖ്യ
    }
builtin-date =
    { $has_label ->
        [true] { builtin-plain }
       *[false] തീയതി
    }
builtin-time =
    { $has_label ->
        [true] { builtin-plain }
       *[false] സമയം
    }
builtin-to-other =
    { $has_other ->
        [true] “{ $other }” എന്നതിന്
       *[false] മറ്റേ തീയതിക്ക്
    }
builtin-file =
    { $has_label ->
        [true] “{ $field }” എന്നതിലെ ഫയൽ
       *[false] ഫയൽ
    }
builtin-other =
    { $has_other ->
        [true] “{ $other }” എന്നതിനെക്കാൾ
       *[false] മറ്റേ ഫീൽഡിലുള്ളതിനെക്കാൾ
    }

## Pieces

builtin-quoted = “{ $text }”
builtin-true = അതെ
builtin-false = അല്ല
builtin-item = { $list }, ഇനം { $position }
builtin-position = ഇനം { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } ബൈറ്റ്
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = ചില വിവരങ്ങൾ ശരിയല്ല
builtin-status-title =
    { $status ->
        [400] അഭ്യർത്ഥന വായിക്കാനായില്ല
        [401] സൈൻ ഇൻ ചെയ്യേണ്ടതുണ്ട്
        [403] നിങ്ങൾക്ക് ഇതിന് അനുമതിയില്ല
        [404] കണ്ടെത്താനായില്ല
        [409] നിലവിലുള്ള വിവരങ്ങളുമായി പൊരുത്തക്കേടുണ്ട്
        [410] ഇനി ലഭ്യമല്ല
        [413] അഭ്യർത്ഥന വളരെ വലുതാണ്
        [415] ഈ ഫോർമാറ്റ് സ്വീകാര്യമല്ല
        [429] വളരെയധികം അഭ്യർത്ഥനകൾ
        [500] ഞങ്ങളുടെ ഭാഗത്ത് എന്തോ തകരാറുണ്ടായി
       *[other] അഭ്യർത്ഥന പൂർത്തിയാക്കാനായില്ല
    }
builtin-summary-heading =
    { $count ->
        [one] { $count } പിശക്
       *[other] { $count } പിശകുകൾ
    } തിരുത്താനുണ്ട്
builtin-submit = സമർപ്പിക്കുക

## Presence

error-required =
    { $is_question ->
        [true] “{ $field }” എന്ന ചോദ്യത്തിന് ഉത്തരം നൽകുക.
       *[false] { builtin-subject } പൂരിപ്പിക്കുക.
    }
error-required-true =
    { $has_label ->
        [true] തുടരാൻ “{ $field }” തിരഞ്ഞെടുക്കുക.
       *[false] തുടരാൻ ഈ കള്ളിയിൽ ടിക്ക് ചെയ്യുക.
    }
error-required-choice = { builtin-for-field }ഒരു ഓപ്ഷൻ തിരഞ്ഞെടുക്കുക.
error-required-with =
    { $has_other ->
        [true] “{ $other }” എന്നതിനൊപ്പം
       *[false] മറ്റേ ഫീൽഡിനൊപ്പം
    } { builtin-subject } കൂടി പൂരിപ്പിക്കുക.
error-required-any = { LIST($fields, type: "or") } പൂരിപ്പിക്കുക.
error-only-one = ഇവയിൽ ഒന്ന് മാത്രം പൂരിപ്പിക്കുക: { LIST($fields) }.
error-empty = { builtin-subject } ഒഴിച്ചിടുക.
error-read-only = { builtin-plain } മാറ്റാനാകില്ല.
error-unknown-field = { builtin-subject } ഇവിടെ ആവശ്യമില്ലാത്തതിനാൽ നീക്കം ചെയ്യുക.

## Type

error-type =
    { $expected ->
        [string] { builtin-in }ടെക്സ്റ്റ് നൽകുക.
        [number] { builtin-in }ഒരു സംഖ്യ നൽകുക.
        [integer] { builtin-in }ഒരു പൂർണ്ണസംഖ്യ നൽകുക.
        [boolean] { builtin-in }“അതെ” അല്ലെങ്കിൽ “അല്ല” എന്ന് നൽകുക.
        [array] { builtin-in }ഒരു പട്ടിക നൽകുക.
        [object] { builtin-in }ഒരു കൂട്ടം ഫീൽഡുകൾ നൽകുക.
        [null] { builtin-inside } ഒന്നും നൽകരുത്.
       *[other] { builtin-in }മറ്റൊരു തരത്തിലുള്ള മൂല്യം നൽകുക.
    }
error-integer =
    { $has_label ->
        [true] { builtin-plain } പൂർണ്ണസംഖ്യ ആയിരിക്കണം.
       *[false] ഒരു പൂർണ്ണസംഖ്യ നൽകുക.
    }
error-number =
    { $has_label ->
        [true] { builtin-plain } ഒരു സംഖ്യ ആയിരിക്കണം.
       *[false] ഒരു സംഖ്യ നൽകുക.
    }
error-date = { builtin-in }ശരിയായ തീയതി നൽകുക.
error-datetime = { builtin-in }ശരിയായ തീയതിയും സമയവും നൽകുക.
error-time = { builtin-in }മണിക്കൂറും മിനിറ്റും സഹിതം ശരിയായ സമയം നൽകുക.

## Format

error-email =
    { $has_label ->
        [true] { builtin-plain } name@example.com എന്ന രൂപത്തിൽ ആയിരിക്കണം.
       *[false] name@example.com പോലുള്ള ഇമെയിൽ വിലാസം നൽകുക.
    }
error-url = { builtin-in }https://example.com പോലുള്ള വെബ് വിലാസം നൽകുക.
error-phone = { builtin-in }ശരിയായ ഫോൺ നമ്പർ നൽകുക.
error-ip = { builtin-in }ശരിയായ IP വിലാസം നൽകുക.
error-uuid = { builtin-in }ശരിയായ UUID നൽകുക.
error-credit-card = { builtin-in }ശരിയായ കാർഡ് നമ്പർ നൽകുക.
error-country-code = { builtin-in }രാജ്യത്തിന്റെ ശരിയായ കോഡ് നൽകുക.
error-hex = { builtin-in }0 മുതൽ 9 വരെയുള്ള അക്കങ്ങളും A മുതൽ F വരെയുള്ള അക്ഷരങ്ങളും മാത്രം ഉപയോഗിക്കുക.
error-base64 = { builtin-in }ശരിയായ Base64 ടെക്സ്റ്റ് നൽകുക.
error-iban = { builtin-in }ശരിയായ IBAN നൽകുക.
error-postal-code = { builtin-in }ശരിയായ തപാൽ കോഡ് നൽകുക.
error-hostname = { builtin-in }example.com പോലുള്ള ഡൊമെയ്ൻ നാമം നൽകുക.
error-slug = { builtin-in }a മുതൽ z വരെയുള്ള ചെറിയക്ഷരങ്ങളും അക്കങ്ങളും ഹൈഫനുകളും മാത്രം ഉപയോഗിക്കുക.

## Files

error-required-file = { builtin-for-field }ഒരു ഫയൽ തിരഞ്ഞെടുക്കുക.
error-upload-failed = { builtin-file } അപ്‌ലോഡ് ചെയ്യാനായില്ല. വീണ്ടും ശ്രമിക്കുക.
error-empty-file = { builtin-file } ശൂന്യമാണ്. മറ്റൊരു ഫയൽ തിരഞ്ഞെടുക്കുക.
error-file-type = { builtin-file } { LIST($types, type: "or") } ഫോർമാറ്റിൽ ആയിരിക്കണം.
error-min-file-size = { builtin-for-field }കുറഞ്ഞത് { builtin-file-size } വലുപ്പമുള്ള ഫയൽ തിരഞ്ഞെടുക്കുക.
error-max-file-size = { builtin-for-field }പരമാവധി { builtin-file-size } വലുപ്പമുള്ള ഫയൽ തിരഞ്ഞെടുക്കുക.
error-max-files =
    { builtin-for-field }പരമാവധി { $max ->
        [one] { $max } ഫയൽ
       *[other] { $max } ഫയലുകൾ
    } മാത്രം തിരഞ്ഞെടുക്കുക.
error-min-image-size = { builtin-for-field }കുറഞ്ഞത് { $width } × { $height } പിക്സൽ വലുപ്പമുള്ള ചിത്രം തിരഞ്ഞെടുക്കുക.
error-max-image-size = { builtin-for-field }പരമാവധി { $width } × { $height } പിക്സൽ വലുപ്പമുള്ള ചിത്രം തിരഞ്ഞെടുക്കുക.

## Length

error-minlength =
    { builtin-inside } കുറഞ്ഞത് { $required_length ->
        [one] { $required_length } അക്ഷരം
       *[other] { $required_length } അക്ഷരങ്ങൾ
    } വേണം.
error-maxlength =
    { builtin-inside } പരമാവധി { $required_length ->
        [one] { $required_length } അക്ഷരം
       *[other] { $required_length } അക്ഷരങ്ങൾ
    } മാത്രമേ പാടുള്ളൂ.
error-length =
    { builtin-inside } കൃത്യം { $required_length ->
        [one] { $required_length } അക്ഷരം
       *[other] { $required_length } അക്ഷരങ്ങൾ
    } വേണം.
error-length-range =
    { builtin-inside } { $min } മുതൽ { $max ->
        [one] { $max } വരെ അക്ഷരം
       *[other] { $max } വരെ അക്ഷരങ്ങൾ
    } വേണം.
error-min-words =
    { builtin-inside } കുറഞ്ഞത് { $min ->
        [one] { $min } വാക്ക്
       *[other] { $min } വാക്കുകൾ
    } വേണം.
error-max-words =
    { builtin-inside } പരമാവധി { $max ->
        [one] { $max } വാക്ക്
       *[other] { $max } വാക്കുകൾ
    } മാത്രമേ പാടുള്ളൂ.
error-min-items =
    { builtin-inside } കുറഞ്ഞത് { $min ->
        [one] { $min } ഇനം
       *[other] { $min } ഇനങ്ങൾ
    } വേണം.
error-max-items =
    { builtin-inside } പരമാവധി { $max ->
        [one] { $max } ഇനം
       *[other] { $max } ഇനങ്ങൾ
    } മാത്രമേ പാടുള്ളൂ.
error-unique-items = { builtin-inside } ഒരേ ഇനം ആവർത്തിക്കരുത്.
error-min-choices =
    { builtin-for-field }കുറഞ്ഞത് { $min ->
        [one] { $min } ഓപ്ഷൻ
       *[other] { $min } ഓപ്ഷനുകൾ
    } തിരഞ്ഞെടുക്കുക.
error-max-choices =
    { builtin-for-field }പരമാവധി { $max ->
        [one] { $max } ഓപ്ഷൻ
       *[other] { $max } ഓപ്ഷനുകൾ
    } മാത്രം തിരഞ്ഞെടുക്കുക.

## Number

error-min = { builtin-value } കുറഞ്ഞത് { $min } ആയിരിക്കണം.
error-max = { builtin-value } { $max } കവിയരുത്.
error-greater-than = { builtin-value } { $min } എന്നതിനെക്കാൾ കൂടുതലായിരിക്കണം.
error-less-than = { builtin-value } { $max } എന്നതിനെക്കാൾ കുറവായിരിക്കണം.
error-range = { builtin-value } { $min } മുതൽ { $max } വരെ ആയിരിക്കണം.
error-multiple-of = { builtin-in }{ $step } എന്ന സംഖ്യയുടെ ഗുണിതം നൽകുക.
error-digits =
    { $fraction ->
        [0] { builtin-in }പരമാവധി { $integer } അക്കമുള്ള പൂർണ്ണസംഖ്യ നൽകുക.
       *[other] { builtin-inside } ദശാംശ ചിഹ്നത്തിന് മുമ്പ് പരമാവധി { $integer } അക്കവും ശേഷം പരമാവധി { $fraction } അക്കവും മാത്രമേ പാടുള്ളൂ.
    }
error-greater-than-field = { builtin-value } { builtin-other } കൂടുതലായിരിക്കണം.
error-less-than-field = { builtin-value } { builtin-other } കുറവായിരിക്കണം.

## Date and time

error-min-date = { builtin-date } { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } അല്ലെങ്കിൽ അതിന് ശേഷം ആയിരിക്കണം.
error-max-date = { builtin-date } { DATETIME($max, dateStyle: "medium", timeStyle: "auto") } അല്ലെങ്കിൽ അതിന് മുമ്പ് ആയിരിക്കണം.
error-after = { builtin-date } { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } കഴിഞ്ഞുള്ളതായിരിക്കണം.
error-before = { builtin-date } { DATETIME($max, dateStyle: "medium", timeStyle: "auto") } എന്നതിന് മുമ്പായിരിക്കണം.
error-date-range = { builtin-date } { DATETIME($min, dateStyle: "medium", timeStyle: "auto") } മുതൽ { DATETIME($max, dateStyle: "medium", timeStyle: "auto") } വരെയുള്ള കാലയളവിൽ ആയിരിക്കണം.
error-min-time = { builtin-time } { DATETIME($min, timeStyle: "auto") } അല്ലെങ്കിൽ അതിന് ശേഷം ആയിരിക്കണം.
error-max-time = { builtin-time } { DATETIME($max, timeStyle: "auto") } അല്ലെങ്കിൽ അതിന് മുമ്പ് ആയിരിക്കണം.
error-past = { builtin-in }കഴിഞ്ഞുപോയ ഒരു തീയതി നൽകുക.
error-future = { builtin-in }വരാനിരിക്കുന്ന ഒരു തീയതി നൽകുക.
error-min-age = നിങ്ങൾക്ക് കുറഞ്ഞത് { $min } വയസ്സ് ഉണ്ടായിരിക്കണം.
error-leap-year = { builtin-inside } നൽകുന്ന വർഷം അധിവർഷം ആയിരിക്കണം.
error-after-field = { builtin-date } { builtin-to-other } ശേഷമായിരിക്കണം.
error-before-field = { builtin-date } { builtin-to-other } മുമ്പായിരിക്കണം.

## Text

error-alpha = { builtin-in }അക്ഷരങ്ങൾ മാത്രം ഉപയോഗിക്കുക.
error-alphanumeric = { builtin-in }അക്ഷരങ്ങളും അക്കങ്ങളും മാത്രം ഉപയോഗിക്കുക.
error-numeric = { builtin-in }അക്കങ്ങൾ മാത്രം ഉപയോഗിക്കുക.
error-ascii = { builtin-in }A മുതൽ Z വരെയുള്ള സാധാരണ ഇംഗ്ലീഷ് അക്ഷരങ്ങളും അക്കങ്ങളും പതിവ് ചിഹ്നങ്ങളും മാത്രം ഉപയോഗിക്കുക.
error-lowercase =
    { $has_label ->
        [true] { builtin-plain } ചെറിയക്ഷരങ്ങളിൽ ആയിരിക്കണം.
       *[false] വലിയക്ഷരങ്ങൾക്ക് (ക്യാപിറ്റൽ) പകരം ചെറിയക്ഷരങ്ങൾ ഉപയോഗിക്കുക.
    }
error-uppercase =
    { $has_label ->
        [true] { builtin-plain } വലിയക്ഷരങ്ങളിൽ (ക്യാപിറ്റൽ) ആയിരിക്കണം.
       *[false] ചെറിയക്ഷരങ്ങൾക്ക് പകരം വലിയക്ഷരങ്ങൾ (ക്യാപിറ്റൽ) ഉപയോഗിക്കുക.
    }
error-mixed-case = { builtin-inside } വലിയക്ഷരങ്ങളും ചെറിയക്ഷരങ്ങളും വേണം.
error-no-spaces = { builtin-inside } സ്പേസ് പാടില്ല.
error-control-characters = { builtin-inside } അദൃശ്യമായ അക്ഷരങ്ങൾ പാടില്ല.
error-contains = { builtin-inside } “{ $text }” ഉണ്ടായിരിക്കണം.
error-not-contains = { builtin-inside } “{ $text }” ഉണ്ടാകരുത്.
error-starts-with = { builtin-plain } “{ $text }” എന്ന് തുടങ്ങണം.
error-ends-with = { builtin-plain } “{ $text }” എന്ന് അവസാനിക്കണം.
error-pattern =
    { $has_label ->
        [true] { builtin-plain } ശരിയായ ഫോർമാറ്റിൽ നൽകുക.
       *[false] ശരിയായ ഫോർമാറ്റിൽ നൽകുക.
    }

## Passwords

error-needs-lowercase = { builtin-inside } ഒരു ചെറിയക്ഷരമെങ്കിലും വേണം.
error-needs-uppercase = { builtin-inside } ഒരു വലിയക്ഷരമെങ്കിലും (ക്യാപിറ്റൽ) വേണം.
error-needs-digit = { builtin-inside } ഒരു അക്കമെങ്കിലും വേണം.
error-needs-symbol = { builtin-inside } ! അല്ലെങ്കിൽ # പോലുള്ള ഒരു ചിഹ്നം വേണം.
error-weak-password = ഈ പാസ്‌വേഡ് എളുപ്പത്തിൽ ഊഹിക്കാനാകും. കൂടുതൽ നീളമുള്ളതോ അധികമാരും ഉപയോഗിക്കാത്തതോ ആയ ഒന്ന് തിരഞ്ഞെടുക്കുക.
error-breached-password = ഈ പാസ്‌വേഡ് ഒരു ഡാറ്റാ ചോർച്ചയിൽ പുറത്തായിട്ടുണ്ട്. മറ്റൊന്ന് തിരഞ്ഞെടുക്കുക.

## Value

error-equal =
    { $has_label ->
        [true] { builtin-plain } “{ $expected }” ആയിരിക്കണം.
       *[false] “{ $expected }” എന്ന് നൽകുക.
    }
error-not-equal =
    { $has_label ->
        [true] { builtin-plain } “{ $forbidden }” ആകരുത്.
       *[false] “{ $forbidden }” ഒഴികെ മറ്റെന്തെങ്കിലും നൽകുക.
    }
error-one-of = { builtin-for-field }{ LIST($options, type: "or") } തിരഞ്ഞെടുക്കുക.
error-not-one-of = { builtin-in }{ LIST($options, type: "or") } ഒഴികെ മറ്റെന്തെങ്കിലും നൽകുക.
error-choice = { builtin-for-field }ലഭ്യമായ ഓപ്ഷനുകളിൽ ഒന്ന് തിരഞ്ഞെടുക്കുക.
error-same-as =
    { $has_other ->
        [true] { builtin-plain }, “{ $other }” എന്നിവ ഒന്നുതന്നെ ആയിരിക്കണം.
       *[false] { builtin-plain } മറ്റേ ഫീൽഡിലുള്ളത് തന്നെ ആയിരിക്കണം.
    }
error-different-from =
    { $has_other ->
        [true] { builtin-plain }, “{ $other }” എന്നിവ വ്യത്യസ്തമായിരിക്കണം.
       *[false] { builtin-plain } മറ്റേ ഫീൽഡിലുള്ളത് തന്നെ ആകരുത്.
    }
error-taken =
    { $has_label ->
        [true] { builtin-plain } ഇതിനകം ഉപയോഗത്തിലുണ്ട്. മറ്റൊന്ന് നൽകുക.
       *[false] ഇത് നിലവിൽ ഉപയോഗത്തിലുണ്ട്. മറ്റൊന്ന് നൽകുക.
    }
error-invalid =
    { $has_label ->
        [true] { builtin-plain } പരിശോധിച്ച് വീണ്ടും ശ്രമിക്കുക.
       *[false] നൽകിയ വിവരം പരിശോധിച്ച് വീണ്ടും ശ്രമിക്കുക.
    }

## The request

error-bad-request = അഭ്യർത്ഥന വായിക്കാനായില്ല. അത് പരിശോധിച്ച് വീണ്ടും ശ്രമിക്കുക.
error-unsupported-media-type = സ്വീകാര്യമല്ലാത്ത ഫോർമാറ്റിലാണ് ഡാറ്റ അയച്ചത്.
error-too-large = നിങ്ങൾ അയച്ചത് വളരെ വലുതാണ്. വലുപ്പം കുറച്ച് വീണ്ടും ശ്രമിക്കുക.
error-unauthorized = തുടരാൻ സൈൻ ഇൻ ചെയ്യുക.
error-wrong-credentials = സൈൻ ഇൻ വിവരങ്ങൾ ശരിയല്ല. അവ പരിശോധിച്ച് വീണ്ടും ശ്രമിക്കുക.
error-forbidden = ഇത് ചെയ്യാൻ നിങ്ങൾക്ക് അനുമതിയില്ല.
error-not-found = നിങ്ങൾ തിരയുന്നത് കണ്ടെത്താനായില്ല.
error-conflict = നേരത്തേ സേവ് ചെയ്ത വിവരങ്ങളുമായി ഇതിന് പൊരുത്തക്കേടുണ്ട്. പരിശോധിച്ച് വീണ്ടും ശ്രമിക്കുക.
error-expired = ഇതിന്റെ കാലാവധി കഴിഞ്ഞതിനാൽ ഇനി ഉപയോഗിക്കാനാകില്ല.
error-rate-limited =
    വളരെയധികം തവണ ശ്രമിച്ചു. { $wait_unit ->
        [second] { $wait } സെക്കൻഡ് കഴിഞ്ഞ്
        [minute] { $wait } മിനിറ്റ് കഴിഞ്ഞ്
        [hour] { $wait } മണിക്കൂർ കഴിഞ്ഞ്
       *[other] പിന്നീട്
    } വീണ്ടും ശ്രമിക്കുക.
error-server-error = ഞങ്ങളുടെ ഭാഗത്ത് എന്തോ തകരാറുണ്ടായി. പിന്നീട് വീണ്ടും ശ്രമിക്കുക.

## Labels

field-name = പേര്
field-first-name = പേരിന്റെ ആദ്യഭാഗം
field-middle-name = പേരിന്റെ മധ്യഭാഗം
field-last-name = പേരിന്റെ അവസാനഭാഗം
field-full-name = മുഴുവൻ പേര്
field-display-name = പ്രദർശിപ്പിക്കുന്ന പേര്
field-nickname = വിളിപ്പേര്
field-username = ഉപയോക്തൃനാമം
field-email = ഇമെയിൽ
field-confirm-email = ഇമെയിൽ സ്ഥിരീകരണം
field-password = പാസ്‌വേഡ്
field-current-password = നിലവിലെ പാസ്‌വേഡ്
field-new-password = പുതിയ പാസ്‌വേഡ്
field-confirm-password = പാസ്‌വേഡ് സ്ഥിരീകരണം
field-phone = ഫോൺ നമ്പർ
field-mobile-phone = മൊബൈൽ നമ്പർ
field-address = വിലാസം
field-address-line1 = വിലാസത്തിന്റെ ആദ്യ വരി
field-address-line2 = വിലാസത്തിന്റെ രണ്ടാം വരി
field-billing-address = ബില്ലിംഗ് വിലാസം
field-shipping-address = ഡെലിവറി വിലാസം
field-street = തെരുവ്
field-house-number = വീട്ടുനമ്പർ
field-apartment = അപ്പാർട്ട്മെന്റ്
field-city = നഗരം
field-region = പ്രദേശം
field-postal-code = തപാൽ കോഡ്
field-country = രാജ്യം
field-company = കമ്പനി
field-job-title = തസ്തിക
field-website = വെബ്സൈറ്റ്
field-url = URL
field-language = ഭാഷ
field-date-of-birth = ജനനത്തീയതി
field-age = വയസ്സ്
field-start-date = ആരംഭ തീയതി
field-end-date = അവസാന തീയതി
field-date = തീയതി
field-time = സമയം
field-message = സന്ദേശം
field-comment = അഭിപ്രായം
field-notes = കുറിപ്പുകൾ
field-description = വിവരണം
field-category = വിഭാഗം
field-tags = ടാഗുകൾ
field-quantity = അളവ്
field-amount = തുക
field-price = വില
field-currency = കറൻസി
field-card-number = കാർഡ് നമ്പർ
field-cardholder-name = കാർഡ് ഉടമയുടെ പേര്
field-expiry-date = കാലാവധി തീരുന്ന തീയതി
field-security-code = സുരക്ഷാ കോഡ്
field-iban = IBAN
field-vat-number = VAT നമ്പർ
field-coupon-code = കൂപ്പൺ കോഡ്
field-verification-code = സ്ഥിരീകരണ കോഡ്
field-api-key = API കീ
field-file = ഫയൽ
field-photo = ഫോട്ടോ
