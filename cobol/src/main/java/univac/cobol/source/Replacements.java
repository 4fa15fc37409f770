package univac.cobol.source;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The operands of a REPLACING phrase or a REPLACE statement. */
record Replacements(List<Pair> pairs) {
    static final Replacements NONE = new Replacements(List.of());

    record Pair(List<TextWord> from, List<TextWord> to) {
        boolean matches(List<TextWord> text, int at) {
            return at + from.size() <= text.size()
                    && IntStream.range(0, from.size()).allMatch(i -> from.get(i).matches(text.get(at + i)));
        }
    }

    List<TextWord> apply(List<TextWord> text) {
        if (pairs.isEmpty()) {
            return text;
        }
        List<TextWord> result = new ArrayList<>();
        int at = 0;
        while (at < text.size()) {
            at += replace(text, at, result);
        }
        return result;
    }

    /** Puts out the word here or what replaces it, and gives the number of words used. */
    private int replace(List<TextWord> text, int at, List<TextWord> result) {
        TextWord first = text.get(at);
        for (Pair pair : pairs) {
            if (pair.matches(text, at)) {
                for (int i = 0; i < pair.to().size(); i++) {
                    TextWord word = pair.to().get(i);
                    result.add(new TextWord(
                            word.text(),
                            first.position(),
                            i == 0 ? first.gap() : word.gap(),
                            first.debugging() || word.debugging()));
                }
                return pair.from().size();
            }
        }
        result.add(first);
        return 1;
    }
}
