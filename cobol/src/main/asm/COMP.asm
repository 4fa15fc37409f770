* COMP (a, length, b, length, pad, ranks)
*
* Gives -1, 0 or 1 as a is below, equal to or above b.  A shorter a is
* padded with blanks, and a shorter b with the pad.  Ranks is a table
* of each code's place in the collating sequence, or 0 for EBCDIC.
         ROUTINE COMP,R9
         LM    R2,R7,0(R1)
         LA    R0,1               The result if the longer is higher
         CR    R3,R5
         BNL   ORDERED
         LM    R4,R5,0(R1)
         LM    R2,R3,8(R1)
         LA    R6,C' '
         L     R0,=F'-1'
ORDERED  LTR   R5,R5
         BP    COMMON
         LR    R8,R2
         B     REST
COMMON   LA    R8,0(R5,R2)        R8 and R3 are the rest of the longer
         SR    R3,R5
         LTR   R7,R7
         BNZ   RANKED
         ACROSS CLC,R2,R4,R5,DIFFER
REST     LTR   R3,R3
         BNP   EQUAL
         LTR   R7,R7
         BNZ   RANKPAD
* Once one byte has equalled the pad, it stands for the pad.
         STC   R6,PAD
         CLC   0(1,R8),PAD
         BNE   DIFFER
         SH    R3,=H'1'
         BZ    EQUAL
         LA    R1,1(,R8)
         ACROSS CLC,R1,R8,R3,DIFFER
EQUAL    LEAVE 0
DIFFER   BH    DONE
         OPPOSE R0
DONE     LEAVE
*
RANKED   SR    R1,R1
         SR    R9,R9
PAIR     IC    R1,0(,R2)
         IC    R1,0(R1,R7)
         IC    R9,0(,R4)
         IC    R9,0(R9,R7)
         CR    R1,R9
         BNE   DIFFER
         LA    R2,1(,R2)
         LA    R4,1(,R4)
         BCT   R5,PAIR
         B     REST
RANKPAD  N     R6,=F'255'
         IC    R6,0(R6,R7)
         SR    R1,R1
SINGLE   IC    R1,0(,R8)
         IC    R1,0(R1,R7)
         CR    R1,R6
         BNE   DIFFER
         LA    R8,1(,R8)
         BCT   R3,SINGLE
         B     EQUAL
         POOL
PAD      DS    C
         END
