package univac.cobol.source;

import java.util.List;
import java.util.Set;

/** Tells a program's reserved words from its names, by the rule in {@link ReservedWords}. */
final class Keywords {
    private Keywords() {}

    static List<Token> mark(List<Token> tokens, Dialect dialect, Set<String> defined) {
        return tokens.stream()
                .map(token -> {
                    String word = token.text();
                    boolean reserved = token.kind() == Token.Kind.NAME
                            && ReservedWords.ALL.contains(word)
                            && (dialect.reserves(word) || !defined.contains(word));
                    return reserved ? new Token(Token.Kind.RESERVED, word, token.position(), token.gap()) : token;
                })
                .toList();
    }
}
