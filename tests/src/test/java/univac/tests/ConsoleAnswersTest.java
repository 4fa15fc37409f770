package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.console.operator.Commands;
import univac.console.operator.ConsoleFrontEnd;
import univac.console.operator.OperatorSession;
import univac.console.operator.ReaderFolder;
import univac.console.process.Interrupt;
import univac.os3.supervisor.Supervisor;
import univac.system.Machine;

/** What the console makes of a line that has no id, and its commands for volumes and output. */
class ConsoleAnswersTest {
    private static final String ECHO = Script.cobolJob("ECHO", "", Script.program("01 W PIC X(20).", """
            AGAIN. DISPLAY 'SAY SOMETHING, OR AVR' UPON CONSOLE.
            ACCEPT W FROM CONSOLE. GO TO AGAIN."""));
    private static final String PAUSES = "// JOB WAITS\n// PAUSE 'NEW PAPER'\n// OPR 'WENT ON'\n/&\n";
    private static final String NEEDS_REEL = "// JOB REEL\n// DVC 90 // VOL T00017 // LFD F\n// OPR 'HAS IT'\n/&\n";

    @TempDir
    Path folder;

    /** A person who waits after each line until the machine has nothing more to do. */
    private record Typist(List<String> lines, List<String> console) implements ConsoleFrontEnd {
        @Override
        public void type(String line) {
            console.add(line);
        }

        @Override
        public boolean attend(Supervisor supervisor, Commands commands, ReaderFolder folder) {
            for (int i = 0; i < lines.size() && !commands.isShuttingDown(); i++) {
                commands.obey(lines.get(i));
                supervisor.run();
            }
            return true;
        }

        @Override
        public void expect(Supervisor supervisor, BooleanSupplier asked) {}

        @Override
        public void await(Supervisor supervisor, Optional<Duration> time) {}

        @Override
        public boolean isInteractive() {
            return true;
        }

        @Override
        public void close() {}
    }

    private String run(String name, String deck) {
        return "RUN " + Run.write(folder.resolve(name + ".jcl"), deck);
    }

    private static String typed(String... lines) throws IOException {
        Typist typist = new Typist(List.of(lines), new ArrayList<>());
        try (Machine machine = Machine.open();
                Interrupt interrupt = new Interrupt()) {
            new OperatorSession(machine, typist, interrupt).run(List.of());
        }
        return String.join("\n", typist.console()) + "\n";
    }

    @Test
    void aReplyIsNeverTakenForACommand() throws IOException {
        List<String> replies = List.of(
                "GO",
                "10",
                "10 PENCE",
                "50 PENCE",
                "sh",
                "quit",
                "EXIT",
                "RUN",
                "HOLD",
                "5K",
                "GO NORTH",
                "DE LA CRUZ",
                "next",
                "AVR",
                "#1");
        List<String> lines = new ArrayList<>(List.of(run("e", ECHO)));
        lines.addAll(replies);
        lines.addAll(List.of("", "MIX", "DI ACT", "1 R BY ITS SLOT", "CA ECHO"));

        String console = typed(lines.toArray(String[]::new));

        assertThat(console.lines()
                        .filter(line -> line.contains("U921"))
                        .map(line -> line.replaceFirst(".*REPLY: ", "")))
                .startsWith(replies.toArray(String[]::new))
                .endsWith("BY ITS SLOT")
                .hasSize(replies.size() + 1);
        assertThat(console).contains("CARDS IN THE HOPPER", "U929").doesNotContain("U9K31");
    }

    @Test
    void aPauseEndsWithOkGoOrEnter() throws IOException {
        String start = run("p", PAUSES);

        assertThat(typed(start, "ok", start, "GO", start, "ex", "", "quit", start)
                        .split("WENT ON", -1))
                .hasSize(4);
    }

    @Test
    void aSerialGoesToItsMountAndNotToAnotherJobsQuestion() throws IOException {
        String console = typed(run("e", ECHO), run("r", NEEDS_REEL), "t00017", "BLANK", "MOUNT TAP002", "BLANK TAP002");

        assertThat(console)
                .containsSubsequence(
                        "NO VOLUME T00017 IS ON THE SHELF",
                        "VOLUME T00017 IS MOUNTED, A BLANK REEL",
                        "HAS IT",
                        "VOLUME TAP002 IS MOUNTED",
                        "THERE IS A VOLUME TAP002 ALREADY")
                .doesNotContain("U921");
    }

    @Test
    void twoQuestionsNeedAnId() throws IOException {
        assertThat(typed(run("e", ECHO), run("f", ECHO.replace("ECHO", "OTHER")), "YES"))
                .containsPattern("START THE REPLY WITH 1. OR 2.")
                .doesNotContain("U921");
    }

    @Test
    void aScriptIsToldWhatToTypeAndItsBareRepliesAreTaken() {
        Run run = Script.run(folder, "RUN ../examples/operator.jcl\nok\nMI\n10\nHELP U910\nexit\nMIX\n");

        assertThat(run.endedWith(0).console())
                .containsSubsequence(
                        "TYPE GO RUSH", "WAITING FOR A REPLY", "U921 REPLY: 10", "Cause: The program has met")
                .doesNotContain("> MIX");
    }

    @Test
    void aLaterShiftHasThePrintAndTheBlankVolumesOfAnEarlierOne() throws IOException {
        Path site = folder.resolve("site");
        Path session = folder.resolve("all.pdf");
        Run.piped("RUN ../examples/payroll.jcl\nBLANK NEW001,8411\n", "console", "--site", site, "--pdf", session)
                .endedWith(0);

        Run later = Run.piped(
                "PRINT\nPRINT PAYROLL,REGISTR\nPDF PAYROLL,%s\nMOUNT NEW001\nPRINT ../volumes\n"
                        .formatted(folder.resolve("one.pdf")),
                "console",
                "--site",
                site);

        assertThat(later.output())
                .containsSubsequence("\nPAYROLL\n", "CEDAR", "U9K44", "VOLUME NEW001 IS MOUNTED", "NO JOB ../VOLUMES");
        for (Path pdf : List.of(session, folder.resolve("one.pdf"))) {
            try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
                assertThat(new PDFTextStripper().getText(document)).contains("CEDAR", "AC21 JOB TOTAL");
            }
        }
    }
}
