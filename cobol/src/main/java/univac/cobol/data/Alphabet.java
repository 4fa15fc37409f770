package univac.cobol.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.ir.Place;
import univac.codes.Ebcdic;

/**
 * A collating sequence.
 *
 * @param positions the characters at each position in turn; those that share one compare equal
 */
public record Alphabet(List<String> positions) {
    public static final int CODES = 256;
    public static final Alphabet NATIVE = completing(List.of());
    public static final Alphabet ASCII =
            new Alphabet(IntStream.range(0, CODES).mapToObj(Character::toString).toList());

    /** The characters that are not given follow, in EBCDIC order. */
    static Alphabet completing(List<String> given) {
        String named = String.join("", given);
        List<String> positions = new ArrayList<>(given);
        for (int code = 0; code < CODES; code++) {
            char character = Ebcdic.decode((byte) code);
            if (named.indexOf(character) < 0) {
                positions.add(String.valueOf(character).intern());
            }
        }
        return new Alphabet(positions);
    }

    public char lowest() {
        return positions.get(0).charAt(0);
    }

    public char highest() {
        String last = positions.get(positions.size() - 1);
        return last.charAt(last.length() - 1);
    }

    /** A table that gives each EBCDIC code's position, from zero. */
    public Place ranks() {
        byte[] ranks = new byte[CODES];
        for (int rank = 0; rank < positions.size(); rank++) {
            for (byte code : Ebcdic.encode(positions.get(rank))) {
                ranks[code & 0xFF] = (byte) rank;
            }
        }
        return Place.constant(ranks);
    }

    /** A table that gives the first character at each position. */
    public Place characters() {
        return Place.constant(StringUtils.rightPad(
                positions.stream().map(position -> position.substring(0, 1)).collect(Collectors.joining()), CODES));
    }

    public boolean isNative() {
        return equals(NATIVE);
    }
}
