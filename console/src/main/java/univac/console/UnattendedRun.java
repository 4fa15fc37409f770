package univac.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import univac.console.pdf.Fanfold;
import univac.jcl.DeviceKind;
import univac.os3.supervisor.Supervisor;

/**
 * Assembles a system, and puts decks through it with no operator.
 *
 * @param routine the spool's files that reach standard output only from a job that has failed
 */
record UnattendedRun(CommandSpec spec, RunOptions options, Set<String> routine) {
    interface Work {
        List<Decks.Submitted> prepare(Supervisor supervisor, Map<Integer, DeviceKind> siteUnits);
    }

    /** Gives the exit status. */
    int run(List<String> hopper, Work work) throws IOException {
        return Premises.use(
                options.machine,
                spec.commandLine().getErr(),
                premises -> run(premises, hopper, work) ? Main.SUCCEEDED : Main.FAILED);
    }

    private boolean run(Premises premises, List<String> hopper, Work work) throws IOException {
        PrintWriter screen = spec.commandLine().getErr();
        Path out = options.machine.out;
        Output output = out == null
                ? new Output.Printed(premises.scratch(), spec.commandLine().getOut(), screen, routine)
                : new Output.Filed(out);
        try (Fanfold paper = options.pdf == null ? null : new Fanfold(options.pdf);
                Progress progress = new Progress(screen)) {
            Delivery delivery = new Delivery(options, output, paper, premises, screen, progress);
            try (Supervisor supervisor = premises.switchOn(delivery, false)) {
                List<Decks.Submitted> decks =
                        work.prepare(supervisor, premises.configuration().devices());
                decks.forEach(deck -> deck.complaints().forEach(screen::println));
                supervisor.controls().loadHopper(hopper);
                int jobs = supervisor
                        .submit(
                                decks.stream().map(Decks.Submitted::batch).toList(),
                                options.restart ? Supervisor.Start.RESTART : Supervisor.Start.PLAIN)
                        .size();
                progress.follow(supervisor.controls());
                supervisor.run();
                boolean succeeded = delivery.finish(jobs);
                decks.forEach(
                        deck -> deck.unreadJob(deck.batch().cardsLeft().size()).ifPresent(screen::println));
                if (paper != null) {
                    paper.save();
                }
                return succeeded
                        && decks.stream().allMatch(deck -> deck.complaints().isEmpty());
            }
        }
    }
}
