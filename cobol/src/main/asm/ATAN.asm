* ATAN (result, x)
*
* Gives the arctangent of a wide number.  So that the series is short,
* the angle is halved three times: x becomes x / (1 + sqrt (1 + x*x)).
         ROUTINE ATAN
         LM    R2,R3,0(R1)
         MVC   X(WSIZE),0(R3)
         LA    R4,3
HALVE    INVOKE WMUL,W,X,X
         INVOKE WADD,W,W,ONE
         INVOKE SQRT,W,W
         INVOKE WADD,W,W,ONE
         INVOKE WDIV,X,X,W
         BCT   R4,HALVE
         LA    R3,X
         NEGATE W,R3
         INVOKE WMUL,W,W,X
         INVOKE ODDS,X,X,W
         INVOKE WMUL,0(,R2),X,EIGHT
         LEAVE
         POOL
ONE      WHOLE 1
EIGHT    WHOLE 8
X        DS    11F
W        DS    11F
         END
