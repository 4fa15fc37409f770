package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CobolListingTest {
    private static final String LIBRARY = """
            // JOB T
            // DVC 20 // LFD PRNTR
            // DVC RES // EXT ST,,1,CYL,2 // LBL TEXTS // LFD TEXTS
            // EXEC LIBS
            /$
                     FIL   D0=TEXTS
                     ELE   D0,S,WAGE
             1 WAGE.
               2 :X:-RATE PIC %s COMP-3.
                     EOD
            /*
            // EXEC COBL85
            // PARAM LIN=TEXTS%s
            /$
            %s/*
            /&
            """;

    private static final String SOURCE = CobolJob.program(
            "COPY WAGE REPLACING ==:X:== BY ==DAY==.\n", "START-UP.\nADD 1 TO DAY-RATE.\nGO TO START-UP.\n");

    @TempDir
    Path folder;

    private Run compile(String picture, String options) {
        return Run.jobs(folder, LIBRARY.formatted(picture, options, SOURCE));
    }

    private List<String> listing(String options) {
        return compile("S9(5)", options).endedWith(0).lines("T/PRNTR.txt").stream()
                .map(StringUtils::normalizeSpace)
                .toList();
    }

    @Test
    void marksCopyTextAndMapsAndIndexesEveryName() {
        assertThat(listing(""))
                .containsSubsequence(
                        "5 COPY WAGE REPLACING ==:X:== BY ==DAY==.",
                        "WAGE 1 1 WAGE.",
                        "6 PROCEDURE DIVISION.",
                        "DAY-RATE WAGE:2 8",
                        "START-UP 7 9",
                        "NO ERRORS AND NO WARNINGS.")
                .anyMatch(line -> line.matches("WAGE:2 02 DAY-RATE \\p{XDigit}{6} 0 3 NUMERIC COMP-3"))
                .noneMatch(line -> line.contains(" AP "));
    }

    @Test
    void putsInstructionsUnderTheirStatement() {
        List<String> listing = listing(",OBJLST=YES");

        assertThat(listing.get(listing.indexOf("8 ADD 1 TO DAY-RATE.") + 1))
                .matches("\\p{XDigit}{6} FA20\\p{XDigit}{8} AP .*");
    }

    @Test
    void leavesOutWhatIsTurnedOff() {
        assertThat(listing(",CPYTXT=NO,MAP=NO,AXREF=NO"))
                .contains("7 START-UP.")
                .doesNotContain("WAGE 1 1 WAGE.", "START-UP 7 9", "DATA MAP OF TRIAL");
    }

    @Test
    void placesAnErrorInItsOwnMember() {
        assertThat(compile("S9Q", "").endedWith(1).console()).contains("U9C301 ERROR AT CARD 2 OF WAGE, COLUMN 19");
    }
}
