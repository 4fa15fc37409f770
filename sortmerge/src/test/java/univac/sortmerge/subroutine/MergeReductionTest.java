package univac.sortmerge.subroutine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import univac.sortmerge.engine.Reduction;
import univac.sortmerge.engine.SortOrder;

/** A record is a key and a count, of one byte each. */
class MergeReductionTest {
    private static final SortOrder ORDER = SortOrder.leading(1);
    private static final Reduction ADD =
            (earlier, later) -> List.of(new byte[] {earlier[0], (byte) (earlier[1] + later[1])});

    @Property(seed = "1", tries = 200)
    void recordsOfDifferentFilesAreAddedUp(@ForAll @Size(max = 5) List<Set<@IntRange(max = 6) Integer>> files) {
        Map<Integer, Integer> counts = new TreeMap<>();
        files.forEach(keys -> keys.forEach(key -> counts.merge(key, 1, Integer::sum)));
        assertThat(merged(ADD, files))
                .containsExactlyElementsOf(
                        counts.entrySet().stream().map(String::valueOf).toList());
    }

    @Property(seed = "1", tries = 200)
    void deleteLeavesOneOfEachKeyAndKeepingBothLeavesAll(
            @ForAll @Size(max = 4) List<@Size(max = 6) List<@IntRange(max = 4) Integer>> files) {
        List<String> all = files.stream()
                .flatMap(List::stream)
                .sorted()
                .map(key -> key + "=1")
                .toList();
        assertThat(merged(Reduction.DELETE, files))
                .isEqualTo(all.stream().distinct().toList());
        assertThat(merged((earlier, later) -> List.of(earlier, later), files)).isEqualTo(all);
    }

    @Test
    void aRecordThatHasBeenReturnedCannotBeAddedTo() {
        assertThatThrownBy(() -> merged(ADD, List.of(List.of(3, 3))))
                .hasMessageContaining("FILE 1 HAS TWO WITH ONE KEY");
    }

    private static List<String> merged(Reduction reduction, List<? extends Collection<Integer>> files) {
        MergeReduction merge = new MergeReduction(ORDER, reduction);
        Map<Integer, Deque<byte[]>> unread = new TreeMap<>();
        files.forEach(keys -> unread.put(
                unread.size(),
                keys.stream()
                        .sorted()
                        .map(key -> new byte[] {key.byteValue(), 1})
                        .collect(Collectors.toCollection(ArrayDeque::new))));
        unread.values().removeIf(Deque::isEmpty);
        List<String> returned = new ArrayList<>();
        while (!unread.isEmpty()) {
            Map<Integer, byte[]> waiting = new TreeMap<>();
            unread.forEach((file, records) -> waiting.put(file, records.peek()));
            int winner = Collections.min(waiting.keySet(), Comparator.comparing(file -> waiting.get(file)[0]));
            byte[] left = merge.reduce(winner, waiting.remove(winner), waiting);
            if (left != null) {
                returned.add(left[0] + "=" + left[1]);
            }
            unread.get(winner).remove();
            unread.values().removeIf(Deque::isEmpty);
        }
        return returned;
    }
}
