package univac.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import univac.asm.assemble.InstructionSet;
import univac.asm.macro.MacroLibrary;
import univac.asm.macro.SourceLibraries;
import univac.asm.macro.Translation;
import univac.asm.source.Diagnostic;
import univac.asm.step.Translator;
import univac.cpu.Model;
import univac.os3.module.LoadModule;
import univac.os3.module.ObjectModule;
import univac.os3.program.SourceCard;

/**
 * A source assembled with no job, no library and no link, for a machine that has no supervisor.
 *
 * @param module absent after errors
 * @param messages the errors and warnings
 */
public record StandaloneProgram(Optional<LoadModule> module, List<String> messages) {
    private static final SourceLibraries NO_LIBRARIES = new SourceLibraries() {
        @Override
        public Optional<List<SourceCard>> macro(String name) {
            return Optional.empty();
        }

        @Override
        public Optional<List<SourceCard>> copyText(String name) {
            return Optional.empty();
        }
    };

    public static StandaloneProgram assemble(String origin, List<String> texts, Model model) {
        return of(translate(origin, texts, new InstructionSet.OfModel(model)));
    }

    static Translation translate(String origin, List<String> texts, InstructionSet instructions) {
        List<SourceCard> cards = MacroLibrary.cards(String.join("\n", texts) + "\n", origin);
        return Translation.of(cards, instructions, NO_LIBRARIES, Map.of("SYSPARM", ""));
    }

    static StandaloneProgram of(Translation translation) {
        List<Diagnostic> diagnostics = new ArrayList<>(translation.diagnostics());
        translation.module().stream()
                .flatMap(module -> module.references().stream())
                .forEach(outside -> diagnostics.add(new Diagnostic(
                        true, null, outside.name() + " is outside the source, and nothing is linked to it here.")));
        return new StandaloneProgram(
                translation
                        .module()
                        .filter(module -> module.references().isEmpty())
                        .map(StandaloneProgram::alone),
                diagnostics.stream().map(Translator.ASSEMBLER::line).toList());
    }

    private static LoadModule alone(ObjectModule module) {
        return new LoadModule(
                module.name(),
                module.length(),
                module.entryOffset(),
                module.texts(),
                module.relocations().stream()
                        .map(own -> new LoadModule.Relocation(own.offset(), own.length(), own.subtract()))
                        .toList(),
                module.definitions(),
                List.of(new LoadModule.Part(module.name(), 0, module.length(), module.sourceMap())));
    }
}
