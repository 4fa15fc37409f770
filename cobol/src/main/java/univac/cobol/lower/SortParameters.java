package univac.cobol.lower;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Alphabet;
import univac.cobol.data.DataFile;
import univac.cobol.data.Item;
import univac.cobol.ir.Format;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.source.Limit;

/** The sort parameter table of one SORT or MERGE, with the entries that MR$PRM would make. docs/reference/sort-macros.md gives them. */
record SortParameters(Context context, DataFile file, List<SortKeys.Key> keys, Alphabet alphabet) {
    private static final int IN = 0x01 << 24;
    private static final int OUT = 0x02 << 24;
    private static final int FIN = 0x03 << 24;
    private static final int STOR = 0x07 << 24;
    private static final int RCSZ = 0x08 << 24;
    private static final int BIN = 0x0A << 24;
    private static final int FIELD = 0x0B << 24;
    private static final int USEQ = 0x1B << 24;
    private static final int CSPRAM_OPTION = 0x21 << 24 | 1;
    private static final int CONTINUED = 0xFF << 24;

    private static final int CH = 0x00;
    private static final int BI = 0x01;
    private static final int FI = 0x02;
    private static final int PD = 0x03;
    private static final int FL = 0x05;
    private static final int MC = 0x06;
    private static final int CTO = 0x0B;
    private static final Map<Format.Sign, Integer> ZONED_FORMATS =
            Map.of(Format.Sign.LEADING_SEPARATE, 0x08, Format.Sign.TRAILING_SEPARATE, 0x09, Format.Sign.LEADING, 0x0A);

    private static final int LONGEST_KEY = 256;

    /**
     * Makes the entries that hold addresses, and chains the constant ones to them. IN, OUT and FIN are 0, so that each
     * request comes back to the instruction after it.
     *
     * @param record where the sort is to put each record that it gives back
     */
    Place build(Place record) {
        int header = record.size() - file.area().size();
        List<Integer> constant = new ArrayList<>(List.of(IN, OUT, FIN, RCSZ | record.size(), CSPRAM_OPTION));
        if (header > 0) {
            constant.add(BIN | record.size());
        }
        keys.forEach(key -> addKey(key, header, constant));
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (constant.size() + 1));
        constant.forEach(bytes::putInt);

        List<Value> words = new ArrayList<>(List.of(entry(STOR, record), Value.of(CONTINUED | record.size())));
        if (!alphabet.isNative()) {
            words.add(entry(USEQ, alphabet.ranks()));
        }
        words.add(new Value.AddressOf(Place.constant(bytes.array())));
        return context.ops().words(words);
    }

    private Value entry(int code, Place address) {
        Value.Load word = context.ops().word(new Value.AddressOf(address));
        context.ops()
                .copy(
                        Place.constant(new byte[] {(byte) (code >> 24)}),
                        word.place().part(0, 1));
        return word;
    }

    /** An entry has room for 256 bytes, so a longer key takes several. */
    private void addKey(SortKeys.Key key, int header, List<Integer> words) {
        Item item = key.item();
        context.diagnostics().spend(Limit.EXPANSION, item.size(), key.position());
        for (int done = 0; done < item.size(); done += LONGEST_KEY) {
            int length = Math.min(LONGEST_KEY, item.size() - done);
            words.add(FIELD | (length - 1) << 16 | (header + item.offset() + done));
            words.add(CONTINUED | format(item.type().format()) << 16 | (key.descending() ? 1 << 8 : 0));
            words.add(CONTINUED);
        }
    }

    private int format(@Nullable Format format) {
        if (format instanceof Format.Zoned zoned) {
            return ZONED_FORMATS.getOrDefault(zoned.sign(), CTO);
        }
        if (format instanceof Format.Binary binary) {
            return binary.signed() ? FI : BI;
        }
        if (format instanceof Format.Packed) {
            return PD;
        }
        return format instanceof Format.Floating ? FL : alphabet.isNative() ? CH : MC;
    }
}
