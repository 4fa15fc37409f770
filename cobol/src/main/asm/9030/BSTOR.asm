* BSTOR (packed, x, factor, place)
*
* Multiplies a binary wide number by a factor of up to seven digits.
* Gives the 28 digits from the place upwards, in 16 packed bytes.  The
* 29th digit is 1 if there are more.
         ROUTINE BSTOR,R10
         COPY  BINARY
         LM    R2,R5,0(R1)
         XC    FIELD,FIELD
         MVI   FIELD+15,X'0C'
         L     R6,LENGTH(,R3)
         LTR   R6,R6
         BZ    DONE
         S     R5,PLACE(,R3)
         CR    R5,R6
         BH    DONE
         XC    WORK(56),WORK
         LA    R7,WORK
         LA    R8,WORDS(,R3)
         GATHER R7,R8,R6,R4
         ST    R10,WORK(R9)
         LTR   R10,R10
         BZ    COUNT
         LA    R6,4(,R6)
COUNT    SR    R6,R5              The length of the words to be given
         BNP   DONE
         CH    R5,=H'-16'
         BL    LOST
         AR    R7,R5
         L     R1,0(,R7)
         CVD   R1,SEVEN
         MVC   FIELD+12(4),SEVEN+4
         L     R1,4(,R7)
         MH    R1,=H'10'          Leaves the sign a byte of its own
         CVD   R1,SEVEN
         MVC   FIELD+8(4),SEVEN+3
         CH    R6,=H'8'
         BNH   SIGN
         L     R1,8(,R7)
         CVD   R1,SEVEN
         MVC   FIELD+5(3),SEVEN+4
         MVZ   FIELD+8(1),SEVEN+7
         L     R1,12(,R7)
         MH    R1,=H'10'
         CVD   R1,SEVEN
         MVC   FIELD+1(4),SEVEN+3
         CH    R6,=H'16'
         BNH   SIGN
LOST     OI    FIELD+1,X'10'
SIGN     OC    FIELD+15(1),MINUS+3(R3)
DONE     MVC   0(16,R2),FIELD
         LEAVE
         POOL
SEVEN    DS    D
FIELD    DS    PL16
         DC    4F'0'              For places below the number's
WORK     DS    14F
         END
