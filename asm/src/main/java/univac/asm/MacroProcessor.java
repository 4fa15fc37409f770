package univac.asm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import univac.os3.program.SourceCard;

/** Carries out macro definitions, macro calls and conditional assembly, and hands all else to the assembler. */
final class MacroProcessor {
    private static final int BRANCHES = 4096;
    private static final int DEEPEST = 100;
    private static final int MOST_STATEMENTS = 1_000_000;
    private static final int MOST_LINES = 200_000;
    private static final int ERROR_SEVERITY = 5;

    private static final Set<String> CONDITIONAL = Set.of(
            "AIF", "AGO", "ANOP", "ACTR", "MEXIT", "MEND", "COPY", "SETA", "SETB", "SETC", "LCLA", "LCLB", "LCLC",
            "GBLA", "GBLB", "GBLC");

    /** Open code, or one macro call in progress. */
    private static final class Frame {
        private final Macro.Body body;
        private final Variables variables;
        private final String macro;

        /** The call in open code that led here. Null in open code itself. */
        private final @Nullable Place call;

        private int next;
        private int branchesLeft = BRANCHES;

        Frame(Macro.Body body, Variables variables, String macro, @Nullable Place call) {
            this.body = body;
            this.variables = variables;
            this.macro = macro;
            this.call = call;
        }

        void exit() {
            next = body.statements().size();
        }
    }

    private final Assembly assembly;
    private final Assembler assembler;
    private final MacroLibrary library;
    private final Frame open;
    private final Attributes attributes;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private int calls;

    MacroProcessor(Assembly assembly, List<SourceCard> cards, SourceLibraries libraries, Map<String, String> system) {
        this.assembly = assembly;
        assembler = new Assembler(assembly);
        library = new MacroLibrary(libraries);
        open = new Frame(Macro.Body.of(library.statements(cards)), new Variables(system), "", null);
        attributes = new Attributes(assembly.symbols(), open.body.statements());
    }

    /** Makes the first pass. There must be at least one card. */
    void run() {
        frames.push(open);
        for (int taken = 0; !frames.isEmpty() && !assembler.hasEnded(); taken++) {
            Frame frame = frames.element();
            if (frame.next >= frame.body.statements().size()) {
                frames.pop();
            } else if (taken > MOST_STATEMENTS || assembly.lines().size() > MOST_LINES) {
                stop(true, "The assembly is stopped, as its macros or loops seem to have no end.");
                return;
            } else {
                take(frame.body.statements().get(frame.next++), frame);
            }
        }
        if (!assembler.hasEnded()) {
            stop(false, "The END statement is missing.");
        }
        int surplus = Macro.skipComments(open.body.statements(), open.next);
        if (surplus < open.body.statements().size()) {
            assembly.list(open.body.statements().get(surplus))
                    .report(true, SourceError.OPERATION, "Statements follow END. One step assembles one module.");
        }
    }

    private void stop(boolean isError, String cause) {
        Line last = assembly.lines().get(assembly.lines().size() - 1);
        last.report(isError, SourceError.OPERATION, cause);
        last.attempt(() -> assembler.close(last));
    }

    /** Every card of open code is listed. Of a macro, only what it generates and what is wrong. */
    private void take(Statement model, Frame frame) {
        Line listed = frame.call == null ? assembly.list(model) : null;
        if (model.fault() != null || model.isComment()) {
            if (listed == null && !(model.isComment() && model.remarks().startsWith(".*"))) {
                listModel(model, frame);
            }
            return;
        }
        try {
            if (model.is("MACRO")) {
                define(frame);
            } else if (model.is("PROC")) {
                skipProc(frame);
            } else if (CONDITIONAL.contains(model.operation())) {
                control(model, frame);
            } else {
                Line generated = listed != null && !hasVariables(model) ? listed : substitute(model, frame, listed);
                generated.attempt(() -> operate(generated));
            }
        } catch (SourceError e) {
            (listed != null ? listed : listModel(model, frame)).report(true, e.position(), e.reason());
        }
    }

    private Line listModel(Statement model, Frame frame) {
        return assembly.list(generate(model, frame, model.name(), model.operation(), model.operands()));
    }

    private static Statement generate(Statement model, Frame frame, String name, String operation, String operands) {
        if (frame.call == null) {
            return model.generate(name, operation, operands, model.operationPlace(), "");
        }
        SourceCard card = model.operationPlace().card();
        String where = " (In macro " + frame.macro + ", card " + card.number() + " of " + card.origin() + ".)";
        return model.generate(name, operation, operands, frame.call, where);
    }

    private static boolean hasVariables(Statement model) {
        return model.name().contains("&")
                || model.operation().contains("&")
                || model.operands().contains("&");
    }

    private Line substitute(Statement model, Frame frame, @Nullable Line listed) {
        String name = model.name().startsWith(".") ? "" : field(model.name(), frame, SourceError.NAME);
        String operation =
                field(model.operation(), frame, SourceError.OPERATION).toUpperCase(Locale.ROOT);
        String operands = expressions(new Cursor(model.operands()), frame).substituted();
        if (listed != null && name.equals(model.name()) && model.is(operation) && operands.equals(model.operands())) {
            return listed;
        }
        return assembly.list(generate(model, frame, name, operation, operands.stripTrailing()));
    }

    private String field(String text, Frame frame, int position) {
        try {
            return expressions(new Cursor(text), frame).substituted().strip();
        } catch (SourceError e) {
            throw new SourceError(position, e.reason());
        }
    }

    private MacroExpressions expressions(Cursor in, Frame frame) {
        return new MacroExpressions(in, frame.variables, attributes);
    }

    private void operate(Line line) {
        String operation = line.statement().operation();
        if (operation.equals("MNOTE")) {
            note(line);
        } else if (!library.isDefined(operation) && Assembler.knows(operation)) {
            assembler.take(line);
        } else {
            try {
                call(library.find(operation), line.statement());
            } catch (SourceError e) {
                // The name is defined all the same, so that its uses raise no more errors.
                assembly.locate(line, assembly.sections().reserve(2, 0), 'U');
                throw e;
            }
        }
    }

    private void call(Macro macro, Statement call) {
        if (frames.size() > DEEPEST) {
            frames.removeIf(frame -> frame.call != null);
            throw new SourceError(SourceError.OPERATION, "Macro calls are nested more than " + DEEPEST + " deep.");
        }
        Variables variables = open.variables.forCall(
                macro, call, ++calls, assembly.sections().current().name());
        frames.push(new Frame(macro.body(), variables, macro.name(), call.operationPlace()));
    }

    /** MNOTE [severity,]'message'. With no severity, an asterisk or zero, it is only listed. */
    private void note(Line line) {
        ExpressionParser parser = assembly.operands(line);
        Cursor in = parser.cursor();
        int severity = 0;
        if (in.peek() != '\'') {
            if (!in.accept('*')) {
                severity = in.peek() == ','
                        ? 1
                        : parser.expression().number(assembly.sections().here(), "A severity", 0, 255);
            }
            in.expect(',');
        }
        String message = in.characters();
        in.expectEnd();
        if (severity > 0) {
            line.report(severity >= ERROR_SEVERITY, SourceError.OPERATION, message);
        }
    }

    private void define(Frame frame) {
        List<Statement> statements = frame.body.statements();
        int start = frame.next;
        int end = Macro.end(statements, start - 1);
        if (end < 0) {
            frame.exit();
            throw new SourceError(SourceError.OPERATION, "This MACRO has no MEND.");
        }
        frame.next = end + 1;
        int prototype = Macro.skipComments(statements, start);
        for (int i = start; i <= end; i++) {
            Statement statement = statements.get(i);
            if (frame.call == null || i == prototype) {
                Line line = frame.call == null ? assembly.list(statement) : listModel(statement, frame);
                if (i == prototype) {
                    line.attempt(() -> library.define(Macro.of(statement, statements.subList(prototype + 1, end + 1))));
                }
            }
        }
    }

    /** Its END must not be taken for the end of the assembly. */
    private static void skipProc(Frame frame) {
        List<Statement> statements = frame.body.statements();
        while (frame.next < statements.size() && !statements.get(frame.next).is("END")) {
            frame.next++;
        }
        frame.next++;
        throw new SourceError(SourceError.OPERATION, "PROC is not supported by this assembler. Use MACRO and MEND.");
    }

    private void control(Statement statement, Frame frame) {
        String operation = statement.operation();
        if (!operation.startsWith("SET") && !statement.label().isEmpty()) {
            throw new SourceError(SourceError.NAME, "The name of " + operation + " can only be a sequence symbol.");
        }
        Cursor in = new Cursor(statement.operands());
        MacroExpressions expressions = expressions(in, frame);
        switch (operation) {
            case "AIF" -> branch(expressions.condition(), in, frame);
            case "AGO" -> branch(true, in, frame);
            case "ACTR" -> {
                frame.branchesLeft = expressions.number();
                in.expectEnd();
            }
            case "MEXIT", "MEND" -> {
                if (frame.call == null) {
                    throw new SourceError(SourceError.OPERATION, operation + " is outside a macro definition.");
                }
                frame.exit();
            }
            case "SETA", "SETB", "SETC" -> set(statement, frame, in);
            case "ANOP", "COPY" -> {}
            default -> declare(operation.charAt(3), operation.startsWith("GBL"), in, frame);
        }
    }

    private static void branch(boolean taken, Cursor in, Frame frame) {
        int position = in.position();
        if (!in.accept('.')) {
            throw in.expected("A sequence symbol");
        }
        String name = "." + in.symbol();
        in.expectEnd();
        Integer target = frame.body.targets().get(name);
        if (target == null) {
            throw new SourceError(position, "Sequence symbol " + name + " is not defined.");
        }
        if (taken && --frame.branchesLeft < 0) {
            frame.exit();
            throw new SourceError(
                    position, "The loop seems to have no end. ACTR can allow more branches than " + BRANCHES + ".");
        }
        frame.next = taken ? target : frame.next;
    }

    private void declare(char type, boolean global, Cursor in, Frame frame) {
        do {
            int position = in.position();
            in.expect('&');
            String name = in.symbol();
            int dimension = 0;
            if (in.accept('(')) {
                dimension = Math.max(1, expressions(in, frame).number());
                in.expect(')');
            }
            frame.variables.declare(name, new Variables.SetSymbol(type, dimension), global, position);
        } while (in.accept(','));
        in.expectEnd();
    }

    /** A symbol that has not been declared becomes a local one. */
    private void set(Statement statement, Frame frame, Cursor in) {
        char type = statement.operation().charAt(3);
        MacroExpressions expressions = expressions(in, frame);
        String value = switch (type) {
            case 'A' -> Integer.toString(expressions.number());
            case 'B' -> expressions.number() != 0 ? "1" : "0";
            default -> expressions.characters();
        };
        in.expectEnd();
        Cursor target = new Cursor(statement.name());
        try {
            if (!target.accept('&')) {
                throw target.error(statement.operation() + " needs a variable symbol as its name.");
            }
            String name = target.symbol();
            Variables.SetSymbol symbol = frame.variables.set(name);
            if (symbol == null) {
                symbol = frame.variables.declare(name, new Variables.SetSymbol(type, 0), false, 0);
            }
            if (symbol.type() != type) {
                throw target.error("&" + name + " is a SET" + symbol.type() + " symbol.");
            }
            int subscript = expressions(target, frame).subscript(symbol, name);
            if (!target.atEnd()) {
                throw target.error("&" + name + " has not been declared with a dimension.");
            }
            symbol.set(subscript, value);
        } catch (SourceError e) {
            throw new SourceError(SourceError.NAME, e.reason());
        }
    }
}
