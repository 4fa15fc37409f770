package univac.asm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import univac.cpu.Model;
import univac.os3.module.ObjectModule;
import univac.os3.program.SourceCard;

/** A finished assembly, and its object module unless there were errors. */
record Translation(Assembly assembly, Optional<ObjectModule> module) {
    /** The system variables are named without their ampersand. */
    static Translation of(List<SourceCard> cards, Model model, SourceLibraries libraries, Map<String, String> system) {
        Assembly assembly = new Assembly(model);
        try {
            new MacroProcessor(assembly, cards, libraries, system).run();
            return new Translation(assembly, assembly.finish());
        } catch (Allowance.Exhausted limit) {
            assembly.stop(limit.diagnostic());
            return new Translation(assembly, Optional.empty());
        }
    }

    List<Diagnostic> diagnostics() {
        return assembly.diagnostics();
    }
}
