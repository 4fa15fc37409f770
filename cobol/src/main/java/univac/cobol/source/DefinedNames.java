package univac.cobol.source;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Finds the names that a source defines, before it is parsed, since they decide which of its words are reserved. */
@API(status = API.Status.INTERNAL)
public final class DefinedNames {
    private static final Set<String> DEFINERS = Set.of("FD", "SD", "RD", "SELECT");
    private static final Set<String> REPORT_CLAUSES = Set.of("TYPE", "LINE", "COLUMN", "SOURCE", "SUM", "GROUP");
    private static final Set<String> SPECIAL_NAME_DEFINERS = Set.of("IS", "CLASS", "ALPHABET", "CHARACTERS", "STATUS");

    /** These can follow a level number in an entry that has no name. */
    private static final Pattern USAGE = Pattern.compile("COMP(UTATIONAL)?-[1-4]");

    /** These can make a sentence by themselves, and then look like the name of a paragraph. */
    private static final Pattern WHOLE_SENTENCE =
            Pattern.compile("END-(IF|PERFORM|READ|EVALUATE|SEARCH)|GOBACK|CONTINUE|LINKAGE|REPORT|COMMUNICATION");

    private final List<Token> tokens;
    private final Set<String> names = new HashSet<>();
    private boolean inSpecialNames;
    private boolean inReports;
    private boolean inProcedures;
    private boolean inIndexNames;

    private DefinedNames(List<Token> tokens) {
        this.tokens = tokens;
    }

    public static Set<String> in(List<Token> tokens) {
        DefinedNames found = new DefinedNames(tokens);
        for (int at = 2; at + 1 < tokens.size(); at++) {
            found.look(at);
        }
        return found.names;
    }

    private void look(int at) {
        Token token = tokens.get(at);
        Token after = tokens.get(at + 1);
        if (after.is("DIVISION")) {
            inProcedures = token.is("PROCEDURE");
        }
        boolean header = after.is("SECTION") || after.is("DIVISION") || token.is("FILE-CONTROL");
        inSpecialNames = token.is("SPECIAL-NAMES") || (inSpecialNames && !header);
        inReports = token.is("RD") || (inReports && !after.is("SECTION"));
        if (inProcedures ? isProcedure(at) : isEntry(at) || isIndex(at) || isSpecialName(at)) {
            names.add(token.text());
        }
    }

    private boolean isProcedure(int at) {
        Token after = tokens.get(at + 1);
        return tokens.get(at - 1).is(".")
                && (after.is("SECTION")
                        || (after.is(".")
                                && !WHOLE_SENTENCE
                                        .matcher(tokens.get(at).text())
                                        .matches()));
    }

    private boolean isEntry(int at) {
        String word = tokens.get(at).text();
        Token opener = tokens.get(at - 1);
        Token earlier = tokens.get(at - 2);
        // The period before an entry may have been left out at the end of a line.
        boolean opens = earlier.is(".")
                || (!opener.position().line().equals(earlier.position().line())
                        && opener.position()
                                .line()
                                .equals(tokens.get(at).position().line())
                        && !ReservedWords.isStandard(word)
                        && !ReservedWords.isStandard(earlier.text()));
        return (opener.is("OPTIONAL") && earlier.is("SELECT"))
                || (opens
                        && (opener.isUnsignedInteger() || DEFINERS.contains(opener.text()))
                        && !(inReports && REPORT_CLAUSES.contains(word))
                        && !USAGE.matcher(word).matches());
    }

    /** The first name after INDEXED BY, and those after it that cannot be a clause of the entry. */
    private boolean isIndex(int at) {
        Token token = tokens.get(at);
        boolean first = tokens.get(at - 1).is("BY") && tokens.get(at - 2).is("INDEXED");
        inIndexNames = first
                || ((inIndexNames || tokens.get(at - 1).is("INDEXED"))
                        && token.kind() == Token.Kind.NAME
                        && !ReservedWords.isStandard(token.text())
                        && !token.text().matches("(COMP|COMPUTATIONAL|BINARY|FLOAT)-.*|SHARING|RECORDING|NOMINAL"));
        return inIndexNames && !USAGE.matcher(token.text()).matches();
    }

    private boolean isSpecialName(int at) {
        return inSpecialNames
                && SPECIAL_NAME_DEFINERS.contains(tokens.get(at - 1).text())
                && !ReservedWords.isStandard(tokens.get(at).text());
    }
}
