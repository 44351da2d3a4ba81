       IDENTIFICATION DIVISION.
       PROGRAM-ID. ACCRUE.
      * Month end for loans: accrues interest, takes the instalment
      * and writes the next generation of the master file.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT LOANS-IN ASSIGN TO 'loans.dat'
               ORGANIZATION IS SEQUENTIAL.
           SELECT LOANS-OUT ASSIGN TO 'loans.out'
               ORGANIZATION IS SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  LOANS-IN.
       01  LOAN.
           05 LN-NUMBER          PIC 9(10).
           05 LN-KIND            PIC X.
              88 LN-MORTGAGE     VALUE 'M'.
           05 LN-BALANCE         PIC S9(11)V99 COMP-3.
           05 LN-RATE            PIC 9(2)V9(4) COMP-3.
           05 LN-INSTALMENT      PIC S9(7)V99.
           05 LN-ARREARS         PIC S9(7)V99.
           05 LN-DAYS            PIC 9(2).
           05 LN-MONTHS-LEFT     PIC 9(3).
           05 LN-EXCHANGE-RATE   PIC 9(3)V9(6) COMP-3.
           05 FILLER             PIC X(10).
       FD  LOANS-OUT.
       01  NEXT-LOAN.
           05 NX-NUMBER          PIC 9(10).
           05 NX-BALANCE         PIC S9(11)V99 COMP-3.
           05 NX-HOME-BALANCE    PIC S9(11)V99 COMP-3.
           05 NX-INTEREST        PIC S9(9)V99 COMP-3.
           05 NX-PENALTY         PIC S9(7)V99.
           05 NX-LEVEL-PAYMENT   PIC S9(9)V99.
           05 NX-LAST-EXTRA      PIC S9(3)V99.
           05 NX-INTEREST-SHARE  PIC 9(3)V9.
       WORKING-STORAGE SECTION.
       01  WS-EOF                PIC X VALUE 'N'.
           88 NO-MORE-LOANS      VALUE 'Y'.
       01  WS-WORK.
           05 WS-DAILY-RATE      PIC SV9(10) COMP-3.
           05 WS-INTEREST        PIC S9(9)V99 COMP-3.
           05 WS-PENALTY         PIC S9(7)V99 COMP-3.
           05 WS-TAX             PIC S9(7)V99 COMP-3.
           05 WS-PRINCIPAL       PIC S9(9)V99 COMP-3.
       01  WS-PENALTY-RATE       PIC V9(4) VALUE .0175.
       01  WS-TAX-RATE           PIC V999 VALUE .035.
       01  WS-TOTALS.
           05 WS-LOANS           PIC 9(9) VALUE ZERO.
           05 WS-ODD-LOANS       PIC 9(9) VALUE ZERO.
           05 WS-TOTAL-INTEREST  PIC S9(15)V99 COMP-3 VALUE ZERO.
           05 WS-TOTAL-TAX       PIC S9(15)V99 COMP-3 VALUE ZERO.
           05 WS-TOTAL-BALANCE   PIC S9(15)V99 COMP-3 VALUE ZERO.
       PROCEDURE DIVISION.
       MAIN-LINE.
           OPEN INPUT LOANS-IN OUTPUT LOANS-OUT
           PERFORM READ-LOAN
           PERFORM UNTIL NO-MORE-LOANS
               PERFORM ACCRUE-INTEREST
               PERFORM TAKE-INSTALMENT
               PERFORM WRITE-LOAN
               PERFORM READ-LOAN
           END-PERFORM
           CLOSE LOANS-IN LOANS-OUT
           DISPLAY 'LOANS    ' WS-LOANS ' ODD ' WS-ODD-LOANS
           DISPLAY 'INTEREST ' WS-TOTAL-INTEREST
           DISPLAY 'TAX      ' WS-TOTAL-TAX
           DISPLAY 'BALANCE  ' WS-TOTAL-BALANCE
           STOP RUN.
       READ-LOAN.
           READ LOANS-IN AT END SET NO-MORE-LOANS TO TRUE END-READ.
       ACCRUE-INTEREST.
           IF LN-MORTGAGE
               COMPUTE WS-DAILY-RATE ROUNDED = LN-RATE / 100 / 360
           ELSE
               COMPUTE WS-DAILY-RATE ROUNDED = LN-RATE / 100 / 365
           END-IF
           COMPUTE WS-INTEREST ROUNDED =
               LN-BALANCE * WS-DAILY-RATE * LN-DAYS
           IF LN-ARREARS > ZERO
               MULTIPLY LN-ARREARS BY WS-PENALTY-RATE
                   GIVING WS-PENALTY ROUNDED
           ELSE
               MOVE ZERO TO WS-PENALTY
           END-IF
           COMPUTE WS-TAX ROUNDED =
               (WS-INTEREST + WS-PENALTY) * WS-TAX-RATE.
       TAKE-INSTALMENT.
           SUBTRACT WS-INTEREST WS-PENALTY WS-TAX FROM LN-INSTALMENT
               GIVING WS-PRINCIPAL
           SUBTRACT WS-PRINCIPAL FROM LN-BALANCE GIVING NX-BALANCE
           DIVIDE NX-BALANCE BY LN-MONTHS-LEFT
               GIVING NX-LEVEL-PAYMENT REMAINDER NX-LAST-EXTRA
           DIVIDE NX-BALANCE BY LN-EXCHANGE-RATE
               GIVING NX-HOME-BALANCE ROUNDED
           COMPUTE NX-INTEREST-SHARE ROUNDED =
               WS-INTEREST * 100 / LN-INSTALMENT
               ON SIZE ERROR
                   MOVE 999.9 TO NX-INTEREST-SHARE
                   ADD 1 TO WS-ODD-LOANS
           END-COMPUTE.
       WRITE-LOAN.
           MOVE LN-NUMBER TO NX-NUMBER
           MOVE WS-INTEREST TO NX-INTEREST
           MOVE WS-PENALTY TO NX-PENALTY
           ADD 1 TO WS-LOANS
           ADD WS-INTEREST TO WS-TOTAL-INTEREST
           ADD WS-TAX TO WS-TOTAL-TAX
           ADD NX-HOME-BALANCE TO WS-TOTAL-BALANCE
           WRITE NEXT-LOAN.
