package univac.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import univac.codes.Ebcdic;

class LinePrinterTest implements Paper {
    private static final int FORM_LENGTH = 10;

    /** Each line that was printed, after its page and its line. */
    private final List<String> printed = new ArrayList<>();

    private final Bench bench = new Bench(new LinePrinter(this, new Form(FORM_LENGTH, 8, Map.of(2, List.of(3, 6)))));
    private int line;

    @Test
    void itPrintsAndThenSpacesOrSkips() {
        bench.text(0x09, "A").text(0x01, "B").text(0x91, "C").text(0x91, "D").text(0x91, "E");
        assertThat(bench.text(0xB9, "F").text(0x01, "G").run()).isEqualTo(0x0C00);
        assertThat(printed).containsExactly("1.1 A", "1.2 B", "1.2 C", "1.3 D", "1.6 E", "2.3 F", "3.1 G");
    }

    @Test
    void paperThatStandsAtAnUnusedHomeLineDoesNotMove() {
        bench.control(0xBF, 0xBF).text(0x01, "A").control(0xBF).text(0x01, "B").run();
        assertThat(printed).containsExactly("1.1 A", "2.1 B");
    }

    @Property(tries = 50, seed = "9400")
    void spacingOnToOrPastTheOverflowLineIsAUnitException(@ForAll @IntRange(max = 15) int lines) {
        Bench own = new Bench(new LinePrinter(this, new Form(20, 8, Map.of())));
        assertThat(own.control(0x07 + 8 * lines).run()).isEqualTo(lines >= 7 ? 0x0D00 : 0x0C00);
    }

    @Test
    void aSkipToACodeThatTheFormLacksPrintsNothing() {
        assertThat(bench.text(0x99, "A").runAndSense()).isEqualTo(0x0020);
        assertThat(printed).isEmpty();
    }

    @Test
    void theFormatBufferIsLoadedAndRead() {
        assertThat(bench.take(LinePrinter.READ_FORMAT, 144).runAndRead()).isEqualTo("07000200000200010000");
        bench.give(LinePrinter.LOAD_FORMAT, "07000003")
                .control(0x9F)
                .text(0x01, "A")
                .run();
        assertThat(printed).containsExactly("1.4 A");
    }

    @Test
    void aLineHas132Positions() {
        bench.storage.write(Bench.DATA, Ebcdic.encode("X".repeat(140)));
        assertThat(bench.word(0x01, Bench.DATA, 0, 140).run()).isEqualTo(0x0C40);
        assertThat(bench.residual()).isEqualTo(8);
        assertThat(printed).containsExactly("1.1 " + "X".repeat(132));
    }

    @Override
    public void print(String text) {
        printed.add("%d.%d %s".formatted(line / FORM_LENGTH + 1, line % FORM_LENGTH + 1, text));
    }

    @Override
    public void space(int lines) {
        line += lines;
    }

    @Override
    public void eject() {
        line += FORM_LENGTH - line % FORM_LENGTH;
    }
}
