package univac.asm.macro;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import univac.asm.assemble.Assembler;
import univac.asm.assemble.Assembly;
import univac.asm.assemble.AssemblyLimits;
import univac.asm.assemble.AssemblyLimits.Limit;
import univac.asm.assemble.ExpressionParser;
import univac.asm.assemble.Line;
import univac.asm.source.Cursor;
import univac.asm.source.SourceError;
import univac.asm.source.Statement;
import univac.codes.Ebcdic;
import univac.os3.program.SourceCard;

/** Carries out macro definitions, macro calls and conditional assembly, and hands all else to the assembler. */
final class MacroProcessor {
    private static final int DEEPEST = 100;

    private static final int ERROR_SEVERITY = 5;

    private final Assembly assembly;
    private final AssemblyLimits limits;
    private final Assembler assembler;
    private final MacroLibrary library;
    private final Frame open;
    private final Attributes attributes;
    private final Deque<Frame> frames = new ArrayDeque<>();

    /** What OPSYM has made of a name: an instruction or a directive, or with nothing neither. */
    private final Map<String, String> synonyms = new HashMap<>();

    private int calls;

    MacroProcessor(Assembly assembly, List<SourceCard> cards, SourceLibraries libraries, Map<String, String> system) {
        this.assembly = assembly;
        assembler = new Assembler(assembly);
        limits = assembly.limits();
        library = new MacroLibrary(libraries, limits);
        open = new Frame(Macro.Body.of(library.statements(cards)), new Variables(system), "", null);
        attributes = new Attributes(assembly, open.statements());
    }

    /** Makes the first pass. There must be at least one card. */
    void run() {
        frames.push(open);
        while (!frames.isEmpty() && !assembler.hasEnded()) {
            Frame frame = frames.element();
            if (frame.hasNext()) {
                take(frame.next(), frame);
            } else {
                frames.pop();
            }
        }
        if (!assembler.hasEnded()) {
            Line last = assembly.lines().get(assembly.lines().size() - 1);
            last.report(false, SourceError.OPERATION, "The END statement is missing.");
            last.attempt(() -> assembler.close(last));
        }

        int surplus = Macro.skipComments(open.rest(), 0);
        if (surplus < open.rest().size()) {
            assembly.list(open.rest().get(surplus))
                    .report(true, SourceError.OPERATION, "Statements follow END. One step assembles one module.");
        }
    }

    /** Passes over a definition, which costs as much as to take its statements. */
    private List<Statement> definition(Frame frame) {
        List<Statement> statements = frame.definition();
        limits.spend(Limit.STATEMENTS, statements.size());
        statements.forEach(
                statement -> limits.spend(Limit.CHARACTERS, statement.operands().length()));
        return statements;
    }

    /** Every card of open code is listed. Of a macro, only what it generates and what is wrong. */
    private void take(Statement model, Frame frame) {
        limits.workAt(frame.place(model));
        limits.spend(Limit.STATEMENTS, 1);
        limits.spend(
                Limit.CHARACTERS,
                model.name().length()
                        + model.operation().length()
                        + model.operands().length());
        Line listed = frame.isOpenCode() ? assembly.list(model) : null;
        if (model.isWrong() || model.isComment()) {
            if (listed == null && !(model.isComment() && model.remarks().startsWith(".*"))) {
                listModel(model, frame);
            }
            return;
        }
        try {
            if (model.is("MACRO")) {
                defineMacro(frame);
            } else if (model.is("PROC")) {
                defineProc(frame);
            } else if (Conditional.OPERATIONS.contains(model.operation()) && !library.isDefined(model.operation())) {
                new Conditional(model, frame, attributes).obey();
            } else if (listed == null && model.operation().startsWith(Frame.HELPER)) {
                callHelper(substituted(model, frame));
            } else {
                Line generated = listed != null && !hasVariables(model) ? listed : substitute(model, frame, listed);
                generated.attempt(() -> operate(generated));
            }
        } catch (SourceError e) {
            (listed != null ? listed : listModel(model, frame)).report(true, e.position(), e.reason());
        }
    }

    /** The calls that the system's macros make of their helpers would only clutter the listing. */
    private void callHelper(Statement call) {
        call(library.find(call.operation()), call);
    }

    private Line listModel(Statement model, Frame frame) {
        return assembly.list(frame.generate(model, model.name(), model.operation(), model.operands()));
    }

    private static boolean hasVariables(Statement model) {
        return model.name().contains("&")
                || model.operation().contains("&")
                || model.operands().contains("&");
    }

    private Line substitute(Statement model, Frame frame, @Nullable Line listed) {
        Statement made = substituted(model, frame);
        boolean same = made.name().equals(model.name())
                && made.is(model.operation())
                && made.operands().equals(model.operands());
        return listed != null && same ? listed : assembly.list(made);
    }

    private Statement substituted(Statement model, Frame frame) {
        String name = model.name().startsWith(".") ? "" : field(model.name(), frame, SourceError.NAME);
        String operation = Ebcdic.capitals(field(model.operation(), frame, SourceError.OPERATION));
        return frame.generate(
                model, name, operation, substituted(model.operands(), frame).stripTrailing());
    }

    private String field(String text, Frame frame, int position) {
        try {
            return substituted(text, frame).strip();
        } catch (SourceError e) {
            throw new SourceError(position, e.reason());
        }
    }

    private String substituted(String text, Frame frame) {
        return new MacroExpressions(new Cursor(text), frame.variables(), attributes).substituted();
    }

    private void operate(Line line) {
        String operation = line.statement().operation();
        String meant = synonyms.getOrDefault(operation, operation);
        if (operation.equals("MNOTE") || operation.equals("PNOTE")) {
            note(line);
        } else if (operation.equals("OPSYM")) {
            defineSynonym(line.statement());
        } else if (!library.isDefined(operation) && assembler.knows(meant)) {
            line.takeAs(meant);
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
            frames.removeIf(frame -> !frame.isOpenCode());
            throw new SourceError(SourceError.OPERATION, "Macro calls are nested more than " + DEEPEST + " deep.");
        }
        limits.spend(Limit.CHARACTERS, macro.parameterCount());
        Variables variables = open.variables()
                .forCall(macro, call, ++calls, assembly.sections().current().name());
        frames.push(new Frame(macro.body(), variables, macro.name(), call.operationPlace()));
    }

    /** new OPSYM old, or with no operand a name that is no longer to be an instruction or a directive. */
    private void defineSynonym(Statement statement) {
        if (!Cursor.isSymbol(statement.label())) {
            throw new SourceError(SourceError.NAME, "OPSYM needs a name.");
        }
        String old = Ebcdic.capitals(statement.operands());
        String meant = synonyms.getOrDefault(old, old);
        if (!old.isEmpty() && !assembler.knows(meant)) {
            throw new SourceError(0, old + " is not an instruction or a directive.");
        }
        synonyms.put(statement.label(), meant);
    }

    /** MNOTE [severity,]'message', or PNOTE 'flag','message'. With no severity, an asterisk or zero, it is only listed. */
    private void note(Line line) {
        ExpressionParser parser = assembly.operands(line);
        Cursor in = parser.cursor();
        int severity = 0;
        if (in.peek() == '\'' && line.statement().is("PNOTE")) {
            severity = in.quoted().equals("W") ? 1 : ERROR_SEVERITY;
            in.expect(',');
        } else if (in.peek() != '\'') {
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

    private void defineMacro(Frame frame) {
        List<Statement> statements = definition(frame);
        int prototype = Macro.skipComments(statements, 1);
        for (int i = 1; i < statements.size(); i++) {
            Statement statement = statements.get(i);
            if (frame.isOpenCode() || i == prototype) {
                Line line = frame.isOpenCode() ? assembly.list(statement) : listModel(statement, frame);
                if (i == prototype) {
                    List<Statement> body = statements.subList(prototype + 1, statements.size());
                    line.attempt(() -> library.define(Macro.of(statement, body)));
                }
            }
        }
    }

    private void defineProc(Frame frame) {
        List<Statement> statements = definition(frame);
        if (frame.isOpenCode()) {
            statements.subList(1, statements.size()).forEach(assembly::list);
        }
        Proc.macros(statements).forEach(library::define);
    }
}
