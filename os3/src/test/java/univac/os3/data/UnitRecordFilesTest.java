package univac.os3.data;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.os3.data.Program.OUTPUT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import univac.devices.CardPunch;
import univac.devices.CardReader;
import univac.devices.Form;
import univac.devices.LinePrinter;
import univac.devices.Paper;

class UnitRecordFilesTest extends InstallationTest implements Paper {
    private static final int AFTER = 1;
    private static final int BEFORE = 2;
    private static final int AFTER_SKIP = 3;
    private static final int BEFORE_SKIP = 4;
    private static final int CONTROL = 5;
    private static final int SPACE = 6;

    private final StringBuilder sheet = new StringBuilder();

    @Test
    void aReaderFileEndsAtItsDelimiter() {
        CardReader reader = new CardReader();
        reader.load(List.of("ONE", "TWO", "/*", "THREE"));
        Program file = site.assign("CARDS", new Assignment.Reader(reader)).fixed(4);
        assertThat(file.unload()).containsExactly("ONE ", "TWO ");
        assertThat(file.unload()).containsExactly("THRE");
        assertThat(file.open(OUTPUT)).isEqualTo("37");
    }

    @Test
    void aReaderFileWithNoLfdReadsTheEmbeddedData() {
        site.data.embeddedData().load(List.of("ONE", "/*", ""));
        assertThat(site.program("CARD-FILE").set(34, 1).fixed(3).unload()).containsExactly("ONE", "/* ", "   ");
    }

    @Test
    void thePunchRefusesTextBeyondACard() {
        List<String> stacker = new ArrayList<>();
        Program file = site.assign("PUNCH", new Assignment.Punch(new CardPunch(stacker::add)));
        file.fixed(90).open(OUTPUT);
        assertThat(file.write("CARD" + " ".repeat(86))).isEqualTo("00");
        assertThat(file.write("X".repeat(81))).isEqualTo("44");
        assertThat(stacker).containsExactly("CARD");
    }

    @Test
    void theFirstLineOfAPrinterFileIsLineOne() {
        printer().load(OUTPUT, List.of("A", "B"));
        site.program("REPORT-FILE").set(34, 3).load(OUTPUT, List.of("C"));
        assertThat(sheet).hasToString("A\nB\nC\n");
    }

    @Test
    void paperMovesBeforeOrAfterTheLine() {
        Program file = printer();
        file.open(OUTPUT);
        file.write("A", AFTER_SKIP, 1);
        file.write("B", AFTER, 2);
        file.write("C", AFTER, 0);
        file.write("", SPACE, 20);
        file.write("D", BEFORE, 1);
        file.write("E", BEFORE_SKIP, 7);
        file.write("F", AFTER_SKIP, 2);
        assertThat(sheet).hasToString("A\n\nBC" + "\n".repeat(20) + "D\nE\f\n\n\nF");
        file.write("G", AFTER_SKIP, 3);
        assertCause(file, "STATUS 30", "no skip code 3");
    }

    @Test
    void aControlCharacterMovesThePaperAndIsNotPrinted() {
        Program file = printer();
        file.open(OUTPUT);
        Stream.of("1A", " B", "0C", "-D", "+E", "1F").forEach(line -> file.write(line, CONTROL, 0));
        assertThat(sheet).hasToString("A\nB\n\nC\n\n\nDE\fF");
    }

    private Program printer() {
        Form form = new Form(66, 60, Map.of(2, List.of(4)));
        return site.assign("PRNTR", new Assignment.Printer(LinePrinter.spooled(this, form)));
    }

    @Override
    public void print(String text) {
        sheet.append(text);
    }

    @Override
    public void space(int lines) {
        sheet.append("\n".repeat(lines));
    }

    @Override
    public void eject() {
        sheet.append('\f');
    }
}
