      * Bills with control breaks: moves, edited lines and rate bands.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BILLING.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  METER-RECORD.
           05  DISTRICT      PIC 999 VALUE 1.
           05  CUSTOMER-NO   PIC 9(7).
           05  CUSTOMER-NAME PIC X(25) VALUE "BLUE BELL DAIRY".
           05  TARIFF        PIC X.
               88  DOMESTIC  VALUE "A" "B".
           05  UNITS-USED    PIC 9(5) VALUE 0.
           05  READ-ON       PIC 9(6) VALUE 750602.
       01  TARIFFS           PIC X(5) VALUE "ABCAD".
       01  T                 PIC 9 VALUE 1.
       01  CHARGE            PIC S9(5)V99.
       01  SUMS.
           05  DISTRICT-UNITS  PIC 9(9).
           05  DISTRICT-CHARGE PIC S9(9)V99.
       01  GRAND-CHARGE      PIC S9(13)V99 VALUE 0.
       01  LINE-COUNT        PIC 99 VALUE 0.
       01  PAGE-COUNT        PIC 9(6) VALUE 0.
       01  DETAIL-LINE.
           05  CUSTOMER-NO   PIC Z(6)9.
           05  FILLER        PIC XX.
           05  CUSTOMER-NAME PIC X(30).
           05  UNITS-USED    PIC ZZ,ZZ9.
           05  FILLER        PIC XX.
           05  READ-ON       PIC 99/99/99.
           05  D-CHARGE      PIC $$$,$$$,$$9.99CR.
           05  FILLER        PIC X(61).
       01  PRINT-LINE        PIC X(132).
       01  SHOWN             PIC Z(12)9.99.
       PROCEDURE DIVISION.
       MAIN-LINE.
           INITIALIZE SUMS.
           PERFORM ONE-BILL VARYING CUSTOMER-NO OF METER-RECORD
               FROM 1 BY 1 UNTIL CUSTOMER-NO OF METER-RECORD > 2000000.
           MOVE GRAND-CHARGE TO SHOWN.
           DISPLAY PRINT-LINE (1:75) SHOWN " " PAGE-COUNT.
           STOP RUN.
       ONE-BILL.
           ADD 617 TO UNITS-USED OF METER-RECORD.
           IF UNITS-USED OF METER-RECORD > 5000
               SUBTRACT 4999 FROM UNITS-USED OF METER-RECORD.
           ADD 1 TO T.
           IF T > 5 MOVE 1 TO T.
           MOVE TARIFFS (T:1) TO TARIFF.
           IF DOMESTIC AND UNITS-USED OF METER-RECORD < 800
               MULTIPLY UNITS-USED OF METER-RECORD BY .0315
                   GIVING CHARGE ROUNDED
           ELSE
               COMPUTE CHARGE ROUNDED =
                   4.5 + UNITS-USED OF METER-RECORD * .0262.
           ADD CHARGE TO DISTRICT-CHARGE.
           ADD UNITS-USED OF METER-RECORD TO DISTRICT-UNITS.
           MOVE SPACES TO DETAIL-LINE.
           MOVE CORRESPONDING METER-RECORD TO DETAIL-LINE.
           MOVE CHARGE TO D-CHARGE.
           PERFORM PUT-LINE.
           IF DISTRICT-UNITS > 90000 PERFORM DISTRICT-BREAK.
       DISTRICT-BREAK.
           MOVE "DISTRICT TOTAL" TO DETAIL-LINE.
           MOVE DISTRICT-CHARGE TO D-CHARGE.
           PERFORM PUT-LINE.
           ADD DISTRICT-CHARGE TO GRAND-CHARGE.
           INITIALIZE SUMS.
       PUT-LINE.
           ADD 1 TO LINE-COUNT.
           IF LINE-COUNT > 55
               ADD 1 TO PAGE-COUNT
               MOVE 0 TO LINE-COUNT.
           MOVE DETAIL-LINE TO PRINT-LINE.
