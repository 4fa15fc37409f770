package univac.utilities.librarian;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import univac.codes.message.Message;
import univac.os3.program.SourceCard;
import univac.utilities.step.ControlCard;
import univac.utilities.step.Report;

/**
 * One of the librarian's statements, as it was punched: {@code OP[.options] operand,operand comment}.
 *
 * @param text the cards between an ELE or a COR and its EOD; empty if it has no EOD
 */
record LibraryStatement(
        SourceCard card, Word operation, String options, List<Word> operands, Optional<List<SourceCard>> text) {
    private static final int LAST_COLUMN = ControlCard.BEFORE_SEQUENCE;
    private static final Pattern FORM = Pattern.compile(" *([^ .]*)\\.?([^ ]*) *([^ ]*).*", Pattern.DOTALL);

    /** An operation or an operand, in capitals, and its first column. An omitted operand is empty. */
    record Word(String text, int column) {
        boolean isOmitted() {
            return text.isEmpty();
        }
    }

    /** The statements in a set of embedded data, up to so many. */
    static List<LibraryStatement> read(List<SourceCard> cards, int most) {
        List<LibraryStatement> statements = new ArrayList<>();
        int next = 0;
        while (next < cards.size() && statements.size() < most) {
            SourceCard card = cards.get(next++);
            Matcher parts = FORM.matcher(significant(card));
            if (ControlCard.isComment(card) || !parts.matches()) {
                continue;
            }
            boolean hasText = parts.group(1).matches("ELE|COR");
            int end = hasText ? endOfText(cards, next) : next;
            Optional<List<SourceCard>> text =
                    hasText && end < cards.size() ? Optional.of(cards.subList(next, end)) : Optional.empty();
            Word operation = new Word(parts.group(1), parts.start(1) + 1);
            statements.add(new LibraryStatement(card, operation, parts.group(2), operands(parts), text));
            next = hasText ? end + 1 : next;
        }
        return statements;
    }

    /** The operand at this place, from 0. */
    Word operand(int index) {
        Word last = operands.get(operands.size() - 1);
        return index < operands.size()
                ? operands.get(index)
                : new Word("", last.column() + last.text().length());
    }

    /** The part of the operands that runs into the columns of the sequence number, where it would be lost. */
    Optional<Word> overrun() {
        String beyond = StringUtils.substring(card.text(), LAST_COLUMN);
        boolean runsOn = operand(operands.size()).column() > LAST_COLUMN
                && !significant(card).endsWith(" ")
                && beyond.matches("(?s)[^ ].*")
                && !beyond.matches("[\\w$#@ ]{5}\\d{3}");
        return runsOn ? Optional.of(new Word(beyond, LAST_COLUMN + 1)) : Optional.empty();
    }

    /** The statement as the listing shows it. */
    String listed() {
        return Report.listed(card);
    }

    /** The line of a message that takes this card and a word's column, and then these arguments. */
    String message(Message message, Word word, Object... arguments) {
        return message.line(ArrayUtils.addAll(new Object[] {card.number(), word.column()}, arguments));
    }

    private static List<Word> operands(Matcher parts) {
        List<Word> operands = new ArrayList<>();
        int column = parts.start(3) + 1;
        for (String operand : parts.group(3).split(",", -1)) {
            operands.add(new Word(operand, column));
            column += operand.length() + 1;
        }
        return operands;
    }

    /** A card with more than EOD on it is text, since a program may have a label or a paragraph of that name. */
    private static int endOfText(List<SourceCard> cards, int start) {
        int depth = 0;
        for (int at = start; at < cards.size(); at++) {
            String text = significant(cards.get(at));
            if (depth == 0 && text.strip().equals("EOD")) {
                return at;
            }
            String first = StringUtils.substringBefore(text, ' ');
            if (first.equals("/$")) {
                depth++;
            } else if (first.equals("/*") && depth > 0) {
                depth--;
            }
        }
        return cards.size();
    }

    private static String significant(SourceCard card) {
        return ControlCard.capitals(StringUtils.left(card.text(), LAST_COLUMN));
    }
}
