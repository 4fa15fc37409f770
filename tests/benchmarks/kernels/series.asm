* FLOATING POINT: INTEGRATES A RATIO OF POLYNOMIALS, AND KEEPS A MEAN.
SERIES   START 0
         BALR  12,0
         USING *,12
         L     9,=F'4000000'       Points
         SDR   6,6
POINT    LD    0,X
         AD    0,=D'0.000001'
         STD   0,X
         LD    2,TERMS
         LA    3,8
         LA    4,8
         LA    5,32
HORNER   MDR   2,0
         AD    2,TERMS(3)
         BXLE  3,4,HORNER
         MDR   0,0
         AD    0,=D'1'
         DDR   2,0
         ADR   6,2
         LE    4,MEAN
         ME    4,=E'0.875'
         HER   2,2
         AER   4,2
         STE   4,MEAN
         CE    4,=E'2.5'
         BL    LOW
         LA    10,1(,10)
LOW      BCT   9,POINT
         STD   6,X
         LM    2,4,X
         SVC   0
         LTORG
TERMS    DC    D'0.0417,-0.1667,0.5,-1,1'
X        DC    D'0'
MEAN     DC    E'0'
         END
