IDENTIFICATION DIVISION. PROGRAM-ID. group-statements.
DATA DIVISION. WORKING-STORAGE SECTION.
01 old. 05 amount PIC 99V9 VALUE 12.5. 05 note-text PIC X(3) VALUE "old". 05 inner. 10 tally-1 PIC 9 VALUE 8. 05 only-old PIC 9 VALUE 1.
01 fresh. 05 inner. 10 tally-1 PIC 9 VALUE 3. 05 note-text PIC X(5). 05 amount PIC 99 VALUE 1.
01 mixed.
   05 letters PIC A(2) VALUE "AB". 05 FILLER PIC X VALUE "#". 05 figure PIC S9(3) VALUE 5. 05 shown PIC Z9.9 VALUE 3.
   05 rows OCCURS 2. 10 row-text PIC X VALUE "x". 10 row-number PIC 9 VALUE 9.
01 table-of. 05 link PIC 9 OCCURS 3.
01 i PIC 9.
01 j PIC 9.
01 state PIC X. 88 is-open VALUE "O" "o" FALSE "C". 88 is-digit VALUE "0" THRU "9".
01 flags. 05 flag PIC X OCCURS 2. 88 raised VALUE "Y".
PROCEDURE DIVISION.
    ADD CORRESPONDING old TO fresh ROUNDED ON SIZE ERROR DISPLAY "too large" END-ADD
    DISPLAY fresh
    SUBTRACT CORR old FROM fresh. DISPLAY fresh
    MOVE CORRESPONDING old TO fresh. DISPLAY fresh " " tally-1 OF inner IN fresh
    INITIALIZE mixed. DISPLAY mixed
    INITIALIZE mixed REPLACING NUMERIC BY 7 ALPHANUMERIC DATA BY "q". DISPLAY mixed
    INITIALIZE mixed ALL TO VALUE. DISPLAY mixed
    INITIALIZE rows (2) figure. DISPLAY mixed
    INITIALIZE mixed WITH FILLER. DISPLAY mixed "|"
    MOVE "312" TO table-of. MOVE 1 TO i
    MOVE link (i) TO i j. DISPLAY i j
    SET is-open TO TRUE. DISPLAY state
    SET is-open TO FALSE. DISPLAY state
    MOVE "7" TO state. IF is-digit AND NOT is-open DISPLAY "digit" END-IF
    SET raised (2) TO TRUE. IF raised (2) AND NOT raised (1) DISPLAY flags END-IF
    STOP RUN.
