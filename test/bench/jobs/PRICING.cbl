       IDENTIFICATION DIVISION.
       PROGRAM-ID. PRICING.
      * Prices order lines from a table of products, which is in key
      * order, and a table of depots, which is not.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT PRODUCTS ASSIGN TO 'products.dat'
               ORGANIZATION IS SEQUENTIAL.
           SELECT DEPOTS ASSIGN TO 'depots.dat'
               ORGANIZATION IS SEQUENTIAL.
           SELECT ORDERS ASSIGN TO 'orders.dat'
               ORGANIZATION IS SEQUENTIAL.
           SELECT PRICED ASSIGN TO 'priced.out'
               ORGANIZATION IS SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  PRODUCTS.
       01  PRODUCT-RECORD        PIC X(32).
       FD  DEPOTS.
       01  DEPOT-RECORD          PIC X(19).
       FD  ORDERS.
       01  ORDER-LINE.
           05 OL-ORDER           PIC 9(9).
           05 OL-PRODUCT         PIC X(8).
           05 OL-DEPOT           PIC X(4).
           05 OL-QUANTITY        PIC 9(4).
       FD  PRICED.
       01  PRICED-LINE.
           05 PL-ORDER           PIC 9(9).
           05 PL-DESCRIPTION     PIC X(20).
           05 PL-TOWN            PIC X(12).
           05 PL-AMOUNT          PIC S9(9)V99 COMP-3.
       WORKING-STORAGE SECTION.
       01  WS-EOF                PIC X.
           88 END-OF-FILE        VALUE 'Y'.
       01  WS-FOUND              PIC X.
           88 BOTH-FOUND         VALUE 'Y'.
       01  WS-UNKNOWN            PIC 9(9) COMP VALUE ZERO.
       01  WS-TOTAL              PIC S9(15)V99 COMP-3 VALUE ZERO.
       01  PRODUCT-COUNT         PIC S9(4) COMP VALUE ZERO.
       01  PRODUCT-TABLE.
           05 PRODUCT OCCURS 1 TO 5000 DEPENDING ON PRODUCT-COUNT
                   ASCENDING KEY PR-CODE INDEXED BY PR-IX.
              10 PR-CODE         PIC X(8).
              10 PR-DESCRIPTION  PIC X(20).
              10 PR-PRICE        PIC S9(5)V99 COMP-3.
       01  DEPOT-TABLE.
           05 DEPOT OCCURS 100 INDEXED BY DP-IX.
              10 DP-CODE         PIC X(4).
              10 DP-TOWN         PIC X(12).
              10 DP-CARRIAGE     PIC S9(3)V99 COMP-3.
       PROCEDURE DIVISION.
       MAIN-LINE.
           PERFORM LOAD-PRODUCTS
           PERFORM LOAD-DEPOTS
           OPEN INPUT ORDERS OUTPUT PRICED
           MOVE 'N' TO WS-EOF
           PERFORM UNTIL END-OF-FILE
               READ ORDERS
                   AT END SET END-OF-FILE TO TRUE
                   NOT AT END PERFORM PRICE-LINE
               END-READ
           END-PERFORM
           CLOSE ORDERS PRICED
           DISPLAY 'TOTAL ' WS-TOTAL ' UNKNOWN ' WS-UNKNOWN
           STOP RUN.
       LOAD-PRODUCTS.
           OPEN INPUT PRODUCTS
           MOVE 'N' TO WS-EOF
           PERFORM UNTIL END-OF-FILE
               READ PRODUCTS
                   AT END SET END-OF-FILE TO TRUE
                   NOT AT END
                       ADD 1 TO PRODUCT-COUNT
                       MOVE PRODUCT-RECORD TO PRODUCT (PRODUCT-COUNT)
               END-READ
           END-PERFORM
           CLOSE PRODUCTS.
       LOAD-DEPOTS.
           OPEN INPUT DEPOTS
           PERFORM VARYING DP-IX FROM 1 BY 1 UNTIL DP-IX > 100
               READ DEPOTS INTO DEPOT (DP-IX)
           END-PERFORM
           CLOSE DEPOTS.
       PRICE-LINE.
           SET BOTH-FOUND TO TRUE
           SEARCH ALL PRODUCT
               AT END MOVE 'N' TO WS-FOUND
               WHEN PR-CODE (PR-IX) = OL-PRODUCT
                   MOVE PR-DESCRIPTION (PR-IX) TO PL-DESCRIPTION
           END-SEARCH
           SET DP-IX TO 1
           SEARCH DEPOT
               AT END MOVE 'N' TO WS-FOUND
               WHEN DP-CODE (DP-IX) = OL-DEPOT
                   MOVE DP-TOWN (DP-IX) TO PL-TOWN
           END-SEARCH
           IF BOTH-FOUND
               MOVE OL-ORDER TO PL-ORDER
               COMPUTE PL-AMOUNT =
                   OL-QUANTITY * PR-PRICE (PR-IX) + DP-CARRIAGE (DP-IX)
               ADD PL-AMOUNT TO WS-TOTAL
               WRITE PRICED-LINE
           ELSE
               ADD 1 TO WS-UNKNOWN
           END-IF.
