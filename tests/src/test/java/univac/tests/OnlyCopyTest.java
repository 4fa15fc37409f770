package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.codes.Ebcdic;
import univac.console.Main;
import univac.disks.CkdPack;
import univac.disks.DiscType;
import univac.disks.Image;
import univac.system.Machine;
import univac.system.RunListener;
import univac.system.RunResult;
import univac.system.Submission;

/** Ways in which the only copy of some data could be lost, and is not. */
class OnlyCopyTest extends WithImages {
    private static final String DISC = "// DVC 50 // VOL VOL001 // LBL DATA // LFD ";
    private static final String TAPE = "// DVC 90 // VOL VOL001 // LBL DATA // LFD ";
    private static final String FILES = """
            ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
            SELECT F ASSIGN TO DISC-F-F. SELECT W ASSIGN TO DISC-W-F.
            DATA DIVISION. FILE SECTION.
            FD F. 01 R PIC X(80). SD W. 01 S PIC X(80).
            WORKING-STORAGE SECTION. 77 Z PIC 9 VALUE 0.""";
    private static final String FAILS = "DIVIDE Z INTO Z. STOP RUN.";

    @ParameterizedTest
    @CsvSource({"a.ckd, 8411", "a.8410, 8410"})
    void aSortThatFillsTheDiscLeavesItsInput(String name, String type) throws IOException {
        Path image = folder.resolve(name);
        images.ok("create " + name + " --serial VOL001 --type " + type);
        String lines = lines(12_000);
        Run.write(folder.resolve("in.txt"), lines);
        images.ok("put " + name + " DATA in.txt" + (type.equals("8410") ? " --block 160" : ""));
        String longer = type.equals("8410") ? "160" : "800";
        String sort = Jobs.data(" SORT FIELDS=(1,7,CH,D)", " RECORD LENGTH=(80,80," + longer + "),TYPE=F");

        Run run = Run.deck(
                folder, Jobs.job("S", DISC + "SORTIN1", DISC + "SORTOUT", "// EXEC SORT", sort), "--mount", image);

        assertThat(run.endedWith(1).console())
                .contains("full", "U962 FILE DATA ON VOL001 IS AS IT WAS BEFORE THE SORT")
                .doesNotContain("U959");
        images.ok("check " + name);
        assertThat(images.get(name + " DATA")).isEqualTo(lines);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            SORT     | SORTIN1 | SORTOUT | " SORT FIELDS=(1,7,CH,D)"
            SORT3    | INPUT   | OUTPUT  | "     HSORTR     7D         X  80;     FNC   1   7;     FDC   1  80"
            SORT1100 | INPUT   | OUTPUT  | "'KEY',1,7,'A','D';'RSZ',14"
            """)
    void aSortThatIsCancelledPutsBackItsOwnFileAlone(String program, String input, String output, String cards)
            throws IOException {
        images.ok("create a.ckd --serial VOL001 --type 8411");
        String lines = lines(20_000);
        Run.write(folder.resolve("in.txt"), lines);
        images.ok("put a.ckd DATA in.txt");
        String sort = Jobs.job(
                "S", DISC + input, DISC + output, "// WORK1", "// EXEC " + program, Jobs.data(cards.split(";")));
        try (Machine machine = Machine.open()) {
            machine.mount(folder.resolve("a.ckd"));
            Image image = machine.site().volumes().find("VOL001").orElseThrow().image();
            StringBuilder console = new StringBuilder();
            machine.run(Submission.ofText(adding("ONE") + sort), new RunListener() {
                @Override
                public void consoleLine(String line) {
                    console.append(line).append('\n');
                }

                @Override
                public boolean isCancelled() {
                    return image.changes() > 100;
                }
            });
            assertThat(console).contains("U929", "U962");
        }
        assertThat(images.get("a.ckd DATA").equals(lines)).isTrue();
        assertThat(images.get("a.ckd ONE")).isEqualTo("A CARD\n");
        images.ok("check a.ckd");
    }

    /** On a temporary site's own pack, which has no undo record. */
    @Test
    void anUndoRecordIsNeverWrittenOver(@TempDir Path own) {
        Images reels = new Images(own);
        Path reel = reels.withData("a.aws", "tape");
        Path record = own.resolve(".a.aws.undo/1");

        Run.command("image", "get", reel, "DATA", record, "--binary").endedWith(2);

        reels.ok("undo a.aws");
        assertThat(reels.ok("list a.aws")).noneMatch(line -> line.contains("DATA"));
    }

    @Test
    void aCobolSortThatFillsThePackLeavesItsInput() throws IOException {
        String files = """
                ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                SELECT F ASSIGN TO DISC-F-F. SELECT W ASSIGN TO DISC-W-F.
                SELECT G ASSIGN TO DISC-F-F.
                DATA DIVISION. FILE SECTION. FD F. 01 R PIC X(80).
                SD W. 01 S PIC X(80). FD G. 01 T PIC X(3000).""";
        String source = Jobs.source(
                "P",
                files,
                "OPEN OUTPUT F. PERFORM 2500 TIMES",
                "WRITE R FROM 'KEPT' END-PERFORM. CLOSE F.",
                "SORT W DESCENDING S USING F GIVING G. STOP RUN.");
        String set = "// DVC 50 // VOL DSP001 // EXT SQ,,1,CYL,1 // LBL DATA // LFD F";

        Run run = Run.deck(folder, Jobs.job("P", set, "// COBL85LG", source));

        assertThat(run.endedWith(1).console()).contains("is full", "U962");
        assertThat(images.get("out/P/DSP001.ckd DATA")).isEqualTo("KEPT\n".repeat(2500));
    }

    /** The operator cancels it at a question in its output procedure, as Ctrl-C would. */
    @ParameterizedTest
    @CsvSource({"a.ckd, 8411", "a.aws, tape"})
    void aCobolSortThatIsCancelledLeavesItsInput(String name, String type) throws IOException {
        Path image = images.withData(name, type);
        byte[] before = Files.readAllBytes(image);
        String program = program(
                type.equals("tape") ? TAPE : DISC,
                "SORT W DESCENDING S USING F OUTPUT PROCEDURE GIVE. STOP RUN.",
                "GIVE. OPEN OUTPUT F. PERFORM 200 TIMES",
                "RETURN W AT END STOP RUN END-RETURN WRITE R FROM S",
                "END-PERFORM. ACCEPT Z FROM CONSOLE.");

        assertThat(Run.deck(folder, program, "--mount", image).endedWith(1).console())
                .contains("U962");

        assertThat(image).hasBinaryContent(before);
    }

    @Test
    void aSortThatFailsKeepsWhatAnotherJobWroteOnThePackMeanwhile() throws IOException {
        Path image = images.withData("a.ckd", "8411");
        String waiting = "PERFORM %d TIMES MOVE R TO S END-PERFORM.";
        String sort = program(
                DISC,
                "SORT W DESCENDING S USING F OUTPUT PROCEDURE GIVE. STOP RUN.",
                "GIVE. OPEN OUTPUT F. PERFORM 200 TIMES",
                "RETURN W AT END STOP RUN END-RETURN WRITE R FROM S",
                "END-PERFORM. DISPLAY 'HALF DONE' UPON CONSOLE.",
                waiting.formatted(900_000),
                FAILS);
        String other = program(
                        "// DVC 50 // VOL VOL001 // EXT SQ,,1,CYL,1 // LBL OTHER // LFD ",
                        waiting.formatted(200_000),
                        "DISPLAY 'WRITING' UPON CONSOLE.",
                        "OPEN OUTPUT F. WRITE R FROM 'KEPT'. CLOSE F. STOP RUN.")
                .replace("JOB P", "JOB Q");

        Run run = Run.deck(folder, sort + other, "--mount", image, "--slots", "2");

        assertThat(run.endedWith(1).console()).containsSubsequence("HALF DONE", "WRITING", "JC02 JOB Q", "U962");
        images.ok("check a.ckd");
        assertThat(images.get("a.ckd DATA")).isEqualTo(Images.TEXT);
        assertThat(images.get("a.ckd OTHER")).isEqualTo("KEPT\n");
    }

    @Test
    void whatABareProgramWritesCanBeUndone() throws IOException {
        Path image = images.withData("a.ckd", "8411");
        Path before = Files.copy(image, folder.resolve("before"));
        Run.command("ipl", "../examples/bare-machine.asm", "--mount", image).endedWith(0);
        assertThat(Files.mismatch(image, before)).isNotNegative();
        assertThat(images.ok("undo a.ckd").get(0)).contains("before ipl bare-machine.asm");
        assertThat(Files.mismatch(image, before)).isNegative();
    }

    @Test
    void aSortThatIsKilledWhileItWritesLeavesItsInput() throws Exception {
        images.ok("create a.ckd --serial VOL001 --type 8430");
        String lines = lines(100_000);
        Run.write(folder.resolve("in.txt"), lines);
        images.ok("put a.ckd DATA in.txt");
        Path image = folder.resolve("a.ckd");
        Path before = Files.copy(image, folder.resolve("before"));
        String program = program(
                DISC,
                "SORT W DESCENDING S USING F OUTPUT PROCEDURE GIVE. STOP RUN.",
                "GIVE. OPEN OUTPUT F. PERFORM 90000 TIMES",
                "RETURN W AT END STOP RUN END-RETURN WRITE R FROM S",
                "END-PERFORM. DISPLAY 'HALF DONE' UPON CONSOLE.",
                "PERFORM UNTIL Z = 1 MOVE 0 TO Z END-PERFORM.");
        try (Elsewhere job =
                Elsewhere.start(folder, "run", Run.write(folder.resolve("s.jcl"), program), "--mount", image)) {
            job.await("HALF DONE");
            job.kill();
            job.end();
        }
        assertThat(Files.mismatch(image, before))
                .as("the file itself has been written")
                .isNotNegative();

        assertThat(images.get("a.ckd DATA").equals(lines)).isTrue();
        images.ok("check a.ckd");
        assertThat(images.ok("history a.ckd").get(2)).endsWith("run P (did not finish)");
        images.ok("undo a.ckd");
        assertThat(Files.mismatch(image, before)).isNegative();
        assertThat(temporaryFolders()).hasSize(1);
        try (Elsewhere next = Elsewhere.start(folder, "check", folder.resolve("s.jcl"))) {
            next.end().endedWith(0);
        }
        assertThat(temporaryFolders()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.ckd  | 8411 | OPEN OUTPUT F. WRITE R.               | THE JOB EMPTIED FILE DATA ON VOL001, WHICH HAD 300 RECORDS
            a.8410 | 8410 | OPEN OUTPUT F. WRITE R.               | THE JOB EMPTIED FILE DATA ON VOL001, WHICH HAD 300 RECORDS
            a.ckd  | 8411 | OPEN I-O F. READ F. REWRITE R FROM Z. | THE JOB OPENED FILE DATA ON VOL001 TO CHANGE IT
            a.aws  | tape | OPEN OUTPUT F. WRITE R.               | THE JOB WROTE FILE DATA ON VOL001, OVER WHAT THE REEL HELD
            a.tap  | tape | OPEN EXTEND F. WRITE R.               | THE JOB OPENED FILE DATA ON VOL001 TO ADD TO IT
            """)
    void aJobThatFailsSaysWhatItChangedAndHowToUndoIt(String name, String type, String statements, String notice)
            throws IOException {
        Path image = images.withData(name, type);
        byte[] before = Files.readAllBytes(image);

        Run run = Run.deck(folder, program(type.equals("tape") ? TAPE : DISC, statements, FAILS), "--mount", image);

        assertThat(run.endedWith(1).console()).contains("U959 " + notice, "u9400 image undo " + image);
        assertThat(images.get(name + " DATA")).isNotEqualTo(Images.TEXT);
        images.ok("undo " + name);
        assertThat(image).hasBinaryContent(before);
    }

    @Test
    void aJobThatFailsSaysNothingOfFilesThatItMadeItself() {
        Path image = images.withData("a.ckd", "8411");
        String set = "// DVC 50 // VOL VOL001 // EXT SQ,,1,CYL,1 // LBL NEW // LFD ";
        String program = program(set, "OPEN OUTPUT F. WRITE R. CLOSE F. OPEN OUTPUT F.", FAILS);
        assertThat(Run.deck(folder, program, "--mount", image).endedWith(1).console())
                .doesNotContain("U959", "U960");
    }

    @Test
    void aUtilityThatWritesOverAReelIsToldOfToo() {
        Path image = images.withData("a.aws", "tape");
        String deck = Jobs.job("J", "// DVC 90 // VOL VOL001(PREP) // LFD T", "// EXEC NOSUCH");
        assertThat(Run.deck(folder, deck, "--mount", image).endedWith(1).console())
                .contains("U959 THE JOB WROTE OVER PART OF VOLUME VOL001", "U960");
    }

    @Test
    void undoGoesBackTenCommandsAndRefusesAnotherProgramsChange() throws IOException {
        Path image = images.withData("a.aws", "tape");
        List<byte[]> states = new ArrayList<>();
        for (int file = 0; file < 11; file++) {
            states.add(0, Files.readAllBytes(image));
            images.ok("put a.aws F" + file + " in.txt");
        }
        assertThat(images.ok("history a.aws")).hasSize(12).element(2).asString().endsWith("image put F10");

        byte[] last = Files.readAllBytes(image);
        byte[] patched = last.clone();
        patched[1000]++;
        Files.write(image, patched);
        assertThat(images.run("undo a.aws").endedWith(2).console()).contains("another program has changed it");
        assertThat(images.ok("history a.aws").get(2)).contains("cannot be undone");
        assertThat(image).hasBinaryContent(patched);

        Files.write(image, last);
        for (byte[] state : states.subList(0, 10)) {
            images.ok("undo a.aws");
            assertThat(image).hasBinaryContent(state);
        }
        assertThat(images.run("undo a.aws").endedWith(2).console()).contains("nothing to undo");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.aws", "in.txt");
    }

    @Test
    void oneUndoTakesBackARunOrOneJobOfAShift() throws Exception {
        Path image = images.withData("a.ckd", "8411");
        Path deck = Run.write(folder.resolve("two.jcl"), adding("ONE") + adding("TWO"));
        Run.command("run", deck, "--mount", image).endedWith(0);
        assertThat(images.ok("history a.ckd").get(2)).endsWith("run ONE, TWO");
        images.ok("undo a.ckd");
        assertThat(images.ok("list a.ckd").get(0)).contains("1 file");

        try (Elsewhere console =
                Elsewhere.start(folder, "console", "--slots", "1", "--mount", image, "--out", folder.resolve("out"))) {
            console.type("RUN " + deck);
            console.endInput();
            console.end().endedWith(0);
        }
        assertThat(images.ok("undo a.ckd").get(0)).contains("before console TWO");
        assertThat(images.ok("list a.ckd").get(0)).contains("2 files");
    }

    @Test
    void aRestartThatIsKilledBeforeItHasBegunCanBeRestarted() throws IOException {
        String deck = Files.readString(Path.of("../examples/checkpoint.jcl"));
        Path site = folder.resolve("site");
        Run.deck(folder, deck, "--site", site).endedWith(1);
        Path job = folder.resolve("out/LONGRUN");
        Files.move(job, job.resolveSibling("LONGRUN.1"));
        Run.write(Files.createDirectory(job).resolve(".checkpoint.unfinished"), "HALF");
        Run.deck(folder, deck, "--site", site, "--restart", "--reply", "GO").endedWith(0);
    }

    @Test
    void aSiteCanTurnUndoOff() throws IOException {
        Path image = folder.resolve("a.ckd");
        images.ok("create a.ckd --serial VOL001 --type 8411");
        Path site = Files.createDirectory(folder.resolve("site"));
        Run.write(site.resolve("site.yaml"), "version: 1\nundo: false\nsysres: {type: 8411}\n");
        Run.deck(folder, adding("ONE"), "--site", site, "--mount", image).endedWith(0);
        assertThat(images.ok("list a.ckd").get(0)).contains("1 file");
        assertThat(folder.resolve(".a.ckd.undo")).doesNotExist();
        assertThat(site.resolve("volumes").toFile().list()).containsExactly("REL042.ckd");
    }

    @ParameterizedTest
    @CsvSource({"a.ckd, 8411", "a.8410, 8410", "a.aws, tape"})
    void aShadowTakesTheWritesAndIsDelivered(String name, String type) throws IOException {
        Path image = images.withData(name, type);
        byte[] before = Files.readAllBytes(image);
        String program = program(
                type.equals("tape") ? TAPE : DISC,
                "OPEN OUTPUT F. WRITE R FROM 'NEW'. CLOSE F.",
                "OPEN INPUT F. READ F. DISPLAY R. STOP RUN.");

        Run run = Run.deck(folder, program, "--mount", image + ",shadow").endedWith(0);

        assertThat(run.lines("P/SYSLST.txt")).containsExactly("NEW");
        assertThat(image).hasBinaryContent(before);
        assertThat(images.ok("history " + name)).hasSize(3);
        assertThat(images.get("out/P/" + name + " DATA")).isEqualTo("NEW\n");
    }

    @ParameterizedTest
    @CsvSource({"'file: ../a.ckd, shadow: true'", "'file: \"../a.ckd,shadow\"'"})
    void aSitesVolumeCanBeAShadow(String keys) throws IOException {
        Path image = images.withData("a.ckd", "8411");
        Path before = Files.copy(image, folder.resolve("before"));
        Path site = Files.createDirectory(folder.resolve("site"));
        Run.write(
                site.resolve("site.yaml"),
                "version: 1\nsysres: {type: 8411}\npacks: [{serial: VOL001, type: 8411, " + keys + "}]\n");
        Run.deck(folder, adding("ONE"), "--site", site).endedWith(0);
        assertThat(Files.mismatch(image, before)).isNegative();
        assertThat(images.ok("list out/ONE/a.ckd").get(0)).contains("2 files");
    }

    @Test
    void severalMachinesShadowOneImageAtOnce() {
        Path image = images.withData("a.ckd", "8411");
        try (Machine one = Machine.open();
                Machine other = Machine.open()) {
            one.mountShadow(image);
            other.mountShadow(image);
            for (Machine machine : List.of(one, other)) {
                RunResult run = machine.run(Submission.ofText(adding("ONE")));
                assertThat(run.succeeded()).isTrue();
            }
        }
        assertThat(images.ok("list a.ckd").get(0)).contains("1 file");
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource({"a.aws, tape", "a.ckd, 8411"})
    void aReplacementThatTheHostCannotStoreLeavesTheOldFile(String name, String type) throws Exception {
        Path image = images.withData(name, type);
        byte[] before = Files.readAllBytes(image);
        Path big = Run.write(folder.resolve("big.txt"), lines(8000));
        try (Elsewhere put = Elsewhere.withRoomUpTo(300_000, folder, "image", "put", image, "DATA", big, "--replace")) {
            assertThat(put.end().endedWith(2).console()).contains("File too large");
        }
        assertThat(image).hasBinaryContent(before);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPutWhoseHostFileIsCutShortChangesNothing() throws Exception {
        Path image = images.withData("a.aws", "tape");
        byte[] before = Files.readAllBytes(image);
        Path big = folder.resolve("big.bin");
        try (RandomAccessFile host = new RandomAccessFile(big.toFile(), "rw")) {
            host.setLength(800_000_000);
            try (Elsewhere put = Elsewhere.start(folder, "image", "put", image, "BIG", big, "--binary")) {
                while (Files.size(image) == before.length && put.isAlive()) {
                    Thread.sleep(5);
                }
                host.setLength(0);
                assertThat(put.end().endedWith(2).console()).contains("big.bin: it was cut short");
            }
        }
        assertThat(image).hasBinaryContent(before);
    }

    /** With the image's own locks lost, as they are when other code in the process reads its file. */
    @Test
    void anImageStaysLockedWhateverElseIsOpened() throws Exception {
        Path image = images.withData("a.ckd", "8411");
        try (Machine machine = Machine.open()) {
            machine.mount(image);
            machine.run(Submission.ofText(adding("ONE")));
            Run.command("run", image).endedWith(2);
            assertThat(Files.readAllBytes(image)).isNotEmpty();
            try (Elsewhere put = Elsewhere.start(folder, "image", "put", image, "TWO", folder.resolve("in.txt"))) {
                assertThat(put.end().endedWith(2).console()).contains("another process is writing this image");
            }
            machine.run(Submission.ofText(adding("THREE")));
        }
        assertThat(images.ok("list a.ckd").get(0)).contains("3 files");
    }

    @Test
    void anImageThatIsOnlyReadKeepsItsLockWhenItIsLoadedAsADeck() throws Exception {
        Path image = images.withData("a.ckd", "8411");
        try (Machine machine = Machine.open()) {
            machine.mountReadOnly(image);
            Run.command("run", image).endedWith(2);
            try (Elsewhere put = Elsewhere.start(folder, "image", "put", image, "TWO", folder.resolve("in.txt"))) {
                assertThat(put.end().endedWith(2).console()).contains("another process has this image open");
            }
        }
    }

    @Test
    void anImageThatAnotherProgramChangesWhileItIsMountedIsNotWritten() throws IOException {
        Path image = images.withData("a.ckd", "8411");
        Path other = Files.copy(image, folder.resolve("b.ckd"));
        images.ok("put b.ckd THEIRS in.txt");
        try (Machine machine = Machine.open()) {
            machine.mount(image);
            Files.write(image, Files.readAllBytes(other));
            assertThat(machine.run(Submission.ofText(adding("ONE")))
                            .job("ONE")
                            .failure()
                            .orElseThrow())
                    .contains("another program has changed this image");
        }
        assertThat(Files.mismatch(image, other)).isNegative();
    }

    /** Each reel has the record PRECIOUS, and labels that are not as they should be. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VOL1 NAMED * DATA * *              | false | protected by its expiry date
            VOL1 BLANK * DATA * *              | false | protected by its expiry date
            VOL1 SCRATCH * DATA * *            | false | protected by its expiry date
            VOL1 NAMED * DATA * *              | true  | protected by its expiry date
            NAMED * DATA * *                   | false | protected by its expiry date
            * VOL1 NAMED * DATA * *            | false | protected by its expiry date
            VOL1 ZEROS * DATA * *              | false | holds data, though its labels name no file
            VOL1 * DATA * *                    | false | holds data, though its labels name no file
            VOL1 DATA * *                      | false | holds data, though its labels name no file
            """)
    void aReelThatHoldsDataIsNotTakenForAnEmptyOne(String items, boolean damaged, String cause) {
        Reel reel = Reel.unlabelled();
        for (String item : items.split(" ")) {
            String text = switch (item) {
                case "VOL1" -> "VOL1VOL001";
                case "ZEROS" -> "HDR1" + "0".repeat(76);
                case "DATA" -> "PRECIOUS";
                default -> "HDR1%-17sVOL00100010001000100 75153 99365".formatted(item.replace("BLANK", ""));
            };
            reel.blocks(item.equals("*") ? new byte[0] : Ebcdic.encode(text, 80));
        }
        byte[] before = reel.aws();
        before[88] = damaged ? 0 : before[88];
        Path image = Reel.write(folder.resolve("a.aws"), before);
        String deck = Jobs.job("W", TAPE + "OUTPUT1", "// EXEC DATA", Jobs.data(" UCT"), Jobs.data("NEW"));

        assertThat(Run.deck(folder, deck, "--mount", "VOL001=" + image)
                        .endedWith(1)
                        .console())
                .contains(cause);

        assertThat(image).hasBinaryContent(before);
    }

    @Test
    void aNoBreakSpaceInDataCardsGetsAWarning() {
        Path cards = Run.write(folder.resolve("cards.txt"), "PLAIN\nTWO\u00A0WORDS\n");
        assertThat(Run.deck(folder, Jobs.job("A"), "--cards", cards)
                        .endedWith(0)
                        .console())
                .contains("cards.txt, card 2: a no-break space");
    }

    @Test
    void aSiteThatMayNotBeWrittenCanBeChecked() throws IOException {
        Path site = folder.resolve("site");
        Run.deck(folder, Jobs.job("A"), "--site", site).endedWith(0);
        Path lock = site.resolve("site.lock");
        assumeTrue(lock.toFile().setReadOnly() && !Files.isWritable(lock), "the superuser may write any file");
        Run.command("check", folder.resolve("test.jcl"), "--site", site).endedWith(0);
    }

    @Test
    void convertKeepsTheCylindersOfALargerModel() throws IOException {
        Path large = folder.resolve("large.ckd");
        DiscType type = DiscType.D8411;
        CkdPack.createSparse(large, type, "BIG001");
        try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
            file.setLength(file.length() + 9L * type.heads() * 4096);
        }
        images.ok("convert large.ckd copy.ckd");
        assertThat(folder.resolve("copy.ckd")).hasSize(Files.size(large));
    }

    @Test
    void printThatTheHostCannotStoreGivesStatus2() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        Path deck = Run.write(folder.resolve("a.jcl"), Jobs.job("A"));
        assertThat(Main.execute(full, new ByteArrayOutputStream(), "run", deck.toString()))
                .isEqualTo(2);
    }

    private List<String> temporaryFolders() {
        return List.of(folder.toFile().list((unused, name) -> name.startsWith("u9400-")));
    }

    private static String lines(int count) {
        return IntStream.range(0, count)
                .mapToObj(number -> (1_000_000 + number) + " ENTRY\n")
                .collect(Collectors.joining());
    }

    private static String program(String set, String... statements) {
        return Jobs.job("P", set + "F", "// COBL85LG", Jobs.source("P", FILES, statements));
    }

    /** A job that adds a file of its own name to the pack. */
    private static String adding(String name) {
        return Jobs.job(
                name,
                "// DVC 50 // VOL VOL001 // EXT SQ,,1,CYL,1 // LBL " + name + " // LFD OUTPUT1",
                "// EXEC DATA",
                Jobs.data(" UCD"),
                Jobs.data("A CARD"));
    }
}
