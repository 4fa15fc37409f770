package univac.os3.supervisor;

import java.util.List;
import univac.jcl.Job;

/** The jobs of one deck, and the data cards that came with it. No job of another deck can read those. */
public final class Batch {
    private final List<Job> jobs;
    private volatile List<String> cards;

    public Batch(List<Job> jobs, List<String> cards) {
        this.jobs = List.copyOf(jobs);
        this.cards = List.copyOf(cards);
    }

    public List<Job> jobs() {
        return jobs;
    }

    /** The cards that no job has read. */
    public List<String> cardsLeft() {
        return cards;
    }

    void keepLast(int count) {
        cards = cards.subList(cards.size() - count, cards.size());
    }
}
