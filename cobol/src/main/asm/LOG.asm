* LOG (result, x)
*
* Gives the natural logarithm of a wide number, or 1 in R0 if it is not
* above zero.  With x = m * 2**n * BASE**k and m near 1, log m is twice
* the inverse hyperbolic tangent of (m - 1) / (m + 1).
         ROUTINE LOG
         LM    R2,R3,0(R1)
         ZAP   HEAD,LIMB(8,R3)
         BNP   FAIL
         MP    HEAD,BASE
         AP    HEAD,LIMB+8(8,R3)
         ZAP   N,=P'0'
         ZAP   PAIR,BASE          2**n, on the scale of HEAD
         ZAP   LIMIT,=P'141421356237309'
DOUBLE   CP    HEAD,LIMIT
         BL    NEAREST
         AP    N,=P'1'
         AP    PAIR,PAIR
         AP    LIMIT,LIMIT
         B     DOUBLE
NEAREST  INVOKE WLOAD,UNIT,PAIR
         MVC   M(WSIZE),0(R3)
         MVC   M+EXPO(4),=F'2'
         INVOKE WSUB,Z,M,UNIT
         INVOKE WADD,M,M,UNIT
         INVOKE WDIV,Z,Z,M
         INVOKE WMUL,M,Z,Z
         INVOKE ODDS,SUM,Z,M
         INVOKE WADD,SUM,SUM,SUM
         INVOKE WLOAD,M,N
         INVOKE WMUL,M,M,LOGTWO
         INVOKE WADD,SUM,SUM,M
         INVOKE TODEC,N,EXPO(,R3),4
         SP    N,=P'1'
         INVOKE WLOAD,M,N
         INVOKE WMUL,M,M,LOGBASE
         INVOKE WADD,0(,R2),SUM,M
         LEAVE 0
FAIL     LEAVE 1
         POOL
         COPY  WIDE
         COPY  LOGBASE
LOGTWO   DC    F'0',PL8'69314718055994'
         DC    PL8'53094172321214',PL8'58176568075500'
         DC    PL8'13436025525412',PL8'06800094933936'
UNIT     DS    11F
M        DS    11F
Z        DS    11F
SUM      DS    11F
HEAD     DS    PL16
LIMIT    DS    PL16
N        DS    PL16
         END
