*> A line sequential file whose lines, of all lengths, straddle the blocks in which it is read and written.
IDENTIFICATION DIVISION.
PROGRAM-ID. long-line-file.
ENVIRONMENT DIVISION.
INPUT-OUTPUT SECTION.
FILE-CONTROL.
    SELECT written ASSIGN TO "lines" ORGANIZATION LINE SEQUENTIAL.
    SELECT read-back ASSIGN TO "lines" ORGANIZATION LINE SEQUENTIAL.
DATA DIVISION.
FILE SECTION.
FD written.
01 long-line PIC X(300).
FD read-back.
01 short-line PIC X(200).
WORKING-STORAGE SECTION.
01 i PIC 9(4).
01 line-size PIC 999.
01 line-count PIC 9(4) VALUE 0.
01 stars PIC 9(7) VALUE 0.
01 marks PIC 9(7) VALUE 0.
PROCEDURE DIVISION.
    OPEN OUTPUT written
    PERFORM VARYING i FROM 1 BY 1 UNTIL i > 1200
        COMPUTE line-size = FUNCTION MOD (i * 37, 301)
        MOVE SPACES TO long-line
        IF line-size > 0
            MOVE ALL "*" TO long-line (1:line-size)
            MOVE "!" TO long-line (line-size:1)
        END-IF
        WRITE long-line
    END-PERFORM
    CLOSE written
    OPEN INPUT read-back
    PERFORM FOREVER
        READ read-back AT END EXIT PERFORM END-READ
        ADD 1 TO line-count
        INSPECT short-line TALLYING stars FOR ALL "**" marks FOR ALL "!"
    END-PERFORM
    CLOSE read-back
    DELETE FILE read-back
    DISPLAY line-count " " stars " " marks
    GOBACK.
