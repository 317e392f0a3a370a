signup-terms = Accept the terms to join { $shop }.
