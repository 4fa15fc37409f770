package univac.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import univac.codes.Ebcdic;

class CardsAndConsoleTest {
    private final CardReader reader = new CardReader();
    private final List<String> lines = new ArrayList<>();

    @Test
    void theReaderGivesCodesOrPunches() {
        reader.load(List.of("A1", "A9", "X".repeat(80)));
        Bench bench = new Bench(reader);
        assertThat(bench.take(CardReader.READ, 3).runAndRead()).isEqualTo("C1F140");
        assertThat(bench.take(CardReader.READ_IMAGE, 4).runAndRead()).isEqualTo("24000001");
        assertThat(bench.take(CardReader.READ + 0x08, 80).runAndRead()).isEqualTo("E7".repeat(51));
    }

    @Test
    void theReaderDeclaresWhatIsLeftInItsHopper() {
        reader.load(List.of("A", "B", "C"));
        new ChannelProgram().read(CardReader.READ).run(reader);
        assertThat(reader.state())
                .isEqualTo(new DeviceState(DeviceState.Kind.READER, "CARD READER", false, 2, 0, 1, 120_020));
    }

    @Test
    void senseTellsAnEmptyHopperFromAnUnknownCommand() {
        Bench bench = new Bench(reader);
        assertThat(bench.take(CardReader.READ, 80).runAndSense()).isEqualTo(0x4200);
        assertThat(bench.take(0x01, 80).runAndSense()).isEqualTo(0x8000);
    }

    @Property(tries = 50, seed = "9400")
    void anImageThatIsPunchedGivesTheCardThatWasRead(@ForAll @Size(80) byte[] codes) {
        reader.load(List.of(Ebcdic.decode(codes)));
        String image = new Bench(reader).take(CardReader.READ_IMAGE, 160).runAndRead();
        new Bench(new CardPunch(lines::add)).give(CardPunch.PUNCH_IMAGE, image).run();
        assertThat(Ebcdic.encode(lines.remove(0), 80)).isEqualTo(codes);
    }

    @Test
    void thePunchRefusesAColumnThatHasNoCode() {
        Bench bench = new Bench(new CardPunch(lines::add));
        bench.text(CardPunch.PUNCH, "CARD  ").give(CardPunch.PUNCH_IMAGE, "3F3F");
        assertThat(bench.runAndSense()).isEqualTo(Sense.DATA_CHECK);
        assertThat(lines).containsExactly("CARD");
    }

    @Test
    void theConsoleTypesAndWaitsForAReply() {
        Queue<String> replies = new ArrayDeque<>(List.of("GO", "\u20AC"));
        Bench bench = new Bench(new Console(lines::add, () -> Optional.ofNullable(replies.poll())));
        assertThat(bench.text(Console.WRITE, "READY?").take(Console.READ, 60).runAndRead())
                .isEqualTo("C7D6");
        assertThat(lines).containsExactly("READY?");
        assertThat(bench.take(Console.READ, 60).runAndSense()).isEqualTo(Sense.DATA_CHECK);
        assertThat(bench.take(Console.READ, 60).runAndSense()).isEqualTo(Sense.INTERVENTION);
    }
}
