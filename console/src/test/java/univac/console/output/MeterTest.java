package univac.console.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class MeterTest {
    private final StringWriter screen = new StringWriter();
    private long now;

    @Test
    void aLongCopyShowsOnATerminalAndIsThenErased() {
        copy(true, Duration.ofSeconds(2));
        assertThat(screen.toString()).contains("copying: 2 records, 2 MB, 50%").endsWith(" \r");
    }

    @Test
    void aShortCopyShowsNothingAndNorDoesOneIntoAFile() {
        copy(true, Duration.ofMillis(500));
        copy(false, Duration.ofSeconds(2));
        assertThat(screen.toString()).isEmpty();
    }

    private void copy(boolean terminal, Duration time) {
        try (Meter meter = new Meter(new PrintWriter(screen), terminal, () -> now)) {
            meter.begin("copying", "records", 4_000_000);
            meter.pass(1_000_000);
            now += time.toNanos();
            meter.pass(1_000_000);
        }
    }
}
