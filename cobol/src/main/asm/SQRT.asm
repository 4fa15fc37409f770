* SQRT (result, x)
*
* Gives the square root of a wide number, or 1 in R0 if it is negative.
         ROUTINE SQRT
         LM    R2,R3,0(R1)
         ZAP   HEAD,LIMB(8,R3)
         BM    FAIL
         BZ    NOTHING
* Newton's method on the first two limbs gives seven digits or more.
         MP    HEAD,BASE
         AP    HEAD,LIMB+8(8,R3)
         ZAP   BETTER,BASE
ROUGH    ZAP   GUESS,BETTER
         MVC   PAIR,HEAD
         DP    PAIR,GUESS
         ZAP   PAIR,PAIR(8)
         AP    PAIR,GUESS
         DP    PAIR,=PL8'2'
         MVC   BETTER,PAIR
         CP    BETTER,GUESS
         BL    ROUGH
         ZAP   PAIR,GUESS
         TM    EXPO+3(R3),1
         BZ    EVEN
         MP    PAIR,=P'10000000'  The root of BASE
EVEN     INVOKE WLOAD,ROOT,PAIR
         L     R4,EXPO(,R3)       Halve the exponent, biased so that
         X     R4,=F'-2147483648' a logical shift will do
         SRL   R4,1
         S     R4,=F'1073741825'
         A     R4,ROOT+EXPO
         ST    R4,ROOT+EXPO
* Each step on the whole number doubles the digits that are right.
         LA    R4,3
REFINE   INVOKE WDIV,OTHER,0(,R3),ROOT
         INVOKE WADD,ROOT,ROOT,OTHER
         INVOKE WDIV,ROOT,ROOT,TWO
         BCT   R4,REFINE
         MVC   0(WSIZE,R2),ROOT
         LEAVE 0
NOTHING  MVC   0(WSIZE,R2),ZERO
         LEAVE 0
FAIL     LEAVE 1
         POOL
         COPY  WIDE
TWO      WHOLE 2
ROOT     DS    11F
OTHER    DS    11F
HEAD     DS    PL16
GUESS    DS    PL8
BETTER   DS    PL8
         END
