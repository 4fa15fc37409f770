package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SortExampleTest {
    @Test
    void theExampleTotalsItsOrders() {
        Run run = Run.command("run", "../examples/sorts.jcl").endedWith(0);
        assertThat(run.output()).containsSubsequence("BOLT   000175", "NUT    000375", "WASHER 000500");
        assertThat(run.output()).containsSubsequence("EVERYONE", "ABERCORN", "DUNSTAN", "MARLOWE", "WHITLOCK");
        assertThat(run.console()).contains("4 RECORDS MERGED, 1 DELETED");
        assertThat(run.console()).containsSubsequence("WHITLOCK", "MARLOWE", "ABERCORN");
    }

    @Test
    void the8410ExampleRunsAsItsCommentsSay(@TempDir Path folder) {
        Path parts = folder.resolve("parts.8410");
        Path work = folder.resolve("work.8410");
        Run.command("image", "create", parts, "--serial", "PARTS").endedWith(0);
        Run.command("image", "create", work, "--serial", "WORK").endedWith(0);
        Run run = Run.command("run", "../examples/sort8410/parts.jcl", "--mount", parts, "--mount", work);
        assertThat(run.endedWith(0).console()).contains("1FFF");
        assertThat(run.output())
                .containsSubsequence("BOLT   12", "BOLT   06 A020", "NUT    10", "NUT    06", "WASHER 08")
                .doesNotContain("D450");
    }
}
