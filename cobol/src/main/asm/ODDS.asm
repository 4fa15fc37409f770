* ODDS (result, z, w)
*
* Sums z + z*w/3 + z*w*w/5 + ..., for LOG and ATAN.  All are wide, and
* w is well inside -1 to 1.
         ROUTINE ODDS
         LM    R2,R4,0(R1)
         MVC   SUM(WSIZE),0(R3)
         MVC   POWER(WSIZE),0(R3)
         ZAP   ODD+LIMB(8),=P'1'
NEXT     AP    ODD+LIMB(8),=P'2'
         INVOKE WMUL,POWER,POWER,0(,R4)
         INVOKE WDIV,TERM,POWER,ODD
         ACCRUE SUM,TERM,NEXT
         MVC   0(WSIZE,R2),SUM
         LEAVE
         POOL
ODD      WHOLE 1
POWER    DS    11F
TERM     DS    11F
SUM      DS    11F
         END
