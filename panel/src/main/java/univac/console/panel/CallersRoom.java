package univac.console.panel;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Speed;
import univac.os3.supervisor.Status;
import univac.panel.exhibit.Exhibit;
import univac.panel.machine.Card;
import univac.panel.machine.Computer;
import univac.panel.machine.Deck;
import univac.panel.machine.Link;
import univac.panel.machine.PaperStack;
import univac.panel.machine.Snapshot;
import univac.panel.os3.Conversations;
import univac.panel.os3.ProcessorPanel;
import univac.panel.room.Mode;
import univac.panel.room.Room.Setup;
import univac.panel.sound.Speaker;
import univac.panel.view.Key;
import univac.panel.view.Presenter;

/** A caller's {@link Room} and {@link Hands}, as a computer for today's room. */
@SuppressWarnings("deprecation")
final class CallersRoom implements Computer {
    private static final int LINES_SHOWN = 5000;
    private static final Map<Key, Button> FUNCTION_KEYS = Map.of(
            Key.F1, Button.HELP,
            Key.F2, Button.RUN,
            Key.F3, Button.STOP,
            Key.F4, Button.STEP,
            Key.F5, Button.LOAD,
            Key.F6, Button.SPEED,
            Key.F7, Button.TEAR_OFF,
            Key.F8, Button.DEMONSTRATION);

    private final Supplier<Room> rooms;
    private final @Nullable Hands hands;

    private CallersRoom(Supplier<Room> rooms, @Nullable Hands hands) {
        this.rooms = rooms;
        this.hands = hands;
    }

    /** Since a caller's hands return at once, the window's own thread turns the link. A photograph needs no hands. */
    static Presenter presenter(Supplier<Room> rooms, @Nullable Hands hands) throws IOException {
        CallersRoom computer = new CallersRoom(rooms, hands);
        Link link = new Link(() -> computer);
        Setup setup = new Setup(Exhibit.EMPTY, Mode.OPERATOR, Optional.empty(), Speaker.SILENT, line -> {});
        return new Presenter(new univac.panel.room.Room(setup, link)) {
            @Override
            public void tick(long time) {
                link.turn();
                super.tick(time);
            }

            @Override
            public boolean isAnimated() {
                return super.isAnimated() || !link.isSettled();
            }

            @Override
            public void type(String text) {
                computer.use(Hands::takeOver);
                super.type(text);
            }

            @Override
            public void press(Key key, boolean shifted) {
                Optional.ofNullable(FUNCTION_KEYS.get(key))
                        .ifPresentOrElse(computer::press, () -> super.press(key, shifted));
            }
        };
    }

    @Override
    public Snapshot look() {
        Room room = rooms.get();
        Status status = room.status();
        PaperStack paper = new PaperStack();
        for (String line : latest(room.paper())) {
            if (line.equals(Roll.FOLD)) {
                paper.eject();
            } else {
                paper.print(line);
                paper.space(1);
            }
        }
        return new Snapshot(
                room.model(),
                status.clock(),
                status.speed(),
                ProcessorPanel.of(status, List.of()),
                new Snapshot.Reader(room.hopper(), Card.of(room.card()), 0, false, false),
                new Snapshot.Printer(
                        paper.sheets(), room.unprinted(), room.paper().end()),
                new Snapshot.Punch(List.of(), 0, 0),
                new Snapshot.Console(latest(room.console()), room.console().end()),
                status.units(),
                List.of(),
                status.jobs(),
                new Conversations().requests(status),
                Optional.empty(),
                room.caption(),
                false);
    }

    @Override
    public void load(Deck deck) {
        throw new Refusal("This window takes a deck only as a file that is dropped on it.");
    }

    @Override
    public void start() {
        press(Button.LOAD);
    }

    @Override
    public void press(String key) {
        press(Button.valueOf(key.toUpperCase(Locale.ROOT)));
    }

    @Override
    public void reply(Snapshot.Request request, String text) {
        enter(request.need() == Snapshot.Need.REPLY ? request.id() + " " + text : "GO " + request.job(), "");
    }

    @Override
    public void cancel(int job) {
        enter("CANCEL #" + job, "");
    }

    @Override
    public void setSpeed(Speed speed) {
        press(Button.SPEED);
    }

    @Override
    public void tearOff() {
        Roll roll = rooms.get().paper().roll();
        roll.tearOff(roll.lines().size());
    }

    @Override
    public void emptyStacker() {
        throw new Refusal("This window has no stacker.");
    }

    @Override
    public void enter(String line, String shown) {
        use(given -> given.enter(line));
    }

    @Override
    public void bring(Path file) {
        use(given -> given.bring(file));
    }

    @Override
    public void demonstrate() {
        press(Button.DEMONSTRATION);
    }

    @Override
    public void close() {
        // The machine is the caller's.
    }

    private void press(Button button) {
        use(given -> given.press(button));
    }

    private void use(Consumer<Hands> act) {
        Optional.ofNullable(hands).ifPresent(act);
    }

    private static List<String> latest(Roll.View view) {
        return LongStream.range(Math.max(view.start(), view.end() - LINES_SHOWN), view.end())
                .mapToObj(view::line)
                .toList();
    }
}
