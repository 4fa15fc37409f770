package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The window, in a process of its own. */
class PanelTest {
    private static final int PATIENCE_SECONDS = 120;

    /** Types at the window on a display of its own. Each act waits for what the one before has caused. */
    private static final String OPERATOR = """
            "$@" panel --out out --speed full --size 640x360 & panel=$!
            await() { until eval "$1"; do kill -0 $panel || exit 3; sleep 0.2; done; }
            enter() { xdotool type "$1" && xdotool key Return; }
            await 'xdotool search --onlyvisible --name u9400 >window'
            xdotool mousemove 100 100 windowfocus --sync "$(cat window)"
            enter 'read ask.jcl'
            await '[ -d out/T ] && sleep 1 && enter 1975 && [ -s out/T/SYSLST.txt ]'
            await 'xdotool key F7 && sleep 1 && [ -f printout-1.pdf ]'
            enter shutdown
            wait $panel
            """;

    @TempDir
    Path folder;

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
    }

    private int run(List<String> before, String... after) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(before);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "univac.console.Main"));
        command.addAll(List.of(after));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("said").toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                    .as("ended, after: %s", said())
                    .isTrue();
            return process.exitValue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
    }

    private String said() throws IOException {
        return Files.readString(folder.resolve("said"));
    }

    @Test
    void runsADeckAndTakesAReplyFromTheKeyboard() throws IOException, InterruptedException {
        assumeTrue(isInstalled("xvfb-run") && isInstalled("xdotool"), "needs xvfb-run and xdotool");
        String source = CobolJob.program(
                "77 YEAR PIC 9(4).\n",
                "ACCEPT YEAR FROM SYSCONSOLE.\nADD 1 TO YEAR.\nDISPLAY \"NEXT YEAR IS \" YEAR.\n");
        Run.write(folder.resolve("ask.jcl"), CobolJob.deck("", "COBL74LG", source));

        assertThat(run(List.of("xvfb-run", "-a", "-s", "-screen 0 640x360x24 -noreset", "sh", "-c", OPERATOR, "sh")))
                .as(said())
                .isZero();

        try (PDDocument paper = Loader.loadPDF(folder.resolve("printout-1.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(paper)).contains("NEXT YEAR IS 1976");
        }
    }

    @Test
    void pointsToTheConsoleWhenThereIsNoDisplay() throws IOException, InterruptedException {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "other systems always have a display");

        assertThat(run(List.of(), "panel")).isEqualTo(2);
        assertThat(said()).contains("no display", "u9400 console").doesNotContain("\tat ");
    }

    @Test
    void theDemonstrationsDecksRunTwiceOver() throws IOException {
        Path disc = folder.resolve("store.8410");
        Run.command("image", "create", disc, "--type", "8410", "--serial", "STORE1")
                .endedWith(0);
        List<Object> words = new ArrayList<>(
                List.of("run", "--mount", disc, "--reply", "YES", "--reply", "YES", "--out", folder.resolve("out")));
        try (Stream<Path> decks = Files.list(Path.of("../examples/demo"))) {
            List<Path> inOrder = decks.sorted().toList();
            words.addAll(inOrder);
            words.addAll(inOrder);
        }

        Run run = Run.command(words.toArray()).endedWith(0);

        assertThat(run.file("REPORT/ORDERS.txt"))
                .contains("PARTS TO ORDER", "TOTAL")
                .isEqualTo(run.file("REPORT.1/ORDERS.txt"));
    }
}
