package univac.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import picocli.CommandLine;
import univac.console.cli.MachineOptions;
import univac.console.process.Interrupt;
import univac.panel.draw.Picture.Control;
import univac.panel.exhibit.Exhibit;
import univac.panel.exhibit.ExhibitFile;
import univac.panel.machine.Link;
import univac.panel.machine.Snapshot;
import univac.panel.room.Mode;
import univac.panel.room.Room;
import univac.panel.sound.Sound;
import univac.panel.view.Key;
import univac.panel.view.Presenter;

/** Somebody at a real room and a real machine, with no display. The room's time passes only when a test says so. */
final class Visitor implements AutoCloseable {
    static final Path EXAMPLES = Path.of("../examples").toAbsolutePath().normalize();

    private static final long PATIENCE_NANOSECONDS = TimeUnit.SECONDS.toNanos(120);

    final Room room;
    final Presenter presenter;
    final Set<Sound> heard = EnumSet.noneOf(Sound.class);
    final StringWriter errors = new StringWriter();

    private final Interrupt interrupt = new Interrupt();
    private final Link link;
    private long time;

    Visitor(Exhibit exhibit, Mode mode, String... options) throws IOException {
        Rooms rooms = new Rooms(
                exhibit,
                mode,
                CommandLine.populateCommand(new MachineOptions(), options),
                interrupt,
                new PrintWriter(errors, true));
        link = rooms.link();
        room = rooms.room(link, heard::add);
        presenter = new Presenter(room);
    }

    /** In the usual exhibit at full speed, just after the touch that has taken it over. */
    static Visitor at(Mode mode, Path folder) throws IOException {
        return at(mode, usual().keepingIn(folder));
    }

    static Visitor at(Mode mode, Exhibit exhibit) throws IOException {
        Visitor visitor = new Visitor(exhibit, mode, "--speed", "full");
        visitor.click("Room");
        return visitor;
    }

    static Exhibit usual() throws IOException {
        return ExhibitFile.read(EXAMPLES.resolve("exhibit/exhibit.yaml"), Exhibit.EMPTY, Rooms.KINDS, warning -> {});
    }

    static Exhibit curated(Path folder, String yaml) throws IOException {
        return ExhibitFile.read(Files.writeString(folder.resolve("e.yaml"), yaml), usual(), Rooms.KINDS, warning -> {});
    }

    Snapshot seen() {
        return room.snapshot();
    }

    String prompt() {
        return String.join(" ", room.prompt().lines());
    }

    String console() {
        return String.join("\n", seen().console().lines());
    }

    String paper() {
        return seen().printer().sheets().stream()
                .flatMap(sheet -> sheet.lines().stream())
                .collect(Collectors.joining("\n"));
    }

    List<String> controls() {
        return presenter.picture().controls().stream().map(Control::name).toList();
    }

    /** Clicks each control in turn, near its top, where no other covers it. */
    void click(String... names) {
        for (String name : names) {
            Control control = presenter.picture().controls().stream()
                    .filter(candidate -> candidate.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no " + name + " among " + controls() + ": " + prompt()));
            presenter.click(control.box().centreX(), control.box().y() + 10);
            pass(0);
        }
    }

    /** Touches the keys on the screen. */
    void peck(String text) {
        List<String> keys = new ArrayList<>();
        text.chars().forEach(key -> keys.add(key == ' ' ? "Space" : "Key " + (char) key));
        click(keys.toArray(String[]::new));
    }

    void press(Key... keys) {
        for (Key key : keys) {
            presenter.press(key, false);
            pass(0);
        }
    }

    void enter(String line) {
        presenter.type(line);
        press(Key.ENTER);
    }

    void run(String title) {
        click("Shelf", title, "Put it in the hopper", "START");
    }

    /** Lets so much of the room's time pass, and the computer take one turn. */
    void pass(long milliseconds) {
        time += milliseconds;
        link.turn();
        presenter.tick(time);
    }

    void await(BooleanSupplier goal) {
        await(0, goal);
    }

    /** Lets the machine run, with so many of the room's milliseconds between looks. */
    void await(long step, BooleanSupplier goal) {
        long start = System.nanoTime();
        for (pass(step); !goal.getAsBoolean(); pass(step)) {
            assertThat(System.nanoTime() - start)
                    .withFailMessage(() -> "still waiting, after:\n" + console() + "\n" + prompt() + "\n" + errors)
                    .isLessThan(PATIENCE_NANOSECONDS);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(3));
        }
    }

    void awaitRequests(int count) {
        await(() -> seen().requests().size() == count && !seen().isMoving());
    }

    /** Waits for a job to end, and for all its output. */
    void awaitEnd(String job) {
        await(() -> !seen().isBusy()
                && seen().lastEnded().filter(end -> end.job().equals(job)).isPresent());
    }

    @Override
    public void close() throws IOException {
        try (interrupt) {
            link.close();
        }
    }
}
