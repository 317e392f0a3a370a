### Model-translated.

error-breached =
    To hasło pojawiło się w { $count } { $count ->
        [one] wycieku
        [few] wyciekach
       *[many] wyciekach
    } danych. Wybierz inne.

field-email = E-mail
field-username = Nazwa użytkownika
field-password = Hasło
field-terms = Regulamin
