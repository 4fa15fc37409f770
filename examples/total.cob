       IDENTIFICATION DIVISION.
       PROGRAM-ID. TOTAL.
      * ADDS UP THE QUANTITIES ON A DECK OF CARDS. IT HAS NO JOB
      * CONTROL: u9400 cobol total.cob --cards parts.txt
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT PART-FILE ASSIGN TO PARTS.
       DATA DIVISION.
       FILE SECTION.
       FD  PART-FILE.
       01  PART.
           05  PART-NAME   PIC X(10).
           05  QUANTITY    PIC 9(4).
           05  FILLER      PIC X(66).
       WORKING-STORAGE SECTION.
       77  IN-ALL          PIC 9(6) VALUE 0.
       77  SHOWN           PIC ZZZ,ZZ9.
       PROCEDURE DIVISION.
       START-UP.
           OPEN INPUT PART-FILE.
       NEXT-PART.
           READ PART-FILE AT END GO TO WIND-UP.
           ADD QUANTITY TO IN-ALL.
           GO TO NEXT-PART.
       WIND-UP.
           MOVE IN-ALL TO SHOWN.
           DISPLAY "PARTS IN STOCK " SHOWN.
           CLOSE PART-FILE.
           STOP RUN.
