package univac.cobol.lower;

import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Label;
import univac.cobol.ir.Place;

/**
 * A section or a paragraph.
 *
 * @param section the section that holds a paragraph
 * @param exit the cell that a PERFORM arms, to come back from its end
 * @param alteration the cell that ALTER arms, for a paragraph that is a GO TO
 */
record Procedure(
        String name,
        @Nullable Procedure section,
        int segment,
        Label entry,
        Place exit,
        @Nullable Place alteration) {
    private static final int FIRST_INDEPENDENT_SEGMENT = 50;

    boolean isIndependent() {
        return segment >= FIRST_INDEPENDENT_SEGMENT;
    }

    Procedure enclosingSection() {
        return section == null ? this : section;
    }
}
