       IDENTIFICATION DIVISION.
       PROGRAM-ID. CHECKRDG.
      * Checks the meter readers' file, and passes on the sound readings
      * in the layout that billing uses.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT FIELD-FILE ASSIGN TO 'readings.csv'
               ORGANIZATION IS LINE SEQUENTIAL
               FILE STATUS IS FIELD-STATUS.
           SELECT READING-FILE ASSIGN TO 'readings.dat'.
           SELECT REJECT-FILE ASSIGN TO 'rejects.txt'
               ORGANIZATION IS LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  FIELD-FILE.
       01  FIELD-LINE                  PIC X(60).
       FD  READING-FILE.
           COPY READING.
       FD  REJECT-FILE.
       01  REJECT-LINE                 PIC X(80).
       WORKING-STORAGE SECTION.
       01  FIELD-STATUS                PIC X(2).
           88  FIELD-FILE-OK           VALUE '00'.
       01  GIVEN.
           05  GIVEN-DISTRICT          PIC X(2).
           05  GIVEN-ACCOUNT           PIC X(7).
           05  GIVEN-METER             PIC X(6) JUSTIFIED RIGHT.
           05  GIVEN-KIND              PIC X.
           05  GIVEN-PAYMENT           PIC X(9).
       01  COLUMN-COUNT                PIC 9.
       01  PREVIOUS-KEY                PIC X(9) VALUE LOW-VALUES.
       01  REASON                      PIC X(20).
       01  ACCEPTED-COUNT              PIC 9(5) VALUE ZERO.
       01  REJECTED-COUNT              PIC 9(5) VALUE ZERO.
       PROCEDURE DIVISION.
       1000-OPEN-FILES.
           OPEN INPUT FIELD-FILE.
           IF NOT FIELD-FILE-OK
               DISPLAY 'NO READINGS, FILE STATUS ' FIELD-STATUS
               MOVE 16 TO RETURN-CODE
               GOBACK.
           OPEN OUTPUT READING-FILE REJECT-FILE.

       2000-CHECK-READINGS.
           READ FIELD-FILE AT END GO TO 9000-CLOSE-FILES.
      *    The handheld devices write remarks into the file.
           IF FIELD-LINE (1:1) = '#' GO TO 2000-CHECK-READINGS.
           PERFORM 3000-PARSE-LINE THRU 3000-EXIT.
           IF REASON = SPACES
               PERFORM 4000-ACCEPT-READING
           ELSE
               PERFORM 5000-REJECT-READING.
           GO TO 2000-CHECK-READINGS.

       3000-PARSE-LINE.
           MOVE SPACES TO REASON.
           INITIALIZE GIVEN COLUMN-COUNT.
           UNSTRING FIELD-LINE DELIMITED BY ','
               INTO GIVEN-DISTRICT GIVEN-ACCOUNT GIVEN-METER
                    GIVEN-KIND GIVEN-PAYMENT
               TALLYING IN COLUMN-COUNT.
           IF COLUMN-COUNT < 5
               MOVE 'COLUMNS MISSING' TO REASON
               GO TO 3000-EXIT.
           INSPECT GIVEN-METER REPLACING LEADING SPACE BY ZERO.
           IF GIVEN-ACCOUNT NOT NUMERIC OR GIVEN-METER NOT NUMERIC
               MOVE 'NOT A NUMBER' TO REASON
               GO TO 3000-EXIT.
           MOVE GIVEN-DISTRICT TO READING-DISTRICT.
           MOVE GIVEN-ACCOUNT TO READING-ACCOUNT.
           MOVE GIVEN-METER TO METER-VALUE.
           MOVE GIVEN-KIND TO READING-KIND.
           MOVE GIVEN-PAYMENT TO PAYMENT.
           IF NOT (ACTUAL-READING OR ESTIMATED-READING)
               MOVE 'UNKNOWN KIND' TO REASON
               GO TO 3000-EXIT.
           IF READING-KEY NOT > PREVIOUS-KEY
               MOVE 'OUT OF SEQUENCE' TO REASON.
       3000-EXIT.
           EXIT.

       4000-ACCEPT-READING.
           MOVE READING-KEY TO PREVIOUS-KEY.
           WRITE READING.
           ADD 1 TO ACCEPTED-COUNT.

       5000-REJECT-READING.
           MOVE SPACES TO REJECT-LINE.
           STRING REASON DELIMITED BY '  '
                  ': ' FIELD-LINE DELIMITED BY SIZE
               INTO REJECT-LINE.
           WRITE REJECT-LINE.
           ADD 1 TO REJECTED-COUNT.

       9000-CLOSE-FILES.
           CLOSE FIELD-FILE READING-FILE REJECT-FILE.
           DISPLAY 'READINGS ACCEPTED ' ACCEPTED-COUNT
               ', REJECTED ' REJECTED-COUNT.
           IF REJECTED-COUNT > 0 MOVE 4 TO RETURN-CODE.
           GOBACK.
