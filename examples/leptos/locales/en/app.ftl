### What every screen of the app shares.

field-email = Email
field-password = Password
field-budget = Monthly budget

error-not-sent = The form could not be sent. Try again in a moment.
