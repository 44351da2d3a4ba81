*> Numbers on both sides of what an int, a double and a long hold, where the generated code changes its method.
IDENTIFICATION DIVISION.
PROGRAM-ID. number-widths.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 edges.
   05 FILLER PIC S9(20) VALUE 0.
   05 FILLER PIC S9(20) VALUE 999999999.
   05 FILLER PIC S9(20) VALUE 1000000000.
   05 FILLER PIC S9(20) VALUE 9007199254740991.
   05 FILLER PIC S9(20) VALUE 9007199254740993.
   05 FILLER PIC S9(20) VALUE 999999999999999999.
   05 FILLER PIC S9(20) VALUE 1000000000000000000.
   05 FILLER PIC S9(20) VALUE 9223372036854775808.
01 FILLER REDEFINES edges.
   05 edge PIC S9(20) OCCURS 8.
01 stored.
   05 packed-8  PIC S9(6)V99 COMP-3.
   05 packed-10 PIC S9(8)V99 COMP-3.
   05 packed-17 PIC S9(15)V99 COMP-3.
   05 packed-18 PIC S9(18) COMP-3.
   05 packed-20 PIC S9(18)V99 COMP-3.
   05 zoned-9   PIC S9(7)V99.
   05 zoned-18  PIC S9(16)V99 SIGN LEADING.
   05 zoned-19  PIC S9(17)V99.
01 given PIC S9(18)V99.
01 factor PIC S9(10) VALUE 3037000501.
01 outcome PIC S9(30)V9(6).
01 edited PIC $$,$$$,$$$,$$$,$$$,$$$,$$9.99CR.
01 i PIC 99.
PROCEDURE DIVISION.
    PERFORM VARYING i FROM 1 BY 1 UNTIL i > 8
        COMPUTE given = edge (i) / 100
        PERFORM try-given
        COMPUTE given = 0 - edge (i) / 100
        PERFORM try-given
    END-PERFORM
    GOBACK.
try-given.
    COMPUTE packed-8 packed-10 packed-17 packed-20 zoned-9 zoned-18 zoned-19 = given
    COMPUTE packed-18 = given * 100
    DISPLAY stored
    COMPUTE outcome = packed-8 + packed-10 + packed-17 + packed-18 + packed-20 + zoned-9 + zoned-18 + zoned-19
    MOVE given TO edited
    DISPLAY outcome " " edited
    COMPUTE outcome = given + 0.02
    DISPLAY outcome " " WITH NO ADVANCING
    COMPUTE outcome = given * factor
    DISPLAY outcome " " WITH NO ADVANCING
    COMPUTE packed-20 ROUNDED = given / 7
    DISPLAY packed-20
    COMPUTE outcome ROUNDED = given / 100 / 360
    DISPLAY outcome " " WITH NO ADVANCING
    COMPUTE outcome ROUNDED = factor * (1 + given / 64) - given / 125
    DISPLAY outcome.
