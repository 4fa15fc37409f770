package univac.disks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.codes.Ebcdic;
import univac.disks.FileLabel.Contents;

class PackTest {
    private static final LocalDate TODAY = LocalDate.of(1976, 3, 1);
    private static final int HEADER = 512;
    private static final int SLOT = 4096;

    /** On an 8411, after the home address, record 0, and the format 4 and 5 labels. */
    private static final int FIRST_FILE_LABEL = HEADER + SLOT + 5 + 16 + 2 * 148 + 8;

    private Path path;

    @BeforeEach
    void makePack(@TempDir Path folder) {
        path = folder.resolve("pack.ckd");
        CkdPack.createSparse(path, DiscType.D8411, "DSP001");
    }

    @ParameterizedTest
    @CsvSource({"D8411, 8315392, 1990", "D8414, 31181312, 3980", "D8430, 103953920, 7657"})
    void aNewPackHasItsLabelAndAnEmptyVtoc(DiscType type, long size, int free) throws IOException {
        Files.delete(path);
        CkdPack.createSparse(path, type, "NEW");
        assertThat(path).hasSize(size);
        try (CkdPack pack = open(path, true)) {
            DiscRecord label = pack.read(0).get(2);
            assertThat(Ebcdic.decode(label.keyAndData())).startsWith("VOL1VOL1NEW   ");
            Vtoc vtoc = new Vtoc(pack);
            assertThat(vtoc.files()).isEmpty();
            assertThat(vtoc.freeTracks()).isEqualTo(free);
        }
    }

    @Property(tries = 15, seed = "9400", shrinking = ShrinkingMode.OFF)
    void theVtocAccountsForEveryTrack(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path own = Files.createTempFile("pack", ".ckd");
        Files.delete(own);
        CkdPack.createSparse(own, DiscType.D8411, "DSP001");
        try (CkdPack pack = open(own, false)) {
            Vtoc vtoc = new Vtoc(pack);
            for (int step = 0; step < 250; step++) {
                List<FileLabel> before = vtoc.files();
                try {
                    change(vtoc, "F" + random.nextInt(20), random);
                } catch (NoRoomException full) {
                    assertThat(vtoc.files()).isEqualTo(before);
                }
                Vtoc reread = new Vtoc(pack);
                assertThat(reread.faults()).isEmpty();
                assertThat(reread.files()).containsExactlyInAnyOrderElementsOf(vtoc.files());
                assertThat(reread.freeTracks()
                                + reread.files().stream()
                                        .mapToInt(FileLabel::tracks)
                                        .sum())
                        .isEqualTo(1990);
            }
        }
        Files.delete(own);
    }

    @Test
    void aLabelKeepsAllThatIsKnownOfItsFile() {
        Contents contents =
                new Contents(Organization.INDEXED, new RecordLayout(RecordFormat.VARIABLE, 90, 3072), 7, 12);
        try (CkdPack pack = open(path, false)) {
            FileLabel file =
                    new Vtoc(pack).allocate(file("A").with(contents).dated(TODAY, TODAY.plusYears(60)), 20, true);
            assertThat(file.extents()).containsExactly(new Extent(10, 20));
            assertThat(new Vtoc(pack).find("A")).contains(file);
        }
    }

    @Test
    void aFullVtocRefusesAnotherFile() {
        try (CkdPack pack = open(path, false)) {
            Vtoc vtoc = new Vtoc(pack);
            IntStream.range(0, 9 * 16 - 2).forEach(number -> vtoc.allocate(file("F" + number), 1, true));
            assertThatThrownBy(() -> vtoc.allocate(file("LAST"), 1, true))
                    .hasMessageContaining("VTOC of DSP001 is full");
        }
    }

    @Test
    void aDamagedVtocIsReadButNotChanged() throws IOException {
        try (CkdPack pack = open(path, false)) {
            new Vtoc(pack).allocate(file("A"), 10, true);
            new Vtoc(pack).allocate(file("B"), 10, true);
        }
        patch(FIRST_FILE_LABEL + 112, 2);
        try (CkdPack pack = open(path, false)) {
            Vtoc vtoc = new Vtoc(pack);
            assertThat(vtoc.files()).hasSize(2);
            assertThat(vtoc.faults()).containsExactly("cylinder 2, head 0: B overlaps A");
            assertThatThrownBy(() -> vtoc.scratch("A")).hasMessageContaining("damaged");
        }
    }

    @Test
    void aChainOfLabelsThatLoopsIsAFault() throws IOException {
        List<Extent> extents =
                IntStream.range(10, 14).mapToObj(track -> new Extent(track, 1)).toList();
        try (CkdPack pack = open(path, false)) {
            new Vtoc(pack).store(file("A").in(extents));
        }
        // The format 1 label counts 255 extents, and its format 3 label, record 4 of head 1, leads to itself.
        patch(FIRST_FILE_LABEL + 59, 255);
        patch(FIRST_FILE_LABEL + 148 + 138, 1);
        patch(FIRST_FILE_LABEL + 148 + 139, 4);
        try (CkdPack pack = open(path, true)) {
            assertThat(new Vtoc(pack).faults())
                    .contains("cylinder 0, head 1, record 3: the labels of A lack some of its extents");
        }
    }

    @Test
    void aVtocThatClaimsAMillionTracksIsReadOnlyToTheEndOfTheImage() throws IOException {
        int own = FIRST_FILE_LABEL - 2 * 148;
        patch(own + 62, 0xFF);
        patch(own + 111, 0xFE);
        try (CkdPack pack = open(path, true)) {
            assertThat(new Vtoc(pack).faults())
                    .singleElement()
                    .asString()
                    .contains("cylinder 203, head 0", "cut short");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            16   | offset 16: device type 7F is not an 8411
            8    | offset 8: the heads and track size are not those of an 8411
            4610 | cylinder 0, head 1 (offset 4608): the home address is that of another track
            4635 | cylinder 0, head 1 (offset 4608): the records run off the end of the track
            737  | the pack has no VOL1 label
            749  | DSP001 has no VTOC at cylinder 127, head 1, record 1
            """)
    void damageIsGivenWithItsPlace(int offset, String message) throws IOException {
        patch(offset, 0x7F);
        assertThatThrownBy(this::readVtoc).isInstanceOf(MediaException.class).hasMessageContaining(message);
    }

    @Test
    void anImageThatIsCutShortSaysWhere() throws IOException {
        Files.write(path, Arrays.copyOf(Files.readAllBytes(path), HEADER + 3 * SLOT + 100));
        assertThatThrownBy(this::readVtoc).hasMessageContaining("head 3 (offset 12800): the image is cut short");
    }

    @Test
    void aReadOnlyPackIsNeverChanged() throws IOException {
        Path copy = Files.copy(path, path.resolveSibling("copy"));
        try (CkdPack pack = open(path, true)) {
            assertThatThrownBy(() -> new Vtoc(pack).allocate(file("A"), 1, true))
                    .hasMessageContaining("read-only");
        }
        assertThat(Files.mismatch(path, copy)).isNegative();
    }

    private static void change(Vtoc vtoc, String name, Random random) {
        if (vtoc.find(name).isEmpty()) {
            int tracks = 1 + random.nextInt(300);
            assertThat(vtoc.allocate(file(name), tracks, random.nextBoolean()).tracks())
                    .isEqualTo(tracks);
        } else if (random.nextInt(8) == 0) {
            vtoc.scratch(name);
        } else {
            vtoc.grow(name);
        }
    }

    private void readVtoc() {
        try (CkdPack pack = open(path, true)) {
            assertThat(new Vtoc(pack).faults()).isEmpty();
        }
    }

    private void patch(int offset, int value) throws IOException {
        try (RandomAccessFile image = new RandomAccessFile(path.toFile(), "rw")) {
            image.seek(offset);
            image.write(value);
        }
    }

    private static FileLabel file(String name) {
        return new FileLabel(name, FileType.MI, TODAY, null, 1, null, List.of());
    }

    private static CkdPack open(Path path, boolean readOnly) {
        return (CkdPack) Image.open(path, readOnly);
    }
}
