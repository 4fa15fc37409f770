* DECIMAL ARITHMETIC: REPAYS LOANS BY THE MONTH, AND EDITS EACH LINE.
LOAN     START 0
         BALR  12,0
         USING *,12
         L     10,=F'12000'        Loans
AGAIN    CVD   10,DOUBLE
         ZAP   OWED,DOUBLE
         AP    OWED,=P'2500000'
         ZAP   DUE,OWED
         LA    9,240               Months
MONTH    ZAP   WORK,OWED
         MP    WORK,=P'725'        7.25 per cent a year
         AP    WORK,=P'60000'
         DP    WORK,=P'120000'
         AP    OWED,WORK(7)
         AP    DUE,WORK(7)
         SP    OWED,=P'19900'
         MVC   LINE,=X'40206B2020206B2021204B2020C3D9'
         ED    LINE,OWED
         UNPK  NUMBER,DOUBLE
         BCT   9,MONTH
         SP    DUE,=P'4776000'
         CP    DUE,OWED
         BNE   WRONG
         BCT   10,AGAIN
         SVC   0
WRONG    SVC   1
         LTORG
DOUBLE   DS    D
OWED     DS    PL5
DUE      DS    PL6
WORK     DS    PL11
LINE     DS    CL15
NUMBER   DS    CL6
         END
