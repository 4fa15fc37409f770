package univac.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.panel.draw.Colour;
import univac.panel.machine.Card;
import univac.panel.room.Mode;
import univac.panel.room.Screen;
import univac.panel.sound.Sound;
import univac.panel.view.Key;

/** What a visitor can do in the usual exhibit. */
class HandsOnTest {
    @TempDir
    Path folder;

    @AutoClose
    private Visitor visitor;

    @BeforeEach
    void walkUp() throws IOException {
        visitor = Visitor.at(Mode.EXHIBIT, folder);
    }

    @Test
    void aPunchedNameBecomesABannerToKeep() throws IOException {
        visitor.click("Shelf", "Banner", "Punch your name");
        visitor.peck("ADA");
        visitor.click("Put it in the deck", "Put it in the hopper");
        assertThat(visitor.seen().reader().cards()).isEqualTo(78);
        assertThat(visitor.prompt()).contains("press START");
        visitor.click("START");
        visitor.awaitEnd("BANNER");
        visitor.click("The printer's paper", "Keep as PDF");

        assertThat(visitor.paper())
                .startsWith("  AAAAAA    DDDDDDDD      AAAAAA\n")
                .doesNotContain("LINKAGE");
        assertThat(visitor.prompt()).contains("printout-1.pdf").doesNotContain(folder.toString());
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("printout-1.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("DDDDDDDD");
        }
        assertThat(visitor.heard).contains(Sound.COLUMN_PUNCHED, Sound.CARD_READ, Sound.LINE_PRINTED, Sound.LINE_TYPED);
    }

    @Test
    void theKeyboardAloneGetsACalendar() {
        visitor.press(
                Key.TAB, Key.DOWN, Key.DOWN, Key.DOWN, Key.DOWN, Key.DOWN, Key.LEFT, Key.LEFT, Key.LEFT, Key.RIGHT);
        visitor.press(Key.ENTER, Key.TAB, Key.RIGHT, Key.ENTER, Key.ENTER);
        assertThat(visitor.room.screen()).isEqualTo(Screen.KEYPUNCH);
        visitor.enter("born 2000");
        visitor.press(Key.ENTER, Key.F5);
        visitor.awaitEnd("CALENDAR");

        assertThat(visitor.paper())
                .contains("* * *   2000   * * *")
                .contains("24 25 26 27 28 29 30  28 29                 27 28 29 30 31");
    }

    @Test
    void aWrongCardIsThrownAwayAndItsGoodPartDuplicated() throws IOException {
        visitor.click("Keypunch");
        visitor.presenter.type("ab~x");
        visitor.press(Key.BACKSPACE);
        assertThat(visitor.room.keypunch().card()).isEqualTo(Card.of("ABX"));
        assertThat(visitor.prompt()).contains("cannot be rubbed out");
        visitor.click("Throw it away", "Dup one", "Dup one", "Key C", "Save its picture", "Add it to your own deck");
        visitor.click(
                "See the deck", "Duplicate this card", "Dup rest", "Key D", "Insert it in the deck", "Save the deck");

        assertThat(Files.readAllLines(folder.resolve("deck-1.txt"))).containsExactly("ABC", "ABCD");
        BufferedImage card = ImageIO.read(folder.resolve("card-1.png").toFile());
        assertThat(List.of(card.getRGB(139, 180), card.getRGB(300, 180)))
                .as("row 12 of the columns of A and of a blank")
                .map(rgb -> rgb & 0xFFFFFF)
                .containsExactly(Colour.GLASS.rgb(), Colour.CARD.rgb());
    }

    @Test
    void aJobWaitsForItsReelAndCannotWriteWithoutTheRing() {
        visitor.click("Rack", "SAVERS", "Pull its write ring");
        visitor.run("Savings on tape");
        visitor.awaitRequests(1);
        assertThat(visitor.room.prompt().tag()).isEqualTo("SAVINGS");
        visitor.click("Mount SAVERS");
        visitor.awaitRequests(1);
        visitor.click("Rack", "Take it off its drive");
        assertThat(visitor.prompt()).contains("IS USING VOLUME SAVERS");
        visitor.click("Room", "5");
        visitor.awaitEnd("SAVINGS");
        assertThat(visitor.prompt()).contains("did not end well");
        assertThat(visitor.paper()).containsIgnoringCase("write ring");

        visitor.click("Rack", "Put a write ring in");
        visitor.run("Savings on tape");
        visitor.awaitRequests(1);
        visitor.click("5");
        visitor.await(() -> !visitor.seen().isBusy());
        assertThat(visitor.paper()).contains("30    $36,175.98");
        visitor.click("Rack", "Take it off its drive", "Look at its files");
        assertThat(visitor.room.note().orElseThrow().table()).anyMatch(line -> line.matches(".*BALANCES.* 1560 .*"));
        assertThat(visitor.seen().drives()).noneMatch(drive -> drive.serial().equals("SAVERS"));
        assertThat(visitor.heard).contains(Sound.TAPE_MOVED, Sound.BELL);
    }

    @Test
    void theGameCanBeWonWithItsButtonsAndSteppedThrough() {
        visitor.run("Moon landing");
        visitor.awaitRequests(1);
        assertThat(visitor.prompt()).isEqualTo("HEIGHT  200   FALLING  30   FUEL 80 BURN 0, 5, 10, 15 OR 20?");
        visitor.click("Stop", "0", "Step");
        visitor.await(() -> visitor.prompt().contains("LINE"));
        String first = visitor.prompt();
        assertThat(first).containsPattern("ADDRESS 00[0-9A-F]{4} +[A-Z]+ \\S+ LINE \\d+: [A-Z]+");
        visitor.click("Step");
        visitor.await(() -> !visitor.prompt().equals(first));
        visitor.click("Run");
        for (String burn : List.of("0", "5", "10", "15", "15", "15")) {
            visitor.awaitRequests(1);
            visitor.click(burn);
        }
        visitor.awaitEnd("LANDER");
        assertThat(visitor.paper()).contains("A PERFECT LANDING!");
    }

    @Test
    void aDoubleTapOnAnAnswerDoesNotHideTheNextQuestion() {
        visitor.run("Moon landing");
        visitor.awaitRequests(1);
        Runnable burn = visitor.room.prompt().choices().get(0).action();
        burn.run();
        burn.run();
        visitor.await(() -> visitor.prompt().startsWith("HEIGHT  167"));
        assertThat(visitor.seen().console().lines())
                .filteredOn(line -> line.contains("REPLY: 0"))
                .hasSize(1);
    }

    @Test
    void punchedCardsFallInTheStackerAndCanBeRun() {
        visitor.click("Sound on");
        visitor.heard.clear();
        visitor.run("A job from a job");
        visitor.awaitEnd("PUNCHER");
        visitor.click("See the cards", "Put it in the hopper", "START");
        visitor.awaitEnd("TREE");

        assertThat(visitor.paper()).contains("*".repeat(25));
        visitor.click("Stacker", "Empty the stacker");
        assertThat(visitor.seen().punch().stacker()).isEmpty();
        assertThat(visitor.heard).isEmpty();
    }
}
