package univac.asm.assemble;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A storage operand as written: a displacement or an address, and what stands in the parentheses after it. */
record Address(
        Expression displacement,
        @Nullable Expression first,
        @Nullable Expression second) {
    /** The characters of its expressions. */
    int length() {
        return Stream.of(displacement, first, second)
                .filter(Objects::nonNull)
                .mapToInt(part -> part.text().length())
                .sum();
    }
}
