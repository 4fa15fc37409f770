package univac.utilities.cards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.codes.text.Plural;
import univac.os3.program.Printer;
import univac.os3.program.Severity;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.utilities.step.CardChecks;
import univac.utilities.step.ControlCard;
import univac.utilities.step.PositionalOperands;
import univac.utilities.step.Report;
import univac.utilities.step.UtilityMessage;
import univac.utilities.step.WrongCard;

/** UTSYMB00, which lists where each symbol of an assembler program is defined and used. */
public final class SymbolicAnalyzer {
    private static final String NAME = "UTSYMB00";
    private static final int REFERENCES_A_LINE = 18;
    private static final int MOST_CARDS = 300_000;
    private static final int MOST_SYMBOLS = 250_000;
    private static final Set<String> SETS = Set.of("SET", "SETA", "SETB", "SETC");
    private static final Set<String> EXTERNALS = Set.of("EXTRN", "WXTRN");
    private static final String LINE = "%-8s  %5s  %s";
    private static final Comparator<String> IN_EBCDIC = Comparator.comparing(Ebcdic::encode, Arrays::compareUnsigned);

    private final Step step;
    private final Map<String, Entry> symbols = new HashMap<>();
    private SourceColumns columns = SourceColumns.STANDARD;
    private boolean listsSource = true;
    private String lowest = "";
    private String highest = "";

    /** The references are the numbers of cards, in order. */
    private record Entry(List<String> definitions, List<Integer> references) {}

    public SymbolicAnalyzer(Step step) {
        this.step = step;
    }

    public Severity run() {
        CardChecks checks = new CardChecks(step, NAME);
        checks.noParameters();
        List<SourceCard> cards = ControlCard.cards(step);
        int start = 0;
        for (int at = 0; at < cards.size(); at++) {
            if (obey(cards.get(at), checks)) {
                start = at + 1;
            } else if (!cards.get(at).isBlank()) {
                break;
            }
        }
        checks.require(start < cards.size(), "THE SOURCE CARDS GO BETWEEN /$ AND /* AFTER THE EXEC");
        checks.atMost(MOST_CARDS, cards, "CARDS");
        if (checks.failed()) {
            return Severity.SERIOUS;
        }
        if (listsSource) {
            Report.heading(step, NAME + "  SOURCE PROGRAM CARD LISTING");
        }
        int flagged = analyze(cards.stream().skip(start).map(SourceCard::text).toList());
        String range = lowest.isEmpty() && highest.isEmpty() ? "" : " (%s TO %s)".formatted(lowest, highest);
        Printer printer = Report.heading(step, NAME + "  SYMBOLIC ANALYZER OUTPUT LISTING" + range);
        symbols.entrySet().stream()
                .filter(entry -> IN_EBCDIC.compare(entry.getKey(), lowest) >= 0
                        && (highest.isEmpty() || IN_EBCDIC.compare(entry.getKey(), highest) <= 0))
                .sorted(Map.Entry.comparingByKey(IN_EBCDIC))
                .forEach(entry -> print(printer, entry.getKey(), entry.getValue()));
        if (flagged > 0) {
            step.console(UtilityMessage.STATEMENTS_FLAGGED.line(NAME, Plural.count(flagged, "STATEMENT")));
        }
        return flagged > 0 ? Severity.WARNING : Severity.NONE;
    }

    /** Gives false unless the card is one of those that may come before the source. */
    private boolean obey(SourceCard card, CardChecks checks) {
        ControlCard statement = ControlCard.of(card);
        if (card.text().startsWith("- ")) {
            checks.card(card, () -> {
                PositionalOperands limits = PositionalOperands.of(statement.operands(), 2);
                lowest = limits.word(0, ".{0,8}", "A LOWER LIMIT OF UP TO 8 CHARACTERS");
                highest = limits.word(1, ".{0,8}", "AN UPPER LIMIT OF UP TO 8 CHARACTERS");
                WrongCard.unless(
                        highest.isEmpty() || IN_EBCDIC.compare(lowest, highest) <= 0,
                        "THE LOWER LIMIT IS ABOVE THE UPPER");
            });
        } else if (statement.operation().equals("ICTL") && card.text().startsWith(" ")) {
            checks.card(card, () -> columns = SourceColumns.parse(statement.operands()));
        } else if (StringUtils.left(card.text(), 8).stripTrailing().equalsIgnoreCase("NO LIST")) {
            listsSource = false;
        } else {
            return false;
        }
        return true;
    }

    /** Gives the number of statements with errors. These are listed even under NO LIST. */
    private int analyze(List<String> cards) {
        int flagged = 0;
        int next = 0;
        while (next < cards.size()) {
            SourceColumns.Statement statement = columns.statement(cards.subList(next, cards.size()));
            OperandScanner scanner = new OperandScanner(statement.text());
            enter(scanner, statement, next + 1);
            String flags = statement.flags() + scanner.flags();
            flagged += flags.isEmpty() ? 0 : 1;
            for (int card = 0; card < statement.starts().size(); card++, next++) {
                if (listsSource || !flags.isEmpty()) {
                    step.printer()
                            .line(String.format(
                                    Locale.ROOT, "%-4s %04d  %s", card == 0 ? flags : "", next + 1, cards.get(next)));
                }
            }
        }
        return flagged;
    }

    private void enter(OperandScanner scanner, SourceColumns.Statement statement, int card) {
        if (!scanner.label().isEmpty()) {
            String mark = SETS.contains(scanner.operation()) ? "S" : "";
            entry(scanner.label()).definitions().add(mark + cardNumber(card));
        }
        for (OperandScanner.Use use : scanner.uses()) {
            if (EXTERNALS.contains(scanner.operation())) {
                entry(use.symbol()).definitions().add("*   ");
            }
            List<Integer> references = entry(use.symbol()).references();
            int number = card + statement.cardAt(use.position());
            if (references.isEmpty() || references.get(references.size() - 1) != number) {
                references.add(number);
            }
        }
        if (symbols.size() > MOST_SYMBOLS) {
            throw new StepFailure(UtilityMessage.TOO_MANY_SYMBOLS, NAME, card, MOST_SYMBOLS);
        }
    }

    private static String cardNumber(int card) {
        return StringUtils.leftPad(Integer.toString(card), 4, '0');
    }

    private Entry entry(String symbol) {
        return symbols.computeIfAbsent(symbol, first -> new Entry(new ArrayList<>(1), new ArrayList<>(1)));
    }

    private static void print(Printer printer, String symbol, Entry entry) {
        List<String> references =
                entry.references().stream().map(SymbolicAnalyzer::cardNumber).toList();
        String first = entry.definitions().isEmpty() ? "" : entry.definitions().get(0);
        for (int at = 0; at == 0 || at < references.size(); at += REFERENCES_A_LINE) {
            List<String> part = references.subList(at, Math.min(references.size(), at + REFERENCES_A_LINE));
            printer.line(LINE.formatted(at == 0 ? symbol : "", at == 0 ? first : "", String.join("  ", part)));
        }
        entry.definitions().stream().skip(1).forEach(again -> printer.line(LINE.formatted("", again, "")));
    }
}
