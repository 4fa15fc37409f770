package univac.cobol.source;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a program's reserved words from its names, by the rule in {@link ReservedWords}. */
final class Keywords {
    private static final Set<String> DEFINERS = Set.of("FD", "SD", "RD", "SELECT");

    /** Words that can follow a level number in an entry with no name, or make a sentence by themselves. */
    private static final Pattern STANDS_ALONE = Pattern.compile(
            "COMP(UTATIONAL)?-\\d|END-(IF|PERFORM|READ|EVALUATE|SEARCH)|GOBACK|CONTINUE|LINKAGE|REPORT|COMMUNICATION");

    private static final Set<String> REPORT_CLAUSES = Set.of("TYPE", "LINE", "COLUMN", "SOURCE", "SUM", "GROUP");

    private Keywords() {}

    static List<Token> mark(List<Token> tokens, Dialect dialect) {
        Set<String> defined = definedNames(tokens);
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

    private static Set<String> definedNames(List<Token> tokens) {
        Set<String> defined = new HashSet<>();
        boolean inReports = false;
        boolean inProcedures = false;
        for (int i = 2; i + 1 < tokens.size(); i++) {
            Token token = tokens.get(i);
            Token before = tokens.get(i - 1);
            Token after = tokens.get(i + 1);
            if (after.is("DIVISION")) {
                inProcedures = token.is("PROCEDURE");
            }
            inReports = token.is("RD") || (inReports && !after.is("SECTION"));
            boolean entry = !inProcedures
                    && tokens.get(i - 2).is(".")
                    && (before.isUnsignedInteger() || DEFINERS.contains(before.text()))
                    && !(inReports && REPORT_CLAUSES.contains(token.text()));
            boolean index = before.is("BY") && tokens.get(i - 2).is("INDEXED");
            boolean procedure = inProcedures && before.is(".") && (after.is(".") || after.is("SECTION"));
            if ((entry || index || procedure) && !standsAlone(token, after, procedure)) {
                defined.add(token.text());
            }
        }
        return defined;
    }

    private static boolean standsAlone(Token token, Token after, boolean procedure) {
        return token.text().startsWith("COMP")
                ? STANDS_ALONE.matcher(token.text()).matches()
                : procedure
                        && after.is(".")
                        && STANDS_ALONE.matcher(token.text()).matches();
    }
}
