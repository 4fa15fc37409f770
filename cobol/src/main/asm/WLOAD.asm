* WLOAD (result, packed)
*
* Makes a wide number of an integer in 16 packed bytes.
         ROUTINE WLOAD,R3
         LM    R2,R3,0(R1)
         ZAP   PAIR,0(16,R3)
         MVC   0(WSIZE,R2),ZERO
         BZ    DONE
         CLC   PAIR(9),=XL9'10'
         BNL   LONG
         MVI   EXPO+3(R2),1
         MVC   LIMB(8,R2),PAIR+8
DONE     LEAVE
LONG     CLC   PAIR(2),=X'0010'
         BNL   LONGEST
         MVI   EXPO+3(R2),2
SPLIT    DP    PAIR,BASE
         ZAP   LIMB(8,R2),PAIR(8)
         ZAP   LIMB+8(8,R2),PAIR+8(8)
         LEAVE
LONGEST  MVI   EXPO+3(R2),3
         MVC   LIMB+6(2,R2),PAIR  The first three digits,
         MVN   LIMB+7(1,R2),PAIR+15    and the sign
         NC    PAIR(2),=X'000F'
         LA    R2,8(,R2)
         B     SPLIT
         POOL
         COPY  WIDE
         END
