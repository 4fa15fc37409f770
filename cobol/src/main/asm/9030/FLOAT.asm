* FLOAT (float, packed, divisor)
*
* Gives what FSTOR would for an integer of at most 17 digits, below
* 2**56 and in 16 packed bytes, over a divisor of at most 10**9.
         ROUTINE FLOAT,R5
         LM    R2,R4,0(R1)
         MVC   PART+3(5),11(R3)
         OI    PART+7,X'0F'
         CVB   R5,PART
         MVO   PART+3(5),6(5,R3)
         CVB   R1,PART
         M     R0,=F'1000000000'
         ALR   R1,R5
         BC    12,JOINED
         AH    R0,=H'1'
JOINED   O     R0,=X'4E000000'
         STM   R0,R1,NUMBER
         ST    R4,DIVISOR+4
         LD    0,NUMBER
         DD    0,DIVISOR
         STD   0,NUMBER
* The quotient has been cut.  Its remainder is below the divisor, so
* the low words of the dividend and the product are enough to find it.
         SR    R0,R0
         IC    R0,NUMBER
         LA    R5,X'4E'
         SR    R5,R0
         CH    R5,=H'8'
         BL    SHIFT
         SR    R1,R1
SHIFT    SLL   R5,2
         SLL   R1,0(R5)
         LR    R5,R1
         L     R1,NUMBER+4
         MR    R0,R4
         SLR   R5,R1
         AR    R5,R5
         CR    R5,R4
         BL    SIGN
         MVC   LAST(1),NUMBER
         AD    0,LAST
SIGN     TM    15(R3),1
         BZ    DONE
         LNDR  0,0
DONE     STD   0,0(,R2)
         LEAVE
         POOL
PART     DC    D'0'
NUMBER   DS    D
DIVISOR  DC    X'4E00000000000000'
LAST     DC    X'0000000000000001'     One in the last place
         END
