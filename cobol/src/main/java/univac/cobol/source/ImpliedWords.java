package univac.cobol.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Puts in the words that a program may leave out: FUNCTION, where REPOSITORY allows that, and the period before a
 * paragraph's name. It also takes out TITLE statements, which are only for the listing.
 */
final class ImpliedWords {
    private static final int AREA_B = 12;

    /** After these, as after a name or a literal, a further name would be taken for an operand. */
    private static final Pattern ENDS_OPERAND =
            Pattern.compile("ZERO(E?S)?|SPACES?|(HIGH|LOW)-VALUES?|QUOTES?|NULLS?|ROUNDED|REWIND|LOCK|REVERSED|ON|OFF");

    private static final Set<String> REGISTERS = Set.of(
            "TALLY",
            "RETURN-CODE",
            "SORT-RETURN",
            "CURRENT-DATE",
            "TIME-OF-DAY",
            "WHEN-COMPILED",
            "LINE-COUNTER",
            "PAGE-COUNTER",
            "LINAGE-COUNTER");

    private final List<Token> tokens;
    private final Set<String> defined;
    private final Diagnostics diagnostics;
    private final List<Token> result = new ArrayList<>();
    private final Set<String> functions = new HashSet<>();

    /** The words that have stood outside a procedure division, any of which may be an operand. */
    private final Set<String> declared = new HashSet<>(REGISTERS);

    private boolean inRepository;
    private boolean inProcedures;

    private ImpliedWords(List<Token> tokens, Set<String> defined, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.defined = defined;
        this.diagnostics = diagnostics;
    }

    static List<Token> supply(List<Token> tokens, Set<String> defined, Diagnostics diagnostics) {
        ImpliedWords words = new ImpliedWords(tokens, defined, diagnostics);
        int at = 0;
        while (at < tokens.size()) {
            at += words.isTitle(at) ? words.titleLength(at) : words.take(at);
        }
        return words.result;
    }

    private Token token(int at) {
        return tokens.get(Math.max(0, Math.min(at, tokens.size() - 1)));
    }

    private boolean startsLine(int at) {
        return at == 0
                || !token(at).position().line().equals(token(at - 1).position().line());
    }

    /** Where the program has an item called TITLE, only a sentence by itself is the statement. */
    private boolean isTitle(int at) {
        return token(at).is("TITLE")
                && token(at + 1).kind() == Token.Kind.TEXT
                && startsLine(at)
                && (!defined.contains("TITLE") || at == 0 || token(at - 1).is("."));
    }

    private int titleLength(int at) {
        return token(at + 2).is(".") && !startsLine(at + 2) ? 3 : 2;
    }

    /** Passes on one token, after any that it implies. */
    private int take(int at) {
        Token token = token(at);
        if (token(at + 1).is("DIVISION") || token.is("PROGRAM-ID")) {
            inProcedures = token.is("PROCEDURE");
        }
        if (!inProcedures) {
            declare(at);
        } else if (isFunction(at)) {
            result.add(new Token(Token.Kind.RESERVED, "FUNCTION", token.position(), token.gap()));
        } else if (isHeaderWithoutPeriod(at)) {
            diagnostics.report(Problem.MISSING_PERIOD, token.position(), token.text());
            result.add(new Token(Token.Kind.SYMBOL, ".", token.position(), Token.Gap.NONE));
        }
        result.add(token);
        return 1;
    }

    private void declare(int at) {
        Token token = token(at);
        if (token.kind() == Token.Kind.NAME && !token(at - 2).is("PROGRAM-ID")) {
            declared.add(token.text());
        }
        boolean header = token(at + 1).is("SECTION") || token(at + 1).is("DIVISION") || token.is("SPECIAL-NAMES");
        inRepository = (token.is("REPOSITORY") && token(at + 1).is(".")) || (inRepository && !header);
        if (inRepository && token.is("ALL")) {
            functions.addAll(FunctionNames.OF_1989);
            functions.addAll(FunctionNames.LATER);
        } else if (inRepository && FunctionNames.contains(token.text())) {
            functions.add(token.text());
        }
    }

    private boolean isFunction(int at) {
        Token token = token(at);
        boolean word = token.kind() == Token.Kind.NAME
                || (token.kind() == Token.Kind.RESERVED && (token(at + 1).is("(") || token.is("RANDOM")));
        return word
                && functions.contains(token.text())
                && !defined.contains(token.text())
                && !token(at - 1).is("FUNCTION");
    }

    private boolean isHeaderWithoutPeriod(int at) {
        Token token = token(at);
        Token before = token(at - 1);
        boolean afterOperand = switch (before.kind()) {
            case NAME, NUMBER, TEXT -> true;
            case RESERVED ->
                ENDS_OPERAND.matcher(before.text()).matches() && !token(at - 2).is("DEPENDING");
            default -> before.is(")");
        };
        return token.kind() == Token.Kind.NAME
                && afterOperand
                && startsLine(at)
                && (token(at + 1).is("SECTION")
                        || (token(at + 1).is(".")
                                && token.position().column() < AREA_B
                                && !declared.contains(token.text())
                                && !token.text().startsWith("DEBUG-")));
    }
}
