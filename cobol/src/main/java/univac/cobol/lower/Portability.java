package univac.cobol.lower;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import univac.cobol.data.Category;
import univac.cobol.data.Item;
import univac.cobol.data.Symbol;
import univac.cobol.data.Type;
import univac.cobol.ir.Format;
import univac.cobol.source.Position;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Word;

/** Warns, once for each kind, of what the standard leaves open and other compilers do otherwise. */
final class Portability {
    private final Context context;

    Portability(Context context) {
        this.context = context;
    }

    boolean isWanted() {
        return context.compilation().numbers().warned();
    }

    void warn(Problem problem, Position position, Object... details) {
        if (isWanted() && context.isFirst(problem)) {
            context.diagnostics().report(problem, position, details);
        }
    }

    /** Looks at an operand of DISPLAY. A plain number is looked at when its text is made. */
    void noteDisplayed(Expression written, Operand operand) {
        if (written instanceof Expression.FunctionCall call) {
            if (operand.isNumeric() && !call.name().contains("LENGTH")) {
                warn(Problem.SHOWN_IN_OWN_FORM, call.position(), "the number of FUNCTION " + call.name());
            }
        } else if (written instanceof Expression.AddressOf) {
            warn(Problem.SHOWN_IN_OWN_FORM, written.position(), "an address");
        } else if (operand instanceof Operand.Field field && written instanceof Expression.Name name) {
            if (field.category() == Category.INDEX || field.category() == Category.POINTER) {
                warn(Problem.SHOWN_IN_OWN_FORM, name.position(), field.name());
            } else if (field.isGroup() && context.scope().resolve(name) instanceof Item group) {
                noteSigns(group, name.position());
            }
        }
    }

    private void noteSigns(Item group, Position position) {
        if (isWanted() && context.isFirst(List.of(Problem.SHOWN_IN_OWN_FORM, group))) {
            group.withDescendants()
                    .filter(item -> item.type().hasSignInDigit())
                    .findFirst()
                    .ifPresent(item -> warn(
                            Problem.SHOWN_IN_OWN_FORM,
                            position,
                            "the sign of " + item.name().text() + " within a group"));
        }
    }

    /** Looks for a redefinition whose only purpose can be to see the codes of characters. */
    void noteUsed(Item item, Position position) {
        for (Item view : isWanted() ? item.lineage() : List.<Item>of()) {
            if (view.redefines() && context.isFirst(List.of(Problem.CODES_AS_BINARY, view))) {
                Word name =
                        view.entry().find(Clause.Redefines.class).orElseThrow().item();
                for (Symbol symbol : context.scope().candidates(Expression.Name.of(name))) {
                    if (symbol instanceof Item other
                            && Objects.equals(other.owner(), view.owner())
                            && (viewsCodes(view, other) || viewsCodes(other, view))) {
                        warn(Problem.CODES_AS_BINARY, position, view.name().text(), name.text());
                    }
                }
            }
        }
    }

    private static boolean viewsCodes(Item numbers, Item characters) {
        return elementary(numbers).allMatch(type -> type.format() instanceof Format.Binary)
                && elementary(characters).allMatch(type -> type.category() == Category.ALPHANUMERIC);
    }

    private static Stream<Type> elementary(Item item) {
        return item.withDescendants().filter(part -> part.children().isEmpty()).map(Item::type);
    }
}
