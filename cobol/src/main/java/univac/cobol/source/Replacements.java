package univac.cobol.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The operands of a REPLACING phrase or a REPLACE statement. */
final class Replacements {
    private record Pair(List<String> from, List<TextWord> to) {}

    /** The start or the end of a word, and what is to stand in its place. */
    private record Part(boolean leading, String from, String to) {
        Optional<String> apply(String word) {
            if (leading) {
                return word.startsWith(from) ? Optional.of(to + word.substring(from.length())) : Optional.empty();
            }
            return word.endsWith(from)
                    ? Optional.of(word.substring(0, word.length() - from.length()) + to)
                    : Optional.empty();
        }
    }

    private final Diagnostics diagnostics;
    private final Map<String, List<Pair>> byFirstWord = new HashMap<>();
    private final List<Part> parts = new ArrayList<>();

    Replacements(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void add(List<TextWord> from, List<TextWord> to) {
        List<String> keys = from.stream().map(TextWord::key).toList();
        byFirstWord.computeIfAbsent(keys.get(0), first -> new ArrayList<>()).add(new Pair(keys, to));
    }

    void addPart(boolean leading, String from, String to) {
        parts.add(new Part(leading, from, to));
    }

    List<TextWord> apply(List<TextWord> text) {
        if (byFirstWord.isEmpty() && parts.isEmpty()) {
            return text;
        }
        List<String> keys = text.stream().map(TextWord::key).toList();
        List<TextWord> result = new ArrayList<>();
        int at = 0;
        while (at < text.size()) {
            at += replace(text.get(at), keys.subList(at, keys.size()), result);
        }
        return result;
    }

    /** Puts out the first word or what replaces it, and gives the number of words used. */
    private int replace(TextWord first, List<String> keys, List<TextWord> result) {
        for (Pair pair : byFirstWord.getOrDefault(keys.get(0), List.of())) {
            int matched = 0;
            while (matched < Math.min(pair.from().size(), keys.size())
                    && pair.from().get(matched).equals(keys.get(matched))) {
                matched++;
            }
            diagnostics.spend(Limit.COMPARISONS, matched, first.position());
            if (matched == pair.from().size()) {
                insert(pair.to(), first, result);
                return matched;
            }
        }
        diagnostics.spend(Limit.COMPARISONS, parts.size(), first.position());
        for (Part part : first.isLiteral() ? List.<Part>of() : parts) {
            Optional<String> changed = part.apply(first.content());
            if (changed.isPresent()) {
                if (!changed.get().isEmpty()) {
                    insert(List.of(new TextWord(changed.get(), first.position(), first.gap(), false)), first, result);
                }
                return 1;
            }
        }
        result.add(first);
        return 1;
    }

    private void insert(List<TextWord> words, TextWord first, List<TextWord> result) {
        for (int i = 0; i < words.size(); i++) {
            TextWord word = words.get(i);
            TextWord placed = new TextWord(
                    word.text(),
                    first.position(),
                    i == 0 ? first.gap() : word.gap(),
                    first.debugging() || word.debugging());
            placed.spend(diagnostics);
            result.add(placed);
        }
    }
}
