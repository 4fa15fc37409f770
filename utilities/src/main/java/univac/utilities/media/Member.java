package univac.utilities.media;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import univac.codes.text.Plural;
import univac.disks.CardDeck;
import univac.os3.program.Library.ModuleType;

/** A module's place in a library. */
public record Member(ModuleType type, String name) {
    private static final Map<ModuleType, String> LETTERS =
            Map.of(ModuleType.SOURCE, "S", ModuleType.MACRO, "P", ModuleType.OBJECT, "O", ModuleType.LOAD, "L");

    public static Optional<ModuleType> type(String letter) {
        return Stream.of(ModuleType.values())
                .filter(type -> letter.equals(LETTERS.get(type)))
                .findFirst();
    }

    String letter() {
        return Objects.requireNonNull(LETTERS.get(type));
    }

    public boolean hasCards() {
        return type == ModuleType.SOURCE || type == ModuleType.MACRO;
    }

    public String title() {
        return type + " MODULE " + name;
    }

    /** Its line in a directory. */
    public String entry(byte[] content) {
        String size = hasCards()
                ? Plural.count(content.length / CardDeck.COLUMNS, "CARD")
                : Plural.count(content.length, "BYTE");
        return "%-6s  %-8s  %13s".formatted(type, name, size);
    }
}
