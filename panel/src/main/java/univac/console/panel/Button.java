package univac.console.panel;

import java.util.List;

/** The buttons of the room, in the order of their function keys. */
public enum Button {
    HELP("Help"),
    RUN("Run"),
    STOP("Stop"),
    STEP("Step"),
    LOAD("Load"),
    SPEED("Speed"),
    TEAR_OFF("Tear off"),
    DEMONSTRATION("Demo");

    static final List<Button> BY_KEY = List.of(values());

    private final String title;

    Button(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    String key() {
        return "F" + (BY_KEY.indexOf(this) + 1);
    }
}
