package univac.asm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.os3.program.Severity;

class LimitsTest {
    private final AssemblyJob step = new AssemblyJob();

    private String refusal(String source) {
        assertThat(step.assemble(source + "| END")).isEqualTo(Severity.SERIOUS);
        return step.console.get(0);
    }

    /** A statement on as many cards as it needs. */
    private static String continued(String statement) {
        StringBuilder cards = new StringBuilder(StringUtils.left(statement, 71));
        for (int at = 71; at < statement.length(); at += 56) {
            cards.append("X|").append(" ".repeat(15)).append(StringUtils.mid(statement, at, 56));
        }
        return cards.toString();
    }

    private static String numbered(int count, IntFunction<String> statement) {
        return IntStream.range(0, count).mapToObj(statement).collect(Collectors.joining("|"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            "A DS 0F| DO 9| DC 16000000X'1'| ORG A| ENDO"          ; more than 67108864 bytes
            " DC 16000000AL1(1+1+1)"                                ; more than 50000000 characters
            " LCLC &A(99999)|&I DO 99999|&A(&I) SETC (4096)'A'| ENDO"; more than 50000000 characters
            "&A SETC 'A'|.L ANOP|&A SETC '&A&A'| AIF (K'&A LT 4096).L|&A SETC '&A&A'"; more than 4096 characters
            " DO 10001| WHAT| ENDO"                                 ; more than 10000 errors
            " L 1,=16777216XL256'1'"                                ; A literal has from 1 to 16777216 bytes
            "A DS F|B EQU A+A+A+A|C EQU B+B+B+B| DC A(C+C)"         ; at most 16 addresses
            "A DS F|B EQU A+A+A+A|C EQU B+B+B+B| DC 62501A(C)"      ; more than 1000000 address constants
            """)
    void whatMultipliesIsStopped(String source, String cause) {
        assertThat(refusal(source)).contains(cause);
    }

    @Test
    void aLongSourceIsRefusedUnread() {
        assertThat(refusal("*|".repeat(300_000))).contains("CARD 300001 ", "more than 300000 cards");
        assertThat(step.listing).hasSizeLessThan(10);
    }

    @Test
    void symbolsThatDependOnLaterOnesDoNotExhaustTheStack() {
        step.assembled(numbered(100, n -> "S%d EQU %sS%d%s".formatted(n, "-(".repeat(16), n + 1, ")".repeat(16)))
                + "|S100 EQU 1| END");

        assertThat(refusal(numbered(99, n -> continued("S%d EQU S%d%s".formatted(n, n + 1, "+1".repeat(1000))))
                        + "|S99 EQU 1"))
                .contains("more than 6000 characters of EQU");
    }

    @Test
    void aLargeConstantIsStoredWhole() {
        step.assembled(" DC 100001X'01,0203'| END");

        assertThat(step.objectModule("ASMOBJ").texts().get(0).bytes())
                .hasSize(300_003)
                .endsWith(1, 2, 3, 1, 2, 3);
    }

    @Test
    void theLinkageEditorHasLimitsToo() {
        step.assembled("P CSECT| DC 4000000X'1'| END");

        assertThat(step.link(" INCLUDE P|".repeat(10_000))).isEqualTo(Severity.NONE);
        assertThat(step.link(" INCLUDE P|".repeat(10_001))).isEqualTo(Severity.SERIOUS);
        assertThat(step.console.get(0)).contains("at most 10000 cards");
        assertThatThrownBy(() -> step.link(" OVERLAY A| INCLUDE P|".repeat(17))).hasMessageContaining("U9L004");
    }
}
