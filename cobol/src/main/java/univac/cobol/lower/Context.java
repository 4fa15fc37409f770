package univac.cobol.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.CheckedProgram;
import univac.cobol.data.Compilation;
import univac.cobol.data.Report;
import univac.cobol.data.Scope;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Service;
import univac.cobol.source.Abandoned;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Limit;
import univac.cobol.source.Position;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Word;

/** One program as it is being rewritten: the parts of the rewriter, and the statement in hand. */
final class Context {
    private final Compilation compilation;
    private final CheckedProgram program;
    private final @Nullable Context outer;
    private final List<Context> nested = new ArrayList<>();
    private final Operands operands;
    private final Moves moves;
    private final Conditions conditions;
    private final Procedures procedures;
    private final Debugging debugging;
    private final FileRequests files;
    private final Subprogram subprogram;
    private final Activation activation;
    private final LabelProcedures labels;
    private final WrittenNumbers writtenNumbers;
    private final Map<Report, ReportWriter> writers = new HashMap<>();
    private final Set<Object> mentioned = new HashSet<>();
    private @Nullable Statements statements;
    private Word verb;
    private boolean hasFaultyName;

    Context(Compilation compilation, CheckedProgram program, @Nullable Context outer) {
        this.compilation = compilation;
        this.program = program;
        this.outer = outer;
        this.verb = program.source().name();
        Operations ops = compilation.operations();
        this.operands = new Operands(this, ops);
        this.moves = new Moves(this, ops);
        this.conditions = new Conditions(this, ops);
        this.procedures = new Procedures(this, ops);
        this.debugging = new Debugging(this, ops);
        this.files = new FileRequests(this, ops);
        this.activation = new Activation(this, ops);
        this.labels = new LabelProcedures(this, ops);
        this.writtenNumbers = new WrittenNumbers(this, ops);
        this.subprogram = new Subprogram(this, ops);
        program.nested().forEach(inner -> nested.add(new Context(compilation, inner, this)));
    }

    Compilation compilation() {
        return compilation;
    }

    Operations ops() {
        return compilation.operations();
    }

    Diagnostics diagnostics() {
        return compilation.diagnostics();
    }

    CheckedProgram program() {
        return program;
    }

    Scope scope() {
        return program.scope();
    }

    /** This program, and then those that contain it. */
    List<Context> outwards() {
        return Stream.iterate(this, Objects::nonNull, context -> context.outer).toList();
    }

    List<Context> nested() {
        return nested;
    }

    Operands operands() {
        return operands;
    }

    Moves moves() {
        return moves;
    }

    Conditions conditions() {
        return conditions;
    }

    Procedures procedures() {
        return procedures;
    }

    Debugging debugging() {
        return debugging;
    }

    FileRequests files() {
        return files;
    }

    Subprogram subprogram() {
        return subprogram;
    }

    Activation activation() {
        return activation;
    }

    LabelProcedures labels() {
        return labels;
    }

    WrittenNumbers writtenNumbers() {
        return writtenNumbers;
    }

    Portability portability() {
        return new Portability(this);
    }

    /** Whether this is the first time that the module's lowering has asked about the subject. */
    boolean isFirst(Object subject) {
        return outer == null ? mentioned.add(subject) : outer.isFirst(subject);
    }

    /** Cancels the job, with a cause that is put together at run time. */
    void fail(Place... pieces) {
        ops().supervisor(Service.FAIL, new RunTimeText(this).join(List.of(pieces)));
    }

    Map<Report, ReportWriter> writers() {
        return writers;
    }

    Statements statements() {
        if (statements == null) {
            statements = new Statements(this);
        }
        return statements;
    }

    Word verb() {
        return verb;
    }

    /** What follows belongs to this statement. */
    void begin(Word statement) {
        within(statement);
        ops().add(new Op.Mark(program.name(), statement.text(), statement.position()));
    }

    /** Errors from here on are those of this statement or clause. */
    void within(Word construct) {
        verb = construct;
        hasFaultyName = false;
    }

    /** Counts a search whose length depends on the size of the program. */
    void compared(int count) {
        diagnostics().spend(Limit.COMPARISONS, count, verb.position());
    }

    /** Constant characters: the pattern, again and again, to the length. */
    Place repeated(String pattern, int length) {
        diagnostics().spend(Limit.EXPANSION, length, verb.position());
        return Place.constant(StringUtils.rightPad("", length, pattern));
    }

    /** Storage for a result whose size is a sum or a product of the sizes of items. */
    Place allocate(long size) {
        Limit.STORAGE.check(size, verb.position());
        return ops().allocate((int) size);
    }

    /** The statement has used a name that is in error. Its other errors may follow from that, and are not reported. */
    void noteFaultyName() {
        hasFaultyName = true;
    }

    Abandoned reject(Problem problem, Position position, Object... details) {
        return hasFaultyName ? new Abandoned() : diagnostics().abandon(problem, position, details);
    }

    Abandoned unsupported(String feature) {
        return reject(Problem.NOT_SUPPORTED, verb.position(), feature);
    }

    Abandoned badStatement(String cause) {
        return reject(Problem.BAD_STATEMENT, verb.position(), verb.text(), cause);
    }

    Abandoned wrongKind(Expression where, Operand operand, String needed) {
        return reject(Problem.WRONG_KIND, where.position(), operand.describe(), needed);
    }
}
