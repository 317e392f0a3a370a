### German. Translated from English by a model, and not checked by a native speaker.

error-required = Wir brauchen diese Angabe, um Ihre Bestellung zu senden.
error-credit-card = Prüfen Sie die lange Nummer auf der Vorderseite Ihrer Karte.
field-tins =
    .error-max =
        Wir haben nur noch { $max } { $max ->
            [one] Dose
           *[other] Dosen
        }.
