package univac.utilities.copy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.codes.text.Plural;
import univac.disks.CardDeck;
import univac.utilities.step.ControlCard;
import univac.utilities.step.WrongCard;

/** One condition of a SEL or DEL statement. */
record FieldTest(int from, int length, Relation relation, Value value) {
    private static final Pattern FORM =
            Pattern.compile("(?i)([1-9]\\d{0,4}),([1-9]\\d{0,4}),(?:(EQ|NE|LT|LE|GT|GE),)?(.+)");

    enum Relation {
        EQ,
        NE,
        LT,
        LE,
        GT,
        GE;

        boolean holds(int order) {
            return switch (this) {
                case EQ -> order == 0;
                case NE -> order != 0;
                case LT -> order < 0;
                case LE -> order <= 0;
                case GT -> order > 0;
                case GE -> order >= 0;
            };
        }
    }

    /** What a field is compared with. */
    interface Value {
        /** Whether the field is below, at or above it; nothing if the field is not of its kind. */
        OptionalInt order(byte[] field);
    }

    /** {@code position,length[,relation],C'text'|X'hex'|P'number'|Z'number'}. Throws {@link WrongCard}. */
    static FieldTest parse(String text) {
        Matcher parts = FORM.matcher(text);
        WrongCard.unless(parts.matches(), text + " IS NOT POSITION,LENGTH,RELATION,VALUE, AS IN 1,3,EQ,C'ABC'");
        int length = Integer.parseInt(parts.group(2));
        Relation relation = parts.group(3) == null
                ? Relation.EQ
                : Relation.valueOf(parts.group(3).toUpperCase(Locale.ROOT));
        return new FieldTest(Integer.parseInt(parts.group(1)) - 1, length, relation, value(parts.group(4), length));
    }

    /** A field that is no number meets only NE. */
    boolean holds(byte[] record) {
        OptionalInt order = value.order(FieldMove.field(record, from, length));
        return order.isPresent() ? relation.holds(order.getAsInt()) : relation == Relation.NE;
    }

    private static Value value(String text, int length) {
        if (text.matches("[PZpz]'[-+]?\\d+'")) {
            BigInteger number = new BigInteger(text.substring(2, text.length() - 1));
            boolean zoned = Character.toUpperCase(text.charAt(0)) == 'Z';
            return field -> decimal(field, zoned).stream()
                    .mapToInt(found -> found.compareTo(number))
                    .findFirst();
        }
        byte[] given = ControlCard.constant(text)
                .orElseThrow(() -> new WrongCard(text + " IS NOT C'TEXT', X'HEX', P'NUMBER' OR Z'NUMBER'"));
        WrongCard.unless(
                given.length == length || (given.length < length && Character.toUpperCase(text.charAt(0)) == 'C'),
                "%s DOES NOT FIT A FIELD OF %s".formatted(text, Plural.count(length, "BYTE")));
        return field -> {
            int order = Arrays.compareUnsigned(field, 0, given.length, given, 0, given.length);
            for (int at = given.length; order == 0 && at < field.length; at++) {
                order = Byte.compareUnsigned(field[at], Ebcdic.BLANK);
            }
            return OptionalInt.of(order);
        };
    }

    private static Optional<BigInteger> decimal(byte[] field, boolean zoned) {
        String halves = HexFormat.of().formatHex(field);
        if (!halves.matches(zoned ? "(f\\d)*+[a-f]\\d|(f\\d)++" : "\\d++[a-f]")) {
            return Optional.empty();
        }
        char sign = halves.charAt(halves.length() - (zoned ? 2 : 1));
        // Digits beyond those that a card could hold cannot change the order, and would be slow to convert.
        String digits = StringUtils.left(StringUtils.stripStart(StringUtils.getDigits(halves), "0"), CardDeck.COLUMNS);
        BigInteger size = new BigInteger("0" + digits);
        return Optional.of(sign == 'b' || sign == 'd' ? size.negate() : size);
    }
}
