package univac.cobol.source;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.os3.program.SourceCard;

/** Where COPY finds its text. A null library is the default one. */
public interface CopyLibraries {
    Optional<List<SourceCard>> member(String name, @Nullable String library);

    /** The library's name, for a message. */
    String describe(@Nullable String library);

    /** The form of a member that need not have that of the text into which it is copied. */
    @API(status = API.Status.INTERNAL)
    default Optional<ReferenceFormat> format(String name, @Nullable String library) {
        return Optional.empty();
    }
}
