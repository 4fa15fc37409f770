* WSUB (result, a, b)
*
* Subtracts the wide number b from a.  WADD returns to the caller.
         ROUTINE WSUB,R2
         MVC   ADDENDS(8),0(R1)
         L     R2,8(,R1)
         NEGATE MINUSB,R2
         L     R2,28(,R13)
         LA    R1,ADDENDS
         L     R15,=V(C&SYSPARM.$WADD)
         BR    R15
         POOL
ADDENDS  DC    A(0,0,MINUSB)
MINUSB   DS    11F
         END
