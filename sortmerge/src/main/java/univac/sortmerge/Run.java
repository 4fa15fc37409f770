package univac.sortmerge;

import org.jspecify.annotations.Nullable;

/** Records that are in order. */
@FunctionalInterface
interface Run {
    /** The next record, or null at the end and ever after. */
    byte @Nullable [] next();
}
