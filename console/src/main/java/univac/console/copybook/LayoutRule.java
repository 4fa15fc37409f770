package univac.console.copybook;

import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/**
 * What one {@code --layout} says: a record or a redefinition, and perhaps the values of a field for which it is taken.
 *
 * @param field empty if it is taken always
 */
record LayoutRule(String name, String field, List<String> values) {
    /** Reads NAME, or NAME:FIELD=VALUE with more values after commas. */
    static LayoutRule parse(String text) {
        String name = StringUtils.substringBefore(text, ':').strip().toUpperCase(Locale.ROOT);
        String condition = StringUtils.substringAfter(text, ':');
        String field = StringUtils.substringBefore(condition, '=').strip().toUpperCase(Locale.ROOT);
        if (name.isEmpty()
                || name.contains("=")
                || (text.contains(":") && (field.isEmpty() || !condition.contains("=")))) {
            throw new CopybookException("--layout takes NAME or NAME:FIELD=VALUE, unlike '" + text + "'");
        }
        return new LayoutRule(
                name, field, List.of(StringUtils.substringAfter(condition, '=').split(",", -1)));
    }

    boolean isConditional() {
        return !field.isEmpty();
    }
}
