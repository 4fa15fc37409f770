package univac.console.image;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import univac.codes.page.CodePage;
import univac.console.copybook.CopybookException;
import univac.console.process.CommandFailure;
import univac.console.process.ExitStatus;
import univac.disks.MediaException;
import univac.disks.Medium;
import univac.disks.TapeFormat;
import univac.disks.TapeImage;
import univac.disks.UnavailableException;
import univac.disks.VolumeLabel;
import univac.os3.program.StepFailure;

/** Looks into reels and packs, makes them, and moves files to and from them. */
@Command(
        name = "image",
        description = "Lists, makes and checks tape and disc images, and copies files to and from them.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            ImageCommand.Listing.class,
            ImageCommand.Create.class,
            ImagePut.class,
            ImageGet.class,
            ImageCommand.Check.class,
            ImageConvert.class,
            ImageDump.class,
            ImageUndo.class,
            ImageHistory.class
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
@API(status = API.Status.INTERNAL)
public final class ImageCommand {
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
            } catch (MediaException | StepFailure | CopybookException fault) {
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

        void warn(List<String> warnings) {
            warnings.forEach(
                    warning -> spec.commandLine().getErr().println("u9400: warning: " + Volume.plain(warning)));
        }

        void print(List<String> lines) {
            lines.forEach(line -> spec.commandLine().getOut().println(Volume.plain(line)));
        }
    }

    @Command(name = "list", description = "Shows a reel's files and what they seem to hold, or a pack's VTOC.")
    static final class Listing extends OnImage {
        @Override
        int perform() throws IOException {
            try (Volume volume = open()) {
                print(volume.listing());
                print(volume.guesses());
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
                            "%s: .%s images are not supported by create; use .aws or .tap for a reel, and .ckd or .8410 for a disc"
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

    /** The page that {@code --code-page} names, if it was given. */
    static Optional<CodePage> page(@Nullable String name) {
        return Optional.ofNullable(name)
                .map(given -> CodePage.named(given)
                        .orElseThrow(() -> new CommandFailure(
                                "--code-page must be " + CodePage.NAMES + ", unlike '" + given + "'")));
    }

    static LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }
}
