package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.copier;
import static univac.tests.Jobs.job;
import static univac.tests.Jobs.print;
import static univac.tests.Jobs.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The catalogue, DD, MTC, PREP, SPL and SCR of many files. */
class FileStatementsTest {
    @TempDir
    Path folder;

    @Test
    void aCataloguedFileNeedsOnlyItsLabel() {
        String deck = job(
                        "MAKE",
                        copier(),
                        write("// DVC 90 // VOL SCRATCH // LBL PAY // LFD INTO", "ON TAPE"),
                        "// CAT INTO")
                + job("USE", copier(), print("// LBL PAY"), "// DECAT FROM")
                + job("LATE", "// LBL PAY // LFD FROM");

        Run run = Run.jobs(folder, deck, "--slots", 3).endedWith(1);

        assertThat(run.lines("USE/INTO.txt")).contains("ON TAPE");
        assertThat(run.file("LATE/log.txt")).contains("PAY IS NOT IN THE CATALOGUE");
    }

    @Test
    void ddChangesWhatIsWrittenAndAcceptReadsIt() {
        Path reel = reel("T1");
        String set = "// DVC 90 // VOL T1 // LBL WIDE";
        String deck = job(
                "DD",
                copier(),
                write(set + " // DD RCSZ=100,BKSZ=350 // LFD INTO", "A", "B"),
                set + " // LFD FROM,,ACCEPT\n// DVC 20 // LFD INTO\n// EXEC COPIER",
                print(set));

        Run run = Run.jobs(folder, deck, "--mount", reel).endedWith(1);

        assertThat(run.lines("DD/INTO.txt")).contains("A", "B");
        assertThat(run.console()).contains("has records of 100 bytes");
        assertThat(Run.command("image", "list", reel).output()).containsPattern("WIDE.* 100 .* 300 ");
    }

    @Test
    void mtcPlacesTheNextOpenOfAReelWithoutLabels() throws IOException {
        Path reel = Files.createFile(folder.resolve("blank.aws"));
        String set = "// DVC 90 // VOL T1 // DD FILABL=NO,RCFM=FIXUNB,TPMARK=YES";
        String copy = "\n// DVC 20 // LFD INTO\n// EXEC COPIER";
        String deck = job(
                "MTC",
                copier(),
                write(set + " // LFD INTO", "ONE"),
                write(set + "\n// LFD INTO // MTC INTO,FM,2", "TWO A", "TWO B", "TWO C"),
                set + " // LFD FROM\n// MTC FROM,FM,2 // MTC FROM,FB,3 // MTC FROM,BB,2" + copy,
                set + " // LFD FROM\n// MTC FROM,FM,2 // MTC FROM,BM,2" + copy,
                "// MTC FROM,FM,9");

        Run run = Run.jobs(folder, deck, "--mount", "T1=" + reel).endedWith(1);

        assertThat(run.file("MTC/INTO.txt").strip().split("\\s*[\n\f]")).containsExactly("TWO B", "TWO C", "ONE");
        assertThat(run.console()).contains("meets the end of the recording of T1 after 4");
    }

    @Test
    void anUnexpiredFileIsSafeFromPrepAndMarksAndAnOldGenerationIsCaught() {
        Path reel = reel("OLD");
        String prep = "// DVC 90 // VOL T2(PREP) // LFD T";
        String set = "// DVC 90 // VOL T2 // LBL GEN,T2,";
        String deck = job("PREP", prep, copier(), write(set + "R9,75001,,7 // LFD INTO", "X"), print(set + ",75001,,7"))
                + job("AGAIN", prep)
                + job("MARK", "// DVC 90 // VOL T2 // LFD T // MTC T,FM // MTC T,WM")
                + job("STALE", copier(), print(set + ",,,8"));

        Run run = Run.jobs(folder, deck, "--mount", "T2=" + reel).endedWith(1);

        assertThat(run.lines("PREP/INTO.txt")).contains("X");
        assertThat(run.file("AGAIN/log.txt")).contains("protected by its expiry date");
        assertThat(run.file("MARK/log.txt")).contains("protected by its expiry date");
        assertThat(run.file("STALE/log.txt")).contains("generation of GEN on T2 is 7, and LBL asks for 8");
        assertThat(Run.command("image", "list", reel).output()).contains("T2", "GEN");
    }

    @Test
    void scrTakesManyFilesButNotTheSystemsOrTheUnexpired() {
        String make = "// DVC RES // EXT SQ,,,TRK,1 // LBL %s // LFD INTO";
        String deck = job(
                "SCR",
                copier(),
                write(make.formatted("PAY1"), "X"),
                write(make.formatted("PAY2,,R30"), "X"),
                write(make.formatted("OLD,,75001"), "X"),
                "// SCR INTO,PRE,PAY // SCR INTO,DATE // SCR INTO,PRE,$Y$");

        assertThat(Run.jobs(folder, deck).endedWith(0).file("SCR/log.txt"))
                .containsSubsequence(
                        "PAY1 ON REL042 IS SCRATCHED",
                        "PAY2 ON REL042 IS KEPT",
                        "OLD ON REL042 IS SCRATCHED",
                        "SCR INTO,PRE,$Y$ FINDS NO FILE");
    }

    @Test
    void splPrintsItsCopies() {
        String set = "// DVC 20 // SPL RETAIN,,3,,,CHEQUE // LCB X'C1',NUMBCHAR=48\n// LFD INTO";
        Path deck = Run.write(folder.resolve("spl.jcl"), job("SPL", copier(), write(set, "PAY THE BEARER")));

        Run run = Run.command("run", deck).endedWith(0);

        assertThat(StringUtils.countMatches(run.output(), "PAY THE BEARER")).isEqualTo(3);
        assertThat(run.console()).contains("3 COPIES ON FORM CHEQUE");
    }

    private Path reel(String serial) {
        Path reel = folder.resolve("reel.aws");
        Run.command("image", "create", reel, "--serial", serial).endedWith(0);
        return reel;
    }
}
