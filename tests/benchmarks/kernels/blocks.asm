* LONG STRINGS: BLOCKS RECORDS OF MANY LENGTHS, MASKS AND DUMPS THEM.
BLOCKS   START 0
         BALR  12,0
         USING *,12
         L     9,=F'400000'        Blocks
AGAIN    XC    BLOCK,BLOCK
         LA    4,BLOCK
         LR    5,9
RECORD   MH    5,=H'13'
         LA    5,5(,5)
         N     5,=F'63'
         LA    6,2(4,5)
         C     6,=A(BLOCK+256)
         BH    FULL
         STC   5,0(,4)
         EX    5,MOVE
         EX    5,UPPER
         LR    4,6
         B     RECORD
FULL     CLC   BLOCK,BEFORE
         BNH   LOWER
         LA    10,1(,10)
LOWER    MVC   BEFORE,BLOCK
         NC    BLOCK(200),BEFORE+8
         MVN   BLOCK(48),TEXT
         OC    BLOCK+200(56),BLOCK+200
         BZ    SHORT
         TR    BLOCK+200(56),CODES
SHORT    LA    3,BLOCK+192
         LA    4,LINE
         LA    8,8
DUMP     UNPK  0(9,4),0(5,3)
         TR    0(8,4),HEX-240
         MVI   8(4),C' '
         LA    3,4(,3)
         LA    4,9(,4)
         BCT   8,DUMP
         AL    10,LINE+20
         BCT   9,AGAIN
         SVC   0
MOVE     MVC   1(0,4),TEXT
UPPER    OC    1(0,4),BLANKS
         LTORG
         DS    0F
LINE     DS    CL72
BLOCK    DS    CL256
BEFORE   DC    XL256'00'
TEXT     DC    CL64'Records are blocked until the next is too long'
BLANKS   DC    CL64' '
HEX      DC    C'0123456789ABCDEF'
CODES    DC    256AL1(255-(*-CODES))
         END
