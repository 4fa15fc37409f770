package univac.codes.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ShellTest {
    @Test
    void aNameIsOneWordAndNeverAnOption() {
        assertThat(Shell.word(Path.of("old.aws"))).isEqualTo("old.aws");
        assertThat(Shell.word(Path.of("-old.aws"))).isEqualTo("./-old.aws");
        assertThat(Shell.word(Path.of("Ann's reel.aws"))).isEqualTo("'Ann'\\''s reel.aws'");
    }
}
