package univac.cobol.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;
import univac.codes.Ebcdic;

/** The forms of INSPECT that look only for single literal characters. A table or a scan does each, with no loop. */
final class CharacterInspection {
    /**
     * One operand and what is done when it matches.
     *
     * @param sought nothing for CHARACTERS
     */
    private record Rule(String sought, Expression action) {}

    private final Context context;
    private final Operations ops;
    private final List<Rule> rules;
    private final boolean leading;
    private final Map<String, Expression> actions = new HashMap<>();

    private CharacterInspection(Context context, List<Rule> rules, boolean leading) {
        this.context = context;
        this.ops = context.ops();
        this.rules = rules;
        this.leading = leading;
        // The first operand that matches a character takes it, and CHARACTERS takes all that are left.
        for (Rule rule : rules) {
            if (!actions.containsKey("")) {
                actions.putIfAbsent(rule.sought(), rule.action());
            }
        }
    }

    /** Nothing, unless the matches are of that form and share their bounds. */
    static Optional<CharacterInspection> of(Context context, List<DataStatement.Match> matches, boolean tallying) {
        List<Rule> rules = new ArrayList<>();
        for (DataStatement.Match match : matches) {
            Optional<String> sought = match.sought() == null ? Optional.of("") : character(context, match.sought());
            boolean simple = matches.size() == 1
                    ? match.reach() == DataStatement.Reach.ALL || match.reach() == DataStatement.Reach.LEADING
                    : match.reach() == DataStatement.Reach.ALL && match.bounds().equals(DataStatement.Bounds.NONE);
            if (!simple
                    || sought.isEmpty()
                    || (!tallying && character(context, match.action()).isEmpty())) {
                return Optional.empty();
            }
            rules.add(new Rule(sought.get(), match.action()));
        }
        return Optional.of(
                new CharacterInspection(context, rules, matches.get(0).reach() == DataStatement.Reach.LEADING));
    }

    private static Optional<String> character(Context context, Expression expression) {
        boolean literal = expression instanceof Expression.TextLiteral || expression instanceof Expression.Figurative;
        return literal
                ? context.operands().characters(expression).text().filter(text -> text.length() == 1)
                : Optional.empty();
    }

    private Optional<Expression> actionFor(int character) {
        return Optional.ofNullable(actions.getOrDefault(Character.toString(character), actions.get("")));
    }

    private Value leadingRun(Place text) {
        return ByteTables.span(ops, text, ByteTables.codesOf(rules.get(0).sought()));
    }

    void tally(Place text) {
        Set<Expression> done = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Expression counter :
                rules.stream().map(Rule::action).filter(done::add).toList()) {
            Value.Load total = context.operands().counter(counter);
            if (rules.size() == 1 && rules.get(0).sought().isEmpty()) {
                ops.when(text.length(), Relation.GREATER, Value.ZERO, () -> ops.increase(total, text.length()));
            } else {
                IntPredicate counted = code -> actionFor(Ebcdic.decode((byte) code))
                        .filter(action -> action == counter)
                        .isPresent();
                ops.increase(total, leading ? leadingRun(text) : ByteTables.count(ops, text, counted));
            }
        }
    }

    void replace(Place text) {
        if (leading) {
            ops.fill(text.withLength(leadingRun(text)), replacement(rules.get(0).action()));
        } else {
            ops.add(new Op.Translate(
                    text,
                    ByteTables.translation(character ->
                            actionFor(character).map(this::replacement).orElse((char) character))));
        }
    }

    private char replacement(Expression literal) {
        return character(context, literal).orElseThrow().charAt(0);
    }
}
