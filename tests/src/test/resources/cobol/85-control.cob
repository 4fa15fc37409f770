       IDENTIFICATION DIVISION.
       PROGRAM-ID. FLOW.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  I       PIC 9.
       01  J       PIC 9.
       01  K       PIC 99 COMP-3.
       01  GRADE   PIC X.
           88  PASSED VALUE "A" THRU "C" "P".
       01  SQUARES.
           05  SQUARE-ENTRY OCCURS 1 TO 9 DEPENDING ON J
                   DESCENDING KEY SQUARE INDEXED BY S.
               10  SQUARE PIC 99.
       01  MIXED.
           05  WORD    PIC XX   VALUE "AB".
           05  FILLER  PIC X    VALUE "-".
           05  AMOUNT  PIC 99   VALUE 12 OCCURS 2.
           05  PRICE   PIC Z.9.
       PROCEDURE DIVISION.
       MAIN SECTION.
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 2
               PERFORM VARYING J FROM I BY 1 UNTIL J > 3
                   DISPLAY I J " " NO ADVANCING
               END-PERFORM
           END-PERFORM
           DISPLAY I J
           PERFORM SHOW TEST AFTER VARYING I FROM 2 BY -1 UNTIL I = 1
               AFTER J FROM 1 BY 2 UNTIL J > 2
           DISPLAY "DONE"
           PERFORM VARYING K FROM 1 BY 4 UNTIL K > 13
               EVALUATE K ALSO K > 4
                   WHEN 1 THRU 5 ALSO FALSE DISPLAY "SMALL"
                   WHEN 5 ALSO ANY
                   WHEN 3 * 3 ALSO TRUE DISPLAY "MIDDLE"
                   WHEN OTHER DISPLAY "LARGE"
               END-EVALUATE
           END-PERFORM
           SET PASSED TO TRUE
           IF PASSED AND K > 10 AND NOT < 17 AND NOT (18 OR 19)
               DISPLAY GRADE
           END-IF
           MOVE 7 TO J
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > J
               COMPUTE SQUARE (I) = (8 - I) ** 2
           END-PERFORM
           DISPLAY SQUARES
           PERFORM VARYING K FROM 0 BY 1 UNTIL K > 64
               SEARCH ALL SQUARE-ENTRY WHEN SQUARE (S) = K
                   SET I TO S
                   DISPLAY I NO ADVANCING
               END-SEARCH
           END-PERFORM
           SET S TO 3
           SEARCH SQUARE-ENTRY AT END DISPLAY " NOT FOUND"
               WHEN SQUARE (S) = 36 DISPLAY " FOUND"
           END-SEARCH
           INITIALIZE MIXED REPLACING NUMERIC BY 7
           DISPLAY MIXED "|"
           INITIALIZE MIXED
           DISPLAY MIXED
           MOVE 2 TO I
           GO TO SHOW LAST-ONE DEPENDING ON I.
       SHOW.
           DISPLAY I J " " NO ADVANCING.
       LAST-ONE.
           IF I = 2 NEXT SENTENCE ELSE DISPLAY "WRONG".
           STOP RUN.
