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
    @Parameters(paramLabel = "DECK", arity = "1..*", description = "Text files of cards, each with one job or more.")
    List<Path> decks = new ArrayList<>();

    @Mixin
    MachineOptions machine = new MachineOptions();

    @Option(names = "--reply", paramLabel = "TEXT", description = "The answer to the next console question. Repeats.")
    List<String> replies = new ArrayList<>();

    @Option(names = "--stats", description = "Gives each step's instructions and seconds on standard error.")
    boolean stats;

    @Option(names = "--pdf", paramLabel = "FILE", hidden = true)
    @Nullable
    Path pdf;
}
