* REM (value, modulus)
*
* Gives the remainder, which has the value's sign.  The modulus is
* above zero.
         ROUTINE REM,R3
         AIF   ('&SYSPARM' EQ '4').SHIFT
         L     R2,0(,R1)
         SRDA  R2,32
         D     R2,4(,R1)
         LR    R0,R2
         AGO   .DONE
.SHIFT   ANOP
* The 9400 has no divide.  It takes away the modulus times each power
* of two, from the greatest that fits.
         LM    R2,R3,0(R1)
         LTR   R0,R2
         BNM   UNSIGNED
         OPPOSE R0
UNSIGNED LR    R2,R0
         SRL   R2,1
DOUBLE   CLR   R3,R2
         BH    TRY
         SLL   R3,1
         B     DOUBLE
TRY      CLR   R0,R3
         BL    HALVE
         SR    R0,R3
HALVE    SRL   R3,1
         CL    R3,4(,R1)
         BNL   TRY
         TM    0(R1),X'80'
         BZ    DONE
         OPPOSE R0
.DONE    ANOP
DONE     LEAVE
         POOL
         END
