package univac.tests.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.disks.store.MountMode;
import univac.tests.crash.SimulatedHost.Damage;

/** Each pack of a file goes back by itself after a crash, and the file must still be old or new. */
class SeveralPacksCrashTest {
    private static final int CRASHES = Integer.getInteger("crashes", 12);
    private static final String SET =
            "// DVC 50 // VOL PACK // EXT %1$s,,0,TRK,3\n// VOL SYSRES // EXT %1$s,,0,CYL,3 // LBL WIDE // LFD %2$s\n";

    @TempDir
    Path paper;

    @ParameterizedTest
    @CsvSource({"SQ,OUTPUT,EXTEND", "MI,X-OUTPUT,X-UPDATE"})
    void aFileThatIsAddedToIsOldOrNew(String type, String making, String adding) throws IOException {
        SimulatedHost first = Work.prepare(paper);
        new Shop(first, paper)
                .runWell(job(type, making + " ".repeat(8 - making.length()) + "0100OLD1"), MountMode.DIRECT);
        SimulatedHost host = first.restarted();
        List<String> before = records(host.restarted(), type);
        new Shop(host, paper)
                .runWell(job(type, adding + " ".repeat(8 - adding.length()) + "0150NEW1"), MountMode.UNDOABLE);
        List<String> after = records(host.restarted(), type);
        assertThat(after).isNotEmpty().isNotEqualTo(before);

        int operations = host.operations().size();
        for (int seed = 0; seed < CRASHES; seed++) {
            Random random = CrashTest.random(seed);
            // The commits come last.
            int at = operations - random.nextInt(Math.min(operations, 60));
            SimulatedHost left =
                    seed % 3 == 0 ? host.killedAt(at, random) : host.cutAt(at, Damage.SECTORS_TORN, random, null);

            assertThat(records(left, type)).as("seed %d", seed).isIn(before, after);
        }
    }

    private static String job(String type, String request) {
        return "// JOB CRASH\n" + SET.formatted(type, "F") + "// EXEC FILES\n/$\n" + request + "\n/*\n/&\n";
    }

    private List<String> records(SimulatedHost host, String type) throws IOException {
        Path folder = Files.createTempDirectory(paper, "print");
        new Shop(host, folder)
                .runWell(
                        "// JOB READ\n" + SET.formatted(type, "INPUT1") + "// EXEC DATA\n/$\n UDP\n/*\n/&\n",
                        MountMode.UNDOABLE);
        return Files.readAllLines(folder.resolve("PRNTR.txt")).stream()
                .filter(line -> line.contains("OLD1") || line.contains("NEW1"))
                .toList();
    }
}
