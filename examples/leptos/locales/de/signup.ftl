### Model-translated from English.

signup = Erstellen Sie Ihr Konto
    .submit = Konto erstellen
    .done = Ihr Konto ist bereit.

field-username = Benutzername
    .error-required = Wählen Sie einen Benutzernamen.
