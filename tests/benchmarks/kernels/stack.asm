* COMPUTED BRANCHES: A STACK MACHINE WITH A TABLE OF 20 ORDERS.
STACK    START 0
         BALR  12,0
         USING *,12
         L     9,=F'1000000'       Runs of its program
         LA    4,CELLS
AGAIN    LA    3,PROGRAM
NEXT     SR    2,2
         IC    2,0(,3)
         LA    3,1(,3)
         SLL   2,2
         B     ORDERS(2)
ORDERS   B     STOP
         B     PUSH
         B     COUNT
         B     ADD
         B     SUBTRACT
         B     TIMES
         B     COPY
         B     SWAP
         B     AND
         B     OR
         B     DIFFER
         B     NEGATE
         B     HALVE
         B     DOUBLE
         B     MORE
         B     LESS
         B     SKIPODD
         B     KEEP
         B     RECALL
         B     DROP
PUSH     IC    2,0(,3)
         LA    3,1(,3)
PUSHED   ST    5,0(,4)
         LA    4,4(,4)
         LR    5,2
         B     NEXT
COUNT    LR    2,9
         B     PUSHED
COPY     LR    2,5
         B     PUSHED
RECALL   L     2,MEMORY
         B     PUSHED
ADD      BAL   14,POP
         ALR   5,2
         B     NEXT
SUBTRACT BAL   14,POP
         SLR   5,2
         B     NEXT
TIMES    BAL   14,POP
         LR    7,2
         MR    6,5
         LR    5,7
         B     NEXT
SWAP     BAL   14,POP
         ST    2,0(,4)
         LA    4,4(,4)
         B     NEXT
AND      BAL   14,POP
         NR    5,2
         B     NEXT
OR       BAL   14,POP
         OR    5,2
         B     NEXT
DIFFER   BAL   14,POP
         XR    5,2
         B     NEXT
NEGATE   LCR   5,5
         B     NEXT
HALVE    SRA   5,1
         B     NEXT
DOUBLE   SLL   5,1
         B     NEXT
MORE     AL    5,=F'1'
         B     NEXT
LESS     BCTR  5,0
         B     NEXT
SKIPODD  LA    2,1
         NR    2,5
         AR    3,2
         B     NEXT
KEEP     ST    5,MEMORY
         B     NEXT
DROP     BAL   14,POP
         B     NEXT
POP      LR    2,5
         SH    4,=H'4'
         L     5,0(,4)
         BR    14
STOP     BCT   9,AGAIN
         L     10,MEMORY
         SVC   0
         LTORG
PROGRAM  DC    AL1(2,6,5,18,3,1,77,10,16,11,6,12,7,13,4,14,2,1,63,8,9)
         DC    AL1(16,15,17,19,0)
MEMORY   DC    F'0'
CELLS    DS    16F
         END
