package univac.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.devices.DiscDrive.ERASE;
import static univac.devices.DiscDrive.MULTI_TRACK;
import static univac.devices.DiscDrive.READ_COUNT;
import static univac.devices.DiscDrive.READ_DATA;
import static univac.devices.DiscDrive.READ_HOME_ADDRESS;
import static univac.devices.DiscDrive.READ_IPL;
import static univac.devices.DiscDrive.READ_KEY_AND_DATA;
import static univac.devices.DiscDrive.READ_RECORD;
import static univac.devices.DiscDrive.READ_RECORD_ZERO;
import static univac.devices.DiscDrive.RECALIBRATE;
import static univac.devices.DiscDrive.SEARCH_ID_EQUAL;
import static univac.devices.DiscDrive.SEARCH_KEY_EQUAL;
import static univac.devices.DiscDrive.SEARCH_KEY_HIGH_OR_EQUAL;
import static univac.devices.DiscDrive.SEEK;
import static univac.devices.DiscDrive.SET_FILE_MASK;
import static univac.devices.DiscDrive.WRITE_DATA;
import static univac.devices.DiscDrive.WRITE_HOME_ADDRESS;
import static univac.devices.DiscDrive.WRITE_KEY_AND_DATA;
import static univac.devices.DiscDrive.WRITE_RECORD;
import static univac.devices.DiscDrive.WRITE_RECORD_ZERO;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import univac.disks.CkdPack;
import univac.disks.DiscType;
import univac.disks.Image;

class DiscDriveTest {
    private static final int PROTECTED = Sense.COMMAND_REJECT | Sense.FILE_PROTECTED;

    private Path path;

    @AutoClose
    private CkdPack pack;

    private Bench bench;

    /** Cylinder 5, head 8 gets two records with keys and an end of file. The next head gets one more. */
    @BeforeEach
    void formatTwoTracks(@TempDir Path folder) {
        path = folder.resolve("pack.ckd");
        CkdPack.createSparse(path, DiscType.D8411, "DSP001");
        mount(false);
        find(8, 0)
                .give(WRITE_RECORD, "0005 0008 01 01 0002 10 AAAA")
                .give(WRITE_RECORD, "0005 0008 02 01 0002 20 BBBB")
                .give(WRITE_RECORD, "0005 0008 03 00 0000");
        assertThat(find(9, 0).give(WRITE_RECORD, "0005 0009 01 01 0001 30 CC").run())
                .isEqualTo(0x0C00);
    }

    @Test
    void eachReadGivesItsFields() {
        assertThat(find(8, 2).take(READ_DATA, 20).runAndRead()).isEqualTo("BBBB");
        assertThat(find(8, 2).take(READ_KEY_AND_DATA, 20).runAndRead()).isEqualTo("20BBBB");
        assertThat(find(8, 1).take(READ_COUNT, 20).runAndRead()).isEqualTo("0005000802010002");
        assertThat(seek(8).take(READ_RECORD, 20).runAndRead()).isEqualTo("000500080101000210AAAA");
        assertThat(seek(8).take(READ_HOME_ADDRESS, 20).runAndRead()).isEqualTo("0000050008");
        assertThat(seek(8).take(READ_RECORD_ZERO, 20).runAndRead()).isEqualTo("0005000800000008" + "00".repeat(8));
        assertThat(bench.take(READ_IPL, 99).runAndRead()).hasSize(2 * 24);
    }

    @Test
    void theVolumeLabelIsFoundByItsKey() {
        bench.control(RECALIBRATE).search(SEARCH_KEY_EQUAL, "E5D6D3F1");
        assertThat(bench.take(READ_DATA, 10).runAndRead()).isEqualTo("E5D6D3F1C4E2D7F0F0F1");
    }

    @Test
    void aRecordWithNoDataEndsTheFile() {
        assertThat(find(8, 3).take(READ_DATA, 20).run()).isEqualTo(0x0D00);
    }

    @Test
    void searchesEndWithTheTrackOrTheCylinder() {
        assertThat(keyed(SEARCH_KEY_HIGH_OR_EQUAL, "11").runAndRead()).isEqualTo("BBBB");
        assertThat(keyed(SEARCH_KEY_EQUAL, "30").runAndSense()).isEqualTo(Sense.NOT_FOUND);
        assertThat(keyed(SEARCH_KEY_EQUAL | MULTI_TRACK, "30").runAndRead()).isEqualTo("CC");
        assertThat(keyed(SEARCH_KEY_EQUAL | MULTI_TRACK, "31").runAndSense()).isEqualTo(Sense.END_OF_CYLINDER);
    }

    @Test
    void anUpdateIsFilledWithZerosAndReachesTheImage() {
        find(8, 1).give(WRITE_DATA, "77").run();
        assertThat(pack.read(58)).hasSize(3);
        assertThat(pack.read(58).get(0).keyAndData()).asHexString().isEqualTo("107700");
    }

    @Test
    void formattingErasesTheRestOfTheTrack() {
        find(8, 1).give(WRITE_RECORD, "0005 0008 02 00 0001 DD").run();
        assertThat(pack.read(58)).hasSize(2);
        find(8, 1).control(ERASE).run();
        assertThat(pack.read(58)).hasSize(1);
    }

    @Test
    void aTrackTakesItsTrueCapacity() {
        assertThat(find(7, 0).give(WRITE_RECORD, "0005 0007 01 00 0E2A").runAndSense())
                .isEqualTo(Sense.TRACK_OVERRUN);
        find(7, 0).give(WRITE_RECORD, "0005 0007 01 00 0E29");
        assertThat(bench.give(WRITE_RECORD, "0005 0007 02 00 0001").runAndSense())
                .isEqualTo(Sense.TRACK_OVERRUN);
        assertThat(pack.read(57)).singleElement().matches(record -> record.data().length == 3625);
    }

    @Test
    void aWriteNeedsItsSearchAndASeekItsTrack() {
        assertThat(seek(8).give(WRITE_DATA, "77").runAndSense()).isEqualTo(Sense.COMMAND_REJECT);
        assertThat(seek(10).runAndSense()).isEqualTo(Sense.COMMAND_REJECT);
        assertThat(bench.give(SEEK, "0000 00CB 0000").runAndSense()).isEqualTo(Sense.COMMAND_REJECT);
    }

    @Test
    void theFileMaskLastsForItsChain() {
        bench.give(SET_FILE_MASK, "40");
        assertThat(find(8, 1).give(WRITE_DATA, "77").runAndSense()).isEqualTo(PROTECTED);
        assertThat(seek(8).give(WRITE_HOME_ADDRESS, "00 0005 0008").runAndSense())
                .isEqualTo(PROTECTED);
        seek(8).give(SET_FILE_MASK, "C0").give(WRITE_HOME_ADDRESS, "00 0005 0008");
        assertThat(bench.give(WRITE_RECORD_ZERO, "0005 0008 00 00 0008").run()).isEqualTo(0x0C00);
        assertThat(pack.read(58)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {WRITE_DATA, WRITE_KEY_AND_DATA, WRITE_RECORD, ERASE, WRITE_HOME_ADDRESS, WRITE_RECORD_ZERO})
    void aReadOnlyPackIsNotWritten(int command) throws IOException {
        pack.close();
        Path copy = Files.copy(path, path.resolveSibling("copy"));
        mount(true);
        bench.give(SET_FILE_MASK, "C0");
        assertThat(find(8, 1).take(command, 8).runAndSense()).isEqualTo(PROTECTED);
        assertThat(Files.mismatch(path, copy)).isNegative();
    }

    @Property(tries = 40, seed = "9400", shrinking = ShrinkingMode.OFF)
    void noChainOfCommandsLeavesATrackUnreadable(@ForAll long seed) throws IOException {
        int[] commands = {
            0x02, 0x05, 0x06, 0x0D, 0x0E, 0x11, 0x12, 0x15, 0x16, 0x1A, 0x1D, 0x1E, 0x29, 0x31, 0x5E, 0x86, 0x9E
        };
        Path folder = Files.createTempDirectory("pack");
        formatTwoTracks(folder);
        Random random = new Random(seed);
        for (int chain = 0; chain < 60; chain++) {
            bench.give(SET_FILE_MASK, "C0");
            if (random.nextInt(8) == 0) {
                seek(8).give(WRITE_HOME_ADDRESS, "00 0005 0008");
            } else {
                find(8, random.nextInt(3));
            }
            for (int left = random.nextInt(4); left >= 0; left--) {
                String count = "0005 0008 %02X %02X %04X"
                        .formatted(random.nextInt(3), random.nextInt(2), random.nextInt(2000));
                bench.give(commands[random.nextInt(commands.length)], count);
            }
            assertThat(bench.run() & 0xFF).isZero();
            assertThat(pack.track(58).number()).isEqualTo(58);
        }
        pack.close();
        Files.delete(path);
        Files.delete(folder);
    }

    private Bench seek(int head) {
        return bench.give(SEEK, "0000 0005 %04X".formatted(head));
    }

    private Bench find(int head, int record) {
        return seek(head).search(SEARCH_ID_EQUAL, "0005 %04X %02X".formatted(head, record));
    }

    private Bench keyed(int search, String key) {
        return seek(8).search(search, key).take(READ_DATA, 20);
    }

    private void mount(boolean readOnly) {
        pack = (CkdPack) Image.open(path, readOnly);
        bench = new Bench(new DiscDrive(pack));
    }
}
