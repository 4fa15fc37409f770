package univac.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProtectionTest {
    private static final Stop DONE = new Stop.Limit();
    private static final Stop REFUSED = Machine.check(ProgramException.PROTECTION);

    @Property(seed = "9400", tries = 300)
    void aProgramStoresOnlyInItsOwnStorage(
            @ForAll Model model, @ForAll boolean nearEnd, @ForAll @IntRange(min = -12, max = 12) int offset) {
        Machine machine = new Machine(model);
        machine.processor.startProblemProgram(Machine.CODE, 3, 0x2000, 0x2801);
        int address = (nearEnd ? 0x3000 : 0x2000) + offset;
        boolean inside = address >= 0x2000 && address + 8 <= 0x3000;

        Stop stop = machine.put(0x100, "FF".repeat(8)).set(1, address).execute("MVC 0(8,1),$100");

        assertThat(stop).isEqualTo(inside ? DONE : REFUSED);
        assertThat(machine.hex(address, 8)).isEqualTo((inside ? "FF" : "00").repeat(8));
    }

    @ParameterizedTest
    @EnumSource
    void theNextProgramLosesTheStorageOfTheLast(Model model) {
        Machine machine = new Machine(model);
        machine.processor.startProblemProgram(Machine.CODE, 1, 0x2000, 0x4000);
        machine.processor.startProblemProgram(Machine.CODE, 1, 0x2000, 0x3000);

        assertThat(machine.set(1, 0x3000).execute("MVI 0(1),1")).isEqualTo(REFUSED);
    }

    @Test
    void theLimitsRegisterBindsOnlyProblemState() {
        Machine machine = new Machine(Model.UNIVAC_9400).put(0x100, "0908").set(1, 0x2000);

        assertThat(machine.execute("LLR $100", "MVI $200,1")).isEqualTo(DONE);
        machine.set(Psw.Field.PROBLEM_STATE, 1);
        assertThat(machine.execute("MVI 0(1),1", "MVI $7FF(1),1", "CLI $200,1")).isEqualTo(DONE);
        assertThat(machine.execute("MVI $800(1),1")).isEqualTo(REFUSED);
    }

    @Test
    void aKeyCanAlsoForbidFetching() {
        Machine machine = new Machine().set(1, 0x58).set(2, 0x2000).set(3, -1);
        machine.execute("SSK 1,2", "ISK 3,2");

        assertThat(machine.processor.register(3)).isEqualTo(0xFFFFFF58);
        assertThat(machine.set(Psw.Field.KEY, 5).execute("L 4,0(0,2)", "ST 4,0(0,2)"))
                .isEqualTo(DONE);
        assertThat(machine.set(Psw.Field.KEY, 4).execute("L 4,0(0,2)")).isEqualTo(REFUSED);
        assertThat(machine.execute("L 4,$800(0,2)")).isEqualTo(DONE);
    }

    @Test
    void aRelocatedProgramSeesRelativeAddresses() {
        Machine machine = new Machine().put(LowStorage.RELOCATION_WORDS + 8, "00008000");
        machine.program(0x8000, "BALR 1,0", "ST 1,$100", "SVC 1").processor.startProblemProgram(0, 2, 0x8000, 0x9000);

        assertThat(machine.processor.run(9)).isEqualTo(new Stop.SupervisorCall(1, 6));
        assertThat(machine.hex(0x8100, 4)).isEqualTo("40000002");
    }
}
