* MATCH (text, length, classes, moves)
*
* Runs a finite automaton over the text.  The first table gives each
* byte's class, from 1 to 15, and class 0 is the end of the text.  The
* second has a row of 16 for each state, which holds 16 times the next
* state.  It starts in state 1, and state 0 refuses the text.  Gives 0,
* or the position, from 1, at which the text was refused.
         ROUTINE MATCH,R7
         LM    R2,R5,0(R1)
         LA    R6,16
         LA    R1,1
         LTR   R3,R3
         BNP   ENDED
LOOK     SR    R7,R7
         IC    R7,0(,R2)
         IC    R7,0(R7,R4)
         AR    R7,R6
         IC    R6,0(R7,R5)
         LTR   R6,R6
         BZ    REFUSED
         LA    R2,1(,R2)
         LA    R1,1(,R1)
         BCT   R3,LOOK
ENDED    IC    R6,0(R6,R5)
         LTR   R6,R6
         BZ    REFUSED
         LEAVE 0
REFUSED  LR    R0,R1
         LEAVE
         END
