package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibrarianTest {
    @TempDir
    Path folder;

    @Test
    void modulesAreFiledCopiedAndDeletedAndOutlastTheJob() {
        libs("""
                 DEL D0,S,GREET
                 ELE D0,S,GREET      A COMMENT
                Hello
                 EOD
                 ELE D0,P,EXIT
                EOD      CLOSE FILE
                 EOD
                 COP D0,,,D1
                 DEL D0,S,GREET
                 PAC D0
                """).endedWith(0);
        assertThat(listing(libs(" COP D0\n COP.D D1\n").endedWith(0)))
                .containsSubsequence(
                        "MACRO EXIT 1 CARD",
                        "1 MODULE IN FIRST",
                        "SOURCE GREET 1 CARD",
                        "1 Hello",
                        "MACRO EXIT 1 CARD",
                        "1 EOD CLOSE FILE",
                        "2 MODULES IN SECOND");
    }

    @Test
    void aWholeJobIsFiledWithItsOwnEod() {
        Run run = libs("""
                 ELE.D D0,S,INNER
                // JOB INNER
                // EXEC LIBS
                /$
                 EOD
                /*
                /&
                 EOD
                """).endedWith(0);
        assertThat(listing(run)).contains("SOURCE INNER 6 CARDS FILED IN FIRST", "4 EOD", "6 /&");
    }

    @Test
    void everyWrongStatementIsNamedAndNothingIsDone() {
        Run run = libs("""
                 ELE D0,S,GOOD
                 EOD
                 REN D0,S,GOOD,BETTER
                 COP.P D0
                 DEL D0,X,GOOD
                 DEL D7,S,GOOD
                 FIL D2=NOSUCH
                 FIL T0=TAPE
                 DEL D0,S,MUCHTOOLONG
                 ELE D0,S,OPEN
                """).endedWith(1);
        assertThat(run.console())
                .contains(
                        "U970 CARD 10, COLUMN 2: REN IS NOT SUPPORTED",
                        "U970 CARD 11, COLUMN 6: THE OPTION P OF COP IS NOT SUPPORTED",
                        "U970 CARD 12, COLUMN 9: THE TYPE MUST BE",
                        "U970 CARD 13, COLUMN 6: NO FIL STATEMENT",
                        "U970 CARD 14, COLUMN 6: THE JOB HAS NO DISC FILE WITH // LFD NOSUCH",
                        "U970 CARD 15, COLUMN 6: LIBRARIES ON TAPE ARE NOT SUPPORTED",
                        "U970 CARD 16, COLUMN 11: A MODULE NEEDS A NAME OF 1 TO 8",
                        "U970 CARD 17, COLUMN 2: THIS ELE HAS NO EOD");
        assertThat(listing(libs(" COP D0\n"))).contains("0 MODULES IN FIRST");
    }

    @Test
    void aFailedCopyStopsTheDeleteAfterIt() {
        Run run =
                libs(" ELE D0,S,PAY\n EOD\n COP D0,S,PAYE,D1\n DEL D0,S,PAY\n").endedWith(1);
        assertThat(run.console()).contains("U906 CARD 10, COLUMN 11: MODULE PAYE NOT FOUND IN FIRST");
        assertThat(listing(libs(" COP D0\n"))).contains("1 MODULE IN FIRST");
    }

    /** The statements start at card 8. */
    private Run libs(String statements) {
        return Run.deck(folder, """
                // JOB LIBS
                // DVC 20 // LFD PRNTR
                // DVC RES // EXT ST,,1,CYL,1 // LBL FIRST // LFD A
                // DVC RES // EXT ST,,1,CYL,1 // LBL SECOND // LFD B
                // EXEC LIBS
                /$
                 FIL D0=A,D1=B
                %s/*
                /&
                """.formatted(statements), "--site", folder.resolve("site"));
    }

    private static List<String> listing(Run run) {
        return run.lines("LIBS/PRNTR.txt").stream()
                .map(StringUtils::normalizeSpace)
                .toList();
    }
}
