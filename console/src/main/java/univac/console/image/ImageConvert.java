package univac.console.image;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import univac.console.output.Meter;
import univac.console.process.CommandFailure;
import univac.disks.Medium;

/** Copies a whole reel, pack or deck into another format. */
@Command(
        name = "convert",
        description = "Copies a reel, a deck or a pack into another format. It never replaces a file.",
        footer = {"%nExamples: u9400 image convert old.tap old.aws", "          u9400 image convert job.h16 job.txt"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ImageConvert extends ImageCommand.OnImage {
    @Parameters(index = "1", paramLabel = "NEWFILE", description = "The copy.")
    private Path target;

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            description = "aws, tap, het or tpc for a reel; text, ebcdic, h16 or h80 for a deck; ckd for a pack."
                    + " The default is the end of NEWFILE's name.")
    private @Nullable String type;

    @Option(names = "--salvage", description = "Copies what can be read of a damaged image.")
    private boolean salvage;

    @Override
    int perform() throws IOException {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new CommandFailure(target + ": a file of that name is in the way");
        }
        String suffix = Medium.suffixOf(target);
        String kind = type == null ? suffix : type.toLowerCase(Locale.ROOT);
        if (Medium.SUFFIXES.contains(suffix) && !suffix.equals(kind)) {
            throw new CommandFailure("%s: a .%s file cannot be of type %s".formatted(target, suffix, type));
        }
        try (Volume volume = open()) {
            if (salvage) {
                volume.salvage();
            }
            try (Meter meter = new Meter(spec.commandLine().getErr())) {
                volume.watch(meter);
                volume.convert(target, kind);
            }
            return report(volume.damagePassed());
        }
    }
}
