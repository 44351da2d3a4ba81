*> Loops that compare the texts of a stored table, and sorts of more records than are sorted by insertion.
IDENTIFICATION DIVISION.
PROGRAM-ID. table-keys.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 towns.
   05 FILLER PIC X VALUE "#".
   05 town OCCURS 4 ASCENDING KEY town-code INDEXED BY t.
      10 town-size PIC 9.
      10 town-code PIC XXX.
01 codes.
   05 short-code PIC XX OCCURS 3.
01 request.
   05 wanted PIC XXX.
   05 wanted-short PIC XX.
01 request-bytes REDEFINES request PIC X(5).
01 sales.
   05 sale OCCURS 60.
      10 branch PIC X.
      10 amount PIC S9(20) COMP-3.
      10 serial PIC 99.
01 i PIC 99.
01 hits PIC 99.
01 draw PIC 9(5) VALUE 7.
01 power PIC 99.
01 letters PIC XX VALUE "AB".
PROCEDURE DIVISION.
    MOVE "#1AAB2ABA3ABC4" TO towns
    MOVE HIGH-VALUES TO town-code (4)
    MOVE "XXABYY" TO codes
    MOVE "ABAAB" TO request-bytes PERFORM look-up
    MOVE "ABBYY" TO request-bytes PERFORM look-up
    MOVE "AA ZZ" TO request-bytes PERFORM look-up
    MOVE HIGH-VALUES TO request-bytes PERFORM look-up
    *> The wanted text changes inside this loop.
    MOVE "AAB" TO wanted
    PERFORM VARYING i FROM 1 BY 1 UNTIL i > 3 OR town-code (i) NOT = wanted
        MOVE "ABA" TO request-bytes (1:3)
    END-PERFORM
    DISPLAY i
    PERFORM VARYING i FROM 1 BY 1 UNTIL i > 60
        COMPUTE draw = FUNCTION MOD (draw * 171, 30269)
        COMPUTE power = FUNCTION MOD (draw, 4) * 6
        MOVE letters (FUNCTION MOD (draw, 2) + 1:1) TO branch (i)
        COMPUTE amount (i) = (FUNCTION MOD (draw, 41) - 20) * 10 ** power
        MOVE i TO serial (i)
    END-PERFORM
    SORT sale DESCENDING branch ASCENDING amount serial
    PERFORM show-sales
    SORT sale DESCENDING amount serial
    PERFORM show-sales
    GOBACK.
look-up.
    SEARCH ALL town
        AT END DISPLAY "none " WITH NO ADVANCING
        WHEN town-code (t) = wanted DISPLAY town-size (t) " " WITH NO ADVANCING
    END-SEARCH
    SET t TO 1
    SEARCH town
        AT END DISPLAY "none " WITH NO ADVANCING
        WHEN wanted < town-code (t) DISPLAY town-size (t) " " WITH NO ADVANCING
    END-SEARCH
    MOVE 0 TO hits
    PERFORM VARYING i FROM 1 BY 1 UNTIL i > 3
        IF wanted-short >= short-code (i) ADD 1 TO hits END-IF
    END-PERFORM
    DISPLAY hits.
show-sales.
    PERFORM VARYING i FROM 1 BY 1 UNTIL i > 60
        DISPLAY serial (i) " " WITH NO ADVANCING
    END-PERFORM
    DISPLAY sales (1:1).
