* EXP (result, x)
*
* Gives e**x, for POWER; x has at most 9 digits before the point.
* With x = f + k * log BASE, the series is summed for f / 1024, and
* then squared ten times.
         ROUTINE EXP
         LM    R2,R3,0(R1)
         INVOKE WDIV,K,0(,R3),LOGBASE
         INVOKE WINT,K,K
         INVOKE WMUL,F,K,LOGBASE
         INVOKE WSUB,F,0(,R3),F
         INVOKE WDIV,F,F,PARTS
         INVOKE TAYLR,F,F,F,1
         INVOKE WADD,F,F,ONE
         LA    R4,10
SQUARE   INVOKE WMUL,F,F,F
         BCT   R4,SQUARE
         INVOKE TOBIN,K,K+LIMB,8
         MVC   0(WSIZE,R2),F
         L     R4,K+4
         A     R4,F+EXPO
         ST    R4,EXPO(,R2)
         LEAVE
         POOL
         COPY  LOGBASE
ONE      WHOLE 1
PARTS    WHOLE 1024
K        DS    11F
F        DS    11F
         END
