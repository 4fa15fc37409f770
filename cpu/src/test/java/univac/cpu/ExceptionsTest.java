package univac.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExceptionsTest {
    /** Storage at 100 and the registers 2 and 3 are given. The program mask is all ones. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PRIVILEGED_OPERATION | SSM $100            | 00               | 0          | 0
            EXECUTE              | EX 0,$100           | 44000100         | 0          | 0
            PROTECTION           | ST 2,$100           | 00               | 0          | 0
            ADDRESSING           | L 2,0(0,3)          | 00               | 0          | 0x80000
            ADDRESSING           | CLC 0(2,3),$100     | 00               | 0          | 0x7FFFF
            SPECIFICATION        | L 2,$102            | 00               | 0          | 0
            SPECIFICATION        | LH 2,$101           | 00               | 0          | 0
            SPECIFICATION        | CVB 2,$104          | 00               | 0          | 0
            SPECIFICATION        | MR 3,2              | 00               | 0          | 0
            SPECIFICATION        | LER 1,2             | 00               | 0          | 0
            SPECIFICATION        | MP 0(2,3),$100(2)   | 001C             | 0          | 0x1800
            DATA                 | CP $100(1),$101(1)  | 1CAC             | 0          | 0
            DATA                 | CP $100(1),$101(1)  | 1C11             | 0          | 0
            FIXED_OVERFLOW       | AR 2,3              | 00               | 0x7FFFFFFF | 1
            FIXED_DIVIDE         | D 2,$100            | 00000000         | 0          | 7
            FIXED_DIVIDE         | CVB 2,$100          | 000002147483648C | 0          | 0
            DECIMAL_OVERFLOW     | ZAP 0(1,3),$100(2)  | 010C             | 0          | 0x1800
            DECIMAL_DIVIDE       | DP 0(4,3),$100(1)   | 0C               | 0          | 0x1800
            EXPONENT_OVERFLOW    | ME 0,$100           | 7F100000         | 0          | 0
            EXPONENT_UNDERFLOW   | DE 2,$100           | 7F100000         | 0          | 0
            SIGNIFICANCE         | SER 0,0             | 00               | 0          | 0
            FLOATING_DIVIDE      | DE 0,$100           | 00000000         | 0          | 0
            """)
    void isRaised(ProgramException exception, String instruction, String data, int r2, int r3) {
        Machine machine = new Machine().put(0x100, data).put(0x1800, "0000012C");
        machine.processor.startProblemProgram(Machine.CODE, 1, 0x1000, 0x2000);
        machine.processor.setFloatingRegister(0, 0x7F10L << 48);
        machine.processor.setFloatingRegister(2, 0x0110L << 48);
        machine.set(Psw.Field.PROGRAM_MASK, 15).set(2, r2).set(3, r3);

        assertThat(machine.execute(instruction)).isEqualTo(Machine.check(exception));
    }

    @Test
    void maskedOverflowOnlySetsTheConditionCode() {
        Machine machine = new Machine().set(2, Integer.MAX_VALUE).set(3, 1).put(0x100, "9C1C");

        assertThat(machine.execute("AR 2,3", "BALR 4,0", "AP $100(1),$101(1)")).isEqualTo(new Stop.Limit());

        assertThat(machine.processor.register(2)).isEqualTo(Integer.MIN_VALUE);
        assertThat(machine.processor.register(4)).isEqualTo(0x70001002);
        assertThat(machine.hex(0x100, 1)).isEqualTo("0C");
        assertThat(machine.get(Psw.Field.CONDITION_CODE)).isEqualTo(3);
    }

    @ParameterizedTest
    @EnumSource
    void codesOutsideTheRepertoireAreOperationExceptions(Model model) {
        Set<Integer> assigned = new HashSet<>(model == Model.UNIVAC_9400 ? Set.of(0x93, 0xAA, 0xAB) : Set.of());
        Stream.of(Opcode.values()).filter(model::has).forEach(opcode -> assigned.add(opcode.code()));
        for (int code = 0; code < 256; code++) {
            Machine machine = new Machine(model).program(0, "LR 0,0"); // for EX
            machine.storage.putByte(Machine.CODE, code);

            boolean refused = machine.processor.run(1).equals(Machine.check(ProgramException.OPERATION));

            assertThat(refused).as("code %02X", code).isNotEqualTo(assigned.contains(code));
        }
    }

    @ParameterizedTest
    @EnumSource
    void problemStateRefusesExactlyThePrivilegedInstructions(Model model) {
        for (Opcode opcode : Stream.of(Opcode.values()).filter(model::has).toList()) {
            Machine machine = new Machine(model).set(Psw.Field.PROBLEM_STATE, 1);
            machine.storage.putByte(Machine.CODE, opcode.code());

            boolean refused = machine.processor.run(1).equals(Machine.check(ProgramException.PRIVILEGED_OPERATION));

            assertThat(refused).as("%s", opcode).isEqualTo(opcode.isPrivileged());
        }
    }

    @Test
    void aBadBranchFailsAtItsTarget() {
        Machine odd = new Machine().set(1, 0x2001).program(Machine.CODE, "BCR 15,1");
        Machine far = new Machine().set(1, 0x80000).program(Machine.CODE, "BCR 15,1");

        assertThat(odd.processor.run(9)).isEqualTo(new Stop.ProgramCheck(ProgramException.SPECIFICATION, 0x2001));
        assertThat(far.processor.run(9)).isEqualTo(new Stop.ProgramCheck(ProgramException.ADDRESSING, 0x80000));
    }
}
