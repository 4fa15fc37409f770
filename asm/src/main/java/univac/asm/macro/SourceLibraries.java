package univac.asm.macro;

import java.util.List;
import java.util.Optional;
import univac.os3.program.SourceCard;

/** Where an assembly finds the macros that it does not define, and the text for COPY. */
public interface SourceLibraries {
    Optional<List<SourceCard>> macro(String name);

    /** The macro modules, among which a PROC's other names are sought. */
    default List<String> macroNames() {
        return List.of();
    }

    Optional<List<SourceCard>> copyText(String name);
}
