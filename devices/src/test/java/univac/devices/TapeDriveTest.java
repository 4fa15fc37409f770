package univac.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.devices.TapeDrive.BACK_BLOCK;
import static univac.devices.TapeDrive.BACK_FILE;
import static univac.devices.TapeDrive.ERASE;
import static univac.devices.TapeDrive.FORWARD_BLOCK;
import static univac.devices.TapeDrive.FORWARD_FILE;
import static univac.devices.TapeDrive.READ;
import static univac.devices.TapeDrive.READ_BACKWARD;
import static univac.devices.TapeDrive.REWIND;
import static univac.devices.TapeDrive.REWIND_AND_LOCK;
import static univac.devices.TapeDrive.WRITE;
import static univac.devices.TapeDrive.WRITE_MARK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import univac.disks.Image;
import univac.disks.TapeImage;

class TapeDriveTest {
    private Path path;

    @AutoClose
    private TapeImage reel;

    private TapeDrive drive;
    private Bench bench;

    @BeforeEach
    void writeTwoFiles(@TempDir Path folder) {
        path = folder.resolve("reel.aws");
        TapeImage.create(path, null);
        mount(false);
        bench.give(WRITE, "0102").give(WRITE, "03").control(WRITE_MARK);
        bench.give(WRITE, "040506").control(WRITE_MARK, REWIND).run();
    }

    @Test
    void aReelWhoseRingIsPulledIsNotWritten() {
        drive.pullWriteRing();
        assertThat(new ChannelProgram().write(WRITE, new byte[] {7}).run(drive).failed())
                .isTrue();
        assertThat(drive.state().writeProtected()).isTrue();
        assertThat(bench.take(READ, 2).runAndRead()).isEqualTo("0102");
    }

    @Test
    void aTapeMarkIsAUnitException() {
        assertThat(bench.take(READ, 9).runAndRead()).isEqualTo("0102");
        assertThat(bench.control(FORWARD_BLOCK).take(READ, 9).take(READ, 9).run())
                .isEqualTo(0x0D00);
        assertThat(bench.control(BACK_BLOCK).run()).isEqualTo(0x0D00);
        assertThat(bench.control(BACK_BLOCK).take(READ, 9).runAndRead()).isEqualTo("03");
    }

    @Test
    void aBackwardReadFillsFallingAddresses() {
        bench.control(FORWARD_FILE, FORWARD_FILE, BACK_FILE).word(READ_BACKWARD, 0x3002, 0, 2);
        assertThat(bench.run()).isEqualTo(0x0C40);
        assertThat(bench.storage.getWord(0x3000)).isEqualTo(0x00050600);
    }

    @Test
    void senseTellsBothEndsOfTheRecording() {
        assertThat(bench.control(BACK_BLOCK).runAndSense()).isEqualTo(Sense.COMMAND_REJECT | Sense.LOAD_POINT);
        assertThat(bench.control(FORWARD_BLOCK, ERASE, FORWARD_FILE).runAndSense())
                .isEqualTo(Sense.DATA_CHECK | Sense.BLANK_TAPE);
    }

    @Test
    void theEndOfTheReelWarnsAndTheBlockIsWritten() {
        assertThat(bench.take(WRITE, 8000).run()).isEqualTo(0x0C00);
        assertThat(bench.take(WRITE, 2000).run()).isEqualTo(0x0D00);
        assertThat(bench.control(BACK_BLOCK).take(READ, 3000).runAndRead()).hasSize(4000);
    }

    @Test
    void aBlockAndItsGapTakeTheRatedTime() {
        long before = drive.busyMicroseconds();
        bench.take(WRITE, 3416 - 480).run();
        assertThat(drive.busyMicroseconds() - before).isBetween(100_000L, 100_100L);
    }

    @Test
    void aLockedDriveNeedsTheOperator() {
        assertThat(bench.control(REWIND_AND_LOCK).take(READ, 9).runAndSense()).isEqualTo(Sense.INTERVENTION);
        drive.makeReady();
        assertThat(bench.control(0xC3).take(READ, 9).runAndRead()).isEqualTo("0102");
    }

    @ParameterizedTest
    @ValueSource(ints = {WRITE, WRITE_MARK, ERASE})
    void withoutItsRingAReelIsNotWritten(int command) throws IOException {
        reel.close();
        byte[] before = Files.readAllBytes(path);
        mount(true);
        assertThat(bench.control(command).runAndSense()).isEqualTo(Sense.COMMAND_REJECT | Sense.FILE_PROTECTED);
        assertThat(path).hasBinaryContent(before);
    }

    @Test
    void aDamagedImageIsAnEquipmentCheckThatSaysWhere() throws IOException {
        reel.close();
        Files.write(path, Arrays.copyOf(Files.readAllBytes(path), 10));
        mount(true);
        Ending ending = new ChannelProgram().read(READ).read(READ).run(drive);
        assertThat(ending.senses(Sense.EQUIPMENT_CHECK)).isTrue();
        assertThat(ending.cause()).contains("reel.aws: offset 8");
    }

    /** The reel is one foot long, which is 9,600 bytes and gaps. */
    private void mount(boolean readOnly) {
        reel = (TapeImage) Image.open(path, readOnly);
        drive = new TapeDrive(Uniservo.VI_C, reel, 1);
        bench = new Bench(drive);
    }
}
