package univac.disks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;

class CardDeckTest {
    private static CardDeck deck(String text) {
        return CardDeck.parse("deck", text.getBytes(UTF_8));
    }

    @Test
    void everyWayOfSavingGivesTheSameCards() {
        for (byte[] saved : List.of(
                "é¬\n\nB\n".getBytes(UTF_8),
                "\uFEFFé¬  \r\n\r\nB".getBytes(UTF_8),
                "e\u0301¬\r\rB\r\u001A".getBytes(UTF_8),
                "é¬\n\nB\u001A".getBytes(ISO_8859_1),
                "é¬\r\n\r\nB\r\n\u001A\r\n".getBytes(UTF_8),
                "\fé¬\n\f\n\nB".getBytes(UTF_8),
                ("é¬" + " ".repeat(200_000) + "\f\n\nB").getBytes(UTF_8),
                "\uFEFFé¬\n\nB".getBytes(Charset.forName("UTF-32LE")),
                ArrayUtils.add("é¬\n\nB\n".getBytes(UTF_16), (byte) 0x1A),
                "é¬\n\nB\n".getBytes(UTF_16))) {
            CardDeck deck = CardDeck.parse("deck", saved);
            assertThat(deck.cards()).containsExactly("é¬", "", "B");
            assertThat(deck.faults()).isEmpty();
        }
    }

    @Test
    void tabsStopAtEveryEighthColumn() {
        assertThat(deck("\tA\tB").cards()).containsExactly("        A       B");
    }

    @Test
    void onlyBlanksMayLiePastColumnEighty() {
        CardDeck deck = deck("X".repeat(80) + "  \t\n" + "X".repeat(80) + "  YZ");
        assertThat(deck.cards()).containsExactly("X".repeat(80), "X".repeat(80));
        assertThat(deck.faults())
                .extracting(CardDeck.Fault::message)
                .containsExactly("card 2, column 83: the text runs past column 80");
    }

    @Test
    void aLineEndMayLieAcrossTwoPiecesOfTheFile() {
        assertThat(deck("é\r\n".repeat(50_000)).cards()).hasSize(50_000).containsOnly("é");
    }

    @Test
    void aFileInTwoEncodingsGetsAWarning() {
        assertThat(CardDeck.parse("deck", "é\nAÂ¬".getBytes(ISO_8859_1)).warningLines())
                .containsExactly("u9400: warning: deck, card 2, column 2: Â¬ may be UTF-8 in a file that is not;"
                        + " save it in one encoding");
    }

    @Test
    void aDeckHasAMillionCardsAtMost() {
        assertThat(deck("\n".repeat(1_000_000)).cards()).hasSize(1_000_000);
        assertThatThrownBy(() -> deck("\n".repeat(1_000_001))).hasMessageContaining("at most 1,000,000 cards");
    }

    @Test
    void aFileThatIsAllFaultsIsGivenUp() {
        CardDeck deck = deck("€\n".repeat(5000));
        assertThat(deck.isAbandoned()).isTrue();
        assertThatThrownBy(() -> deck.whole("deck")).hasMessageEndingWith("deck: and many more");
    }

    @Test
    void aCharacterThatEbcdicLacksIsNamed() {
        assertThat(deck("A\nAB€").faults())
                .extracting(CardDeck.Fault::message)
                .containsExactly("card 2, column 3: EBCDIC has no character U+20AC (EURO SIGN)");
    }
}
