      * ONE LINE OF STOCK.TXT.
       01  ITEM.
           05  ITEM-NO     PIC 999.
           05  ITEM-NAME   PIC X(10).
           05  ON-HAND     PIC 9(4).
           05  PRICE       PIC 99V99.
