### The order that the request benchmark maps. Model-translated.

builtin-problem-title = Einige Angaben stimmen nicht

error-required = Füllen Sie „{ $field }“ aus.
error-pattern = Prüfen Sie „{ $field }“.
error-min = „{ $field }“ muss mindestens { $min } sein.
error-max = „{ $field }“ darf höchstens { $max } sein.
error-max-items =
    „{ $field }“ darf höchstens { $max } { $max ->
        [one] Eintrag
       *[other] Einträge
    } haben.

field-billing-address-postal-code = Postleitzahl
field-billing-address-house-number = Hausnummer
field-quantity = Menge
field-unit-price = Stückpreis
field-coupons = Gutscheine
