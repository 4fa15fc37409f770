package univac.console.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that run jobs with no operator. */
public final class RunOptions {
    @Mixin
    public MachineOptions machine = new MachineOptions();

    @Option(names = "--reply", paramLabel = "TEXT", description = "The answer to the next console question. Repeats.")
    List<String> replies = new ArrayList<>();

    @Option(
            names = "--restart",
            description = "Goes on from each job's last checkpoint, which is in its folder of --out.")
    boolean restart;

    @Option(names = "--stats", description = "Gives each step's instructions and seconds on standard error.")
    boolean stats;

    @Option(names = "--pdf", paramLabel = "FILE", description = "Also writes all the print as a PDF of fanfold paper.")
    @Nullable
    Path pdf;
}
