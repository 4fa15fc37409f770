* WADD (result, a, b)
*
* Adds wide numbers.  The sum is cut to five limbs.  An operand whose
* exponent is more than 5 below the other's is not counted.
         ROUTINE WADD,R9
         LM    R2,R4,0(R1)
         CP    LIMB(8,R4),=P'0'
         BE    ONLYA
         CP    LIMB(8,R3),=P'0'
         BE    ONLYB
         L     R5,EXPO(,R3)
         C     R5,EXPO(,R4)
         BNL   ORDERED
         LR    R3,R4              Let a have the greater exponent
         L     R4,4(,R1)
         L     R5,EXPO(,R3)
ORDERED  LR    R9,R5
         S     R9,EXPO(,R4)
         CH    R9,=H'5'
         BH    ONLYA
         AH    R5,=H'1'           The exponent of SUM
         MVC   SUM(88),ZEROS
         MVC   SUM+8(40),LIMB(R3)
         SLL   R9,3
         LA    R8,SUM
         LA    R9,8(R9,R8)
         AP    0(8,R9),LIMB(8,R4)
         AP    8(8,R9),LIMB+8(8,R4)
         AP    16(8,R9),LIMB+16(8,R4)
         AP    24(8,R9),LIMB+24(8,R4)
         AP    32(8,R9),LIMB+32(8,R4)
         EXTENT R6,R4
         AR    R6,R9              The last limb that has changed
         CP    LIMB(8,R3),=P'0'
         BL    NEGATIVE
         LA    R7,PLUS
         CP    LIMB(8,R4),=P'0'
         BL    UNLIKE
* Like signs: carry wherever a limb has reached 15 digits.
CARRY    SH    R6,=H'8'
         CLI   8(R6),X'10'
         BL    CARRIED
         SP    8(8,R6),0(8,R7)
         AP    0(8,R6),8(1,R7)
CARRIED  CR    R6,R8
         BH    CARRY
DONE     DELIVER R2,R5,SUM
         LEAVE
NEGATIVE LA    R7,MINUS
         CP    LIMB(8,R4),=P'0'
         BL    CARRY
* Unlike signs: the first limb that is not zero decides the sign.  Each
* later limb borrows, and gives the loan back if it was not needed.
UNLIKE   EXTENT R9,R3
         LA    R9,8(R9,R8)
         CR    R6,R9
         BNL   LEADING
         LR    R6,R9
LEADING  CR    R8,R6
         BE    NOTHING
         LA    R8,8(,R8)
         CP    0(8,R8),=P'0'
         BE    LEADING
         LA    R7,PLUS
         BH    BORROW
         LA    R7,MINUS
BORROW   CR    R6,R8
         BE    DONE
         SH    R6,=H'8'
         AP    8(8,R6),0(8,R7)
         CLI   8(R6),X'10'
         BL    OWED
         SP    8(8,R6),0(8,R7)
         B     BORROW
OWED     SP    0(8,R6),8(1,R7)
         B     BORROW
NOTHING  LA    R4,ZERO
ONLYB    LR    R3,R4
ONLYA    MVC   0(WSIZE,R2),0(R3)
         LEAVE
         POOL
         COPY  WIDE
PLUS     DC    PL8'100000000000000',P'1'
MINUS    DC    PL8'-100000000000000',P'-1'
SUM      DS    11PL8
         END
