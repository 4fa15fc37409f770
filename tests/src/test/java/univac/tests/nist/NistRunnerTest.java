package univac.tests.nist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.cpu.Model;

/** Tries the runner on a few programs of our own, which have the suite's form. */
class NistRunnerTest {
    @TempDir
    Path folder;

    private void write(String name, String statements) throws IOException {
        Files.writeString(folder.resolve(name + ".CBL"), """
                000100 IDENTIFICATION DIVISION. PROGRAM-ID. %s.
                000200 ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                000300     SELECT PAPER ASSIGN TO
                000400     XXXXX055.
                000500G    THIS OPTIONAL LINE IS LEFT OUT.
                000600 DATA DIVISION. FILE SECTION. FD PAPER. 01 TEXT-LINE PIC X(60).
                000700 PROCEDURE DIVISION. BEGIN. OPEN OUTPUT PAPER.
                000800Y    %s
                000900     WRITE TEXT-LINE. CLOSE PAPER. STOP RUN.
                """.formatted(name, statements));
    }

    @Test
    void judgesEachProgramByItsReportAndItsEnding() throws IOException {
        write("NC901A", "MOVE '1 OF 1 TESTS WERE EXECUTED SUCCESSFULLY' TO TEXT-LINE");
        write("NC902A", "MOVE 'ADD FAIL* FIRST-TEST' TO TEXT-LINE");
        write("NC903A", "MOVE 'SEE FOR YOURSELF' TO TEXT-LINE");
        write("NC904A", "MOVE UNDEFINED TO TEXT-LINE");
        write("CM901M", "THIS MODULE IS LEFT OUT");
        ByteArrayOutputStream output = new ByteArrayOutputStream();

        boolean sound =
                new NistRunner(new NistSuite(folder), Model.UNIVAC_9400, new PrintStream(output, true, UTF_8)).run("");

        assertThat(sound).isFalse();
        assertThat(output.toString(UTF_8))
                .contains("NC902A FAILED", "NC903A NOT_JUDGED", "NC904A FAILED: U928")
                .contains("1 passed, 2 failed, and 1 ran");
    }
}
