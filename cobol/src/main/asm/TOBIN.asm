* TOBIN (result, packed, length)
*
* Converts a packed number of 1 to 16 bytes, and at most 19 digits,
* to 8 bytes of binary.  The result need not be aligned, and may
* overlap the number.
         ROUTINE TOBIN,R5
         LM    R2,R4,0(R1)
         LA    R4,X'EF'(,R4)      Length codes 15 and length - 1
         VARY  R4,ZAP,NUMBER(16),0(1,R3)
         BM    NEGATIVE
         CLC   NUMBER(11),=XL11'00'
         BNE   LONG
         BAL   R5,WORD
         SR    R0,R0
STORE    STM   R0,R1,BINARY
         MVC   0(8,R2),BINARY
         LEAVE
NEGATIVE CLC   NUMBER(11),=XL11'00'
         BNE   WRAP
         OI    NUMBER+15,X'0F'
         BAL   R5,WORD
         OPPOSE R1
         L     R0,=F'-1'
         B     STORE
WRAP     AP    NUMBER,=P'18446744073709551616'
LONG     DP    NUMBER,=P'4294967296'
         MVC   PARTS,NUMBER
         ZAP   NUMBER,PARTS(10)
         BAL   R5,WORD
         LR    R0,R1
         ZAP   NUMBER,PARTS+10(6)
         BAL   R5,WORD
         B     STORE
*
* Converts NUMBER, from 0 to 2**32 - 1, into R1.  Returns by R5.
         AIF   ('&SYSPARM' EQ '4').NOCVB
WORD     SP    NUMBER,=P'2147483648'   Into the range of CVB
         CVB   R1,NUMBER+8
         X     R1,=F'-2147483648'
         BR    R5
         POOL
         AGO   .DATA
.NOCVB   ANOP
* The 9400 has no CVB.  It adds up what each digit is worth in its
* place, and stops early for the small numbers of subscripts.
WORD     UNPK  DIGITS,NUMBER+10(6)
         OI    DIGITS+9,X'F0'
         TR    DIGITS,FOURFOLD-C'0'
         SR    R1,R1
         SR    R4,R4
         LCLA  &PLACE,&DIGIT,&UNIT
.ADD     ANOP
         IC    R4,DIGITS+9-&PLACE
         A     R1,WORTH+40*&PLACE.(R4)
&PLACE   SETA  &PLACE+1
         AIF   (&PLACE NE 2 AND &PLACE NE 5).MORE
         CLC   DIGITS(10-&PLACE),=XL11'00'
         BCR   8,R5
.MORE    AIF   (&PLACE LT 10).ADD
         BR    R5
         POOL
WORTH    DS    0F
&UNIT    SETA  1
.PLACE   ANOP
&DIGIT   SETA  0
.DIGIT   ANOP
         DC    A(&DIGIT*&UNIT)
&DIGIT   SETA  &DIGIT+1
         AIF   (&DIGIT LT 10).DIGIT
&UNIT    SETA  &UNIT*10
         AIF   (&UNIT LT 1000000000).PLACE
         DC    F'0,1000000000,2000000000'
         DC    X'B2D05E00EE6B2800'     Three and four thousand million
FOURFOLD DC    AL1(0,4,8,12,16,20,24,28,32,36)
DIGITS   DS    CL10
.DATA    ANOP
BINARY   DS    D
NUMBER   DS    PL16
PARTS    DS    PL16
         END
