package univac.os3.keyed;

import java.nio.ByteBuffer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.data.AccessMethod;
import univac.os3.data.AccessMethod.Request;
import univac.os3.data.AccessMethod.Result;
import univac.os3.data.FileDescription;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;

/** A relative file: one tree, whose keys are the record numbers. Numbers that are not used take no room. */
public final class RelativeFile implements AccessMethod {
    private final FileDescription description;
    private final TreeStore store;
    private final RecordTree records;

    /** The lowest number that the next sequential READ may give. */
    private long position;

    /** Zero if nothing has been read since the OPEN or a START. */
    private int lastRead;

    public RelativeFile(FileDescription description, TreeStore store) {
        this.description = description;
        this.store = store;
        records = new RecordTree(store, 0, Integer.BYTES);
    }

    @Override
    public @Nullable Result next() {
        return take(ceiling(position), Integer.MAX_VALUE);
    }

    @Override
    public @Nullable Result previous() {
        return take(floor(lastRead > 0 ? lastRead - 1 : position), 0);
    }

    /** With no record to take, the file stands at the end that it has reached. */
    private @Nullable Result take(int number, int end) {
        if (number == 0) {
            position = end;
            lastRead = 0;
            return null;
        }
        if (number > greatestNumber()) {
            throw new FileException(
                    FileStatus.NUMBER_TOO_LONG,
                    "the next record's number, " + number + ", does not fit the relative key");
        }
        return read(number);
    }

    @Override
    public Result read(Request request) {
        return read(request.number());
    }

    @Override
    public void start(Request request, Relation relation) {
        int found = switch (relation) {
            case EQUAL, NOT_LESS -> ceiling(request.number());
            case GREATER -> ceiling(request.number() + 1L);
            case LESS -> floor(request.number() - 1L);
            case NOT_GREATER -> floor(request.number());
        };
        if (found == 0 || (relation == Relation.EQUAL && found != request.number())) {
            throw new FileException(FileStatus.NOT_FOUND, "no record's number meets the START at " + request.number());
        }
        position = found;
        lastRead = 0;
    }

    @Override
    public Result write(Request request) {
        long wanted = description.byKey() ? request.number() : numberOf(records.lastKey()) + 1L;
        if (wanted < 1 || wanted > greatestNumber()) {
            throw new FileException(
                    FileStatus.KEYED_BOUNDARY,
                    String.format(Locale.ROOT, "the record number %d is not from 1 to %d", wanted, greatestNumber()));
        }
        int number = (int) wanted;
        if (records.contains(key(number))) {
            throw new FileException(FileStatus.DUPLICATE_KEY, "record " + number + " is already in the file");
        }
        put(number, request.record());
        store.countRecords(1);
        return new Result(FileStatus.SUCCESS, request.record(), number);
    }

    @Override
    public Result rewrite(Request request) {
        put(existing(request), request.record());
        return Result.DONE;
    }

    @Override
    public void delete(Request request) {
        byte[] key = key(existing(request));
        store.change(mostPages(), () -> records.remove(key));
        store.countRecords(-1);
    }

    @Override
    public void savePlace(StateWriter out) {
        out.number(position).number(lastRead);
    }

    @Override
    public void restorePlace(StateReader in) {
        position = in.number();
        lastRead = in.integer();
    }

    @Override
    public void close(boolean rewind) {
        store.close();
    }

    private Result read(int number) {
        byte[] record = records.get(key(number));
        if (record == null) {
            throw notFound(number);
        }
        lastRead = number;
        position = number + 1L;
        return new Result(FileStatus.SUCCESS, record, number);
    }

    private void put(int number, byte[] record) {
        byte[] fitted = AccessMethod.fitted(record, store.layout());
        store.change(mostPages(), () -> records.put(key(number), fitted));
    }

    private int mostPages() {
        return records.mostPagesFor(store.layout().recordSize());
    }

    private int existing(Request request) {
        int number = description.byKey() ? request.number() : lastRead;
        if (!records.contains(key(number))) {
            throw notFound(number);
        }
        return number;
    }

    private int greatestNumber() {
        return description.greatestNumber() > 0 ? description.greatestNumber() : Integer.MAX_VALUE;
    }

    /** The first number in use from this one on, or 0. */
    private int ceiling(long number) {
        return number > Integer.MAX_VALUE ? 0 : numberOf(records.ceilingKey(key((int) Math.max(1, number))));
    }

    /** The last number in use up to this one, or 0. */
    private int floor(long number) {
        return number < 1 ? 0 : numberOf(records.lowerKey(records.above(key((int) number))));
    }

    private static FileException notFound(int number) {
        return new FileException(FileStatus.NOT_FOUND, "the file has no record " + number);
    }

    private static byte[] key(int number) {
        return ByteBuffer.allocate(Integer.BYTES).putInt(number).array();
    }

    private int numberOf(byte @Nullable [] key) {
        int number = key == null ? 0 : ByteBuffer.wrap(key).getInt();
        if (number < 0) {
            throw store.damaged("a record has the number " + number);
        }
        return number;
    }
}
