package univac.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import univac.console.pdf.Fanfold;
import univac.disks.CardDeck;
import univac.jcl.Deck;
import univac.os3.supervisor.Batch;
import univac.os3.supervisor.Refusal;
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
        if (options.decks.isEmpty() && options.toFile.isEmpty() && !options.filed.hasJobs()) {
            throw new CommandFailure("name a DECK to run, or a filed job with --rv");
        }
        List<CardDeck> decks = new ArrayList<>();
        for (Path file : options.decks) {
            decks.add(Decks.read(file, screen()));
        }
        List<String> cards = options.machine.hopper(screen());
        return Premises.use(options.machine, premises -> run(premises, decks, cards));
    }

    private int run(Premises premises, List<CardDeck> sources, List<String> cards) throws IOException {
        Path out = options.machine.out;
        Output output = out == null
                ? new Output.Printed(premises.scratch(), spec.commandLine().getOut(), screen())
                : new Output.Filed(Files.createDirectories(out));
        try (Fanfold paper = options.pdf == null ? null : new Fanfold(options.pdf);
                Progress progress = new Progress(screen())) {
            Delivery delivery = new Delivery(options, output, paper, premises, screen(), progress);
            List<Decks.Submitted> decks = sources.stream()
                    .map(source ->
                            Decks.submitted(source, premises.configuration().devices(), options.filed.forDecks()))
                    .toList();
            for (Decks.Submitted deck : decks) {
                deck.complaints().forEach(screen()::println);
                failed |= !deck.complaints().isEmpty();
            }
            try (Supervisor supervisor = premises.switchOn(delivery, false)) {
                supervisor.controls().loadHopper(cards);
                file(supervisor, premises);
                List<Batch> batches = new ArrayList<>();
                decks.forEach(deck -> batches.add(deck.batch()));
                batches.add(
                        new Batch(options.filed.orders(premises.configuration().devices()), List.of()));
                int jobs = supervisor.submit(batches).size();
                progress.follow(supervisor.controls());
                supervisor.run();
                failed |= !delivery.finish(jobs);
            }
            decks.forEach(
                    deck -> deck.unreadJob(deck.batch().cardsLeft().size()).ifPresent(screen()::println));
            if (paper != null) {
                paper.save();
            }
        }
        return failed ? Main.FAILED : Main.SUCCEEDED;
    }

    private void file(Supervisor supervisor, Premises premises) throws IOException {
        for (Path file : options.toFile) {
            Deck deck = Decks.jobs(
                    Decks.read(file, screen()), premises.configuration().devices());
            try {
                supervisor.file(deck).forEach(screen()::println);
            } catch (Refusal refusal) {
                throw new CommandFailure(String.valueOf(refusal.getMessage()));
            }
        }
    }

    private PrintWriter screen() {
        return spec.commandLine().getErr();
    }
}
