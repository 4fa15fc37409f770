* GETMN (heap, size, bytes)
*
* Gives the address of so many bytes of the heap, or 0 if it is full.
* The heap starts as zeros.  Its first word counts the bytes that are
* in blocks, and its second starts the chain of free blocks.  A block
* has its size, then its link or USED, and then its bytes.  The first
* free block that is large enough, and not twice too large, is reused.
         ROUTINE GETMN,R7
         LM    R2,R4,0(R1)
         CR    R4,R3
         BH    FULL
         LA    R4,15(,R4)
         N     R4,=F'-8'
         LR    R5,R2              Its link is at 4, as a block's is
NEXT     LR    R6,R5
         L     R5,4(,R6)
         LTR   R5,R5
         BZ    FRESH
         L     R7,0(,R5)
         SR    R7,R4
         BM    NEXT
         CR    R7,R4
         BH    NEXT
         MVC   4(4,R6),4(R5)
         B     GIVE
FRESH    L     R6,0(,R2)
         LA    R5,8(R6,R2)
         AR    R6,R4
         LA    R7,8(,R6)
         CR    R7,R3
         BH    FULL
         ST    R6,0(,R2)
         ST    R4,0(,R5)
GIVE     MVC   4(4,R5),=C'USED'
         LA    R0,8(,R5)
         LEAVE
FULL     LEAVE 0
         POOL
         END
