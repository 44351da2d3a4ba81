      * A meter reading with the payments since the last bill.
       01  READING.
           05  READING-KEY.
               10  READING-DISTRICT    PIC X(2).
               10  READING-ACCOUNT     PIC 9(7).
           05  METER-VALUE             PIC 9(6).
           05  READING-KIND            PIC X.
               88  ACTUAL-READING      VALUE 'A'.
               88  ESTIMATED-READING   VALUE 'E'.
           05  PAYMENT                 PIC 9(5)V99.
