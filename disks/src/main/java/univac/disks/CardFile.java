package univac.disks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Strings;
import univac.codes.Hollerith;

/** The host files that hold cards with no line ends, so that a column may have any of the 256 codes. */
public enum CardFile {
    /** A byte for each column. */
    EBCDIC(80),
    /** Twelve bits for each column, row 12 first. */
    H80(120),
    /** A little-endian word for each column, row 12 highest. */
    H16(160);

    private final int cardBytes;

    CardFile(int cardBytes) {
        this.cardBytes = cardBytes;
    }

    public static CardFile ofName(Path file) {
        String name = file.toString();
        return Strings.CI.endsWith(name, ".h80") ? H80 : Strings.CI.endsWith(name, ".h16") ? H16 : EBCDIC;
    }

    /** The EBCDIC codes of each card. Throws {@link MediaException} at what is no card. */
    public List<byte[]> read(Path file) throws IOException {
        return read(file.toString(), Files.readAllBytes(file));
    }

    List<byte[]> read(String name, byte[] content) {
        if (content.length % cardBytes != 0) {
            throw new MediaException(
                    "%s: its %d bytes are not whole cards of %d".formatted(name, content.length, cardBytes));
        }
        return IntStream.range(0, content.length / cardBytes)
                .mapToObj(card -> codes(
                        name,
                        card,
                        ByteBuffer.wrap(content, card * cardBytes, cardBytes).slice()))
                .toList();
    }

    /** The file for these cards of 80 codes. */
    public byte[] write(List<byte[]> cards) {
        ByteBuffer file = ByteBuffer.allocate(cards.size() * cardBytes);
        for (byte[] card : cards) {
            for (int column = 0; column < CardDeck.COLUMNS; column += 2) {
                int left = Hollerith.punches(card[column]);
                int right = Hollerith.punches(card[column + 1]);
                switch (this) {
                    case EBCDIC -> file.put(card, column, 2);
                    case H80 -> file.putShort((short) (left << 4 | right >> 8)).put((byte) right);
                    case H16 ->
                        file.putShort(Short.reverseBytes((short) (left << 4)))
                                .putShort(Short.reverseBytes((short) (right << 4)));
                }
            }
        }
        return file.array();
    }

    private byte[] codes(String name, int card, ByteBuffer bytes) {
        byte[] codes = new byte[CardDeck.COLUMNS];
        for (int column = 0; column < codes.length; column++) {
            int punches = switch (this) {
                case EBCDIC -> Hollerith.punches(bytes.get(column));
                case H80 -> bytes.getChar(column * 3 / 2) >> (column % 2 == 0 ? 4 : 0) & 0xFFF;
                case H16 -> Character.reverseBytes(bytes.getChar(column * 2)) >> 4;
            };
            int code = Hollerith.code(punches).orElse(-1);
            if (code < 0) {
                throw new MediaException("%s, card %d, column %d: these punches have no EBCDIC code"
                        .formatted(name, card + 1, column + 1));
            }
            codes[column] = (byte) code;
        }
        return codes;
    }
}
