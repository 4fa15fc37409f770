package univac.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import univac.panel.draw.Picture;
import univac.panel.room.Mode;
import univac.panel.room.Screen;
import univac.panel.view.Key;

/** An exhibit that is left on the floor. The long forms are {@code -Dpanel.acts=20000} and {@code -Dpanel.laps=100}. */
class AllDayTest {
    private static final List<String> WORDS = List.of(
            "sh",
            "SHUTDOWN",
            "shutdown now",
            "exit",
            "RUN ../examples/payroll.jcl",
            "TEAR out.pdf",
            "MOUNT pom.xml",
            "CANCEL 1",
            "PAUSE 1",
            "GO 1",
            "MIX",
            "SAVERS",
            "5",
            "// JOB X",
            "/&",
            "é😀\u0007",
            "9".repeat(200));
    private static final List<String> PROGRESS =
            List.of("Put it in the hopper", "START", "Put it in the deck", "Mount SAVERS", "5", "Run");

    @TempDir
    Path folder;

    /** The paper at the end of the lap that is running, or about to. */
    private static String lap(Visitor visitor) {
        int laps = visitor.room.demonstration().laps();
        List<String> paper = new ArrayList<>(List.of(""));
        visitor.await(2000, () -> {
            assertThat(visitor.prompt()).as(visitor.console()).doesNotContain("has failed");
            if (visitor.room.demonstration().laps() == laps) {
                paper.set(0, visitor.paper());
            }
            return visitor.room.demonstration().laps() > laps;
        });
        return paper.get(0);
    }

    private static void assertRight(String paper) {
        assertThat(paper).contains("STOCK MOVEMENTS", "PARTS TO ORDER", "* * *   1975   * * *", "HHHHHHHHHH");
        assertThat(paper.substring(paper.indexOf("PARTS TO ORDER"))).containsPattern("TOTAL +2,441");
        assertThat(paper.lines().filter(line -> line.contains("U9400 ")).count())
                .isLessThan(8);
    }

    private static void act(Visitor visitor, Random random) {
        int kind = random.nextInt(100);
        List<Picture.Control> controls = visitor.presenter.picture().controls();
        Picture.Control control = controls.get(random.nextInt(controls.size()));
        if (kind < 15) {
            control = controls.stream()
                    .filter(found -> PROGRESS.contains(found.name()))
                    .reduce((first, last) -> last)
                    .orElse(control);
        }
        Key key = Key.values()[random.nextInt(Key.values().length)];
        // Demo throws away all that has been done, so it is pressed less often than the rest.
        boolean resets = kind < 55 ? control.name().equals("Demo") : kind < 80 && key == Key.F8;
        if (resets && random.nextInt(8) > 0) {
            visitor.presenter.click(0, 0);
        } else if (kind < 55) {
            visitor.presenter.click(control.box().centreX(), control.box().centreY());
        } else if (kind < 80) {
            visitor.presenter.press(key, random.nextInt(4) == 0);
        } else if (kind < 88) {
            visitor.presenter.click(random.nextInt(2000) - 40, random.nextInt(1160) - 40);
        } else if (kind < 94) {
            visitor.presenter.type(Character.toString(' ' + random.nextInt(100)));
        } else if (kind < 98) {
            visitor.enter(WORDS.get(random.nextInt(WORDS.size())));
        } else {
            visitor.presenter.scroll(random.nextInt(1920), random.nextInt(1080), random.nextInt(9) - 4);
        }
        visitor.pass(random.nextInt(400));
    }

    /** The serial collector leaves dead space in place, except at every fourth collection. */
    private static long heapInUse() {
        for (int collection = 0; collection < 4; collection++) {
            System.gc();
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    @Test
    void randomClicksAndKeysDoNoHarmAndTheNextLapIsRight() throws IOException {
        Random random = new Random(Long.getLong("panel.seed", 9400));
        Set<String> here = Set.of(Path.of(".").toFile().list());
        Set<Screen> visited = EnumSet.noneOf(Screen.class);
        Set<String> jobs = new TreeSet<>();
        try (Visitor visitor = Visitor.at(Mode.EXHIBIT, folder.resolve("kept"))) {
            visitor.run("Moon landing");
            for (int acts = Integer.getInteger("panel.acts", 600); acts > 0; acts--) {
                act(visitor, random);
                visited.add(visitor.room.screen());
                visitor.seen().jobs().forEach(job -> jobs.add(job.name()));
                assertThat(visitor.room.isOver()).isFalse();
                assertThat(visitor.errors).hasToString("");
                assertThat(visitor.seen().console().lines())
                        .noneMatch(line -> line.contains("U919") || line.contains("u9400-"));
            }
            visitor.await(20_000, () -> visitor.room.demonstration().isRunning());
            assertRight(lap(visitor));
        }
        // Which jobs are running at each act depends on the host, so only the long form is sure to go everywhere.
        if (System.getProperty("panel.acts") != null) {
            assertThat(visited).isEqualTo(EnumSet.complementOf(EnumSet.of(Screen.FILES)));
            assertThat(jobs).contains("BANNER", "LANDER", "SAVINGS");
        }
        assertThat(Path.of(".").toFile().list()).containsExactlyInAnyOrderElementsOf(here);
        assertThat(folder.toFile().list()).isSubsetOf("kept");
    }

    @Test
    @EnabledIfSystemProperty(named = "panel.laps", matches = "\\d+")
    void memoryIsLevelLapAfterLap() throws IOException {
        int laps = Integer.getInteger("panel.laps");
        try (Visitor visitor = new Visitor(Visitor.usual(), Mode.EXHIBIT, "--speed", "full")) {
            List<Long> kilobytes = new ArrayList<>();
            List<Integer> threads = new ArrayList<>();
            for (int lap = 1; lap <= laps; lap++) {
                assertRight(lap(visitor));
                if (lap % (laps / 10) == 0) {
                    kilobytes.add(heapInUse() / 1024);
                    threads.add(ManagementFactory.getThreadMXBean().getThreadCount());
                }
            }
            System.out.println("heap in KiB " + kilobytes + ", threads " + threads);
            assertThat(kilobytes.get(9)).isLessThan(kilobytes.get(1) + 2048);
            assertThat(threads.get(9)).isLessThanOrEqualTo(threads.get(1) + 2);
        }
    }
}
