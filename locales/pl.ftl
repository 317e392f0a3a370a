### Polish (pl). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow the carrier noun “pole”. An instruction with no label names no field.
### Counts are accusative, but genitive after “od … do”.

## Shared words

builtin-this-field = To pole
builtin-subject =
    { $has_label ->
        [true] Pole „{ $field }”
       *[false] To pole
    }
builtin-object =
    { $has_label ->
        [true] pole „{ $field }”
       *[false] to pole
    }
builtin-for-field =
    { $has_label ->
        [true] {" "}w polu „{ $field }”
       *[false] {""}
    }
builtin-enter =
    { $has_label ->
        [true] W polu „{ $field }” wpisz
       *[false] Wpisz
    }
builtin-select =
    { $has_label ->
        [true] W polu „{ $field }” wybierz
       *[false] Wybierz
    }
builtin-in-other =
    { $has_other ->
        [true] w polu „{ $other }”
       *[false] w powiązanym polu
    }
builtin-other-genitive =
    { $has_other ->
        [true] pola „{ $other }”
       *[false] powiązanego pola
    }

## Pieces

builtin-quoted = „{ $text }”
builtin-true = tak
builtin-false = nie
builtin-item = { $list } (element { $position })
builtin-position = Element { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] bajt
            [few] bajty
            [many] bajtów
           *[other] bajta
        }
        [kilobyte] { $size } kB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Niektóre dane są nieprawidłowe
builtin-status-title =
    { $status ->
        [400] Nie udało się odczytać żądania
        [401] Musisz się zalogować
        [403] Nie masz dostępu
        [404] Nie znaleziono
        [409] Konflikt z istniejącymi danymi
        [410] Treść nie jest już dostępna
        [413] Żądanie jest za duże
        [415] Ten format nie jest obsługiwany
        [429] Zbyt wiele żądań
        [500] Wystąpił błąd po naszej stronie
       *[other] Nie udało się zrealizować żądania
    }
builtin-summary-heading =
    Należy poprawić { $count } { $count ->
        [one] błąd
        [few] błędy
        [many] błędów
       *[other] błędu
    }
builtin-submit = Wyślij

## Presence

error-required =
    { $is_question ->
        [true] Odpowiedz na pytanie „{ $field }”.
       *[false] Wypełnij { builtin-object }.
    }
error-required-true = Zaznacz { builtin-object }, aby przejść dalej.
error-required-choice = { builtin-select } jedną z opcji.
error-required-with = Oprócz { builtin-other-genitive } wypełnij też { builtin-object }.
error-required-any = Wypełnij pole { LIST($fields, type: "or") }.
error-only-one = Wypełnij tylko jedno z pól: { LIST($fields, type: "or") }.
error-empty = { builtin-subject } musi pozostać puste.
error-read-only =
    { $has_label ->
        [true] Pola „{ $field }” nie można zmienić.
       *[false] Tego pola nie można zmienić.
    }
error-unknown-field = Usuń { builtin-object }, ponieważ nie jest tu przewidziane.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } musi zawierać tekst.
        [number] { builtin-subject } musi zawierać liczbę.
        [integer] { builtin-subject } musi zawierać liczbę całkowitą.
        [boolean] { builtin-subject } musi mieć wartość „tak” lub „nie”.
        [array] { builtin-subject } musi zawierać listę.
        [object] { builtin-subject } musi zawierać grupę pól.
        [null] { builtin-subject } nie może mieć żadnej wartości.
       *[other] { builtin-subject } musi zawierać wartość innego typu.
    }
error-integer = { builtin-subject } musi zawierać liczbę całkowitą.
error-number = { builtin-subject } musi zawierać liczbę.
error-date = { builtin-enter } prawidłową datę.
error-datetime = { builtin-enter } prawidłową datę i godzinę.
error-time = { builtin-enter } prawidłowy czas (godzinę i minuty).

## Format

error-email =
    { $has_label ->
        [true] { builtin-enter } adres w formacie nazwa@example.com.
       *[false] Wpisz adres e-mail w formacie nazwa@example.com.
    }
error-url = { builtin-enter } adres strony, np. https://example.com.
error-phone = { builtin-enter } prawidłowy numer telefonu.
error-ip = { builtin-subject } musi zawierać prawidłowy adres IP.
error-uuid = { builtin-subject } musi zawierać prawidłowy identyfikator UUID.
error-credit-card = { builtin-enter } prawidłowy numer karty.
error-country-code = { builtin-subject } musi zawierać prawidłowy kod kraju.
error-hex = { builtin-subject } może zawierać tylko cyfry od 0 do 9 i litery od A do F.
error-base64 = { builtin-subject } musi zawierać prawidłowy tekst w formacie Base64.
error-iban = { builtin-enter } prawidłowy numer IBAN.
error-postal-code = { builtin-enter } prawidłowy kod pocztowy.
error-hostname = { builtin-enter } nazwę domeny, np. example.com.
error-slug = { builtin-subject } może zawierać tylko małe litery od a do z bez polskich znaków, cyfry i łączniki.

## Files

error-required-file = { builtin-select } plik.
error-upload-failed = Nie udało się przesłać pliku{ builtin-for-field }. Spróbuj ponownie.
error-empty-file = Plik{ builtin-for-field } jest pusty. Wybierz inny.
error-file-type = { builtin-select } plik w formacie { LIST($types, type: "or") }.
error-min-file-size = Plik{ builtin-for-field } musi mieć co najmniej { builtin-file-size }.
error-max-file-size = Plik{ builtin-for-field } może mieć najwyżej { builtin-file-size }.
error-max-files =
    { builtin-select } najwyżej { $max } { $max ->
        [one] plik
        [few] pliki
        [many] plików
       *[other] pliku
    }.
error-min-image-size =
    Obraz{ builtin-for-field } musi mieć co najmniej { $width } × { $height } { $height ->
        [one] piksel
        [few] piksele
        [many] pikseli
       *[other] piksela
    }.
error-max-image-size =
    Obraz{ builtin-for-field } może mieć najwyżej { $width } × { $height } { $height ->
        [one] piksel
        [few] piksele
        [many] pikseli
       *[other] piksela
    }.

## Length

error-minlength =
    { builtin-subject } musi zawierać co najmniej { $required_length } { $required_length ->
        [one] znak
        [few] znaki
        [many] znaków
       *[other] znaku
    }.
error-maxlength =
    { builtin-subject } może zawierać najwyżej { $required_length } { $required_length ->
        [one] znak
        [few] znaki
        [many] znaków
       *[other] znaku
    }.
error-length =
    { builtin-subject } musi zawierać dokładnie { $required_length } { $required_length ->
        [one] znak
        [few] znaki
        [many] znaków
       *[other] znaku
    }.
error-length-range =
    { builtin-subject } musi zawierać od { $min } do { $max } { $max ->
        [one] znaku
        [few] znaków
        [many] znaków
       *[other] znaku
    }.
error-min-words =
    { builtin-subject } musi zawierać co najmniej { $min } { $min ->
        [one] słowo
        [few] słowa
        [many] słów
       *[other] słowa
    }.
error-max-words =
    { builtin-subject } może zawierać najwyżej { $max } { $max ->
        [one] słowo
        [few] słowa
        [many] słów
       *[other] słowa
    }.
error-min-items =
    { builtin-subject } musi zawierać co najmniej { $min } { $min ->
        [one] element
        [few] elementy
        [many] elementów
       *[other] elementu
    }.
error-max-items =
    { builtin-subject } może zawierać najwyżej { $max } { $max ->
        [one] element
        [few] elementy
        [many] elementów
       *[other] elementu
    }.
error-unique-items = { builtin-subject } nie może zawierać powtarzających się elementów.
error-min-choices =
    { builtin-select } co najmniej { $min } { $min ->
        [one] opcję
        [few] opcje
        [many] opcji
       *[other] opcji
    }.
error-max-choices =
    { builtin-select } najwyżej { $max } { $max ->
        [one] opcję
        [few] opcje
        [many] opcji
       *[other] opcji
    }.

## Number

error-min = { builtin-enter } co najmniej { $min }.
error-max = { builtin-enter } najwyżej { $max }.
error-greater-than = { builtin-enter } wartość większą niż { $min }.
error-less-than = { builtin-enter } wartość mniejszą niż { $max }.
error-range = { builtin-enter } wartość od { $min } do { $max }.
error-multiple-of = { builtin-enter } wielokrotność { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } musi zawierać liczbę całkowitą, która ma najwyżej { $integer } { $integer ->
            [one] cyfrę
            [few] cyfry
            [many] cyfr
           *[other] cyfry
        }.
       *[other] { builtin-subject } może zawierać najwyżej { $integer } { $integer ->
            [one] cyfrę
            [few] cyfry
            [many] cyfr
           *[other] cyfry
        } przed przecinkiem i { $fraction } po przecinku.
    }
error-greater-than-field = { builtin-enter } wartość większą niż { builtin-in-other }.
error-less-than-field = { builtin-enter } wartość mniejszą niż { builtin-in-other }.

## Date and time

error-min-date = { builtin-enter } datę nie wcześniejszą niż { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-enter } datę nie późniejszą niż { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-enter } datę późniejszą niż { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } datę wcześniejszą niż { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } datę od { DATETIME($min, timeStyle: "auto") } do { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } godzinę { DATETIME($min, timeStyle: "auto") } lub późniejszą.
error-max-time = { builtin-enter } godzinę { DATETIME($max, timeStyle: "auto") } lub wcześniejszą.
error-past = { builtin-enter } datę z przeszłości.
error-future = { builtin-enter } datę z przyszłości.
error-min-age =
    Musisz mieć co najmniej { $min } { $min ->
        [one] rok
        [few] lata
        [many] lat
       *[other] roku
    }.
error-leap-year = Rok{ builtin-for-field } musi być przestępny.
error-after-field = { builtin-enter } datę późniejszą niż { builtin-in-other }.
error-before-field = { builtin-enter } datę wcześniejszą niż { builtin-in-other }.

## Text

error-alpha = { builtin-subject } może zawierać tylko litery.
error-alphanumeric = { builtin-subject } może zawierać tylko litery i cyfry.
error-numeric = { builtin-subject } może zawierać tylko cyfry.
error-ascii = { builtin-subject } może zawierać tylko litery od A do Z bez znaków diakrytycznych, cyfry i podstawowe symbole.
error-lowercase = { builtin-subject } nie może zawierać wielkich liter.
error-uppercase = { builtin-subject } nie może zawierać małych liter.
error-mixed-case = { builtin-subject } musi zawierać zarówno wielkie, jak i małe litery.
error-no-spaces = { builtin-subject } nie może zawierać spacji.
error-control-characters = { builtin-subject } nie może zawierać niewidocznych znaków.
error-contains = { builtin-subject } musi zawierać tekst „{ $text }”.
error-not-contains = { builtin-subject } nie może zawierać tekstu „{ $text }”.
error-starts-with = Tekst{ builtin-for-field } musi zaczynać się od „{ $text }”.
error-ends-with = Tekst{ builtin-for-field } musi kończyć się na „{ $text }”.
error-pattern =
    { $has_label ->
        [true] Wypełnij pole „{ $field }” w wymaganym formacie.
       *[false] Użyj wymaganego formatu.
    }

## Passwords

error-needs-lowercase = { builtin-subject } musi zawierać małą literę.
error-needs-uppercase = { builtin-subject } musi zawierać wielką literę.
error-needs-digit = { builtin-subject } musi zawierać cyfrę.
error-needs-symbol = { builtin-subject } musi zawierać znak specjalny, np. ! lub #.
error-weak-password = To hasło zbyt łatwo odgadnąć. Wybierz dłuższe lub mniej popularne.
error-breached-password = To hasło znalazło się w wycieku danych. Wybierz inne.

## Value

error-equal = { builtin-enter } „{ $expected }”.
error-not-equal = { builtin-enter } coś innego niż „{ $forbidden }”.
error-one-of = { builtin-select } { LIST($options, type: "or") }.
error-not-one-of = { builtin-enter } coś innego niż { LIST($options, type: "or") }.
error-choice = { builtin-select } jedną z dostępnych opcji.
error-same-as = { builtin-enter } to samo co { builtin-in-other }.
error-different-from = { builtin-enter } coś innego niż { builtin-in-other }.
error-taken =
    { $has_label ->
        [true] Wartość w polu „{ $field }” jest już zajęta. Wpisz inną.
       *[false] Ta wartość jest już zajęta. Wpisz inną.
    }
error-invalid =
    { $has_label ->
        [true] Sprawdź pole „{ $field }” i spróbuj ponownie.
       *[false] Sprawdź wpisane dane i spróbuj ponownie.
    }

## The request

error-bad-request = Nie udało się odczytać żądania. Sprawdź je i spróbuj ponownie.
error-unsupported-media-type = Dane wysłano w nieobsługiwanym formacie.
error-too-large = Wysłane dane są za duże. Zmniejsz ich rozmiar i spróbuj ponownie.
error-unauthorized = Zaloguj się, aby przejść dalej.
error-wrong-credentials = Dane logowania są nieprawidłowe. Sprawdź je i spróbuj ponownie.
error-forbidden = Nie masz uprawnień do tej czynności.
error-not-found = Nie znaleźliśmy tego, czego szukasz.
error-conflict = Te dane kolidują z już zapisanymi. Sprawdź je i spróbuj ponownie.
error-expired = Termin ważności minął i nie można już z tego skorzystać.
error-rate-limited =
    Zbyt wiele prób. Spróbuj ponownie { $wait_unit ->
        [second] za { $wait } { $wait ->
            [one] sekundę
            [few] sekundy
            [many] sekund
           *[other] sekundy
        }
        [minute] za { $wait } { $wait ->
            [one] minutę
            [few] minuty
            [many] minut
           *[other] minuty
        }
        [hour] za { $wait } { $wait ->
            [one] godzinę
            [few] godziny
            [many] godzin
           *[other] godziny
        }
       *[other] później
    }.
error-server-error = Wystąpił błąd po naszej stronie. Spróbuj ponownie później.

## Labels

field-first-name = Imię
field-middle-name = Drugie imię
field-last-name = Nazwisko
field-full-name = Imię i nazwisko
field-display-name = Nazwa wyświetlana
field-nickname = Pseudonim
field-username = Nazwa użytkownika
field-email = E-mail
field-confirm-email = Powtórz e-mail
field-password = Hasło
field-current-password = Obecne hasło
field-new-password = Nowe hasło
field-confirm-password = Powtórz hasło
field-phone = Telefon
field-mobile-phone = Telefon komórkowy
field-address = Adres
field-address-line1 = Adres (wiersz 1)
field-address-line2 = Adres (wiersz 2)
field-billing-address = Adres rozliczeniowy
field-shipping-address = Adres dostawy
field-street = Ulica
field-house-number = Numer domu
field-apartment = Numer mieszkania
field-city = Miejscowość
field-region = Region
field-postal-code = Kod pocztowy
field-country = Kraj
field-company = Firma
field-job-title = Stanowisko
field-website = Strona internetowa
field-url = Adres URL
field-language = Język
field-date-of-birth = Data urodzenia
field-age = Wiek
field-start-date = Data rozpoczęcia
field-end-date = Data zakończenia
field-date = Data
field-time = Godzina
field-message = Wiadomość
field-comment = Komentarz
field-notes = Uwagi
field-description = Opis
field-category = Kategoria
field-tags = Tagi
field-quantity = Ilość
field-amount = Kwota
field-price = Cena
field-currency = Waluta
field-card-number = Numer karty
field-cardholder-name = Imię i nazwisko na karcie
field-expiry-date = Data ważności
field-security-code = Kod zabezpieczający
field-iban = IBAN
field-vat-number = Numer VAT
field-coupon-code = Kod rabatowy
field-verification-code = Kod weryfikacyjny
field-api-key = Klucz API
field-file = Plik
field-photo = Zdjęcie

## Shared words that only apps’ messages refer to

builtin-in-field =
    { $has_label ->
        [true] w polu „{ $field }”
       *[false] w tym polu
    }
builtin-value =
    { $has_label ->
        [true] Wartość pola „{ $field }”
       *[false] Wartość tego pola
    }
