package univac.tests.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Real jobs and commands write on a simulated host, which is then made to crash at any of their operations. The manner
 * is that of SQLite's crash test. {@code -Dcrashes=10000} gives the full trial.
 */
class CrashTest {
    private static final List<Work> WORKS = Work.all();
    private static final int CRASHES = Integer.getInteger("crashes", 3 * WORKS.size());
    private static final int MOST_FOR_A_TRIAL = 25;

    @TempDir
    static Path paper;

    private static SimulatedHost prepared;

    @BeforeAll
    static void prepare() throws IOException {
        prepared = Work.prepare(paper);
    }

    @Test
    void everyCrashLeavesSoundImagesThatAreOldOrNew() throws IOException {
        Map<String, Integer> outcomes = new TreeMap<>();
        int forATrial = Math.min(MOST_FOR_A_TRIAL, Math.max(1, CRASHES / WORKS.size()));
        Trial trial = null;
        for (int seed = 0; seed < CRASHES; seed++) {
            Random random = random(seed);
            if (seed % forATrial == 0) {
                trial = trial(seed / forATrial, random);
            }
            int at = trial.instant(random);
            try {
                outcomes.merge(trial.crash(at, random, null), 1, Integer::sum);
            } catch (AssertionError | IOException | RuntimeException fault) {
                throw new AssertionError("seed %d, operation %d of %s".formatted(seed, at, trial), fault);
            }
        }
        System.out.println(CRASHES + " crashes: " + outcomes);
        assertThat(outcomes).containsKeys("kill: old", "kill: new", "power cut: old", "power cut: new");
    }

    /** Each work has its turn. After the first round, others on the same volume come before it. */
    private static Trial trial(int number, Random random) {
        Work last = WORKS.get(number % WORKS.size());
        List<Work> others = WORKS.stream()
                .filter(work -> work.serial().equals(last.serial()))
                .toList();
        List<Work> works = new ArrayList<>();
        if (last.title().equals(Work.UNDO)) {
            works.add(others.get(0));
        } else if (number >= WORKS.size()) {
            random.ints(random.nextInt(3), 0, others.size()).forEach(index -> works.add(others.get(index)));
        }
        works.add(last);
        return new Trial(prepared, works, paper, random);
    }

    /** Close seeds give Java's generator close first numbers, so they are spread. */
    static Random random(int seed) {
        return new Random(seed * 0x9E37_79B9_7F4A_7C15L);
    }
}
