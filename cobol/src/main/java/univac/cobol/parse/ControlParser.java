package univac.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.Condition;
import univac.cobol.syntax.Control;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Statement;
import univac.cobol.syntax.Word;

/** The statements that direct the flow of control. */
final class ControlParser {
    /** Of no conditions, none is ever true. */
    private static final Condition NEVER = new Condition.Any(List.of());

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final ConditionParser conditions;
    private final StatementParser statements;

    ControlParser(Tokens tokens, ExpressionParser expressions, ConditionParser conditions, StatementParser statements) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.conditions = conditions;
        this.statements = statements;
    }

    void enterVerbs() {
        statements.verb("IF", this::ifStatement);
        statements.verb("GO", this::goTo);
        statements.verb("ALTER", this::alter);
        statements.verb("PERFORM", this::perform);
        statements.verb("EVALUATE", this::evaluate);
        statements.verb("SEARCH", this::search);
        statements.verb("ON", this::onCount);
        statements.verb("CALL", this::call);
        statements.verb("CANCEL", () -> new Control.Cancel(expressions.operands()));
        statements.verb("ENTRY", this::entry);
        statements.verb("ENTER", this::enter);
        statements.verb("CONTINUE", () -> Control.Simple.CONTINUE);
        statements.verb("GOBACK", () -> ending(Control.Simple.GOBACK));
        statements.verb("NEXT", () -> after("SENTENCE", Control.Simple.NEXT_SENTENCE));
        statements.verb("READY", () -> after("TRACE", Control.Simple.READY_TRACE));
        statements.verb("RESET", () -> after("TRACE", Control.Simple.RESET_TRACE));
        statements.verb("EXIT", this::exit);
        statements.verb(
                "STOP",
                () -> expressions.atOperand()
                        ? new Control.Halt(expressions.operand())
                        : ending(after("RUN", Control.Simple.STOP_RUN)));
    }

    private Control.Simple after(String word, Control.Simple statement) {
        tokens.expect(word);
        return statement;
    }

    // EXIT [PROGRAM | PARAGRAPH | SECTION | PERFORM [CYCLE]]
    private Statement exit() {
        if (!tokens.atLineStart() && tokens.accept("PERFORM")) {
            return tokens.accept("CYCLE") ? Control.Simple.EXIT_PERFORM_CYCLE : Control.Simple.EXIT_PERFORM;
        }
        if (!tokens.atLineStart() && tokens.accept("PARAGRAPH")) {
            return Control.Simple.EXIT_PARAGRAPH;
        }
        if (tokens.accept("SECTION")) {
            return Control.Simple.EXIT_SECTION;
        }
        return tokens.accept("PROGRAM") ? ending(Control.Simple.EXIT_PROGRAM) : Control.Simple.CONTINUE;
    }

    // [integer | {RETURNING | GIVING} operand | WITH {ERROR | NORMAL} STATUS [operand]]
    private Statement ending(Control.Simple ending) {
        if (tokens.acceptKeyword("RETURNING")
                || tokens.accept("GIVING")
                || (tokens.at(Token.Kind.NUMBER) && !tokens.atLineStart())) {
            return new Control.Returning(ending, expressions.operand());
        }
        if (!tokens.accept("WITH") && !tokens.at("ERROR")) {
            return ending;
        }
        Expression usual = Expression.NumberLiteral.of(tokens.position(), tokens.at("ERROR") ? 1 : 0);
        tokens.expectAny("ERROR", "NORMAL");
        tokens.skip("STATUS");
        return new Control.Returning(ending, expressions.atOperand() ? expressions.operand() : usual);
    }

    // IF condition [THEN] statements [{ELSE | OTHERWISE} statements] [END-IF]
    private Statement ifStatement() {
        Condition condition = conditions.condition();
        Statement.Phrases branches = branches();
        tokens.skip("END-IF");
        return new Control.If(condition, branches.on(), branches.notOn());
    }

    private Statement.Phrases branches() {
        Statement.Block then = statements.branch("ELSE", "END-IF");
        return new Statement.Phrases(
                then, tokens.acceptAny("ELSE", "OTHERWISE") ? statements.branch("END-IF") : Statement.Block.EMPTY);
    }

    // GO TO [procedure-name ...] [DEPENDING ON identifier]
    private Statement goTo() {
        tokens.skip("TO");
        if (tokens.acceptKeyword("MORE-LABELS")) {
            return Control.Simple.MORE_LABELS;
        }
        List<Expression.Name> targets = new ArrayList<>();
        while (expressions.atProcedureName()) {
            targets.add(expressions.procedureName());
        }
        if (targets.size() <= 1 && !tokens.at("DEPENDING")) {
            return new Control.GoTo(targets, null);
        }
        tokens.expect("DEPENDING");
        tokens.skip("ON");
        return new Control.GoTo(targets, expressions.identifier());
    }

    // ALTER {procedure-name TO [PROCEED TO] procedure-name}...
    private Statement alter() {
        return new Control.Alter(tokens.repeat(
                () -> {
                    Expression.Name paragraph = expressions.procedureName();
                    tokens.expect("TO");
                    tokens.skip("PROCEED", "TO");
                    return new Control.Alteration(paragraph, expressions.procedureName());
                },
                expressions::atProcedureName));
    }

    // PERFORM [range] [n TIMES | FOREVER | [WITH TEST {BEFORE | AFTER}] {UNTIL {condition | EXIT} | VARYING ...}]
    //     [statements END-PERFORM]
    private Statement perform() {
        Control.Range range = expressions.atProcedureName() && !atTimes() ? range(tokens, expressions) : null;
        Expression times = null;
        if (atTimes()) {
            times = expressions.operand();
            tokens.expect("TIMES");
        }
        boolean testAfter = (tokens.accept("WITH", "TEST") || tokens.accept("TEST"))
                && tokens.expectAny("BEFORE", "AFTER").equals("AFTER");
        List<Control.Loop> loops = List.of();
        if (times == null && (tokens.acceptKeyword("FOREVER") || tokens.accept("UNTIL", "EXIT"))) {
            loops = List.of(new Control.Loop(null, NEVER));
        } else if (times == null && tokens.accept("UNTIL")) {
            loops = List.of(new Control.Loop(null, conditions.condition()));
        } else if (times == null && tokens.accept("VARYING")) {
            loops = tokens.repeat(this::varying, () -> tokens.accept("AFTER"));
        }
        Statement.Block body = Statement.Block.EMPTY;
        if (range == null) {
            body = statements.optionalBlock();
            tokens.expect("END-PERFORM");
        }
        return new Control.Perform(range, body, times, testAfter, loops);
    }

    // procedure-name [THRU procedure-name]
    static Control.Range range(Tokens tokens, ExpressionParser expressions) {
        Expression.Name first = expressions.procedureName();
        return new Control.Range(first, tokens.acceptAny("THRU", "THROUGH") ? expressions.procedureName() : first);
    }

    /** Whether one operand and then TIMES come next. */
    private boolean atTimes() {
        if (!expressions.atOperand()) {
            return false;
        }
        int ahead = tokens.at("FUNCTION") ? 2 : 1;
        while (tokens.peek(ahead).is("OF") || tokens.peek(ahead).is("IN")) {
            ahead += 2;
        }
        while (tokens.peek(ahead).is("(")) {
            ahead = tokens.after(ahead);
        }
        return tokens.peek(ahead).is("TIMES");
    }

    // identifier FROM expression [BY expression] UNTIL condition
    private Control.Loop varying() {
        Expression.Name item = expressions.identifier();
        tokens.expect("FROM");
        Expression from = expressions.expression();
        Expression by =
                tokens.accept("BY") ? expressions.expression() : Expression.NumberLiteral.of(from.position(), 1);
        tokens.expect("UNTIL");
        return new Control.Loop(new Control.Varying(item, from, by), conditions.condition());
    }

    // EVALUATE subject [ALSO subject]... {{WHEN object [ALSO object]...}... statements}... [WHEN OTHER statements]
    private Statement evaluate() {
        List<Control.Selector> subjects = selectors();
        List<Control.Case> cases = new ArrayList<>();
        while (atCase()) {
            List<List<Control.Selector>> alternatives = tokens.repeat(
                    () -> {
                        tokens.expect("WHEN");
                        return selectors();
                    },
                    this::atCase);
            if (!tokens.at("WHEN", "OTHER")) {
                cases.add(new Control.Case(alternatives, statements.branch("END-EVALUATE")));
            }
        }
        Statement.Block other =
                tokens.accept("WHEN", "OTHER") ? statements.branch("END-EVALUATE", ".") : Statement.Block.EMPTY;
        if (cases.isEmpty() && other.isEmpty()) {
            throw tokens.expected("WHEN");
        }
        tokens.skip("END-EVALUATE");
        return new Control.Evaluate(subjects, cases, other);
    }

    private boolean atCase() {
        return tokens.at("WHEN") && !tokens.at("WHEN", "OTHER");
    }

    private List<Control.Selector> selectors() {
        return tokens.repeat(this::selector, () -> tokens.accept("ALSO"));
    }

    // ANY | TRUE | FALSE | condition | [NOT] value [THRU value]
    private Control.Selector selector() {
        if (tokens.at(Token.Kind.RESERVED) && tokens.atAny("ANY", "TRUE", "FALSE")) {
            return Control.Selector.Fixed.valueOf(tokens.take().text());
        }
        Condition condition = conditions.condition();
        return new Control.Selector.Written(
                condition, tokens.acceptAny("THRU", "THROUGH") ? expressions.expression() : null);
    }

    // SEARCH [ALL] table [VARYING identifier] [AT END statements] {WHEN condition statements}... [END-SEARCH]
    private Statement search() {
        boolean all = tokens.accept("ALL");
        Expression.Name table = expressions.identifier();
        Expression.Name varying = !all && tokens.accept("VARYING") ? expressions.identifier() : null;
        Statement.Block atEnd =
                tokens.accept("AT", "END") || tokens.accept("END") ? statements.block() : Statement.Block.EMPTY;
        tokens.expect("WHEN");
        List<Control.When> whens = tokens.repeat(
                () -> new Control.When(conditions.condition(), statements.block()),
                () -> !all && tokens.accept("WHEN"));
        tokens.skip("END-SEARCH");
        return new Control.Search(table, all, varying, atEnd, whens);
    }

    // ON integer [AND EVERY integer] [UNTIL integer] statements [{ELSE | OTHERWISE} statements]
    private Statement onCount() {
        int first = tokens.integer();
        OptionalInt every = tokens.accept("AND", "EVERY") ? OptionalInt.of(tokens.integer()) : OptionalInt.empty();
        OptionalInt until = tokens.accept("UNTIL") ? OptionalInt.of(tokens.integer()) : OptionalInt.empty();
        return new Control.OnCount(first, every, until, branches());
    }

    // CALL program [USING {[BY {REFERENCE | CONTENT | VALUE}] {operand | OMITTED}}...] [RETURNING identifier]
    //     [ON EXCEPTION ...] [END-CALL]
    private Statement call() {
        if (tokens.peek(1).kind() == Token.Kind.TEXT) {
            tokens.skip("STATIC");
        }
        Expression program = expressions.operand();
        List<Control.Argument> arguments = tokens.accept("USING") ? arguments() : List.of();
        Expression.Name returning = null;
        if (tokens.acceptKeyword("RETURNING") || tokens.accept("GIVING")) {
            tokens.skip("INTO");
            returning = tokens.acceptAny("OMITTED", "NOTHING", "NULL") ? null : expressions.identifier();
        }
        return new Control.Call(
                program, arguments, statements.phrases(StatementParser.Phrase.EXCEPTION, "CALL"), returning);
    }

    private List<Control.Argument> arguments() {
        List<Control.Argument> arguments = new ArrayList<>();
        String mode = "REFERENCE";
        do {
            if (tokens.accept("BY") || atPassingMode()) {
                mode = tokens.expectAny("REFERENCE", "CONTENT", "VALUE");
            }
            arguments.add(
                    tokens.at("OMITTED")
                            ? new Control.Argument(
                                    new Expression.Figurative(tokens.take().position(), Expression.Figure.NULL),
                                    true,
                                    true)
                            : new Control.Argument(
                                    expressions.operand(), !mode.equals("REFERENCE"), mode.equals("VALUE")));
        } while (expressions.atOperand() || tokens.atAny("BY", "OMITTED") || atPassingMode());
        return arguments;
    }

    private boolean atPassingMode() {
        return tokens.at(Token.Kind.RESERVED) && tokens.atAny("REFERENCE", "CONTENT", "VALUE");
    }

    // ENTRY literal [USING data-name ...]
    private Statement entry() {
        Word name = tokens.at(Token.Kind.TEXT) ? tokens.takeWord() : tokens.name();
        return new Control.Entry(name, tokens.accept("USING") ? expressions.qualifiedNames() : List.of());
    }

    // ENTER {LINKAGE | COBOL}: brackets round CALL and ENTRY, which need none here
    private Statement enter() {
        if (!tokens.acceptAny("LINKAGE", "COBOL")) {
            throw tokens.abandon(Problem.NOT_SUPPORTED, "ENTER " + tokens.peek().describe());
        }
        return Control.Simple.CONTINUE;
    }
}
