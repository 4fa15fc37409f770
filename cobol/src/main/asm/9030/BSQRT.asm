* BSQRT (result, x)
*
* Gives the square root of a binary wide number, to 55 digits, or 1 in
* R0 if it is negative.
         ROUTINE BSQRT
         COPY  BINARY
         LM    R2,R3,0(R1)
         LM    R5,R7,PLACE(R3)
         LTR   R6,R6
         BZ    NOTHING
         LTR   R7,R7
         BNZ   FAIL
* Newton's method in registers, on the top two words.  The lower of the
* two must be at an even place, or else they are taken ten times.
         L     R9,WORDS-4(R6,R3)
         CH    R6,=H'4'
         BE    PLACED
         L     R7,WORDS-8(R6,R3)
PLACED   AR    R5,R6
         SH    R5,=H'8'
         LA    R10,1
         LA    R0,4
         NR    R0,R5
         BZ    EVEN
         MH    R9,=H'10'
         MH    R7,=H'10'
         LA    R10,1000
EVEN     SRA   R5,3
         SLL   R5,2
         M     R8,=F'10000000'
         ALR   R9,R7
         BC    12,START
         AH    R8,=H'1'
START    L     R1,=F'32000000'
ROUGH    LR    R4,R1
         LR    R0,R8
         LR    R1,R9
         DR    R0,R4
         AR    R1,R4
         SRL   R1,1
         CR    R1,R4
         BL    ROUGH
         LR    R1,R4
         MR    R0,R10
         D     R0,=F'10000000'
         STM   R0,R1,WORK
         LR    R8,R5
         LA    R6,8
         SR    R7,R7
         LA    R4,ROOT
         FINISH R4,WORK,R8,R6,R7
* Each step on the whole number doubles the digits that are right.
REFINE   LR    R4,R5
         SH    R4,DEPTHS(R7)
         INVOKE BDIV,OTHER,(R3),ROOT,(R4)
         INVOKE BADD,ROOT,ROOT,OTHER,0
         INVOKE BMUL,ROOT,ROOT,HALF
         LA    R7,2(,R7)
         CH    R7,=H'8'
         BL    REFINE
         MVC   0(BSIZE,R2),ROOT
         LEAVE 0
NOTHING  XC    0(WORDS,R2),0(R2)
         LEAVE 0
FAIL     LEAVE 1
         POOL
HALF     DC    F'-4,4,0,5000000'
DEPTHS   DC    H'4,8,20,40'
ROOT     DS    13F
OTHER    DS    13F
WORK     DS    12F
         END
