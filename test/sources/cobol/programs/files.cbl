IDENTIFICATION DIVISION. PROGRAM-ID. files.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
    SELECT fixed-file ASSIGN TO "fixed.dat" FILE STATUS IS fs.
    SELECT varied ASSIGN TO "varied.dat" FILE STATUS IS fs.
    SELECT text-file ASSIGN TO text-name LINE SEQUENTIAL FILE STATUS IS fs.
    SELECT OPTIONAL optional-file ASSIGN TO "absent.dat" FILE STATUS IS fs.
    SELECT missing ASSIGN TO "missing.dat".
    SELECT mapped ASSIGN TO REPORT1.
    SELECT raw ASSIGN TO "fixed.dat" FILE STATUS IS fs.
    SELECT ragged ASSIGN TO "ragged.txt" LINE SEQUENTIAL.
DATA DIVISION. FILE SECTION.
FD fixed-file. 01 fixed-record. 05 fixed-key PIC 9. 05 fixed-text PIC X(3).
FD varied RECORD VARYING FROM 2 TO 6 DEPENDING ON record-size. 01 varied-record PIC X(6).
FD text-file. 01 text-line PIC X(5).
FD optional-file. 01 absent-record PIC X.
FD missing. 01 missing-record PIC X.
FD mapped. 01 mapped-record PIC X(4).
FD raw. 01 raw-record PIC X(5).
FD ragged RECORD VARYING FROM 3 TO 6 DEPENDING ON record-size. 01 ragged-line PIC X(6).
WORKING-STORAGE SECTION.
01 fs PIC XX. 01 record-size PIC 9. 01 text-name PIC X(20) VALUE "lines.txt". 01 copy-of PIC X(8).
PROCEDURE DIVISION.
DECLARATIVES.
on-missing SECTION. USE AFTER ERROR PROCEDURE ON missing.
    DISPLAY "handler".
END DECLARATIVES.
main SECTION.
    READ fixed-file AT END DISPLAY "end" NOT AT END DISPLAY "record" END-READ. DISPLAY fs
    CLOSE fixed-file. DISPLAY fs
    OPEN OUTPUT fixed-file. WRITE fixed-record FROM "1one". WRITE fixed-record FROM "2two". OPEN INPUT fixed-file. DISPLAY fs
    CLOSE fixed-file. OPEN EXTEND fixed-file. WRITE fixed-record FROM "3thr". CLOSE fixed-file
    OPEN I-O fixed-file. REWRITE fixed-record. DISPLAY fs
    READ fixed-file. READ fixed-file. MOVE "TWO" TO fixed-text. REWRITE fixed-record. WRITE fixed-record. DISPLAY fs
    READ fixed-file INTO copy-of. DISPLAY copy-of fs. READ fixed-file. DISPLAY fs. READ fixed-file. DISPLAY fs
    CLOSE fixed-file WITH LOCK. OPEN INPUT fixed-file. DISPLAY fs
    OPEN INPUT raw. PERFORM 3 TIMES READ raw INTO copy-of END-READ DISPLAY raw-record copy-of fs END-PERFORM. CLOSE raw
    OPEN OUTPUT varied. MOVE "abcdef" TO varied-record
    PERFORM VARYING record-size FROM 1 BY 2 UNTIL record-size > 7 WRITE varied-record DISPLAY fs END-PERFORM
    CLOSE varied. OPEN INPUT varied
    PERFORM UNTIL fs NOT = "00" READ varied INTO copy-of NOT AT END DISPLAY record-size copy-of "|" END-READ END-PERFORM
    CLOSE varied. OPEN I-O varied. READ varied. READ varied. READ varied
    MOVE 7 TO record-size. REWRITE varied-record. DISPLAY fs. CLOSE varied
    OPEN OUTPUT text-file. WRITE text-line FROM "a b". WRITE text-line FROM SPACES. WRITE text-line FROM "last" AFTER 2. CLOSE text-file
    OPEN INPUT text-file. PERFORM UNTIL fs NOT = "00" READ text-file END-READ DISPLAY text-line fs END-PERFORM. CLOSE text-file
    OPEN OUTPUT ragged. MOVE 2 TO record-size. WRITE ragged-line FROM "short". CLOSE ragged
    MOVE SPACES TO text-name. OPEN INPUT text-file. DISPLAY fs
    MOVE "no-folder/x" TO text-name. OPEN OUTPUT text-file. DISPLAY fs
    OPEN INPUT optional-file. DISPLAY fs. READ optional-file AT END DISPLAY "empty" END-READ. CLOSE optional-file
    OPEN INPUT missing
    OPEN OUTPUT mapped. WRITE mapped-record FROM "top" AFTER PAGE. WRITE mapped-record BEFORE 1. WRITE mapped-record AFTER 0
    CLOSE varied. DISPLAY "the next fault has no status to go to"
    READ mapped. DISPLAY "not reached".
