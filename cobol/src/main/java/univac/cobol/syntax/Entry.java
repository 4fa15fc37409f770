package univac.cobol.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import univac.cobol.source.Position;

/**
 * A data description, or a SELECT, FD, SD or RD entry.
 *
 * @param level zero for those that have no level number
 * @param name FILLER when none was written
 */
public record Entry(int level, Word name, List<Clause> clauses) {
    public static final String FILLER = "FILLER";
    public static final int RENAMES = 66;
    public static final int INDEPENDENT = 77;
    public static final int CONDITION = 88;

    public <T extends Clause> Optional<T> find(Class<T> kind) {
        for (Clause clause : clauses) {
            if (kind.isInstance(clause)) {
                return Optional.of(kind.cast(clause));
            }
        }
        return Optional.empty();
    }

    public <T extends Clause> Stream<T> all(Class<T> kind) {
        return clauses.stream().filter(kind::isInstance).map(kind::cast);
    }

    public boolean has(Clause.Flag flag) {
        return clauses.contains(flag);
    }

    public Position position() {
        return name.position();
    }
}
