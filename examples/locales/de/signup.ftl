### Model-translated.

signup-terms = Akzeptieren Sie die Bedingungen, um { $shop } beizutreten.
