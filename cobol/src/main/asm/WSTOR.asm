* WSTOR (packed, number)
*
* Gives the low 28 digits of a wide number's integer part, in 16 packed
* bytes.  The 29th digit is 1 if the integer part has more.
         ROUTINE WSTOR,R4
         LM    R2,R3,0(R1)
         L     R4,EXPO(,R3)
         ZAP   PAIR,LIMB(8,R3)
         CH    R4,=H'1'
         BE    DONE
         BL    FRACTION
         CH    R4,=H'2'
         BH    LOST
         MP    PAIR,BASE
         AP    PAIR,LIMB+8(8,R3)
DONE     MVC   0(16,R2),PAIR
         LEAVE
FRACTION ZAP   0(16,R2),=P'0'
         LEAVE
LOST     MVC   PAIR+8(7),BASE     BASE, with the number's sign
         NI    PAIR+15,X'0F'
         MVC   PADDED(40),LIMB(R3)
         CH    R4,=H'7'
         BNH   UNITS
         LA    R4,7
UNITS    SLL   R4,3
         LA    R4,PADDED-16(R4)
         AP    PAIR,0(8,R4)
         MP    PAIR,BASE
         AP    PAIR,8(8,R4)
         B     DONE
         POOL
         COPY  WIDE
PADDED   DC    7PL8'0'
         END
