package univac.os3.debug;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import univac.os3.module.ObjectModule.Definition;
import univac.os3.module.SourceMap.Usage;

/** Reads the places, constants and tests of commands. */
final class OperandParser {
    private static final String REGISTER = "R(\\d|1[0-5])";
    private static final String ADDRESS = "\\d[0-9A-F]*";
    private static final int LONGEST_FIELD = 1 << 16;

    private final Program program;
    private final Items items;
    private final Set<String> flags;

    OperandParser(Program program, Set<String> flags) {
        this.program = program;
        this.flags = flags;
        items = new Items(program);
    }

    /** {@code LINE n [IN program] | [PARAGRAPH] name [IN qualifier]... | address} */
    int instruction(CommandWords words) {
        if (words.accept("LINE")) {
            int line = words.number("A LINE NUMBER");
            return program.addressOfLine(line, words.accept("IN") ? words.take("A PROGRAM NAME") : "");
        }
        String next = words.peek();
        boolean plainName = program.hasProcedure(next) && !program.hasSymbol(next) && !next.matches(ADDRESS);
        if (plainName || (!program.hasSymbol(next) && words.accept("PARAGRAPH"))) {
            String name = words.take("A PARAGRAPH'S NAME");
            List<String> qualifiers = new ArrayList<>();
            while (words.accept("OF") || words.accept("IN")) {
                qualifiers.add(words.take("A SECTION OR A PROGRAM"));
            }
            return program.addressOfProcedure(name, qualifiers);
        }
        int address = address(words).getAsInt();
        if (address % 2 != 0 || !program.processor.storage().contains(address, 2)) {
            throw new BadCommand("NO INSTRUCTION CAN BE AT %06X".formatted(address));
        }
        return address;
    }

    /** {@code Rn | Fn | CC | item | address[,length]}. An address with no length has length zero. */
    Operand operand(CommandWords words) {
        if (words.peek().matches(REGISTER)) {
            return new Operand.Register(register(words), program.processor.registerBytes());
        }
        if (items.has(words.peek())) {
            return item(words);
        }
        if (words.peek().matches("F[0246]")
                && program.processor instanceof MainProcessor main
                && main.hasFloatingPoint()) {
            return new Operand.FloatingRegister(
                    main.processor(), words.take("A REGISTER").charAt(1) - '0');
        }
        if (words.accept("CC")) {
            return new Operand.ConditionCode();
        }
        IntSupplier address = address(words);
        int length = words.accept(",") ? words.number("A LENGTH") : 0;
        if (length > LONGEST_FIELD) {
            throw new BadCommand("A LENGTH IS AT MOST " + LONGEST_FIELD);
        }
        return new Operand.Stored(address, new Field(Usage.CHARACTERS, length, 0), false, List.of());
    }

    static String constant(CommandWords words) {
        words.accept("+");
        return words.take("[CX]?'.*'|-?\\d+(\\.\\d+)?", "A NUMBER, 'TEXT' OR X'HEX'");
    }

    /** A bare address takes its length from the constant that it meets, and holds a number in binary. */
    static Operand suitedTo(String constant, Operand operand) {
        if (!(operand instanceof Operand.Stored stored) || stored.named()) {
            return operand;
        }
        int length = stored.field().length() == 0
                ? Field.lengthOf(constant)
                : stored.field().length();
        Usage usage = constant.endsWith("'") ? Usage.CHARACTERS : Usage.BINARY;
        return new Operand.Stored(stored.address(), new Field(usage, length, 0), false, List.of());
    }

    /** {@code FLAG letter | operand relation constant} */
    BooleanSupplier test(CommandWords words) {
        if (words.accept("FLAG")) {
            String flag = words.take("[A-Z]", "A LETTER");
            return () -> flags.contains(flag);
        }
        Operand left = operand(words);
        IntPredicate holds = relation(words);
        String constant = constant(words);
        Operand operand = suitedTo(constant, left);
        if (operand.field().isNumeric() && !constant.endsWith("'")) {
            BigDecimal right = new BigDecimal(constant);
            return () -> operand.field()
                    .number(operand.read(program))
                    .filter(value -> holds.test(value.compareTo(right)))
                    .isPresent();
        }
        byte[] right = operand.field().encode(constant);
        return () -> holds.test(Arrays.compareUnsigned(operand.read(program), right));
    }

    private static IntPredicate relation(CommandWords words) {
        return switch (words.take("=|<>|[<>]=?", "=, <>, <, <=, > OR >=")) {
            case "=" -> order -> order == 0;
            case "<>" -> order -> order != 0;
            case "<" -> order -> order < 0;
            case "<=" -> order -> order <= 0;
            case ">" -> order -> order > 0;
            default -> order -> order >= 0;
        };
    }

    /** {@code name [OF qualifier]... [(subscript,...)]} */
    private Operand.Stored item(CommandWords words) {
        List<String> names = new ArrayList<>(List.of(words.take("A NAME")));
        while (words.accept("OF") || words.accept("IN")) {
            names.add(words.take("A QUALIFIER"));
        }
        List<IntSupplier> subscripts = new ArrayList<>();
        if (words.accept("(")) {
            while (!words.accept(")")) {
                subscripts.add(subscript(words));
                words.accept(",");
            }
        }
        return items.operand(names, subscripts);
    }

    private IntSupplier subscript(CommandWords words) {
        if (!items.has(words.peek())) {
            int number = words.number("A SUBSCRIPT");
            return () -> number;
        }
        Operand.Stored item = item(words);
        return () -> item.field()
                .number(item.read(program))
                .orElseThrow(() -> new BadCommand("A SUBSCRIPT IS NOT A NUMBER"))
                .intValue();
    }

    /** {@code (name | hex | *)[+hex][(Rn)]} */
    private IntSupplier address(CommandWords words) {
        String name = words.peek();
        int start;
        if (words.accept("*")) {
            start = program.here();
        } else if (name.matches(ADDRESS)) {
            start = words.hex("AN ADDRESS");
        } else {
            start = program.origin + offsetOf(words.take("A PLACE"));
        }
        int fixed = start + (words.accept("+") ? words.hex("A HEXADECIMAL OFFSET") : 0);
        if (!words.accept("(")) {
            return () -> fixed;
        }
        int base = register(words);
        words.take("\\)", ")");
        return () -> (fixed + program.processor.register(base)) & Program.ADDRESS_MASK;
    }

    private int offsetOf(String name) {
        return program.module.parts().stream()
                .filter(part -> part.name().equals(name))
                .map(part -> part.offset())
                .findFirst()
                .or(() -> program.module.find(name).map(Definition::offset))
                .orElseThrow(() ->
                        new BadCommand("THE PROGRAM HAS NO " + name + "; AN ADDRESS STARTS WITH A DIGIT, AS IN 0A40"));
    }

    private int register(CommandWords words) {
        String wanted = "A REGISTER, R" + program.processor.firstRegister() + " TO R15";
        if (words.peek().matches(REGISTER)
                && Integer.parseInt(words.peek().substring(1)) < program.processor.firstRegister()) {
            throw words.expected(wanted);
        }
        return Integer.parseInt(words.take(REGISTER, wanted).substring(1));
    }
}
