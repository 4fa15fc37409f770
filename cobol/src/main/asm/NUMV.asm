* NUMV (text, length, point, digits, divisor)
*
* Reads a number for NUMVAL and NUMVAL-C.  Its value is the digits over
* the divisor, a power of ten; both are 16 packed bytes.  A minus sign,
* CR or DB makes it negative, and other characters are passed over.
* Beyond 30 digits, the last decimals are lost, then the first digits.
         ROUTINE NUMV,R7
         LM    R2,R6,0(R1)
         ZAP   0(16,R5),=P'0'
         ZAP   0(16,R6),=P'1'
         MVI   SIGN,X'0C'
         SR    R7,R7              Not zero after the point
         LTR   R3,R3
         BNP   DONE
LOOK     CLI   0(R2),C'0'
         BL    OTHER
         CLI   0(R2),C'9'
         BH    NEXT
         LTR   R7,R7
         BZ    APPEND
         CLI   0(R5),0
         BNE   NEXT
         CLI   0(R6),0
         BNE   NEXT
         MP    0(16,R6),=P'5'     A two-byte multiplier would leave
         AP    0(16,R6),0(16,R6)  room for only 27 digits
APPEND   MVI   0(R5),0
         MP    0(16,R5),=P'5'
         AP    0(16,R5),0(16,R5)
         PACK  DIGIT,0(1,R2)
         AP    0(16,R5),DIGIT
NEXT     LA    R2,1(,R2)
         BCT   R3,LOOK
         MVN   15(1,R5),SIGN
         ZAP   0(16,R5),0(16,R5)  Zero has no minus sign
DONE     LEAVE
OTHER    CLI   0(R2),C' '
         BE    NEXT
         CLC   0(1,R2),11(R1)
         BE    POINT
         CLI   0(R2),C'-'
         BE    MINUS
         CH    R3,=H'2'
         BL    NEXT
         MVC   LETTERS,0(R2)
         OC    LETTERS,=C'  '     To capitals
         CLC   LETTERS,=C'CR'
         BE    MINUS
         CLC   LETTERS,=C'DB'
         BNE   NEXT
MINUS    MVI   SIGN,X'0D'
         B     NEXT
POINT    LA    R7,1
         B     NEXT
         POOL
SIGN     DS    X
DIGIT    DS    PL1
LETTERS  DS    CL2
         END
