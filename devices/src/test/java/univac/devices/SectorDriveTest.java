package univac.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.devices.SectorDrive.MAGNITUDE_SEARCH;
import static univac.devices.SectorDrive.READ;
import static univac.devices.SectorDrive.SEEK;
import static univac.devices.SectorDrive.SEEK_FASTBAND;
import static univac.devices.SectorDrive.WRITE;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.codes.Ebcdic;
import univac.disks.Image;
import univac.disks.SectorPack;
import univac.disks.Sectors;

class SectorDriveTest {
    @TempDir
    Path folder;

    @Test
    void theFastbandFollowsTheLastSector() {
        mounted(false, (bench, disc) -> {
            bench.text(SEEK_FASTBAND, "10048").text(WRITE, "A").text(WRITE, "B").run();
            assertThat(Ebcdic.decode(disc.read(Sectors.FASTBAND + 49))).startsWith("B\0");
            assertThat(bench.take(READ, 1).runAndSense()).isEqualTo(Sense.END_OF_CYLINDER);
            assertThat(bench.text(SEEK_FASTBAND, "10050").runAndSense()).isEqualTo(Sense.COMMAND_REJECT);
        });
    }

    @Test
    void aMagnitudeSearchKeepsToItsLogicalTrack() {
        mounted(false, (bench, disc) -> {
            bench.text(SEEK, "10153")
                    .text(WRITE, "20")
                    .text(WRITE, "40")
                    .text(WRITE, "60")
                    .run();
            assertThat(bench.text(SEEK, "10100")
                            .search(MAGNITUDE_SEARCH, "F3F0")
                            .take(READ, 2)
                            .runAndRead())
                    .isEqualTo("F4F0");
            assertThat(bench.text(SEEK, "10100")
                            .search(MAGNITUDE_SEARCH, "F5F0")
                            .take(READ, 2)
                            .runAndSense())
                    .isEqualTo(Sense.NOT_FOUND);
        });
    }

    @Test
    void aReadOnlyDiscIsProtected() {
        mounted(
                true,
                (bench, disc) -> assertThat(
                                bench.text(SEEK, "10055").text(WRITE, "A").runAndSense())
                        .isEqualTo(Sense.COMMAND_REJECT | Sense.FILE_PROTECTED));
    }

    private void mounted(boolean readOnly, BiConsumer<Bench, SectorPack> trial) {
        SectorPack.create(folder.resolve("a.8410"), "LU01");
        try (SectorPack disc = (SectorPack) Image.open(folder.resolve("a.8410"), readOnly)) {
            trial.accept(new Bench(new SectorDrive(disc)), disc);
        }
    }
}
