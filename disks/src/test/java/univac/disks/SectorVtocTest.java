package univac.disks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.codes.Ebcdic;
import univac.disks.SectorLabel.Identity;
import univac.disks.SectorLabel.Run;
import univac.disks.SectorLabel.Shape;

class SectorVtocTest {
    private SectorPack disc;
    private SectorVtoc vtoc;

    @BeforeEach
    void mount(@TempDir Path folder) {
        SectorPack.create(folder.resolve("disc"), "LU01");
        disc = (SectorPack) Image.open(folder.resolve("disc"), false);
        vtoc = new SectorVtoc(disc);
    }

    @AfterEach
    void dismount() {
        disc.close();
    }

    @Test
    void aFileTakesTheGapsThatOthersHaveLeft() {
        add("A", 10);
        add("B", 9930);
        vtoc.scratch("A");
        assertThatThrownBy(() -> add("C", 16))
                .hasMessage("LU01 has no room for C, which needs 16 sectors; 15 are free");
        SectorLabel label = add("C", 15);
        assertThat(label.extents()).containsExactly(new Run(55, 64), new Run(9995, 9999));
        assertThat(vtoc.find("C")).contains(label);
        SectorFile file = new SectorFile(disc, label);
        file.write(20, Ebcdic.encode("LEFT"));
        file.write(21, Ebcdic.encode("NEXT"));
        assertThat(Ebcdic.decode(disc.read(9995))).startsWith("LEFTNEXT\0");
    }

    @Test
    void theTableHasRoomFor54Labels() {
        IntStream.rangeClosed(1, 54).forEach(number -> add("F" + number, 1));
        assertThatThrownBy(() -> add("MORE", 1))
                .isInstanceOf(NoRoomException.class)
                .hasMessageContaining("VTOC of LU01 is full");
    }

    @Test
    void noLabelMayClaimAnothersSectors() {
        SectorLabel first = add("A", 10);
        assertThatThrownBy(() -> vtoc.store(first.named("B"))).hasMessage("LU01: B overlaps A");
        vtoc.replace("A", first.named("B"));
        assertThat(vtoc.files()).extracting(SectorLabel::name).isEqualTo(List.of("B"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            26 | X    | the label's type is not S, R or I
            33 | X    | the label's field at offset 32 is not a number
            30 | 41   | A cannot have 41 records of 4 bytes in a sector
            32 | 1    | A counts 100000 records, and has room for 20
            48 | 0054 | an extent of A lies outside sectors 0055 to 9999
            """)
    void aDamagedTableIsNotChanged(int offset, String text, String fault) {
        add("A", 10);
        add("B", 10);
        byte[] label = disc.read(1);
        System.arraycopy(Ebcdic.encode(text), 0, label, offset, text.length());
        disc.write(1, label);
        assertThat(vtoc.faults()).containsExactly("sector 0001: " + fault);
        assertThat(vtoc.find("B")).isPresent();
        assertThatThrownBy(() -> add("C", 1)).hasMessageContaining("is damaged at sector 0001");
    }

    @Test
    void aLaterVersionIsRefused() {
        disc.write(0, Ebcdic.encode("VOL1LU01  02"));
        assertThatThrownBy(() -> new SectorVtoc(disc)).hasMessageContaining("version 02, and needs a newer u9400");
    }

    private SectorLabel add(String name, int sectors) {
        return vtoc.allocate(SectorLabel.of(name, Identity.UNDATED, Shape.of(Organization.RELATIVE, 4, 2)), sectors);
    }
}
