package univac.asm;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import univac.asm.assemble.Listing;
import univac.asm.assemble.MissingFacility;
import univac.asm.macro.SourceLibraries;
import univac.asm.macro.Translation;
import univac.asm.source.Columns;
import univac.asm.source.Diagnostic;
import univac.asm.source.StatementReader;
import univac.asm.step.AssemblerMessage;
import univac.asm.step.ListingPages;
import univac.asm.step.Parameters;
import univac.asm.step.Translator;
import univac.os3.module.ModuleNames;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.program.Finding;
import univac.os3.program.Library;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.Severity;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.os3.program.SystemProgram;

/** ASM, the macro assembler. It files one object module, or none if there are errors. */
public final class AssemblerProgram implements SystemProgram {
    private static final Set<String> KEYWORDS = Set.of("IN", "OUT", "LIN", "CPY", "SYSPARM");

    /** The step's macro and source libraries, each in the order of search. */
    private record StepLibraries(List<Library> macros, List<Library> sources) implements SourceLibraries {
        @Override
        public Optional<List<SourceCard>> macro(String name) {
            // Jobs that copy cards into any library file them all as source.
            return cards(macros, ModuleType.MACRO, name)
                    .or(() -> cards(macros, ModuleType.SOURCE, name).filter(AssemblerProgram::definesMacro));
        }

        @Override
        public List<String> macroNames() {
            return macros.stream()
                    .flatMap(library -> library.names(ModuleType.MACRO).stream())
                    .toList();
        }

        @Override
        public Optional<List<SourceCard>> copyText(String name) {
            return cards(sources, ModuleType.SOURCE, name).or(() -> cards(macros, ModuleType.SOURCE, name));
        }
    }

    @Override
    public Severity run(Step step) {
        Parameters parameters = new Parameters(step, Translator.ASSEMBLER, AssemblerProgram::isOption);
        Optional<Library> output = parameters.output();
        List<SourceCard> cards = source(step, parameters);
        if (cards.stream().allMatch(Columns.USUAL::isBlank)) {
            step.console(AssemblerMessage.NO_SOURCE.line("ERROR: "));
            step.report(Finding.error(AssemblerMessage.NO_SOURCE, ""));
            return Severity.FATAL;
        }
        SourceLibraries libraries =
                new StepLibraries(parameters.libraries("LIN", "$Y$MAC"), parameters.libraries("CPY", "$Y$SRC"));
        Translation translation = Translation.of(cards, step.model(), libraries, systemVariables(step, parameters));
        List<Diagnostic> diagnostics = new ArrayList<>(parameters.takeDiagnostics());
        diagnostics.addAll(translation.diagnostics());
        String outcome = "NO OBJECT MODULE IS FILED.";
        if (Diagnostic.errors(diagnostics) == 0 && output.isPresent()) {
            ObjectModule module = translation.module().orElseThrow();
            output.get().write(ModuleType.OBJECT, module.name(), ObjectModuleFormat.write(module));
            outcome = "OBJECT MODULE " + module.name() + " IS FILED IN "
                    + output.get().label() + ".";
        }
        // The console comes first, since a long listing may reach the job's limit of pages.
        Optional<String> missing =
                translation.module().isPresent() ? Optional.empty() : MissingFacility.explain(translation.assembly());
        missing.ifPresent(step::console);
        Severity severity = missing.isPresent() ? Severity.SERIOUS : Translator.ASSEMBLER.tell(diagnostics, step);
        ListingPages pages = new ListingPages(step, Translator.ASSEMBLER);
        if (!translation.assembly().isStopped()) {
            list(new Listing(pages, translation.assembly()), listOptions(parameters.name("LST")));
        }
        pages.diagnostics(diagnostics, outcome);
        return severity;
    }

    private static boolean definesMacro(List<SourceCard> cards) {
        return cards.stream()
                .map(card -> Columns.USUAL.text(card, true))
                .filter(text -> !StatementReader.isComment(text))
                .limit(1)
                .anyMatch(text -> text.matches("(?i)\\S* +(MACRO|PROC)( .*)?"));
    }

    private static boolean isOption(String option) {
        String keyword = StringUtils.substringBefore(option, '=');
        String value = StringUtils.substringAfter(option, '=');
        return !value.isEmpty()
                && (keyword.equals("LST")
                        ? Set.of("N", "NC").containsAll(listOptions(value))
                        : KEYWORDS.contains(keyword));
    }

    private static List<String> listOptions(String value) {
        return List.of(StringUtils.split(value, "(,)"));
    }

    private static void list(Listing listing, List<String> options) {
        if (!options.contains("N")) {
            listing.statements();
            listing.externalSymbols();
            if (!options.contains("NC")) {
                listing.crossReference();
            }
        }
    }

    private static Map<String, String> systemVariables(Step step, Parameters parameters) {
        LocalDateTime now = step.now();
        return Map.of(
                "SYSPARM", StringUtils.unwrap(parameters.text("SYSPARM"), '\''),
                "SYSDATE", String.format(Locale.ROOT, "%tD", now),
                "SYSTIME", String.format(Locale.ROOT, "%1$tH.%1$tM", now));
    }

    private static List<SourceCard> source(Step step, Parameters parameters) {
        if (!parameters.has("IN")) {
            return step.data().stream().flatMap(List::stream).toList();
        }
        String module = StringUtils.substringBefore(parameters.name("IN"), '/');
        String lfd = StringUtils.substringAfter(parameters.name("IN"), '/');
        Library library = parameters.library("IN", lfd.isEmpty() ? "$Y$SRC" : lfd);
        return cards(List.of(library), ModuleType.SOURCE, module)
                .orElseThrow(() -> new StepFailure(AssemblerMessage.NO_SOURCE_MODULE, module, library.label()));
    }

    private static Optional<List<SourceCard>> cards(List<Library> libraries, ModuleType type, String name) {
        for (Library library : libraries) {
            Optional<byte[]> module = library.read(type, ModuleNames.of(name));
            if (module.isPresent()) {
                return Optional.of(SourceCard.ofModule(module.get(), name));
            }
        }
        return Optional.empty();
    }
}
