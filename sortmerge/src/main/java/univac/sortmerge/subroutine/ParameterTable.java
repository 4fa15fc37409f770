package univac.sortmerge.subroutine;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.lang3.math.NumberUtils;
import univac.codes.Ebcdic;
import univac.os3.program.Caller;
import univac.os3.program.StepFailure;
import univac.sortmerge.engine.KeyField;
import univac.sortmerge.engine.KeyFormat;
import univac.sortmerge.message.SortMessage;
import univac.sortmerge.step.WorkSpace;

/** A sort parameter table, with those chained to it, as it stands when the sort is opened. */
final class ParameterTable {
    private static final int VALUE = 0xFF_FFFF;
    private static final int CONTINUATION = 0xFF;
    private static final int MOST_KEYS = 255;
    private static final int NAME = 8;

    /** In the order of their codes. */
    private static final List<KeyFormat> FORMATS = List.of(KeyFormat.values());

    /** A key field and its significance, which is 0 if not given. */
    private record Ranked(KeyField field, int rank) {}

    private final Caller storage;
    private final int address;
    private final Map<Entry, List<Integer>> entries = new EnumMap<>(Entry.class);
    private final List<Integer> keyWords = new ArrayList<>();

    ParameterTable(Caller storage, int address) {
        this.storage = storage;
        this.address = address;
        Set<Integer> seen = new HashSet<>();
        for (int table = address; table != 0; table = read(table)) {
            require(seen.add(table), "ITS CHAIN OF TABLES IS A LOOP");
        }
    }

    boolean has(Entry entry) {
        return entries.containsKey(entry);
    }

    /** An entry's first word, or 0 if there is no such entry. */
    int value(Entry entry) {
        return value(entry, 0);
    }

    int value(Entry entry, int index) {
        List<Integer> words = entries.getOrDefault(entry, List.of());
        return index < words.size() ? words.get(index) : 0;
    }

    /** The choice that an entry's code stands for, or the usual one. */
    String choice(Entry entry, String usual, String... byCode) {
        if (!has(entry)) {
            return usual;
        }
        int code = value(entry);
        require(code < byCode.length && !byCode[code].isEmpty(), entry + " CANNOT HAVE THE CODE " + code);
        return byCode[code];
    }

    /** The key fields, major first. */
    List<KeyField> fields() {
        require(keyWords.size() % 3 == 0, "A FIELD ENTRY NEEDS THREE WORDS");
        require(keyWords.size() / 3 <= MOST_KEYS, "IT HAS MORE THAN 255 KEYS");
        List<Ranked> keys = new ArrayList<>();
        for (int at = 0; at < keyWords.size(); at += 3) {
            keys.add(key(keyWords.get(at), keyWords.get(at + 1), keyWords.get(at + 2)));
        }
        long ranks = keys.stream()
                .mapToInt(Ranked::rank)
                .filter(rank -> rank > 0)
                .distinct()
                .count();
        require(ranks == 0 || ranks == keys.size(), "EACH KEY NEEDS A RANK OF ITS OWN, OR NONE MAY HAVE ONE");
        keys.sort(Comparator.comparingInt(Ranked::rank));
        return keys.stream().map(Ranked::field).toList();
    }

    /** Passes on what the table says of work files. */
    void describe(WorkSpace work) {
        if (has(Entry.DISC)) {
            int count = value(Entry.DISC);
            require(count <= WorkSpace.MOST_DISCS, "DISC CANNOT BE MORE THAN 8");
            List<String> names = new ArrayList<>();
            for (int index = 0; value(Entry.DISC, 1) != 0 && index < count; index++) {
                names.add(Ebcdic.decode(storage.fetch(value(Entry.DISC, 1) + NAME * index, NAME))
                        .strip());
            }
            work.useDiscs(count, names);
        }
        if (has(Entry.TAPE)) {
            require(value(Entry.TAPE) >> Byte.SIZE <= WorkSpace.MOST_TAPES, "TAPE CANNOT BE MORE THAN 6");
            work.useTapes(value(Entry.TAPE) >> Byte.SIZE);
            work.labelTapes((value(Entry.TAPE) & 0xFF) == 0);
        }
        if (has(Entry.SHARE)) {
            work.share("SM%02X".formatted(value(Entry.SHARE)), "");
        }
        if (has(Entry.RESERV)) {
            work.reserve("SM%02X".formatted(value(Entry.RESERV)), "");
        }
        if (has(Entry.RESUME)) {
            byte[] word = ByteBuffer.allocate(Integer.BYTES)
                    .putInt(value(Entry.RESUME))
                    .array();
            int pass = NumberUtils.toInt(Ebcdic.decode(word, 1, 3).strip());
            require(pass > 0, "RESUME NEEDS THE NUMBER OF A PASS");
            work.resume(pass);
        }
        int unchecked = value(Entry.NOCKSM);
        work.omitChecksums((unchecked >> Byte.SIZE == 0 ? "" : "T") + ((unchecked & 0xFF) == 0 ? "" : "D"));
        work.useBin(value(Entry.BIN));
    }

    void require(boolean condition, String cause) {
        if (!condition) {
            throw new StepFailure(SortMessage.WRONG_TABLE, address, cause);
        }
    }

    /** Reads one table, and gives the address of the next or 0. Of two like entries the first counts. */
    private int read(int table) {
        boolean takesKeys = keyWords.isEmpty();
        List<Integer> words = null;
        for (int at = table; ; at += Integer.BYTES) {
            int word = storage.fetchWord(at);
            int code = word >>> 24;
            if (code == 0) {
                return word;
            }
            Entry entry = Entry.of(code);
            if (entry != null) {
                words = entry == Entry.FIELD && takesKeys ? keyWords : new ArrayList<>();
                entries.putIfAbsent(entry, words);
            } else if (code != CONTINUATION || words == null) {
                require(false, "THE WORD AT %06X, X'%08X', IS NO ENTRY".formatted(at, word));
            }
            Objects.requireNonNull(words).add(word & VALUE);
        }
    }

    /** The three words are ii pppp, cc qq rr and 00 ll bb. */
    private Ranked key(int place, int form, int bits) {
        require(form >> 16 < FORMATS.size(), "A KEY HAS THE FORMAT CODE " + (form >> 16));
        KeyFormat format = FORMATS.get(form >> 16);
        int sequence = form >> 8 & 0xFF;
        require(sequence <= 1, "A KEY HAS THE SEQUENCE CODE " + sequence);
        require(bits == 0 || (format == KeyFormat.BI && (bits & ~0x0707) == 0), "A KEY HAS WRONG BIT NUMBERS");
        int length = bits == 0 ? Byte.SIZE * ((place >> 16) + 1) : Byte.SIZE * (place >> 16) + (bits >> 8);
        require(length > 0, "A KEY HAS NO LENGTH");
        KeyField field = KeyField.ofBits(Byte.SIZE * (place & 0xFFFF) + (bits & 0xFF), length, format, sequence == 1);
        require(
                format == KeyFormat.BI
                        || (field.length() >= format.leastLength() && field.length() <= format.greatestLength()),
                "A " + format + " KEY CANNOT HAVE " + field.length() + " BYTES");
        return new Ranked(field, form & 0xFF);
    }
}
