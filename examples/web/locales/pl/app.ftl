### Polish. Translated from English by a model, and not checked by a native speaker.

language-name = Polski
languages = Język

signup = Rejestracja
    .title = Załóż konto
    .lead = Świeża herbata pod Twoimi drzwiami, co miesiąc.
    .submit = Załóż konto
    .done = Witaj, { $name }!
checkout = Kasa
    .title = Dokończ zamówienie
    .lead = To tylko pokaz, więc nie pobierzemy opłaty. Użyj karty 4242 4242 4242 4242.
    .submit = Zamów
    .done = Dziękujemy, { $name }. Herbata jest już w drodze.

field-username = Nazwa użytkownika
field-email = E-mail
field-password = Hasło
field-repeat-password = Powtórzone hasło
field-terms = Akceptuję regulamin
    .error-required-true = Zaakceptuj regulamin, aby kontynuować.
field-name = Imię i nazwisko
field-tins = Liczba puszek
field-card = Numer karty
field-delivery = Dostawa
field-address = Adres

option-delivery-pickup = Odbiór w sklepie
option-delivery-post = Pocztą
