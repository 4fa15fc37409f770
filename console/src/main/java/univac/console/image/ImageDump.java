package univac.console.image;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import univac.console.process.CommandFailure;

/** Shows what an image holds, whatever its labels say. */
@Command(
        name = "dump",
        description = "Shows blocks, tracks, sectors or cards in hexadecimal and characters.",
        footer = "%nExample: u9400 image dump old.tap --from 4 --count 2")
final class ImageDump extends ImageCommand.OnImage {
    @Parameters(index = "1", arity = "0..1", paramLabel = "NAME", description = "Shows only this file.")
    private @Nullable String name;

    @Option(
            names = "--from",
            paramLabel = "N",
            description = "The number of the first block, track, sector or card to show.")
    private int from;

    @Option(names = "--count", paramLabel = "N", description = "How many to show (default all).")
    private int count = Integer.MAX_VALUE;

    @Option(
            names = "--code-page",
            paramLabel = "PAGE",
            description =
                    "The code in which to show characters. The default is 037, or ascii where the data seems to be.")
    private @Nullable String codePage;

    @Override
    int perform() throws IOException {
        if (from < 0 || count < 1) {
            throw new CommandFailure("--from cannot be negative, and --count must be at least 1");
        }
        try (Volume volume = open()) {
            volume.salvage();
            volume.dump(
                    Optional.ofNullable(name),
                    new HexDump(spec.commandLine().getOut()::println, from, count, ImageCommand.page(codePage)));
            return report(volume.damagePassed());
        }
    }
}
