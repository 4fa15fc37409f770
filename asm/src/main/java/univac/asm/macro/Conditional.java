package univac.asm.macro;

import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import univac.asm.source.Cursor;
import univac.asm.source.SourceError;
import univac.asm.source.Statement;
import univac.codes.Ebcdic;

/** One statement of conditional assembly, in either System/360's language or OS/3's. */
record Conditional(Statement statement, Frame frame, Attributes attributes) {
    static final Set<String> OPERATIONS =
            Set.of(StringUtils.split("AIF AGO ANOP ACTR MEXIT MEND COPY SETA SETB SETC LCLA LCLB LCLC GBLA GBLB GBLC "
                    + "SET LCL GBL DO ENDO GOTO LABEL NAME"));

    /** The type of the symbols of SET, LCL and GBL, which hold numbers and text alike. */
    static final char UNTYPED = ' ';

    private static final Set<String> NAMED = Set.of("SETA", "SETB", "SETC", "SET", "DO", "LABEL", "NAME");

    void obey() {
        String operation = statement.operation();
        if (!NAMED.contains(operation) && !statement.label().isEmpty()) {
            throw new SourceError(SourceError.NAME, "The name of " + operation + " can only be a sequence symbol.");
        }
        Cursor in = new Cursor(statement.operands());
        MacroExpressions expressions = expressions(in);
        ProcExpressions untyped = new ProcExpressions(in, frame.variables(), attributes);
        switch (operation) {
            case "AIF" -> branch(expressions.condition(), in);
            case "AGO" -> branch(true, in);
            case "GOTO" -> frame.branch(true, Ebcdic.capitals(expressions.substituted()), 0);
            case "ACTR" -> frame.allowBranches(whole(expressions.number(), in));
            case "MEXIT", "MEND", "NAME" -> {
                if (frame.isOpenCode()) {
                    throw new SourceError(SourceError.OPERATION, operation + " is outside a macro definition.");
                }
                if (!statement.is("NAME")) {
                    frame.exit();
                }
            }
            case "SETA" -> set('A', whole(Integer.toString(expressions.number()), in));
            case "SETB" -> set('B', whole(expressions.number() != 0 ? "1" : "0", in));
            case "SETC" -> set('C', whole(expressions.characters(), in));
            case "SET" -> set(UNTYPED, in.atEnd() ? "" : whole(untyped.value(), in));
            case "DO" -> frame.beginLoop(() -> whole(untyped.number(), in), this::count);
            case "ENDO" -> frame.endLoop();
            case "ANOP", "COPY", "LABEL" -> {}
            default -> declare(StringUtils.rightPad(operation, 4).charAt(3), operation.startsWith("GBL"), in);
        }
    }

    private MacroExpressions expressions(Cursor in) {
        return new MacroExpressions(in, frame.variables(), attributes);
    }

    /** The value of an expression that must be all of the operands. */
    private static <T> T whole(T value, Cursor in) {
        in.expectEnd();
        return value;
    }

    private void branch(boolean taken, Cursor in) {
        int position = in.position();
        if (!in.accept('.')) {
            throw in.expected("A sequence symbol");
        }
        frame.branch(taken, whole("." + in.symbol(), in), position);
    }

    private void count(int turn) {
        if (!statement.label().isEmpty()) {
            set(UNTYPED, Integer.toString(turn));
        }
    }

    private void declare(char type, boolean global, Cursor in) {
        do {
            int position = in.position();
            in.expect('&');
            String name = in.symbol();
            int dimension = 0;
            if (in.accept('(')) {
                dimension = Math.max(1, expressions(in).number());
                in.expect(')');
            }
            frame.variables().declare(name, new Variables.SetSymbol(type, dimension), global, position);
        } while (in.accept(','));
        in.expectEnd();
    }

    /** A symbol that has not been declared becomes a local one. */
    private void set(char type, String value) {
        Cursor target = new Cursor(statement.name());
        try {
            if (!target.accept('&')) {
                throw target.error(statement.operation() + " needs a variable symbol as its name.");
            }
            String name = target.symbol();
            Variables.SetSymbol symbol = frame.variables().set(name);
            if (symbol == null) {
                symbol = frame.variables().declare(name, new Variables.SetSymbol(type, 0), false, 0);
            }
            if (symbol.type() != type) {
                throw target.error("&" + name + " is a " + ("SET" + symbol.type()).strip() + " symbol.");
            }
            int subscript = expressions(target).subscript(symbol, name);
            if (!target.atEnd()) {
                throw target.error("&" + name + " has not been declared with a dimension.");
            }
            symbol.set(subscript, value);
        } catch (SourceError e) {
            throw new SourceError(SourceError.NAME, e.reason());
        }
    }
}
