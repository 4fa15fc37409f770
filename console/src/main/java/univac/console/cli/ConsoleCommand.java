package univac.console.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import univac.console.operator.ConsoleFrontEnd;
import univac.console.operator.OperatorSession;
import univac.console.operator.PdfFrontEnd;
import univac.console.operator.ScriptFrontEnd;
import univac.console.operator.TerminalFrontEnd;
import univac.console.output.SpoolPrinter;
import univac.console.pdf.Fanfold;
import univac.console.process.CommandFailure;
import univac.console.process.CommandOutput;
import univac.console.process.ExitStatus;
import univac.console.process.Interrupt;
import univac.console.process.StandardInput;
import univac.disks.output.FileKind;
import univac.disks.output.OutputFile;
import univac.system.Machine;
import univac.system.OpenSite;

/** Opens a machine, and gives its console to a terminal or a script. */
@Command(
        name = "console",
        description = "The operator's console, in the terminal or from a pipe. Its HELP lists the commands.",
        footer = "%nExample: u9400 console --site shop --speed period")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class ConsoleCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @ParentCommand
    private StandardInput input;

    @Mixin
    private MachineOptions options;

    @Option(
            names = "--pdf",
            paramLabel = "FILE",
            description = "At shutdown, writes all the print as a PDF of fanfold paper.")
    private @Nullable Path pdf;

    @Override
    public Integer call() throws IOException {
        if (pdf != null && OutputFile.isStandardOutput(pdf)) {
            throw new CommandFailure("the console is on standard output, so --pdf must name a file");
        }
        List<String> cards = options.hopper(spec.commandLine().getErr());
        try (Interrupt interrupt = new Interrupt();
                Machine machine = options.open(spec.commandLine().getErr());
                Fanfold paper = pdf == null ? null : new Fanfold(CommandOutput.open(spec, pdf, FileKind.PDF));
                ConsoleFrontEnd console = frontEnd(machine.site(), interrupt)) {
            ConsoleFrontEnd frontEnd = paper == null ? console : new PdfFrontEnd(console, paper);
            boolean succeeded = new OperatorSession(machine, frontEnd, interrupt).run(cards);
            if (paper != null) {
                paper.save();
            }
            return ExitStatus.of(succeeded);
        }
    }

    private ConsoleFrontEnd frontEnd(OpenSite site, Interrupt interrupt) throws IOException {
        if (input.isTerminal()) {
            return new TerminalFrontEnd(site, interrupt);
        }
        PrintWriter screen = spec.commandLine().getOut();
        boolean kept = OperatorSession.outputFolder(site).isPresent();
        return new ScriptFrontEnd(input.stream(), screen, kept ? null : new SpoolPrinter(screen, screen), interrupt);
    }
}
