package univac.cobol;

import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Assignment;
import univac.cobol.data.CheckedProgram;
import univac.cobol.data.DataFile;
import univac.cobol.listing.Translation;
import univac.cobol.source.CopyLibraries;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Dialect;
import univac.cobol.source.SourceText;
import univac.cobol.source.Token;
import univac.cobol.syntax.Clause;
import univac.cpu.Model;
import univac.os3.program.SourceCard;

/**
 * What job control must know of a source. Errors are left for the compiler to report.
 *
 * @param name the first program's, if there is one
 */
public record ProgramSurvey(Optional<String> name, List<File> files) {
    private static final Set<String> WRITING = Set.of("OUTPUT", "I-O", "EXTEND", "GIVING");
    private static final Set<String> READING = Set.of("INPUT", "I-O", "USING");
    private static final Set<String> BETWEEN_FILES = Set.of("WITH", "NO", "REWIND", "REVERSED");

    private static final CopyLibraries NO_LIBRARIES = new CopyLibraries() {
        @Override
        public Optional<List<SourceCard>> member(String name, @Nullable String library) {
            return Optional.empty();
        }

        @Override
        public String describe(@Nullable String library) {
            return "";
        }
    };

    /**
     * A file that is not a sort file.
     *
     * @param name the one in its FD
     * @param assigned the name that its ASSIGN clause gives the supervisor
     */
    public record File(
            String name, String assigned, Assignment.Device device, boolean keyed, boolean read, boolean written) {}

    /** The compiler is one of the names of {@link CobolCompiler#programs}. */
    public static ProgramSurvey of(List<SourceCard> cards, String compiler) {
        if (cards.isEmpty()) {
            return new ProgramSurvey(Optional.empty(), List.of());
        }
        Dialect dialect = CobolCompiler.dialect(compiler);
        Options checkOnly = new Options(List.of(new SourceCard("SYNCHK=YES", "", 1)));
        List<CheckedProgram> programs = new Translator(
                        dialect, Model.UNIVAC_9030, LocalDateTime.of(2000, 1, 1, 0, 0), checkOnly)
                .translate(cards, NO_LIBRARIES).units().stream()
                        .map(Translation.Unit::program)
                        .flatMap(CheckedProgram::withNested)
                        .toList();
        List<DataFile> files = programs.stream()
                .flatMap(program -> program.files().stream())
                .filter(file -> !file.isSort())
                .toList();
        List<Token> tokens =
                files.isEmpty() ? List.of() : new SourceText(cards, dialect, NO_LIBRARIES, new Diagnostics()).tokens();
        Set<String> names =
                new HashSet<>(files.stream().map(file -> file.name().text()).toList());
        Set<String> read = namedAfter(READING, names, tokens);
        Set<String> written = namedAfter(WRITING, names, tokens);
        return new ProgramSurvey(
                programs.stream().findFirst().map(CheckedProgram::name),
                files.stream()
                        .map(file -> new File(
                                file.name().text(),
                                file.assignment().name(),
                                file.assignment().device(),
                                file.organization() != Clause.Organization.SEQUENTIAL,
                                read.contains(file.name().text()),
                                written.contains(file.name().text())))
                        .toList());
    }

    /** The files in the lists that these words of OPEN and SORT introduce. */
    private static Set<String> namedAfter(Set<String> words, Set<String> files, List<Token> tokens) {
        Set<String> found = new HashSet<>();
        boolean inList = false;
        for (Token token : tokens) {
            if (inList && files.contains(token.text())) {
                found.add(token.text());
            } else if (!BETWEEN_FILES.contains(token.text())) {
                inList = words.stream().anyMatch(token::is);
            }
        }
        return found;
    }
}
