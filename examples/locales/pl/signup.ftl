### Model-translated.

field-terms =
    .error-required-true = Zaakceptuj regulamin, aby dołączyć do { $shop }.
