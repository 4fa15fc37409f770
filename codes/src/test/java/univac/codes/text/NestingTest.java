package univac.codes.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NestingTest {
    @Test
    void separatorsInsideQuotesAndParenthesesDoNotCut() {
        assertThat(Nesting.split("A,(B,C),'D,''E)',", ',')).containsExactly("A", "(B,C)", "'D,''E)'", "");
    }

    @Property(seed = "1", tries = 200)
    void partsJoinToTheText(@ForAll @Chars({'A', ',', '(', ')', '\''}) String text) {
        assertThat(String.join(",", Nesting.split(text, ','))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"L'NAME|true", "A+l'?X|true", "L'=F|true", "K'&P|true", "&L'A|false", "2L'A|false", "C'A|false"})
    void anAttributeOpensNoString(String text, boolean attribute) {
        Nesting nesting = new Nesting();
        for (int at = 0; at < text.length(); at++) {
            nesting.passAssembler(text, at);
        }
        assertThat(nesting.isQuoted()).isEqualTo(!attribute);
    }
}
