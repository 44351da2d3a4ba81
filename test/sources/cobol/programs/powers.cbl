IDENTIFICATION DIVISION. PROGRAM-ID. powers.
DATA DIVISION. WORKING-STORAGE SECTION.
01 rate PIC V9(4) VALUE .0525. 01 years PIC 99 VALUE 30. 01 debit PIC S9 VALUE -2. 01 nought PIC 9 VALUE 0.
01 result PIC S9(7)V9(8). 01 whole PIC 9(3). 01 rest PIC S9(3).
PROCEDURE DIVISION.
    COMPUTE result ROUNDED = 100000 * rate / 12 / (1 - (1 + rate / 12) ** (- years * 12)). DISPLAY result
    COMPUTE result = years ** 0.5. DISPLAY result
    COMPUTE whole = 27 ** (1 / 3). DISPLAY whole
    COMPUTE whole = 144 ** 0.5. DISPLAY whole
    COMPUTE result = debit ** 3 + - debit ** 2. DISPLAY result
    COMPUTE result = debit ** 0.5 ON SIZE ERROR DISPLAY "no root" END-COMPUTE
    COMPUTE whole = 1 / 3 * 3 + years / 7 * 7. DISPLAY whole
    COMPUTE whole = years / nought. DISPLAY whole
    COMPUTE whole = 1000 NOT ON SIZE ERROR DISPLAY "fits" END-COMPUTE. DISPLAY whole
    ADD 999 TO years NOT ON SIZE ERROR DISPLAY "fits" ON SIZE ERROR DISPLAY "too large" END-ADD
    MOVE 17 TO whole. DIVIDE debit INTO whole GIVING whole REMAINDER rest. DISPLAY whole rest
    ADD whole TO whole rest. DISPLAY whole rest
    STOP RUN.
