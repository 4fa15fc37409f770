package univac.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.cpu.Machine.CODE;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import univac.cpu.translate.Thresholds;
import univac.cpu.translate.TranslatorFactory;
import univac.cpu.translate.region.RegionCache;

/** Loops that run long enough to be translated with the usual thresholds, and are then disturbed. */
class TranslatorTest {
    private static final int HOT = 300_000;
    private static final int DATA = 0x2000;

    private final Machine machine = new Machine().set(12, CODE).set(11, DATA);
    private final Processor processor = machine.processor;

    /** Adds the word after it to R1, and stores R1. */
    private void heatLoop() {
        machine.program(CODE, "A 1,12(0,12)", "ST 1,0(0,11)", "BC 15,0(0,12)").put(CODE + 12, "00000001");
        assertThat(processor.run(HOT)).isEqualTo(new Stop.Limit());
        assertThat(processor.translatedInstructions()).isGreaterThan(HOT / 2);
        assertThat(processor.register(1)).isEqualTo(HOT / 3);
        machine.set(1, 0);
    }

    @Test
    void aShortProgramIsNotTranslated() {
        machine.set(1, 5000).program(CODE, "BCT 1,0(0,12)", "SVC 0");
        processor.run(HOT);
        assertThat(processor.instructions()).isEqualTo(5001);
        assertThat(processor.translatedInstructions()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void everyWayOfStoringIntoALiteralIsSeen(int way) {
        heatLoop();
        List<Consumer<Storage>> stores = List.of(
                storage -> storage.putByte(CODE + 15, 7),
                storage -> storage.putHalfword(CODE + 14, 7),
                storage -> storage.putWord(CODE + 12, 7),
                storage -> storage.putDoubleword(CODE + 12, 7L << 32),
                storage -> storage.write(CODE + 15, new byte[] {7}),
                storage -> storage.fill(CODE + 15, 600, 7));
        stores.get(way).accept(machine.storage);
        processor.run(HOT);
        assertThat(processor.register(1)).isEqualTo(7 * HOT / 3);
    }

    @Test
    void codeThatIsLoadedOverOtherCodeIsTranslatedInItsTurn() {
        heatLoop();
        long before = processor.translatedInstructions();
        machine.program(CODE, "S 1,12(0,12)");
        processor.run(HOT);
        assertThat(processor.register(1)).isEqualTo(-HOT / 3);
        assertThat(processor.translatedInstructions() - before).isGreaterThan(HOT / 2);
    }

    @Test
    void aMoveWhoseLengthIsPatchedStaysTranslated() {
        machine.put(DATA + 16, "0102030405060708").set(3, 7);
        machine.program(
                CODE,
                "LA 1,1(0,1)",
                "NR 1,3",
                "STC 1,17(0,12)",
                "XC 0(8,11),0(11)",
                "MVC 0(1,11),16(11)",
                "BC 15,0(0,12)");
        processor.run(6 * (8 * 10_000 + 2));
        assertThat(machine.hex(DATA, 8)).isEqualTo("0102030000000000");
        assertThat(processor.translatedInstructions()).isGreaterThan(HOT);
    }

    @Test
    void aNewKeyBindsCodeThatIsAlreadyTranslated() {
        machine.storage.setKeyByte(DATA, 0x10);
        machine.set(Psw.Field.KEY, 1);
        heatLoop();
        machine.storage.setKeyByte(DATA, 0x20);
        assertThat(processor.run(HOT)).isEqualTo(new Stop.ProgramCheck(ProgramException.PROTECTION, CODE + 4));
        assertThat(processor.instructions()).isEqualTo(HOT + 2);
    }

    @Test
    void theLastByteOfTheLargestStorageCanBeReached() {
        Storage storage = new Storage(1 << 24);
        storage.write(
                CODE,
                machine.program(CODE, "LA 2,1(0,2)", "MVC 0(3,2),0(12)", "BC 15,0(0,12)")
                        .storage
                        .read(CODE, 14));
        Processor large = new Processor(Model.UNIVAC_9030, storage);
        large.loadPsw(Psw.supervisor(CODE));
        large.setRegister(12, CODE);
        large.setRegister(2, storage.size() - 100_000);
        assertThat(large.run(2 * HOT)).isEqualTo(new Stop.ProgramCheck(ProgramException.ADDRESSING, CODE + 4));
        assertThat(large.register(2)).isEqualTo(storage.size() - 2);
        assertThat(storage.read(storage.size() - 3, 3)).isEqualTo(storage.read(CODE, 3));
        assertThat(large.translatedInstructions()).isGreaterThan(HOT / 2);
    }

    @Test
    void theCacheIsBounded() {
        for (int loop = 0; loop < 40; loop++) {
            machine.program(CODE + 10 * loop, "LA 1,100(0,0)", "BCT 1," + (10 * loop + 4) + "(0,12)", "SVC 0");
        }
        Processor small = new Processor(
                Model.UNIVAC_9030, machine.storage, new TranslatorFactory(new Thresholds(0, 10, 10, 1000, 8)));
        small.loadPsw(Psw.supervisor(CODE));
        small.setRegister(12, CODE);
        for (int loop = 0; loop < 40; loop++) {
            assertThat(small.run(HOT)).isEqualTo(new Stop.SupervisorCall(0, CODE + 10 * loop + 8));
            assertThat(RegionCache.of(machine.storage).size()).isBetween(1, 8);
        }
    }

    @Test
    void aBreakpointStopsHotCodeBeforeItsInstructionEachTimeRound() {
        heatLoop();
        processor.breakpoints().add(CODE + 4);
        for (int round = 1; round <= 3; round++) {
            assertThat(processor.run(HOT)).isEqualTo(new Stop.Breakpoint(CODE + 4));
            assertThat(processor.register(1)).isEqualTo(round);
            assertThat(processor.instructions()).isEqualTo(HOT + 3 * round - 2);
        }
        processor.breakpoints().remove(CODE + 4);
        assertThat(processor.run(HOT)).isEqualTo(new Stop.Limit());
    }

    @Test
    void aWatchStopsHotCodeAfterTheStore() {
        heatLoop();
        processor.breakpoints().watch(DATA + 3, 8);
        assertThat(processor.run(HOT)).isEqualTo(new Stop.Watch(DATA + 3, CODE + 4));
        assertThat(machine.storage.getWord(DATA)).isEqualTo(1);
        processor.breakpoints().clear();
        assertThat(processor.run(HOT)).isEqualTo(new Stop.Limit());
    }

    @Test
    void aWatchReportsAStoreByTheSupervisorBeforeTheNextInstruction() {
        heatLoop();
        processor.breakpoints().watch(DATA + 100, 1);
        machine.storage.fill(DATA + 90, 20, 0);
        assertThat(processor.run(HOT)).isEqualTo(new Stop.Watch(DATA + 100, CODE));
        assertThat(processor.instructions()).isEqualTo(HOT);
    }
}
