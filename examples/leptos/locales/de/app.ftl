### Model-translated from English.

field-email = E-Mail-Adresse
field-password = Passwort
field-budget = Monatsbudget

error-not-sent = Das Formular konnte nicht gesendet werden. Versuchen Sie es gleich noch einmal.
