package univac.u9300.sperry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.u9300.Bench;
import univac.u9300.cards.Deck;
import univac.u9300.machine.Halts;
import univac.u9300.machine.Job;
import univac.u9300.machine.Key;
import univac.u9300.machine.Operator;
import univac.u9300.machine.Pass;
import univac.u9300.processor.ProgramState;

/** Sperry's decks are not here, so each is one card with its name, and the operator answers as the real ones would. */
class JobsTest implements Operator {
    private static final DeckSupply NAMED_CARDS = wanted -> wanted.stream()
            .collect(Collectors.toMap(deck -> deck, deck -> Deck.ofText(deck.name(), List.of(deck.name()))));
    private static final RunPlan DATA = RunPlan.withData(List.of(Deck.ofText("data", List.of("DATA"))));

    private final List<Pass> passes = new ArrayList<>();
    private final List<String> complaints = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Deque<Result> results = new ArrayDeque<>();

    @Override
    public Result run(Pass pass) {
        passes.add(pass);
        return results.isEmpty() ? new Result(true, List.of(), Deck.ofText("", List.of("PUNCHED"))) : results.remove();
    }

    @Override
    public void complain(List<String> messages) {
        complaints.addAll(messages);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Test
    void rpgFormsAreSortedBetweenTheCompilersParts() {
        Source source = rpg(
                "     H", "     F", "     E", "     I", "      * NOTE", "", "     C", "     O", "**", "T", "/*", "OWN");

        assertThat(new RpgJob(NAMED_CARDS, source, List.of(), DATA).run(this)).isTrue();

        assertThat(stacked(0)).isEqualTo("RPG_1,H,F,E,C,RPG_2,I,RPG_3,O,RPG_4,RPG_5,T,/*,RPG_6,,");
        assertThat(stacked(1)).endsWith(",PUNCHED,OWN,DATA,/*,,");
        assertThat(passes.get(1).answers())
                .containsExactly(new Pass.Answer(0x1FFF, Key.Plain.LOAD), new Pass.Answer(0x0333, Key.Plain.START));
    }

    @Test
    void theCompilersFaultsGetTheLinesOfTheSource() {
        results.add(new Result(
                false,
                List.of(
                        "RG002I  STORAGE",
                        "RG105I  WRONG IN",
                        "   TWO LINES.   CARD NUMBER",
                        "    2",
                        "    3",
                        "RG138I  NAMES.",
                        "  X",
                        "RG151W  END"),
                Deck.blanks(0)));

        assertThat(new RpgJob(NAMED_CARDS, rpg("     H", "     F*", "     F", "     I", "     C"), List.of(), DATA)
                        .run(this))
                .isFalse();

        assertThat(complaints)
                .containsExactly(
                        "U9J39 a.rpg:5: RG105I WRONG IN TWO LINES.",
                        "U9J39 a.rpg:4: RG105I WRONG IN TWO LINES.",
                        "U9J39 a.rpg: RG138I NAMES. X");
        assertThat(passes).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"H;X, a.rpg:2: COLUMN 6", "F, H IN COLUMN 6", "H;E, NO TABLE CARDS"})
    void anRpgSourceThatCannotBeStackedIsRefused(String forms, String words) {
        Source source =
                rpg(Stream.of(forms.split(";")).map(form -> "     " + form).toArray(String[]::new));

        assertThatThrownBy(() -> new RpgJob(NAMED_CARDS, source, List.of(), DATA))
                .hasMessageContaining(words);
    }

    @Test
    void aSourceIsAssembledTwiceOverAndItsLinkedDeckRuns() {
        Deck linked = new Deck("", Bench.assemble("SRC 0,X'1A'").objectCards());
        results.add(new Result(true, List.of("0002    S 0000"), Deck.ofText("", List.of("OBJECT"))));
        results.add(new Result(true, List.of(), linked));

        assertThat(assembler(" SRC", " END", "OWN").run(this)).isTrue();

        assertThat(stacked(0)).isEqualTo("ASSEMBLER_1,SRC,END,ASSEMBLER_2,SRC,END,,");
        assertThat(stacked(1)).matches("LINKER(,CTL   2,16383,16383,PHASE PROG,1024,A,.*,OBJECT,END,,){2}");
        assertThat(stacked(2)).endsWith(",OWN,DATA,/*,,");
        assertThat(warnings).singleElement().asString().startsWith("U9J33 a.asm:2: S");
        Bench bench = new Bench();
        passes.get(2).hopper().forEach(bench.units.reader()::load);
        bench.computer.press(Key.Plain.LOAD);
        assertThat(bench.halt()).isEqualTo(Halts.END);
    }

    @Test
    void aFlaggedLineStopsTheJob() {
        results.add(new Result(true, List.of("0001      0000 ABCD", "0002 D U  0004"), Deck.blanks(1)));

        assertThat(assembler(" END").run(this)).isFalse();

        assertThat(complaints)
                .map(line -> line.substring(0, 16))
                .containsExactly("U9J33 a.asm:2: D", "U9J33 a.asm:2: U");
        assertThat(passes).hasSize(1);
    }

    @Test
    void anUndefinedNameStopsTheJob() {
        results.add(new Result(true, List.of(), Deck.blanks(1)));
        results.add(new Result(true, List.of("  0000  NODEF    K  0002        PRNT"), Deck.blanks(1)));

        assertThat(assembler(" END").run(this)).isFalse();

        assertThat(complaints).containsExactly("U9J34 NO MODULE HAS AN ENTRY FOR PRNT");
    }

    @ParameterizedTest
    @CsvSource({"X MSG 1, PROCESSOR", "X MSG 1;Y LPSC W, IO", "* MSG;SRC HPR 1, IO"})
    void onlyAProgramThatCallsTheSupervisorRunsUnderIt(String cards, ProgramState state) {
        assertThat(AssemblerSource.stateFor(List.of(Deck.ofText("", List.of(cards.split(";"))))))
                .isEqualTo(state);
    }

    @Test
    void missingAndAlteredDecksAreAllNamed(@TempDir Path folder) throws IOException {
        Files.write(Files.createDirectory(folder.resolve("deep")).resolve("linker.h16"), new byte[107 * 160]);
        Files.write(folder.resolve("MEMORY_DUMP.H16"), new byte[160]);
        DeckFolder decks = new DeckFolder(folder);

        assertThatThrownBy(() -> decks.take(EnumSet.of(SperryDeck.LINKER, SperryDeck.RPG_3, SperryDeck.MEMORY_DUMP)))
                .hasMessageContaining("linker.h16 IS NOT SPERRY'S LINKER AS IT IS KNOWN: ITS SHA-256 STARTS")
                .hasMessageContaining("U9J31 rpg_compiler_part3.h16")
                .hasMessageContaining("IT HAS 1 CARDS, NOT 15");
    }

    private static Source rpg(String... lines) {
        return new Source("a.rpg", List.of(lines));
    }

    private static Job assembler(String... lines) {
        return new AssemblerJob(
                NAMED_CARDS, List.of(new Source("a.asm", List.of(lines))), AssemblerJob.Options.usual(16), DATA);
    }

    private String stacked(int pass) {
        return passes.get(pass).hopper().stream()
                .flatMap(deck -> deck.cards().stream())
                .map(card -> card.text().strip())
                .collect(Collectors.joining(","));
    }
}
