package univac.codes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HollerithTest {
    private static final List<String> ROWS = List.of("12", "11", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9");

    @ParameterizedTest
    @CsvSource({
        "C1,12-1",
        "D1,11-1",
        "E2,0-2",
        "F0,0",
        "F9,9",
        "4B,12-3-8",
        "6B,0-3-8",
        "5B,11-3-8",
        "61,0-1",
        "7D,5-8",
        "81,12-0-1",
        "00,12-0-1-8-9",
        "02,12-2-9",
        "FF,12-11-0-7-8-9"
    })
    void codesHaveTheirPunches(String code, String rows) {
        int punches = Stream.of(rows.split("-"))
                .mapToInt(row -> 0x800 >> ROWS.indexOf(row))
                .sum();

        assertThat(Hollerith.punches((byte) Integer.parseInt(code, 16))).isEqualTo(punches);
    }

    @Test
    void aColumnHasACodeUnlessTwoOfRowsOneToSevenArePunched() {
        for (int punches = 0; punches < 1 << 12; punches++) {
            int column = punches;

            assertThat(Hollerith.code(column).isPresent()).isEqualTo(Integer.bitCount(column & 0x1FC) <= 1);
            Hollerith.code(column)
                    .ifPresent(
                            code -> assertThat(Hollerith.punches((byte) code)).isEqualTo(column));
        }
    }
}
