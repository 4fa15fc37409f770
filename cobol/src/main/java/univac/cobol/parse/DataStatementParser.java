package univac.cobol.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Statement;
import univac.cobol.syntax.Word;

/** MOVE, INITIALIZE and SET, and the statements for low-volume input and output. */
final class DataStatementParser {
    private static final String[] CATEGORIES = {
        "ALPHABETIC", "ALPHANUMERIC", "NUMERIC", "ALPHANUMERIC-EDITED", "NUMERIC-EDITED"
    };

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
        statements.verb("SET", this::set);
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

    // INITIALIZE identifier ... [REPLACING {category DATA BY operand}...]
    private Statement initialize() {
        List<Expression.Name> targets = expressions.identifiers();
        Map<String, Expression> replacements = new LinkedHashMap<>();
        if (tokens.accept("REPLACING")) {
            do {
                String category = tokens.expectAny(CATEGORIES);
                tokens.skip("DATA");
                tokens.expect("BY");
                replacements.put(category, expressions.operand());
            } while (tokens.atAny(CATEGORIES));
        }
        return new DataStatement.Initialize(targets, replacements);
    }

    // SET identifier ... {TO operand | UP BY operand | DOWN BY operand | TO TRUE} | SET {switch ... TO {ON | OFF}}...
    private Statement set() {
        List<Expression.Name> targets = expressions.identifiers();
        String direction = tokens.expectAny("TO", "UP", "DOWN");
        if (!direction.equals("TO")) {
            tokens.expect("BY");
            return new DataStatement.SetIndex(targets, direction.equals("UP") ? "+" : "-", expressions.operand());
        }
        if (tokens.at(Token.Kind.RESERVED) && tokens.at("FALSE")) {
            throw tokens.abandon(Problem.NOT_SUPPORTED, "SET ... TO FALSE, which came after the 1985 standard,");
        }
        if (tokens.accept("TRUE")) {
            return new DataStatement.SetTrue(targets);
        }
        if (!tokens.atAny("ON", "OFF")) {
            return new DataStatement.SetIndex(targets, "=", expressions.operand());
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

    // ACCEPT identifier [FROM {mnemonic-name | DATE | DAY | DAY-OF-WEEK | TIME}]
    private Statement accept() {
        Expression.Name target = expressions.identifier();
        if (tokens.atAny("MESSAGE", "COUNT")) {
            throw tokens.abandon(
                    Problem.NOT_SUPPORTED, "ACCEPT MESSAGE COUNT, a statement of the communication module,");
        }
        Word from = null;
        if (tokens.accept("FROM")) {
            from = tokens.atAny("DATE", "DAY", "DAY-OF-WEEK", "TIME") ? tokens.takeWord() : tokens.name();
            if (tokens.atAny("YYYYMMDD", "YYYYDDD")) {
                from = new Word(from.text() + " " + tokens.take().text(), from.position());
            }
        }
        tokens.skip("END-ACCEPT");
        return new DataStatement.Accept(target, from);
    }

    // DISPLAY operand ... [UPON mnemonic-name] [WITH NO ADVANCING]
    private Statement display() {
        List<Expression> operands = expressions.operands();
        Word upon = tokens.accept("UPON") ? tokens.name() : null;
        boolean advancing = !tokens.accept("WITH", "NO", "ADVANCING") && !tokens.accept("NO", "ADVANCING");
        tokens.skip("END-DISPLAY");
        return new DataStatement.Display(operands, upon, advancing);
    }

    // EXHIBIT [CHANGED] [NAMED] operand ...
    private Statement exhibit() {
        boolean changed = tokens.accept("CHANGED");
        boolean named = tokens.accept("NAMED") || !changed;
        return new DataStatement.Exhibit(expressions.operands(), changed, named);
    }
}
