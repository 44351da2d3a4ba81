      * One account of the customer master, which is kept in order of
      * district and account number.
       01  CUSTOMER.
           05  CUSTOMER-KEY.
               10  DISTRICT            PIC X(2).
               10  ACCOUNT-NUMBER      PIC 9(7).
           05  CUSTOMER-NAME           PIC X(22).
           05  TARIFF-CODE             PIC X(2).
           05  ACCOUNT-STATUS          PIC X.
               88  ACCOUNT-ACTIVE      VALUE 'A'.
               88  ACCOUNT-CLOSED      VALUE 'C'.
               88  ON-LOW-INCOME-PLAN  VALUE 'L'.
           05  LAST-READING            PIC 9(6)      COMP-3.
           05  BALANCE                 PIC S9(7)V99  COMP-3.
           05  MONTHS-OVERDUE          PIC 9(2)      COMP.
