package univac.utilities.prep;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SerialSeriesTest {
    @Test
    void theManualsSerialIsIncremented() {
        assertThat(SerialSeries.plus("10R15C", 7)).isEqualTo("10R22C");
    }
}
