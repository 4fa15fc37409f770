      * Sorts a table of records by insertion, and then looks keys up.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. RANKING.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  SALESMEN.
           05  SALESMAN OCCURS 900 ASCENDING KEY BADGE INDEXED BY SX.
               10  BADGE     PIC 9(6).
               10  SURNAME   PIC X(20).
               10  SALES     PIC S9(7)V99 COMP-3.
       01  HELD.
           05  HELD-BADGE    PIC 9(6).
           05  FILLER        PIC X(25).
       01  I                 PIC 9(4).
       01  J                 PIC 9(4).
       01  DRAW              PIC 9(6) VALUE 1.
       01  WANTED            PIC 9(6).
       01  TOTAL             PIC 9(13)V99 COMP-3 VALUE 0.
       01  SHOWN             PIC Z(12)9.99.
       PROCEDURE DIVISION.
       MAIN-LINE.
           PERFORM ONE-REGION 120 TIMES.
           MOVE TOTAL TO SHOWN.
           DISPLAY SHOWN.
           STOP RUN.
       ONE-REGION.
           PERFORM HIRE VARYING I FROM 1 BY 1 UNTIL I > 900.
           PERFORM INSERT-ONE THRU INSERT-EXIT
               VARYING I FROM 2 BY 1 UNTIL I > 900.
           PERFORM LOOK-UP VARYING WANTED FROM 1 BY 37
               UNTIL WANTED > 900000.
       HIRE.
           ADD 381966 TO DRAW ON SIZE ERROR SUBTRACT 618037 FROM DRAW.
           MOVE DRAW TO BADGE (I) SURNAME (I).
           COMPUTE SALES (I) = DRAW / 7.
       INSERT-ONE.
           MOVE SALESMAN (I) TO HELD.
           SUBTRACT 1 FROM I GIVING J.
       INSERT-LOOP.
           IF J = 0 GO TO INSERT-HERE.
           IF BADGE (J) NOT > HELD-BADGE GO TO INSERT-HERE.
           MOVE SALESMAN (J) TO SALESMAN (J + 1).
           SUBTRACT 1 FROM J.
           GO TO INSERT-LOOP.
       INSERT-HERE.
           MOVE HELD TO SALESMAN (J + 1).
       INSERT-EXIT.
           EXIT.
       LOOK-UP.
           SEARCH ALL SALESMAN
               WHEN BADGE (SX) = WANTED ADD SALES (SX) TO TOTAL.
