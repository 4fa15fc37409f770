package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.copier;
import static univac.tests.Jobs.job;
import static univac.tests.Jobs.print;
import static univac.tests.Jobs.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Disc files that go on from pack to pack, and EXT's addresses. */
class SeveralPacksTest {
    private static final String BOTH = "// DVC 50 // VOL PACKA,PACKB";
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
        return Run.deck(folder, job("J", cards), "--mount", pack("PACKA"), "--mount", pack("PACKB"));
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
        assertThat(Run.command("image", "get", pack("PACKA"), "BIG", folder.resolve("big.txt"))
                        .console())
                .contains("BIG lies on several packs");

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

        Run run = Run.deck(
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

        Run run = run(
                "// DVC 50 // VOL PACKA // EXT MI,,0,CYL,1",
                "// VOL PACKB // EXT MI,,0,CYL,9 // LBL KEYS // LFD KEYED",
                "// COBL85LG",
                source);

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
