package univac.cobol.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Alphabet;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;

/** INSPECT, EXAMINE and TRANSFORM. */
final class InspectStatements {

    /** The bits of a zone that tell C and D from F. */
    private static final List<Integer> SIGN_BITS = List.of(0x20, 0x10);

    private final Context context;
    private final Operations ops;

    /** The offsets in the subject between which an operand is sought. */
    private record Window(Value start, Value end) {
        Place of(Place subject) {
            return subject.part(start, end.minus(start));
        }
    }

    InspectStatements(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    void enterRules(Statements statements) {
        statements.rule(DataStatement.Inspect.class, this::inspect);
        statements.rule(DataStatement.Convert.class, this::convert);
        statements.rule(DataStatement.Examine.class, examine -> {
            examine.inspect()
                    .tallying()
                    .forEach(match -> ops.set(context.operands().counter(match.action()), Value.ZERO));
            inspect(examine.inspect());
        });
    }

    /** Counting may change the subscripts of the other operands, which must be taken as they were at the start. */
    private void inspect(DataStatement.Inspect statement) {
        List<DataStatement.Match> matches = Stream.concat(statement.tallying().stream(), statement.replacing().stream())
                .toList();
        Stream<Expression> operands = statement.tallying().isEmpty() || matches.size() == 1
                ? Stream.empty()
                : matches.stream()
                        .flatMap(match -> Stream.of(
                                match.sought(),
                                match.action(),
                                match.bounds().before(),
                                match.bounds().after()))
                        .filter(Objects::nonNull);
        context.operands()
                .withSubscriptsSettled(
                        operands,
                        () -> withSubject(
                                statement.subject(), !statement.replacing().isEmpty(), subject -> {
                                    pass(subject, statement.tallying(), true);
                                    pass(subject, statement.replacing(), false);
                                }));
    }

    /** A signed number is inspected without its sign, which is put back afterwards. */
    private void withSubject(Expression expression, boolean changed, Consumer<Place> body) {
        if (changed) {
            context.operands().target(expression);
        }
        // Even when it is changed, a group of varying size is inspected at its present length.
        Operand operand = context.operands().operand(expression);
        if (!(operand instanceof Operand.Field field) || !field.type().isDisplay()) {
            throw context.wrongKind(expression, operand, "an item of usage DISPLAY");
        }
        Place subject = ops.pin(field.place());
        if (!(field.type().format() instanceof Format.Zoned zoned) || !zoned.signed()) {
            body.accept(subject);
        } else if (zoned.sign().isSeparate()) {
            body.accept(subject.part(zoned.start(), zoned.digits()));
        } else {
            Place sign = subject.part(zoned.signOffset(), 1);
            Place saved = ops.allocate(1);
            ops.copy(sign, saved);
            ops.add(new Op.SetBits(sign, Format.UNSIGNED_ZONE, true));
            body.accept(subject);
            for (int bit : SIGN_BITS) {
                Label kept = ops.label();
                ops.add(new Op.TestBit(saved, bit, true, kept));
                ops.add(new Op.SetBits(sign, bit, false));
                ops.define(kept);
            }
        }
    }

    private void pass(Place subject, List<DataStatement.Match> matches, boolean tallying) {
        if (matches.isEmpty()) {
            return;
        }
        Optional<CharacterInspection> quick = CharacterInspection.of(context, matches, tallying);
        if (quick.isEmpty()) {
            loop(subject, matches, tallying);
        } else if (tallying) {
            quick.get().tally(window(subject, matches.get(0).bounds()).of(subject));
        } else {
            quick.get().replace(window(subject, matches.get(0).bounds()).of(subject));
        }
    }

    /** At each position the operands are tried in order, and the first that matches takes its characters. */
    private void loop(Place subject, List<DataStatement.Match> matches, boolean tallying) {
        Value.Load position = ops.word(Value.ZERO);
        Label top = ops.label();
        List<Runnable> attempts = new ArrayList<>();
        List<Runnable> totals = new ArrayList<>();
        List<Place> operands = new ArrayList<>();
        for (DataStatement.Match match : matches) {
            Place sought = match.sought() == null ? null : characters(match.sought());
            Optional.ofNullable(sought).ifPresent(operands::add);
            Value length = sought == null ? Value.ONE : sought.length();
            Runnable action =
                    tallying ? counting(match, totals) : replacing(match, sought, subject.part(position, length));
            attempts.add(attempt(match, subject, sought, position, () -> {
                action.run();
                ops.increase(position, length);
                ops.jump(top);
            }));
        }
        ops.define(top);
        if (operands.size() == matches.size()) {
            ByteTables.skipToAny(ops, subject, position, operands);
        }
        ops.when(position, Relation.LESS, subject.length(), () -> {
            attempts.forEach(Runnable::run);
            ops.increase(position, Value.ONE);
            ops.jump(top);
        });
        totals.forEach(Runnable::run);
    }

    private Runnable counting(DataStatement.Match match, List<Runnable> totals) {
        Value.Load total = context.operands().pinnedCounter(match.action());
        Value.Load count = ops.word(Value.ZERO);
        totals.add(() -> ops.increase(total, count));
        return () -> ops.increase(count, Value.ONE);
    }

    private Runnable replacing(DataStatement.Match match, @Nullable Place sought, Place matched) {
        Place replacement = sameLength(match.action(), sought == null ? Place.constant(" ") : sought, false);
        return () -> ops.copy(replacement, matched);
    }

    /** Sets up an operand now, and gives the code that tries it at the position. */
    private Runnable attempt(
            DataStatement.Match match, Place subject, @Nullable Place sought, Value position, Runnable matched) {
        Window window = window(subject, match.bounds());
        Value length = sought == null ? Value.ONE : sought.length();
        // LEADING must match just where its run has reached; FIRST puts its start out of reach once it has matched.
        Value start = switch (match.reach()) {
            case ALL -> window.start();
            case TRAILING -> trailingRun(subject, window, Objects.requireNonNull(sought));
            case LEADING, FIRST -> ops.word(window.start());
        };
        return () -> {
            Label next = ops.label();
            if (!start.equals(Value.ZERO)) {
                ops.jumpIf(
                        position,
                        match.reach() == DataStatement.Reach.LEADING ? Relation.NOT_EQUAL : Relation.LESS,
                        start,
                        next);
            }
            if (!length.equals(Value.ONE) || !window.end().equals(subject.length())) {
                ops.jumpIf(position.plus(length), Relation.GREATER, window.end(), next);
            }
            if (sought != null && !sought.hasFixedLength()) {
                // An empty operand, as TRIM may give, would match for ever.
                ops.jumpIf(length, Relation.NOT_GREATER, Value.ZERO, next);
            }
            if (sought != null) {
                ops.jumpIf(subject.part(position, length), Relation.NOT_EQUAL, sought, next);
            }
            if (match.reach() == DataStatement.Reach.LEADING || match.reach() == DataStatement.Reach.FIRST) {
                ops.set(
                        (Value.Load) start,
                        match.reach() == DataStatement.Reach.LEADING ? position.plus(length) : subject.length());
            }
            matched.run();
            ops.define(next);
        };
    }

    /** Where the occurrences start that reach, one after another, to the end of the window. */
    private Value trailingRun(Place subject, Window window, Place sought) {
        Value.Load start = ops.word(window.end());
        Value.Load earlier = ops.word();
        Label found = ops.label();
        ops.jumpIf(sought.length(), Relation.NOT_GREATER, Value.ZERO, found);
        Label top = ops.here();
        ops.set(earlier, start.minus(sought.length()));
        ops.jumpIf(earlier, Relation.LESS, window.start(), found);
        ops.jumpIf(subject.part(earlier, sought.length()), Relation.NOT_EQUAL, sought, found);
        ops.set(start, earlier);
        ops.jump(top);
        ops.define(found);
        return start;
    }

    private Window window(Place subject, DataStatement.Bounds bounds) {
        Value start = Value.ZERO;
        if (bounds.after() != null) {
            Place delimiter = characters(bounds.after());
            start = ops.word(ByteTables.find(ops, subject, delimiter).plus(delimiter.length()));
        }
        return new Window(
                start,
                bounds.before() == null
                        ? subject.length()
                        : ByteTables.find(ops, subject, characters(bounds.before())));
    }

    private Place characters(Expression expression) {
        Operand operand = context.operands().operand(expression);
        return ops.pin(
                operand instanceof Operand.Figurative figurative
                        ? Place.constant(figurative.pattern())
                        : context.moves().text(operand));
    }

    /** The operand that takes the place of another, character for character. */
    private Place sameLength(Expression expression, Place other, boolean oneServesAll) {
        if (context.operands().operand(expression) instanceof Operand.Figurative figurative) {
            return context.repeated(figurative.pattern(), other.size());
        }
        Place place = characters(expression);
        if (oneServesAll && place.size() == 1 && other.size() > 1) {
            return place.text()
                    .map(character -> context.repeated(character, other.size()))
                    .orElseGet(() -> {
                        Place repeated = ops.allocate(other.size());
                        ops.copy(place, repeated.part(0, 1));
                        ops.copy(repeated.part(0, other.size() - 1), repeated.part(1, other.size() - 1));
                        return repeated;
                    });
        }
        if (place.hasFixedLength() && other.hasFixedLength() && place.size() != other.size()) {
            throw context.badStatement("what is put in must be as long as what it replaces");
        }
        return place;
    }

    private void convert(DataStatement.Convert statement) {
        withSubject(statement.subject(), true, subject -> {
            Place from = characters(statement.from());
            Place table = table(from, sameLength(statement.to(), from, true));
            ops.add(new Op.Translate(window(subject, statement.bounds()).of(subject), table));
        });
    }

    /** Where a character is given twice, the first counts. */
    private Place table(Place from, Place to) {
        Optional<String> sources = from.text();
        Optional<String> results = to.text();
        if (sources.isPresent() && results.isPresent()) {
            return ByteTables.translation(character -> sources.get().indexOf(character) < 0
                    ? character
                    : results.get().charAt(sources.get().indexOf(character)));
        }
        Place table = ops.allocate(Alphabet.CODES);
        ops.copy(ByteTables.translation(character -> character), table);
        ops.repeat(from.length(), count -> {
            Value offset = ops.word(from.length().minus(1).minus(count));
            ops.copy(
                    to.part(offset, Value.ONE),
                    table.part(new Value.Load(from.part(offset, Value.ONE), Format.BYTE), Value.ONE));
        });
        return table;
    }
}
