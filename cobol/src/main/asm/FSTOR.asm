* FSTOR (float, number)
*
* Gives the long hexadecimal floating-point number that is nearest to a
* wide number.  One too small becomes zero.  For one too large it gives
* 1, and stores nothing.
         ROUTINE FSTOR
         LM    R2,R3,0(R1)
         L     R4,EXPO(,R3)
         CH    R4,=H'6'
         BH    FAIL
         AH    R4,=H'5'
         BM    NOTHING
         CP    LIMB(8,R3),=P'0'
         BE    NOTHING
* Put in R4 the exponent of sixteen, or one less: what the wide
* exponent is worth, and the hexadecimal digits of the first limb.
         AR    R4,R4
         LH    R4,WORTH(R4)
         LA    R5,SIXTEENS
WIDTH    AH    R4,=H'1'
         LA    R5,8(,R5)
         CLC   LIMB(8,R3),0(R5)
         BNL   WIDTH
* Take 15 hexadecimal digits, and round them to 14.
         MVC   SCALED(WSIZE),0(R3)
         LA    R5,256+15
         SR    R5,R4
         INVOKE HEX,SCALED,0(,R5)
         INVOKE WSTOR,DIGITS,SCALED
         OI    DIGITS+15,X'0F'
         CP    DIGITS,=P'1152921504606846976'    16**15
         BL    ROUND
         BAL   R6,SHIFT
         AH    R4,=H'1'
ROUND    AP    DIGITS,=P'8'
         BAL   R6,SHIFT
         CP    DIGITS,=P'72057594037927936'      16**14
         BL    RANGE
         BAL   R6,SHIFT
         AH    R4,=H'1'
RANGE    AH    R4,=H'64'
         BM    NOTHING
         CH    R4,=H'127'
         BH    FAIL
         CP    LIMB(8,R3),=P'0'
         BH    STORE
         LA    R4,128(,R4)
STORE    INVOKE TOBIN,0(,R2),DIGITS,16
         STC   R4,0(,R2)
         LEAVE 0
NOTHING  XC    0(8,R2),0(R2)
         LEAVE 0
FAIL     LEAVE 1
*
SHIFT    DP    DIGITS,=P'16'
         ZAP   DIGITS,DIGITS(14)
         BR    R6
         POOL
* The logarithms to base 16 of BASE**-6 to BASE**5, rounded down.
WORTH    DC    H'-70,-59,-47,-35,-24,-12,0,11,23,34,46,58'
         COPY  SIXTEENS
SCALED   DS    11F
DIGITS   DS    PL16
         END
