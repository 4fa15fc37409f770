package univac.u9300.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import univac.devices.Paper;
import univac.u9300.Bench;
import univac.u9300.cards.Deck;
import univac.u9300.cards.PunchedCard;
import univac.u9300.loading.Loader;
import univac.u9300.machine.Key;
import univac.u9300.machine.Pass;
import univac.u9300.processor.ProgramState;
import univac.u9300.processor.SmallModel;
import univac.u9300.units.Equipment;

@Timeout(30)
class LiveJobTest implements Output {
    private static final Loader LOADER = new Loader();
    private static final String GREETING =
            "HPR X'333',0;MVC 128(2),=C'HI';MVI 80,1;XIOF X'11',3;XIOF X'11',2;HPR X'1FFF',0";

    private final Bench bench = new Bench();
    private final List<PunchedCard> stacker = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    @Test
    void aJobWaitsForEachKeyAndNoOtherKeyBreaksIt() throws InterruptedException {
        try (LiveJob live = stack(GREETING)) {
            assertThat(live.view().cardsInHopper()).isPositive();
            live.press(Key.Plain.START);
            assertThat(afterPressing(live, Key.Plain.LOAD)).isEqualTo("0333 START");
            live.press(Key.Plain.CLEAR);
            while (live.view().display() != 0x16) {
                Thread.sleep(2);
            }
            assertThat(afterPressing(live, Key.Plain.LOAD)).isEqualTo("0333 START");
            assertThat(afterPressing(live, Key.Plain.START)).isEqualTo("1FFF over");

            assertThat(live.ending().join()).isTrue();
            live.collect(this);
            assertThat(bench.paper).containsSubsequence("HI", "space 1");
            assertThat(stacker).hasSize(1);
            assertThat(notes).containsSubsequence("Greet", "Press LOAD", "The cards are stacked again.", "Press START");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"L:B L", "MVI 80,15;L:XIOF X'13',3;TIO 2048,3;B L", "L:HPR 1,0;B L", "DC X'00'"})
    void aProgramThatRunsAwayOrFailsEndsItsJob(String program) throws InterruptedException {
        try (LiveJob live = stack(program)) {
            for (Key key = Key.Plain.LOAD; !live.ending().isDone(); key = Key.Plain.START) {
                afterPressing(live, key);
            }

            assertThat(live.ending().join()).isFalse();
        }
    }

    @Test
    void closingEndsAJobThatIsWaiting() {
        LiveJob live = stack(GREETING);

        live.close();

        assertThat(live.ending().join()).isFalse();
    }

    private static LiveJob stack(String program) {
        Deck deck = LOADER.selfLoading("test", Bench.assemble(program).objectCards(), ProgramState.IO, 16);
        LiveJob live = LiveJob.stack(
                operator -> operator.run(Pass.program("Greet", List.of(deck))).normal(),
                Equipment.of(SmallModel.UNIVAC_9300),
                new LiveJob.Limits(Duration.ofSeconds(5), 200));
        live.setSpeed(Double.POSITIVE_INFINITY);
        return live;
    }

    private static String afterPressing(LiveJob live, Key key) throws InterruptedException {
        live.press(key);
        while (live.view().wanted().isEmpty() && !live.ending().isDone()) {
            Thread.sleep(2);
        }
        return Bench.HEX.toHexDigits((short) live.view().display()) + " "
                + live.view().wanted().map(wanted -> wanted.key().toString()).orElse("over");
    }

    @Override
    public Paper paper() {
        return bench;
    }

    @Override
    public void stack(PunchedCard card) {
        stacker.add(card);
    }

    @Override
    public void note(String line) {
        notes.add(line);
    }
}
