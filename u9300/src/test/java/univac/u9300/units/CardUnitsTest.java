package univac.u9300.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import univac.u9300.Bench;
import univac.u9300.cards.Deck;
import univac.u9300.cards.PunchedCard;

class CardUnitsTest {
    private static final int READER = 1;
    private static final int PUNCH = 2;

    private final Bench bench = new Bench();

    @Test
    void aUnitIsFreeWorkingOrHoldingStatus() {
        bench.units.reader().load(Deck.ofText("", List.of("/*A", "B")));
        bench.put(0x44, "00500801");

        assertThat(bench.tio(READER)).isEqualTo("0 00");
        assertThat(bench.xiof(READER, 0x12)).isZero();
        assertThat(bench.xiof(READER, 0x12)).isEqualTo(2);
        assertThat(bench.tio(READER)).isEqualTo("2 00");
        assertThat(bench.settle()).isEqualTo(100_000);
        assertThat(bench.units.takeInterrupt()).isFalse();
        assertThat(bench.xiof(READER, 0x12)).isEqualTo(2);
        assertThat(bench.tio(READER)).isEqualTo("1 04");
        assertThat(bench.tio(READER)).isEqualTo("0 00");
        assertThat(bench.hex(0x801, 4)).isEqualTo("342A3100");
        assertThat(bench.hex(0x45, 3)).isEqualTo("000851");
    }

    @Test
    void tioCancelsAnInterrupt() {
        assertThat(bench.put(0x4C, "00010800").order(PUNCH, 0x01)).isEqualTo("1 04");
        assertThat(bench.units.takeInterrupt()).isFalse();
    }

    @Test
    void anAbsentUnitGivesCode3() {
        assertThat(bench.xiof(4, 2)).isEqualTo(3);
        assertThat(bench.tio(0xC0)).isEqualTo("3 00");
    }

    @Test
    void anEmptyHopperRefusesTheOrderAndTellsTheNextTio() {
        assertThat(bench.xiof(READER, 0x02)).isEqualTo(2);
        assertThat(bench.units.takeInterrupt()).isFalse();
        assertThat(bench.tio(READER)).isEqualTo("1 40");
        assertThat(bench.tio(READER)).isEqualTo("0 00");
    }

    @Test
    void aWrongFunctionIsAReadCheckAndFeedsNothing() {
        bench.units.reader().load(Deck.blanks(1));

        assertThat(bench.order(READER, 0x11)).isEqualTo("1 84");
        assertThat(bench.units.reader().cardsInHopper()).isEqualTo(1);
    }

    @Test
    void imageModeCopiesAllTwelveRows() {
        PunchedCard laced =
                PunchedCard.of(IntStream.range(0, 80).map(i -> 0xFFF - 51 * i).toArray());
        bench.units.reader().load(new Deck("", List.of(laced)));
        bench.put(0x44, "00500800").put(0x4C, "00500800");

        bench.order(READER, 0x16);
        bench.order(PUNCH, 0x15);

        assertThat(bench.hex(0x800, 4)).isEqualTo("3F3F3F0C");
        assertThat(bench.hex(0x4D, 3)).isEqualTo("0008A0");
        assertThat(bench.units.punch().emptyFirstStacker().cards()).containsExactly(laced);
    }

    @Test
    void aCardThatOneOrderReadsIsPunchedByTheNext() {
        bench.units.punch().load(Deck.ofText("", List.of("1 X", "")));
        bench.put(0x48, "00500800" + "00020900").put(0x900, "015030");

        assertThat(bench.order(PUNCH, 0x1A)).isEqualTo("1 04");
        assertThat(bench.hex(0x800, 1)).isEqualTo("30");
        assertThat(bench.order(PUNCH, 0x11)).isEqualTo("1 04");
        assertThat(bench.order(PUNCH, 0x11)).isEqualTo("1 06");
        assertThat(bench.units.punch().emptyFirstStacker().cards()).containsExactly(PunchedCard.ofText("A2X"));
        assertThat(bench.units.punch().emptySecondStacker().cards()).containsExactly(PunchedCard.BLANK);
    }

    @Test
    void aFullCardIsPunchedAt75AMinute() {
        bench.put(0x4C, "00500800").xiof(PUNCH, 0x11);

        assertThat(bench.settle()).isEqualTo(800_000);
    }
}
