package univac.jcl;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The names of job control's statements and jprocs, and the rules for the names that a user makes up. */
@API(status = API.Status.INTERNAL)
public final class Vocabulary {
    public static final Set<String> DEVICE_SET_STATEMENTS =
            Set.of("DVC", "VOL", "EXT", "LBL", "DD", "SPL", "VFB", "LCB", "LFD", "DVCVOL", "DVCVTP", "DSKTYP");
    public static final Set<String> SUPERVISOR_STATEMENTS = Set.of("DEBUG", "ALTER", "RST", "RUN", "RV");
    public static final Pattern WORK_FILE_JPROC = Pattern.compile("(WORK|TEMP)([1-9]\\d?)");
    public static final Pattern TRANSLATOR_JPROC = Pattern.compile("(ASM|COBOLB|COBOL|COBL74|COBL85)(L|LG)?");
    public static final Pattern DATA_UTILITY_JPROC = Pattern.compile("UDD|UDT|UTD");

    /** The pattern of a symbol's or a parameter's name. */
    public static final String SYMBOL = "[A-Za-z$#@][A-Za-z0-9$#@]*+";

    private static final Pattern LINK_JPROC = Pattern.compile("LINKG?");
    private static final int LONGEST_VALUE = 255;
    private static final Set<String> STATEMENTS = Stream.of(
                    Set.of("JOB", "EXEC", "PARAM", "OPTION", "SET", "SKIP", "OPR", "PAUSE", "FIN"),
                    Set.of("NOP", "JSET", "GBL", "IF", "GO", "CR", "PROC", "NAME", "END"),
                    Set.of("SCR", "CAT", "DECAT", "MTC"),
                    DEVICE_SET_STATEMENTS,
                    SUPERVISOR_STATEMENTS)
            .flatMap(Set::stream)
            .collect(Collectors.toUnmodifiableSet());

    private Vocabulary() {}

    /** Whether this is a statement, or one of the system's jprocs. */
    public static boolean isOperation(String name) {
        return STATEMENTS.contains(name) || isSystemJproc(name);
    }

    public static boolean isSystemJproc(String name) {
        return WORK_FILE_JPROC.matcher(name).matches() || makesSteps(name);
    }

    public static boolean isTranslator(String program) {
        return TRANSLATOR_JPROC.matcher(program).matches();
    }

    /** Whether this is one of the system's jprocs that run a program. */
    public static boolean makesSteps(String name) {
        return isTranslator(name)
                || LINK_JPROC.matcher(name).matches()
                || DATA_UTILITY_JPROC.matcher(name).matches();
    }

    /** A job's name becomes that of a host folder, so one that breaks the rules is replaced. */
    public static String safeJobName(String name) {
        return OperandReader.isName(name) ? name : "NONAME";
    }

    /** The NAME of &amp;NAME. */
    public static Optional<String> declaredSymbol(String text) {
        return text.matches("&" + SYMBOL) ? Optional.of(text.substring(1)) : Optional.empty();
    }

    /** Reports a symbol whose name or value is not allowed. */
    public static boolean isValidSymbol(Operand name, Operand value, Errors errors) {
        if (!name.text().matches(SYMBOL)) {
            errors.expected(name, "THE NAME OF A SYMBOL, STARTING WITH A LETTER");
        } else if (value.text().length() > LONGEST_VALUE) {
            errors.invalid(value, "THE VALUE OF A SYMBOL HAS AT MOST " + LONGEST_VALUE + " CHARACTERS");
        } else {
            return true;
        }
        return false;
    }
}
