package univac.cobol;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.cobol.source.ReferenceFormat;
import univac.os3.program.SourceCard;

/**
 * COPY text that comes with the compile step, as a set of embedded data under a heading card.
 *
 * @param name as {@link #nameOf} gives it
 */
@API(status = API.Status.INTERNAL)
public record EmbeddedText(String name, ReferenceFormat format, List<SourceCard> cards) {
    private static final Pattern HEADING = Pattern.compile("\\$COPY +(CARD|TERMINAL) +(\\S.*)");

    /** The name of the text that a COPY statement asks for. */
    public static String nameOf(String member, @Nullable String library) {
        return (library == null ? member : member + " OF " + library).strip();
    }

    static Optional<EmbeddedText> of(List<SourceCard> set) {
        Matcher heading = HEADING.matcher(set.isEmpty() ? "" : set.get(0).text().stripTrailing());
        return heading.matches()
                ? Optional.of(new EmbeddedText(
                        heading.group(2), ReferenceFormat.valueOf(heading.group(1)), set.subList(1, set.size())))
                : Optional.empty();
    }

    /** The card that goes before the text. */
    public String heading() {
        return "$COPY " + format + " " + name;
    }
}
