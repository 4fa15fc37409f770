* TRANS (text, length, table)
*
* Translates the text in place.  The length may be zero or less.
         ROUTINE TRANS,R4
         LM    R2,R4,0(R1)
         LTR   R3,R3
         BNP   DONE
         ACROSS TR,R2,R4,R3
DONE     LEAVE
         POOL
         END
