package univac.console.cobol.source;

import java.util.List;
import java.util.Optional;
import univac.cobol.EmbeddedText;
import univac.cobol.SourceSurvey;
import univac.jcl.Card;

/**
 * What one compile step is to be given, and what a survey of it has found.
 *
 * @param compiler its name on an EXEC card
 * @param options for its PARAM cards
 * @param missing the copybooks that the host does not have
 * @param notes what the user should know of how the file was read
 */
public record Source(
        SourceFile file,
        String compiler,
        List<String> options,
        List<Card> cards,
        List<EmbeddedText> copybooks,
        List<String> missing,
        SourceSurvey survey,
        List<String> notes) {
    /** The name of its first program. */
    public Optional<String> name() {
        return survey.programs().stream().findFirst().map(SourceSurvey.Outermost::name);
    }
}
