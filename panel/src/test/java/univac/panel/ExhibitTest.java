package univac.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.disks.TapeFormat;
import univac.disks.TapeImage;
import univac.panel.exhibit.DeckKind;
import univac.panel.exhibit.Exhibit;
import univac.panel.exhibit.ExhibitFile;
import univac.panel.machine.Card;
import univac.panel.machine.Computer;
import univac.panel.room.Mode;
import univac.panel.room.Screen;

/** An exhibit's guards, and a curator's own file. */
class ExhibitTest {
    private static final String LOOP = """
            // JOB %s
            // DVC 90 // VOL TAP001 // LFD FEED
            // COBL85LG
            /$
                   IDENTIFICATION DIVISION.
                   PROGRAM-ID. RUNAWAY.
                   ENVIRONMENT DIVISION.
                   INPUT-OUTPUT SECTION.
                   FILE-CONTROL. SELECT FEED ASSIGN TO TAPE-FEED-F.
                   DATA DIVISION.
                   FILE SECTION.
                   FD  FEED. 01 R PIC X(2000).
                   PROCEDURE DIVISION.
                   FIRST-OF-ALL. OPEN OUTPUT FEED.
                   AGAIN. %s. GO TO AGAIN.
            /*
            /&
            """;

    @TempDir
    Path folder;

    @Test
    void aRunawayJobIsSoonStopped() throws IOException {
        Map<String, String> loops = Map.of("TAPE", "WRITE R", "PRINT", "DISPLAY R", "TALK", "DISPLAY 1 UPON CONSOLE");
        StringBuilder yaml = new StringBuilder("limits: {seconds: 20, pages: 3}\nshelf:\n");
        for (Map.Entry<String, String> loop : loops.entrySet()) {
            Files.writeString(folder.resolve(loop.getKey()), LOOP.formatted(loop.getKey(), loop.getValue()));
            yaml.append("  - {title: %s, deck: %<s}\n".formatted(loop.getKey()));
        }
        try (Visitor visitor = Visitor.at(Mode.EXHIBIT, Visitor.curated(folder, yaml.toString()))) {
            for (String job : List.of("PRINT", "TALK", "TAPE")) {
                visitor.run(job);
                visitor.awaitEnd(job);
                String limit = Map.of("TAPE", "20 seconds", "PRINT", "3 pages").getOrDefault(job, "");
                assertThat(visitor.prompt())
                        .as(visitor.console())
                        .startsWith("Job " + job + " was stopped, because it had used its " + limit);
            }
            assertThat(visitor.seen().printer().sheets()).hasSizeLessThan(40);
        }
    }

    @Test
    void aVisitorCanNeitherEndItNorReachTheHost() throws IOException {
        Path deck = Files.writeString(folder.resolve("HOST.JCL"), "// JOB HOST\n/&\n");
        try (Visitor visitor = Visitor.at(Mode.EXHIBIT, Visitor.curated(folder, "closing-word: hometime\n"))) {
            for (String verb : List.of("RUN", "READ", "LOAD", "MOUNT", "FILE", "DEBUG", "TEAR", "RESTART", "PDF")) {
                visitor.enter(verb + " " + deck);
            }
            List.of("sh", "SHUTDOWN", "SHUTDOWN NOW", "exit", "quit", "AVR", "SHUTDOWN WRONG")
                    .forEach(visitor::enter);
            visitor.presenter.drop(deck);
            visitor.enter("mix");
            assertThat(visitor.seen().console().lines())
                    .filteredOn(line -> line.startsWith("U9K60"))
                    .hasSize(16);
            assertThat(visitor.console()).contains("THERE ARE NO JOBS").doesNotContain("JOB HOST", "u9400-");
            for (String view : List.of("Shelf", "Rack")) {
                visitor.click(view);
                assertThat(visitor.controls()).doesNotContain("A file of yours…");
            }
            assertThat(visitor.room.isOver()).isFalse();

            visitor.enter("shutdown hometime");
            assertThat(visitor.room.isOver()).isTrue();
            assertThat(visitor.console()).doesNotContainIgnoringCase("hometime");
        }
    }

    @Test
    void aCuratorsImageIsAShadowThatIsFreshForEachVisit() throws IOException {
        Path reel = folder.resolve("savers.aws");
        TapeImage.create(reel, TapeFormat.AWS, "SAVERS");
        byte[] before = Files.readAllBytes(reel);
        String yaml = "idle-seconds: 30\ndemonstration: []\nlimits: {keepsakes: 2}\nvolumes:\n  - image: savers.aws\n";
        try (Visitor visitor = Visitor.at(Mode.EXHIBIT, Visitor.curated(folder, yaml))) {
            visitor.run("Savings on tape");
            visitor.awaitRequests(1);
            visitor.enter("savers");
            visitor.awaitRequests(1);
            visitor.click("9");
            visitor.awaitEnd("SAVINGS");
            visitor.click("Shelf", "Banner", "Take this card out", "Save the deck", "Save the deck", "Save the deck");
            visitor.click("Rack", "Take it off its drive", "Look at its files");
            assertThat(visitor.room.note().orElseThrow().table().get(0)).contains("1 file");

            visitor.pass(25_000);
            assertThat(visitor.prompt()).contains("Are you still there?");
            visitor.pass(5_000);
            visitor.pass(0);
            assertThat(visitor.room.screen()).isEqualTo(Screen.ROOM);
            assertThat(visitor.paper()).isEmpty();
            assertThat(visitor.room.shelf().decks().get(0).cards()).hasSize(78);
            visitor.click("Rack", "Look at its files");
            assertThat(visitor.room.note().orElseThrow().table().get(0)).contains("0 files");
        }
        assertThat(reel).hasBinaryContent(before);
        assertThat(folder.resolve("keepsakes").toFile().list()).containsExactlyInAnyOrder("deck-1.jcl", "deck-2.jcl");
    }

    @Test
    void aNewcomerNeedNotWaitForTheDemonstrationsJob() throws IOException {
        try (Visitor visitor = new Visitor(Visitor.usual(), Mode.EXHIBIT)) {
            visitor.await(() -> visitor.seen().reader().feeding());
            visitor.presenter.type("x");
            assertThat(visitor.prompt()).startsWith("The machine is yours");
            visitor.click("Shelf", "Banner", "Put it in the hopper");
            assertThat(visitor.seen().isBusy()).isFalse();
            assertThat(visitor.seen().reader().cards()).isEqualTo(78);

            visitor.pass(90_000);
            assertThat(visitor.room.demonstration().isRunning()).isTrue();
            assertThat(visitor.room.typewriter().line()).isEmpty();
        }
    }

    @Test
    void itOutlivesTheFailureOfAComputer() throws IOException {
        Computer.Factory broken = () -> {
            throw new IOException("No space left on device");
        };
        DeckKind kind = (entry, from, setting) -> Optional.of(new DeckKind.Job(List.of(Card.of("A")), broken));
        Path file = Files.writeString(folder.resolve("e.yaml"), "shelf:\n  - {title: Broken, model: none}\n");
        Exhibit exhibit = ExhibitFile.read(file, Visitor.usual(), Map.of("none", kind), warning -> {});
        try (Visitor visitor = Visitor.at(Mode.EXHIBIT, exhibit)) {
            visitor.run("Broken");
            assertThat(visitor.errors.toString())
                    .startsWith("U9K63")
                    .contains("No space left")
                    .hasLineCount(1);
            visitor.await(500, () -> visitor.console().contains("JOB PREP"));
        }
    }

    @Test
    void aCaptionNeverTellsOfSuccessOverAFailedJob() throws IOException {
        Files.writeString(folder.resolve("bad.jcl"), "// JOB BAD\n// DVC 90 // VOL NOSUCH // LFD IN\n// EXEC X\n/&\n");
        Exhibit exhibit = Visitor.curated(folder, "demonstration:\n  - {deck: bad.jcl, caption: All is well.}\n");
        try (Visitor visitor = new Visitor(exhibit, Mode.EXHIBIT, "--speed", "full")) {
            visitor.await(200, () -> visitor.prompt().contains("has failed"));
            visitor.await(200, () -> visitor.prompt().equals("All is well."));
            assertThat(visitor.room.demonstration().laps()).isZero();
        }
    }

    @Test
    void theExampleForCuratorsRunsItsLap() throws IOException {
        Exhibit museum = ExhibitFile.read(
                Visitor.EXAMPLES.resolve("exhibit/museum.yaml"), Visitor.usual(), Map.of(), warning -> {});
        assertThat(museum.shelf()).extracting(deck -> deck.title()).startsWith("The payroll", "Banner");
        try (Visitor visitor = new Visitor(museum, Mode.EXHIBIT, "--speed", "full")) {
            visitor.await(1000, () -> visitor.paper().contains("AT 5 PER CENT"));
            assertThat(visitor.paper()).contains("PAYROLL REGISTER");
            assertThat(visitor.console()).contains("> MOUNT TAP001", "1975-05-30 14:00");
            visitor.await(1000, () -> visitor.room.demonstration().laps() == 1);
        }
    }
}
