package univac.asm;

import java.util.List;
import org.apiguardian.api.API;
import univac.asm.assemble.InstructionSet;
import univac.asm.macro.Translation;

/**
 * A standalone program for a processor with direct addresses.
 *
 * @param origin the one address at which it can be loaded
 */
@API(status = API.Status.INTERNAL)
public record PlacedProgram(StandaloneProgram program, int origin) {
    public static PlacedProgram assemble(String name, List<String> texts, InstructionSet.Sibling instructions) {
        Translation translation = StandaloneProgram.translate(name, texts, instructions);
        return new PlacedProgram(
                StandaloneProgram.of(translation),
                translation.assembly().sections().origin());
    }
}
