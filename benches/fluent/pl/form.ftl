### The form that the benchmarks map. Model-translated.

builtin-problem-title = Niektóre dane są nieprawidłowe

error-required = Uzupełnij pole „{ $field }”.
error-email = Pole „{ $field }” musi zawierać prawidłowy adres e-mail.
error-minlength =
    Pole „{ $field }” musi zawierać co najmniej { $required_length } { $required_length ->
        [one] znak
        [few] znaki
       *[many] znaków
    }.
error-maxlength =
    Pole „{ $field }” może zawierać najwyżej { $required_length } { $required_length ->
        [one] znak
        [few] znaki
       *[many] znaków
    }.
error-range = Wartość pola „{ $field }” musi wynosić od { $min } do { $max }.

field-name = Imię
field-email = Adres e-mail
field-password = Hasło
field-username = Nazwa użytkownika
field-age = Wiek
