* POWER (result, x, y)
*
* Raises the wide number x to the power y.  An integer y of up to 28
* digits is done by squaring, and any other by logarithms.  Gives 1,
* and stores nothing, for zero to a power that is not above zero, for
* a negative x that needs logarithms, and for a result that reaches
* BASE**MOST.  A result below 1 / BASE**MOST is zero.
         ROUTINE POWER
MOST     EQU   1000
         LM    R2,R4,0(R1)
         CP    LIMB(8,R3),=P'0'
         BNE   NONZERO
         CP    LIMB(8,R4),=P'0'
         BH    NOTHING
FAIL     LEAVE 1
NONZERO  L     R5,EXPO(,R4)
         CH    R5,=H'2'
         BH    GENERAL
         INVOKE WINT,SQUARE,0(,R4)
         CLC   SQUARE(WSIZE),0(R4)
         BNE   GENERAL
         INVOKE WSTOR,COUNT,0(,R4)
         MVC   PRODUCT(WSIZE),ONE
         MVC   SQUARE(WSIZE),0(R3)
BIT      DP    COUNT,=P'2'
         TM    COUNT+15,X'10'
         BZ    EVEN
         INVOKE WMUL,PRODUCT,PRODUCT,SQUARE
EVEN     ZAP   COUNT,COUNT(15)
         BZ    RAISED
         INVOKE WMUL,SQUARE,SQUARE,SQUARE
         L     R5,SQUARE+EXPO
         AH    R5,=Y(2*MOST)
         CL    R5,=A(4*MOST)
         BL    BIT
         MVC   PRODUCT(WSIZE),SQUARE   Already far out of range
RAISED   CP    LIMB(8,R4),=P'0'
         BNL   CHECK
         INVOKE WDIV,PRODUCT,ONE,PRODUCT
         B     CHECK
*
GENERAL  INVOKE LOG,PRODUCT,0(,R3)
         LTR   R0,R0
         BNZ   FAIL
         INVOKE WMUL,PRODUCT,PRODUCT,0(,R4)
         INVOKE WSTOR,COUNT,PRODUCT
         CP    COUNT,=P'99999'    Beyond these, so is the result
         BH    FAIL
         CP    COUNT,=P'-99999'
         BL    NOTHING
         INVOKE EXP,PRODUCT,PRODUCT
         INVOKE WFIX,PRODUCT,PRODUCT
CHECK    L     R5,PRODUCT+EXPO
         CH    R5,=Y(MOST)
         BH    FAIL
         AH    R5,=Y(MOST)
         BNP   NOTHING
         MVC   0(WSIZE,R2),PRODUCT
         LEAVE 0
NOTHING  MVC   0(WSIZE,R2),ZERO
         LEAVE 0
         POOL
         COPY  WIDE
ONE      WHOLE 1
PRODUCT  DS    11F
SQUARE   DS    11F
COUNT    DS    PL16
         END
