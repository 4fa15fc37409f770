* WMUL (result, a, b)
*
* Multiplies wide numbers.  The product is cut to five limbs.
         ROUTINE WMUL,R10
         LM    R2,R4,0(R1)
         CP    LIMB(8,R3),=P'0'
         BE    NOTHING
         CP    LIMB(8,R4),=P'0'
         BE    NOTHING
         L     R5,EXPO(,R3)
         A     R5,EXPO(,R4)
         MVC   PRODUCT(80),ZEROS
         EXTENT R6,R3
         EXTENT R7,R4
         LA    R3,LIMB(,R3)
NEXT     LA    R10,PRODUCT(R7)    A row for each limb of b, last first
         LA    R14,LIMB(R7,R4)
         ROW   R10,R3,R6,0(8,R14)
         SH    R7,=H'8'
         BNM   NEXT
         DELIVER R2,R5,PRODUCT
         L     R14,12(,R13)
         LEAVE
NOTHING  MVC   0(WSIZE,R2),ZERO
         LEAVE
         POOL
         COPY  WIDE
PRODUCT  DS    10PL8
         END
