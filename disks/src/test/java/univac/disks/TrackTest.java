package univac.disks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import univac.codes.Ebcdic;

class TrackTest {
    private static final DiscType TYPE = DiscType.D8414;

    @Property(tries = 100, seed = "9400")
    void aTrackIsSoundAfterEachHostWrite(
            @ForAll @Size(max = 5) List<@Size(max = 6) List<@IntRange(max = 200) Integer>> sittings,
            @ForAll long seed) {
        Random random = new Random(seed);
        byte[] slot = new byte[TYPE.slotSize()];
        List<String> model = new ArrayList<>();
        for (List<Integer> lengths : sittings) {
            int kept = random.nextInt(model.size() + 1);
            model.subList(kept, model.size()).clear();
            List<String> survivors = List.copyOf(model);
            Track track = read(slot);
            track.erase(kept + 1);
            for (int length : lengths) {
                byte[] data = new byte[length];
                random.nextBytes(data);
                model.add(Ebcdic.decode(data));
                track.format(model.size(), DiscRecord.keyless(data).fields(TYPE, 0, model.size()));
            }
            track.save((offset, bytes, inUse) -> {
                System.arraycopy(bytes, 0, slot, offset, bytes.length);
                assertThat(records(slot)).isIn(survivors, model);
            });
            assertThat(records(slot)).isEqualTo(model);
        }
    }

    private static List<String> records(byte[] slot) {
        return DiscRecord.parse(read(slot).readFrom(1)).stream()
                .map(record -> Ebcdic.decode(record.data()))
                .toList();
    }

    private static Track read(byte[] slot) {
        Track track = new Track(TYPE, 0, slot.clone());
        assertThat(track.index()).isTrue();
        return track;
    }
}
