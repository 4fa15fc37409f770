// JOB CALENDAR
// NOP PRINTS THE CALENDAR OF THE YEAR ON THE LAST CARD.
// COBL85LG LIST=NO,MAP=NO,AXREF=NO
/$
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CALENDAR.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  YEAR-TABLE.
           05  PIC X(33) VALUE "31 JANUARY 28FEBRUARY 31  MARCH  ".
           05  PIC X(33) VALUE "30  APRIL  31   MAY   30  JUNE   ".
           05  PIC X(33) VALUE "31  JULY   31 AUGUST  30SEPTEMBER".
           05  PIC X(33) VALUE "31 OCTOBER 30NOVEMBER 31DECEMBER ".
       01  REDEFINES YEAR-TABLE.
           05  OCCURS 12.
               10  DAYS        PIC 99.
               10  MONTH-NAME  PIC X(9).
       01  QUARTER.
           05  ROW PIC X(66) OCCURS 8.
       77  CARD    PIC X(84).
       77  YEAR    PIC 9(4) VALUE 0.
       77  SHOWN   PIC Z9.
       77  M       PIC 99 COMP.
       77  D       PIC 99 COMP.
       77  R       PIC 99 COMP.
       77  EDGE    PIC 99 COMP VALUE 1.
       77  WEEKDAY PIC 99 COMP.
       PROCEDURE DIVISION.
       MAIN-LINE.
           ACCEPT CARD (1:80). MOVE SPACES TO CARD (81:).
           PERFORM VARYING D FROM 77 BY -1 UNTIL D = 0
               IF CARD (D:4) IS NUMERIC MOVE CARD (D:4) TO YEAR END-IF
           END-PERFORM.
           IF YEAR < 1601
               DISPLAY "PLEASE PUNCH A YEAR FROM 1601 ON, SUCH AS 1975"
               STOP RUN.
           COMPUTE WEEKDAY = FUNCTION MOD
               (FUNCTION INTEGER-OF-DATE (YEAR * 10000 + 101) - 1, 7).
           IF FUNCTION MOD (YEAR, 400) = 0 OR FUNCTION MOD (YEAR, 4) = 0
               AND FUNCTION MOD (YEAR, 100) > 0 MOVE 29 TO DAYS (2).
           DISPLAY "                     * * *   " YEAR "   * * *".
           MOVE SPACES TO QUARTER.
           PERFORM ONE-MONTH VARYING M FROM 1 BY 1 UNTIL M > 12.
           STOP RUN.
       ONE-MONTH.
           MOVE MONTH-NAME (M) TO ROW (1) (EDGE + 6:9).
           MOVE "MO TU WE TH FR SA SU" TO ROW (2) (EDGE:20).
           MOVE 3 TO R.
           PERFORM VARYING D FROM 1 BY 1 UNTIL D > DAYS (M)
               MOVE D TO SHOWN
               MOVE SHOWN TO ROW (R) (EDGE + 3 * WEEKDAY:2)
               ADD 1 TO WEEKDAY
               IF WEEKDAY = 7 MOVE 0 TO WEEKDAY ADD 1 TO R END-IF
           END-PERFORM.
           ADD 22 TO EDGE.
           IF EDGE > 66 DISPLAY " "
               PERFORM VARYING R FROM 1 BY 1 UNTIL R > 8
                   DISPLAY ROW (R) END-PERFORM
               MOVE SPACES TO QUARTER MOVE 1 TO EDGE.
/*
/$
1975
/*
/&
