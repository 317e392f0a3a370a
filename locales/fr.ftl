### French (fr). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow the masculine noun "champ", so nothing agrees with them or elides before them.
### A field "contient" a value; comparisons use builtin-value. Exact millions take "de".
### No-break spaces go inside the guillemets.

## Shared words

builtin-this-field = Ce champ
builtin-subject =
    { $has_label ->
        [true] Le champ « { $field } »
       *[false] Ce champ
    }
builtin-object =
    { $has_label ->
        [true] le champ « { $field } »
       *[false] ce champ
    }
builtin-value =
    { $has_label ->
        [true] La valeur du champ « { $field } »
       *[false] La valeur de ce champ
    }

## Around the messages

builtin-problem-title = Certaines informations ne sont pas valides
builtin-summary-heading =
    { $count ->
        [one] Il y a { $count } problème à corriger
        [many] Il y a { $count } de problèmes à corriger
       *[other] Il y a { $count } problèmes à corriger
    }
builtin-submit = Envoyer

## Presence

error-required = { builtin-subject } doit être renseigné.
error-required-true = { builtin-subject } doit être coché.
error-empty = { builtin-subject } doit rester vide.
error-read-only = { builtin-subject } ne peut pas être modifié.
error-unknown-field = Supprimez { builtin-object }, car il n’est pas attendu ici.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } doit contenir du texte.
        [number] { builtin-subject } doit contenir un nombre.
        [integer] { builtin-subject } doit contenir un nombre entier.
        [boolean] { builtin-value } doit être « vrai » ou « faux ».
        [array] { builtin-subject } doit contenir une liste.
        [object] { builtin-subject } doit contenir un groupe de champs.
        [null] { builtin-subject } ne doit contenir aucune valeur.
       *[other] { builtin-subject } doit contenir un autre type de valeur.
    }
error-integer = { builtin-subject } doit contenir un nombre entier.
error-number = { builtin-subject } doit contenir un nombre.
error-date = { builtin-subject } doit contenir une date valide.
error-datetime = { builtin-subject } doit contenir une date et une heure valides.

## Format

error-email = { builtin-subject } doit contenir une adresse e-mail valide.
error-url = { builtin-subject } doit contenir une adresse web valide.
error-phone = { builtin-subject } doit contenir un numéro de téléphone valide.
error-ip = { builtin-subject } doit contenir une adresse IP valide.
error-uuid = { builtin-subject } doit contenir un UUID valide.
error-credit-card = { builtin-subject } doit contenir un numéro de carte bancaire valide.
error-country-code = { builtin-subject } doit contenir un code de pays valide.
error-hex = { builtin-subject } ne doit contenir que des chiffres de 0 à 9 et des lettres de A à F.
error-base64 = { builtin-subject } doit contenir un texte valide en Base64.

## Length

error-minlength =
    { builtin-subject } doit contenir au moins { $required_length } { $required_length ->
        [one] caractère
        [many] de caractères
       *[other] caractères
    }.
error-maxlength =
    { builtin-subject } doit contenir au maximum { $required_length } { $required_length ->
        [one] caractère
        [many] de caractères
       *[other] caractères
    }.
error-length =
    { builtin-subject } doit contenir exactement { $required_length } { $required_length ->
        [one] caractère
        [many] de caractères
       *[other] caractères
    }.
error-length-range =
    { builtin-subject } doit contenir entre { $min } et { $max } { $max ->
        [one] caractère
        [many] de caractères
       *[other] caractères
    }.
error-min-items =
    { builtin-subject } doit contenir au moins { $min } { $min ->
        [one] élément
        [many] d’éléments
       *[other] éléments
    }.
error-max-items =
    { builtin-subject } doit contenir au maximum { $max } { $max ->
        [one] élément
        [many] d’éléments
       *[other] éléments
    }.
error-unique-items = { builtin-subject } ne doit pas contenir plusieurs fois le même élément.

## Number

error-min = { builtin-value } doit être supérieure ou égale à { $min }.
error-max = { builtin-value } doit être inférieure ou égale à { $max }.
error-greater-than = { builtin-value } doit être strictement supérieure à { $min }.
error-less-than = { builtin-value } doit être strictement inférieure à { $max }.
error-range = { builtin-value } doit être comprise entre { $min } et { $max }.
error-multiple-of = { builtin-value } doit être un multiple de { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } doit contenir un nombre entier d’au plus { $integer } { $integer ->
            [one] chiffre
            [many] de chiffres
           *[other] chiffres
        }.
       *[other] { builtin-subject } doit contenir au maximum { $integer } { $integer ->
            [one] chiffre
            [many] de chiffres
           *[other] chiffres
        } avant la virgule et { $fraction } après.
    }

## Date

error-min-date = { builtin-subject } doit contenir une date égale ou postérieure au { DATETIME($min) }.
error-max-date = { builtin-subject } doit contenir une date égale ou antérieure au { DATETIME($max) }.
error-after = { builtin-subject } doit contenir une date postérieure au { DATETIME($min) }.
error-before = { builtin-subject } doit contenir une date antérieure au { DATETIME($max) }.
error-date-range = { builtin-subject } doit contenir une date comprise entre le { DATETIME($min) } et le { DATETIME($max) }.
error-past = { builtin-subject } doit contenir une date passée.
error-future = { builtin-subject } doit contenir une date future.
error-leap-year = { builtin-value } doit correspondre à une année bissextile.
error-after-field = { builtin-subject } doit contenir une date postérieure à celle du champ « { $other } ».
error-before-field = { builtin-subject } doit contenir une date antérieure à celle du champ « { $other } ».

## Text

error-alpha = { builtin-subject } ne doit contenir que des lettres.
error-alphanumeric = { builtin-subject } ne doit contenir que des lettres et des chiffres.
error-numeric = { builtin-subject } ne doit contenir que des chiffres.
error-ascii = { builtin-subject } ne doit contenir que des lettres de A à Z sans accent, des chiffres et des symboles courants.
error-lowercase = { builtin-subject } doit être saisi en minuscules.
error-uppercase = { builtin-subject } doit être saisi en majuscules.
error-mixed-case = { builtin-subject } doit contenir à la fois des majuscules et des minuscules.
error-control-characters = { builtin-subject } ne doit pas contenir de caractères invisibles.
error-contains = { builtin-subject } doit contenir « { $text } ».
error-not-contains = { builtin-subject } ne doit pas contenir « { $text } ».
error-starts-with = { builtin-value } doit commencer par « { $text } ».
error-ends-with = { builtin-value } doit se terminer par « { $text } ».
error-pattern = { builtin-subject } doit respecter le format attendu.

## Value

error-equal = { builtin-value } doit être « { $expected } ».
error-not-equal = { builtin-value } ne doit pas être « { $forbidden } ».
error-one-of = { builtin-value } doit être { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-value } doit être identique à celle du champ « { $other } ».
       *[false] { builtin-value } doit être identique à celle du champ associé.
    }
error-taken = Saisissez une autre valeur dans { builtin-object }, car celle-ci est déjà utilisée.
error-invalid = { builtin-subject } doit contenir une valeur valide.
