       IDENTIFICATION DIVISION.
       PROGRAM-ID. LEDGER.
      * Makes the file if there is none, and lists it.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT ACCOUNTS ASSIGN TO 'accounts.idx'
               ORGANIZATION INDEXED ACCESS DYNAMIC
               RECORD KEY ACCOUNT-ID FILE STATUS FILE-STATE.
       DATA DIVISION.
       FILE SECTION.
       FD  ACCOUNTS.
       01  ACCOUNT.
           05  ACCOUNT-ID PIC 9(4).
           05  HOLDER     PIC X(6).
       WORKING-STORAGE SECTION.
       01  FILE-STATE PIC XX.
       PROCEDURE DIVISION.
           OPEN INPUT ACCOUNTS
           IF FILE-STATE = '35'
               DISPLAY 'MADE'
               OPEN OUTPUT ACCOUNTS
               WRITE ACCOUNT FROM '0042GRACE'
               WRITE ACCOUNT FROM '0007ADA'
               CLOSE ACCOUNTS
               OPEN INPUT ACCOUNTS
           END-IF
           PERFORM UNTIL FILE-STATE NOT = '00'
               READ ACCOUNTS NEXT
                   NOT AT END DISPLAY ACCOUNT-ID ' ' HOLDER
               END-READ
           END-PERFORM
           CLOSE ACCOUNTS.
