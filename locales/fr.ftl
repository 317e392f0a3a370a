### French (fr). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow "champ" or stand after a preposition, so nothing agrees with them or elides before them.
### Exact millions take "de". No-break spaces go inside the guillemets, before a colon and before a unit.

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
builtin-for-field =
    { $has_label ->
        [true] {" "}pour « { $field } »
       *[false] {""}
    }
builtin-file = Le fichier choisi{ builtin-for-field }
builtin-other =
    { $has_other ->
        [true] le champ « { $other } »
       *[false] l’autre champ
    }
builtin-value =
    { $has_label ->
        [true] { builtin-subject }
       *[false] La valeur
    }
builtin-enter =
    { $has_label ->
        [true] Pour « { $field } », saisissez
       *[false] Saisissez
    }
builtin-of-other =
    { $has_other ->
        [true] du champ « { $other } »
       *[false] de l’autre champ
    }
builtin-to-other =
    { $has_other ->
        [true] au champ « { $other } »
       *[false] à l’autre champ
    }

## Pieces

builtin-quoted = « { $text } »
builtin-true = oui
builtin-false = non
builtin-item = { $list }, élément { $position }
builtin-position = Élément { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place } : { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } { $size ->
            [one] octet
            [many] d’octets
           *[other] octets
        }
        [kilobyte] { $size } Ko
       *[megabyte] { $size } Mo
        [gigabyte] { $size } Go
        [terabyte] { $size } To
    }

## Around the messages

builtin-problem-title = Certaines informations ne sont pas valides
builtin-status-title =
    { $status ->
        [400] Impossible de lire la demande
        [401] Vous devez vous connecter
        [403] Accès refusé
        [404] Introuvable
        [409] Conflit avec des données existantes
        [410] Ce contenu n’est plus disponible
        [413] La demande est trop volumineuse
        [415] Ce format n’est pas pris en charge
        [429] Trop de demandes
        [500] Un problème est survenu de notre côté
       *[other] La demande n’a pas pu aboutir
    }
builtin-summary-heading =
    { $count ->
        [one] Il y a { $count } problème à corriger
        [many] Il y a { $count } de problèmes à corriger
       *[other] Il y a { $count } problèmes à corriger
    }
builtin-submit = Envoyer

## Presence

error-required =
    { $is_question ->
        [true] Répondez à la question « { $field } »
       *[false] Renseignez { builtin-object }.
    }
error-required-true =
    { $has_label ->
        [true] Cochez la case « { $field } » pour continuer.
       *[false] Cochez cette case pour continuer.
    }
error-required-choice = Sélectionnez une option{ builtin-for-field }.
error-required-with = Si vous renseignez { builtin-other }, renseignez aussi { builtin-object }.
error-required-any = Renseignez le champ { LIST($fields, type: "or") }.
error-only-one = Renseignez un seul des champs { LIST($fields) }.
error-empty = { builtin-subject } doit rester vide.
error-read-only = { builtin-subject } ne peut pas être modifié.
error-unknown-field = Supprimez { builtin-object }, car il n’est pas prévu ici.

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
error-integer = { builtin-enter } un nombre entier.
error-number = { builtin-enter } un nombre.
error-date = { builtin-enter } une date valide.
error-datetime = { builtin-enter } une date et une heure valides.
error-time = { builtin-enter } une heure valide, en heures et minutes.

## Format

error-email =
    { $has_label ->
        [true] { builtin-subject } doit être au format nom@example.com.
       *[false] Saisissez une adresse e-mail au format nom@example.com.
    }
error-url = { builtin-enter } une adresse web, par exemple https://example.com.
error-phone = { builtin-enter } un numéro de téléphone valide.
error-ip = { builtin-enter } une adresse IP valide.
error-uuid = { builtin-enter } un UUID valide.
error-credit-card = { builtin-enter } un numéro de carte valide.
error-country-code = { builtin-enter } un code de pays valide.
error-hex = { builtin-subject } ne doit contenir que des chiffres de 0 à 9 et des lettres de A à F.
error-base64 = { builtin-subject } doit contenir un texte valide en Base64.
error-iban = { builtin-enter } un IBAN valide.
error-postal-code = { builtin-enter } un code postal valide.
error-hostname = { builtin-enter } un nom de domaine comme example.com.
error-slug = { builtin-subject } ne doit contenir que des minuscules de a à z, des chiffres et des tirets.

## Files

error-required-file = Choisissez un fichier{ builtin-for-field }.
error-upload-failed = { builtin-file } n’a pas pu être envoyé. Réessayez.
error-empty-file = { builtin-file } est vide. Choisissez-en un autre.
error-file-type = { builtin-file } doit être au format { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } doit faire au moins { builtin-file-size }.
error-max-file-size = { builtin-file } ne doit pas dépasser { builtin-file-size }.
error-max-files =
    Choisissez au maximum { $max } { $max ->
        [one] fichier
        [many] de fichiers
       *[other] fichiers
    }{ builtin-for-field }.
error-min-image-size = L’image choisie{ builtin-for-field } doit mesurer au moins { $width } × { $height } pixels.
error-max-image-size = L’image choisie{ builtin-for-field } ne doit pas dépasser { $width } × { $height } pixels.

## Length

error-minlength =
    { builtin-subject } doit contenir au moins { $required_length } { $required_length ->
        [one] caractère
        [many] de caractères
       *[other] caractères
    }.
error-maxlength =
    { builtin-subject } ne doit pas dépasser { $required_length } { $required_length ->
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
error-min-words =
    { builtin-subject } doit contenir au moins { $min } { $min ->
        [one] mot
        [many] de mots
       *[other] mots
    }.
error-max-words =
    { builtin-subject } ne doit pas dépasser { $max } { $max ->
        [one] mot
        [many] de mots
       *[other] mots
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
error-min-choices =
    Sélectionnez au moins { $min } { $min ->
        [one] option
        [many] d’options
       *[other] options
    }{ builtin-for-field }.
error-max-choices =
    Sélectionnez au maximum { $max } { $max ->
        [one] option
        [many] d’options
       *[other] options
    }{ builtin-for-field }.

## Number

error-min = { builtin-enter } une valeur supérieure ou égale à { $min }.
error-max = { builtin-enter } une valeur inférieure ou égale à { $max }.
error-greater-than = { builtin-enter } une valeur strictement supérieure à { $min }.
error-less-than = { builtin-enter } une valeur strictement inférieure à { $max }.
error-range = { builtin-enter } une valeur comprise entre { $min } et { $max }.
error-multiple-of = { builtin-enter } un multiple de { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } doit contenir un nombre entier d’au plus { $integer } { $integer ->
            [one] chiffre
            [many] de chiffres
           *[other] chiffres
        }.
       *[other] { builtin-subject } accepte au maximum { $integer } { $integer ->
            [one] chiffre
            [many] de chiffres
           *[other] chiffres
        } avant la virgule et { $fraction } après.
    }
error-greater-than-field = { builtin-enter } une valeur supérieure à celle { builtin-of-other }.
error-less-than-field = { builtin-enter } une valeur inférieure à celle { builtin-of-other }.

## Date and time

error-min-date = { builtin-enter } une date à partir du { DATETIME($min, timeStyle: "auto") }.
error-max-date = { builtin-enter } une date égale ou antérieure au { DATETIME($max, timeStyle: "auto") }.
error-after = { builtin-enter } une date postérieure au { DATETIME($min, timeStyle: "auto") }.
error-before = { builtin-enter } une date antérieure au { DATETIME($max, timeStyle: "auto") }.
error-date-range = { builtin-enter } une date comprise entre le { DATETIME($min, timeStyle: "auto") } et le { DATETIME($max, timeStyle: "auto") }.
error-min-time = { builtin-enter } une heure à partir de { DATETIME($min, timeStyle: "auto") }.
error-max-time = { builtin-enter } une heure égale ou antérieure à { DATETIME($max, timeStyle: "auto") }.
error-past = { builtin-enter } une date passée.
error-future = { builtin-enter } une date à venir.
error-min-age =
    Vous devez avoir au moins { $min } { $min ->
        [one] an
        [many] d’ans
       *[other] ans
    }.
error-leap-year = { builtin-value } doit correspondre à une année bissextile.
error-after-field = { builtin-enter } une date postérieure à celle { builtin-of-other }.
error-before-field = { builtin-enter } une date antérieure à celle { builtin-of-other }.

## Text

error-alpha = { builtin-subject } ne doit contenir que des lettres.
error-alphanumeric = { builtin-subject } ne doit contenir que des lettres et des chiffres.
error-numeric = { builtin-subject } ne doit contenir que des chiffres.
error-ascii = { builtin-subject } ne doit contenir que des lettres de A à Z sans accent, des chiffres et des symboles courants.
error-lowercase = { builtin-subject } ne doit pas contenir de majuscules.
error-uppercase = { builtin-subject } ne doit pas contenir de minuscules.
error-mixed-case = { builtin-subject } doit contenir à la fois des majuscules et des minuscules.
error-no-spaces = { builtin-subject } ne doit pas contenir d’espaces.
error-control-characters = { builtin-subject } ne doit pas contenir de caractères invisibles.
error-contains = { builtin-subject } doit contenir « { $text } ».
error-not-contains = { builtin-subject } ne doit pas contenir « { $text } ».
error-starts-with = { builtin-value } doit commencer par « { $text } ».
error-ends-with = { builtin-value } doit se terminer par « { $text } ».
error-pattern =
    { $has_label ->
        [true] Renseignez { builtin-object } au format demandé.
       *[false] Respectez le format demandé.
    }

## Passwords

error-needs-lowercase = { builtin-subject } doit contenir au moins une minuscule.
error-needs-uppercase = { builtin-subject } doit contenir au moins une majuscule.
error-needs-digit = { builtin-subject } doit contenir au moins un chiffre.
error-needs-symbol = { builtin-subject } doit contenir au moins un caractère spécial, comme ! ou #.
error-weak-password = Ce mot de passe est trop facile à deviner. Choisissez-en un plus long ou moins courant.
error-breached-password = Ce mot de passe figure dans une fuite de données. Choisissez-en un autre.

## Value

error-equal = { builtin-subject } accepte uniquement « { $expected } ».
error-not-equal = { builtin-subject } n’accepte pas « { $forbidden } ».
error-one-of = { builtin-subject } accepte uniquement { LIST($options, type: "or") }.
error-not-one-of = { builtin-subject } n’accepte pas { LIST($options, type: "or") }.
error-choice = Sélectionnez l’une des options proposées{ builtin-for-field }.
error-same-as = { builtin-subject } doit être identique { builtin-to-other }.
error-different-from = { builtin-subject } doit être différent { builtin-of-other }.
error-taken = La valeur saisie{ builtin-for-field } est déjà utilisée. Choisissez-en une autre.
error-invalid =
    { $has_label ->
        [true] Vérifiez { builtin-object }, puis réessayez.
       *[false] Vérifiez votre saisie, puis réessayez.
    }

## The request

error-bad-request = Impossible de lire la demande. Vérifiez-la, puis réessayez.
error-unsupported-media-type = Le format des données envoyées n’est pas pris en charge.
error-too-large = Votre envoi est trop volumineux. Réduisez sa taille, puis réessayez.
error-unauthorized = Connectez-vous pour continuer.
error-wrong-credentials = Les informations de connexion sont incorrectes. Vérifiez-les, puis réessayez.
error-forbidden = Vous n’avez pas l’autorisation d’effectuer cette action.
error-not-found = Nous n’avons pas trouvé ce que vous cherchez.
error-conflict = Ces informations sont en conflit avec des données déjà enregistrées. Vérifiez-les, puis réessayez.
error-expired = Cet élément a expiré et ne peut plus être utilisé.
error-rate-limited =
    Trop de tentatives. Réessayez { $wait_unit ->
        [second] dans { $wait } { $wait ->
            [one] seconde
            [many] de secondes
           *[other] secondes
        }
        [minute] dans { $wait } { $wait ->
            [one] minute
            [many] de minutes
           *[other] minutes
        }
        [hour] dans { $wait } { $wait ->
            [one] heure
            [many] d’heures
           *[other] heures
        }
       *[other] plus tard
    }.
error-server-error = Un problème est survenu de notre côté. Réessayez plus tard.

## Labels

field-name = Nom
field-first-name = Prénom
field-middle-name = Deuxième prénom
field-last-name = Nom de famille
field-full-name = Nom complet
field-display-name = Nom affiché
field-nickname = Pseudo
field-username = Nom d’utilisateur
field-email = Adresse e-mail
field-confirm-email = Confirmation de l’adresse e-mail
field-password = Mot de passe
field-current-password = Mot de passe actuel
field-new-password = Nouveau mot de passe
field-confirm-password = Confirmation du mot de passe
field-phone = Téléphone
field-mobile-phone = Téléphone mobile
field-address = Adresse
field-address-line1 = Adresse (ligne 1)
field-address-line2 = Complément d’adresse
field-billing-address = Adresse de facturation
field-shipping-address = Adresse de livraison
field-street = Rue
field-house-number = Numéro de rue
field-apartment = Appartement
field-city = Ville
field-region = Région
field-postal-code = Code postal
field-country = Pays
field-company = Entreprise
field-job-title = Fonction
field-website = Site web
field-url = URL
field-language = Langue
field-date-of-birth = Date de naissance
field-age = Âge
field-start-date = Date de début
field-end-date = Date de fin
field-date = Date
field-time = Heure
field-message = Message
field-comment = Commentaire
field-notes = Remarques
field-description = Description
field-category = Catégorie
field-tags = Mots-clés
field-quantity = Quantité
field-amount = Montant
field-price = Prix
field-currency = Devise
field-card-number = Numéro de carte
field-cardholder-name = Titulaire de la carte
field-expiry-date = Date d’expiration
field-security-code = Code de sécurité
field-iban = IBAN
field-vat-number = Numéro de TVA
field-coupon-code = Code promo
field-verification-code = Code de vérification
field-api-key = Clé API
field-file = Fichier
field-photo = Photo
