* BDIV (result, a, b, place)
*
* Divides binary wide numbers as WDIV does, but works out no word below
* the place.  Gives 1, and stores nothing, if b is zero.
         ROUTINE BDIV,R11
         COPY  BINARY
         LM    R2,R5,0(R1)
         L     R6,LENGTH(,R4)
         LTR   R6,R6
         BZ    FAIL
         L     R11,LENGTH(,R3)
         LTR   R11,R11
         BZ    NOTHING
         A     R11,PLACE(,R3)
         S     R11,PLACE(,R4)
         SR    R11,R6             The place of the quotient's top word
         LR    R0,R11
         SH    R0,=H'40'
         CR    R5,R0
         BNL   LIMITED
         LR    R5,R0
LIMITED  SR    R11,R5
         BM    NOTHING
         L     R0,MINUS(,R3)
         X     R0,MINUS(,R4)
         ST    R0,SIGN
         ST    R5,LOWEST
         ST    R11,HIGHEST
* Multiply both numbers by what makes the divisor's top word large.
         L     R7,WORDS-4(R6,R4)
         LA    R7,1(,R7)
         LM    R0,R1,=F'0,10000000'
         DR    R0,R7
         XC    DIVISOR(40),DIVISOR
         XC    REST-40(128),REST-40
         LA    R7,REST
         A     R7,PLACE(,R3)
         S     R7,PLACE(,R4)
         SR    R7,R5
         LR    R5,R1
         LA    R8,WORDS(,R3)
         L     R3,LENGTH(,R3)
         GATHER R7,R8,R3,R5
         ST    R10,0(R9,R7)
         LA    R7,DIVISOR
         LA    R8,WORDS(,R4)
         GATHER R7,R8,R6,R5
         LR    R8,R7
         L     R1,DIVISOR-8(R6)
         SR    R0,R0
         D     R0,=F'100000'
         L     R0,DIVISOR-4(R6)
         MH    R0,=H'100'
         AR    R0,R1
         ST    R0,HEAD            The divisor's first nine digits
* What remains is kept as its nines' complement, so adding takes away.
         LA    R9,0(R6,R11)
INVERT   L     R0,=F'9999999'
         S     R0,REST(R9)
         ST    R0,REST(R9)
         SH    R9,=H'4'
         BNM   INVERT
* A guess is never too small, and seldom too large.
GUESS    LA    R7,REST(R11)
         LA    R4,REST-4(R11)
         L     R3,=F'9999999'
         S     R3,0(R6,R7)
         L     R5,=F'10000000'
         S     R5,0(R6,R4)
         MH    R5,=H'100'
         BCTR  R5,0
         LR    R1,R3
         M     R0,=F'1000000000'
         SPLIT R5,HEAD
         LTR   R5,R1
         BZ    SETTLED
         GATHER R7,R8,R6,R5
         SR    R3,R10
         BM    EXCESS
SETTLED  ST    R5,WORK(R11)
         SH    R11,=H'4'
         BNM   GUESS
         LM    R5,R7,LOWEST
         LA    R6,4(,R6)
         FINISH R2,WORK,R5,R6,R7
         LEAVE 0
EXCESS   SR    R9,R9
         SR    R10,R10
RESTORE  L     R0,0(R9,R7)
         S     R0,DIVISOR(R9)
         SR    R0,R10
         LA    R10,0
         BNM   RESTORED
         A     R0,=F'10000000'
         LA    R10,1
RESTORED ST    R0,0(R9,R7)
         LA    R9,4(,R9)
         CR    R9,R6
         BL    RESTORE
         BCTR  R5,0
         AR    R3,R10
         BM    EXCESS
         B     SETTLED
NOTHING  XC    0(WORDS,R2),0(R2)
         LEAVE 0
FAIL     LEAVE 1
         POOL
LOWEST   DS    F
HIGHEST  DS    F
SIGN     DS    F
HEAD     DS    F
         DC    F'0'               Follows a divisor of one word
DIVISOR  DS    10F
         DS    10F                For the dividend's words that are
REST     DS    22F                too low to count
WORK     DS    21F
         END
