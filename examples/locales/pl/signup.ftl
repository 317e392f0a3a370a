### Model-translated.

signup-terms = Zaakceptuj regulamin, aby dołączyć do { $shop }.
