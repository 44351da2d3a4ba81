       IDENTIFICATION DIVISION.
       PROGRAM-ID. POSTING.
      * Loads an indexed file of accounts, posts movements to it in
      * the order of their arrival, and unloads it.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT OPENING ASSIGN TO 'accounts.dat'
               ORGANIZATION IS SEQUENTIAL.
           SELECT MOVEMENTS ASSIGN TO 'movements.dat'
               ORGANIZATION IS SEQUENTIAL.
           SELECT CLOSING ASSIGN TO 'accounts.out'
               ORGANIZATION IS SEQUENTIAL.
           SELECT ACCOUNTS ASSIGN TO 'accounts.idx'
               ORGANIZATION IS INDEXED
               ACCESS MODE IS DYNAMIC
               RECORD KEY IS AC-NUMBER
               FILE STATUS IS WS-STATUS.
       DATA DIVISION.
       FILE SECTION.
       FD  OPENING.
       01  OPENING-RECORD        PIC X(80).
       FD  CLOSING.
       01  CLOSING-RECORD        PIC X(80).
       FD  MOVEMENTS.
       01  MOVEMENT.
           05 MV-ACCOUNT         PIC 9(10).
           05 MV-KIND            PIC X.
              88 MV-CLOSURE      VALUE 'X'.
           05 MV-DATE            PIC 9(8).
           05 MV-AMOUNT          PIC S9(7)V99 COMP-3.
       FD  ACCOUNTS.
       01  ACCOUNT.
           05 AC-NUMBER          PIC 9(10).
           05 AC-HOLDER          PIC X(30).
           05 AC-BALANCE         PIC S9(11)V99 COMP-3.
           05 AC-MOVEMENTS       PIC 9(5) COMP-3.
           05 AC-LAST-DATE       PIC 9(8).
           05 FILLER             PIC X(22).
       WORKING-STORAGE SECTION.
       01  WS-STATUS             PIC XX.
       01  WS-EOF                PIC X.
           88 END-OF-FILE        VALUE 'Y'.
       01  WS-COUNTS.
           05 WS-CHANGED         PIC 9(9) COMP VALUE ZERO.
           05 WS-ADDED           PIC 9(9) COMP VALUE ZERO.
           05 WS-CLOSED          PIC 9(9) COMP VALUE ZERO.
       PROCEDURE DIVISION.
       MAIN-LINE.
           PERFORM LOAD-ACCOUNTS
           PERFORM POST-MOVEMENTS
           PERFORM UNLOAD-ACCOUNTS
           DISPLAY 'CHANGED ' WS-CHANGED ' ADDED ' WS-ADDED
               ' CLOSED ' WS-CLOSED
           STOP RUN.
       LOAD-ACCOUNTS.
           OPEN INPUT OPENING OUTPUT ACCOUNTS
           MOVE 'N' TO WS-EOF
           PERFORM UNTIL END-OF-FILE
               READ OPENING
                   AT END SET END-OF-FILE TO TRUE
                   NOT AT END
                       WRITE ACCOUNT FROM OPENING-RECORD
                       PERFORM CHECK-STATUS
               END-READ
           END-PERFORM
           CLOSE OPENING ACCOUNTS.
       POST-MOVEMENTS.
           OPEN INPUT MOVEMENTS I-O ACCOUNTS
           MOVE 'N' TO WS-EOF
           PERFORM UNTIL END-OF-FILE
               READ MOVEMENTS
                   AT END SET END-OF-FILE TO TRUE
                   NOT AT END PERFORM POST-MOVEMENT
               END-READ
           END-PERFORM
           CLOSE MOVEMENTS ACCOUNTS.
       POST-MOVEMENT.
           MOVE MV-ACCOUNT TO AC-NUMBER
           READ ACCOUNTS
               INVALID KEY PERFORM ADD-ACCOUNT
               NOT INVALID KEY PERFORM CHANGE-ACCOUNT
           END-READ
           PERFORM CHECK-STATUS.
       ADD-ACCOUNT.
           MOVE SPACES TO ACCOUNT
           MOVE MV-ACCOUNT TO AC-NUMBER
           MOVE 'SUSPENSE' TO AC-HOLDER
           MOVE MV-AMOUNT TO AC-BALANCE
           MOVE 1 TO AC-MOVEMENTS
           MOVE MV-DATE TO AC-LAST-DATE
           WRITE ACCOUNT
           ADD 1 TO WS-ADDED.
       CHANGE-ACCOUNT.
           IF MV-CLOSURE
               DELETE ACCOUNTS
               ADD 1 TO WS-CLOSED
           ELSE
               ADD MV-AMOUNT TO AC-BALANCE
               ADD 1 TO AC-MOVEMENTS
               MOVE MV-DATE TO AC-LAST-DATE
               REWRITE ACCOUNT
               ADD 1 TO WS-CHANGED
           END-IF.
       UNLOAD-ACCOUNTS.
           OPEN INPUT ACCOUNTS OUTPUT CLOSING
           MOVE 'N' TO WS-EOF
           PERFORM UNTIL END-OF-FILE
               READ ACCOUNTS NEXT
                   AT END SET END-OF-FILE TO TRUE
                   NOT AT END WRITE CLOSING-RECORD FROM ACCOUNT
               END-READ
           END-PERFORM
           CLOSE ACCOUNTS CLOSING.
       CHECK-STATUS.
           IF WS-STATUS NOT = '00'
               DISPLAY 'STATUS ' WS-STATUS ' AT ' AC-NUMBER
               MOVE 12 TO RETURN-CODE
               STOP RUN
           END-IF.
