package univac.u9300.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import univac.u9300.Bench;
import univac.u9300.cards.Deck;
import univac.u9300.loading.Loader;
import univac.u9300.machine.Job;
import univac.u9300.machine.Key;
import univac.u9300.machine.Pass;
import univac.u9300.processor.ProgramState;
import univac.u9300.processor.SmallModel;
import univac.u9300.units.Equipment;

@Timeout(30)
class LiveJobTest {
    private static final Equipment EQUIPMENT = Equipment.of(SmallModel.UNIVAC_9300);
    private static final Deck PROGRAM = new Loader()
            .selfLoading(
                    "test",
                    Bench.assemble("HPR X'333',0;MVC 128(2),=C'HI';MVI 80,1;XIOF X'11',3;XIOF X'11',2;HPR X'1FFF',0")
                            .objectCards(),
                    ProgramState.IO,
                    16);
    private static final Job JOB =
            operator -> operator.run(Pass.program("Greet", List.of(PROGRAM), new Pass.Answer(0x333, Key.Plain.START)))
                    .normal();

    @Test
    void theUnseenOperatorSeesAJobThrough() {
        try (LiveJob live = new LiveJob(JOB, EQUIPMENT, Double.POSITIVE_INFINITY, Duration.ZERO)) {
            assertThat(live.ending().join()).isTrue();

            MachineView view = live.view();
            assertThat(view.display()).isEqualTo(0x1FFF);
            assertThat(view.paper()).containsExactly("HI", "");
            assertThat(view.read().cards()).isEqualTo(PROGRAM.size());
            assertThat(view.punched().cards()).isEqualTo(1);
        }
    }

    @Test
    void aVisitorWorksTheKeysAndCannotBreakTheJob() throws InterruptedException {
        try (LiveJob live = new LiveJob(JOB, EQUIPMENT, Double.POSITIVE_INFINITY, Duration.ofHours(1))) {
            assertThat(shown(live, view -> view.wanted().isPresent()).cardsInHopper())
                    .isEqualTo(PROGRAM.size());
            live.press(Key.Plain.START);
            live.press(Key.Plain.LOAD);
            assertThat(shown(
                                    live,
                                    view -> view.display() == 0x333
                                            && view.wanted().isPresent())
                            .wanted())
                    .contains(Key.Plain.START);
            live.press(Key.Plain.CLEAR);
            assertThat(shown(live, view -> view.display() == 0x16).wanted()).contains(Key.Plain.LOAD);
            live.press(Key.Plain.LOAD);
            shown(live, view -> view.display() == 0x333 && view.wanted().isPresent());
            live.press(Key.Plain.START);
            assertThat(shown(live, view -> view.display() == 0x1FFF).lamp()).isEqualTo(MachineView.Lamp.STOP);
            live.press(Key.Plain.START);

            assertThat(live.ending().join()).isTrue();
        }
    }

    @Test
    void closingEndsAJobThatIsWaiting() {
        LiveJob live = new LiveJob(JOB, EQUIPMENT, 1, Duration.ofHours(1));

        live.close();

        assertThat(live.ending().join()).isFalse();
    }

    private static MachineView shown(LiveJob live, Predicate<MachineView> wanted) throws InterruptedException {
        while (!wanted.test(live.view())) {
            Thread.sleep(2);
        }
        return live.view();
    }
}
