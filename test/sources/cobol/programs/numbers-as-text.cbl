IDENTIFICATION DIVISION. PROGRAM-ID. numbers-as-text.
DATA DIVISION. WORKING-STORAGE SECTION.
01 signed-apart PIC S9(3) SIGN LEADING SEPARATE VALUE -12. 01 signed-within PIC S9(3) VALUE -12.
01 word PIC X(4). 01 price PIC 9(3)V99. 01 packed-price PIC S9(3)V99 COMP-3. 01 serial PIC 9(5).
PROCEDURE DIVISION.
    MOVE "012" TO word
    IF word = signed-within DISPLAY "a sign within a digit is left out".
    IF word NOT = signed-apart AND signed-apart = "-012" DISPLAY "a sign of its own counts".
    IF word IS POSITIVE DISPLAY "text is compared with zeros".
    MOVE "-12" TO word
    IF word = -12 AND NOT = 12 DISPLAY "the sign of a literal counts".
    IF word IS NEGATIVE DISPLAY "a minus comes before a zero".
    MOVE ALL "9" TO price packed-price signed-apart. DISPLAY price " " packed-price " " signed-apart
    MOVE ALL "123" TO price serial. DISPLAY price " " serial
    MOVE ALL "*" TO serial. DISPLAY serial
    STOP RUN.
