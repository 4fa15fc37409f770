package univac.utilities.cards;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.codes.text.Plural;
import univac.disks.CardDeck;
import univac.os3.program.FileOutput;
import univac.os3.program.Severity;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.utilities.step.CardChecks;
import univac.utilities.step.ControlCard;
import univac.utilities.step.PositionalOperands;
import univac.utilities.step.Report;
import univac.utilities.step.RequiredFiles;
import univac.utilities.step.UtilityMessage;
import univac.utilities.step.WrongCard;

/** UTREPR00, which copies or lists decks of cards, and may renumber them. */
public final class Reproducer {
    private static final String NAME = "UTREPR00";
    private static final int IDENTIFICATION = 72;
    private static final int REVISION = 74;
    private static final int SEQUENCE = 75;
    private static final int INCREMENT = 10;
    private static final int MOST_NUMBERED = 9999;

    private final Step step;
    private final CardChecks checks;
    private final List<Deck> decks = new ArrayList<>();
    private boolean punches;
    private int wanted;

    /** A *P statement, and the cards up to the next blank one. */
    private record Deck(
            boolean resequence, String identification, String revision, boolean list, List<SourceCard> cards) {
        /** {@code *P Y|N[,identification][,revision][,LIST]} */
        static Deck parse(ControlCard statement, List<SourceCard> cards) {
            WrongCard.unless(
                    statement.operation().equals("*P"),
                    "A FILE MUST START WITH A *P CARD; A BLANK CARD ENDS THE ONE BEFORE");
            PositionalOperands operands = PositionalOperands.of(statement.operands(), 4);
            boolean resequence = operands.word(0, "[YN]", "Y OR N").equals("Y");
            WrongCard.unless(
                    !resequence || cards.size() <= MOST_NUMBERED, "ONLY " + MOST_NUMBERED + " CARDS CAN BE NUMBERED");
            return new Deck(
                    resequence,
                    operands.word(1, "(..)?", "AN IDENTIFICATION OF TWO CHARACTERS"),
                    operands.word(2, ".?", "A REVISION NUMBER OF ONE CHARACTER"),
                    !operands.word(3, "(LIST)?", "LIST").isEmpty(),
                    cards);
        }

        String copy(int index) {
            StringBuilder card =
                    new StringBuilder(StringUtils.rightPad(cards.get(index).text(), CardDeck.COLUMNS));
            card.replace(IDENTIFICATION, IDENTIFICATION + identification.length(), identification);
            card.replace(REVISION, REVISION + revision.length(), revision);
            if (resequence) {
                card.replace(SEQUENCE, CardDeck.COLUMNS, String.format(Locale.ROOT, "%05d", (index + 1) * INCREMENT));
            }
            return card.toString();
        }
    }

    public Reproducer(Step step) {
        this.step = step;
        checks = new CardChecks(step, NAME);
    }

    public Severity run() {
        checks.require(step.parameters().size() == 1, "IT NEEDS ONE PARAM, AS IN // PARAM CARD,CARD,1");
        checks.parameters(text -> parameter(PositionalOperands.of(text, 3)));
        checks.require(!ControlCard.cards(step).isEmpty(), "THE CARDS TO COPY GO BETWEEN /$ AND /* AFTER THE PARAM");
        step.data().forEach(this::divide);
        if (checks.failed()) {
            return Severity.SERIOUS;
        }
        Optional<FileOutput> punch = punches ? Optional.of(RequiredFiles.punch(step, NAME)) : Optional.empty();
        Severity worst = Severity.NONE;
        for (int file = 0; file < decks.size(); file++) {
            worst = worst.worse(copy(file + 1, decks.get(file), punch));
        }
        if (decks.size() != wanted) {
            step.console(UtilityMessage.OTHER_NUMBER_OF_FILES.line(NAME, Plural.count(wanted, "FILE"), decks.size()));
            return Severity.WARNING;
        }
        return worst;
    }

    private void parameter(PositionalOperands operands) {
        operands.word(0, "CARD", "CARD");
        punches = operands.word(1, "CARD|NONE", "CARD OR NONE").equals("CARD");
        wanted = Integer.parseInt(operands.word(2, "0?[1-9]|[1-9]\\d", "A NUMBER OF FILES FROM 1 TO 99"));
    }

    private void divide(List<SourceCard> cards) {
        int start = 0;
        for (int end = 0; end <= cards.size(); end++) {
            if (end == cards.size() || endsFile(cards, end)) {
                if (start < end) {
                    SourceCard first = cards.get(start);
                    List<SourceCard> deck = cards.subList(start + 1, end);
                    checks.card(
                            first,
                            () -> decks.add(Deck.parse(ControlCard.of(first).whole(), deck)));
                }
                start = end + 1;
            }
        }
    }

    /** A card with only a sequence number ends the file if it is the last card, or if a *P card follows it. */
    private static boolean endsFile(List<SourceCard> cards, int at) {
        String text = cards.get(at).text();
        boolean isLast = at + 1 == cards.size()
                || ControlCard.of(cards.get(at + 1)).operation().equals("*P");
        return StringUtils.containsOnly(isLast ? StringUtils.left(text, IDENTIFICATION) : text, ' ');
    }

    private Severity copy(int file, Deck deck, Optional<FileOutput> punch) {
        boolean list = deck.list() || !punches;
        if (list) {
            Report.heading(step, NAME + "  REPRODUCER  FILE " + file);
        }
        int flagged = 0;
        for (int index = 0; index < deck.cards().size(); index++) {
            String card = deck.copy(index);
            String clean = printable(card);
            flagged += clean.equals(card) ? 0 : 1;
            punch.ifPresent(output -> output.write(Ebcdic.encode(clean)));
            if (list) {
                step.printer().line((clean.equals(card) ? "   " : "E  ") + clean);
            }
        }
        if (flagged > 0) {
            step.console(UtilityMessage.NONPRINTABLE_CODE.line(NAME, file, Plural.count(flagged, "CARD")));
        }
        return flagged > 0 ? Severity.WARNING : Severity.NONE;
    }

    private static String printable(String card) {
        StringBuilder clean = new StringBuilder();
        card.chars().forEach(column -> clean.append(Report.isPrintable((char) column) ? (char) column : ' '));
        return clean.toString();
    }
}
