       IDENTIFICATION DIVISION.
       PROGRAM-ID. SORTS.
      * RELEASES SCATTERED RECORDS TO A SORT, AND CHECKS THEIR ORDER.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT SALES ASSIGN TO "SORTWORK".
       DATA DIVISION.
       FILE SECTION.
       SD  SALES.
       01  SALE.
           05  ACCOUNT      PIC 9(7).
           05  AMOUNT       PIC S9(7) COMP-3.
           05  FILLER       PIC X(69).
       WORKING-STORAGE SECTION.
       77  SCATTERED        PIC S9(7) COMP-3 VALUE 0.
       77  PREVIOUS         PIC 9(7) VALUE 0.
       77  ENDED            PIC X VALUE "N".
       77  TOTAL            PIC S9(15) COMP-3 VALUE 0.
       77  SHOWN            PIC Z(14)9.
       PROCEDURE DIVISION.
       WHOLE-RUN.
           SORT SALES ASCENDING ACCOUNT DESCENDING AMOUNT
               INPUT PROCEDURE MAKE-SALES OUTPUT PROCEDURE ADD-SALES
           MOVE TOTAL TO SHOWN
           DISPLAY SHOWN
           STOP RUN.
       MAKE-SALES.
           PERFORM 1000000 TIMES
               ADD 381971 TO SCATTERED
               IF SCATTERED NOT < 999983
                   SUBTRACT 999983 FROM SCATTERED
               END-IF
               MOVE SPACES TO SALE
               MOVE SCATTERED TO ACCOUNT AMOUNT
               RELEASE SALE
           END-PERFORM.
       ADD-SALES.
           PERFORM UNTIL ENDED = "Y"
               RETURN SALES
                   AT END MOVE "Y" TO ENDED
                   NOT AT END
                       IF ACCOUNT < PREVIOUS
                           DISPLAY "OUT OF ORDER " ACCOUNT
                       END-IF
                       MOVE ACCOUNT TO PREVIOUS
                       ADD AMOUNT TO TOTAL
               END-RETURN
           END-PERFORM.
