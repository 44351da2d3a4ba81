       IDENTIFICATION DIVISION.
       PROGRAM-ID. BILLRUN.
      * The monthly billing run of an electricity supplier.
      * Ends with 4 when something needs a clerk, and 16 on a fault.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  WORST-RESULT                PIC 9(2) VALUE ZERO.
           88  RUN-FAILED              VALUE 8 THRU 99.
       PROCEDURE DIVISION.
       0000-RUN-STEPS.
           CALL 'CHECKRDG'
           PERFORM 1000-NOTE-RESULT
           CALL 'MAKEBILL'
           PERFORM 1000-NOTE-RESULT
           CALL 'REGISTER'
           PERFORM 1000-NOTE-RESULT
           DISPLAY 'BILLING RUN ENDED, RESULT ' WORST-RESULT
           MOVE WORST-RESULT TO RETURN-CODE
           GOBACK.

       1000-NOTE-RESULT.
           IF RETURN-CODE > WORST-RESULT
               MOVE RETURN-CODE TO WORST-RESULT
           END-IF
           IF RUN-FAILED
               DISPLAY 'BILLING RUN ABANDONED'
               STOP RUN
           END-IF.
