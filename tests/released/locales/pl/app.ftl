### Model-translated.

-shop = Acme
advice = Poproś { -shop } o pomoc.

error-required = { $site } wymaga pola { $field }. { advice }
error-same-as = { $field } i { $other } są różne.
error-one-of = Wybierz { LIST($options, type: "or") }, a nie { $value }.
error-max = Najwyżej { NUMBER($max, minimumFractionDigits: 2, useGrouping: "false") }.
error-after = Później niż { DATETIME($min) }.
error-expired = Wygasło { $days } dni temu.
error-not-found = Brak: { $thing }.
error-expires = Wkrótce wygaśnie.
app-too-short =
    Podaj { $count } { $count ->
        [one] literę
        [few] litery
       *[many] liter
    }.

field-nick = Ksywka
    .gender = feminine
    .error-taken = Ta { $field_noun } jest { $field_gender ->
        [feminine] zajęta
       *[masculine] zajęty
    }.
    .noun = ksywka
field-cards-number = Karta { $position }
