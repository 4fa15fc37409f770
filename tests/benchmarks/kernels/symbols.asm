* SCANS STATEMENTS, PACKS THEIR NUMBERS AND LOOKS UP THEIR NAMES.
SYMBOLS  START 0
         BALR  12,0
         USING *,12
         L     9,=F'400000'        Passes
         LA    11,POOL
PASS     LA    3,SOURCE
SKIP     CLI   0(3),C' '
         BNE   TOKEN
         LA    3,1(,3)
         B     SKIP
TOKEN    SR    2,2
         TRT   0(40,3),STOPS
         LR    5,1
         SR    5,3
         BZ    MARK
         BCTR  5,0
         CLI   0(3),C'0'
         BL    NAME
         EX    5,PACK
         CVB   0,DOUBLE
         ALR   10,0
         B     MARK
NAME     MVC   WORD,=CL8' '
         EX    5,MOVE
         L     7,WORD
         X     7,WORD+4
         SR    6,6
         D     6,=F'13'
         SLL   6,2
         LA    6,HEADS(6)
CHAIN    LR    7,6
         L     6,0(,7)
         LTR   6,6
         BZ    ENTER
         CLC   WORD,4(6)
         BNE   CHAIN
         LH    0,12(,6)
         AH    0,=H'1'
         STH   0,12(,6)
         ALR   10,0
         B     MARK
ENTER    ST    11,0(,7)
         MVC   4(8,11),WORD
         LA    11,16(,11)
MARK     LA    3,1(,1)
         EX    2,TEST
         BZ    SKIP
         BCT   9,PASS
         SVC   0
PACK     PACK  DOUBLE,0(0,3)
MOVE     MVC   WORD(0),0(3)
TEST     TM    =X'80',0
         LTORG
DOUBLE   DS    D
WORD     DS    CL8
HEADS    DC    13F'0'
POOL     DC    120F'0'
SOURCE   DC    C'GROSS = HOURS*RATE+1250,  TAX=GROSS*23+LEVY,'
         DC    C'NET = GROSS+TAX*100000+7, YEARLY=YEARLY+NET*52.'
STOPS    DC    256X'01'
         ORG   STOPS+C'.'
         DC    X'80'
         ORG   STOPS+C'A'
         DC    63X'00'
         ORG
         END
