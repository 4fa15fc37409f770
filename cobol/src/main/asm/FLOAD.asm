* FLOAD (result, float)
*
* Makes a wide number of a long hexadecimal floating-point number,
* which need not be aligned or normalised.
         ROUTINE FLOAD
         LM    R2,R3,0(R1)
         MVC   FRACTION+1(7),1(R3)
         SR    R4,R4
         IC    R4,0(,R3)
         INVOKE TODEC,NUMBER,FRACTION,8
         CH    R4,=H'128'
         BL    LOAD
         SH    R4,=H'128'
         MP    NUMBER,=P'-1'
LOAD     INVOKE WLOAD,0(,R2),NUMBER
         INVOKE HEX,0(,R2),256-64-14(,R4)
         LEAVE
         POOL
FRACTION DC    XL8'00'
NUMBER   DS    PL16
         END
