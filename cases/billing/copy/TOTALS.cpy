       01  :LEVEL:-TOTALS.
           05  :LEVEL:-BILLS           PIC 9(5)      VALUE ZERO.
           05  :LEVEL:-ENERGY          PIC 9(8)      COMP-3 VALUE ZERO.
           05  :LEVEL:-DUE             PIC S9(9)V99  COMP-3 VALUE ZERO.
