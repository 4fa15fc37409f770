package univac.console.image.reel;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import univac.disks.CardDeck;
import univac.disks.RecordLayout;

/** Finds the size of fixed records, which is the distance at which blanks, letters and digits take turns alike. */
final class Periods {
    private static final int SHORTEST = 8;

    /** A block no longer than a printed line is more likely to be one record than several. */
    private static final int LONGEST_LINE = 133;

    /** Each multiple of the true size scores about as well as it does. */
    private static final double NEARLY = 0.7;

    // A size stands out if its score beats the mean of its neighbours' by this factor, and then by this margin.
    private static final double PEAK_FACTOR = 1.3;
    private static final double PEAK_MARGIN = 0.04;

    private static final int LONGEST_SAMPLE = 1 << 17;
    private static final int EBCDIC_BLANK = 0x40;
    private static final int EBCDIC_ZERO = 0xF0;
    private static final int KIND_BITS = 3;

    private enum Kind {
        ZERO(1),
        BLANK(2),
        DIGIT(3),
        LETTER_OR_SIGN(4),
        CONTROL(5);

        final int code;

        Kind(int code) {
            this.code = code;
        }
    }

    /** For each byte that is of another kind than the one before, the two kinds; else 0. */
    private final byte[] changes;

    Periods(byte[] data) {
        changes = new byte[Math.min(data.length, LONGEST_SAMPLE)];
        for (int at = 1; at < changes.length; at++) {
            Kind before = kind(data[at - 1] & 0xFF);
            Kind kind = kind(data[at] & 0xFF);
            changes[at] = (byte) (before == kind ? 0 : before.code << KIND_BITS | kind.code);
        }
    }

    /** The size must divide this number, as that does the length of every block. */
    OptionalInt likeliest(int divisor, boolean text) {
        if (divisor < SHORTEST) {
            return OptionalInt.empty();
        }
        List<Integer> sizes = IntStream.rangeClosed(
                        SHORTEST, Math.min(Math.min(divisor, RecordLayout.LONGEST_BLOCK), changes.length / 2))
                .filter(size -> divisor % size == 0 && standsOut(size))
                .boxed()
                .toList();
        if (divisor == CardDeck.COLUMNS || (sizes.isEmpty() && text && divisor % CardDeck.COLUMNS == 0)) {
            return OptionalInt.of(CardDeck.COLUMNS);
        }
        if (sizes.isEmpty()) {
            return divisor <= LONGEST_LINE ? OptionalInt.of(divisor) : OptionalInt.empty();
        }
        int best = sizes.stream().max(Comparator.comparingDouble(this::score)).orElseThrow();
        double enough = NEARLY * score(best);
        return sizes.stream()
                .mapToInt(size -> size)
                .filter(size -> best % size == 0 && (score(size) >= enough || (text && size == CardDeck.COLUMNS)))
                .findFirst();
    }

    private boolean standsOut(int size) {
        double near = (score(size - 3) + score(size - 1) + score(size + 1) + score(size + 3)) / 4;
        return score(size) > PEAK_FACTOR * near + PEAK_MARGIN;
    }

    /** The share of the changes that come again at this distance. */
    private double score(int distance) {
        int found = 0;
        int again = 0;
        for (int at = 1; at + distance < changes.length; at++) {
            if (changes[at] != 0) {
                found++;
                again += changes[at] == changes[at + distance] ? 1 : 0;
            }
        }
        return again / (found + 1.0);
    }

    /** The kinds are the same in EBCDIC and ASCII. */
    private static Kind kind(int code) {
        if (code == 0) {
            return Kind.ZERO;
        }
        if (code == EBCDIC_BLANK || code == ' ') {
            return Kind.BLANK;
        }
        if ((code >= EBCDIC_ZERO && code <= EBCDIC_ZERO + 9) || (code >= '0' && code <= '9')) {
            return Kind.DIGIT;
        }
        return code > ' ' ? Kind.LETTER_OR_SIGN : Kind.CONTROL;
    }
}
