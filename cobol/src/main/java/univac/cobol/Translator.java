package univac.cobol;

import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import univac.cobol.code.CodeGenerator;
import univac.cobol.code.ObjectCode;
import univac.cobol.data.CheckedProgram;
import univac.cobol.data.Checker;
import univac.cobol.data.Compilation;
import univac.cobol.dialect.ForeignFeatures;
import univac.cobol.dialect.LaterFeatures;
import univac.cobol.ir.Operations;
import univac.cobol.listing.Translation;
import univac.cobol.lower.Lowering;
import univac.cobol.parse.Parser;
import univac.cobol.source.CopyLibraries;
import univac.cobol.source.DefinedNames;
import univac.cobol.source.Diagnostic;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Dialect;
import univac.cobol.source.Limit;
import univac.cobol.source.Problem;
import univac.cobol.source.SourceLine;
import univac.cobol.source.SourceText;
import univac.cobol.source.Token;
import univac.cobol.syntax.Program;
import univac.cobol.syntax.Word;
import univac.cpu.Model;
import univac.os3.module.ModuleNames;
import univac.os3.program.SourceCard;

/** Takes source cards through the compiler's stages. */
final class Translator {
    private static final int STACK_BYTES = 32 << 20;

    private final Dialect dialect;
    private final Model model;
    private final LocalDateTime time;
    private final Options options;
    private final Diagnostics diagnostics = new Diagnostics();

    Translator(Dialect dialect, Model model, LocalDateTime time, Options options) {
        this.dialect = dialect;
        this.model = model;
        this.time = time;
        this.options = options;
    }

    Translation translate(List<SourceCard> cards, CopyLibraries libraries) {
        SourceText text = new SourceText(cards, options.format(), dialect, libraries, diagnostics);
        Optional<List<Translation.Unit>> units = diagnostics.withinLimits(() -> translate(text));
        List<SourceLine> lines = text.listing();
        List<Diagnostic> found = diagnostics.inOrderOf(lines);
        if (units.isEmpty()) {
            // A source that has passed a limit may be vast, and the refusal should not wait for it to be printed.
            Set<SourceLine> faulty = Collections.newSetFromMap(new IdentityHashMap<>());
            found.forEach(diagnostic -> faulty.add(diagnostic.position().line()));
            lines = lines.stream().filter(faulty::contains).toList();
        }
        return new Translation(dialect, model, time, lines, units.orElse(List.of()), found);
    }

    private List<Translation.Unit> translate(SourceText text) {
        List<Token> tokens = text.tokens();
        return onDeepStack(() -> translate(text, tokens));
    }

    /** The later stages recurse as deeply as the source nests, which at the limit is more than a usual thread has room for. */
    private static <T> T onDeepStack(Supplier<T> work) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(null, task, "COBOL compiler", STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
        });
        try {
            return result.join();
        } catch (CompletionException failed) {
            throw ExceptionUtils.asRuntimeException(failed.getCause());
        }
    }

    private List<Translation.Unit> translate(SourceText text, List<Token> tokens) {
        Set<String> defined = DefinedNames.in(tokens);

        List<Program> programs = new Parser(tokens, diagnostics).programs();
        if (options.flagsLaterFeatures()) {
            new LaterFeatures(tokens, defined).flag(dialect, diagnostics);
            programs.forEach(program -> LaterFeatures.flag(program, dialect, diagnostics));
        }
        checkModuleNames(programs);
        Compilation.Numbers numbers = options.numbers(dialect);
        List<Translation.Unit> units = programs.stream()
                .map(program -> translate(program, text.quote(), numbers))
                .toList();
        ForeignFeatures.refuse(tokens, defined, diagnostics);
        return units;
    }

    private void checkModuleNames(List<Program> programs) {
        Map<String, Word> filed = new HashMap<>();
        for (Program program : programs) {
            Word name = program.name();
            String module = ModuleNames.of(name.text());
            Word other = filed.putIfAbsent(module, name);
            if (other != null) {
                diagnostics.report(Problem.NAME_CLASH, name.position(), other.text(), name.text(), module);
            }
        }
    }

    private Translation.Unit translate(Program program, char quote, Compilation.Numbers numbers) {
        Operations operations = new Operations();
        Compilation compilation = new Compilation(
                dialect, model, quote, options.checksSubscripts(), time, operations, diagnostics, numbers);
        CheckedProgram checked = new Checker(compilation).check(program);
        checked.withNested()
                .flatMap(each -> each.files().stream())
                .forEach(file -> options.takeLfd(file.name().text()).ifPresent(file::assignTo));
        if (operations.storageSize() > Model.UNIVAC_9030.extendedStorageSize()
                && !fits(program, operations.storageSize())) {
            return new Translation.Unit(checked, Optional.empty());
        }
        Lowering.lower(compilation, checked);
        diagnostics.spend(
                Limit.OPERATIONS, operations.list().size(), program.name().position());
        if (diagnostics.hasErrors() || !options.generatesCode() || !fits(program, operations.storageSize())) {
            return new Translation.Unit(checked, Optional.empty());
        }
        ObjectCode code = new CodeGenerator(model, operations).generate(ModuleNames.of(checked.name()), diagnostics);
        return new Translation.Unit(
                checked,
                Optional.of(SourceTable.addTo(ItemTable.addTo(code, checked), checked))
                        .filter(made -> fits(program, made.module().length())));
    }

    private boolean fits(Program program, long size) {
        if (size > model.extendedStorageSize()) {
            Word name = program.name();
            diagnostics.report(
                    Problem.TOO_BIG, name.position(), name.text(), size, model.title(), model.extendedStorageSize());
        }
        return size <= model.extendedStorageSize();
    }
}
