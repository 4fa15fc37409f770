package univac.jcl;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.jcl.Decks.actions;
import static univac.jcl.Decks.sets;
import static univac.jcl.Decks.stream;

import java.util.List;
import org.junit.jupiter.api.Test;
import univac.jcl.Action.Execute;
import univac.jcl.DeviceSet.Lifetime;

class JprocsTest {
    /** The steps, messages, options and lasting assignments, in order. */
    private static List<String> outline(String body) {
        return actions(body).stream()
                .map(JprocsTest::outline)
                .filter(line -> !line.startsWith("$SCR"))
                .toList();
    }

    private static String outline(Action action) {
        if (action instanceof Execute step) {
            return step.program() + stream(step);
        }
        return action instanceof Action.Assign assign
                ? assign.set().file().name()
                : action.getClass().getSimpleName();
    }

    @Test
    void theRunStepTakesTheAssignmentsAndDataAfterTheSource() {
        assertThat(outline("""
                        // OPTION DUMP
                        //PAY COBL74LG LIST=YES
                        /$
                        SOURCE
                        /*
                        // OPR 'BEFORE'
                        // DVC 20 // LFD REPORT
                        /$
                        DATA
                        /*
                        """))
                .containsExactly(
                        "Options",
                        "PRNTR",
                        "COBL74[PARAM LIST=YES, SOURCE]",
                        "LNKEDT[LOADM PAY]",
                        "Options",
                        "Tell",
                        "REPORT",
                        "PAY[DATA]");
    }

    @Test
    void theRunStepComesBeforeWhatDoesNotPrepareForIt() {
        assertThat(outline("// DVC 20 // LFD PRNTR\n// ASMLG\n/$\nS\n/*\n// OPR 'DONE'\n// EXEC NEXT"))
                .containsExactly("PRNTR", "ASM[S]", "LNKEDT[LOADM LNKLOD]", "LNKLOD[]", "Tell", "NEXT[]");
    }

    @Test
    void sourceFromALibraryLeavesTheDataToTheProgram() {
        assertThat(outline("//PAY COBOLLG IN=(DSP001,SRC),LIN=(RES)\n/$\nDATA\n/*"))
                .containsExactly(
                        "PRNTR", "$IN", "COBOL[PARAM IN=PAY/$IN, PARAM LIN=$Y$SRC]", "LNKEDT[LOADM PAY]", "PAY[DATA]");
    }

    @Test
    void linkAndGoRunsFromTheOutputLibrary() {
        List<Execute> steps = actions("//PAY LINKG MAIN,SUB,OUT=(RES,MYLOD)", Execute.class);

        assertThat(stream(steps.get(0))).containsExactly("PARAM OUT=$OUT", "LOADM PAY/INCLUDE MAIN/INCLUDE SUB");
        assertThat(steps.get(1).library()).contains("$OUT");
        assertThat(steps.get(1).role()).isEqualTo(Execute.Role.RUN_OF_LINK);
    }

    @Test
    void workFilesLastForTheStepAndTemporaryOnesForTheJob() {
        List<DeviceSet> sets = sets("//DM01 WORK1 CYL=3\n// TEMP2");

        assertThat(sets).map(set -> set.file().name()).containsExactly("DM01", "$SCR2");
        assertThat(sets).map(DeviceSet::lifetime).containsExactly(Lifetime.STEP, Lifetime.JOB);
        assertThat(sets.get(0).extent().orElseThrow().amount()).isEqualTo(3);
    }
}
