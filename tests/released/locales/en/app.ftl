### A catalog with every kind of id, variable and function.

-shop = Acme
advice = Ask { -shop } for help.

error-required = { $field } is needed at { $site }. { advice }
error-same-as =
    { $has_other ->
        [true] { $field } differs from { $other }.
       *[false] { $field } differs.
    }
error-one-of = Pick { LIST($options, type: "or", style: "long") }, not { $value }.
error-max = At most { NUMBER($max, minimumFractionDigits: 2, useGrouping: "false") }.
error-after = Later than { DATETIME($min, dateStyle: "long") }.
error-expired = It ran out { $days } days ago.
error-not-found = There is no { $thing }.
error-expires = It runs out soon.
app-too-short =
    Give { $count } { $count ->
        [one] letter
       *[other] letters
    }.

field-nick = Handle
    .error-taken = Someone has this { $field_noun }.
    .noun = handle
field-cards-number = Card { $position }
