package univac.u9300.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.devices.Form;
import univac.u9300.Bench;
import univac.u9300.units.TypeBar;

/** The expected values are worked out from the manual's rules, and are model-labelled. */
class InstructionsTest {
    /** The condition code that each test starts with, so that one which is left alone shows. */
    private static final int UNCHANGED = 3;

    /** A is the first operand and B the second. Register 8 is loaded from A, and the last columns are A and the code. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            LH 8,B;STH 8,A      | 0000         | 8001       | 8001         | 3
            CH 8,B              | FFFF         | 0001       | FFFF         | 1
            CH 8,B              | 0001         | 8000       | 0001         | 2
            CH 8,B              | 1234         | 1234       | 1234         | 0
            AH 8,B;STH 8,A      | 0002         | FFFE       | 0000         | 0
            AH 8,B;STH 8,A      | 0002         | FFFD       | FFFF         | 1
            AH 8,B;STH 8,A      | 7FFF         | 0001       | 8000         | 3
            SH 8,B;STH 8,A      | 0005         | 0003       | 0002         | 2
            SH 8,B;STH 8,A      | 8000         | 0001       | 7FFF         | 3
            AI A,-2             | 0001         | 00         | FFFF         | 1
            AI A,127            | 00FF         | 00         | 017E         | 2
            AI A,1              | 7FFF         | 00         | 8000         | 3
            TM A,X'0F'          | F0           | 00         | F0           | 0
            TM A,0              | FF           | 00         | FF           | 0
            TM A,X'18'          | F0           | 00         | F0           | 1
            CLI A,0;TM A,X'30'  | F0           | 00         | F0           | 3
            MVI A,C'A'          | 0000         | 00         | C100         | 3
            NI A,X'0F'          | F0           | 00         | 00           | 0
            NI A,X'3C'          | F0           | 00         | 30           | 1
            OI A,0              | 00           | 00         | 00           | 0
            OI A,X'0F'          | 30           | 00         | 3F           | 1
            CLI A,X'7F'         | 80           | 00         | 80           | 2
            CLI A,X'81'         | 80           | 00         | 80           | 1
            MVC A,B             | 000000       | 010203     | 010203       | 3
            MVC A+1(3),A        | 5C000000     | 00         | 5C5C5C5C     | 3
            MVN A,B             | F1C2         | 0309       | F3C9         | 3
            NC A,B              | F00F         | 0FF0       | 0000         | 0
            NC A,B              | F00F         | 3FF0       | 3000         | 1
            OC A,B              | 1200         | 2100       | 3300         | 1
            OC A,B              | 0000         | 0000       | 0000         | 0
            CLC A,B             | 01FF         | 0200       | 01FF         | 1
            CLC A,B             | 0180         | 017F       | 0180         | 2
            CLC A,B             | 0102         | 0102       | 0102         | 0
            TR A,B              | 020001       | C1C2C3     | C3C1C2       | 3
            MVO A,B             | 7788990C     | 123456     | 0123456C     | 3
            MVO A,A(2)          | 12345C       | 00         | 01234C       | 3
            PACK A,B            | FFFFFF       | F1F2F3C4   | 01234C       | 3
            PACK A,B            | FFFF         | F1F2F3F4D5 | 345D         | 3
            PACK A,A            | F1F2F3C4     | 00         | 0001234C     | 3
            UNPK A,B            | 000000000000 | 12345D     | F0F1F2F3F4D5 | 3
            UNPK A,B            | 0000         | 12345C     | F4C5         | 3
            ZAP A,B             | FFFFFF       | 123F       | 00123C       | 2
            ZAP A,B             | FFFF         | 000D       | 000C         | 0
            ZAP A,B             | FFFF         | 12345C     | 345C         | 2
            AP A,B              | 100C         | 250D       | 150D         | 1
            AP A,B              | 999D         | 1D         | 000D         | 3
            AP A,B              | 0054         | 40         | 009C         | 2
            SP A,B              | 005D         | 5B         | 000C         | 0
            SP A,B              | 005C         | 79         | 012C         | 2
            SP A,A              | 123C         | 00         | 000C         | 0
            CP A,B              | 000D         | 0C         | 000D         | 0
            CP A,B              | 0019         | 18         | 0019         | 1
            CP A,B              | 010A         | 9E         | 010A         | 2
            MP A,B              | 0000123D     | 025C       | 0003075D     | 3
            MP A,B              | 000C         | 5D         | 000C         | 3
            MP A,B              | 999C         | 9C         | 991C         | 3
            DP A,B              | 0001000D     | 030C       | 033D010D     | 3
            DP A,B              | 00012D       | 4D         | 003C0D       | 3
            ED A,B              | 402021204B20 | 01234C     | 4040F1F24BF3 | 1
            ED A,B              | 40202120C3   | 000C       | 404040F040   | 0
            ED A,B              | 5C202020C3D9 | 012D       | 5C5CF1F2C3D9 | 1
            ED A,B              | 5C202020C3D9 | 012F       | 5C5CF1F25C5C | 2
            ED A,B              | 402060       | 19         | 40F160       | 1
            ED A,B              | 402022202020 | 1D000C     | 40F140404040 | 0
            LPSC 0,X'F0';UNPK A,B | 000000     | 123A       | 5152A3       | 3
            LPSC 0,X'F0';AP A,B | 001C         | 3D         | 002B         | 1
            LPSC 0,X'F0';ZAP A,B | 00          | 3C         | 3A           | 2
            LPSC 0,X'F0';ED A,B | 4020         | 3A         | 4053         | 2
            LPSC 0,X'F0';LPSC 0,X'B0';ZAP A,B | 00 | 3A     | 3C           | 2
            SPSC A,X'20'        | 00000000     | 00         | C0000408     | 3
            MVC 0(4),B;SPSC A,0 | 00000000     | 60001234   | 60001234     | 3
            BAL 9,*+8;HPR 1,0;STH 9,A | 0000   | 00         | 0408         | 3
            LH 9,B;BAL 9,4(,9);HPR 1,0;STH 9,A | 0000 | 040C | 040C        | 3
            BC 1,*+8;MVI A,1    | 00           | 00         | 00           | 3
            BC 14,*+8;MVI A,1   | 00           | 00         | 01           | 3
            LH 9,B;MVI 4095(9),7;MVC A,X'FF' | 00 | 7100    | 07           | 3
            MVC X'30'(2),B;STH 8,A | 0000      | 4321       | 4321         | 3
            TIO A,9             | FF           | 00         | 00           | 3
            TIO A,3             | FF           | 00         | 00           | 0
            XIOF X'12',1        | 00           | 00         | 00           | 2
            SRC 0,X'1A';MVC A,X'11' | 00       | 00         | 1A           | 3
            """)
    void eachInstructionGivesItsResultAndCode(String code, String first, String second, String result, int condition) {
        Bench bench = new Bench()
                .load("GO:LH 8,A;" + code + ";HPR 0,0;ORG GO+256;A:DC X'" + first + "';ORG GO+512;B:DC X'" + second
                        + "'");
        bench.processor.setConditionCode(UNCHANGED);

        assertThat(bench.halt()).isZero();
        assertThat(bench.hex(Bench.ORIGIN + 256, first.length() / 2)).isEqualTo(result);
        assertThat(bench.processor.conditionCode()).isEqualTo(condition);
    }

    @Test
    void theTableHasTheManualsCodes() {
        assertThat(Stream.of(Operation.values()).map(each -> each + "=" + Bench.HEX.toHexDigits((byte) each.code())))
                .containsExactlyInAnyOrder(("STH=40 LH=48 CH=49 AH=AA SH=AB AI=A6 BAL=45 BC=47 TM=91 MVI=92 NI=94 OI=96"
                                + " CLI=95 MVN=D1 MVC=D2 NC=D4 OC=D6 CLC=D5 TR=DC ED=DE MVO=F1 PACK=F2 UNPK=F3 ZAP=F8"
                                + " AP=FA SP=FB CP=F9 MP=FC DP=FD SPSC=A0 LPSC=A8 SRC=A1 HPR=A9 XIOF=A4 TIO=A5")
                        .split(" "));
    }

    /** Five of each are done, so that the time is a whole number of microseconds. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LH 8,2048              | 20.4
            LH 8,2048(,9)          | 24.0
            AI 2048,1              | 19.2
            BC 15,*+4              | 18.0
            TM 2048,1              | 16.8
            MVC 2048(10),2100      | 100.8
            CLC 2048(3),2100       | 50.4
            TR 2048(2),2100        | 45.6
            MVO 2048(3),2100(2)    | 50.4
            PACK 2048(3),2100(5)   | 57.6
            UNPK 2048(5),2100(3)   | 67.2
            AP 2048(4),2100(2)     | 52.8
            SPSC 2048,0            | 24.0
            LPSC 2048,80           | 24.0
            LPSC 2048,16           | 18.0
            TIO 2048,200           | 22.8
            """)
    void timesAreTheManualsAndDoubleOnThe9200(String instruction, double microseconds) {
        for (SmallModel model : SmallModel.values()) {
            Bench bench = new Bench(model, TypeBar.CHARACTERS_63, Form.STANDARD)
                    .load(String.join(";", Collections.nCopies(5, instruction)));
            bench.computer.run(5);

            assertThat(bench.processor.microseconds())
                    .isEqualTo(Math.round(microseconds * (model == SmallModel.UNIVAC_9200 ? 10 : 5)));
        }
    }

    @Property(tries = 200, seed = "9300")
    void aProductDividedByItsMultiplierIsTheMultiplicand(
            @ForAll @LongRange(min = -999_999_999L, max = 999_999_999L) long multiplicand,
            @ForAll @IntRange(min = 2, max = 99_999) int multiplier) {
        Bench bench = new Bench()
                .put(0x800, packed(multiplicand, 10))
                .put(0x900, packed(multiplier, 3))
                .put(Bench.ORIGIN, "FC9208000900" + "D2090A000800" + "FD9208000900" + "A9000000");
        bench.processor.jump(Bench.ORIGIN);
        bench.halt();

        assertThat(bench.hex(0xA00, 10)).isEqualTo(packed(multiplicand * multiplier, 10));
        assertThat(bench.hex(0x800, 9)).isEqualTo(packed(multiplicand, 7) + "0000");
    }

    @Test
    void whatIsDisassembledAssemblesToTheSameBytes() {
        for (Operation operation : Operation.values()) {
            for (String fields : List.of("807FFF0080", "F0F1239FFF")) {
                byte[] code = Arrays.copyOf(
                        Bench.HEX.parseHex(Bench.HEX.toHexDigits((byte) operation.code()) + fields),
                        Operation.lengthOf(operation.code()));

                assertThat(Bench.assemble(Disassembly.text(code)).image())
                        .as(Disassembly.text(code))
                        .isEqualTo(code);
            }
        }
    }

    private static String packed(long value, int bytes) {
        return StringUtils.leftPad(Math.abs(value) + (value < 0 ? "D" : "C"), 2 * bytes, '0');
    }
}
