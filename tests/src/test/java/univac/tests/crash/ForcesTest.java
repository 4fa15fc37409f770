package univac.tests.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.disks.FileLabel.Contents;
import univac.disks.Image;
import univac.disks.MediaException;
import univac.disks.store.MountMode;
import univac.disks.store.UndoHistory;
import univac.os3.data.DataManagement;
import univac.os3.data.Drives;
import univac.tests.crash.SimulatedHost.Damage;
import univac.tests.crash.SimulatedHost.Force;

/** Each force is needed: with it taken out, the crash test finds a loss. */
class ForcesTest {
    private static final int MOST_CRASHES = 400;

    @TempDir
    static Path paper;

    private static SimulatedHost prepared;

    @BeforeAll
    static void prepare() throws IOException {
        prepared = Work.prepare(paper);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UndoStore.forceRecord           | AWS  | put
            UndoFolder.forceNewName: folder | AWS  | put
            UndoFolder.create: folder       | AWS  | put
            UndoStore.finish: image         | AWS  | put
            UndoFolder.compact              | PACK | rewrites
            UndoHistory.takeBack            | AWS  | put, undo
            UndoHistory.takeBack: image     | AWS  | put, undo
            UndoFolder.forceDeletion: folder | AWS | put, put, undo, undo
            Recording.finishFor: image      | AWS  | put
            NewFile.keep                    | NEW  | create
            NewFile.keep: folder            | NEW  | create
            ImageControl.force: image       | AWS  | checkpoints
            CheckpointFile.keep: folder     | AWS  | checkpoints
            """)
    void theCrashTestFailsWithoutIt(String site, String serial, String titles) {
        List<Work> works = Stream.of(titles.split(", "))
                .map(title -> Work.named(title, serial))
                .toList();
        Trial trial = new Trial(prepared, works, paper, new Random(1));
        int first = IntStream.range(0, trial.operations().size())
                .filter(index -> trial.operations().get(index) instanceof Force force
                        && force.site().equals(site))
                .findFirst()
                .orElse(0);
        int seed = IntStream.range(0, MOST_CRASHES)
                .filter(each -> fails(trial, first, each, site))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no crash needs the force in " + site));
        assertThat(fails(trial, first, seed, null))
                .as("the same crash, with the force")
                .isFalse();
    }

    /** An update of an indexed file that another program reads, or that is copied without its undo record. */
    @Test
    void aLabelNeverReachesTheDiscBeforeItsPages() throws IOException {
        Trial trial = new Trial(prepared, List.of(Work.named("X-UPDATE", "PACK")), paper, new Random(1));
        assertThat(unreadableWithoutRecord(trial, null)).isZero();
        assertThat(unreadableWithoutRecord(trial, "PendingWrites.applyLabelLast: image"))
                .isPositive();
    }

    @Test
    void aFirstPutTakesFiveForcesAndALaterOneFour() {
        Work put = Work.named("put", "PACK");
        assertThat(sites(new Trial(prepared, List.of(put, put), paper, new Random(1))))
                .containsExactly(
                        "UndoFolder.create: folder",
                        "UndoStore.forceRecord",
                        "UndoFolder.forceNewName: folder",
                        "PendingWrites.applyLabelLast: image",
                        "UndoStore.finish: image",
                        "UndoStore.forceRecord",
                        "UndoFolder.forceNewName: folder",
                        "PendingWrites.applyLabelLast: image",
                        "UndoStore.finish: image");
    }

    private static List<String> sites(Trial trial) {
        return trial.operations().stream()
                .filter(Force.class::isInstance)
                .map(force -> ((Force) force).site())
                .toList();
    }

    private static boolean fails(Trial trial, int from, int seed, String takenOut) {
        Random random = CrashTest.random(seed);
        int at = Math.max(trial.instant(random), from + random.nextInt(4));
        try {
            trial.crash(Math.min(at, trial.operations().size()), random, takenOut);
            return false;
        } catch (AssertionError | IOException | MediaException loss) {
            return true;
        }
    }

    private static int unreadableWithoutRecord(Trial trial, String takenOut) throws IOException {
        int unreadable = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = CrashTest.random(seed);
            int at = trial.operations().size() - random.nextInt(12);
            SimulatedHost left = trial.host().cutAt(at, Damage.WRITES_LOST, random, takenOut);
            UndoHistory.forget(left, Shop.image("PACK"));
            try (Image pack = Image.open(left, Shop.image("PACK"), MountMode.READ_ONLY)) {
                DataManagement data = new DataManagement(new Drives(serial -> Optional.of(pack)), () -> Shop.TODAY);
                Contents contents = data.files("PACK").stream()
                        .filter(file -> file.name().equals("INDEXED"))
                        .findFirst()
                        .orElseThrow()
                        .contents();
                data.verifyPages("PACK", "INDEXED", contents);
            } catch (MediaException damaged) {
                unreadable++;
            }
        }
        return unreadable;
    }
}
