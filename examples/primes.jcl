// JOB PRIMES
// ASMLG
/$
* COUNTS THE PRIMES BELOW 30,000 WITH A SIEVE, AND TELLS THE OPERATOR.
PRIMES   START 0
         BALR  12,0
         USING *,12
         LA    2,2                 The number under test
         L     3,=A(STRUCK)
         LR    4,3
         A     4,LIMIT             The end of the sieve
TEST     LA    5,0(2,3)
         CLI   0(5),0
         BNE   NEXT
         AP    COUNT,=P'1'
STRIKE   MVI   0(5),1
         AR    5,2
         CR    5,4
         BL    STRIKE
NEXT     LA    2,1(,2)
         C     2,LIMIT
         BL    TEST
         ED    TEXT(6),COUNT
         OPR   TEXT
         EOJ
LIMIT    DC    F'30000'
COUNT    DC    PL3'0'
TEXT     DS    0CL13
         DC    X'402020202120',C' PRIMES'
         LTORG
STRUCK   DS    30000X
         END
/*
/&
