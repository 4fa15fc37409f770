package univac.utilities.step;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.codes.text.Nesting;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;

/**
 * A statement in free form, through column 71.
 *
 * @param operation its first word, in capitals
 * @param rest all that follows, as it was punched
 */
public record ControlCard(SourceCard card, String operation, String rest) {
    /** The columns after these are for a sequence number. */
    public static final int BEFORE_SEQUENCE = 72;

    private static final int LAST_COLUMN = 71;

    public static ControlCard of(SourceCard card) {
        String text = StringUtils.left(card.text(), LAST_COLUMN).strip();
        return new ControlCard(
                card,
                capitals(StringUtils.substringBefore(text, ' ')),
                StringUtils.substringAfter(text, ' ').strip());
    }

    /** Blank cards, and those with an asterisk in column 1, are comments. */
    public static boolean isComment(SourceCard card) {
        return card.text().startsWith("*") || card.isBlank();
    }

    public static List<ControlCard> read(List<SourceCard> cards) {
        return cards.stream()
                .filter(card -> !isComment(card))
                .map(ControlCard::of)
                .toList();
    }

    /** A small letter stays if EBCDIC lacks its capital. */
    public static String capitals(String text) {
        char[] characters = text.toCharArray();
        for (int at = 0; at < characters.length; at++) {
            char capital = Character.toUpperCase(characters[at]);
            characters[at] = Ebcdic.canEncode(capital) ? capital : characters[at];
        }
        return new String(characters);
    }

    /** The cards of all the step's sets of data. */
    public static List<SourceCard> cards(Step step) {
        return step.data().stream().flatMap(List::stream).toList();
    }

    /** The bytes of C'text' or X'hex', if the operand is one of these. */
    public static Optional<byte[]> constant(String operand) {
        if (operand.matches("[Cc]'([^']|'')+'")) {
            return Optional.of(
                    Ebcdic.encode(operand.substring(2, operand.length() - 1).replace("''", "'")));
        }
        return operand.matches("[Xx]'(\\p{XDigit}{2})+'")
                ? Optional.of(HexFormat.of().parseHex(operand, 2, operand.length() - 1))
                : Optional.empty();
    }

    /** Throws {@link WrongCard} if more than a comment runs past the last column. */
    public ControlCard whole() {
        String text = card.text();
        if (!StringUtils.mid(text, LAST_COLUMN, 1).isBlank()) {
            String before = text.substring(0, LAST_COLUMN).stripLeading();
            boolean hasComment = Nesting.split(before.replaceAll(" *, *", ",").replaceAll(" +", " "), ' ')
                            .size()
                    > 2;
            WrongCard.unless(
                    hasComment || before.endsWith(" "),
                    "THE STATEMENT RUNS INTO COLUMN 72; IT MUST END IN 71, AND CANNOT BE CONTINUED");
        }
        return this;
    }

    /** The operands, without the comment after them. */
    public String operands() {
        return Nesting.split(rest, ' ').get(0);
    }

    public String listed() {
        return Report.listed(card);
    }
}
