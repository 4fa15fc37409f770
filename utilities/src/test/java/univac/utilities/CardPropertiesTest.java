package univac.utilities;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import univac.codes.Ebcdic;

class CardPropertiesTest {
    @Test
    void theManualsSerialIsIncremented() {
        assertThat(SerialSeries.plus("10R15C", 7)).isEqualTo("10R22C");
    }

    @Property(seed = "1", tries = 200)
    void withoutTheirDifferencesTwoModulesAreAlike(
            @ForAll @Size(max = 30) List<@IntRange(max = 5) Integer> one,
            @ForAll @Size(max = 30) List<@IntRange(max = 5) Integer> two) {
        List<String> first = new ArrayList<>(one.stream().map(String::valueOf).toList());
        List<String> second = new ArrayList<>(two.stream().map(String::valueOf).toList());
        assertThat(Differences.between(first, first)).isEmpty();
        for (Differences.Card card : Differences.between(first, second)) {
            assertThat((card.inFirst() ? first : second).set(card.number() - 1, ""))
                    .isEqualTo(card.text());
        }
        assertThat(String.join("", first)).isEqualTo(String.join("", second));
    }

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

    @Property(seed = "1", tries = 200)
    void aNumberThatIsPackedKeepsItsValueAndUnpacksAgain(@ForAll @IntRange(max = 999_999) int number) {
        byte[] zoned = Ebcdic.encode("%06d".formatted(number));
        byte[] packed = new byte[4];
        FieldMove.parse("1,(P,6),1").apply(zoned, packed);
        assertThat(FieldTest.parse("1,4,EQ,P'" + number + "'").holds(packed)).isTrue();
        assertThat(FieldTest.parse("1,4,GT,P'" + number + "'").holds(packed)).isFalse();
        byte[] again = new byte[6];
        FieldMove.parse("1,(U,4,6),1").apply(packed, again);
        assertThat(again).isEqualTo(zoned);
    }

    private static List<String> symbols(String statement) {
        OperandScanner scanner = new OperandScanner(statement);
        assertThat(scanner.flags()).isEmpty();
        return scanner.uses().stream().map(OperandScanner.Use::symbol).toList();
    }
}
