      * ONE RECORD OF THE FILE STOCK, 20 BYTES.
       01  STOCK-RECORD.
           05  PART-NO     PIC 9(4).
           05  PART-NAME   PIC X(10).
           05  ON-HAND     PIC S9(5)    COMP-3.
           05  PRICE       PIC S999V99  COMP-3.
