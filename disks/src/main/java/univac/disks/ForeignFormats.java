package univac.disks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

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
    private static final int SHORTEST_P7B = 12;
    private static final byte P7B_MARK = (byte) 0x8F;
    private static final int JONES_HEADER = 6;

    /** What such files start with. */
    private static final Map<String, String> BY_SIGNATURE = Map.of(
            "CKD_S",
                    "this is the shadow file of a Hercules pack; merge it with its base by: dasdcopy -o CKD BASE sf=IN OUT",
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
                .or(() -> cards(start, size))
                .or(() -> Optional.ofNullable(byContent(start, text)));
    }

    /** The same for the formats of cards alone. */
    static Optional<String> cards(byte[] start, long size) {
        boolean binary = size > 0
                && size % BINARY_CARD == 0
                && (marksEachCard(start) ? hasParity(start) : isSixBitColumns(start));
        return jonesCards(start, size)
                .or(() -> binary
                        ? Optional.of("these are column-binary cards, which are not supported")
                        : Optional.empty());
    }

    /** Such a file starts with H80, and so may well be named .h80, which is our name for cards without headers. */
    static Optional<String> jonesCards(byte[] start, long size) {
        String header = new String(start, 0, Math.min(start.length, JONES_HEADER), ISO_8859_1);
        if (header.matches("H8[02][\u0080-\u00FF]{3}") && (size - 3) % (header.charAt(2) == '0' ? 123 : 126) == 0) {
            return Optional.of(
                    "this is a deck in Douglas Jones's format, with a header on each card, which is not supported");
        }
        return Optional.empty();
    }

    private static @Nullable String byContent(byte[] start, String text) {
        if (text.startsWith("ustar", TAR_SIGNATURE)) {
            return "this is a tar archive; take the image out of it first, with: tar -xf IN";
        }
        if (isFakeTape(text)) {
            return "this is a reel in the FakeTape format, which is not supported";
        }
        return isP7b(start) ? "this is a 7-track reel in the P7B format, which is not supported" : null;
    }

    /** Its header is three numbers of four hexadecimal digits: the length before, this length, and the two combined. */
    private static boolean isFakeTape(String text) {
        return text.matches("(?s)0000(?!0000)([0-9A-F]{4})\\1.*[^\\x00-\\x7F].*");
    }

    /**
     * Each byte is a frame of six bits and a parity bit, and its top bit starts a record. EBCDIC's letters have that bit
     * too, but they come in runs, and only its blank lies between them.
     */
    private static boolean isP7b(byte[] start) {
        long starts =
                IntStream.range(0, start.length).filter(at -> start[at] < 0).count();
        long blanks =
                IntStream.range(0, start.length).filter(at -> start[at] == '@').count();
        long runs = IntStream.range(2, start.length)
                .filter(at -> start[at] < 0 && start[at - 1] < 0 && start[at] != P7B_MARK && start[at - 1] != P7B_MARK)
                .count();
        return start.length >= SHORTEST_P7B
                && start[0] < 0
                && starts * 4 < start.length
                && runs * 4 < starts
                && (starts + blanks) * 100 < start.length * 98L
                && hasParity(start);
    }

    /** Whether nearly every frame has the parity of the one that starts its record. */
    private static boolean hasParity(byte[] start) {
        int wrong = 0;
        int parity = 0;
        for (byte frame : start) {
            int own = Integer.bitCount(frame & ~RECORD_START & 0xFF) % 2;
            parity = frame < 0 ? own : parity;
            wrong += own == parity ? 0 : 1;
        }
        return wrong * 100 < start.length;
    }

    private static boolean marksEachCard(byte[] start) {
        return IntStream.range(0, start.length)
                .allMatch(at -> ((start[at] & RECORD_START) != 0) == (at % BINARY_CARD == 0));
    }

    /** Two bytes of six bits for each column. Text has letters, and h16 has no punches in the low four bits. */
    private static boolean isSixBitColumns(byte[] start) {
        if (!IntStream.range(0, start.length).allMatch(at -> (start[at] & ~SIX_BITS) == 0)) {
            return false;
        }
        long controls = IntStream.range(0, start.length)
                .filter(at -> start[at] < ' ' && "\t\n\r".indexOf(start[at]) < 0)
                .count();
        boolean wideText = new String(start, UTF_16LE).chars().allMatch(code -> code > 0 && code <= SIX_BITS)
                || new String(start, UTF_16BE).chars().allMatch(code -> code > 0 && code <= SIX_BITS);
        return controls * 4 > start.length && !wideText && !CardFormat.couldBeH16(start);
    }
}
