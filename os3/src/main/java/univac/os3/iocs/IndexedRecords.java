package univac.os3.iocs;

import java.util.function.Consumer;
import univac.disks.MediaException;
import univac.disks.SectorLabel;
import univac.disks.Sectors;
import univac.os3.program.SectorDisc;

/** The records of an indexed file on one 8410, for a reader that has no DTFIA. */
public final class IndexedRecords {
    private IndexedRecords() {}

    /** Gives them in the order of their keys. Throws {@link MediaException} at damage. */
    public static void read(SectorDisc disc, SectorLabel label, Consumer<byte[]> reader) {
        SectorLabel.Shape shape = label.shape();
        if (!IndexedVolume.suits(label)
                || shape.keyLength() + IndexedVolume.LINK + shape.perSector() * shape.recordSize() > Sectors.SIZE) {
            throw new MediaException("the label of " + label.name() + " does not describe a possible indexed file");
        }
        try {
            IndexedVolume volume = new IndexedVolume(new SectorVolume(0, disc, false, label));
            for (int block = 0; block < volume.blocks(); block++) {
                volume.entries(block).forEach(entry -> reader.accept(entry.record()));
            }
        } catch (SectorVolume.Failure unreadable) {
            throw new MediaException(String.valueOf(unreadable.getMessage()), unreadable);
        }
    }
}
