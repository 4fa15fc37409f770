package univac.cobol.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits logical lines into text-words. Commentary, which obeys no rules of punctuation, is dropped here. */
final class TextWordScanner {
    private static final Pattern COMMENT_ENTRY =
            Pattern.compile("(?i) *(AUTHOR|INSTALLATION|DATE-WRITTEN|DATE-COMPILED|SECURITY|REMARKS) *[. ].*");
    private static final Pattern HEADER = Pattern.compile(
            "(?i) *((ID|IDENTIFICATION|ENVIRONMENT|DATA|PROCEDURE) +DIVISION|PROGRAM-ID|END +PROGRAM|COPY ).*");
    private static final Pattern IDENTIFICATION = Pattern.compile("(?i) *(ID(ENTIFICATION)? +DIVISION|PROGRAM-ID).*");
    private static final Pattern PARAGRAPH =
            Pattern.compile("(?i) *([\\w-]+ *\\.( .*)?|[\\w-]+ +SECTION.*|END +(DECLARATIVES|PROGRAM).*)");

    private enum Commentary {
        NONE,
        COMMENT_ENTRY,
        NOTE_SENTENCE,
        NOTE_PARAGRAPH
    }

    private final Dialect dialect;
    private final Diagnostics diagnostics;
    private final List<TextWord> words = new ArrayList<>();
    private Commentary commentary = Commentary.NONE;
    private int commentaryIndent;
    private boolean inIdentification;

    TextWordScanner(Dialect dialect, Diagnostics diagnostics) {
        this.dialect = dialect;
        this.diagnostics = diagnostics;
    }

    List<TextWord> scan(List<SourceLine> lines, ReferenceFormat format) {
        format.join(lines, diagnostics, line -> {
            if (!isCommentary(line)) {
                scan(line);
            }
        });
        return words;
    }

    private boolean isCommentary(LogicalLine line) {
        String text = line.text();
        boolean outdented = line.indent() < ReferenceFormat.AREA_A_WIDTH || line.indent() <= commentaryIndent;
        if (commentary == Commentary.COMMENT_ENTRY || commentary == Commentary.NOTE_PARAGRAPH) {
            Pattern ending = commentary == Commentary.COMMENT_ENTRY ? HEADER : PARAGRAPH;
            if (!outdented || !ending.matcher(text).matches()) {
                return true;
            }
            commentary = Commentary.NONE;
        }
        if (inIdentification && COMMENT_ENTRY.matcher(text).matches()) {
            commentary = Commentary.COMMENT_ENTRY;
            commentaryIndent = line.indent();
            return true;
        }
        if (HEADER.matcher(text).matches()) {
            inIdentification = IDENTIFICATION.matcher(text).matches();
        }
        return false;
    }

    private void scan(LogicalLine line) {
        String text = line.text() + "  ";
        Token.Gap gap = Token.Gap.SPACE;
        int at = 0;
        while (at < text.length() && commentary != Commentary.NOTE_PARAGRAPH) {
            if (commentary == Commentary.NOTE_SENTENCE) {
                at = text.indexOf(". ", at);
                if (at < 0) {
                    return;
                }
                commentary = Commentary.NONE;
            }
            if (text.charAt(at) == ' ') {
                gap = gap == Token.Gap.COMMA ? gap : Token.Gap.SPACE;
                at++;
            } else if (text.charAt(at) == ';' || text.startsWith(", ", at)) {
                gap = Token.Gap.COMMA;
                at++;
            } else {
                at = word(line, text, at, gap);
                gap = Token.Gap.NONE;
            }
        }
    }

    /** Takes the word that starts here, and gives its end. */
    private int word(LogicalLine line, String text, int start, Token.Gap gap) {
        char first = text.charAt(start);
        int end = first == '"' || first == '\'' ? literalEnd(text, start) : wordEnd(text, start);
        if (end < 0) {
            diagnostics.report(Problem.OPEN_LITERAL, line.position(start), first);
            String closed = text.substring(start).stripTrailing() + " " + first;
            add(new TextWord(closed, line.position(start), gap, line.debugging()));
            if (closed.endsWith(". " + first)) {
                add(new TextWord(".", line.position(start), gap, line.debugging()));
            }
            return text.length();
        }
        TextWord word = new TextWord(text.substring(start, end), line.position(start), gap, line.debugging());
        if (dialect.hasNotes() && word.is("NOTE")) {
            startNote();
        } else {
            add(word);
        }
        return end;
    }

    private void add(TextWord word) {
        word.spend(diagnostics);
        words.add(word);
    }

    private void startNote() {
        int last = words.size() - 1;
        boolean opensParagraph = last >= 2
                && words.get(last).is(".")
                && !words.get(last - 1).is("EXIT")
                && (words.get(last - 2).is(".") || words.get(last - 1).is("SECTION"));
        commentary = opensParagraph ? Commentary.NOTE_PARAGRAPH : Commentary.NOTE_SENTENCE;
        commentaryIndent = 0;
    }

    private static int literalEnd(String text, int start) {
        char quote = text.charAt(start);
        int close = text.indexOf(quote, start + 1);
        while (close >= 0 && text.charAt(close + 1) == quote) {
            close = text.indexOf(quote, close + 2);
        }
        return close < 0 ? -1 : close + 1;
    }

    private static int wordEnd(String text, int start) {
        if (text.startsWith("==", start)) {
            return start + 2;
        }
        if (isSeparator(text, start)) {
            return start + 1;
        }
        int end = start + 1;
        while (!isSeparator(text, end)) {
            end++;
        }
        return end;
    }

    private static boolean isSeparator(String text, int at) {
        char character = text.charAt(at);
        if (character == '.' || character == ',') {
            return text.charAt(at + 1) == ' ' || text.startsWith("==", at + 1);
        }
        return " ;():\"'".indexOf(character) >= 0 || text.startsWith("==", at);
    }
}
