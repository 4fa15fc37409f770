package univac.asm.assemble;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import univac.asm.source.Cursor;
import univac.asm.source.SourceError;

/**
 * One operand of DC or DS, or a literal.
 *
 * @param explicit whether it has a length modifier, which turns alignment off
 * @param bits the length of each value if that is given in bits, and else 0
 * @param scale its scale attribute
 * @param items its values; an operand of DS with none has one blank item
 */
public record Constant(int duplication, DataType type, boolean explicit, int bits, int scale, List<Item> items) {
    private static final int LONGEST_AREA = 65535;

    /** One value. */
    sealed interface Item {
        int length();
    }

    record Blank(int length) implements Item {}

    record Bytes(byte[] bytes) implements Item {
        @Override
        public int length() {
            return bytes.length;
        }
    }

    /** Type A or Y. */
    record Pointer(Expression target, int length) implements Item {}

    /** Type V. */
    record External(String name, int length) implements Item {}

    /** Type S. */
    record Based(Address address, int length) implements Item {}

    /** [duplication] type [Llength] [Sscale] [Eexponent] ['values' | (addresses)] */
    public static Constant parse(ExpressionParser parser, Value here, boolean needsValue) {
        Cursor in = parser.cursor();
        int start = in.position();
        int duplication = in.peek() == '(' || Cursor.isDigit(in.peek())
                ? modifier(parser, here, "A duplication factor", 0, Sections.ADDRESS_SPACE)
                : 1;
        if ("CXBPZHFEDAYSV".indexOf(in.peek()) < 0) {
            throw in.expected("One of the types C X B P Z H F E D A Y S V");
        }
        DataType type = DataType.valueOf(String.valueOf(Character.toUpperCase(in.next())));
        int greatest = !needsValue && type.compareTo(DataType.X) <= 0 ? LONGEST_AREA : type.greatestLength();
        DataType.Modifiers modifiers = modifiers(parser, here, type, greatest);
        int length = modifiers.length() > 0 ? modifiers.length() : Math.max(1, type.impliedLength());
        int valueStart = in.position();
        List<Item> items;
        if (in.peek() == (type.isAddress() ? '(' : '\'')) {
            items = type.isAddress() ? addresses(parser, type, length) : values(in, type, modifiers);
        } else if (needsValue && duplication > 0) {
            throw in.expected(type.isAddress() ? "An address in parentheses" : "A value between apostrophes");
        } else {
            items = List.of(new Blank(length));
        }
        for (Item item : items) {
            if (item.length() == 0 || item.length() > greatest) {
                throw new SourceError(start, "A constant of type " + type + " has from 1 to " + greatest + " bytes.");
            }
        }
        String fraction = StringUtils.substringAfter(StringUtils.substringBefore(in.since(valueStart), ','), '.');
        int scale = type == DataType.P || type == DataType.Z
                ? StringUtils.getDigits(fraction).length()
                : modifiers.scale();
        return new Constant(duplication, type, modifiers.length() > 0, modifiers.bits(), scale, List.copyOf(items));
    }

    private static DataType.Modifiers modifiers(ExpressionParser parser, Value here, DataType type, int greatest) {
        Cursor in = parser.cursor();
        int length = 0;
        int bits = 0;
        if (in.accept('L')) {
            int least = type == DataType.V ? 3 : type == DataType.S ? 2 : 1;
            if (least == 1 && in.accept('.')) {
                bits = modifier(parser, here, "The bits of type " + type, 1, Byte.SIZE * greatest);
                length = (bits + Byte.SIZE - 1) / Byte.SIZE;
            } else {
                length = modifier(parser, here, "The length of type " + type, least, greatest);
            }
        }
        boolean fixed = type == DataType.F || type == DataType.H;
        boolean floating = type == DataType.E || type == DataType.D;
        int scale = 0;
        if (fixed && in.accept('S')) {
            scale = modifier(parser, here, "A scale modifier", -187, 346);
        } else if (floating && in.accept('S')) {
            int digits = 2 * ((length > 0 ? length : type.impliedLength()) - 1);
            scale = modifier(parser, here, "A scale modifier", 0, Math.max(0, digits - 1));
        }
        int exponent =
                (fixed || floating) && in.accept('E') ? modifier(parser, here, "An exponent modifier", -85, 75) : 0;
        return new DataType.Modifiers(length, bits, scale, exponent);
    }

    /** A decimal number, or an expression in parentheses. */
    private static int modifier(ExpressionParser parser, Value here, String subject, int least, int greatest) {
        Cursor in = parser.cursor();
        int start = in.position();
        Expression expression;
        if (in.accept('(')) {
            expression = parser.expression();
            in.expect(')');
        } else {
            boolean negative = !in.accept('+') && in.accept('-');
            Value value = Value.absolute(negative ? -in.decimal() : in.decimal());
            expression = new Expression(anywhere -> value, start, in.since(start));
        }
        return expression.number(here, subject, least, greatest);
    }

    private static List<Item> values(Cursor in, DataType type, DataType.Modifiers modifiers) {
        int position = in.position() + 1;
        if (type == DataType.C) {
            return List.of(new Bytes(type.encode(in.characters(), modifiers, position)));
        }
        List<Item> items = new ArrayList<>();
        for (String value : in.quoted().split(",", -1)) {
            items.add(new Bytes(type.encode(value, modifiers, position)));
            position += value.length() + 1;
        }
        return items;
    }

    private static List<Item> addresses(ExpressionParser parser, DataType type, int length) {
        Cursor in = parser.cursor();
        List<Item> items = new ArrayList<>();
        in.expect('(');
        do {
            items.add(
                    switch (type) {
                        case V -> new External(in.symbol(), length);
                        case S -> new Based(parser.address(), length);
                        default -> new Pointer(parser.expression(), length);
                    });
        } while (in.accept(','));
        in.expect(')');
        return items;
    }

    int boundary() {
        return explicit ? 1 : Math.max(1, type.impliedLength());
    }

    public int lengthAttribute() {
        return items.get(0).length();
    }

    /** A length modifier changes the letter of the types that are otherwise aligned. */
    public char typeAttribute() {
        if (!explicit || type.impliedLength() == 0) {
            return type.name().charAt(0);
        }
        return type.isAddress() ? 'R' : type == DataType.F || type == DataType.H ? 'G' : 'K';
    }

    /** The digits before the point: bits in a binary number, and hexadecimal digits in a floating one. */
    public int integerAttribute() {
        int length = lengthAttribute();
        return switch (type) {
                    case P -> 2 * length - 1;
                    case Z -> length;
                    case E, D -> 2 * (length - 1);
                    default -> Byte.SIZE * length - 1;
                }
                - scale;
    }

    /** With its written values as one item, unless they are fields of bits. */
    Constant joined() {
        if (bits > 0 || items.size() == 1 || type.isAddress()) {
            return this;
        }
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        items.forEach(item -> all.writeBytes(((Bytes) item).bytes()));
        return new Constant(duplication, type, explicit, bits, scale, List.of(new Bytes(all.toByteArray())));
    }

    /** The work of making its copies, in characters to be read. Addresses and bits are worked out anew for each. */
    long effort() {
        long each = (long) bits * items.size();
        for (Item item : items) {
            if (item instanceof Pointer pointer) {
                each += pointer.target().text().length() + 1;
            } else if (item instanceof Based based) {
                each += based.address().length() + 1;
            } else if (item instanceof External external) {
                each += external.name().length() + 1;
            }
        }
        return each * duplication;
    }

    long sizeInBits() {
        return (long) bits * items.size() * duplication;
    }

    long size() {
        if (bits > 0) {
            return (sizeInBits() + Byte.SIZE - 1) / Byte.SIZE;
        }
        long size = 0;
        for (Item item : items) {
            size += item.length();
        }
        return size * duplication;
    }
}
