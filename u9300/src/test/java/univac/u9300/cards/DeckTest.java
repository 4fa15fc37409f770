package univac.u9300.cards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import univac.disks.CardFormat;

class DeckTest {
    @TempDir
    Path folder;

    @Test
    void everyByteIsPunchedAndReadBackInCompressedCode() {
        for (int code = 0; code < 256; code++) {
            assertThat(PunchedCard.ofCompressed(new byte[] {(byte) code}).compressed()[0])
                    .isEqualTo((byte) code);
        }
        assertThat(PunchedCard.ofText("&-0123456789 /*").compressed())
                .startsWith(HexFormat.of().parseHex("01020430501020407060088000342A"));
    }

    @ParameterizedTest
    @EnumSource(names = {"H16", "H80"})
    void cardImagesKeepEveryPatternOfHoles(CardFormat format) throws IOException {
        Deck deck = new Deck(
                "",
                IntStream.range(0, 52)
                        .mapToObj(card -> PunchedCard.of(
                                IntStream.range(80 * card, 80 * card + 80).toArray()))
                        .toList());
        Path file = Files.write(folder.resolve("all." + format.title()), deck.encode(format));

        assertThat(Deck.read(file, warning -> {}).cards()).isEqualTo(deck.cards());
    }

    @Test
    void row12IsTheTopBitOfALittleEndianWord() {
        assertThat(Deck.ofText("", List.of("&9")).encode(CardFormat.H16))
                .hasSize(160)
                .startsWith(0, 0x80, 0x10, 0);
    }

    @Test
    void textRefusesHolesThatAreNoCharacter() {
        Deck deck = new Deck("", List.of(PunchedCard.BLANK, PunchedCard.of(0, 0, 0xFFF)));

        assertThatThrownBy(() -> deck.encode(CardFormat.TEXT)).hasMessageStartingWith("card 2, column 3");
    }

    @Test
    void aFileThatIsCutShortIsRefused() throws IOException {
        Path file = Files.write(folder.resolve("short.h16"), new byte[170]);

        assertThatThrownBy(() -> Deck.read(file, warning -> {})).hasMessageContaining("card 2: the file is cut short");
    }
}
