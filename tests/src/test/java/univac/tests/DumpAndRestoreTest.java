package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.data;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** UTDCTP00 and UTTPDC00, by the manual's job streams. */
class DumpAndRestoreTest extends WithUtilities {
    private static final String DUMP = """
            // DVC 3
            // LFD PRNTR
            // DVC 6
            // VOL SP0000
            // LFD TAPEOT
            // DVC 20
            // VOL DSP001
            // LFD DISKIN
            // EXEC UTDCTP00,LOAD$LIB,,REL""";
    private static final String RESTORE = """
            // DVC 3 // LFD PRNTR
            // DVC 5
            // VOL SP0000
            // LFD TAPEIN
            // DVC 20
            // VOL DSP002
            // LFD DISKOT
            // EXEC UTTPDC00,LOAD$LIB,,REL""";
    private static final int SLOT = 4096;

    @BeforeEach
    void makeVolumes() {
        images.ok("create one.ckd --type 8411 --serial DSP001");
        images.ok("create two.ckd --type 8411 --serial DSP002");
        images.ok("create dump.aws --serial SP0000");
        Stream.of("FILE1", "FILE2", "FILE5").forEach(name -> put("one.ckd", name));
    }

    @Test
    void aPackDumpedAndRestoredToAnotherHasTheSameFiles() throws IOException {
        put("two.ckd", "OLD");
        run(
                        "one.ckd",
                        "// DVCVOL DSP001 // EXT ST,,1,CYL,1 // LBL BOOKS // LFD L\n// EXEC LIBS",
                        data(" FIL D0=L", " ELE D0,S,BOOK", "TEXT", " EOD"))
                .endedWith(0);
        assertThat(listing(dump("COPY ALL,$Y$POOL").endedWith(0)))
                .contains("VTOC OF DSP001 (8411) AT 00001-00009")
                .endsWith("COPY ALL,$Y$POOL", "UC14 UTDCTP00 COMPLETED");
        Run run = restore("INITIALIZE", "COPY ALL").endedWith(0);
        assertThat(listing(run))
                .containsSequence("FILE1 A", "FILE2 A", "FILE5 A", "BOOKS A")
                .endsWith("UTTPDC00 COMPLETE");
        assertThat(run.console()).contains("UB09 END OF JOB");
        assertThat(images.ok("list two.ckd").stream().skip(1))
                .containsExactlyElementsOf(
                        images.ok("list one.ckd").stream().skip(1).toList());
        holds("FILE1", "FILE2", "FILE5");
        assertThat(listing(run(
                        "two.ckd",
                        "// DVCVOL DSP002 // LBL BOOKS // LFD L\n// EXEC LIBS",
                        data(" FIL D0=L", " COP.D D0"))))
                .contains("1 TEXT");
        images.ok("check dump.aws");
    }

    @Test
    void addCopyAndDeletePickFiles() throws IOException {
        put("two.ckd", "FILE3");
        dump("COPY FILE1", "COPY FILE2", "COPY FILE5").endedWith(0);
        assertThat(restore("ADD FILE2", "ADD FILE5").endedWith(0).console()).contains("UB14 FILE2 ");
        assertThat(names()).containsExactly("FILE3", "FILE2", "FILE5");
        holds("FILE3", "FILE2", "FILE5");
        assertThat(restore("DELETE FILE2").endedWith(0).console()).contains("UB13 DELETED: FILE2");
        assertThat(names()).containsExactlyInAnyOrder("FILE1", "FILE3", "FILE5");
        assertThat(listing(restore("COPY FILE5", "COPY FILE1").endedWith(1)))
                .contains("COPY FILE1 END OF TAPE. CARD IGNORED.");
        assertThat(names()).containsExactly("FILE5");
        restore("INITIALIZE", "DELETE FILE1", "DELETE FILE5").endedWith(0);
        assertThat(names()).containsExactly("FILE2");
        holds("FILE2");
    }

    @Test
    void wrongCardsAreFlaggedAndAnAbsoluteFileNeedsItsPlace() throws IOException {
        put("two.ckd", "OLD");
        assertThat(listing(dump("COPY FILE1,ABS", "COPY FILE2", "COPY FILE5,ABS", "COPY NOSUCH")
                        .endedWith(1)))
                .contains("E COPY FILE5,ABS", "UC08 FILE ERR NOSUCH", "UC14 UTDCTP00 COMPLETED");
        assertThat(listing(restore("INITIALIZE", "ADD FILE1").endedWith(1)))
                .contains("ADD FILE1 1")
                .endsWith("UTTPDC00 ABNORMAL TERMINATION");
        assertThat(listing(restore("COPY ALL").endedWith(1)))
                .containsSequence("FILE1 A5 CANNOT ALLOCATE ABSOLUTE REQUEST", "FILE2 A");
        holds("OLD", "FILE2");
    }

    @Test
    void aReelWithBlockNumbersTakesADump() throws IOException {
        run("dump.aws --reply Y --reply C", "// DVC 6 // LFD TAPEOT01\n// EXEC UTPREP00\n// PARAM SP0000")
                .endedWith(0);
        dump("COPY ALL").endedWith(0);
        assertThat(blocks("dump.aws").get(1)).hasSize(83);
        restore("COPY ALL").endedWith(0);
        holds("FILE1", "FILE2", "FILE5");
    }

    @Test
    void initializeNeedsAPackThatMatches() throws IOException {
        dump("COPY ALL").endedWith(0);
        Files.delete(folder.resolve("two.ckd"));
        images.ok("create two.ckd --type 8414 --serial DSP002");
        assertThat(listing(restore("INITIALIZE", "COPY ALL").endedWith(1)))
                .contains("RE-PREP DISKOT TO MATCH DISKIN OR DO NOT INITIALIZE");
    }

    @Test
    void aDamagedTrackIsToldAndTheOtherFilesAreSaved() throws IOException {
        int first = 10;
        spoil(first, 2, 0x77);
        assertThat(dump("COPY ALL").endedWith(1).console())
                .contains("UC11 DATA CHECK CC=01 HH=00 TRACK NOT COPIED FILE1");
        spoil(first, 2, 1);
        spoil(first, 27, 0x77);
        assertThat(dump("COPY ALL").endedWith(1).console())
                .contains("UC13 MISSING ADDRESS MARKER CC=01 HH=00", "UC08 FILE ERR FILE1");
        assertThat(listing(restore("COPY ALL").endedWith(1))).containsSequence("FILE1 3", "FILE2 A");
        holds("FILE2", "FILE5");
        spoil(2, 9, 5);
        assertThat(dump("COPY ALL").endedWith(1).console())
                .contains("UC05 TRACK MISSING R0 CC=00 HH=02", "UC15 UTDCTP00 CANCELLED");
        spoil(1, 2, 0x77);
        assertThat(dump("COPY ALL").endedWith(1).console()).contains("UC12 VTOC DATA CHECK CC=00 HH=01");
    }

    @Test
    void aTapeThatIsNoWholeDumpIsRefused() {
        dump("COPY ALL").endedWith(0);
        List<String> whole = blocks("dump.aws");
        record("dump.aws", whole.subList(0, 7));
        assertThat(restore("COPY ALL").endedWith(1).console()).contains("UB11 INPUT INCOMPLETE JOB TERMINATED");
        record(
                "dump.aws",
                Stream.concat(whole.stream().limit(6), whole.stream().skip(7)).toList());
        assertThat(restore("COPY ALL").endedWith(1).console())
                .contains("UB06 TAPE FORMAT ERROR: BLOCK 3: ITS NUMBER IS 4, NOT 3");
        assertThat(names()).isEmpty();
    }

    @Test
    void expiryDatesAreObeyed() {
        String keep = "// EXEC DATA\n" + data(" UC%s") + "\n" + data("CARD");
        dump("COPY ALL").endedWith(0);
        run("two.ckd", "// DVCVOL DSP002 // EXT SQ,,1,CYL,1 // LBL FILE2,,R9 // LFD OUTPUT1", keep.formatted("D"))
                .endedWith(0);
        assertThat(restore("INITIALIZE", "COPY ALL").endedWith(1).console())
                .contains("HAS CHANGED NOTHING: FILE2 IS PROTECTED");
        assertThat(restore("ADD FILE2").endedWith(1).console()).contains("FILE2: S2");
        run("dump.aws", "// DVCVTP SP0000 // LBL KEEP,,R9 // LFD OUTPUT1", keep.formatted("T"))
                .endedWith(0);
        assertThat(dump("COPY ALL").endedWith(1).console()).contains("UC16 UNEXPIRED TAPE");
    }

    @Test
    void missingFilesAndStatementsAreTold() {
        assertThat(run("", "// EXEC UTDCTP00").endedWith(1).console()).contains("UC01 FCB ERR", "LFD DISKIN");
        assertThat(run("", "// EXEC UTTPDC00").endedWith(1).console()).contains("UB01 NO FCB", "LFD DISKOT");
        assertThat(run("one.ckd dump.aws", DUMP).endedWith(1).console()).contains("UC04 NO START/END DATA");
        assertThat(run("two.ckd dump.aws", RESTORE).endedWith(1).console()).contains("UB10 NO START/END DATA");
    }

    @Test
    void aLongRecordIsToldAndDoesNotFitASmallerPack() throws IOException {
        Files.delete(folder.resolve("one.ckd"));
        images.ok("create one.ckd --type 8414 --serial DSP001");
        Run.write(folder.resolve("in.txt"), "A\n".repeat(90));
        images.ok("put one.ckd FILE1 in.txt --block 7200");
        assertThat(dump("COPY FILE1").endedWith(0).console()).contains("UC10 ");
        assertThat(restore("ADD FILE1").endedWith(1).console()).contains("UB04 TRACK OVERRUN");
        assertThat(names()).isEmpty();
    }

    @Test
    void aFileNeedsOneGapThatIsLongEnough() {
        String file = "// DVCVOL DSP00%d // EXT SQ,C,1,CYL,%d // LBL %s // LFD %3$s";
        run("one.ckd two.ckd", file.formatted(1, 90, "BIG"), file.formatted(2, 60, "A"), file.formatted(2, 70, "B"))
                .endedWith(0);
        dump("COPY BIG").endedWith(0);
        assertThat(restore("ADD BIG").endedWith(1).console()).contains("BIG: A8  NO ROOM ON DISC");
        run("two.ckd", "// DVCVOL DSP002 // LBL A // LFD A // SCR A").endedWith(0);
        assertThat(restore("ADD BIG").endedWith(1).console()).contains("BIG: A6  CONTIGUOUS");
    }

    @Test
    void spoiltLabelsAreTold() throws IOException {
        String unchecked =
                "// DVC 6 // VOL SP0000 // LFD %s\n// DVC 20 // VOL X(NOV) // LFD %s\n// EXEC %s\n" + data("COPY ALL");
        String dump = unchecked.formatted("TAPEOT", "DISKIN", "UTDCTP00");
        String restore = unchecked.formatted("TAPEIN", "DISKOT", "UTTPDC00");
        String volumes = "X=one.ckd dump.aws";
        assertThat(run(volumes, restore).endedWith(1).console()).contains("UB14 VSN ERR");
        for (int offset = 21; offset < 29; offset++) {
            spoil(9, offset, 0xFF);
        }
        assertThat(dump("COPY ALL").endedWith(0).console()).contains("UC17 UNFORMATTED TRACK IN VTOC");
        spoil(1, 73, 0);
        assertThat(run(volumes, dump).endedWith(1).console()).contains("UC07 VTOC ERR");
        assertThat(run("one.ckd dump.aws", RESTORE.replace("DSP002", "DSP001"), data("COPY ALL"))
                        .endedWith(1)
                        .console())
                .contains("UB05 DISC ERR");
        for (int offset = 21; offset < 29; offset++) {
            spoil(0, offset, 0xFF);
        }
        assertThat(run(volumes, dump).endedWith(1).console()).contains("UC06 NO DISC VOL1");
        assertThat(run(volumes, restore).endedWith(1).console()).contains("UB03 NO VOL1");
    }

    private Run dump(String... statements) {
        return run("one.ckd,ro dump.aws", DUMP, data(statements));
    }

    private Run restore(String... statements) {
        return run("two.ckd dump.aws,ro", RESTORE, data(statements));
    }

    private void put(String pack, String name) {
        Run.write(folder.resolve("in.txt"), name + "\n" + Images.TEXT);
        images.ok("put " + pack + " " + name + " in.txt --block 800 --date 1975-06-02");
    }

    private void holds(String... names) throws IOException {
        images.ok("check two.ckd");
        for (String name : names) {
            assertThat(images.get("two.ckd " + name)).isEqualTo(name + "\n" + Images.TEXT);
        }
    }

    private List<String> names() {
        return images.ok("list two.ckd").stream()
                .flatMap(line -> Stream.of(line.split(" ")))
                .filter(word -> word.matches("FILE\\d"))
                .toList();
    }

    /** Changes a byte of a track's slot in the first pack. */
    private void spoil(int track, int offset, int value) throws IOException {
        try (RandomAccessFile image =
                new RandomAccessFile(folder.resolve("one.ckd").toFile(), "rw")) {
            image.seek(512L + (long) track * SLOT + offset);
            image.write(value);
        }
    }
}
