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
                 BLK D0,S,GOOD
                 COP.Q D0
                 DEL D0,X,GOOD
                 DEL D7,S,GOOD
                 FIL D2=NOSUCH
                 FIL T0=TAPE
                 DEL D0,S,MUCHTOOLONG
                 ELE D0,S,OPEN
                """).endedWith(1);
        assertThat(run.console())
                .contains(
                        "U970 CARD 10, COLUMN 2: BLK IS NOT SUPPORTED",
                        "U970 CARD 11, COLUMN 6: THE OPTION Q OF COP IS NOT SUPPORTED",
                        "U970 CARD 12, COLUMN 9: THE TYPE MUST BE",
                        "U970 CARD 13, COLUMN 6: NO FIL STATEMENT",
                        "U970 CARD 14, COLUMN 6: THE JOB HAS NO DISC FILE WITH // LFD NOSUCH",
                        "U970 CARD 15, COLUMN 6: THE JOB HAS NO TAPE FILE WITH // LFD TAPE",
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

    @Test
    void aModuleIsNumberedCorrectedComparedAndRenamed() {
        Run run = libs("""
                 ELE D0,S,OLD
                ONE
                TWO
                THREE
                FOUR
                 EOD
                 SEQ D0,S,OLD,73,PAY00100,100
                 COR D0,S,OLD,D1
                %-72sPAY00200
                AFTER SECOND
                 SKI PAY00300
                %-72sPAY00450
                 EOD
                 REN.D D1,S,OLD,NEW
                 COM D0,S,OLD,D1,NEW
                 COM D0,,,D1
                """.formatted("SECOND", "FIFTH")).endedWith(0);
        assertThat(listing(run))
                .containsSequence(
                        "SOURCE NEW 5 CARDS RENAMED FROM OLD",
                        "1 ONE PAY00100",
                        "2 SECOND PAY00200",
                        "3 AFTER SECOND",
                        "4 FOUR PAY00400",
                        "5 FIFTH PAY00450")
                .containsSequence(
                        "SOURCE MODULE OLD DIFFERS",
                        "FIRST 2 TWO PAY00200",
                        "FIRST 3 THREE PAY00300",
                        "SECOND 2 SECOND PAY00200",
                        "SECOND 3 AFTER SECOND",
                        "SECOND 5 FIFTH PAY00450")
                .containsSequence(
                        "SOURCE MODULE OLD IS NOT IN SECOND",
                        "SOURCE MODULE NEW IS NOT IN FIRST",
                        "2 MODULES COMPARED, 2 UNLIKE");
        assertThat(run.file("LIBS/log.txt")).contains("UPSI SETTING X'20'");
    }

    @Test
    void correctionsOutOfSequenceChangeNothing() {
        Run run = libs("""
                 ELE D0,S,PAY
                000100 ONE
                000200 TWO
                 EOD
                 COR D0,S,PAY,,1-6
                000200 SECOND
                000100 FIRST
                 EOD
                """).endedWith(1);
        assertThat(run.console()).contains("U973 CARD 12, COLUMN 11: THE CORRECTION ON CARD 14 IS OUT OF SEQUENCE");
        assertThat(listing(libs(" COP.D D0\n"))).containsSequence("1 000100 ONE", "2 000200 TWO");
    }

    @Test
    void aPunchedLoadModuleIsFiledAgainUnderAnotherNameAndRuns() {
        Run punched = Run.jobs(
                        folder,
                        Jobs.job(
                                "OUT",
                                Jobs.program("HELLO", "DISPLAY 'HI'. STOP RUN."),
                                "// DVC 40 // LFD PUNCH",
                                "// EXEC LIBS",
                                Jobs.data(" COP.P ,L,HELLO")))
                .endedWith(0);
        String cards = punched.file("OUT/PUNCH.cards");
        Run run = Run.jobs(
                        folder,
                        Jobs.job("IN", "// EXEC LIBS", Jobs.data(" ELE ,L,AGAIN", cards + " EOD"), "// EXEC AGAIN"))
                .endedWith(0);
        assertThat(run.lines("IN/SYSLST.txt")).containsExactly("HI");
    }

    @Test
    void aLibraryGoesToTapeAndComesBack() {
        Images images = new Images(folder);
        images.ok("create lib.aws --serial LIB001");
        String tape = "// DVC 90 // VOL LIB001 // LBL SAVED // LFD T";
        String deck = Jobs.job(
                        "SAVE",
                        tape,
                        "// EXEC LIBS",
                        Jobs.data(" FIL T0=T", " ELE ,S,A", "FIRST", " EOD", " COP ,,,T0"))
                + Jobs.job(
                        "MORE",
                        tape + ",,EXTEND",
                        "// EXEC LIBS",
                        Jobs.data(" FIL T0=T", " ELE T0,P,B", "SECOND", " EOD"))
                + Jobs.job("WRONG", tape, "// EXEC LIBS", Jobs.data(" FIL T0=T", " COP T0,S,A,T0", " DEL T0,S,A"))
                + Jobs.job("LIBS", tape, "// EXEC LIBS", Jobs.data(" FIL T0=T,D0=$Y$RUN", " COP T0,,,D0", " COP.D D0"));
        Run run = Run.jobs(folder, deck, "--mount", folder.resolve("lib.aws")).endedWith(1);
        assertThat(run.console()).contains("WRITING IT WOULD ERASE IT", "CANNOT BE CHANGED IN PLACE");
        assertThat(listing(run)).containsSequence("SOURCE A 1 CARD", "1 FIRST", "MACRO B 1 CARD", "1 SECOND");
        images.ok("check lib.aws");
    }

    /** The statements start at card 8. */
    private Run libs(String statements) {
        return Run.jobs(folder, """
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
