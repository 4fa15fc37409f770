package univac.disks;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscTypeTest {
    @ParameterizedTest
    @CsvSource({"D8411, 3625, 16, 7250000", "D8414, 7294, 25, 29176000", "D8430, 13030, 39, 100018280"})
    void capacitiesAreThePublishedOnes(DiscType type, int track, int labels, int pack) {
        assertThat(type.trackCapacity()).isEqualTo(track);
        assertThat(type.recordsPerTrack(0, track)).isOne();
        assertThat(type.recordsPerTrack(0, track + 1)).isZero();
        assertThat(type.recordsPerTrack(DiscLabel.KEY, DiscLabel.DATA)).isEqualTo(labels);
        assertThat(type.dataCylinders() * type.heads() * track).isEqualTo(pack);
    }

    @Property(tries = 200, seed = "9400")
    void aSlotHoldsAllThatItsTrackDoesAndNoMore(
            @ForAll DiscType type, @ForAll @IntRange(max = 255) int key, @ForAll @IntRange(max = 13_100) int data) {
        Track track = new Track(type, 7, new byte[type.slotSize()]);
        track.index();
        DiscRecord record = new DiscRecord(new byte[key], new byte[data]);
        int count = 0;
        while (track.format(count + 1, record.fields(type, 7, count + 1))) {
            count++;
        }
        assertThat(count).isEqualTo(type.recordsPerTrack(key, data));
    }
}
