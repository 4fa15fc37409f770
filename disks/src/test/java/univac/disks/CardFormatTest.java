package univac.disks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import univac.codes.Ebcdic;
import univac.codes.Hollerith;

class CardFormatTest {
    @Test
    void columnsHaveTheirBits() {
        int letter = Hollerith.punches(Ebcdic.encode('A'));
        assertThat(CardFormat.H16.punch(new int[] {letter})).asHexString().isEqualTo("0090");
        assertThat(CardFormat.H80.punch(new int[] {letter, letter}))
                .asHexString()
                .isEqualTo("900900");
    }

    @Property(tries = 200, seed = "9400")
    void aDeckIsKnownByItsContent(
            @ForAll CardFormat format,
            @ForAll @Size(min = 1, max = 4)
                    List<@StringLength(max = 70) @CharRange(from = ' ', to = '~') String> rests) {
        List<String> cards =
                rests.stream().map(rest -> ("// JOB " + rest).strip()).toList();
        CardDeck deck = CardDeck.of("deck", file(format, cards));
        assertThat(deck.format()).isEqualTo(format);
        assertThat(deck.cards()).isEqualTo(cards);
        assertThat(deck.faults()).isEmpty();
    }

    @Test
    void aCutDeckKeepsItsWholeCards() {
        byte[] file = file(CardFormat.H80, List.of("ONE", "TWO"));
        CardDeck deck = CardDeck.of("deck", Arrays.copyOf(file, 150));
        assertThat(deck.cards()).containsExactly("ONE");
        assertThat(deck.faults().get(0).message()).startsWith("card 2, column 21: the file is cut short");
    }

    private static byte[] file(CardFormat format, List<String> cards) {
        byte[] codes = Ebcdic.encode(
                StringUtils.join(cards.stream().map("%-80s"::formatted).toList(), ""));
        return format == CardFormat.TEXT ? String.join("\n", cards).getBytes(ISO_8859_1) : format.encode(codes);
    }
}
