package univac.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import univac.panel.draw.Box;
import univac.panel.draw.Lettering;
import univac.panel.draw.Picture;
import univac.panel.draw.Shape;
import univac.panel.room.Mode;
import univac.panel.view.Key;
import univac.panel.window.Display;

/** The layout of every view. With a display, {@code -Dpanel.pictures=DIR} also saves each at three sizes. */
class ViewsTest {
    private static final float LEAST_TO_TOUCH = 56;
    private static final Map<String, Picture> VIEWS = new LinkedHashMap<>();

    @BeforeAll
    static void walkThroughTheRoom(@TempDir Path folder) throws IOException {
        try (Visitor visitor = Visitor.at(Mode.DEMONSTRATION, folder)) {
            look(visitor, "empty");
            look(visitor, "help", "Help");
            look(visitor, "shelf", "Shelf");
            look(visitor, "files", "A file of yours…");
            look(visitor, "deck", "Choose none", "Banner");
            visitor.click("Punch your name");
            visitor.peck("GRACE HOPPWR");
            visitor.click("Throw it away", "Dup one", "Dup one", "Dup one", "Dup one", "Dup one");
            look(visitor, "keypunch");
            visitor.peck(" HOPPER");
            look(visitor, "hopper", "Put it in the deck", "Put it in the hopper");
            visitor.click("START");
            visitor.awaitEnd("BANNER");
            look(visitor, "ended");
            visitor.run("Savings on tape");
            visitor.awaitRequests(1);
            look(visitor, "rack", "Rack", "SAVERS");
            visitor.click("Mount SAVERS");
            visitor.awaitRequests(1);
            look(visitor, "console", "Console");
            look(visitor, "question", "Room");
            visitor.click("Stop", "7", "Step");
            visitor.await(() -> visitor.prompt().contains("LINE"));
            visitor.press(Key.TAB, Key.TAB);
            look(visitor, "step");
            visitor.click("Run");
            visitor.awaitEnd("SAVINGS");
            look(visitor, "paper", "Paper");
            look(visitor, "page", "Whole page");
            look(visitor, "listing", "Rack", "Look at its files");
            visitor.click("Close");
            visitor.run("A job from a job");
            visitor.awaitEnd("PUNCHER");
            look(visitor, "stacker", "See the cards", "10 ▶");
            look(visitor, "keypunch-own", "Keypunch");
            visitor.click("Room");
            for (String unit : List.of(
                    "Card reader",
                    "Card punch",
                    "Processor",
                    "Tape 1",
                    "Disc 1",
                    "About the console",
                    "About the printer")) {
                look(visitor, "note-" + unit.replace(' ', '-'), unit);
                visitor.click("Close");
            }
            visitor.click("Demo");
            look(visitor, "caption");
        }
    }

    private static void look(Visitor visitor, String name, String... clicks) {
        visitor.click(clicks);
        visitor.pass(400);
        VIEWS.put(name, visitor.presenter.picture());
    }

    private static Stream<Shape.Text> texts(Picture picture) {
        return picture.shapes().stream().filter(Shape.Text.class::isInstance).map(Shape.Text.class::cast);
    }

    private static boolean overlap(Box one, Box other) {
        return one.x() < other.right() - 1
                && other.x() < one.right() - 1
                && one.y() < other.bottom() - 1
                && other.y() < one.bottom() - 1;
    }

    private static Box boxOf(Shape.Text text) {
        float size = text.lettering().size();
        return new Box(text.at().x(), text.at().y() - size / 2, text.lettering().width(text.text()), size);
    }

    @Test
    void noLetteringIsSmallOrCutShortOrOutsideThePicture() {
        VIEWS.forEach((name, picture) -> assertThat(texts(picture))
                .as(name)
                .isNotEmpty()
                .allSatisfy(text -> {
                    assertThat(text.lettering().size()).isGreaterThanOrEqualTo(Lettering.SMALLEST);
                    assertThat(boxOf(text).right()).isLessThan(Picture.WIDTH);
                    assertThat(boxOf(text).bottom()).isLessThan(Picture.HEIGHT);
                    if (!name.equals("files") && !text.text().matches("(Type|A file of yours)…")) {
                        assertThat(text.text()).doesNotEndWith("…");
                    }
                }));
    }

    @Test
    void noLetteringRunsIntoOtherLettering() {
        VIEWS.forEach((name, picture) -> {
            boolean covered = name.startsWith("note") || name.equals("listing");
            List<Shape.Text> texts = covered ? List.of() : texts(picture).toList();
            for (Shape.Text text : texts) {
                assertThat(texts.stream().filter(other -> overlap(boxOf(text), boxOf(other))))
                        .as(name)
                        .containsExactly(text);
            }
        });
    }

    @Test
    void everyControlIsLargeEnoughForAFinger() {
        VIEWS.forEach((name, picture) -> assertThat(picture.controls())
                .as(name)
                .isNotEmpty()
                .allSatisfy(control -> assertThat(
                                Math.min(control.box().width(), control.box().height()))
                        .as(control.name())
                        .isGreaterThanOrEqualTo(LEAST_TO_TOUCH)));
    }

    @Test
    @EnabledIfSystemProperty(named = "panel.pictures", matches = ".+")
    void savesThePictures() throws IOException {
        Path folder = Files.createDirectories(Path.of(System.getProperty("panel.pictures")));
        for (String width : System.getProperty("panel.widths", "1280,1920,3840").split(",", -1)) {
            try (Display display = Display.open(Integer.parseInt(width), Integer.parseInt(width) * 9 / 16)) {
                for (Map.Entry<String, Picture> view : VIEWS.entrySet()) {
                    byte[] png = display.photograph(view.getValue());
                    assertThat(png).hasSizeGreaterThan(10_000);
                    Files.write(folder.resolve(view.getKey() + "-" + width + ".png"), png);
                }
            }
        }
    }
}
