package univac.cobol.source;

/** Unwinds to the point where the compiler can go on. The cause has been reported already. */
public final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Abandoned() {
        super(null, null, false, false);
    }
}
