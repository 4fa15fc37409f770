package univac.console.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import univac.console.output.SpoolPrinter;
import univac.console.process.CommandFailure;
import univac.console.process.Launcher;
import univac.system.Submission;

/** Runs decks and filed jobs. All that can keep a run from starting is found before any job. */
@Command(
        name = "run",
        description = "Runs the jobs of decks. Standard output is the printer, and standard error the console.",
        footer = "%nExample: u9400 run examples/payroll.jcl --out output")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private RunOptions options;

    @Parameters(paramLabel = "DECK", description = "Text files of cards, each with one job or more.")
    private List<Path> decks = new ArrayList<>();

    @Mixin
    private FiledJobOptions filed;

    @Option(
            names = "--file",
            paramLabel = "DECK",
            description = "Files a deck's jobs and jprocs in $Y$JCS before anything runs. Repeats.")
    private List<Path> toFile = new ArrayList<>();

    @Option(
            names = "--listing",
            description = "On a terminal, prints the log and the listings of jobs that end normally too.")
    private boolean listing;

    @Override
    public Integer call() throws IOException {
        if (decks.isEmpty() && toFile.isEmpty() && !filed.hasJobs()) {
            throw new CommandFailure("name a DECK to run, or a filed job with --rv");
        }
        Submission submission = new Submission();
        decks.forEach(submission::deck);
        toFile.forEach(submission::file);
        options.machine.cards.forEach(submission::cards);
        filed.addTo(submission);
        PrintWriter screen = spec.commandLine().getErr();
        SpoolPrinter printer =
                options.printsText() ? new SpoolPrinter(spec.commandLine().getOut(), screen) : null;
        RunView view = Launcher.isWatched()
                ? new TerminalView(screen, printer, destinations())
                : new DeckView(screen, printer);
        return BatchRun.run(submission, options, view, screen);
    }

    private TerminalView.Destinations destinations() {
        boolean onScreen = Launcher.outputGoesToTerminal();
        return new TerminalView.Destinations(
                Optional.ofNullable(options.machine.out),
                Optional.ofNullable(options.pdf),
                onScreen,
                listing || !onScreen);
    }
}
