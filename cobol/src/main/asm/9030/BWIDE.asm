* BWIDE (result, x)
*
* Makes a wide number of a binary one.
         ROUTINE BWIDE,R7
         COPY  BINARY
         LM    R2,R3,0(R1)
         XC    WORK(40),WORK
         LM    R5,R7,PLACE(R3)
         LTR   R4,R6
         BZ    CONVERT
         LEADER R4,R3
         SR    R5,R4
         LA    R1,WORK+32
         AR    R1,R5
         BCTR  R6,0
         VARY  R6,MVC,0(1,R1),WORDS(R3)
         SRA   R4,3
         AH    R4,=H'1'
CONVERT  ST    R4,EXPO(,R2)
         LA    R4,32
NEXT     L     R1,WORK+4(R4)
         MH    R1,=H'10'          Leaves the sign a byte of its own
         CVD   R1,SEVEN
         MVC   PAIR(4),SEVEN+3
         L     R1,WORK(R4)
         CVD   R1,SEVEN
         MVC   PAIR+4(4),SEVEN+4
         STC   R7,SEVEN
         OC    PAIR+7(1),SEVEN
         ZAP   LIMB(8,R2),PAIR
         LA    R2,8(,R2)
         SH    R4,=H'8'
         BNM   NEXT
         LEAVE
         POOL
SEVEN    DS    D
PAIR     DS    PL8
WORK     DS    10F
         END
