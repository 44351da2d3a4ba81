IDENTIFICATION DIVISION. PROGRAM-ID. arithmetic-settings.
DATA DIVISION. WORKING-STORAGE SECTION.
01 two PIC 9 VALUE 2. 01 three PIC 9 VALUE 3. 01 title-size PIC 99 VALUE 5. 01 stride PIC 9V9 VALUE 1.5.
01 result PIC S9(6). 01 banner PIC X(12) VALUE ALL ".". 01 price PIC $$$.$$.
01 digits VALUE "123456789". 05 digit PIC X OCCURS 9 INDEXED BY place.
PROCEDURE DIVISION.
    COMPUTE result = two ** three ** two. DISPLAY result
    COMPUTE result = (two ** three) ** two. DISPLAY result
    IF two ** three ** two = 64 DISPLAY "from the left" ELSE DISPLAY "from the right".
    MOVE "TITLE" TO banner (7 - title-size / 2 : title-size). DISPLAY banner
    DISPLAY digits (1 : three / 2 * 2) " " digits (two ** three / 3 * 3 : 1) " " digits (stride : 1)
    DISPLAY digit (7 - title-size / 2) digit (three / 2 * 2)
    SET place TO 4. SET place DOWN BY stride. DISPLAY digit (place)
    MOVE stride TO price. DISPLAY price. COMPUTE price = stride * three. DISPLAY price
    STOP RUN.
