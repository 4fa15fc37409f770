package univac.u9300.units;

import univac.cpu.Storage;
import univac.u9300.cards.CardCode;
import univac.u9300.cards.PunchedCard;
import univac.u9300.processor.FixedAddress;
import univac.u9300.processor.ProcessorError;

/**
 * The storage that a card unit's buffer control word names: a byte for the hardware, a count of columns, and an address.
 *
 * @param word the address of the control word
 */
record CardBuffer(Storage storage, int word, CardCode code, int columns, int address) {
    private static final int IMAGE_MODE = 0x04;

    /** A count of zero, or of more than a card has, means the whole card. The address may be odd. */
    static CardBuffer at(Storage storage, int word, int function) {
        CardCode code = (function & IMAGE_MODE) == 0 ? CardCode.COMPRESSED : CardCode.IMAGE;
        int count = storage.getByte(word + 1);
        int columns = count == 0 ? PunchedCard.COLUMNS : Math.min(count, PunchedCard.COLUMNS);
        CardBuffer buffer =
                new CardBuffer(storage, word, code, columns, storage.getHalfword(word + 2) & FixedAddress.ADDRESS_MASK);
        if (!storage.contains(buffer.address, buffer.length())) {
            throw ProcessorError.beyond(Math.max(buffer.address, storage.size()), storage);
        }
        return buffer;
    }

    /** The control word is brought up to date first, since the card may be read over it. */
    void fill(PunchedCard card) {
        markDone();
        storage.write(address, code.bytes(card, columns));
    }

    int[] holes() {
        return code.holes(storage.read(address, length()));
    }

    void markDone() {
        storage.putByte(word + 1, 0);
        storage.putHalfword(word + 2, address + length());
    }

    private int length() {
        return columns * code.bytesAColumn();
    }
}
