package univac.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.panel.draw.Box;
import univac.panel.room.Mode;

/** The real window, worked by xdotool's mouse alone. A rehearsal with no display finds where each button will be. */
class MouseTest {
    private static final int PATIENCE_SECONDS = 180;

    /** The window is 640 by 360. */
    private static final int SHRINK = 3;

    private final StringBuilder script = new StringBuilder("""
            "$@" panel --out out --speed full --size 640x360 & panel=$!
            trap 'kill $panel; wait $panel' EXIT
            await() { until eval "$1"; do kill -0 $panel || exit 3; sleep 0.3; done; }
            click() { xdotool mousemove --window "$(cat window)" "$1" "$2" click 1; }
            await 'xdotool search --onlyvisible --name u9400 >window'
            """);

    @TempDir
    Path folder;

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
    }

    private static String clickOn(Visitor rehearsal, String name) {
        Box box = rehearsal.presenter.picture().controls().stream()
                .filter(control -> control.name().equals(name))
                .findFirst()
                .orElseThrow()
                .box();
        return "click " + (int) box.centreX() / SHRINK + " " + (int) box.centreY() / SHRINK;
    }

    private void click(Visitor rehearsal, String... names) {
        for (String name : names) {
            script.append(clickOn(rehearsal, name)).append('\n');
            rehearsal.click(name);
        }
    }

    private void await(String condition) {
        script.append("await '").append(condition).append("'\n");
    }

    private void rehearse() throws IOException {
        try (Visitor rehearsal = Visitor.at(Mode.OPERATOR, folder)) {
            click(rehearsal, "Shelf", "Banner", "Punch your name", "Key A", "Key D", "Key A", "Put it in the deck");
            click(rehearsal, "Put it in the hopper", "START");
            rehearsal.awaitEnd("BANNER");
            await("grep -qs TERMINATED out/BANNER/log.txt");

            click(rehearsal, "Rack", "SAVERS", "Mount it on a drive", "Shelf", "Savings on tape");
            click(rehearsal, "Put it in the hopper", "START");
            rehearsal.awaitRequests(1);
            await(clickOn(rehearsal, "3") + " && grep -qs TERMINATED out/SAVINGS/log.txt");
            rehearsal.click("3");
            rehearsal.awaitEnd("SAVINGS");

            click(rehearsal, "The printer's paper");
            script.append(clickOn(rehearsal, "Tear off all")).append('\n');
            await("[ -f printout-1.pdf ]");
        }
    }

    @Test
    void punchesANameMountsAReelAnswersAndKeepsThePdf() throws IOException, InterruptedException {
        assumeTrue(isInstalled("xvfb-run") && isInstalled("xdotool"), "needs xvfb-run and xdotool");
        rehearse();
        Path said = folder.resolve("said");
        ProcessBuilder builder = new ProcessBuilder(
                        "xvfb-run",
                        "-a",
                        "-s",
                        "-screen 0 640x360x24 -noreset",
                        "sh",
                        "-c",
                        script.toString(),
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Du9400.home=" + Visitor.EXAMPLES.getParent(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "univac.console.Main")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(said.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR"));
        builder.environment().put("ALSOFT_DRIVERS", "null");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                    .as(Files.readString(said))
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }

        try (PDDocument paper = Loader.loadPDF(folder.resolve("printout-1.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(paper)).contains("AAAAAA    DDDDDDDD", "AT 3 PER CENT");
        }
        assertThat(said).content().doesNotContain("\tat ");
    }
}
