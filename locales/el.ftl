### Greek (el). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow the neuter noun "πεδίο", which takes the case ending. Counted nouns are accusative.
### A field "περιέχει" a value; comparisons use builtin-value, and dates use builtin-date.
### No article precedes a date, because it would depend on the day (την 1η, τις 2).

## Shared words

builtin-this-field = Αυτό το πεδίο
builtin-subject =
    { $has_label ->
        [true] Το πεδίο «{ $field }»
       *[false] Αυτό το πεδίο
    }
builtin-object =
    { $has_label ->
        [true] το πεδίο «{ $field }»
       *[false] αυτό το πεδίο
    }
builtin-value =
    { $has_label ->
        [true] Η τιμή του πεδίου «{ $field }»
       *[false] Η τιμή αυτού του πεδίου
    }
builtin-date =
    { $has_label ->
        [true] Η ημερομηνία στο πεδίο «{ $field }»
       *[false] Η ημερομηνία σε αυτό το πεδίο
    }

## Around the messages

builtin-problem-title = Ορισμένα στοιχεία δεν είναι έγκυρα
builtin-summary-heading =
    { $count ->
        [one] Υπάρχει { $count } πρόβλημα προς διόρθωση
       *[other] Υπάρχουν { $count } προβλήματα προς διόρθωση
    }
builtin-submit = Υποβολή

## Presence

error-required = { builtin-subject } πρέπει να συμπληρωθεί.
error-required-true = { builtin-subject } πρέπει να είναι επιλεγμένο.
error-empty = { builtin-subject } πρέπει να μείνει κενό.
error-read-only = { builtin-subject } δεν μπορεί να τροποποιηθεί.
error-unknown-field = Αφαιρέστε { builtin-object }, επειδή δεν προβλέπεται εδώ.

## Type

error-type =
    { $expected ->
        [string] { builtin-subject } πρέπει να περιέχει κείμενο.
        [number] { builtin-subject } πρέπει να περιέχει αριθμό.
        [integer] { builtin-subject } πρέπει να περιέχει ακέραιο αριθμό.
        [boolean] { builtin-value } πρέπει να είναι «αληθές» ή «ψευδές».
        [array] { builtin-subject } πρέπει να περιέχει μια λίστα.
        [object] { builtin-subject } πρέπει να περιέχει μια ομάδα πεδίων.
        [null] { builtin-subject } δεν πρέπει να έχει τιμή.
       *[other] { builtin-subject } πρέπει να περιέχει τιμή άλλου τύπου.
    }
error-integer = { builtin-subject } πρέπει να περιέχει ακέραιο αριθμό.
error-number = { builtin-subject } πρέπει να περιέχει αριθμό.
error-date = { builtin-subject } πρέπει να περιέχει έγκυρη ημερομηνία.
error-datetime = { builtin-subject } πρέπει να περιέχει έγκυρη ημερομηνία και ώρα.

## Format

error-email = { builtin-subject } πρέπει να περιέχει έγκυρη διεύθυνση ηλεκτρονικού ταχυδρομείου.
error-url = { builtin-subject } πρέπει να περιέχει έγκυρη διεύθυνση ιστοσελίδας.
error-phone = { builtin-subject } πρέπει να περιέχει έγκυρο αριθμό τηλεφώνου.
error-ip = { builtin-subject } πρέπει να περιέχει έγκυρη διεύθυνση IP.
error-uuid = { builtin-subject } πρέπει να περιέχει έγκυρο UUID.
error-credit-card = { builtin-subject } πρέπει να περιέχει έγκυρο αριθμό κάρτας.
error-country-code = { builtin-subject } πρέπει να περιέχει έγκυρο κωδικό χώρας.
error-hex = { builtin-subject } πρέπει να περιέχει μόνο τα ψηφία 0 έως 9 και τα λατινικά γράμματα A έως F.
error-base64 = { builtin-subject } πρέπει να περιέχει έγκυρο κείμενο Base64.

## Length

error-minlength =
    { builtin-subject } πρέπει να περιέχει τουλάχιστον { $required_length } { $required_length ->
        [one] χαρακτήρα
       *[other] χαρακτήρες
    }.
error-maxlength =
    { builtin-subject } πρέπει να περιέχει το πολύ { $required_length } { $required_length ->
        [one] χαρακτήρα
       *[other] χαρακτήρες
    }.
error-length =
    { builtin-subject } πρέπει να περιέχει ακριβώς { $required_length } { $required_length ->
        [one] χαρακτήρα
       *[other] χαρακτήρες
    }.
error-length-range =
    { builtin-subject } πρέπει να περιέχει από { $min } έως { $max } { $max ->
        [one] χαρακτήρα
       *[other] χαρακτήρες
    }.
error-min-items =
    { builtin-subject } πρέπει να περιέχει τουλάχιστον { $min } { $min ->
        [one] στοιχείο
       *[other] στοιχεία
    }.
error-max-items =
    { builtin-subject } πρέπει να περιέχει το πολύ { $max } { $max ->
        [one] στοιχείο
       *[other] στοιχεία
    }.
error-unique-items = { builtin-subject } δεν πρέπει να περιέχει το ίδιο στοιχείο περισσότερες από μία φορές.

## Number

error-min = { builtin-value } πρέπει να είναι τουλάχιστον { $min }.
error-max = { builtin-value } πρέπει να είναι το πολύ { $max }.
error-greater-than = { builtin-value } πρέπει να είναι μεγαλύτερη από { $min }.
error-less-than = { builtin-value } πρέπει να είναι μικρότερη από { $max }.
error-range = { builtin-value } πρέπει να είναι από { $min } έως και { $max }.
error-multiple-of = { builtin-value } πρέπει να είναι πολλαπλάσιο του { $step }.
error-digits =
    { $fraction ->
        [0] { builtin-subject } πρέπει να περιέχει ακέραιο αριθμό με { $integer } { $integer ->
            [one] ψηφίο
           *[other] ψηφία
        } το πολύ.
       *[other] { builtin-subject } πρέπει να περιέχει το πολύ { $integer } { $integer ->
            [one] ψηφίο
           *[other] ψηφία
        } πριν από την υποδιαστολή και { $fraction } μετά από αυτήν.
    }

## Date

error-min-date = { builtin-date } πρέπει να είναι { DATETIME($min) } ή μεταγενέστερη.
error-max-date = { builtin-date } πρέπει να είναι { DATETIME($max) } ή προγενέστερη.
error-after = { builtin-date } πρέπει να είναι μεταγενέστερη από { DATETIME($min) }.
error-before = { builtin-date } πρέπει να είναι προγενέστερη από { DATETIME($max) }.
error-date-range = { builtin-date } πρέπει να είναι από { DATETIME($min) } έως και { DATETIME($max) }.
error-past = { builtin-date } πρέπει να είναι στο παρελθόν.
error-future = { builtin-date } πρέπει να είναι στο μέλλον.
error-leap-year = { builtin-value } πρέπει να αντιστοιχεί σε δίσεκτο έτος.
error-after-field = { builtin-date } πρέπει να είναι μεταγενέστερη από εκείνη στο πεδίο «{ $other }».
error-before-field = { builtin-date } πρέπει να είναι προγενέστερη από εκείνη στο πεδίο «{ $other }».

## Text

error-alpha = { builtin-subject } πρέπει να περιέχει μόνο γράμματα.
error-alphanumeric = { builtin-subject } πρέπει να περιέχει μόνο γράμματα και ψηφία.
error-numeric = { builtin-subject } πρέπει να περιέχει μόνο ψηφία.
error-ascii = { builtin-subject } πρέπει να περιέχει μόνο τα λατινικά γράμματα A έως Z χωρίς τόνους, ψηφία και συνηθισμένα σύμβολα.
error-lowercase = { builtin-subject } πρέπει να συμπληρωθεί με πεζά.
error-uppercase = { builtin-subject } πρέπει να συμπληρωθεί με κεφαλαία.
error-mixed-case = { builtin-subject } πρέπει να περιέχει και κεφαλαία και πεζά γράμματα.
error-control-characters = { builtin-subject } δεν πρέπει να περιέχει αόρατους χαρακτήρες.
error-contains = { builtin-subject } πρέπει να περιέχει το κείμενο «{ $text }».
error-not-contains = { builtin-subject } δεν πρέπει να περιέχει το κείμενο «{ $text }».
error-starts-with = { builtin-value } πρέπει να αρχίζει με «{ $text }».
error-ends-with = { builtin-value } πρέπει να τελειώνει σε «{ $text }».
error-pattern = { builtin-value } πρέπει να έχει την απαιτούμενη μορφή.

## Value

error-equal = { builtin-value } πρέπει να είναι «{ $expected }».
error-not-equal = { builtin-value } δεν πρέπει να είναι «{ $forbidden }».
error-one-of = { builtin-value } πρέπει να είναι { LIST($options, type: "or") }.
error-same-as =
    { $has_other ->
        [true] { builtin-value } πρέπει να είναι ίδια με την τιμή του πεδίου «{ $other }».
       *[false] { builtin-value } πρέπει να είναι ίδια με την τιμή του σχετικού πεδίου.
    }
error-taken = Εισαγάγετε άλλη τιμή για { builtin-object }, επειδή η τρέχουσα χρησιμοποιείται ήδη.
error-invalid = { builtin-subject } πρέπει να περιέχει έγκυρη τιμή.
