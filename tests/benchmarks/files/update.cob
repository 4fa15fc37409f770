       IDENTIFICATION DIVISION.
       PROGRAM-ID. UPDATES.
      * WRITES A MASTER FILE, AND COPIES IT TO AND FRO WITH CHANGES.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT FATHER ASSIGN TO "FIRST".
           SELECT SON ASSIGN TO "SECOND".
       DATA DIVISION.
       FILE SECTION.
       FD  FATHER BLOCK CONTAINS 40 RECORDS.
       01  FATHER-RECORD    PIC X(80).
       FD  SON BLOCK CONTAINS 40 RECORDS.
       01  SON-RECORD       PIC X(80).
       WORKING-STORAGE SECTION.
       01  MASTER.
           05  ACCOUNT      PIC 9(7) VALUE 0.
           05  BALANCE      PIC S9(9) COMP-3 VALUE 0.
           05  FILLER       PIC X(68) VALUE "A CUSTOMER".
       77  ENDED            PIC X.
       77  TOTAL            PIC S9(15) COMP-3 VALUE 0.
       77  SHOWN            PIC Z(14)9.
       PROCEDURE DIVISION.
       ALL-GENERATIONS.
           OPEN OUTPUT FATHER
           PERFORM 200000 TIMES
               ADD 1 TO ACCOUNT
               WRITE FATHER-RECORD FROM MASTER
           END-PERFORM
           CLOSE FATHER
           PERFORM TO-SON THRU TO-FATHER 5 TIMES
           MOVE TOTAL TO SHOWN
           DISPLAY SHOWN
           STOP RUN.
       TO-SON.
           OPEN INPUT FATHER OUTPUT SON
           MOVE "N" TO ENDED
           PERFORM UNTIL ENDED = "Y"
               READ FATHER INTO MASTER
                   AT END MOVE "Y" TO ENDED
                   NOT AT END
                       ADD ACCOUNT TO BALANCE
                       WRITE SON-RECORD FROM MASTER
               END-READ
           END-PERFORM
           CLOSE FATHER SON.
       TO-FATHER.
           OPEN INPUT SON OUTPUT FATHER
           MOVE "N" TO ENDED
           PERFORM UNTIL ENDED = "Y"
               READ SON INTO MASTER
                   AT END MOVE "Y" TO ENDED
                   NOT AT END
                       ADD BALANCE TO TOTAL
                       WRITE FATHER-RECORD FROM MASTER
               END-READ
           END-PERFORM
           CLOSE FATHER SON.
