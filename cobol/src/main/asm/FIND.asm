* FIND (text, length, sought, length)
*
* Gives the offset at which the text first holds what is sought, or
* else the text's length.  Nothing is found if nothing is sought.
         ROUTINE FIND,R11
         LM    R3,R6,0(R1)
         LR    R0,R4
         LTR   R6,R6
         BNP   DONE
         LR    R7,R3
         LA    R8,1(R4,R3)        Where a match can no longer start
         SR    R8,R6
         CR    R4,R6
         BL    DONE
         LA    R9,STOPS
         SR    R10,R10
         IC    R10,0(,R5)
         AR    R10,R9
         MVI   0(R10),1           Stop at the first byte sought
ONWARD   LR    R4,R8
         SR    R4,R3
         BNP   RESET
         SEEK  R3,R4,R9,LIKELY
         B     RESET
LIKELY   LA    R3,1(,R1)
         CH    R6,=H'1'
         BE    FOUND
         LR    R2,R5
         LR    R11,R6
         ACROSS CLC,R1,R2,R11,ONWARD
FOUND    LR    R0,R3
         SR    R0,R7
         BCTR  R0,0
RESET    MVI   0(R10),0
DONE     LEAVE
         POOL
STOPS    DC    XL256'00'
         END
