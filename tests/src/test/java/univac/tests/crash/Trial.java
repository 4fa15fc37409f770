package univac.tests.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import univac.disks.store.ImageStore;
import univac.disks.store.MountMode;
import univac.disks.store.UndoHistory;
import univac.os3.supervisor.Supervisor;
import univac.tests.crash.SimulatedHost.Damage;

/** A few commands that have been done one after another on one volume, and the crashes that might have met them. */
final class Trial {
    private static final String SYSRES = "SYSRES";

    private final List<Work> works;
    private final SimulatedHost host;
    private final Path paper;
    private final String serial;

    /** The volume and SYSRES before each command, and after the last. An image that is absent is null. */
    private final Map<String, List<byte[]>> states = new TreeMap<>();

    /** How many operations the host had done at those times. */
    private final List<Integer> marks = new ArrayList<>();

    Trial(SimulatedHost prepared, List<Work> works, Path paper, Random random) {
        this.works = works;
        this.paper = paper;
        host = prepared.restarted();
        serial = works.get(0).serial();
        states.put(serial, new ArrayList<>());
        states.put(SYSRES, new ArrayList<>());
        mark();
        for (Work work : works) {
            work.action().accept(new Shop(host, paper), random);
            mark();
        }
    }

    SimulatedHost host() {
        return host;
    }

    List<SimulatedHost.Operation> operations() {
        return host.operations();
    }

    /** An instant for a crash. Forces are few, so the instants next to them are picked more often than the rest. */
    int instant(Random random) {
        int at = random.nextInt(operations().size() + 1);
        if (random.nextBoolean()) {
            while (at < operations().size() && !(operations().get(at) instanceof SimulatedHost.Force)) {
                at++;
            }
            at = Math.min(operations().size(), at + random.nextInt(3));
        }
        return at;
    }

    /**
     * Crashes before an operation, and tests what is left. Gives what became of the volume.
     *
     * @param takenOut the site of the forces that are to count for nothing, or null
     */
    String crash(int at, Random random, String takenOut) throws IOException {
        int finished = 0;
        while (finished < works.size() && marks.get(finished + 1) <= at) {
            finished++;
        }
        boolean killed = random.nextInt(4) == 0;
        SimulatedHost left = killed ? host.killedAt(at, random) : cut(host, at, random, takenOut);
        String outcome = killed ? "kill: " : "power cut: ";
        for (String volume : states.keySet()) {
            String found = inspect(left, volume, finished);
            outcome += volume.equals(serial) ? found : "";
        }
        if (hasCheckpoint(at)) {
            assertThat(left.exists(paper.resolve("checkpoint")))
                    .as("a checkpoint that was taken is there")
                    .isTrue();
        }
        if (finished < works.size() && left.exists(paper.resolve("checkpoint")) && isRestartable(finished)) {
            restart(left.restarted(), finished, random, takenOut);
        }
        if (random.nextInt(3) == 0 && left.exists(Shop.image(serial)) && !serial.equals(SYSRES)) {
            crashAgain(left, random, takenOut);
        } else {
            for (String volume : states.keySet()) {
                undoAll(left, volume, finished);
            }
        }
        return outcome;
    }

    @Override
    public String toString() {
        return works.toString();
    }

    private void mark() {
        marks.add(host.operations().size());
        states.forEach((volume, list) -> list.add(host.content(Shop.image(volume))));
    }

    private static SimulatedHost cut(SimulatedHost host, int at, Random random, String takenOut) {
        return host.cutAt(at, random.nextInt(3) == 0 ? Damage.WRITES_LOST : Damage.SECTORS_TORN, random, takenOut);
    }

    /** The image opens and is sound, with no command from the user, and has all that finished commands wrote. */
    private String inspect(SimulatedHost left, String volume, int finished) throws IOException {
        int operations = left.operations().size();
        byte[] found = seen(left, volume);
        if (found != null) {
            assertThat(new Shop(left, paper).check(volume))
                    .as("faults of %s", volume)
                    .isEmpty();
        }
        assertThat(left.operations()).as("reading changes nothing").hasSize(operations);
        List<byte[]> known = states.get(volume);
        if (Arrays.equals(found, known.get(finished))) {
            return "old";
        }
        assertThat(finished).as("%s has all that was finished", volume).isLessThan(works.size());
        if (Arrays.equals(found, known.get(finished + 1))) {
            return "new";
        }
        assertThat(works.get(finished).whole() && volume.equals(serial))
                .as("%s is neither old nor new", volume)
                .isFalse();
        return "at a commit between";
    }

    /** Each undo leads to the bytes before some command, and none is missed or refused. */
    private void undoAll(SimulatedHost left, String volume, int finished) throws IOException {
        if (!left.exists(Shop.image(volume))) {
            return;
        }
        List<byte[]> expected = new ArrayList<>();
        for (int index = 0; index <= Math.min(finished, works.size() - 1); index++) {
            byte[] before = states.get(volume).get(index);
            String title = works.get(index).title();
            if (title.equals(Work.UNDO_OFF) || before == null) {
                return;
            }
            if (title.equals(Work.UNDO) && index < finished) {
                expected.removeIf(
                        state -> !Arrays.equals(state, states.get(volume).get(0)));
            } else {
                expected.add(before);
            }
        }
        UndoHistory history = new UndoHistory(left, Shop.image(volume));
        List<byte[]> reached = new ArrayList<>(List.of(seen(left, volume)));
        for (int records = history.changes().size(); records > 0; records--) {
            history.undo();
            byte[] file = left.content(Shop.image(volume));
            assertThat(isAmong(file, states.get(volume)))
                    .as("an undo of %s leads to an earlier state", volume)
                    .isTrue();
            reached.add(file);
        }
        boolean undoing = finished < works.size() && works.get(finished).title().equals(Work.UNDO);
        assertThat(undoing || expected.stream().allMatch(state -> isAmong(state, reached)))
                .as("undo reaches every earlier state of %s", volume)
                .isTrue();
        assertThat(Arrays.equals(
                        left.content(Shop.image(volume)), states.get(volume).get(0)))
                .as("the last undo gives the first %s", volume)
                .isTrue();
    }

    /** The next command puts the file right, or undoes the last, and the power fails during that. */
    private void crashAgain(SimulatedHost left, Random random, String takenOut) throws IOException {
        byte[] before = seen(left, serial);
        int first = left.operations().size();
        UndoHistory history = new UndoHistory(left, Shop.image(serial));
        if (random.nextBoolean() && history.changes().stream().limit(1).anyMatch(UndoHistory.Change::undoable)) {
            history.undo();
        } else {
            new Shop(left, paper).put(serial, "DATA", 30, "NEXT");
        }
        byte[] after = seen(left, serial);
        int last = left.operations().size();
        int at = Math.min(last, first + 1 + random.nextInt(last - first + 8));
        SimulatedHost again = cut(left, at, random, takenOut);
        byte[] found = seen(again, serial);
        assertThat(new Shop(again, paper).check(serial))
                .as("faults after a second crash")
                .isEmpty();
        // What a killed command had not forced may still be lost, until its record has been ended.
        boolean earlier = isAmong(found, states.get(serial)) || !works.stream().allMatch(Work::whole);
        boolean unforced = first > 0 && at < last && earlier;
        assertThat(Arrays.equals(found, after) || (at < last && Arrays.equals(found, before)) || unforced)
                .as("old or new after a second crash")
                .isTrue();
        if (works.stream().noneMatch(work -> work.title().equals(Work.UNDO_OFF))
                && states.get(serial).get(0) != null) {
            UndoHistory rest = new UndoHistory(again, Shop.image(serial));
            for (int records = rest.changes().size(); records > 0; records--) {
                rest.undo();
            }
            assertThat(Arrays.equals(
                            again.content(Shop.image(serial)),
                            states.get(serial).get(0)))
                    .as("undo after a second crash")
                    .isTrue();
        }
    }

    /** Whether a job had taken its first checkpoint before an operation, and had not finished. */
    private boolean hasCheckpoint(int at) {
        boolean taken = false;
        for (SimulatedHost.Operation operation : operations().subList(0, at)) {
            if (operation instanceof SimulatedHost.Force force) {
                taken |= force.site().startsWith("CheckpointFile");
            } else if (operation instanceof SimulatedHost.Naming naming) {
                taken &= !paper.resolve("checkpoint").equals(naming.removed());
            }
        }
        return taken;
    }

    private boolean isRestartable(int finished) {
        return works.get(finished).title().equals(Work.CHECKPOINTS)
                && works.subList(0, finished).stream()
                        .noneMatch(work -> work.title().equals(Work.CHECKPOINTS));
    }

    /** A restart gives the records of an unbroken run, even if it is killed and restarted itself. */
    private void restart(SimulatedHost left, int finished, Random random, String takenOut) throws IOException {
        String deck = Work.rerun(serial);
        assertThat(new Shop(left, paper).run(deck, MountMode.UNDOABLE, Supervisor.Start.RESTART))
                .contains("RESTARTED FROM CHECKPOINT", "TERMINATED NORMALLY");
        assertThat(Arrays.equals(seen(left, serial), states.get(serial).get(finished + 1)))
                .as("a restart gives the image of an unbroken run")
                .isTrue();
        int at = random.nextInt(left.operations().size());
        SimulatedHost again = random.nextBoolean() ? left.killedAt(at, random) : cut(left, at, random, takenOut);
        if (again.exists(paper.resolve("checkpoint"))) {
            assertThat(new Shop(again, paper).run(deck, MountMode.UNDOABLE, Supervisor.Start.RESTART))
                    .contains("TERMINATED NORMALLY");
        }
        assertThat(Arrays.equals(seen(again, serial), states.get(serial).get(finished + 1)))
                .as("so does a second restart")
                .isTrue();
    }

    private static boolean isAmong(byte[] state, List<byte[]> states) {
        return states.stream().anyMatch(known -> Arrays.equals(known, state));
    }

    /** The image's bytes as the product reads them, or null if it is absent. */
    private static byte[] seen(SimulatedHost host, String volume) throws IOException {
        if (!host.exists(Shop.image(volume))) {
            return null;
        }
        try (ImageStore store = ImageStore.open(host, Shop.image(volume), MountMode.READ_ONLY)) {
            return store.bytesAt(0, (int) store.size());
        }
    }
}
