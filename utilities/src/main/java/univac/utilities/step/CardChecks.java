package univac.utilities.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;

/** Gathers what is wrong with a program's cards, so that all of it is told before anything is done. */
public final class CardChecks {
    public static final int MOST_STATEMENTS = 10_000;

    private static final int MOST_PARAMETERS = 1000;
    private static final int MOST_ERRORS = 1000;

    private final Step step;
    private final String program;
    private final List<String> errors = new ArrayList<>();

    public CardChecks(Step step, String program) {
        this.step = step;
        this.program = program;
    }

    /** Does work that may throw {@link WrongCard}, and gives whether the card was right. */
    public boolean card(SourceCard card, Runnable work) {
        try {
            work.run();
            return true;
        } catch (WrongCard wrong) {
            add(UtilityMessage.WRONG_CARD.line(program, card.number(), wrong.reason()));
            return false;
        }
    }

    public boolean statement(ControlCard statement, Runnable work) {
        return card(statement.card(), () -> {
            statement.whole();
            work.run();
        });
    }

    /** The statements among these cards, or none if there are too many. */
    public List<ControlCard> statements(List<SourceCard> cards) {
        List<SourceCard> statements =
                cards.stream().filter(card -> !ControlCard.isComment(card)).toList();
        return ControlCard.read(atMost(MOST_STATEMENTS, statements, "STATEMENTS"));
    }

    /** Does work on the text of each PARAM. */
    public void parameters(Consumer<String> work) {
        atMost(MOST_PARAMETERS, step.parameters(), "PARAM CARDS")
                .forEach(card -> card(card, () -> work.accept(card.text())));
    }

    /** The cards, or none if there are too many. */
    public List<SourceCard> atMost(int most, List<SourceCard> cards, String what) {
        if (cards.size() <= most) {
            return cards;
        }
        card(cards.get(most), () -> WrongCard.unless(false, "IT TAKES AT MOST " + most + " " + what));
        return List.of();
    }

    public void require(boolean right, String cause) {
        if (!right) {
            add(UtilityMessage.WRONG_STEP.line(program, cause));
        }
    }

    public void noParameters() {
        parameters(text -> WrongCard.unless(false, "THIS PROGRAM TAKES NO PARAM"));
    }

    public void noData() {
        require(step.data().isEmpty(), "THIS PROGRAM TAKES NO DATA BETWEEN /$ AND /*");
    }

    /** Tells the errors on the console and the printer. Gives whether there are any. */
    public boolean failed() {
        errors.forEach(message -> Report.tell(step, message));
        return !errors.isEmpty();
    }

    private void add(String error) {
        if (errors.size() < MOST_ERRORS) {
            errors.add(error);
        } else if (errors.size() == MOST_ERRORS) {
            errors.add(UtilityMessage.TOO_MANY_ERRORS.line(program, MOST_ERRORS));
        }
    }
}
