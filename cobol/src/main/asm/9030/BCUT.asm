* BCUT (result, x, place)
*
* Drops the words of a binary wide number that are below the place.
         ROUTINE BCUT,R7
         COPY  BINARY
         LM    R2,R4,0(R1)
         LM    R5,R7,PLACE(R3)
         LA    R1,WORDS(,R3)
         SR    R4,R5
         BNP   KEEP
         SR    R6,R4
         BNP   DONE
         AR    R5,R4
         AR    R1,R4
KEEP     LTR   R4,R6
         BZ    DONE
         BCTR  R4,0
         VARY  R4,MVC,WORK(1),0(R1)
DONE     FINISH R2,WORK,R5,R6,R7
         LEAVE
         POOL
WORK     DS    20F
         END
