      * A keyed cipher and a tally of letters, with binary subscripts.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CIPHER.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  ALPHABET-TEXT  PIC X(37)
               VALUE "ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789".
       01  FILLER REDEFINES ALPHABET-TEXT.
           05  SYMBOL-CHAR PIC X OCCURS 37 INDEXED BY SX.
       01  TALLIES.
           05  SEEN       PIC S9(9) COMP OCCURS 37 VALUE 0.
       01  PLAIN-LINE     PIC X(60)
               VALUE "PAY THE BEARER 500 POUNDS ON 2 JUNE 1975".
       01  SECRET-LINE    PIC X(60).
       01  I              PIC S9(4) COMP.
       01  PLACE-NO       PIC S9(4) COMP.
       01  SHIFT          PIC S9(4) COMP VALUE 1.
       01  SHOWN          PIC 9(9).
       PROCEDURE DIVISION.
       MAIN-LINE.
           PERFORM ENCIPHER 500000 TIMES
           DISPLAY SECRET-LINE
           MOVE SEEN (5) TO SHOWN
           DISPLAY SHOWN
           STOP RUN.
       ENCIPHER.
           MOVE SPACES TO SECRET-LINE
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 60
               SET SX TO 1
               SEARCH SYMBOL-CHAR
                   AT END MOVE 27 TO PLACE-NO
                   WHEN SYMBOL-CHAR (SX) = PLAIN-LINE (I:1)
                       SET PLACE-NO TO SX
               END-SEARCH
               ADD 1 TO SEEN (PLACE-NO)
               ADD SHIFT TO PLACE-NO
               IF PLACE-NO > 37 SUBTRACT 37 FROM PLACE-NO END-IF
               MOVE ALPHABET-TEXT (PLACE-NO:1) TO SECRET-LINE (I:1)
               MOVE PLACE-NO TO SHIFT
           END-PERFORM
           MOVE SECRET-LINE TO PLAIN-LINE.
