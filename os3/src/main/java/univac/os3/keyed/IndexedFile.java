package univac.os3.keyed;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.disks.MediaException;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.data.AccessMethod;
import univac.os3.data.AccessMethod.Request;
import univac.os3.data.AccessMethod.Result;
import univac.os3.data.FileDescription;
import univac.os3.data.FileDescription.RecordKey;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.data.KeyTable;

/**
 * An indexed file. Tree 0 holds the records under their prime keys, and tree n leads from alternate key n to the prime
 * key. A key that may have duplicates is followed by a stamp, which keeps them in the order of their writing. A record
 * is stored after its stamps.
 */
public final class IndexedFile implements AccessMethod {
    private final FileDescription description;
    private final TreeStore store;
    private final RecordKey prime;
    private final RecordTree records;
    private final List<Alternate> alternates = new ArrayList<>();
    private final int stampBytes;
    private final int shortestRecord;

    /** The key of reference; null for the prime key. */
    private @Nullable Alternate reference;

    /** The next sequential READ gives the first entry of the key of reference that is not below this. */
    private byte[] position = ArrayUtils.EMPTY_BYTE_ARRAY;

    private byte[] lastRead = ArrayUtils.EMPTY_BYTE_ARRAY;

    /** An alternate key, and the place of its stamp in a stored record. */
    private record Alternate(RecordKey key, Tree tree, int stampAt) {
        int entryLength() {
            return IndexedFile.entryLength(key);
        }

        boolean has(byte[] value) {
            Tree.Entry entry = tree.ceiling(value);
            return entry != null && entry.startsWith(value);
        }
    }

    public IndexedFile(FileDescription description, TreeStore store) {
        this.description = description;
        this.store = store;
        if (!KeyTable.isPossible(store.descriptor(), store.layout().recordSize())) {
            throw store.damaged("its keys do not suit its records");
        }
        List<RecordKey> keys = keys();
        requireAgreement(keys);
        prime = keys.get(0);
        records = new RecordTree(store, 0, prime.length());
        int stamps = 0;
        for (int number = 1; number < keys.size(); number++) {
            int length = entryLength(keys.get(number));
            int primeLength = prime.length();
            Tree tree = new Tree(
                    store, number, entry -> entry.key().length == length && entry.value().length == primeLength);
            alternates.add(new Alternate(keys.get(number), tree, stamps));
            stamps += keys.get(number).duplicates() ? Long.BYTES : 0;
        }
        stampBytes = stamps;
        shortestRecord = keys.stream().mapToInt(RecordKey::end).max().orElseThrow();
    }

    @Override
    public @Nullable Result next() {
        Tree.Entry entry = ceiling(reference, position);
        if (entry != null) {
            return take(reference, entry);
        }
        position = Arrays.copyOf(above(reference, ArrayUtils.EMPTY_BYTE_ARRAY), referenceLength());
        return null;
    }

    /** A START leaves a key as the position, and a READ leaves a longer bound that starts with the key that it read. */
    @Override
    public @Nullable Result previous() {
        int keyLength = referenceLength();
        byte[] bound = position.length == keyLength ? above(reference, position) : Arrays.copyOf(position, keyLength);
        Tree.Entry entry = lower(reference, bound);
        if (entry == null) {
            position = ArrayUtils.EMPTY_BYTE_ARRAY;
            return null;
        }
        Result result = take(reference, entry);
        if (reference == null || !reference.key().duplicates()) {
            return result;
        }
        Tree.Entry before = lower(reference, entry.key());
        boolean repeated = before != null
                && before.startsWith(Arrays.copyOf(entry.key(), reference.key().length()));
        return result.with(repeated ? FileStatus.DUPLICATE_ALTERNATE : FileStatus.SUCCESS);
    }

    @Override
    public Result read(Request request) {
        Alternate by = keyOfReference(request);
        if (by == null) {
            byte[] key = value(prime, request.record(), 0);
            return take(null, key, stored(key));
        }
        return take(by, find(by, value(by.key(), request.record(), 0), Relation.EQUAL));
    }

    @Override
    public void start(Request request, Relation relation) {
        Alternate by = keyOfReference(request);
        byte[] value = value(by == null ? prime : by.key(), request.record(), 0);
        int length = request.keyLength() > 0 ? Math.min(request.keyLength(), value.length) : value.length;
        position = find(by, Arrays.copyOf(value, length), relation).key();
        reference = by;
    }

    @Override
    public Result write(Request request) {
        byte[] record = fitted(request.record());
        byte[] key = value(prime, record, 0);
        byte[] highest = description.byKey() ? null : records.lastKey();
        if (highest != null && Arrays.compareUnsigned(key, highest) < 0) {
            throw new FileException(
                    FileStatus.OUT_OF_SEQUENCE,
                    "the prime key %s is below %s, which was written before it".formatted(show(key), show(highest)));
        }
        if (description.byKey() ? records.contains(key) : Arrays.equals(key, highest)) {
            throw duplicate(key);
        }
        Result result = replace(key, null, record);
        store.countRecords(1);
        return result;
    }

    @Override
    public Result rewrite(Request request) {
        byte[] record = fitted(request.record());
        byte[] key = value(prime, record, 0);
        if (!description.byKey() && !Arrays.equals(key, lastRead)) {
            throw new FileException(
                    FileStatus.OUT_OF_SEQUENCE,
                    "the prime key has been changed from %s to %s since the READ".formatted(show(lastRead), show(key)));
        }
        return replace(key, stored(key), record);
    }

    @Override
    public void delete(Request request) {
        byte[] key = description.byKey() ? value(prime, request.record(), 0) : lastRead;
        byte[] old = stored(key);
        store.change(mostPages(alternates, 1), () -> {
            alternates.forEach(alternate -> alternate.tree().remove(entryKey(alternate, old)));
            records.remove(key);
        });
        store.countRecords(-1);
    }

    @Override
    public void savePlace(StateWriter out) {
        out.number(reference == null ? -1 : alternates.indexOf(reference))
                .bytes(position)
                .bytes(lastRead);
    }

    @Override
    public void restorePlace(StateReader in) {
        int key = in.integer(-1, alternates.size() - 1);
        reference = key < 0 ? null : alternates.get(key);
        position = in.bytes();
        lastRead = in.bytes();
    }

    @Override
    public void close(boolean rewind) {
        store.close();
    }

    @Override
    public List<RecordKey> keys() {
        return KeyTable.decode(store.descriptor());
    }

    /** A program may leave out alternate keys. They are kept up all the same. */
    private void requireAgreement(List<RecordKey> keys) {
        List<RecordKey> wanted = description.keys();
        for (int number = 0; number < wanted.size(); number++) {
            if (!(number == 0 ? keys.subList(0, 1) : keys).contains(wanted.get(number))) {
                throw new FileException(
                        FileStatus.CONFLICT,
                        "%s has no %s key at %s; its keys are at %s"
                                .formatted(
                                        store.title(),
                                        number == 0 ? "prime" : "alternate",
                                        wanted.get(number).describe(),
                                        String.join(
                                                ", ",
                                                keys.stream()
                                                        .map(RecordKey::describe)
                                                        .toList())));
            }
        }
    }

    /** Stores a record in place of the old one, if any. Only the alternate keys that differ are touched. */
    private Result replace(byte[] key, byte @Nullable [] old, byte[] record) {
        byte[] stored =
                old == null ? new byte[stampBytes + record.length] : Arrays.copyOf(old, stampBytes + record.length);
        System.arraycopy(record, 0, stored, stampBytes, record.length);
        List<Alternate> moved = new ArrayList<>();
        boolean repeated = false;
        for (Alternate alternate : alternates) {
            byte[] value = value(alternate.key(), record, 0);
            if (old == null || !Arrays.equals(value, value(alternate.key(), old, stampBytes))) {
                boolean taken = alternate.has(value);
                if (alternate.key().duplicates()) {
                    ByteBuffer.wrap(stored).putLong(alternate.stampAt(), store.nextStamp());
                } else if (taken) {
                    throw duplicate(value);
                }
                repeated |= taken;
                moved.add(alternate);
            }
        }
        store.change(mostPages(moved, old == null ? 1 : 2), () -> {
            for (Alternate alternate : moved) {
                if (old != null) {
                    alternate.tree().remove(entryKey(alternate, old));
                }
                alternate.tree().put(entryKey(alternate, stored), key);
            }
            records.put(key, stored);
        });
        return repeated ? Result.DONE.with(FileStatus.DUPLICATE_ALTERNATE) : Result.DONE;
    }

    private int mostPages(List<Alternate> changing, int changesEach) {
        int pages = records.mostPagesFor(stampBytes + store.layout().recordSize());
        for (Alternate alternate : changing) {
            pages += changesEach * alternate.tree().mostPagesForAChange();
        }
        return pages;
    }

    private Tree.Entry find(@Nullable Alternate by, byte[] value, Relation relation) {
        Tree.Entry entry = switch (relation) {
            case EQUAL, NOT_LESS -> ceiling(by, value);
            case GREATER -> ceiling(by, above(by, value));
            case LESS -> lower(by, value);
            case NOT_GREATER -> lower(by, above(by, value));
        };
        if (entry == null || (relation == Relation.EQUAL && !entry.startsWith(value))) {
            throw relation == Relation.EQUAL
                    ? notFound(value)
                    : new FileException(FileStatus.NOT_FOUND, "no record has a key beyond " + show(value));
        }
        return entry;
    }

    /** The first entry from a bound on, with the prime key as its value. */
    private Tree.@Nullable Entry ceiling(@Nullable Alternate by, byte[] bound) {
        if (by != null) {
            return by.tree().ceiling(bound);
        }
        byte[] key = records.ceilingKey(bound);
        return key == null ? null : new Tree.Entry(key, key);
    }

    private int referenceLength() {
        return reference == null ? prime.length() : reference.entryLength();
    }

    /** The last entry below a bound, with the prime key as its value. */
    private Tree.@Nullable Entry lower(@Nullable Alternate by, byte[] bound) {
        if (by != null) {
            return by.tree().lower(bound);
        }
        byte[] key = records.lowerKey(bound);
        return key == null ? null : new Tree.Entry(key, key);
    }

    private byte[] above(@Nullable Alternate by, byte[] prefix) {
        return by == null ? records.above(prefix) : Tree.above(prefix, by.entryLength());
    }

    private Result take(@Nullable Alternate by, Tree.Entry entry) {
        byte[] stored = storedIfAny(entry.value());
        if (stored == null) {
            throw new MediaException(store.title() + ": an index leads to the lost record " + show(entry.value()));
        }
        return take(by, entry.key(), stored);
    }

    private Result take(@Nullable Alternate by, byte[] entryKey, byte[] stored) {
        reference = by;
        position = above(by, entryKey);
        lastRead = value(prime, stored, stampBytes);
        Result result = Result.of(stampBytes == 0 ? stored : Arrays.copyOfRange(stored, stampBytes, stored.length));
        if (by == null || !by.key().duplicates()) {
            return result;
        }
        Tree.Entry next = by.tree().ceiling(position);
        boolean repeated = next != null && next.startsWith(value(by.key(), stored, stampBytes));
        return repeated ? result.with(FileStatus.DUPLICATE_ALTERNATE) : result;
    }

    private @Nullable Alternate keyOfReference(Request request) {
        if (request.key() >= description.keys().size()) {
            throw new FileException(FileStatus.PERMANENT_ERROR, "the program describes no key " + request.key());
        }
        RecordKey wanted = description.keys().get(request.key());
        for (Alternate alternate : alternates) {
            if (request.key() > 0 && alternate.key().equals(wanted)) {
                return alternate;
            }
        }
        return null;
    }

    private byte[] stored(byte[] key) {
        byte[] stored = storedIfAny(key);
        if (stored == null) {
            throw notFound(key);
        }
        return stored;
    }

    private byte @Nullable [] storedIfAny(byte[] key) {
        byte[] stored = records.get(key);
        if (stored != null && stored.length < stampBytes + shortestRecord) {
            throw store.damaged("the record " + show(key) + " is too short for its keys");
        }
        return stored;
    }

    private byte[] fitted(byte[] record) {
        byte[] fitted = AccessMethod.fitted(record, store.layout());
        if (fitted.length < shortestRecord) {
            throw new FileException(
                    FileStatus.BAD_LENGTH,
                    String.format(
                            Locale.ROOT,
                            "the record has %d bytes, and its keys reach to byte %d",
                            fitted.length,
                            shortestRecord));
        }
        return fitted;
    }

    private byte[] entryKey(Alternate alternate, byte[] stored) {
        int length = alternate.key().length();
        return ByteBuffer.allocate(alternate.entryLength())
                .put(stored, stampBytes + alternate.key().offset(), length)
                .put(stored, alternate.stampAt(), alternate.entryLength() - length)
                .array();
    }

    private static int entryLength(RecordKey key) {
        return key.length() + (key.duplicates() ? Long.BYTES : 0);
    }

    private static byte[] value(RecordKey key, byte[] bytes, int recordStart) {
        return Arrays.copyOfRange(bytes, recordStart + key.offset(), recordStart + key.end());
    }

    private static FileException notFound(byte[] key) {
        return new FileException(FileStatus.NOT_FOUND, "no record has the key " + show(key));
    }

    private static FileException duplicate(byte[] key) {
        return new FileException(
                FileStatus.DUPLICATE_KEY, "a record with the key " + show(key) + " is already in the file");
    }

    private static String show(byte[] key) {
        String text = Ebcdic.decode(key);
        return !StringUtils.isAsciiPrintable(text)
                ? "X'" + HexFormat.of().withUpperCase().formatHex(key) + "'"
                : "'" + text + "'";
    }
}
