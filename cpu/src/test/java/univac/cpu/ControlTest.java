package univac.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import univac.cpu.Psw.Field;

class ControlTest {
    private static final int HANDLER = 0x2000;
    private static final Stop HANDLED = new Stop.Halt(7, HANDLER);

    /** A machine that loops, and halts at an interrupt of one class. */
    private static Machine awaiting(Model model, int oldPsw) {
        Machine machine = new Machine(model).program(HANDLER, "HPR 7,0").set(9, Machine.CODE);
        machine.storage.putDoubleword(oldPsw + 8, Psw.supervisor(HANDLER).bits());
        return machine.program(Machine.CODE, "BCR 15,9");
    }

    @Test
    void thePswHasItsFieldsWhereThe9030Does() {
        Psw psw = Psw.problem(0x123456)
                .with(Field.TIMER_ALLOWED, 1)
                .with(Field.KEY, 5)
                .with(Field.INTERRUPTION_CODE, 0x1A)
                .with(Field.CONDITION_CODE, 2)
                .with(Field.PROGRAM_MASK, 9);

        assertThat(psw.bits()).isEqualTo(0x8056001A29123456L);
    }

    @Property(seed = "9400", tries = 200)
    void changingAFieldLeavesTheOthers(@ForAll long bits, @ForAll Field field, @ForAll int value) {
        Psw changed = new Psw(bits).with(field, value);

        for (Field other : Field.values()) {
            assertThat(changed.get(other))
                    .isEqualTo(other == field ? value & new Psw(-1).get(field) : new Psw(bits).get(other));
        }
    }

    @ParameterizedTest
    @EnumSource
    void thePswPicksOneOfTwoRegisterSets(Model model) {
        Machine machine = new Machine(model).set(1, 11).put(0x100, "00000016");
        machine.storage.putDoubleword(0x200, Psw.problem(0x3000).bits());

        machine.execute("SLM 1,1,$100", "SSTM 1,1,$104");
        assertThat(machine.processor.register(1)).isEqualTo(11);
        assertThat(machine.storage.getWord(0x104)).isEqualTo(22);

        machine.execute("LPSW $200");
        assertThat(machine.processor.register(1)).isEqualTo(22);
        assertThat(machine.get(Field.ADDRESS)).isEqualTo(0x3000);
        assertThat(machine.set(Field.PROBLEM_REGISTERS, 0).processor.register(1))
                .isEqualTo(11);
    }

    @ParameterizedTest
    @EnumSource
    void aSupervisorCallSwapsPsws(Model model) {
        Machine machine = awaiting(model, LowStorage.SVC_OLD_PSW).program(Machine.CODE, "SVC $1A");
        machine.processor.loadPsw(Psw.problem(Machine.CODE));

        assertThat(machine.processor.runWithInterrupts(9)).isEqualTo(HANDLED);
        assertThat(machine.hex(LowStorage.SVC_OLD_PSW, 8)).isEqualTo("0006001A40001002");
    }

    @ParameterizedTest
    @EnumSource
    void aProgramExceptionSwapsPsws(Model model) {
        Machine machine = awaiting(model, LowStorage.PROGRAM_OLD_PSW).program(Machine.CODE, "L 1,1");

        assertThat(machine.processor.runWithInterrupts(9)).isEqualTo(HANDLED);
        assertThat(machine.hex(LowStorage.PROGRAM_OLD_PSW, 8)).isEqualTo("0000000680001004");
    }

    @ParameterizedTest
    @EnumSource
    void theTimerInterruptsWhenItRunsOut(Model model) {
        Machine machine = timed(model).set(Field.TIMER_ALLOWED, 1);

        assertThat(machine.processor.runWithInterrupts(10_000)).isEqualTo(HANDLED);
        assertThat(machine.processor.microseconds()).isBetween(3000L, 3012L);
    }

    @ParameterizedTest
    @EnumSource
    void aMaskedTimerInterruptWaitsForTheMask(Model model) {
        Machine machine = timed(model);
        assertThat(machine.processor.runWithInterrupts(10_000)).isEqualTo(new Stop.Limit());

        machine.put(0x100, "80").program(Machine.CODE, "SSM $100");

        assertThat(machine.processor.runWithInterrupts(2)).isEqualTo(HANDLED);
    }

    /** Its timer is set to three milliseconds. */
    private static Machine timed(Model model) {
        Machine machine = awaiting(model, LowStorage.TIMER_OLD_PSW).set(1, 3);
        machine.execute(model == Model.UNIVAC_9400 ? "ST 1," + LowStorage.TIMER_WORD : "STR 1,4");
        return machine.program(Machine.CODE, "BCR 15,9").set(Field.ADDRESS, Machine.CODE);
    }

    @Test
    void theTimerRegisterGoesOnBelowZero() {
        Machine machine = timed(Model.UNIVAC_9030);
        machine.processor.runWithInterrupts(1300);

        machine.execute("STR 2,0");

        assertThat(machine.processor.register(2)).isEqualTo(-2);
    }

    @ParameterizedTest
    @EnumSource
    void aDeviceInterruptsWhenItsTimeComes(Model model) {
        Machine machine =
                awaiting(model, LowStorage.IO_OLD_PSW).set(Field.IO_ALLOWED, 1).set(9, Machine.CODE + 4);
        machine.program(Machine.CODE, "SIO $102", "BCR 15,9").processor.attach(new Channels() {
            private long due = Long.MAX_VALUE;
            private int device;

            @Override
            public int startIo(int address, long now) {
                device = address;
                due = now + 240;
                return STARTED;
            }

            @Override
            public long nextInterruptTime() {
                return due;
            }

            @Override
            public int acceptInterrupt() {
                due = Long.MAX_VALUE;
                return device & 0xFF;
            }
        });

        assertThat(machine.processor.runWithInterrupts(1000)).isEqualTo(HANDLED);
        assertThat(machine.processor.microseconds()).isEqualTo(240 + 2L * model.instructionMicroseconds());
        assertThat(machine.hex(LowStorage.IO_OLD_PSW, 4)).isEqualTo("40000002");
    }

    @Test
    void anAbsentDeviceIsNotOperational() {
        Machine machine = new Machine();

        machine.execute("SIO $300");

        assertThat(machine.get(Field.CONDITION_CODE)).isEqualTo(Channels.NOT_OPERATIONAL);
    }

    @Test
    void whatIsNotEmulatedStopsTheProcessorByName() {
        assertThat(new Machine().execute("DIAG 0,0"))
                .isEqualTo(new Stop.Unsupported("THE MAINTENANCE INSTRUCTION DIAG", Machine.CODE));
        assertThat(new Machine().set(Field.EMULATION, 2).execute("LR 1,1"))
                .isEqualTo(new Stop.Unsupported("A COMPATIBILITY MODE", Machine.CODE));
        assertThat(new Machine().set(Field.MONITOR, 1).execute("LR 1,1"))
                .isEqualTo(new Stop.Unsupported("MONITOR MODE", Machine.CODE));
    }

    @Property(seed = "9400", tries = 200)
    void noProgramUpsetsTheEmulator(@ForAll Model model, @ForAll long seed) {
        Random random = new Random(seed);
        Machine machine = new Machine(model);
        byte[] junk = new byte[0x2000];
        random.nextBytes(junk);
        machine.storage.write(0, junk);
        for (int i = 0; i < 300; i++) {
            machine.set(Field.ADDRESS, 2 * random.nextInt(0x1000));
            machine.set(
                    random.nextInt(16),
                    random.nextBoolean() ? model.storageSize() - random.nextInt(4200) : random.nextInt());
            long before = machine.processor.instructions();

            machine.processor.runWithInterrupts(3);

            assertThat(machine.processor.instructions() - before).isBetween(0L, 3L);
            machine.processor.loadPsw(Psw.supervisor(0));
        }
    }
}
