package univac.os3.data;

import org.apiguardian.api.API;

/** What a file is opened for. */
public enum OpenMode {
    INPUT,
    OUTPUT,
    UPDATE,
    EXTEND;

    @API(status = API.Status.INTERNAL)
    public boolean reads() {
        return this == INPUT || this == UPDATE;
    }

    @API(status = API.Status.INTERNAL)
    public boolean writes() {
        return this != INPUT;
    }

    String title() {
        return this == UPDATE ? "I-O" : name();
    }
}
