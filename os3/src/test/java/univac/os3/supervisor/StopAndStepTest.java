package univac.os3.supervisor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.cpu.Model;
import univac.jcl.Card;
import univac.jcl.Deck;
import univac.jcl.RunRequest;
import univac.os3.control.Order;
import univac.os3.module.LoadModule;
import univac.os3.module.ObjectModule.Text;

/** The buttons of the processor's panel. */
class StopAndStepTest {
    @TempDir
    Path folder;

    private static long instructions(Controls controls) {
        return controls.status().jobs().get(0).instructions();
    }

    @Test
    void aStoppedMachineDoesOneInstructionForEachStep() {
        try (Shop shop = new Shop(folder, Model.UNIVAC_9030);
                Supervisor supervisor = shop.supervisor) {
            // LA 2,1(2), and a branch back to it.
            Text loop = new Text(0, HexFormat.of().parseHex("4120200107FF"));
            shop.file(new LoadModule("LOOP", 8, 0, List.of(loop), List.of(), List.of(), List.of()));
            List<Card> cards = List.of(
                    new Card("// JOB T", "deck", 1), new Card("// EXEC LOOP", "deck", 2), new Card("/&", "deck", 3));
            Batch batch = new Batch(Order.of(Deck.read(cards, List.of(), Map.of()), RunRequest.PLAIN), List.of());
            supervisor.submit(List.of(batch), Supervisor.Start.PLAIN);
            supervisor.run(Duration.ofSeconds(5));
            Controls controls = supervisor.controls();

            controls.stopMachine(true);
            long before = instructions(controls);
            supervisor.run(Duration.ofSeconds(1));
            assertThat(instructions(controls)).isPositive().isEqualTo(before);

            for (int step = 1; step <= 3; step++) {
                controls.stepMachine();
                supervisor.run(Duration.ofSeconds(1));
                assertThat(instructions(controls)).isEqualTo(before + step);
            }

            controls.stopMachine(false);
            supervisor.run(Duration.ofSeconds(1));
            assertThat(instructions(controls)).isGreaterThan(before + 1000);
        }
    }
}
