package univac.tests.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import univac.codes.Ebcdic;
import univac.disks.CkdPack;
import univac.disks.DiscType;
import univac.disks.Extent;
import univac.disks.FileLabel;
import univac.disks.FileType;
import univac.disks.Image;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.Vtoc;
import univac.os3.data.Assignment;
import univac.os3.data.Assignment.Disposition;
import univac.os3.data.Assignment.Space;
import univac.os3.data.DataManagement;
import univac.os3.data.Drives;
import univac.os3.data.FileDescription;
import univac.os3.data.FileDescription.RecordKey;
import univac.os3.data.OpenMode;
import univac.os3.data.RecordFile;
import univac.os3.program.Library;

/** The input is the {@link Patches} of a pack of a few cylinders. */
class CkdFuzzTest extends ImageTarget {
    private static final String SERIAL = "DSP001";
    private static final int LENGTH = 512 + 3 * 10 * 4096;

    @Override
    List<byte[]> seeds() throws IOException {
        return List.of(
                sequential(), keyed(Organization.INDEXED), keyed(Organization.RELATIVE), keyed(Organization.LIBRARY));
    }

    @Override
    void read(byte[] input) throws IOException {
        exercise(Patches.write(image(), input, 2 * LENGTH), List.of("FIRST", "SECOND"), "ckd");
    }

    @Override
    int mutations() {
        return 40;
    }

    /** The first file has so many extents that it needs a format 3 label. */
    private byte[] sequential() throws IOException {
        try (CkdPack pack = emptyPack()) {
            List<Extent> extents = IntStream.range(2, 7)
                    .mapToObj(track -> new Extent(track, 1))
                    .toList();
            new Vtoc(pack).store(new FileLabel("FIRST", FileType.SQ, TODAY, null, 1, null, extents));
        }
        put(image(), addition("FIRST", RecordFormat.FIXED), addition("SECOND", RecordFormat.VARIABLE));
        return Patches.of(image());
    }

    private byte[] keyed(Organization organization) throws IOException {
        try (CkdPack pack = emptyPack()) {
            DataManagement data = new DataManagement(new Drives(serial -> Optional.of(pack)), () -> TODAY);
            boolean library = organization == Organization.LIBRARY;
            Space space = Space.cylinders(library ? FileType.ST : FileType.MI, 1);
            data.assign("F", new Assignment.Disc(SERIAL, "FIRST", space, null, Disposition.INIT));
            if (library) {
                data.library("F").orElseThrow().write(Library.ModuleType.SOURCE, "CARD", Ebcdic.encode("TEXT", 80));
            } else {
                List<RecordKey> keys = organization == Organization.INDEXED
                        ? List.of(new RecordKey(7, 1, false), new RecordKey(0, 2, true))
                        : List.of();
                FileDescription file =
                        new FileDescription(organization, false, RecordFormat.FIXED, 0, 8, 0, false, false, keys, 99);
                try (RecordFile output = data.open("F", file, OpenMode.OUTPUT)) {
                    addition("FIRST", RecordFormat.FIXED).records().forEach(output::write);
                }
            }
            data.endStep();
        }
        return Patches.of(image());
    }

    private CkdPack emptyPack() throws IOException {
        Files.deleteIfExists(image());
        CkdPack.createSparse(image(), DiscType.D8411, SERIAL);
        Patches.cut(image(), 512);
        Patches.cut(image(), LENGTH);
        CkdPack pack = (CkdPack) Image.open(image(), false);
        Vtoc.prepare(pack, SERIAL, new Extent(1, 1));
        return pack;
    }

    private Path image() {
        return folder.resolve("pack.ckd");
    }
}
