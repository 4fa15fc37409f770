package univac.os3.data;

/** What a file is opened for. */
public enum OpenMode {
    INPUT,
    OUTPUT,
    UPDATE,
    EXTEND;

    boolean reads() {
        return this == INPUT || this == UPDATE;
    }

    boolean writes() {
        return this != INPUT;
    }

    String title() {
        return this == UPDATE ? "I-O" : name();
    }
}
