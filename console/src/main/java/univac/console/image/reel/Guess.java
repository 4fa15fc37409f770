package univac.console.image.reel;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.codes.page.CodePage;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.TapeItem.Block;
import univac.disks.records.BlockDecoder;
import univac.disks.records.BlockFormat;
import univac.disks.records.Framing;

/**
 * What a tape file seems to hold, from the lengths of all its blocks and the bytes of the first few.
 *
 * @param divisor the greatest number that divides the length of every block
 * @param recordSize the likely size of fixed records, if there are several in a block or all blocks have it
 * @param flawed whether {@code get} would stop at a block or a character, if it took the file for this
 */
public record Guess(Content content, Framing framing, OptionalInt recordSize, int divisor, boolean flawed) {
    private static final int SAMPLE = 1 << 16;
    private static final double TEXT = 0.98;
    private static final int TAR_SIGNATURE = 257;

    /** A drive pads a shorter block to this length. */
    private static final int PADDED_BLOCK = 18;

    public enum Content {
        EBCDIC_TEXT("EBCDIC text", "txt"),
        CARDS("cards of EBCDIC text", "txt"),
        ASCII_TEXT("ASCII text", "txt"),
        ASCII_LINES("ASCII text with its own line ends", "txt"),
        OBJECT_DECK("binary: the cards of an object deck", "ebc"),
        TRANSMISSION("binary: a TSO transmission file", "xmi"),
        TAR("binary: a tar archive", "tar"),
        MIXED("binary with EBCDIC text in it", "bin"),
        BINARY("binary", "bin");

        final String title;
        final String suffix;

        Content(String title, String suffix) {
            this.title = title;
            this.suffix = suffix;
        }

        boolean isRecordsOfText() {
            return this == EBCDIC_TEXT || this == CARDS || this == ASCII_TEXT;
        }
    }

    /** Reads the file at whose data the cursor stands. The format is that of its labels, if they give one. */
    public static Guess of(ReelCursor cursor, @Nullable BlockFormat labelled) {
        List<Block> start = new ArrayList<>();
        int sampled = 0;
        Block block = cursor.next();
        for (; block != null && sampled < SAMPLE; block = cursor.next()) {
            start.add(block);
            sampled += block.data().length + 1;
        }
        List<byte[]> blocks = start.stream().map(Block::data).toList();
        BlockFormat format = labelled != null
                ? labelled
                : Stream.of(Framing.SPANNED, Framing.DECIMAL, Framing.UNDEFINED)
                        .map(framing -> new BlockFormat(framing, 0, 0, false))
                        .filter(candidate -> records(blocks, candidate, true).isPresent())
                        .findFirst()
                        .orElseThrow();
        byte[] data = records(blocks, format, false).orElseThrow();
        Content content = content(data);
        Trial trial = new Trial(format, content);
        start.forEach(trial::take);
        for (; block != null; block = cursor.next()) {
            trial.take(block);
        }
        boolean undivided = labelled == null && format.framing() == Framing.UNDEFINED;
        OptionalInt size = undivided ? recordSize(content, data, trial.divisor) : OptionalInt.empty();
        int fixed = format.framing() == Framing.FIXED ? format.recordSize() : size.orElse(0);
        boolean cards = content == Content.EBCDIC_TEXT && fixed == CardDeck.COLUMNS;
        return new Guess(cards ? Content.CARDS : content, format.framing(), size, trial.divisor, trial.flawed);
    }

    /** Goes through all of a file as {@code get} would. */
    private static final class Trial {
        private final BlockDecoder decoder;
        private int divisor;
        private boolean flawed;

        Trial(BlockFormat format, Content content) {
            CodePage page = content == Content.ASCII_TEXT ? CodePage.ASCII : CodePage.EBCDIC;
            decoder = new BlockDecoder(
                    format,
                    (bytes, offset, length) -> {
                        for (int at = offset; content.isRecordsOfText() && !flawed && at < offset + length; at++) {
                            flawed = !TextSample.isText(bytes[at], page);
                        }
                    },
                    cause -> flawed = true);
        }

        void take(Block block) {
            int length = block.data().length;
            if (divisor == 0 || length % divisor != 0) {
                divisor = BigInteger.valueOf(divisor)
                        .gcd(BigInteger.valueOf(length))
                        .intValue();
            }
            flawed |= block.bad();
            decoder.take(block.data());
        }
    }

    /** What it seems to be, in words. Labels that give the format leave only the content to say. */
    public String description(boolean labelled) {
        if (labelled || content == Content.TAR || content == Content.ASCII_LINES) {
            return content.title;
        }
        if (framing.varies()) {
            return content.title + ", in variable records";
        }
        return content.title
                + (recordSize.isPresent()
                        ? ", in records of " + recordSize.getAsInt() + " bytes"
                        : ", with a record in each block");
    }

    /** The end of a name for its host file. */
    public String suffix() {
        return content.suffix;
    }

    /** The options of {@code get} that suit it. */
    public String options(boolean labelled, CodePage usual) {
        return (labelled ? "" : layoutOption()) + codeOption(usual);
    }

    private String layoutOption() {
        if (framing.varies()) {
            return " --variable";
        }
        return recordSize.isPresent() ? " --record " + recordSize.getAsInt() : "";
    }

    private String codeOption(CodePage usual) {
        if (!content.isRecordsOfText()) {
            return " --binary";
        }
        boolean ascii = content == Content.ASCII_TEXT;
        if (ascii == usual.isAscii()) {
            return "";
        }
        return ascii ? " --code-page ascii" : " --code-page 037";
    }

    /** The records end to end. A strict reading gives nothing unless every block has this format through and through. */
    private static Optional<byte[]> records(List<byte[]> blocks, BlockFormat format, boolean strict) {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        List<String> faults = new ArrayList<>();
        BlockDecoder decoder = new BlockDecoder(format, data::write, faults::add);
        decoder.lose();
        blocks.forEach(decoder::take);
        // Length fields that account for only a small part of each block are a coincidence.
        boolean explained = !format.framing().varies()
                || (data.size() > 0
                        && (format.framing() == Framing.DECIMAL
                                || blocks.stream().allMatch(Guess::hasOwnLength)));
        return strict && !(faults.isEmpty() && explained) ? Optional.empty() : Optional.of(data.toByteArray());
    }

    /** A length whose top bit is set takes four bytes, and is not checked. */
    private static boolean hasOwnLength(byte[] block) {
        return block.length >= Integer.BYTES
                && (block.length <= PADDED_BLOCK
                        || block[0] < 0
                        || new BigInteger(1, block, 0, 2).intValue() == block.length);
    }

    private static Content content(byte[] data) {
        if (has(data, TAR_SIGNATURE, "ustar", CodePage.ASCII)) {
            return Content.TAR;
        }
        if (CardFormat.isTransmission(data)) {
            return Content.TRANSMISSION;
        }
        if (Stream.of("\2ESD", "\2TXT", "\2SYM").anyMatch(start -> has(data, 0, start, CodePage.EBCDIC))) {
            return Content.OBJECT_DECK;
        }
        int end = data.length;
        while (end > 0 && data[end - 1] == 0) {
            end--;
        }
        TextSample sample = new TextSample();
        sample.add(data, 0, end);
        if (sample.isAscii() && sample.printingShare(CodePage.ASCII) >= TEXT) {
            return sample.count('\n') + sample.count('\r') > 0 ? Content.ASCII_LINES : Content.ASCII_TEXT;
        }
        if (!sample.isEbcdic()) {
            return Content.BINARY;
        }
        // One packed number in each long record is a tiny share, so only the odd stray code leaves it text.
        double strays = (1 - sample.printingShare(CodePage.EBCDIC)) * end;
        return end == data.length && strays < 1.5 + end / 1000.0 ? Content.EBCDIC_TEXT : Content.MIXED;
    }

    private static boolean has(byte[] data, int offset, String text, CodePage page) {
        return data.length >= offset + text.length()
                && page.decode(data, offset, text.length()).equals(text);
    }

    private static OptionalInt recordSize(Content content, byte[] data, int divisor) {
        return switch (content) {
            case TAR, ASCII_LINES -> OptionalInt.empty();
            case OBJECT_DECK, TRANSMISSION ->
                divisor % CardDeck.COLUMNS == 0 ? OptionalInt.of(CardDeck.COLUMNS) : OptionalInt.empty();
            default -> new Periods(data).likeliest(divisor, content.isRecordsOfText());
        };
    }
}
