      * Savings and instalments, with each formula in one statement.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ANNUITY.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       77  AMOUNT        PIC 9(7)V99.
       77  RATE          PIC V9(6).
       77  PERIODS       PIC 999.
       77  INSTALMENT    PIC 9(7)V99.
       77  SAVED         PIC 9(11)V99.
       77  ACCOUNT-NO    PIC 9(7).
       77  TOTAL         PIC 9(15)V99 VALUE 0.
       77  SHOWN         PIC Z(14)9.99.
       PROCEDURE DIVISION.
       MAIN-LINE.
           PERFORM ONE-ACCOUNT VARYING ACCOUNT-NO FROM 1 BY 1
               UNTIL ACCOUNT-NO > 500000.
           MOVE TOTAL TO SHOWN.
           DISPLAY SHOWN.
           STOP RUN.
       ONE-ACCOUNT.
           COMPUTE AMOUNT = 900 + ACCOUNT-NO * .37.
           COMPUTE RATE = .002 + FUNCTION MOD (ACCOUNT-NO, 97) / 13000.
           COMPUTE PERIODS = 12 + FUNCTION MOD (ACCOUNT-NO, 349).
           COMPUTE INSTALMENT ROUNDED = AMOUNT * RATE
               * (1 + RATE) ** PERIODS / ((1 + RATE) ** PERIODS - 1).
           COMPUTE SAVED ROUNDED = AMOUNT * (1 + RATE) ** PERIODS.
           ADD INSTALMENT SAVED TO TOTAL.
