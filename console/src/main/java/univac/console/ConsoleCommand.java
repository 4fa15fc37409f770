package univac.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import univac.os3.supervisor.Supervisor;

/** Assembles a system, and seats an operator at it. */
@Command(
        name = "console",
        description = "The operator's console, in the terminal or from a pipe. Its HELP lists the commands.",
        footer = "%nExample: u9400 console --site shop --speed period")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ConsoleCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @ParentCommand
    private Main main;

    @Mixin
    private MachineOptions options;

    @Override
    public Integer call() throws IOException {
        List<String> cards = options.hopper(spec.commandLine().getErr());
        return Premises.use(options, premises -> operate(premises, cards));
    }

    private int operate(Premises premises, List<String> cards) throws IOException {
        PrintWriter screen = spec.commandLine().getOut();
        boolean typed = main.input().equals(System.in) && Boolean.getBoolean("u9400.terminal");
        Path site = options.site;
        Path kept = options.out != null || site == null ? options.out : site.resolve("output");
        Output output = kept == null && !typed
                ? new Output.Printed(premises.scratch(), screen, screen, Set.of())
                : new Output.Filed(Files.createDirectories(
                        kept == null ? premises.scratch().resolve("output") : kept));
        try (Seat seat = typed ? new TerminalSeat(premises) : new PipeSeat(main.input(), screen, premises)) {
            Desk desk = new Desk(premises, output, seat::type);
            try (Supervisor supervisor = premises.switchOn(desk, true)) {
                supervisor.controls().loadHopper(cards);
                Commands commands = new Commands(supervisor, premises, desk, seat);
                ReaderFolder folder =
                        new ReaderFolder(site == null ? null : site.resolve("reader"), commands::runDeck, seat::type);
                seat.type("U9S30 UNIVAC %s READY, %tF %<tT. HELP LISTS THE COMMANDS"
                        .formatted(
                                options.model(premises.configuration()).title(),
                                supervisor.controls().status().clock()));
                if (kept != null) {
                    seat.type("      OUTPUT GOES TO " + kept
                            + (site == null ? "" : ", AND A DECK PUT IN " + site.resolve("reader") + " RUNS"));
                } else if (typed) {
                    seat.type("      WITHOUT --site OR --out NOTHING IS KEPT; PRINT SHOWS A JOB'S OUTPUT MEANWHILE");
                }
                boolean obeyed = seat.attend(supervisor, commands, folder);
                boolean finished = commands.reportUnfinished();
                return obeyed && finished && !premises.interrupt().hasCome() ? Main.SUCCEEDED : Main.FAILED;
            }
        }
    }
}
