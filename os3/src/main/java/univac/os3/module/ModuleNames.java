package univac.os3.module;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * How INCLUDE, CALL and EXEC match a name. OS/3 kept six characters of a program's name and padded them with zeros to
 * eight, so that a deck may ask for PAY00000 and mean PAY, or for PAYROL and mean PAYROLL.
 */
public final class ModuleNames {
    /** The most characters in the name of a module in a library. */
    public static final int LENGTH = 8;

    private static final int SIGNIFICANT = 6;

    private ModuleNames() {}

    /** The name under which a program is filed: the first eight characters of its own, in capitals. */
    public static String of(String program) {
        return StringUtils.left(program, LENGTH).toUpperCase(Locale.ROOT);
    }

    /** The first six characters, padded with zeros to eight. */
    public static String padded(String name) {
        return StringUtils.rightPad(StringUtils.left(of(name), SIGNIFICANT), LENGTH, '0');
    }

    /** The name of a load module's overlay: six characters, and its number. */
    public static String phase(String module, int number) {
        return padded(module).substring(0, SIGNIFICANT) + String.format(Locale.ROOT, "%02d", number);
    }

    /**
     * The name that is meant: the very one, else the first that agrees in eight characters, else the first with the
     * same padded form.
     */
    public static Optional<String> find(String wanted, Collection<String> names) {
        if (names.contains(wanted)) {
            return Optional.of(wanted);
        }
        String filed = of(wanted);
        return names.stream()
                .filter(name -> isShortFor(filed, wanted, name))
                .findFirst()
                .or(() -> names.stream()
                        .filter(name -> sharePaddedForm(wanted, name))
                        .findFirst());
    }

    private static boolean isShortFor(String filed, String wanted, String name) {
        return wanted.equalsIgnoreCase(name) || name.equals(filed) || wanted.equals(of(name));
    }

    /** One of the two must be a name as OS/3 wrote it: REPORT1 does not stand for REPORT2. */
    private static boolean sharePaddedForm(String wanted, String name) {
        return padded(wanted).equals(padded(name)) && (isPeriodForm(wanted) || isPeriodForm(name));
    }

    private static boolean isPeriodForm(String name) {
        return name.length() <= SIGNIFICANT || name.equals(padded(name));
    }
}
