       IDENTIFICATION DIVISION.
       PROGRAM-ID. PARTS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  X       PIC -(4)9.9(4).
       01  THREE   PIC 9 VALUE 3.
       01  SEVEN   PIC 9(18) COMP-3 VALUE 7.
       01  NOUGHT  PIC 9 VALUE 0.
       PROCEDURE DIVISION.
           COMPUTE X = 1 / THREE * THREE                 DISPLAY X
           COMPUTE X = 1 / THREE + 2 / THREE             DISPLAY X
           COMPUTE X = 1 / THREE - 5 / SEVEN             DISPLAY X
           COMPUTE X = 100 / SEVEN / SEVEN * SEVEN * 7   DISPLAY X
           COMPUTE X = 2 / (SEVEN / 3) / (1 / THREE)     DISPLAY X
           COMPUTE X ROUNDED = 1 / THREE + 1 / 6 + 1 / SEVEN + 1 / 9
               + 1 / 11 + 1 / 13                         DISPLAY X
           COMPUTE X = 5 / (SEVEN / NOUGHT)
               ON SIZE ERROR DISPLAY "ZERO BELOW" END-COMPUTE
           COMPUTE X = 5 / NOUGHT * 0 + 1
               ON SIZE ERROR DISPLAY "ZERO FIRST" END-COMPUTE.
