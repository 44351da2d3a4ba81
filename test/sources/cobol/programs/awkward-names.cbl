IDENTIFICATION DIVISION. PROGRAM-ID. awkward-names.
DATA DIVISION. WORKING-STORAGE SECTION.
01 storage. 05 bytes PIC X VALUE "b". 05 offset PIC 9 VALUE 1. 05 over PIC X VALUE "o". 05 create PIC X VALUE "c".
01 math. 05 int PIC S9 VALUE -1. 05 static-1 PIC X VALUE "n". 05 math-1 PIC 9. 88 endif VALUE 0.
01 decimal. 05 decimal-1 PIC 9V9 VALUE 1.5. 05 to-string PIC X VALUE "t". 05 constructor PIC X VALUE "k".
01 run-unit PIC X VALUE "r". 01 previous PIC X VALUE "p". 01 rerun PIC X VALUE "e".
01 result PIC 9 VALUE 9. 88 class-1 VALUE 9.
01 a-1-2 PIC X VALUE "x". 01 a-12 PIC X VALUE "y". 01 a12 PIC X VALUE "z". 01 1st PIC X VALUE "f".
01 list. 05 self-1 PIC X VALUE "s". 05 hash-code PIC X VALUE "h". 05 list-item OCCURS 2. 10 occurrence PIC 9. 10 x1 PIC X. 10 x2 PIC X.
PROCEDURE DIVISION.
100. PERFORM while. PERFORM 0100. PERFORM main.
    DISPLAY storage int static-1 decimal-1 to-string constructor run-unit a-1-2 a-12 a12 1st previous rerun
    INITIALIZE list. DISPLAY list "|" 'quotes " and \ and '' */ ${x}' X"41FF"
    IF endif AND class-1 ADD 1 TO result ON SIZE ERROR DISPLAY "full" END-ADD END-IF
    STOP RUN.
*> A comment with */ and \u0000 and <b> in it.
while. DISPLAY "while".
0100. DISPLAY "0100".
main. DISPLAY "main".
