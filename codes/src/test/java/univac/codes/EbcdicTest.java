package univac.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class EbcdicTest {
    @Test
    void everyCodeHasACharacterOfItsOwn() {
        for (int code = 0; code < 256; code++) {
            assertThat(Ebcdic.encode(Ebcdic.decode((byte) code))).isEqualTo((byte) code);
        }
    }

    @Test
    void thePrintingCharactersAreThoseOfCodePage037() {
        byte[] codes = new byte[0xFF - 0x40];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) (0x40 + i);
        }

        assertThat(Ebcdic.decode(codes)).isEqualTo(new String(codes, Charset.forName("IBM037")));
    }

    @Property(seed = "9400", tries = 200)
    void aFieldIsCutOrPaddedWithBlanks(@ForAll @Size(max = 20) byte[] codes, @ForAll @IntRange(max = 30) int length) {
        String text = Ebcdic.decode(codes);

        assertThat(Ebcdic.decode(Ebcdic.encode(text, length)))
                .isEqualTo((text + " ".repeat(length)).substring(0, length));
    }

    @Test
    void aCharacterOutsideLatin1IsRefused() {
        assertThat(Ebcdic.canEncode('€')).isFalse();
        assertThatThrownBy(() -> Ebcdic.encode("5 €")).hasMessage("EBCDIC has no character U+20AC");
    }
}
