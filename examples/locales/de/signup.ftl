### Model-translated.

field-terms =
    .error-required-true = Akzeptieren Sie die Bedingungen, um { $shop } beizutreten.
