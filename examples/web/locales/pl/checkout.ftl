### Polish. Translated from English by a model, and not checked by a native speaker.

error-required = Potrzebujemy tego, aby wysłać zamówienie.
error-credit-card = Sprawdź długi numer na przodzie karty.
field-tins =
    .error-max =
        { $max ->
            [one] Została nam tylko { $max } puszka.
            [few] Zostały nam tylko { $max } puszki.
            [many] Zostało nam tylko { $max } puszek.
           *[other] Zostało nam tylko { $max } puszki.
        }
