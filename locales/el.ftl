### Greek (el). Model-translated from en.ftl, which explains each message and its variables.
### Not yet reviewed by native speakers.
### Labels follow the neuter noun "πεδίο". No accusative article precedes a date or a time, because it
### would depend on the number (την 1η, τις 2).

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
        [true] Η τιμή στο πεδίο «{ $field }»
       *[false] Η τιμή
    }
builtin-date = Η ημερομηνία{ builtin-in-field }
builtin-in-field =
    { $has_label ->
        [true] {" "}στο πεδίο «{ $field }»
       *[false] {""}
    }
builtin-file = Το αρχείο{ builtin-in-field }
builtin-other =
    { $has_other ->
        [true] το πεδίο «{ $other }»
       *[false] το άλλο πεδίο
    }
builtin-in-other =
    { $has_other ->
        [true] στο πεδίο «{ $other }»
       *[false] στο άλλο πεδίο
    }

## Pieces

builtin-quoted = «{ $text }»
builtin-true = ναι
builtin-false = όχι
builtin-item = { $list } (στοιχείο { $position })
builtin-position = Στοιχείο { $position }
builtin-place = { $outer }, { $inner }
builtin-summary-line = { $place }: { $message }
builtin-file-size =
    { $size_unit ->
        [byte] { $size } byte
        [kilobyte] { $size } KB
       *[megabyte] { $size } MB
        [gigabyte] { $size } GB
        [terabyte] { $size } TB
    }

## Around the messages

builtin-problem-title = Ορισμένα στοιχεία δεν είναι έγκυρα
builtin-status-title =
    { $status ->
        [400] Δεν ήταν δυνατή η ανάγνωση του αιτήματος
        [401] Πρέπει να συνδεθείτε
        [403] Δεν έχετε πρόσβαση
        [404] Δεν βρέθηκε
        [409] Σύγκρουση με υπάρχοντα δεδομένα
        [410] Δεν διατίθεται πλέον
        [413] Το αίτημα είναι πολύ μεγάλο
        [415] Η μορφή δεν υποστηρίζεται
        [429] Πάρα πολλά αιτήματα
        [500] Κάτι πήγε στραβά από τη δική μας πλευρά
       *[other] Δεν ήταν δυνατή η ολοκλήρωση του αιτήματος
    }
builtin-summary-heading =
    { $count ->
        [one] Υπάρχει { $count } πρόβλημα προς διόρθωση
       *[other] Υπάρχουν { $count } προβλήματα προς διόρθωση
    }
builtin-submit = Υποβολή

## Presence

error-required =
    { $is_question ->
        [true] Απαντήστε στην ερώτηση «{ $field }»
       *[false] Συμπληρώστε { builtin-object }.
    }
error-required-true =
    Επιλέξτε { $has_label ->
        [true] «{ $field }»
       *[false] αυτό το πλαίσιο
    } για να συνεχίσετε.
error-required-choice = Κάντε μια επιλογή{ builtin-in-field }.
error-required-with = Μαζί με { builtin-other }, συμπληρώστε και { builtin-object }.
error-required-any = Συμπληρώστε το πεδίο { LIST($fields, type: "or") }.
error-only-one = Συμπληρώστε μόνο ένα από τα πεδία { LIST($fields) }.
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
error-integer = Συμπληρώστε{ builtin-in-field } έναν ακέραιο αριθμό.
error-number = Συμπληρώστε{ builtin-in-field } έναν αριθμό.
error-date = Συμπληρώστε{ builtin-in-field } μια έγκυρη ημερομηνία.
error-datetime = Συμπληρώστε{ builtin-in-field } μια έγκυρη ημερομηνία και ώρα.
error-time = Συμπληρώστε{ builtin-in-field } μια έγκυρη ώρα (ώρες και λεπτά).

## Format

error-email =
    Συμπληρώστε { $has_label ->
        [true] { builtin-object } στη μορφή
       *[false] μια διεύθυνση email της μορφής
    } name@example.com.
error-url = Συμπληρώστε{ builtin-in-field } μια διεύθυνση ιστοσελίδας της μορφής https://example.com.
error-phone = Συμπληρώστε{ builtin-in-field } έναν έγκυρο αριθμό τηλεφώνου.
error-ip = Συμπληρώστε{ builtin-in-field } μια έγκυρη διεύθυνση IP.
error-uuid = Συμπληρώστε{ builtin-in-field } ένα έγκυρο UUID.
error-credit-card = Συμπληρώστε{ builtin-in-field } έναν έγκυρο αριθμό κάρτας.
error-country-code = Συμπληρώστε{ builtin-in-field } έναν έγκυρο κωδικό χώρας.
error-hex = { builtin-subject } πρέπει να περιέχει μόνο τα ψηφία 0 έως 9 και τα λατινικά γράμματα A έως F.
error-base64 = { builtin-subject } πρέπει να περιέχει έγκυρο κείμενο Base64.
error-iban = Συμπληρώστε{ builtin-in-field } έναν έγκυρο αριθμό IBAN.
error-postal-code = Συμπληρώστε{ builtin-in-field } έναν έγκυρο ταχυδρομικό κώδικα.
error-hostname = Συμπληρώστε{ builtin-in-field } ένα όνομα τομέα της μορφής example.com.
error-slug = { builtin-subject } πρέπει να περιέχει μόνο πεζά λατινικά γράμματα (a έως z), ψηφία και παύλες.

## Files

error-required-file = Επιλέξτε ένα αρχείο{ builtin-in-field }.
error-upload-failed = Δεν ήταν δυνατή η μεταφόρτωση του αρχείου{ builtin-in-field }. Δοκιμάστε ξανά.
error-empty-file = { builtin-file } είναι κενό. Επιλέξτε άλλο.
error-file-type = { builtin-file } πρέπει να είναι σε μορφή { LIST($types, type: "or") }.
error-min-file-size = { builtin-file } πρέπει να είναι τουλάχιστον { builtin-file-size }.
error-max-file-size = { builtin-file } μπορεί να είναι έως { builtin-file-size }.
error-max-files =
    Επιλέξτε έως { $max } { $max ->
        [one] αρχείο
       *[other] αρχεία
    }{ builtin-in-field }.
error-min-image-size = Η εικόνα{ builtin-in-field } πρέπει να είναι τουλάχιστον { $width } × { $height } pixel.
error-max-image-size = Η εικόνα{ builtin-in-field } μπορεί να είναι έως { $width } × { $height } pixel.

## Length

error-minlength =
    { builtin-subject } πρέπει να περιέχει τουλάχιστον { $required_length } { $required_length ->
        [one] χαρακτήρα
       *[other] χαρακτήρες
    }.
error-maxlength =
    { builtin-subject } μπορεί να περιέχει έως { $required_length } { $required_length ->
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
error-min-words =
    { builtin-subject } πρέπει να περιέχει τουλάχιστον { $min } { $min ->
        [one] λέξη
       *[other] λέξεις
    }.
error-max-words =
    { builtin-subject } μπορεί να περιέχει έως { $max } { $max ->
        [one] λέξη
       *[other] λέξεις
    }.
error-min-items =
    { builtin-subject } πρέπει να περιέχει τουλάχιστον { $min } { $min ->
        [one] στοιχείο
       *[other] στοιχεία
    }.
error-max-items =
    { builtin-subject } μπορεί να περιέχει έως { $max } { $max ->
        [one] στοιχείο
       *[other] στοιχεία
    }.
error-unique-items = { builtin-subject } δεν πρέπει να περιέχει το ίδιο στοιχείο περισσότερες από μία φορές.
error-min-choices =
    Κάντε τουλάχιστον { $min } { $min ->
        [one] επιλογή
       *[other] επιλογές
    }{ builtin-in-field }.
error-max-choices =
    Κάντε έως { $max } { $max ->
        [one] επιλογή
       *[other] επιλογές
    }{ builtin-in-field }.

## Number

error-min = { builtin-value } πρέπει να είναι τουλάχιστον { $min }.
error-max = { builtin-value } μπορεί να είναι το πολύ { $max }.
error-greater-than = Συμπληρώστε{ builtin-in-field } αριθμό μεγαλύτερο από { $min }.
error-less-than = Συμπληρώστε{ builtin-in-field } αριθμό μικρότερο από { $max }.
error-range = Συμπληρώστε{ builtin-in-field } αριθμό από { $min } έως { $max }.
error-multiple-of = Συμπληρώστε{ builtin-in-field } ένα πολλαπλάσιο του { $step }.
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
error-greater-than-field = { builtin-value } πρέπει να είναι μεγαλύτερη από εκείνη { builtin-in-other }.
error-less-than-field = { builtin-value } πρέπει να είναι μικρότερη από εκείνη { builtin-in-other }.

## Date and time

error-min-date = Συμπληρώστε{ builtin-in-field } ημερομηνία από { DATETIME($min, timeStyle: "auto") } και μετά.
error-max-date = Συμπληρώστε{ builtin-in-field } ημερομηνία έως και { DATETIME($max, timeStyle: "auto") }.
error-after = Συμπληρώστε{ builtin-in-field } ημερομηνία μεταγενέστερη της { DATETIME($min, timeStyle: "auto") }.
error-before = Συμπληρώστε{ builtin-in-field } ημερομηνία προγενέστερη της { DATETIME($max, timeStyle: "auto") }.
error-date-range = Συμπληρώστε{ builtin-in-field } ημερομηνία από { DATETIME($min, timeStyle: "auto") } έως και { DATETIME($max, timeStyle: "auto") }.
error-min-time = Συμπληρώστε{ builtin-in-field } ώρα από { DATETIME($min, timeStyle: "auto") } και μετά.
error-max-time = Συμπληρώστε{ builtin-in-field } ώρα έως και { DATETIME($max, timeStyle: "auto") }.
error-past = Συμπληρώστε{ builtin-in-field } μια περασμένη ημερομηνία.
error-future = Συμπληρώστε{ builtin-in-field } μια μελλοντική ημερομηνία.
error-min-age =
    Πρέπει να είστε τουλάχιστον { $min } { $min ->
        [one] έτους
       *[other] ετών
    }.
error-leap-year = { builtin-value } πρέπει να αντιστοιχεί σε δίσεκτο έτος.
error-after-field = { builtin-date } πρέπει να είναι μεταγενέστερη από εκείνη { builtin-in-other }.
error-before-field = { builtin-date } πρέπει να είναι προγενέστερη από εκείνη { builtin-in-other }.

## Text

error-alpha = { builtin-subject } πρέπει να περιέχει μόνο γράμματα.
error-alphanumeric = { builtin-subject } πρέπει να περιέχει μόνο γράμματα και ψηφία.
error-numeric = { builtin-subject } πρέπει να περιέχει μόνο ψηφία.
error-ascii = { builtin-subject } πρέπει να περιέχει μόνο τα λατινικά γράμματα A έως Z χωρίς τόνους, ψηφία και συνηθισμένα σύμβολα.
error-lowercase = Συμπληρώστε { builtin-object } με πεζά γράμματα.
error-uppercase = Συμπληρώστε { builtin-object } με κεφαλαία γράμματα.
error-mixed-case = { builtin-subject } πρέπει να περιέχει και κεφαλαία και πεζά γράμματα.
error-no-spaces = { builtin-subject } δεν πρέπει να περιέχει κενά.
error-control-characters = { builtin-subject } δεν πρέπει να περιέχει αόρατους χαρακτήρες.
error-contains = { builtin-subject } πρέπει να περιέχει το κείμενο «{ $text }».
error-not-contains = { builtin-subject } δεν πρέπει να περιέχει το κείμενο «{ $text }».
error-starts-with = { builtin-subject } πρέπει να αρχίζει με «{ $text }».
error-ends-with = { builtin-subject } πρέπει να τελειώνει σε «{ $text }».
error-pattern =
    { $has_label ->
        [true] Συμπληρώστε { builtin-object } στη σωστή μορφή.
       *[false] Χρησιμοποιήστε τη σωστή μορφή.
    }

## Passwords

error-needs-lowercase = { builtin-subject } πρέπει να περιέχει τουλάχιστον ένα πεζό γράμμα.
error-needs-uppercase = { builtin-subject } πρέπει να περιέχει τουλάχιστον ένα κεφαλαίο γράμμα.
error-needs-digit = { builtin-subject } πρέπει να περιέχει τουλάχιστον ένα ψηφίο.
error-needs-symbol = { builtin-subject } πρέπει να περιέχει τουλάχιστον ένα σύμβολο, όπως ! ή #.
error-weak-password = Αυτός ο κωδικός είναι πολύ προβλέψιμος. Επιλέξτε έναν μεγαλύτερο ή λιγότερο συνηθισμένο.
error-breached-password = Αυτός ο κωδικός έχει εντοπιστεί σε διαρροή δεδομένων. Επιλέξτε άλλον.

## Value

error-equal = { builtin-value } πρέπει να είναι «{ $expected }».
error-not-equal = { builtin-value } δεν πρέπει να είναι «{ $forbidden }».
error-one-of = { builtin-value } πρέπει να είναι { LIST($options, type: "or") }.
error-not-one-of = { builtin-value } δεν πρέπει να είναι { LIST($options, type: "or") }.
error-choice = Διαλέξτε μία από τις διαθέσιμες επιλογές{ builtin-in-field }.
error-same-as = { builtin-subject } πρέπει να είναι ίδιο με { builtin-other }.
error-different-from = { builtin-subject } πρέπει να διαφέρει από { builtin-other }.
error-taken = Αυτό που γράψατε{ builtin-in-field } χρησιμοποιείται ήδη. Δοκιμάστε κάτι άλλο.
error-invalid =
    Ελέγξτε { $has_label ->
        [true] { builtin-object }
       *[false] όσα συμπληρώσατε
    } και δοκιμάστε ξανά.

## The request

error-bad-request = Δεν ήταν δυνατή η ανάγνωση του αιτήματος. Ελέγξτε το και δοκιμάστε ξανά.
error-unsupported-media-type = Τα δεδομένα στάλθηκαν σε μορφή που δεν υποστηρίζεται.
error-too-large = Αυτό που στείλατε είναι πολύ μεγάλο. Μειώστε το μέγεθός του και δοκιμάστε ξανά.
error-unauthorized = Συνδεθείτε για να συνεχίσετε.
error-wrong-credentials = Τα στοιχεία σύνδεσης δεν είναι σωστά. Ελέγξτε τα και δοκιμάστε ξανά.
error-forbidden = Δεν έχετε δικαίωμα για αυτή την ενέργεια.
error-not-found = Δεν βρήκαμε αυτό που ψάχνετε.
error-conflict = Τα στοιχεία έρχονται σε σύγκρουση με όσα έχουν ήδη αποθηκευτεί. Ελέγξτε τα και δοκιμάστε ξανά.
error-expired = Έχει λήξει και δεν μπορεί πλέον να χρησιμοποιηθεί.
error-rate-limited =
    Έγιναν πάρα πολλές προσπάθειες. Δοκιμάστε ξανά { $wait_unit ->
        [second] σε { $wait } { $wait ->
            [one] δευτερόλεπτο
           *[other] δευτερόλεπτα
        }
        [minute] σε { $wait } { $wait ->
            [one] λεπτό
           *[other] λεπτά
        }
        [hour] σε { $wait } { $wait ->
            [one] ώρα
           *[other] ώρες
        }
       *[other] αργότερα
    }.
error-server-error = Κάτι πήγε στραβά από τη δική μας πλευρά. Δοκιμάστε ξανά αργότερα.

## Labels

field-name = Όνομα
field-first-name = Όνομα
field-middle-name = Δεύτερο όνομα
field-last-name = Επώνυμο
field-full-name = Ονοματεπώνυμο
field-display-name = Εμφανιζόμενο όνομα
field-nickname = Ψευδώνυμο
field-username = Όνομα χρήστη
field-email = Email
field-confirm-email = Επιβεβαίωση email
field-password = Κωδικός πρόσβασης
field-current-password = Τρέχων κωδικός πρόσβασης
field-new-password = Νέος κωδικός πρόσβασης
field-confirm-password = Επιβεβαίωση κωδικού πρόσβασης
field-phone = Τηλέφωνο
field-mobile-phone = Κινητό τηλέφωνο
field-address = Διεύθυνση
field-address-line1 = Γραμμή διεύθυνσης 1
field-address-line2 = Γραμμή διεύθυνσης 2
field-billing-address = Διεύθυνση χρέωσης
field-shipping-address = Διεύθυνση αποστολής
field-street = Οδός
field-house-number = Αριθμός
field-apartment = Διαμέρισμα
field-city = Πόλη
field-region = Περιοχή
field-postal-code = Ταχυδρομικός κώδικας
field-country = Χώρα
field-company = Εταιρεία
field-job-title = Θέση εργασίας
field-website = Ιστότοπος
field-url = URL
field-language = Γλώσσα
field-date-of-birth = Ημερομηνία γέννησης
field-age = Ηλικία
field-start-date = Ημερομηνία έναρξης
field-end-date = Ημερομηνία λήξης
field-date = Ημερομηνία
field-time = Ώρα
field-message = Μήνυμα
field-comment = Σχόλιο
field-notes = Σημειώσεις
field-description = Περιγραφή
field-category = Κατηγορία
field-tags = Ετικέτες
field-quantity = Ποσότητα
field-amount = Ποσό
field-price = Τιμή
field-currency = Νόμισμα
field-card-number = Αριθμός κάρτας
field-cardholder-name = Όνομα κατόχου κάρτας
field-expiry-date = Ημερομηνία λήξης
field-security-code = Κωδικός ασφαλείας
field-iban = IBAN
field-vat-number = ΑΦΜ
field-coupon-code = Κωδικός κουπονιού
field-verification-code = Κωδικός επαλήθευσης
field-api-key = Κλειδί API
field-file = Αρχείο
field-photo = Φωτογραφία
