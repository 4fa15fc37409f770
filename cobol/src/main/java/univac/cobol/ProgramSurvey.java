package univac.cobol;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Assignment;
import univac.cobol.source.CopyLibraries;
import univac.os3.program.SourceCard;

/**
 * What job control must know of a source. Errors are left for the compiler to report.
 *
 * @param name the first program's, if there is one
 */
public record ProgramSurvey(Optional<String> name, List<File> files) {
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
        SourceSurvey survey = SourceSurvey.of(cards, compiler, List.of(), NO_LIBRARIES);
        return new ProgramSurvey(
                survey.programs().stream().findFirst().map(SourceSurvey.Outermost::name),
                survey.files().stream()
                        .map(file -> new File(
                                file.name(),
                                file.assigned(),
                                file.device(),
                                file.isKeyed(),
                                file.is(FileUse.Trait.READ),
                                file.isWritten()))
                        .toList());
    }
}
