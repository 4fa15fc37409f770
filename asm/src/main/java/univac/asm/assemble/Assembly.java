package univac.asm.assemble;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.asm.assemble.AssemblyLimits.Limit;
import univac.asm.source.Cursor;
import univac.asm.source.Diagnostic;
import univac.asm.source.SourceError;
import univac.asm.source.Statement;
import univac.os3.module.ObjectModule;

/** What the parts of the assembler share: the lines, the symbols, the sections and the work left for the second pass. */
public final class Assembly {
    private record Task(Line line, Consumer<ModuleBuilder> work) {}

    private final InstructionSet instructionSet;
    private final AssemblyLimits limits = new AssemblyLimits();
    private final Symbols symbols = new Symbols(limits);
    private final Sections sections;
    private final BaseRegisters bases;
    private final List<Line> lines = new ArrayList<>();
    private final Queue<Task> tasks = new ArrayDeque<>();
    private int sourceNumber;
    private int leadingBlanks;
    private @Nullable Diagnostic stop;

    public Assembly(InstructionSet instructionSet) {
        this.instructionSet = instructionSet;
        sections = new Sections(instructionSet);
        bases = new BaseRegisters(instructionSet.hasDirectAddresses());
    }

    InstructionSet instructionSet() {
        return instructionSet;
    }

    public AssemblyLimits limits() {
        return limits;
    }

    public Symbols symbols() {
        return symbols;
    }

    public Sections sections() {
        return sections;
    }

    /** These are in force only during the second pass. */
    BaseRegisters bases() {
        return bases;
    }

    public List<Line> lines() {
        return lines;
    }

    /** What a failure in a line is reported under: its own operation, or the macro call that generated it. */
    String operationAt(Line line) {
        String written = lines.get(line.sourceNumber() - 1).statement().operation();
        return Cursor.isSymbol(written) ? written : line.statement().operation();
    }

    /** Whether only blank cards come before it. */
    boolean isFirst(Line line) {
        return line.number() == leadingBlanks + 1;
    }

    /** Gives a statement the next line of the listing. */
    public Line list(Statement statement) {
        limits.spend(Limit.LINES, 1);
        int number = lines.size() + 1;
        sourceNumber = statement.isGenerated() ? sourceNumber : number;
        leadingBlanks += leadingBlanks == lines.size() && statement.text().isEmpty() ? 1 : 0;
        Line line = new Line(statement, number, sourceNumber, limits);
        lines.add(line);
        return line;
    }

    public ExpressionParser operands(Line line) {
        return new ExpressionParser(new Cursor(line.statement().operands()), symbols, line.number());
    }

    /** Shows a statement's address, and gives it to the statement's name if it has one. */
    public void locate(Line line, Value address, char type) {
        line.locate(address);
        String name = line.statement().label();
        if (!name.isEmpty()) {
            line.attempt(() -> symbols.define(name, line.number(), type, address));
        }
    }

    /** Leaves work for the second pass, which does it in the order of the statements. */
    void later(Line line, Consumer<ModuleBuilder> work) {
        tasks.add(new Task(line, work));
    }

    /** Makes the second pass. There is no module if any statement has an error. */
    public Optional<ObjectModule> finish() {
        symbols.complete();
        long length = sections.layOut();
        if (length > instructionSet.storageSize()) {
            lines.get(lines.size() - 1)
                    .report(
                            true,
                            SourceError.OPERATION,
                            "The module has " + length + " bytes, but the " + instructionSet.title() + " has "
                                    + instructionSet.storageSize() + ".");
            return Optional.empty();
        }
        ModuleBuilder module = new ModuleBuilder(sections, (int) length, limits);
        while (!tasks.isEmpty()) {
            Task task = tasks.remove();
            limits.workAt(task.line.statement().operationPlace());
            task.line.attempt(() -> task.work.accept(module));
        }
        return Diagnostic.errors(diagnostics()) == 0 ? Optional.of(module.build()) : Optional.empty();
    }

    /** Notes why it could not be finished. */
    public void stop(Diagnostic cause) {
        stop = cause;
    }

    public boolean isStopped() {
        return stop != null;
    }

    public List<Diagnostic> diagnostics() {
        return Stream.concat(Stream.ofNullable(stop), lines.stream().flatMap(line -> line.diagnostics().stream()))
                .toList();
    }
}
