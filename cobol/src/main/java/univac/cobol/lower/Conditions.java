package univac.cobol.lower;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Alphabet;
import univac.cobol.data.Symbol;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Condition;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;
import univac.cobol.syntax.Word;

/** Rewrites conditions as conditional jumps, evaluated from left to right and only as far as needed. */
final class Conditions {
    private static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ ";
    private static final String SMALL_LETTERS = CAPITALS.toLowerCase(Locale.ROOT);
    private static final String DIGITS = "0123456789";
    private static final Set<Integer> SIGNS = Set.of(0xC, 0xD, 0xF);
    private static final int UNSIGNED = 0xF;

    private final Context context;
    private final Operations ops;

    /** What an abbreviated relation leaves out: the last subject and operator that were written. */
    private static final class Implied {
        private @Nullable Supplier<Operand> subject;
        private Relation relation = Relation.EQUAL;
    }

    Conditions(Context context, Operations ops) {
        this.context = context;
        this.ops = ops;
    }

    /** Goes to the target if the condition has the given truth, and otherwise falls through. */
    void jump(Condition condition, boolean truth, Label target) {
        jump(condition, truth, target, new Implied());
    }

    /** The same for a WHEN that leaves out its subject, such as {@code WHEN > 5 AND < 9}. */
    void jump(Operand subject, Condition condition, boolean truth, Label target) {
        Implied implied = new Implied();
        implied.subject = () -> subject;
        jump(condition, truth, target, implied);
    }

    /** Whether the first of its simple conditions has no subject. */
    boolean lacksSubject(Condition condition) {
        if (condition instanceof Condition.Not not) {
            return lacksSubject(not.operand());
        }
        if (condition instanceof Condition.All all) {
            return lacksSubject(all.operands().get(0));
        }
        if (condition instanceof Condition.Any any) {
            return lacksSubject(any.operands().get(0));
        }
        if (condition instanceof Condition.Bare bare) {
            return !(bare.operand() instanceof Expression.Name name && isConditionName(name));
        }
        return condition instanceof Condition.PartialClassTest
                || (condition instanceof Condition.Comparison comparison && comparison.subject() == null);
    }

    private void jump(Condition condition, boolean truth, Label target, Implied implied) {
        if (condition instanceof Condition.Not not) {
            jump(not.operand(), !truth, target, implied);
        } else if (condition instanceof Condition.All all) {
            combine(all.operands(), false, truth, target, implied);
        } else if (condition instanceof Condition.Any any) {
            combine(any.operands(), true, truth, target, implied);
        } else if (condition instanceof Condition.Distributed distributed) {
            implied.subject = () -> context.operands().operand(distributed.subject());
            implied.relation = distributed.relation();
            jump(distributed.objects(), truth, target, implied);
        } else if (condition instanceof Condition.Comparison comparison) {
            Expression subject = comparison.subject();
            implied.subject =
                    subject == null ? implied.subject : () -> context.operands().operand(subject);
            implied.relation = comparison.relation();
            relate(implied, comparison.object(), truth, target);
        } else if (condition instanceof Condition.ClassTest test) {
            classTest(context.operands().operand(test.subject()), test.className(), truth, target);
        } else if (condition instanceof Condition.PartialClassTest test) {
            if (implied.subject == null) {
                throw context.reject(
                        Problem.BAD_CONDITION,
                        test.className().position(),
                        "nothing is named for this class to be tested in");
            }
            classTest(implied.subject.get(), test.className(), truth, target);
        } else {
            Expression operand = ((Condition.Bare) condition).operand();
            if (operand instanceof Expression.Name name && isConditionName(name)) {
                named(name, truth, target);
            } else {
                relate(implied, operand, truth, target);
            }
        }
    }

    /** The deciding truth is the one that settles the whole: true for OR, false for AND. */
    private void combine(List<Condition> operands, boolean deciding, boolean truth, Label target, Implied implied) {
        Label past = ops.label();
        for (int i = 0; i < operands.size(); i++) {
            Condition operand = operands.get(i);
            boolean last = i == operands.size() - 1;
            context.diagnostics()
                    .attempt(() ->
                            jump(operand, last ? truth : deciding, last || truth == deciding ? target : past, implied));
        }
        ops.define(past);
    }

    private void relate(Implied implied, Expression object, boolean truth, Label target) {
        if (implied.subject == null) {
            context.operands().operand(object);
            throw context.reject(
                    Problem.BAD_CONDITION,
                    object.position(),
                    "this is not a condition-name, and nothing is compared with it");
        }
        Operand subject = implied.subject.get();
        compare(
                subject,
                truth ? implied.relation : implied.relation.negated(),
                context.operands().operand(object),
                target);
    }

    boolean isConditionName(Expression.Name name) {
        return context.scope().candidates(name).stream()
                .anyMatch(symbol -> symbol instanceof Symbol.ConditionName || symbol instanceof Symbol.SwitchStatus);
    }

    private void named(Expression.Name name, boolean truth, Label target) {
        Symbol symbol = context.scope().resolve(name);
        if (symbol instanceof Symbol.SwitchStatus status) {
            new Switches(ops).test(status.mnemonic().device(), status.on() == truth, target);
            return;
        }
        Symbol.ConditionName condition = (Symbol.ConditionName) symbol;
        Operand subject = context.operands().field(condition.item(), name, false);
        Label matched = truth ? target : ops.label();
        for (Clause.ValueRange range : condition.values()) {
            if (!truth && condition.values().size() == 1) {
                within(subject, range.first(), range.last(), false, target);
                return;
            }
            within(subject, range.first(), range.last(), true, matched);
        }
        if (!truth) {
            ops.jump(target);
            ops.define(matched);
        }
    }

    /** Tests a subject against one value, or a range. */
    void within(Operand subject, Expression first, @Nullable Expression last, boolean truth, Label target) {
        Operand low = context.operands().operand(first);
        if (last == null) {
            compare(subject, truth ? Relation.EQUAL : Relation.NOT_EQUAL, low, target);
            return;
        }
        Label past = ops.label();
        compare(subject, Relation.LESS, low, truth ? past : target);
        compare(
                subject,
                truth ? Relation.NOT_GREATER : Relation.GREATER,
                context.operands().operand(last),
                target);
        ops.define(past);
    }

    /** Goes to the target if the relation holds. */
    void compare(Operand left, Relation relation, Operand right, Label target) {
        compare(left, relation, right, context.program().specialNames().collatingSequence(), target);
    }

    void compare(Operand left, Relation relation, Operand right, Alphabet alphabet, Label target) {
        if (left instanceof Operand.Field first
                && right instanceof Operand.Field second
                && first.type().equals(second.type())
                && first.type().format() instanceof Format.Zoned zoned
                && !zoned.signed()) {
            // As characters, so that a key that has been filled with HIGH-VALUES still compares.
            ops.jumpIf(first.place(), relation, second.place(), target);
        } else if (left.isNumeric() && right.isNumeric()) {
            ops.jumpIf(
                    Moves.blanksAsZeros(context.operands().value(left)),
                    relation,
                    Moves.blanksAsZeros(context.operands().value(right)),
                    target);
        } else if (left instanceof Operand.Figurative && !(right instanceof Operand.Figurative)) {
            compare(right, relation.mirrored(), left, alphabet, target);
        } else {
            compareText(text(left, right), relation, right, left, alphabet, target);
        }
    }

    private void compareText(
            Place left, Relation relation, Operand right, Operand other, Alphabet alphabet, Label target) {
        Place ranks = alphabet.isNative() ? null : alphabet.ranks();
        if (!(right instanceof Operand.Figurative figurative)) {
            ops.add(new Op.CompareText(left, relation, text(right, other), ' ', ranks, target));
        } else if (figurative.pattern().length() == 1) {
            ops.add(new Op.CompareText(
                    left, relation, Place.constant(""), figurative.pattern().charAt(0), ranks, target));
        } else {
            ops.add(new Op.CompareText(
                    left,
                    relation,
                    context.repeated(figurative.pattern(), left.size()).withLength(left.length()),
                    ' ',
                    ranks,
                    target));
        }
    }

    /**
     * A number is compared as its digits, with no sign. With a group it is compared as it is stored, and so it is with
     * SPACES, HIGH-VALUES and their kin, since that is how a program asks whether it has been filled with them.
     */
    private Place text(Operand operand, Operand other) {
        if (operand instanceof Operand.Figurative figurative) {
            return Place.constant(figurative.pattern());
        }
        if (operand instanceof Operand.Computed computed && computed.text().isEmpty()) {
            throw context.reject(
                    Problem.BAD_CONDITION,
                    context.verb().position(),
                    "an arithmetic expression can be compared only with a number");
        }
        boolean asStored = other.isGroup()
                || (other instanceof Operand.Figurative figurative
                        && !StringUtils.containsAny(figurative.pattern(), DIGITS));
        return operand instanceof Operand.Field field && asStored
                ? field.place()
                : context.moves().text(operand);
    }

    private void classTest(Operand operand, Word className, boolean truth, Label target) {
        boolean numeric = className.text().equals("NUMERIC");
        boolean alwaysNumber = operand instanceof Operand.Computed
                || (operand instanceof Operand.Field item
                        && !item.type().isDisplay()
                        && !(item.type().format() instanceof Format.Packed));
        if (numeric && alwaysNumber) {
            if (truth) {
                ops.jump(target);
            }
            return;
        }
        if (!(operand instanceof Operand.Field field)
                || !(field.type().isDisplay() || (numeric && field.type().format() instanceof Format.Packed))) {
            throw context.reject(
                    Problem.WRONG_KIND,
                    className.position(),
                    operand.describe(),
                    "for this class test, an item of usage DISPLAY");
        }
        Label failed = truth ? ops.label() : target;
        if (numeric) {
            requireNumeric(field, failed);
        } else {
            requireAll(field.place(), ByteTables.codesOf(members(className)), failed);
        }
        if (truth) {
            ops.jump(target);
            ops.define(failed);
        }
    }

    private String members(Word className) {
        return switch (className.text()) {
            case "ALPHABETIC" ->
                context.compilation().dialect().alphabeticHasLowerCase() ? CAPITALS + SMALL_LETTERS : CAPITALS;
            case "ALPHABETIC-UPPER" -> CAPITALS;
            case "ALPHABETIC-LOWER" -> SMALL_LETTERS;
            default ->
                context.scope()
                        .resolve(Expression.Name.of(className), Symbol.CharacterClass.class, "a class-name")
                        .members();
        };
    }

    private void requireNumeric(Operand.Field field, Label failed) {
        Place place = field.place();
        IntPredicate digit = ByteTables.codesOf(DIGITS);
        if (field.type().format() instanceof Format.Packed packed) {
            requireAll(place.part(0, place.size() - 1), code -> code >> 4 <= 9 && (code & 0xF) <= 9, failed);
            requireAll(
                    place.part(place.size() - 1, 1),
                    code -> code >> 4 <= 9 && (packed.signed() ? SIGNS.contains(code & 0xF) : (code & 0xF) == UNSIGNED),
                    failed);
        } else if (field.type().format() instanceof Format.Zoned zoned && zoned.signed()) {
            requireAll(place.part(zoned.signOffset() == 0 ? 1 : 0, place.size() - 1), digit, failed);
            IntPredicate sign = zoned.sign().isSeparate()
                    ? ByteTables.codesOf("+-")
                    : code -> SIGNS.contains(code >> 4) && (code & 0xF) <= 9;
            requireAll(place.part(zoned.signOffset(), 1), sign, failed);
        } else {
            requireAll(place, digit, failed);
        }
    }

    private void requireAll(Place place, IntPredicate codes, Label failed) {
        if (place.hasFixedLength() && place.size() == 1) {
            ops.jumpIf(
                    ByteTables.mark(place.terms().size() > 1 ? ops.pin(place) : place, codes),
                    Relation.EQUAL,
                    Value.ZERO,
                    failed);
        } else {
            ops.jumpIf(ByteTables.span(ops, place, codes), Relation.LESS, place.length(), failed);
        }
    }
}
