package univac.console.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import univac.os3.supervisor.Speed;
import univac.os3.supervisor.Status;
import univac.panel.view.Key;
import univac.panel.view.Presenter;

/** The released classes still show a caller's room, and pass the operator's acts to the caller's hands. */
@SuppressWarnings("deprecation")
class CallersRoomTest implements Hands {
    private final List<String> acts = new ArrayList<>();

    @Override
    public void enter(String line) {
        acts.add("enter " + line);
    }

    @Override
    public void bring(Path file) {
        acts.add("bring " + file);
    }

    @Override
    public void press(Button button) {
        acts.add(button.name());
    }

    @Override
    public void takeOver() {
        acts.add("take over");
    }

    @Test
    void showsTheRoomAndUsesTheHands() throws IOException {
        Roll console = new Roll();
        Roll paper = new Roll();
        Status status = new Status(
                LocalDateTime.of(1975, 6, 2, 9, 30),
                Speed.PERIOD,
                false,
                List.of(),
                List.of(),
                0,
                new Status.Reader(0, ""),
                List.of(),
                Optional.empty());
        Presenter presenter = CallersRoom.presenter(
                () -> new Room("9400", status, 7, "A CARD", console.view(), paper.view(), 0, "A caption"), this);

        console.add("A MESSAGE");
        paper.add(Roll.FOLD);
        paper.add("A LINE OF PRINT");
        presenter.type("MIX");
        presenter.press(Key.ENTER, false);
        presenter.drop(Path.of("a.jcl"));
        presenter.tick(0);
        presenter.press(Key.F7, false);

        assertThat(presenter.picture().shapes().toString())
                .contains("7 cards", "A CARD", "A MESSAGE", "A LINE OF PRINT", "A caption");
        assertThat(acts).containsExactly("take over", "enter MIX", "bring a.jcl", "TEAR_OFF");
    }
}
