* A REPORT: PACKS CARDS, AND EDITS LINES INTO THE BUFFERS OF A PAGE.
REPORT   START 0
         BALR  12,0
         USING *,12
         L     9,=F'70000'         Pages
PAGE     LA    4,LINES
         LA    8,20
         ZAP   TOTAL,=P'0'
DETAIL   AP    SERIAL,=P'37'
         UNPK  CARD+20(5),SERIAL
         MVZ   CARD+24(1),CARD+20
         MVI   0(4),C' '
         MVC   1(131,4),0(4)
         MVC   2(20,4),CARD
         PACK  COUNT,CARD+22(3)
         PACK  AMOUNT,CARD+25(6)
         MP    AMOUNT,COUNT
         TM    CARD+24,1
         BZ    DEBIT
         MVN   AMOUNT+6(1),=P'-1'
DEBIT    AP    TOTAL,AMOUNT
         MVC   30(4,4),=X'40202120'
         ED    30(4,4),COUNT
         MVC   40(15,4),MONEY
         LA    1,50(,4)
         EDMK  40(15,4),AMOUNT+2
         BCTR  1,0
         MVI   0(1),C'$'
         MVC   60(10,4),=X'40212020612020612020'
         ED    60(10,4),DATE
         MVC   80(13,4),PAIR
         ED    80(13,4),SPLIT
         AL    10,44(,4)
         AL    10,48(,4)
         LA    4,132(,4)
         BCT   8,DETAIL
         MVC   FOOT,MONEY
         ED    FOOT,TOTAL+2
         AL    10,FOOT+8
         BCT   9,PAGE
         SVC   0
         LTORG
         DS    0F
FOOT     DS    CL15
MONEY    DC    X'40206B2020206B2021204B2020C3D9'
PAIR     DC    X'5C2020202020222020214B2020'
SPLIT    DC    P'1250',P'-99'
         DC    P'0'
DATE     DC    P'0061473'
SERIAL   DC    PL6'0'
COUNT    DS    PL2
AMOUNT   DS    PL7
TOTAL    DS    PL7
CARD     DC    CL20'GASKET, COPPER',C'00000',C'012995'
         DS    0F
LINES    DS    20CL132
         END
