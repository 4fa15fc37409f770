* SCAN (text, length, table)
*
* Counts the leading bytes whose entries in the table are zero.
         ROUTINE SCAN,R6
         LM    R3,R5,0(R1)
         LTR   R0,R4
         BNP   EMPTY
         LR    R6,R3
         SEEK  R3,R4,R5,STOPPED
         LEAVE
STOPPED  LR    R0,R1
         SR    R0,R6
         LEAVE
EMPTY    LEAVE 0
         POOL
         END
