      * One month's bill for one account.
       01  BILL.
           05  BILL-DISTRICT           PIC X(2).
           05  BILL-ACCOUNT            PIC 9(7).
           05  BILL-NAME               PIC X(22).
           05  BILL-TARIFF             PIC X(2).
           05  BILL-BASIS              PIC X.
               88  BILL-ESTIMATED      VALUE 'E'.
           05  KILOWATT-HOURS          PIC 9(6)      COMP-3.
           05  CHARGES.
               10  STANDING-CHARGE     PIC S9(5)V99  COMP-3.
               10  ENERGY-CHARGE       PIC S9(5)V99  COMP-3.
               10  REBATE              PIC S9(5)V99  COMP-3.
               10  LATE-FEE            PIC S9(5)V99  COMP-3.
               10  TAX                 PIC S9(5)V99  COMP-3.
           05  AMOUNT-DUE              PIC S9(7)V99  COMP-3.
           05  RATING-RESULT           PIC X.
               88  RATED               VALUE 'R'.
               88  UNKNOWN-TARIFF      VALUE 'T'.
               88  CHARGE-TOO-LARGE    VALUE 'S'.
