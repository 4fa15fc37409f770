package univac.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import univac.cpu.Model;
import univac.os3.module.ObjectModule;

/** What the parts of the assembler share: the lines, the symbols, the sections and the work left for the second pass. */
final class Assembly {
    private record Task(Line line, Consumer<ModuleBuilder> work) {}

    private final Model model;
    private final Symbols symbols = new Symbols();
    private final Sections sections;
    private final BaseRegisters bases = new BaseRegisters();
    private final List<Line> lines = new ArrayList<>();
    private final List<Task> tasks = new ArrayList<>();
    private int sourceNumber;

    Assembly(Model model) {
        this.model = model;
        sections = new Sections(model);
    }

    Model model() {
        return model;
    }

    Symbols symbols() {
        return symbols;
    }

    Sections sections() {
        return sections;
    }

    /** These are in force only during the second pass. */
    BaseRegisters bases() {
        return bases;
    }

    List<Line> lines() {
        return lines;
    }

    /** What a failure in a line is reported under: its own operation, or the macro call that generated it. */
    String operationAt(Line line) {
        String written = lines.get(line.sourceNumber() - 1).statement().operation();
        return Cursor.isSymbol(written) ? written : line.statement().operation();
    }

    /** Gives a statement the next line of the listing. */
    Line list(Statement statement) {
        int number = lines.size() + 1;
        sourceNumber = statement.isGenerated() ? sourceNumber : number;
        Line line = new Line(statement, number, sourceNumber);
        lines.add(line);
        return line;
    }

    ExpressionParser operands(Line line) {
        return new ExpressionParser(new Cursor(line.statement().operands()), symbols, line.number());
    }

    /** Shows a statement's address, and gives it to the statement's name if it has one. */
    void locate(Line line, Value address, char type) {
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
    Optional<ObjectModule> finish() {
        symbols.complete();
        long length = sections.layOut();
        if (length > model.extendedStorageSize()) {
            lines.get(lines.size() - 1)
                    .report(
                            true,
                            SourceError.OPERATION,
                            "The module has " + length + " bytes, but the " + model.title() + " has "
                                    + model.extendedStorageSize() + ".");
            return Optional.empty();
        }
        ModuleBuilder module = new ModuleBuilder(sections, (int) length);
        for (Task task : tasks) {
            task.line.attempt(() -> task.work.accept(module));
        }
        return Diagnostic.errors(diagnostics()) == 0 ? Optional.of(module.build()) : Optional.empty();
    }

    List<Diagnostic> diagnostics() {
        return lines.stream().flatMap(line -> line.diagnostics().stream()).toList();
    }
}
