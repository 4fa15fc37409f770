package univac.console.cobol.source;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import univac.cobol.EmbeddedText;
import univac.cobol.source.CopyLibraries;
import univac.cobol.source.ReferenceFormat;
import univac.jcl.Card;
import univac.os3.program.SourceCard;

/** Gives a survey the host's copybooks, and notes those that it asks for, so that the job can carry them. */
final class Copybooks implements CopyLibraries {
    private final SourcePath path;
    private final SourceFile source;
    private final Layout layout;
    private final Map<String, EmbeddedText> used = new LinkedHashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();

    /** @param layout that of the source */
    Copybooks(SourcePath path, SourceFile source, Layout layout) {
        this.path = path;
        this.source = source;
        this.layout = layout;
    }

    static List<SourceCard> sourceCards(List<Card> cards) {
        return cards.stream()
                .map(card -> new SourceCard(card.text(), card.origin(), card.number()))
                .toList();
    }

    List<EmbeddedText> used() {
        return List.copyOf(used.values());
    }

    List<String> missing() {
        return List.copyOf(missing);
    }

    @Override
    public Optional<List<SourceCard>> member(String name, @Nullable String library) {
        return find(name, library).map(EmbeddedText::cards);
    }

    @Override
    public Optional<ReferenceFormat> format(String name, @Nullable String library) {
        return find(name, library).map(EmbeddedText::format);
    }

    @Override
    public String describe(@Nullable String library) {
        return library == null ? "" : library;
    }

    private Optional<EmbeddedText> find(String name, @Nullable String library) {
        String fullName = EmbeddedText.nameOf(name, library);
        if (!used.containsKey(fullName) && !fullName.isEmpty()) {
            path.findCopybook(source, name, library)
                    .ifPresentOrElse(book -> used.put(fullName, arranged(fullName, book)), () -> missing.add(name));
        }
        return Optional.ofNullable(used.get(fullName));
    }

    private EmbeddedText arranged(String name, SourceFile book) {
        Layout.Arranged text = layout.ofCopybook(book.texts()).arrange(book.lines());
        return new EmbeddedText(name, text.format(), sourceCards(text.cards()));
    }
}
