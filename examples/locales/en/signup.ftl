field-terms =
    .error-required-true = Accept the terms to join { $shop }.
