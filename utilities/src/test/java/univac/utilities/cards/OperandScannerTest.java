package univac.utilities.cards;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class OperandScannerTest {
    @Property(seed = "1", tries = 1000)
    void everySymbolThatIsFoundStandsWhereItIsSaidTo(
            @ForAll
                    @Chars({'A', 'L', 'C', '1', ' ', ',', '\'', '(', ')', '=', '&', '.', '+', '*'})
                    @StringLength(max = 16)
                    String operands,
            @ForAll @IntRange(max = 3) int operation) {
        String statement = List.of("", " DC ", "X LA ", " AIF ").get(operation) + operands;
        assertThat(new OperandScanner(statement).uses())
                .allSatisfy(
                        use -> assertThat(statement.substring(use.position())).startsWith(use.symbol()));
    }

    @Test
    void onlySymbolsAreTakenFromConstantsLiteralsAndKeywords() {
        assertThat(symbols(" DC 3CL(SIZE)'A B',(N)A(FIRST,SECOND+X'1F'),FS2'1' REMARK"))
                .containsExactly("SIZE", "N", "FIRST", "SECOND");
        assertThat(symbols(" MVC TO(L'TO),=A(FROM)")).containsExactly("TO", "TO", "FROM");
        assertThat(symbols("IN DTFCD IOAREA1=AREA,EOFADDR=DONE")).containsExactly("AREA", "DONE");
        assertThat(symbols(" AIF ('&A' EQ 'B').END")).containsExactly("&A", ".END");
    }

    private static List<String> symbols(String statement) {
        OperandScanner scanner = new OperandScanner(statement);
        assertThat(scanner.flags()).isEmpty();
        return scanner.uses().stream().map(OperandScanner.Use::symbol).toList();
    }
}
