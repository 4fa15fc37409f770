package univac.disks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Knows the formats that we cannot read, so that each is refused by name and never taken for another. */
final class ForeignFormats {
    /** The bytes at the start of a file by which it is judged. */
    static final int SAMPLE = 1 << 16;

    private static final int BINARY_CARD = 160;
    private static final int RECORD_START = 0x80;
    private static final int SIX_BITS = 0x3F;
    private static final int SHORTEST_P7B = 80;

    /** What such files start with. */
    private static final Map<String, String> BY_SIGNATURE = Map.of(
            "CKD_S", "this is the shadow file of a Hercules pack, and has only the tracks that were changed",
            "CKD_C", "compressed CCKD packs are not supported; expand it with: dasdcopy -o CKD IN OUT",
            "\u001F\u008B\u0008", "this is compressed by gzip; expand it with: gunzip -k IN",
            "PK\u0003\u0004", "this is a zip archive; take the image out of it first",
            "FBA_", "FBA discs are not supported",
            "\u00FD7zXZ\0", "this is compressed by xz; expand it with: xz -dk IN",
            "(\u00B5/\u00FD", "this is compressed by Zstandard; expand it with: zstd -d IN",
            "\u001F\u009D", "this is compressed by Unix compress; expand it with: gzip -dk IN",
            "7z\u00BC\u00AF'\u001C", "this is a 7-Zip archive; take the image out of it first",
            "Rar!\u001A\u0007", "this is a RAR archive; take the image out of it first");

    /** The discs that Hercules has and we have not, by the code in a pack's header. */
    private static final Map<Integer, String> DISCS =
            Map.of(0x05, "2305", 0x40, "3340", 0x50, "3350", 0x75, "3375", 0x80, "3380", 0x90, "3390", 0x45, "9345");

    private static final int TAR_SIGNATURE = 257;

    private ForeignFormats() {}

    /** Why a pack with this device code is refused, if it is. */
    static Optional<String> disc(int code) {
        return Optional.ofNullable(DISCS.get(code))
                .map(
                        model -> "this is an IBM " + model
                                + " pack, which is not supported; only the 2311, 2314 and 3330 are, as the 8411, 8414 and 8430");
    }

    /** Why a file that starts with these bytes is refused, if it is of a format that we know of. */
    static Optional<String> refusal(byte[] start, long size) {
        String text = new String(start, ISO_8859_1);
        return BY_SIGNATURE.entrySet().stream()
                .filter(known -> text.startsWith(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> Optional.ofNullable(byContent(start, text, size)));
    }

    private static @Nullable String byContent(byte[] start, String text, long size) {
        if (text.startsWith("ustar", TAR_SIGNATURE)) {
            return "this is a tar archive; take the image out of it first, with: tar -xf IN";
        }
        if (text.matches("(?s)H8[02][\u0080-\u00FF]{3}.*") && (size - 3) % (text.charAt(2) == '0' ? 123 : 126) == 0) {
            return "this is a deck in Douglas Jones's format, with a header on each card, which is not supported";
        }
        if (isFakeTape(text)) {
            return "this is a reel in the FakeTape format, which is not supported";
        }
        if (hasMarkedRecords(start)) {
            return size % BINARY_CARD == 0 && marksEachCard(start)
                    ? "these are column-binary cards, which are not supported"
                    : "this is a 7-track reel in the P7B format, which is not supported";
        }
        return size % BINARY_CARD == 0 && isSixBitColumns(start)
                ? "these seem to be column-binary cards, which are not supported"
                : null;
    }

    /** Its header is three numbers of four hexadecimal digits: the length before, this length, and the two combined. */
    private static boolean isFakeTape(String text) {
        return text.matches("(?s)0000(?!0000)([0-9A-F]{4})\\1.*[^\\x00-\\x7F].*");
    }

    /** Each byte is a frame of six bits and a parity bit, and its top bit starts a record, whose frames share a parity. */
    private static boolean hasMarkedRecords(byte[] start) {
        if (start.length < SHORTEST_P7B || (start[0] & RECORD_START) == 0) {
            return false;
        }
        int records = 0;
        int wrong = 0;
        int parity = 0;
        for (byte frame : start) {
            int own = Integer.bitCount(frame & ~RECORD_START & 0xFF) % 2;
            if ((frame & RECORD_START) != 0) {
                records++;
                parity = own;
            }
            wrong += own == parity ? 0 : 1;
        }
        // EBCDIC's blank has odd parity and its letters have the top bit, so a deck of short cards looks like this too.
        long blanks =
                IntStream.range(0, start.length).filter(at -> start[at] == '@').count();
        long zeros =
                IntStream.range(0, start.length).filter(at -> start[at] == 0).count();
        boolean ebcdic = blanks + records > start.length * 0.8 && !marksEachCard(start);
        return !ebcdic && zeros < start.length / 2 && records * 8 < start.length && wrong * 100 < start.length;
    }

    private static boolean marksEachCard(byte[] start) {
        return IntStream.range(0, start.length)
                .allMatch(at -> ((start[at] & RECORD_START) != 0) == (at % BINARY_CARD == 0));
    }

    /** Two bytes of six bits for each column. Text has letters, and h16 has no punches in the low four bits. */
    private static boolean isSixBitColumns(byte[] start) {
        long controls = IntStream.range(0, start.length)
                .filter(at -> start[at] < ' ' && "\t\n\r".indexOf(start[at]) < 0)
                .count();
        return IntStream.range(0, start.length).allMatch(at -> (start[at] & ~SIX_BITS) == 0)
                && controls * 4 > start.length
                && !CardFormat.couldBeH16(start);
    }
}
