package univac.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.disks.TapeFormat;
import univac.disks.TapeImage;
import univac.panel.room.FileChooser;
import univac.panel.room.Mode;
import univac.panel.room.Screen;
import univac.panel.view.Key;

/** The room as its owner uses it, with the host's files and all the console's commands. */
class OperatorTest {
    private static final String ASKER = """
            // JOB ASKER
            // COBL85LG
            /$
                   IDENTIFICATION DIVISION.
                   PROGRAM-ID. ASKER.
                   DATA DIVISION.
                   WORKING-STORAGE SECTION.
                   77  ANSWER PIC X(9).
                   PROCEDURE DIVISION.
                       DISPLAY "BEFORE THE QUESTION". DISPLAY " ".
                       PERFORM 3 TIMES
                           DISPLAY "TYPE GO" UPON CONSOLE
                           ACCEPT ANSWER FROM CONSOLE DISPLAY "GOT " ANSWER
                       END-PERFORM.
                       STOP RUN.
            /*
            /&
            """;
    private static final String MOUNTER = "// JOB MOUNTER\n// DVC 90 // VOL T00017 // LFD IN\n// PAUSE 'READY'\n/&\n";

    @TempDir
    Path folder;

    private Path deck(String cards) throws IOException {
        return Files.writeString(folder.resolve("deck.jcl"), cards);
    }

    @Test
    void whatIsTypedGoesToTheRequestThatItIsMeantFor() throws IOException {
        Path reel = folder.resolve("old.aws");
        TapeImage.create(reel, TapeFormat.AWS, "T00017");
        try (Visitor operator = Visitor.at(Mode.OPERATOR, folder)) {
            operator.click("Rack", "A file of yours…");
            operator.room.files().choose(new FileChooser.Entry(reel, false));
            operator.pass(0);
            assertThat(operator.seen().volume("T00017").orElseThrow().writable())
                    .isFalse();
            operator.presenter.drop(deck(ASKER + MOUNTER));
            operator.awaitRequests(2);
            operator.await(() -> operator.paper().contains("BEFORE THE QUESTION"));

            operator.enter("t00017");
            assertThat(operator.seen().volume("T00017").orElseThrow().drive()).isEqualTo("100");
            operator.await(() -> operator.console().contains("PAUSE: READY"));
            for (String reply : new String[] {"GO", "10", "sh"}) {
                operator.awaitRequests(2);
                if (!operator.room.prompt().tag().equals("ASKER")) {
                    operator.click("1 more");
                }
                operator.enter(reply);
            }
            operator.awaitRequests(1);
            operator.enter("ok");
            operator.awaitEnd("MOUNTER");

            assertThat(operator.paper()).contains("GOT GO", "GOT 10", "GOT sh", "LINKAGE EDITOR", "JOB MOUNTER");
            assertThat(operator.room.isOver()).isFalse();
        }
    }

    @Test
    void ofTwoQuestionsTheOneInViewGetsTheReply() throws IOException {
        try (Visitor operator = Visitor.at(Mode.OPERATOR, folder)) {
            operator.presenter.drop(deck(ASKER + ASKER.replace("JOB ASKER", "JOB OTHER")));
            operator.awaitRequests(2);
            operator.click("1 more");
            String id = operator.room.requests().shown().orElseThrow().id();
            assertThat(id).isEqualTo(operator.seen().requests().get(1).id());
            operator.enter("HELLO");
            assertThat(operator.console()).contains("> " + id + " HELLO");
        }
    }

    @Test
    void aJobOutlivesTheClockBeingSetBack() throws IOException {
        try (Visitor operator = Visitor.at(Mode.OPERATOR, folder)) {
            operator.presenter.drop(deck("// JOB LATE\n// PAUSE 'READY'\n/&\n"));
            operator.awaitRequests(1);
            operator.enter("SET DATE,1960-01-01");
            operator.click("GO");
            operator.awaitEnd("LATE");
            assertThat(operator.paper()).contains("JOB TOTAL ELAPSED=00:0").doesNotContain("U919");
        }
    }

    @Test
    void shutdownMustBeTypedInFullAndNowDoesNotWait() throws IOException {
        try (Visitor operator = Visitor.at(Mode.DEMONSTRATION, folder)) {
            operator.enter("help");
            assertThat(operator.room.screen()).isEqualTo(Screen.CONSOLE);
            assertThat(operator.room.typewriter().back()).isPositive();
            operator.enter("sh");
            assertThat(operator.room.isOver()).isFalse();
            operator.enter("READ " + deck(MOUNTER));
            operator.awaitRequests(1);
            operator.click("Blank reel");
            operator.await(() -> operator.prompt().contains("READY"));
            operator.enter("SHUTDOWN NOW");
            assertThat(operator.room.isOver()).isTrue();
        }
    }

    @Test
    void theDemonstrationAsksBeforeItThrowsWorkAwayAndLeavesASiteAlone() throws IOException {
        try (Visitor operator = Visitor.at(Mode.OPERATOR, folder)) {
            assertThat(operator.seen().model()).isEqualTo("90/30");
            operator.presenter.drop(deck(MOUNTER));
            operator.awaitRequests(1);
            operator.press(Key.F8);
            assertThat(operator.room.demonstration().isRunning()).isFalse();
            operator.click("Start it");
            assertThat(operator.room.demonstration().isRunning()).isTrue();
            assertThat(operator.seen().model()).isEqualTo("9400");
        }
        Path site = folder.resolve("site");
        try (Visitor operator = new Visitor(Visitor.usual(), Mode.OPERATOR, "--site", site.toString())) {
            operator.click("Demo");
            assertThat(operator.prompt()).contains("--site");
            operator.click("Rack", "New blank reel", "Mount it on a drive");
            assertThat(operator.room.screen()).isEqualTo(Screen.RACK);
        }
        assertThat(site.resolve("volumes/REEL01.aws")).isNotEmptyFile();
        assertThat(site.resolve("volumes/SAVERS.aws")).doesNotExist();
    }
}
