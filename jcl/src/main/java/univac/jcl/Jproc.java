package univac.jcl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import univac.jcl.Item.Statement;

/**
 * A user's job control procedure.
 *
 * <pre>
 * [&amp;label] PROC [&amp;positional,count][,&amp;keyword=default...]
 * call     NAME [operand]
 *          body
 *          END</pre>
 */
public final class Jproc {
    private static final int MOST_POSITIONAL = 255;
    private static final int KEYWORDS_A_STATEMENT = 50;
    private static final int KEYWORDS_SHOWN = 200;

    private final List<Scanned> items;
    private final List<Card> cards;
    private final Errors faults = new Errors();
    private final Map<String, Integer> entries = new LinkedHashMap<>();
    private final Map<String, Parameter> defaults = new LinkedHashMap<>();
    private final String labelName;
    private String positionalName = "";
    private int positionalCount;

    /** The items run from PROC to END, if there is one. */
    Jproc(List<Scanned> items, List<Card> cards) {
        this.items = List.copyOf(items);
        this.cards = List.copyOf(cards);
        items.forEach(item -> item.faults().forEach(faults::add));
        Statement heading = (Statement) items.get(0).item();
        labelName = heading.label().isEmpty() ? "" : parameterName(heading.label());
        declare(heading.operands().split(','));
        for (int i = 1; i < items.size(); i++) {
            if (items.get(i).item() instanceof Statement statement && statement.is("NAME")) {
                enter(statement.label(), i);
            }
        }
        if (!items.get(items.size() - 1).is("END")) {
            faults.invalid(heading.place(), "THE JPROC THAT STARTS HERE HAS NO END");
        } else if (items.stream().noneMatch(item -> item.is("NAME"))) {
            faults.invalid(heading.place(), "THIS JPROC HAS NO NAME CARD, WHOSE LABEL IS THE NAME TO CALL IT BY");
        }
    }

    /** The names that it is called by. */
    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    public List<Card> cards() {
        return cards;
    }

    public List<ControlError> faults() {
        return faults.inCardOrder();
    }

    /** What the keywords of a long PROC add to the cost of a call, in statements. */
    @API(status = API.Status.INTERNAL)
    public int headingSize() {
        return defaults.size() / KEYWORDS_A_STATEMENT;
    }

    /** What follows the NAME of a call, up to and with the END. */
    @API(status = API.Status.INTERNAL)
    public List<Scanned> body(String name) {
        return items.subList(entries.getOrDefault(name, 0) + 1, items.size());
    }

    /** The value of each parameter. The positional operands are the members of one, whose member 0 is NAME's operand. */
    @API(status = API.Status.INTERNAL)
    public Map<String, Parameter> bind(Statement call, Errors errors) {
        String name = call.operation().text();
        OperandReader operands = new OperandReader(name, call.operands(), errors);
        Map<String, Parameter> values = new HashMap<>();
        values.put(labelName, Parameter.of(call.label().text()));
        defaults.forEach((keyword, usual) -> values.put(
                keyword,
                operands.keyword(keyword)
                        .map(given -> Parameter.of(given.text()))
                        .orElse(usual)));
        for (Operand other : operands.otherKeywords()) {
            String known = defaults.isEmpty()
                    ? "NONE"
                    : StringUtils.abbreviate(String.join(", ", defaults.keySet()), KEYWORDS_SHOWN);
            errors.invalid(other, name + " HAS NO KEYWORD " + other.keyword() + "=; IT HAS " + known);
        }
        Statement entry = (Statement) items.get(entries.getOrDefault(name, 0)).item();
        List<Parameter> members =
                new ArrayList<>(List.of(Parameter.of(entry.operands().text())));
        int given = 0;
        for (int i = 1; i <= positionalCount; i++) {
            members.add(Parameter.of(operands.next().text()));
            given = members.get(i).text().isEmpty() ? given : i;
        }
        values.put(positionalName, new Parameter(String.valueOf(given), members));
        operands.finish();
        return values;
    }

    private void declare(List<Operand> declarations) {
        List<Operand> positional = new ArrayList<>();
        for (Operand declaration : declarations) {
            int equals = declaration.text().indexOf('=');
            if (equals < 0) {
                positional.add(declaration);
            } else {
                defaults.put(
                        parameterName(declaration.slice(0, equals)),
                        Parameter.of(declaration.from(equals + 1).text()));
            }
        }
        if (!positional.isEmpty() && !positional.get(0).isEmpty()) {
            positionalName = parameterName(positional.get(0));
            positionalCount = MOST_POSITIONAL;
        }
        if (positional.size() > 1 && !positional.get(1).isEmpty()) {
            Operand count = positional.get(1);
            positionalCount = new OperandReader("PROC", count, faults)
                    .number(count, "THE NUMBER OF POSITIONAL OPERANDS, AS IN &P,2,", 0, MOST_POSITIONAL);
        }
        positional.stream()
                .skip(2)
                .filter(extra -> !extra.isEmpty())
                .forEach(extra -> faults.expected(extra, "A KEYWORD AND ITS DEFAULT, AS IN &VOL=DSP001"));
    }

    private String parameterName(Operand operand) {
        Optional<String> name = Vocabulary.declaredSymbol(operand.text());
        if (name.isEmpty()) {
            faults.expected(operand, "THE NAME OF A PARAMETER, AS IN &P");
        }
        return name.orElse("");
    }

    private void enter(Operand name, int index) {
        if (!OperandReader.isName(name.text())) {
            faults.expected(name, "THE NAME TO CALL THE JPROC BY, OF 1 TO 8 CHARACTERS, AS THE LABEL OF NAME");
        } else if (Vocabulary.isOperation(name.text()) && !Vocabulary.isSystemJproc(name.text())) {
            faults.invalid(name, name.text() + " IS A STATEMENT, AND CANNOT BE THE NAME OF A JPROC");
        } else if (entries.putIfAbsent(name.text(), index) != null) {
            faults.invalid(name, "THIS JPROC ALREADY HAS THE NAME " + name.text());
        }
    }
}
