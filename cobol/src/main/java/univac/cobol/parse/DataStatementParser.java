package univac.cobol.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.Control;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Statement;
import univac.cobol.syntax.Word;

/** MOVE, INITIALIZE and SET, and the statements for low-volume input and output. */
final class DataStatementParser {
    private static final String[] CATEGORIES = {
        "ALPHABETIC", "ALPHANUMERIC", "NUMERIC", "ALPHANUMERIC-EDITED", "NUMERIC-EDITED"
    };

    private static final Map<String, DataStatement.Setting> SETTINGS = Map.of(
            "COMMAND-LINE", DataStatement.Setting.COMMAND_LINE,
            "ARGUMENT-NUMBER", DataStatement.Setting.ARGUMENT_NUMBER,
            "ARGUMENT-VALUE", DataStatement.Setting.ARGUMENT_VALUE,
            "ENVIRONMENT", DataStatement.Setting.ENVIRONMENT,
            "ENVIRONMENT-VALUE", DataStatement.Setting.ENVIRONMENT);

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final StatementParser statements;

    DataStatementParser(Tokens tokens, ExpressionParser expressions, StatementParser statements) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.statements = statements;
    }

    void enterVerbs() {
        statements.verb("MOVE", this::move);
        statements.verb("INITIALIZE", this::initialize);
        statements.verb("INITIALISE", this::initialize);
        statements.verb("SET", this::set);
        statements.verb("ALLOCATE", this::allocate);
        statements.verb("FREE", () -> new DataStatement.Free(expressions.operands()));
        statements.verb("ACCEPT", this::accept);
        statements.verb("DISPLAY", this::display);
        statements.verb("EXHIBIT", this::exhibit);
    }

    // MOVE [CORRESPONDING] operand TO identifier ...
    private Statement move() {
        boolean corresponding = tokens.acceptAny("CORRESPONDING", "CORR");
        Expression source = corresponding ? expressions.identifier() : expressions.operand();
        tokens.expect("TO");
        return new DataStatement.Move(source, expressions.identifiers(), corresponding);
    }

    // INITIALIZE identifier ... [WITH FILLER] [{ALL | category} TO VALUE] [THEN REPLACING {category DATA BY
    // operand}...]
    //     [THEN TO DEFAULT]
    private Statement initialize() {
        List<Expression.Name> targets = expressions.identifiers();
        boolean withFiller = tokens.accept("WITH", "FILLER") || tokens.accept("FILLER");
        Set<String> toValue = Set.of();
        if (tokens.at("ALL") || tokens.atAny(CATEGORIES)) {
            toValue = tokens.accept("ALL")
                    ? Set.of(CATEGORIES)
                    : Set.of(tokens.take().text());
            tokens.skip("TO");
            tokens.expect("VALUE");
        }
        Map<String, Expression> replacements = new LinkedHashMap<>();
        if (tokens.accept("REPLACING") || tokens.accept("THEN", "REPLACING")) {
            do {
                String category = tokens.expectAny(CATEGORIES);
                tokens.skip("DATA");
                tokens.expect("BY");
                replacements.put(category, expressions.operand());
            } while (tokens.atAny(CATEGORIES));
        }
        boolean toDefault = tokens.accept("THEN", "TO", "DEFAULT")
                || tokens.accept("TO", "DEFAULT")
                || tokens.acceptKeyword("DEFAULT");
        return new DataStatement.Initialize(
                targets, replacements, withFiller, toValue, toDefault || (toValue.isEmpty() && replacements.isEmpty()));
    }

    // ALLOCATE {record-name | expression CHARACTERS} [INITIALIZED] [RETURNING identifier]
    private Statement allocate() {
        Expression amount = expressions.expression();
        boolean characters = tokens.accept("CHARACTERS");
        boolean initialized = tokens.accept("INITIALIZED");
        return new DataStatement.Allocate(
                amount, characters, initialized, tokens.accept("RETURNING") ? expressions.identifier() : null);
    }

    // SET {identifier | ADDRESS OF record-name}... TO operand | SET identifier ... {{UP | DOWN} BY expression | TO
    // {TRUE | FALSE}}
    // SET {switch ... TO {ON | OFF}}...
    private Statement set() {
        List<Expression> receivers = tokens.repeat(
                () -> expressions.atAddress() ? expressions.operand() : expressions.identifier(),
                () -> expressions.atIdentifier() || expressions.atAddress());
        if (receivers.stream().anyMatch(Expression.AddressOf.class::isInstance)) {
            tokens.expect("TO");
            return new DataStatement.SetAddress(receivers, expressions.operand());
        }
        List<Expression.Name> targets =
                receivers.stream().map(Expression.Name.class::cast).toList();
        String direction = tokens.expectAny("TO", "UP", "DOWN");
        if (!direction.equals("TO")) {
            tokens.expect("BY");
            return new DataStatement.SetIndex(targets, direction.equals("UP") ? "+" : "-", expressions.expression());
        }
        if (tokens.acceptKeyword("FALSE")) {
            return new DataStatement.SetFalse(targets);
        }
        if (tokens.accept("TRUE")) {
            return new DataStatement.SetTrue(targets);
        }
        if (!tokens.atAny("ON", "OFF")) {
            return new DataStatement.SetIndex(targets, "=", expressions.expression());
        }
        List<Expression.Name> on = new ArrayList<>();
        List<Expression.Name> off = new ArrayList<>();
        while (true) {
            (tokens.expectAny("ON", "OFF").equals("ON") ? on : off).addAll(targets);
            if (!expressions.atIdentifier()) {
                return new DataStatement.SetSwitches(on, off);
            }
            targets = expressions.identifiers();
            tokens.expect("TO");
        }
    }

    // ACCEPT {identifier | OMITTED} [FROM {mnemonic-name | DATE | DAY | DAY-OF-WEEK | TIME}]
    private Statement accept() {
        // OMITTED is a register that no program can name in any other way, so the line is read and lost.
        Expression.Name target =
                tokens.at("OMITTED") ? Expression.Name.of(tokens.takeWord()) : expressions.identifier();
        if (tokens.atAny("MESSAGE", "COUNT")) {
            throw tokens.abandon(
                    Problem.NOT_SUPPORTED, "ACCEPT MESSAGE COUNT, a statement of the communication module,");
        }
        Word from = null;
        if (tokens.accept("FROM")) {
            if (tokens.at(Token.Kind.RESERVED)
                    && SETTINGS.containsKey(tokens.peek().text())) {
                return acceptSetting(target);
            }
            from = tokens.atAny("DATE", "DAY", "DAY-OF-WEEK", "TIME") ? tokens.takeWord() : tokens.name();
            if (tokens.atAny("YYYYMMDD", "YYYYDDD")) {
                from = new Word(from.text() + " " + tokens.take().text(), from.position());
            }
        }
        tokens.skip("END-ACCEPT");
        return new DataStatement.Accept(target, from);
    }

    // ACCEPT identifier FROM {COMMAND-LINE | ARGUMENT-NUMBER | ARGUMENT-VALUE | ENVIRONMENT operand |
    // ENVIRONMENT-VALUE}
    //     [ON EXCEPTION ...]
    private Statement acceptSetting(Expression.Name target) {
        boolean named = tokens.at("ENVIRONMENT");
        DataStatement.Setting setting = tokens.choose(SETTINGS);
        if (named) {
            expressions.operand();
        }
        return new DataStatement.AcceptSetting(
                target, setting, statements.phrases(StatementParser.Phrase.EXCEPTION, "ACCEPT"));
    }

    // DISPLAY operand ... [UPON mnemonic-name] [WITH NO ADVANCING]
    private Statement display() {
        List<Expression> operands = expressions.operands();
        boolean advancing = !noAdvancing();
        Statement statement;
        if (tokens.at("UPON", "ARGUMENT-NUMBER") && tokens.peek(1).kind() == Token.Kind.RESERVED) {
            tokens.expect("UPON", "ARGUMENT-NUMBER");
            statement = new DataStatement.ChooseArgument(operands.get(0));
        } else if (tokens.at("UPON", "ENVIRONMENT-NAME") && tokens.peek(1).kind() == Token.Kind.RESERVED) {
            // Whichever variable is named, the job does not have it.
            tokens.expect("UPON", "ENVIRONMENT-NAME");
            statement = Control.Simple.CONTINUE;
        } else {
            Word upon = tokens.accept("UPON") ? tokens.name() : null;
            statement = new DataStatement.Display(operands, upon, !noAdvancing() && advancing);
        }
        tokens.skip("END-DISPLAY");
        return statement;
    }

    private boolean noAdvancing() {
        return tokens.accept("WITH", "NO", "ADVANCING") || tokens.accept("NO", "ADVANCING");
    }

    // EXHIBIT [CHANGED] [NAMED] operand ...
    private Statement exhibit() {
        boolean changed = tokens.accept("CHANGED");
        boolean named = tokens.accept("NAMED") || !changed;
        return new DataStatement.Exhibit(expressions.operands(), changed, named);
    }
}
