package univac.panel.exhibit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.console.site.SiteException;
import univac.panel.machine.Card;
import univac.panel.machine.Computer;

class ExhibitFileTest {
    @TempDir
    Path folder;

    private Exhibit read(String yaml, Map<String, DeckKind> kinds) throws IOException {
        return ExhibitFile.read(Files.writeString(folder.resolve("e.yaml"), yaml), Exhibit.EMPTY, kinds, line -> {});
    }

    @Test
    void anEmptyFileHasEveryDefault() throws IOException {
        assertThat(read("", Map.of())).isEqualTo(Exhibit.EMPTY.keepingIn(folder.resolve("keepsakes")));
    }

    @Test
    void repliesAndSerialsStayAsTheyWereTyped() throws IOException {
        Files.writeString(folder.resolve("a.jcl"), "// JOB A\n/&\n");
        Exhibit exhibit = read("""
                time: 9:05
                demonstration:
                  - {deck: a.jcl, caption: A job., replies: [NO, 010]}
                volumes:
                  - {serial: 000123, blank: 8414, read-only: true}
                """, Map.of());
        assertThat(exhibit.start()).hasToString("1975-06-02T09:05");
        assertThat(exhibit.demonstration().get(0).deck().replies()).containsExactly("NO", "010");
        assertThat(exhibit.volumes().get(0).serial()).isEqualTo("000123");
    }

    @Test
    void aFileInAnOldCodePageIsReadWithAWarning() throws IOException {
        Path file = Files.writeString(folder.resolve("e.yaml"), "title: Café\n", StandardCharsets.ISO_8859_1);
        List<String> warnings = new ArrayList<>();
        assertThat(ExhibitFile.read(file, Exhibit.EMPTY, Map.of(), warnings::add)
                        .title())
                .isEqualTo("Café");
        assertThat(warnings).singleElement().asString().contains("is not UTF-8");
    }

    @Test
    void everyFaultIsToldWithItsLine() throws IOException {
        Files.writeString(folder.resolve("a.jcl"), "// JOB A\n/&\n");
        Files.writeString(folder.resolve("long.jcl"), "X".repeat(90) + "\n");
        assertThatThrownBy(() -> read("""
                idle-seconds: 1
                colour: red
                shelf:
                  - title: Lost
                    deck: lost.jcl
                  - deck: a.jcl
                    punch: a name
                  - {title: Long, deck: long.jcl}
                volumes:
                  - serial: A
                  - {serial: B, image: a.jcl}
                  - {serial: REL042, blank: reel}
                  - {blank: reel}
                """, Map.of()))
                .isInstanceOfSatisfying(
                        SiteException.class,
                        faults -> assertThat(faults.getMessage().lines())
                                .map(line -> line.substring(line.indexOf("e.yaml, line ") + 13))
                                .zipSatisfy(
                                        List.of(
                                                "1: idle-seconds must be a whole number from 5, not '1'",
                                                "2: 'colour' is not a key here.*",
                                                "5: .*lost.jcl.*",
                                                "6: title is missing.*",
                                                "7: the deck has no data card.*",
                                                "8: .*long.jcl.*",
                                                "10: a volume needs either image.*",
                                                "11: .*a.jcl.*",
                                                "12: REL042 is the system's own pack.*",
                                                "13: serial is missing.*"),
                                        (fault, pattern) -> assertThat(fault).matches(pattern)));
    }

    @Test
    void anotherKindOfComputerReadsItsOwnKeys() throws IOException {
        Computer.Factory other = () -> {
            throw new IOException("not switched on by reading the file");
        };
        DeckKind kind = (entry, from, setting) -> entry.required("says", "text", Optional::of)
                .map(text -> new DeckKind.Job(List.of(Card.of(text)), other));

        Exhibit exhibit = read("shelf:\n  - {title: T, model: 1004, says: HELLO}\n", Map.of("1004", kind));

        assertThat(exhibit.shelf().get(0).cards()).containsExactly(Card.of("HELLO"));
        assertThat(exhibit.shelf().get(0).computer()).contains(other);
    }
}
