      * Postings in long binary items, with subscripts of every usage.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. LEDGER.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  POSTING.
           05  BRANCH        PIC 99.
           05  MONTH-NO      PIC S99 COMP-3.
           05  KIND          PIC 9.
           05  AMOUNT        PIC S9(7)V99 COMP.
       01  BOOKS.
           05  BRANCH-BOOK OCCURS 40.
               10  BALANCE   PIC S9(13)V99 COMP.
               10  MONTH-BOOK OCCURS 12.
                   15  DEBITS  PIC S9(11)V99 COMP-3.
                   15  CREDITS PIC S9(11)V99 COMP-3.
                   15  ENTRIES PIC 9(8) COMP-3.
       01  SEED              PIC S9(18) COMP VALUE 7.
       01  QUOTIENT          PIC S9(18) COMP.
       01  POSTED            PIC S9(18) COMP VALUE 0.
       01  SHOWN             PIC -(13)9.99.
       PROCEDURE DIVISION.
       MAIN-LINE.
           INITIALIZE BOOKS
           PERFORM UNTIL POSTED = 2500000
               PERFORM NEXT-POSTING
               PERFORM POST
               ADD 1 TO POSTED
           END-PERFORM
           MOVE BALANCE (7) TO SHOWN
           DISPLAY SHOWN
           COMPUTE SHOWN = DEBITS (3, 4) - CREDITS (5, 6)
               + ENTRIES (1, 1)
           DISPLAY SHOWN
           STOP RUN.
       NEXT-POSTING.
           COMPUTE SEED = SEED * 69069 + 12345
           DIVIDE SEED BY 2147483647 GIVING QUOTIENT REMAINDER SEED
           COMPUTE BRANCH = FUNCTION MOD (SEED, 40) + 1
           COMPUTE MONTH-NO = FUNCTION MOD (QUOTIENT, 12) + 1
           MOVE QUOTIENT TO KIND
           COMPUTE AMOUNT = QUOTIENT / 100.
       POST.
           EVALUATE KIND
               WHEN 0 THRU 3
                   ADD AMOUNT TO DEBITS (BRANCH, MONTH-NO)
                   SUBTRACT AMOUNT FROM BALANCE (BRANCH)
               WHEN 4 WHEN 5 WHEN 8
                   ADD AMOUNT TO CREDITS (BRANCH, MONTH-NO)
                                 BALANCE (BRANCH)
               WHEN OTHER
                   IF BALANCE (BRANCH) < AMOUNT
                       ADD 1.50 TO BALANCE (BRANCH)
                   END-IF
           END-EVALUATE
           ADD 1 TO ENTRIES (BRANCH, MONTH-NO).
