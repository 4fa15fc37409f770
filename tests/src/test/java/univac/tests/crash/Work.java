package univac.tests.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import univac.disks.CkdPack;
import univac.disks.DiscType;
import univac.disks.Image;
import univac.disks.Medium;
import univac.disks.TapeFormat;
import univac.disks.Vtoc;
import univac.disks.store.ByteStore;
import univac.disks.store.MountMode;
import univac.disks.store.UndoHistory;
import univac.os3.supervisor.Supervisor;

/**
 * One command that the crash test interrupts.
 *
 * @param serial the volume that it is about
 * @param whole whether that volume must be found either as it was before or as it is after. Other commands have states
 *     between, at which a step has ended or a file has been closed.
 */
record Work(String title, String serial, boolean whole, BiConsumer<Shop, Random> action) {
    static final String CHECKPOINTS = "checkpoints";
    static final String UNDO = "undo";
    static final String UNDO_OFF = "undo off";

    /** Every organisation on every medium that can have it. */
    static List<Work> all() {
        List<Work> all = new ArrayList<>();
        for (String serial : List.of("PACK", "DISC", "AWS", "SIMH")) {
            all.add(files("OUTPUT", serial, "DATA"));
            all.add(files("EXTEND", serial, "DATA"));
            all.add(files("SORT", serial, "DATA"));
            all.add(job("system sort", serial, true, (shop, random) -> sort(serial, " RECORD LENGTH=80,TYPE=F\n")));
            all.add(new Work(
                    "put", serial, true, (shop, random) -> shop.put(serial, "DATA", count(random), tag(random))));
            all.add(new Work(
                    CHECKPOINTS, serial, false, (shop, random) -> shop.runWell(rerun(serial), MountMode.UNDOABLE)));
            all.add(new Work(UNDO, serial, true, (shop, random) -> undo(shop, serial)));
            all.add(new Work(
                    UNDO_OFF,
                    serial,
                    true,
                    (shop, random) -> shop.runWell(
                            deck(step("FILES", "OUTPUT", set(serial, "DATA", "F"), random)), MountMode.NO_UNDO)));
        }
        all.add(files("UPDATE", "PACK", "DATA"));
        all.add(files("UPDATE", "DISC", "DATA"));
        for (String mode : List.of("OUTPUT", "UPDATE")) {
            all.add(files("R-" + mode, "PACK", "RELATIVE"));
            all.add(files("X-" + mode, "PACK", "INDEXED"));
        }
        for (String mode : List.of("LOAD", "ADD", "DIRECT")) {
            all.add(job(
                    "8410 " + mode,
                    "DISC",
                    true,
                    (shop, random) -> step("SECTORS", mode, set("DISC", "KEYED", "LU01"), random)));
        }
        all.add(job("library", "PACK", true, (shop, random) -> library()));
        all.add(job(
                "catalogue",
                "SYSRES",
                false,
                (shop, random) ->
                        set("PACK", "DATA", "F") + "// CAT F\n// EXEC FILES\n/$\nUPDATE  0000\n/*\n// DECAT F\n"));
        all.add(job(
                "steps",
                "PACK",
                false,
                (shop, random) -> step("FILES", "OUTPUT", newFile("TEMP", "SQ"), random)
                        + step("FILES", "UPDATE", set("PACK", "DATA", "F"), random)
                        + set("PACK", "TEMP", "F") + "// SCR F\n"));
        all.add(job(
                "rewrites",
                "PACK",
                false,
                (shop, random) -> step("FILES", "OUTPUT", set("PACK", "DATA", "F"), random)
                                .repeat(3)
                        + step("FILES", "UPDATE", "", random).repeat(3)));
        all.add(new Work("sort that fills the pack", "PACK", true, (shop, random) -> fillPack(shop)));
        all.add(new Work("create", "NEW", true, (shop, random) -> {
            if (!shop.host().exists(Shop.image("NEW"))) {
                new Medium.Reel(TapeFormat.AWS).create(shop.host(), Shop.image("NEW"), "NEW", false);
            }
        }));
        return all;
    }

    static Work named(String title, String serial) {
        return all().stream()
                .filter(work -> work.title().equals(title) && work.serial().equals(serial))
                .findFirst()
                .orElseThrow();
    }

    /** A host with small volumes that have files of every kind, and no undo records. */
    static SimulatedHost prepare(Path paper) throws IOException {
        SimulatedHost host = new SimulatedHost();
        smallPack(host, "SYSRES", 20);
        smallPack(host, "PACK", 16);
        new Medium.Disc8410().create(host, Shop.image("DISC"), "DISC", false);
        new Medium.Reel(TapeFormat.AWS).create(host, Shop.image("AWS"), "AWS", false);
        new Medium.Reel(TapeFormat.SIMH).create(host, Shop.image("SIMH"), "SIMH", false);
        Shop shop = new Shop(host, paper);
        Random random = new Random(9400);
        shop.runWell(Files.readString(Path.of("src/test/resources/crash/programs.jcl")), MountMode.DIRECT);
        shop.runWell(
                deck(step("FILES", "R-OUTPUT", newFile("RELATIVE", "MI"), random)
                        + step("FILES", "X-OUTPUT", newFile("INDEXED", "MI"), random)
                        + "// DVC 51 // VOL DISC // EXT IS,,0,CYL,2 // LBL KEYED // LFD LU01\n"
                        + step("SECTORS", "LOAD", "", random)
                        + library()),
                MountMode.DIRECT);
        for (String serial : List.of("PACK", "DISC", "AWS", "SIMH")) {
            shop.put(serial, "DIRECT", 20, "KEPT");
            shop.put(serial, "DATA", 300, "OLD ");
            UndoHistory.forget(host, Shop.image(serial));
        }
        host.delete(paper);
        return host.restarted();
    }

    /** A job that adds to a file, and takes three checkpoints. */
    static String rerun(String serial) {
        return deck(set(serial, "DATA", "F") + "// EXEC FILES\n/$\nRERUN   0160MORE\n/*\n");
    }

    @Override
    public String toString() {
        return title + " on " + serial;
    }

    private interface Cards {
        String of(Shop shop, Random random);
    }

    private static Work job(String title, String serial, boolean whole, Cards cards) {
        return new Work(
                title, serial, whole, (shop, random) -> shop.runWell(deck(cards.of(shop, random)), MountMode.UNDOABLE));
    }

    private static Work files(String mode, String serial, String name) {
        return job(mode, serial, true, (shop, random) -> step("FILES", mode, set(serial, name, "F"), random));
    }

    private static void fillPack(Shop shop) {
        String console = shop.run(
                deck(sort("PACK", " RECORD LENGTH=(80,80,3000),TYPE=F\n")), MountMode.UNDOABLE, Supervisor.Start.PLAIN);
        assertThat(console).contains("is full", "U962");
    }

    private static void undo(Shop shop, String serial) {
        try {
            UndoHistory history = new UndoHistory(shop.host(), Shop.image(serial));
            if (history.changes().stream().limit(1).anyMatch(UndoHistory.Change::undoable)) {
                history.undo();
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static String sort(String serial, String more) {
        return set(serial, "DATA", "SORTIN1") + set(serial, "DATA", "SORTOUT")
                + "// EXEC SORT\n/$\n SORT FIELDS=(1,4,CH,D)\n" + more + "/*\n";
    }

    private static String library() {
        return "// DVC 50 // VOL PACK // EXT ST,,1,CYL,1 // LBL SHELF // LFD SHELF\n"
                + "// EXEC LIBS\n/$\n FIL D0=$Y$LOD,D1=SHELF\n COP D0,L,FILES,D1\n COP D0,L,SECTORS,D1\n/*\n";
    }

    private static String step(String program, String mode, String sets, Random random) {
        return "%s// EXEC %s\n/$\n%-8s%04d%s\n/*\n".formatted(sets, program, mode, count(random), tag(random));
    }

    private static String set(String serial, String name, String lfd) {
        String device = switch (serial) {
            case "PACK" -> "50 // VOL PACK";
            case "DISC" -> "51 // VOL DISC // EXT SQ,,5,CYL,1";
            default -> "90 // VOL " + serial;
        };
        return "// DVC %s // LBL %s // LFD %s\n".formatted(device, name, lfd);
    }

    private static String newFile(String name, String type) {
        return "// DVC 50 // VOL PACK // EXT %s,,1,CYL,1 // LBL %s // LFD F\n".formatted(type, name);
    }

    private static String deck(String cards) {
        return "// JOB CRASH\n" + cards + "/&\n";
    }

    private static int count(Random random) {
        return 200 + random.nextInt(200);
    }

    private static String tag(Random random) {
        return "%04X".formatted(random.nextInt(1 << 16));
    }

    private static void smallPack(SimulatedHost host, String serial, int cylinders) throws IOException {
        DiscType type = DiscType.D8411;
        new Medium.Pack(type).create(host, Shop.image(serial), serial, true);
        try (ByteStore file = host.open(Shop.image(serial), true)) {
            file.truncate(512 + (long) cylinders * type.heads() * 4096);
        }
        try (CkdPack pack = (CkdPack) Image.open(host, Shop.image(serial), MountMode.DIRECT)) {
            Vtoc.prepare(pack, serial);
        }
    }
}
