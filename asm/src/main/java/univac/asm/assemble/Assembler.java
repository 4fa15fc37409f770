package univac.asm.assemble;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import univac.asm.source.Cursor;
import univac.asm.source.SourceError;
import univac.cpu.Opcode;

/** The first pass over the statements that the macro processor lets through: instructions and directives. */
public final class Assembler {
    private enum Directive {
        START,
        CSECT,
        DSECT,
        COM,
        USING,
        DROP,
        DC,
        DS,
        CCW,
        EQU,
        ORG,
        CNOP,
        LTORG,
        ENTRY,
        EXTRN,
        WXTRN,
        END,
        TITLE,
        EJECT,
        SPACE,
        PRINT,
        PUSH,
        POP,
        ICTL,
        ISEQ
    }

    private static final Set<String> DIRECTIVES =
            Stream.of(Directive.values()).map(Directive::name).collect(Collectors.toSet());
    private static final Set<Directive> NAMELESS = EnumSet.of(
            Directive.USING,
            Directive.DROP,
            Directive.ENTRY,
            Directive.EXTRN,
            Directive.WXTRN,
            Directive.END,
            Directive.EJECT,
            Directive.SPACE,
            Directive.PRINT,
            Directive.PUSH,
            Directive.POP,
            Directive.ICTL,
            Directive.ISEQ);

    /** A literal that has been entered in a pool, and where it ends in its instruction's operands. */
    private record Literal(Expression.Term address, int end) {
        Expression.Term passIn(Cursor operands) {
            operands.moveTo(end);
            return address;
        }
    }

    private final Assembly assembly;
    private final Sections sections;
    private final Symbols symbols;
    private final DataDefinitions data;
    private final Map<String, Integer> pushed = new HashMap<>(Map.of("USING", 0, "PRINT", 0));
    private boolean ended;

    public Assembler(Assembly assembly) {
        this.assembly = assembly;
        sections = assembly.sections();
        symbols = assembly.symbols();
        data = new DataDefinitions(assembly);
    }

    /** Whether it is a directive, or an instruction that has a name here. */
    public boolean knows(String operation) {
        return DIRECTIVES.contains(operation)
                || assembly.instructionSet().named(operation).isPresent();
    }

    public boolean hasEnded() {
        return ended;
    }

    /** Takes a statement whose operation it {@link #knows}. */
    public void take(Line line) {
        assembly.limits()
                .spend(
                        AssemblyLimits.Limit.TERMS,
                        Cursor.separators(line.statement().operands()));
        String operation = line.statement().operation();
        if (DIRECTIVES.contains(operation)) {
            directive(Directive.valueOf(operation), line);
        } else {
            instruction(assembly.instructionSet().named(operation).orElseThrow(), line);
        }
    }

    private void instruction(Mnemonic mnemonic, Line line) {
        Value here = sections.reserve(2, mnemonic.length()).withLength(mnemonic.length());
        assembly.locate(line, here, 'I');
        if (!assembly.instructionSet().has(mnemonic)) {
            throw new SourceError(
                    SourceError.OPERATION,
                    "The " + assembly.instructionSet().title() + " has no " + mnemonic.opcode() + " instruction.");
        }
        List<Literal> literals = new ArrayList<>(0);
        parse(mnemonic, line, here, line.number(), parser -> {
            literals.add(new Literal(
                    data.literal(parser, line, here), parser.cursor().position()));
            return literals.get(literals.size() - 1).address;
        });
        // To parse it again takes less than half the memory of keeping what was parsed.
        assembly.later(line, module -> {
            Iterator<Literal> placed = literals.iterator();
            parse(mnemonic, line, here, 0, parser -> placed.next().passIn(parser.cursor()))
                    .encode(module, assembly.operationAt(line));
        });
    }

    private Instruction parse(
            Mnemonic mnemonic,
            Line line,
            Value here,
            int statement,
            Function<ExpressionParser, Expression.Term> literals) {
        Instruction instruction = new Instruction(mnemonic, line, here, assembly.bases());
        instruction.parse(new ExpressionParser(new Cursor(line.statement().operands()), symbols, literals, statement));
        return instruction;
    }

    private void directive(Directive directive, Line line) {
        if (NAMELESS.contains(directive) && !line.statement().label().isEmpty()) {
            line.report(true, SourceError.NAME, directive + " takes no name.");
        }
        switch (directive) {
            case START -> start(line);
            case CSECT, DSECT, COM -> section(line, Section.Kind.valueOf(directive.name()));
            case USING -> using(line);
            case DROP -> drop(line);
            case DC, DS -> data.define(line);
            case CCW -> data.channelCommand(line);
            case EQU -> equate(line);
            case ORG -> origin(line);
            case CNOP -> alignCode(line);
            case LTORG -> {
                assembly.locate(line, sections.reserve(Long.BYTES, 0), 'U');
                data.placePool(line);
            }
            case ENTRY -> entries(line);
            case EXTRN, WXTRN -> externals(line, Section.Kind.valueOf(directive.name()));
            case END -> end(line);
            case TITLE, EJECT, SPACE, PRINT -> line.control(ListingControl.of(line.statement()));
            case PUSH, POP -> stack(line, directive == Directive.PUSH);
            case ICTL, ISEQ -> {
                // The reader of the cards has obeyed them.
                if (line.statement().isGenerated() || (directive == Directive.ICTL && !assembly.isFirst(line))) {
                    throw new SourceError(
                            SourceError.OPERATION, "ICTL must be the first card, and ISEQ a card of open code.");
                }
            }
        }
    }

    /** PUSH and POP save and restore what USING and PRINT have said. */
    private void stack(Line line, boolean push) {
        eachSymbol(line, (name, position) -> {
            if (!pushed.containsKey(name) || (!push && pushed.get(name) == 0)) {
                throw new SourceError(position, "PUSH takes USING and PRINT, and POP what has been pushed.");
            }
            pushed.merge(name, push ? 1 : -1, Integer::sum);
            if (name.equals("PRINT")) {
                line.control(new ListingControl.Stack(push));
            } else {
                assembly.later(line, module -> assembly.bases().stack(push));
            }
        });
    }

    /** The operands, from least to most of them. A lone comma stands for none, so that remarks can follow. */
    private List<Expression> expressions(Line line, int least, int most) {
        ExpressionParser parser = assembly.operands(line);
        Cursor in = parser.cursor();
        List<Expression> expressions = new ArrayList<>();
        if (least > 0 || !(in.atEnd() || line.statement().operands().equals(","))) {
            expressions.add(parser.expression());
            while (expressions.size() < least || (expressions.size() < most && in.peek() == ',')) {
                in.expect(',');
                expressions.add(parser.expression());
            }
            in.expectEnd();
        }
        return expressions;
    }

    private void start(Line line) {
        boolean late = sections.first().length() > 0 || !sections.first().name().isEmpty();
        section(line, Section.Kind.CSECT);
        if (late) {
            throw new SourceError(
                    SourceError.OPERATION, "START must begin the first control section. Use CSECT for another.");
        }
        for (Expression address : expressions(line, 0, 1)) {
            sections.startAt(address.number(sections.here(), "The starting address", 0, Sections.ADDRESS_SPACE - 1));
        }
    }

    private void section(Line line, Section.Kind kind) {
        if (sections.enter(line.statement().label(), kind)) {
            assembly.locate(line, sections.here(), 'J');
        } else {
            line.locate(sections.here());
        }
    }

    /** USING address,register,... */
    private void using(Line line) {
        List<Expression> operands = expressions(line, 2, 17);
        Value here = sections.here();
        assembly.later(line, module -> {
            Value base = operands.get(0).value(here);
            line.showAddress(1, base);
            for (Expression operand : operands.subList(1, operands.size())) {
                int register = operand.register(here);
                if (register == 0 && base.number() != 0 && !assembly.bases().isDirect()) {
                    throw operand.error("As a base, register 0 always counts as zero.");
                }
                assembly.bases().use(register, base);
                base = base.plus(BaseRegisters.REACH);
            }
        });
    }

    private void drop(Line line) {
        List<Expression> registers = expressions(line, 0, 16);
        Value here = sections.here();
        assembly.later(line, module -> {
            if (registers.isEmpty()) {
                assembly.bases().dropAll();
            }
            for (Expression register : registers) {
                if (!assembly.bases().drop(register.register(here))) {
                    line.report(
                            false,
                            register.position(),
                            "Register " + register.register(here) + " is not a base register.");
                }
            }
        });
    }

    /** name EQU value[,length] */
    private void equate(Line line) {
        String name = line.statement().label();
        if (name.isEmpty()) {
            throw new SourceError(SourceError.NAME, "EQU needs a name.");
        }
        List<Expression> operands = expressions(line, 1, 2);
        Value here = sections.here();
        Supplier<Value> definition = () -> {
            Value value = operands.get(0).value(here);
            return operands.size() == 1
                    ? value
                    : value.withLength(operands.get(1).number(here, "A length", 0, 0xFFFF));
        };
        symbols.define(
                name,
                line.number(),
                'U',
                definition,
                line.statement().operands().length());
        assembly.later(line, module -> {
            line.showAddress(1, definition.get());
            symbols.value(name, 0);
        });
    }

    /** With no operand, ORG goes to the highest location so far. */
    private void origin(Line line) {
        Value here = sections.here();
        assembly.locate(line, here, 'U');
        int location = sections.current().length();
        for (Expression operand : expressions(line, 0, 1)) {
            Value target = operand.value(here);
            if (!sections.current().equals(target.section()) || target.number() < 0) {
                throw operand.error(
                        "ORG needs an address in the current section, and " + operand.text() + " is not one.");
            }
            location = target.number();
        }
        sections.moveTo(location);
        line.showAddress(1, sections.here());
    }

    /** CNOP byte,boundary fills with instructions that do nothing. */
    private void alignCode(Line line) {
        Value here = sections.reserve(2, 0);
        assembly.locate(line, here, 'I');
        List<Expression> operands = expressions(line, 2, 2);
        int offset = operands.get(0).number(here, "The byte of CNOP", 0, 6);
        int boundary = operands.get(1).number(here, "The boundary of CNOP", 4, 8);
        if (offset % 2 != 0 || boundary % 4 != 0 || offset >= boundary) {
            throw operands.get(0).error("CNOP takes 0,4 or 2,4 or 0,8 or 2,8 or 4,8 or 6,8.");
        }
        byte[] fill = new byte[Math.floorMod(offset - here.number(), boundary)];
        for (int i = 0; i < fill.length; i += 2) {
            fill[i] = (byte) Opcode.BCR.code();
        }
        sections.reserve(2, fill.length);
        line.showCode(fill);
        assembly.later(line, module -> module.store(here, fill));
    }

    private void entries(Line line) {
        eachSymbol(line, (name, position) -> {
            symbols.noteUse(name, line.number());
            assembly.later(
                    line, module -> module.define(name, own(symbols.value(name, position), name, position, module)));
        });
    }

    private static Value own(Value address, String text, int position, ModuleBuilder module) {
        if (!module.holds(address)) {
            throw new SourceError(position, text + " is not an address in a control section of this module.");
        }
        return address;
    }

    private void externals(Line line, Section.Kind kind) {
        eachSymbol(line, (name, position) -> {
            Symbols.Symbol earlier = symbols.find(name);
            if (earlier != null && earlier.type() != 'T') {
                throw new SourceError(
                        position, name + " is already defined, by statement " + earlier.statement() + ".");
            }
            Section section = sections.external(name, kind);
            if (section.kind() != kind) {
                throw new SourceError(
                        position, name + " cannot be both weak and required. Put WXTRN before its first use.");
            }
            if (earlier == null) {
                symbols.define(name, line.number(), 'T', Value.in(section, 0));
            }
        });
    }

    private static void eachSymbol(Line line, ObjIntConsumer<String> action) {
        Cursor in = new Cursor(line.statement().operands());
        do {
            int position = in.position();
            action.accept(in.symbol(), position);
        } while (in.accept(','));
        in.expectEnd();
    }

    private void end(Line line) {
        line.attempt(() -> {
            Value here = sections.here();
            for (Expression entry : expressions(line, 0, 1)) {
                assembly.later(
                        line, module -> module.enterAt(own(entry.value(here), entry.text(), entry.position(), module)));
            }
        });
        close(line);
    }

    /** Ends the first pass at a statement. The last literals go to the end of the first control section. */
    public void close(Line last) {
        ended = true;
        if (data.hasLiterals()) {
            sections.enter(sections.first().name(), Section.Kind.CSECT);
            sections.moveTo(sections.current().length());
            data.placePool(last);
        }
    }
}
