### German. Translated from English by a model, and not checked by a native speaker.

language-name = Deutsch
languages = Sprache

signup = Registrieren
    .title = Konto erstellen
    .lead = Frischer Tee an Ihre Tür, jeden Monat.
    .submit = Konto erstellen
    .done = Willkommen, { $name }!
checkout = Kasse
    .title = Bestellung abschließen
    .lead = Dies ist eine Demo, es wird nichts abgebucht. Verwenden Sie die Karte 4242 4242 4242 4242.
    .submit = Bestellen
    .done = Vielen Dank, { $name }. Ihr Tee ist unterwegs.

field-username = Benutzername
field-email = E-Mail
field-password = Passwort
field-repeat-password = Passwortbestätigung
field-terms = Ich akzeptiere die Bedingungen
    .error-required-true = Akzeptieren Sie die Bedingungen, um fortzufahren.
field-name = Vollständiger Name
field-tins = Anzahl der Dosen
field-card = Kartennummer
field-delivery = Lieferung
field-address = Adresse

option-delivery-pickup = Abholung im Laden
option-delivery-post = Per Post
