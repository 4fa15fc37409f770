package univac.asm.assemble;

/** What an address is relative to: a section with its location counter, or a name from outside. */
public final class Section {
    enum Kind {
        CSECT,
        DSECT,
        COM,
        EXTRN,
        WXTRN
    }

    private final String name;
    private final Kind kind;
    private int location;
    private int length;
    private int address;
    private boolean called;

    Section(String name, Kind kind) {
        this.name = name;
        this.kind = kind;
    }

    public String name() {
        return name;
    }

    Kind kind() {
        return kind;
    }

    boolean isExternal() {
        return kind == Kind.EXTRN || kind == Kind.WXTRN;
    }

    /** Notes that a V constant names it. */
    void markCalled() {
        called = true;
    }

    boolean isCalled() {
        return called;
    }

    int location() {
        return location;
    }

    void moveTo(int newLocation) {
        location = newLocation;
        length = Math.max(length, location);
    }

    /** The highest location so far. */
    int length() {
        return length;
    }

    /** The address of its start in the listing. That of a control section is known after the first pass. */
    int address() {
        return address;
    }

    void placeAt(int start) {
        address = start;
    }
}
