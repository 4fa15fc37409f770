package univac.tests.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import univac.codes.Ebcdic;
import univac.disks.Image;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.SectorLabel;
import univac.disks.SectorLabel.Identity;
import univac.disks.SectorLabel.Run;
import univac.disks.SectorLabel.Shape;
import univac.disks.SectorPack;
import univac.disks.SectorVtoc;
import univac.disks.Sectors;

/** The input is the {@link Patches} of an 8410. */
class Disc8410FuzzTest extends ImageTarget {
    private static final int LENGTH = SectorPack.SECTORS * Sectors.SIZE;

    /** The one that is cut short is much the quickest to read. */
    @Override
    List<byte[]> seeds() throws IOException {
        create();
        put(image(), addition("FIRST", RecordFormat.FIXED), addition("SECOND", RecordFormat.FIXED));
        byte[] whole = Patches.of(image());
        Patches.cut(image(), 70 * Sectors.SIZE);
        return List.of(whole, Patches.of(image()), indexed());
    }

    @Override
    void read(byte[] input) throws IOException {
        exercise(Patches.write(image(), input, LENGTH), List.of("FIRST", "SECOND"));
    }

    @Override
    int mutations() {
        return 15;
    }

    /** One block of two records, and one in the overflow area. */
    private byte[] indexed() throws IOException {
        create();
        try (SectorPack disc = (SectorPack) Image.open(image(), false)) {
            Shape shape = new Shape(Organization.INDEXED, 8, 2, 2, 0, 1);
            new SectorVtoc(disc)
                    .store(new SectorLabel(
                            "FIRST", Identity.UNDATED, shape, 3, List.of(new Run(55, 199), new Run(200, 209))));
            disc.write(55, Ebcdic.encode("CC"));
            disc.write(56, Ebcdic.encode("  \0\0\0\0\1AA FIRSTBB OTHER"));
            disc.write(200, Ebcdic.encode("\0\0\0\0\0CC THIRD"));
            disc.write(Sectors.FASTBAND, Ebcdic.encode("%-40sCC".formatted("000002000001")));
        }
        return Patches.of(image());
    }

    private void create() throws IOException {
        Files.deleteIfExists(image());
        SectorPack.create(image(), "CART01");
    }

    private Path image() {
        return folder.resolve("disc.8410");
    }
}
