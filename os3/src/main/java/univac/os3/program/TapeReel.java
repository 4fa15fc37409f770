package univac.os3.program;

import org.apiguardian.api.API;
import univac.disks.TapeItem;

/** A reel on its drive, block by block. A fault of the drive is thrown as a {@link StepFailure}. */
public interface TapeReel {
    /** The serial under which it is mounted. */
    String serial();

    void rewind();

    TapeItem read();

    /** Goes back over one block or tape mark. */
    void backspace();

    /** Goes forward over so many tape marks. Gives false if the recorded tape ends first. */
    boolean passMarks(int marks);

    /** Rewinds, to write the reel from its start. Fails if it may not be written, or a file on it has not expired. */
    void startAfresh();

    /** Erases all that lies beyond. Gives false once the end of the reel is near. */
    boolean write(byte[] block);

    void writeMark();

    /** Whether a file on it is still protected by its expiry date. This moves the reel. */
    boolean hasUnexpiredFile();

    /** Says that it has been given a new volume label. For the rest of the run, VOL may name it by that too. */
    void relabel(String serial);

    /** The user labels that data management has passed on this reel, in the file that it opened last. */
    @API(status = API.Status.INTERNAL)
    default UserLabels userLabels() {
        return UserLabels.NONE;
    }

    /** Gives the labels that data management is to write after its own on this reel, from now on. */
    @API(status = API.Status.INTERNAL)
    default void setUserLabels(UserLabels labels) {
        throw new UnsupportedOperationException("this reel takes no user labels");
    }
}
