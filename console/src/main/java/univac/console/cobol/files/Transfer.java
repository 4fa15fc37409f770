package univac.console.cobol.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.function.FailableBiConsumer;
import org.apache.commons.lang3.mutable.MutableInt;
import univac.cobol.FileUse.Trait;
import univac.console.cobol.files.RecordConverter.Form;
import univac.console.process.CommandFailure;
import univac.console.site.Volumes;
import univac.disks.CardDeck;
import univac.disks.FileType;
import univac.disks.HostFile;
import univac.disks.Medium;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.TapeFormat;
import univac.disks.output.FileKind;
import univac.disks.output.OutputFile;
import univac.os3.data.AccessMethod;
import univac.os3.data.Assignment;
import univac.os3.data.DataManagement;
import univac.os3.data.Drives;
import univac.os3.data.FileDescription;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.data.OpenMode;
import univac.os3.data.RecordFile;
import univac.os3.spool.SpoolFiles;
import univac.os3.supervisor.VolumeStore;
import univac.system.Machine;

/**
 * Copies the host's files to volumes before the job, through data management, and back after it. No host file changes
 * until all of them have been written out in full.
 */
public final class Transfer implements Closeable {
    /** A relative file is written with a line for each number that has no record, but not with more than so many. */
    private static final int MOST_GAPS = 10_000_000;

    private final FilePlan plan;
    private final HostVolumes volumes;
    private final List<Path> inputs;
    private final OutputStream standardOutput;
    private final Consumer<String> notes;
    private final Map<DataSet, Loaded> loaded = new HashMap<>();
    private final List<OutputFile> outputs = new ArrayList<>();

    /** How a host file was found, and the digest of its records. */
    private record Loaded(Form form, ByteBuffer digest) {}

    /**
     * Refuses at once any output that could not be kept.
     *
     * @param inputs the command's other files, which are never written over
     */
    public Transfer(
            FilePlan plan, HostVolumes volumes, List<Path> inputs, OutputStream standardOutput, Consumer<String> notes)
            throws IOException {
        this.plan = plan;
        this.volumes = volumes;
        this.inputs = inputs;
        this.standardOutput = standardOutput;
        this.notes = notes;
        for (Path file : targets()) {
            OutputFile.check(file, FileKind.TEXT, inputs);
            Path folder = file.resolveSibling("");
            if (!Files.isDirectory(folder)) {
                throw new CommandFailure(file + ": there is no folder " + folder);
            }
        }
    }

    /** Makes the volumes, brings them to the machine, and copies in the files that the program may read. */
    public void load(Machine machine) throws IOException {
        plan.labels().save();
        for (String serial : volumes.serials().values().stream().distinct().toList()) {
            Medium medium = serial.equals(HostVolumes.PACK)
                    ? new Medium.Pack(HostVolumes.PACK_TYPE)
                    : new Medium.Reel(TapeFormat.AWS);
            Path image = machine.site().scratch().resolve(serial + "." + medium.suffix());
            medium.create(image, serial, true);
            machine.site().volumes().bringScratch(serial, image);
        }
        DataManagement data = dataManagement(machine);
        for (DataSet set : volumes.serials().keySet()) {
            if (set.location() instanceof Location.LoadedLines lines) {
                RecordConverter records = new RecordConverter(lines.deck().name(), set.reader());
                try (RecordFile file = create(data, set)) {
                    records.readLines(
                            lines.deck().lines().iterator(),
                            CardDeck.COLUMNS,
                            writer(file, lines.deck().name(), newDigest()),
                            notes);
                }
            } else if (set.location() instanceof Location.Host host
                    && set.usesOldRecords()
                    && Files.exists(host.file())) {
                loadIfItMatters(data, set, host);
            }
        }
    }

    /** Whether a file of the job's spool goes to a host file, and so is not for standard output. */
    public boolean takes(Path printout) {
        return plan.dataSets().stream()
                .anyMatch(set -> set.location() instanceof Location.PrintedTo && isPrintoutOf(set, printout));
    }

    /** Copies the print that is for host files, while the spool still has it. */
    public void copyPrint(List<Path> printouts) throws IOException {
        for (DataSet set : plan.dataSets()) {
            if (set.location() instanceof Location.PrintedTo printed) {
                Optional<Path> printout = printouts.stream()
                        .filter(file -> isPrintoutOf(set, file))
                        .findFirst();
                if (printout.isPresent()) {
                    Files.copy(printout.get(), begin(printed.file(), FileKind.TEXT));
                } else {
                    notes.accept("u9400: note: nothing was printed on %s, so %s was not written"
                            .formatted(set.name(), printed.file()));
                }
            }
        }
    }

    /** Copies back the files that the job has changed. */
    public void store(Machine machine) throws IOException {
        DataManagement data = dataManagement(machine);
        for (DataSet set : volumes.serials().keySet()) {
            if (set.location() instanceof Location.Host host && set.isWritten()) {
                store(data, set, host);
            }
        }
        for (OutputFile output : outputs) {
            output.keep();
        }
    }

    /** Says which files a job that failed has left as they were. */
    public void abandon() {
        if (!targets().isEmpty()) {
            notes.accept("u9400: note: since the job failed, nothing was written to "
                    + targets().stream().map(Path::toString).collect(Collectors.joining(", ")));
        }
    }

    @Override
    public void close() throws IOException {
        for (OutputFile output : outputs) {
            output.close();
        }
    }

    private List<Path> targets() {
        List<Path> files = new ArrayList<>();
        for (DataSet set : plan.dataSets()) {
            if (set.location() instanceof Location.Host host && set.isWritten()) {
                files.add(host.file());
            } else if (set.location() instanceof Location.PrintedTo printed) {
                files.add(printed.file());
            }
        }
        return files;
    }

    private static boolean isPrintoutOf(DataSet set, Path printout) {
        return SpoolFiles.lfdOf(printout).equals(set.lfd());
    }

    private DataManagement dataManagement(Machine machine) {
        Volumes store = machine.site().volumes();
        DataManagement data = new DataManagement(
                new Drives(serial -> store.find(serial).map(VolumeStore.Volume::image)), () -> LocalDate.EPOCH);
        volumes.serials().forEach((set, serial) -> data.assign(set.lfd(), assignment(set, serial)));
        return data;
    }

    private static Assignment assignment(DataSet set, String serial) {
        Assignment.Disposition plain = Assignment.Disposition.AS_OPENED;
        return serial.equals(HostVolumes.PACK)
                ? new Assignment.Disc(
                        serial,
                        set.lfd(),
                        Assignment.Space.cylinders(set.isKeyed() ? FileType.MI : FileType.SQ, 1),
                        null,
                        plain)
                : new Assignment.Tape(List.of(serial), set.lfd(), 0, null, plain);
    }

    /** A program that makes a file before it reads it is not kept from running by what another left under that name. */
    private void loadIfItMatters(DataManagement data, DataSet set, Location.Host host) throws IOException {
        try {
            load(data, set, host);
        } catch (CommandFailure unsuitable) {
            if (!set.first().is(Trait.CREATED_FIRST) || !data.scratch(set.lfd())) {
                throw unsuitable;
            }
            notes.accept("u9400: warning: " + unsuitable.getMessage() + "; the program starts without it");
        }
    }

    private void load(DataManagement data, DataSet set, Location.Host host) throws IOException {
        byte[] content = HostFile.readAll(host.file());
        String name = host.file().toString();
        MessageDigest digest = newDigest();
        try (RecordFile file = create(data, set)) {
            Form form = new RecordConverter(name, set.reader())
                    .read(content, host.binary(), writer(file, name, digest), notes);
            loaded.put(set, new Loaded(form, ByteBuffer.wrap(digest.digest())));
        } catch (FileException fault) {
            throw new CommandFailure(name + ": " + fault.getMessage());
        }
    }

    private static RecordFile create(DataManagement data, DataSet set) {
        try {
            return data.open(set.lfd(), set.reader().description(), OpenMode.OUTPUT);
        } catch (FileException fault) {
            throw new CommandFailure(set.name() + " cannot be put on a volume: " + fault.getMessage());
        }
    }

    private static ObjIntConsumer<byte[]> writer(RecordFile file, String name, MessageDigest digest) {
        return (record, number) -> {
            try {
                add(digest, record, number);
                file.writeNumbered(record, number);
            } catch (FileException fault) {
                throw new CommandFailure("%s, line %d: %s".formatted(name, number, fault.getMessage()));
            }
        };
    }

    /** The records are read twice: first to see whether they have changed and can be text, and then to be copied. */
    private void store(DataManagement data, DataSet set, Location.Host host) throws IOException {
        RecordConverter records = new RecordConverter(host.file().toString(), set.writer());
        MessageDigest digest = newDigest();
        MutableInt firstBinary = new MutableInt();
        boolean present = forEachRecord(data, set, (record, number) -> {
            add(digest, record, number);
            if (firstBinary.intValue() == 0 && records.needsBinary(record)) {
                firstBinary.setValue(number);
            }
        });
        Optional<Loaded> before = Optional.ofNullable(loaded.get(set));
        if (!present || before.map(Loaded::digest).equals(Optional.of(ByteBuffer.wrap(digest.digest())))) {
            return;
        }
        Form asked = host.binary() ? Form.BINARY : before.map(Loaded::form).orElse(Form.TEXT);
        Form form = firstBinary.intValue() > 0 ? Form.BINARY : asked;
        if (form.binary() && !asked.binary()) {
            notes.accept("u9400: warning: record %d of %s is not text, so %s holds EBCDIC records, as with ,binary"
                    .formatted(firstBinary.intValue(), set.name(), host.file()));
        }
        OutputStream out = begin(host.file(), form.binary() ? FileKind.BINARY : FileKind.TEXT);
        MutableInt written = new MutableInt();
        forEachRecord(data, set, (record, number) -> {
            if (number - written.intValue() > MOST_GAPS) {
                throw new CommandFailure(
                        "%s: the record numbers of %s leap to %d, which is too far for a host file; --site DIR keeps such a file"
                                .formatted(host.file(), set.name(), number));
            }
            while (written.incrementAndGet() < number) {
                records.writeGap(form, out);
            }
            records.write(record, form, out, notes);
        });
    }

    /** Gives false if the program never made the file. */
    private static boolean forEachRecord(
            DataManagement data, DataSet set, FailableBiConsumer<byte[], Integer, IOException> action)
            throws IOException {
        FileDescription described = set.writer().description();
        boolean numbered = described.organization() == Organization.RELATIVE;
        FileDescription description =
                set.isKeyed() ? described : FileDescription.sequential(RecordFormat.VARIABLE, set.width(), 0);
        try (RecordFile file = data.open(set.lfd(), description, OpenMode.INPUT)) {
            int count = 0;
            for (Optional<AccessMethod.Result> next = file.readNumbered();
                    next.isPresent();
                    next = file.readNumbered()) {
                action.accept(next.get().record(), numbered ? next.get().number() : ++count);
            }
            return true;
        } catch (FileException fault) {
            if (fault.status() == FileStatus.ABSENT) {
                return false;
            }
            throw new CommandFailure(set.name() + " cannot be copied back: " + fault.getMessage());
        }
    }

    private OutputStream begin(Path file, FileKind kind) throws IOException {
        OutputFile output = OutputFile.open(file, kind, inputs, standardOutput);
        outputs.add(output);
        return output.stream();
    }

    private static void add(MessageDigest digest, byte[] record, int number) {
        digest.update(ByteBuffer.allocate(2 * Integer.BYTES)
                .putInt(number)
                .putInt(record.length)
                .array());
        digest.update(record);
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("every Java has SHA-256", absent);
        }
    }
}
