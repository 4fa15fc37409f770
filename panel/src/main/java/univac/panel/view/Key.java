package univac.panel.view;

/** The keys of the host's keyboard that type nothing. */
public enum Key {
    ENTER,
    BACKSPACE,
    DELETE,
    INSERT,
    ESCAPE,
    TAB,
    UP,
    DOWN,
    LEFT,
    RIGHT,
    PAGE_UP,
    PAGE_DOWN,
    HOME,
    END,
    F1,
    F2,
    F3,
    F4,
    F5,
    F6,
    F7,
    F8,
    F9
}
