package univac.console.operator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import univac.os3.spool.QueuedFile;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.JobReport;
import univac.os3.supervisor.Refusal;
import univac.system.host.TemporaryFolder;

/** The printer and punch files that SPL holds or retains. Each is a copy, since a job's own folder may go or be used again. */
final class SpoolQueue {
    private static final String COLUMNS = "%4s %-8s %-8s %-7s %6s %s";

    private final TemporaryFolder scratch;
    private final ConsoleFrontEnd frontEnd;
    private final List<Entry> entries = new CopyOnWriteArrayList<>();
    private final AtomicInteger made = new AtomicInteger();

    private static final class Entry {
        final Event.Queued origin;
        final QueuedFile file;
        final Path copy;
        volatile boolean held;

        Entry(Event.Queued origin, Path copy) {
            this.origin = origin;
            this.copy = copy;
            file = origin.file();
            held = file.held();
        }
    }

    SpoolQueue(TemporaryFolder scratch, ConsoleFrontEnd frontEnd) {
        this.scratch = scratch;
        this.frontEnd = frontEnd;
    }

    /** Whether a command's operands start with SPL. */
    static boolean isNamedBy(String operands) {
        return parts(operands).get(0).equals("SPL");
    }

    void add(Event.Queued queued) throws IOException {
        Path original = queued.file().path();
        Path folder = Files.createDirectory(scratch.resolve("queued" + made.incrementAndGet()));
        entries.add(new Entry(queued, Files.copy(original, folder.resolve(original.getFileName()))));
    }

    /** The end of a job, without the files that are not to come out yet. */
    Event.Ended withoutHeld(Event.Ended end) {
        Set<Path> held = entries.stream()
                .filter(entry -> entry.origin.number() == end.number() && entry.file.held())
                .map(entry -> entry.file.path())
                .collect(Collectors.toSet());
        JobReport all = end.report();
        return new Event.Ended(
                end.number(),
                end.job(),
                end.folder(),
                new JobReport(
                        all.failure(),
                        all.steps(),
                        all.printed().stream()
                                .filter(file -> !held.contains(file))
                                .toList(),
                        all.punched().stream()
                                .filter(file -> !held.contains(file))
                                .toList(),
                        all.volumes(),
                        all.abnormal()));
    }

    List<String> listing() {
        if (entries.isEmpty()) {
            return List.of("THE SPOOL QUEUE IS EMPTY");
        }
        List<String> lines = new ArrayList<>(List.of(COLUMNS.formatted("", "JOB", "LFD", "DEVICE", "COPIES", "STATE")));
        for (Entry entry : entries) {
            lines.add(COLUMNS.formatted(
                    "#" + entry.origin.number(),
                    entry.origin.job(),
                    entry.file.lfd(),
                    entry.file.cards() ? "PUNCH" : "PRINTER",
                    entry.file.copies(),
                    entry.held ? "HELD" : "RETAINED"));
        }
        return lines;
    }

    /** {@code SPL[,job[,lfd]]}. */
    void begin(String operands) throws IOException {
        if (parts(operands).size() == 1) {
            releaseHeld();
            return;
        }
        for (Entry entry : named(operands)) {
            release(entry);
        }
    }

    /** {@code SPL,job[,lfd]}. */
    void delete(String operands) {
        entries.removeAll(named(operands));
    }

    void releaseHeld() throws IOException {
        for (Entry entry : entries) {
            if (entry.held) {
                release(entry);
            }
        }
    }

    private void release(Entry entry) throws IOException {
        entry.held = false;
        if (!entry.file.retained()) {
            entries.remove(entry);
        }
        Event.Queued origin = entry.origin;
        List<Path> files = Collections.nCopies(entry.file.copies(), entry.copy);
        boolean cards = entry.file.cards();
        if (cards) {
            frontEnd.notice(new Event.Spooled(
                    origin.number(),
                    origin.job(),
                    String.valueOf(entry.copy.getFileName()),
                    Files.readString(entry.copy)));
        }
        JobReport report = new JobReport(
                Optional.empty(), List.of(), cards ? List.of() : files, cards ? files : List.of(), Set.of());
        frontEnd.notice(
                new Event.Ended(origin.number(), origin.job(), Objects.requireNonNull(entry.copy.getParent()), report));
        frontEnd.print(report);
    }

    private List<Entry> named(String operands) {
        List<String> parts = parts(operands);
        if (parts.size() < 2 || parts.size() > 3) {
            throw new Refusal("THE FORM IS SPL,job[,lfd]");
        }
        List<Entry> found = entries.stream()
                .filter(entry -> entry.origin.job().equals(parts.get(1)))
                .filter(entry -> parts.size() == 2 || entry.file.lfd().equals(parts.get(2)))
                .toList();
        if (found.isEmpty()) {
            throw new Refusal("THE SPOOL QUEUE HAS NOTHING OF %s; DISPLAY SPL LISTS IT"
                    .formatted(String.join(",", parts.subList(1, parts.size()))));
        }
        return found;
    }

    private static List<String> parts(String operands) {
        return List.of(JobCommands.upper(operands).split("\\s*,\\s*", -1));
    }
}
