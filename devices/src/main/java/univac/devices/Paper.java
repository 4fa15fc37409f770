package univac.devices;

/** What a printer prints on. It starts at the first line of a page. */
public interface Paper {
    /** Prints on the present line, over whatever is there. The text has no trailing blanks, and may be empty. */
    void print(String text);

    /** Moves down so many lines, over a fold if need be. */
    void space(int lines);

    /** Moves to the first line of the next page. */
    void eject();

    /** Tells of a command that neither printed nor moved the paper. */
    default void stay() {}
}
