### The sign-up screen: its text, and a message that it overrides.

signup = Create your account
    .submit = Create account
    .done = Your account is ready.

field-username = Username
    .error-required = Choose a username.
