* SHORT FLOATING POINT: FLOATS AND MULTIPLIES 20 BY 20 MATRICES.
MATRIX   START 0
         BALR  12,0
         USING *,12
         L     9,=F'3000'          Products
         LA    11,1                The random number
AGAIN    SR    3,3
         LA    4,4
         LA    5,1596
FILL     M     10,=F'69069'
         LR    1,11
         SRL   1,20
         ST    1,FLOAT+4
         SDR   0,0
         AD    0,FLOAT
         SE    0,=E'2000'
         STE   0,A(3)
         DE    0,=E'37.5'
         STE   0,B(3)
         BXLE  3,4,FILL
         SER   6,6
         LA    2,A
ROW      SR    3,3
COLUMN   SER   0,0
         LA    6,B(3)
         SR    7,7
         LA    5,76
TERM     LE    2,0(7,2)
         ME    2,0(,6)
         AER   0,2
         LA    6,80(,6)
         BXLE  7,4,TERM
         LPER  0,0
         CER   0,6
         BNH   SMALLER
         LER   6,0
SMALLER  BXLE  3,4,COLUMN
         LA    2,80(,2)
         C     2,=A(B)
         BL    ROW
         AU    6,=X'47000000'      Fixes the largest element
         STE   6,WORD
         AL    8,WORD
         BCT   9,AGAIN
         SVC   0
         LTORG
WORD     DS    F
         DS    0D
FLOAT    DC    X'4E00000000000000'
A        DS    400E
B        DS    400E
         END
