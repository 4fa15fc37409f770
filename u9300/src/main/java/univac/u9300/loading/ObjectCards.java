package univac.u9300.loading;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import univac.codes.Ebcdic;
import univac.u9300.cards.PunchedCard;

/** The cards of a linked program, in the form that Sperry's linker punches. Offsets count columns from 0. */
@SuppressWarnings("ByteBufferBackingArray") // every buffer here is allocated whole
public final class ObjectCards {
    private static final byte OBJECT_CARD = (byte) 0xD1;
    private static final byte MODULE_CARD = 0x31;
    private static final byte SECTION_CARD = 0x32;
    private static final byte TEXT_CARD = 0x0A;
    private static final byte END_CARD = 0x0C;

    private static final int TYPE = 1;
    private static final int LENGTH = 2;
    private static final int ADDRESS = 4;
    private static final int CHECK = 6;
    private static final int TEXT = 10;
    private static final int COUNT = 11;
    private static final int ENTRY = 14;
    private static final int NAME = 16;
    private static final int TEXT_END = 72;

    /** The storage that a text card fills. */
    public record Extent(int address, int length) {}

    private ObjectCards() {}

    /** As many text cards as these bytes need. */
    public static List<PunchedCard> text(int address, byte[] bytes) {
        List<PunchedCard> cards = new ArrayList<>();
        for (int done = 0; done < bytes.length; done += TEXT_END - TEXT) {
            int length = Math.min(TEXT_END - TEXT, bytes.length - done);
            cards.add(checked(card(TEXT_CARD)
                    .put(LENGTH, (byte) (length - 1))
                    .putShort(ADDRESS, (short) (address + done))
                    .put(TEXT, bytes, done, length)));
        }
        return cards;
    }

    /** The card that follows so many others, and starts the program. */
    public static PunchedCard end(int cardsBefore, int entry) {
        return checked(card(END_CARD).putShort(COUNT, (short) cardsBefore).putShort(ENTRY, (short) entry));
    }

    /** An object module with no text, as Sperry's assembler would punch it. The name has up to four characters. */
    public static List<PunchedCard> emptyModule(String name) {
        byte[] codes = Ebcdic.encode(name, 4);
        return List.of(
                checked(moduleCard(MODULE_CARD, 0x11).put(NAME, codes)),
                checked(moduleCard(SECTION_CARD, 0x0D).put(NAME, codes)),
                checked(moduleCard(END_CARD, 0x05)));
    }

    public static Optional<Extent> extent(PunchedCard card) {
        return ofType(card, TEXT_CARD)
                .map(bytes -> new Extent(
                        Short.toUnsignedInt(bytes.getShort(ADDRESS)), Byte.toUnsignedInt(bytes.get(LENGTH)) + 1));
    }

    /** Where an end card starts the program. */
    public static Optional<Integer> entry(PunchedCard card) {
        return ofType(card, END_CARD).map(bytes -> Short.toUnsignedInt(bytes.getShort(ENTRY)));
    }

    private static Optional<ByteBuffer> ofType(PunchedCard card, byte type) {
        return Optional.of(ByteBuffer.wrap(card.compressed()))
                .filter(bytes -> bytes.get(0) == OBJECT_CARD && bytes.get(TYPE) == type);
    }

    private static ByteBuffer card(byte type) {
        return ByteBuffer.allocate(PunchedCard.COLUMNS).put(0, OBJECT_CARD).put(TYPE, type);
    }

    /** Column 8 has the number of the module's one section, and column 72 says that the card has no relocation. */
    private static ByteBuffer moduleCard(byte type, int length) {
        return card(type).put(LENGTH, (byte) length).put(CHECK + 1, (byte) 1).put(TEXT_END - 1, (byte) 0x80);
    }

    private static PunchedCard checked(ByteBuffer card) {
        int sum = 0;
        for (int column = CHECK + 1; column < TEXT_END; column++) {
            sum += card.get(column);
        }
        return PunchedCard.ofCompressed(card.put(CHECK, (byte) sum).array());
    }
}
