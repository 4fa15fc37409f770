package univac.tests.crash;

import static univac.tests.crash.SimulatedFile.SECTOR;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import univac.disks.store.ByteStore;
import univac.disks.store.Host;
import univac.disks.store.MemoryStore;

/**
 * A file system in memory that notes every operation, and can then show what a crash at any of them would have left.
 * It promises only what POSIX does: a file's writes are safe once it has been forced, and a name once its folder has.
 */
final class SimulatedHost implements Host {
    static final Path ROOT = Path.of("simulated").toAbsolutePath();

    private static final int FOLDER = -1;
    private static final int PAGE = 4096;

    /** What was on the disc when the host started. Files are known by number. */
    private final Map<Path, Integer> firstNames;

    private final Map<Integer, byte[]> firstContents;
    private final List<Operation> operations = new ArrayList<>();

    private final Map<Path, Integer> names;
    private final Map<Integer, SimulatedFile> files = new HashMap<>();
    private final Map<Integer, Instant> changed;
    private final Instant started;
    private Instant now;
    private int lastFile;

    sealed interface Operation {}

    record Write(int file, int position, byte[] bytes) implements Operation {}

    record Truncation(int file, int size) implements Operation {}

    /** One name is removed, or one is given, or both at one stroke. */
    record Naming(Path removed, Path given, int file) implements Operation {
        Path folder() {
            return (given == null ? removed : given).getParent();
        }
    }

    /**
     * @param target the number of a file, or the path of a folder
     * @param site the methods of the product that asked for it
     */
    record Force(Object target, String site) implements Operation {}

    /** How a power cut treats the writes that were not forced. */
    enum Damage {
        /** Each is done whole or not at all, in any order. */
        WRITES_LOST,

        /** The same for each sector, and a sector may also be filled with noise. */
        SECTORS_TORN
    }

    SimulatedHost() {
        this(Map.of(ROOT, FOLDER), Map.of(), Map.of(), Instant.EPOCH, 0);
    }

    private SimulatedHost(
            Map<Path, Integer> names,
            Map<Integer, byte[]> contents,
            Map<Integer, Instant> changed,
            Instant started,
            int lastFile) {
        firstNames = names;
        firstContents = contents;
        this.names = new TreeMap<>(names);
        this.changed = new HashMap<>(changed);
        this.started = started;
        this.lastFile = lastFile;
        now = started;
    }

    List<Operation> operations() {
        return Collections.unmodifiableList(operations);
    }

    /** A host that has been shut down in good order and started again. */
    SimulatedHost restarted() {
        Map<Integer, byte[]> contents = new HashMap<>();
        names.values().stream()
                .filter(file -> file != FOLDER)
                .forEach(file -> contents.put(file, file(file).content()));
        return new SimulatedHost(Map.copyOf(names), contents, changed, tick(), lastFile);
    }

    /** What a kill before an operation leaves. A write may stop at the end of a page. Nothing more has been forced. */
    SimulatedHost killedAt(int index, Random random) {
        SimulatedHost left = new SimulatedHost(firstNames, firstContents, Map.of(), started, lastFile);
        operations.subList(0, index).forEach(left::perform);
        if (index < operations.size() && operations.get(index) instanceof Write write) {
            int end = write.position() + random.nextInt(write.bytes().length + 1);
            int length = end - end % PAGE - write.position();
            if (length > 0) {
                left.perform(new Write(write.file(), write.position(), Arrays.copyOf(write.bytes(), length)));
            }
        }
        left.now = tick();
        left.changed.replaceAll((file, unused) -> left.now);
        return left;
    }

    /**
     * What a power cut before an operation leaves.
     *
     * @param takenOut the site of the forces that are to count for nothing, or null
     */
    SimulatedHost cutAt(int index, Damage damage, Random random, String takenOut) {
        Map<Object, List<Operation>> unforced =
                new TreeMap<>((one, other) -> one.toString().compareTo(other.toString()));
        SimulatedHost disc = new SimulatedHost(firstNames, firstContents, Map.of(), started, lastFile);
        for (Operation operation : operations.subList(0, index)) {
            if (!(operation instanceof Force force)) {
                unforced.computeIfAbsent(targetOf(operation), unused -> new ArrayList<>())
                        .add(operation);
            } else if (!force.site().equals(takenOut) && unforced.containsKey(force.target())) {
                unforced.remove(force.target()).forEach(disc::perform);
            }
        }
        unforced.forEach((target, doubtful) -> {
            if (target instanceof Integer) {
                Collections.shuffle(doubtful, random);
            }
            // Now and then nearly all or nearly none have reached the disc.
            double share = Math.max(0, Math.min(1, 1.4 * random.nextDouble() - 0.2));
            doubtful.forEach(operation -> disc.performPerhaps(operation, share, damage, random));
        });
        Set<Path> folders = new HashSet<>(firstNames.keySet());
        operations.stream().filter(Naming.class::isInstance).forEach(naming -> folders.add(((Naming) naming).given()));
        disc.names.keySet().removeIf(name -> folders.contains(name.getParent()) && !disc.exists(name.getParent()));
        disc.now = tick();
        disc.changed.replaceAll((file, unused) -> disc.now);
        return disc.restarted();
    }

    /** A file's bytes, or null if it is absent. */
    byte[] content(Path path) {
        return names.containsKey(path) ? file(names.get(path)).content() : null;
    }

    @Override
    public ByteStore openImage(Path image, boolean mayWrite) throws IOException {
        return open(image, mayWrite);
    }

    @Override
    public ByteStore open(Path path, boolean mayWrite) throws IOException {
        return new Opened(number(path), mayWrite);
    }

    @Override
    public ByteStore create(Path path, Path model) throws IOException {
        if (exists(path)) {
            throw new FileAlreadyExistsException(path.toString());
        }
        perform(new Naming(null, path, ++lastFile));
        return open(path, true);
    }

    @Override
    public ByteStore scratch() {
        return new MemoryStore();
    }

    @Override
    public boolean exists(Path path) {
        return names.containsKey(path);
    }

    @Override
    public boolean isWritable(Path path) {
        return exists(path);
    }

    @Override
    public Path realPath(Path path) {
        return path;
    }

    @Override
    public Stamp stamp(Path path) throws IOException {
        int file = number(path);
        Instant time = changed.getOrDefault(file, Instant.EPOCH.minusSeconds(1));
        return new Stamp(Integer.toString(file), file(file).size(), time, time);
    }

    @Override
    public List<String> list(Path folder) {
        return names.keySet().stream()
                .filter(path -> folder.equals(path.getParent()))
                .map(path -> path.getFileName().toString())
                .toList();
    }

    @Override
    public void makeFolder(Path folder) {
        if (!exists(folder)) {
            perform(new Naming(null, folder, FOLDER));
        }
    }

    @Override
    public void delete(Path path) {
        if (exists(path)) {
            perform(new Naming(path, null, names.get(path)));
        }
    }

    @Override
    public void rename(Path path, Path name) throws IOException {
        perform(new Naming(path, name, number(path)));
    }

    @Override
    public void forceFolder(Path folder) {
        perform(new Force(folder, site() + ": folder"));
    }

    @Override
    public Optional<Instant> started() {
        return Optional.of(started);
    }

    private static Object targetOf(Operation operation) {
        if (operation instanceof Naming naming) {
            return naming.folder();
        }
        return operation instanceof Write write ? write.file() : ((Truncation) operation).file();
    }

    private void perform(Operation operation) {
        operations.add(operation);
        if (operation instanceof Write write) {
            file(write.file()).write(write.position(), write.bytes(), 0, write.bytes().length);
            changed.put(write.file(), tick());
        } else if (operation instanceof Truncation truncation) {
            file(truncation.file()).truncate(truncation.size());
            changed.put(truncation.file(), tick());
        } else if (operation instanceof Naming naming) {
            if (naming.removed() != null) {
                names.remove(naming.removed(), naming.file());
            }
            if (naming.given() != null) {
                names.put(naming.given(), naming.file());
            }
        }
    }

    private void performPerhaps(Operation operation, double share, Damage damage, Random random) {
        if (!(operation instanceof Write write) || damage == Damage.WRITES_LOST) {
            if (random.nextDouble() < share) {
                perform(operation);
            }
            return;
        }
        SimulatedFile file = file(write.file());
        int end = write.position() + write.bytes().length;
        if (random.nextBoolean()) {
            file.growTo(end);
        }
        for (int at = write.position(); at < end; at += SECTOR - at % SECTOR) {
            if (random.nextDouble() < share) {
                file.write(at, write.bytes(), at - write.position(), Math.min(end - at, SECTOR - at % SECTOR));
                if (random.nextInt(8) == 0) {
                    file.tear(at, random);
                }
            }
        }
        changed.put(write.file(), tick());
    }

    private boolean isImage(int file) {
        return Shop.FILES.keySet().stream()
                .anyMatch(serial -> Integer.valueOf(file).equals(names.get(Shop.image(serial))));
    }

    private int number(Path path) throws NoSuchFileException {
        if (!exists(path)) {
            throw new NoSuchFileException(path.toString());
        }
        return names.get(path);
    }

    private SimulatedFile file(int number) {
        return files.computeIfAbsent(
                number, unused -> new SimulatedFile(firstContents.getOrDefault(number, new byte[0])));
    }

    private Instant tick() {
        now = now.plusMillis(1);
        return now;
    }

    /** The nearest method of the product that does more than pass a force on. */
    private static String site() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> !frame.getClassName().contains(".tests."))
                        .filter(frame -> !frame.getMethodName().matches("force|perform|lambda.*")
                                || frame.getClassName().endsWith("ImageControl"))
                        .limit(1)
                        .map(frame -> frame.getClassName().replaceAll(".*\\.", "") + "." + frame.getMethodName())
                        .collect(Collectors.joining()));
    }

    private final class Opened implements ByteStore {
        private final int number;
        private final boolean mayWrite;

        Opened(int number, boolean mayWrite) {
            this.number = number;
            this.mayWrite = mayWrite;
        }

        @Override
        public long size() {
            return file(number).size();
        }

        @Override
        public int read(long position, byte[] target, int offset, int length) {
            return file(number).read(position, target, offset, length);
        }

        @Override
        public void write(long position, byte[] source, int offset, int length) {
            if (length > 0) {
                change(new Write(number, (int) position, Arrays.copyOfRange(source, offset, offset + length)));
            }
        }

        @Override
        public void truncate(long size) {
            if (size < size()) {
                change(new Truncation(number, (int) size));
            }
        }

        @Override
        public void force() {
            perform(new Force(number, site() + (isImage(number) ? ": image" : "")));
        }

        @Override
        public void close() {}

        private void change(Operation operation) {
            if (!mayWrite) {
                throw new AssertionError("a file that was opened for reading is being written");
            }
            perform(operation);
        }
    }
}
