### English: the messages that the checkout page overrides.

error-required = We need this to send your order.
error-credit-card = Check the long number on the front of your card.
field-tins =
    .error-max =
        We have only { $max } { $max ->
            [one] tin
           *[other] tins
        } left.
