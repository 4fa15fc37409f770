* BINARY SEARCH OF 1,000 PARTS, BY A KEY THAT IS MADE FROM A NUMBER.
LOOKUP   START 0
         BALR  12,0
         USING *,12
         LA    3,PARTS
         SR    4,4
         LA    8,1000
BUILD    LA    4,7(,4)
         CVD   4,DOUBLE
         UNPK  0(6,3),DOUBLE
         OI    5(3),X'F0'
         ZAP   6(6,3),=P'0'
         LA    3,12(,3)
         BCT   8,BUILD
         L     9,=F'1500000'       Searches
         LA    11,1
SEARCH   M     10,=F'69069'
         LR    2,11
         SRDL  2,40
         D     2,=F'7001'
         CVD   2,DOUBLE
         UNPK  KEY,DOUBLE
         OI    KEY+5,X'F0'
         SR    4,4
         LA    5,999
PROBE    CR    4,5
         BH    NEXT
         LA    6,0(4,5)
         SRA   6,1
         LR    7,6
         MH    7,=H'12'
         LA    7,PARTS(7)
         CLC   KEY,0(7)
         BE    FOUND
         BL    LOWER
         LA    4,1(,6)
         B     PROBE
LOWER    LR    5,6
         BCTR  5,0
         B     PROBE
FOUND    AP    6(6,7),=P'1'
         ZAP   DOUBLE,6(6,7)
         CVB   1,DOUBLE
         ALR   8,1
NEXT     BCT   9,SEARCH
         SVC   0
         LTORG
DOUBLE   DS    D
KEY      DS    CL6
PARTS    DS    1000CL12
         END
