package univac.os3.spool;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation")
class FeedTest {
    private static final LocalDateTime START = LocalDateTime.of(1975, 6, 2, 9, 30);

    private final Feed<String> feed = new Feed<>(30);

    @Test
    void passesAtItsRateAndGainsNothingByStandingIdle() {
        List.of("A", "B", "C").forEach(feed::add);

        assertThat(feed.take(START, true)).isEmpty();
        assertThat(feed.take(START.plusSeconds(5), true)).containsExactly("A", "B");
        assertThat(feed.take(START.plusSeconds(6), true)).containsExactly("C");
        feed.add("D");
        assertThat(feed.take(START.plusHours(1), true)).isEmpty();
    }

    @Test
    void passesAllAtOnceWhenTheClockIsNotPaced() {
        List.of("A", "B").forEach(feed::add);

        assertThat(feed.take(START, false)).containsExactly("A", "B");
    }
}
