error-breached =
    This password has been seen in { $count } { $count ->
        [one] data leak
       *[other] data leaks
    }. Choose another.

field-email = Email
field-username = User name
field-password = Password
field-terms = Terms of use
