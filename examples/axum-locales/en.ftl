field-seats = Seats

error-sold-out =
    { $left ->
        [one] Only { $left } seat is left.
       *[other] Only { $left } seats are left.
    }
