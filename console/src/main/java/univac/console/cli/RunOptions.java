package univac.console.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import univac.console.pdf.Fanfold;
import univac.console.process.CommandOutput;
import univac.disks.output.FileKind;
import univac.disks.output.OutputFile;

/** The options of the commands that run jobs with no operator. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class RunOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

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

    /** Gives null if no PDF is wanted. */
    @Nullable
    Fanfold openPdf() throws IOException {
        return pdf == null ? null : new Fanfold(CommandOutput.open(command, pdf, FileKind.PDF));
    }

    /** Whether the print goes to standard output as text. */
    public boolean printsText() throws IOException {
        return machine.out == null && (pdf == null || !OutputFile.isStandardOutput(pdf));
    }
}
