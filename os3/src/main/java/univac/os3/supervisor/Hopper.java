package univac.os3.supervisor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.devices.CardReader;

/**
 * Shares out the card reader, which one job holds at a time. The cards of that job's own deck then lie in front of the
 * operator's. What is left of them is taken out afterwards, so that a job that fails never feeds its data to another deck.
 */
final class Hopper {
    final CardReader reader = new CardReader();

    private final List<String> common = new ArrayList<>();
    private @Nullable JobEntry holder;

    void load(List<String> cards) {
        common.addAll(cards);
        if (holder != null) {
            reader.load(cards);
        }
    }

    /** The operator's cards that are still to be read. */
    int cardsLeft() {
        return holder == null ? common.size() : Math.min(common.size(), reader.cardsLeft());
    }

    /** Takes the operator's cards out. No job may hold the reader. */
    List<String> unload() {
        List<String> cards = List.copyOf(common);
        common.clear();
        return cards;
    }

    Status.Reader status(Stream<Batch> batches) {
        JobEntry reading = holder;
        int waiting = batches.distinct()
                .filter(batch -> reading == null || !batch.equals(reading.batch))
                .mapToInt(batch -> batch.cardsLeft().size())
                .sum();
        return new Status.Reader(waiting + (reading == null ? common.size() : reader.cardsLeft()), reader.lastCard());
    }

    boolean isFree() {
        return holder == null;
    }

    boolean isHeldBy(JobEntry job) {
        return job.equals(holder);
    }

    boolean hasCardsFor(JobEntry job) {
        return cardsLeft() > 0 || !job.batch.cardsLeft().isEmpty();
    }

    void giveTo(JobEntry job) {
        holder = job;
        reader.load(job.batch.cardsLeft());
        reader.load(common);
    }

    void takeFrom(JobEntry job) {
        if (isHeldBy(job)) {
            int commonLeft = cardsLeft();
            job.batch.keepLast(reader.cardsLeft() - commonLeft);
            common.subList(0, common.size() - commonLeft).clear();
            reader.empty();
            holder = null;
        }
    }
}
