package univac.cobol.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;
import univac.cpu.Opcode;

/**
 * Decimal instructions for a value whose pictures are too long for them, but whose numbers seldom are. The code looks at
 * the leading digits, and leaves for another way of working when they are needed.
 */
final class GuardedDecimalCode {
    /** One short of the processor's 31, which leaves room for rounding. */
    static final int DIGITS = 30;

    private static final int DIVISOR_BYTES = 8;
    private static final int MOST_PIECES = 3;

    /** For a value that may lose none of its decimal places. */
    private static final int EXACT = Short.MAX_VALUE;

    private final Emitter out;
    private final PackedCode packed;
    private final DecimalCode decimals;

    /**
     * A way to work out a value.
     *
     * @param guarded whether it ever leaves
     * @param code writes it, given where to leave for
     */
    record Plan(int digits, int scale, boolean guarded, Function<Label, Decimal> code) {
        int bytes() {
            return Format.Packed.bytesFor(digits);
        }

        int integerDigits() {
            return digits - scale;
        }

        Decimal write(Label tooLong) {
            return code.apply(tooLong).trimmed();
        }
    }

    GuardedDecimalCode(Emitter out, PackedCode packed, DecimalCode decimals) {
        this.out = out;
        this.packed = packed;
        this.decimals = decimals;
    }

    /** A plan for the value cut at so many decimal places, unless that would leave no room for an integer part. */
    Optional<Plan> plan(Value value, int places, @Nullable Label sizeError) {
        return toAtLeast(value, places, sizeError).flatMap(plan -> at(plan, places, DIGITS));
    }

    private Optional<Plan> toAtLeast(Value value, int places, @Nullable Label sizeError) {
        Optional<Shape> shape = Shape.of(value);
        if (shape.isPresent()) {
            return Optional.of(plain(value, shape.get(), sizeError));
        }
        if (value instanceof Value.Truncated truncated) {
            return plan(truncated.value(), truncated.scale(), sizeError);
        }
        if (!(value instanceof Value.Operation operation)) {
            return Optional.empty();
        }
        Optional<Value> reciprocal = Shape.reciprocal(operation.right());
        if (operation.operator() == Value.Operator.DIVIDE && reciprocal.isEmpty()) {
            return places == EXACT ? Optional.empty() : quotient(operation, places, sizeError);
        }
        Value second = operation.operator() == Value.Operator.DIVIDE ? reciprocal.orElseThrow() : operation.right();
        return toAtLeast(operation.left(), EXACT, sizeError)
                .flatMap(left -> toAtLeast(second, EXACT, sizeError)
                        .flatMap(right -> operation.operator().isAdditive()
                                ? sum(left, operation.operator(), right)
                                : product(left, right, places)));
    }

    /** The copy finds bad data in any digit, even one that is later dropped. */
    private Plan plain(Value value, Shape shape, @Nullable Label sizeError) {
        int digits = shape.digits() | 1;
        return new Plan(
                digits,
                shape.scale(),
                false,
                tooLong -> out.lending(() -> packed.copy(decimals.evaluate(value, sizeError), shape.bytes())
                        .with(digits, shape.scale(), Decimal.State.CLEAN)));
    }

    /** The same value in at most so many bytes. */
    private Optional<Plan> shortened(Plan plan, int bytes) {
        int digits = 2 * bytes - 1;
        if (plan.bytes() <= bytes) {
            return Optional.of(plan);
        }
        if (bytes < 1 || digits <= plan.scale()) {
            return Optional.empty();
        }
        return Optional.of(new Plan(digits, plan.scale(), true, tooLong -> {
            Decimal field = plan.write(tooLong);
            int excess = field.length() - bytes;
            if (excess <= 0) {
                return field;
            }
            out.ss(Opcode.CLC, field.address(), excess, Address.bytes(new byte[excess], 1));
            out.branch(Relation.NOT_EQUAL, tooLong);
            return field.with(digits, field.scale(), field.state());
        }));
    }

    /** The value at exactly this scale, in at most so many digits. */
    private Optional<Plan> at(Plan plan, int scale, int digits) {
        int shift = scale - plan.scale();
        Optional<Plan> fitting =
                plan.digits() + shift <= digits ? Optional.of(plan) : shortened(plan, (digits - shift + 1) / 2);
        return fitting.map(kept -> new Plan(
                Math.max(1, kept.digits() + shift),
                scale,
                kept.guarded(),
                tooLong -> packed.rescale(kept.write(tooLong), scale)));
    }

    private Optional<Plan> sum(Plan first, Value.Operator operator, Plan second) {
        int scale = Math.max(first.scale(), second.scale());
        return at(first, scale, DIGITS - 1)
                .flatMap(left -> at(second, scale, DIGITS - 1).map(right -> {
                    int digits = Math.max(left.digits(), right.digits()) + 1;
                    return new Plan(digits, scale, left.guarded() || right.guarded(), tooLong -> {
                        Decimal sum = packed.changeable(left.write(tooLong), digits);
                        packed.operate(
                                operator == Value.Operator.ADD ? Opcode.AP : Opcode.SP, sum, right.write(tooLong));
                        return sum.with(digits, scale, Decimal.State.CLEAN);
                    });
                }));
    }

    /** The factor with the longer integer part is shortened until the product can be made. */
    private Optional<Plan> product(Plan left, Plan right, int places) {
        int leftBytes = left.bytes();
        int rightBytes = right.bytes();
        while (true) {
            Optional<Plan> first = shortened(left, leftBytes);
            Optional<Plan> second = shortened(right, rightBytes);
            if (first.isEmpty() || second.isEmpty()) {
                return Optional.empty();
            }
            Optional<Plan> product = inPieces(first.get(), second.get(), places);
            if (product.isPresent()) {
                return product;
            }
            if (first.get().integerDigits() >= second.get().integerDigits()) {
                leftBytes--;
            } else {
                rightBytes--;
            }
        }
    }

    /**
     * Takes the shorter factor in pieces, from the right. Each partial product but the last loses as many decimal places
     * as its piece has digits, so there must be that many to spare.
     */
    private Optional<Plan> inPieces(Plan left, Plan right, int places) {
        boolean leftLonger = left.bytes() >= right.bytes();
        Plan longer = leftLonger ? left : right;
        int room = 2 * (PackedCode.FIELD - longer.bytes()) - 1;
        int rest = (leftLonger ? right : left).digits();
        int scale = left.scale() + right.scale();
        List<Integer> pieces = new ArrayList<>();
        while (rest > room) {
            int piece = (Math.min(room, scale - places) - 1) | 1;
            if (piece < 1 || pieces.size() + 1 == MOST_PIECES) {
                return Optional.empty();
            }
            pieces.add(piece);
            rest -= piece;
            scale -= piece;
        }
        return Optional.of(new Plan(longer.digits() + rest, scale, left.guarded() || right.guarded(), tooLong -> {
            Decimal first = left.write(tooLong);
            Decimal second = right.write(tooLong);
            return leftLonger ? multiply(first, second, pieces) : multiply(second, first, pieces);
        }));
    }

    private Decimal multiply(Decimal longer, Decimal shorter, List<Integer> pieces) {
        Decimal rest = shorter;
        Decimal carried = null;
        for (int piece : pieces) {
            Decimal partial = multiplyAndAdd(longer, packed.cut(rest, piece), carried);
            carried = packed.rescale(partial, partial.scale() - piece);
            rest = packed.rescale(rest.with(rest.digits(), rest.scale(), Decimal.State.ITEM), rest.scale() - piece)
                    .trimmed();
        }
        return multiplyAndAdd(longer, rest, carried);
    }

    private Decimal multiplyAndAdd(Decimal first, Decimal second, @Nullable Decimal carried) {
        Decimal product = packed.multiply(first, second);
        if (carried != null) {
            packed.operate(Opcode.AP, product, carried);
        }
        return product;
    }

    private Optional<Plan> quotient(Value.Operation division, int places, @Nullable Label sizeError) {
        return toAtLeast(division.right(), EXACT, sizeError)
                .flatMap(right -> shortened(right, DIVISOR_BYTES))
                .filter(divisor -> 2 * (PackedCode.FIELD - divisor.bytes()) - 1 > places)
                .flatMap(divisor -> plan(division.left(), places + divisor.scale(), sizeError)
                        .map(dividend -> new Plan(
                                Math.min(dividend.digits(), 2 * (PackedCode.FIELD - divisor.bytes()) - 1),
                                places,
                                true,
                                tooLong -> divide(dividend, divisor, tooLong))));
    }

    /** The quotient fits if the divisor is above the dividend's first digits, which a zero never is. */
    private Decimal divide(Plan dividend, Plan divisor, Label tooLong) {
        Decimal both = packed.copy(dividend.write(tooLong), PackedCode.FIELD);
        int length = divisor.bytes();
        Decimal by = divisor.write(tooLong);
        if (by.length() != length) {
            by = packed.copy(by, length);
        }
        Address digits = out.scratch();
        out.ss(Opcode.MVO, digits, length + 1, by.address(), length);
        out.ss(Opcode.CLC, both.address(), length, digits);
        out.branch(Relation.NOT_LESS, tooLong);
        packed.operate(Opcode.DP, both, by);
        int bytes = PackedCode.FIELD - length;
        return new Decimal(
                both.address(),
                bytes,
                Math.min(dividend.digits(), 2 * bytes - 1),
                dividend.scale() - divisor.scale(),
                Decimal.State.SCRATCH);
    }
}
