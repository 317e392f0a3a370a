### English: the text of both pages, and the labels of their fields.

language-name = English
languages = Language

signup = Sign up
    .title = Create your account
    .lead = Fresh tea at your door, every month.
    .submit = Create account
    .done = Welcome, { $name }!
checkout = Checkout
    .title = Complete your order
    .lead = This is a demo, so nothing is charged. Use the card 4242 4242 4242 4242.
    .submit = Place order
    .done = Thank you, { $name }. Your tea is on its way.

field-username = Username
field-email = Email
field-password = Password
field-repeat-password = Repeated password
field-terms = I accept the terms
    .error-required-true = Accept the terms to continue.
field-name = Full name
field-tins = Number of tins
field-card = Card number
field-delivery = Delivery
field-address = Address

option-delivery-pickup = Pick up in the shop
option-delivery-post = By post
