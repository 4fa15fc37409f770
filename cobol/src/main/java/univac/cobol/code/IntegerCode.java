package univac.cobol.code;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Place;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;
import univac.cpu.Opcode;
import univac.os3.module.ObjectModule;

/** Addresses, and the integers that are worked out in registers. */
final class IntegerCode {
    /** The longest operand that may be addressed in pieces from one base. */
    static final int REACH = 1024;

    private static final int POOLED_TEXT_LIMIT = 80;

    private final Emitter out;
    private final Repertoire repertoire;
    private final Function<Value, Decimal> wholeDecimal;
    private final Map<Place, Address> located = new HashMap<>();

    /** The function works out the integer part of any value in packed decimal, to nine digits. */
    IntegerCode(Emitter out, Repertoire repertoire, Function<Value, Decimal> wholeDecimal) {
        this.out = out;
        this.repertoire = repertoire;
        this.wholeDecimal = wholeDecimal;
    }

    Address address(Place place) {
        return address(place, 0);
    }

    /** @param spare a register that may be used for the address, or zero for a new one */
    private Address address(Place place, int spare) {
        if (!located.isEmpty() && located.containsKey(place)) {
            return Objects.requireNonNull(located.get(place));
        }
        if (place.base() instanceof Place.Constant constant) {
            if (place.terms().isEmpty() && constant.text().length() <= POOLED_TEXT_LIMIT) {
                return Address.text(constant.text()).plus(place.offset());
            }
            int offset = out.operations().intern(constant.text()).offset() + place.offset();
            return address(new Place(new Place.Static(), offset, place.terms(), place.size(), null), spare);
        }
        boolean isStatic = place.base() instanceof Place.Static;
        if (isStatic && place.terms().isEmpty()) {
            return new Address.Static(place.offset());
        }
        int register = spare == 0 ? out.register() : spare;
        sumTerms(register, place.terms());
        out.lend(() -> out.rx(place.terms().isEmpty() ? Opcode.L : Opcode.A, register, baseWord(place)));
        int displacement = isStatic ? 0 : place.offset();
        if (displacement < 0 || displacement >= Layout.PAGE_SIZE - REACH) {
            out.rx(Opcode.A, register, Address.word(displacement));
            displacement = 0;
        }
        return new Address.Based(register, displacement);
    }

    /** Runs the body with the address of a subscripted place worked out once. */
    void locating(Place place, Runnable body) {
        located.put(place, address(place));
        try {
            body.run();
        } finally {
            located.remove(place);
        }
    }

    private Address baseWord(Place place) {
        if (place.base() instanceof Place.Indirect indirect) {
            return aligned(indirect.pointer(), Literal.WORD);
        }
        return Address.of(
                place.base() instanceof Place.Common common
                        ? new Literal.External(
                                new ObjectModule.Reference(common.name(), ObjectModule.Binding.COMMON, common.size()))
                        : new Literal.StaticAddress(place.offset()));
    }

    private void sumTerms(int register, List<Place.Term> terms) {
        for (int i = 0; i < terms.size(); i++) {
            Place.Term term = terms.get(i);
            boolean first = i == 0;
            out.lend(() -> {
                int product = first ? register : out.register();
                load(product, term.index());
                repertoire.multiplyByConstant(product, term.stride());
                if (!first) {
                    out.rr(Opcode.AR, register, product);
                }
            });
        }
    }

    /** The address of the place's bytes on a boundary, which may be that of a copy. */
    Address aligned(Place place, int size) {
        if (place.isAligned(size)) {
            return address(place);
        }
        Address copy = out.scratch();
        out.lend(() -> out.ss(Opcode.MVC, copy, size, address(place)));
        return copy;
    }

    /** Stores a register with an instruction that needs its operand on a boundary. */
    void storeAligned(Opcode opcode, int register, Place place, int size) {
        Address staging = place.isAligned(size) ? address(place) : out.scratch();
        out.rx(opcode, register, staging);
        if (!place.isAligned(size)) {
            out.ss(Opcode.MVC, address(place), size, staging);
        }
    }

    /** Whether the value is best worked out in a register: it is made of binary integers, and cannot overflow. */
    boolean isBinary(Value value) {
        if (value instanceof Value.Operation operation) {
            return isBinary(operation.right()) && isBinary(operation.left()) && fitsRegister(operation);
        }
        if (value instanceof Value.Load load) {
            return load.format() instanceof Format.Binary binary && fitsRegister(binary) && binary.scale() == 0;
        }
        return value instanceof Value.Truncated truncated ? divisor(truncated) > 0 : isWord(value);
    }

    /** Whether it is binary, or becomes so when its short decimal items are converted. That suits a binary partner. */
    boolean isInteger(Value value) {
        if (isBinary(value)) {
            return true;
        }
        if (value instanceof Value.Operation operation) {
            return !(operation.right() instanceof Value.Operation)
                    && isInteger(operation.right())
                    && isInteger(operation.left())
                    && fitsRegister(operation);
        }
        return repertoire.converts()
                && value instanceof Value.Load load
                && (load.format() instanceof Format.Zoned || load.format() instanceof Format.Packed)
                && load.format() instanceof Format.Fixed format
                && format.scale() == 0
                && format.digits() <= Format.WORD_DIGITS;
    }

    /** Whether one or two instructions bring any number of this format into a register. */
    static boolean fitsRegister(Format.Binary format) {
        return switch (format.size()) {
            case 1 -> !format.signed();
            case 2 -> true;
            case Literal.WORD -> format.signed() || !format.isFull();
            default -> false;
        };
    }

    /** A halfword whose top bit is a digit, which the halfword instructions would take for a sign. */
    private static boolean isUnsignedHalfword(Format format) {
        return format instanceof Format.Binary binary && binary.size() == 2 && !binary.signed() && binary.isFull();
    }

    /** The constant by which a binary value is divided, if a register can do that, and otherwise zero. */
    private int divisor(Value.Truncated truncated) {
        if (!(truncated.scale() == 0
                && truncated.value() instanceof Value.Operation division
                && division.operator() == Value.Operator.DIVIDE
                && division.right() instanceof Value.Constant constant
                && isWord(constant)
                && isBinary(division.left()))) {
            return 0;
        }
        int divisor = constant.number().intValue();
        return repertoire.divides() || isShift(division.left(), divisor) ? Math.max(0, divisor) : 0;
    }

    private static boolean isShift(Value dividend, int divisor) {
        return Integer.bitCount(divisor) == 1
                && !Shape.of(dividend).orElseThrow().signed();
    }

    private void divide(int register, Value dividend, int divisor) {
        load(register, dividend);
        if (isShift(dividend, divisor)) {
            out.rx(Opcode.SRL, register, Address.immediate(Integer.numberOfTrailingZeros(divisor)));
        } else {
            repertoire.divide(register, divisor);
        }
    }

    private static boolean isWord(Value value) {
        return Shape.of(value)
                .filter(shape -> shape.scale() == 0 && shape.bound().bitLength() < Integer.SIZE)
                .isPresent();
    }

    private boolean fitsRegister(Value.Operation operation) {
        boolean possible = switch (operation.operator()) {
            case ADD, SUBTRACT -> true;
            case MULTIPLY -> operation.right() instanceof Value.Constant || repertoire.multipliesRegisters();
            case DIVIDE -> false;
        };
        // Each operation on the right holds a register, so deep ones are left to decimal arithmetic.
        boolean shallow =
                !(operation.right() instanceof Value.Operation right && right.right() instanceof Value.Operation);
        return possible && shallow && isWord(operation) && isWord(operation.left()) && isWord(operation.right());
    }

    /** Puts the integer part of any value in a work register. */
    void load(int register, Value value) {
        out.lend(() -> {
            if (value instanceof Value.Constant constant) {
                out.loadConstant(register, saturated(constant.number()));
            } else if (value instanceof Value.Operation operation && fitsRegister(operation)) {
                operate(register, operation);
            } else if (value instanceof Value.Truncated truncated && isBinary(truncated)) {
                divide(register, ((Value.Operation) truncated.value()).left(), divisor(truncated));
            } else if (value instanceof Value.Load load && isBinary(load)) {
                loadBinary(register, load.place(), load.format());
            } else if (value instanceof Value.AddressOf address) {
                out.rx(Opcode.LA, register, address(address.place(), register));
            } else if (value instanceof Value.EntryPoint entry) {
                out.rx(
                        Opcode.L,
                        register,
                        Address.of(new Literal.External(
                                new ObjectModule.Reference(entry.name(), ObjectModule.Binding.OPTIONAL, 0))));
            } else if (value instanceof Value.Call || value instanceof Value.Supervisor) {
                call(value);
                out.rr(Opcode.LR, register, 0);
            } else {
                Decimal decimal = wholeDecimal.apply(value);
                repertoire.toBinary(register, decimal.address(), decimal.length());
            }
        });
    }

    private static int saturated(BigDecimal number) {
        BigInteger whole = number.toBigInteger();
        return whole.bitLength() < Integer.SIZE
                ? whole.intValue()
                : whole.signum() * Shape.nines(Format.WORD_DIGITS).intValue();
    }

    int load(Value value) {
        int register = out.register();
        load(register, value);
        return register;
    }

    void loadBinary(int register, Place place, Format format) {
        OptionalInt keeper = out.keeper(place);
        if (keeper.isPresent()) {
            out.copy(register, keeper.getAsInt());
            return;
        }
        int size = format.size();
        Address address = size > 1 && place.isAligned(size) ? address(place, register) : aligned(place, size);
        if (size == 1) {
            out.rr(Opcode.SR, register, register);
        }
        out.rx(size == 1 ? Opcode.IC : size == 2 ? Opcode.LH : Opcode.L, register, address);
        if (isUnsignedHalfword(format)) {
            out.rx(Opcode.N, register, Address.word(Character.MAX_VALUE));
        }
    }

    private void operate(int register, Value.Operation operation) {
        load(register, operation.left());
        if (operation.operator() == Value.Operator.ADD) {
            apply(register, operation.right(), Opcode.A, Opcode.AH, Opcode.AR);
        } else if (operation.operator() == Value.Operator.SUBTRACT) {
            apply(register, operation.right(), Opcode.S, Opcode.SH, Opcode.SR);
        } else if (operation.right() instanceof Value.Constant factor) {
            repertoire.multiplyByConstant(register, factor.number().intValue());
        } else {
            repertoire.multiply(register, load(operation.right()));
        }
    }

    /** Uses the form of an instruction that suits the second operand. */
    private void apply(int register, Value operand, Opcode onWord, Opcode onHalfword, Opcode onRegister) {
        if (operand instanceof Value.Constant constant) {
            out.rx(onWord, register, Address.word(constant.number().intValue()));
        } else if (operand instanceof Value.Load load
                && isBinary(load)
                && load.format().size() > 1
                && out.keeper(load.place()).isEmpty()
                && !isUnsignedHalfword(load.format())) {
            int size = load.format().size();
            out.rx(size == 2 ? onHalfword : onWord, register, aligned(load.place(), size));
        } else {
            out.rr(onRegister, register, read(operand));
        }
    }

    /** Sets the condition code by two binary values. */
    void compare(Value left, Value right) {
        apply(read(left), right, Opcode.C, Opcode.CH, Opcode.CR);
    }

    /** A register that holds the value, and must not be changed. */
    private int read(Value value) {
        OptionalInt keeper = value instanceof Value.Load load ? out.keeper(load.place()) : OptionalInt.empty();
        return keeper.orElseGet(() -> load(value));
    }

    Emitter.Argument argument(Value value) {
        boolean direct = value instanceof Value.Constant
                || value instanceof Value.AddressOf
                || (value instanceof Value.Load load && load.format().equals(Format.WORD));
        return direct ? () -> load(0, value) : () -> out.rr(Opcode.LR, 0, load(value));
    }

    /** Makes a library or supervisor call, which leaves its result in R0. */
    void call(Value value) {
        if (value instanceof Value.Call call) {
            out.call(
                    call.routine(),
                    call.arguments().stream().map(this::argument).toArray(Emitter.Argument[]::new));
            return;
        }
        Value.Supervisor call = (Value.Supervisor) value;
        int second = load(call.r1());
        argument(call.r0()).load();
        out.rr(Opcode.LR, 1, second);
        out.svc(call.service());
    }

    /** Whether {@link #store} is the way to store this value in this format. */
    boolean stores(Op.Store store) {
        if (!isBinary(store.target())) {
            return false;
        }
        Format.Binary format = (Format.Binary) store.target().format();
        boolean plain = store.sizeError() == null && !store.rounded();
        if (!format.isFull()) {
            return isInteger(store.value()) || (!format.limited() && plain);
        }
        Optional<Shape> shape = Shape.of(store.value());
        return plain
                && shape.isPresent()
                && (format.signed() || !shape.get().signed())
                && (isBinary(store.value())
                        || wrapsRound(store.value())
                        || shape.get().at(0).digits() <= Format.WORD_DIGITS);
    }

    /** A sum of two binary integers has the right low bits in a register, even when it overflows. */
    private boolean wrapsRound(Value value) {
        return value instanceof Value.Operation sum
                && sum.operator().isAdditive()
                && isInteger(sum.left())
                && (isBinary(sum.right()) || (sum.right() instanceof Value.Load && isInteger(sum.right())));
    }

    void store(Op.Store store) {
        Format.Binary format = (Format.Binary) store.target().format();
        OptionalInt keeper = changesItself(store) ? out.keeper(store.target().place()) : OptionalInt.empty();
        int register = keeper.orElseGet(out::register);
        if (format.isFull() && wrapsRound(store.value())) {
            out.lend(() -> operate(register, (Value.Operation) store.value()));
        } else {
            load(register, store.value());
        }
        if (format.limited()) {
            limit(register, store, format);
        }
        storeBinary(register, store.target().place(), format.size());
    }

    /** Whether the value is one operation on the item that receives it. */
    private static boolean changesItself(Op.Store store) {
        Value value = store.value() instanceof Value.Truncated truncated ? truncated.value() : store.value();
        return store.sizeError() == null
                && value instanceof Value.Operation operation
                && operation.left().equals(store.target());
    }

    void storeBinary(int register, Place place, int size) {
        storeAligned(size == 1 ? Opcode.STC : size == 2 ? Opcode.STH : Opcode.ST, register, place, size);
        out.keeper(place).ifPresent(keeper -> out.copy(keeper, register));
    }

    /** An item that is only counted up cannot pass its lower limit. */
    private static boolean countsUp(Op.Store store) {
        return store.value() instanceof Value.Operation sum
                && sum.operator() == Value.Operator.ADD
                && sum.left().equals(store.target())
                && !Shape.of(sum.right()).orElseThrow().signed();
    }

    private void limit(int register, Op.Store store, Format.Binary format) {
        Shape shape = Shape.of(store.value()).orElseThrow();
        Label sizeError = store.sizeError();
        // A decimal item may hold a minus sign even though its picture has none.
        boolean binary = isBinary(store.value());
        boolean signed = shape.signed() || !binary;
        if (signed && !format.signed()) {
            out.rr(Opcode.LTR, register, register);
            out.when(Relation.LESS, () -> repertoire.negate(register));
        }
        int greatest =
                Shape.nines(Math.min(format.digits(), Format.WORD_DIGITS)).intValue();
        if (shape.bound().compareTo(BigInteger.valueOf(greatest)) <= 0) {
            return;
        }
        Label tooLarge = sizeError == null ? out.label() : sizeError;
        if (signed && format.signed() && !(binary && countsUp(store))) {
            out.rx(Opcode.C, register, Address.word(-greatest));
            out.branch(Relation.LESS, tooLarge);
        }
        out.rx(Opcode.C, register, Address.word(greatest));
        if (sizeError != null) {
            out.branch(Relation.GREATER, sizeError);
            return;
        }
        out.when(Relation.GREATER, () -> {
            out.define(tooLarge);
            repertoire.remainder(register, greatest + 1);
        });
    }
}
