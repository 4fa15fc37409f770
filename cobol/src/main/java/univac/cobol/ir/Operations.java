package univac.cobol.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.cobol.source.Limit;
import univac.cobol.source.Position;
import univac.cobol.syntax.Relation;

/** The operations of one object module and its static storage, as they are built up. */
public final class Operations {
    /** Static storage starts with the save area, so that R13 addresses both. */
    public static final Place SAVE_AREA = Place.of(new Place.Static(), 72);

    /** What stands at 4 from an entry point of a COBOL program. The address of its CANCEL routine follows. */
    public static final String SIGNATURE = "COBL";

    private static final int DOUBLEWORD = 8;

    /** A longer packed item is dearer to store than a wide number. */
    private static final int MOST_HELD_DIGITS = 25;

    private final List<Op> list = new ArrayList<>();
    private final Map<String, Place> constants = new LinkedHashMap<>();
    private final IdentityHashMap<Op.Perform, Place> savedCells = new IdentityHashMap<>();
    private final Set<Op.Perform> guarded = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean placingSavedCells;
    private long storageSize = SAVE_AREA.size();
    private int labels;
    private @Nullable Position position;

    public List<Op> list() {
        return Collections.unmodifiableList(list);
    }

    /** Gives up the operations in order, so that the memory of each is free once it has been dealt with. */
    public void drain(Consumer<Op> taker) {
        Collections.reverse(list);
        while (!list.isEmpty()) {
            taker.accept(list.remove(list.size() - 1));
        }
    }

    public long storageSize() {
        return storageSize;
    }

    /** Static storage that is loaded as zeros, on the boundary that suits its size. */
    public Place allocate(int size) {
        int boundary = Math.min(DOUBLEWORD, Integer.highestOneBit(Math.max(1, size)));
        long offset = (storageSize + boundary - 1) / boundary * boundary;
        storageSize = offset + size;
        return new Place(new Place.Static(), (int) offset, List.of(), size, null);
    }

    /** Static storage that is loaded with the text. */
    public Place intern(String text) {
        return constants.computeIfAbsent(text, unused -> allocate(text.length()));
    }

    public Map<String, Place> interned() {
        return Collections.unmodifiableMap(constants);
    }

    public Value.Load variable(Format format) {
        return new Value.Load(allocate(format.size()), format);
    }

    public Value.Load word() {
        return variable(Format.WORD);
    }

    /** A new word that is given a value here. */
    public Value.Load word(Value value) {
        Value.Load word = word();
        set(word, value);
        return word;
    }

    /** A list of new words that are given values here. */
    public Place words(List<Value> values) {
        int size = Format.WORD.size();
        Place words = allocate(size * values.size());
        for (int i = 0; i < values.size(); i++) {
            set(new Value.Load(words.part(size * i, size), Format.WORD), values.get(i));
        }
        return words;
    }

    /** The value as it is now, exactly, whatever happens later to the items that it names. */
    public Value hold(Value value, @Nullable Label sizeError) {
        if (value instanceof Value.Constant) {
            return value;
        }
        Value.Load held = variable(holding(value));
        add(new Op.Store(value, held, false, sizeError));
        return held;
    }

    /**
     * The value, or one that is equal to it now and has few parts. Later stages walk a value's parts again and again, and
     * a part that is used twice is worked out twice. A quotient stays one, so that it is still exact.
     */
    public Value simplify(Value value, @Nullable Label sizeError) {
        if (!Complexity.isGreat(value)) {
            return value;
        }
        if (value instanceof Value.Operation quotient && quotient.operator() == Value.Operator.DIVIDE) {
            return hold(quotient.left(), sizeError).over(hold(quotient.right(), sizeError));
        }
        return hold(value, sizeError);
    }

    /** The integer, or else a word that is given it here, so that an address can be worked out from it in registers. */
    public Value subscript(Value value) {
        return Complexity.isGreatForSubscript(value) ? word(value) : value;
    }

    /** The two results of a division, as they are now. */
    public record Division(Value quotient, Value remainder) {}

    /** Divides to so many decimal places. One DP gives both results, unless the numbers are too long for it. */
    public Division divide(Value dividend, Value divisor, int scale, @Nullable Label sizeError) {
        Value.Truncated quotient = new Value.Truncated(dividend.over(divisor), scale);
        Optional<Shape> left = Shape.of(quotient);
        Optional<Shape> right = Shape.of(divisor);
        if (left.isEmpty()
                || right.isEmpty()
                || Shape.of(dividend).orElseThrow().scale()
                        > scale + right.get().scale()) {
            return divideInSteps(dividend, divisor, scale, sizeError);
        }
        Format first = new Format.Packed(left.get().digits(), scale, true);
        Format second =
                new Format.Packed(right.get().digits(), scale + right.get().scale(), true);
        Place field = allocate(first.size() + second.size());
        add(new Op.Divide(quotient, field, sizeError));
        return new Division(
                new Value.Load(field.part(0, first.size()), first),
                new Value.Load(field.part(first.size(), second.size()), second));
    }

    /** The results are often short, even when the steps towards them are not. */
    private Division divideInSteps(Value dividend, Value divisor, int scale, @Nullable Label sizeError) {
        Value quotient = new Value.Truncated(dividend.over(divisor), scale);
        Optional<Shape> left = Shape.of(dividend);
        Optional<Shape> right = Shape.of(divisor);
        if (left.isEmpty() || right.isEmpty() || Shape.of(quotient).isPresent()) {
            Value held = hold(quotient, sizeError);
            return new Division(held, hold(dividend.minus(held.times(divisor)), sizeError));
        }
        int exact = scale + right.get().scale();
        int common = Math.max(exact, left.get().scale());
        Value held = holdWithin(quotient, left.get().at(exact).digits(), scale, sizeError);
        return new Division(
                held,
                holdWithin(
                        dividend.minus(held.times(divisor)), right.get().digits() + common - exact, common, sizeError));
    }

    /** As {@link #hold}, for a value that is known to need no more than so many digits at a scale. */
    @API(status = API.Status.INTERNAL)
    public Value holdWithin(Value value, int digits, int scale, @Nullable Label sizeError) {
        if (digits > MOST_HELD_DIGITS) {
            return hold(value, sizeError);
        }
        Value.Load held = variable(new Format.Packed(digits | 1, scale, true));
        add(new Op.Store(value, held, false, sizeError));
        return held;
    }

    private static Format holding(Value value) {
        if (value instanceof Value.Load load && !(load.format() instanceof Format.Zoned)) {
            return load.format();
        }
        if (value.isFloating()) {
            return new Format.Floating(DOUBLEWORD);
        }
        return Shape.of(value)
                .<Format>map(shape ->
                        new Format.Packed(Math.min(shape.digits() | 1, Shape.MOST_DIGITS), shape.scale(), true))
                .orElse(new Format.Wide());
    }

    /** The place as it is now, whatever happens later to its subscripts and its length. */
    public Place pin(Place place) {
        Place fixed = place.terms().isEmpty()
                ? place
                : word(new Value.AddressOf(place)).place().pointee(place.size());
        return place.hasFixedLength() ? fixed : fixed.withLength(word(place.length()));
    }

    public Label label() {
        return new Label(labels++);
    }

    /** A new label, defined here. */
    public Label here() {
        Label label = label();
        define(label);
        return label;
    }

    public void add(Op op) {
        if (op instanceof Op.Mark mark && mark.position() != null) {
            position = mark.position();
        }
        if (op instanceof Op.Perform perform && placingSavedCells) {
            placeSavedCell(perform);
        }
        list.add(op);
        if (position != null) {
            Limit.OPERATIONS.check(list.size(), position);
            Limit.STORAGE.check(storageSize, position);
        }
    }

    /**
     * Whether each PERFORM from here on gets the word that keeps its exit's old content at once, and not when code is
     * generated. A recursive program needs those words among the storage that it saves.
     */
    @API(status = API.Status.INTERNAL)
    public void placeSavedCells(boolean now) {
        placingSavedCells = now;
    }

    @API(status = API.Status.INTERNAL)
    public void placeSavedCell(Op.Perform perform) {
        savedCells.computeIfAbsent(perform, unplaced -> allocate(Format.WORD.size()));
    }

    @API(status = API.Status.INTERNAL)
    public Place savedCell(Op.Perform perform) {
        Place placed = savedCells.get(perform);
        return placed == null ? allocate(Format.WORD.size()) : placed;
    }

    /** Has this PERFORM cancel the job if it is returned to more often than it was started. */
    @API(status = API.Status.INTERNAL)
    public void guard(Op.Perform perform) {
        guarded.add(perform);
    }

    @API(status = API.Status.INTERNAL)
    public boolean isGuarded(Op.Perform perform) {
        return guarded.contains(perform);
    }

    public void define(Label label) {
        add(new Op.Define(label));
    }

    public void jump(Label target) {
        add(new Op.Jump(target));
    }

    public void jumpIf(Value left, Relation relation, Value right, Label target) {
        if (!(left instanceof Value.Constant first && right instanceof Value.Constant second)) {
            add(new Op.CompareNumbers(left, relation, right, target));
        } else if (relation.holdsFor(first.number().compareTo(second.number()))) {
            jump(target);
        }
    }

    public void jumpIf(Place left, Relation relation, Place right, Label target) {
        add(new Op.CompareText(left, relation, right, ' ', null, target));
    }

    public void jumpIf(Place left, Relation relation, String right, Label target) {
        jumpIf(left, relation, Place.constant(right), target);
    }

    /** Makes the operations that the body adds conditional. */
    public void when(Value left, Relation relation, Value right, Runnable body) {
        Label past = label();
        jumpIf(left, relation.negated(), right, past);
        body.run();
        define(past);
    }

    public void when(Place left, Relation relation, String right, Runnable body) {
        Label past = label();
        jumpIf(left, relation.negated(), right, past);
        body.run();
        define(past);
    }

    /** Repeats the body for each value of a new counter from zero up to, but not with, the count. */
    public void repeat(Value count, Consumer<Value> body) {
        Value.Load counter = word(Value.ZERO);
        keeping(List.of(counter), () -> {
            Label top = here();
            when(counter, Relation.LESS, count, () -> {
                body.accept(counter);
                increase(counter, Value.ONE);
                jump(top);
            });
        });
    }

    /**
     * Keeps one or two of the compiler's own words in registers through a loop, if that is simple enough to spare them.
     * Nothing else may jump into the loop.
     */
    @API(status = API.Status.INTERNAL)
    public void keeping(List<Value.Load> words, Runnable loop) {
        int start = list.size();
        loop.run();
        keepFrom(start, words);
    }

    /**
     * Repeats the tests for each value of the index up to the last, which it must not have passed.
     *
     * @param companion something else that is counted up with the index
     */
    @API(status = API.Status.INTERNAL)
    public void search(Value.Load index, Value.@Nullable Load companion, Value last, Runnable tests) {
        int start = list.size();
        Label top = here();
        tests.run();
        Op test = list.get(list.size() - 1);
        if (companion == null && list.size() == start + 2 && SimpleOps.stepsThrough(test, index)) {
            list.set(start + 1, new Op.Search(index, last, test, SimpleOps.operands(test)));
            return;
        }
        increase(index, Value.ONE);
        if (companion != null) {
            increase(companion, Value.ONE);
        }
        jumpIf(index, Relation.NOT_GREATER, last, top);
        keepFrom(start, List.of(index));
    }

    private void keepFrom(int start, List<Value.Load> words) {
        List<Place> places = words.stream().map(Value.Load::place).toList();
        if (places.stream().allMatch(SimpleOps::isFixed)
                && list.subList(start, list.size()).stream().allMatch(SimpleOps::isSimple)) {
            list.add(start, new Op.Keep(places));
            add(new Op.Keep(List.of()));
        }
    }

    /** Puts the body out of the way here, and gives the operation that performs it. */
    public Op.Perform subroutine(Runnable body) {
        Label past = label();
        jump(past);
        Op.Perform perform = new Op.Perform(here(), allocate(Format.WORD.size()));
        body.run();
        add(new Op.Exit(perform.exit()));
        define(past);
        return perform;
    }

    public void set(Value.Load target, Value value) {
        add(new Op.Store(value, target, false, null));
    }

    public void increase(Value.Load target, Value amount) {
        set(target, target.plus(amount));
    }

    public void copy(Place from, Place to) {
        add(new Op.Copy(from, to, ' '));
    }

    public void copy(String text, Place to) {
        copy(Place.constant(text), to);
    }

    public void fill(Place place, char character) {
        add(new Op.Copy(Place.constant(""), place, character));
    }

    public void supervisor(Service service, Value r0, Value r1) {
        add(new Op.Evaluate(new Value.Supervisor(service, r0, r1)));
    }

    /** Calls a service that takes an address and a length. */
    public void supervisor(Service service, Place text) {
        supervisor(service, text.length(), new Value.AddressOf(text));
    }

    /** Cancels the job, with the cause. */
    public void fail(String cause) {
        supervisor(Service.FAIL, Place.constant(cause));
    }
}
