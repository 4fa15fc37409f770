package univac.sortmerge.independent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.Statement;
import univac.sortmerge.step.Word;

/** Puts the cards together into statements. Each may come once, in any order. */
final class ControlCards {
    private static final int LAST_COLUMN = 71;
    private static final int CONTINUED_COLUMN = 16;
    private static final String[] NAMES = {"SORT", "MERGE", "RECORD", "INPFIL", "OUTFIL", "OPTION", "MODS", "END"};

    private final Faults faults;
    private final Deque<SourceCard> cards = new ArrayDeque<>();
    private final Map<String, Statement> statements = new LinkedHashMap<>();

    ControlCards(Step step, Faults faults) {
        this.faults = faults;
        step.data().forEach(cards::addAll);
        faults.limitCards(cards.size());
        cards.forEach(card -> step.log(StringUtils.leftPad(String.valueOf(card.number()), 6) + "  " + card.text()));
        while (!cards.isEmpty()) {
            SourceCard card = cards.removeFirst();
            Word text = faults.columns(card, 1, LAST_COLUMN);
            if (!text.isBlank() && !text.text().startsWith("*")) {
                read(text);
            }
        }
    }

    boolean has(String name) {
        return statements.containsKey(name);
    }

    /** The statement of this name, or one with no operands. */
    Statement get(String name) {
        Statement given = statements.get(name);
        return given != null ? given : new Statement(new Word(name, new SourceCard("", "", 0), 1, faults), List.of());
    }

    void rejectRest() {
        statements.values().forEach(Statement::rejectRest);
    }

    private void read(Word text) {
        Word name = nextWord(text, 1);
        name.require(name.column() > 1, "COLUMN 1 MUST BE BLANK");
        List<Word> pieces = pieces(nextWord(text, name.column() + name.text().length()));
        if (name.is(name.choice("THE STATEMENT", NAMES))
                && name.require(!has("END"), "NO STATEMENT MAY FOLLOW END")
                && name.require(!has(name.text()), "THERE IS ALREADY A " + name.text() + " STATEMENT")) {
            statements.put(name.text(), new Statement(name, name.is("END") ? List.of() : pieces));
        }
    }

    /** Operands go on to the next card after a comma, or from column 71. Otherwise it is the comment that goes on. */
    private List<Word> pieces(Word first) {
        List<Word> pieces = new ArrayList<>(List.of(first));
        SourceCard card = first.card();
        while (!faults.columns(card, LAST_COLUMN + 1, LAST_COLUMN + 1).isBlank()) {
            Word mark = faults.columns(card, LAST_COLUMN + 1, LAST_COLUMN + 1);
            if (!mark.require(!cards.isEmpty(), "THE STATEMENT IS CONTINUED, AND NO CARD FOLLOWS")) {
                break;
            }
            Word last = pieces.get(pieces.size() - 1);
            boolean goesOn = last.card().equals(card)
                    && (last.text().endsWith(",") || last.column() + last.text().length() > LAST_COLUMN);
            card = cards.removeFirst();
            Word word = nextWord(faults.columns(card, 1, LAST_COLUMN), 1);
            boolean placed = word.column() == CONTINUED_COLUMN
                    || (word.column() > CONTINUED_COLUMN
                            && !(goesOn && last.text().endsWith(",")));
            word.require(placed, "A CONTINUATION MUST START IN COLUMN 16");
            if (goesOn && (word.column() == CONTINUED_COLUMN || !placed)) {
                word.require(!word.text().startsWith(","), "A CONTINUATION MUST NOT START WITH A COMMA");
                pieces.add(word);
                faults.limitContinuation(card, pieces.size());
            }
        }
        return pieces;
    }

    /** The first word at or after a column, or an empty one at the card's end. */
    private static Word nextWord(Word card, int column) {
        String text = card.text();
        int start = column - 1;
        while (start < text.length() && text.charAt(start) == ' ') {
            start++;
        }
        return card.part(start, (text + " ").indexOf(' ', start));
    }
}
