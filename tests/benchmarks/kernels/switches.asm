* CODE THAT CHANGES ITSELF: SWITCHES, LENGTHS AND DISPLACEMENTS.
SWITCHES START 0
         BALR  12,0
         USING *,12
         L     9,=F'500000'        Lines
LINE     MVI   OUT,C'.'
         MVC   OUT+1(L'OUT-1),OUT
         NI    FIRST+1,X'0F'
         LA    4,OUT
         LA    8,12
FIELD    LA    5,0(8,9)
         N     5,=F'7'
FIRST    NOP   LATER
         OI    FIRST+1,X'F0'
         MVC   OUT+100(30),OUT+97  Repeats three bytes
LATER    XI    FLIP+1,X'F0'
FLIP     NOP   EVEN
         EX    5,MOVE
         B     MOVED
EVEN     STC   5,PATCHED+1
PATCHED  MVC   0(0,4),TEXT+8
MOVED    LH    6,MODEL
         AR    6,5
         STH   6,PICK+2
PICK     IC    7,0
         ALR   10,7
         EX    5,COMPARE
         BNE   DIFFERS
         LA    10,1(,10)
DIFFERS  MVC   TEXT(23),TEXT+1     Turns the text round by one place
         STC   7,TEXT+23
         LA    4,1(5,4)
         BCT   8,FIELD
         AL    10,OUT+8
         BCT   9,LINE
         SVC   0
MOVE     MVC   0(0,4),TEXT
COMPARE  CLC   0(0,4),TEXT
MODEL    DC    S(NAMES)
         LTORG
OUT      DS    CL132
TEXT     DC    CL24'PACK MY BOX WITH JUGS'
NAMES    DC    C'UNISERVO'
         END
