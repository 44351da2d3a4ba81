       IDENTIFICATION DIVISION.
       PROGRAM-ID. RANKING.
      * Sorts the sales that stand by branch and customer, the largest
      * first, and shows the total of each branch.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT SALES ASSIGN TO 'sales.dat'
               ORGANIZATION IS SEQUENTIAL.
           SELECT RANKED ASSIGN TO 'ranked.out'
               ORGANIZATION IS SEQUENTIAL.
           SELECT SORT-FILE ASSIGN TO 'sortwork'.
       DATA DIVISION.
       FILE SECTION.
       FD  SALES.
       01  SALE.
           05 FILLER             PIC X(26).
           05 SL-STATUS          PIC X.
              88 SL-CANCELLED    VALUE 'C'.
           05 FILLER             PIC X(53).
       FD  RANKED.
       01  RANKED-SALE           PIC X(80).
       SD  SORT-FILE.
       01  SORT-RECORD.
           05 SR-BRANCH          PIC X(4).
           05 SR-CUSTOMER        PIC 9(8).
           05 SR-DATE            PIC 9(8).
           05 SR-AMOUNT          PIC S9(9)V99 COMP-3.
           05 FILLER             PIC X(54).
       WORKING-STORAGE SECTION.
       01  WS-EOF                PIC X.
           88 END-OF-FILE        VALUE 'Y'.
       01  WS-BRANCH             PIC X(4) VALUE SPACES.
       01  WS-BRANCH-TOTAL       PIC S9(13)V99 COMP-3 VALUE ZERO.
       PROCEDURE DIVISION.
       MAIN-LINE.
           SORT SORT-FILE
               ON ASCENDING KEY SR-BRANCH SR-CUSTOMER
               ON DESCENDING KEY SR-AMOUNT
               WITH DUPLICATES IN ORDER
               INPUT PROCEDURE IS SELECT-SALES
               OUTPUT PROCEDURE IS WRITE-SALES
           STOP RUN.
       SELECT-SALES.
           OPEN INPUT SALES
           MOVE 'N' TO WS-EOF
           PERFORM UNTIL END-OF-FILE
               READ SALES
                   AT END SET END-OF-FILE TO TRUE
                   NOT AT END
                       IF NOT SL-CANCELLED
                           RELEASE SORT-RECORD FROM SALE
                       END-IF
               END-READ
           END-PERFORM
           CLOSE SALES.
       WRITE-SALES.
           OPEN OUTPUT RANKED
           MOVE 'N' TO WS-EOF
           PERFORM UNTIL END-OF-FILE
               RETURN SORT-FILE
                   AT END SET END-OF-FILE TO TRUE
                   NOT AT END PERFORM WRITE-SALE
               END-RETURN
           END-PERFORM
           PERFORM END-BRANCH
           CLOSE RANKED.
       WRITE-SALE.
           IF SR-BRANCH NOT = WS-BRANCH
               PERFORM END-BRANCH
               MOVE SR-BRANCH TO WS-BRANCH
           END-IF
           ADD SR-AMOUNT TO WS-BRANCH-TOTAL
           WRITE RANKED-SALE FROM SORT-RECORD.
       END-BRANCH.
           IF WS-BRANCH NOT = SPACES
               DISPLAY WS-BRANCH ' ' WS-BRANCH-TOTAL
           END-IF
           MOVE ZERO TO WS-BRANCH-TOTAL.
