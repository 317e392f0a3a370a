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
taste = Geschmack
    .title = Verraten Sie uns Ihren Geschmack
    .lead = Danach wählen wir den Tee für den nächsten Monat.
    .submit = Speichern
    .done = Vielen Dank, { $name }. Wir haben Ihren Geschmack notiert.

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
field-tea = Lieblingstee
field-extras = Zutaten
    .hint = Wählen Sie höchstens zwei.
field-times = Tageszeit
field-steep = Zusätzliche Ziehzeit
    .hint = In Sekunden, in 15er-Schritten. Ein Minus verkürzt sie.

option-delivery-pickup = Abholung im Laden
option-delivery-post = Per Post
option-tea-black = Schwarztee
option-tea-green = Grüntee
option-tea-herbal = Kräutertee
option-extras-milk = Milch
option-extras-lemon = Zitrone
option-extras-honey = Honig
option-times-morning = Morgens
option-times-afternoon = Nachmittags
option-times-evening = Abends
