package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.copier;
import static univac.tests.Jobs.job;
import static univac.tests.Jobs.print;
import static univac.tests.Jobs.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import univac.disks.CkdPack;
import univac.disks.Image;
import univac.disks.Vtoc;

/** Disc files that go on from pack to pack, and EXT's addresses. */
class SeveralPacksTest {
    private static final String BOTH = "// DVC 50 // VOL PACKA,PACKB";
    private static final String KEYED = """
            // DVC 50 // VOL PACKA // EXT MI,,0,CYL,1
            // VOL PACKB // EXT MI,,0,CYL,9 // LBL KEYS // LFD KEYED""";
    private static final String[] CARDS =
            IntStream.range(0, 100).mapToObj(n -> "CARD " + n).toArray(String[]::new);

    @TempDir
    Path folder;

    private Path pack(String serial) {
        Path image = folder.resolve(serial + ".ckd");
        if (!Files.exists(image)) {
            Run.command("image", "create", image, "--type", "8411", "--serial", serial)
                    .endedWith(0);
        }
        return image;
    }

    private Run run(String... cards) {
        return Run.jobs(folder, job("J", cards), "--mount", pack("PACKA"), "--mount", pack("PACKB"));
    }

    private String listing(String serial) {
        return Run.command("image", "list", pack(serial)).endedWith(0).output();
    }

    private void spill() {
        run(copier(), write(BOTH + " // EXT SQ,,0,TRK,2 // LBL BIG // LFD INTO", CARDS))
                .endedWith(0);
    }

    @Test
    void aFullFileGoesOnToTheNextPackAndIsScratchedFromBoth() {
        spill();

        assertThat(listing("PACKB")).containsPattern("BIG +SQ +part 2");
        Run.command("image", "check", pack("PACKA")).endedWith(0);
        Run.command("image", "check", pack("PACKB")).endedWith(0);

        Run run = run(
                copier(),
                write(BOTH + " // LBL BIG // LFD INTO,,EXTEND", "MORE"),
                print(BOTH + " // LBL BIG"),
                "// SCR FROM");

        assertThat(run.endedWith(0).lines("J/INTO.txt"))
                .map(String::strip)
                .startsWith(CARDS)
                .endsWith("MORE")
                .hasSize(101);
        assertThat(listing("PACKA") + listing("PACKB")).doesNotContain("BIG");
    }

    @Test
    void imageGetTakesTheFurtherPacks() throws IOException {
        spill();
        Images images = new Images(folder);

        images.ok("get PACKA.ckd BIG out.txt --next PACKB.ckd");
        assertThat(Files.readAllLines(folder.resolve("out.txt"))).containsExactly(CARDS);
        assertThat(images.run("get PACKA.ckd BIG out.txt").endedWith(2).console())
                .contains("name it with --next");
        assertThat(images.run("get PACKB.ckd BIG out.txt").endedWith(2).console())
                .contains("this is part 2 of BIG");
        pack("PACKC");
        assertThat(images.run("get PACKA.ckd BIG out.txt --next PACKC.ckd")
                        .endedWith(2)
                        .console())
                .contains("not the pack with part 2 of BIG");
        images.run("get PACKA.ckd BIG part.txt --salvage").endedWith(1);
        assertThat(Files.readAllLines(folder.resolve("part.txt")))
                .startsWith("CARD 0")
                .hasSizeLessThan(CARDS.length);
    }

    @Test
    void imageCheckReadsTheRecordsOfTheFirstPart() {
        spill();
        try (CkdPack pack = (CkdPack) Image.open(pack("PACKA"), false)) {
            int track = new Vtoc(pack).find("BIG").orElseThrow().track(0);
            pack.format(track, 0, List.of());
        }

        assertThat(Run.command("image", "check", pack("PACKA")).endedWith(1).output())
                .contains("blocks are missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SEQUENTIAL", "RELATIVE", "INDEXED"})
    void eachOrganizationIsWrittenUpdatedExtendedAndTakenOut(String organization) throws IOException {
        String source = Jobs.source(
                "P",
                """
        ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
        SELECT F ASSIGN TO DISC-KEYED-F ORGANIZATION %s
        %s.
        DATA DIVISION. FILE SECTION.
        FD F. 01 R. 02 K PIC 9(4). 02 V PIC 9(4). 02 X PIC X(192).
        WORKING-STORAGE SECTION. 01 N PIC 9(4).""".formatted(organization, organization.equals("INDEXED") ? "RECORD KEY K" : ""),
                "OPEN OUTPUT F. PERFORM PUT1 VARYING N FROM 1 BY 1",
                "UNTIL N > 200. CLOSE F. OPEN EXTEND F.",
                "PERFORM PUT1 VARYING N FROM 201 BY 1 UNTIL N > 400.",
                "CLOSE F. OPEN I-O F.",
                "MORE. READ F AT END CLOSE F STOP RUN.",
                "ADD 1000 TO V. REWRITE R. GO TO MORE.",
                "PUT1. MOVE SPACES TO R. MOVE N TO K V. WRITE R.");

        run(KEYED, "// COBL85LG", source).endedWith(0);

        assertThat(listing("PACKB")).contains("part 2");
        Images images = new Images(folder);
        images.ok("check PACKA.ckd");
        images.ok("get PACKA.ckd KEYS out.txt --next PACKB.ckd");
        assertThat(Files.readAllLines(folder.resolve("out.txt")))
                .isEqualTo(IntStream.rangeClosed(1, 400)
                        .mapToObj(n -> "%04d%04d".formatted(n, n + 1000))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"SEQUENTIAL", "RELATIVE", "INDEXED"})
    void aRestartTakesUpAFileThatHasGoneOnToItsNextPack(String organization) throws IOException {
        String source = Jobs.source(
                "P",
                """
        ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
        SELECT F ASSIGN TO DISC-KEYED-F ORGANIZATION %s
        %s.
        I-O-CONTROL. RERUN ON CHECKS EVERY 110 RECORDS OF F.
        DATA DIVISION. FILE SECTION.
        FD F. 01 R. 02 K PIC 9(4). 02 X PIC X(196).
        WORKING-STORAGE SECTION. 01 N PIC 9(4). 01 A PIC X.""".formatted(organization, organization.equals("INDEXED") ? "RECORD KEY K" : ""),
                "OPEN OUTPUT F. PERFORM PUT1 VARYING N FROM 1 BY 1",
                "UNTIL N > 400. CLOSE F. STOP RUN.",
                "PUT1. MOVE SPACES TO R. MOVE N TO K. WRITE R.",
                "IF N = 210 OR 320 ACCEPT A FROM CONSOLE.");
        String deck = job("J", KEYED, "// COBL85LG", source);
        List<Object> options =
                List.of("--site", folder.resolve("site"), "--mount", pack("PACKA"), "--mount", pack("PACKB"));
        Function<String, Run> run = more -> Run.deck(
                folder,
                deck,
                Stream.concat(options.stream(), Stream.of(more.split(" "))).toArray());

        run.apply("--slots=1").endedWith(1);
        assertThat(run.apply("--restart --reply=Y").endedWith(1).console()).contains("RESTARTED FROM CHECKPOINT 1");
        assertThat(run.apply("--restart --reply=Y").endedWith(0).console()).contains("RESTARTED FROM CHECKPOINT 2");

        new Images(folder).ok("get PACKA.ckd KEYS out.txt --next PACKB.ckd");
        assertThat(Files.readAllLines(folder.resolve("out.txt")))
                .isEqualTo(IntStream.rangeClosed(1, 400)
                        .mapToObj("%04d"::formatted)
                        .toList());
    }

    @Test
    void aSortReplacesItsInputOnBothPacks() throws IOException {
        spill();

        run(
                        BOTH + " // LBL BIG // LFD SORTIN1",
                        BOTH + " // LBL BIG // LFD SORTOUT",
                        "// EXEC SORT",
                        Jobs.data(" SORT FIELDS=(1,8,CH,D)", " RECORD TYPE=F,LENGTH=(80)", " END"))
                .endedWith(0);

        new Images(folder).ok("get PACKA.ckd BIG out.txt --next PACKB.ckd");
        assertThat(Files.readAllLines(folder.resolve("out.txt")))
                .containsExactlyInAnyOrder(CARDS)
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void aMissingPackIsNeverTheEndOfTheFile() {
        spill();

        assertThat(run(copier(), print("// DVC 50 // VOL PACKA // LBL BIG"))
                        .endedWith(1)
                        .console())
                .contains("goes on to another pack");
        assertThat(run(copier(), print("// DVC 50 // VOL PACKB // LBL BIG"))
                        .endedWith(1)
                        .console())
                .contains("is part 2 of a file");
        assertThat(run(copier(), print("// DVC 50 // VOL PACKB,PACKA // LBL BIG"))
                        .endedWith(1)
                        .console())
                .contains("goes on to another pack");
    }

    @Test
    void aPackOfAnEarlierWritingIsRefused() throws IOException {
        spill();
        Path old = Files.copy(pack("PACKB"), folder.resolve("old.ckd"));
        spill();

        Run run = Run.jobs(
                folder, job("J", copier(), print(BOTH + " // LBL BIG")), "--mount", pack("PACKA"), "--mount", old);

        assertThat(run.endedWith(1).console()).contains("is not of the same writing");
    }

    @Test
    void anIndexedFileLiesOnBothPacks() {
        String source = Jobs.source(
                "P",
                """
        ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
        SELECT F ASSIGN TO DISC-KEYED-F ORGANIZATION INDEXED
        ACCESS RANDOM RECORD KEY K.
        DATA DIVISION. FILE SECTION.
        FD F. 01 R. 02 K PIC 9(4). 02 V PIC 9(4). 02 X PIC X(192).
        WORKING-STORAGE SECTION. 01 N PIC 9(4). 01 S PIC 9(6).""",
                "OPEN OUTPUT F. PERFORM PUT1 VARYING N FROM 1 BY 1",
                "UNTIL N > 500. CLOSE F. OPEN INPUT F. MOVE 0 TO S.",
                "PERFORM GET1 VARYING N FROM 1 BY 1 UNTIL N > 500.",
                "DISPLAY S UPON CONSOLE. STOP RUN.",
                "PUT1. MOVE N TO K V. WRITE R.",
                "GET1. MOVE N TO K. READ F. ADD V TO S.");

        Run run = run(KEYED, "// COBL85LG", source);

        assertThat(run.endedWith(0).console()).contains("125250");
        assertThat(listing("PACKB")).containsPattern("KEYS +MI +part 2 .* 90 ");
    }

    @Test
    void anAddressPlacesTheFileOrCancelsTheJob() {
        run("// DVC 50 // VOL PACKA // EXT SQ,C,1,ADDR,1A,2 // EXT SQ,C,1,TRK,3", "// LBL PLACED // LFD A")
                .endedWith(0);

        assertThat(listing("PACKA")).containsPattern("PLACED +SQ +reserved .* 23 +2 ");
        assertThat(run(
                                "// DVC 50 // VOL PACKB // EXT SQ,C,1,CYL,1",
                                "// VOL PACKA // EXT SQ,C,1,1B,1 // LBL OTHER // LFD A")
                        .endedWith(1)
                        .console())
                .contains("from cylinder 27 (X'1B') of PACKA: PLACED is there");
        assertThat(listing("PACKB")).doesNotContain("OTHER");
    }
}
