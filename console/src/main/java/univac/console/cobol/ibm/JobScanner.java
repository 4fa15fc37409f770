package univac.console.cobol.ibm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.console.cobol.ibm.JobStep.Definition;
import univac.jcl.Card;

/** Divides IBM job control into steps. It checks nothing, since only the source and the data will be used. */
final class JobScanner {
    private static final int TEXT_COLUMNS = 71;

    /** A quoted operand goes on in column 16. */
    private static final int CONTINUED_TEXT = 15;

    private static final Pattern STATEMENT = Pattern.compile("//([^* ]\\S*)? +(\\S+) *(.*)");
    private static final Pattern CONTROL = Pattern.compile("(//|/\\*|/&|\\* \\$\\$).*");

    private final List<Card> cards;
    private final List<JobStep> steps = new ArrayList<>();
    private int next;

    private JobScanner(List<Card> cards) {
        this.cards = cards;
    }

    static List<JobStep> steps(List<Card> cards) {
        JobScanner scanner = new JobScanner(cards);
        while (scanner.next < cards.size()) {
            scanner.scan();
        }
        return scanner.steps;
    }

    private void scan() {
        String text = cards.get(next).text();
        if (!CONTROL.matcher(text).matches() && !text.isBlank()) {
            // Cards with no DD statement are SYSIN, and on DOS all cards are so.
            define(
                    "SYSIN",
                    IbmOperands.of("*"),
                    Optional.of(data(card -> CONTROL.matcher(card).matches())));
            return;
        }
        next++;
        Matcher statement = STATEMENT.matcher(StringUtils.left(text, TEXT_COLUMNS));
        if (!statement.matches()) {
            return;
        }
        String name = StringUtils.defaultString(statement.group(1)).toUpperCase(Locale.ROOT);
        IbmOperands operands = IbmOperands.of(continued(statement.group(3)));
        switch (statement.group(2).toUpperCase(Locale.ROOT)) {
            case "EXEC" -> {
                String program = operands.keyword("PGM")
                        .or(() -> operands.keyword("PROC"))
                        .orElse(operands.first());
                steps.add(new JobStep(name, program.toUpperCase(Locale.ROOT), operands, new ArrayList<>()));
            }
            case "DD" -> define(name, operands, inStream(operands));
            default -> {}
        }
    }

    private String continued(String start) {
        String operands = upToComment(start);
        while (next < cards.size() && (isQuoted(operands) || operands.endsWith(","))) {
            String card = StringUtils.left(cards.get(next).text(), TEXT_COLUMNS);
            if (card.startsWith("// ")) {
                String more = isQuoted(operands)
                        ? StringUtils.substring(card, CONTINUED_TEXT)
                        : card.substring(2).stripLeading();
                operands = upToComment(operands + more);
            } else if (!card.startsWith("//*")) {
                break;
            }
            next++;
        }
        return operands;
    }

    private static String upToComment(String text) {
        boolean quoted = false;
        for (int at = 0; at < text.length(); at++) {
            quoted ^= text.charAt(at) == '\'';
            if (text.charAt(at) == ' ' && !quoted) {
                return text.substring(0, at);
            }
        }
        return text;
    }

    private static boolean isQuoted(String text) {
        return StringUtils.countMatches(text, '\'') % 2 == 1;
    }

    private Optional<List<Card>> inStream(IbmOperands operands) {
        boolean plain = operands.first().equals("*");
        if (!plain && !operands.first().equalsIgnoreCase("DATA")) {
            return Optional.empty();
        }
        Optional<String> delimiter = operands.keyword("DLM");
        List<Card> data = data(card -> card.startsWith(delimiter.orElse("/*")) || (plain && card.startsWith("//")));
        if (next < cards.size() && !cards.get(next).text().startsWith("//")) {
            next++;
        }
        return Optional.of(data);
    }

    private List<Card> data(Predicate<String> ends) {
        int start = next;
        while (next < cards.size() && !ends.test(cards.get(next).text())) {
            next++;
        }
        return cards.subList(start, next);
    }

    /** A DD with no step's name is for the step of the one before it. One with no name at all adds to that one. */
    private void define(String label, IbmOperands operands, Optional<List<Card>> data) {
        if (steps.isEmpty()) {
            return;
        }
        List<Definition> definitions = steps.get(steps.size() - 1).definitions();
        Optional<Definition> last = definitions.stream().reduce((earlier, later) -> later);
        String step = label.contains(".")
                ? StringUtils.substringBefore(label, '.')
                : last.map(Definition::step).orElse("");
        String name = label.isEmpty() ? last.map(Definition::name).orElse("") : label.substring(label.indexOf('.') + 1);
        definitions.add(new Definition(step, name, operands, data));
    }
}
