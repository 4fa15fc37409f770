* MOVE (to, length, from, length, pad)
*
* Moves bytes from left to right, and pads or cuts on the right.
* A length below zero counts as zero.
         ROUTINE MOVE,R7
         LM    R2,R6,0(R1)
         CR    R5,R3
         BL    SHORTER
         LTR   R3,R3
         BNP   DONE
         ACROSS MVC,R2,R4,R3
DONE     LEAVE
SHORTER  LR    R7,R2
         LTR   R5,R5
         BNP   PAD
         AR    R7,R5
         SR    R3,R5
         ACROSS MVC,R2,R4,R5
PAD      FILL  R7,R3,R6
         LEAVE
         POOL
         END
