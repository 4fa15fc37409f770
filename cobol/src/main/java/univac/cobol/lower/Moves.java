package univac.cobol.lower;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Category;
import univac.cobol.ir.Editing;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cobol.source.Abandoned;
import univac.cobol.source.Limit;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Relation;

/** The rules of MOVE, which every statement that moves data shares. */
final class Moves {

    private static final int YEAR_DIGITS = 4;

    private final Context context;
    private final Operations ops;

    Moves(Context context, Operations ops) {
        this.context = context;
        this.ops = ops;
    }

    void move(Operand from, Operand.Field to) {
        if (from.isGroup() || to.isGroup()) {
            copy(from instanceof Operand.Computed ? Operand.Field.text(text(from)) : from, to);
        } else if (to.takesNumber()) {
            toNumber(from, to);
        } else {
            toCharacters(from, to);
        }
    }

    /** Copies bytes as they are. */
    private void copy(Operand from, Operand.Field to) {
        if (from instanceof Operand.Figurative figurative) {
            fill(figurative, to.place());
            return;
        }
        Place source = ((Operand.Field) from).place();
        ops.add(
                to.type().justified()
                        ? new Op.CopyRight(source, to.place(), ' ')
                        : new Op.Copy(source, to.place(), ' '));
    }

    void fill(Operand.Figurative figurative, Place place) {
        if (figurative.pattern().length() == 1) {
            ops.fill(place, figurative.pattern().charAt(0));
        } else {
            ops.copy(context.repeated(figurative.pattern(), place.size()), place);
        }
    }

    private void toCharacters(Operand from, Operand.Field to) {
        Operand source = from;
        if (from.isNumeric() && !(from instanceof Operand.Figurative)) {
            if (to.category() == Category.ALPHABETIC) {
                throw refuse(from, to, "a number cannot go to an alphabetic item");
            }
            if (!isInteger(from)
                    && !(from instanceof Operand.Field field && field.category() == Category.EXTERNAL_FLOATING)) {
                throw refuse(from, to, "only an integer can go to an alphanumeric item; use an edited picture");
            }
            source = Operand.Field.text(text(from));
        }
        if (to.category() == Category.ALPHANUMERIC_EDITED) {
            insert(source, to);
        } else {
            copy(source, to);
        }
    }

    private static boolean isInteger(Operand operand) {
        return operand instanceof Operand.Computed computed
                ? !computed.text().contains(".")
                : ((Operand.Field) operand).type().isInteger();
    }

    private void insert(Operand from, Operand.Field to) {
        String symbols = to.type().symbols();
        context.diagnostics()
                .spend(Limit.EXPANSION, symbols.length(), context.verb().position());
        Operand.Field characters = Operand.Field.text(
                ops.allocate(StringUtils.replaceChars(symbols, "B0/", null).length()));
        copy(from, characters);
        Place target = ops.pin(to.place());
        ops.copy(StringUtils.replaceChars(symbols, "AX9B", "    "), target);
        int used = 0;
        for (Matcher run = Pattern.compile("[AX9]+").matcher(symbols);
                run.find();
                used += run.group().length()) {
            ops.copy(
                    characters.place().part(used, run.group().length()),
                    target.part(run.start(), run.group().length()));
        }
    }

    private void toNumber(Operand from, Operand.Field to) {
        if (from instanceof Operand.Field field
                && field.category() == Category.NUMERIC
                && field.type().equals(to.type())) {
            ops.copy(field.place(), to.place());
        } else if (from.isNumeric()) {
            store(blanksAsZeros(context.operands().value(from)), to, false, null);
        } else if (from instanceof Operand.Figurative figurative) {
            if (StringUtils.isNumeric(figurative.pattern())) {
                fromCharacters(
                        context.repeated(
                                figurative.pattern(),
                                to.type().format() instanceof Format.Fixed fixed ? fixed.digits() : 1),
                        to);
            } else {
                fill(figurative, to.place());
            }
        } else {
            Operand.Field field = (Operand.Field) from;
            switch (field.category()) {
                case NUMERIC_EDITED -> store(deEdit(field), to, false, null);
                case ALPHANUMERIC -> fromText(field.place(), to);
                default ->
                    throw refuse(
                            from,
                            to,
                            "an " + field.category().word().toLowerCase(Locale.ROOT) + " item cannot go to a number");
            }
        }
    }

    /** Moves and comparisons ignore the zones of an unsigned item, so that blank columns of a card read as zeros. */
    static Value blanksAsZeros(Value value) {
        return value instanceof Value.Load load && load.format() instanceof Format.Zoned zoned && !zoned.signed()
                ? new Value.Load(
                        load.place(), new Format.Zoned(zoned.digits(), zoned.scale(), Format.Sign.IGNORED), load.name())
                : value;
    }

    private void fromText(Place characters, Operand.Field to) {
        boolean onlyDigits = (characters.hasFixedLength() && characters.size() == 1)
                || characters.text().filter(StringUtils::isNumeric).isPresent();
        Label moved = ops.label();
        if (!onlyDigits && context.compilation().dialect().readsWrittenNumbers()) {
            context.writtenNumbers().moveIfWritten(characters, to, moved);
        }
        fromCharacters(characters, to);
        ops.define(moved);
    }

    static boolean takesCharactersAsTheyAre(Operand.Field number) {
        return number.type().format() instanceof Format.Zoned zoned && !zoned.signed() && zoned.scale() == 0;
    }

    /** Characters count as an unsigned integer. */
    private void fromCharacters(Place characters, Operand.Field to) {
        if (takesCharactersAsTheyAre(to)) {
            ops.add(new Op.CopyRight(characters, to.place(), '0'));
            ops.add(new Op.SetBits(to.place().part(to.place().size() - 1, 1), Format.UNSIGNED_ZONE, true));
            return;
        }
        Place digits = characters;
        int most = Math.max(Format.MOST_DIGITS, to.type().format() instanceof Format.Fixed fixed ? fixed.digits() : 0);
        if (!characters.hasFixedLength() || characters.size() > most) {
            digits = ops.allocate(most);
            ops.add(new Op.CopyRight(characters, digits, '0'));
        }
        store(new Value.Load(digits, new Format.Zoned(digits.size(), 0, Format.Sign.IGNORED)), to, false, null);
    }

    void store(Value value, Operand.Field to, boolean rounded, @Nullable Label sizeError) {
        if (!rounded && to.type().format() instanceof Format.Fixed && value.isFloating()) {
            context.portability()
                    .warn(Problem.ROUNDED_FROM_FLOAT, context.verb().position(), to.name());
        }
        switch (to.category()) {
            case EXTERNAL_FLOATING -> new ExternalFloats(context).store(value, to, sizeError);
            case STERLING -> new Sterling(ops, to).store(value, rounded, sizeError);
            case STERLING_EDITED -> Sterling.edit(ops, value, to, rounded, sizeError);
            default -> ops.add(new Op.Store(value, to.load(), rounded, sizeError));
        }
    }

    /** The number that an edited item shows. */
    Value deEdit(Operand.Field field) {
        Format.Edited format = (Format.Edited) field.load().format();
        Editing editing = format.editing();
        Place edited = ops.pin(field.place());
        Value.Load number =
                ops.variable(new Format.Zoned(format.digits(), format.scale(), Format.Sign.TRAILING_SEPARATE));
        Place digits = number.place().part(0, format.digits());
        int used = 0;
        for (Matcher run = Pattern.compile("[" + Editing.DIGIT + Editing.SUPPRESSED + "]+")
                        .matcher(editing.roles());
                run.find();
                used += run.group().length()) {
            ops.copy(
                    edited.part(run.start(), run.group().length()),
                    digits.part(used, run.group().length()));
        }
        ops.add(new Op.Translate(
                digits, ByteTables.translation(character -> character >= '0' && character <= '9' ? character : '0')));
        Place sign = number.place().part(format.digits(), 1);
        ops.copy("+", sign);
        int marked = StringUtils.indexOfDifference(editing.template(), editing.negativeTemplate());
        if (marked >= 0) {
            Value found = ByteTables.find(
                    ops, edited, Place.constant(editing.negativeTemplate().substring(marked, marked + 1)));
            ops.when(found, Relation.LESS, edited.length(), () -> ops.copy("-", sign));
        }
        return number;
    }

    /** The characters of an operand that is not figurative. A number gives its digits, without its sign. */
    Place text(Operand operand) {
        if (operand instanceof Operand.Computed computed && !computed.text().isEmpty()) {
            return Place.constant(StringUtils.getDigits(computed.text()));
        }
        if (operand instanceof Operand.Field field
                && (!field.isNumeric()
                        || field.type().format() == null
                        || (field.type().format() instanceof Format.Zoned zoned
                                && !zoned.signed()
                                && zoned.scale() >= 0))) {
            return field.place();
        }
        Value value = context.operands().value(operand);
        if (operand instanceof Operand.Computed) {
            warnOfLeadingZeros(value);
            if (Shape.of(value.whole()).isEmpty()) {
                return nineOrEighteenDigits(value);
            }
        }
        Format.Zoned format = Format.Zoned.unsigned(Shape.of(value.whole())
                .map(shape -> Math.min(Format.MOST_DIGITS, shape.digits()))
                .orElse(Format.MOST_DIGITS));
        if (operand instanceof Operand.Field field && field.type().format() instanceof Format.Fixed fixed) {
            int pictured = field.type().symbols().isEmpty()
                    ? fixed.digits()
                    : field.type().symbols().length();
            format = new Format.Zoned(
                    pictured - Math.min(0, fixed.scale()), Math.max(0, fixed.scale()), Format.Sign.NONE);
        }
        Value.Load digits = ops.variable(format);
        ops.set(digits, value);
        return digits.place();
    }

    /** The date functions have as many digits as a date. Those of other functions are not laid down. */
    private void warnOfLeadingZeros(Value value) {
        if (!(value instanceof Value.Constant)
                && !(value instanceof Value.Load load
                        && load.format() instanceof Format.Packed packed
                        && packed.digits() >= YEAR_DIGITS
                        && !packed.signed())) {
            context.diagnostics()
                    .report(
                            Problem.ASSUMED,
                            context.verb().position(),
                            "A function's number is taken as characters, with leading zeros that differ from compiler to compiler");
        }
    }

    private Place nineOrEighteenDigits(Value value) {
        Value.Load digits = ops.variable(Format.Zoned.unsigned(Format.MOST_DIGITS));
        ops.set(digits, value);
        Value.Load start = ops.word(Value.ZERO);
        ops.when(
                digits.place().part(0, Format.WORD_DIGITS),
                Relation.EQUAL,
                "0".repeat(Format.WORD_DIGITS),
                () -> ops.set(start, Value.of(Format.WORD_DIGITS)));
        return digits.place().from(start);
    }

    /** Gives an item the value of a VALUE clause, which is neither edited nor justified. */
    void setValue(Operand value, Operand.Field item) {
        boolean edits = item.takesNumber() && value instanceof Operand.Computed;
        move(value, item.isNumeric() || edits ? item : item.asGroup());
    }

    private Abandoned refuse(Operand from, Operand.Field to, String cause) {
        return context.reject(Problem.BAD_MOVE, context.verb().position(), from.describe(), to.name(), cause);
    }
}
