package univac.devices;

import static univac.devices.CommandWord.CHAIN_COMMAND;
import static univac.devices.CommandWord.SUPPRESS_LENGTH;
import static univac.devices.CommandWord.TRANSFER_IN_CHANNEL;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import univac.cpu.Processor;
import univac.cpu.Psw;
import univac.cpu.Storage;
import univac.disks.CardDeck;

/**
 * The LOAD key, and the records that it can load. It reads 24 bytes to address 0, chains on to the command word that has
 * then come to address 8, and at the chain's end takes the PSW from address 0.
 */
public final class InitialLoad {
    /** The bytes that a loader needs beyond its program's end. */
    public static final int LOADER_ROOM = CardDeck.COLUMNS + CommandWord.BYTES;

    private static final int READ = 0x02;
    private static final int FIRST_BYTES = 24;

    /** A card of command words ends with two that fetch the next such card. */
    private static final int READS_A_CARD = CardDeck.COLUMNS / CommandWord.BYTES - 2;

    private InitialLoad() {}

    /** Loads from a unit into cleared storage. Gives the cause if that fails. */
    public static Optional<String> press(Processor processor, Device unit) {
        Storage storage = processor.storage();
        storage.putDoubleword(0, read(0, FIRST_BYTES, true));
        long before = unit.busyMicroseconds();
        Ending ending = Subchannel.run(new KeyedStorage(storage, 0), unit, 0);
        processor.idle(unit.busyMicroseconds() - before);
        if ((ending.deviceStatus() & Status.UNIT_CHECK) != 0 || ending.looped()) {
            return Optional.of(ending.cause());
        }
        if (ending.unitException()) {
            return Optional.of("a tape mark or an end of file came before the program's end");
        }
        if (ending.channelStatus() != 0) {
            return Optional.of("the command word before address %X is wrong; channel status %02X"
                    .formatted(ending.address(), ending.channelStatus()));
        }
        processor.loadPsw(new Psw(storage.getDoubleword(0)));
        return Optional.empty();
    }

    /**
     * Makes storage's first bytes, which begin with a PSW, into records that load themselves by command words alone.
     * Stretches of zeros are left out.
     *
     * @param size the bytes in a record of text
     */
    public static List<byte[]> records(byte[] image, int size) {
        int buffer = bufferAfter(image);
        int[] starts = starts(image, size);
        List<byte[]> records = new ArrayList<>();
        records.add(firstCard(image, buffer));
        for (int first = 0; first < starts.length; first += READS_A_CARD) {
            int end = Math.min(first + READS_A_CARD, starts.length);
            ByteBuffer words = ByteBuffer.allocate(CardDeck.COLUMNS);
            for (int i = first; i < end; i++) {
                words.putLong(read(starts[i], Math.min(size, image.length - starts[i]), i + 1 < starts.length));
            }
            if (end < starts.length) {
                words.putLong(read(buffer, CardDeck.COLUMNS, true));
            }
            // This card is read over the one before, whose last word is then still to be obeyed.
            records.add(words.putLong(CardDeck.COLUMNS - CommandWord.BYTES, transfer(buffer))
                    .array());
            for (int i = first; i < end; i++) {
                records.add(Arrays.copyOfRange(image, starts[i], starts[i] + size));
            }
        }
        return records;
    }

    /** Where the loader keeps its command words. */
    static int bufferAfter(byte[] image) {
        return (Math.max(image.length, FIRST_BYTES) + 7) & -CommandWord.BYTES;
    }

    /** The addresses of the records that are not all zeros, and of the first in any case. */
    static int[] starts(byte[] image, int size) {
        return IntStream.iterate(0, at -> at < image.length, at -> at + size)
                .filter(at -> at == 0 || !isZero(image, at, size))
                .toArray();
    }

    private static byte[] firstCard(byte[] image, int buffer) {
        return ByteBuffer.allocate(CardDeck.COLUMNS)
                .put(image, 0, Long.BYTES)
                .putLong(read(buffer, CardDeck.COLUMNS, true))
                .putLong(transfer(buffer))
                .array();
    }

    private static boolean isZero(byte[] image, int at, int size) {
        return IntStream.range(at, Math.min(at + size, image.length)).allMatch(i -> image[i] == 0);
    }

    private static long read(int address, int count, boolean chained) {
        return new CommandWord(READ, address, SUPPRESS_LENGTH | (chained ? CHAIN_COMMAND : 0), count).bits();
    }

    static long transfer(int address) {
        return new CommandWord(TRANSFER_IN_CHANNEL, address, 0, 1).bits();
    }
}
