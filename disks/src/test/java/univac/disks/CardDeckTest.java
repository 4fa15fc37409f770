package univac.disks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
    void aCharacterThatEbcdicLacksIsNamed() {
        assertThat(deck("A\nAB€").faults())
                .extracting(CardDeck.Fault::message)
                .containsExactly("card 2, column 3: EBCDIC has no character U+20AC (EURO SIGN)");
    }
}
