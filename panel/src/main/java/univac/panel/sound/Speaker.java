package univac.panel.sound;

/** Where the room's sounds go. One thread uses it. */
public interface Speaker extends AutoCloseable {
    Speaker SILENT = sound -> {};

    /** Starts a sound, and returns at once. */
    void play(Sound sound);

    /** Is called now and then, so that a speaker that has fallen silent can stop using the processor. */
    default void tend() {}

    @Override
    default void close() {}
}
