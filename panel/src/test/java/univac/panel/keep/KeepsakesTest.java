package univac.panel.keep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.panel.machine.Card;

class KeepsakesTest {
    @Test
    void aDeckWithHolesThatAreNoTextIsSavedAsCardImages(@TempDir Path folder) throws IOException {
        Card laced = Card.punched(column -> 0xFFF);

        Path file = new Keepsakes(folder, 1).deck(List.of(Card.of("A"), laced));

        assertThat(file).hasFileName("deck-1.h16");
        assertThat(Files.readAllBytes(file))
                .hasSize(320)
                .startsWith(0x00, 0x90, 0x00, 0x00)
                .endsWith(0xF0, 0xFF);
    }
}
