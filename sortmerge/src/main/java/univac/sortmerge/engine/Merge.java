package univac.sortmerge.engine;

import java.util.List;

/** Several runs as one, by a tournament. Of records with equal keys, those of an earlier run come first. */
final class Merge extends Records {
    private final SortOrder order;
    private final Records[] runs;
    private final boolean[] ended;

    /** The first eight bytes of each run's present key, which decide most matches. */
    private final long[] prefixes;

    /** The run that lost the match at each node of the tree. */
    private final int[] losers;

    private int winner = -1;

    Merge(SortOrder order, List<? extends Records> runs) {
        this.order = order;
        this.runs = runs.toArray(new Records[0]);
        ended = new boolean[runs.size()];
        prefixes = new long[runs.size()];
        losers = new int[runs.size()];
    }

    @Override
    public boolean next() {
        if (winner < 0) {
            winner = play(1);
        } else {
            advance(winner);
            replay();
        }
        return !ended[winner] && point(runs[winner]);
    }

    /** The run from which the present record came. */
    int winner() {
        return winner;
    }

    /** Plays all the matches below a node, and gives their winner. */
    private int play(int node) {
        if (node >= runs.length) {
            advance(node - runs.length);
            return node - runs.length;
        }
        int one = play(2 * node);
        int other = play(2 * node + 1);
        boolean won = beats(one, other);
        losers[node] = won ? other : one;
        return won ? one : other;
    }

    private void replay() {
        int best = winner;
        for (int node = (best + runs.length) >> 1; node > 0; node >>= 1) {
            int rival = losers[node];
            long mine = prefixes[best];
            long theirs = prefixes[rival];
            // Arithmetic in place of a branch, which the host would guess wrong half the time.
            long lost = mine == theirs ? (beats(rival, best) ? -1 : 0) : (theirs - mine) >> (Long.SIZE - 1);
            int swap = (best ^ rival) & (int) lost;
            losers[node] = rival ^ swap;
            best ^= swap;
        }
        winner = best;
    }

    private boolean beats(int one, int other) {
        if (ended[one] || ended[other]) {
            return ended[other];
        }
        int first = Math.min(one, other);
        return order.compare(runs[first], runs[Math.max(one, other)]) <= 0 == (one == first);
    }

    private void advance(int number) {
        Records run = runs[number];
        int keyLength = order.keyLength();
        ended[number] = !run.next();
        prefixes[number] = ended[number]
                ? Long.MAX_VALUE
                : Page.bytesOf(run.bytes(), run.start() - keyLength, keyLength, Long.BYTES) >>> 1;
    }
}
