* WFIX (result, number)
*
* Rounds a wide number to three limbs, a half going away from zero.
* That takes away the error of a series, which lies in the last two.
         ROUTINE WFIX
         LM    R2,R3,0(R1)
         L     R4,EXPO(,R3)
         SH    R4,=H'3'
         ST    R4,HALF+EXPO
         MVN   HALF+LIMB+7(1),LIMB+7(R3)
         CP    LIMB(8,R3),=P'0'
         BE    NOTHING
         INVOKE WADD,0(,R2),0(,R3),HALF
         MVC   LIMB+24(16,R2),=2PL8'0'
         LEAVE
NOTHING  MVC   0(WSIZE,R2),0(R3)
         LEAVE
         POOL
HALF     WHOLE 50000000000000
         END
