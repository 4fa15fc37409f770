package univac.cpu;

/** The processor models. */
public enum Model {
    UNIVAC_9400("9400", 256 * 1024),
    UNIVAC_9030("90/30", 512 * 1024);

    private final String title;
    private final int storageSize;

    Model(String title, int storageSize) {
        this.title = title;
        this.storageSize = storageSize;
    }

    /** The name on the command line and in listings. */
    public String title() {
        return title;
    }

    /** Bytes of main storage. */
    public int storageSize() {
        return storageSize;
    }
}
