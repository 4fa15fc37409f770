package univac.cobol;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import univac.cobol.data.CheckedProgram;
import univac.cobol.data.DataFile;
import univac.cobol.listing.Translation;
import univac.cobol.source.CopyLibraries;
import univac.cobol.source.Diagnostic;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Control;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Statement;
import univac.cpu.Model;
import univac.os3.program.SourceCard;

/**
 * What must be known of a source to write a job round it. It is checked, and no code is made.
 *
 * @param programs the outermost ones
 * @param callable the names by which its programs and entry points can be called
 * @param called the names that it calls by a literal
 * @param accepts whether it has an ACCEPT with no FROM, or from the system's input
 * @param problems what the compiler will find, one for each place
 */
@API(status = API.Status.INTERNAL)
public record SourceSurvey(
        List<Outermost> programs,
        Set<String> callable,
        Set<String> called,
        List<FileUse> files,
        boolean accepts,
        List<Problem> problems) {
    private static final Set<String> SYSTEM_INPUT = Set.of("SYSIN", "SYSIPT");

    /** A program that becomes an object module, and the number of its parameters. */
    public record Outermost(String name, int parameters) {}

    /**
     * Surveys at least one card.
     *
     * @param compiler one of the names of {@link CobolCompiler#programs}
     * @param options as PARAM statements give them
     */
    public static SourceSurvey of(
            List<SourceCard> cards, String compiler, List<String> options, CopyLibraries libraries) {
        Options checkOnly = new Options(Stream.concat(options.stream(), Stream.of("SYNCHK=YES"))
                .map(option -> new SourceCard(option, "", 1))
                .toList());
        Translation translation = new Translator(
                        CobolCompiler.dialect(compiler),
                        Model.UNIVAC_9030,
                        LocalDateTime.of(2000, 1, 1, 0, 0),
                        checkOnly)
                .translate(cards, libraries);
        List<CheckedProgram> outermost =
                translation.units().stream().map(Translation.Unit::program).toList();
        Set<String> callable = new LinkedHashSet<>();
        Set<String> called = new LinkedHashSet<>();
        List<FileUse> files = new ArrayList<>();
        boolean accepts = false;
        for (CheckedProgram program :
                outermost.stream().flatMap(CheckedProgram::withNested).toList()) {
            callable.add(program.name());
            List<Statement> statements = statements(Stream.of(program));
            for (Statement statement : statements) {
                if (statement instanceof Control.Call call && call.program() instanceof Expression.TextLiteral name) {
                    called.add(name.text().strip());
                } else if (statement instanceof Control.Entry entry) {
                    callable.add(entry.name().text());
                } else if (statement instanceof DataStatement.Accept accept) {
                    accepts |= accept.from() == null
                            || SYSTEM_INPUT.contains(accept.from().text());
                }
            }
            for (DataFile file : program.files()) {
                if (!file.isSort()) {
                    files.add(FileSurvey.of(file, file.isGlobal() ? statements(program.withNested()) : statements));
                }
            }
        }
        return new SourceSurvey(
                outermost.stream()
                        .map(program -> new Outermost(
                                program.name(),
                                program.source().procedures().parameters().size()))
                        .toList(),
                callable,
                called,
                files,
                accepts,
                translation.diagnostics().stream().map(Diagnostic::problem).toList());
    }

    public long errors() {
        return problems.stream().filter(Problem::isError).count();
    }

    private static List<Statement> statements(Stream<CheckedProgram> programs) {
        return programs.flatMap(program -> program.source().statements()).toList();
    }
}
