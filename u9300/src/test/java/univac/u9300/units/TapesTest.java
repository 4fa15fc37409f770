package univac.u9300.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.cpu.Stop;
import univac.disks.Image;
import univac.disks.TapeFormat;
import univac.disks.TapeImage;
import univac.disks.TapeItem;
import univac.u9300.Bench;
import univac.u9300.machine.Key;

class TapesTest {
    private static final int TAPE = 0xC0;
    private static final int PROTECTED = 0xC1;
    private static final int BCW = 0x60;

    private final Bench bench = new Bench();
    private final List<TapeImage> reels = new ArrayList<>();

    /** Each reel has the block 010203, a tape mark, and the bad block 0405. */
    @BeforeEach
    void mount(@TempDir Path folder) {
        for (boolean readOnly : List.of(false, true)) {
            Path file = folder.resolve(readOnly + ".tap");
            TapeImage.fill(file, TapeFormat.ofName(file).orElseThrow(), reel -> {
                reel.write(new byte[] {1, 2, 3});
                reel.writeMark();
                reel.write(new TapeItem.Block(new byte[] {4, 5}, true));
            });
            reels.add((TapeImage) Image.open(file, readOnly));
        }
        reels.forEach(bench.units::mount);
    }

    @AfterEach
    void unload() {
        reels.forEach(Image::close);
    }

    /** The functions are given in turn. The status is the last one's, and the sense bytes are read after it. */
    @ParameterizedTest
    @CsvSource({
        "02, 1 0C, 0040030000",
        "12 02, 1 0D, 0040030000",
        "3F 02, 1 0E, 0840038000",
        "3F 37 02, 1 0E, 1040030080",
        "37 0C, 1 0C, 0048030200",
        "3F 1C, 1 0D, 0040030200",
        "37, 1 04, 0040030000",
        "37 37, 1 05, 0040030000",
        "3F 27, 1 05, 0040030200",
        "3F 2F, 1 04, 0040030200",
        "37 2F, 1 06, 0048030200",
        "3F 07, 1 04, 0048030000",
        "0F, 1 06, 0028030000",
        "01, 1 0C, 0040030000",
        "1F, 1 04, 0040030000",
        "37 17 02, 1 0E, 1040030080",
        "00 30 10 20 CB, 0 00, 0048030000"
    })
    void eachFunctionEndsWithItsStatusAndSense(String functions, String status, String sense) {
        String last = "";
        for (String function : functions.split(" ", -1)) {
            last = bench.put(BCW, "00100800").order(TAPE, Integer.parseInt(function, 16));
        }

        assertThat(last).isEqualTo(status);
        assertThat(sense(TAPE)).isEqualTo(sense);
    }

    @ParameterizedTest
    @CsvSource({"C0, 05, 8048030000", "C0, 27, 0048030000", "C0, 0C, 0048030000", "C1, 01, 804A030000"})
    void anOrderThatCannotStartIsRefusedWithStatus(String address, String function, String sense) {
        int device = Integer.parseInt(address, 16);

        assertThat(bench.xiof(device, Integer.parseInt(function, 16))).isEqualTo(1);
        assertThat(bench.xiof(device, 0x02)).isEqualTo(1);
        assertThat(bench.tio(device)).isEqualTo("1 02");
        assertThat(sense(device)).isEqualTo(sense);
    }

    @Test
    void aLockedDriveIsNotReadyUntilStart() {
        bench.order(TAPE, 0x0F);

        assertThat(bench.xiof(TAPE, 0x02)).isEqualTo(1);
        bench.tio(TAPE);
        assertThat(sense(TAPE)).isEqualTo("4028030000");
        bench.computer.press(Key.Plain.START);
        assertThat(bench.xiof(TAPE, 0x37)).isZero();
    }

    @Test
    void theControlWordCountsTheBytesAndStaysTerminated() {
        bench.put(BCW, "00100800").order(TAPE, 0x02);
        assertThat(bench.hex(BCW, 4) + bench.hex(0x800, 4)).isEqualTo("000D0803" + "01020300");

        bench.put(BCW, "40020903").order(TAPE, 0x0C);
        assertThat(bench.hex(BCW, 4) + bench.hex(0x900, 4)).isEqualTo("60000901" + "00000203");

        bench.order(TAPE, 0x02);
        assertThat(bench.hex(BCW, 4)).isEqualTo("60000901");
        assertThat(bench.order(TAPE, 0x01)).isEqualTo("1 0E");
        assertThat(sense(TAPE)).startsWith("02");
    }

    @Test
    void aCountOfZeroWrites8192Bytes() {
        bench.put(BCW, "80001000").xiof(TAPE, 0x01);

        assertThat(bench.settle()).isBetween(250_000L, 270_000L);
        assertThat(((TapeItem.Block) reels.get(0).readBackward()).data()).hasSize(8192);
        assertThat(bench.hex(BCW, 4)).isEqualTo("A0003000");
    }

    @Test
    void theEndOfTheTapeIsAnException() {
        int erasures = 0;
        while (bench.order(TAPE, 0x17).equals("1 04")) {
            erasures++;
        }

        assertThat(erasures).isBetween(8400, 8420);
        assertThat(bench.order(TAPE, 0x1F)).isEqualTo("1 05");
        assertThat(sense(TAPE)).isEqualTo("0044030000");
    }

    @Test
    void theControlUnitServesOneDriveUnlessThatIsRewinding() {
        bench.xiof(TAPE, 0x3F);
        assertThat(bench.xiof(PROTECTED, 0x37)).isEqualTo(2);
        assertThat(bench.tio(PROTECTED)).isEqualTo("2 50");
        bench.settle();
        bench.tio(TAPE);

        bench.xiof(TAPE, 0x07);
        assertThat(bench.tio(TAPE)).isEqualTo("2 10");
        assertThat(bench.xiof(PROTECTED, 0x37)).isZero();
        assertThat(bench.xiof(0xC2, 0x37)).isEqualTo(3);
    }

    @Test
    void statusInterruptsUnlessThatIsForbidden() {
        bench.xiof(TAPE, 0x10);
        bench.put(BCW, "00100800").xiof(PROTECTED, 0x12);
        bench.settle();
        assertThat(bench.units.takeInterrupt()).isFalse();

        bench.xiof(TAPE, 0x20);
        assertThat(bench.units.takeInterrupt()).isTrue();
        assertThat(bench.hex(0x42, 2)).isEqualTo("0CC1");
    }

    @Test
    void theFormatForLinesIsRefusedByName() {
        Stop stop = bench.put(BCW, "C0100800").load("XIOF 2,X'C0'").run();

        assertThat(bench.computer.describe(stop)).startsWith("U9J28").contains("0060");
    }

    private String sense(int device) {
        assertThat(bench.put(BCW, "00050A00").order(device, 0x04)).isEqualTo("1 0C");
        return bench.hex(0xA00, 5);
    }
}
