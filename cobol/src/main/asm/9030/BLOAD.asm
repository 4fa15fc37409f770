* BLOAD (result, packed, factor, place)
*
* Makes a binary wide number of an integer in 16 packed bytes, with the
* sign C or D, times a factor of up to seven digits, at a place.
         ROUTINE BLOAD,R7
         COPY  BINARY
         LM    R2,R5,0(R1)
         MVC   SEVEN+4(4),12(R3)
         OI    SEVEN+7,X'0F'
         CVB   R1,SEVEN
         MR    R0,R4
         D     R0,=F'10000000'
         ST    R0,WORK
         LR    R7,R1
         MVO   SEVEN+4(4),8(4,R3)
         CVB   R1,SEVEN
         MR    R0,R4
         SPLIT R7
         STM   R0,R1,WORK+4
         LA    R6,12
         CLC   0(9,R3),=XL9'10'
         BL    DONE
         LR    R7,R1
         MVC   SEVEN+4(4),5(R3)
         OI    SEVEN+7,X'0F'
         CVB   R1,SEVEN
         MR    R0,R4
         SPLIT R7
         STM   R0,R1,WORK+8
         LA    R6,16
         CLC   0(5,R3),=XL9'10'
         BE    DONE
         LR    R7,R1
         MVO   SEVEN+4(4),1(4,R3)
         CVB   R1,SEVEN
         MR    R0,R4
         SPLIT R7
         ST    R0,WORK+12
         LR    R7,R1
         XC    SEVEN+4(2),SEVEN+4
         MVC   SEVEN+6(2),0(R3)
         OI    SEVEN+7,X'0F'
         CVB   R1,SEVEN
         MR    R0,R4
         SPLIT R7
         STM   R0,R1,WORK+16
         LA    R6,24
DONE     IC    R7,15(,R3)
         N     R7,=F'1'
         FINISH R2,WORK,R5,R6,R7
         LEAVE
         POOL
SEVEN    DC    D'0'
WORK     DS    16F
         END
