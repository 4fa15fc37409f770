* COUNT (text, length, table)
*
* Adds up the table's entries for the bytes of the text.  The length
* may be zero or less.
         ROUTINE COUNT,R5
         LM    R2,R4,0(R1)
         SR    R0,R0
         LTR   R3,R3
         BNP   DONE
         BCTR  R2,0
         SR    R5,R5
NEXT     IC    R5,0(R3,R2)
         IC    R5,0(R5,R4)
         AR    R0,R5
         BCT   R3,NEXT
DONE     LEAVE
         POOL
         END
