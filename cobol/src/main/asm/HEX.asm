* HEX (number, n)
*
* Multiplies a wide number in place by 16**n, for FLOAD and FSTOR.
* The argument is n + 256, so that it is never negative.
         ROUTINE HEX
         LM    R2,R3,0(R1)
         SH    R3,=H'256'
         BZ    DONE
         LR    R4,R3
         BP    NEXT
         OPPOSE R4
NEXT     LA    R5,11              The greatest power that fits a limb
         CR    R5,R4
         BNH   STEP
         LR    R5,R4
STEP     SR    R4,R5
         SLL   R5,3
         LA    R5,SIXTEENS(R5)
         MVC   FACTOR+LIMB(8),0(R5)
         LTR   R3,R3
         BM    DOWN
         INVOKE WMUL,0(,R2),0(,R2),FACTOR
         B     MORE
DOWN     INVOKE WDIV,0(,R2),0(,R2),FACTOR
MORE     LTR   R4,R4
         BP    NEXT
DONE     LEAVE
         POOL
FACTOR   WHOLE 1
         COPY  SIXTEENS
         END
