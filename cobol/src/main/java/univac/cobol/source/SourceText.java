package univac.cobol.source;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.os3.program.SourceCard;

/** A program's text with its COPY and REPLACE statements obeyed. */
public final class SourceText {
    private static final int COPY_DEPTH_LIMIT = 16;
    private static final int COPIED_LINES_LIMIT = 200_000;
    private static final Set<String> RECORD_OPENERS = Set.of("1", "01", "77", "FD", "SD", "RD", "SELECT");

    private final Dialect dialect;
    private final CopyLibraries libraries;
    private final Diagnostics diagnostics;
    private final List<SourceLine> lines;
    private final ReferenceFormat format;
    private final IdentityHashMap<SourceLine, List<SourceLine>> copiedAfter = new IdentityHashMap<>();
    private final List<TextWord> words;
    private int copiedLines;

    /** Reads the cards, of which there must be at least one. */
    public SourceText(List<SourceCard> cards, Dialect dialect, CopyLibraries libraries, Diagnostics diagnostics) {
        this.dialect = dialect;
        this.libraries = libraries;
        this.diagnostics = diagnostics;
        this.lines = number(cards, false);
        this.format = ReferenceFormat.of(lines);
        this.words = replace(read(lines, 0));
    }

    /** The tokens, closed by one of the kind END. */
    public List<Token> tokens() {
        Position end = new Position(lines.get(lines.size() - 1), 1);
        return Keywords.mark(new Tokenizer(words, diagnostics).tokens(end), dialect);
    }

    /** What the figurative constant QUOTE stands for: in a 1968 program, the mark round its first literal. */
    public char quote() {
        return words.stream()
                .filter(word -> dialect == Dialect.ANS_68 && word.isLiteral())
                .map(word -> word.text().charAt(0))
                .findFirst()
                .orElse('"');
    }

    /** The lines in the order of the listing, with each member after its COPY statement. */
    public List<SourceLine> listing() {
        return lines.stream().flatMap(this::withCopies).toList();
    }

    private Stream<SourceLine> withCopies(SourceLine line) {
        return Stream.concat(
                Stream.of(line),
                copiedAfter.getOrDefault(line, List.of()).stream().flatMap(this::withCopies));
    }

    private static List<SourceLine> number(List<SourceCard> cards, boolean copied) {
        return IntStream.range(0, cards.size())
                .mapToObj(i -> new SourceLine(cards.get(i), i + 1, copied))
                .toList();
    }

    private List<TextWord> read(List<SourceLine> source, int depth) {
        List<TextWord> text = new TextWordScanner(dialect, diagnostics).scan(format.join(source, diagnostics));
        List<TextWord> result = new ArrayList<>();
        int at = 0;
        while (at < text.size()) {
            TextWord word = text.get(at);
            if (!word.is("COPY")) {
                result.add(word);
                at++;
                continue;
            }
            Directive copy = new Directive(text, at, diagnostics);
            try {
                insert(copy(copy, word, depth), word, result);
            } catch (Abandoned reported) {
                copy.accept(".");
            }
            at = copy.next();
        }
        return result;
    }

    // COPY text-name [OF library-name] [SUPPRESS] [REPLACING operand BY operand ...].
    private List<TextWord> copy(Directive copy, TextWord verb, int depth) {
        String name = copy.name();
        String library = copy.accept("OF") || copy.accept("IN") ? copy.name() : null;
        boolean suppressed = copy.accept("SUPPRESS");
        Replacements replacements = copy.accept("REPLACING") ? copy.replacements() : Replacements.NONE;
        copy.expect(".", "a period");
        if (depth == COPY_DEPTH_LIMIT) {
            throw diagnostics.abandon(Problem.LIMIT, verb.position(), COPY_DEPTH_LIMIT + " levels of COPY");
        }
        if (copiedLines > COPIED_LINES_LIMIT) {
            throw diagnostics.abandon(Problem.LIMIT, verb.position(), COPIED_LINES_LIMIT + " copied lines");
        }
        List<SourceCard> cards = libraries
                .member(name, library)
                .orElseThrow(() -> diagnostics.abandon(
                        Problem.COPY_NOT_FOUND, verb.position(), name, libraries.describe(library)));
        List<SourceLine> member = number(cards, true);
        copiedLines += member.size();
        if (!suppressed) {
            copiedAfter
                    .computeIfAbsent(copy.position().line(), line -> new ArrayList<>())
                    .addAll(member);
        }
        return replacements.apply(read(member, depth + 1));
    }

    /** In the 1968 form, {@code 01 name COPY member}, the program's name takes the place of the member's own. */
    private static void insert(List<TextWord> member, TextWord verb, List<TextWord> result) {
        int size = result.size();
        int skipped = 0;
        boolean named = size >= 3
                && result.get(size - 3).is(".")
                && !result.get(size - 1).is(".")
                && RECORD_OPENERS.contains(result.get(size - 2).content());
        if (named && member.size() > 2) {
            if (RECORD_OPENERS.contains(member.get(0).content())) {
                skipped = 2;
            } else if (StringUtils.isNumeric(member.get(0).text())) {
                result.add(new TextWord(".", verb.position(), Token.Gap.NONE, verb.debugging()));
            }
        }
        for (TextWord word : member.subList(skipped, member.size())) {
            result.add(new TextWord(word.text(), word.position(), word.gap(), word.debugging() || verb.debugging()));
        }
    }

    // REPLACE {==text== BY ==text== ... | OFF}.
    private List<TextWord> replace(List<TextWord> text) {
        List<TextWord> result = new ArrayList<>();
        Replacements current = Replacements.NONE;
        int start = 0;
        for (int at = 0; at + 1 < text.size(); at++) {
            if (at < start
                    || !text.get(at).is("REPLACE")
                    || !(text.get(at + 1).is("==") || text.get(at + 1).is("OFF"))) {
                continue;
            }
            result.addAll(current.apply(text.subList(start, at)));
            Directive replace = new Directive(text, at, diagnostics);
            try {
                current = replace.accept("OFF") ? Replacements.NONE : replace.replacements();
                replace.expect(".", "a period");
            } catch (Abandoned reported) {
                current = Replacements.NONE;
            }
            start = replace.next();
        }
        result.addAll(current.apply(text.subList(start, text.size())));
        return result;
    }
}
