      * Names a character at a time, with DISPLAY subscripts and SEARCH.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SOUNDEX.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  LETTER-VALUES.
           05  FILLER PIC X(26) VALUE "A0B1C2D3E0F1G2H0I0J2K2L4M5".
           05  FILLER PIC X(26) VALUE "N5O0P1Q2R6S2T3U0V1W0X2Y0Z2".
       01  LETTER-TABLE REDEFINES LETTER-VALUES.
           05  LETTER-ENTRY OCCURS 26 TIMES INDEXED BY LX.
               10  LETTER     PIC X.
               10  SOUND      PIC 9.
       01  SOURCE-TEXT.
           05  FILLER PIC X(40)
               VALUE "MAUCHLY, J W; ECKERT 1946 HOLBERTON".
           05  FILLER PIC X(40)
               VALUE "O'BRIEN-SMYTHE 22 QUAYSIDE, ZURICH".
       01  NAME-LINE          PIC X(40).
       01  THIS-CHAR          PIC X.
           88  IS-BREAK       VALUE " " "," ";" "-".
       01  CODE-WORD          PIC X(4).
       01  CODE-LENGTH        PIC 9.
       01  LAST-SOUND         PIC 9.
       01  COL-NO             PIC 99.
       01  FIRST-COL          PIC 99 VALUE 0.
       01  WORD-COUNT         PIC 9(9) VALUE 0.
       01  DIGIT-COUNT        PIC 9(9) VALUE 0.
       01  SOUND-TOTAL        PIC 9(11) VALUE 0.
       PROCEDURE DIVISION.
       MAIN-LINE.
           PERFORM ONE-LINE 1000000 TIMES
           DISPLAY WORD-COUNT " " DIGIT-COUNT " " SOUND-TOTAL
           DISPLAY CODE-WORD
           STOP RUN.
       ONE-LINE.
           ADD 1 TO FIRST-COL
           IF FIRST-COL > 41 MOVE 1 TO FIRST-COL END-IF
           MOVE SOURCE-TEXT (FIRST-COL:40) TO NAME-LINE
           MOVE 0 TO CODE-LENGTH
           PERFORM VARYING COL-NO FROM 1 BY 1 UNTIL COL-NO > 40
               MOVE NAME-LINE (COL-NO:1) TO THIS-CHAR
               EVALUATE TRUE
                   WHEN IS-BREAK PERFORM END-WORD
                   WHEN THIS-CHAR IS NUMERIC ADD 1 TO DIGIT-COUNT
                   WHEN OTHER PERFORM LOOK-UP
               END-EVALUATE
           END-PERFORM.
       LOOK-UP.
           SET LX TO 1
           SEARCH LETTER-ENTRY
               WHEN LETTER (LX) = THIS-CHAR PERFORM ADD-SOUND
           END-SEARCH.
       ADD-SOUND.
           IF CODE-LENGTH = 0
               MOVE "0000" TO CODE-WORD
               MOVE THIS-CHAR TO CODE-WORD (1:1)
               MOVE 1 TO CODE-LENGTH
           ELSE
               IF SOUND (LX) NOT = 0 AND NOT = LAST-SOUND
                       AND CODE-LENGTH < 4
                   ADD 1 TO CODE-LENGTH
                   MOVE SOUND (LX) TO CODE-WORD (CODE-LENGTH:1)
                   ADD SOUND (LX) TO SOUND-TOTAL
               END-IF
           END-IF
           MOVE SOUND (LX) TO LAST-SOUND.
       END-WORD.
           IF CODE-LENGTH > 0
               ADD 1 TO WORD-COUNT
               MOVE 0 TO CODE-LENGTH
           END-IF.
