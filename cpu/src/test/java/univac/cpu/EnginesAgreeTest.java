package univac.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.cpu.RandomProgram.CODE;
import static univac.cpu.RandomProgram.DATA;
import static univac.cpu.RandomProgram.END;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import univac.cpu.Psw.Field;
import univac.cpu.translate.Thresholds;
import univac.cpu.translate.TranslatorFactory;

/** Random programs on both engines, with all state compared at every stop. {@code -Dprograms=N} runs more of them. */
class EnginesAgreeTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 80);
    private static final int STOPS = 300;
    private static final int RUNS = 20;
    private static final int RUN_LENGTH = 1009;

    @Test
    void onProgramsWithLoops() {
        assertThat(translatedShare(1_000_000, false, false)).isGreaterThan(0.5);
    }

    @Test
    void onProgramsThatModifyThemselves() {
        assertThat(translatedShare(2_000_000, true, false)).isGreaterThan(0.4);
    }

    @Test
    void whenInterruptsGoThroughLowStorage() {
        assertThat(translatedShare(3_000_000, true, true)).isGreaterThan(0.3);
    }

    /** Once the loop is warm, it must stay in translated code, and call the interpreter only if that is its way. */
    @ParameterizedTest
    @MethodSource("univac.cpu.FastPath#all")
    void onEachFastPath(FastPath path) {
        Random random = new Random(path.name().hashCode());
        Machine reference = new Machine();
        Storage storage = new Storage(reference.storage.size());
        State state = new State(Model.UNIVAC_9030, storage);
        Executor subject = new TranslatorFactory(new Thresholds(0, 20, 5, 4000, 100)).create(state);
        Processor interpreter = new Processor(Model.UNIVAC_9030, reference.storage, Engine.INTERPRETER);
        path.write(reference);
        storage.write(0, reference.storage.read(0, FastPath.DATA));
        int mask = path.way() == FastPath.Way.IN_LINE ? State.DECIMAL_OVERFLOW_MASK : 0;
        state.load(Psw.problem(Machine.CODE).with(Field.PROGRAM_MASK, mask));
        interpreter.loadPsw(state.psw());
        Map.of(7, 7, 11, FastPath.DATA, 12, Machine.CODE).forEach((register, value) -> {
            state.registers[register] = value;
            interpreter.setRegister(register, value);
        });
        long translated = 0;
        for (int run = -RUNS; run < RUNS; run++) {
            if (run == 0) {
                translated = subject.translatedInstructions();
                state.callsOfInterpreter = 0;
            }
            byte[] data = FastPath.data(random, storage);
            storage.write(FastPath.DATA, data);
            reference.storage.write(FastPath.DATA, data);
            assertThat(interpreter.run(RUN_LENGTH)).isEqualTo(new Stop.Limit());
            while (state.instructions < interpreter.instructions()) {
                assertThat(subject.run(interpreter.instructions() - state.instructions))
                        .isNull();
            }
            assertThat(state.psw()).isEqualTo(interpreter.psw());
            assertThat(state.instructions).isEqualTo(interpreter.instructions());
            assertThat(state.registers)
                    .isEqualTo(IntStream.range(0, 16).map(interpreter::register).toArray());
            assertThat(state.floating)
                    .isEqualTo(IntStream.of(0, 2, 4, 6)
                            .mapToLong(interpreter::floatingRegister)
                            .toArray());
            assertThat(Arrays.mismatch(storage.bytes, reference.storage.bytes)).isEqualTo(-1);
        }
        assertThat(subject.translatedInstructions() - translated).isGreaterThan(RUNS * RUN_LENGTH * 97L / 100);
        assertThat(state.callsOfInterpreter > 0).isEqualTo(path.way() == FastPath.Way.INTERPRETER_CALL);
    }

    private static double translatedShare(int firstSeed, boolean modifying, boolean interrupts) {
        long all = 0;
        long translated = 0;
        for (int seed = firstSeed; seed < firstSeed + PROGRAMS; seed++) {
            Processor processor = new Trial(seed, modifying, interrupts).run();
            all += processor.instructions();
            translated += processor.translatedInstructions();
        }
        return (double) translated / all;
    }

    private static final class Trial {
        private final int seed;
        private final boolean interrupts;
        private final Random random;
        private final Processor reference;
        private final Processor subject;
        private final RandomProgram program;
        private final int relocation;

        Trial(int seed, boolean modifying, boolean interrupts) {
            this.seed = seed;
            this.interrupts = interrupts;
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            Model model = random.nextInt(6) == 0 ? Model.UNIVAC_9400 : Model.UNIVAC_9030;
            relocation = model == Model.UNIVAC_9030 && random.nextInt(4) == 0 ? Storage.KEY_BLOCK : 0;
            int size = random.nextBoolean() ? 0x6000 : 0x8000;
            program = new RandomProgram(random, model, modifying);
            reference = new Processor(model, new Storage(size), Engine.INTERPRETER);
            subject = new Processor(
                    model,
                    new Storage(size),
                    new TranslatorFactory(new Thresholds(
                            0,
                            2 + random.nextInt(8),
                            5 + random.nextInt(200),
                            random.nextInt(150),
                            8 + random.nextInt(40))));
        }

        Processor run() {
            load();
            for (int i = 0; i < STOPS; i++) {
                int limit = 1 + random.nextInt(random.nextBoolean() ? 400 : 40);
                Stop wanted = interrupts ? reference.runWithInterrupts(limit) : reference.run(limit);
                Stop got = interrupts ? subject.runWithInterrupts(limit) : subject.run(limit);
                if (!got.equals(wanted)
                        || !Arrays.equals(state(subject), state(reference))
                        || !Arrays.equals(subject.storage().bytes, reference.storage().bytes)) {
                    assertThat(describe(got, subject))
                            .as("seed %d, stop %d", seed, i)
                            .isEqualTo(describe(wanted, reference));
                    assertThat(Arrays.mismatch(subject.storage().bytes, reference.storage().bytes))
                            .as("the first byte that differs with seed %d, stop %d", seed, i)
                            .isEqualTo(-1);
                }
                interfere();
            }
            return subject;
        }

        private void load() {
            int[] registers = program.registers();
            int programMask = random.nextInt(3) == 0 ? random.nextInt(16) : 0;
            int ascii = random.nextInt(12) == 0 ? 1 : 0;
            int from = random.nextInt(6) == 0 ? DATA : CODE;
            both(processor -> {
                Storage storage = processor.storage();
                storage.write(CODE + relocation, program.image());
                storage.putWord(LowStorage.RELOCATION_WORDS + Integer.BYTES, relocation);
                processor.startProblemProgram(CODE, 1, from + relocation, END + relocation);
                processor.loadPsw(
                        processor.psw().with(Field.PROGRAM_MASK, programMask).with(Field.ASCII, ascii));
                IntStream.range(0, 16).forEach(register -> processor.setRegister(register, registers[register]));
                if (interrupts) {
                    installHandlers(processor);
                }
            });
        }

        /** Each handler starts the timer again, in the way of either model, and resumes the program. */
        private static void installHandlers(Processor processor) {
            Storage storage = processor.storage();
            storage.putWord(LowStorage.TIMER_WORD, 1);
            int at = 0x200;
            for (int old : List.of(LowStorage.PROGRAM_OLD_PSW, LowStorage.SVC_OLD_PSW, LowStorage.TIMER_OLD_PSW)) {
                storage.putDoubleword(old + Long.BYTES, Psw.supervisor(at).bits());
                storage.putWord(at, 0x41100002);
                storage.putWord(at + 4, processor.model() == Model.UNIVAC_9400 ? 0x50100070 : 0x03140700);
                storage.putWord(at + 8, 0x82000000 | old);
                at += 16;
            }
            processor.loadPsw(processor.psw().with(Field.TIMER_ALLOWED, 1));
        }

        /** Does what a supervisor, a channel or an operator might do between two runs. */
        private void interfere() {
            int offset = random.nextInt(DATA - CODE);
            int value = random.nextInt();
            switch (random.nextInt(250)) {
                case 0 -> both(processor -> processor.storage().write(CODE + relocation, program.image()));
                case 1 ->
                    both(processor -> processor.storage().putByte(CODE + relocation + (offset & 0x7F | 1), value));
                case 2 ->
                    both(processor -> processor.storage().fill(CODE + relocation + 0xC00 + offset % 256, 3, 0x1C));
                case 3 -> both(processor -> processor.setRegister(13, DATA + (value & 0x30)));
                case 4 -> both(processor -> processor.storage().setKeyByte(value < 0 ? 0 : END, 0x28));
                default -> {
                    int address = reference.psw().get(Field.ADDRESS);
                    if (address >= DATA || (address < CODE && reference.psw().has(Field.PROBLEM_STATE))) {
                        both(processor -> processor.loadPsw(processor.psw().with(Field.ADDRESS, CODE)));
                    }
                }
            }
        }

        private void both(Consumer<Processor> action) {
            action.accept(reference);
            action.accept(subject);
        }

        private static long[] state(Processor processor) {
            long[] state = new long[23];
            Arrays.setAll(state, i -> i < 16 ? processor.register(i) : processor.floatingRegister(i % 4 * 2));
            state[20] = processor.psw().bits();
            state[21] = processor.instructions();
            state[22] = processor.microseconds();
            return state;
        }

        private static String describe(Stop stop, Processor processor) {
            return stop + " "
                    + Arrays.stream(state(processor))
                            .mapToObj(Long::toHexString)
                            .toList();
        }
    }
}
