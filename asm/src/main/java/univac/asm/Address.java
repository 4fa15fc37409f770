package univac.asm;

import org.jspecify.annotations.Nullable;

/** A storage operand as written: a displacement or an address, and what stands in the parentheses after it. */
record Address(
        Expression displacement,
        @Nullable Expression first,
        @Nullable Expression second) {}
