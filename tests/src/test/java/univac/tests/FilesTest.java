package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import univac.codes.Ebcdic;

/** Data management and the sort, as COBOL jobs meet them. */
class FilesTest extends WithImages {
    private static final String STAFF = """
            SELECT STAFF ASSIGN TO DISC-STAFF-F ORGANIZATION INDEXED
                ACCESS DYNAMIC RECORD KEY CLOCK
                ALTERNATE RECORD KEY SHOP WITH DUPLICATES.
            DATA DIVISION. FILE SECTION.
            FD STAFF.
            01 PERSON. 05 CLOCK PIC 99. 05 SHOP PIC X(4).
            PROCEDURE DIVISION. ONLY-PARAGRAPH.
            """;
    private static final String STAFF_FILE = "// DVC 50 // VOL VOL001 // EXT MI,,1,CYL,1 // LBL STAFF // LFD STAFF";

    @Test
    void anIndexedFileOutlastsItsJobEvenOneThatIsCancelled() throws IOException {
        Path pack = images.withData("a.ckd", "8411");
        Run load = job(STAFF + """
                OPEN OUTPUT STAFF
                WRITE PERSON FROM "30MILL" WRITE PERSON FROM "20YARD"
                WRITE PERSON FROM "10MILL" WRITE PERSON FROM "20MILL".
                """, STAFF_FILE, "--mount", pack).endedWith(1);
        assertThat(load.console()).contains("U950 FILE STAFF, STATUS 22", "'20'");

        Run report = job(STAFF + """
                OPEN INPUT STAFF MOVE SPACES TO SHOP
                START STAFF KEY > SHOP
                PERFORM 3 TIMES READ STAFF NEXT DISPLAY PERSON END-PERFORM.
                """, STAFF_FILE, "--mount", pack + ",ro").endedWith(0);
        assertThat(report.lines("T/SYSLST.txt")).containsExactly("30MILL", "10MILL", "20YARD");
        assertThat(images.get("a.ckd STAFF")).isEqualTo("10MILL\n20YARD\n30MILL\n");
        images.ok("check a.ckd");

        byte[] image = Files.readAllBytes(pack);
        image[Ebcdic.decode(image).lastIndexOf("YARD")]++;
        Files.write(pack, image);
        assertThat(images.run("check a.ckd").endedWith(1).output()).contains("STAFF on VOL001, cylinder", "damaged");
    }

    @Test
    void aDiscFileIsSortedOnToTape() throws IOException {
        images.ok("create b.aws --serial TAP001");
        job("""
                SELECT RAW ASSIGN TO DISC-DATA-F.
                SELECT SORTED ASSIGN TO TAPE-SORTED-F.
                SELECT WORK ASSIGN TO DISC-DM01-F.
                DATA DIVISION. FILE SECTION.
                FD RAW. 01 RAW-LINE PIC X(80).
                FD SORTED. 01 SORTED-LINE PIC X(80).
                SD WORK. 01 WORK-LINE. 05 LEADER PIC X(6). 05 FILLER PIC X(74).
                PROCEDURE DIVISION. ONLY-PARAGRAPH.
                SORT WORK DESCENDING LEADER USING RAW GIVING SORTED.
                """, """
                // DVC 50 // VOL VOL001 // LFD DATA
                // DVC 90 // VOL TAP001 // LFD SORTED""", "--mount", images.withData("a.ckd", "8411"), "--mount", folder.resolve("b.aws"))
                .endedWith(0);
        assertThat(images.get("b.aws SORTED").lines())
                .containsExactlyElementsOf(Images.TEXT
                        .lines()
                        .sorted(Comparator.comparing((String line) -> line.charAt(5))
                                .reversed())
                        .toList());
    }

    @Test
    void aFileOnTwoReelsIsGotFromBoth() throws IOException {
        images.ok("create a.aws --serial TAP001");
        images.ok("create b.aws --serial TAP002");
        job(
                        """
                SELECT LOG ASSIGN TO TAPE-LOG-F.
                DATA DIVISION. FILE SECTION.
                FD LOG. 01 ITEM PIC X(20).
                PROCEDURE DIVISION. ONLY-PARAGRAPH.
                OPEN OUTPUT LOG WRITE ITEM FROM "FIRST"
                CLOSE LOG REEL WRITE ITEM FROM "SECOND" CLOSE LOG.
                """,
                        "// DVC 90 // VOL TAP001,TAP002 // LFD LOG",
                        "--mount",
                        folder.resolve("a.aws"),
                        "--mount",
                        folder.resolve("b.aws"))
                .endedWith(0);
        assertThat(images.ok("list a.aws").get(2)).endsWith("1, continued");
        assertThat(images.run("get a.aws LOG out.txt").endedWith(2).console()).contains("--next");
        assertThat(images.get("a.aws LOG --next b.aws")).isEqualTo("FIRST\nSECOND\n");
        images.ok("check a.aws");
        images.ok("check b.aws");
        assertThat(images.run("get b.aws LOG out.txt").endedWith(2).console()).contains("this is reel 2 of LOG");
        images.run("get b.aws LOG out.txt --salvage").endedWith(1);
        assertThat(folder.resolve("out.txt")).hasContent("SECOND");
    }

    @Test
    void theBenchmarkReadsEveryRecordThatItAsksFor() throws IOException {
        String deck = Files.readString(Path.of("benchmarks", "keyed.jcl")).replace("200000", "025000");
        assertThat(Run.deck(folder, deck).endedWith(0).lines("KEYED/SYSLST.txt"))
                .hasSize(4)
                .last()
                .asString()
                .endsWith(" " + 25_000L * 24_999 / 2);
    }

    /** Compiles, links and runs a program, which is given from its SELECTs on. */
    private Run job(String program, String assignments, Object... options) {
        String source = """
                IDENTIFICATION DIVISION. PROGRAM-ID. FILES.
                ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                %sSTOP RUN.
                """.formatted(program).indent(7);
        return Run.deck(folder, CobolJob.deck(assignments + "\n", "COBL85LG", source), options);
    }
}
