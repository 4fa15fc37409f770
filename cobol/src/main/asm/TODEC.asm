* TODEC (result, binary, length)
*
* Converts a signed binary number of 4 or 8 bytes to 16 packed bytes.
* The number need not be aligned, and the result may overlap it.
         ROUTINE TODEC,R6
         LM    R2,R4,0(R1)
         AIF   ('&SYSPARM' EQ '4').NOCVD
         MVC   WORD,0(R3)
         L     R1,WORD
         CVD   R1,PART
         ZAP   SUM,PART
         CH    R4,=H'4'
         BE    DONE
         MP    SUM,=P'4294967296'
         MVC   WORD,4(R3)
         L     R1,WORD
         CVD   R1,PART
         AP    SUM,PART
         LTR   R1,R1
         BNM   DONE
         AP    SUM,=P'4294967296' The low word has no sign
DONE     MVC   0(16,R2),SUM
         LEAVE
         POOL
PART     DS    D
WORD     DS    F
         AGO   .DATA
.NOCVD   ANOP
* The 9400 has no CVD.  It looks up each byte, as a digit in base 256.
         CH    R4,=H'4'
         BNE   LONG
         CLC   0(2,R3),=H'0'
         BNE   LONG
         IC    R4,2(,R3)          Most numbers have only two bytes
         LA    R1,BYTES(R4)
         AR    R1,R4
         ZAP   SUM,0(2,R1)
         MP    SUM,=P'256'
         IC    R4,3(,R3)
         LA    R1,BYTES(R4)
         AR    R1,R4
         AP    SUM,0(2,R1)
DONE     MVC   0(16,R2),SUM
         LEAVE
LONG     SR    R5,R5
         ZAP   SUM,=P'-1'         The sign, as if extended to the left
         TM    0(R3),X'80'
         BO    BYTE
         ZAP   SUM,=P'0'
SKIP     CLI   0(R3),0
         BNE   BYTE
         LA    R3,1(,R3)
         BCT   R4,SKIP
         B     DONE
BYTE     IC    R5,0(,R3)
         LA    R6,BYTES(R5)
         AR    R6,R5
         MP    SUM,=P'256'
         AP    SUM,0(2,R6)
         LA    R3,1(,R3)
         BCT   R4,BYTE
         B     DONE
         POOL
BYTES    DS    0H
         LCLA  &VALUE
.BYTE    ANOP
         DC    PL2'&VALUE'
&VALUE   SETA  &VALUE+1
         AIF   (&VALUE LT 256).BYTE
.DATA    ANOP
SUM      DS    PL16
         END
