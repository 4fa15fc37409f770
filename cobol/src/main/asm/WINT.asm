* WINT (result, number)
*
* Drops the fraction of a wide number.
         ROUTINE WINT,R4
         LM    R2,R3,0(R1)
         L     R4,EXPO(,R3)
         LTR   R4,R4
         BNP   NOTHING
         MVC   KEPT(WSIZE),0(R3)
         CH    R4,=H'5'
         BNL   DONE
         SLL   R4,3
         LA    R4,KEPT+LIMB(R4)
         MVC   0(32,R4),ZEROS
DONE     MVC   0(WSIZE,R2),KEPT
         LEAVE
NOTHING  MVC   0(WSIZE,R2),ZERO
         LEAVE
         POOL
         COPY  WIDE
KEPT     DS    11F,3PL8           With room for the zeros to overrun
         END
