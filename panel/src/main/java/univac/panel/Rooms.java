package univac.panel;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import univac.console.cli.MachineOptions;
import univac.console.process.Interrupt;
import univac.console.process.Launcher;
import univac.os3.supervisor.Speed;
import univac.panel.exhibit.DeckKind;
import univac.panel.exhibit.Exhibit;
import univac.panel.exhibit.ExhibitFile;
import univac.panel.machine.Computer;
import univac.panel.machine.Link;
import univac.panel.os3.Os3Computer;
import univac.panel.room.Mode;
import univac.panel.room.Room;
import univac.panel.small.SmallDecks;
import univac.panel.sound.Speaker;
import univac.system.Machine;
import univac.system.MachineBuilder;
import univac.u9300.processor.SmallModel;

/** Puts a room together from an exhibit and the command line's options, which override it. */
final class Rooms {
    private static final String USUAL_EXHIBIT = "examples/exhibit/exhibit.yaml";

    /** The other computers that an exhibit's deck can ask for, by the name of their model. */
    static final Map<String, DeckKind> KINDS =
            Stream.of(SmallModel.values()).collect(Collectors.toUnmodifiableMap(SmallModel::title, SmallDecks::new));

    private final Exhibit exhibit;
    private final Mode mode;
    private final MachineOptions options;
    private final Interrupt interrupt;
    private final PrintWriter errors;
    private final Computer.Factory fresh = this::openForDemonstration;

    Rooms(Exhibit exhibit, Mode mode, MachineOptions options, Interrupt interrupt, PrintWriter errors) {
        this.exhibit = exhibit;
        this.mode = mode;
        this.options = options;
        this.interrupt = interrupt;
        this.errors = errors;
    }

    /** The one that comes with the product. An operator can do without it if the examples are not installed. */
    static Exhibit usualExhibit(Mode mode, PrintWriter errors) throws IOException {
        Path file = Launcher.home().resolve(USUAL_EXHIBIT);
        if (mode == Mode.OPERATOR && !Files.exists(file)) {
            return Exhibit.EMPTY;
        }
        return ExhibitFile.read(file, Exhibit.EMPTY, KINDS, errors::println).keepingIn(Exhibit.EMPTY.keepsakes());
    }

    /** A curator's own. */
    static Exhibit exhibit(Path file, PrintWriter errors) throws IOException {
        return ExhibitFile.read(file, usualExhibit(Mode.OPERATOR, errors), KINDS, errors::println);
    }

    /** Switches the first computer on. */
    Link link() throws IOException {
        return new Link(mode == Mode.OPERATOR ? this::openForOperator : fresh);
    }

    Room room(Link link, Speaker speaker) {
        Optional<Computer.Factory> swap = Optional.of(fresh).filter(any -> options.isTemporary());
        return new Room(new Room.Setup(exhibit, mode, swap, speaker, errors::println), link);
    }

    private Computer openForOperator() throws IOException {
        return open(Machine.builder().speed(Speed.PERIOD), false);
    }

    private Computer openForDemonstration() throws IOException {
        MachineBuilder builder = Machine.builder()
                .model(exhibit.model())
                .speed(exhibit.speed())
                .date(exhibit.start().toLocalDate())
                .time(exhibit.start().toLocalTime());
        return open(builder, true);
    }

    private Computer open(MachineBuilder builder, boolean demonstrating) throws IOException {
        List<String> cards = options.hopper(errors);
        return Os3Computer.open(
                options.open(builder, errors),
                new Os3Computer.Fitting(exhibit, mode == Mode.EXHIBIT, demonstrating, cards),
                interrupt);
    }
}
