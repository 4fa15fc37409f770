package univac.asm.macro;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import univac.asm.assemble.Assembly;
import univac.asm.assemble.AssemblyLimits;
import univac.asm.assemble.InstructionSet;
import univac.asm.source.Diagnostic;
import univac.cpu.Model;
import univac.os3.module.ObjectModule;
import univac.os3.program.SourceCard;

/** A finished assembly, and its object module unless there were errors. */
public record Translation(Assembly assembly, Optional<ObjectModule> module) {
    /** The system variables are named without their ampersand. */
    public static Translation of(
            List<SourceCard> cards, Model model, SourceLibraries libraries, Map<String, String> system) {
        return of(cards, new InstructionSet.OfModel(model), libraries, system);
    }

    public static Translation of(
            List<SourceCard> cards,
            InstructionSet instructions,
            SourceLibraries libraries,
            Map<String, String> system) {
        Assembly assembly = new Assembly(instructions);
        try {
            new MacroProcessor(assembly, cards, libraries, system).run();
            return new Translation(assembly, assembly.finish());
        } catch (AssemblyLimits.Exceeded limit) {
            assembly.stop(limit.diagnostic());
            return new Translation(assembly, Optional.empty());
        }
    }

    public List<Diagnostic> diagnostics() {
        return assembly.diagnostics();
    }
}
