      * Primes and digit sums in native binary.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SIEVE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  FLAGS.
           05  FLAG      PIC X OCCURS 60000.
       01  I             PIC S9(9) COMP-5.
       01  J             PIC S9(9) COMP-5.
       01  PRIMES        PIC S9(9) COMP-5 VALUE 0.
       01  GAPS          PIC S9(18) COMP-5 VALUE 0.
       01  LAST-PRIME    PIC S9(9) COMP-5.
       01  SHOWN         PIC 9(15).
       PROCEDURE DIVISION.
       MAIN-LINE.
           PERFORM ONE-PASS 1000 TIMES
           COMPUTE SHOWN = PRIMES + GAPS
           DISPLAY SHOWN
           STOP RUN.
       ONE-PASS.
           MOVE ALL "Y" TO FLAGS
           MOVE 0 TO LAST-PRIME
           PERFORM VARYING I FROM 2 BY 1 UNTIL I > 60000
               IF FLAG (I) = "Y"
                   ADD 1 TO PRIMES
                   COMPUTE GAPS = GAPS + (I - LAST-PRIME) * I / 3
                   MOVE I TO LAST-PRIME
                   COMPUTE J = I * 2
                   PERFORM UNTIL J > 60000
                       MOVE "N" TO FLAG (J)
                       ADD I TO J
                   END-PERFORM
               END-IF
           END-PERFORM.
