* BACKTRACKING: COUNTS THE WAYS TO PLACE TEN QUEENS, WITH FLAG BYTES.
QUEENS   START 0
         BALR  12,0
         USING *,12
         LA    9,70                Searches
AGAIN    SR    2,2                 The row
ROW      SR    3,3                 The column
TRY      BAL   14,LINES
         TM    0(4),1
         BO    NEXT
         TM    0(5),2
         BO    NEXT
         TM    0(6),4
         BO    NEXT
         CH    2,=H'9'
         BE    SOLVED
         OI    0(4),1
         OI    0(5),2
         OI    0(6),4
         STC   3,PLACES(2)
         LA    2,1(,2)
         B     ROW
SOLVED   LA    10,1(,10)
NEXT     LA    3,1(,3)
         CH    3,=H'10'
         BL    TRY
         SH    2,=H'1'
         BM    DONE
         IC    3,PLACES(2)
         BAL   14,LINES
         NI    0(4),255-1
         NI    0(5),255-2
         NI    0(6),255-4
         B     NEXT
DONE     BCT   9,AGAIN
         SVC   0
LINES    LA    4,TAKEN(3)
         LA    5,0(2,4)
         LA    6,9(,4)
         SR    6,2
         BR    14
TAKEN    DC    XL20'00'
PLACES   DS    XL10
         END
