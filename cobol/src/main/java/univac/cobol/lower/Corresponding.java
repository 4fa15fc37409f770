package univac.cobol.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import univac.cobol.data.Category;
import univac.cobol.data.Item;
import univac.cobol.source.Limit;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Expression;

/** Finds the items that the CORRESPONDING phrase pairs. */
final class Corresponding {
    record Pair(Operand.Field from, Operand.Field to) {}

    private final Context context;

    Corresponding(Context context) {
        this.context = context;
    }

    /** For arithmetic both of a pair are numeric; for MOVE at least one is elementary. */
    List<Pair> pairs(Expression from, Expression.Name to, boolean numeric) {
        Operand.Field source = group(from, context.operands().operand(from));
        Operand.Field target = group(to, context.operands().target(to));
        List<Pair> pairs = new ArrayList<>();
        collect(
                context.scope().item((Expression.Name) from),
                source,
                context.scope().item(to),
                target,
                numeric,
                pairs);
        if (pairs.isEmpty()) {
            context.diagnostics()
                    .report(Problem.NO_CORRESPONDING, context.verb().position());
        }
        return pairs;
    }

    private Operand.Field group(Expression name, Operand operand) {
        if (operand instanceof Operand.Field field && field.isGroup()) {
            return field.at(context.ops().pin(field.place()));
        }
        throw context.wrongKind(name, operand, "for CORRESPONDING, a group");
    }

    private void collect(
            Item fromGroup, Operand.Field from, Item toGroup, Operand.Field to, boolean numeric, List<Pair> pairs) {
        context.compared(fromGroup.children().size() + toGroup.children().size());
        Map<String, List<Item>> targets = eligible(toGroup).stream()
                .collect(Collectors.groupingBy(item -> item.name().text()));
        for (Item source : eligible(fromGroup)) {
            for (Item target : targets.getOrDefault(source.name().text(), List.of())) {
                context.compared(1);
                Limit.OPERATIONS.check(pairs.size(), context.verb().position());
                Pair pair = new Pair(part(fromGroup, from, source), part(toGroup, to, target));
                if (pair.from().isGroup() && pair.to().isGroup()) {
                    collect(source, pair.from(), target, pair.to(), numeric, pairs);
                } else if (!numeric || (pair.from().isNumeric() && pair.to().isNumeric())) {
                    pairs.add(pair);
                }
            }
        }
    }

    private static List<Item> eligible(Item group) {
        return group.children().stream()
                .filter(item -> !item.isFiller()
                        && !item.redefines()
                        && item.occurs().isEmpty()
                        && item.type().category() != Category.INDEX
                        && item.type().category() != Category.POINTER)
                .toList();
    }

    private static Operand.Field part(Item group, Operand.Field whole, Item child) {
        return new Operand.Field(
                child.name().text(), whole.place().part(child.offset() - group.offset(), child.size()), child.type());
    }
}
