package univac.disks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import univac.codes.Ebcdic;

class TapeLabelsTest {
    @Property(tries = 200, seed = "9400")
    void labelsAreReadAsTheyWereWritten(
            @ForAll RecordFormat format,
            @ForAll @IntRange(min = 1, max = 3000) int size,
            @ForAll @IntRange(min = 1, max = 20) int blocking,
            @ForAll @IntRange(min = -20_000, max = 60_000) int day,
            @ForAll @IntRange(max = 5_000_000) int blocks) {
        RecordLayout layout = RecordLayout.blocked(format, size, blocking);
        TapeLabels trailer = TapeLabels.header("PAY MASTER", "T1", 3, LocalDate.ofEpochDay(day), null, layout)
                .onNextReel()
                .trailer(TapeLabels.Kind.EOV, blocks);
        assertThat(TapeLabels.parse(trailer.encode())).contains(trailer);
        assertThat(trailer.counts(blocks)).isTrue();
    }

    @Property(tries = 200, seed = "9400")
    void anyLabelCanBeParsed(@ForAll @Size(76) byte[] first, @ForAll @Size(76) byte[] second) {
        List<byte[]> group = List.of(
                ArrayUtils.addAll(Ebcdic.encode("HDR1"), first), ArrayUtils.addAll(Ebcdic.encode("HDR2"), second));
        assertThat(TapeLabels.parse(group)).map(TapeLabels::kind).contains(TapeLabels.Kind.HDR);
    }

    @Test
    void theLastDayOf1999NeverComes() {
        LocalDate today = LocalDate.of(2030, 1, 1);
        assertThat(Expiry.protects(LocalDate.of(1999, 12, 31), today)).isTrue();
        assertThat(Expiry.protects(today, today)).isFalse();
        assertThat(Expiry.protects(today.plusDays(1), today)).isTrue();
    }
}
