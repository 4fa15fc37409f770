package univac.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import univac.disks.CardDeck;
import univac.jcl.Deck;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Supervisor;

/** Runs decks and filed jobs. All that can keep a run from starting is found before any job. */
@Command(
        name = "run",
        description = "Runs the jobs of decks. Standard output is the printer, and standard error the console.",
        footer = "%nExample: u9400 run examples/payroll.jcl --out output")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RunCommand implements Callable<Integer> {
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

    @Override
    public Integer call() throws IOException {
        if (decks.isEmpty() && toFile.isEmpty() && !filed.hasJobs()) {
            throw new CommandFailure("name a DECK to run, or a filed job with --rv");
        }
        List<CardDeck> running = Decks.read(decks, screen()::println);
        List<CardDeck> filing = Decks.read(toFile, screen()::println);
        return new UnattendedRun(spec, options, Set.of()).run(options.machine.hopper(screen()), (supervisor, units) -> {
            List<Decks.Submitted> submitted = filed.submitted(running, units);
            filing.forEach(source -> file(Decks.jobs(source, units), supervisor));
            return submitted;
        });
    }

    private void file(Deck deck, Supervisor supervisor) {
        try {
            supervisor.file(deck).forEach(screen()::println);
        } catch (Refusal refusal) {
            throw new CommandFailure(String.valueOf(refusal.getMessage()));
        }
    }

    private PrintWriter screen() {
        return spec.commandLine().getErr();
    }
}
