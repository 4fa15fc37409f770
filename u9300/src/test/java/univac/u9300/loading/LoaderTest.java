package univac.u9300.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.u9300.Bench;
import univac.u9300.cards.Deck;
import univac.u9300.cards.PunchedCard;
import univac.u9300.machine.Halts;
import univac.u9300.machine.Key;
import univac.u9300.processor.ProgramState;

class LoaderTest {
    private static final Loader LOADER = new Loader();

    private final Bench bench = new Bench();

    @Test
    void itLoadsTextAndLeavesReservedStorageAlone() {
        bench.storage.fill(0, bench.storage.size(), 0xFF);

        boot(deck("HPR 5,0;DC 200X'A5';DS CL3;DC X'01'", ProgramState.IO));

        assertThat(bench.halt()).isEqualTo(5);
        assertThat(bench.processor.state()).isEqualTo(ProgramState.IO);
        assertThat(bench.hex(0x404, 204)).isEqualTo("A5".repeat(200) + "FFFFFF01");
        press(Key.Plain.CLEAR);
        assertThat(bench.halt()).isEqualTo(5);
    }

    @Test
    void itFindsASpoiltCardALostOneAndAnEmptyHopper() {
        List<PunchedCard> cards = deck("HPR 5,0;DC 200X'A5'", ProgramState.IO);
        PunchedCard end = cards.remove(cards.size() - 1);
        int[] extraHole = new int[20];
        extraHole[19] = 0x002;
        cards.add(cards.remove(cards.size() - 1).punched(extraHole));
        boot(cards);

        assertThat(List.of(bench.halt(), bench.halt())).containsExactly(0x6100, 0x6140);
        bench.units.reader().load(new Deck("", List.of(end)));
        assertThat(List.of(bench.halt(), bench.halt())).containsExactly(0x4300, 5);
    }

    @Test
    void theSupervisorDisplaysTakesRepliesRestartsAndEnds() {
        boot(deck(
                "SRC 0,0;DC Y(AGAIN);XIOF 3,3;SRC 0,8;DC X'0123C1';R:DC X'00';SRC 0,X'1A';AGAIN:SRC 0,X'44'",
                ProgramState.PROCESSOR));

        assertThat(bench.halt()).isEqualTo(0x0123);
        press(Key.parse("reply=7e").orElseThrow());
        assertThat(bench.halt()).isEqualTo(Halts.END);
        assertThat(bench.hex(0x411, 1)).isEqualTo("7E");
        press(Key.Plain.CLEAR);
        assertThat(bench.halt()).isEqualTo(0x7F44);
    }

    @Test
    void theSupervisorAloneEndsNormallyAndLeavesTheNextDeck() {
        bench.units.reader().load(LOADER.supervisorAlone());
        boot(List.of(PunchedCard.BLANK));

        assertThat(bench.halt()).isEqualTo(Halts.END);
        assertThat(bench.units.reader().cardsInHopper()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"512, 0200, LOADER", "16, 0010, LOADER", "16376, 4000, END OF STORAGE"})
    void textThatCannotBeLoadedIsRefused(int origin, String address, String cause) {
        assertThatThrownBy(() -> deck("START " + origin + ";DC 9X'00'", ProgramState.IO))
                .hasMessageContaining("ADDRESS " + address)
                .hasMessageEndingWith(cause);
    }

    @Test
    void theAssemblerUsesTrueBaseRegistersAndOtherwiseDirectAddresses() {
        AssembledProgram program = Bench.assemble(
                "START X'2000';USING *,0;A:BE A;LH 8,2(9);USING A,15;AH 8,A;DROP 15;MVC A,32767;DC Y(A)");

        assertThat(Bench.HEX.formatHex(program.image()))
                .isEqualTo("47802000" + "48809002" + "AA80F000" + "D20320007FFF" + "2000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LR 8,9       | The 9300 has no LR instruction
            LH 3,64      | registers are 8 to 15, not 3
            LH 8,0(9,10) | no index registers
            MVI 32768,0  | from 0 to 32767
            """)
    void theAssemblerRefusesWhatTheMachineLacks(String statement, String words) {
        List<String> messages = new ArrayList<>();

        assertThat(AssembledProgram.of("test", Bench.cards(statement), Bench.ORIGIN, messages::add))
                .isEmpty();
        assertThat(messages).singleElement().asString().contains(words);
    }

    private static List<PunchedCard> deck(String statements, ProgramState state) {
        return new ArrayList<>(
                LOADER.selfLoading("test", Bench.assemble(statements).objectCards(), state, 16)
                        .cards());
    }

    private void boot(List<PunchedCard> cards) {
        bench.units.reader().load(new Deck("", cards));
        press(Key.Plain.LOAD);
    }

    private void press(Key key) {
        assertThat(bench.computer.press(key)).isEmpty();
    }
}
