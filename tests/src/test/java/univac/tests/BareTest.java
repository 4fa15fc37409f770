package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BareTest {
    @TempDir
    Path folder;

    private Run bare(String code, Object... options) throws IOException {
        Path image = Files.write(folder.resolve("code.bin"), HexFormat.of().parseHex(code.replace(" ", "")));
        return Run.command(
                Stream.concat(Stream.of("bare", image), Stream.of(options)).toArray());
    }

    @Test
    void printsTheStopTheRegistersAndTheDumps() throws IOException {
        Run run = bare("05F0 12FF 0A1A", "--origin", "2000", "--dump", "2000-2012", "--stats")
                .endedWith(0);

        assertThat(run.output().lines())
                .hasSize(20)
                .startsWith("STOP svc 1A", "CC 2", "R0 00000000")
                .endsWith("R15 40002002", "002000 05F012FF0A1A00000000000000000000", "002010 0000");
        assertThat(run.console()).startsWith("STATS instructions=3 seconds=");
    }

    @Test
    void theModelDecidesWhatIsAnInstruction() throws IOException {
        assertThat(bare("1C24 0A00").endedWith(0).output()).startsWith("STOP svc 00");
        assertThat(bare("1C24 0A00", "--model", "9400").endedWith(0).output()).startsWith("STOP exception 01");
    }

    @Test
    void itRunsInProblemState() throws IOException {
        assertThat(bare("82000000").endedWith(0).output()).startsWith("STOP exception 02");
    }

    @Test
    void aLimitEndsALoop() throws IOException {
        assertThat(bare("05F0 07FF", "--limit", "1000").endedWith(1).output()).startsWith("STOP limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --origin | 7FFFE     | does not fit between the origin
            --origin | G         | is not a hexadecimal address
            --dump   | 2020-2000 | is not a rising range
            --dump   | 0-80001   | is not a hexadecimal address
            --model  | 1108      | 1108
            --engine | steam     | there is no engine
            --limit  | -1        | cannot be negative
            """)
    void badOptionsAreRefusedWithTheirCause(String option, String value, String cause) throws IOException {
        Run run = bare("05F0 0A00", option, value).endedWith(2);

        assertThat(run.console()).contains(cause).doesNotContain("Exception");
        assertThat(run.output()).isEmpty();
    }

    @Test
    void aMissingImageIsNamed() {
        assertThat(Run.command("bare", folder.resolve("gone.bin")).endedWith(2).console())
                .contains("gone.bin");
    }
}
