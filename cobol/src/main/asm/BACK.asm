* BACK (text, length, table)
*
* Gives the length that is left without the trailing bytes whose
* entries in the table are zero.
         ROUTINE BACK,R6
         LM    R3,R5,0(R1)
         LTR   R4,R4
         BNP   EMPTY
         BCTR  R3,0
         SR    R6,R6
LOOK     IC    R6,0(R4,R3)
         IC    R6,0(R6,R5)
         LTR   R6,R6
         BNZ   FOUND
         BCT   R4,LOOK
EMPTY    LEAVE 0
FOUND    LR    R0,R4
         LEAVE
         END
