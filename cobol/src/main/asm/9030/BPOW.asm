* BPOW (result, x, y)
*
* Raises a binary wide number to a power, by the rules of POWER.  That
* is left to do whatever is not a small whole power of a moderate x.
         ROUTINE BPOW
         COPY  BINARY
         LM    R2,R4,0(R1)
         L     R6,LENGTH(,R3)
         LTR   R6,R6
         BZ    GENERAL
         CLC   PLACE(8,R4),=F'0,4'
         BNE   BROKEN
         L     R7,WORDS(,R4)
         C     R7,=F'65536'
         BNL   GENERAL
         L     R5,PLACE(,R3)
         AR    R5,R6
         LPR   R0,R5
         CH    R0,=H'400'
         BH    GENERAL
* X has ten words, the last not zero, and its place is in R5.
         SH    R5,=H'40'
         XC    X(40),X
         LA    R1,X+40
         SR    R1,R6
         MVC   0(40,R1),WORDS(R3)
         MVC   BACKWARD,MINUS(R4)
         LR    R0,R7
         N     R0,MINUS(,R3)
         ST    R0,SIGN
         ST    R2,RESULT
         LA    R2,1(R7,R7)        The power's bits, and one to end them
         SLL   R2,8
LEADING  ALR   R2,R2
         BC    12,LEADING
BIT      CL    R2,=X'80000000'
         BE    RAISED
* Square X, a column at a time, without the eight lowest.  The shifts
* part each product at 2**26, and double those that occur twice.
         SR    R9,R9
         CLC   X(20),=XL20'00'
         BNE   FROM8
         XC    WORK(24),WORK      The first squares are short
         CLC   X+20(8),X
         BNE   FROM10
         B     FROM14
         LCLA  &COLUMN,&LOW,&HIGH,&SHIFT
&COLUMN  SETA  8
.COLUMN  ANOP
FROM&COLUMN SR R8,R8
&HIGH    SETA  (&COLUMN+1)/2
.PRODUCT ANOP
&LOW     SETA  &COLUMN-&HIGH
&SHIFT   SETA  7-&LOW/&HIGH
         L     R1,X+4*&LOW
         SLL   R1,&SHIFT
         M     R0,X+4*&HIGH
         SRL   R1,6
         AR    R8,R0
         AR    R9,R1
&HIGH    SETA  &HIGH+1
         AIF   (&HIGH LE 9 AND &HIGH LE &COLUMN).PRODUCT
         LR    R0,R9
         SRL   R0,26
         AR    R8,R0
         SLL   R9,6
         D     R8,=F'640000000'
         SRL   R8,6
         ST    R8,WORK+4*(&COLUMN-8)
&COLUMN  SETA  &COLUMN+1
         AIF   (&COLUMN LE 18).COLUMN
         AR    R5,R5
         AH    R5,=H'36'
         LTR   R9,R9
         BNZ   LONGER
         MVC   X(40),WORK+4
         B     SQUARED
LONGER   AH    R5,=H'4'
         MVC   X(36),WORK+8
         ST    R9,X+36
SQUARED  ALR   R2,R2
         BC    12,BIT
* Multiply by x.
         XC    WORK(40),WORK
         LA    R8,X-4
         LA    R7,WORK-4
         LA    R6,44
SKIP     LA    R8,4(,R8)          Pass over the words that are zero
         LA    R7,4(,R7)
         SH    R6,=H'4'
         L     R4,0(,R8)
         LTR   R4,R4
         BZ    SKIP
         SR    R4,R4
ROW      L     R11,WORDS(R4,R3)
         GATHER R7,R8,R6,R11
         ST    R10,0(R9,R7)
         LA    R7,4(,R7)
         LA    R4,4(,R4)
         C     R4,LENGTH(,R3)
         BL    ROW
         LTR   R10,R10
         BNZ   TAKE
         SH    R4,=H'4'
TAKE     A     R5,PLACE(,R3)
         AR    R5,R4
         LA    R7,WORK(R4)
         MVC   X(40),0(R7)
         B     BIT
*
RAISED   LA    R6,40
         L     R7,SIGN
         LA    R3,VALUE
         FINISH R3,X,R5,R6,R7
         L     R2,RESULT
         CLI   BACKWARD+3,0
         BE    CHECK
         L     R4,=F'-2147483648'
         INVOKE BDIV,VALUE,ONE,VALUE,(R4)
CHECK    LEADER R5,R3
         CH    R5,=H'8000'
         BNL   FAIL
         CH    R5,=H'-8000'
         BL    NOTHING
         MVC   0(BSIZE,R2),VALUE
         LEAVE 0
NOTHING  XC    0(WORDS,R2),0(R2)
         LEAVE 0
BROKEN   CLC   PLACE(16,R4),=F'-4,4,0,5000000'
         BNE   GENERAL
         INVOKE BSQRT,VALUE,(R3)
         LTR   R0,R0
         BNZ   FAIL
         INVOKE BFIX,VALUE,VALUE
         LA    R3,VALUE
         B     CHECK
GENERAL  INVOKE BWIDE,VALUE,(R3)
         INVOKE BWIDE,X,(R4)
         INVOKE POWER,VALUE,VALUE,X
         LTR   R0,R0
         BNZ   FAIL
         INVOKE BFROM,(R2),VALUE
         LEAVE 0
FAIL     LEAVE 1
         POOL
ONE      DC    F'0,4,0,1'
RESULT   DS    F
SIGN     DS    F
BACKWARD DS    F                  1 if y is negative
VALUE    DS    13F
X        DS    20F
WORK     DS    20F
         END
