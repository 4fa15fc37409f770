package univac.panel.machine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Speed;

/**
 * A computer that stands in the room. One thread makes every call, and a call may take a second or so. What cannot be
 * done is thrown as a {@link Refusal}, which the room shows.
 */
public interface Computer extends AutoCloseable {
    /** Switches on a fresh computer. The room keeps the one that it has for as long as the factories are equal. */
    interface Factory {
        Computer open() throws IOException;
    }

    /** How things stand. It is asked thirty times a second while the computer is busy, and twice when it is not. */
    Snapshot look() throws IOException;

    /** Puts a deck in the hopper, in place of any that has not been started. */
    void load(Deck deck);

    /** Presses the card reader's START. */
    void start() throws IOException;

    /** Presses one of the keys that {@link Snapshot.Processor#keys} names. */
    void press(String key);

    /** Gives a request one of its answers, or text that has been typed. */
    void reply(Snapshot.Request request, String text) throws IOException;

    /** Ends a job if it has not ended, and drops what it had still to print. */
    void cancel(int job);

    void setSpeed(Speed speed);

    /** Takes away the sheets that have been printed. */
    void tearOff();

    /** Takes the cards out of the punch's stacker. */
    void emptyStacker();

    /**
     * Takes a line that has been typed at the console.
     *
     * @param shown the id of the request that was in view, or nothing
     */
    default void enter(String line, String shown) throws IOException {
        throw new Refusal("This computer has no console.");
    }

    /** Runs a host's deck, or mounts its image. */
    default void bring(Path file) throws IOException {
        throw new Refusal("This computer takes its decks from the shelf.");
    }

    /** Demo has been pressed in a room that may not swap this computer for a fresh one. */
    default void demonstrate() {
        throw new Refusal("The demonstration needs a fresh machine, so it does not run with --site or --mount.");
    }

    default Rack rack() {
        throw new Refusal("This computer has no tapes or discs.");
    }

    @Override
    void close() throws IOException;

    /** The reels and packs that {@link Snapshot#rack} lists. */
    interface Rack {
        void mount(String serial) throws IOException;

        void takeOff(String serial);

        void setWriteRing(String serial, boolean in);

        /** Gives the new volume's serial, which the rack chooses if none is given. */
        String makeBlank(String serial, boolean reel) throws IOException;

        /** Puts a host's image on the rack, protected from writing, and gives its serial. */
        String add(Path image) throws IOException;

        /** The lines of a table. */
        List<String> files(String serial) throws IOException;
    }
}
