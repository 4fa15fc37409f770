* CODE THAT STEPS ITS OWN ADDRESSES, CHANGES AN OPCODE AND PLANTS A
* RETURN, AS PROGRAMS DID THAT CAME FROM MACHINES WITH FEW REGISTERS.
WALK     START 0
         BALR  12,0
         USING *,12
         L     9,=F'200000'        Passes
PASS     MVC   FETCH+2(2),=S(TABLE)
         MVC   POST+2(2),=S(TOTALS)
         LA    8,40
FETCH    L     3,0
         XI    APPLY,X'01'         Between AR and SR
APPLY    AR    10,3
         MVC   EXIT+2(2),=S(BACK)
         B     MIX
BACK     CVD   3,DOUBLE
POST     AP    0(8),DOUBLE
         LH    1,FETCH+2
         LA    1,4(,1)
         STH   1,FETCH+2
         LH    1,POST+2
         LA    1,8(,1)
         STH   1,POST+2
         MVC   EXIT+2(2),=S(BACK2)
         B     MIX
BACK2    BCT   8,FETCH
         BCT   9,PASS
         LM    2,5,TOTALS
         SVC   0
MIX      LR    1,8
         N     1,=F'3'
         STC   1,SHIFT+3
SHIFT    SLL   3,0
         ALR   11,3
EXIT     B     0
         LTORG
DOUBLE   DS    D
TABLE    DC    10F'17,-250,3999,64'
TOTALS   DC    40PL8'0'
         END
