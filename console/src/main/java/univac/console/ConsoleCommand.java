package univac.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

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
        return Premises.use(options, spec.commandLine().getErr(), premises -> operate(premises, cards));
    }

    private int operate(Premises premises, List<String> cards) throws IOException {
        PrintWriter screen = spec.commandLine().getOut();
        boolean typed = main.input().equals(System.in) && Launcher.inputIsTerminal();
        Output output = typed || Shift.outputFolder(options).isPresent()
                ? Shift.filed(premises)
                : new Output.Printed(premises.scratch(), screen, screen, Set.of());
        try (Seat seat = typed ? new TerminalSeat(premises) : new PipeSeat(main.input(), screen, premises)) {
            return Shift.work(premises, seat, output, cards) ? Main.SUCCEEDED : Main.FAILED;
        }
    }
}
