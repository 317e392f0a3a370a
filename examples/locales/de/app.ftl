### Model-translated.

error-breached =
    Dieses Passwort ist in { $count } { $count ->
        [one] Datenleck
       *[other] Datenlecks
    } aufgetaucht. Wählen Sie ein anderes.

field-email = E-Mail
field-username = Benutzername
field-password = Passwort
field-terms = Nutzungsbedingungen
