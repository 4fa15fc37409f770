package univac.console.copybook.form;

import java.util.Locale;
import java.util.regex.Pattern;

/** Matches the names in a host file with a copybook's. */
final class Names {
    private static final Pattern JOINT = Pattern.compile("[\\s\\h_-]+");
    private static final Pattern ROUND_SIGN = Pattern.compile("-?([(),])-?");

    private Names() {}

    /** The same for spellings that differ only in case, or in having blanks or underscores for hyphens. */
    static String normal(String name) {
        String joined = JOINT.matcher(name.replace('\u00A0', ' ').strip().toUpperCase(Locale.ROOT))
                .replaceAll("-");
        return ROUND_SIGN.matcher(joined).replaceAll("$1");
    }
}
