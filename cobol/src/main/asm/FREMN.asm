* FREMN (heap, address)
*
* Takes back a block that GETMN gave.  Gives 1, and does nothing, if
* there is no such block in use.
         ROUTINE FREMN,R5
         LM    R2,R3,0(R1)
         SH    R3,=H'8'
         L     R4,0(,R2)
         LA    R5,8(R4,R2)        The end of the blocks
         CR    R3,R2
         BNH   WRONG
         CR    R3,R5
         BNL   WRONG
         CLC   4(4,R3),=C'USED'
         BNE   WRONG
         MVC   4(4,R3),4(R2)
         S     R5,0(,R3)
         CR    R5,R3
         BE    LAST
         ST    R3,4(,R2)
         LEAVE 0
LAST     S     R4,0(,R3)
         ST    R4,0(,R2)
         LEAVE 0
WRONG    LEAVE 1
         POOL
         END
