package univac.os3.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.apache.commons.lang3.ArrayUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;

/** How one kind of open file does its requests. {@link RecordFile} has already checked the open mode. */
@API(status = API.Status.INTERNAL)
public interface AccessMethod {
    /**
     * What a request is given.
     *
     * @param record the record, or for READ, START and DELETE the record area, which holds the keys
     * @param number the relative record number
     * @param key the key of reference
     * @param keyLength how much of it START compares
     */
    record Request(byte[] record, int number, int key, int keyLength) {
        public static Request of(byte[] record) {
            return new Request(record, 0, 0, 0);
        }
    }

    /**
     * What a successful request gives.
     *
     * @param number the relative record number, or 0
     */
    record Result(FileStatus status, byte[] record, int number) {
        public static final Result DONE = of(ArrayUtils.EMPTY_BYTE_ARRAY);

        public static Result of(byte[] record) {
            return new Result(FileStatus.SUCCESS, record, 0);
        }

        public Result with(FileStatus other) {
            return new Result(other, record, number);
        }
    }

    enum Relation {
        EQUAL,
        GREATER,
        NOT_LESS,
        LESS,
        NOT_GREATER
    }

    /** A sequential file that can also be read by whole blocks. */
    interface BlockReader extends AccessMethod {
        RecordLayout layout();

        /** The next whole block, or null at the end. */
        byte @Nullable [] nextBlock();

        /** Which of the file's reels is being read, from 0. */
        int reelIndex();
    }

    /** A sequential file that can also be written by whole blocks. */
    interface BlockWriter extends AccessMethod {
        RecordLayout layout();

        void writeBlock(byte[] block, int records);

        boolean needsNextReel();
    }

    /** The keys of an indexed file as it stores them, the prime key first. */
    default List<FileDescription.RecordKey> keys() {
        return List.of();
    }

    /** The next record, or null at the end. */
    default @Nullable Result next() {
        throw unable("READ");
    }

    /** The record before the last one read, or the one that a START has found. Null if there is none. */
    default @Nullable Result previous() {
        throw unable("READ PREVIOUS");
    }

    default Result read(Request request) {
        throw unable("READ by key");
    }

    default void start(Request request, Relation relation) {
        throw unable("START");
    }

    default Result write(Request request) {
        throw unable("WRITE");
    }

    /** Only printers heed paper motion. */
    default Result write(Request request, Motion motion) {
        return motion.hasRecord() ? write(request) : Result.DONE;
    }

    default Result rewrite(Request request) {
        throw unable("REWRITE");
    }

    default void delete(Request request) {
        throw unable("DELETE");
    }

    default boolean isOnTape() {
        return false;
    }

    /** Goes on to the next reel, if the file is on tape. */
    default void changeReel() {}

    /** Passes over the rest of the present block, or writes it as it is. */
    default void endBlock() {}

    /** How many records lie before the next one, if the file is sequential and can {@link #approach} a place. */
    default OptionalInt passed() {
        return OptionalInt.empty();
    }

    /** Goes to the nearest known place that has at most so many records before it, and gives how many it has. */
    default OptionalInt approach(int records) {
        return OptionalInt.empty();
    }

    /** Ends the block, as the program is about to move the reel itself. */
    default void prepareForMotion() {}

    default void close(boolean rewind) {}

    /** Writes where a keyed file or a printer stands. A sequential file's place is its count of records. */
    default void savePlace(StateWriter out) {}

    default void restorePlace(StateReader in) {}

    /** A record as a file with this layout keeps it. Blanks fill out a fixed one. */
    static byte[] fitted(byte[] record, RecordLayout layout) {
        if (record.length > layout.recordSize() || (record.length == 0 && layout.format() == RecordFormat.UNDEFINED)) {
            throw new FileException(
                    FileStatus.BAD_LENGTH,
                    String.format(
                            Locale.ROOT,
                            "the record has %d bytes, and the file was made for up to %d",
                            record.length,
                            layout.recordSize()));
        }
        return layout.format() == RecordFormat.FIXED ? resized(record, layout.recordSize()) : record;
    }

    /** The record cut, or filled out with blanks. */
    static byte[] resized(byte[] record, int length) {
        if (record.length == length) {
            return record;
        }
        byte[] resized = Arrays.copyOf(record, length);
        Arrays.fill(resized, Math.min(record.length, length), length, Ebcdic.BLANK);
        return resized;
    }

    private static FileException unable(String request) {
        return new FileException(FileStatus.PERMANENT_ERROR, "this kind of file has no " + request);
    }
}
