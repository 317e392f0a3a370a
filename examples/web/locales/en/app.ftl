### English: the text of the pages, and the labels of their fields.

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
taste = Taste
    .title = Tell us your taste
    .lead = We pick next month’s tea by it.
    .submit = Save
    .done = Thank you, { $name }. We have noted your taste.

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
field-tea = Favorite tea
field-extras = What you add
    .hint = Select up to two.
field-times = When you drink it
field-steep = Extra steeping time
    .hint = In seconds, in steps of 15. Use a minus for less.

option-delivery-pickup = Pick up in the shop
option-delivery-post = By post
option-tea-black = Black
option-tea-green = Green
option-tea-herbal = Herbal
option-extras-milk = Milk
option-extras-lemon = Lemon
option-extras-honey = Honey
option-times-morning = Morning
option-times-afternoon = Afternoon
option-times-evening = Evening
