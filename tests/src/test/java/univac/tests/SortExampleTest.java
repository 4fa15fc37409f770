package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SortExampleTest {
    @Test
    void theExampleTotalsItsOrders() {
        Run run = Run.command("run", "../examples/sorts.jcl").endedWith(0);
        assertThat(run.output()).containsSubsequence("BOLT   000175", "NUT    000375", "WASHER 000500");
        assertThat(run.output()).containsSubsequence("EVERYONE", "ABERCORN", "DUNSTAN", "MARLOWE", "WHITLOCK");
        assertThat(run.console()).contains("4 RECORDS MERGED, 1 DELETED");
        assertThat(run.console()).containsSubsequence("WHITLOCK", "MARLOWE", "ABERCORN");
    }
}
