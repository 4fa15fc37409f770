package univac.os3.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.os3.module.SourceMap.Usage;

class FieldTest {
    @ParameterizedTest
    @CsvSource({
        "ZONED, F0F1D2",
        "LEADING_SIGN, D0F1F2",
        "LEADING_SEPARATE, 60F1F2",
        "TRAILING_SEPARATE, F1F260",
        "PACKED, 00012D",
        "BINARY, FFFFF4"
    })
    void aNumberIsStoredInItsItemsForm(Usage usage, String bytes) {
        assertThat(Field.HEX.formatHex(new Field(usage, 3, 1).encode("-1.2"))).isEqualTo(bytes);
    }

    @ParameterizedTest
    @CsvSource({"UNSIGNED_ZONED, -1", "UNSIGNED_BINARY, -1", "PACKED, 1000", "ZONED, 1.5", "BINARY, 32768"})
    void aNumberThatWouldChangeIsRefused(Usage usage, String number) {
        assertThatThrownBy(() -> new Field(usage, 2, 0).encode(number)).isInstanceOf(BadCommand.class);
    }

    @Property(tries = 200, seed = "9400")
    void whatIsStoredIsWhatIsShown(
            @ForAll @IntRange(min = -99_999, max = 99_999) int digits, @ForAll @IntRange(min = -2, max = 6) int scale) {
        BigDecimal value = BigDecimal.valueOf(digits, scale);
        for (Usage usage : List.of(Usage.ZONED, Usage.LEADING_SEPARATE, Usage.PACKED, Usage.BINARY)) {
            Field field = new Field(usage, 6, scale);
            assertThat(field.number(field.encode(value.toPlainString()))).contains(value);
        }
    }
}
