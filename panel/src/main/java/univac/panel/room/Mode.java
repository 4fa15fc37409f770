package univac.panel.room;

/** Who the room is for. */
public enum Mode {
    /** Its owner. The demonstration runs only when it is asked for. */
    OPERATOR,
    /** Its owner, but the demonstration starts by itself whenever the room is left alone. */
    DEMONSTRATION,
    /** Visitors, who can neither end the program nor reach the host's files. */
    EXHIBIT
}
