package univac.sortmerge.step;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.os3.program.Severity;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.sortmerge.message.SortMessage;

/** The faults of a sort's cards and files. They are gathered, so that one run tells of them all. */
public final class Faults {
    /** From here to its end, a card may have a sequence number. */
    public static final int SEQUENCE_COLUMN = 73;

    private static final int MOST_CARDS = 200_000;
    private static final int MOST_CARDS_IN_STATEMENT = 1000;
    private static final int MOST_ERRORS = 100;
    private static final int UPSI_ERROR = 0x80;
    private static final int UPSI_WARNING = 0x40;

    private final Consumer<String> teller;
    private final Step step;
    private final Set<Word> blamed = new HashSet<>();
    private int errors;
    private boolean warned;

    public Faults(Step step) {
        this(step, step::console);
    }

    /** Faults are told in this way, in place of on the console. */
    public Faults(Step step, Consumer<String> teller) {
        this.step = step;
        this.teller = teller;
    }

    /** The failure that a fault in the data, or in what own code has done, ends in. */
    public static StepFailure failure(String cause) {
        return new StepFailure(SortMessage.FAILED, cause);
    }

    /** A sort that fails says so in UPSI, for the steps that an ABNORM label leads to. */
    public static void flagFailure(Step step) {
        step.setUpsi(UPSI_ERROR, UPSI_ERROR);
    }

    /** The line that closes a sort. */
    public static String counts(String done, long written, long deleted) {
        return SortMessage.COUNTS.line(written, done, deleted);
    }

    /** These columns of a card, counted from 1, in capitals, with blanks where the card has ended. */
    public Word columns(SourceCard card, int first, int last) {
        return new Word(
                Ebcdic.capitals(StringUtils.rightPad(card.text(), last).substring(first - 1, last)), card, first, this);
    }

    /** Reports a fault that belongs to no single card. */
    public void error(String cause) {
        count();
        teller.accept(SortMessage.WRONG_STEP.line(cause));
    }

    /** Cancels the job if a sort has more control cards than could be kept, once taken apart. */
    public void limitCards(long cards) {
        if (cards > MOST_CARDS) {
            error("A SORT HAS AT MOST " + MOST_CARDS + " CONTROL CARDS, AND THIS HAS " + cards);
            refuseIfAny();
        }
    }

    /** The same, for the card with this number among those of one statement. */
    public void limitContinuation(SourceCard card, int number) {
        if (number > MOST_CARDS_IN_STATEMENT) {
            columns(card, 1, 1).reject("A STATEMENT HAS AT MOST " + MOST_CARDS_IN_STATEMENT + " CARDS");
            refuseIfAny();
        }
    }

    /** Sets the warning bit of UPSI. The sort goes on. */
    public void warn() {
        warned = true;
        step.setUpsi(UPSI_WARNING, UPSI_WARNING);
    }

    public Severity severity() {
        return warned ? Severity.WARNING : Severity.NONE;
    }

    public int errors() {
        return errors;
    }

    /** Cancels the job if there has been an error. */
    public void refuseIfAny() {
        refuseIfAny("");
    }

    /** The same, with the code by which a sort of another system said so. */
    public void refuseIfAny(String code) {
        if (errors > 0) {
            throw refusal(code, errors + (errors == 1 ? " ERROR" : " ERRORS"));
        }
    }

    /** Only a word's first fault is reported, since any other follows from it. Card 0 stands for an omitted statement. */
    void error(Word word, String cause) {
        if (blamed.add(word)) {
            if (word.card().number() == 0) {
                error(cause);
                return;
            }
            count();
            teller.accept(SortMessage.WRONG_CARD.line(word.place(), cause));
            teller.accept("     " + word.card().text().stripTrailing());
            teller.accept(" ".repeat(4 + word.column()) + "*");
        }
    }

    /** Counts an error, and gives up at the limit, since so many mean that these are not a sort's cards. */
    private void count() {
        if (errors == MOST_ERRORS) {
            throw refusal("", "MORE THAN " + MOST_ERRORS + " ERRORS");
        }
        errors++;
    }

    private static StepFailure refusal(String code, String errors) {
        return new StepFailure(SortMessage.NOT_DONE, code, errors);
    }
}
