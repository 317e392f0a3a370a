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
taste = Twój gust
    .title = Opowiedz nam o swoim guście
    .lead = Na tej podstawie wybierzemy herbatę na przyszły miesiąc.
    .submit = Zapisz
    .done = Dziękujemy, { $name }. Zapisaliśmy Twoje upodobania.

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
field-tea = Ulubiona herbata
field-extras = Dodatki
    .hint = Wybierz najwyżej dwa.
field-times = Pora picia
field-steep = Dodatkowy czas parzenia
    .hint = W sekundach, co 15. Minus skraca parzenie.

option-delivery-pickup = Odbiór w sklepie
option-delivery-post = Pocztą
option-tea-black = Czarna
option-tea-green = Zielona
option-tea-herbal = Ziołowa
option-extras-milk = Mleko
option-extras-lemon = Cytryna
option-extras-honey = Miód
option-times-morning = Rano
option-times-afternoon = Po południu
option-times-evening = Wieczorem
