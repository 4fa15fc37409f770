package univac.sortmerge.engine;

import org.jspecify.annotations.Nullable;

/**
 * The one description of a sort, whatever cards it came from. Records with equal keys keep their order.
 *
 * @param reduction null to keep all records
 * @param checksums whether the work file is checked as it is read back
 */
public record SortPlan(SortOrder order, @Nullable Reduction reduction, boolean checksums) {
    public SortPlan(SortOrder order) {
        this(order, null, true);
    }
}
