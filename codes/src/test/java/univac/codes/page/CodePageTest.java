package univac.codes.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodePageTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "037", "273", "277", "278", "280", "284", "285", "297", "500", "870", "871", "1025", "1026", "1047",
                "1140", "1141", "1142", "1143", "1144", "1145", "1146", "1147", "1148", "1149", "latin1"
            })
    void everyCodeComesBackAsItWent(String name) {
        CodePage page = CodePage.named(name).orElseThrow();
        for (int code = 0; code < 256; code++) {
            assertThat(page.encode(page.decode((byte) code))).isEqualTo((byte) code);
        }
    }

    @ParameterizedTest
    @CsvSource({"cp273, 4AE05AA1, ÄÖÜß", "IBM-1141, 9F, €", "500, 4A5A, []", "1047, ADBD5F, []^", "37, BABB4A, []¢"})
    void thePagesDiffer(String name, String codes, String text) {
        assertThat(CodePage.named(name).orElseThrow().encode(text, text.length()))
                .isEqualTo(HexFormat.of().parseHex(codes));
    }

    @Test
    void asciiHasSevenBits() {
        assertThat(CodePage.ASCII.prints((byte) 0xE9)).isFalse();
        assertThat(CodePage.ASCII.canEncode('é')).isFalse();
        assertThat(CodePage.named("850")).isEmpty();
    }
}
