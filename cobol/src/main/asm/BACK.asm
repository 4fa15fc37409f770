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
         IC    R6,0(R4,R3)
         IC    R6,0(R6,R5)
         LTR   R6,R6
         BNZ   FOUND
RUN      CH    R4,=H'8'           Pass over eight like bytes at once
         BNH   NEXT
         LA    R1,0(R4,R3)
         SH    R1,=H'8'
         CLC   0(8,R1),1(R1)
         BNE   NEXT
         SH    R4,=H'8'
         B     RUN
SINGLE   SR    R6,R6
         IC    R6,0(R4,R3)
         IC    R6,0(R6,R5)
         LTR   R6,R6
         BNZ   FOUND
NEXT     BCT   R4,SINGLE
EMPTY    LEAVE 0
FOUND    LR    R0,R4
         LEAVE
         POOL
         END
