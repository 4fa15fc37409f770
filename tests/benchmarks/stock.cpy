       01  STOCK.
           05  PART            PIC 9(8).
           05  DESCRIPTION     PIC X(30).
           05  MAKER           PIC X(24).
           05  BIN             PIC X(6).
           05  PRICE           PIC S9(7)V99 COMP-3.
           05  BALANCE         PIC S9(9)V99 COMP-3.
           05  ON-HAND         PIC S9(4) COMP.
           05  ON-ORDER        PIC S9(9) COMP.
           05  CHANGED         PIC 9(8).
           05  FILLER          PIC X(7).
