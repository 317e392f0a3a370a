field-seats = Liczba miejsc

error-sold-out =
    { $left ->
        [one] Zostało tylko { $left } miejsce.
        [few] Zostały tylko { $left } miejsca.
       *[many] Zostało tylko { $left } miejsc.
    }
