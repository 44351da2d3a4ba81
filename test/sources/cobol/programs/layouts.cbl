IDENTIFICATION DIVISION. PROGRAM-ID. layouts.
DATA DIVISION. WORKING-STORAGE SECTION.
01 stamp PIC 9(8) VALUE 20240229.
01 stamp-parts REDEFINES stamp.
   05 yy PIC 9(4). 05 mm PIC 99. 05 dd PIC 99.
01 short-text PIC X(3) VALUE "abc".
01 longer REDEFINES short-text PIC X(2).
01 person.
   05 full-name. 10 given PIC X(4) VALUE "Ada". 10 family PIC X(6) VALUE ALL "-*".
   05 FILLER PIC X VALUE "/". 88 has-slash VALUE "/".
   05 age PIC S99 VALUE -7.
   05 age-text REDEFINES age PIC XX.
   05 FILLER. 10 FILLER PIC XX VALUE QUOTES. 10 code-1 PIC 9 VALUE 4.
66 tail RENAMES family THRU age.
66 years RENAMES age.
01 filled VALUE "12345678". 05 halves PIC 9(4) OCCURS 2.
01 months VALUE "JANFEBMAR". 05 FILLER OCCURS 3. 10 month-name PIC X(3).
01 grid. 05 grid-row OCCURS 2. 10 row-mark PIC X VALUE "r". 10 cell PIC S9 COMP-3 OCCURS 3 VALUE 5.
01 counted. 05 item-count PIC 9 VALUE 2. 05 entry-text PIC X OCCURS 1 TO 5 DEPENDING ON item-count.
01 synced. 05 a1 PIC X. 05 a2 PIC S9(4) COMP SYNC. 05 a3 PIC X. 05 a4 OCCURS 2. 10 a5 PIC X. 10 a6 PIC S9(9) COMP SYNC. 10 a7 PIC X.
01 scaled. 05 thousands PIC 99PPP VALUE 12000. 05 tiny PIC SPP99 VALUE -.0034.
01 plain PIC S9(6)V9(5).
01 wide PIC S9(30)V9(5) VALUE -123456789012345678901234567890.12345.
01 binaries.
   05 b-char BINARY-CHAR VALUE -3. 05 b-short BINARY-SHORT UNSIGNED VALUE 65535. 05 b-long BINARY-LONG VALUE 7.
   05 b-double BINARY-DOUBLE VALUE -9. 05 compact PIC XX COMP-X VALUE 258. 05 compact-9 PIC 9(5) COMP-X VALUE 70000.
01 single COMP-1 VALUE 1.5.
01 wide-float COMP-2.
01 not-digits PIC 9(3) VALUE "   ".
01 edited. 05 e1 PIC $$9.99. 05 e2 PIC ZZ9 VALUE 7. 05 e3 PIC XX/XX. 05 e4 PIC 999 BLANK WHEN ZERO. 05 e5 PIC -$ZZ9.
01 i PIC 9 VALUE 2.
78 width VALUE 4.
01 sized PIC X(width) VALUE "wxyz".
PROCEDURE DIVISION.
    ADD 1 TO mm. DISPLAY stamp " " dd " " longer
    DISPLAY person "|" tail "|" years "|" age-text
    IF has-slash DISPLAY "slash" END-IF
    MOVE "ABCDEF12" TO tail. DISPLAY family age
    DISPLAY halves (2) month-name (i) month-name (i + 1) (2:)
    MOVE -2 TO cell (i, 3). ADD cell (1 1) cell (2 3) GIVING plain. DISPLAY plain " " LENGTH OF grid " " row-mark (2)
    MOVE "4abcde" TO counted. DISPLAY counted " " LENGTH OF counted " " LENGTH OF counted (2:3)
    MOVE 1 TO item-count. DISPLAY counted
    DISPLAY LENGTH OF synced
    MOVE thousands TO plain. DISPLAY plain " " scaled
    ADD tiny TO plain. DISPLAY plain " " tiny
    MOVE thousands TO sized. DISPLAY sized
    COMPUTE wide = wide / 7. DISPLAY wide
    ADD 1 TO b-short. MULTIPLY 50 BY b-char. COMPUTE b-long = 2147483647 + b-long
    DISPLAY b-char " " b-short " " b-long " " b-double " " compact " " compact-9
    SUBTRACT 1 FROM b-short. DISPLAY b-short. COMPUTE b-short = - 2. DISPLAY b-short
    COMPUTE wide-float = single / 3 * 0.00001. DISPLAY single " " wide-float
    MOVE 1234.5 TO wide-float. MOVE wide-float TO plain. DISPLAY plain
    IF wide-float > single DISPLAY "greater" END-IF
    DISPLAY "[" not-digits "]"
    IF not-digits NOT NUMERIC AND not-digits = SPACES DISPLAY "blank" END-IF
    DISPLAY "[" edited "]"
    MOVE 12 TO e5. MOVE "abcd" TO e3. DISPLAY "[" edited "]"
    MOVE ALL "x" TO e3. MOVE ALL "*" TO e1. MOVE ALL "1" TO e2. DISPLAY "[" edited "]"
    MOVE "ZZ" TO stamp (i:2). DISPLAY stamp-parts
    PERFORM VARYING i FROM 1 BY 1 UNTIL month-name (i) = "MAY" OR i > 3 CONTINUE END-PERFORM. DISPLAY i
    PERFORM VARYING i FROM 4 BY -1 UNTIL sized (i:1) = "?" OR i = 0 CONTINUE END-PERFORM. DISPLAY i
    STOP RUN.
