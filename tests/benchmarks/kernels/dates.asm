* TURNS DAY NUMBERS INTO DATES AND BACK, WITH A CHECK DIGIT FOR EACH.
DATES    START 0
         BALR  12,0
         USING *,12
         L     9,=F'1200000'       Dates
AGAIN    LR    2,9
         SRDA  2,32
         D     2,=F'36000'
         LR    3,2
         M     2,=F'4'
         D     2,=F'1461'
         SRL   2,2
         CVD   3,DOUBLE
         UNPK  DATE+4(2),DOUBLE
         LA    4,MONTHS
         LA    5,1
MONTH    CH    2,0(,4)
         BL    FOUND
         SH    2,0(,4)
         LA    4,2(,4)
         LA    5,1(,5)
         B     MONTH
FOUND    MH    5,=H'100'
         LA    5,1(2,5)
         CVD   5,DOUBLE
         UNPK  DATE(4),DOUBLE+5(3)
         MVZ   DATE+1(5),DATE
         MVC   SORTED,=X'040500010203'
         TR    SORTED,DATE
         ZAP   SUM,=P'0'
         LA    4,SORTED
         LA    6,6
DIGIT    PACK  PART,0(1,4)
         AP    SUM,PART
         AP    SUM,SUM
         LA    4,1(,4)
         BCT   6,DIGIT
         DP    SUM,=P'11'
         MVO   SUM,SUM(2)
         PACK  SORTED,SORTED
         ZAP   DOUBLE,SORTED
         AP    DOUBLE,SUM
         CVB   0,DOUBLE
         ALR   10,0
         BCT   9,AGAIN
         SVC   0
         LTORG
DOUBLE   DS    D
MONTHS   DC    H'31,29,31,30,31,30,31,31,30,31,30,31'
DATE     DS    CL6
SORTED   DS    CL6
SUM      DS    PL5
PART     DS    PL1
         END
