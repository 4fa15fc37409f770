package univac.os3.data;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.apache.commons.lang3.function.BooleanConsumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.disks.MediaException;
import univac.disks.NoRoomException;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.data.AccessMethod.Relation;
import univac.os3.data.AccessMethod.Request;
import univac.os3.data.AccessMethod.Result;

/** An open file, under the rules that all kinds share. A request that is not done throws {@link FileException}. */
public final class RecordFile implements AutoCloseable {
    private final String lfd;
    private final FileDescription description;
    private final OpenMode mode;
    private final AccessMethod method;
    private final FileStatus openStatus;

    /** Is told after the CLOSE whether every write succeeded. */
    private final BooleanConsumer release;

    private boolean whole = true;

    private boolean open = true;
    private boolean justRead;
    private boolean hasNext = true;

    /** Whether the last request read past an end of the file, and which. A READ the other way may follow. */
    private boolean pastEnd;

    private boolean pastStart;

    /** The records that have been read or written, and whether that tells where the file stands. */
    private long count;

    private boolean countable;

    /** Whether the count of a file that grows includes the records that it had when it was opened. */
    private boolean countsFromStart;

    RecordFile(String lfd, Opening opening, AccessMethod method, boolean wasAbsent, BooleanConsumer release) {
        this.lfd = lfd;
        this.method = method;
        this.release = release;
        description = opening.file();
        mode = opening.mode();
        countable = !opening.reversed() || !method.isOnTape();
        openStatus = wasAbsent ? FileStatus.OPTIONAL_ABSENT : reelStatus(opening.noRewind());
    }

    /** The next record, at its own length. */
    public Optional<byte[]> read() {
        return Optional.ofNullable(next()).map(Result::record);
    }

    /** The next record, with its number if the file is relative. */
    @API(status = API.Status.INTERNAL)
    public Optional<Result> readNumbered() {
        return Optional.ofNullable(next());
    }

    /** Writes a record, which has this number if the file is relative and accessed by key. */
    @API(status = API.Status.INTERNAL)
    public void writeNumbered(byte[] record, int number) {
        write(new Request(record, number, 0, 0), Motion.NONE);
    }

    public void write(byte[] record) {
        write(record, Motion.NONE);
    }

    /** Writes a relative file's record under this number. */
    public void write(int number, byte[] record) {
        write(new Request(record, number, 0, 0), Motion.NONE);
    }

    public void write(byte[] record, Motion motion) {
        write(Request.of(record), motion);
    }

    @Override
    public void close() {
        if (open) {
            close(true);
        }
    }

    String lfd() {
        return lfd;
    }

    FileDescription description() {
        return description;
    }

    /** For the system's own programs, which keep the rules. */
    AccessMethod method() {
        return method;
    }

    boolean isOpen() {
        return open;
    }

    FileStatus openStatus() {
        return openStatus;
    }

    @Nullable
    Result next() {
        return step(false);
    }

    @Nullable
    Result step(boolean backwards) {
        boolean turns = backwards ? pastEnd : pastStart;
        begin(mode.reads(), FileStatus.NOT_READABLE);
        if (!hasNext && !turns) {
            throw new FileException(FileStatus.NO_NEXT_RECORD);
        }
        hasNext = false;
        try {
            Result result = backwards ? method.previous() : method.next();
            pastEnd = result == null && !backwards;
            pastStart = result == null && backwards;
            return result == null ? null : found(result);
        } catch (MediaException fault) {
            throw translated(fault);
        }
    }

    Result read(Request request) {
        begin(mode.reads(), FileStatus.NOT_READABLE);
        hasNext = false;
        return found(guarded(() -> method.read(request)));
    }

    void start(Request request, Relation relation) {
        begin(mode.reads(), FileStatus.NOT_READABLE);
        hasNext = false;
        perform(() -> method.start(request, relation));
        hasNext = true;
    }

    Result write(Request request, Motion motion) {
        begin(mode == OpenMode.UPDATE ? description.byKey() : mode.writes(), FileStatus.NOT_WRITABLE);
        if (motion.hasRecord()) {
            requireLength(request.record().length);
        }
        boolean wholeBefore = whole;
        whole = false;
        Result result = guarded(() -> method.write(request, motion));
        whole = wholeBefore;
        count += motion.hasRecord() && !mode.reads() ? 1 : 0;
        return result;
    }

    Result rewrite(Request request) {
        beginUpdate();
        requireLength(request.record().length);
        return guarded(() -> method.rewrite(request));
    }

    void delete(Request request) {
        beginUpdate();
        perform(() -> method.delete(request));
    }

    void endBlock() {
        begin(true, FileStatus.NOT_OPEN);
        countable &= !mode.reads();
        perform(method::endBlock);
    }

    OptionalInt approach(int records) {
        begin(true, FileStatus.NOT_OPEN);
        try {
            OptionalInt passed = method.approach(records);
            if (passed.isPresent()) {
                count = passed.getAsInt();
                hasNext = true;
            }
            return passed;
        } catch (MediaException fault) {
            throw translated(fault);
        }
    }

    void prepareForMotion() {
        countable = false;
        perform(method::prepareForMotion);
        hasNext = true;
    }

    FileStatus changeReel() {
        begin(true, FileStatus.NOT_OPEN);
        countable &= !method.isOnTape();
        perform(method::changeReel);
        return reelStatus(true);
    }

    /** The file is closed even if this fails. */
    FileStatus close(boolean rewind) {
        begin(true, FileStatus.NOT_OPEN);
        open = false;
        boolean closed = false;
        try {
            perform(() -> method.close(rewind));
            closed = true;
        } finally {
            boolean finished = whole && closed;
            perform(() -> release.accept(finished));
        }
        return reelStatus(!rewind);
    }

    boolean isCountable() {
        return countable;
    }

    long count() {
        return count;
    }

    boolean countsFromStart() {
        return countsFromStart;
    }

    /** Tells a file that is open for EXTEND how many records it has. */
    void countFrom(long records) {
        count = records;
        countsFromStart = true;
    }

    /** Where the file stands, for {@link #seek}. */
    byte[] cursor() {
        StateWriter out = new StateWriter().number(count).flag(justRead).flag(hasNext);
        method.savePlace(out);
        return out.toByteArray();
    }

    /** Puts a file that has just been opened where another stood. Gives false if reading does not get so far. */
    boolean seek(byte[] cursor, boolean byReading) {
        StateReader in = new StateReader(cursor);
        long records = in.number();
        while (byReading && count < records) {
            if (next() == null) {
                return false;
            }
        }
        justRead = in.flag() && (!byReading || count > 0);
        hasNext = in.flag();
        method.restorePlace(in);
        return true;
    }

    /** The fault as a request on a file of this organization reports it. */
    static FileException translated(MediaException fault, Organization organization) {
        FileStatus boundary =
                organization == Organization.SEQUENTIAL ? FileStatus.SEQUENTIAL_BOUNDARY : FileStatus.KEYED_BOUNDARY;
        return new FileException(fault instanceof NoRoomException ? boundary : FileStatus.PERMANENT_ERROR, fault);
    }

    private FileException translated(MediaException fault) {
        return translated(fault, description.organization());
    }

    private FileStatus reelStatus(boolean tapePhrase) {
        return tapePhrase && !method.isOnTape() ? FileStatus.NOT_A_REEL : FileStatus.SUCCESS;
    }

    private void begin(boolean allowed, FileStatus otherwise) {
        pastEnd = false;
        pastStart = false;
        justRead = false;
        if (!open || !allowed) {
            throw new FileException(otherwise);
        }
    }

    private void beginUpdate() {
        boolean wasRead = justRead;
        begin(mode == OpenMode.UPDATE, FileStatus.NOT_UPDATABLE);
        if (!wasRead && !description.byKey()) {
            throw new FileException(FileStatus.NOT_READ);
        }
    }

    private Result found(Result result) {
        hasNext = true;
        justRead = true;
        count++;
        int length = result.record().length;
        int least =
                description.format() == RecordFormat.FIXED ? description.greatestLength() : description.leastLength();
        return length < least || length > description.greatestLength() ? result.with(FileStatus.WRONG_LENGTH) : result;
    }

    private void requireLength(int length) {
        int least = description.format() == RecordFormat.FIXED ? 0 : description.leastLength();
        if (length < least || length > description.greatestLength()) {
            throw badLength(length);
        }
    }

    FileException badLength(int length) {
        justRead = false;
        return new FileException(
                FileStatus.BAD_LENGTH,
                String.format(
                        Locale.ROOT,
                        "the record has %d bytes, and the program allows %d to %d",
                        length,
                        description.leastLength(),
                        description.greatestLength()));
    }

    private Result guarded(Supplier<Result> request) {
        try {
            return request.get();
        } catch (MediaException fault) {
            throw translated(fault);
        }
    }

    private void perform(Runnable request) {
        try {
            request.run();
        } catch (MediaException fault) {
            throw translated(fault);
        }
    }
}
