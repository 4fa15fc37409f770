* NUMV (text, length, point, digits, divisor)
*
* Reads a number for NUMVAL and NUMVAL-C.  Its value is the digits over
* the divisor, a power of ten; both are 16 packed bytes.  A minus sign,
* CR or DB makes it negative, and other characters are passed over.
* Beyond 30 digits, the last decimals are lost, then the first digits.
         ROUTINE NUMV,R7
         LM    R2,R6,0(R1)
         XC    DIGITS(32),DIGITS
         MVI   DIVISOR+15,X'10'   Both get their signs at the end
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
         CLI   DIGITS,0
         BNE   NEXT
         CLI   DIVISOR,0
         BNE   NEXT
         MVO   DIVISOR,DIVISOR
APPEND   MVI   DIGITS,0
         MVN   DIGITS+15(1),0(R2)
         MVO   DIGITS,DIGITS
NEXT     LA    R2,1(,R2)
         BCT   R3,LOOK
DONE     MVN   DIGITS+15(1),SIGN
         ZAP   0(16,R5),DIGITS    Zero has no minus sign
         OI    DIVISOR+15,X'0C'
         MVC   0(16,R6),DIVISOR
         LEAVE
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
DIGITS   DS    PL16
DIVISOR  DS    PL16
LETTERS  DS    CL2
         END
