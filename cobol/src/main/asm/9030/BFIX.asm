* BFIX (result, x)
*
* Rounds a binary wide number as WFIX does.
         ROUTINE BFIX
         COPY  BINARY
         LM    R2,R3,0(R1)
         L     R0,LENGTH(,R3)
         LTR   R0,R0
         BZ    NOTHING
         LEADER R4,R3
         SH    R4,=H'20'
         ST    R4,HALF+PLACE
         AH    R4,=H'4'
         L     R5,MINUS(,R3)
         INVOKE BADD,(R2),(R3),HALF,(R5)
         INVOKE BCUT,(R2),(R2),(R4)
         LEAVE
NOTHING  XC    0(WORDS,R2),0(R2)
         LEAVE
         POOL
HALF     DC    F'0,4,0,5000000',9F'0'
         END
