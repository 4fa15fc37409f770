package univac.console.image;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.codes.page.CodePage;
import univac.console.output.Meter;
import univac.disks.CkdPack;
import univac.disks.FaultList;
import univac.disks.Image;
import univac.disks.ImageControl;
import univac.disks.MediaException;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.disks.SectorPack;
import univac.disks.TapeImage;
import univac.disks.UnknownImageException;
import univac.disks.store.Host;
import univac.disks.store.MountMode;
import univac.os3.data.Assignment;
import univac.os3.data.DataManagement;
import univac.os3.data.Drives;
import univac.os3.data.FileDescription;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.data.OpenMode;
import univac.os3.data.RecordFile;
import univac.os3.program.StepFailure;

/** An image on a drive of its own. What cannot be done is thrown as a {@link MediaException}. */
public abstract sealed class Volume implements AutoCloseable permits DeckVolume, PackVolume, ReelVolume, SectorVolume {
    static final String LFD = "IMAGE";

    /** How many pieces of damage, or bad fields, a copy reports. It counts the rest. */
    static final int MOST_REPORTED = 1000;

    /** The characters of a list of names in a message. */
    private static final int NAMES_SHOWN = 200;

    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    final Path path;
    final LocalDate today;
    final DataManagement data;
    private final Map<String, Image> mounted = new LinkedHashMap<>();
    private final FaultList passed = new FaultList(MOST_REPORTED);
    private final List<String> warnings = new ArrayList<>();
    Meter meter = Meter.unseen();
    private boolean salvaging;

    Volume(Path path, LocalDate today) {
        this.path = path;
        this.today = today;
        data = new DataManagement(new Drives(serial -> Optional.ofNullable(mounted.get(serial))), () -> today);
    }

    public static Volume open(Path path, boolean readOnly, LocalDate today) throws IOException {
        return open(Host.LOCAL, path, readOnly, today);
    }

    /** The same, on this host. */
    @API(status = API.Status.INTERNAL)
    public static Volume open(Host host, Path path, boolean readOnly, LocalDate today) throws IOException {
        Image image;
        try {
            image = Image.open(host, path, readOnly ? MountMode.READ_ONLY : MountMode.UNDOABLE);
        } catch (UnknownImageException unknown) {
            return DeckVolume.in(path, today, unknown);
        }
        try {
            return of(path, image, today);
        } catch (MediaException unreadable) {
            image.close();
            throw unreadable;
        }
    }

    /** The {@link #listing} of an image that is open, and stays so. A reel must be on no drive, since it is moved. */
    @API(status = API.Status.INTERNAL)
    public static List<String> listingOf(String name, Image image, LocalDate today) {
        try {
            return of(Path.of(name), image, today).listing();
        } finally {
            if (image instanceof TapeImage reel) {
                reel.rewind();
            }
        }
    }

    private static Volume of(Path path, Image image, LocalDate today) {
        if (image instanceof SectorPack disc) {
            return new SectorVolume(path, disc, today);
        }
        return image instanceof CkdPack pack
                ? new PackVolume(path, pack, today)
                : new ReelVolume(path, (TapeImage) image, today);
    }

    /** A label may hold any bytes, and even a line feed in one would make the rest pass for a line of ours. */
    public static String plain(String line) {
        return CONTROL.matcher(line).replaceAll("?");
    }

    /** The lines that describe the volume and its files. */
    public abstract List<String> listing();

    /** What is wrong with the labels, and where. */
    public abstract List<String> labelFaults();

    /** Reads everything on the volume, and gives what is wrong, and where. */
    public abstract List<String> check();

    /**
     * Gives a file's records to the host.
     *
     * @param recordSize that of a file whose labels give none
     * @param nextReels those to which the file goes on
     */
    public void get(String name, OptionalInt recordSize, List<Path> nextReels, HostOutput host) {
        StoredFile file = find(new FileRequest(name, recordSize, false, OptionalInt.empty(), nextReels));
        host.begin(HostOutput.Style.usual(file.format(), file.page()));
        file.reading().accept(host::add);
    }

    abstract StoredFile find(FileRequest request);

    /** What the listing cannot be sure of. */
    List<String> guesses() {
        return List.of();
    }

    /** The code of the text in its files, unless the user says otherwise. */
    CodePage page() {
        return CodePage.EBCDIC;
    }

    /** Shows the progress of a put or a conversion here. */
    final void watch(Meter progress) {
        meter = progress;
    }

    final List<String> warnings() {
        return messages(warnings);
    }

    final void warn(String warning) {
        warnings.add(warning);
    }

    /** Adds a file. Nothing is changed if it is refused. */
    public abstract void put(Addition addition);

    /**
     * Does some writing, of which all counts or none, however it fails. Gives false if no undo record could be kept.
     *
     * @param writer what the image's history is to call it
     */
    @API(status = API.Status.INTERNAL)
    public final boolean writeWhole(String writer, Runnable writing) {
        List<ImageControl> images =
                mounted.values().stream().map(Image::control).toList();
        if (images.stream().anyMatch(ImageControl::isCompressed)) {
            throw fault("a compressed image is read-only; image convert makes a copy that can be written");
        }
        images.forEach(image -> image.nameWriter(writer));
        List<ImageControl.Hold> holds = images.stream().map(ImageControl::hold).toList();
        writing.run();
        holds.forEach(ImageControl.Hold::release);
        return images.stream().noneMatch(ImageControl::wroteWithoutRecord);
    }

    /** Shows one file, or everything. */
    public abstract void dump(Optional<String> name, HexDump dump);

    /** Makes a copy in the format of this name. Nothing is left of one that is refused. */
    public abstract void convert(Path target, String type) throws IOException;

    /** From now on damage is passed over where that can be done, and kept for {@link #damagePassed}. */
    public void salvage() {
        salvaging = true;
    }

    public final List<String> damagePassed() {
        return messages(passed.lines());
    }

    /** Notes damage that leaves some of the work to be done, or refuses the work if that is not wanted. */
    public final void passOver(String damage) {
        if (!salvaging) {
            throw new MediaException(message(damage) + "\n--salvage copies what can be read");
        }
        passed.add(message(damage));
    }

    @Override
    public final void close() {
        mounted.values().forEach(Image::close);
    }

    /** Gives the name by which an assignment calls the image: its serial, else that of its file. */
    final String mount(Path file, Image image) {
        String serial;
        try {
            serial = Drives.serial(image).orElse(file.toString());
        } catch (MediaException damaged) {
            serial = file.toString();
        }
        if (mounted.putIfAbsent(serial, image) != null) {
            image.close();
            throw new MediaException(file + ": another of the images has the serial " + serial);
        }
        return serial;
    }

    /** Reads a file as its labels describe it, and gives the number of its records. */
    final int read(Assignment file, Organization organization, RecordLayout layout, Consumer<byte[]> reader) {
        data.assign(LFD, file);
        FileDescription description = new FileDescription(
                organization, false, layout.format(), 0, layout.recordSize(), 0, false, false, List.of(), 0);
        int count = 0;
        try (RecordFile input = data.open(LFD, description, OpenMode.INPUT)) {
            for (Optional<byte[]> record = input.read(); record.isPresent(); record = input.read()) {
                reader.accept(record.get());
                count++;
            }
        } catch (FileException fault) {
            throw named(fault);
        }
        return count;
    }

    final void write(
            Assignment file,
            FileDescription description,
            Collection<byte[]> records,
            @Nullable ToIntFunction<byte[]> numbering) {
        try {
            data.assign(LFD, file);
        } catch (StepFailure unallocated) {
            // Its message starts with the LFD name, which means nothing outside a job.
            throw new MediaException(
                    message(StringUtils.substringAfter(unallocated.getMessage(), LFD + ": ")), unallocated);
        }
        boolean fixed = description.format() == RecordFormat.FIXED;
        meter.begin("writing", "records", fixed ? (long) records.size() * description.greatestLength() : 0);
        try (RecordFile output = data.open(LFD, description, OpenMode.OUTPUT)) {
            for (byte[] record : records) {
                meter.pass(record.length);
                if (numbering == null) {
                    output.write(record);
                } else {
                    output.write(numbering.applyAsInt(record), record);
                }
            }
        } catch (FileException fault) {
            boolean ofRecord = fault.status() == FileStatus.DUPLICATE_KEY
                    || fault.status() == FileStatus.BAD_LENGTH
                    || (fault.status() == FileStatus.KEYED_BOUNDARY && !(fault.getCause() instanceof MediaException));
            throw ofRecord ? new RefusedRecord((int) meter.count(), fault) : named(fault);
        }
    }

    final void requireSequential(FileDescription file, String medium) {
        if (file.organization() != Organization.SEQUENTIAL) {
            throw fault("put loads an indexed or relative file only on a pack, and this is " + medium);
        }
    }

    final List<String> messages(List<String> causes) {
        return causes.stream().map(this::message).toList();
    }

    final boolean isSalvaging() {
        return salvaging;
    }

    /** Adds to the faults any that some reading meets. */
    final void note(FaultList faults, Runnable reading) {
        try {
            reading.run();
        } catch (MediaException fault) {
            faults.add(message(String.valueOf(fault.getMessage())));
        }
    }

    final void requireNoReelOptions(FileRequest request) {
        if (request.recordSize().isPresent() || request.variable()) {
            throw fault("--variable and --record are for reels, and this is a pack");
        }
    }

    /** Data management would make blocks smaller than were asked for, and say nothing. */
    final void requireFit(FileDescription file, int longestBlock, String device) {
        int prefix = file.format().prefix();
        long block = prefix + (long) Math.max(1, file.blocking()) * (prefix + file.greatestLength());
        if (block > longestBlock) {
            throw fault(
                    "a block of %d bytes is too long for %s, which takes %d".formatted(block, device, longestBlock));
        }
    }

    /** A new file's name, in capitals as job control will give it. */
    final String newName(String name, int longest) {
        if (!name.matches("[!-~]([ -~]*[!-~])?") || name.length() > longest) {
            throw fault("a file's name has 1 to %d letters, digits or signs, unlike '%s'".formatted(longest, name));
        }
        return name.toUpperCase(Locale.ROOT);
    }

    /** The file with this name as it was typed, or else in capitals. */
    static <T> Optional<T> find(String name, List<T> files, Function<T, String> nameOf) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .flatMap(spelling ->
                        files.stream().filter(file -> nameOf.apply(file).equals(spelling)))
                .findFirst();
    }

    final MediaException notFound(String name, Stream<String> names) {
        String held =
                plain(StringUtils.abbreviate(names.limit(NAMES_SHOWN).collect(Collectors.joining(", ")), NAMES_SHOWN));
        return fault("there is no file %s; it holds %s".formatted(name, held.isEmpty() ? "none" : held));
    }

    final MediaException inTheWay(String name) {
        return fault("there is a file " + name + " already; --replace writes over it");
    }

    final MediaException fault(String cause) {
        return new MediaException(path + ": " + cause);
    }

    /** The message, with the image's name before it if it has not got it. */
    final String message(String cause) {
        return cause.contains(path.toString()) ? cause : path + ": " + cause;
    }

    final MediaException named(RuntimeException fault) {
        return new MediaException(message(String.valueOf(fault.getMessage())), fault);
    }
}
