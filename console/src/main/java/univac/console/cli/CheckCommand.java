package univac.console.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import univac.codes.text.Plural;
import univac.console.process.CommandFailure;
import univac.console.process.ExitStatus;
import univac.console.site.Volumes;
import univac.jcl.Action;
import univac.jcl.Job;
import univac.os3.control.Order;
import univac.os3.control.RunProcessor;
import univac.os3.data.DataManagement;
import univac.os3.data.Drives;
import univac.os3.supervisor.VolumeStore;
import univac.system.Machine;
import univac.system.Submission;
import univac.system.SystemSoftware;
import univac.system.deck.CheckedDeck;

/** Puts decks through the run processor alone. */
@Command(
        name = "check",
        description = "Reports the errors in decks' job control, and runs nothing.",
        footer = "%nExample: u9400 check examples/job-control.jcl --list")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DECK", description = "Text files of cards, each with one job or more.")
    private List<Path> decks = new ArrayList<>();

    @Option(names = "--site", paramLabel = "DIR", description = "The site whose units, jprocs and catalogue count.")
    private @Nullable Path folder;

    @Option(names = "--cards", paramLabel = "FILE", description = "Cards for CR to read. Repeats.")
    private List<Path> cards = new ArrayList<>();

    @Option(names = "--list", description = "Lists each job's control cards, with its jprocs expanded.")
    private boolean listing;

    @Mixin
    private FiledJobOptions filed;

    private final Deque<String> hopper = new ArrayDeque<>();
    private ProgramCheck programs;
    private boolean failed;

    @Override
    public Integer call() throws IOException {
        if (decks.isEmpty() && !filed.hasJobs()) {
            throw new CommandFailure("name a deck, or a filed job with --rv");
        }
        if (folder != null && !Files.exists(folder.resolve("site.yaml"))) {
            throw new CommandFailure(folder + ": not a site; 'u9400 run --site' makes one");
        }
        Submission submission = new Submission();
        decks.forEach(submission::deck);
        cards.forEach(submission::cards);
        filed.addTo(submission);
        submission.warnings().forEach(screen()::println);
        hopper.addAll(submission.hopper());
        try (Machine machine =
                folder == null ? Machine.open() : Machine.builder().site(folder).open()) {
            machine.warnings().forEach(screen()::println);
            Volumes volumes = machine.site().volumes();
            Drives drives = new Drives(serial -> volumes.find(serial).map(VolumeStore.Volume::image));
            RunProcessor processor =
                    new RunProcessor(new DataManagement(drives, () -> LocalDate.EPOCH), volumes.systemSerial());
            programs = new ProgramCheck(
                    SystemSoftware.all().programs().keySet(), processor.filedPrograms(), folder != null);
            submission.check(machine.site().configuration().devices()).forEach(deck -> check(deck, processor));
        }
        return failed ? ExitStatus.FAILED : ExitStatus.SUCCEEDED;
    }

    private void check(CheckedDeck deck, RunProcessor processor) {
        deck.errors().forEach(screen()::println);
        failed |= !deck.errors().isEmpty();
        Deque<String> own = new ArrayDeque<>(deck.batch().cardsLeft());
        deck.batch().orders().forEach(order -> check(order, own, processor));
        deck.unreadJob(own.size()).ifPresent(screen()::println);
    }

    /** A job is not wrong for lack of its data, so an empty reader gives CR no cards and no error. */
    private void check(Order order, Deque<String> own, RunProcessor processor) {
        Job job = processor.plan(
                order,
                () -> Optional.ofNullable(own.poll())
                        .or(() -> Optional.ofNullable(hopper.poll()))
                        .or(() -> Optional.of("// FIN")));
        processor.suppose(job);
        PrintWriter out = spec.commandLine().getOut();
        if (listing) {
            job.listing().forEach(card -> out.println(card.listed()));
        }
        out.flush();
        job.errors().forEach(error -> screen().println(error.message()));
        long steps =
                job.actions().stream().filter(Action.Execute.class::isInstance).count();
        List<ProgramCheck.Missing> missing = programs.check(job);
        missing.forEach(program -> screen().println(program.message()));
        long warnings = missing.stream().filter(program -> !program.certain()).count();
        long errors = job.errors().size() + missing.size() - warnings;
        out.println("JOB " + job.name() + ": "
                + (errors == 0 ? "NO ERRORS, " + Plural.count(steps, "STEP") : Plural.count(errors, "ERROR"))
                + (warnings == 0 ? "" : ", " + Plural.count(warnings, "WARNING")));
        out.flush();
        failed |= errors > 0;
    }

    private PrintWriter screen() {
        return spec.commandLine().getErr();
    }
}
