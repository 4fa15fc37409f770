* LONG FLOATING POINT: STEPS A SATELLITE ROUND ITS ORBIT.
ORBIT    START 0
         BALR  12,0
         USING *,12
         L     9,=F'2500000'       Steps
STEP     LD    0,X
         MDR   0,0
         LD    2,Y
         MDR   2,2
         ADR   0,2
         STD   0,SQUARE
         BAL   14,ROOT
         MD    2,SQUARE
         LD    4,TICK
         DDR   4,2
         LCDR  4,4
         LDR   6,4
         MD    4,X
         AD    4,VX
         STD   4,VX
         MD    4,TICK
         AD    4,X
         STD   4,X
         MD    6,Y
         AD    6,VY
         STD   6,VY
         MD    6,TICK
         AD    6,Y
         STD   6,Y
         AL    10,Y+4
         BCT   9,STEP
         LM    2,5,X
         SVC   0
* THE SQUARE ROOT OF F0 TO F2, BY NEWTON'S METHOD.
ROOT     LD    2,RADIUS
BETTER   LDR   4,0
         DDR   4,2
         ADR   4,2
         HDR   4,4
         SDR   2,4
         LPDR  6,2
         LDR   2,4
         CD    6,=D'1E-9'
         BH    BETTER
         STD   2,RADIUS
         BR    14
X        DC    D'1'
Y        DC    D'0'
VX       DC    D'0'
VY       DC    D'1.1'
RADIUS   DC    D'1'
TICK     DC    D'0.001'
SQUARE   DS    D
         END
