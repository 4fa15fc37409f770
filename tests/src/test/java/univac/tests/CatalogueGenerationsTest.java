package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.copier;
import static univac.tests.Jobs.job;
import static univac.tests.Jobs.print;
import static univac.tests.Jobs.write;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The catalogue's generations and passwords. */
class CatalogueGenerationsTest {
    private static final String NEW = "// DVC RES // EXT SQ,,1,TRK,1 // LBL ";

    @TempDir
    Path folder;

    private Run run(String... cards) {
        return Run.jobs(folder, job("J", copier(), String.join("\n", cards)), "--site", folder.resolve("site"));
    }

    private static String son(String card) {
        return write(NEW + "LEDGER+1 // LFD INTO", card) + "\n// CAT INTO";
    }

    @Test
    void generationsAreNamedByTheirAgeAndTheOldestIsScratched() {
        run(write(NEW + "LEDGER01 // LFD INTO", "ONE"), "// CAT INTO,,SCR,GEN=2", son("TWO"))
                .endedWith(0);

        Run run = run(son("THREE"), print("// LBL LEDGER"), print("// LBL LEDGER-1"), print("// LBL LEDGER03"));

        assertThat(run.endedWith(0).lines("J/INTO.txt")).map(String::strip).containsExactly("THREE", "TWO", "THREE");
        assertThat(run.file("J/log.txt")).containsPattern("LEDGER01.*AND SCRATCHED");
        assertThat(run(print("// LBL LEDGER-2")).status()).isNotZero();
    }

    @Test
    void aSonThatIsNotCataloguedLeavesTheFatherTheNewest() {
        run(write(NEW + "LEDGER01 // LFD INTO", "ONE"), "// CAT INTO,GEN=3").endedWith(0);
        run(write(NEW + "LEDGER+1 // LFD INTO", "SPOILT"), "// EXEC MISSING", "// CAT INTO")
                .endedWith(1);

        Run run = run(print("// LBL LEDGER"), son("TWO"), print("// LBL LEDGER02"), "// DECAT FROM,,,GEN");

        assertThat(run.endedWith(0).lines("J/INTO.txt")).map(String::strip).containsExactly("ONE", "TWO");
        assertThat(run(print("// LBL LEDGER01")).status()).isNotZero();
    }

    @Test
    void aSonThatWasNeverWrittenScratchesNoFather() {
        run(write(NEW + "LEDGER01 // LFD INTO", "ONE"), "// CAT INTO,,SCR,GEN=1")
                .endedWith(0);

        Run run = run(NEW + "LEDGER+1 // LFD SON", "// CAT SON", print("// DVC RES // LBL LEDGER01"));

        assertThat(run.endedWith(0).lines("J/INTO.txt")).map(String::strip).containsExactly("ONE");
        assertThat(run.file("J/log.txt")).contains("NOT SCRATCHED: NO PROGRAM HAS WRITTEN LEDGER02");
    }

    /** Copies the father to the son. */
    private static String updateOn(String reel) {
        String son = "// DVC 91 // VOL " + reel + " // LBL LEDGER+1 // LFD INTO";
        return String.join("\n", "// LBL LEDGER // LFD FROM", son, "// EXEC COPIER", "// CAT INTO");
    }

    private void updateAndAdd(String reel, String card) {
        run(updateOn(reel)).endedWith(0);
        run(write("// LBL LEDGER // LFD INTO,,EXTEND", card)).endedWith(0);
    }

    @Test
    void aFatherOnOneReelHasASonOnAnother() {
        run(write("// DVC 90 // VOL TAP001 // LBL LEDGER01 // LFD INTO", "ONE"), "// CAT INTO,GEN=2")
                .endedWith(0);
        updateAndAdd("TAP002", "TWO");
        updateAndAdd("SCRATCH", "THREE");
        updateAndAdd("TAP002", "FOUR");

        Run run = run(print("// LBL LEDGER"), print("// LBL LEDGER-1"));

        assertThat(run.endedWith(0).lines("J/INTO.txt"))
                .map(String::strip)
                .containsExactly("ONE", "TWO", "THREE", "FOUR", "ONE", "TWO", "THREE");
    }

    @Test
    void aSonIsNotWrittenOverItsFather() {
        run(write("// DVC 90 // VOL TAP001 // LBL LEDGER01 // LFD INTO", "ONE"), "// CAT INTO,GEN=2")
                .endedWith(0);

        Run run = run(write("// DVC 90 // VOL TAP001 // LBL LEDGER+1 // LFD INTO", "TWO"), "// CAT INTO");

        assertThat(run.endedWith(1).console()).contains("LEDGER02 WOULD ERASE LEDGER01");
        run(write("// DVC 90 // VOL TAP001 // LBL LEDGER+1 // LFD INTO,,EXTEND", "TWO"), "// CAT INTO")
                .endedWith(0);
        assertThat(run(print("// LBL LEDGER-1")).endedWith(0).lines("J/INTO.txt"))
                .map(String::strip)
                .containsExactly("ONE");
    }

    @Test
    void passwordsGuardReadingWritingAndTheEntry() {
        run(write(NEW + "PAY(LOOK/ALTER) // LFD INTO", "ONE"), "// CAT INTO,CHIEF")
                .endedWith(0);

        for (String refused : List.of(
                print("// LBL PAY"),
                print("// DVC RES // LBL PAY(WRONG/)"),
                "// LBL PAY(/ALTER) // LFD A\n// DECAT A")) {
            assertThat(run(refused).console()).as(refused).contains("PASSWORD");
        }
        assertThat(run(write("// LBL PAY(LOOK/) // LFD INTO", "TWO"))
                        .endedWith(1)
                        .console())
                .contains("read-only");
        Run run = run(
                print("// LBL PAY(LOOK/)"),
                write("// LBL PAY(/ALTER) // LFD INTO", "TWO"),
                "// DECAT INTO,CHIEF",
                print("// DVC RES // LBL PAY"));

        assertThat(run.endedWith(0).lines("J/INTO.txt")).map(String::strip).containsExactly("ONE", "TWO");
    }
}
