* BADD (result, a, b, minus)
*
* Adds binary wide numbers as WADD does, or subtracts b if minus is 1.
         ROUTINE BADD,R11
         COPY  BINARY
         LM    R2,R5,0(R1)
         X     R5,MINUS(,R4)
         L     R0,LENGTH(,R4)
         LTR   R0,R0
         BZ    ONLYA
         L     R0,LENGTH(,R3)
         LTR   R0,R0
         BZ    ONLYB
         LEADER R7,R3
         LEADER R8,R4
         LR    R0,R7
         SR    R0,R8
         BNM   APART
         LR    R7,R8
         CH    R0,=H'-40'
         BL    ONLYB
APART    CH    R0,=H'40'
         BH    ONLYA
         L     R6,PLACE(,R3)
         C     R6,PLACE(,R4)
         BNH   ALIGNED
         L     R6,PLACE(,R4)
ALIGNED  SR    R7,R6
         LA    R7,8(,R7)          The length of the sum, but its carry
         XC    WORK(88),WORK
         LA    R8,WORK-4
         A     R8,PLACE(,R4)
         SR    R8,R6
         L     R9,LENGTH(,R4)
         L     R11,MINUS(,R3)
         XR    R5,R11
         LCR   R5,R5              All ones if the signs are unlike
SECOND   L     R0,WORDS-4(R9,R4)
         XR    R0,R5
         SR    R0,R5
         ST    R0,0(R9,R8)
         SH    R9,=H'4'
         BP    SECOND
         LA    R8,WORK-4
         A     R8,PLACE(,R3)
         SR    R8,R6
         L     R9,LENGTH(,R3)
FIRST    L     R0,WORDS-4(R9,R3)
         A     R0,0(R9,R8)
         ST    R0,0(R9,R8)
         SH    R9,=H'4'
         BP    FIRST
* Each word borrows from the next, and hands on what it has too much.
         SR    R5,R5
SETTLE   SR    R9,R9
         LA    R1,1
CARRY    L     R0,WORK(R9)
         XR    R0,R5
         SR    R0,R5
         AR    R1,R0
         A     R1,=F'9999999'
         SR    R0,R0
         D     R0,=F'10000000'
         ST    R0,WORK(R9)
         LA    R9,4(,R9)
         CR    R9,R7
         BL    CARRY
         LTR   R5,R5
         BNZ   DONE
         SH    R1,=H'1'
         BNM   GROWN
         BCTR  R5,0               A debt is left, so change the sign
         X     R11,=F'1'
         B     SETTLE
GROWN    ST    R1,WORK(R7)
         LA    R7,4(,R7)
DONE     FINISH R2,WORK,R6,R7,R11
         LEAVE
ONLYA    MVC   0(BSIZE,R2),0(R3)
         LEAVE
ONLYB    MVC   0(BSIZE,R2),0(R4)
         ST    R5,MINUS(,R2)
         LEAVE
         POOL
WORK     DS    32F
         END
