package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import univac.disks.Image;
import univac.disks.TapeImage;
import univac.disks.TapeItem;

/** Runs that are killed, that run out of room, or that meet another. {@code -Dkills=200} gives the full trial. */
class NothingIsLostTest extends WithImages {
    private static final int KILLS = Integer.getInteger("kills", 3);
    private static final int RECORDS = 4000;
    private static final int ADDED = 300;
    private static final List<String> VOLUMES =
            List.of("volumes/PACK.ckd", "volumes/DISC.8410", "volumes/AWS.aws", "volumes/SIMH.tap");
    private static final List<String> EXTENDED = List.of("volumes/PACK.ckd LONGER", "volumes/AWS.aws JOURNAL");

    /** What the console says at the start of each part of the job. The parts take turns to be killed. */
    private static final List<String> PHASES = List.of("WRITING", "AFRESH", "STEP LIBS");

    private static final String WRITING = """
            // DVC 50 // VOL PACK // EXT MI,,1,CYL,1 // LBL KEYED // LFD KEYED
            // DVC 50 // VOL PACK // EXT SQ,,1,CYL,1 // LBL LONGER // LFD LONGER
            // DVC 50 // VOL PACK // LBL PATCHED // LFD PATCHED
            // DVC 50 // VOL PACK // EXT SQ,,1,CYL,1 // LBL FRESH // LFD FRESH
            // DVC 51 // VOL DISC // EXT SQ,,5,CYL,1 // LBL SECTORS // LFD SECTORS
            // DVC 90 // VOL AWS // LBL JOURNAL // LFD JOURNAL
            // DVC 91 // VOL SIMH // LBL BACKUP // LFD BACKUP
            // WORK1
            // EXEC WRITER
            /$
            %05d
            /*
            // DVC 50 // VOL PACK // EXT ST,,1,CYL,1 // LBL SHELF // LFD SHELF
            // EXEC LIBS
            /$
             FIL D0=$Y$LOD,D1=SHELF
             COP D0,L,WRITER,D1
             COP D1,L,WRITER,D0
            /*""";

    /** What each file held after the run before. */
    private final Map<String, String> held = new HashMap<>();

    /** How often each file was found as it was, and how often as the run had made it. */
    private final Map<String, Integer> outcomes = new TreeMap<>();

    @Test
    void aJobIsKilledAtRandomInstants() throws Exception {
        makeSite();
        long[] lengths = new long[PHASES.size()];
        try (Elsewhere whole = write(1)) {
            whole.await(PHASES.get(0));
            for (int phase = 0; phase < lengths.length; phase++) {
                long start = System.nanoTime();
                whole.await(phase + 1 < lengths.length ? PHASES.get(phase + 1) : "TERMINATED");
                lengths[phase] = System.nanoTime() - start;
            }
            whole.end().endedWith(0);
        }
        inspect(1, true);
        Random random = new Random(9400);
        int run = 1;
        for (int killed = 0; killed < KILLS; ) {
            try (Elsewhere job = write(++run)) {
                int phase = killed % lengths.length;
                job.await(PHASES.get(phase));
                long delay = random.nextLong(1 + lengths[phase]);
                TimeUnit.NANOSECONDS.sleep(delay);
                job.kill();
                Run end = job.end();
                assertThat(end.console()).doesNotContain("ABNORMAL", "U95");
                killed += end.status() == 0 ? 0 : 1;
                lengths[phase] = end.status() == 0 ? delay : lengths[phase];
                inspect(run, end.status() == 0);
            }
        }
        Run.deck(folder, job(++run), "--site", folder).endedWith(0);
        inspect(run, true);
        System.out.println(KILLS + " kills in " + run + " runs: " + outcomes);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFullHostDiscEndsTheJobAndLeavesTheReelAsItWas() throws Exception {
        Path reel = images.withData("a.aws", "tape");
        byte[] before = Files.readAllBytes(reel);
        Run.write(folder.resolve("big.txt"), lines(1, 2 * RECORDS));
        try (Elsewhere put =
                Elsewhere.withRoomUpTo(300_000, folder, "image", "put", reel, "BIG", folder.resolve("big.txt"))) {
            assertThat(put.end().endedWith(2).console()).contains("a.aws: File too large");
        }
        assertThat(reel).hasBinaryContent(before);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFullHostDiscHarmsNoFileOnAPack() throws Exception {
        makeSite();
        Run.deck(folder, job(1), "--site", folder).endedWith(0);
        inspect(1, true);
        // This falls among the tracks to which KEYED moves its pages.
        try (Elsewhere job = Elsewhere.withRoomUpTo(1_400_000, folder, arguments(2))) {
            assertThat(job.end().endedWith(1).console()).contains("PACK.ckd: File too large");
        }
        // A job that is cancelled closes its files, so these keep what it had added.
        for (String file : EXTENDED) {
            String added = Strings.CS.removeStart(images.get(file), held.get(file));
            assertThat(lines(2, ADDED)).startsWith(added);
            held.merge(file, added, String::concat);
        }
        inspect(2, false);
        Run.deck(folder, job(3), "--site", folder).endedWith(0);
        inspect(3, true);
    }

    @Test
    void theNextRunScratchesWorkFilesThatWereLeft() {
        Run.deck(folder, Jobs.job("FIRST"), "--site", folder).endedWith(0);
        Run.write(folder.resolve("in.txt"), "LEFT\n");
        images.ok("put volumes/REL042.ckd $SCR7 in.txt");
        images.ok("put volumes/REL042.ckd $SCRIPT in.txt");
        Run.deck(folder, Jobs.job("NEXT"), "--site", folder).endedWith(0);
        assertThat(images.run("list volumes/REL042.ckd").output())
                .contains("$SCRIPT")
                .doesNotContain("$SCR7");
    }

    @Test
    void aFullVtocEndsTheJobAndHarmsNoFile() throws IOException {
        Path pack = images.withData("a.ckd", "8411");
        String sets = IntStream.rangeClosed(1, 150)
                .mapToObj("// DVC 50 // VOL VOL001 // EXT SQ,,1,TRK,1 // LBL F%1$d // LFD F%1$d"::formatted)
                .collect(Collectors.joining("\n"));
        Run run = Run.deck(folder, Jobs.job("MANY", sets), "--mount", pack).endedWith(1);
        assertThat(run.console()).contains("the VTOC of VOL001 is full, and has no room for F142");
        images.ok("check a.ckd");
        assertThat(images.get("a.ckd DATA")).isEqualTo(Images.TEXT);
    }

    @Test
    void theSecondProcessIsToldThatItCannotWrite() throws Exception {
        Path path = images.withData("a.aws", "tape");
        Object[] put = {"image", "put", path, "NEW", folder.resolve("in.txt")};
        try (TapeImage first = (TapeImage) Image.open(path, false)) {
            try (Elsewhere second = Elsewhere.start(folder, put)) {
                assertThat(second.end().endedWith(2).console()).contains("another process has mounted this image");
            }
            while (first.read() != TapeItem.Mark.END) {
                assertThat(first.offset()).isPositive();
            }
            first.erase();
            try (Elsewhere second = Elsewhere.start(folder, put)) {
                assertThat(second.end().endedWith(2).console()).contains("another process is writing this image");
            }
        }
        images.ok("check a.aws");
        assertThat(images.get("a.aws DATA")).isEqualTo(Images.TEXT);
    }

    /** Each volume gets a file DATA that no job writes. */
    private void makeSite() throws IOException {
        Run.write(folder.resolve("site.yaml"), "version: 1\nsysres: {type: 8411}\n");
        Run.write(folder.resolve("in.txt"), Images.TEXT);
        Run.write(folder.resolve("first.txt"), lines(0, RECORDS));
        Run.write(folder.resolve("none.txt"), "");
        Files.createDirectory(folder.resolve("volumes"));
        for (String volume : VOLUMES) {
            String type = volume.endsWith(".ckd") ? " --type 8411" : "";
            images.ok("create " + volume + " --serial " + volume.replaceAll(".*/|\\..*", "") + type);
            images.ok("put " + volume + " DATA in.txt");
        }
        images.ok("put volumes/PACK.ckd PATCHED first.txt");
        images.ok("put volumes/AWS.aws JOURNAL none.txt");
        images.ok("put volumes/SIMH.tap BACKUP none.txt");
        String source = Files.readString(Path.of("src/test/resources/images/writer.cbl"));
        String filing = Jobs.data(" FIL D0=$Y$LOD", " COP ,L,WRITER,D0");
        String job = Jobs.job("BUILD", "//WRITER COBL85L", Jobs.data(source.stripTrailing()), "// EXEC LIBS", filing);
        Run.deck(folder, job, "--site", folder).endedWith(0);
    }

    private Elsewhere write(int run) throws IOException {
        return Elsewhere.start(folder, arguments(run));
    }

    private Object[] arguments(int run) {
        Path deck = Run.write(folder.resolve("write.jcl"), job(run));
        return new Object[] {"run", deck, "--site", folder, "--out", folder.resolve("out")};
    }

    private static String job(int run) {
        return Jobs.job("WRITE", WRITING.formatted(run));
    }

    /** Every volume is sound, and each file is as it was or as the run would leave it. One that is begun anew may be empty. */
    private void inspect(int run, boolean finished) throws IOException {
        images.ok("check volumes/REL042.ckd");
        for (String volume : VOLUMES) {
            images.ok("check " + volume);
            assertThat(images.get(volume + " DATA")).as(volume).isEqualTo(Images.TEXT);
        }
        String whole = lines(run, RECORDS);
        expect("volumes/PACK.ckd KEYED", whole, finished, false);
        for (String file : EXTENDED) {
            expect(file, held.getOrDefault(file, "") + lines(run, ADDED), finished, false);
        }
        for (String file : List.of("volumes/PACK.ckd FRESH", "volumes/DISC.8410 SECTORS", "volumes/SIMH.tap BACKUP")) {
            expect(file, whole, finished, true);
        }
        List<String> patched = images.get("volumes/PACK.ckd PATCHED").lines().toList();
        assertThat(patched).hasSize(RECORDS);
        for (int serial = 1; serial <= RECORDS; serial++) {
            String line = patched.get(serial - 1);
            assertThat(line + "\n").isEqualTo(line(finished ? run : Integer.parseInt(line.substring(0, 5)), serial));
        }
    }

    private void expect(String file, String written, boolean finished, boolean mayBeEmpty) throws IOException {
        List<String> allowed = new ArrayList<>(List.of(written));
        if (!finished) {
            allowed.addAll(mayBeEmpty ? List.of(held.get(file), "") : List.of(held.get(file)));
        }
        String found = images.get(file);
        assertThat(allowed.contains(found))
                .as(
                        "%s has %d records after the run of %s",
                        file, found.lines().count(), written.substring(written.length() - 6))
                .isTrue();
        held.put(file, found);
        if (!finished) {
            String outcome = found.equals(written) ? " new" : found.isEmpty() ? " empty" : " old";
            outcomes.merge(file.substring(file.indexOf(' ') + 1) + outcome, 1, Integer::sum);
        }
    }

    private static String lines(int run, int count) {
        return Stream.iterate(1, serial -> serial + 1)
                .limit(count)
                .map(serial -> line(run, serial))
                .collect(Collectors.joining());
    }

    private static String line(int run, int serial) {
        return "%1$05d%2$06d%3$s%1$05d\n".formatted(run, serial, "-".repeat(64));
    }
}
