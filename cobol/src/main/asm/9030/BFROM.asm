* BFROM (result, x)
*
* Makes a binary wide number of a wide one.
         ROUTINE BFROM,R7
         COPY  BINARY
         LM    R2,R3,0(R1)
         L     R5,EXPO(,R3)
         SH    R5,=H'5'
         SLL   R5,3
         IC    R7,LIMB+7(,R3)
         N     R7,=F'1'
         LA    R4,32
NEXT     MVC   SEVEN+4(4),LIMB+4(R3)
         OI    SEVEN+7,X'0F'
         CVB   R0,SEVEN
         ST    R0,WORK(R4)
         MVO   SEVEN+4(4),LIMB(4,R3)
         CVB   R0,SEVEN
         ST    R0,WORK+4(R4)
         LA    R3,8(,R3)
         SH    R4,=H'8'
         BNM   NEXT
         LA    R6,40
         FINISH R2,WORK,R5,R6,R7
         LEAVE
         POOL
SEVEN    DC    D'0'
WORK     DS    20F
         END
