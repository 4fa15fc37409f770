package univac.jcl;

import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** What the run processor consults beyond the deck. */
public interface Environment {
    /** The logical unit numbers to which the site gives a meaning of its own. */
    Map<Integer, DeviceKind> siteUnits();

    /** The jproc in $Y$JCS that has this call name. */
    Optional<Jproc> filedJproc(String name);

    /** What $Y$CAT says of the file with this label. */
    Optional<CatalogueEntry> catalogued(String label);

    /** What $Y$CAT says of the generations that have this name. */
    @API(status = API.Status.INTERNAL)
    default Optional<Generations> generations(String name) {
        return Optional.empty();
    }

    /** Takes the next card from the reader, unless its hopper is empty. */
    Optional<String> readCard();
}
