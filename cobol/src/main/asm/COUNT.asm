* COUNT (text, length, table)
*
* Adds up the table's entries for the bytes of the text.  The length
* may be zero or less.
         ROUTINE COUNT,R5
         LM    R2,R4,0(R1)
         SR    R0,R0
         LTR   R3,R3
         BNP   DONE
         B     LEFT
* A run of eight like bytes, such as blanks, is counted at once.
EIGHT    SR    R5,R5
         IC    R5,0(,R2)
         IC    R5,0(R5,R4)
         CLC   0(4,R2),4(R2)
         BNE   MIXED
         CLC   0(4,R2),1(R2)
         BNE   MIXED
         SLL   R5,3
         B     COUNTED
         LCLA  &BYTE
MIXED    DS    0H
.BYTE    ANOP
&BYTE    SETA  &BYTE+1
         AR    R0,R5
         SR    R5,R5
         IC    R5,&BYTE.(,R2)
         IC    R5,0(R5,R4)
         AIF   (&BYTE LT 7).BYTE
COUNTED  AR    R0,R5
         LA    R2,8(,R2)
LEFT     SH    R3,=H'8'
         BNM   EIGHT
         AH    R3,=H'8'
         BZ    DONE
         BCTR  R2,0
NEXT     SR    R5,R5
         IC    R5,0(R3,R2)
         IC    R5,0(R5,R4)
         AR    R0,R5
         BCT   R3,NEXT
DONE     LEAVE
         POOL
         END
