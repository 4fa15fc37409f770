package univac.cobol.code;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Place;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;
import univac.cpu.Opcode;

/** Moves, adds and compares binary integers of eight bytes without converting them. It needs the 90/30's carries. */
final class DoublewordCode {
    private static final int NO_CARRY = 12;
    private static final int CARRY = 3;

    private final Emitter out;
    private final IntegerCode integers;
    private final Repertoire repertoire;

    DoublewordCode(Emitter out, IntegerCode integers, Repertoire repertoire) {
        this.out = out;
        this.integers = integers;
        this.repertoire = repertoire;
    }

    private boolean isItem(Value value) {
        return repertoire.carries()
                && value instanceof Value.Load load
                && load.format() instanceof Format.Binary binary
                && binary.size() == Long.BYTES
                && binary.scale() == 0
                && (binary.signed() || binary.limited());
    }

    private boolean isOperand(Value value) {
        return isItem(value)
                || integers.isInteger(value)
                || isProduct(value)
                || (value instanceof Value.Constant
                        && Shape.of(value)
                                .filter(shape -> shape.scale() == 0 && shape.digits() <= Format.MOST_DIGITS)
                                .isPresent());
    }

    private boolean isProduct(Value value) {
        return value instanceof Value.Operation product
                && product.operator() == Value.Operator.MULTIPLY
                && integers.isInteger(product.left())
                && !(product.right() instanceof Value.Operation)
                && integers.isInteger(product.right());
    }

    /** The address of the value as eight bytes on a word boundary. It holds no register. */
    private Address image(Value value) {
        if (value instanceof Value.Constant constant) {
            long number = constant.number().longValue();
            return Address.bytes(ByteBuffer.allocate(Long.BYTES).putLong(number).array(), Literal.WORD);
        }
        if (value instanceof Value.Load load && isItem(load) && isAtHand(load.place())) {
            return integers.address(load.place());
        }
        Address copy = out.scratch();
        out.lend(() -> {
            if (value instanceof Value.Load load && isItem(load)) {
                out.ss(Opcode.MVC, copy, Long.BYTES, integers.address(load.place()));
            } else if (value instanceof Value.Operation product && isProduct(product)) {
                int first = integers.load(product.left());
                int second = integers.load(product.right());
                out.rr(Opcode.LR, 1, first);
                out.rr(Opcode.MR, 0, second);
                out.rs(Opcode.STM, 0, 1, copy);
            } else {
                out.rr(Opcode.LR, 0, integers.load(value));
                out.rx(Opcode.SRDA, 0, Address.immediate(Integer.SIZE));
                out.rs(Opcode.STM, 0, 1, copy);
            }
        });
        return copy;
    }

    private static boolean isAtHand(Place place) {
        return place.base() instanceof Place.Static && place.terms().isEmpty() && place.isAligned(Literal.WORD);
    }

    boolean compares(Value left, Value right) {
        return (isItem(left) || isItem(right)) && isOperand(left) && isOperand(right);
    }

    void compare(Value left, Value right) {
        Address first = image(left);
        Address second = image(right);
        out.rx(Opcode.L, 0, first);
        out.rx(Opcode.C, 0, second);
        out.when(
                Relation.EQUAL,
                () -> out.ss(Opcode.CLC, first.plus(Literal.WORD), Literal.WORD, second.plus(Literal.WORD)));
    }

    boolean stores(Op.Store store) {
        return isItem(store.target())
                && (((Format.Binary) store.target().format()).limited() || store.sizeError() == null)
                && (isOperand(store.value())
                        || (store.value() instanceof Value.Operation sum
                                && sum.operator().isAdditive()
                                && isOperand(sum.left())
                                && isOperand(sum.right())));
    }

    /** A result that is near the limit of its picture, or beyond it, is left to the other way. */
    void store(Op.Store store, Runnable otherWay) {
        Format.Binary format = (Format.Binary) store.target().format();
        if (!isOperand(store.value()) && store.value() instanceof Value.Operation sum) {
            add(image(sum.left()), sum.operator(), image(sum.right()));
        } else {
            out.rs(Opcode.LM, 0, 1, image(store.value()));
        }
        BigInteger greatest = Shape.nines(format.digits());
        boolean fits = !format.limited()
                || Shape.of(store.value())
                        .filter(shape -> shape.bound().compareTo(greatest) <= 0
                                && (format.signed() || (!shape.signed() && store.value() instanceof Value.Constant)))
                        .isPresent();
        if (fits) {
            deliver(store.target().place());
            return;
        }
        Label doubtful = out.label();
        Label done = out.label();
        int limit = greatest.shiftRight(Integer.SIZE).intValue();
        out.rx(Opcode.C, 0, Address.word(limit));
        out.branch(Relation.NOT_LESS, doubtful);
        out.rx(Opcode.C, 0, Address.word(format.signed() ? -limit : 0));
        out.branch(Relation.LESS, doubtful);
        deliver(store.target().place());
        out.branch(Emitter.ALWAYS, done);
        out.define(doubtful);
        otherWay.run();
        out.define(done);
    }

    private void add(Address first, Value.Operator operator, Address second) {
        boolean adds = operator == Value.Operator.ADD;
        Label settled = out.label();
        out.rs(Opcode.LM, 0, 1, first);
        out.rx(adds ? Opcode.AL : Opcode.SL, 1, second.plus(Literal.WORD));
        out.branch(adds ? NO_CARRY : CARRY, settled);
        out.rx(Opcode.AL, 0, Address.word(adds ? 1 : -1));
        out.define(settled);
        out.rx(adds ? Opcode.AL : Opcode.SL, 0, second);
    }

    private void deliver(Place target) {
        Address staging = isAtHand(target) ? integers.address(target) : out.scratch();
        out.rs(Opcode.STM, 0, 1, staging);
        if (!isAtHand(target)) {
            out.lend(() -> out.ss(Opcode.MVC, integers.address(target), Long.BYTES, staging));
        }
    }
}
