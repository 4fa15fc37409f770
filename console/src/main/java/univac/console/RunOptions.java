package univac.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of a run. */
final class RunOptions {
    @Parameters(paramLabel = "DECK", description = "Text files of cards, each with one job or more.")
    List<Path> decks = new ArrayList<>();

    @Mixin
    MachineOptions machine = new MachineOptions();

    @Mixin
    FiledJobOptions filed = new FiledJobOptions();

    @Option(
            names = "--file",
            paramLabel = "DECK",
            description = "Files a deck's jobs and jprocs in $Y$JCS before anything runs. Repeats.")
    List<Path> toFile = new ArrayList<>();

    @Option(names = "--reply", paramLabel = "TEXT", description = "The answer to the next console question. Repeats.")
    List<String> replies = new ArrayList<>();

    @Option(names = "--stats", description = "Gives each step's instructions and seconds on standard error.")
    boolean stats;

    @Option(names = "--pdf", paramLabel = "FILE", description = "Also writes all the print as a PDF of fanfold paper.")
    @Nullable
    Path pdf;
}
