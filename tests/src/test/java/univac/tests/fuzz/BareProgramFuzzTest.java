package univac.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Text in any encoding and layout, as far as the job that {@code u9400 cobol} writes for it. */
class BareProgramFuzzTest extends FuzzTarget {
    private static final String PROGRAM = """
            identification division. program-id. p.
            environment division. input-output section. file-control.
            \tselect f assign to \u201Cin.dat\u201D organization indexed record key k.
            data division. file section. fd f. 01 k pic x(9). *> the key
            procedure division. open input f. read f. display 'a long literal that must be folded to fit a card' k.
            """;

    @Override
    List<byte[]> seeds() {
        return List.of(
                PROGRAM.getBytes(UTF_8),
                PROGRAM.getBytes(UTF_16),
                ("       >>SOURCE FORMAT FREE\r\n" + PROGRAM.indent(7)).getBytes(UTF_8),
                PROGRAM.replace(". ", ".\n")
                        .replace("a long literal", "")
                        .indent(7)
                        .getBytes(UTF_8));
    }

    @Override
    void read(byte[] input) throws IOException {
        command("cobol", Files.write(folder.resolve("p.cob"), input), "--show-deck");
    }

    @Override
    int mutations() {
        return 60;
    }
}
