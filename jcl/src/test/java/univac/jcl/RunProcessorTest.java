package univac.jcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static univac.jcl.Decks.actions;
import static univac.jcl.Decks.deck;
import static univac.jcl.Decks.sets;
import static univac.jcl.Decks.stream;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import univac.jcl.Action.Execute;
import univac.jcl.DeviceSet.Disposition;

class RunProcessorTest {
    private final Deque<String> hopper = new ArrayDeque<>();

    @Test
    void theOperatorsValuesBeatTheDefaults() {
        Job job = plan("// GBL A=1,B=2\n// OPR '&A &B &C'", "t(other),H,B='b b',c=3");

        assertThat(job.name()).isEqualTo("OTHER");
        assertThat(job.actions()).containsExactly(new Action.Tell("1 b b 3", false));
    }

    @Test
    void aWrongRequestSaysWhy() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RunRequest.parse("PAY,URGENT"))
                .withMessageContaining("P, H OR N");
    }

    @Test
    void crInScannedDataBringsCardsUntouchedUpToFin() {
        hopper.addAll(List.of("&M MACRO", "/*", "// FIN", "LEFT"));
        Job job = plan("// OPTION SCAN,SUB\n// EXEC A\n/$\n&M\n// CR\n/*\n// EXEC B\n/$\n// CR\n/*", "T,,M=X");

        assertThat(job.actions().stream().filter(Execute.class::isInstance))
                .map(step -> stream((Execute) step).get(0))
                .containsExactly("X/&M MACRO//*", "// CR");
        assertThat(hopper).containsExactly("LEFT");
    }

    @Test
    void crAmongStatementsBringsJobControl() {
        hopper.addAll(List.of("// PARAM &M", "/$", "DATA", "/*"));
        Job job = plan("// IF (1 EQ 1)ON\n// CR\n//ON EXEC A\n// CR", "T,,M=X");

        assertThat(stream((Execute) job.actions().get(0))).containsExactly("PARAM X", "DATA");
    }

    @Test
    void repeatGivesEachSetAStepWithItsWorkFiles() {
        List<Action> plan = actions("// OPTION REPEAT\n// WORK1\n// EXEC A\n/$\n1\n/*\n// PARAM P\n/$\n2\n/*");

        assertThat(plan)
                .map(action -> action instanceof Execute step
                        ? String.join("+", stream(step))
                        : action.getClass().getSimpleName())
                .containsExactly("Options", "Assign", "1", "Options", "Assign", "PARAM P+2");
    }

    @Test
    void goLinksAndRuns() {
        assertThat(actions("// OPTION GO\n// EXEC COBL74\n/$\nS\n/*\n/$\nD\n/*\n// EXEC COBL74", Execute.class))
                .map(step -> step.program() + stream(step))
                .containsExactly("COBL74[S]", "LNKEDT[LOADM LNKLOD]", "LNKLOD[D]", "COBL74[]");
        assertThat(actions("// OPTION GO\n// EXEC LNKEDT\n/$\n LOADM PAY\n/*", Execute.class))
                .map(Execute::program)
                .containsExactly("LNKEDT", "PAY");
    }

    @Test
    void aGlobalDumpServesEveryLaterStep() {
        assertThat(actions("// OPTION GDUMP\n// EXEC A\n// EXEC B\n// OPTION NODUMP\n// EXEC C", Action.Options.class))
                .filteredOn(options -> options.options().equals(Set.of(Option.DUMP)))
                .hasSize(2);
    }

    @Test
    void theManualsLooserFormsAreTaken() {
        DeviceSet set = sets("""
                // DVC 65 // VOL SYS200 // EXT SQ,C,CYL,5 // EXT ,,,CYL,2,1
                // DD ,BLCKSZ=256,RCSZ=80 // DD RCFM=FIX
                // LBL EXEMPT,SYS200,,75100 // LFD OUTPUT,INIT
                """).get(0);

        assertThat(set.extent().orElseThrow().amount()).isEqualTo(8);
        assertThat(set.definition().blockSize()).hasValue(256);
        assertThat(set.definition().format()).hasValue(DataDefinition.Format.FIXBLK);
        assertThat(set.file().disposition()).isEqualTo(Disposition.INIT);
    }

    private Job plan(String body, String request) {
        Environment site = new Decks.EmptySite(Map.of(), hopper);
        Job job = deck("// JOB T\n" + body + "\n/&").streams().get(0).plan(site, RunRequest.parse(request));
        assertThat(job.errors()).isEmpty();
        return job;
    }
}
