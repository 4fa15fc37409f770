package univac.console.image;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import univac.console.process.CommandFailure;
import univac.console.process.CommandOutput;
import univac.console.process.ExitStatus;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.MediaException;
import univac.disks.Medium;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.disks.TapeFormat;
import univac.disks.TapeImage;
import univac.disks.UnavailableException;
import univac.disks.VolumeLabel;
import univac.os3.data.FileDescription;
import univac.os3.program.StepFailure;

/** Looks into reels and packs, makes them, and moves files to and from them. */
@Command(
        name = "image",
        description = "Lists, makes and checks tape and disc images, and copies files to and from them.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            ImageCommand.Listing.class,
            ImageCommand.Create.class,
            ImageCommand.Put.class,
            ImageCommand.Get.class,
            ImageCommand.Check.class,
            ImageConvert.class,
            ImageDump.class,
            ImageUndo.class,
            ImageHistory.class
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class ImageCommand {
    private static final int LONGEST_RECORD = RecordLayout.LONGEST_BLOCK;

    private ImageCommand() {}

    /** What the commands share. */
    abstract static class OnImage implements Callable<Integer> {
        @Spec
        CommandSpec spec;

        @Parameters(index = "0", paramLabel = "FILE", description = "The image of a reel, a disc or a deck.")
        Path image;

        abstract int perform() throws IOException;

        @Override
        public Integer call() throws IOException {
            try {
                return perform();
            } catch (MediaException | StepFailure fault) {
                throw new CommandFailure(String.valueOf(fault.getMessage()));
            }
        }

        Volume open() throws IOException {
            return Volume.open(image, true, today());
        }

        /** Tells of damage after all the output, and gives the exit status. */
        int report(List<String> faults) {
            spec.commandLine().getOut().flush();
            faults.forEach(fault -> spec.commandLine().getErr().println(Volume.plain(fault)));
            return faults.isEmpty() ? ExitStatus.SUCCEEDED : ExitStatus.FAILED;
        }

        void print(List<String> lines) {
            lines.forEach(line -> spec.commandLine().getOut().println(Volume.plain(line)));
        }
    }

    /** What put and get share. */
    abstract static class Copying extends OnImage {
        @Parameters(
                index = "1",
                paramLabel = "NAME",
                description = "The file's name in its label, or its number on a reel that has no labels.")
        String name;

        @Parameters(
                index = "2",
                paramLabel = "HOSTFILE",
                description = "The file on this computer, or - for standard input or output.")
        Path host;

        @Option(names = "--binary", description = "The host file has raw records, not a line of text for each.")
        boolean binary;

        void checkHostFile(List<Path> otherImages) throws IOException {
            if (Files.isDirectory(host)) {
                throw new CommandFailure(host + ": is a directory");
            }
            for (Path each :
                    Stream.concat(Stream.of(image), otherImages.stream()).toList()) {
                if (Files.exists(host) && Files.isSameFile(host, each)) {
                    throw new CommandFailure(host + ": the host file cannot be the image itself");
                }
            }
        }
    }

    @Command(name = "list", description = "Shows a reel's labels, or a pack's VTOC.")
    static final class Listing extends OnImage {
        @Override
        int perform() throws IOException {
            try (Volume volume = open()) {
                print(volume.listing());
                return report(volume.labelFaults());
            }
        }
    }

    @Command(name = "check", description = "Reads a whole image. The exit status is 0 if it is sound, else 1.")
    static final class Check extends OnImage {
        @Override
        int perform() throws IOException {
            List<String> faults;
            try (Volume volume = open()) {
                faults = volume.check();
            } catch (UnavailableException unread) {
                throw unread;
            } catch (MediaException unopened) {
                faults = List.of(String.valueOf(unopened.getMessage()));
            }
            print(faults.isEmpty() ? List.of(image + ": sound") : faults);
            return faults.isEmpty() ? ExitStatus.SUCCEEDED : ExitStatus.FAILED;
        }
    }

    @Command(
            name = "create",
            description = "Makes an empty reel or pack. It never replaces a file.",
            footer = {
                "%nExamples: u9400 image create pay.ckd --type 8411 --serial DSP001",
                "          u9400 image create pay.aws --serial TAP001"
            })
    static final class Create extends OnImage {
        private static final String TAPE = "tape";
        private static final Set<String> NOT_SUPPORTED = Set.of("het", "cckd", "8416", "8418");

        @Option(
                names = "--type",
                paramLabel = "TYPE",
                description = "8410, 8411, 8414, 8430 or tape. A name that ends in .8410, .aws or .tap implies it.")
        private @Nullable String type;

        @Option(
                names = "--serial",
                paramLabel = "SERIAL",
                description = "The serial for its VOL1 label. A reel without one has no labels.")
        private @Nullable String serial;

        @Override
        int perform() {
            String suffix = Medium.suffixOf(image);
            String kind = type == null ? suffix : type.toLowerCase(Locale.ROOT);
            for (String format : List.of(kind, suffix)) {
                if (NOT_SUPPORTED.contains(format)) {
                    throw new CommandFailure(
                            "%s: .%s images are not supported; use .aws or .tap for a reel, and .ckd or .8410 for a disc"
                                    .formatted(image, format));
                }
            }
            String label = serial == null ? null : serial.toUpperCase(Locale.ROOT);
            if (label != null && !VolumeLabel.isSerial(label)) {
                throw new CommandFailure("a serial has 1 to 6 letters or digits, unlike '" + serial + "'");
            }
            Medium medium = medium(kind);
            if (Medium.SUFFIXES.contains(suffix) && !suffix.equals(medium.suffix())) {
                throw new CommandFailure("%s: a .%s file cannot be of type %s".formatted(image, suffix, type));
            }
            if (label != null) {
                medium.create(image, label, false);
            } else if (medium instanceof Medium.Reel reel) {
                TapeImage.create(image, reel.format(), null);
            } else {
                throw new CommandFailure("a pack needs a --serial");
            }
            return ExitStatus.SUCCEEDED;
        }

        private Medium medium(String kind) {
            if (kind.equals(TAPE)) {
                return new Medium.Reel(TapeFormat.ofName(image).orElse(TapeFormat.AWS));
            }
            return TapeFormat.ofSuffix(kind)
                    .<Medium>map(Medium.Reel::new)
                    .or(() -> Medium.disc(kind))
                    .orElseThrow(() -> new CommandFailure("--type must be 8410, 8411, 8414, 8430 or tape"));
        }
    }

    @Command(
            name = "put",
            description = "Adds a sequential file to an image.",
            footer = "%nExample: u9400 image put pay.aws TIMECARDS cards.txt --record 80 --block 800")
    static final class Put extends Copying {
        private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

        @Option(names = "--record", paramLabel = "N", description = "The bytes in a record (default 80).")
        private int record = CardDeck.COLUMNS;

        @Option(
                names = "--block",
                paramLabel = "N",
                description = "The bytes in a block. A number below the record's size counts records.")
        private @Nullable Integer block;

        @Option(names = "--variable", description = "Records vary in length, up to --record.")
        private boolean variable;

        @Option(names = "--replace", description = "Writes over a file of this name.")
        private boolean replace;

        @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "The creation date (default today).")
        private @Nullable LocalDate date;

        @Option(names = "--expires", paramLabel = "YYYY-MM-DD", description = "Protects the file until this date.")
        private @Nullable LocalDate expires;

        @Override
        int perform() throws IOException {
            RecordFormat format = variable ? RecordFormat.VARIABLE : RecordFormat.FIXED;
            FileDescription file = FileDescription.sequential(format, size("--record", record), blocking(format));
            checkHostFile(List.of());
            long size = host.toFile().length();
            try {
                Collection<byte[]> records = new HostRecords(
                                host.toString().equals("-") ? STANDARD_INPUT : host, binary)
                        .read(format, record, spec.commandLine().getErr()::println);
                add(new Addition(name, file, records, replace, date, expires), size);
            } catch (InternalError mappedFileGone) {
                requireUncut(size);
                throw mappedFileGone;
            }
            return ExitStatus.SUCCEEDED;
        }

        private void add(Addition addition, long hostSize) throws IOException {
            try (Volume volume = Volume.open(image, false, date == null ? today() : date)) {
                boolean undoable = volume.writeWhole("image put " + name, () -> {
                    volume.put(addition);
                    requireUncut(hostSize);
                });
                if (!undoable) {
                    spec.commandLine()
                            .getErr()
                            .println("u9400: " + image
                                    + ": no undo record is kept, because its folder cannot be written");
                }
            }
        }

        /** A large host file is read as it is needed, so another program can still cut it short. */
        private void requireUncut(long size) {
            if (Files.isRegularFile(host) && host.toFile().length() < size) {
                throw new CommandFailure(host + ": it was cut short while it was being read, so nothing is put");
            }
        }

        private int blocking(RecordFormat format) {
            if (block == null || size("--block", block) < record) {
                return block == null ? 0 : block;
            }
            int records = (block - format.prefix()) / (record + format.prefix());
            if (variable ? records == 0 : block % record != 0) {
                throw new CommandFailure(
                        variable
                                ? "--block must be at least %d: a record, its length field and the block's"
                                        .formatted(record + 2 * format.prefix())
                                : "--block must be a multiple of the record's size, " + record);
            }
            return records;
        }
    }

    @Command(
            name = "get",
            description = "Copies a file's records out of an image.",
            footer = "%nExample: u9400 image get pay.ckd MASTER master.txt")
    static final class Get extends Copying {
        @Option(
                names = "--record",
                paramLabel = "N",
                description =
                        "The bytes in a record, for a tape file whose labels do not say. Without it, each block is a record.")
        private @Nullable Integer record;

        @Option(names = "--next", paramLabel = "FILE", description = "The next reel of the file. Repeats.")
        private List<Path> nextReels = new ArrayList<>();

        @Option(names = "--salvage", description = "Keeps the records that can be read from a damaged file.")
        private boolean salvage;

        @Override
        int perform() throws IOException {
            checkHostFile(nextReels);
            OptionalInt size = record == null ? OptionalInt.empty() : OptionalInt.of(size("--record", record));
            CardFormat form = binary
                    ? CardFormat.EBCDIC
                    : CardFormat.ofName(host.toString()).orElse(CardFormat.TEXT);
            try (Volume volume = open();
                    HostOutput output = new HostOutput(CommandOutput.open(spec, host, HostOutput.kindOf(form)), form)) {
                if (salvage) {
                    volume.salvage();
                }
                try {
                    volume.get(name, size, nextReels, output);
                } catch (MediaException fault) {
                    if (!output.hasBegun() || fault instanceof HostOutput.Unfit) {
                        throw fault;
                    }
                    volume.passOver(String.valueOf(fault.getMessage()));
                }
                output.keep();
                List<String> damage = new ArrayList<>(volume.damagePassed());
                if (!damage.isEmpty()) {
                    damage.add(host + ": records salvaged: " + output.count());
                }
                return report(damage);
            }
        }
    }

    private static int size(String option, int size) {
        if (size < 1 || size > LONGEST_RECORD) {
            throw new CommandFailure(option + " must be from 1 to " + LONGEST_RECORD);
        }
        return size;
    }

    private static LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }
}
