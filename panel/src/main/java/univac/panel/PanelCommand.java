package univac.panel;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import univac.console.cli.ExtraCommand;
import univac.console.cli.MachineOptions;
import univac.console.operator.OperatorSession;
import univac.console.panel.Window;
import univac.console.process.CommandFailure;
import univac.console.process.ExitStatus;
import univac.console.process.Interrupt;
import univac.os3.supervisor.Speed;
import univac.system.Machine;

/** Opens a machine, and the window from which it is operated. */
@Command(
        name = "panel",
        description = "The machine room in a window, at period speed unless told otherwise.",
        footer = "%nExample: u9400 panel --demo")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class PanelCommand implements Callable<Integer>, ExtraCommand {
    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{2,3})x([1-9]\\d{2,3})");

    @Spec
    private CommandSpec spec;

    @Mixin
    private MachineOptions options;

    @Option(names = "--demo", description = "Runs the demonstration, over and over, until someone takes over.")
    private boolean demo;

    @Option(
            names = "--screenshot",
            paramLabel = "FILE.png",
            description = "Saves the window, with --demo in mid-job, and ends.")
    private @Nullable Path screenshot;

    @Option(names = "--size", paramLabel = "WxH", description = "The window's first size. The default is 1280x720.")
    private String size = "1280x720";

    @Override
    public Integer call() throws IOException {
        Matcher pixels = SIZE.matcher(size);
        if (!pixels.matches()) {
            throw new CommandFailure("'" + size + "' is not a size such as 1920x1080");
        }
        if (demo && !options.isTemporary()) {
            throw new CommandFailure(
                    "the demonstration writes on its volumes, so it does not run with --site or --mount");
        }
        List<String> cards = options.hopper(spec.commandLine().getErr());
        try (Window window = Window.open(Integer.parseInt(pixels.group(1)), Integer.parseInt(pixels.group(2)));
                Interrupt interrupt = new Interrupt();
                Machine machine = options.open(
                        Machine.builder().speed(Speed.PERIOD),
                        spec.commandLine().getErr())) {
            WindowFrontEnd frontEnd =
                    new WindowFrontEnd(machine, interrupt, window, options.isTemporary(), demo, screenshot);
            new OperatorSession(machine, frontEnd, interrupt).run(cards);
            return ExitStatus.SUCCEEDED;
        } catch (Window.Unavailable none) {
            throw new CommandFailure(none.getMessage() + "; 'u9400 console' operates the same machine in a terminal");
        }
    }
}
