package univac.os3.program;

/** A system program's printer file. */
public interface Printer {
    /** Prints on the next line. */
    void line(String text);

    /** Makes the next line the first of a page. */
    void newPage();
}
