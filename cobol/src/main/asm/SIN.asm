* SIN (result, x)
*
* Gives the sine of a wide number of radians.  Taking away whole turns
* costs as many of the 56 decimal places as x has integer digits.
         ROUTINE SIN
         LM    R2,R3,0(R1)
         MVC   X(WSIZE),0(R3)
REDUCE   INVOKE WDIV,W,X,TURN
         INVOKE WINT,W,W
         CP    W+LIMB(8),=P'0'
         BE    SMALL
         INVOKE WMUL,W,W,TURN
         INVOKE WSUB,X,X,W
         B     REDUCE
SMALL    LA    R3,X
         NEGATE W,R3
         INVOKE WMUL,W,W,X
         INVOKE TAYLR,0(,R2),X,W,2
         LEAVE
         POOL
TURN     DC    F'1',PL8'6'
         DC    PL8'28318530717958',PL8'64769252867665'
         DC    PL8'59005768394338',PL8'79875021164195'
X        DS    11F
W        DS    11F
         END
