package univac.console.image;

import java.util.function.Consumer;
import univac.codes.page.CodePage;
import univac.disks.RecordFormat;
import univac.disks.records.BlockDecoder.Receiver;

/**
 * A file that has been found on an image.
 *
 * @param recordSize that of a fixed record, the most that a variable one has, or 0 if nothing says
 * @param page the one that its labels imply
 * @param bytes about how many its records have; 0 if that is not known
 * @param reading gives the records, or throws at damage that is not passed over
 */
record StoredFile(
        String name, RecordFormat format, int recordSize, CodePage page, long bytes, Consumer<Receiver> reading) {}
