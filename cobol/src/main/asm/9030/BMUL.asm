* BMUL (result, a, b)
*
* Multiplies binary wide numbers as WMUL does.
         ROUTINE BMUL,R11
         COPY  BINARY
         LM    R2,R4,0(R1)
         L     R6,LENGTH(,R3)
         LTR   R6,R6
         BZ    NOTHING
         L     R0,LENGTH(,R4)
         LTR   R0,R0
         BZ    NOTHING
         XC    WORK(40),WORK
         LA    R8,WORDS(,R3)
         SR    R5,R5
NEXT     L     R11,WORDS(R5,R4)
         LA    R7,WORK(R5)
         GATHER R7,R8,R6,R11
         ST    R10,0(R9,R7)
         LA    R5,4(,R5)
         C     R5,LENGTH(,R4)
         BL    NEXT
         AR    R6,R5
         L     R5,PLACE(,R3)
         A     R5,PLACE(,R4)
         L     R7,MINUS(,R3)
         X     R7,MINUS(,R4)
         FINISH R2,WORK,R5,R6,R7
         LEAVE
NOTHING  XC    0(WORDS,R2),0(R2)
         LEAVE
         POOL
WORK     DS    30F
         END
