* BINARY ARITHMETIC AND BRANCHES: HEAP SORTS OF 4,000 RANDOM WORDS.
HEAP     START 0
         BALR  12,0
         USING *,12
         L     11,=A(WORDS-4)      Word n is at 4n from here
         L     10,=F'600'          Sorts
         LA    9,1                 The random number
AGAIN    L     5,=F'16000'
         LR    2,5
FILL     M     8,=F'69069'
         LA    9,1(,9)
         ST    9,0(2,11)
         SH    2,=H'4'
         BP    FILL
         L     6,=F'8000'
BUILD    LR    2,6
         L     0,0(2,11)
         BAL   14,SIFT
         SH    6,=H'4'
         BP    BUILD
TAKE     L     0,0(5,11)
         L     1,4(,11)
         ST    1,0(5,11)
         SH    5,=H'4'
         BZ    SORTED
         LA    2,4
         BAL   14,SIFT
         B     TAKE
SORTED   LA    2,4(,11)
         LA    3,3999
CHECK    CLC   0(4,2),4(2)
         BH    WRONG
         LA    2,4(,2)
         BCT   3,CHECK
         BCT   10,AGAIN
         SVC   0
WRONG    SVC   1
* SINKS R0 FROM PLACE R2 IN A HEAP THAT ENDS AT PLACE R5.
SIFT     LA    3,0(2,2)
         CR    3,5
         BH    SETTLE
         L     1,0(3,11)
         BE    CHILD
         C     1,4(3,11)
         BNL   CHILD
         LA    3,4(,3)
         L     1,0(3,11)
CHILD    CR    0,1
         BNL   SETTLE
         ST    1,0(2,11)
         LR    2,3
         B     SIFT
SETTLE   ST    0,0(2,11)
         BR    14
         LTORG
WORDS    DS    4000F
         END
