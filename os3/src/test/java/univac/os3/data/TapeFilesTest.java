package univac.os3.data;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.os3.data.Installation.TODAY;
import static univac.os3.data.Program.CLOSE_NO_REWIND;
import static univac.os3.data.Program.CLOSE_REEL;
import static univac.os3.data.Program.EXTEND;
import static univac.os3.data.Program.INPUT;
import static univac.os3.data.Program.NO_REWIND;
import static univac.os3.data.Program.OUTPUT;
import static univac.os3.data.Program.REVERSED;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import univac.codes.Ebcdic;
import univac.disks.Image;
import univac.disks.TapeImage;
import univac.disks.TapeItem;
import univac.os3.data.Assignment.Disposition;

class TapeFilesTest extends InstallationTest {
    private final List<String> few = Program.records(12, 80);
    private final List<String> many = Program.records(1000, 80);

    @Test
    void aLabelledFileHasTheStandardLayout() {
        site.tape("WAGES", "T1").blocked(5).load(OUTPUT, few);
        assertThat(items("T1"))
                .containsExactly(
                        "VOL1T1    0",
                        "HDR1WAGES            T1    00010001000100 76061 000000000000U9400",
                        "HDR2F004000008030                     B",
                        "mark",
                        "400 bytes",
                        "400 bytes",
                        "160 bytes",
                        "mark",
                        "EOF1WAGES            T1    00010001000100 76061 000000000003U9400",
                        "EOF2F004000008030                     B",
                        "mark",
                        "mark");
    }

    @Test
    void variableRecordsAreExtendedAndReadBothWays() {
        List<String> records = new ArrayList<>(List.of("A", "BB", "C".repeat(300), "D"));
        site.tape("WAGES", "T1").variable(1, 300).blocked(1).load(OUTPUT, records.subList(0, 2));
        site.nextRun();
        Program file = site.tape("WAGES", "T1").variable(1, 300);
        file.load(EXTEND, records.subList(2, 4));
        assertThat(file.unload()).isEqualTo(records);
        Collections.reverse(records);
        assertThat(file.unload(INPUT | REVERSED)).isEqualTo(records);
    }

    @Test
    void aFileGoesOnFromReelToReel() {
        Program file = site.tape("WAGES", "T1", "T2", "T3");
        file.load(OUTPUT, many.subList(0, 600));
        file.load(EXTEND, many.subList(600, 1000));
        assertThat(items("T2")).anyMatch(label -> label.startsWith("EOV1WAGES            T1    0002"));
        assertThat(site.tape("WAGES", "T1", "T2", "T3").unload()).isEqualTo(many);
    }

    @Test
    void reelsThatAreMissingOrOutOfOrderAreNamed() {
        site.tape("WAGES", "T1", "T2", "T3").load(OUTPUT, many);
        Program fromSecond = site.tape("WAGES", "T2", "T3");
        fromSecond.open(INPUT);
        assertCause(fromSecond, "STATUS 30", "T2 is reel 2 of WAGES");
        assertCause(readUntilTrouble(site.tape("WAGES", "T1", "T3")), "T3 is not reel 2 of WAGES");
        site.data.endStep();
        assertCause(readUntilTrouble(site.tape("WAGES", "T1")), "VOL does not name");
    }

    @Test
    void closeReelChangesReelsInBothDirections() {
        Program file = site.tape("WAGES", "T1", "T2");
        file.open(OUTPUT);
        few.subList(0, 5).forEach(file::write);
        assertThat(file.close(CLOSE_REEL)).isEqualTo("00");
        few.subList(5, 12).forEach(file::write);
        assertThat(file.close(CLOSE_REEL)).isEqualTo("34");
        file.close();
        assertThat(file.unload()).isEqualTo(few);
        file.open(INPUT);
        file.next();
        assertThat(file.close(CLOSE_REEL)).isEqualTo("00");
        assertThat(file.rest()).isEqualTo(few.subList(5, 12));
    }

    @Test
    void severalFilesShareAReel() {
        Program first = site.tape("FIRST", "T1");
        first.open(OUTPUT);
        first.write(few.get(0));
        assertThat(first.close(CLOSE_NO_REWIND)).isEqualTo("00");
        site.tape("SECOND", "T1").load(OUTPUT | NO_REWIND, few);
        site.nextRun();
        assertThat(site.tape("SECOND", "T1").unload()).isEqualTo(few);
        first = site.tape("FIRST", "T1");
        assertThat(first.unload()).containsExactly(few.get(0));
        first.open(EXTEND);
        assertCause(first, "STATUS 37", "would erase the one after it");
        Program third = site.tape("THIRD", "T1");
        third.open(INPUT);
        assertCause(third, "STATUS 35", "which holds FIRST, SECOND");
    }

    @Test
    void aFileWithoutLabelsIsDataAndTwoMarks() {
        TapeImage.create(site.image("BLANK"), null);
        Program file = site.tape("WAGES", "BLANK").unlabelled().blocked(10);
        file.load(OUTPUT, few);
        file.load(EXTEND, few.subList(0, 2));
        assertThat(file.unload()).hasSize(14).startsWith(few.get(0)).endsWith(few.get(1));
        assertThat(items("BLANK")).containsExactly("800 bytes", "160 bytes", "160 bytes", "mark", "mark");
    }

    @Test
    void aWrongBlockCountIsAnError() throws IOException {
        site.tape("WAGES", "T1").blocked(5).load(OUTPUT, few);
        damage("T1", "3U9400", "4");
        assertCause(readUntilTrouble(site.tape("WAGES", "T1")), "STATUS 30", "T1, file 1, block 3", "counts 4 blocks");
    }

    @Test
    void anUnfinishedFileIsAnErrorAndCanBeWrittenOver() {
        Program file = site.tape("WAGES", "T1").blocked(1);
        file.open(OUTPUT);
        few.forEach(file::write);
        site.nextRun();
        file = site.tape("WAGES", "T1");
        assertCause(readUntilTrouble(file), "no trailer labels");
        file.close();
        file.load(OUTPUT, few);
        assertThat(file.unload()).isEqualTo(few);
    }

    @Test
    void aReelIsProtectedByItsRingAndItsExpiryDates() {
        site.tape("WAGES", "T1");
        site.assign("KEPT", new Assignment.Tape(List.of("T1"), "KEPT", 0, TODAY.plusYears(1), Disposition.AS_OPENED))
                .load(OUTPUT, few);
        Program file = site.program("WAGES");
        file.open(OUTPUT);
        assertCause(file, "STATUS 37", "KEPT on T1 is protected");
        site.nextRunReadOnly();
        file = site.tape("KEPT", "T1");
        file.open(EXTEND);
        assertCause(file, "STATUS 37", "no write ring");
        assertThat(file.unload()).isEqualTo(few);
    }

    private static Program readUntilTrouble(Program file) {
        String status = file.open(INPUT);
        while (status.equals("00")) {
            status = file.next();
        }
        return file;
    }

    /** Ends the run, and gives the labels, blocks and marks on a reel. */
    private List<String> items(String serial) {
        site.nextRun();
        try (TapeImage reel = (TapeImage) Image.open(site.image(serial), true)) {
            return Stream.generate(reel::read)
                    .takeWhile(item -> item != TapeItem.Mark.END)
                    .map(item -> item instanceof TapeItem.Block block ? describe(block.data()) : "mark")
                    .toList();
        }
    }

    private static String describe(byte[] block) {
        return block.length == 80 ? Ebcdic.decode(block).strip() : block.length + " bytes";
    }
}
