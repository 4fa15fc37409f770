package univac.asm.assemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import univac.asm.assemble.AssemblyLimits.Limit;
import univac.asm.source.Cursor;
import univac.asm.source.SourceError;
import univac.asm.source.Statement;

/** DC, DS, CCW and the literal pools. */
final class DataDefinitions {
    private static final int DOUBLEWORD = 8;

    /** To work out a value costs as much as to read so many characters. */
    private static final int VALUE_COST = 8;

    /** A literal, with the statement that first used it and that statement's address. */
    private static final class Literal {
        private final String text;
        private final Constant constant;
        private final int lengthAttribute;
        private final Line user;
        private final Value here;
        private @Nullable Value address;

        Literal(String text, Constant constant, int lengthAttribute, Line user, Value here) {
            this.lengthAttribute = lengthAttribute;
            this.text = text;
            this.constant = constant;
            this.user = user;
            this.here = here;
        }

        /** The boundary that its size allows. A pool puts the greatest first, so that all are aligned. */
        int boundary() {
            return (int) Long.lowestOneBit(constant.size() | DOUBLEWORD);
        }
    }

    private final Assembly assembly;
    private final Sections sections;
    private final Map<String, Literal> pool = new LinkedHashMap<>();

    DataDefinitions(Assembly assembly) {
        this.assembly = assembly;
        this.sections = assembly.sections();
    }

    /** DC or DS. The name is defined even after an error, which would otherwise be repeated at every use. */
    void define(Line line) {
        boolean stored = line.statement().is("DC");
        ExpressionParser parser = assembly.operands(line);
        int spareBits = 0;
        BitFields fields = new BitFields(sections.here());
        try {
            do {
                Constant constant = parse(parser, sections.here(), stored);
                spareBits = constant.bits() > 0 ? spareBits : 0;
                long size = spareBits == 0 ? constant.size() : (constant.sizeInBits() - spareBits + 7) / Byte.SIZE;
                Value start = sections.reserve(constant.boundary(), size).withLength(constant.lengthAttribute());
                if (line.location() == null) {
                    assembly.locate(line, start, constant.typeAttribute());
                }
                if (stored && constant.bits() > 0) {
                    if (spareBits == 0) {
                        BitFields begun = new BitFields(start);
                        assembly.later(line, module -> storeBytes(start, begun.bytes(), line, module));
                        fields = begun;
                    }
                    fields.add(admit(constant));
                } else if (stored) {
                    Constant kept = admit(constant);
                    assembly.later(line, module -> store(kept, start, null, line, module));
                }
                spareBits = (int) Math.floorMod(spareBits - constant.sizeInBits(), (long) Byte.SIZE);
            } while (parser.cursor().accept(','));
            parser.cursor().expectEnd();
        } finally {
            if (line.location() == null) {
                assembly.locate(line, sections.reserve(DOUBLEWORD, 0), 'U');
            }
        }
    }

    /** CCW command,address,flags,count */
    void channelCommand(Line line) {
        Value here = sections.reserve(DOUBLEWORD, DOUBLEWORD).withLength(DOUBLEWORD);
        assembly.locate(line, here, 'W');
        ExpressionParser parser = assembly.operands(line);
        List<Expression> fields = new ArrayList<>(List.of(parser.expression()));
        while (fields.size() < 4) {
            parser.cursor().expect(',');
            fields.add(parser.expression());
        }
        parser.cursor().expectEnd();
        assembly.later(line, module -> {
            storeBytes(
                    here, ModuleBuilder.binary(fields.get(0).number(here, "A command code", 0, 255), 1), line, module);
            line.showCode(pointer(new Constant.Pointer(fields.get(1), 3), here.plus(1), here, module));
            long flags = fields.get(2).number(here, "The flags", 0, 255);
            long count = fields.get(3).number(here, "A byte count", 0, 0xFFFF);
            storeBytes(here.plus(4), ModuleBuilder.binary(flags << 24 | count, 4), line, module);
        });
    }

    /** Parses a literal of the instruction at an address, and enters it in the next pool. */
    Expression.Term literal(ExpressionParser operands, Line user, Value here) {
        ExpressionParser parser = operands.withoutLiterals();
        Cursor in = parser.cursor();
        int start = in.position();
        in.expect('=');
        Constant constant = parse(parser, here, true);
        if (constant.size() == 0 || constant.size() > Sections.ADDRESS_SPACE) {
            throw new SourceError(
                    start,
                    "A literal has from 1 to " + Sections.ADDRESS_SPACE
                            + " bytes, and its duplication factor cannot be zero.");
        }
        String text = in.since(start);
        Literal literal = pool.computeIfAbsent(
                parser.usedLocation() ? text + " " + user.number() : text,
                key -> new Literal(text, admit(constant), constant.lengthAttribute(), user, here));
        return anywhere -> {
            if (literal.address == null) {
                throw new SourceError(start, "The literal " + text + " has found no room in a pool.");
            }
            return literal.address;
        };
    }

    boolean hasLiterals() {
        return !pool.isEmpty();
    }

    /** Places the literals that have been used since the last pool, and lists them after a statement. */
    void placePool(Line after) {
        List<Literal> literals = new ArrayList<>(pool.values());
        pool.clear();
        if (!literals.isEmpty() && sections.current().kind() != Section.Kind.CSECT) {
            after.report(true, SourceError.OPERATION, "Literals cannot be placed in a dummy or common section.");
        }
        literals.sort(Comparator.comparingInt(Literal::boundary).reversed());
        sections.reserve(DOUBLEWORD, 0);
        for (Literal literal : literals) {
            Value start = sections.reserve(1, literal.constant.size()).withLength(literal.lengthAttribute);
            literal.address = start;
            Line line = assembly.list(new Statement(
                    List.of(),
                    "",
                    "",
                    "",
                    " ".repeat(15) + literal.text,
                    after.statement().operationPlace(),
                    List.of(),
                    "",
                    null));
            line.locate(start);
            assembly.later(literal.user, module -> store(literal.constant, start, literal.here, line, module));
        }
    }

    private Constant parse(ExpressionParser parser, Value here, boolean needsValue) {
        Constant constant = Constant.parse(parser, here, needsValue);
        assembly.limits()
                .spend(Limit.CHARACTERS, (long) VALUE_COST * constant.items().size());
        return constant;
    }

    private void declareExternals(Constant constant) {
        for (Constant.Item item : constant.items()) {
            if (item instanceof Constant.External external) {
                sections.external(external.name(), Section.Kind.EXTRN).markCalled();
            }
        }
    }

    /** Counts what the second pass will do for a constant that has found room, and gives the form to keep till then. */
    private Constant admit(Constant constant) {
        declareExternals(constant);
        assembly.limits().spend(Limit.BYTES, constant.size());
        Constant kept = constant.joined();
        assembly.limits()
                .spend(Limit.TERMS, kept.type().isAddress() ? 0 : kept.items().size() - 1);
        assembly.limits().spend(Limit.CHARACTERS, kept.effort());
        return kept;
    }

    /** In a literal an asterisk is the user's address; in DC, where there is no user, that of the item itself. */
    private void store(Constant constant, Value start, @Nullable Value user, Line line, ModuleBuilder module) {
        if (constant.bits() > 0) {
            storeBytes(start, new BitFields(start).add(constant).bytes(), line, module);
            return;
        }
        if (constant.items().get(0) instanceof Constant.Bytes values) {
            storeBytes(start, repeated(values.bytes(), constant.duplication()), line, module);
            return;
        }
        Value at = start;
        for (int copy = 0; copy < constant.duplication(); copy++) {
            for (Constant.Item item : constant.items()) {
                Value here = user == null ? at : user;
                if (item instanceof Constant.Pointer pointer) {
                    line.showCode(pointer(pointer, at, here, module));
                } else if (item instanceof Constant.External external) {
                    Value target = Value.in(sections.external(external.name(), Section.Kind.EXTRN), 0);
                    line.showCode(module.storeAddress(at, item.length(), target, 0));
                } else if (item instanceof Constant.Based based) {
                    storeBytes(
                            at, ModuleBuilder.binary(assembly.bases().resolve(based.address(), here), 2), line, module);
                }
                at = at.plus(item.length());
            }
        }
    }

    private static byte[] repeated(byte[] bytes, int copies) {
        byte[] all = Arrays.copyOf(bytes, bytes.length * copies);
        for (int done = bytes.length; done < all.length; done *= 2) {
            System.arraycopy(all, 0, all, done, Math.min(done, all.length - done));
        }
        return all;
    }

    private static byte[] pointer(Constant.Pointer pointer, Value at, Value here, ModuleBuilder module) {
        Value target = pointer.target().value(here);
        long limit = 1L << (Byte.SIZE * pointer.length());
        if (target.isAbsolute() && (target.number() >= limit || target.number() < -limit / 2)) {
            throw DataType.doesNotFit(
                    Integer.toString(target.number()),
                    pointer.length(),
                    pointer.target().position());
        }
        if (!target.isAbsolute() && (pointer.length() == 1 || target.address() >= limit)) {
            throw DataType.doesNotFit(
                    "The address " + pointer.target().text(),
                    pointer.length(),
                    pointer.target().position());
        }
        return module.storeAddress(
                at, pointer.length(), target, pointer.target().position());
    }

    private static void storeBytes(Value at, byte[] bytes, Line line, ModuleBuilder module) {
        module.store(at, bytes);
        line.showCode(bytes);
    }
}
