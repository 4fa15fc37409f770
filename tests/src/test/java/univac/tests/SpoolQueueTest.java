package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.copier;
import static univac.tests.Jobs.job;
import static univac.tests.Jobs.write;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SPL's HOLD and RETAIN at the console. */
class SpoolQueueTest {
    @TempDir
    Path folder;

    private String console(String terms, String commands) {
        Path deck = Run.write(
                folder.resolve("j.jcl"), job("J", copier(), write("// DVC 20 // SPL " + terms + " // LFD INTO", "%%")));
        return Run.piped("RUN \"" + deck + "\"\nWAIT\n" + commands, "console").output();
    }

    /** The commands that were echoed, and each printing of the file. */
    private static List<String> story(String console) {
        return console.lines()
                .map(String::strip)
                .filter(line -> line.startsWith("> ") || line.equals("%%"))
                .skip(2)
                .toList();
    }

    @Test
    void aHeldFileComesOutWhenItIsReleased() {
        String console = console("HOLD,,2", "DISPLAY SPL\nBEGIN SPL,J,INTO\nBEGIN SPL,J\n");

        assertThat(story(console)).containsExactly("> DISPLAY SPL", "> BEGIN SPL,J,INTO", "%%", "%%", "> BEGIN SPL,J");
        assertThat(console).containsPattern("J +INTO +PRINTER +2 HELD").contains("THE SPOOL QUEUE HAS NOTHING OF J");
    }

    @Test
    void aRetainedFileComesOutAgainUntilItIsDeleted() {
        String console = console("RETAIN", "BEGIN SPL\nBEGIN SPL,J\nDELETE SPL,J\nDISPLAY SPL\n");

        assertThat(story(console)).containsSubsequence("> BEGIN SPL", "> BEGIN SPL,J", "%%", "> DELETE SPL,J");
        assertThat(console.lines().map(String::strip).filter("%%"::equals)).hasSize(2);
        assertThat(console).contains("THE SPOOL QUEUE IS EMPTY");
    }

    @Test
    void aHeldPunchFileWaitsLikeAPrinterFile() {
        Path deck = Run.write(
                folder.resolve("j.jcl"), job("J", copier(), write("// DVC 40 // SPL HOLD // LFD INTO", "%%")));
        String commands = "RUN \"" + deck + "\"\nWAIT\nDISPLAY SPL\nBEGIN SPL,J\nDISPLAY SPL\n";

        String console =
                Run.piped(commands, "console", "--out", folder.resolve("out")).output();

        assertThat(console).containsPattern("J +INTO +PUNCH +1 HELD").contains("THE SPOOL QUEUE IS EMPTY");
        assertThat(folder.resolve("out/J/INTO.cards")).content().startsWith("%%");
    }

    @Test
    void whatIsStillHeldComesOutAtTheEnd() {
        assertThat(story(console("HOLD", "SHUTDOWN\n"))).containsExactly("> SHUTDOWN", "%%");
    }
}
