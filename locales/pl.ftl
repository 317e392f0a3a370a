### Polish (pl). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels are never inflected, so they follow a carrier noun: pole, wartość pola or data w polu.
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

## Around the messages

builtin-problem-title = Niektóre dane są nieprawidłowe
builtin-summary-heading =
    Należy poprawić { $count } { $count ->
        [one] błąd
        [few] błędy
        [many] błędów
       *[other] błędu
    }
builtin-submit = Wyślij

## Presence

error-required = { builtin-subject } musi być wypełnione.
error-required-true = { builtin-subject } musi być zaznaczone.
error-empty = { builtin-subject } musi pozostać puste.
error-read-only = { builtin-value } nie może zostać zmieniona.
error-unknown-field = Usuń { builtin-object }, ponieważ nie jest tu przewidziane.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } musi zawierać tekst.
        [number] { builtin-subject } musi zawierać liczbę.
        [integer] { builtin-subject } musi zawierać liczbę całkowitą.
        [boolean] { builtin-subject } musi mieć wartość „prawda” lub „fałsz”.
        [array] { builtin-subject } musi zawierać listę.
        [object] { builtin-subject } musi zawierać grupę pól.
        [null] { builtin-subject } nie może mieć żadnej wartości.
       *[other] { builtin-subject } musi zawierać wartość innego typu.
    }
error-integer = { builtin-subject } musi zawierać liczbę całkowitą.
error-number = { builtin-subject } musi zawierać liczbę.
error-date = { builtin-subject } musi zawierać prawidłową datę.
error-datetime = { builtin-subject } musi zawierać prawidłową datę i godzinę.

## Format

error-email = { builtin-subject } musi zawierać prawidłowy adres e-mail.
error-url = { builtin-subject } musi zawierać prawidłowy adres internetowy.
error-phone = { builtin-subject } musi zawierać prawidłowy numer telefonu.
error-ip = { builtin-subject } musi zawierać prawidłowy adres IP.
error-uuid = { builtin-subject } musi zawierać prawidłowy identyfikator UUID.
error-credit-card = { builtin-subject } musi zawierać prawidłowy numer karty.
error-country-code = { builtin-subject } musi zawierać prawidłowy kod kraju.
error-hex = { builtin-subject } może zawierać tylko cyfry od 0 do 9 i litery od A do F.
error-base64 = { builtin-subject } musi zawierać prawidłowy tekst w formacie Base64.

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

## Number

error-min = { builtin-value } musi wynosić co najmniej { $min }.
error-max = { builtin-value } może wynosić najwyżej { $max }.
error-greater-than = { builtin-value } musi być większa niż { $min }.
error-less-than = { builtin-value } musi być mniejsza niż { $max }.
error-range = { builtin-value } musi wynosić od { $min } do { $max }.
error-multiple-of = { builtin-value } musi być wielokrotnością liczby { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } musi zawierać liczbę całkowitą mającą najwyżej { $integer } { $integer ->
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

## Date

error-min-date = Data { builtin-in-field } nie może być wcześniejsza niż { DATETIME($min) }.
error-max-date = Data { builtin-in-field } nie może być późniejsza niż { DATETIME($max) }.
error-after = Data { builtin-in-field } musi być późniejsza niż { DATETIME($min) }.
error-before = Data { builtin-in-field } musi być wcześniejsza niż { DATETIME($max) }.
error-date-range = Data { builtin-in-field } musi przypadać w okresie od { DATETIME($min) } do { DATETIME($max) }.
error-past = { builtin-subject } musi zawierać datę z przeszłości.
error-future = { builtin-subject } musi zawierać datę z przyszłości.
error-leap-year = { builtin-subject } musi wskazywać rok przestępny lub datę w takim roku.
error-after-field = Data { builtin-in-field } musi być późniejsza niż data w polu „{ $other }”.
error-before-field = Data { builtin-in-field } musi być wcześniejsza niż data w polu „{ $other }”.

## Text

error-alpha = { builtin-subject } może zawierać tylko litery.
error-alphanumeric = { builtin-subject } może zawierać tylko litery i cyfry.
error-numeric = { builtin-subject } może zawierać tylko cyfry.
error-ascii = { builtin-subject } może zawierać tylko litery od A do Z bez znaków diakrytycznych, cyfry i podstawowe symbole.
error-lowercase = { builtin-subject } nie może zawierać wielkich liter.
error-uppercase = { builtin-subject } nie może zawierać małych liter.
error-mixed-case = { builtin-subject } musi zawierać zarówno wielkie, jak i małe litery.
error-control-characters = { builtin-subject } nie może zawierać niewidocznych znaków.
error-contains = { builtin-subject } musi zawierać tekst „{ $text }”.
error-not-contains = { builtin-subject } nie może zawierać tekstu „{ $text }”.
error-starts-with = { builtin-value } musi zaczynać się od „{ $text }”.
error-ends-with = { builtin-value } musi kończyć się na „{ $text }”.
error-pattern = { builtin-value } musi mieć wymagany format.

## Value

error-equal = { builtin-subject } musi mieć wartość „{ $expected }”.
error-not-equal = { builtin-subject } nie może mieć wartości „{ $forbidden }”.
error-one-of = { builtin-subject } musi mieć wartość { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-subject } musi mieć taką samą wartość jak pole „{ $other }”.
       *[false] { builtin-subject } musi mieć taką samą wartość jak powiązane pole.
    }
error-taken = Wpisz { builtin-in-field } inną wartość, ponieważ ta jest już zajęta.
error-invalid = { builtin-subject } musi zawierać prawidłową wartość.
