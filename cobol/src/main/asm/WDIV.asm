* WDIV (result, a, b)
*
* Divides the wide number a by b.  The quotient is cut to five limbs,
* all of them right.  Gives 1, and stores nothing, if b is zero.
         ROUTINE WDIV,R11
         LM    R2,R4,0(R1)
         CP    LIMB(8,R4),=P'0'
         BE    FAIL
         CP    LIMB(8,R3),=P'0'
         BE    NOTHING
         L     R5,EXPO(,R3)
         S     R5,EXPO(,R4)
         AH    R5,=H'1'
         MVC   REST(88),ZEROS
         LA    R10,REST           Each limb of the quotient replaces
         LA    R11,6              one of the dividend
         CLC   LIMB+8(32,R4),ZEROS
         BNE   SCALE
         MVC   REST+8(40),LIMB(R3)
         MVC   HEAD,LIMB(R4)
* Short division, by the one limb in HEAD.
SHORT    ZAP   PAIR,REST(8)
STEP     MP    PAIR,BASE
         AP    PAIR,8(8,R10)
         DP    PAIR,HEAD
         ZAP   0(8,R10),PAIR(8)
         ZAP   PAIR,PAIR+8(8)
         LA    R10,8(,R10)
         BCT   R11,STEP
DONE     DELIVER R2,R5,REST
         LEAVE 0
NOTHING  MVC   0(WSIZE,R2),ZERO
         LEAVE 0
FAIL     LEAVE 1
*
* Make both numbers positive, and multiply both by the power of ten
* that fills b's first limb.  A divisor such as 12.5 then has no other.
SCALE    LA    R6,TENS
         LA    R7,TENS+14*8
WIDTH    LA    R6,8(,R6)
         SH    R7,=H'8'
         CLC   LIMB(8,R4),0(R6)
         BNL   WIDTH
         MVC   FACTOR,0(R7)
         MVN   FACTOR+7(1),LIMB+7(R3)
         ZAP   SIGN,LIMB(8,R3)
         MP    SIGN,LIMB(8,R4)
         EXTENT R6,R3
         LA    R3,LIMB(,R3)
         ROW   R10,R3,R6,FACTOR
         MVN   FACTOR+7(1),LIMB+7(R4)
         MVC   DIVISOR(48),ZEROS
         EXTENT R6,R4
         LA    R4,LIMB(,R4)
         LA    R3,DIVISOR
         ROW   R3,R4,R6,FACTOR
         MVC   HEAD,DIVISOR+8
         CLC   DIVISOR+16(32),ZEROS
         BNE   LONG
         MVN   HEAD+7(1),SIGN+15
         B     SHORT
*
* Long division.  A guess from the divisor's first 15 digits is never
* too small, and is lowered until what remains is not negative.
LONG     ZAP   PAIR,HEAD
         MP    PAIR,=P'10'
         ZAP   HEAD,PAIR
         MVO   DIGIT,DIVISOR+16(1)
         AP    HEAD,DIGIT
         LA    R4,DIVISOR+8
GUESS    ZAP   PAIR,0(8,R10)
         MP    PAIR,BASE
         AP    PAIR,8(8,R10)
         MP    PAIR,=P'5'         Times ten, in the room that MP leaves
         AP    PAIR,PAIR
         AP    PAIR,=P'9'
         DP    PAIR,HEAD
         ZAP   QUOTIENT,PAIR(8)
         BZ    SETTLED
         MVC   FACTOR,QUOTIENT
         MVN   FACTOR+7(1),=P'-1'
TAKE     ROW   R10,R4,R6,FACTOR,BORROW=YES
         CP    0(8,R10),=P'0'
         BNL   SETTLED
         SP    QUOTIENT,=P'1'
         ZAP   FACTOR,=P'1'
         B     TAKE
SETTLED  MVN   QUOTIENT+7(1),SIGN+15
         ZAP   0(8,R10),QUOTIENT
         LA    R10,8(,R10)
         CLC   0(40,R10),ZEROS
         BE    DONE
         BCT   R11,GUESS
         B     DONE
         POOL
         COPY  WIDE
TENS     DS    0PL8
         LCLC  &POWER
&POWER   SETC  '1'
.TEN     ANOP
         DC    PL8'&POWER'
&POWER   SETC  '&POWER.0'
         AIF   (K'&POWER LE 15).TEN
DIGIT    DC    P'0'
SIGN     DS    PL16               Has the quotient's sign
HEAD     DS    PL8
FACTOR   DS    PL8
QUOTIENT DS    PL8
DIVISOR  DS    6PL8               The first limb stays zero
REST     DS    11PL8
         END
