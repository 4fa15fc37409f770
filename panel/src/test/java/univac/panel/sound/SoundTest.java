package univac.panel.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SoundTest {
    @ParameterizedTest
    @EnumSource
    void isAudibleUnclippedAndDiesAwayWithoutAClick(Sound sound) {
        short[] samples = sound.samples();
        int peak = IntStream.range(0, samples.length)
                .map(at -> Math.abs(samples[at]))
                .max()
                .orElseThrow();

        assertThat(peak).isBetween(Short.MAX_VALUE / 10, Short.MAX_VALUE * 19 / 20);
        assertThat(samples[0]).isZero();
        assertThat(Math.abs(samples[samples.length - 1])).isLessThan(peak / 100);
    }
}
