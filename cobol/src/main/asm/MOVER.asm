* MOVER (to, length, from, length, pad)
*
* As MOVE, but pads or cuts on the left, for a JUSTIFIED item.
         ROUTINE MOVER,R7
         LM    R2,R6,0(R1)
         CR    R5,R3
         BNH   FITS
         AR    R4,R5              Pass over what is cut
         SR    R4,R3
         LR    R5,R3
FITS     LTR   R5,R5
         BNP   PAD
         SR    R3,R5
         LA    R7,0(R3,R2)
         ACROSS MVC,R7,R4,R5
PAD      FILL  R2,R3,R6
         LEAVE
         POOL
         END
