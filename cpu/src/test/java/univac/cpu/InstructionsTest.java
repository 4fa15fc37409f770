package univac.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstructionsTest {
    /** The first operand is at 100 and the second at 200. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MVC $101(3),$100     | C1000000         | 00         | C1C1C1C1         | 0
            MVN $100(2),$200     | F1F2             | C8D9       | F8F9             | 0
            MVZ $100(2),$200     | F1F2             | C8D9       | C1D2             | 0
            XC $100(2),$100      | 1234             | 00         | 0000             | 0
            OC $100(2),$200      | 1200             | 0034       | 1234             | 1
            NC $100(2),$200      | 1234             | F00F       | 1004             | 1
            CLC $100(2),$200     | 7FFF             | 8000       | 7FFF             | 1
            TM $100,$81          | 80               | 00         | 80               | 1
            TS $100              | 80               | 00         | FF               | 1
            TR $100(3),$200      | 020001           | C1C2C3     | C3C1C2           | 0
            TRT $100(3),$200     | 000002           | 000009     | 000002           | 2
            PACK $100(3),$200(4) | FFFFFF           | F1F2F3D4   | 01234D           | 0
            UNPK $100(4),$200(2) | 00000000         | 123C       | F0F1F2C3         | 0
            MVO $100(3),$200(2)  | 77777D           | 1234       | 01234D           | 0
            ZAP $100(2),$200(1)  | 4040             | 0D         | 000C             | 0
            SP $100(2),$200(1)   | 005F             | 7A         | 002D             | 1
            CP $100(2),$200(1)   | 000D             | 0C         | 000D             | 0
            MP $100(3),$200(1)   | 00123C           | 4D         | 00492D           | 0
            DP $100(3),$200(1)   | 00123D           | 5C         | 024D3D           | 0
            ED $100(8),$200      | 402020214B202060 | 00123D     | 404040F14BF2F360 | 1
            ED $100(8),$200      | 5C2021204B202060 | 00000C     | 5C5C5CF04BF0F05C | 0
            """)
    void storageOperands(String instruction, String first, String second, String result, int conditionCode) {
        Machine machine = new Machine().put(0x100, first).put(0x200, second);

        assertThat(machine.execute(instruction)).isEqualTo(new Stop.Limit());

        assertThat(machine.hex(0x100, result.length() / 2)).isEqualTo(result);
        assertThat(machine.get(Psw.Field.CONDITION_CODE)).isEqualTo(conditionCode);
    }

    /** Registers 2 and 3 are given and checked as one number. Register 4 holds -3. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MR 2,4    | 0000000000000007 | FFFFFFFFFFFFFFEB | 0
            DR 2,4    | 0000000000000007 | 00000001FFFFFFFE | 0
            LPR 2,3   | 0000000080000000 | 8000000080000000 | 3
            ALR 2,4   | 0000000300000000 | 0000000000000000 | 2
            SLR 2,3   | 0000000000000000 | 0000000000000000 | 2
            CLR 2,4   | 0000000100000000 | 0000000100000000 | 1
            SLA 2,1   | 4000000000000000 | 0000000000000000 | 3
            SRDA 2,32 | 8000000000000000 | FFFFFFFF80000000 | 1
            SLDL 2,4  | F0000001F0000002 | 0000001F00000020 | 0
            SRL 2,32  | FFFFFFFF00000000 | 0000000000000000 | 0
            LA 2,1(4) | 0000000000000000 | 00FFFFFE00000000 | 0
            """)
    void registerOperands(String instruction, String before, String after, int conditionCode) {
        long pair = Long.parseUnsignedLong(before, 16);
        Machine machine =
                new Machine().set(2, (int) (pair >> 32)).set(3, (int) pair).set(4, -3);

        machine.execute(instruction, "STM 2,3,$100");

        assertThat(machine.hex(0x100, 8)).isEqualTo(after);
        assertThat(machine.get(Psw.Field.CONDITION_CODE)).isEqualTo(conditionCode);
    }

    @ParameterizedTest
    @CsvSource({
        "ADR,4110000000000000,4080000000000000,4118000000000000",
        "SDR,4110000000000000,40FFFFFFFFFFFFFF,3310000000000000",
        "AWR,4E00000000000000,4128000000000000,4E00000000000002",
        "MDR,4130000000000000,C180000000000000,C218000000000000",
        "DDR,4110000000000000,4130000000000000,4055555555555555",
        "HDR,0000000000000000,4110000000000000,4080000000000000",
        "AER,41100000FFFFFFFF,4110000012345678,41200000FFFFFFFF"
    })
    void floatingPoint(String mnemonic, String first, String second, String result) {
        Machine machine = new Machine().put(0x100, first + second);

        machine.execute("LD 0,$100", "LD 2,$108", mnemonic + " 0,2", "STD 0,$100");

        assertThat(machine.hex(0x100, 8)).isEqualTo(result);
    }

    @Test
    void executeChangesOnlyACopyOfItsSubject() {
        Machine machine = new Machine()
                .program(0x300, "MVC $100(1),$200")
                .put(0x200, "010203")
                .set(1, 1);

        machine.execute("EX 1,$300");

        assertThat(machine.hex(0x100, 3)).isEqualTo("010200");
        assertThat(machine.hex(0x300, 2)).isEqualTo("D200");
        assertThat(machine.get(Psw.Field.ADDRESS)).isEqualTo(Machine.CODE + 4);
    }

    @Test
    void asciiModeHasItsOwnSignsAndZones() {
        Machine machine = new Machine().set(Psw.Field.ASCII, 1).set(1, -12);

        machine.execute("CVD 1,$100", "UNPK $200(3),$106(2)");

        assertThat(machine.hex(0x106, 2) + machine.hex(0x200, 3)).isEqualTo("012B5051B2");
    }

    @Property(seed = "9400", tries = 200)
    void aBranchFollowsItsMask(@ForAll @IntRange(max = 15) int mask, @ForAll @IntRange(max = 3) int conditionCode) {
        Machine machine = new Machine().set(Psw.Field.CONDITION_CODE, conditionCode);

        machine.execute("BC " + mask + ",$800");

        assertThat(machine.get(Psw.Field.ADDRESS))
                .isEqualTo((mask & (8 >> conditionCode)) != 0 ? 0x800 : Machine.CODE + 4);
    }

    @Property(seed = "9400", tries = 200)
    void conversionToDecimalAndBackChangesNothing(@ForAll int value) {
        Machine machine = new Machine().set(1, value);

        machine.execute("CVD 1,$100", "UNPK $200(15),$100(8)", "PACK $108(8),$200(15)", "CVB 2,$108");

        assertThat(machine.hex(0x100, 8)).isEqualTo(packed(BigInteger.valueOf(value), 8));
        assertThat(machine.processor.register(2)).isEqualTo(value);
    }

    @Property(seed = "9400", tries = 300)
    void decimalArithmeticIsExactTo31Digits(@ForAll Model model, @ForAll long seed) {
        Random random = new Random(seed);
        BigInteger first = new BigInteger(1 + random.nextInt(49), random).add(BigInteger.ONE);
        BigInteger second = new BigInteger(1 + random.nextInt(48), random)
                .add(BigInteger.ONE)
                .negate();
        Machine machine = new Machine(model).put(0x100, packed(first, 16)).put(0x200, packed(second, 8));

        machine.execute("MP $100(16),$200(8)");
        assertThat(machine.hex(0x100, 16)).isEqualTo(packed(first.multiply(second), 16));
        machine.execute("SP $100(16),$200(8)");
        assertThat(machine.hex(0x100, 16))
                .isEqualTo(packed(first.multiply(second).subtract(second), 16));
        machine.execute("AP $100(16),$200(8)", "DP $100(16),$200(8)");
        assertThat(machine.hex(0x100, 16)).isEqualTo(packed(first, 8) + "000000000000000D");
    }

    private static String packed(BigInteger value, int length) {
        return StringUtils.leftPad(value.abs() + (value.signum() < 0 ? "D" : "C"), 2 * length, '0');
    }
}
