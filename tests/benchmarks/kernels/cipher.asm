* STRINGS: ENCIPHERS A LINE A WORD AT A TIME, AND DECIPHERS IT.
CIPHER   START 0
         BALR  12,0
         USING *,12
         L     10,=F'2000000'
AGAIN    MVI   COPY,C' '
         MVC   COPY+1(L'COPY-1),COPY
         LA    3,TEXT
         LA    4,COPY
WORD     TRT   0(16,3),BLANK
         SR    1,3                 The word's length
         BZ    WHOLE
         EX    1,MOVE
         EX    1,TURN
         LA    3,1(1,3)
         LA    4,1(1,4)
         B     WORD
WHOLE    XC    COPY(8),KEY
         XC    COPY(8),KEY
         TR    COPY,MIRROR
         CLC   COPY,TEXT
         BNE   WRONG
         BCT   10,AGAIN
         SVC   0
WRONG    SVC   1
MOVE     MVC   0(0,4),0(3)
TURN     TR    0(0,4),MIRROR
         LTORG
TEXT     DC    CL56'MOUNT REEL SEVEN ON THE SECOND DRIVE AND REPLY'
         DC    CL16' '
KEY      DC    C'UNISERVO'
BLANK    DC    64X'00',X'01',191X'00'
MIRROR   DC    256AL1(*-MIRROR)
         ORG   MIRROR+C'A'
         DC    C'ZYXWVUTSR'
         ORG   MIRROR+C'J'
         DC    C'QPONMLKJI'
         ORG   MIRROR+C'S'
         DC    C'HGFEDCBA'
         ORG
COPY     DS    CL56
         END
