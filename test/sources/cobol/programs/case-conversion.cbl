*> INSPECT CONVERTING with both alphabets is a change of case, unless a phrase limits it.
IDENTIFICATION DIVISION.
PROGRAM-ID. case-conversion.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 sample PIC X(14).
PROCEDURE DIVISION.
    MOVE "`az{ @AZ[ mix" TO sample
    MOVE X"E9" TO sample (14:1)
    INSPECT sample CONVERTING "abcdefghijklmnopqrstuvwxyz" TO "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
    DISPLAY sample
    INSPECT sample CONVERTING "ABCDEFGHIJKLMNOPQRSTUVWXYZ" TO "abcdefghijklmnopqrstuvwxyz"
    DISPLAY sample
    INSPECT sample CONVERTING "abcdefghijklmnopqrstuvwxyz" TO "ABCDEFGHIJKLMNOPQRSTUVWXYZ" AFTER "["
    DISPLAY sample
    GOBACK.
