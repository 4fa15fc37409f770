package univac.cobol.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import univac.os3.program.SourceCard;

/** A program's text with its COPY and REPLACE statements obeyed. */
public final class SourceText {

    private static final Set<String> RECORD_OPENERS = Set.of("1", "01", "77", "FD", "SD", "RD", "SELECT");

    private final Dialect dialect;
    private final CopyLibraries libraries;
    private final Diagnostics diagnostics;
    private final List<SourceLine> lines;
    private final ReferenceFormat format;
    private final IdentityHashMap<SourceLine, List<SourceLine>> copiedAfter = new IdentityHashMap<>();

    /** The members that are being copied, innermost first. */
    private final Deque<Member> open = new ArrayDeque<>();

    private final Set<Member> missing = new HashSet<>();
    private char quote = '"';

    private record Member(String name, String library) {}

    /** There must be at least one card. */
    public SourceText(List<SourceCard> cards, Dialect dialect, CopyLibraries libraries, Diagnostics diagnostics) {
        this(cards, Optional.empty(), dialect, libraries, diagnostics);
    }

    /** The same, for cards whose form may be known. */
    @API(status = API.Status.INTERNAL)
    public SourceText(
            List<SourceCard> cards,
            Optional<ReferenceFormat> stated,
            Dialect dialect,
            CopyLibraries libraries,
            Diagnostics diagnostics) {
        this.dialect = dialect;
        this.libraries = libraries;
        this.diagnostics = diagnostics;
        this.lines = number(cards, false);
        this.format = stated.orElseGet(() -> ReferenceFormat.of(lines));
    }

    /** Reads the text, and gives its tokens, closed by one of the kind END. */
    public List<Token> tokens() {
        copiedAfter.clear();
        List<TextWord> words = replace(read(lines, format));
        if (dialect == Dialect.ANS_68) {
            words.stream()
                    .filter(TextWord::isLiteral)
                    .findFirst()
                    .ifPresent(literal -> quote = literal.text().charAt(0));
        }
        Position end = new Position(lines.get(lines.size() - 1), 1);

        List<Token> tokens = new Tokenizer(words, diagnostics).tokens(end);
        Set<String> defined = DefinedNames.in(tokens);
        return ImpliedWords.supply(Keywords.mark(tokens, dialect, defined), defined, diagnostics);
    }

    /** What QUOTE stands for in the text that has been read: in a 1968 program, the mark round its first literal. */
    public char quote() {
        return quote;
    }

    /** The lines in the order of the listing, with each member that has been read after its COPY statement. */
    public List<SourceLine> listing() {
        List<SourceLine> listing = new ArrayList<>();
        list(lines, listing);
        return listing;
    }

    private void list(List<SourceLine> text, List<SourceLine> listing) {
        for (SourceLine line : text) {
            listing.add(line);
            list(copiedAfter.getOrDefault(line, List.of()), listing);
        }
    }

    private static List<SourceLine> number(List<SourceCard> cards, boolean copied) {
        return IntStream.range(0, cards.size())
                .mapToObj(i -> new SourceLine(cards.get(i), i + 1, copied))
                .toList();
    }

    private List<TextWord> read(List<SourceLine> source, ReferenceFormat form) {
        List<TextWord> text = new TextWordScanner(dialect, diagnostics).scan(source, form);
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
                insert(copy(copy, word, form), word, result);
            } catch (Abandoned reported) {
                copy.accept(".");
            }
            at = copy.next();
        }
        return result;
    }

    // COPY text-name [OF library-name] [SUPPRESS] [REPLACING operand BY operand ...].
    private List<TextWord> copy(Directive copy, TextWord verb, ReferenceFormat form) {
        String name = copy.name();
        String library = copy.accept("OF") || copy.accept("IN") ? copy.name() : null;
        boolean suppressed = copy.accept("SUPPRESS");
        Replacements replacements = copy.accept("REPLACING") ? copy.replacements() : new Replacements(diagnostics);
        copy.expect(".", "a period");
        Member named = new Member(name, libraries.describe(library));
        if (open.contains(named)) {
            throw Limit.COPY_DEPTH.passed(verb.position(), " " + name + " copies itself.");
        }
        Limit.COPY_DEPTH.check(open.size() + 1L, verb.position());
        List<SourceCard> cards = libraries.member(name, library).orElseThrow(() -> notFound(named, verb));
        diagnostics.spend(Limit.COPIED_LINES, cards.size(), verb.position());
        List<SourceLine> member = number(cards, true);
        if (!suppressed) {
            copiedAfter
                    .computeIfAbsent(copy.position().line(), line -> new ArrayList<>())
                    .addAll(member);
        }
        open.push(named);
        List<TextWord> words = read(member, libraries.format(name, library).orElse(form));
        open.pop();
        return replacements.apply(words);
    }

    private Abandoned notFound(Member member, TextWord verb) {
        return missing.add(member)
                ? diagnostics.abandon(Problem.COPY_NOT_FOUND, verb.position(), member.name(), member.library())
                : new Abandoned();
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
            result.add(verb.debugging() ? new TextWord(word.text(), word.position(), word.gap(), true) : word);
        }
    }

    // REPLACE {==text== BY ==text== ... | OFF}.
    private List<TextWord> replace(List<TextWord> text) {
        List<TextWord> result = new ArrayList<>();
        Replacements current = new Replacements(diagnostics);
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
                current = replace.accept("OFF") ? new Replacements(diagnostics) : replace.replacements();
                replace.expect(".", "a period");
            } catch (Abandoned reported) {
                current = new Replacements(diagnostics);
            }
            start = replace.next();
        }
        result.addAll(current.apply(text.subList(start, text.size())));
        return result;
    }
}
