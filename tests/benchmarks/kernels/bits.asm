* SHIFTS AND MASKS: A CHECK WORD, SIX-BIT CHARACTERS AND A MAP OF BITS.
BITS     START 0
         BALR  12,0
         USING *,12
         L     9,=F'60000'         Blocks
BLOCK    LA    3,TEXT
         LA    8,L'TEXT
         XC    MAP,MAP
BYTE     SR    4,4
         IC    4,0(,3)
         XR    10,4
         LA    7,8
BIT      SRDL  10,1
         LTR   11,11
         BNM   EVEN
         X     10,=X'EDB88320'
EVEN     BCT   7,BIT
         SRDL  4,6
         SR    4,4
         SLDA  4,3
         SRL   5,29
         LA    6,X'80'
         SRL   6,0(5)
         LA    4,MAP(4)
         EX    6,TEST
         BO    SEEN
         EX    6,SET
         LA    2,1(,2)
SEEN     STC   10,0(,3)
         LA    3,1(,3)
         BCT   8,BYTE
         BCT   9,BLOCK
         SVC   0
TEST     TM    0(4),0
SET      OI    0(4),0
         LTORG
MAP      DS    XL8
TEXT     DC    CL60'SIX BITS TO A FRAME, AND ONE MORE FOR PARITY'
         END
