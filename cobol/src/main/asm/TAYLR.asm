* TAYLR (result, x, w, step)
*
* Sums x + x*w/(1+step)! + x*w*w/(1+2*step)! + ..., for EXP and SIN.
* The step is 1 or 2, and the rest are wide.
         ROUTINE TAYLR
         LM    R2,R5,0(R1)
         MVC   SUM(WSIZE),0(R3)
         MVC   TERM(WSIZE),0(R3)
         ZAP   COUNT,=P'1'
NEXT     ZAP   DIVISOR+LIMB(8),=P'1'
         LR    R6,R5
FACTOR   AP    COUNT,=P'1'
         MP    DIVISOR+LIMB(8),COUNT
         BCT   R6,FACTOR
         INVOKE WMUL,TERM,TERM,0(,R4)
         INVOKE WDIV,TERM,TERM,DIVISOR
         ACCRUE SUM,TERM,NEXT
         MVC   0(WSIZE,R2),SUM
         LEAVE
         POOL
DIVISOR  WHOLE 1
TERM     DS    11F
SUM      DS    11F
COUNT    DS    PL2
         END
