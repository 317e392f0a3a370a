### Arabic. Translated from English by a model, and not checked by a native speaker.

error-required = نحتاج إلى هذه المعلومة لإرسال طلبك.
error-credit-card = تحقق من الرقم الطويل على وجه بطاقتك.
field-tins =
    .error-max =
        { $max ->
            [zero] لم تبق لدينا أي علبة.
            [one] بقيت لدينا علبة واحدة فقط.
            [two] بقيت لدينا علبتان فقط.
            [few] بقيت لدينا { $max } علب فقط.
            [many] بقيت لدينا { $max } علبة فقط.
           *[other] بقيت لدينا { $max } علبة فقط.
        }
