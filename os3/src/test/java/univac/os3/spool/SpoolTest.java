package univac.os3.spool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest {
    @TempDir
    Path folder;

    @Test
    void namesThatTheHostWouldConfuseAreChangedOnlyThere() {
        List<String> lfds = List.of("LOG", "CONSOLE", "CON", "NUL", "LPT1", "LIST");

        assertThat(lfds.stream().map(new HostNames(true, true)::printer))
                .containsExactly(
                        "LOG.printer.txt", "CONSOLE.printer.txt", "CON+.txt", "NUL+.txt", "LPT1+.txt", "LIST.txt");
        assertThat(new HostNames(true, true).punch("AUX")).isEqualTo("AUX+.cards");
        assertThat(lfds)
                .allMatch(lfd -> new HostNames(false, false).printer(lfd).equals(lfd + ".txt"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../X", "A/B", ".", "log", ""})
    void onlyAnLfdNameBecomesAHostName(String name) {
        try (Spool spool = new Spool(folder, 9)) {
            assertThatThrownBy(() -> spool.printer(name)).hasMessageStartingWith("U908");
            assertThatThrownBy(() -> spool.punch(name)).hasMessageStartingWith("U908");
        }
    }

    @Test
    void moreFilesThanAreKeptOpenAreAllWhole() throws IOException {
        List<Path> printed;
        try (Spool spool = new Spool(folder, 99)) {
            for (String line : List.of("ONE", "TWO")) {
                IntStream.range(0, 150)
                        .forEach(number -> spool.listing("F" + number).line(line));
            }
            printed = spool.printed();
        }

        assertThat(printed).hasSize(150);
        for (Path file : printed) {
            assertThat(Files.readString(file)).isEqualTo("ONE\nTWO\n");
        }
    }
}
