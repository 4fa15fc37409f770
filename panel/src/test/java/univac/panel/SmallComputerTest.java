package univac.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.panel.exhibit.Exhibit;
import univac.panel.machine.Snapshot;
import univac.panel.room.Mode;
import univac.panel.view.Key;

class SmallComputerTest {
    private static final String SOURCE = """
                     HPR   X'0333',0
                     MVC   X'44'(4),BCW
                     MVC   X'4C'(4),BCW
                     XIOF  X'12',1
            WAIT     TIO   STATUS,1
                     BC    2,WAIT
                     XIOF  X'11',2
                     MVC   X'80'(5),=C'HELLO'
                     XIOF  X'11',3
                     HPR   X'1FFF',0
            BCW      DC    Y(80,CARD)
            STATUS   DS    C
            CARD     DS    CL80
                     END
            COPY ME
            """;
    private static final String SHELF = "shelf:\n  - {title: Small, model: 9300, deck: copy.asm}\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeSource() throws IOException {
        Files.writeString(folder.resolve("copy.asm"), SOURCE);
    }

    @Test
    void aVisitorWorksTheKeysAndSeesTheHaltsThePaperAndTheCards() throws IOException {
        try (Visitor visitor = Visitor.at(Mode.EXHIBIT, Visitor.curated(folder, SHELF))) {
            visitor.click("Shelf", "Small", "Put it in the hopper");
            assertThat(visitor.seen().model()).isEqualTo("9300");
            assertThat(visitor.seen().processor().keys())
                    .map(Snapshot.Key::name)
                    .containsExactly("CLEAR", "LOAD", "START");
            assertThat(visitor.prompt()).endsWith("Press LOAD.");

            visitor.click("LOAD");
            visitor.await(() -> visitor.prompt().endsWith("Press START."));
            assertThat(visitor.seen().processor().display()).isEqualTo("STOP 0333");
            visitor.presenter.press(Key.F4, false);
            visitor.awaitEnd("COPY");

            assertThat(visitor.seen().processor().display()).isEqualTo("STOP 1FFF");
            assertThat(visitor.paper()).isEqualTo("HELLO");
            assertThat(visitor.seen().punch().stacker())
                    .singleElement()
                    .matches(card -> card.text().equals("COPY ME"));
        }
    }

    @Test
    void theDemonstrationPressesTheKeysItself() throws IOException {
        Exhibit exhibit =
                Visitor.curated(folder, "demonstration:\n  - {caption: Look., model: 9200, deck: copy.asm}\n");
        try (Visitor visitor = new Visitor(exhibit, Mode.EXHIBIT, "--speed", "full")) {
            visitor.await(500, () -> visitor.room.demonstration().laps() == 1);

            assertThat(visitor.errors.toString()).isEmpty();
        }
    }

    @Test
    void anOperatorIsAskedBeforeTheSitesComputerIsSwitchedOff() throws IOException {
        Exhibit exhibit = Visitor.curated(folder, SHELF);
        try (Visitor visitor = new Visitor(
                exhibit, Mode.OPERATOR, "--site", folder.resolve("site").toString())) {
            visitor.click("Shelf", "Small", "Put it in the hopper");
            assertThat(visitor.seen().model()).isEqualTo("90/30");

            visitor.click("Change");
            assertThat(visitor.seen().model()).isEqualTo("9300");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            deck: copy.asm, sperry: . | U9J31 linker.h16
            deck: stock.rpg           | needs sperry
            deck: none.asm            | no such file
            deck: e.yaml              | ERROR AT CARD 1
            """)
    void aCuratorsMistakeIsReportedAtTheStart(String keys, String words) throws IOException {
        Files.copy(Visitor.EXAMPLES.resolve("9300/stock.rpg"), folder.resolve("stock.rpg"));

        assertThatThrownBy(() -> Visitor.curated(folder, "shelf:\n  - {title: T, model: 9300, " + keys + "}\n"))
                .hasMessageContaining(words);
    }
}
