* LONG DECIMAL: COMPOUND INTEREST TO 14 PLACES, IN FIELDS OF 31 DIGITS.
ANNUITY  START 0
         BALR  12,0
         USING *,12
         L     9,=F'25000'         Rates
RATE     CVD   9,DOUBLE
         ZAP   FACTOR,DOUBLE
         MP    FACTOR,=P'10000'
         MP    FACTOR,=P'1000'
         AP    FACTOR,ONE
         ZAP   POWER,ONE
         LA    8,60                Months
MONTH    ZAP   WORK,POWER
         MP    WORK,FACTOR
         AP    TOTAL,WORK
         AP    WORK,=P'50000000000000'
         DP    WORK,ONE
         ZAP   POWER,WORK(8)
         CP    TOTAL,LIMIT
         BL    WITHIN
         SP    TOTAL,LIMIT
WITHIN   BCT   8,MONTH
         ZAP   WORK,=P'123456789000000000000000000'
         DP    WORK,POWER
         AL    10,WORK+4
         BCT   9,RATE
         LM    2,5,TOTAL
         SVC   0
         LTORG
DOUBLE   DS    D
TOTAL    DC    PL16'0'
WORK     DS    PL16
LIMIT    DC    PL16'700000000000000000000000000000'
ONE      DC    PL8'100000000000000'
FACTOR   DS    PL8
POWER    DS    PL8
         END
