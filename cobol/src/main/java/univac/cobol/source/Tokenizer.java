package univac.cobol.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns text-words into tokens. Words that touch are joined first, since replacement may have made them one. */
final class Tokenizer {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d_]++(?:-++[\\p{L}\\d_]++)*+");
    private static final Pattern SYMBOL = Pattern.compile("\\*\\*|<=|>=|<>|[-+*/=<>():.&^]");
    private static final Pattern POINT_NUMBER = number("\\.");
    private static final Pattern COMMA_NUMBER = number(",");

    private final List<TextWord> words;
    private final Diagnostics diagnostics;
    private final List<Token> tokens = new ArrayList<>();

    /** One copy of each spelling serves all its tokens. */
    private final Map<String, String> spellings = new HashMap<>();

    private Pattern number = POINT_NUMBER;
    private boolean debuggingMode;
    private int programDepth;

    Tokenizer(List<TextWord> words, Diagnostics diagnostics) {
        this.words = words;
        this.diagnostics = diagnostics;
    }

    private static Pattern number(String point) {
        return Pattern.compile("[-+]?(?:\\d*+" + point + "\\d++(?:E[-+]?\\d{1,2})?|\\d++)(?!-*+[\\p{L}\\d_])");
    }

    List<Token> tokens(Position end) {
        int at = 0;
        while (at < words.size()) {
            TextWord word = words.get(at++);
            if (word.debugging() && !debuggingMode) {
                continue;
            }
            if (word.isLiteral()) {
                add(Token.Kind.TEXT, word.content(), word.position(), word.gap());
                continue;
            }
            StringBuilder run = new StringBuilder(word.content());
            while (!word.is(".") && at < words.size() && touches(words.get(at))) {
                run.append(words.get(at++).content());
            }
            if (expectsPicture() && !word.is("IS") && !word.is(".")) {
                add(Token.Kind.PICTURE, run.toString(), word.position(), word.gap());
            } else {
                split(run.toString(), word);
            }
        }
        add(Token.Kind.END, "", end, Token.Gap.SPACE);
        return tokens;
    }

    private static boolean touches(TextWord word) {
        return word.gap() == Token.Gap.NONE && !word.isLiteral() && !word.is(".");
    }

    private boolean expectsPicture() {
        int back = previous(1, "IS") ? 2 : 1;
        return previous(back, "PIC") || previous(back, "PICTURE");
    }

    private boolean previous(int back, String word) {
        return tokens.size() >= back && tokens.get(tokens.size() - back).is(word);
    }

    private void split(String run, TextWord first) {
        Token.Gap gap = first.gap();
        int at = 0;
        while (at < run.length()) {
            Position position = first.position().plus(at);
            char character = run.charAt(at);
            // In I+1 the sign is an operator; in (+1) it belongs to the number.
            boolean operator = (character == '+' || character == '-')
                    && at > 0
                    && (run.charAt(at - 1) == ')' || Character.isLetterOrDigit(run.charAt(at - 1)));
            int end;
            if (!operator && (end = match(number, run, at)) > at) {
                add(Token.Kind.NUMBER, run.substring(at, end).replace(',', '.'), position, gap);
            } else if ((end = match(WORD, run, at)) > at) {
                add(Token.Kind.NAME, run.substring(at, end), position, gap);
                noteModes(run.substring(at, end));
            } else if ((end = match(SYMBOL, run, at)) > at) {
                add(Token.Kind.SYMBOL, run.substring(at, end), position, gap);
            } else {
                if (character != ',') {
                    diagnostics.report(Problem.BAD_CHARACTER, position, character);
                }
                end = at + 1;
            }
            gap = character == ',' ? Token.Gap.COMMA : Token.Gap.NONE;
            at = end;
        }
    }

    private static int match(Pattern pattern, String run, int at) {
        Matcher matcher = pattern.matcher(run).region(at, run.length());
        return matcher.lookingAt() ? matcher.end() : at;
    }

    /** Two clauses of the environment division change how the rest of an outermost program is read. */
    private void noteModes(String word) {
        if (word.equals("DECIMAL-POINT")) {
            number = COMMA_NUMBER;
        } else if (word.equals("MODE") && previous(2, "DEBUGGING")) {
            debuggingMode = true;
        } else if (word.equals("PROGRAM-ID")) {
            programDepth++;
        } else if (word.equals("PROGRAM") && previous(2, "END") && --programDepth == 0) {
            number = POINT_NUMBER;
            debuggingMode = false;
        }
    }

    private void add(Token.Kind kind, String text, Position position, Token.Gap gap) {
        Limit.WORDS.check(tokens.size(), position);
        if (kind != Token.Kind.TEXT) {
            Limit.WORD.check(text.length(), position);
        }
        tokens.add(new Token(kind, spellings.computeIfAbsent(text, first -> first), position, gap));
    }
}
