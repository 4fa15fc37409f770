package univac.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.Strings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import univac.console.site.Configuration;
import univac.console.site.Mount;
import univac.console.site.Site;
import univac.console.site.Volumes;
import univac.disks.CardDeck;
import univac.jcl.Card;
import univac.jcl.Deck;
import univac.jcl.Job;
import univac.os3.supervisor.JobReport;
import univac.os3.supervisor.Supervisor;

/** Assembles a system, and puts decks through it. All that can keep a run from starting is found before any job. */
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

    private boolean failed;

    @Override
    public Integer call() throws IOException {
        if (options.pdf != null) {
            throw new CommandFailure("--pdf is not part of this release; --out DIR files the print as text");
        }

        List<CardDeck> decks = new ArrayList<>();
        for (Path file : options.decks) {
            decks.add(Decks.read(file));
        }
        List<String> cards = new ArrayList<>();
        for (Path file : options.cards) {
            cards.addAll(Decks.data(file));
        }
        try (Interrupt interrupt = new Interrupt();
                Scratch scratch = new Scratch();
                Site site =
                        options.site == null ? Site.temporary(scratch.resolve("site")) : Site.lasting(options.site);
                Volumes volumes = new Volumes(site, options.site != null || options.out != null)) {
            options.mounts.forEach(mount -> volumes.bring(Mount.parse(mount)));
            volumes.find(volumes.systemSerial());
            Configuration configuration = site.configuration();
            Supervisor supervisor = new Supervisor(
                    options.processor(configuration.model()),
                    configuration.limits(),
                    SystemSoftware.all(),
                    volumes,
                    new Terminal(screen(), options.replies, interrupt),
                    options.start());
            Output output = options.out == null
                    ? new Output.Printed(scratch, spec.commandLine().getOut(), screen())
                    : new Output.Filed(Files.createDirectories(options.out));
            Hopper hopper = new Hopper(supervisor.reader(), cards);
            for (CardDeck source : decks) {
                Deck deck = Decks.jobs(source, configuration.devices());
                check(source, deck);
                hopper.load(deck.readerCards());
                for (Job job : deck.jobs()) {
                    if (interrupt.hasCome()) {
                        return Main.FAILED;
                    }
                    run(job, supervisor, output, volumes);
                }
                warnOfJobs(hopper.unload());
            }
        }
        return failed ? Main.FAILED : Main.SUCCEEDED;
    }

    private void check(CardDeck source, Deck deck) {
        deck.errors().forEach(error -> screen().println(error.message()));
        if (deck.jobs().isEmpty() && deck.errors().isEmpty()) {
            screen().println("U901 " + source.name() + ": THERE IS NO JOB HERE; A JOB STARTS WITH // JOB name");
        }
        if (deck.jobs().isEmpty()
                && source.cards().stream().anyMatch(card -> Strings.CI.contains(card, "PROGRAM-ID"))) {
            screen().println("     TO RUN A COBOL PROGRAM, PUT THE CARDS // JOB name, // COBL85LG AND /$ BEFORE IT,");
            screen().println("     AND THE CARDS /* AND /& AFTER IT");
        }
        failed |= deck.jobs().isEmpty() || !deck.errors().isEmpty();
    }

    private void run(Job job, Supervisor supervisor, Output output, Volumes volumes) throws IOException {
        Path folder = output.folder(job.name());
        JobReport report = supervisor.run(job, folder);
        output.deliver(folder, report, options.site == null ? volumes.newlyWritten() : List.of());
        failed |= report.failure().isPresent();
        for (JobReport.StepUsage step : options.stats ? report.steps() : List.<JobReport.StepUsage>of()) {
            screen().printf(
                            Locale.ROOT,
                            "STATS job=%s step=%d program=%s instructions=%d seconds=%.6f%n",
                            job.name(),
                            step.number(),
                            step.program(),
                            step.instructions(),
                            step.hostTime().toNanos() / 1e9);
        }
    }

    /** Someone who joins two decks into one file expects both to run. */
    private void warnOfJobs(List<Card> unread) {
        unread.stream()
                .filter(card -> card.text().matches("// +JOB .*"))
                .findFirst()
                .ifPresent(card -> screen().println("U917 " + card.origin() + " CARD " + card.number()
                        + ": THIS JOB WAS NOT RUN, BECAUSE THE CARDS AFTER // FIN ARE DATA FOR THE READER"));
    }

    private PrintWriter screen() {
        return spec.commandLine().getErr();
    }
}
