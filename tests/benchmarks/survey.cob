      * Means, deviations and a trend, with floating point and roots.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SURVEY.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       77  READING       PIC S9(5)V99 COMP-3 VALUE 100.
       77  N             PIC S9(4) COMP.
       77  SUM-X         COMP-2.
       77  SUM-XX        COMP-2.
       77  TREND         COMP-2 VALUE 0.
       77  MEAN-X        PIC S9(5)V99.
       77  SPREAD        PIC S9(9)V99.
       77  DEVIATION     PIC S9(5)V99.
       77  TOTAL         PIC 9(11)V99 VALUE 0.
       77  SHOWN         PIC Z(4)9.
       PROCEDURE DIVISION.
       MAIN-LINE.
           PERFORM ONE-SAMPLE 60000 TIMES
           COMPUTE SHOWN = TOTAL / 60000
           DISPLAY SHOWN
           STOP RUN.
       ONE-SAMPLE.
           MOVE 0 TO SUM-X SUM-XX
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 10
               ADD 61.83 TO READING
               IF READING > 500 SUBTRACT 499.99 FROM READING END-IF
               ADD READING TO SUM-X
               COMPUTE SUM-XX = SUM-XX + READING * READING
               COMPUTE TREND = TREND * 0.5 + N
           END-PERFORM
           COMPUTE MEAN-X ROUNDED = SUM-X / 10
           COMPUTE SPREAD ROUNDED = (SUM-XX - SUM-X * SUM-X / 10) / 9
           COMPUTE DEVIATION ROUNDED = FUNCTION SQRT (SPREAD)
           ADD MEAN-X DEVIATION TO TOTAL.
