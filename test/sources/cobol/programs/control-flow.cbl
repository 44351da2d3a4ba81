IDENTIFICATION DIVISION. PROGRAM-ID. control-flow.
DATA DIVISION. WORKING-STORAGE SECTION.
01 i PIC 9. 01 j PIC 9. 01 small PIC 9 COMP. 01 rounds PIC 9 VALUE 0. 01 half PIC 9V9.
PROCEDURE DIVISION.
loops SECTION.
counted.
    MOVE 2 TO i. PERFORM i TIMES ADD 1 TO i END-PERFORM. DISPLAY i
    PERFORM WITH TEST AFTER UNTIL i > 0 DISPLAY "once" END-PERFORM
    PERFORM VARYING small FROM 8 BY 1 UNTIL small > 9 DISPLAY small END-PERFORM
    MOVE 25 TO small. DISPLAY small
    PERFORM VARYING half FROM 1 BY -0.5 UNTIL half = 0 DISPLAY half END-PERFORM
    PERFORM pair VARYING i FROM 1 BY 1 UNTIL i > 2 AFTER j FROM i BY 1 UNTIL j > 3. DISPLAY "|" i j
    PERFORM pair TEST AFTER VARYING i FROM 1 BY 1 UNTIL i > 1 AFTER j FROM i BY 1 UNTIL j > 2. DISPLAY "|" i j
    PERFORM VARYING i FROM 1 BY 1 UNTIL i > 8
        IF i = 2 EXIT PERFORM CYCLE END-IF
        EVALUATE i WHEN 4 EXIT PERFORM WHEN 1 DISPLAY "one" WHEN 3 DISPLAY "three" END-EVALUATE
    END-PERFORM.
    PERFORM UNTIL EXIT DISPLAY "endless" EXIT PERFORM END-PERFORM
    IF i = 4 IF j > 0 NEXT SENTENCE ELSE DISPLAY "no" END-IF END-IF DISPLAY "skipped".
    EXIT SECTION.
pair.
    DISPLAY i j " " NO ADVANCING.
    IF j > 0 EXIT PARAGRAPH END-IF DISPLAY "never".
jumps SECTION.
choose.
    ADD 1 TO rounds.
    GO TO one two one DEPENDING ON rounds.
    GO TO altering.
one. DISPLAY "1".
two. DISPLAY "2". GO TO choose.
altering.
    PERFORM gate THRU gate-end 3 TIMES.
    PERFORM a THRU c. PERFORM b THRU d.
    MOVE 0 TO i. IF rounds > 3 GO TO pong.
ping. DISPLAY "ping". ADD 1 TO i. IF i > 3 GO TO retrying.
pong. DISPLAY "pong". ADD 1 TO i. GO TO ping.
gate. GO TO first-time.
first-time. DISPLAY "first". ALTER gate TO PROCEED TO later. GO TO gate-end.
later. DISPLAY "later".
gate-end. EXIT.
a. DISPLAY "a".
b. DISPLAY "b".
c. DISPLAY "c".
d. DISPLAY "d".
retrying.
    PERFORM attempt. DISPLAY "done " rounds. PERFORM finish. DISPLAY "not reached".
attempt. ADD 1 TO rounds. IF rounds < 7 GO TO retrying.
finish. MOVE 3 TO RETURN-CODE. GOBACK.
