package univac.panel;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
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
import univac.console.process.CommandFailure;
import univac.console.process.ExitStatus;
import univac.console.process.Interrupt;
import univac.disks.output.FileKind;
import univac.disks.output.OutputFile;
import univac.panel.exhibit.Exhibit;
import univac.panel.machine.Link;
import univac.panel.room.Mode;
import univac.panel.room.Room;
import univac.panel.sound.OpenAlSpeaker;
import univac.panel.sound.Speaker;
import univac.panel.view.Presenter;
import univac.panel.window.Display;

/** Opens a machine, and the window from which it is operated. */
@Command(
        name = "panel",
        description = "The machine room in a window, with decks, reels and a keypunch to handle.",
        footer = {"%nExamples:", "  u9400 panel --demo", "  u9400 panel --exhibit examples/exhibit/museum.yaml"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class PanelCommand implements Callable<Integer>, ExtraCommand {
    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{2,3})x([1-9]\\d{2,3})");
    private static final String USUAL_SIZE = "1280x720";

    @Spec
    private CommandSpec spec;

    @Mixin
    private MachineOptions options;

    @Option(names = "--demo", description = "Runs the demonstration whenever the room is left alone.")
    private boolean demo;

    @Option(
            names = "--exhibit",
            arity = "0..1",
            paramLabel = "FILE.yaml",
            description =
                    "The same for a museum's floor, where visitors can do no harm. The file is the curator's own.")
    private @Nullable String exhibitFile;

    @Option(
            names = "--screenshot",
            paramLabel = "FILE.png",
            description = "Saves the window and ends. A demonstration first runs to mid-job.")
    private @Nullable Path screenshot;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description =
                    "The window's first size. The default is " + USUAL_SIZE + ", or the whole screen for an exhibit.")
    private @Nullable String size;

    @Option(names = "--mute", description = "Starts with the sound off.")
    private boolean mute;

    @Override
    public Integer call() throws IOException {
        Matcher pixels = SIZE.matcher(size == null ? USUAL_SIZE : size);
        if (!pixels.matches()) {
            throw new CommandFailure("'" + size + "' is not a size such as 1920x1080");
        }
        Mode mode = mode();
        PrintWriter errors = spec.commandLine().getErr();
        Exhibit exhibit = exhibitFile == null || exhibitFile.isEmpty()
                ? Rooms.usualExhibit(mode, errors)
                : Rooms.exhibit(Path.of(exhibitFile), errors);
        if (screenshot != null) {
            OutputFile.check(screenshot, FileKind.PNG, List.of());
        }
        try (Display display = Display.open(Integer.parseInt(pixels.group(1)), Integer.parseInt(pixels.group(2)));
                Interrupt interrupt = new Interrupt();
                Speaker speaker = screenshot == null ? OpenAlSpeaker.open() : Speaker.SILENT) {
            Rooms rooms = new Rooms(exhibit, mode, options, interrupt, errors);
            try (Link link = rooms.link()) {
                show(display, rooms.room(link, speaker), link, interrupt);
            }
            return ExitStatus.SUCCEEDED;
        } catch (Display.Unavailable none) {
            throw new CommandFailure(none.getMessage() + "; 'u9400 console' operates the same machine in a terminal");
        }
    }

    private Mode mode() {
        if (exhibitFile != null) {
            for (String option : List.of("--site", "--mount", "--cards", "--out")) {
                if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                    throw new CommandFailure("an exhibit does not take " + option
                            + "; its file names its decks, its volumes and the folder for what visitors keep");
                }
            }
            return Mode.EXHIBIT;
        }
        if (demo && !options.isTemporary()) {
            throw new CommandFailure(
                    "the demonstration writes on its volumes, so it does not run with --site or --mount");
        }
        return demo ? Mode.DEMONSTRATION : Mode.OPERATOR;
    }

    private void show(Display display, Room room, Link link, Interrupt interrupt) throws IOException {
        Presenter presenter = new Presenter(room);
        if (mute) {
            room.mute();
        }
        link.start(display::wake);
        if (screenshot == null) {
            if (room.isExhibit() && size == null) {
                display.toggleFullScreen();
            }
            display.attend(presenter, () -> interrupt.hasCome() || room.isOver());
            return;
        }
        room.demonstration().hurryToThePicture();
        display.attendUnseen(
                presenter, () -> interrupt.hasCome() || room.demonstration().isAtThePicture());
        OutputStream standardOutput = System.out;
        try (OutputFile picture = OutputFile.open(screenshot, FileKind.PNG, List.of(), standardOutput)) {
            picture.stream().write(display.photograph(presenter.picture()));
            picture.keep();
        }
    }
}
