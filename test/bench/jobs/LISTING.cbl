       IDENTIFICATION DIVISION.
       PROGRAM-ID. LISTING.
      * Prints the day's payments, with page headings and a total.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT PAYMENTS ASSIGN TO 'payments.dat'
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT PRINT-FILE ASSIGN TO 'listing.out'
               ORGANIZATION IS LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  PAYMENTS.
       01  PAYMENT.
           05 PY-ACCOUNT         PIC 9(8).
           05 PY-SURNAME         PIC X(15).
           05 PY-FORENAME        PIC X(12).
           05 PY-DATE            PIC 9(8).
           05 PY-AMOUNT          PIC S9(7)V99.
           05 PY-BALANCE         PIC S9(9)V99.
           05 PY-REFERENCE       PIC X(16).
       FD  PRINT-FILE.
       01  PRINT-LINE            PIC X(132).
       WORKING-STORAGE SECTION.
       01  WS-EOF                PIC X VALUE 'N'.
           88 NO-MORE-PAYMENTS   VALUE 'Y'.
       01  WS-LINE-COUNT         PIC 99 VALUE 99.
       01  WS-PAGE-COUNT         PIC 9(7) VALUE ZERO.
       01  WS-PARTS              PIC 99.
       01  WS-TOTAL              PIC S9(13)V99 COMP-3 VALUE ZERO.
       01  HEADING-LINE.
           05 FILLER             PIC X(40) VALUE 'PAYMENTS RECEIVED'.
           05 FILLER             PIC X(5) VALUE 'PAGE'.
           05 HD-PAGE            PIC Z,ZZZ,ZZ9.
       01  DETAIL-LINE.
           05 DT-ACCOUNT         PIC 9(4)B9(4).
           05 FILLER             PIC XX VALUE SPACES.
           05 DT-NAME            PIC X(30).
           05 DT-DATE            PIC 9999/99/99.
           05 FILLER             PIC XX VALUE SPACES.
           05 DT-AMOUNT          PIC $$,$$$,$$9.99-.
           05 FILLER             PIC XX VALUE SPACES.
           05 DT-BALANCE         PIC ZZZ,ZZZ,ZZ9.99CR.
           05 FILLER             PIC XX VALUE SPACES.
           05 DT-REFERENCE       PIC X(16).
           05 DT-PARTS           PIC ZZ9.
       01  TOTAL-LINE.
           05 FILLER             PIC X(41) VALUE 'TOTAL'.
           05 TL-AMOUNT          PIC $*,***,***,***,**9.99-.
       PROCEDURE DIVISION.
       MAIN-LINE.
           OPEN INPUT PAYMENTS OUTPUT PRINT-FILE
           PERFORM READ-PAYMENT
           PERFORM UNTIL NO-MORE-PAYMENTS
               IF WS-LINE-COUNT > 55
                   PERFORM PRINT-HEADING
               END-IF
               PERFORM PRINT-DETAIL
               PERFORM READ-PAYMENT
           END-PERFORM
           MOVE WS-TOTAL TO TL-AMOUNT
           WRITE PRINT-LINE FROM TOTAL-LINE
           CLOSE PAYMENTS PRINT-FILE
           DISPLAY 'PAGES ' WS-PAGE-COUNT
           STOP RUN.
       READ-PAYMENT.
           READ PAYMENTS AT END SET NO-MORE-PAYMENTS TO TRUE END-READ.
       PRINT-HEADING.
           ADD 1 TO WS-PAGE-COUNT
           MOVE WS-PAGE-COUNT TO HD-PAGE
           WRITE PRINT-LINE FROM HEADING-LINE
           MOVE ZERO TO WS-LINE-COUNT.
       PRINT-DETAIL.
           MOVE PY-ACCOUNT TO DT-ACCOUNT
           MOVE SPACES TO DT-NAME
           STRING PY-SURNAME DELIMITED BY '  '
                  ', ' DELIMITED BY SIZE
                  PY-FORENAME DELIMITED BY SPACE
               INTO DT-NAME
           END-STRING
           INSPECT DT-NAME CONVERTING 'abcdefghijklmnopqrstuvwxyz'
               TO 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'
           MOVE PY-DATE TO DT-DATE
           MOVE PY-AMOUNT TO DT-AMOUNT
           MOVE PY-BALANCE TO DT-BALANCE
           MOVE 1 TO WS-PARTS
           INSPECT PY-REFERENCE TALLYING WS-PARTS FOR ALL '-'
           MOVE WS-PARTS TO DT-PARTS
           MOVE PY-REFERENCE TO DT-REFERENCE
           INSPECT DT-REFERENCE REPLACING LEADING '0' BY SPACE
               ALL '-' BY '/'
           WRITE PRINT-LINE FROM DETAIL-LINE
           ADD 1 TO WS-LINE-COUNT
           ADD PY-AMOUNT TO WS-TOTAL.
