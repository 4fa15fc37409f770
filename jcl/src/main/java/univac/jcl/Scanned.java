package univac.jcl;

import java.util.List;
import org.apiguardian.api.API;

/**
 * An item, with what was read for it. The first statement of a card has the card and its faults.
 *
 * @param controlCards what the job log lists
 * @param end how many cards of the deck there are up to its last
 */
@API(status = API.Status.INTERNAL)
public record Scanned(Item item, List<Card> controlCards, List<ControlError> faults, Scanner.Mark start, int end) {
    public boolean is(String operation) {
        return item instanceof Item.Statement statement && statement.is(operation);
    }

    /** Whether no job, and no definition of a jproc, can go on past this. */
    boolean endsJob() {
        return item instanceof Item.EndOfJob || is("JOB") || is("FIN");
    }
}
