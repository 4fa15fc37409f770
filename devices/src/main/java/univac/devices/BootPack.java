package univac.devices;

import static univac.devices.CommandWord.CHAIN_COMMAND;
import static univac.devices.CommandWord.SUPPRESS_LENGTH;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import univac.disks.CardDeck;
import univac.disks.CkdPack;
import univac.disks.DiscRecord;
import univac.disks.DiscType;
import univac.disks.FileLabel;
import univac.disks.FileType;
import univac.disks.Image;
import univac.disks.Vtoc;

/**
 * A labelled pack that loads a program by command words alone. The program lies in a file of its own. Each track of that
 * has a list of command words, and then the text that the list reads before it fetches the next track's list over itself.
 * The pack's records IPL1 and IPL2 start that chain.
 */
@API(status = API.Status.INTERNAL)
@SuppressWarnings("ByteBufferBackingArray") // every buffer here is allocated whole
public final class BootPack {
    private static final DiscType TYPE = DiscType.D8411;
    private static final String SERIAL = "IPL001";
    private static final String FILE = "IPL.PROGRAM";
    private static final int TEXT = 3072;
    private static final int LIST = CardDeck.COLUMNS;

    // The offsets in a list of the seek, of the search, and of the disc address that both of them use.
    private static final int SEEK = CommandWord.BYTES;
    private static final int SEARCH = 2 * CommandWord.BYTES;
    private static final int DISC_ADDRESS = 8 * CommandWord.BYTES;
    private static final int SEEK_BYTES = 6;

    private BootPack() {}

    /** Makes the pack for storage's first bytes, which begin with a PSW. */
    public static void create(Path path, byte[] image) {
        int buffer = InitialLoad.bufferAfter(image);
        int[] starts = InitialLoad.starts(image, TEXT);
        CkdPack.create(path, TYPE, SERIAL);
        try (CkdPack pack = (CkdPack) Image.open(path, false)) {
            FileLabel file = new Vtoc(pack)
                    .allocate(new FileLabel(FILE, FileType.DA, null, null, 0, null, List.of()), starts.length, true);
            for (int i = 0; i < starts.length; i++) {
                int length = Math.min(TEXT, image.length - starts[i]);
                ByteBuffer list = list(buffer, file.track(0) + i + 1)
                        .putLong(0, word(DiscDrive.READ_DATA, starts[i], length, i + 1 < starts.length));
                byte[] text = Arrays.copyOfRange(image, starts[i], starts[i] + length);
                pack.format(file.track(i), 0, List.of(DiscRecord.keyless(list.array()), DiscRecord.keyless(text)));
            }
            ByteBuffer first = ByteBuffer.allocate(3 * CommandWord.BYTES)
                    .put(image, 0, Long.BYTES)
                    .putLong(word(DiscDrive.READ_DATA, buffer, LIST, true))
                    .putLong(InitialLoad.transfer(buffer + SEEK));
            List<DiscRecord> records = new ArrayList<>(pack.read(0));
            records.set(0, filled(records.get(0), first));
            records.set(1, filled(records.get(1), list(buffer, file.track(0))));
            pack.format(0, 0, records);
        }
    }

    /** A list that goes on to a track. Its first word is left for the read of its own track's text. */
    private static ByteBuffer list(int buffer, int nextTrack) {
        return ByteBuffer.allocate(LIST)
                .position(SEEK)
                .putLong(word(DiscDrive.SEEK, buffer + DISC_ADDRESS, SEEK_BYTES, true))
                .putLong(word(DiscDrive.SEARCH_ID_EQUAL, buffer + DISC_ADDRESS + 2, DiscRecord.IDENTIFIER, true))
                .putLong(InitialLoad.transfer(buffer + SEARCH))
                .putLong(word(DiscDrive.READ_DATA, buffer, LIST, true))
                .putLong(InitialLoad.transfer(buffer))
                .put(DISC_ADDRESS + 2, DiscRecord.identifier(TYPE, nextTrack, 1));
    }

    private static DiscRecord filled(DiscRecord record, ByteBuffer data) {
        return new DiscRecord(record.key(), Arrays.copyOf(data.array(), record.data().length));
    }

    private static long word(int command, int address, int count, boolean chained) {
        return new CommandWord(command, address, SUPPRESS_LENGTH | (chained ? CHAIN_COMMAND : 0), count).bits();
    }
}
