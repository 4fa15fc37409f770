package univac.cobol.lower;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import univac.cobol.ir.Label;
import univac.cobol.ir.Operations;
import univac.cobol.source.Abandoned;
import univac.cobol.syntax.Statement;
import univac.cobol.syntax.Word;

/** Rewrites statements. The class for each family enters its rules here. */
final class Statements {
    private final Context context;
    private final Operations ops;
    private final Functions functions;
    private final PerformStatement performs;
    private final Map<Class<?>, Consumer<Statement>> rules = new HashMap<>();
    private final Set<Statement.Block> done = Collections.newSetFromMap(new IdentityHashMap<>());
    private Label sentenceEnd;

    Statements(Context context) {
        this.context = context;
        this.ops = context.ops();
        this.functions = new Functions(context);
        this.sentenceEnd = ops.label();
        new ControlStatements(context).enterRules(this);
        this.performs = new PerformStatement(context);
        performs.enterRules(this);
        new SelectionStatements(context).enterRules(this);
        new CallStatements(context).enterRules(this);
        new MoveStatements(context).enterRules(this);
        new ArithmeticStatements(context).enterRules(this);
        new InspectStatements(context).enterRules(this);
        new StringStatements(context).enterRules(this);
        new DisplayStatements(context).enterRules(this);
        new FileStatements(context).enterRules(this);
        new SortStatements(context).enterRules(this);
        new TableSort(context).enterRules(this);
        new PointerStatements(context).enterRules(this);
        new Initialization(context).enterRules(this);
        new ProgramParameter(context).enterRules(this);
        new ReportStatements(context).enterRules(this);
    }

    <T extends Statement> void rule(Class<T> kind, Consumer<T> rule) {
        rules.put(kind, statement -> rule.accept(kind.cast(statement)));
    }

    Functions functions() {
        return functions;
    }

    PerformStatement performs() {
        return performs;
    }

    Label sentenceEnd() {
        return sentenceEnd;
    }

    void sentence(Statement.Block sentence) {
        sentenceEnd = ops.label();
        sentence.statements().forEach(this::statement);
        ops.define(sentenceEnd);
    }

    /** The statements that one outcome of the statement in hand leads to. Every outcome has a block, if an empty one. */
    void block(Statement.Block block) {
        Word verb = context.verb();
        context.debugging().beforeBlock();
        done.add(block);
        block.statements().forEach(this::statement);
        if (!block.isEmpty()) {
            context.begin(verb);
        }
    }

    /** The two outcomes of a statement, which falls through on success and otherwise goes to the label. */
    void phrases(Statement.Phrases phrases, Label failed) {
        Label end = ops.label();
        block(phrases.notOn());
        ops.jump(end);
        ops.define(failed);
        block(phrases.on());
        ops.define(end);
    }

    private void statement(Statement.Located located) {
        Statement statement = located.statement();
        context.begin(located.verb());
        context.debugging().statement(() -> {
            try {
                Objects.requireNonNull(rules.get(statement.getClass())).accept(statement);
            } catch (Abandoned reported) {
                statement.blocks().stream()
                        .filter(block -> !done.contains(block))
                        .forEach(this::block);
            }
        });
    }

    /** The statements of a block, with all that they hold. */
    static Stream<Statement> within(Statement.Block block) {
        return block.withInner().map(Statement.Located::statement);
    }
}
