* A SHELL SORT OF 200 RECORDS OF 80 BYTES, WHICH ARE SWAPPED IN PLACE.
RECORDS  START 0
         BALR  12,0
         USING *,12
         L     9,=F'3000'          Sorts
         LA    11,1
AGAIN    LA    3,FILE
         LA    8,200
FILL     M     10,=F'69069'
         ST    11,WORD
         MVC   0(80,3),MODEL
         UNPK  9(9,3),WORD(5)
         LA    3,80(,3)
         BCT   8,FILL
         LA    8,121               The gap, in records
GAP      LR    6,8
         MH    6,=H'80'
         LA    3,FILE(6)
INSERT   LR    5,3
SINK     LR    4,5
         SR    4,6
         C     4,=A(FILE)
         BL    PLACED
         CLC   0(18,4),0(5)
         BNH   PLACED
         XC    0(80,4),0(5)
         XC    0(80,5),0(4)
         XC    0(80,4),0(5)
         LR    5,4
         B     SINK
PLACED   LA    3,80(,3)
         C     3,=A(FILE+200*80)
         BL    INSERT
         SR    0,0
         LR    1,8
         D     0,=F'3'
         LTR   8,1
         BP    GAP
         AL    7,FILE+12
         BCT   9,AGAIN
         SVC   0
         LTORG
WORD     DS    2F
MODEL    DC    CL80'DISTRICT'
FILE     DS    200CL80
         END
