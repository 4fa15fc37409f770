      * Vets orders that come as text, with functions and a subprogram.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. VETTING.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  SAMPLE-VALUES.
           05  PIC X(48)
               VALUE "4992739871,Grace Hopper,19750602, 1234.50,12".
           05  PIC X(48)
               VALUE "1234567897,  Jean Bartik,19751331,87.2,3".
           05  PIC X(48)
               VALUE "79927A9871,Ada King,19760229,-15.75,140".
       01  FILLER REDEFINES SAMPLE-VALUES.
           05  SAMPLE         PIC X(48) OCCURS 3.
       01  FIELDS.
           05  ACCOUNT-TEXT   PIC X(10).
           05  NAME-TEXT      PIC X(30).
           05  DATE-TEXT.
               10  FILLER     PIC 9(4).
               10  MONTH-NO   PIC 99.
                   88  GOOD-MONTH VALUE 1 THRU 12.
               10  FILLER     PIC 99.
           05  ORDER-DATE REDEFINES DATE-TEXT PIC 9(8).
           05  PRICE-TEXT     PIC X(12).
           05  QUANTITY       PIC 9(4).
       01  PRICE              PIC S9(7)V99 COMP-3.
       01  DEAREST            PIC S9(7)V99 COMP-3 VALUE 0.
       01  VERDICT            PIC X.
       01  N                  PIC 9 VALUE 0.
       01  BLANKS             PIC 99.
       01  TOTAL              PIC S9(13)V99 COMP-3 VALUE 0.
       01  REJECTS            PIC 9(7) VALUE 0.
       01  REPORT-LINE        PIC X(132).
       01  SHOWN              PIC -(13)9.99.
       PROCEDURE DIVISION.
       MAIN-LINE.
           PERFORM ONE-ORDER 1000000 TIMES
           MOVE TOTAL TO SHOWN
           DISPLAY REPORT-LINE (1:40) SHOWN " " REJECTS
           STOP RUN.
       ONE-ORDER.
           ADD 1 TO N
           IF N > 3 MOVE 1 TO N END-IF
           INITIALIZE FIELDS
           UNSTRING SAMPLE (N) DELIMITED BY "," OR "   "
               INTO ACCOUNT-TEXT NAME-TEXT DATE-TEXT PRICE-TEXT QUANTITY
           MOVE FUNCTION UPPER-CASE (FUNCTION TRIM (NAME-TEXT))
               TO NAME-TEXT
           MOVE 0 TO BLANKS
           INSPECT FUNCTION REVERSE (NAME-TEXT)
               TALLYING BLANKS FOR LEADING SPACE
           COMPUTE PRICE = FUNCTION NUMVAL (PRICE-TEXT)
           COMPUTE DEAREST = FUNCTION MAX (DEAREST, PRICE)
           MOVE "N" TO VERDICT
           IF ACCOUNT-TEXT IS NUMERIC AND GOOD-MONTH
               CALL "LUHN" USING ACCOUNT-TEXT VERDICT
               COMPUTE TOTAL = TOTAL + PRICE * QUANTITY + DEAREST
                   + FUNCTION INTEGER-OF-DATE (ORDER-DATE)
           END-IF
           IF VERDICT = "N" ADD 1 TO REJECTS END-IF
           MOVE SPACES TO REPORT-LINE
           STRING NAME-TEXT (1:30 - BLANKS) " / " ACCOUNT-TEXT
               DELIMITED BY SIZE INTO REPORT-LINE.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. LUHN.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  K                  PIC 99.
       01  PRODUCT            PIC 99.
       01  DIGIT-SUM          PIC 999.
       01  TENS               PIC 99.
       01  UNITS              PIC 9.
       LINKAGE SECTION.
       01  ACCOUNT.
           05  DIGIT          PIC 9 OCCURS 10.
       01  ANSWER             PIC X.
       PROCEDURE DIVISION USING ACCOUNT ANSWER.
           MOVE 0 TO DIGIT-SUM
           PERFORM VARYING K FROM 1 BY 2 UNTIL K > 9
               MULTIPLY DIGIT (K) BY 2 GIVING PRODUCT
               IF PRODUCT > 9 SUBTRACT 9 FROM PRODUCT END-IF
               ADD PRODUCT DIGIT (K + 1) TO DIGIT-SUM
           END-PERFORM
           DIVIDE DIGIT-SUM BY 10 GIVING TENS REMAINDER UNITS
           IF UNITS = 0 MOVE "Y" TO ANSWER END-IF
           GOBACK.
       END PROGRAM LUHN.
       END PROGRAM VETTING.
