package univac.panel.room;

/** What the middle of the window shows. */
public enum Screen {
    ROOM,
    SHELF,
    /** A deck of the shelf, card by card. */
    DECK,
    KEYPUNCH,
    RACK,
    CONSOLE,
    PAPER,
    STACKER,
    HELP,
    /** The host's files, which an exhibit never shows. */
    FILES
}
