package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Assemblies.typed;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Overlays that load when they are called. */
class OverlayCallsTest {
    @TempDir
    Path folder;

    private static String assembly(String name, String statements) {
        return "// ASM\n/$\n" + Assemblies.cards(name + " START 0\n" + statements + " END") + "/*";
    }

    /** Types its name and how often it has been called since it was loaded, and then does some more. */
    private static String routine(String name, String more) {
        return assembly(name, """
                 USING *,15
                 SAVE (14,12)
                 DROP 15
                 LR 12,15
                 USING %1$s,12
                 ST 13,AREA+4
                 LA 13,AREA
                 AP COUNT,=P'1'
                 UNPK TEXT+L'TEXT-1(1),COUNT
                 OI TEXT+L'TEXT-1,C'0'
                 OPR TEXT
                %2$s L 13,4(,13)
                 RETURN (14,12)
                COUNT DC P'0'
                TEXT DC C'%1$s 0'
                AREA DS 18F
                """.formatted(name, more));
    }

    private Run run(String main, String options) {
        String link = " LOADM TREE\n" + options
                + " INCLUDE MAIN\n OVERLAY A\n INCLUDE LEFT\n OVERLAY B\n INCLUDE LEAF\n OVERLAY A\n INCLUDE RIGHT";
        return Run.jobs(
                folder,
                Jobs.job(
                        "J",
                        assembly("MAIN", " BALR 12,0\n USING *,12\n" + main + " EOJ\n"),
                        routine("LEFT", " CALL LEAF\n"),
                        routine("LEAF", ""),
                        routine("RIGHT", ""),
                        "// EXEC LNKEDT",
                        Jobs.data(link),
                        "// EXEC TREE"));
    }

    @Test
    void aPhaseIsLoadedWithItsPathAndStaysUntilItIsOverlaid() {
        Run run = run(" CALL LEAF\n CALL LEFT\n CALL LEFT\n CALL RIGHT\n CALL LEAF\n CALL LEFT\n", "");

        assertThat(typed(run.endedWith(0)))
                .containsExactly(
                        "LEAF 1", "LEFT 1", "LEAF 2", "LEFT 2", "LEAF 3", "RIGHT 1", "LEAF 1", "LEFT 1", "LEAF 2");
        assertThat(run.file("J/PRNTR.txt")).contains("OVERLAYS  KL$OCP");
    }

    @Test
    void afterLoadAConstantIsThePhasesOwnAddress() {
        Run run = run(" CALL LEAF\n LOAD TREE0003\n C 0,=V(RIGHT)\n BNE 1\n CALL RIGHT\n CALL RIGHT\n CALL LEAF\n", "");

        assertThat(typed(run.endedWith(0))).containsExactly("LEAF 1", "RIGHT 1", "RIGHT 2", "LEAF 1");
    }

    @Test
    void novLeavesLoadingToTheProgram() {
        assertThat(run(" CALL RIGHT\n", " LINKOP NOV\n").endedWith(1).console()).contains("OPERATION EXCEPTION");
    }

    @Test
    void aSpoiltTableIsNamed() {
        Run run = run(" L 15,=V(RIGHT)\n MVI 3(15),99\n BALR 14,15\n", "");

        assertThat(run.endedWith(1).console()).contains("U912", "KL$OCP IS SPOILT");
    }

    @ParameterizedTest
    @CsvSource({"\"ONE\", \"TWO\"", "FIRST-NAME, SECOND-NAME", "FIRST-NAME, \"TWO\""})
    void cobolSubprogramsOverlayEachOtherAndAreCancelled(String one, String two) {
        String names = """
                DATA DIVISION. WORKING-STORAGE SECTION.
                01 FIRST-NAME PIC X(8) VALUE 'ONE'.
                01 SECOND-NAME PIC X(8) VALUE 'TWO'.""";
        String counter = "DATA DIVISION.\nWORKING-STORAGE SECTION.\n01 N PIC 9 VALUE 0.";
        Run run = Run.jobs(
                folder,
                Jobs.job(
                        "J",
                        "// COBL74",
                        Jobs.source(
                                "MAIN",
                                names,
                                "CANCEL %1$s. CALL %1$s. CALL %1$s.\nCANCEL %1$s.".formatted(one),
                                "CALL %1$s. CALL %2$s. CALL %1$s.\nSTOP RUN.".formatted(one, two)),
                        "// COBL74",
                        Jobs.source("ONE", counter, "ADD 1 TO N. DISPLAY 'ONE ' N.", "BACK. EXIT PROGRAM."),
                        "// COBL74",
                        Jobs.source("TWO", counter, "ADD 2 TO N. DISPLAY 'TWO ' N.", "BACK. EXIT PROGRAM."),
                        "// EXEC LNKEDT",
                        Jobs.data(
                                " LOADM TREE",
                                " INCLUDE MAIN",
                                " OVERLAY A",
                                " INCLUDE ONE",
                                " OVERLAY A",
                                " INCLUDE TWO"),
                        "// EXEC TREE"));

        assertThat(run.endedWith(0).lines("J/SYSLST.txt")).containsExactly("ONE 1", "ONE 2", "ONE 1", "TWO 2", "ONE 1");
    }
}
