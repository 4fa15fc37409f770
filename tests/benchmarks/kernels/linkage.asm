* SUBROUTINES WITH THEIR OWN BASES, SAVE AREAS AND LISTS OF ARGUMENTS.
LINKAGE  START 0
         BALR  12,0
         USING *,12
         LA    13,SAVE
         L     9,=F'3000000'       Rounds
AGAIN    ST    9,GROSS
         LA    1,LIST1
         L     15,=A(NETPAY)
         BALR  14,15
         AL    10,NET
         LA    1,LIST2
         L     15,=A(LESSER)
         BALR  14,15
         ALR   10,0
         BCT   9,AGAIN
         SVC   0
LIST1    DC    A(GROSS,NET)
LIST2    DC    A(NET,CEILING)
CEILING  DC    F'90000'
GROSS    DS    F
NET      DS    F
SAVE     DS    18F
         LTORG
NETPAY   STM   14,12,12(13)
         BALR  12,0
         USING *,12
         ST    13,SAVE2+4
         LR    2,13
         LA    13,SAVE2
         ST    13,8(,2)
         LM    2,3,0(1)
         L     5,0(,2)
         M     4,=F'23'
         D     4,=F'100'
         ST    5,TAX
         LA    1,LIST3
         L     15,=A(LESSER)
         BALR  14,15
         L     4,0(,2)
         SR    4,0
         ST    4,0(,3)
         L     13,SAVE2+4
         LM    14,12,12(13)
         MVI   12(13),X'FF'
         SR    15,15
         BR    14
LIST3    DC    A(TAX,MOST)
TAX      DS    F
MOST     DC    F'400000'
SAVE2    DS    18F
         LTORG
LESSER   STM   14,12,12(13)
         LR    12,15
         USING LESSER,12
         LM    2,3,0(1)
         L     0,0(,2)
         C     0,0(,3)
         BNH   RETURN
         L     0,0(,3)
RETURN   L     14,12(,13)
         LM    1,12,24(13)
         BR    14
         END
