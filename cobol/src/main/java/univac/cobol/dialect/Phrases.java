package univac.cobol.dialect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import univac.cobol.source.Token;

/**
 * Finds phrases among a source's tokens. A phrase is written as its words, with {@code |} between alternatives. After the
 * first word, {@code #} is a number, {@code "} is a literal that touches the word before, {@code *} is any token, and
 * {@code ...} is any few tokens of the sentence. A phrase is not found where the program defines its first word as a name.
 */
final class Phrases<T> {
    private static final int LONGEST_GAP = 12;

    /** Where a phrase starts, and what it means. */
    record Found<T>(int index, T meaning) {}

    private record Phrase<T>(List<Set<String>> rest, T meaning) {}

    private final Map<String, List<Phrase<T>>> byFirstWord = new HashMap<>();

    void add(T meaning, String... phrases) {
        for (String phrase : phrases) {
            List<Set<String>> words = Stream.of(phrase.split(" "))
                    .map(word -> Set.of(word.split("\\|")))
                    .toList();
            for (String first : words.get(0)) {
                byFirstWord
                        .computeIfAbsent(first, unused -> new ArrayList<>())
                        .add(new Phrase<>(words.subList(1, words.size()), meaning));
            }
        }
    }

    /** At each token, only the first phrase that was added and matches is found. */
    List<Found<T>> findIn(List<Token> tokens, Set<String> defined) {
        List<Found<T>> found = new ArrayList<>();
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (!token.is(token.text()) || (token.kind() == Token.Kind.NAME && defined.contains(token.text()))) {
                continue;
            }
            for (Phrase<T> phrase : byFirstWord.getOrDefault(token.text(), List.of())) {
                if (matches(phrase.rest(), tokens, at + 1)) {
                    found.add(new Found<>(at, phrase.meaning()));
                    break;
                }
            }
        }
        return found;
    }

    private static boolean matches(List<Set<String>> words, List<Token> tokens, int at) {
        if (words.isEmpty() || at >= tokens.size()) {
            return words.isEmpty();
        }
        List<Set<String>> rest = words.subList(1, words.size());
        if (!words.get(0).contains("...")) {
            return isOneOf(words.get(0), tokens.get(at)) && matches(rest, tokens, at + 1);
        }
        for (int next = at;
                next < Math.min(at + LONGEST_GAP, tokens.size())
                        && !tokens.get(next).is(".");
                next++) {
            if (matches(rest, tokens, next)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOneOf(Set<String> words, Token token) {
        return words.contains("*")
                || switch (token.kind()) {
                    case NUMBER -> words.contains("#");
                    case TEXT -> words.contains("\"") && token.gap() == Token.Gap.NONE;
                    default -> words.contains(token.text());
                };
    }
}
