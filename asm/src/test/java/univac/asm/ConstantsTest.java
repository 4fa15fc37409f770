package univac.asm;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstantsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            C'A''&&b c'        ; C17D50824083
            CL3'A',CL1'AB'     ; C14040C1
            2X'123',XL1'ABCD'  ; 01230123CD
            B'101',BL2'1'      ; 050001
            P'-12.30',PL3'+1'  ; 01230D00001C
            P'1,-2'            ; 1C2D
            Z'-12',ZL3'4'      ; F1D2F0F0C4
            X'01',H'-2',F'3'   ; 0100FFFE00000003
            X'01',FL3'-1'      ; 01FFFFFF
            FL8'10000000000'   ; 00000002540BE400
            HS8'1.5',HE2'3'    ; 0180012C
            F'2.5,-2147483648' ; 0000000380000000
            E'1,-0.1,0'        ; 41100000C019999A00000000
            D'0.1'             ; 401999999999999A
            ES2'1'             ; 43001000
            FL.3'-1,1',AL.4(9) ; E640
            CL.12'AB',X'FF'    ; C1C0FF
            AL1(6**3++8,7//2)  ; 0A04
            AL1(1*/4--1,2>1)   ; 1101
            E'0.99999999'      ; 41100000
            E'7E75,1E-78'      ; 7FF79DC1001DA48D
            A(1+2*3,-7/2,1/0)  ; 00000007FFFFFFFD00000000
            A(C'AB',X'F',B'11'); 0000C1C20000000F00000003
            AL1(255,-128),Y(9) ; FF800009
            3A(*)              ; 000000000000000400000008
            S(12(13),100)      ; D00C0064
            (1+1)CL(4/2)'A'    ; C140C140
            X'01',0F,X'02'     ; 0100000002
            """)
    void becomeBytes(String operands, String bytes) {
        assertThat(AssemblyJob.code(" DC " + operands)).isEqualTo(bytes);
    }

    @Test
    void storageIsAlignedAndNamesHaveLengths() {
        assertThat(AssemblyJob.code(" DC AL1(B-A,C-A,L'A,L'B,L'C,L'*)|A DS CL3|B DS 2F|C DS P'123'"))
                .isEqualTo("060E03040201" + "00".repeat(16));
    }

    @Property(seed = "9400", tries = 100)
    void aLongFloatingConstantIsTheNearestNumber(
            @ForAll long digits, @ForAll @IntRange(min = -50, max = 50) int exponent) {
        BigDecimal wanted = BigDecimal.valueOf(digits, exponent);
        long bits = Long.parseUnsignedLong(AssemblyJob.code(" DC D'" + wanted + "'"), 16);

        int power = (int) (bits >> 56 & 0x7F) - 64 - 14;
        BigDecimal unit = BigDecimal.valueOf(power < 0 ? 0.0625 : 16).pow(Math.abs(power));
        BigDecimal made = unit.multiply(BigDecimal.valueOf((bits << 8 >>> 8) * (bits < 0 ? -1 : 1)));
        assertThat(made.subtract(wanted).abs()).isLessThanOrEqualTo(unit.divide(BigDecimal.valueOf(2)));
        assertThat((bits >> 52 & 15) != 0).isEqualTo(digits != 0);
    }
}
