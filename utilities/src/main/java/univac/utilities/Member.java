package univac.utilities;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import univac.disks.CardDeck;
import univac.os3.program.Library.ModuleType;

/** A module's place in a library. */
record Member(ModuleType type, String name) {
    private static final Map<ModuleType, String> LETTERS =
            Map.of(ModuleType.SOURCE, "S", ModuleType.MACRO, "P", ModuleType.OBJECT, "O", ModuleType.LOAD, "L");

    static Optional<ModuleType> type(String letter) {
        return Stream.of(ModuleType.values())
                .filter(type -> letter.equals(LETTERS.get(type)))
                .findFirst();
    }

    String letter() {
        return Objects.requireNonNull(LETTERS.get(type));
    }

    boolean hasCards() {
        return type == ModuleType.SOURCE || type == ModuleType.MACRO;
    }

    String title() {
        return type + " MODULE " + name;
    }

    /** Its line in a directory. */
    String entry(byte[] content) {
        String size = hasCards()
                ? Report.count(content.length / CardDeck.COLUMNS, "CARD")
                : Report.count(content.length, "BYTE");
        return "%-6s  %-8s  %13s".formatted(type, name, size);
    }
}
