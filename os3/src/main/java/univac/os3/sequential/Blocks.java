package univac.os3.sequential;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import univac.disks.TapeLabels;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;

/** A sequential file's blocks on a pack or on reels. */
interface Blocks {
    interface Input extends Blocks {
        /** The next block, or null at the end. */
        byte @Nullable [] read();

        /** Which of the file's reels is being read, from 0. */
        default int reelIndex() {
            return 0;
        }

        /** The track of the block that was read last, if that is its first block and {@link #seek} can return there. */
        default OptionalInt trackBegun() {
            return OptionalInt.empty();
        }

        /** Makes the first block of a track from {@link #trackBegun} the next. */
        default void seek(int track) {
            throw new IllegalStateException("no track has been begun");
        }

        /** Writes over the block that was read last. */
        default void replace(byte[] block) {
            throw new FileException(FileStatus.PERMANENT_ERROR, "a block cannot be written again on this device");
        }
    }

    interface Output extends Blocks {
        /** Makes sure that one more block can be written, so that a full file shows before records are taken. */
        default void reserve() {}

        void write(byte[] block, int records);

        default boolean needsNextReel() {
            return false;
        }
    }

    /** Where the file is being read or written, for messages. */
    String place();

    default boolean isOnTape() {
        return false;
    }

    default void changeReel() {}

    /** The program is about to move the reel itself. */
    default void prepareForMotion() {}

    /** A trailer label's block count would no longer hold. */
    static void requireUnlabelled(@Nullable TapeLabels header) {
        if (header != null) {
            throw new FileException(FileStatus.NOT_ALLOWED, "a reel cannot be moved while a labelled file is open");
        }
    }

    default void close(boolean rewind) {}
}
