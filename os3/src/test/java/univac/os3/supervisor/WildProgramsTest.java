package univac.os3.supervisor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import univac.cpu.Model;
import univac.os3.module.LoadModule;
import univac.os3.module.ObjectModule.Text;

/** Whatever a program does, the supervisor explains it and lives. */
class WildProgramsTest {
    private static final int[] CALLS = {5, 7, 17, 28, 30, 70, 128, 128, 128, 129, 130, 131, 132, 133, 134};
    private static final int[] WORDS = {0, 0, 1, 2, 80, 0x101, 0x1100, 0x1140, 0x3FFFE, 0x7FFFE, -1, Integer.MAX_VALUE};
    private static final int LENGTH = 0x200;

    @ParameterizedTest
    @EnumSource(Model.class)
    void randomCallsAndInstructionsNeverBreakTheSystem(Model model, @TempDir Path folder) {
        Random random = new Random(9400);
        try (Shop shop = new Shop(folder, model)) {
            for (int trial = 0; trial < 150; trial++) {
                Text text = new Text(0, program(random));
                shop.file(new LoadModule("P", LENGTH, 0, List.of(text), List.of(), List.of(), List.of()));

                shop.runDeck("// JOB A,,,,,1,PAGES=20\n// OPTION DUMP\n// EXEC P\n/$\nCARD\n/*\n/&");

                assertThat(shop.console).as("trial %d", trial).noneMatch(line -> line.startsWith("U919"));
                assertThat(shop.console).last().asString().contains("TERMINATED");
            }
        }
    }

    /** Three calls with R0 and R1 loaded from a table of awkward words, and then noise. */
    private static byte[] program(Random random) {
        byte[] bytes = new byte[LENGTH];
        random.nextBytes(bytes);
        ByteBuffer code = ByteBuffer.wrap(bytes);
        for (int call = 0; call < 3; call++) {
            code.putInt(0x9801F100 + 4 * random.nextInt(40));
            code.putShort((short) (0x0A00 + CALLS[random.nextInt(CALLS.length)]));
        }
        code.position(random.nextInt(4) == 0 ? LENGTH : 0x100);
        while (code.hasRemaining()) {
            code.putInt(WORDS[random.nextInt(WORDS.length)]);
        }
        return bytes;
    }
}
