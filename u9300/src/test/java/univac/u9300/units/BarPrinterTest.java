package univac.u9300.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import univac.devices.Form;
import univac.u9300.Bench;
import univac.u9300.machine.Key;
import univac.u9300.processor.SmallModel;

class BarPrinterTest {
    private static final int PRINTER = 3;

    private final Bench bench = new Bench();

    @Test
    void itPrintsTheLowSixBitsAndThenSpaces() {
        bench.put(0x80, "C1014081F04A5F").put(0x103, "7F").put(0x50, "F2");

        assertThat(bench.order(PRINTER, 0x11)).isEqualTo("1 04");
        assertThat(bench.paper).containsExactly("AA A0¢¬" + " ".repeat(124) + "\"", "space 2");
        assertThat(bench.hex(0x80, 1)).isEqualTo("C1");
    }

    @Test
    void overflowCancelsTheNextOrderOnly() {
        bench.put(0x50, "02");
        for (int order = 0; order < 30; order++) {
            assertThat(bench.order(PRINTER, 0x13)).isEqualTo("1 04");
        }
        bench.paper.clear();

        assertThat(bench.order(PRINTER, 0x11)).isEqualTo("1 06");
        assertThat(bench.paper).isEmpty();
        assertThat(bench.order(PRINTER, 0x13)).isEqualTo("1 04");
    }

    @Test
    void aSkipMovesAtLeastALineAndNeverOverflows() {
        Bench looped =
                new Bench(SmallModel.UNIVAC_9300, TypeBar.CHARACTERS_63, new Form(66, 60, Map.of(2, List.of(5))));

        for (String motion : List.of("0F", "09", "0A")) {
            assertThat(looped.put(0x50, motion).order(PRINTER, 0x13)).isEqualTo("1 04");
        }

        assertThat(looped.paper).containsExactly("eject", "space 59", "eject", "space 4");
    }

    @Test
    void aCodeThatTheLoopLacksIsARunawayUntilTheOperatorComes() {
        assertThat(bench.put(0x50, "0B").order(PRINTER, 0x13)).isEqualTo("1 04");
        assertThat(bench.put(0x50, "01").order(PRINTER, 0x13)).isEqualTo("1 44");
        assertThat(bench.order(PRINTER, 0x13)).isEqualTo("1 44");
        bench.computer.press(Key.Plain.START);
        assertThat(bench.order(PRINTER, 0x13)).isEqualTo("1 04");
    }

    @Test
    void theOrderMustNameTheBarThatIsFitted() {
        Bench other = new Bench(SmallModel.UNIVAC_9300, TypeBar.CHARACTERS_48, Form.STANDARD);
        other.storage.fill(0x80, 132, 0x10);
        other.put(0x80, "0020313B");

        assertThat(bench.order(PRINTER, 0x91)).isEqualTo("1 0C");
        assertThat(other.order(PRINTER, 0x11)).isEqualTo("1 0C");
        other.order(PRINTER, 0x91);
        other.order(PRINTER, 0xD1);
        assertThat(other.paper).containsExactly("AQ1$", "  1$");
    }

    @Test
    void aFunctionWithoutItsLastBitDoesNothing() {
        assertThat(bench.put(0x50, "01").order(PRINTER, 0x00)).isEqualTo("0 00");
        assertThat(bench.paper).isEmpty();
    }

    @Test
    void itPrints250LinesAMinute() {
        bench.put(0x50, "01").order(PRINTER, 0x11);
        bench.xiof(PRINTER, 0x11);

        assertThat(bench.settle()).isEqualTo(240_000);
    }
}
