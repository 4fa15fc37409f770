package univac.u9300.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.cpu.Stop;
import univac.u9300.Bench;
import univac.u9300.cards.Deck;
import univac.u9300.cards.PunchedCard;
import univac.u9300.machine.Key;
import univac.u9300.message.SmallMessage;

/** The two states, their interrupts, the keys, and the errors that stop the processor. */
class StatesTest {
    /** Leaves the I/O state for MAIN, with HANDLER as the place that an interrupt goes to. */
    private static final String ENTER = "MVC 0(4),PW;LPSC IW,X'60';PW:DC Y(0,MAIN);IW:DC Y(0,HANDLER);";

    private final Bench bench = new Bench();

    @Test
    void eachStateHasItsOwnRegistersAndCode() {
        bench.load(ENTER + "MAIN:LH 8,PW+2;CLI PW,1;SRC 0,X'2C';HPR 2,0;HANDLER:LH 8,IW+2;HPR 1,0;LPSC IW,X'60'");

        assertThat(bench.halt()).isEqualTo(1);
        assertThat(bench.processor.state()).isEqualTo(ProgramState.IO);
        assertThat(bench.hex(0x11, 1) + bench.hex(0x42, 2)).isEqualTo("2C0000");
        assertThat(bench.processor.conditionCode()).isZero();
        assertThat(bench.halt()).isEqualTo(2);
        assertThat(bench.processor.state()).isEqualTo(ProgramState.PROCESSOR);
        assertThat(bench.processor.conditionCode()).isEqualTo(1);
        assertThat(bench.hex(0x20, 2) + bench.hex(0x30, 2)).isEqualTo("04120422");
        assertThat(bench.hex(0x08, 2)).isEqualTo("0002");
    }

    @Test
    void aRequestInTheIoStateWaitsForTheProcessorState() {
        bench.load("SRC 0,1;HPR 1,0;" + ENTER + "MAIN:HPR 3,0;HANDLER:HPR 2,0");

        assertThat(List.of(bench.halt(), bench.halt())).containsExactly(1, 2);
    }

    @Test
    void unitsInterruptInOrderAndOnlyInTheProcessorState() {
        bench.units.reader().load(Deck.blanks(1));
        bench.put(0x44, "00500800" + "00000000" + "00500900");
        bench.load("XIOF 3,3;XIOF 1,2;XIOF 2,1;HPR 0,0;" + ENTER
                + "MAIN:HPR 99,0;HANDLER:LH 8,X'42';HPR 0(8),0;LPSC IW,X'60'");

        assertThat(Stream.generate(bench::halt).limit(5)).containsExactly(0, 1, 2, 3, 99);
        assertThat(bench.tio(1)).isEqualTo("0 00");
    }

    @Test
    void theRequestKeyInterruptsOnceItIsEnabled() {
        bench.load("XIOF X'23',X'80';" + ENTER + "MAIN:HPR 1,0;B MAIN;HANDLER:XIOF X'13',X'80';HPR 2,0");

        assertThat(bench.computer.press(Key.Plain.REQUEST)).contains(SmallMessage.REQUEST_DISABLED.line());
        assertThat(bench.halt()).isEqualTo(1);
        assertThat(bench.computer.press(Key.Plain.REQUEST)).isEmpty();
        assertThat(bench.halt()).isEqualTo(2);
        assertThat(bench.hex(0x42, 2)).isEqualTo("0080");
        assertThat(bench.computer.press(Key.Plain.REQUEST)).isPresent();
    }

    @Test
    void aRestrictedPanelAltersOnlyTheReplyUntilClear() {
        bench.put(0x16, "A9000016").load("LPSC 0,X'18';HPR 1,0").halt();

        assertThat(bench.computer.press(new Key.Alter(0x800, 7))).contains(SmallMessage.RESTRICTED.line());
        assertThat(bench.hex(4, 1) + bench.hex(0x800, 1)).isEqualTo("0700");
        bench.computer.press(Key.Plain.CLEAR);
        assertThat(bench.computer.press(new Key.Alter(0x800, 9))).isEmpty();
        assertThat(bench.hex(0x800, 1)).isEqualTo("09");
        assertThat(bench.halt()).isEqualTo(0x16);
    }

    @Test
    void aProgramCanLiftTheRestriction() {
        bench.load("LPSC 0,X'18';LPSC 0,X'14';HPR 1,0").halt();

        assertThat(bench.processor.isRestricted()).isFalse();
    }

    @Test
    void loadReadsOneCardAndKeepsTheRestOfStorage() {
        bench.put(0x50, "77");
        assertThat(bench.computer.press(Key.Plain.LOAD)).contains(SmallMessage.NOTHING_TO_LOAD.line());
        byte[] card = Bench.HEX.parseHex("00".repeat(0x12) + "0014" + "A9000ABC");
        bench.units.reader().load(new Deck("", List.of(PunchedCard.ofCompressed(card))));

        assertThat(bench.computer.press(Key.Plain.LOAD)).isEmpty();
        assertThat(bench.halt()).isEqualTo(0xABC);
        assertThat(bench.hex(0x50, 1)).isEqualTo("77");
        assertThat(bench.tio(1)).isEqualTo("1 04");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            DC X'00000000'                  | U9J21 | 0412 IN THE PROCESSOR STATE, DC X'00000000': THERE IS NO OPERATION 00
            MVC X'3FFF'(2),PW               | U9J22 | MVC X'3FFF'(2),X'040A': ADDRESS 4000 IS BEYOND THE END OF STORAGE, WHICH IS 16K
            B X'5000'                       | U9J22 | AT 5000 IN THE PROCESSOR STATE: ADDRESS 5000
            MVC X'4E'(2),=X'3FF0';XIOF 1,2  | U9J22 | XIOF X'0001',X'02': ADDRESS 4000
            CLI X'3F',0                     | U9J23 | ADDRESS 003F IS BELOW 0040
            B 0                             | U9J23 | AT 0000
            XIOF X'11',3;MVI X'FF',0        | U9J24 | AT 0416
            DP =PL4'7',=P'0'                | U9J25 | THE DIVISOR IS ZERO
            DP =PL2'100',=P'9'              | U9J25 | 100 / 9 DOES NOT FIT
            DC X'48800801'                  | U9J26 | ADDRESS 0801 IS ODD
            DC X'47F00401'                  | U9J26 | AT 0401
            DC X'48700800'                  | U9J27 | THERE IS NO REGISTER 7
            """)
    void anErrorStopsTheMachineAndSaysWhyAndWhere(String code, String number, String words) {
        Stop stop = bench.load(ENTER + "MAIN:" + code + ";HANDLER:HPR 1,0").run();

        assertThat(bench.computer.describe(stop)).startsWith(number).contains(words);
        assertThat(bench.computer.press(Key.Plain.START)).contains(SmallMessage.ERROR_LAMP.line());
        bench.computer.press(Key.Plain.CLEAR);
        assertThat(bench.computer.press(Key.Plain.START)).isEmpty();
    }

    @Test
    void theProcessorStateMayReachAStateWordWithLpscAndSpsc() {
        bench.load(ENTER + "MAIN:SPSC X'10',0;LPSC X'10',X'60';HPR 1,0;HANDLER:HPR 2,0");

        assertThat(bench.halt()).isEqualTo(1);
        assertThat(bench.hex(0x10, 4)).isEqualTo("00000416");
    }

    @Test
    void aLoopOfTioWaitsWithoutRunning() {
        bench.load("XIOF X'11',3;W:TIO 2048,3;BC 2,W;HPR 0,0").halt();

        assertThat(bench.processor.instructions()).isLessThan(10);
        assertThat(bench.processor.microseconds()).isBetween(230_000L, 240_000L);
    }

    @Property(tries = 300, seed = "9300")
    void anyDeckEndsInAHaltAnErrorOrTheLimit(@ForAll long seed) {
        Random random = new Random(seed);
        Bench fresh = new Bench();
        byte[] noise = new byte[fresh.storage.size()];
        random.nextBytes(noise);
        for (int at = 0x100; at + 6 < noise.length; at += Operation.lengthOf(noise[at] & 0xFF)) {
            noise[at] = (byte) Operation.values()[random.nextInt(Operation.values().length)].code();
            noise[at + 1] = (byte) (noise[at + 1] & 0x83);
            noise[at + 2] = (byte) (noise[at + 2] & 0xBF);
            noise[at + 3] = (byte) (noise[at + 3] & 0xFE);
        }
        fresh.storage.write(0, noise);
        fresh.processor.jump(0x100);

        Stop stop = fresh.computer.run(2000);

        assertThat(fresh.processor.error().isPresent()).isEqualTo(stop instanceof Stop.ProgramCheck);
    }
}
